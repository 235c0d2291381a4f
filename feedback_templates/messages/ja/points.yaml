# Model-written.
other: その他のまちがい
words:
  spelling: 「{{ words }}」のつづり
  no-preposition: '{{ words }}（前置詞なし）'
  extra: 「{{ words }}」がいらない場合
  word: 「{{ words }}」の使い方
agreement:
  third-person-s: 三単現の-s（she works）
  plural-subject: 複数の主語と動詞（they work）
  i-and-you: I・youのあとの動詞
  be: is/areとwas/were
  there-is: there is / there are
  long-subject: 長い主語のあとの動詞
  joined-subjects: andでつないだ主語と動詞
  everyone: everyone is, each has
  people: people are, children are
  uncountable-subject: 数えられない名詞のあとの動詞
  activity-subject: -ing形の主語のあとの動詞
  subject-and-verb: 主語と動詞の一致
article:
  a-an: a / an
  singular-countable: 数えられる名詞の単数形につくa
  job: 職業の前のa
  not-yet-known: 初めて出すものにつくa
  a-not-one: a / one
  amount: a lot of, a few, a little
  rate: twice a week, once a day
  superlative: 最上級のthe（the best）
  the-more: the more …, the more …
  first-same-only: the first, the same, the only
  only-one: 1つしかないもののthe（the sun）
  name-with-the: theがつく固有名詞
  instrument: 楽器につくthe
  group-of-people: 人々を表すthe（the young）
  part-of-group: some of the, most of the
  defined-by-phrase: どれかを特定するthe
  mentioned-before: 2回目に出すもののthe
  everyday-place: 身近な場所につくthe
  known-thing: 相手もわかるもののthe
  general-plural: 一般的な話にはtheなし
  a-with-plural: 複数形にはaなし
  a-with-uncountable: 数えられない名詞にはaなし
  adjective-alone: 形容詞だけならaなし
  two-determiners: my・thisがあれば冠詞なし
  name: theがつかない固有名詞
  meal-sport-subject: 食事・スポーツ・教科には冠詞なし
  institution: at school, in bed（冠詞なし）
  by-transport: by bus, by train（冠詞なし）
  numbered: 番号つきのものにはtheなし（room 12）
  last-next: last week, next year（冠詞なし）
  most: most / the most
  set-phrase: 決まった表現の冠詞
  usual: 冠詞のその他の使い方
capitalisation:
  sentence-start: 文頭の大文字
  pronoun-i: 大文字のI
  day-or-month: 曜日・月の大文字
  nationality: 言語・国籍の大文字
  name: 固有名詞の大文字
  abbreviation: 略語の大文字（USA）
  needless: ふつうの語は小文字
collocation:
  verb: 名詞と組み合わせる動詞
  adjective: 名詞と組み合わせる形容詞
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
  sound-alike: 発音が同じ語
  look-alike: つづりが似ている語
noun-number:
  irregular-plural: 不規則な複数形（children）
  after-number: 数のあとの複数形
  after-many: many・someのあとの複数形
  one-of: one ofのあとの複数形
  general-plural: 一般的な話の複数形
  more-than-one: 複数形の-s
  always-plural: いつも複数形の名詞（jeans）
  uncountable: 数えられない名詞（advice）
  after-one: a・oneのあとの単数形
  each-every: each・everyのあとの単数形
  only-one: 1つのものは単数形
  noun-before-noun: 名詞の前の名詞には-sなし
  adjective: 形容詞には-sなし
  number-word: 数には-sなし（two hundred）
  hundreds-of: hundreds of, thousands of
  this-these: this / these, that / those
  much-many: much / many
  other-another: other / another
  all-every: all / every
  set-phrase: 決まった表現の単数・複数
preposition:
  time: 時を表すin / on / at
  for-how-long: for / since
  by-until: by / until
  place: 場所を表すin / on / at
  by-agent: 受け身のあとのby
  after-word: 決まった前置詞をとる語
  direct-object: 前置詞がいらない動詞
  none-before-home: go home, go abroad（toなし）
  none-before-time: next week, every day（前置詞なし）
  two-words: 2語の前置詞（instead of）
  because-of: because / because of
  look-like: look / look like
  most-of: most / most of
  set-phrase: 決まった表現の前置詞
  needless: 余分な前置詞
  usual: 前置詞のその他の使い方
pronoun:
  subject-form: 主格の代名詞（I, he, they）
  object-form: 目的格の代名詞（me, him, them）
  possessive: my, your, their
  mine-yours: my / mine, your / yours
  say-whose: 家族や体の部分につくmy
  reflexive: myself, yourself, themselves
  needless-reflexive: myselfがいらない動詞
  he-she: he / she, his / her
  it-they: it / they
  who-which: who / which
  what-after-noun: 名詞のあとはwhatではなくthat
  what-clause: 「〜すること・もの」のwhat
  which-after-comma: コンマのあとのwhich・who
  whose: 持ち主を表すwhose
  where: 場所のあとのwhere
  missing-relative: who・thatでつなぐ形
  others: other / others
  one: one / ones
  each-other: each other
  usual: 代名詞のその他の使い方
punctuation:
  final-stop: 文末のピリオド
  question-mark: 疑問符
  contraction: 短縮形のアポストロフィ（don't）
  possessive-apostrophe: 所有のアポストロフィ（Ana's）
  needless-apostrophe: 複数形にはアポストロフィなし
  mark: コンマなどの記号
sentence-structure:
  missing-word: 抜けている語
  extra-word: 余分な語
  missing-subject: 動詞に必要な主語
  missing-object: 目的語が必要な動詞
  missing-be: 形容詞・名詞の前のbe動詞
  missing-link: and・orでつなぐ形
  there-is: 存在を表すthere is
  doubled-subject: 主語は1回だけ
  doubled-object: 目的語は1回だけ
  two-conjunctions: 接続詞は1つだけ（although, but）
  question-do: 疑問文のdo
  negative-do: 否定文のdo
  double-negative: not … anything
  needless-not: never・nobodyにはnotなし
  not-no: not / no
  no-before-noun: 名詞の前のno
  question-tag: 付加疑問（isn't it?）
spelling:
  word: よく使う語のつづり
  ie-or-ei: ie / ei
  double-letter: 重ねる文字
  double-before-ending: -ed・-ingの前で重ねる文字
  y-to-i: yをiに変える形（studied）
  drop-e: -ingの前でeをとる形（making）
  es-ending: 語尾の-es（watches）
  ly-ending: 語尾の-ly（really）
  ful-ending: 語尾の-ful（useful）
  silent-letter: 発音しない文字
  l-or-r: l / r
  one-word: 1語で書く語（homework）
  two-words: 分けて書く語（a lot）
  hyphen: ハイフン
  doubled-word: 2回入力した語
tense:
  past-time-word: yesterday・agoと過去形
  story-in-past: 過去の話は過去形で統一
  reported-speech: 間接話法
  past: 過去形
  past-not-perfect: 過ぎ去った時を表す過去形
  past-simple: 動作全体を表す過去形
  past-progressive: 過去進行形（was doing）
  past-perfect: 過去完了（had done）
  since-for: since・forと現在完了
  present-perfect: 現在完了（have done）
  happening-now: 現在進行形（am doing）
  habit: 習慣を表す現在形
  present-simple: 事実を表す現在形
  present: 今のことを表す現在形
  stative-verb: 進行形にしない動詞（know, want）
  future: 未来を表すwill
  if-when-present: if・whenのあとの現在形
  unreal-if: if I had …, I would …
  unreal-past: if I had known …, I would have …
  wish: wishのあとの過去形
  perfect-progressive: have been doing
  had-to: must / had to
  modal-in-past: should have done, must have done
verb-form:
  irregular: 不規則動詞（went, bought）
  after-modal: can・mustのあとの原形
  after-do: do・didのあとの原形
  after-to: toのあとの原形
  perfect-participle: haveのあとの過去分詞
  passive-participle: 受け身の過去分詞
  progressive-ing: am・is・areのあとの-ing形
  progressive-be: -ing形の前のbe動詞
  missing-have: 過去分詞の前のhave
  perfect-with-have: 完了形はbeではなくhave
  passive: 受け身（was built）
  active: 能動態と受け身の使い分け
  never-passive: 受け身にしない動詞（happen）
  needless-be: 一般動詞の前にbe動詞なし（I agree）
  be-born: was born
  after-preposition: 前置詞のあとの-ing形
  preposition-and-ing: toではなく「前置詞＋-ing形」
  to-as-preposition: look forward to・be used toのあとの-ing形
  ing-after-verb: enjoy・finishのあとの-ing形
  ing-or-to: like doing, like to do
  ing-or-to-meaning: stop doing / stop to do
  go-ing: go shopping, go swimming
  spend-time-ing: spend time doing
  ing-as-subject: 主語になる-ing形
  ing-as-noun: 活動を表す-ing形
  ing-clause: 動作を添える-ing形
  see-someone-doing: see someone doing
  ing-form: -ing形のその他の使い方
  describing-participle: 名詞を説明する分詞
  past-participle: 過去分詞（have it repaired）
  past-not-participle: saw / seen, did / done
  main-verb: 時制を示す中心の動詞
  command: 命令・依頼の原形
  parallel: 並べる動詞の形をそろえる
  to-after-verb: want・decideのあとのto
  to-after-adjective: 形容詞のあとのto（easy to use）
  to-after-noun: 名詞のあとのto（time to go）
  to-after-question-word: how to, what to
  purpose: 目的を表すto
  infinitive: to不定詞のその他の使い方
  make-let: make someone do, let someone do
  two-modals: will be able to, will have to
  do-with-modal: can・mustにはdoなし
  modal-meaning: can, should, would, might
  usual: その他の動詞の形
word-choice:
  usual-wording: ふつうに使う語
  word-partner: いっしょに使う語
  age-with-be: 年齢を表すbe動詞（I am ten）
  be-with-adjective: be動詞＋形容詞（I am hungry）
  any-in-negative: some / any
  than: 比較のthan
  as-as: as … as
  once-twice: once, twice
  must-not: must not / don't have to
  yet: yet / already
  much-with-adjective: too / too much
word-form:
  adverb: 副詞（slowly, well）
  adjective: 形容詞の形（successful）
  noun: 名詞の形（kindness）
  verb: 動詞とその名詞形（choose, choice）
  ed-or-ing: bored / boring
  ed-adjective: -edで終わる形容詞（tired）
  needless-possessive: '''sをつけない名詞（bus stop）'
  short-adjective: 短い語の-er・-est
  long-adjective: 長い語のmore・most
  irregular-comparative: better, best, worse, worst
  double-comparative: -erにはmoreなし
  comparative: 比較級（taller than）
  superlative: 最上級（the tallest）
  ordinal: first, second, third
word-order:
  question: 疑問文の語順
  indirect-question: 間接疑問の語順
  inversion: never・not onlyのあとの語順
  adverb: always・oftenの位置
  adjective-before-noun: 形容詞は名詞の前
  verb-and-object: 目的語は動詞のすぐあと
  subject-first: 主語は動詞の前
  enough: enoughの位置
  not-to: not to do
  and-i: my friend and I
  pronoun-before-particle: pick it up, turn it off
  usual: ふつうの語順
construction:
  suggest-that: suggest that …
  want-someone-to: want someone to …
  explain-to-someone: explain something to someone
  how-what: how / what
  very-with-verb: very / really
