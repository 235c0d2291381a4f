# Model-written.
again:
  this_week: >-
    Esto ha vuelto a salir: {{ title }}. Ya van
    {% if count == 2 %}dos veces{% else %}{{ count }} {{ plural(count, one="vez", other="veces") }}{% endif %} esta semana.
  back: "Vimos esto por última vez el {{ short_date(day) }}: {{ title }}."
  example: |
    Aquí tienes otro ejemplo:
    ✗ {{ wrong }}
    ✓ {{ right }}
  own: |
    Compáralo con lo que escribiste el {{ short_date(day) }}:
    ✗ {{ before }}
    ✓ {{ after }}
progress: '★ ¡Vas mejorando! Antes te costaba y ahora está bien: {{ title }}.'
followed: '★ Bien, usaste la corrección en una oración nueva: {{ title }}.'
dispute:
  which: ¿Cuál estaba bien tal como lo escribiste?
  error: >-
    Gracias. He quitado "{{ words }}" de tu historial y de tus prácticas, y no volveré a marcarlo. Si estás en una
    clase, tu profe puede revisarlo.
  hint: Gracias. No volveré a darte esa pista sobre "{{ words }}". Si estás en una clase, tu profe puede revisarlo.
  noted: Gracias. No volveré a marcarlo.
  already: Ya lo tenía anotado.
  overruled: Tu profe lo ha revisado y está de acuerdo con la corrección. Pregúntale si no te queda claro.
dictionary:
  offer: '"{{ word }}" a mi diccionario'
  added: "He añadido a tu diccionario: {{ words | join(', ') }}. Nunca corrijo la ortografía de las palabras que hay en él."
  removed: "He quitado de tu diccionario: {{ words | join(', ') }}."
  not_listed: Eso no está en tu diccionario. Puedes verlo con /dictionary.
  not_a_word: No he cambiado nada, porque "{{ word }}" no es una palabra de hasta {{ limit }} letras.
  full: Tu diccionario admite {{ figure(limit) }} palabras. En /dictionary verás cómo quitar algunas.
  title: Tu diccionario ({{ figure(count) }})
  empty: |
    Tu diccionario está vacío. Añade nombres y palabras especiales, y no corregiré su ortografía. Por ejemplo:

    /dictionary onigiri
  footer: |
    Nunca corrijo la ortografía de estas palabras ni de las de /mywords.
    Para añadir una: /dictionary onigiri
    Para quitar una, tócala o envía: /dictionary remove onigiri
hints:
  ask: >-
    ¿Puedes corregir {{ plural(count, one="la parte", other="las partes") }} entre [corchetes]? Envíame tu nueva versión.
  again: >-
    {% if mended %}Bien, corregiste {{ mended }} de {{ total }}. Inténtalo una vez más.{% else %}Todavía no. Inténtalo una vez más.{% endif %}
  solved: "✓ ¡Sí! {{ plural(total, one='Lo corregiste', other='Los corregiste todos') }} por tu cuenta."
  answer: >-
    {% if mended %}Corregiste {{ mended }} de {{ total }}. Esta es la respuesta.{% else %}Buen intento. Esta es la respuesta.{% endif %}
  new: En tu nueva versión
  show: Ver la respuesta
history:
  title: "{% if pages > 1 %}Tus correcciones, página {{ page }} de {{ pages }}{% else %}Tus correcciones{% endif %}"
  empty: Aún no tienes correcciones. ¡Envíame una oración en inglés!
  day: "{% if days_ago == 0 %}Hoy{% elif days_ago == 1 %}Ayer{% else %}{{ short_date(day) }}{% endif %}"
  newer: ‹ Más recientes
  older: Anteriores ›
stats:
  title: Tu inglés hasta ahora
  empty: Aún no hay nada que contar. ¡Envíame una oración en inglés!
  written: >-
    Has escrito {{ figure(words) }} {{ plural(words, one="palabra", other="palabras") }}
    en {{ figure(messages) }} {{ plural(messages, one="mensaje", other="mensajes") }}.
  found: >-
    {% if not errors %}No encontré errores. ¡Sigue escribiendo!
    {%- else %}Encontré {{ figure(errors) }} {{ plural(errors, one="error", other="errores") }}.
    {%- if clean %} {{ figure(clean) }} {{ plural(clean, one="mensaje no tenía", other="mensajes no tenían") }} ninguno.{% endif %}{% endif %}
  rate: "Errores por cada 100 palabras: {{ figure(rate) }}."
  streak: '🔥 Tu racha: {{ figure(days) }} {{ plural(days, one="día", other="días seguidos") }} escribiendo o practicando.'
  improved: Lo que has mejorado
  fewer: "• Errores por cada 100 palabras: bajaron de {{ figure(earlier) }} a {{ figure(later) }}"
  rarer: '• {{ title }}: de {{ earlier }} {{ plural(earlier, one="error", other="errores") }} a {{ later }}'
  now_right: "• {{ title }}: lo has usado bien desde tu último error"
  too_early: Aún es pronto para saber qué has mejorado. Escribe un poco más y podré comparar.
  steady: Todavía no veo una mejora clara. Lleva su tiempo, así que sigue adelante.
  kinds: Tus errores más frecuentes
  kind: "{{ number }}. {{ kind }}: {{ figure(count) }} ({{ percent }} %)"
  next: Lo próximo que practicar
  point: '• {{ title }}: {{ count }} {{ plural(count, one="error reciente", other="errores recientes") }}'
  tip: "Consejo: {{ tip }}"
chart:
  trend: Errores por 100 palabras, por semana
  week: "{{ short_date(day) }}"
  rate: "{{ figure(rate) }}"
  small_sample: "menos de {{ words }} palabras: cifra aproximada"
  description: "Gráfico de tus errores por cada 100 palabras, por semana. {{ weeks | join('; ') }}."
