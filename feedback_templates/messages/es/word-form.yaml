# Model-written.
adverb:
  message: >-
    {% if word %}Para describir "{{ word }}", usa{% else %}Aquí necesitas{% endif %} el adverbio "{{ right }}", no "{{
    wrong }}".
  why: >-
    Los adjetivos describen sustantivos; los adverbios, verbos, adjetivos y oraciones enteras: "a slow car", "drive
    slowly". Casi todos terminan en -ly, pero "well", "fast" y "hard" no.
adjective:
  message: >-
    {% if noun %}Para describir el sustantivo "{{ noun }}", usa{% elif verb %}Después de "{{ verb }}", describe al
    sujeto con{% else %}Aquí necesitas{% endif %} el adjetivo "{{ right }}", no "{{ wrong }}".
  why: >-
    El adjetivo dice cómo es algo. Va antes del sustantivo, o después de "be", "feel" y "look": "a dangerous road", "You
    look happy".
noun:
  message: >-
    {% if word %}Después de "{{ word }}" necesitas{% else %}Aquí necesitas{% endif %} el sustantivo "{{ right }}", no
    "{{ wrong }}".
  why: >-
    El sustantivo nombra una cosa, una persona o una idea. Muchos terminan en -ness, -tion o -ment: "kind, kindness".
verb:
  message: >-
    {% if word %}Después de "{{ word }}" necesitas{% else %}Aquí necesitas{% endif %} el verbo "{{ right }}", no "{{
    wrong }}".
  why: >-
    El verbo y el sustantivo de una misma familia suelen ser distintos: "choose" y "a choice", "decide" y "a decision".
ed-or-ing:
  message: >-
    {% if meaning == "feeling" %}"{{ right }}" dice cómo se siente alguien. "{{ wrong }}" describe lo que causa ese
    sentimiento.{% else %}"{{ right }}" describe lo que causa el sentimiento. "{{ wrong }}" dice cómo se siente
    alguien.{% endif %}
  why: 'Usa -ed para quien lo siente e -ing para la causa: "The trip was tiring, so I was tired".'
ed-adjective:
  message: 'Como adjetivo, esta palabra termina en -ed: "{{ right }}".'
  why: >-
    Muchos adjetivos se forman con un verbo y -ed: "a closed door", "I am worried". La terminación casi no se oye, pero
    se escribe.
possessive:
  message: >-
    Para indicar de quién o de qué es {% if owned %}"{{ owned }}"{% else %}algo{% endif %}, usa la forma con apóstrofo:
    "{{ right }}".
  why: >-
    Añade 's al poseedor: "Ana's desk", "today's news". Tras un plural con -s, añade solo el apóstrofo: "the boys'
    room".
needless-possessive:
  message: >-
    Aquí no se usa 's: "{{ phrase }}".
  why: >-
    La 's indica un poseedor: "the teacher's desk". Un sustantivo que solo dice de qué tipo es algo no la lleva: "a
    kitchen table".
short-adjective:
  message: '"{{ base }}" es una palabra corta, así que lleva -{{ ending }}, no "{{ word }}": "{{ right }}".'
  why: >-
    Las palabras de una sílaba, y casi todas las terminadas en -y, llevan -er y -est: "cheaper", "the easiest". Las más
    largas llevan "more" y "most": "more careful".
long-adjective:
  message: '"{{ base }}" va con "{{ word }}", no con una terminación: "{{ right }}".'
  why: 'Las palabras largas llevan "more" y "most": "more modern", "the most famous". Las cortas, -er y -est: "colder".'
irregular-comparative:
  message: '"{{ base }}" tiene su propia forma para comparar: "{{ right }}".'
  why: 'Aprende estos tres: "good, better, best", "bad, worse, worst" y "far, further, furthest".'
double-comparative:
  message: '"{{ word }}" ya compara, así que no necesita "{{ wrong | lower }}".'
  why: 'Usa la terminación o "more", nunca los dos: "faster", "more slowly". Para darle más fuerza, di "much faster".'
comparative:
  message: >-
    {% if than %}Con "than", usa{% else %}Para comparar una cosa con otra, usa{% endif %} el comparativo: "{{ phrase
    }}".
  why: >-
    Compara dos cosas con -er o "more": "Trains are safer than cars". Usa -est o "most" para la que más destaca de un
    grupo.
superlative:
  message: 'Para lo que supera a todo lo demás, usa el superlativo: "{{ phrase }}".'
  why: >-
    Usa -est o "most" para quien más destaca de un grupo: "the oldest in the class". Para comparar dos, usa -er o
    "more".
ordinal:
  message: 'Para indicar el orden, usa "{{ right }}". "{{ wrong }}" dice cuántos hay.'
  why: 'Compara "two floors" con "the second floor".'
