# Model-written.
past-time-word:
  message: '"{{ time }}" sitúa esto en el pasado, así que usa "{{ phrase }}".'
  why: >-
    Si el momento ya pasó, el verbo también va en pasado: "I called her last night", "We moved two years ago". En
    preguntas y negaciones lo marca "did": "I didn't call".
story-in-past:
  message: 'Estás contando algo pasado ("{{ other }}"), así que este verbo también va en pasado: "{{ phrase }}".'
  why: >-
    En un relato, todos los verbos van en pasado, no solo el primero: "I opened the door and saw a cat". Usa el presente
    solo para lo que sigue siendo cierto.
reported-speech:
  message: 'Después del pasado "{{ other }}", el verbo siguiente también suele ir en pasado: "{{ phrase }}".'
  why: >-
    Al contar lo que alguien dijo o pensó, "is" pasa a "was", "will" a "would" y "can" a "could": "She said she was
    busy". Si sigue siendo cierto, también vale el presente.
past:
  message: 'Para contar algo que ya ocurrió, usa el pasado: "{{ phrase }}".'
  why: 'El verbo indica el tiempo, aunque ninguna otra palabra diga cuándo: "I lose" es presente y "I lost", pasado.'
past-not-perfect:
  message: >-
    {% if time %}"{{ time }}" es un momento ya terminado, así que usa el pasado simple{% else %}Para algo que terminó en
    el pasado, basta el pasado simple{% endif %}: "{{ phrase }}".
  why: >-
    "Have" con participio une el pasado con el presente, por eso no va con un momento terminado. Compara "I have seen
    it" con "I saw it on Monday". "Had" con participio es para algo anterior a otro hecho pasado.
past-simple:
  message: 'Para una acción completa y terminada, o una costumbre del pasado, usa el pasado simple: "{{ phrase }}".'
  why: >-
    "Was" con -ing muestra una acción a medias: "I was cooking when you rang". Para la acción entera, di "I cooked".
past-progressive:
  message: 'Para una acción que estaba en curso en ese momento, usa "was" o "were" con -ing: "{{ phrase }}".'
  why: 'La acción larga lleva -ing, y la corta que la interrumpe va en pasado simple: "I was sleeping when you rang".'
past-perfect:
  message: 'Para algo anterior a otro momento del pasado, usa "had" y el participio: "{{ phrase }}".'
  why: 'El pasado perfecto es como "había empezado": "When we arrived, the film had started".'
since-for:
  message: 'Con "{{ time }}", esto va desde el pasado hasta ahora. Por eso, usa el presente perfecto: "{{ phrase }}".'
  why: >-
    Para algo que empezó en el pasado y aún sigue, usa "have" o "has" y el participio: "I have known her for years", "It
    has been raining since noon". Si ya terminó, usa el pasado: "I lived there for a year".
present-perfect:
  message: >-
    {% if time %}"{{ time }}" abarca el tiempo hasta ahora, así que usa el presente perfecto{% else %}Para unir algo
    pasado con el presente, usa el presente perfecto{% endif %}: "{{ phrase }}".
  why: >-
    Usa "have" o "has" y el participio para experiencias o resultados que importan ahora: "Have you ever skied?", "I
    have lost my key". Si dices cuándo, usa el pasado simple.
happening-now:
  message: >-
    {% if time %}"{{ time }}" indica que esto está en curso, así que usa{% else %}Para algo en curso o ya planeado,
    usa{% endif %} "be" con -ing: "{{ phrase }}".
  why: 'El presente simple es para costumbres: "I read every day". Para lo que pasa ahora, di "I am reading".'
habit:
  message: '"{{ time }}" indica que esto es habitual, así que usa el presente simple: "{{ phrase }}".'
  why: 'Las costumbres van en presente simple: "I walk to work every day". "I am walking" es para lo que pasa ahora.'
present-simple:
  message: 'Para un hecho o una costumbre, usa el presente simple, sin -ing: "{{ phrase }}".'
  why: '"Be" con -ing es para lo que pasa ahora. Compara "Water boils at 100 degrees" con "The water is boiling".'
present:
  message: >-
    {% if time %}"{{ time }}" indica que hablas del presente, así que usa{% else %}Para algo que es cierto ahora, o en
    general, usa el presente:{% endif %} "{{ phrase }}".
  why: 'El pasado indica que algo terminó. Compara "I liked jazz" (ya no) con "I like jazz" (todavía).'
stative-verb:
  message: 'Aquí "{{ verb }}" es un estado, no una acción, así que no lleva -ing: "{{ phrase }}".'
  why: >-
    Los verbos de pensar, sentir y poseer suelen ir en forma simple, aunque hables de ahora: "I need help", "She owns a
    shop". "Have" solo lleva -ing en actividades: "We are having lunch".
future:
  message: >-
    {% if time %}"{{ time }}" sitúa esto en el futuro, así que usa{% elif condition == "present" %}El resultado de una
    condición real con "if" lleva "will":{% else %}Para decir lo que va a pasar, usa "will":{% endif %} "{{ phrase }}".
  why: >-
    Usa "will" para predicciones, promesas y ofrecimientos: "I will call you". Los horarios pueden ir en presente: "The
    train leaves at six".
if-when-present:
  message: 'Después de "{{ word }}", usa el presente aunque hables del futuro: "{{ phrase }}", sin "{{ helper }}".'
  why: >-
    "Will" va en la otra mitad de la oración: "When I get home, I will call you". Si "when" o "if" introducen una
    pregunta, sí puede ir: "I wonder if it will snow".
unreal-if:
  message: >-
    Este "if" solo imagina algo, así que {% if part == "condition" %}su verbo va en pasado{% else %}el resultado lleva
    "would"{% endif %}: "{{ phrase }}".
  why: >-
    Para imaginar, usa "if" con el pasado y "would" en el resultado: "If I had wings, I would fly". Para una posibilidad
    real, usa el presente y "will": "If I have time, I will come".
unreal-past:
  message: >-
    Estás imaginando un pasado distinto, así que {% if part == "condition" %}"if" va con "had"{% else %}el resultado
    lleva "would have"{% endif %} y el participio: "{{ phrase }}".
  why: 'El modelo es "If I had left earlier, I would have caught the bus". "Would" no va en la parte del "if".'
wish:
  message: 'Después de "{{ word }}", el pasado indica que algo no es real: "{{ phrase }}".'
  why: >-
    Di "I wish I had a dog" (ojalá tuviera) para el presente y "I wish I had studied" (ojalá hubiera) para el pasado. Si
    de verdad puede ocurrir, usa "hope": "I hope you pass".
perfect-progressive:
  message: 'Para una actividad que lleva un tiempo en marcha, usa "been" con -ing: "{{ phrase }}".'
  why: 'Compara "I have been reading it" (la actividad) con "I have read it" (el resultado).'
had-to:
  message: 'Para algo que fue necesario en el pasado, usa "had to", no "{{ wrong }}".'
  why: '"Must" no tiene pasado. Compara "I must leave now" con "I had to leave early".'
modal-in-past:
  message: 'Para hablar del pasado con "{{ helper }}", añade "have" y el participio: "{{ phrase }}".'
  why: 'Compara "You should call her" (ahora) con "You should have called her" (pero no lo hiciste).'
