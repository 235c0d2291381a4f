# Model-written.
mentioned:
  message: 'Ya mencionaste "{{ earlier }}", así que sabemos de qué hablas. Di "{{ corrected }}".'
  why: >-
    "A" presenta algo nuevo. A partir de ahí se usa "the": "I bought a cake. The cake was delicious."{% if wrong %} Con
    "{{ wrong | capitalize }} {{ phrase }}" parece que hablas de algo distinto.{% endif %}
renamed:
  message: >-
    Aquí "{{ noun }}" es otra forma de decir "{{ earlier }}", que ya mencionaste. Como sabemos de qué hablas, di "{{
    corrected }}".
  why: >-
    Usa "the" para lo que tu lector ya conoce, aunque lo nombres con otra palabra: "I saw a horse. The animal looked
    tired."
implied:
  message: 'Di "{{ corrected }}", porque "{{ noun }}" se refiere a algo que va con "{{ earlier }}", que ya mencionaste.'
  why: >-
    Cuando mencionas algo, tu lector piensa también en lo que lo acompaña. Eso ya no es nuevo, así que lleva "the": "We
    found a house. The kitchen was tiny."
only-one:
  message: 'Aquí "{{ noun }}" solo puede referirse a una cosa, así que di "{{ corrected }}".'
  why: >-
    Cuando algo es único, todos saben de qué hablas. Lleva "the" desde la primera vez: "the sun", "the sky", "the
    world", "the internet".
superlative:
  message: '"{{ word | capitalize }}" señala lo que más destaca de un grupo, así que necesita "the": "{{ corrected }}".'
  why: >-
    "Best", "tallest" y "most famous" son superlativos. Dejan claro de cuál hablas, por eso llevan "the": "the best
    day", "the tallest building".
singled-out:
  message: '"{{ word | capitalize }}" deja claro de cuál hablas, así que necesita "the": "{{ corrected }}".'
  why: >-
    "First", "second", "only", "same", "main" y "whole" suelen dejar una sola opción, por eso llevan "the": "the first
    time", "the same school", "the only way".
specified:
  message: 'Las palabras "{{ words }}" aclaran a qué te refieres con "{{ noun }}", así que di "{{ corrected }}".'
  why: >-
    Algo nuevo también lleva "the" si las palabras que siguen indican cuál es: "the name of my school", "the book that
    you lent me".
name-with-the:
  message: 'Este nombre se usa con "the": "{{ corrected }}".'
  why: >-
    La mayoría de los nombres propios van sin artículo, pero llevan "the" los ríos, los mares, los nombres en plural y
    muchos que incluyen un sustantivo común: "the Nile", "the Alps", "the United Kingdom". Aprende "the" como parte del
    nombre.
there-is:
  message: '"There is" y "there was" presentan algo nuevo, así que di "{{ corrected }}".'
  why: >-
    "There is" sirve para hablar de algo que el otro aún no conoce. Si es una sola cosa, lleva "a" o "an": "There is a
    park near my house."
one-of-a-kind:
  message: 'Estás diciendo qué es alguien o algo, y es uno entre muchos. Di "{{ corrected }}".'
  why: >-
    Usa "a" o "an" para decir la profesión de alguien, o qué tipo de persona o cosa es: "She is a nurse", "It was a good
    film".
first-mention:
  message: 'Es la primera vez que mencionas "{{ noun }}", así que di "{{ corrected }}".'
  why: >-
    "The" significa "ya sabes cuál". Si tu lector aún no lo sabe, usa "a" o "an": "I have a sister", "We stayed in a
    small hotel".
countable:
  message: '"{{ noun }}" es contable, así que en singular necesita una palabra delante: "{{ corrected }}".'
  why: >-
    Un sustantivo contable en singular no suele ir solo. Usa "a" o "an" si es uno cualquiera o uno nuevo, y "the" si tu
    lector sabe cuál es.
plural:
  message: '"{{ wrong | capitalize }}" significa "uno", pero "{{ noun }}" es plural. Di "{{ corrected }}".'
  why: >-
    "A" y "an" solo van con una cosa. Para varias, usa "some" o no pongas artículo: "a book", "books", "some books".
general:
  message: 'Aquí "{{ phrase }}" tiene un sentido general, así que no necesitas "the".'
  why: >-
    "The" señala cosas concretas. Al hablar en general, los plurales y los incontables van sin artículo: "I like dogs",
    "Music helps me relax".
name:
  message: '"{{ phrase }}" es un nombre propio y se usa sin "{{ wrong }}".'
  why: >-
    Casi todos los nombres de personas, ciudades, países, idiomas, días y meses van sin artículo: "Maria", "Tokyo",
    "Brazil", "English", "Monday".
fixed-phrase:
  message: >-
    "{{ before | capitalize }} {{ corrected }}" es una expresión fija. {% if right %}Lleva "{{ right }}"{% else %}No
    lleva artículo{% endif %}.
  why: >-
    En algunas expresiones, el artículo depende de la costumbre: "in the morning", "at night", "by bus", "take a
    shower". Aprende "{{ before }} {{ corrected }}" como un todo.
uncountable:
  message: 'Con este significado, "{{ noun }}" es incontable, así que no lleva "{{ wrong }}". Di "{{ corrected }}".'
  why: >-
    Algunos sustantivos son incontables en inglés aunque en español se cuenten. No llevan "a" ni -s. Úsalos solos, o con
    "some" o "a lot of": "some advice", "a lot of information".
uncountable-plural:
  message: 'Con este significado, "{{ noun }}" es incontable, así que no tiene plural. Di "{{ right }}".'
  why: >-
    Algunos sustantivos son incontables en inglés aunque en español se cuenten. No llevan -s. Para una gran cantidad, di
    "a lot of {{ noun }}".
uncountable-agreement:
  message: '"{{ noun }}" es incontable, así que va con "{{ right }}", no con "{{ wrong }}".'
  why: >-
    Un incontable nunca va en plural, y las palabras que lo acompañan tampoco: "this information is useful", "too much
    homework", "a little advice".
