# Model-written.
word:
  message: >-
    {% set how = slip | default("") -%} Se escribe "{{ right }}"{% if how == "swapped" %}, con "{{ letters }}", no "{{
    written }}".{% elif how == "changed" %}, con "{{ letters }}" donde pusiste "{{ written }}".{% elif how == "missing"
    %}. Te faltó "{{ letters }}".{% elif how == "extra" %}. Te sobra "{{ written }}".{% else %}, no "{{ wrong }}".{%
    endif %}
  why: >-
    Muchas palabras inglesas no se escriben como suenan. Mira la palabra "{{ right }}", tápala, escríbela y compruébala.
ie-or-ei:
  message: >-
    "{{ right }}" se escribe con {% if letters == "cei" %}"ei" después de la "c"{% else %}"{{ letters }}"{% endif %}.
  why: >-
    Cuando suena como una "i" larga, escribe "ie", salvo después de "c": "piece" y "field", pero "ceiling". Aprende las
    demás una por una: "their", "weird", "foreign", "friend".
double-letter:
  message: >-
    "{{ right }}" lleva {% if double %}doble "{{ double }}"{% endif %}{% if double and single %}, pero {% endif %}{% if
    single %}una sola "{{ single }}" donde pusiste dos{% endif %}.
  why: >-
    En inglés las letras dobles no se oyen, así que hay que aprenderlas con la vista. Ojo con "address", "tomorrow" y
    "until".
double-before-ending:
  message: '"{{ base }}" duplica su última letra ante -{{ ending }}: "{{ right }}".'
  why: >-
    Tras una sola vocal corta y tónica, la consonante final se duplica: "sit, sitting", "hot, hotter", "prefer,
    preferred". Si no es tónica, normalmente no: "open, opened".
y-to-i:
  message: 'La "y" de "{{ base }}" cambia a "i" ante esta terminación: "{{ right }}".'
  why: 'Tras una consonante, la "y" pasa a "i": "city, cities", "try, tried". Tras una vocal se queda: "play, played".'
drop-e:
  message: '"{{ base }}" pierde la "e" final ante -ing: "{{ right }}".'
  why: 'La "e" muda desaparece ante -ing: "write, writing", "come, coming". La "e" doble se queda: "see, seeing".'
es-ending:
  message: '"{{ base }}" lleva -es, no solo -s: "{{ right }}".'
  why: >-
    Añade -es después de s, x, sh y ch: "buses", "boxes", "washes". También en algunas palabras terminadas en "o":
    "goes", "tomatoes".
ly-ending:
  message: 'Escribe la palabra "{{ base }}" completa y añade -ly: "{{ right }}".'
  why: 'La palabra base no suele cambiar: "final, finally", "safe, safely". Una excepción es "true, truly".'
ful-ending:
  message: 'La terminación -ful lleva una sola "l": "{{ right }}".'
  why: >-
    La palabra "full" lleva dos, pero la terminación, solo una: "careful", "helpful". Con -ly vuelven a ser dos:
    "carefully".
silent-letter:
  message: '"{{ right }}" lleva una "{{ letters }}" muda: se escribe, pero no se pronuncia.'
  why: >-
    Muchas palabras conservan una letra que dejó de pronunciarse hace siglos, como la "k" de "knee" y la "b" de "lamb".
l-or-r:
  message: '"{{ right }}" lleva "{{ letters }}" donde pusiste "{{ written }}".'
  why: 'La "l" y la "r" son sonidos distintos y pueden cambiar la palabra, como en "light" y "right".'
one-word:
  message: '"{{ right }}" es una sola palabra.'
  why: 'Algunas palabras se han unido en una sola, como "myself", "something", "without" y "weekend".'
two-words:
  message: '"{{ right }}" se escribe separado.'
  why: >-
    Algunas expresiones suenan como una palabra, pero se escriben separadas: "a lot", "in fact", "of course", "each
    other".
hyphen:
  message: 'Escribe "{{ right }}" con guion (-).'
  why: 'El guion une palabras que funcionan como una sola: "a part-time job", "a ten-minute walk", "twenty-five".'
doubled-word:
  message: 'Escribiste "{{ wrong }}" dos veces. Con una basta.'
  why: 'Es fácil repetir sin querer las palabras cortas. Leer en voz alta te ayuda a notarlo.'
