# Model-written.
title: Akapen, tu tutor de inglés
name: Akapen
tagline: Tu tutor de inglés
welcome:
  heading: |
    Escribe en inglés.
    Yo pongo el lápiz rojo.
  text: Corrijo tus oraciones, te explico cada error y recuerdo lo que necesitas practicar.
  try: Prueba una oración
menu:
  label: Comandos
  start: Empezar
  practice: Practicar
  topic: Tema
  stats: Progreso
  history: Historial
  settings: Ajustes
  help: Ayuda
invitation:
  heading: Te han invitado a una clase
  text: Ahora verás su nombre y lo que puede ver su profe. Después decides si te unes.
  open: Abrir la invitación
quiz:
  right: la respuesta correcta
  wrong: tu respuesta, que es incorrecta
download: Guardar {{ name }}
conversation: Conversación
you: "Tú:"
tutor: "Akapen:"
checking: Revisando…
form:
  label: Tu mensaje en inglés
  placeholder: Escribe una oración en inglés…
  send: Enviar
  keys: Intro envía. Mayús + Intro empieza otra línea.
problems:
  offline: No pude conectar con el tutor. Revisa tu conexión e inténtalo de nuevo.
  cross_site: Esta solicitud venía de otro sitio web, así que se rechazó.
  bad_request: No pude leer esa solicitud. Recarga la página e inténtalo de nuevo.
  unavailable: Ahora no tengo acceso a mis datos y no pude hacerlo. Inténtalo de nuevo en un minuto.
  crowded: Acaba de llegar demasiada gente nueva desde tu red. Inténtalo de nuevo en unos minutos.
  no_file: Ese archivo ya no está aquí. Pídemelo otra vez en el chat.
