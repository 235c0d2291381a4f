# docs/explanations.md describes these entries.

sentence-start:
  message: Start a sentence with a capital letter.
  why: A capital shows where a new sentence begins. Friends often drop it in chat, but school and work writing need it.
  wrong: my bus is late.
  right: My bus is late.
pronoun-i:
  message: The word "I" is always a capital letter.
  why: >-
    "I" has a capital wherever it stands, and so do "I'm", "I've" and "I'll". "Me" and "my" don't.
  wrong: Today i walked home.
  right: Today I walked home.
day-or-month:
  message: 'Days and months start with a capital letter: "{{ right }}".'
  why: 'Write "Monday" and "July" with a capital. The seasons have none: "in summer", "last winter".'
  wrong: See you on friday.
  right: See you on Friday.
nationality:
  message: 'Words for languages and nationalities start with a capital letter: "{{ right }}".'
  why: 'They come from the names of places, so they keep the capital: "I speak French", "a Korean film".'
  wrong: I study english.
  right: I study English.
name:
  message: '"{{ right }}" is a name, so it takes a capital letter.'
  why: 'Names of people, places, companies and holidays start with a capital: "Maria", "Brazil", "Christmas".'
  wrong: We flew to london.
  right: We flew to London.
abbreviation:
  message: '"{{ right }}" is written in capital letters.'
  why: 'Short forms made from first letters are usually all capitals: "USA", "DVD", "BBC".'
  wrong: We watched a dvd.
  right: We watched a DVD.
needless:
  message: '"{{ right }}" needs no capital letter here.'
  why: 'Inside a sentence, capitals are for names and for "I". Ordinary words have none: "my school", "in spring".'
  wrong: I love my Dog.
  right: I love my dog.
