# Model-written.
irregular-plural:
  message: 「{{ noun }}」の複数形は不規則で、「{{ wrong }}」ではなく「{{ right }}」です。
  why: man → men、foot → feet、knife → knives、sheep → sheepのように、特別な複数形をもつ名詞があります。さらに-sをつける必要はありません。
after-number:
  message: 数を表す「{{ word }}」のあとなので、複数形の「{{ right }}」にします。
  why: 数を言っていても、名詞は複数形にします（three cats）。別の名詞を修飾するときは単数形です（a three-day trip）。
after-many:
  message: 「{{ word }}」は2つ以上を表すので、複数形の「{{ right }}」にします。
  why: many・several・both・theseのあとは複数形です。例：many ideas / several times / these shoes
after-some:
  message: ここの「{{ word | lower }}」は2つ以上を指すので、複数形の「{{ right }}」にします。
  why: some・all・most・otherのあとでは、数えられる名詞は複数形にします（some eggs）。数えられない名詞はそのままです（some milk）。
one-of:
  message: 「{{ word }} of」は「〜のうちの」という意味なので、複数形の「{{ right }}」にします。
  why: いくつかある中から選ぶので、one of my cousinsのように複数形です。one of 〜が主語のとき、動詞は単数で受けます（One of them is here.）。
general-plural:
  message: '{% if countable %}「{{ wrong }}」は数えられる名詞なので、単数形のままでは使えません。{% endif %}2つ以上や、その種類全般を言うときは、複数形の「{{ right }}」にします。'
  why: 「〜というもの」全般は、無冠詞の複数形で表します。例：I like horses. / Phones are expensive.
more-than-one:
  message: '{% if verb %}動詞「{{ verb }}」から複数だとわかるので、{% else %}2つ以上のことなら、{% endif %}名詞を複数形の「{{ right }}」にします。'
  why: 英語では、言わなくてもわかる場合でも、2つ以上なら複数形にします。例：Wash your hands. / They sold their cars.
always-plural:
  message: この意味では、いつも複数形の「{{ right }}」を使います。
  why: clothes・scissors・jeansのように、いつも複数形の名詞があります。ジーンズなどはa pair of jeansのように数えます。
uncountable:
  message: '{% if always %}「{{ right }}」は数えられない名詞なので、複数形にしません。{% else %}この意味の「{{ right }}」は数えられないので、-sはつけません。{% endif %}'
  why: furniture・luck・trafficのように、まとまりや抽象的なものを表す名詞は数えません。量はsomeやa piece ofで表します。
after-one:
  message: 「{{ word }}」は1つのものに使うので、単数形の「{{ right }}」にします。
  why: a・one・another・this・thatのあとは単数形です。例：another day / this shoe
each-every:
  message: 「{{ word }}」は1つ1つを指すので、単数形の「{{ right }}」にします。
  why: every house、each childと言います。everyのあとに数があれば複数形です（every two weeks）。
only-one:
  message: '{% if countable %}1つだけなら{% else %}1つのものや数えないものなら{% endif %}、単数形の「{{ right }}」にします。'
  why: 複数形にすると、2つ以上あるという意味になります。my sisterとmy sistersを比べましょう。
noun-before-noun:
  message: この「{{ right }}」は「{{ noun }}」を修飾しているので、単数形のままにします。
  why: 名詞を修飾する名詞には、ふつう-sをつけません（a shoe shop / a ten-year plan）。sports carなどは例外です。
adjective:
  message: この「{{ right }}」は形容詞なので、-sはつけません。
  why: 複数形になるのは名詞だけです。例：one red car / two red cars / other people
number-word:
  message: 具体的な数を言うとき、「{{ right }}」に-sはつけません。
  why: three hundred people、ten percentと言います。-sがつくのは、hundreds of people（何百人もの人）のようなおおまかな数のときです。
hundreds-of:
  message: おおまかに数の多さを言うときは、複数形で「{{ right }} of」とします。
  why: 「何百万もの星」はmillions of starsです。具体的な数なら-sもofもつけません（two million stars）。
this-these:
  message: '{% if noun %}「{{ noun }}」は{{ "複数" if number == "plural" else "単数" }}なので、{% else %}{{ "複数" if number == "plural" else "単数" }}のものには{% endif %}「{{ right | lower }}」を使います。'
  why: 単数にはthisやthat、複数にはtheseやthoseを使います。例：this key / these keys
much-many:
  message: '{% if number == "plural" %}「{{ noun }}」は数えられる{% else %}この「{{ noun }}」は数えられない{% endif %}名詞なので、「{{ wrong | lower }}」ではなく「{{ right | lower }}」を使います。'
  why: many・few・fewerは複数形に（many coins）、much・little・lessは数えられない名詞に（much money）使います。a lot ofはどちらにも使えます。
other-another:
  message: '{% if number == "singular" %}「もう1つの、別の」「{{ noun }}」には、anotherを使います。{% else %}anotherは「もう1つの」という意味です。複数形の「{{ noun }}」にはotherを使います。{% endif %}'
  why: anotherは「an＋other」なので、単数に使います。例：another cup / other cups
all-every:
  message: 「{{ noun }}」は{{ "複数" if number == "plural" else "単数" }}なので、「{{ wrong | lower }}」ではなく「{{ right | lower }}」を使います。
  why: everyとeachには単数形、allには複数形を続けます。例：every room / all rooms
set-phrase:
  message: 「{{ phrase }}」は決まった言い方で、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: 名詞の形が決まっている表現は、まるごと覚えましょう。例：on foot / in other words
