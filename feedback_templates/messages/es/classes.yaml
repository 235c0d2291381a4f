# Model-written.
join:
  ask_code: ¿Cuál es el código de tu clase? Lo tiene tu profe. Es algo como K7MQ4-XW9BD.
  unknown: No conozco ese código. Revísalo y vuelve a enviar /join con el código, o pide uno nuevo a tu profe.
  too_many: Demasiados códigos incorrectos. Espera {{ minutes }} min, o abre el enlace o el código QR de tu profe.
  consent: |
    ¿Quieres unirte a la clase "{{ name }}"?

    Si te unes, su profe verá:
    • tu nombre
    • lo que me escribas desde ahora y mis correcciones
    • los resultados de tus prácticas y tus avisos de "Estaba bien"

    No verá nada de lo que escribiste antes. Puedes retirarlo todo cuando quieras con /leave.
  own_class: Esta clase es tuya. Únete para ver lo que ven tus estudiantes. Tus textos contarán en sus estadísticas.
  agree: Sí, acepto unirme
  decline: No, gracias
  done: Te has unido a "{{ name }}". ¡Te damos la bienvenida!
  already: Ya estás en "{{ name }}". Para salir, envía /leave.
  declined: De acuerdo, no te has unido y su profe no ve nada tuyo. Puedes seguir escribiéndome.
  stale: Esta invitación ya no funciona. Pide una nueva a tu profe.
name:
  ask: ¿Cómo te llamas? Escríbelo para que tu profe sepa quién eres.
  saved: ¡Gracias! Tu profe te verá como {{ name }}.
  change: Cambiar mi nombre
  unknown: Estudiante {{ number }}
leave:
  no_class: No estás en ninguna clase. Para unirte a una, envía /join y su código.
  which: ¿De qué clase quieres salir?
  button: Salir de {{ name }}
  done: Has salido de "{{ name }}". Su profe ya no ve tus textos ni tus prácticas. Tú conservas tu historial.
  removed: Tu profe te ha quitado de "{{ name }}" y ya no ve tus textos. Tú conservas tu historial.
  closed: La clase "{{ name }}" se ha cerrado y su profe ya no ve tus textos. Tú conservas tu historial.
  not_in_it: Ya no estás en esa clase.
ask_title: ¿Cómo se llama la clase? Envíame su nombre, como "Clase 2B".
refusals:
  not_listed: Solo los docentes de esta escuela pueden abrir una clase. Si lo eres, pide a quien administra Akapen que añada tu id de Telegram, {{ id }}, a AKAPEN_TEACHERS.
  not_added: Solo los docentes de esta escuela pueden abrir una clase. Si lo eres, pide un enlace de acceso a quien administra Akapen. Se crea con "akapen teacher add".
  no_name: La clase necesita un nombre, como "Clase 2B".
  long_name: Ese nombre es demasiado largo. Usa hasta {{ limit }} caracteres.
  name_taken: Ya tienes una clase con ese nombre.
  too_many: Puedes tener hasta {{ limit }} clases. Borra primero una antigua en el panel.
invitation:
  opened: Tu clase "{{ name }}" ya está abierta. Muestra el código QR a tus estudiantes o envíales un enlace.
  again: Aquí tienes la invitación a "{{ name }}". Muestra el código QR a tus estudiantes o envíales un enlace.
  renewed: La clase "{{ name }}" tiene una invitación nueva. La anterior ya no funciona, pero quienes se unieron siguen en la clase.
  telegram: "Para unirse en Telegram:"
  web: "Para unirse en el chat web:"
  typed: "También pueden enviarme esto:"
  next: Envía /class cuando quieras para ver los errores de la semana y abrir tu panel.
  picture: Código QR para unirse a "{{ name }}"
buttons:
  dashboard: Abrir el panel
  renew: Crear otro código
  invite: Invitar a {{ name }}
overview:
  none: |
    No estás en ninguna clase. Para unirte a una, envía /join y su código.
    {% if may_teach %}
    ¿Eres docente? Abre una clase con /newclass y su nombre.{% endif %}
  link: "Tu panel. Este enlace es solo para ti. Sirve una vez y caduca en {{ minutes }} min:"
  member: Estás en "{{ name }}" como {{ learner }}. Tu profe ve lo que has escrito desde que te uniste. Para salir, envía /leave.
week:
  no_members: Todavía no se ha unido nadie.
  writers: >-
    {{ writers }} de {{ members }} {{ plural(members, one="estudiante", other="estudiantes") }}
    {{ plural(writers, one="escribió", other="escribieron") }} en los últimos 7 días.
  top: "Errores más frecuentes:"
  no_errors: No encontré errores.
  point: '• {{ kind }}: {{ title }} ({{ learners }} {{ plural(learners, one="estudiante", other="estudiantes") }}, {{ errors }} {{ plural(errors, one="error", other="errores") }})'
digest:
  start: Recibirlo cada lunes
  stop: Desactivar el resumen
  started: Cada lunes por la mañana te enviaré los errores más frecuentes de tus clases.
  stopped: El resumen semanal está desactivado. Puedes volver a activarlo desde /class.
  title: Tu resumen semanal
assignment:
  drill: 'Tu profe de "{{ name }}" te ha puesto una práctica corta:'
  writing: 'Tu profe de "{{ name }}" te ha puesto una redacción:'
  begin_drill: Empezar la práctica
  begin_writing: Escribir mi respuesta
  write_now: Escribe tu respuesta en inglés, en un solo mensaje. Yo la corregiré y tu profe la verá.
  hand_in: Entregar esta respuesta
  handed_in: Tu profe ya tiene tu respuesta.
  write_more: Añadir algo más
  gone: Esta tarea ya no existe.
