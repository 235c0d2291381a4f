# Model-written.
a-an:
  message: 「{{ word }}」は{{ "母音" if sound == "vowel" else "子音" }}で始まるので、「{{ right | lower }}」を使います。{% if trap %}つづりではなく発音で決まります。{% endif %}
  why: 母音の前ではan、子音の前ではaです（an egg / a pen）。文字ではなく音で考えましょう。例：an honest man / a European city
singular-countable:
  message: この「{{ noun }}」は数えられる名詞の単数形なので、「{{ right | lower }}」をつけて「{{ phrase }}」とします。
  why: 数えられる名詞の単数形には、a・the・myなどが必要です。どれのことか読み手がまだ知らないときは、aかanを使います。例：I saw a fox.
job:
  message: 職業やどんな人かを言うときは、「{{ right | lower }}」をつけて「{{ phrase }}」とします。
  why: 職業の前にはaかanをつけます（She is a vet. / He works as an actor.）。複数ならつけません（They are vets.）。
not-yet-known:
  message: どれのことか読み手が知らない1つには「{{ right | lower }}」を使い、「{{ phrase }}」とします。
  why: theはお互いにわかっているものを指します。初めて出すものにはaを使います。例：I found a coin. The coin was old.
a-not-one:
  message: 数を強調するのでなければ、「{{ right | lower }}」を使って「{{ phrase }}」とします。
  why: oneは「1つ」という数を強調します（I have one ticket, not two.）。ふつうはI have a ticket.と言います。
amount:
  message: この数量の表現にはaをつけて、「{{ phrase }}」とします。
  why: a lot of・a few・a little・a hundredは、aごと覚えましょう。aのないfewやlittleは「ほとんどない」という意味です。
rate:
  message: 「〜につき」はaで表し、「{{ phrase }}」とします。
  why: このaはperと同じ意味です。例：twice a year / eight hours a day
superlative:
  message: 「{{ word }}」は最上級で、1つに決まるので、theをつけて「{{ phrase }}」とします。
  why: the tallest tree、the most useful bookのように言います。myやherがあればtheはいりません（my best friend）。
the-more:
  message: 「〜すればするほど…」は、両方の比較級にtheをつけます。ここは「{{ phrase }}」です。
  why: 「the＋比較級, the＋比較級」の形です。例：The more you read, the easier it gets.
first-same-only:
  message: 「{{ word }}」でどれのことかが決まるので、theをつけて「{{ phrase }}」とします。
  why: first・last・same・onlyには、ふつうtheをつけます（the second floor / the only way）。今を基準にしたnext weekやlast yearにはつけません。
only-one:
  message: どれのことかだれにでもわかるので、「{{ phrase }}」と言います。
  why: 身の回りに1つしかないものにはtheをつけます。例：the moon / the sky / the government
name-with-the:
  message: この名前にはtheをつけて、「{{ phrase }}」とします。
  why: 固有名詞はふつう無冠詞ですが、川、海、多くの建物や組織、複数形やUnitedを含む国名にはtheがつきます。例：the Nile / the Louvre / the Netherlands
instrument:
  message: 演奏する楽器には、ふつうtheをつけて「{{ phrase }}」とします。
  why: 楽器はplay the fluteですが、スポーツやゲームは無冠詞です。例：play tennis / play chess
group-of-people:
  message: 「〜な人々」は「the＋形容詞」で表し、「{{ phrase }}」とします。
  why: the youngはyoung peopleの意味です。-sはつきませんが、複数扱いです。例：The young are online all day.
part-of-group:
  message: 「{{ word }} of」のあとは特定の集まりなので、theをつけて「{{ word }} of {{ phrase }}」とします。
  why: 特定の本ならsome of the books、そうでなければsome booksです。some of booksとは言えません。
defined-by-phrase:
  message: 「{{ tail }}」でどの「{{ noun }}」かが決まるので、theをつけて「{{ phrase }}」とします。
  why: あとの語句で限定される名詞にはtheをつけます。例：the end of the road / the cake that you made
mentioned-before:
  message: 「{{ noun }}」は前に出てきたので、theをつけて「{{ phrase }}」とします。
  why: 1回目はa、2回目からはtheです。例：I saw a fox. The fox ran away.
everyday-place:
  message: ふだん使う場所や乗り物には、ふつうtheをつけて「{{ phrase }}」とします。
  why: どれと言わなくても、go to the bank、take the busと言います。go to school・go to work・by busなどは無冠詞です。
known-thing:
  message: '{% if countable %}「{{ noun }}」は数えられる名詞の単数形なので、冠詞が必要です。特定のものなら{% else %}どの「{{ noun }}」か読み手にわかるときは、{% endif %}theをつけて「{{ phrase }}」とします。'
  why: theは「どれのことかわかりますね」という合図です。状況からわかるものにも使います。例：Close the window. / The food was good.（そのときの料理）
general-plural:
  message: 「{{ noun }}」は複数形です。特定のものでなく、「いくつか」や全般を指すならtheはつけません。
  why: Cats sleep a lot.は猫全般の話、The cats are asleep.はお互いに知っている猫の話です。
general-uncountable:
  message: この「{{ noun }}」は数えられない名詞です。一般的な意味ならtheはつけません。
  why: Water is cheap.は水全般の話、The water in this lake is cold.は特定の水の話です。
a-with-plural:
  message: 「{{ wrong | lower }}」は「1つの」という意味なので、複数形の「{{ noun }}」にはつけられません。
  why: 1つならa shoe、複数ならshoesやsome shoesです。ズボンやめがねはa pair ofで数えます。
a-with-uncountable:
  message: '{% if always %}「{{ noun }}」{% else %}この「{{ noun }}」{% endif %}は数えられない名詞なので、「{{ wrong | lower }}」はつけません。'
  why: 数えられない名詞は、そのまま使うかsomeをつけます（good weather / some bread）。1つと言いたいときはa piece of breadのようにします。
adjective-alone:
  message: 「{{ word }}」は形容詞で、あとに名詞がないので、「{{ wrong | lower }}」はつけません。
  why: 冠詞は名詞につくものです。He is kind.とHe is a kind man.を比べましょう。
two-determiners:
  message: 「{{ other }}」が冠詞の働きをしているので、「{{ wrong | lower }}」はいりません。
  why: a・the・my・this・someなどは、1つの名詞に1つだけです。my bagかthe bagのどちらかにします。
name:
  message: 「{{ phrase }}」は固有名詞なので、ここでは冠詞をつけません。
  why: 人、都市、ほとんどの国、曜日、月の名前は無冠詞です（Anna / Kyoto / Brazil）。the UKやthe Alpsなどは例外です。
meal-sport-subject:
  message: '「{{ noun }}」のような{{ {"meal": "食事", "sport": "スポーツやゲーム", "subject": "言語や教科"}[topic] }}の名前には、ふつう冠詞をつけません。'
  why: have lunch、play golf、study physicsのように言います。食事に形容詞がつくと、a quick lunchのように冠詞がつきます。
institution:
  message: 場所そのものではなく、そこですることを表すとき、「{{ noun }}」には冠詞をつけません。
  why: 生徒が勉強しに行くならgo to school、校舎を訪ねるならgo to the schoolです。prisonやchurchも同じです。
by-transport:
  message: 交通・通信の手段を表すbyのあとは無冠詞で、「by {{ noun }}」とします。
  why: by train、by emailと言います。ほかの前置詞なら冠詞がつきます。例：on the train / in a taxi
numbered:
  message: あとに番号がつく名詞は名前と同じ扱いなので、無冠詞で「{{ phrase }}」とします。
  why: page 5、platform 2と言います。序数を前に置くときはtheをつけます（the fifth page）。
last-next:
  message: 今を基準にした時は、無冠詞で「{{ phrase }}」とします。
  why: next weekは「来週」、the next weekは物語などでの「その翌週」です。
most:
  message: 「たいていの」という意味のmostにはtheをつけず、「{{ phrase }}」とします。
  why: most childrenは「たいていの子ども」、the most expensiveは「最も高価な」です。
set-phrase:
  message: 「{{ phrase }}」は決まった言い方で、{% if right %}「{{ right | lower }}」をつけます{% else %}「{{ wrong | lower }}」はつけません{% endif %}。
  why: 冠詞が決まっている表現は、まるごと覚えましょう。例：in the evening / at night / in a hurry
usual:
  message: ここではふつう{% if right %}「{{ right | lower }}」を使います{% else %}「{{ wrong | lower }}」をつけません{% endif %}。{% if phrase %}「{{ phrase }}」としましょう。{% endif %}
  why: 冠詞のどの規則によるものかは、はっきり言えません。英語ではふつうこう書くので、まとまりで覚えましょう。
