# The title of each learning point, by its rule id. It is a heading, and also ends "You often miss: …".
# English words that are being taught stay in English in every language.
other: other errors
# For a point whose lesson is a word. `words` is English.
words:
  spelling: the spelling of "{{ words }}"
  no-preposition: '{{ words }} (no preposition)'
  extra: when to leave out "{{ words }}"
  word: when to use "{{ words }}"
agreement:
  third-person-s: third-person -s (she works)
  plural-subject: verbs after a plural (they work)
  i-and-you: verbs after "I" and "you"
  be: is/are and was/were
  there-is: there is / there are
  long-subject: verbs after a long subject
  joined-subjects: verbs after subjects with "and"
  everyone: everyone is, each has
  people: people are, children are
  uncountable-subject: verbs after uncountable nouns
  activity-subject: verbs after an -ing subject
  subject-and-verb: matching the verb to its subject
article:
  a-an: a / an
  singular-countable: '"a" before one countable thing'
  job: '"a" before a job'
  not-yet-known: '"a" for something new'
  a-not-one: a / one
  amount: a lot of, a few, a little
  rate: twice a week, once a day
  superlative: '"the" with superlatives (the best)'
  the-more: the more …, the more …
  first-same-only: the first, the same, the only
  only-one: '"the" for the only one (the sun)'
  name-with-the: names with "the"
  instrument: '"the" with instruments'
  group-of-people: '"the" for groups (the young)'
  part-of-group: some of the, most of the
  defined-by-phrase: '"the" when you say which one'
  mentioned-before: '"the" the second time'
  everyday-place: '"the" with everyday places'
  known-thing: '"the" for something known'
  general-plural: no "the" for things in general
  a-with-plural: no "a" with plurals
  a-with-uncountable: no "a" with uncountable nouns
  adjective-alone: no "a" before an adjective alone
  two-determiners: no article with "my" or "this"
  name: names with no "the"
  meal-sport-subject: no article with meals, sports and subjects
  institution: at school, in bed (no article)
  by-transport: by bus, by train (no article)
  numbered: no "the" before a numbered thing (room 12)
  last-next: last week, next year (no article)
  most: most / the most
  set-phrase: articles in set phrases
  usual: other uses of articles
capitalisation:
  sentence-start: a capital to start a sentence
  pronoun-i: capital "I"
  day-or-month: capitals for days and months
  nationality: capitals for languages and nationalities
  name: capitals for names
  abbreviation: capitals in short forms (USA)
  needless: small letters for ordinary words
collocation:
  verb: verbs that go with a noun
  adjective: adjectives that go with a noun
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
  sound-alike: words that sound the same
  look-alike: words that look alike
noun-number:
  irregular-plural: irregular plurals (children)
  after-number: plurals after a number
  after-many: plurals after "many" and "some"
  one-of: plurals after "one of"
  general-plural: plurals for things in general
  more-than-one: plural -s
  always-plural: nouns that are always plural (jeans)
  uncountable: uncountable nouns (advice)
  after-one: the singular after "a" and "one"
  each-every: the singular after "each" and "every"
  only-one: the singular for one thing
  noun-before-noun: no -s on a noun before a noun
  adjective: no -s on adjectives
  number-word: no -s in numbers (two hundred)
  hundreds-of: hundreds of, thousands of
  this-these: this / these, that / those
  much-many: much / many
  other-another: other / another
  all-every: all / every
  set-phrase: singular or plural in set phrases
preposition:
  time: in / on / at for time
  for-how-long: for / since
  by-until: by / until
  place: in / on / at for places
  by-agent: '"by" after a passive'
  after-word: words with their own preposition
  direct-object: verbs with no preposition
  none-before-home: go home, go abroad (no "to")
  none-before-time: next week, every day (no preposition)
  two-words: prepositions of two words (instead of)
  because-of: because / because of
  look-like: look / look like
  most-of: most / most of
  set-phrase: prepositions in set phrases
  needless: extra prepositions
  usual: other uses of prepositions
pronoun:
  subject-form: subject pronouns (I, he, they)
  object-form: object pronouns (me, him, them)
  possessive: my, your, their
  mine-yours: my / mine, your / yours
  say-whose: '"my" with family and the body'
  reflexive: myself, yourself, themselves
  needless-reflexive: verbs with no "myself"
  he-she: he / she, his / her
  it-they: it / they
  who-which: who / which
  what-after-noun: '"that" after a noun, not "what"'
  what-clause: '"what" for "the thing that"'
  which-after-comma: '"which" and "who" after a comma'
  whose: '"whose" for an owner'
  where: '"where" after a place'
  missing-relative: joining with "who" and "that"
  others: other / others
  one: one / ones
  each-other: each other
  usual: other uses of pronouns
punctuation:
  final-stop: the full stop at the end
  question-mark: question marks
  contraction: apostrophes in short forms (don't)
  possessive-apostrophe: apostrophes for an owner (Ana's)
  needless-apostrophe: no apostrophe in plurals
  mark: commas and other marks
sentence-structure:
  missing-word: missing words
  extra-word: extra words
  missing-subject: a subject for every verb
  missing-object: verbs that need an object
  missing-be: '"be" before an adjective or a noun'
  missing-link: joining with "and" and "or"
  there-is: '"there is" for what exists'
  doubled-subject: saying the subject only once
  doubled-object: saying the object only once
  two-conjunctions: one linking word (although, but)
  question-do: '"do" in questions'
  negative-do: '"do" in negatives'
  double-negative: not … anything
  needless-not: no "not" with "never" or "nobody"
  not-no: not / no
  no-before-noun: '"no" before a noun'
  question-tag: question tags (isn't it?)
spelling:
  word: the spelling of common words
  ie-or-ei: ie / ei
  double-letter: double letters
  double-before-ending: double letters before -ed and -ing
  y-to-i: '"y" to "i" (studied)'
  drop-e: no "e" before -ing (making)
  es-ending: the ending -es (watches)
  ly-ending: the ending -ly (really)
  ful-ending: the ending -ful (useful)
  silent-letter: silent letters
  l-or-r: l / r
  one-word: words written as one (homework)
  two-words: words written apart (a lot)
  hyphen: hyphens
  doubled-word: words typed twice
tense:
  past-time-word: the past tense with "yesterday" and "ago"
  story-in-past: keeping a story in the past
  reported-speech: reported speech
  past: the past tense
  past-not-perfect: the past simple for a finished time
  past-simple: the past simple for a whole action
  past-progressive: the past continuous (was doing)
  past-perfect: the past perfect (had done)
  since-for: the present perfect with "since" and "for"
  present-perfect: the present perfect (have done)
  happening-now: the present continuous (am doing)
  habit: the present simple for habits
  present-simple: the present simple for facts
  present: the present tense for what is true now
  stative-verb: verbs with no -ing (know, want)
  future: '"will" for the future'
  if-when-present: the present after "if" and "when"
  unreal-if: if I had …, I would …
  unreal-past: if I had known …, I would have …
  wish: the past form after "wish"
  perfect-progressive: have been doing
  had-to: must / had to
  modal-in-past: should have done, must have done
verb-form:
  irregular: irregular verbs (went, bought)
  after-modal: the base form after "can" and "must"
  after-do: the base form after "do" and "did"
  after-to: the base form after "to"
  perfect-participle: the participle after "have"
  passive-participle: the participle in the passive
  progressive-ing: -ing after "am", "is" and "are"
  progressive-be: '"be" before -ing'
  missing-have: '"have" before a participle'
  perfect-with-have: the perfect with "have", not "be"
  passive: the passive (was built)
  active: active or passive
  never-passive: verbs with no passive (happen)
  needless-be: no "be" before a plain verb (I agree)
  be-born: was born
  after-preposition: -ing after a preposition
  preposition-and-ing: a preposition and -ing, not "to"
  to-as-preposition: -ing after "look forward to" and "be used to"
  ing-after-verb: -ing after "enjoy" and "finish"
  ing-or-to: like doing, like to do
  ing-or-to-meaning: stop doing / stop to do
  go-ing: go shopping, go swimming
  spend-time-ing: spend time doing
  ing-as-subject: -ing as the subject
  ing-as-noun: -ing for an activity
  ing-clause: -ing for an added action
  see-someone-doing: see someone doing
  ing-form: other uses of -ing
  describing-participle: participles that describe a noun
  past-participle: the past participle (have it repaired)
  past-not-participle: saw / seen, did / done
  main-verb: a main verb with a tense
  command: the base form in requests
  parallel: matching verbs in a list
  to-after-verb: '"to" after "want" and "decide"'
  to-after-adjective: '"to" after an adjective (easy to use)'
  to-after-noun: '"to" after a noun (time to go)'
  to-after-question-word: how to, what to
  purpose: '"to" for a purpose'
  infinitive: other uses of "to" with a verb
  make-let: make someone do, let someone do
  two-modals: will be able to, will have to
  do-with-modal: no "do" with "can" and "must"
  modal-meaning: can, should, would, might
  usual: other verb forms
word-choice:
  usual-wording: the usual word
  word-partner: words that go together
  age-with-be: age with "be" (I am ten)
  be-with-adjective: '"be" with adjectives (I am hungry)'
  any-in-negative: some / any
  than: '"than" in comparisons'
  as-as: as … as
  once-twice: once, twice
  must-not: must not / don't have to
  yet: yet / already
  much-with-adjective: too / too much
word-form:
  adverb: adverbs (slowly, well)
  adjective: adjective forms (successful)
  noun: noun forms (kindness)
  verb: verbs and their nouns (choose, choice)
  ed-or-ing: bored / boring
  ed-adjective: adjectives with -ed (tired)
  needless-possessive: nouns with no 's (bus stop)
  short-adjective: -er and -est on short words
  long-adjective: '"more" and "most" with long words'
  irregular-comparative: better, best, worse, worst
  double-comparative: no "more" with -er
  comparative: comparatives (taller than)
  superlative: superlatives (the tallest)
  ordinal: first, second, third
word-order:
  question: word order in questions
  indirect-question: word order in indirect questions
  inversion: word order after "never" and "not only"
  adverb: the place of "always" and "often"
  adjective-before-noun: the adjective before its noun
  verb-and-object: the object straight after its verb
  subject-first: the subject before the verb
  enough: the place of "enough"
  not-to: not to do
  and-i: my friend and I
  pronoun-before-particle: pick it up, turn it off
  usual: the usual word order
construction:
  suggest-that: suggest that …
  want-someone-to: want someone to …
  explain-to-someone: explain something to someone
  how-what: how / what
  very-with-verb: very / really
