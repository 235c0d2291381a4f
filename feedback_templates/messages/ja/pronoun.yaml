# Model-written.
subject-form:
  message: ここは主語なので、「{{ wrong }}」ではなく主格の「{{ right }}」を使います。
  why: 主語にはI・he・she・we・theyを使います。andでつなぐときも同じです。例：Tom and I went out.
object-form:
  message: '{% if word %}「{{ word }}」の目的語なので{% else %}ここは主語ではないので{% endif %}、「{{ wrong }}」ではなく目的格の「{{ right }}」を使います。'
  why: 動詞や前置詞のあとでは、me・him・her・us・themを使います。例：Call me. / with them
possessive:
  message: だれの{% if noun %}「{{ noun }}」{% else %}もの{% endif %}かを表すには、「{{ wrong }}」ではなく所有格の「{{ right }}」を使います。
  why: 名詞の前では、my・your・his・her・its・our・theirを使います。例：our house / their names
mine-yours:
  message: あとに名詞がないときは、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: myのあとには名詞が必要ですが、mine（私のもの）は単独で使います。例：This is my pen. / This pen is mine. / a friend of ours
say-whose:
  message: 英語ではだれの「{{ noun }}」かを示して、「{{ phrase }}」とします。
  why: 家族、体の部分、持ち物には、myやherなどをつけます。例：I hurt my knee. / She lost her keys.
reflexive:
  message: 同じ人・もの自身を指すので、再帰代名詞の「{{ right }}」を使います。
  why: He hurt him.は別の人を、He hurt himself.は自分を傷つけたという意味です。by myselfは「ひとりで」です。
needless-reflexive:
  message: この意味の「{{ verb }}」には、あとに「{{ wrong }}」はいりません。
  why: myselfなどをつけずに使う動詞はたくさんあります。例：I feel fine. / We relaxed.
he-she:
  message: '{{ "女性" if person == "female" else "男性" }}には、「{{ wrong }}」ではなく「{{ right }}」を使います。'
  why: hisかherかは、あとの名詞ではなく持ち主の性別で決まります。例：Ana and her father / Tom and his mother
it-they:
  message: '{{ "複数のもの" if number == "plural" else "単数のものや数えられないもの" }}を指しているので、「{{ wrong }}」ではなく「{{ right }}」を使います。'
  why: 代名詞は、指す名詞の数に合わせます。例：I found my key and lost it. / I found my keys and lost them.
who-which:
  message: 先行詞「{{ noun }}」は{{ "人" if refers == "person" else "人以外" }}なので、「{{ right }}」を使います。
  why: 人にはwho、ものにはwhichを使います（the girl who won / the bus which stops here）。thatは多くの場合どちらにも使えます。
what-after-noun:
  message: 先行詞「{{ noun }}」があるので、whatではなく「{{ right }}」を使います。
  why: 関係代名詞whatは先行詞を含む（＝the thing that）ので、名詞のあとには置けません。the song that I likeか、what I likeと言います。
what-clause:
  message: 「〜するもの・こと」は、関係代名詞whatで表します。
  why: thatやwhichには先行詞が必要です。先行詞がなければwhatを使います。例：Show me what you made.
which-after-comma:
  message: コンマのあとで説明を加えるときは、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: thatはどれのことかを限定します（the car that I sold）。補足する非制限用法では、コンマとwhichやwhoを使います（my car, which is old）。
whose:
  message: 持ち主を表すには、whoseを使います。
  why: whoseはhis・her・theirの代わりをします。例：a boy whose dog barks / Whose bag is this?
where:
  message: 「{{ noun }}」で何が起こるかを説明するには、関係副詞whereを使います。
  why: whereはin whichの意味です（the town where I grew up）。動詞の目的語になるならthatを使います（the town that I visited）。
missing-relative:
  message: 「{{ noun }}」を説明する部分に主語がありません。関係代名詞「{{ right }}」を入れてつなぎましょう。
  why: 主格のwho・which・thatは省略できません（the man who called）。目的格なら省略できます（the man I called）。
others:
  message: あとに名詞を置かずに「ほかの人・もの」を表すときは、othersを使います。
  why: 名詞があればother people、なければothersです。例：Some like it, and others don't.
one:
  message: 「{{ adjective }}」のあとには名詞が必要です。「{{ right }}」を使えば、同じ名詞をくり返さずにすみます。
  why: 単数ならone、複数ならonesです。例：the big one / the cheap ones
usual:
  message: '{% if right %}ここではふつう{% if wrong %}「{{ wrong }}」ではなく{% endif %}「{{ right }}」を使います{% else %}ここに「{{ wrong }}」はいりません{% endif %}。{% if phrase %}「{{ phrase }}」としましょう。{% endif %}'
  why: itやthisなどが、だれ・何を指すのか確かめましょう。ここは、はっきりした規則では説明できません。
each-other:
  message: 「お互い」は、「{{ wrong }}」ではなくeach otherで表します。
  why: They looked at each other.は「お互いを見た」、They looked at themselves.は「（鏡で）自分たちを見た」です。
