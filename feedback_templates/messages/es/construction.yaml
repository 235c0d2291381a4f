# Model-written.
suggest-that:
  message: '"Suggest" no va con una persona y "to". Usa "that" y una oración: "suggest {{ right }}…".'
  why: >-
    Di "I suggest that you rest" o "I suggest resting". Si quieres una persona y "to", usa otro verbo: "I advise you to
    rest".
want-someone-to:
  message: '"Want" no va con "that". Usa la persona, "to" y el verbo: "want {{ right }}".'
  why: '"Quiero que te quedes" es "I want you to stay". "Would like", "ask" y "tell" funcionan igual.'
explain-to-someone:
  message: 'Con este verbo va primero la cosa, y luego "to" y la persona: "{{ right }}".'
  why: >-
    Se dice "tell me the rule" o "show me the rule", pero "explain the rule to me". "Describe", "say" y "suggest" son
    como "explain".
how-what:
  message: En inglés esto se pregunta con "what", no con "how".
  why: >-
    Aprende estas preguntas enteras: "What do you think of it?", "What is it called?", "What does it look like?". "How"
    pregunta por la manera: "How do you say it?".
very-with-verb:
  message: '"Very" no puede ir delante de un verbo. Usa "really" o pon "very much" al final.'
  why: '"Very" va con adjetivos y adverbios: "very good". Con un verbo, di "I really like it" o "I like it very much".'
