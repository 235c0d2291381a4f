# Model-written.
meanings: |
  {% for word, gloss in words %}• {{ word }}: {{ gloss }}
  {% endfor %}
check:
  button: Revisar mis palabras
  intro: ¿Estas palabras significan lo que quieres decir?
  nothing: Aquí no veo palabras fáciles de confundir en tu nivel.
  no_text: Envíame primero una oración o ponla después del comando. Por ejemplo, /words We had ice cream for desert.
  more: >-
    …y {{ count }} {{ plural(count, one="palabra", other="palabras") }} más. Envía un texto más corto para ver el resto.
  unglossed: "Palabras más difíciles, para buscar en un diccionario: {{ words | join(', ') }}."
  footer: Tu nivel es {{ level }}. Usa /level para ver más o menos palabras.
similar: No confundir con
word:
  usage: Pon una palabra o una expresión después del comando. Por ejemplo, /word abide by
  unknown: 'No tengo el significado de "{{ word }}". Puedes añadirlo tú, así: /add {{ word }}:su significado'
  not_a_word: Puedo buscar una palabra o una expresión corta en inglés. Por ejemplo, /word abide by
  level: "Nivel: {{ level }}"
  own: Esta entrada es tuya.
own:
  add_usage: |
    Añade una palabra a tu lista y "Revisar mis palabras" siempre la señalará. Escribe la palabra, dos puntos y su significado:

    /add convene:to meet

    También puedes indicar con qué palabra la confundes:

    /add desert:dry land;U;dessert:sweet food

    Para cambiar una entrada, añádela otra vez. /mywords muestra tu lista.
  saved: "{% if changed %}Entrada cambiada: {{ record }}{% else %}Entrada añadida: {{ record }}{% endif %}"
  bad_line: "No he guardado nada. {% if line %}Mira la línea {{ line }}. {% endif %}{{ fault }}"
  full: Tu lista admite {{ figure(limit) }} {{ plural(limit, one="palabra", other="palabras") }}. Usa /remove para hacer espacio.
  remove_usage: Pon la palabra después del comando. Por ejemplo, /remove convene
  removed: He quitado "{{ word }}" de tu lista.
  not_listed: Esa palabra no está en tu lista. Puedes ver la lista con /mywords.
  title: Tus palabras ({{ count }})
  empty: "Tu lista está vacía. Añade una palabra así: /add convene:to meet"
  footer: Para cambiar una entrada, añádela otra vez con /add. Para quitarla, usa /remove y la palabra.
faults:
  no_colon: Pon dos puntos entre la palabra y su significado, como en convene:to meet
  bad_headword: Antes de los dos puntos debe ir una palabra o expresión en inglés, de hasta {{ headword }} {{ plural(headword, one="letra", other="letras") }}.
  no_gloss: Falta el significado después de los dos puntos.
  long_gloss: Un significado puede tener hasta {{ gloss }} {{ plural(gloss, one="carácter", other="caracteres") }}.
  many_similar: Una entrada puede tener hasta {{ similar }} {{ plural(similar, one="palabra parecida", other="palabras parecidas") }}.
level:
  ask: |
    Tu nivel es {{ level }}. De él dependen tus prácticas, tus temas y las palabras que te explico.

    A1 y A2: principiante
    B1 y B2: intermedio
    C1 y C2: avanzado
  set: Ahora tu nivel es {{ level }}.
  unknown: Elige A1, A2, B1, B2, C1 o C2. Por ejemplo, /level B1
collocate:
  usage: Pon una palabra después del comando y te mostraré con cuáles se combina. Por ejemplo, /collocate decision
  title: Palabras que van con "{{ word }}"
  verbs: Verbos que van delante
  adjectives: Adjetivos que van delante
  nouns: Sustantivos que van detrás
  unknown: No tengo suficientes ejemplos de "{{ word }}". Prueba con un sustantivo, verbo o adjetivo frecuente, como "decision".
