# Glosses in explanations, and the chat's commands about words.

# Follows the message of a confused word or a collocation. `words` is a list of (word, gloss).
meanings: |
  {% for word, gloss in words %}• {{ word }}: {{ gloss }}
  {% endfor %}

check:
  button: Check my words
  intro: Do these words mean what you want to say?
  nothing: I see no words here that are easy to mistake at your level.
  no_text: Send me a sentence first, or put it after the command. For example, /words We had ice cream for desert.
  more: >-
    …and {{ count }} more {{ plural(count, one="word", other="words") }}. Send a shorter part to see the rest.
  unglossed: "Harder words to look up in your dictionary: {{ words | join(', ') }}."
  footer: Your level is {{ level }}. Use /level to see more words or fewer.

# A similar word and its gloss follow this, so in another language it may need to be a label with a colon.
similar: Don't mix it up with

word:
  usage: Put a word or a phrase after the command. For example, /word abide by
  unknown: I have no meaning for "{{ word }}". You can add your own, like this. /add {{ word }}:its meaning
  not_a_word: I can look up one English word or a short phrase. For example, /word abide by
  level: "Level: {{ level }}"
  own: This is your own entry.

own:
  add_usage: |
    Add a word to your own list, and "Check my words" will always mark it. Write the word, a colon and its meaning:

    /add convene:to meet

    You can also name a word that you mix it up with:

    /add desert:dry land;U;dessert:sweet food

    To change an entry, add it again. /mywords shows your list.
  saved: "{% if changed %}Changed: {{ record }}{% else %}Added: {{ record }}{% endif %}"
  # `fault` is one of the sentences under `faults`.
  bad_line: "I saved nothing. {% if line %}Look at line {{ line }}. {% endif %}{{ fault }}"
  full: Your list can hold {{ figure(limit) }} {{ plural(limit, one="word", other="words") }}. Use /remove to make room.
  remove_usage: Put the word after the command. For example, /remove convene
  removed: I removed "{{ word }}" from your list.
  not_listed: That word isn't on your list. /mywords shows what is.
  title: Your words ({{ count }})
  empty: Your list is empty. Add a word like this. /add convene:to meet
  footer: To change an entry, /add it again. To take one out, use /remove and the word.

faults:
  no_colon: Put a colon between the word and its meaning, as in convene:to meet
  bad_headword: Before each colon there must be an English word or phrase, of up to {{ headword }} {{ plural(headword, one="letter", other="letters") }}.
  no_gloss: The meaning after the colon is missing.
  long_gloss: A meaning can have up to {{ gloss }} {{ plural(gloss, one="character", other="characters") }}.
  many_similar: An entry can have up to {{ similar }} similar {{ plural(similar, one="word", other="words") }}.

level:
  ask: |
    Your level is {{ level }}. It decides your drills and topics, and which words I explain.

    A1 and A2: beginner
    B1 and B2: intermediate
    C1 and C2: advanced
  set: Your level is now {{ level }}.
  unknown: Choose A1, A2, B1, B2, C1 or C2. For example, /level B1

collocate:
  usage: Put a word after the command, and I'll show the words that go with it. For example, /collocate decision
  title: Words that go with "{{ word }}"
  verbs: Verbs before it
  adjectives: Adjectives before it
  nouns: Nouns after it
  unknown: I don't have enough examples of "{{ word }}". Try a common noun, verb or adjective, like "decision".
