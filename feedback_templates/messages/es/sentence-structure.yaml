# Model-written.
missing-word:
  message: 'Aquí se suele poner "{{ right }}": "{{ phrase }}".'
  why: 'Aquí no puedo darte una regla. Así se escribe en inglés: aprende la expresión completa.'
extra-word:
  message: 'Aquí no se pone "{{ wrong }}"{% if phrase %}: "{{ phrase }}"{% endif %}.'
  why: 'Aquí no puedo darte una regla. Así se escribe en inglés: aprende la expresión completa.'
missing-subject:
  message: 'Aquí el verbo necesita un sujeto, así que añade "{{ "I" if subject == "i" else subject }}".'
  why: >-
    En inglés se dice el sujeto aunque se sobrentienda. Para el clima, la hora y las opiniones, usa "it": "It is late",
    "It is nice to see you". Las órdenes no lo llevan: "Sit down".
missing-object:
  message: 'Aquí "{{ verb }}" necesita un objeto: "{{ phrase }}".'
  why: 'Muchos verbos necesitan un objeto aunque se sobrentienda: "Do you like the soup?" "Yes, I love it."'
missing-be:
  message: >-
    {% if word %}"{{ word }}" es {{ "un adjetivo" if role == "adjective" else "un sustantivo" }}, no un verbo, así que
    necesita "{{ right }}" para unirse al sujeto.{% else %}A esta parte de la oración le falta el verbo "be", así que
    añade "{{ right }}".{% endif %}
  why: >-
    Ante un adjetivo, un sustantivo o un lugar hace falta "be" (ser o estar): "She is tall", "They are nurses", "I will
    be at home".
missing-link:
  message: 'Une estas partes con "{{ right }}": "{{ phrase }}".'
  why: >-
    Dos cosas, o las dos últimas de una lista, necesitan una palabra que las una: "bread, milk and eggs", "tea or
    coffee".
there-is:
  message: 'Para decir que algo existe o está en un lugar, usa "there" con una forma de "be".'
  why: >-
    Se dice "There is a lake near here" o "There were ten people". "Have" necesita un poseedor: "The town has a lake".
doubled-subject:
  message: '"{{ subject }}" ya es el sujeto, así que quita "{{ wrong }}".'
  why: 'El sujeto se dice una sola vez: "My aunt is a vet" o "She is a vet", pero no los dos juntos.'
doubled-object:
  message: 'Aquí "{{ noun }}" ya es el objeto, así que quita "{{ wrong }}".'
  why: >-
    Cuando una oración describe a un sustantivo, no lo repitas dentro de ella: "the film that we saw", "the man I spoke
    to".
two-conjunctions:
  message: '"{{ word }}" ya une las dos partes, así que quita "{{ wrong }}".'
  why: 'Usa un solo conector: "Although it was late, we walked" o "It was late, but we walked".'
question-do:
  message: 'Para preguntar con el verbo "{{ verb }}", pon "{{ helper }}" antes del sujeto.'
  why: >-
    Casi todos los verbos necesitan "do", "does" o "did" en las preguntas: "Where does she work?". No hace falta con
    "be", con verbos como "can" ni al preguntar por el sujeto: "Who called?".
negative-do:
  message: >-
    Para negar el verbo "{{ verb }}", pon delante "{{ helper }} not" o "{{ helper }}n't".
  why: >-
    Casi todos los verbos necesitan "do" en la negación: "I don't smoke", "She didn't call". "Be" y "can" solo añaden
    "not".
double-negative:
  message: 'La oración ya es negativa, así que usa "{{ right }}", no "{{ wrong }}".'
  why: >-
    En inglés estándar se niega una sola vez: "I didn't see anybody" o "I saw nobody".
needless-not:
  message: '"{{ word }}" ya niega, así que no necesitas también "not".'
  why: 'En inglés estándar se niega una sola vez: "Nobody came", "I never drive". "Unless" significa "si no".'
not-no:
  message: 'Aquí usa "not": "{{ phrase }}". "No" va justo antes de un sustantivo.'
  why: >-
    "No" equivale a "not any": "no time". Con verbos, adjetivos y otras palabras, usa "not": "not ready", "not yet".
no-before-noun:
  message: 'Ante el sustantivo "{{ noun }}", usa "no", que equivale a "not any".'
  why: >-
    Di "There is no milk" o "There isn't any milk".
question-tag:
  message: 'La pregunta corta del final repite el sujeto y su auxiliar: "{{ right }}?".'
  why: >-
    Es negativa tras una oración afirmativa, y al revés: "He swims, doesn't he?", "You aren't cold, are you?".
