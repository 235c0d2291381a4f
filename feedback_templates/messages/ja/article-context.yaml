# Model-written.
mentioned:
  message: 「{{ earlier }}」は前に出てきたので、どれのことかわかります。「{{ corrected }}」としましょう。
  why: 初めて話に出すときはa、2回目からはtheです。{% if wrong %}「{{ wrong }} {{ phrase }}」だと、別のものに聞こえます。{% endif %}例：I bought a cake. The cake was delicious.
renamed:
  message: この「{{ noun }}」は前に出た「{{ earlier }}」の言いかえなので、どれのことかわかります。「{{ corrected }}」としましょう。
  why: 読み手がもう知っているものには、別の語で言いかえてもtheをつけます。例：I saw a horse. The animal looked tired.
implied:
  message: 前に出た「{{ earlier }}」の「{{ noun }}」のことなので、「{{ corrected }}」とします。
  why: 何かを話に出すと、読み手はそれに付き物の人や物も思い浮かべます。だからtheをつけます。例：We found a house. The kitchen was tiny.
only-one:
  message: ここで「{{ noun }}」といえば1つに決まるので、「{{ corrected }}」とします。
  why: 1つしかないものは、どれのことかだれにでもわかるので、初めからtheをつけます。例：the sun / the sky / the world / the internet
superlative:
  message: 「{{ word }}」は「いちばん〜」を表すので、theをつけて「{{ corrected }}」とします。
  why: best・tallest・most famousなどの最上級は、どれのことかが決まるのでtheをつけます。例：the best day / the tallest building
singled-out:
  message: 「{{ word }}」でどれのことかが決まるので、theをつけて「{{ corrected }}」とします。
  why: first・second・only・same・main・wholeがつくと、ふつう1つに決まるのでtheをつけます。例：the first time / the same school / the only way
specified:
  message: 「{{ words }}」でどの「{{ noun }}」かが決まるので、「{{ corrected }}」とします。
  why: 初めて出す名詞でも、あとの語句でどれかが決まればtheをつけます。例：the name of my school / the book that you lent me
name-with-the:
  message: この名前にはtheをつけて、「{{ corrected }}」とします。
  why: 固有名詞はふつう無冠詞ですが、川、海、複数形の名前、普通名詞を含む名前の多くにはtheがつきます。theごと覚えましょう。例：the Nile / the Alps / the United Kingdom
there-is:
  message: there isやthere wasは新しいものを話に出す表現なので、「{{ corrected }}」とします。
  why: there isは、相手がまだ知らないものを伝えるときに使います。1つならaかanをつけます。例：There is a park near my house.
one-of-a-kind:
  message: どんな人・ものかを述べていて、同じ種類の中の1つなので、「{{ corrected }}」とします。
  why: 職業や、どんな人・ものかを言うときはaかanを使います。例：She is a nurse. / It was a good film.
first-mention:
  message: この「{{ noun }}」は初めて話に出るので、「{{ corrected }}」とします。
  why: theは「どれのことかわかりますね」という合図です。読み手がまだ知らないものにはaかanを使います。例：I have a sister. / We stayed in a small hotel.
countable:
  message: 「{{ noun }}」は数えられる名詞なので、単数なら冠詞などが必要です。「{{ corrected }}」としましょう。
  why: 数えられる名詞の単数形は、ふつうそのままでは使えません。どれでもよい1つや初めて出すものにはaかan、読み手にどれかわかるものにはtheをつけます。
plural:
  message: 「{{ wrong }}」は「1つの」という意味ですが、「{{ noun }}」は複数です。「{{ corrected }}」としましょう。
  why: aとanは単数にだけつけます。複数なら無冠詞にするか、someをつけます。例：a book / books / some books
general:
  message: この「{{ phrase }}」は一般的な意味なので、theはいりません。
  why: theは特定のものを指します。「〜というもの」全般を言うとき、複数形や数えられない名詞は無冠詞です。例：I like dogs. / Music helps me relax.
name:
  message: 「{{ phrase }}」は固有名詞で、「{{ wrong }}」をつけずに使います。
  why: 人、都市、国、言語、曜日、月の名前は、ほとんどが無冠詞です。例：Maria / Tokyo / Brazil / English / Monday
fixed-phrase:
  message: 「{{ before }} {{ corrected }}」は決まった言い方で、{% if right %}「{{ right }}」をつけます{% else %}冠詞はつけません{% endif %}。
  why: in the morning・at night・by bus・take a showerのように、冠詞が習慣で決まっている表現があります。「{{ before }} {{ corrected }}」をまとめて覚えましょう。
uncountable:
  message: この意味の「{{ noun }}」は数えられないので、「{{ wrong }}」はつけません。「{{ corrected }}」としましょう。
  why: 数えられそうでも、英語では数えない名詞があります。aも-sもつけず、そのまま使うか、someやa lot ofをつけます。例：some advice / a lot of information
uncountable-plural:
  message: この意味の「{{ noun }}」は数えられないので、複数形にしません。「{{ right }}」としましょう。
  why: 数えられそうでも、英語では数えない名詞があり、-sはつけません。量が多いときは「a lot of {{ noun }}」と言います。
uncountable-agreement:
  message: 「{{ noun }}」は数えられない名詞なので、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: 数えられない名詞は複数にならず、いっしょに使う語も複数用の形にしません。例：this information is useful / too much homework / a little advice
