# Model-written.
menu:
  practice: Practica tus puntos débiles
  topic: Recibe un tema para escribir
  analyse: Descubre por qué falla una oración
  settings: Práctica diaria, nivel y corrección
  language: Cambia el idioma de las explicaciones
  privacy: Qué guardo sobre ti
  words: Revisar mis palabras
  word: Consulta una palabra o una expresión
  collocate: Mira con qué se combina una palabra
  mywords: Tu lista de palabras
  add: Añade o cambia una palabra de tu lista
  remove: Quita una palabra de tu lista
  level: Tu nivel de inglés
  history: Tus correcciones anteriores
  stats: Tu progreso y tu racha
  class: Tus clases y tareas
  join: Únete a una clase con su código
  help: Cómo usar Akapen
unknown_command: No conozco ese comando. En /help están los que conozco.
private_only: Eso es privado. Pídemelo en un chat a solas.
apology: Lo siento, algo ha fallado por mi parte. ¡No es por tu inglés! Inténtalo de nuevo en un momento.
no_errors:
  correct: ✓ Parece correcto. ¡Muy bien!
  only_slips: ✓ La gramática parece correcta. ¡Muy bien!
  only_hints: ✓ No encontré errores claros.
  limited: No encontré errores, pero mi modelo de lenguaje no está disponible y solo puedo buscar algunos tipos.
reply:
  hint: Pista
  limited: Mi modelo de lenguaje no está disponible, así que puede haber otros errores que no veo.
buttons:
  why: ¿Por qué?
  more: Ver {{ count }} más
  right: Estaba bien
  analyse: Buscar el problema
  unavailable: Este botón es del mensaje de otra persona, o el mensaje ha cambiado.
cannot_check:
  not_english: Eso no me parece inglés. Intenta decirlo en inglés y te ayudaré con los errores.
  no_words: Ahí no veo palabras que revisar. Envíame una oración en inglés.
  too_long: Es demasiado largo para un mensaje. Envíalo en partes de hasta {{ figure(limit) }} caracteres.
  sticker: ¡Buen sticker! ¿Puedes decirlo con una oración en inglés? Así podré revisarla.
  voice: No puedo escuchar audios. Escribe lo que dijiste y lo revisaré.
  photo: No puedo ver imágenes. Descríbela en inglés y revisaré tus oraciones.
  document: Aquí no puedo abrir archivos. Pega el texto en un mensaje y lo revisaré.
  other: Solo puedo revisar texto. Envíame una oración en inglés.
check:
  line: Línea {{ number }}
  summary: >-
    {% if not words %}No hay texto que revisar.
    {%- else %}{{ errors }} {{ plural(errors, one="error", other="errores") }}
    {%- if hints %} y {{ hints }} {{ plural(hints, one="pista", other="pistas") }}{% endif %}
    en {{ words }} {{ plural(words, one="palabra", other="palabras") }}.{% endif %}
  limited: El modelo de lenguaje no está disponible, así que solo se buscan algunos tipos de error.
