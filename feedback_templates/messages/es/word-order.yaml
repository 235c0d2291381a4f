# Model-written.
question:
  message: 'En una pregunta, "{{ helper }}" va antes del sujeto.'
  why: 'Intercambia el sujeto y el primer auxiliar: "She is late" se convierte en "Why is she late?".'
indirect-question:
  message: >-
    Dentro de una oración más larga, después de "{{ word }}" va el orden normal, con el sujeto primero: "{{ phrase }}".
  why: >-
    Solo la pregunta directa cambia el orden o añade "do": "Where is the bank?", pero "Do you know where the bank is?".
inversion:
  message: 'Aquí "{{ helper }}" va antes del sujeto, como en una pregunta.'
  why: 'Esto pasa al empezar con "never", "only then", "not only" o "so": "Never have I seen it", "So do I".'
adverb:
  message: '"{{ adverb }}" suele ir {{ "antes" if place == "before" else "después" }} de "{{ verb }}".'
  why: >-
    Palabras como "always", "often" y "also" van antes del verbo principal, pero después de "be" y de los auxiliares: "I
    often cook", "She is often late", "We have never met".
adjective-before-noun:
  message: 'El adjetivo va antes del sustantivo: "{{ adjective }} {{ noun }}".'
  why: 'Se dice "a cold day" y "an old friend". Con "something" o "someone" va detrás: "something new".'
verb-and-object:
  message: 'Pon el objeto, "{{ object }}", justo después del verbo "{{ verb }}". Lo demás va detrás.'
  why: 'En inglés no se separa el verbo de su objeto: "She speaks French well", "I met him yesterday".'
subject-first:
  message: 'Si no es una pregunta, el sujeto, "{{ subject }}", va antes del verbo.'
  why: 'En inglés, el orden indica quién hace qué, por eso es fijo: sujeto, verbo y objeto. "Then the bus came".'
enough:
  message: '"Enough" va después de "{{ word }}".'
  why: '"Enough" va detrás de un adjetivo o un adverbio, pero delante de un sustantivo: "warm enough", "enough chairs".'
not-to:
  message: '"Not" suele ir antes de "to".'
  why: 'Se dice "Try not to laugh" y "We decided not to go", sin "do".'
and-i:
  message: 'Nombra primero a los demás y a ti al final: "{{ right }}".'
  why: 'Es una costumbre de cortesía: "Ken and I", "my parents and I".'
pronoun-before-particle:
  message: 'Un pronombre como "{{ pronoun }}" va antes de "{{ particle }}", no después.'
  why: >-
    Un sustantivo puede ir en los dos lugares: "turn off the light" o "turn the light off". Un pronombre, no: "turn it
    off".
usual:
  message: 'Estas palabras van en este orden: "{{ right }}".'
  why: >-
    El orden habitual es sujeto, verbo, objeto, lugar y tiempo: "I met her at school yesterday". Aquí no puedo darte una
    regla más segura.
