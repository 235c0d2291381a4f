# Model-written.
subject-form:
  message: 'Aquí el pronombre es el sujeto, así que usa "{{ right }}", no "{{ wrong }}".'
  why: 'Antes del verbo, usa "I", "he", "she", "we" y "they". También con "and": "Tom and I went out".'
object-form:
  message: >-
    {% if word %}Después de "{{ word }}", el pronombre es un objeto{% else %}Aquí el pronombre no es el sujeto{% endif
    %}, así que usa "{{ right }}", no "{{ wrong }}".
  why: 'Después de un verbo o una preposición, usa "me", "him", "her", "us" y "them": "Call me", "with them".'
possessive:
  message: >-
    Para decir de quién es {% if noun %}"{{ noun }}"{% else %}algo{% endif %}, usa "{{ right }}", no "{{ wrong }}".
  why: 'Ante un sustantivo, usa "my", "your", "his", "her", "its", "our" y "their": "our house", "their names".'
mine-yours:
  message: 'Si no hay un sustantivo detrás, usa "{{ right }}", no "{{ wrong }}".'
  why: >-
    "My" (mi) necesita un sustantivo y "mine" (mío) va solo: "This is my pen", "This pen is mine", "a friend of ours".
say-whose:
  message: 'En inglés se dice de quién es "{{ noun }}": "{{ phrase }}".'
  why: >-
    Con la familia, el cuerpo y las cosas personales, usa un posesivo como "my" o "her": "I hurt my knee", "She lost her
    keys".
reflexive:
  message: 'Te refieres a la misma persona o cosa, así que usa "{{ right }}".'
  why: 'Compara "He hurt him" (a otro) con "He hurt himself" (a sí mismo). "By myself" significa "yo solo".'
needless-reflexive:
  message: 'Con este significado, "{{ verb }}" no lleva "{{ wrong }}" detrás.'
  why: 'Muchos verbos que en español llevan "me" o "se" van solos en inglés: "I feel fine", "We relaxed".'
he-she:
  message: >-
    Para {{ "una mujer o una niña" if person == "female" else "un hombre o un niño" }}, usa "{{ right }}", no "{{ wrong
    }}".
  why: '"His" y "her" dependen de quién posee, no de lo poseído: "Ana and her father", "Tom and his mother".'
it-they:
  message: >-
    Te refieres a {{ "más de uno" if number == "plural" else "una sola cosa o a algo incontable" }}, así que usa "{{
    right }}", no "{{ wrong }}".
  why: >-
    El pronombre concuerda con el sustantivo al que sustituye: "I found my key and lost it", "I found my keys and lost
    them".
who-which:
  message: >-
    "{{ noun }}" se refiere a {{ "una o varias personas" if refers == "person" else "algo, no a alguien" }}, así que usa
    "{{ right }}".
  why: >-
    Usa "who" para personas y "which" para cosas: "the girl who won", "the bus which stops here". "That" suele servir
    para ambas.
what-after-noun:
  message: 'Para decir algo más sobre "{{ noun }}", usa "{{ right }}", no "what".'
  why: >-
    "What" significa "lo que", así que no puede seguir a un sustantivo. Di "the song that I like", o solo "what I like".
what-clause:
  message: 'Usa "what" cuando quieras decir "lo que".'
  why: '"That" y "which" siguen a un sustantivo. Si no lo hay, usa "what": "Show me what you made".'
which-after-comma:
  message: 'Después de una coma, añade información con "{{ right }}", no con "{{ wrong }}".'
  why: >-
    "That" indica cuál: "the car that I sold". La información extra lleva coma y "which" o "who": "my car, which is
    old".
whose:
  message: 'Para indicar de quién es algo, usa "whose".'
  why: >-
    "Whose" (cuyo, de quién) ocupa el lugar de "his", "her" o "their": "a boy whose dog barks", "Whose bag is this?".
where:
  message: 'Para decir qué ocurre en "{{ noun }}", usa "where".'
  why: '"Where" significa "donde": "the town where I grew up". En otros casos, usa "that": "the town that I visited".'
missing-relative:
  message: >-
    Las palabras que describen a "{{ noun }}" necesitan un sujeto. "{{ right }}" hace de sujeto y une las dos partes.
  why: >-
    No quites "who", "which" o "that" ante un verbo: "the man who called". Ante un sujeto nuevo sí puedes: "the man I
    called".
others:
  message: 'Si no hay un sustantivo detrás, usa "others" para otras personas o cosas.'
  why: >-
    Di "other people", con sustantivo, u "others" solo: "Some like it, and others don't".
one:
  message: '"{{ adjective }}" necesita un sustantivo detrás. Con "{{ right }}" evitas repetirlo.'
  why: 'Usa "one" en singular y "ones" en plural: "the big one", "the cheap ones".'
usual:
  message: >-
    {% if right %}Aquí se usa "{{ right }}"{% if wrong %}, no "{{ wrong }}"{% endif %}{% else %}Aquí no necesitas "{{
    wrong }}"{% endif %}{% if phrase %}: "{{ phrase }}"{% endif %}.
  why: >-
    Palabras como "it" y "this" señalan a alguien o algo. Revisa a quién o a qué te refieres; aquí no puedo darte una
    regla más segura.
each-other:
  message: 'Cuando cada uno se lo hace al otro, usa "each other", no "{{ wrong }}".'
  why: 'Compara "They looked at each other" (el uno al otro) con "They looked at themselves" (en un espejo).'
