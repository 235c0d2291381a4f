# Model-written.
a-an:
  message: >-
    "{{ word }}" empieza con sonido de {{ "vocal" if sound == "vowel" else "consonante" }}, así que usa "{{ right |
    lower }}".{% if trap %} Lo que cuenta es el sonido, no la letra.{% endif %}
  why: >-
    Usa "an" ante un sonido de vocal y "a" ante los demás: "an egg", "a pen". Guíate por el oído: "an honest man", "a
    European city".
singular-countable:
  message: 'Aquí "{{ noun }}" es singular y contable, así que necesita "{{ right | lower }}": "{{ phrase }}".'
  why: >-
    Un contable en singular no puede ir solo. Necesita "a", "the" o una palabra como "my". Usa "a" o "an" si tu lector
    aún no sabe cuál es: "I saw a fox".
job:
  message: 'Para decir qué es alguien o a qué se dedica, usa "{{ right | lower }}": "{{ phrase }}".'
  why: 'Las profesiones llevan "a" o "an": "She is a vet", "He works as an actor". En plural, no: "They are vets".'
not-yet-known:
  message: 'Usa "{{ right | lower }}" para uno entre muchos, cuando tu lector no sabe cuál: "{{ phrase }}".'
  why: '"The" señala algo que los dos conocen. Lo nuevo se presenta con "a": "I found a coin. The coin was old."'
a-not-one:
  message: 'Usa "{{ right | lower }}", salvo que importe el número: "{{ phrase }}".'
  why: '"One" destaca la cantidad: "I have one ticket, not two". Si no es el caso, di "I have a ticket".'
amount:
  message: 'Esta cantidad se dice con "a": "{{ phrase }}".'
  why: >-
    Aprende "a lot of", "a few", "a little" y "a hundred" con su "a". Sin ella, "few" y "little" significan "casi nada".
rate:
  message: 'Para decir cuántas veces o cuánto, usa "a" con el sentido de "cada": "{{ phrase }}".'
  why: 'Aquí "a" significa "por": "twice a year", "eight hours a day".'
superlative:
  message: '"{{ word }}" es un superlativo. Destaca a uno entre todos, así que usa "the": "{{ phrase }}".'
  why: 'Se dice "the tallest tree" y "the most useful book". Después de "my" o "her" no se pone: "my best friend".'
the-more:
  message: 'Para decir que dos cosas cambian a la vez, pon "the" ante los dos comparativos: "{{ phrase }}".'
  why: 'Es como "cuanto más…, más…": "The more you read, the easier it gets".'
first-same-only:
  message: '"{{ word }}" deja claro de cuál hablas, así que usa "the": "{{ phrase }}".'
  why: >-
    "First", "last", "same" y "only" suelen llevar "the": "the second floor", "the only way". El tiempo que se cuenta
    desde hoy no lo lleva: "next week", "last year".
only-one:
  message: 'Se dice "{{ phrase }}", porque todos saben de cuál se trata.'
  why: 'Usa "the" cuando solo hay uno a nuestro alrededor: "the moon", "the sky", "the government".'
name-with-the:
  message: 'Este nombre se usa con "the": "{{ phrase }}".'
  why: >-
    La mayoría de los nombres propios van sin artículo, pero sí lo llevan los ríos, los mares, muchos edificios y
    organizaciones, y los países en plural o con "United": "the Nile", "the Louvre", "the Netherlands".
instrument:
  message: 'El instrumento musical que tocas suele llevar "the": "{{ phrase }}".'
  why: 'Se dice "play the flute", pero los deportes y los juegos van sin artículo: "play tennis", "play chess".'
group-of-people:
  message: 'Para nombrar a un grupo de personas con un adjetivo, usa "the": "{{ phrase }}".'
  why: '"The young" significa "los jóvenes". No lleva -s, pero el verbo va en plural: "The young are online all day".'
part-of-group:
  message: '"{{ word }} of" toma una parte de un grupo concreto, así que usa "the": "{{ word }} of {{ phrase }}".'
  why: 'Di "some of the books" si son libros concretos, o "some books" en general. "Some of books" no es posible.'
defined-by-phrase:
  message: '"{{ tail }}" aclara a qué te refieres con "{{ noun }}", así que usa "the": "{{ phrase }}".'
  why: >-
    Un sustantivo lleva "the" cuando lo que le sigue indica cuál es: "the end of the road", "the cake that you made".
mentioned-before:
  message: 'Ya mencionaste "{{ noun }}", así que ahora usa "the": "{{ phrase }}".'
  why: 'Usa "a" la primera vez y "the" después: "I saw a fox. The fox ran away."'
everyday-place:
  message: 'Los lugares y transportes de todos los días suelen llevar "the": "{{ phrase }}".'
  why: >-
    Se dice "go to the bank" y "take the bus", aunque no digas cuál. Unos pocos van sin artículo: "go to school", "go to
    work", "by bus".
known-thing:
  message: >-
    {% if countable %}"{{ noun }}" es singular y contable, así que necesita artículo. Usa "the" si es algo concreto{%
    else %}Usa "the" con "{{ noun }}" cuando tu lector sabe a qué te refieres{% endif %}: "{{ phrase }}".
  why: >-
    "The" quiere decir "ya sabes cuál". Muchas veces basta con la situación: "Close the window", "The food was good" (en
    esa comida).
general-plural:
  message: >-
    "{{ noun }}" es plural y va sin "the" cuando hablas de algunos, o de todos en general, y no de unos concretos.
  why: 'Compara "Cats sleep a lot" (en general) con "The cats are asleep" (los que conocemos).'
general-uncountable:
  message: 'Aquí "{{ noun }}" es incontable. Va sin "the" cuando hablas en general.'
  why: 'Compara "Water is cheap" (en general) con "The water in this lake is cold" (un agua concreta).'
a-with-plural:
  message: '"{{ wrong | lower }}" significa "uno", así que no puede ir con el plural "{{ noun }}".'
  why: 'Di "a shoe" para uno, y "shoes" o "some shoes" para varios. Con "trousers" y "glasses", usa "a pair of".'
a-with-uncountable:
  message: >-
    {% if always %}"{{ noun }}" es incontable{% else %}Aquí "{{ noun }}" es incontable{% endif %}, así que no lleva "{{
    wrong | lower }}".
  why: 'Un incontable va solo o con "some": "good weather", "some bread". Para una unidad, di "a piece of bread".'
adjective-alone:
  message: '"{{ word }}" es un adjetivo sin sustantivo detrás, así que no lleva "{{ wrong | lower }}".'
  why: 'El artículo acompaña al sustantivo. Compara "He is kind" con "He is a kind man".'
two-determiners:
  message: '"{{ other }}" ya hace de artículo, así que quita "{{ wrong | lower }}".'
  why: >-
    Un sustantivo lleva solo una palabra como "a", "the", "my", "this" o "some": "my bag" o "the bag", pero no las dos.
name:
  message: '"{{ phrase }}" es un nombre propio y aquí no lleva artículo.'
  why: >-
    Las personas, las ciudades, casi todos los países, los días y los meses van sin artículo: "Anna", "Kyoto", "Brazil".
    Unos pocos nombres sí lo llevan: "the UK", "the Alps".
meal-sport-subject:
  message: >-
    El nombre de {{ {"meal": "una comida", "sport": "un deporte o un juego", "subject": "un idioma o una materia
    escolar"}[topic] }} suele ir sin artículo: "{{ noun }}".
  why: 'Se dice "have lunch", "play golf" y "study physics". Con un adjetivo, la comida sí lo lleva: "a quick lunch".'
institution:
  message: 'Cuando hablas de lo que se hace allí, y no del lugar en sí, "{{ noun }}" va sin artículo.'
  why: 'Un alumno va "to school" a aprender. Un visitante va "to the school". Pasa lo mismo con "prison" y "church".'
by-transport:
  message: 'Después de "by", el medio de transporte o de envío va sin artículo: "by {{ noun }}".'
  why: 'Se dice "by train" y "by email". Con otras preposiciones sí hay artículo: "on the train", "in a taxi".'
numbered:
  message: 'Un sustantivo seguido de su número funciona como un nombre propio y va sin artículo: "{{ phrase }}".'
  why: 'Se dice "page 5" y "platform 2". Si el número va delante, usa "the": "the fifth page".'
last-next:
  message: 'Si cuentas el tiempo desde hoy, no pongas artículo: "{{ phrase }}".'
  why: '"Next week" es la semana que viene. "The next week" es la semana siguiente a otro momento, como en un relato.'
most:
  message: 'Cuando "most" significa "casi todos", va sin "the": "{{ phrase }}".'
  why: 'Compara "most children" (casi todos) con "the most expensive" (el más caro).'
set-phrase:
  message: >-
    "{{ phrase }}" es una expresión fija y se dice {% if right %}con "{{ right | lower }}"{% else %}sin "{{ wrong |
    lower }}"{% endif %}.
  why: >-
    En algunas expresiones el artículo es fijo, así que apréndelas enteras: "in the evening", pero "at night"; "in a
    hurry".
usual:
  message: >-
    {% if right %}Aquí se usa "{{ right | lower }}"{% else %}Aquí no se usa "{{ wrong | lower }}"{% endif %}{% if phrase
    %}: "{{ phrase }}"{% endif %}.
  why: 'No sé qué regla de los artículos se aplica aquí. Así se escribe en inglés: aprende la expresión completa.'
