# Model-written.
adverb:
  message: '{% if word %}「{{ word }}」を修飾するので、{% else %}ここは{% endif %}「{{ wrong }}」ではなく副詞の「{{ right }}」を使います。'
  why: 形容詞は名詞を、副詞は動詞・形容詞・文全体を修飾します（a slow car / drive slowly）。副詞の多くは-lyで終わりますが、well・fast・hardなどは例外です。
adjective:
  message: '{% if noun %}名詞「{{ noun }}」を修飾するので、{% elif verb %}「{{ verb }}」のあとで主語を説明するので、{% else %}ここは{% endif %}「{{ wrong }}」ではなく形容詞の「{{ right }}」を使います。'
  why: 形容詞は性質や状態を表し、名詞の前や、be・feel・lookのあとに置きます。例：a dangerous road / You look happy.
noun:
  message: '{% if word %}「{{ word }}」のあと{% else %}ここ{% endif %}には、「{{ wrong }}」ではなく名詞の「{{ right }}」が必要です。'
  why: 名詞は、もの・人・ことがらを表します。-ness・-tion・-mentなどで終わる語がたくさんあります。例：kind → kindness
verb:
  message: '{% if word %}「{{ word }}」のあと{% else %}ここ{% endif %}には、「{{ wrong }}」ではなく動詞の「{{ right }}」が必要です。'
  why: 動詞と名詞で形が違う語はたくさんあります。例：choose と a choice / decide と a decision
ed-or-ing:
  message: '{% if meaning == "feeling" %}人の気持ちは「{{ right }}」で表します。「{{ wrong }}」は、そう感じさせるものに使います。{% else %}そう感じさせるものには「{{ right }}」を使います。「{{ wrong }}」は、人の気持ちを表します。{% endif %}'
  why: 感じる人には-ed、その原因には-ingを使います。例：The trip was tiring, so I was tired.
ed-adjective:
  message: 形容詞として使うときは、-edで終わる「{{ right }}」にします。
  why: 過去分詞からできた形容詞はたくさんあります（a closed door / I am worried.）。-edは聞き取りにくい音ですが、忘れずに書きましょう。
possessive:
  message: '{% if owned %}「{{ owned }}」が{% endif %}だれ・何のものかを示すには、アポストロフィのある「{{ right }}」を使います。'
  why: 持ち主に'sをつけます（Ana's desk / today's news）。-sで終わる複数形には、アポストロフィだけをつけます（the boys' room）。
needless-possessive:
  message: ここはふつう'sをつけず、「{{ phrase }}」とします。
  why: '''sは持ち主を表します（the teacher''s desk）。種類を表すだけの名詞にはつけません（a kitchen table）。'
short-adjective:
  message: 「{{ base }}」は短い語なので、「{{ word }}」ではなく-{{ ending }}をつけて「{{ right }}」とします。
  why: 1音節の語と、-yで終わる語の多くには-er・-estをつけます（cheaper / the easiest）。長い語にはmore・mostを使います（more careful）。
long-adjective:
  message: 「{{ base }}」は語尾を変えず、「{{ word }}」をつけて「{{ right }}」とします。
  why: 長い語にはmore・mostを使います（more modern / the most famous）。短い語には-er・-estをつけます（colder）。
irregular-comparative:
  message: 「{{ base }}」の比較変化は不規則で、ここは「{{ right }}」です。
  why: good-better-best、bad-worse-worst、far-further-furthestの3つを覚えましょう。
double-comparative:
  message: 「{{ word }}」だけで比較の意味があるので、「{{ wrong | lower }}」はいりません。
  why: -erとmoreは、どちらか一方だけ使います（faster / more slowly）。強めるときはmuch fasterと言います。
comparative:
  message: '{% if than %}thanがあるので{% else %}2つを比べるときは{% endif %}、比較級で「{{ phrase }}」とします。'
  why: 2つを比べるときは-erやmoreを使います（Trains are safer than cars.）。「いちばん〜」には-estやmostを使います。
superlative:
  message: 「いちばん〜」は、最上級で「{{ phrase }}」とします。
  why: 集団の中でいちばんなら-estやmostを使います（the oldest in the class）。2つを比べるなら-erやmoreです。
ordinal:
  message: 順番は、序数の「{{ right }}」で表します。「{{ wrong }}」は個数を表します。
  why: two floorsは「2つの階」、the second floorは「2番目の階」です。
