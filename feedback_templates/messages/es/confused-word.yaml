# Model-written.
its:
  message: >-
    {% if word == "its" %}"Its" significa "su". "It's" es "it is" o "it has".{% else %}"It's" es la forma corta de "it
    is" o "it has". "Its" significa "su".{% endif %}
  why: >-
    Prueba a poner "it is". Si encaja, escribe "it's": "It's cold". Si no, escribe "its": "The dog ate its food".
your:
  message: >-
    {% if word == "your" %}"Your" indica que algo es tuyo. "You're" significa "you are".{% else %}Quieres decir "you
    are", así que escribe "you're". "Your" indica que algo es tuyo.{% endif %}
  why: >-
    Prueba a poner "you are": encaja en "You're early", pero no en "your coat".
there-their:
  message: >-
    {% set meanings = {"there": 'indica un lugar y se usa en "there is"', "their": 'significa "su" (de ellos)',
    "they're": 'significa "they are"'} -%} "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" suena igual, pero {{
    meanings[other] }}.
  why: >-
    Aquí tienes las tres en una oración: "They're over there with their dog".
whose:
  message: >-
    {% if word == "whose" %}"Whose" significa "de quién" o "cuyo". "Who's" es "who is" o "who has".{% else %}"Who's" es
    la forma corta de "who is" o "who has". "Whose" significa "de quién" o "cuyo".{% endif %}
  why: >-
    Prueba a poner "who is": encaja en "Who's there?", pero no en "Whose turn is it?".
were-where:
  message: >-
    {% set meanings = {"were": 'es el pasado de "are"', "where": 'significa "dónde"', "we're": 'significa "we are"'} -%}
    "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" {{ meanings[other] }}.
  why: >-
    Aquí tienes las tres en una oración: "We're asking where you were".
then-than:
  message: >-
    {% if word == "than" %}Para comparar, usa "than". "Then" habla del tiempo.{% else %}"Then" significa "luego" o
    "entonces". "Than" sirve para comparar.{% endif %}
  why: 'Compara "Tea is cheaper than coffee" con "We ate, and then we left".'
to-too:
  message: >-
    {% set meanings = {"to": "va ante un lugar, una persona o un verbo", "too": 'significa "también" o "demasiado"',
    "two": "es el número 2"} -%} "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" {{ meanings[other] }}.
  why: 'Aquí tienes las tres en una oración: "The two boxes are too heavy to lift".'
everyday:
  message: >-
    {% if word == "everyday" %}Ante un sustantivo, "everyday" es una sola palabra y significa "cotidiano".{% else
    %}"Todos los días" se escribe en dos palabras: "every day". "Everyday" significa "cotidiano".{% endif %}
  why: 'Compara "I cook every day" con "everyday clothes".'
quite-quiet:
  message: '"Quite" significa "bastante" y "quiet", "silencioso". Aquí necesitas "{{ word }}".'
  why: 'Fíjate en las dos últimas letras: "The street is quite quiet".'
weather-whether:
  message: '"Weather" es el tiempo que hace y "whether" significa "si". Aquí necesitas "{{ word }}".'
  why: 'Suenan igual: "I wonder whether the weather will change".'
advice-advise:
  message: '"Advice" es el sustantivo (consejo) y "advise", el verbo (aconsejar). Aquí necesitas "{{ word }}".'
  why: 'Compara "She gave me some advice" con "I advise you to wait".'
hard-hardly:
  message: '"Hard" significa "con esfuerzo" y "hardly", "apenas". Aquí necesitas "{{ word }}".'
  why: '"He works hard" (trabaja mucho) y "He hardly works" (apenas trabaja) son casi opuestos.'
most-almost:
  message: '"Most" significa "la mayoría" y "almost", "casi". Aquí necesitas "{{ word }}".'
  why: '"Almost" no puede ir justo antes de un sustantivo. Di "most shops" o "almost all shops".'
so-such:
  message: >-
    {% if word == "such" %}Con un sustantivo, usa "such", no "so".{% else %}Usa "so" ante un adjetivo o un adverbio
    solos, y ante "many" y "much".{% endif %}
  why: 'Compara "The day was so hot" con "It was such a hot day".'
ago-before:
  message: '"Ago" cuenta hacia atrás desde ahora y "before", desde otro momento. Aquí necesitas "{{ word }}".'
  why: >-
    Compara "I arrived an hour ago" (hace una hora) con "I arrived at six, but she had left an hour before" (una hora
    antes).
during-while:
  message: '"During" va ante un sustantivo y "while", ante un verbo o una oración. Aquí necesitas "{{ word }}".'
  why: 'Compara "during the flight" (durante) con "while we were flying" (mientras).'
despite-although:
  message: '"Despite" va ante un sustantivo y "although", ante un sujeto con su verbo. Aquí necesitas "{{ word }}".'
  why: 'Compara "despite the rain" (a pesar de) con "although it was raining" (aunque).'
too-very:
  message: '"Too" significa "demasiado" y "very", solo "muy". Aquí necesitas "{{ word }}".'
  why: 'Compara "The tea is very hot" (puedo beberlo) con "The tea is too hot" (no puedo).'
fun-funny:
  message: 'Algo "fun" se disfruta y algo "funny" te hace reír. Aquí necesitas "{{ word }}".'
  why: 'Compara "Skating is fun" con "That joke was funny".'
job-work:
  message: '"Job" es un puesto o una tarea y "work", la actividad o el lugar. Aquí necesitas "{{ word }}".'
  why: '"Job" es contable y "work" no: "She has two jobs", "I have a lot of work", "I go to work".'
could-of:
  message: 'Escribe "{{ helper }} have". Su forma corta suena como "of", pero la palabra es "have".'
  why: >-
    "Should've" y "might've" son las formas cortas de "should have" y "might have".
lose-loose:
  message: '"Lose" significa "perder" y "loose", "suelto" o "flojo". Aquí necesitas "{{ right }}".'
  why: >-
    Compara "Don't lose your ticket" con "These shoes are loose". El pasado de "lose" es "lost".
affect-effect:
  message: '"Affect" suele ser el verbo (afectar) y "effect", el sustantivo (efecto). Aquí necesitas "{{ right }}".'
  why: 'Compara "Noise affects my sleep" con "Noise has an effect on my sleep".'
say-tell:
  message: >-
    {% if word == "tell" %}Usa "tell" con la persona que escucha, y para una historia, una mentira o la verdad{% else
    %}Usa "say" para las palabras dichas, sin poner justo detrás a quien escucha{% endif %}: "{{ phrase }}".
  why: 'Se dice "say something", pero "tell someone": "She said hello", "She told me the news".'
make-do:
  message: 'Aquí se usa "{{ word }}", no "{{ other }}": "{{ phrase }}".'
  why: >-
    "Make" suele ir con un resultado ("make a plan", "make a noise") y "do", con una tarea ("do the dishes", "do a
    test"). Aprende cada uno con su sustantivo.
lend-borrow:
  message: '"Lend" es prestar y "borrow", tomar prestado. Aquí necesitas "{{ right }}".'
  why: 'Compara "Can you lend me a pen?" con "Can I borrow your pen?".'
learn-teach:
  message: '"Teach" es enseñar y "learn", aprender. Aquí necesitas "{{ right }}".'
  why: 'Compara "My aunt taught me to swim" con "I learned to swim".'
rise-raise:
  message: '"Rise" es subir por sí solo y "raise", levantar o subir algo. Aquí necesitas "{{ right }}".'
  why: 'Solo "raise" lleva objeto: "The sun rises", "Raise your hand". Sus pasados son "rose" y "raised".'
remember-remind:
  message: '"Remember" es acordarte tú y "remind", hacer que otro se acuerde. Aquí necesitas "{{ right }}".'
  why: 'Compara "I remembered to pay" con "She reminded me to pay".'
miss-lose:
  message: >-
    "Miss" es para un autobús, un evento o una oportunidad; "lose", para algo que tenías. Aquí necesitas "{{ right }}".
  why: 'Compara "I missed the lesson" con "I lost my wallet".'
hear-listen:
  message: '"Hear" es oír sin proponértelo y "listen", escuchar con atención. Aquí necesitas "{{ right }}".'
  why: 'Compara "I heard a bang" con "I listen to the radio". Solo "listen" lleva "to".'
see-watch:
  message: >-
    {% set meanings = {"see": "percibir con la vista, o visitar a alguien", "watch": "seguir algo con la vista un rato",
    "look": "dirigir la mirada a algo, o parecer"} -%} "{{ word }}" es {{ meanings[word] }}, así que aquí usa "{{ right
    }}", no "{{ wrong }}".
  why: 'Compara "I saw a bird", "Look at that bird" y "We watched the birds for an hour".'
win-earn:
  message: '"Earn" es para el dinero del trabajo; "win", para un juego o un premio. Aquí necesitas "{{ right }}".'
  why: 'Compara "She earns a good salary" con "She won the race".'
sound-alike:
  message: '"{{ wrong }}" y "{{ right }}" suenan igual, pero son palabras distintas. Aquí necesitas "{{ right }}".'
  why: 'El inglés tiene muchos pares así, como "sea" y "see". Solo el significado te dice cuál escribir.'
look-alike:
  message: '"{{ wrong }}" se parece a "{{ right }}", pero es otra palabra. Aquí necesitas "{{ right }}".'
  why: 'Con una o dos letras distintas sale otra palabra, como en "form" y "from". Leer despacio te ayuda a notarlo.'
ever-never:
  message: '"Ever" significa "alguna vez". Para decir "nunca", usa "never".'
  why: '"Ever" se usa sobre todo en preguntas: "Have you ever sailed?" "No, I have never sailed."'
lie-lay:
  message: '"Lie" es estar acostado y "lay", poner algo en un lugar. Aquí necesitas "{{ right }}".'
  why: >-
    Sus formas son "lie, lay, lain" y "lay, laid, laid": "I was lying on the sofa", "She laid the book on the desk".
