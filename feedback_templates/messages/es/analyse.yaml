# Model-written.
nothing_yet: 'Envía /analyse y una oración, así: /analyse My brother very tall.'
stale: Ese botón es de un paso anterior. Usa los más recientes o envía /analyse para empezar de nuevo.
goodbye: Buen trabajo. Escríbeme en inglés cuando quieras.
invitation: Escribe un comando o "help". Para salir, "quit".
help: |-
  Subject 1 2 – indica qué son las palabras 1 a 2. También NP, VP, PP, Clause, Object, Gerund…
  B, o B 4 11 – muestra los fragmentos analizables más largos
  keep 2 – conserva el fragmento 2
  F The number is the same – da el esqueleto y mira qué modificador lo rompe
  MR PP -> P Gerund – añade una regla, solo para esta oración
  G NP 3 5 – fuerza a las palabras 3 a 5 a ser un NP
  ED R 13 into – sustituye la palabra 13
  ED I 3 is – inserta una palabra antes de la 3
  ED D 4 – borra la palabra 4
  fix – aplica el cambio que propuse
  show – muestra las palabras numeradas y el árbol
  reset – olvida los nodos y las reglas indicados
  quit – termina
parses: >-
  {% if typed %}La oración se puede analizar y no tiene errores.{% else %}Esta oración está bien construida. Puedo leerla entera.{% endif %}
has_errors: >-
  {% if typed %}La oración se puede analizar, con {{ count }} {{ plural(count, one="error", other="errores") }}.
  {%- elif count == 1 %}Puedo leer toda la oración, pero hay que cambiar una cosa.
  {%- else %}Puedo leer toda la oración, pero hay que cambiar {{ count }} cosas.{% endif %}
no_fix_known: 'Estas palabras no encajan entre sí: "{{ words }}".'
mended: 'Con este cambio: {{ sentence }}'
fails: >-
  {% if typed %}La oración no se puede analizar. El problema puede estar en
  {% if first == last %}la palabra {{ first }}{% else %}las palabras {{ first }}-{{ last }}{% endif %}: "{{ words }}".
  {%- else %}No logro leer esto como una oración. El problema puede estar cerca de "{{ words }}".{% endif %}
  {%- if trouble == "add-verb" %} Quizá falte un verbo.
  {%- elif trouble == "delete" %} Quizá sobre una palabra.
  {%- elif trouble == "swap" %} Quizá las palabras estén desordenadas.{% endif %}
no_main_clause: >-
  {% if typed %}La oración no se puede analizar. {% endif %}Esto es solo una parte de una oración. Vale como respuesta
  corta. Al escribir, añade la parte principal: "I stayed at home because I was tired."
gave_up: Esta oración tiene demasiadas lecturas posibles para mí. Prueba con una parte.
two_sentences: |-
  Aquí puedo leer dos oraciones:
  - {{ one }}
  - {{ other }}
  {% if typed %}Escribe B y conserva la que querías decir.{% else %}¿Cuál querías decir?{% endif %}
left_over: 'Estas palabras quedan sueltas: "{{ words }}". Únelas a tu oración o quítalas.'
two_readings: >-
  {% if typed %}La oración se puede analizar, sin errores, si su sujeto es "{{ odd }}". Pero hay otra lectura más probable.
  Si tu sujeto es "{{ plain }}", escribe: Subject {{ first }} {{ last }}
  {%- else %}Puedo leer esto de dos maneras. ¿Tu sujeto es "{{ plain }}" o "{{ odd }}"?{% endif %}
rule_added: 'Solo para esta oración, he añadido la regla {{ mother }} -> {{ daughters }}.'
mark:
  kept: 'Leo "{{ words }}" como {{ name }}.'
  forced: 'Tomaré "{{ words }}" como {{ name }}, sin mirar dentro.'
  impossible: 'No logro leer "{{ words }}" como {{ name }}, así que el problema puede estar en estas palabras.'
pieces:
  found: 'Estos son los fragmentos más largos que puedo leer:'
  none: No logro leer ningún fragmento de estas palabras.
  piece: >-
    {{ number }}. {{ words }}
    ({{ name }}{% if typed %}, {% if first == last %}palabra {{ first }}{% else %}palabras {{ first }}-{{ last }}{% endif %}{% endif %})
  choose: >-
    {% if typed %}Para conservar uno, escribe "keep" y su número.{% else %}Si alguno es lo que querías decir, consérvalo.{% endif %}
skeleton:
  longest: 'Puedo leer esto: {{ words }}'
  whole: 'Todas las partes encajan en tu esqueleto: {{ words }}'
  breaks: >-
    Esta es la parte que falla{% if typed %} (palabras {{ first }}-{{ last }}){% endif %}: "{{ words }}"
names:
  Subject: el sujeto
  Clause: una oración
  Center: una oración
  Question: una pregunta
  SubClause: una parte que necesita una oración principal
  Relative: palabras que describen un sustantivo
  Doing: palabras que describen un sustantivo
  NP: una persona o una cosa
  VP: un verbo y sus complementos
  Passive: un participio y sus complementos
  Gerund: un verbo en -ing y sus complementos
  Infinitive: '"to" y un verbo'
  PP: una preposición y lo que la sigue
  AdjP: una descripción
  AdvP: palabras que dicen cómo, cuándo o dónde
  P: una preposición
  V: un verbo
  Be: un verbo
  Modal: un verbo auxiliar
  Det: un determinante
  Article: un artículo
  Conj: una palabra de enlace
  Sub: una palabra de enlace
questions:
  meant: ¿Qué quieres mostrarme?
  subject: Toca la primera y la última palabra de tu sujeto, es decir, de quién o de qué habla la oración.
  verb: Toca la primera y la última palabra de lo que dices del sujeto. Empieza por el verbo.
  whole: Toca la primera y la última palabra del nombre o título. Las tomaré como una sola cosa.
  last: Empezaste en "{{ word }}". Ahora toca la última palabra. Si es solo una, tócala otra vez.
  skeleton: >-
    Escribe tu oración otra vez, solo con las palabras principales. Para "The old man next door has two dogs", escribe
    "The man has dogs". Yo buscaré la parte que falla.
  edit: ¿Cómo quieres cambiarla?
  replace: Toca la palabra que quieres cambiar.
  replace_with: Escribe lo que quieres poner en lugar de "{{ word }}".
  insert: Toca la palabra que irá justo después de la nueva.
  insert_with: Escribe la palabra nueva.
  delete: Toca la primera y la última palabra que quieres quitar.
buttons:
  fix: Aplicar el cambio
  first: La primera
  second: La segunda
  both: Las dos
  subject_is: '"{{ words }}"'
  keep: Conservar {{ number }}
  look: Ver "{{ words }}"
  remove: Quitarlo
  remove_rest: Quitarlas
  meant: Lo que quise decir
  subject: Mi sujeto
  verb: Mi verbo y lo demás
  whole: Un nombre o título
  pieces: ¿Qué puedes leer?
  skeleton: Probar versión corta
  edit: Cambiar una palabra
  replace: Sustituir
  insert: Añadir
  delete: Quitar
  end: (el final)
  tree: Ver el árbol
  reset: Empezar de nuevo
  done: Listo
refusals:
  too_long: Es demasiado largo para analizarlo. Dame una sola oración, de hasta {{ words }} palabras y {{ characters }} caracteres.
  no_words: Necesito una oración con palabras en inglés.
  unknown_command: No conozco ese comando. Escribe "help" para verlos todos.
  unknown_node: >-
    No conozco ningún nodo llamado "{{ name }}". Prueba con Sentence, Clause, Subject, Object, NP, VP, PP, AdjP, AdvP,
    Gerund, Infinitive, SubClause, Relative, Noun o Verb.
  no_such_word: No hay palabra {{ number }}. Las palabras van del 1 al {{ length }}.
  backwards: 'Indica antes la primera palabra: {{ last }} {{ first }}.'
  no_such_piece: >-
    {% if count %}Elige un fragmento del 1 al {{ count }}.{% else %}No hay fragmentos para elegir. Escribe B primero.{% endif %}
  no_fix: No tengo ningún cambio que proponer.
  foreign_skeleton: Usa solo palabras de tu oración, en el mismo orden.
  scattered_skeleton: Así quitas palabras en más de {{ limit }} lugares. Deja algunas más.
  broken_skeleton: Tampoco logro leer "{{ skeleton }}", así que el problema puede estar en estas palabras principales.
  no_daughter: No logro leer "{{ words }}" como esa parte de la regla. B muestra lo que puedo leer ahí.
  circular_rule: Esa regla sería circular, así que no puedo añadirla.
  too_many_rules: No puedo añadir más reglas. "reset" las quita todas.
  usage:
    node: 'Indica el nombre de un nodo, su primera palabra y la última: Subject 1 2'
    b: 'Escribe solo B, o añade la primera y la última palabra: B 4 11'
    f: 'Escribe F y las palabras principales de tu oración: F The number is the same'
    mr: 'Indica un nodo y sus partes, por su nombre o por sus palabras: MR PP -> P Gerund, o MR PP 4 4 5 11'
    g: 'Indica el nombre de un nodo, su primera palabra y la última: G NP 3 5'
    ed: 'Para sustituir, insertar o borrar una palabra, escribe: ED R 13 into, o ED I 3 is, o ED D 4'
