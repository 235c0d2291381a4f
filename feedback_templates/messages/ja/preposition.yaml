# Model-written.
time:
  message: '{{ {"day": "曜日や日付", "period": "月・年・季節や、午前・午後など", "clock": "時刻"}[unit] }}には「{{ right | lower }}」を使い、「{{ right | lower }} {{ object }}」とします。'
  why: at six、on Monday、in Mayと言います。朝・午後・夕方はin（in the evening）ですが、夜はat nightです。
for-how-long:
  message: 期間の長さはforで表し、「for {{ object }}」とします。
  why: forは長さ（for a week）、sinceは始まった時（since May）、duringはいつのことか（during lunch）を表します。
since:
  message: 今も続いていることの始まりはsinceで表し、「since {{ object }}」とします。
  why: I have worked here since June.のように言います。期間の長さにはforを使います（for six months）。
by-until:
  message: '{% if right | lower == "by" %}期限の「〜までに」はby{% else %}継続の「〜まで（ずっと）」はuntil{% endif %}で表し、「{{ right | lower }} {{ object }}」とします。'
  why: finish by fiveは「5時までに終える」、work until fiveは「5時までずっと働く」です。
place:
  message: '{% set settings = {"in": "場所や地域の中にあるもの", "on": "面の上や公共の乗り物", "at": "何かが行われる場所や行事", "screen": "画面やインターネット", "side": "左右などの側", "contents": "写真・映画・文章の中身"} %}{{ settings[setting] }}には「{{ right | lower }}」を使い、「{{ right | lower }} {{ object }}」とします。'
  why: inは空間の中（in a room / in Peru）、onは面に接していること（on the wall）、atは地点（at the gate）を表します。
movement:
  message: この「{{ head }}」は移動を表すので、行き先にtoをつけて「to {{ object }}」とします。
  why: toは行き先を示します（drive to work / fly to Seoul）。home・here・abroadにはつけません。
by-transport:
  message: 交通手段はbyで表し、「by {{ object }}」とします。
  why: by train、by bikeのように、冠詞はつけません。「徒歩で」はon footです。
by-agent:
  message: 受け身の「{{ head }}」のあと、「〜によって」はbyで表し、「by {{ object }}」とします。
  why: Ana painted it.を受け身にすると、It was painted by Ana.です。道具にはwithを使います（painted with a brush）。
after-word:
  message: この「{{ head }}」には{% if wrong %}「{{ wrong }}」ではなく{% endif %}「{{ right }}」をつけて、「{{ phrase }}」とします。
  why: proud of・a reason for・belong toのように、決まった前置詞をとる語がたくさんあります。「{{ head }} {{ right }}」をセットで覚えましょう。
direct-object:
  message: この「{{ head }}」は他動詞なので、「{{ wrong }}」をつけずに「{{ phrase }}」とします。
  why: 日本語で「〜に」と言う場合でも、前置詞のいらない動詞があります。例：enter a room / call a friend
none-before-home:
  message: 「{{ word }}」だけで場所を表せるので、ここに「{{ wrong }}」はいりません。
  why: go home、live abroad、come hereと言います。「家にいる」と言うときはat homeが使えます。
none-before-time:
  message: 「{{ word }}」のつく時の表現には、前に「{{ wrong | lower }}」をつけません。
  why: last・next・this・everyの前に前置詞はいりません。例：on Friday / next Friday
two-words:
  message: 「{{ phrase }}」はまとまって1つの前置詞の働きをするので、「{{ right }}」が必要です。
  why: instead of・according to・next toのような群前置詞は、まるごと覚えましょう。
because-of:
  message: 「主語＋動詞」の前では、ofをつけずにbecauseを使います。
  why: because ofのあとは名詞です。because of the snowとbecause it snowedを比べましょう。
look-like:
  message: 形容詞が続くとき、「{{ head }}」にlikeはつけません。
  why: likeのあとは名詞です。It looks new.とIt looks like a toy.を比べましょう。
best-in:
  message: 最上級のあとの場所や集団にはinを使い、「in {{ object }}」とします。
  why: the oldest in the classと言います。複数を表す語や期間にはofを使います。例：the oldest of the three / the best day of my life
most-of:
  message: 名詞がすぐ続くときは、「{{ word }}」にofをつけず「{{ phrase }}」とします。
  why: ふつうはsome children、特定の集まりの一部ならsome of the childrenやsome of themと言います。
set-phrase:
  message: 「{{ phrase }}」は決まった言い方で、「{{ right | lower }}」を使います。
  why: 前置詞が決まっている表現は、まるごと覚えましょう。例：by chance / on time / in public
needless:
  message: ここではふつう「{{ wrong | lower }}」をつけません。{% if phrase %}「{{ phrase }}」としましょう。{% endif %}
  why: 日本語では助詞がつく所でも、英語では前置詞がいらないことがあります。ここは規則では説明できないので、まとまりで覚えましょう。
usual:
  message: '{% if object %}この「{{ object }}」の前{% else %}ここ{% endif %}では、ふつう{% if wrong %}「{{ wrong | lower }}」ではなく{% endif %}「{{ right | lower }}」を使い、「{{ phrase }}」とします。'
  why: 日本語の助詞1つに、英語の前置詞がいくつも対応します。ここは規則では説明できないので、まとまりで覚えましょう。
prefer-to:
  message: preferで2つを比べるときは、thanではなくtoを使います。
  why: I prefer tea to coffee.か、I like tea more than coffee.と言います。
