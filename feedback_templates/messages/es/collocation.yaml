# Model-written.
verb:
  message: >-
    Con "{{ noun }}", el verbo habitual aquí es "{{ right }}", no "{{ wrong }}".{% if others %} Si quieres decir otra
    cosa, prueba con: {{ others }}.{% endif %}
  why: >-
    Muchos sustantivos ingleses tienen sus propios verbos. Otro verbo puede significar casi lo mismo y aun así sonar
    mal.{% if same_translation %} En español, una misma palabra puede significar "{{ wrong }}" y "{{ right }}", por eso
    es fácil confundirlas.{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} En {{ million_words }} {{
    plural(million_words, one="millón", other="millones") }} de palabras de textos en inglés, "{{ right }}" aparece con
    este sustantivo {{ right_count }} {{ plural(right_count, one="vez", other="veces") }}, y "{{ wrong }}", {% if
    wrong_count == "0" %}ninguna{% else %}solo {{ wrong_count }} {{ plural(wrong_count, one="vez", other="veces") }}{%
    endif %}.{% else %} En esta oración, "{{ right }}" encaja mejor con las demás palabras.{% endif %} Aprende las dos
    palabras juntas: {{ right }} + {{ noun }}.
adjective:
  message: >-
    Con "{{ noun }}", el adjetivo habitual aquí es "{{ right }}", no "{{ wrong }}".{% if others %} Si quieres decir otra
    cosa, prueba con: {{ others }}.{% endif %}
  why: >-
    Muchos sustantivos ingleses tienen sus propios adjetivos. Se dice "heavy rain", pero "strong wind".{% if
    same_translation %} En español, una misma palabra puede significar "{{ wrong }}" y "{{ right }}", por eso es fácil
    confundirlas.{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} En {{ million_words }} {{
    plural(million_words, one="millón", other="millones") }} de palabras de textos en inglés, "{{ right }}" aparece con
    este sustantivo {{ right_count }} {{ plural(right_count, one="vez", other="veces") }}, y "{{ wrong }}", {% if
    wrong_count == "0" %}ninguna{% else %}solo {{ wrong_count }} {{ plural(wrong_count, one="vez", other="veces") }}{%
    endif %}.{% else %} En esta oración, "{{ right }}" encaja mejor con las demás palabras.{% endif %} Aprende las dos
    palabras juntas: {{ right }} {{ noun }}.
