# Model-written.
sentence-start:
  message: 'Empieza la oración con mayúscula.'
  why: >-
    La mayúscula marca dónde empieza una oración. En un chat entre amigos se suele omitir, pero en clase y en el trabajo
    hace falta.
pronoun-i:
  message: 'La palabra "I" va siempre en mayúscula.'
  why: >-
    "I" lleva mayúscula en cualquier posición, igual que "I'm", "I've" y "I'll". "Me" y "my" no la llevan.
day-or-month:
  message: 'Los días y los meses empiezan con mayúscula: "{{ right }}".'
  why: 'Escribe "Monday" y "July" con mayúscula. Las estaciones no la llevan: "in summer", "last winter".'
nationality:
  message: 'Los idiomas y las nacionalidades empiezan con mayúscula: "{{ right }}".'
  why: 'Vienen de nombres de lugares, por eso conservan la mayúscula: "I speak French", "a Korean film".'
name:
  message: '"{{ right }}" es un nombre propio, así que lleva mayúscula.'
  why: 'Los nombres de personas, lugares, empresas y fiestas empiezan con mayúscula: "Maria", "Brazil", "Christmas".'
abbreviation:
  message: '"{{ right }}" se escribe en mayúsculas.'
  why: 'Las siglas suelen ir enteras en mayúsculas: "USA", "DVD", "BBC".'
needless:
  message: 'Aquí "{{ right }}" no lleva mayúscula.'
  why: >-
    Dentro de la oración, la mayúscula es para los nombres propios y para "I". Las palabras comunes no la llevan: "my
    school", "in spring".
