# Model-written.
usual-wording:
  message: 'Aquí se suele escribir "{{ right }}", no "{{ wrong }}": "{{ phrase }}".'
  why: 'Aquí no puedo darte una regla. Así se escribe en inglés: aprende la expresión completa.'
word-partner:
  message: 'Con "{{ noun }}", aquí se dice "{{ right }}", no "{{ wrong }}": "{{ phrase }}".'
  why: >-
    Algunas palabras van juntas sin que haya una regla: "take a photo", "catch a cold", "strong tea". Apréndelas en
    pareja.
age-with-be:
  message: 'En inglés, la edad se dice con "be", no con "have". Usa "{{ right }}".'
  why: 'Di "She is ten" o "She is ten years old", y pregunta "How old are you?".'
be-with-adjective:
  message: '"{{ adjective }}" es un adjetivo, así que va con "be": "{{ right }}", no "{{ wrong }}".'
  why: >-
    Usa "be" con los adjetivos, también al preguntar y al negar: "I am thirsty", "Are you sure?", "He isn't late".
any-in-negative:
  message: 'En una oración negativa, usa "{{ right }}", no "{{ wrong }}".'
  why: >-
    Después de "not", "some" cambia a "any" y "too", a "either": "I don't need any help", "I can't swim either".
than:
  message: 'Después del comparativo "{{ word }}", usa "than", no "{{ wrong }}".'
  why: '"Than" introduce la segunda parte de la comparación: "older than me", "more useful than a map".'
as-as:
  message: 'Para decir que dos cosas son iguales, usa "as": "{{ phrase }}".'
  why: 'Se dice "as fast as" y "the same as". "Than" marca una diferencia: "faster than".'
once-twice:
  message: 'En lugar de "{{ wrong }}", se suele decir "{{ right }}".'
  why: 'Las veces se cuentan así: "once", "twice", "three times", "four times".'
must-not:
  message: '"Must not" prohíbe algo. Si simplemente no hace falta, usa "{{ right }}".'
  why: >-
    Compara "You must not park here" (está prohibido) con "You don't have to pay" (es gratis).
yet:
  message: 'Para algo que todavía no ha pasado, usa "yet", no "already".'
  why: >-
    Compara "I have already eaten" (ya) con "I haven't eaten yet" (todavía no).
much-with-adjective:
  message: '"{{ word }}" va justo antes del adjetivo o del adverbio, sin "much": "{{ phrase }}".'
  why: 'Usa "much" con un sustantivo o después de un verbo: "too much salt", "I like it so much". Pero di "too salty".'
