# Model-written.
other: les autres erreurs
words:
  spelling: l'orthographe de « {{ words }} »
  no-preposition: >-
    {{ words }} (sans préposition)
  extra: quand omettre « {{ words }} »
  word: quand employer « {{ words }} »
agreement:
  third-person-s: le -s de la 3e personne (she works)
  plural-subject: le verbe après un pluriel (they work)
  i-and-you: le verbe après « I » et « you »
  be: is/are et was/were
  there-is: there is / there are
  long-subject: le verbe après un sujet long
  joined-subjects: le verbe après des sujets avec « and »
  everyone: everyone is, each has
  people: people are, children are
  uncountable-subject: le verbe après un indénombrable
  activity-subject: le verbe après un sujet en -ing
  subject-and-verb: l'accord du verbe avec son sujet
article:
  a-an: a / an
  singular-countable: « a » devant un dénombrable singulier
  job: « a » devant un métier
  not-yet-known: « a » pour une chose nouvelle
  a-not-one: a / one
  amount: a lot of, a few, a little
  rate: twice a week, once a day
  superlative: « the » avec les superlatifs (the best)
  the-more: the more …, the more …
  first-same-only: the first, the same, the only
  only-one: « the » pour une chose unique (the sun)
  name-with-the: les noms propres avec « the »
  instrument: « the » avec les instruments
  group-of-people: « the » pour un groupe (the young)
  part-of-group: some of the, most of the
  defined-by-phrase: « the » quand on précise lequel
  mentioned-before: « the » pour une chose déjà citée
  everyday-place: « the » avec les lieux du quotidien
  known-thing: « the » pour une chose connue
  general-plural: pas de « the » pour une généralité
  a-with-plural: pas de « a » avec un pluriel
  a-with-uncountable: pas de « a » avec un indénombrable
  adjective-alone: pas de « a » devant un adjectif seul
  two-determiners: pas d'article avec « my » ou « this »
  name: les noms propres sans « the »
  meal-sport-subject: repas, sports et matières sans article
  institution: at school, in bed (sans article)
  by-transport: by bus, by train (sans article)
  numbered: pas de « the » avec un numéro (room 12)
  last-next: last week, next year (sans article)
  most: most / the most
  set-phrase: les articles dans les expressions figées
  usual: les autres emplois des articles
capitalisation:
  sentence-start: la majuscule en début de phrase
  pronoun-i: la majuscule à « I »
  day-or-month: la majuscule aux jours et aux mois
  nationality: la majuscule aux langues et aux nationalités
  name: la majuscule aux noms propres
  abbreviation: les majuscules des sigles (USA)
  needless: la minuscule aux mots ordinaires
collocation:
  verb: les verbes qui vont avec un nom
  adjective: les adjectifs qui vont avec un nom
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
  sound-alike: les mots qui se prononcent pareil
  look-alike: les mots qui se ressemblent
noun-number:
  irregular-plural: les pluriels irréguliers (children)
  after-number: le pluriel après un nombre
  after-many: le pluriel après « many » et « some »
  one-of: le pluriel après « one of »
  general-plural: le pluriel pour une généralité
  more-than-one: le -s du pluriel
  always-plural: les noms toujours au pluriel (jeans)
  uncountable: les indénombrables (advice)
  after-one: le singulier après « a » et « one »
  each-every: le singulier après « each » et « every »
  only-one: le singulier pour une seule chose
  noun-before-noun: pas de -s à un nom devant un autre
  adjective: pas de -s aux adjectifs
  number-word: pas de -s aux nombres (two hundred)
  hundreds-of: hundreds of, thousands of
  this-these: this / these, that / those
  much-many: much / many
  other-another: other / another
  all-every: all / every
  set-phrase: singulier ou pluriel dans les expressions figées
preposition:
  time: in / on / at pour le temps
  for-how-long: for / since
  by-until: by / until
  place: in / on / at pour le lieu
  by-agent: « by » après un passif
  after-word: les mots qui ont leur préposition
  direct-object: les verbes sans préposition
  none-before-home: go home, go abroad (sans « to »)
  none-before-time: next week, every day (sans préposition)
  two-words: les prépositions en deux mots (instead of)
  because-of: because / because of
  look-like: look / look like
  most-of: most / most of
  set-phrase: les prépositions dans les expressions figées
  needless: les prépositions en trop
  usual: les autres emplois des prépositions
pronoun:
  subject-form: les pronoms sujets (I, he, they)
  object-form: les pronoms compléments (me, him, them)
  possessive: my, your, their
  mine-yours: my / mine, your / yours
  say-whose: « my » avec la famille et le corps
  reflexive: myself, yourself, themselves
  needless-reflexive: les verbes sans « myself »
  he-she: he / she, his / her
  it-they: it / they
  who-which: who / which
  what-after-noun: « that » après un nom, pas « what »
  what-clause: « what » pour « ce qui, ce que »
  which-after-comma: « which » et « who » après une virgule
  whose: « whose » pour le possesseur
  where: « where » après un lieu
  missing-relative: relier avec « who » et « that »
  others: other / others
  one: one / ones
  each-other: each other
  usual: les autres emplois des pronoms
punctuation:
  final-stop: le point final
  question-mark: le point d'interrogation
  contraction: l'apostrophe des contractions (don't)
  possessive-apostrophe: l'apostrophe de possession (Ana's)
  needless-apostrophe: pas d'apostrophe au pluriel
  mark: les virgules et les autres signes
sentence-structure:
  missing-word: les mots manquants
  extra-word: les mots en trop
  missing-subject: un sujet pour chaque verbe
  missing-object: les verbes qui demandent un COD
  missing-be: « be » devant un adjectif ou un nom
  missing-link: relier avec « and » et « or »
  there-is: « there is » pour « il y a »
  doubled-subject: le sujet, une seule fois
  doubled-object: le COD, une seule fois
  two-conjunctions: un seul mot de liaison (although, but)
  question-do: « do » dans les questions
  negative-do: « do » dans les négations
  double-negative: not … anything
  needless-not: pas de « not » avec « never » ou « nobody »
  not-no: not / no
  no-before-noun: « no » devant un nom
  question-tag: les question tags (isn't it?)
spelling:
  word: l'orthographe des mots courants
  ie-or-ei: ie / ei
  double-letter: les lettres doubles
  double-before-ending: les lettres doubles devant -ed et -ing
  y-to-i: « y » qui devient « i » (studied)
  drop-e: pas de « e » devant -ing (making)
  es-ending: la terminaison -es (watches)
  ly-ending: la terminaison -ly (really)
  ful-ending: la terminaison -ful (useful)
  silent-letter: les lettres muettes
  l-or-r: l / r
  one-word: les mots attachés (homework)
  two-words: les mots séparés (a lot)
  hyphen: le trait d'union
  doubled-word: les mots tapés deux fois
tense:
  past-time-word: le prétérit avec « yesterday » et « ago »
  story-in-past: garder un récit au passé
  reported-speech: le discours indirect
  past: le prétérit
  past-not-perfect: le prétérit pour un moment terminé
  past-simple: le prétérit simple pour une action complète
  past-progressive: le prétérit en -ing (was doing)
  past-perfect: le past perfect (had done)
  since-for: le present perfect avec « since » et « for »
  present-perfect: le present perfect (have done)
  happening-now: le présent en -ing (am doing)
  habit: le présent simple pour les habitudes
  present-simple: le présent simple pour les faits
  present: le présent pour ce qui est vrai maintenant
  stative-verb: les verbes sans -ing (know, want)
  future: « will » pour le futur
  if-when-present: le présent après « if » et « when »
  unreal-if: if I had …, I would …
  unreal-past: if I had known …, I would have …
  wish: le prétérit après « wish »
  perfect-progressive: have been doing
  had-to: must / had to
  modal-in-past: should have done, must have done
verb-form:
  irregular: les verbes irréguliers (went, bought)
  after-modal: la base verbale après « can » et « must »
  after-do: la base verbale après « do » et « did »
  after-to: la base verbale après « to »
  perfect-participle: le participe passé après « have »
  passive-participle: le participe passé au passif
  progressive-ing: -ing après « am », « is » et « are »
  progressive-be: « be » devant -ing
  missing-have: « have » devant un participe passé
  perfect-with-have: le perfect avec « have », pas « be »
  passive: le passif (was built)
  active: actif ou passif
  never-passive: les verbes sans passif (happen)
  needless-be: pas de « be » devant un verbe simple (I agree)
  be-born: was born
  after-preposition: -ing après une préposition
  preposition-and-ing: une préposition et -ing, pas « to »
  to-as-preposition: -ing après « look forward to » et « be used to »
  ing-after-verb: -ing après « enjoy » et « finish »
  ing-or-to: like doing, like to do
  ing-or-to-meaning: stop doing / stop to do
  go-ing: go shopping, go swimming
  spend-time-ing: spend time doing
  ing-as-subject: -ing comme sujet
  ing-as-noun: -ing pour une activité
  ing-clause: -ing pour une action ajoutée
  see-someone-doing: see someone doing
  ing-form: les autres emplois de -ing
  describing-participle: les participes qui décrivent un nom
  past-participle: le participe passé (have it repaired)
  past-not-participle: saw / seen, did / done
  main-verb: un verbe principal conjugué
  command: la base verbale dans les demandes
  parallel: des verbes de même forme dans une liste
  to-after-verb: « to » après « want » et « decide »
  to-after-adjective: « to » après un adjectif (easy to use)
  to-after-noun: « to » après un nom (time to go)
  to-after-question-word: how to, what to
  purpose: « to » pour le but
  infinitive: les autres emplois de « to » avec un verbe
  make-let: make someone do, let someone do
  two-modals: will be able to, will have to
  do-with-modal: pas de « do » avec « can » et « must »
  modal-meaning: can, should, would, might
  usual: les autres formes du verbe
word-choice:
  usual-wording: le mot habituel
  word-partner: les mots qui vont ensemble
  age-with-be: l'âge avec « be » (I am ten)
  be-with-adjective: « be » avec un adjectif (I am hungry)
  any-in-negative: some / any
  than: « than » dans les comparaisons
  as-as: as … as
  once-twice: once, twice
  must-not: must not / don't have to
  yet: yet / already
  much-with-adjective: too / too much
word-form:
  adverb: les adverbes (slowly, well)
  adjective: la forme de l'adjectif (successful)
  noun: la forme du nom (kindness)
  verb: les verbes et leurs noms (choose, choice)
  ed-or-ing: bored / boring
  ed-adjective: les adjectifs en -ed (tired)
  needless-possessive: les noms sans 's (bus stop)
  short-adjective: -er et -est pour les mots courts
  long-adjective: « more » et « most » avec les mots longs
  irregular-comparative: better, best, worse, worst
  double-comparative: pas de « more » avec -er
  comparative: les comparatifs (taller than)
  superlative: les superlatifs (the tallest)
  ordinal: first, second, third
word-order:
  question: l'ordre des mots dans les questions
  indirect-question: l'ordre des mots dans les questions indirectes
  inversion: l'ordre des mots après « never » et « not only »
  adverb: la place de « always » et « often »
  adjective-before-noun: l'adjectif devant le nom
  verb-and-object: le COD juste après le verbe
  subject-first: le sujet devant le verbe
  enough: la place de « enough »
  not-to: not to do
  and-i: my friend and I
  pronoun-before-particle: pick it up, turn it off
  usual: l'ordre habituel des mots
construction:
  suggest-that: suggest that …
  want-someone-to: want someone to …
  explain-to-someone: explain something to someone
  how-what: how / what
  very-with-verb: very / really
