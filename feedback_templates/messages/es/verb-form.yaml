# Model-written.
irregular:
  message: >-
    "{{ verb }}" es un verbo irregular, así que no lleva -ed. Su {{ "participio" if form == "participle" else "pasado"
    }} es "{{ right }}".
  why: >-
    Muchos verbos comunes tienen formas propias en pasado. Apréndelas de tres en tres: "see, saw, seen", "take, took,
    taken", "put, put, put".
after-modal:
  message: >-
    Después de "{{ helper }}", usa la forma base del verbo{% if right %}: "{{ right }}", no "{{ wrong }}"{% else %}, sin
    "to"{% endif %}.
  why: >-
    Después de "can", "will", "should", "must" y similares, el verbo va sin terminación y sin "to": "She can swim", "We
    must go". "Have to" y "ought to" conservan su "to".
after-do:
  message: >-
    {% if time == "past" %}"{{ helper }}" ya marca el pasado, así que el verbo siguiente va en su forma base{% else
    %}Después de "{{ helper }}", el verbo va en su forma base{% endif %}: "{{ right }}".
  why: >-
    Solo cambia "do". El verbo principal se queda igual: "Does he work?", "She doesn't know", "Did you see it?".
after-to:
  message: 'Después de este "to", usa la forma base del verbo: "to {{ right }}".'
  why: >-
    El infinitivo no lleva terminación, ni siquiera en pasado: "She wanted to leave". Solo se usa -ing cuando "to" es
    preposición: "I look forward to seeing you".
perfect-participle:
  message: 'Después de "{{ helper }}", usa el participio. El de "{{ verb }}" es "{{ right }}".'
  why: >-
    Los tiempos perfectos se forman con "have" y el participio: "has finished", "have seen", "had gone". En los verbos
    irregulares suele ser distinto del pasado: "I saw", pero "I have seen".
passive-participle:
  message: 'Después de "{{ helper }}", usa el participio para decir qué se le hace a alguien o a algo: "{{ right }}".'
  why: 'La pasiva se forma con "be" y el participio: "Rice is grown here", "The road was closed", "It can be fixed".'
progressive-ing:
  message: 'Para una acción en curso, después de "{{ helper }}" va la forma en -ing: "{{ right }}".'
  why: >-
    Los tiempos continuos tienen dos partes, "be" e -ing: "I am working", "They were waiting", "It has been snowing".
progressive-be:
  message: '"{{ verb }}" no puede ser el verbo principal por sí solo. Necesita una forma de "be": "{{ phrase }}".'
  why: 'Los tiempos continuos tienen dos partes, y "be" es la que marca el tiempo: "She is running", "She was running".'
missing-have:
  message: '"{{ participle }}" es un participio, así que necesita "{{ right }}" delante.'
  why: 'Formas como "been", "seen" y "done" no pueden ir solas. Di "I have done it", o usa el pasado: "I did it".'
perfect-with-have:
  message: 'Los tiempos perfectos se forman con "have", no con "be": "{{ phrase }}".'
  why: 'Aquí "have" es como "haber" y sirve para todos los verbos: "She has left", "We have lived here for years".'
passive:
  message: >-
    {% if subject %}"{{ subject }}"{% else %}El sujeto{% endif %} no hace la acción, sino que la recibe. Por eso, usa
    "be" y el participio: "{{ phrase }}".
  why: 'Compara "The cat chased a dog" con "The cat was chased". La pasiva siempre necesita una forma de "be".'
active:
  message: '"{{ subject }}" no recibe la acción, así que no uses la pasiva con "be". Escribe "{{ phrase }}".'
  why: >-
    "Be" con participio indica que el sujeto recibe la acción. Compara "I was called" (me llamaron) con "I called"
    (llamé).
never-passive:
  message: '"{{ verb }}" no tiene pasiva, así que no lleva "be": "{{ phrase }}".'
  why: >-
    Solo los verbos con objeto pueden ir en pasiva. "Happen", "die" y "arrive" no lo tienen: "It happened at night".
needless-be:
  message: '"{{ phrase }}" ya es un verbo, así que no necesita "{{ helper }}" delante.'
  why: >-
    Usa "be" ante un adjetivo o una forma en -ing ("I am happy", "I am working"), pero no ante un verbo simple: "I
    work", "It depends".
be-born:
  message: '"Born" siempre necesita una forma de "be": "{{ phrase }}".'
  why: 'Tu nacimiento es pasado, así que di "I was born in May" y "Where were you born?".'
after-preposition:
  message: 'Después de la preposición "{{ preposition }}", el verbo lleva -ing: "{{ right }}".'
  why: >-
    Tras una preposición va algo que funcione como sustantivo, y eso hace -ing: "good at drawing", "before leaving".
preposition-and-ing:
  message: 'Aquí se usa "{{ preposition }}" con la forma en -ing, no "to" con un verbo: "{{ phrase }}".'
  why: 'Algunas palabras piden una preposición y, por tanto, -ing: "keep someone from leaving", "the idea of moving".'
to-as-preposition:
  message: 'En "{{ phrase }}", "to" es una preposición, así que el verbo lleva -ing: "{{ right }}".'
  why: >-
    Si después de "to" cabe un sustantivo, usa -ing: "I am used to the noise", y por eso "I am used to working at
    night".
ing-after-verb:
  message: 'Después de "{{ head }}", usa la forma en -ing: "{{ right }}".'
  why: >-
    Algunas palabras van seguidas de -ing y nunca de "to" con un verbo: "finish eating", "avoid driving", "keep trying",
    "worth seeing". Aprende cada una con su estructura.
ing-or-to:
  message: 'Después de "{{ head }}", "{{ verb }}" necesita -ing o "to".'
  why: >-
    "Like", "love", "hate", "start" y "begin" admiten las dos formas: "I love cooking" o "I love to cook". Sin ninguna
    de las dos es incorrecto.
ing-or-to-meaning:
  message: >-
    {% if head == "stop" %}Para la actividad que dejas de hacer, "stop" va con -ing{% else %}Para algo que ya ocurrió,
    "{{ head }}" va con -ing{% endif %}: "{{ right }}". Con "to" cambia el significado.
  why: >-
    "I stopped eating" es "dejé de comer"; "I stopped to eat", "paré para comer". "Remember to call" es algo pendiente;
    "I remember calling", un recuerdo.
go-ing:
  message: 'Para un deporte o una actividad de ocio, usa "go" con -ing: "go {{ right }}".'
  why: 'Se dice "go fishing", "go camping" y "go dancing", sin "to".'
spend-time-ing:
  message: 'Después de "{{ head }}" y una cantidad de tiempo, usa la forma en -ing: "{{ right }}".'
  why: 'El modelo es "spend an hour reading" o "waste the day waiting", sin "to".'
ing-as-subject:
  message: 'Para que un verbo sea el sujeto, usa su forma en -ing: "{{ right }}".'
  why: 'La forma en -ing nombra una actividad, como un sustantivo: "Running is healthy", "Learning takes time".'
ing-as-noun:
  message: 'Para nombrar una actividad, usa la forma en -ing: "{{ right }}".'
  why: 'La forma en -ing funciona como un sustantivo: "My job is teaching", "The best part was swimming".'
ing-clause:
  message: >-
    {% if word %}Después de "{{ word }}" sin sujeto, el verbo lleva -ing{% else %}Este verbo añade una acción y no tiene
    sujeto propio, así que lleva -ing{% endif %}: "{{ right }}".
  why: 'Di "while I was waiting" o solo "while waiting". Lo mismo pasa al añadir una acción: "She left, smiling".'
see-someone-doing:
  message: 'Con "{{ head }}", si la otra persona está en plena acción, usa la forma en -ing: "{{ right }}".'
  why: 'Compara "I saw her crossing the road" (la vi cruzando) con "I saw her cross the road" (la vi cruzar).'
ing-form:
  message: 'Aquí se usa la forma en -ing: "{{ right }}".'
  why: >-
    La forma en -ing nombra una actividad o indica que está en curso. No sé qué regla se aplica aquí, así que aprende la
    expresión.
describing-participle:
  message: >-
    Este verbo describe a "{{ noun }}". {% if voice == "active" %}Para lo que alguien o algo hace, usa -ing{% else
    %}Para lo que se le hace a alguien o a algo, usa el participio{% endif %}: "{{ right }}".
  why: 'Compara "a man painting a wall" (él pinta) con "a wall painted blue" (alguien la pintó).'
past-participle:
  message: 'Aquí se usa el participio de "{{ verb }}": "{{ right }}".'
  why: 'El participio suele indicar que algo recibe la acción: "I had my hair cut", "Keep it locked".'
past-not-participle:
  message: '"{{ wrong }}" es el participio y necesita "have" o "be". El pasado es "{{ right }}".'
  why: >-
    La segunda forma va sola ("I drank", "I began") y la tercera, después de "have" ("I have drunk", "I have begun").
main-verb:
  message: >-
    "{{ wrong }}" no puede ser el verbo principal por sí solo. Usa una forma que marque el tiempo: "{{ right }}".
  why: 'Toda oración necesita un verbo conjugado: "She works", "She worked" o "She is working", pero no "She working".'
command:
  message: 'Para pedir u ordenar algo, usa la forma base: "{{ right }}".'
  why: 'Las peticiones y las órdenes van sin terminación y sin "to": "Please sit down", "Call me".'
parallel:
  message: '"{{ link }}" une este verbo con "{{ first }}", así que va en la misma forma: "{{ right }}".'
  why: 'Los verbos de una serie llevan la misma forma: "I want to sing and dance", "I like singing and dancing".'
to-after-verb:
  message: 'Después de "{{ head }}", usa "to" y la forma base del verbo: "{{ phrase }}".'
  why: >-
    Muchos verbos se unen al siguiente con "to": "decide to leave", "hope to win", "ask someone to help". "Can", "must",
    "make" y "let", no.
to-after-adjective:
  message: 'Después de "{{ head }}", une el verbo con "to": "{{ phrase }}".'
  why: 'Tras un adjetivo suele ir "to" con un verbo: "glad to help", "easy to use", "old enough to drive".'
to-after-noun:
  message: 'Después de "{{ head }}", une el verbo con "to": "{{ phrase }}".'
  why: '"To" con un verbo puede indicar para qué es algo: "time to go", "a chance to speak", "something to drink".'
to-after-question-word:
  message: 'Después de "{{ head }}" sin sujeto, usa "to" y el verbo: "{{ head }} {{ phrase }}".'
  why: 'Se dice "I know what to do" o "Tell me where to go". Con sujeto no hay "to": "what I should do".'
purpose:
  message: 'Para expresar el propósito de una acción, usa "to" y la forma base: "{{ phrase }}".'
  why: 'Usa "to" ante un verbo y "for" ante un sustantivo: "I went out to buy milk", "I went out for milk".'
infinitive:
  message: 'Aquí se usa "to" y la forma base del verbo: "{{ phrase }}".'
  why: >-
    Un verbo que no es el principal suele necesitar "to" o -ing. No sé qué regla se aplica aquí, así que aprende la
    expresión.
make-let:
  message: 'Después de "{{ head }}" y su objeto, usa la forma base del verbo, sin "to" y sin terminación.'
  why: 'Se dice "It made me laugh", "Let him try", "I saw her leave". En la pasiva vuelve "to": "I was made to wait".'
two-modals:
  message: 'Un verbo como "can" o "must" no puede ir después de "{{ helper }}". En su lugar, usa "{{ right }}".'
  why: 'Tras otro auxiliar, "can" cambia a "be able to" y "must", a "have to": "You will have to wait".'
do-with-modal:
  message: '"{{ helper }}" forma preguntas y negaciones por sí solo, sin "do": "{{ phrase }}".'
  why: 'Ponlo al principio o añade "not": "Should I go?", "You must not run".'
modal-meaning:
  message: >-
    {% set meanings = {"can": "lo que es posible", "could": "lo que era o sería posible", "will": "el futuro", "would":
    "lo imaginado o la cortesía", "should": "lo correcto o lo esperado", "must": "lo necesario", "may": "lo posible o lo
    permitido", "might": "lo que quizá ocurra", "shall": "ofrecimientos y sugerencias"} -%} Aquí usa "{{ helper }}", el
    auxiliar para {{ meanings[helper] }}: "{{ phrase }}".
  why: >-
    Cada uno de estos verbos aporta su significado. Compara "I can go" (puedo), "I should go" (debería), "I might go"
    (quizá vaya) y "I would go" (iría).
usual:
  message: 'Aquí se usa esta forma del verbo: "{{ phrase }}".'
  why: 'Aquí no puedo darte una regla. Así se escribe en inglés: aprende la expresión completa.'
