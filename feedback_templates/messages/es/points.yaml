# Model-written.
other: otros errores
words:
  spelling: la ortografía de "{{ words }}"
  no-preposition: '{{ words }} (sin preposición)'
  extra: cuándo omitir "{{ words }}"
  word: cuándo usar "{{ words }}"
agreement:
  third-person-s: la -s de tercera persona (she works)
  plural-subject: el verbo tras un plural (they work)
  i-and-you: el verbo tras "I" y "you"
  be: is/are y was/were
  there-is: there is / there are
  long-subject: el verbo tras un sujeto largo
  joined-subjects: el verbo tras sujetos con "and"
  everyone: everyone is, each has
  people: people are, children are
  uncountable-subject: el verbo tras un incontable
  activity-subject: el verbo tras un sujeto en -ing
  subject-and-verb: la concordancia de sujeto y verbo
article:
  a-an: a / an
  singular-countable: '"a" ante un contable en singular'
  job: '"a" ante una profesión'
  not-yet-known: '"a" para algo nuevo'
  a-not-one: a / one
  amount: a lot of, a few, a little
  rate: twice a week, once a day
  superlative: '"the" con superlativos (the best)'
  the-more: the more …, the more …
  first-same-only: the first, the same, the only
  only-one: '"the" para algo único (the sun)'
  name-with-the: nombres propios con "the"
  instrument: '"the" con instrumentos'
  group-of-people: '"the" para grupos (the young)'
  part-of-group: some of the, most of the
  defined-by-phrase: '"the" cuando dices cuál es'
  mentioned-before: '"the" para lo ya mencionado'
  everyday-place: '"the" con lugares cotidianos'
  known-thing: '"the" para algo conocido'
  general-plural: sin "the" al hablar en general
  a-with-plural: plurales sin "a"
  a-with-uncountable: incontables sin "a"
  adjective-alone: sin "a" ante un adjetivo solo
  two-determiners: sin artículo con "my" o "this"
  name: nombres propios sin "the"
  meal-sport-subject: comidas, deportes y asignaturas sin artículo
  institution: at school, in bed (sin artículo)
  by-transport: by bus, by train (sin artículo)
  numbered: sin "the" ante algo numerado (room 12)
  last-next: last week, next year (sin artículo)
  most: most / the most
  set-phrase: artículos en expresiones fijas
  usual: otros usos de los artículos
capitalisation:
  sentence-start: la mayúscula al empezar la oración
  pronoun-i: '"I" con mayúscula'
  day-or-month: mayúsculas en días y meses
  nationality: mayúsculas en idiomas y nacionalidades
  name: mayúsculas en nombres propios
  abbreviation: mayúsculas en siglas (USA)
  needless: minúsculas en palabras comunes
collocation:
  verb: verbos que van con un sustantivo
  adjective: adjetivos que van con un sustantivo
confused-word:
  its: its / it's
  your: your / you're
  there-their: there / their / they're
  whose: whose / who's
  were-where: were / where / we're
  then-than: then / than
  to-too: to / too / two
  everyday: everyday / every day
  quite-quiet: quite / quiet
  weather-whether: weather / whether
  advice-advise: advice / advise
  hard-hardly: hard / hardly
  most-almost: most / almost
  so-such: so / such
  ago-before: ago / before
  during-while: during / while
  despite-although: despite / although
  too-very: too / very
  fun-funny: fun / funny
  job-work: job / work
  could-of: could have, should have
  lose-loose: lose / loose
  affect-effect: affect / effect
  say-tell: say / tell
  make-do: make / do
  lend-borrow: lend / borrow
  learn-teach: learn / teach
  rise-raise: rise / raise
  remember-remind: remember / remind
  miss-lose: miss / lose
  hear-listen: hear / listen
  see-watch: see / look / watch
  win-earn: win / earn
  ever-never: ever / never
  lie-lay: lie / lay
  sound-alike: palabras que suenan igual
  look-alike: palabras que se parecen
noun-number:
  irregular-plural: plurales irregulares (children)
  after-number: el plural tras un número
  after-many: el plural tras "many" y "some"
  one-of: el plural tras "one of"
  general-plural: el plural al hablar en general
  more-than-one: la -s del plural
  always-plural: sustantivos siempre en plural (jeans)
  uncountable: sustantivos incontables (advice)
  after-one: el singular tras "a" y "one"
  each-every: el singular tras "each" y "every"
  only-one: el singular para una sola cosa
  noun-before-noun: sin -s en un sustantivo ante otro
  adjective: adjetivos sin -s
  number-word: números sin -s (two hundred)
  hundreds-of: hundreds of, thousands of
  this-these: this / these, that / those
  much-many: much / many
  other-another: other / another
  all-every: all / every
  set-phrase: singular o plural en expresiones fijas
preposition:
  time: in / on / at para el tiempo
  for-how-long: for / since
  by-until: by / until
  place: in / on / at para lugares
  by-agent: '"by" tras una pasiva'
  after-word: palabras con su propia preposición
  direct-object: verbos sin preposición
  none-before-home: go home, go abroad (sin "to")
  none-before-time: next week, every day (sin preposición)
  two-words: preposiciones de dos palabras (instead of)
  because-of: because / because of
  look-like: look / look like
  most-of: most / most of
  set-phrase: preposiciones en expresiones fijas
  needless: preposiciones que sobran
  usual: otros usos de las preposiciones
pronoun:
  subject-form: pronombres de sujeto (I, he, they)
  object-form: pronombres de objeto (me, him, them)
  possessive: my, your, their
  mine-yours: my / mine, your / yours
  say-whose: '"my" con la familia y el cuerpo'
  reflexive: myself, yourself, themselves
  needless-reflexive: verbos sin "myself"
  he-she: he / she, his / her
  it-they: it / they
  who-which: who / which
  what-after-noun: '"that" tras un sustantivo, no "what"'
  what-clause: '"what" para "lo que"'
  which-after-comma: '"which" y "who" tras una coma'
  whose: '"whose" para el poseedor'
  where: '"where" tras un lugar'
  missing-relative: unir con "who" y "that"
  others: other / others
  one: one / ones
  each-other: each other
  usual: otros usos de los pronombres
punctuation:
  final-stop: el punto final
  question-mark: el signo de interrogación
  contraction: el apóstrofo en contracciones (don't)
  possessive-apostrophe: el apóstrofo de posesión (Ana's)
  needless-apostrophe: plurales sin apóstrofo
  mark: comas y otros signos
sentence-structure:
  missing-word: palabras que faltan
  extra-word: palabras que sobran
  missing-subject: un sujeto para cada verbo
  missing-object: verbos que necesitan objeto
  missing-be: '"be" ante un adjetivo o un sustantivo'
  missing-link: unir con "and" y "or"
  there-is: '"there is" para decir "hay"'
  doubled-subject: el sujeto, una sola vez
  doubled-object: el objeto, una sola vez
  two-conjunctions: un solo enlace (although, but)
  question-do: '"do" en preguntas'
  negative-do: '"do" en negaciones'
  double-negative: not … anything
  needless-not: sin "not" con "never" o "nobody"
  not-no: not / no
  no-before-noun: '"no" ante un sustantivo'
  question-tag: coletillas interrogativas (isn't it?)
spelling:
  word: la ortografía de palabras frecuentes
  ie-or-ei: ie / ei
  double-letter: letras dobles
  double-before-ending: letras dobles ante -ed e -ing
  y-to-i: de "y" a "i" (studied)
  drop-e: sin "e" ante -ing (making)
  es-ending: la terminación -es (watches)
  ly-ending: la terminación -ly (really)
  ful-ending: la terminación -ful (useful)
  silent-letter: letras mudas
  l-or-r: l / r
  one-word: palabras que se escriben juntas (homework)
  two-words: palabras que se escriben separadas (a lot)
  hyphen: guiones
  doubled-word: palabras repetidas
tense:
  past-time-word: el pasado con "yesterday" y "ago"
  story-in-past: mantener un relato en pasado
  reported-speech: el estilo indirecto
  past: el pasado
  past-not-perfect: el pasado simple para un momento terminado
  past-simple: el pasado simple para una acción completa
  past-progressive: el pasado continuo (was doing)
  past-perfect: el pasado perfecto (had done)
  since-for: el presente perfecto con "since" y "for"
  present-perfect: el presente perfecto (have done)
  happening-now: el presente continuo (am doing)
  habit: el presente simple para costumbres
  present-simple: el presente simple para hechos
  present: el presente para lo que es cierto ahora
  stative-verb: verbos sin -ing (know, want)
  future: '"will" para el futuro'
  if-when-present: el presente tras "if" y "when"
  unreal-if: if I had …, I would …
  unreal-past: if I had known …, I would have …
  wish: el pasado tras "wish"
  perfect-progressive: have been doing
  had-to: must / had to
  modal-in-past: should have done, must have done
verb-form:
  irregular: verbos irregulares (went, bought)
  after-modal: la forma base tras "can" y "must"
  after-do: la forma base tras "do" y "did"
  after-to: la forma base tras "to"
  perfect-participle: el participio tras "have"
  passive-participle: el participio en la pasiva
  progressive-ing: -ing tras "am", "is" y "are"
  progressive-be: '"be" ante -ing'
  missing-have: '"have" ante un participio'
  perfect-with-have: el perfecto con "have", no con "be"
  passive: la pasiva (was built)
  active: activa o pasiva
  never-passive: verbos sin pasiva (happen)
  needless-be: sin "be" ante un verbo simple (I agree)
  be-born: was born
  after-preposition: -ing tras una preposición
  preposition-and-ing: preposición con -ing, no "to"
  to-as-preposition: -ing tras "look forward to" y "be used to"
  ing-after-verb: -ing tras "enjoy" y "finish"
  ing-or-to: like doing, like to do
  ing-or-to-meaning: stop doing / stop to do
  go-ing: go shopping, go swimming
  spend-time-ing: spend time doing
  ing-as-subject: -ing como sujeto
  ing-as-noun: -ing para una actividad
  ing-clause: -ing para una acción añadida
  see-someone-doing: see someone doing
  ing-form: otros usos de -ing
  describing-participle: participios que describen un sustantivo
  past-participle: el participio (have it repaired)
  past-not-participle: saw / seen, did / done
  main-verb: un verbo principal conjugado
  command: la forma base en peticiones
  parallel: verbos con la misma forma en una lista
  to-after-verb: '"to" tras "want" y "decide"'
  to-after-adjective: '"to" tras un adjetivo (easy to use)'
  to-after-noun: '"to" tras un sustantivo (time to go)'
  to-after-question-word: how to, what to
  purpose: '"to" para la finalidad'
  infinitive: otros usos de "to" con un verbo
  make-let: make someone do, let someone do
  two-modals: will be able to, will have to
  do-with-modal: sin "do" con "can" y "must"
  modal-meaning: can, should, would, might
  usual: otras formas del verbo
word-choice:
  usual-wording: la palabra habitual
  word-partner: palabras que van juntas
  age-with-be: la edad con "be" (I am ten)
  be-with-adjective: '"be" con adjetivos (I am hungry)'
  any-in-negative: some / any
  than: '"than" en comparaciones'
  as-as: as … as
  once-twice: once, twice
  must-not: must not / don't have to
  yet: yet / already
  much-with-adjective: too / too much
word-form:
  adverb: adverbios (slowly, well)
  adjective: la forma del adjetivo (successful)
  noun: la forma del sustantivo (kindness)
  verb: verbos y sus sustantivos (choose, choice)
  ed-or-ing: bored / boring
  ed-adjective: adjetivos en -ed (tired)
  needless-possessive: sustantivos sin 's (bus stop)
  short-adjective: -er y -est en palabras cortas
  long-adjective: '"more" y "most" con palabras largas'
  irregular-comparative: better, best, worse, worst
  double-comparative: sin "more" con -er
  comparative: comparativos (taller than)
  superlative: superlativos (the tallest)
  ordinal: first, second, third
word-order:
  question: el orden en las preguntas
  indirect-question: el orden en las preguntas indirectas
  inversion: el orden tras "never" y "not only"
  adverb: el lugar de "always" y "often"
  adjective-before-noun: el adjetivo antes del sustantivo
  verb-and-object: el objeto justo después del verbo
  subject-first: el sujeto antes del verbo
  enough: el lugar de "enough"
  not-to: not to do
  and-i: my friend and I
  pronoun-before-particle: pick it up, turn it off
  usual: el orden habitual de las palabras
construction:
  suggest-that: suggest that …
  want-someone-to: want someone to …
  explain-to-someone: explain something to someone
  how-what: how / what
  very-with-verb: very / really
