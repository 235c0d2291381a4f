# Model-written.
irregular-plural:
  message: '"{{ noun }}" tiene un plural irregular: "{{ right }}", no "{{ wrong }}".'
  why: >-
    Algunos sustantivos tienen su propio plural: "man, men", "foot, feet", "knife, knives", "sheep, sheep". No les
    añadas nada más.
after-number:
  message: 'Después del número "{{ word }}", el sustantivo va en plural: "{{ right }}".'
  why: 'Después de un número se marca el plural: "three cats". Delante de otro sustantivo, no: "a three-day trip".'
after-many:
  message: '"{{ word }}" indica más de uno, así que el sustantivo va en plural: "{{ right }}".'
  why: 'Después de "many", "several", "both" y "these", usa el plural: "many ideas", "several times", "these shoes".'
after-some:
  message: 'Aquí, con "{{ word | lower }}", hablas de más de uno, así que el sustantivo va en plural: "{{ right }}".'
  why: >-
    Después de "some", "all", "most" y "other", un contable va en plural: "some eggs". Un incontable, no: "some milk".
one-of:
  message: '"{{ word }} of" elige dentro de un grupo, así que el sustantivo va en plural: "{{ right }}".'
  why: >-
    En el grupo hay más de uno: "one of my cousins". Con "one of", el verbo sigue en singular: "One of them is here".
general-plural:
  message: >-
    {% if countable %}"{{ wrong }}" es contable, así que en singular no puede ir solo. Para hablar de varios, o en
    general, usa{% else %}Para hablar de varios, o en general, usa el plural:{% endif %} "{{ right }}".
  why: 'Para hablar de un tipo de cosa, usa el plural sin artículo: "I like horses", "Phones are expensive".'
more-than-one:
  message: >-
    {% if verb %}El verbo "{{ verb }}" indica que hablas de más de uno, así que usa{% else %}Si hablas de más de uno, el
    sustantivo debe ir en plural:{% endif %} "{{ right }}".
  why: 'El inglés siempre marca el plural, aunque ya se entienda: "Wash your hands", "They sold their cars".'
always-plural:
  message: 'Con este significado, "{{ right }}" va siempre en plural.'
  why: 'Algunos sustantivos no tienen singular: "clothes", "scissors", "jeans". Para contarlos, di "a pair of jeans".'
uncountable:
  message: >-
    {% if always %}"{{ right }}" es incontable en inglés, así que no tiene plural.{% else %}Con este significado, "{{
    right }}" es incontable, así que no lleva -s.{% endif %}
  why: >-
    Algunos sustantivos nombran materias o ideas y no se cuentan: "furniture", "luck", "traffic". Para una cantidad, di
    "some" o "a piece of".
after-one:
  message: '"{{ word }}" va con una sola cosa, así que el sustantivo va en singular: "{{ right }}".'
  why: 'Después de "a", "one", "another", "this" y "that", usa el singular: "another day", "this shoe".'
each-every:
  message: '"{{ word }}" toma las cosas de una en una, así que el sustantivo va en singular: "{{ right }}".'
  why: 'Se dice "every house" y "each child". Si hay un número después de "every", vuelve el plural: "every two weeks".'
only-one:
  message: >-
    {% if countable %}Si es solo uno{% else %}Si es una sola cosa, o algo incontable{% endif %}, usa el singular: "{{
    right }}".
  why: 'El plural le dice a tu lector que hay dos o más. Compara "my sister" con "my sisters".'
noun-before-noun:
  message: 'Aquí "{{ right }}" describe a "{{ noun }}", así que se queda en singular.'
  why: >-
    Un sustantivo delante de otro no suele llevar -s: "a shoe shop", "a ten-year plan". "Sports car" es una excepción.
adjective:
  message: 'Aquí "{{ right }}" es un adjetivo, y los adjetivos ingleses nunca llevan -s.'
  why: 'Solo el sustantivo marca el plural: "one red car", "two red cars", "other people".'
number-word:
  message: 'Dentro de un número, "{{ right }}" no lleva -s.'
  why: >-
    Se dice "three hundred people" y "ten percent". La -s es para cantidades aproximadas con "of": "hundreds of people".
hundreds-of:
  message: 'Para una cantidad grande y aproximada, usa el plural: "{{ right }} of".'
  why: 'Se dice "millions of stars". Con un número exacto no hay -s ni "of": "two million stars".'
this-these:
  message: >-
    {% if noun %}"{{ noun }}" es {{ "plural" if number == "plural" else "singular" }}, así que usa{% else %}Para {{
    "varias cosas" if number == "plural" else "una sola cosa" }}, usa{% endif %} "{{ right | lower }}".
  why: '"This" y "that" son para una cosa; "these" y "those", para varias: "this key", "these keys".'
much-many:
  message: >-
    {% if number == "plural" %}"{{ noun }}" es contable{% else %}Aquí "{{ noun }}" es incontable{% endif %}, así que usa
    "{{ right | lower }}", no "{{ wrong | lower }}".
  why: >-
    "Many", "few" y "fewer" van con plurales: "many coins". "Much", "little" y "less", con incontables: "much money". "A
    lot of" sirve para ambos.
other-another:
  message: >-
    {% if number == "singular" %}Con el singular "{{ noun }}", usa "another".{% else %}"Another" significa "uno más".
    Con el plural "{{ noun }}", usa "other".{% endif %}
  why: '"Another" es "an" más "other", por eso es singular: "another cup", pero "other cups".'
all-every:
  message: >-
    "{{ noun }}" es {{ "plural" if number == "plural" else "singular" }}, así que usa "{{ right | lower }}", no "{{
    wrong | lower }}".
  why: '"Every" y "each" van con singular; "all", con plural: "every room", "all rooms".'
set-phrase:
  message: '"{{ phrase }}" es una expresión fija y se dice con "{{ right }}", no con "{{ wrong }}".'
  why: 'En algunas expresiones el sustantivo nunca cambia, así que apréndelas enteras: "on foot", "in other words".'
