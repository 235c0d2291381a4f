# Model-written.
start:
  hello: ¡Hola! Soy Akapen, tu tutor de inglés. Escríbeme en inglés cuando quieras y te corregiré y explicaré cada error.
  language: Antes, tres preguntas rápidas. ¿En qué idioma quieres las explicaciones?
  level: |
    ¿Cuál es tu nivel de inglés? Basta con una idea aproximada.

    A1 y A2: principiante
    B1 y B2: intermedio
    C1 y C2: avanzado
  daily: ¿Quieres una práctica corta cada día? Elige una hora.
  hour: "{{ hour }}:00"
  no_drill: No, gracias
  skip: Saltar
  ready: ¡Todo listo!
  ready_daily: ¡Todo listo! Tu práctica llegará a las {{ hour }}:00, hora de {{ zone }}. Si no es tu zona horaria, usa /time.
  back: ¡Hola de nuevo! Con /practice empiezas una práctica corta y con /stats ves cómo vas.
  more: En /settings puedes cambiar cómo funciono, y en /help, ver qué más sé hacer.
  try: "Ahora envíame una oración en inglés. O prueba con esta, que tiene un error:"
language:
  ask: "¿En qué idioma quieres las explicaciones? Ahora: {{ language }}."
  follow: El de mi app
  set: "Desde ahora te explicaré todo en este idioma: {{ language }}."
  following: "Usaré el idioma de tu app. Ahora: {{ language }}."
  unknown: Todavía no hablo ese idioma.
settings:
  title: Tus ajustes
  language: "Idioma: {{ language }}{% if follows_app %} (el de tu app){% endif %}"
  level: "Nivel: {{ level }}"
  daily: "Práctica diaria: {% if not on %}desactivada{% elif paused %}en pausa{% else %}{{ hour }}:00{% endif %}"
  hint_first: |
    Pistas primero: {% if on %}sí{% else %}no{% endif %}
    Con esta opción, te señalo dónde está el error y tú intentas corregirlo antes de ver la respuesta.
  strict: |
    Modo estricto: {% if on %}sí{% else %}no{% endif %}
    Con esta opción, olvidar la mayúscula inicial o el punto final cuenta como error.
  buttons:
    language: Idioma
    level: Nivel
    daily: Práctica diaria
    dictionary: Mi diccionario
    hint_first: "{% if on %}Desactivar pistas{% else %}Activar pistas{% endif %}"
    strict: "{% if on %}Quitar modo estricto{% else %}Activar modo estricto{% endif %}"
    back: ‹ Volver
help:
  group: |
    Mencióname en un mensaje, o responde a uno mío, y corregiré tu inglés. Aquí no contesto a los demás mensajes.

    Con /word y /collocate consultas una palabra. Para tus prácticas, tu historial y tus ajustes, escríbeme en privado.
  intro: Envíame lo que quieras en inglés, desde una oración hasta unos párrafos. Lo corregiré y te explicaré lo más útil.
  practice:
    title: Práctica
    commands: |
      /practice – una práctica corta de tus puntos débiles
      /topic – un tema para escribir
      /analyse – descubre por qué falla una oración
      /daily – tu práctica diaria (/time, /pause, /resume)
  progress:
    title: Progreso
    commands: |
      /stats – tu gráfico, tu racha y lo que has mejorado
      /history – tus correcciones anteriores
  words:
    title: Palabras
    commands: |
      /words – revisa las palabras fáciles de confundir de tu último mensaje
      /word abide by – consulta una palabra o una expresión
      /collocate decision – mira con qué se combina una palabra
      /mywords – tu lista de palabras (/add, /remove)
      /dictionary – palabras cuya ortografía nunca corrijo
  classes:
    title: Clases
    commands: |
      /join – únete a una clase con su código (/leave)
      /class – tus clases
      /newclass – abre una clase, si eres docente
  account:
    title: Ajustes y datos
    commands: |
      /settings – pistas primero, modo estricto y más (/language, /level)
      /privacy – qué guardo sobre ti (/export, /forget)
  caution: Soy un programa y puedo pasar por alto un error o equivocarme. Si crees que es así, toca "Estaba bien" o pregunta a tu profe.
privacy:
  title: Qué guardo sobre ti
  text: |
    • Los textos que me envías para revisar y mis correcciones.
    • Tus prácticas y respuestas, tus listas de palabras, tus ajustes y cada "Estaba bien".
    • Tu ID de usuario de Telegram (no tu teléfono) o, en el chat web, una cookie y nuestra conversación.
    • Tu nombre, solo si te unes a una clase.

    Todo se queda en el equipo donde funciono. Tus textos no van a ningún servicio de IA en la nube. En Telegram, nuestros mensajes también pasan por Telegram.

    Si te unes a una clase, su profe ve tu nombre y, desde ese momento, tus textos, errores y resultados. Con /leave deja de verlos. Los demás estudiantes nunca ven tu historial.

    {% if days %}Borro tus textos al cabo de {{ figure(days) }} {{ plural(days, one="día", other="días") }}.
    {%- else %}Lo guardo hasta que tú lo borres.{% endif %} Las copias de seguridad de la escuela pueden conservar tus datos más tiempo.

    /export – descarga una copia de tus datos
    /forget – bórralo todo
export:
  done: |
    Aquí tienes tus datos, en akapen-data.json.
    {%- if has_deck %}

    akapen-anki.tsv trae tus errores como tarjetas de repaso. En Anki, elige Archivo y luego Importar.{% endif %}
  card: Corrige esta oración.
forget:
  ask: |
    ¿Borro todo lo que tengo sobre ti? Es decir, tus textos, correcciones, prácticas, palabras y ajustes, y tu lugar en cualquier clase. No se puede deshacer.

    Si quieres una copia, usa antes /export.
  teacher: >-
    También {{ plural(count, one="se borrará la clase", other="se borrarán las clases") }} que das, con todas sus tareas
    y reglas: {{ names | join(", ") }}. Tus estudiantes conservan su historial.
  "yes": Sí, borrar todo
  "no": No, conservarlo
  done: He borrado todo lo que tenía sobre ti. Si vuelves a escribirme, empezaremos de cero.
  kept: De acuerdo, no he borrado nada.
  expired: Esa pregunta ya caducó, así que no he borrado nada. Para borrar tus datos, envía /forget otra vez.
