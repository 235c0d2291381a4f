# Model-written.
preposition:
  name: 'Preposición'
  tip: 'Aprende cada palabra junto con su preposición, como "listen to", "wait for" y "afraid of".'
article:
  name: 'Artículo'
  tip: >-
    Ante un sustantivo, pregúntate: "¿Mi lector sabe cuál es?". Si lo sabe, usa "the". Si no, un contable en singular
    necesita "a" o "an".
collocation:
  name: 'Palabras que van juntas'
  tip: 'Aprende las palabras en pareja, como "make a mistake", "do homework" y "heavy rain".'
confused-word:
  name: 'Palabra confundida'
  tip: 'Si confundes dos palabras, escribe un ejemplo con cada una y guárdalos juntos.'
agreement:
  name: 'Concordancia'
  tip: 'Busca el sujeto de cada verbo. En presente, "he", "she" e "it" piden un verbo con -s.'
tense:
  name: 'Tiempo verbal'
  tip: 'Busca palabras como "yesterday", "since" y "now". Te ayudan a elegir el tiempo verbal.'
verb-form:
  name: 'Forma del verbo'
  tip: 'La palabra anterior suele decidir la forma del verbo: "can go", "want to go", "enjoy going", "have gone".'
noun-number:
  name: 'Singular o plural'
  tip: >-
    Pregúntate si el sustantivo se puede contar en inglés. Se dice "two books", pero "some advice" y "some information".
pronoun:
  name: 'Pronombre'
  tip: 'Revisa a qué sustantivo sustituye cada pronombre, y si es sujeto ("she") u objeto ("her").'
word-form:
  name: 'Forma de la palabra'
  tip: 'Aprende las palabras por familias, como "success", "succeed", "successful" y "successfully".'
word-choice:
  name: 'Elección de palabras'
  tip: 'Antes de usar una palabra nueva, lee sus ejemplos en un diccionario para estudiantes.'
word-order:
  name: 'Orden de las palabras'
  tip: 'El orden habitual es sujeto, verbo, objeto, lugar y tiempo: "I met her at school yesterday".'
sentence-structure:
  name: 'Estructura de la oración'
  tip: 'Revisa que cada oración tenga sujeto y verbo. Dos oraciones cortas suelen ser más claras que una larga.'
spelling:
  name: 'Ortografía'
  tip: 'Haz una lista de las palabras que escribes mal. Mira una, tápala, escríbela y compruébala.'
punctuation:
  name: 'Puntuación'
  tip: 'Lee tu oración en voz alta. Una pausa larga suele pedir un punto; una corta, quizá una coma.'
capitalisation:
  name: 'Mayúscula'
  tip: 'Usa mayúscula en "I" y en nombres propios, países, idiomas, días y meses.'
