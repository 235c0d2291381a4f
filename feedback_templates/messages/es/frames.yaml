# Model-written.
missing:
  message: >-
    Falta una preposición. Aquí "{{ (head ~ ' ' ~ particle) | trim }}" necesita "{{ right }}" para unirse a "{{ object
    }}".
  why: >-
    Algunas palabras no admiten un sustantivo justo detrás. Los une una preposición, aunque en español no haga falta.
    Apréndelas juntas: "{{ (head ~ ' ' ~ particle) | trim }} {{ right }}".
needless:
  message: >-
    Aquí sobra "{{ wrong }}". "{{ (head ~ ' ' ~ particle) | trim | capitalize }}" va con "{{ object }}" sin nada en
    medio.
  why: >-
    Muchos verbos ingleses van directamente con el sustantivo, aunque en español lleven preposición. Con este
    significado, "{{ (head ~ ' ' ~ particle) | trim }}" es uno de ellos.
wrong:
  message: >-
    {% if form == "infinitive" %}Después de "{{ head }}", usa "{{ right }}" y la forma en -ing, no "to" y un verbo.{%
    else %}Para unir "{{ (head ~ ' ' ~ particle) | trim }}" con "{{ object }}" se usa "{{ right }}", no "{{ wrong }}".{%
    endif %}
  why: >-
    Una preposición del español puede equivaler a varias del inglés, así que traducirla suele fallar. Depende de las
    palabras que la rodean: apréndelas juntas.
evidence: >-
  {% if native_pattern %}En nuestra colección de textos en inglés, "{{ native_pattern }}" aparece {{ native_right }} {{
  plural(native_right, one="vez", other="veces") }}. {% if wrong %}Con "{{ wrong }}"{% else %}Sin "{{ right }}"{% endif
  %}, {% if native_wrong == "0" %}no aparece nunca{% else %}aparece {{ native_wrong }} {{ plural(native_wrong,
  one="vez", other="veces") }}{% endif %}.{% endif %}
