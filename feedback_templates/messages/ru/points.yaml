# Model-written.
other: другие ошибки
words:
  spelling: написание «{{ words }}»
  no-preposition: '{{ words }} (без предлога)'
  extra: когда не нужно «{{ words }}»
  word: когда нужно «{{ words }}»
agreement:
  third-person-s: -s в третьем лице (she works)
  plural-subject: глагол после множественного числа (they work)
  i-and-you: глагол после I и you
  be: is/are и was/were
  there-is: there is / there are
  long-subject: глагол после длинного подлежащего
  joined-subjects: глагол после подлежащих с and
  everyone: everyone is, each has
  people: people are, children are
  uncountable-subject: глагол после неисчисляемых существительных
  activity-subject: глагол после подлежащего на -ing
  subject-and-verb: согласование глагола с подлежащим
article:
  a-an: a / an
  singular-countable: a перед одним исчисляемым предметом
  job: a перед профессией
  not-yet-known: a при первом упоминании
  a-not-one: a / one
  amount: a lot of, a few, a little
  rate: twice a week, once a day
  superlative: the с превосходной степенью (the best)
  the-more: the more …, the more …
  first-same-only: the first, the same, the only
  only-one: the с единственным в своём роде (the sun)
  name-with-the: названия с the
  instrument: the с музыкальными инструментами
  group-of-people: the с группами людей (the young)
  part-of-group: some of the, most of the
  defined-by-phrase: the при уточнении, какой именно
  mentioned-before: the при повторном упоминании
  everyday-place: the с привычными местами
  known-thing: the с уже известным
  general-plural: обобщения без the
  a-with-plural: множественное число без a
  a-with-uncountable: неисчисляемые существительные без a
  adjective-alone: одиночное прилагательное без a
  two-determiners: my и this без артикля
  name: имена и названия без the
  meal-sport-subject: приёмы пищи, спорт и школьные предметы без артикля
  institution: at school, in bed (без артикля)
  by-transport: by bus, by train (без артикля)
  numbered: предметы с номером без the (room 12)
  last-next: last week, next year (без артикля)
  most: most / the most
  set-phrase: артикли в устойчивых выражениях
  usual: другие случаи с артиклями
capitalisation:
  sentence-start: заглавная в начале предложения
  pronoun-i: заглавная I
  day-or-month: заглавная в днях недели и месяцах
  nationality: заглавная в языках и национальностях
  name: заглавная в именах и названиях
  abbreviation: заглавные в сокращениях (USA)
  needless: строчная в обычных словах
collocation:
  verb: сочетания глагола с существительным
  adjective: сочетания прилагательного с существительным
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
  sound-alike: слова, которые звучат одинаково
  look-alike: слова, похожие по написанию
noun-number:
  irregular-plural: особые формы множественного числа (children)
  after-number: множественное число после числительных
  after-many: множественное число после many и some
  one-of: множественное число после one of
  general-plural: множественное число в обобщениях
  more-than-one: -s во множественном числе
  always-plural: слова только во множественном числе (jeans)
  uncountable: неисчисляемые существительные (advice)
  after-one: единственное число после a и one
  each-every: единственное число после each и every
  only-one: единственное число для одного предмета
  noun-before-noun: существительное-определение без -s
  adjective: прилагательные без -s
  number-word: числительные без -s (two hundred)
  hundreds-of: hundreds of, thousands of
  this-these: this / these, that / those
  much-many: much / many
  other-another: other / another
  all-every: all / every
  set-phrase: число в устойчивых выражениях
preposition:
  time: in / on / at для времени
  for-how-long: for / since
  by-until: by / until
  place: in / on / at для места
  by-agent: by после пассива
  after-word: слова со своим предлогом
  direct-object: глаголы без предлога
  none-before-home: go home, go abroad (без to)
  none-before-time: next week, every day (без предлога)
  two-words: составные предлоги (instead of)
  because-of: because / because of
  look-like: look / look like
  most-of: most / most of
  set-phrase: предлоги в устойчивых выражениях
  needless: лишние предлоги
  usual: другие случаи с предлогами
pronoun:
  subject-form: местоимения-подлежащие (I, he, they)
  object-form: местоимения-дополнения (me, him, them)
  possessive: my, your, their
  mine-yours: my / mine, your / yours
  say-whose: my с родными и частями тела
  reflexive: myself, yourself, themselves
  needless-reflexive: глаголы без myself
  he-she: he / she, his / her
  it-they: it / they
  who-which: who / which
  what-after-noun: that вместо what после существительного
  what-clause: what в значении «то, что»
  which-after-comma: which и who после запятой
  whose: whose для принадлежности
  where: where после названия места
  missing-relative: связь через who и that
  others: other / others
  one: one / ones
  each-other: each other
  usual: другие случаи с местоимениями
punctuation:
  final-stop: точка в конце
  question-mark: вопросительный знак
  contraction: апостроф в сокращениях (don't)
  possessive-apostrophe: притяжательный апостроф (Ana's)
  needless-apostrophe: множественное число без апострофа
  mark: запятые и другие знаки
sentence-structure:
  missing-word: пропущенные слова
  extra-word: лишние слова
  missing-subject: подлежащее при каждом глаголе
  missing-object: глаголы, которым нужно дополнение
  missing-be: be перед прилагательным или существительным
  missing-link: связь через and и or
  there-is: there is в значении «есть»
  doubled-subject: подлежащее без повтора
  doubled-object: дополнение без повтора
  two-conjunctions: только один союз (although, but)
  question-do: do в вопросах
  negative-do: do в отрицаниях
  double-negative: not … anything
  needless-not: never и nobody без not
  not-no: not / no
  no-before-noun: no перед существительным
  question-tag: разделительные вопросы (isn't it?)
spelling:
  word: написание частых слов
  ie-or-ei: ie / ei
  double-letter: двойные буквы
  double-before-ending: удвоение перед -ed и -ing
  y-to-i: замена y на i (studied)
  drop-e: выпадение e перед -ing (making)
  es-ending: окончание -es (watches)
  ly-ending: суффикс -ly (really)
  ful-ending: суффикс -ful (useful)
  silent-letter: непроизносимые буквы
  l-or-r: l / r
  one-word: слитное написание (homework)
  two-words: раздельное написание (a lot)
  hyphen: дефис
  doubled-word: случайный повтор слова
tense:
  past-time-word: прошедшее время с yesterday и ago
  story-in-past: рассказ в прошедшем времени
  reported-speech: косвенная речь
  past: прошедшее время
  past-not-perfect: Past Simple для истёкшего времени
  past-simple: Past Simple для действия целиком
  past-progressive: Past Continuous (was doing)
  past-perfect: Past Perfect (had done)
  since-for: Present Perfect с since и for
  present-perfect: Present Perfect (have done)
  happening-now: Present Continuous (am doing)
  habit: Present Simple для привычек
  present-simple: Present Simple для фактов
  present: настоящее время для того, что верно сейчас
  stative-verb: глаголы без -ing (know, want)
  future: will для будущего
  if-when-present: настоящее время после if и when
  unreal-if: if I had …, I would …
  unreal-past: if I had known …, I would have …
  wish: прошедшее время после wish
  perfect-progressive: have been doing
  had-to: must / had to
  modal-in-past: should have done, must have done
verb-form:
  irregular: неправильные глаголы (went, bought)
  after-modal: начальная форма после can и must
  after-do: начальная форма после do и did
  after-to: начальная форма после to
  perfect-participle: причастие после have
  passive-participle: причастие в пассиве
  progressive-ing: -ing после am, is и are
  progressive-be: be перед формой на -ing
  missing-have: have перед причастием
  perfect-with-have: перфект с have, а не с be
  passive: пассив (was built)
  active: актив или пассив
  never-passive: глаголы без пассива (happen)
  needless-be: обычный глагол без be (I agree)
  be-born: was born
  after-preposition: -ing после предлога
  preposition-and-ing: предлог и -ing вместо to
  to-as-preposition: -ing после look forward to и be used to
  ing-after-verb: -ing после enjoy и finish
  ing-or-to: like doing, like to do
  ing-or-to-meaning: stop doing / stop to do
  go-ing: go shopping, go swimming
  spend-time-ing: spend time doing
  ing-as-subject: форма на -ing как подлежащее
  ing-as-noun: -ing для названия занятия
  ing-clause: -ing для добавочного действия
  see-someone-doing: see someone doing
  ing-form: другие случаи с -ing
  describing-participle: причастия при существительном
  past-participle: причастие прошедшего времени (have it repaired)
  past-not-participle: saw / seen, did / done
  main-verb: сказуемое в нужном времени
  command: начальная форма в просьбах
  parallel: одна форма у однородных глаголов
  to-after-verb: to после want и decide
  to-after-adjective: to после прилагательного (easy to use)
  to-after-noun: to после существительного (time to go)
  to-after-question-word: how to, what to
  purpose: to для цели
  infinitive: другие случаи с to и глаголом
  make-let: make someone do, let someone do
  two-modals: will be able to, will have to
  do-with-modal: can и must без do
  modal-meaning: can, should, would, might
  usual: другие формы глагола
word-choice:
  usual-wording: привычное слово
  word-partner: сочетаемость слов
  age-with-be: возраст с be (I am ten)
  be-with-adjective: be с прилагательными (I am hungry)
  any-in-negative: some / any
  than: than в сравнениях
  as-as: as … as
  once-twice: once, twice
  must-not: must not / don't have to
  yet: yet / already
  much-with-adjective: too / too much
word-form:
  adverb: наречия (slowly, well)
  adjective: прилагательные (successful)
  noun: существительные (kindness)
  verb: глагол и его существительное (choose, choice)
  ed-or-ing: bored / boring
  ed-adjective: прилагательные на -ed (tired)
  needless-possessive: существительные без 's (bus stop)
  short-adjective: -er и -est у коротких слов
  long-adjective: more и most с длинными словами
  irregular-comparative: better, best, worse, worst
  double-comparative: форма на -er без more
  comparative: сравнительная степень (taller than)
  superlative: превосходная степень (the tallest)
  ordinal: first, second, third
word-order:
  question: порядок слов в вопросах
  indirect-question: порядок слов в косвенных вопросах
  inversion: порядок слов после never и not only
  adverb: место always и often
  adjective-before-noun: прилагательное перед существительным
  verb-and-object: дополнение сразу после глагола
  subject-first: подлежащее перед сказуемым
  enough: место enough
  not-to: not to do
  and-i: my friend and I
  pronoun-before-particle: pick it up, turn it off
  usual: обычный порядок слов
construction:
  suggest-that: suggest that …
  want-someone-to: want someone to …
  explain-to-someone: explain something to someone
  how-what: how / what
  very-with-verb: very / really
