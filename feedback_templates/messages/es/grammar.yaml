# Model-written.
predicative-adjective:
  message: '"{{ wrong | capitalize }}" no puede ir delante de un sustantivo. Ahí usa "{{ right }}".'
  why: >-
    Algunos adjetivos, como "alive", "asleep" y "afraid", solo van después de un verbo como "be": "The fish is alive",
    pero "a live fish". "The cat is asleep", pero "a sleeping cat".
no-parse:
  message: >-
    {% if trouble == "add-verb" %}No entiendo esta oración. ¿Falta un verbo cerca de "{{ words }}"?
    {%- elif trouble == "split" %}No entiendo esta oración. ¿Empieza otra cerca de "{{ words }}"?
    {%- elif trouble == "swap" %}No entiendo esta oración. Revisa el orden de las palabras cerca de "{{ words }}".
    {%- elif trouble == "delete" %}No entiendo esta oración. ¿Sobra una palabra cerca de "{{ words }}"?
    {%- else %}No entiendo esta oración. El problema puede estar cerca de "{{ words }}".{% endif %}
  why: >-
    Una oración necesita un sujeto y luego un verbo principal: "My sister lives in Lima". Un segundo verbo pide un
    enlace, como "and", "who" o "to". Mi gramática tiene lagunas, así que quizá tu oración esté bien. Envía /analyse y
    la vemos juntos.
missing-verb:
  message: Parece que aquí falta un verbo. ¿Querías decir "{{ right }}"?
  why: >-
    En inglés, toda oración tiene verbo. Si no hay acción, es una forma de "be": "My room is small", "They are at home".
    Envía /analyse y vemos juntos tu oración.
missing-link:
  message: A estas palabras les falta un enlace. ¿Querías poner "{{ right }}" aquí?
  why: >-
    Las palabras pequeñas unen la oración: "a friend who lives here", "I want to go", "we ate and left". Envía /analyse
    y vemos juntos tu oración.
second-verb:
  message: Esta oración ya tiene verbo principal, así que "{{ wrong }}" no encaja. ¿Querías decir "{{ right }}"?
  why: >-
    Cada sujeto tiene un verbo principal. Cualquier otro verbo necesita un enlace u otra forma: "The man who sits there
    is my uncle", "The man sitting there is my uncle". Envía /analyse y vemos juntos tu oración.
extra-word:
  message: Esta oración funciona sin "{{ wrong }}". ¿Sobra esa palabra?
  why: >-
    Si cambias una oración mientras la escribes, puede quedar una palabra de la idea anterior. Busca el sujeto y su
    verbo principal, y revisa el resto. Envía /analyse y vemos juntos tu oración.
word-order:
  message: Estas palabras parecen estar desordenadas. ¿Querías decir "{{ right }}"?
  why: >-
    El inglés sigue un orden fijo: sujeto, verbo y luego lo demás. "Ana reads books at night." Envía /analyse y vemos
    juntos tu oración.
run-on:
  message: Parecen dos oraciones. Termina la primera después de "{{ wrong }}".
  why: >-
    Entre dos oraciones hace falta un punto o una palabra como "and", "but" o "because": "It was late. We left", "It was
    late, so we left". Envía /analyse y vemos juntos tu oración.
