# Model-written.
# Each note is shown whenever its rule fires, so it must hold for every case of the rule.
agreement:
  people: >-
    En español, sustantivos como "la gente" y "la policía" son singulares ("la gente es"), y es fácil pasar ese singular
    al inglés.
  there-is: 'En español, "hay" sirve igual para uno que para varios, pero el inglés los distingue.'
article:
  job: 'En español decimos "soy estudiante", sin artículo, y por eso es fácil olvidarlo en inglés.'
  general-plural: 'El español usa artículo al generalizar ("me gustan los perros"), pero ese "los" no se traduce.'
  general-uncountable: 'El español usa artículo al generalizar ("la vida es bella"), pero ese "la" no se traduce.'
  last-next: 'En español decimos "la semana pasada" y "el año que viene", pero ese artículo no se traduce.'
  most: '"La mayoría de" lleva artículo en español, y de ahí sale el "the" que sobra.'
  meal-sport-subject: >-
    En español estos nombres suelen llevar artículo ("el desayuno", "el fútbol", "las matemáticas"), y es fácil pasarlo
    al inglés.
  a-not-one: 'En español, "un" y "una" son a la vez artículo y número, pero el inglés tiene una palabra para cada uso.'
article-context:
  general: 'El español usa artículo al generalizar ("me gusta la música"), pero ese artículo no se traduce.'
capitalisation:
  pronoun-i: 'En español "yo" va en minúscula, así que es fácil olvidarlo.'
  day-or-month: 'En español van en minúscula ("lunes", "julio"), así que es fácil olvidarlo.'
  nationality: 'En español van en minúscula ("inglés", "mexicana"), así que es fácil olvidarlo.'
confused-word:
  make-do: 'Los dos suelen traducirse por "hacer", así que el español no te ayuda a elegir.'
  say-tell: 'Los dos pueden traducirse por "decir", por eso se confunden.'
  miss-lose: 'En español usamos "perder" para las dos cosas: "perder el tren" y "perder las llaves".'
  win-earn: 'En español usamos "ganar" para las dos cosas: "ganar un sueldo" y "ganar un partido".'
  remember-remind: 'En español "recordar" sirve para las dos cosas: "lo recuerdo" y "recuérdamelo".'
  job-work: 'Las dos palabras se traducen por "trabajo", por eso se confunden.'
  fun-funny: 'En español "divertido" puede significar las dos cosas, por eso se confunden.'
  so-such: 'El español usa "tan" en los dos casos: "tan bonito" y "un día tan bonito".'
noun-number:
  adjective: 'En español el adjetivo concuerda con el sustantivo ("casas blancas"), y es fácil pasar esa -s al inglés.'
  other-another: '"Otro" y "otros" son una misma palabra en español, pero el inglés usa dos distintas.'
preposition:
  by-agent: 'El "por" de la pasiva ("escrito por Ana") no se traduce por "for" ni por "from".'
  best-in: 'En español decimos "el mejor de la clase", pero ese "de" no se traduce por "of".'
pronoun:
  say-whose: 'En español suele bastar el artículo ("me lavo las manos") donde el inglés pide un posesivo.'
  he-she: 'El español no marca el género en "su" ni en "le", pero el inglés te obliga a elegir.'
  who-which: 'En español "que" sirve para personas y para cosas, por eso es fácil confundirse.'
  each-other: 'En español, "se miran" puede ser "a sí mismos" o "el uno al otro", pero el inglés lo distingue.'
sentence-structure:
  missing-subject: 'En español podemos omitir el sujeto ("llueve", "es tarde"), y esa costumbre se cuela en el inglés.'
  question-do: 'En español preguntamos sin auxiliar ("¿vives aquí?"), por eso es fácil olvidarlo.'
  negative-do: 'En español basta con poner "no" ante el verbo, por eso es fácil olvidar el auxiliar.'
  double-negative: >-
    En español es correcto negar dos veces ("no vi a nadie"), pero eso no se traduce palabra por palabra.
  not-no: 'Nuestro "no" se reparte en inglés entre dos palabras, "no" y "not".'
tense:
  since-for: 'El español puede usar el presente ("vivo aquí desde 2020") donde el inglés necesita "have" o "has".'
verb-form:
  after-preposition: >-
    En español, tras una preposición va el infinitivo ("sin mirar"), y por eso la forma en -ing nos suena rara.
  ing-as-subject: >-
    En español el sujeto sería un infinitivo ("nadar es sano"), y por eso la forma en -ing nos suena rara.
  purpose: '"Para" con un infinitivo ("vine para ayudar") no se traduce por "for".'
  be-born: '"Nacer" es un solo verbo en español ("nací"), pero en inglés son dos palabras.'
word-choice:
  age-with-be: 'En español "tenemos" años, pero esa expresión no se traduce palabra por palabra.'
word-form:
  ed-or-ing: >-
    El español marca a veces esta diferencia con el verbo: "estoy aburrido" es "bored" y "soy aburrido" es "boring".
word-order:
  adjective-before-noun: >-
    En español el adjetivo suele ir detrás ("una casa grande"), así que hay que invertir el orden.
  subject-first: 'El español permite poner el sujeto detrás ("llegó el tren"), pero ese orden no se puede copiar.'
frame:
  depend-on: 'En español decimos "depender de" y "confiar en", pero aquí ni "de" es "of" ni "en" es "in".'
  married-to: 'En español decimos "casado con" y "comprometido con", pero ese "con" no se traduce por "with".'
  marry: 'En español decimos "casarse con", pero ese "con" no se traduce.'
  dream-about: 'En español decimos "soñar con", pero ese "con" no se traduce por "with".'
  think-about: 'En español decimos "pensar en", pero ese "en" no se traduce por "in" ni por "on".'
  in-love-with: 'En español decimos "enamorarse de", pero ese "de" no se traduce por "of".'
  count-on: 'En español decimos "contar con alguien", pero ese "con" no se traduce por "with".'
  consist-of: 'Piensa en "constar de", no en "consistir en".'
  listen-to: 'En español decimos "escuchar música", sin preposición, por eso es fácil olvidarla.'
  wait-for: 'En español decimos "esperar el tren" o "esperar a alguien", sin nada que recuerde a "for".'
  look-for: '"Buscar" no necesita preposición ("busco mis llaves"), por eso es fácil olvidarla en inglés.'
  ask-for: '"Pedir" no necesita preposición ("pedir ayuda"), por eso es fácil olvidarla en inglés.'
  arrive-in: 'En español decimos "llegar a", pero esa "a" no se traduce por "to".'
  arrive-at: 'En español decimos "llegar a", pero esa "a" no se traduce por "to".'
  enter-place: 'En español decimos "entrar en" o "entrar a", pero esa preposición no se traduce.'
  go-home: 'En español decimos "ir a casa", pero esa "a" no se traduce.'
  call-someone: 'En español ponemos "a" ante la persona ("llamar a Ana"), pero esa "a" no se traduce.'
  help-someone: 'En español ponemos "a" ante la persona ("ayudar a Ana"), pero esa "a" no se traduce.'
  attend: 'En español decimos "asistir a" y "unirse a", pero esa "a" no se traduce.'
  near: 'En español decimos "cerca de", pero ese "de" no se traduce.'
  same-as: 'En español decimos "el mismo que", pero ese "que" no se traduce por "that" ni por "than".'
  for-not-during: 'En español "durante" sirve también para la duración ("durante tres horas"), pero "during" no.'
  spend-on: 'En español decimos "gastar en", pero ese "en" no se traduce por "in".'
  responsible-for: 'En español decimos "responsable de", pero ese "de" no se traduce por "of".'
  be-from: 'Nuestro "de" puede ser "of" o "from", y en "soy de Lima" indica origen.'
