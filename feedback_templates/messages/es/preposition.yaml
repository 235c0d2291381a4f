# Model-written.
time:
  message: >-
    Usa "{{ right | lower }}" con {{ {"day": "un día o una fecha", "period": "un mes, un año, una estación o una parte
    del día", "clock": "una hora"}[unit] }}: "{{ right | lower }} {{ object }}".
  why: >-
    Se dice "at six", "on Monday" e "in May". Las partes del día llevan "in" ("in the evening"), pero se dice "at
    night".
for-how-long:
  message: 'Para decir cuánto tiempo, usa "for": "for {{ object }}".'
  why: '"For" da la duración: "for a week". "Since", el comienzo: "since May". "During" dice cuándo: "during lunch".'
since:
  message: 'Para el comienzo de algo que aún continúa, usa "since": "since {{ object }}".'
  why: 'Se dice "I have worked here since June". Para la duración, usa "for": "for six months".'
by-until:
  message: >-
    {% if right | lower == "by" %}Para un plazo límite, usa "by"{% else %}Para algo que continúa hasta cierto momento,
    usa "until"{% endif %}: "{{ right | lower }} {{ object }}".
  why: '"Finish by five" es terminar a las cinco o antes. "Work until five" es trabajar todo el tiempo hasta las cinco.'
place:
  message: >-
    {% set settings = {"in": "lo que está dentro de un lugar o una zona", "on": "una superficie o el transporte
    público", "at": "un lugar o un evento donde ocurre algo", "screen": "las pantallas e internet", "side": "la
    izquierda, la derecha y otros lados", "contents": "lo que aparece en una imagen, una película o un texto"} -%} Usa
    "{{ right | lower }}" para {{ settings[setting] }}: "{{ right | lower }} {{ object }}".
  why: >-
    "In" es para un espacio ("in a room", "in Peru"); "on", para una superficie ("on the wall"), y "at", para un punto
    ("at the gate").
movement:
  message: 'Aquí "{{ head }}" indica movimiento, así que pon "to" ante el lugar: "to {{ object }}".'
  why: '"To" indica adónde vas: "drive to work", "fly to Seoul". "Home", "here" y "abroad" no lo necesitan.'
by-transport:
  message: 'Para decir cómo viajas, usa "by": "by {{ object }}".'
  why: 'Se dice "by train" y "by bike", sin artículo. "A pie" es "on foot".'
by-agent:
  message: 'Después de la pasiva "{{ head }}", "by" indica quién o qué hace la acción: "by {{ object }}".'
  why: >-
    "Ana painted it" se convierte en "It was painted by Ana". Para una herramienta, usa "with": "painted with a brush".
after-word:
  message: >-
    Aquí "{{ head }}" {% if wrong %}va con "{{ right }}", no con "{{ wrong }}"{% else %}necesita "{{ right }}"{% endif
    %}: "{{ phrase }}".
  why: >-
    Muchas palabras tienen su propia preposición, que no siempre coincide con la del español: "proud of", "a reason
    for", "belong to". Aprende "{{ head }} {{ right }}" como un todo.
direct-object:
  message: 'Aquí "{{ head }}" va directamente con su objeto, sin "{{ wrong }}": "{{ phrase }}".'
  why: 'Algunos verbos no llevan preposición en inglés, aunque en español sí: "enter a room", "call a friend".'
none-before-home:
  message: '"{{ word }}" ya indica el lugar, así que aquí no necesita "{{ wrong }}".'
  why: 'Se dice "go home", "live abroad" y "come here". Para decir dónde está alguien, "at home" sí es correcto.'
none-before-time:
  message: 'Una expresión de tiempo con "{{ word }}" no lleva "{{ wrong | lower }}" delante.'
  why: 'No pongas preposición ante "last", "next", "this" o "every": "on Friday", pero "next Friday".'
two-words:
  message: '"{{ phrase }}" funciona como una sola preposición, así que no puede faltar "{{ right }}".'
  why: 'Algunas preposiciones tienen varias palabras: "instead of", "according to", "next to". Apréndelas enteras.'
because-of:
  message: 'Ante un sujeto y un verbo, usa "because" sin "of".'
  why: '"Because of" va ante un sustantivo. Compara "because of the snow" con "because it snowed".'
look-like:
  message: 'Ante un adjetivo, "{{ head }}" va sin "like".'
  why: '"Like" va ante un sustantivo. Compara "It looks new" con "It looks like a toy".'
best-in:
  message: 'Después de un superlativo, usa "in" para el lugar o el grupo: "in {{ object }}".'
  why: >-
    Se dice "the oldest in the class". Usa "of" ante un plural o un periodo: "the oldest of the three", "the best day of
    my life".
most-of:
  message: 'Justo antes de un sustantivo, "{{ word }}" va sin "of": "{{ phrase }}".'
  why: 'Di "some children" en general, y "some of the children" o "some of them" para un grupo concreto.'
set-phrase:
  message: '"{{ phrase }}" es una expresión fija y se dice con "{{ right | lower }}".'
  why: 'En algunas expresiones la preposición es fija, así que apréndelas enteras: "by chance", "on time", "in public".'
needless:
  message: 'Aquí no se usa "{{ wrong | lower }}"{% if phrase %}: "{{ phrase }}"{% endif %}.'
  why: >-
    A veces el español lleva preposición y el inglés no. Aquí no puedo darte una regla, así que aprende la expresión.
usual:
  message: >-
    {% if object %}Aquí, ante "{{ object }}", se usa "{{ right | lower }}"{% else %}Aquí se usa "{{ right | lower }}"{%
    endif %}{% if wrong %}, no "{{ wrong | lower }}"{% endif %}: "{{ phrase }}".
  why: >-
    Una preposición del español puede equivaler a varias del inglés. Aquí no puedo darte una regla, así que aprende la
    expresión.
prefer-to:
  message: '"Prefer" compara dos cosas con "to", no con "than".'
  why: 'Di "I prefer tea to coffee" o "I like tea more than coffee".'
