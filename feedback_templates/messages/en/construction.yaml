# Patterns that bot/checkers/constructions/ names itself. `wrong` and `right` are the words that change.

suggest-that:
  message: '"Suggest" can''t take a person and "to". Use "that" and a clause: "suggest {{ right }}…".'
  why: >-
    Say "I suggest that you rest" or "I suggest resting". If you want a person and "to", use another verb:
    "I advise you to rest".
  wrong: She suggested me to take the train.
  right: She suggested that I take the train.
want-someone-to:
  message: '"Want" can''t take "that". Use a person, "to" and the verb: "want {{ right }}".'
  why: 'Say "I want you to stay" and "She wants him to call". "Would like", "ask" and "tell" work in the same way.'
  wrong: I want that he helps us.
  right: I want him to help us.
explain-to-someone:
  message: 'With this verb, the thing comes first, and then "to" and the person: "{{ right }}".'
  why: >-
    You can "tell me the rule" or "show me the rule", but you "explain the rule to me". "Describe", "say" and "suggest"
    are like "explain".
  wrong: Explain me this word, please.
  right: Explain this word to me, please.
how-what:
  message: English asks this with "what", not "how".
  why: >-
    Learn these as whole questions: "What do you think of it?", "What is it called?", "What does it look like?".
    "How" asks about the way: "How do you say it?".
  wrong: How is this fruit called in English?
  right: What is this fruit called in English?
very-with-verb:
  message: '"Very" can''t go before a verb. Use "really", or put "very much" at the end.'
  why: '"Very" goes with adjectives and adverbs: "very good". With a verb, say "I really like it" or "I like it very much".'
  wrong: I very want a dog.
  right: I really want a dog.
