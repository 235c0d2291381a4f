# Model-written.
buttons:
  practise: Practicar
  skip: Saltar
  stop: Parar
  back: Volver a la pregunta
  more: Practicar más
  topic: Escribir algo
  another_topic: Otro tema
  pause: Pausar la práctica
  resume: Reanudar la práctica
  hours: Elegir la hora
  time: Mi zona horaria
heading: "Pregunta {{ number }} de {{ total }} · {{ kind }}"
no_word: (nada)
ask:
  quiz: "{% if own %}Esta oración es tuya. {% endif %}Elige lo que va en el espacio."
  gap: "{% if own %}Esta oración es tuya. {% endif %}Escribe lo que va en el espacio."
  maybe_no_word: Si no hace falta ninguna palabra, envía "-".
  fix: "{% if own %}Esta oración es tuya. {% endif %}Busca el error y escribe la oración correcta."
  write: Escribe tu propia oración con "{{ phrase }}".
verdict:
  right: ✓ ¡Correcto!
  also_right: "✓ Sí, eso también vale. Yo pensaba en esto:"
  nearly: "✓ Lo principal está bien. Solo fíjate en esto:"
  wrong: "✗ No del todo. Es así:"
  unsure: "Tengo dudas con tu respuesta, así que no la contaré. Yo pensaba en esto:"
  skipped: "No pasa nada. Esta es la respuesta:"
written:
  right: ✓ ¡Buena oración! No encontré errores.
  nearly: '✓ Usaste bien "{{ phrase }}". Solo fíjate en esto:'
  wrong: "✗ No del todo. Es así:"
  skipped: No pasa nada. Nos saltamos esta.
  too_short: Escribe una oración completa, con "{{ phrase }}" y algunas palabras tuyas.
withdrawn: Me dijiste que esta oración estaba bien, así que no la contaré.
already_done: Esa pregunta ya está cerrada.
waiting:
  write: Revisé esto como un texto normal. Para la práctica aún falta una oración con "{{ phrase }}".
  other: Revisé esto como un texto normal. Tu pregunta de práctica sigue pendiente.
summary:
  finished: >-
    Terminamos: {{ right }} {{ plural(right, one="acierto", other="aciertos") }} de {{ total }}.{% if right == total %} ¡Muy bien!{% endif %}
  stopped: 'Lo dejamos aquí: {{ right }} {{ plural(right, one="acierto", other="aciertos") }} de {{ total }}.'
  nothing: Eso es todo por ahora. Envía /practice cuando quieras.
  missed: |-
    Volveremos a ver:
    {%- for title in titles %}
    • {{ title }}
    {%- endfor %}
daily:
  greeting:
    usual: "La práctica de hoy: {{ total }} {{ plural(total, one='pregunta corta', other='preguntas cortas') }}."
    less_often: ¿Una semana ocupada? No pasa nada. Te escribiré menos hasta que respondas a una práctica.
    last: Por ahora dejaré de enviarte la práctica diaria. Para recibirla de nuevo, responde a esta o envía /resume.
  "on": >-
    Hora de tu práctica diaria: {{ time }}.
    {% if days <= 0 %}La próxima es hoy.{% elif days == 1 %}La próxima es mañana.
    {%- else %}La próxima es el {{ short_date(day) }}.{% endif %}
  "off": Tu práctica diaria está desactivada. Elige una hora para activarla.
  paused: Tu práctica diaria está en pausa. Envía /resume cuando quieras retomarla.
  which_hour: ¿A qué hora quieres tu práctica diaria?
zone:
  is: "Tu zona horaria es {{ zone }}. Hora actual: {{ time }}."
  set: >-
    Tu zona horaria ahora es {{ zone }}. Hora actual: {{ time }}. Si donde vives la hora cambia en otras fechas, envía
    /time y tu capital en inglés, como /time London.
  ask: ¿Qué hora es donde estás? Tócala o escríbela, como 14:30 o 2:30 pm. También vale una zona, como Europe/Madrid.
  unknown: No entendí esa hora. Toca la tuya abajo o escríbela, como 14:30 o 2:30 pm.
topic:
  task: Escribe dos o tres oraciones en inglés sobre esto y las revisaré.
  watch: "Presta atención a esto: {{ title }}."
notes:
  take-photo: 'Se dice "take a photo", no con "make" ni con "do".'
  make-decision: 'Se dice "make a decision". En inglés británico también existe "take a decision".'
  take-medicine: 'Se dice "take medicine", sea una pastilla o un jarabe.'
  have-dream: 'Se dice "have a dream", tanto si es al dormir como si es un deseo.'
  ask-question: '"Hacer una pregunta" es "ask a question", sin "make" ni "do".'
  pay-attention: '"Prestar atención a algo" es "pay attention to something".'
  take-exam: '"Take an exam" es hacer un examen; "pass" es aprobarlo.'
  catch-cold: '"Resfriarse" es "catch a cold".'
  gain-experience: 'Con "experience" se usa "gain" o "get", no "make" ni "win".'
  draw-conclusion: '"Sacar una conclusión" es "draw a conclusion" o "reach a conclusion".'
  meet-deadline: '"Cumplir el plazo" es "meet the deadline".'
  pose-threat: '"Suponer una amenaza" es "pose a threat".'
  heavy-rain: 'La lluvia fuerte es "heavy rain". El viento, en cambio, es "strong".'
  heavy-traffic: 'Cuando hay mucho tráfico, se dice "heavy traffic".'
  strong-coffee: 'Un café o un té cargado es "strong". Lo contrario es "weak".'
  such-was: '"Such was …" es una forma culta de decir "era tan grande", como "tal era…".'
  arrive-at-decision: '"Arrive at" también va con "a decision", "an answer" y "a conclusion".'
  because-of: '"Because of" va delante de un sustantivo, y "because", delante de un sujeto y un verbo.'
  list-comma: Pon coma entre los elementos de una lista.
  however-comma: 'Cuando "however" abre la oración y significa "sin embargo", lleva coma detrás.'
  extra-information: La información adicional va entre comas.
  no-comma-after-subject: No pongas coma entre el sujeto y su verbo, aunque el sujeto sea largo.
  because: '"Because" se escribe b-e-c-a-u-s-e: "be" y luego "cause".'
  beautiful: '"Beautiful" empieza por b-e-a-u y termina con una sola "l".'
  people: '"People" lleva una "o" que no se pronuncia: p-e-o-p-l-e.'
  definitely: '"Definitely" lleva "finite" en medio y ninguna "a".'
  separate: '"Separate" lleva "par" en medio, como "separar": se-par-ate.'
  environment: '"Environment" lleva una "n" antes de "ment": environ-ment.'
  government: '"Government" es "govern" más "ment", así que conserva la "n".'
  pronunciation: '"Pronounce" lleva "ou", pero "pronunciation", solo "u".'
  if-only: 'Después de "if only", "had" con participio sirve para lamentar algo del pasado.'
  had-better: '"Had better" funciona como "should": el verbo siguiente va sin "to" y sin terminación.'
