# Model-written.
question:
  message: 疑問文では、「{{ helper }}」を主語の前に出します。
  why: 主語と、be動詞や最初の助動詞を入れかえます。例：She is late. → Why is she late?
indirect-question:
  message: 間接疑問では、「{{ word }}」のあとを「主語＋動詞」の順にして「{{ phrase }}」とします。
  why: 語順を入れかえたりdoを使ったりするのは、直接の疑問文だけです。例：Where is the bank? → Do you know where the bank is?
inversion:
  message: ここは倒置になり、疑問文のように「{{ helper }}」を主語の前に置きます。
  why: never・only then・not only・soなどが文頭に来ると、倒置が起こります。例：Never have I seen it. / So do I.
adverb:
  message: 「{{ adverb }}」は、ふつう「{{ verb }}」の{{ "前" if place == "before" else "あと" }}に置きます。
  why: always・often・alsoなどは、一般動詞の前、be動詞や助動詞のあとに置きます。例：I often cook. / She is often late. / We have never met.
adjective-before-noun:
  message: 形容詞は名詞の前に置いて、「{{ adjective }} {{ noun }}」とします。
  why: a cold day、an old friendのように言います。somethingやsomeoneには、あとにつけます（something new）。
verb-and-object:
  message: 目的語「{{ object }}」は、動詞「{{ verb }}」のすぐあとに置きます。ほかの語はそのあとです。
  why: 動詞と目的語の間には、ふつうほかの語を入れません。例：She speaks French well. / I met him yesterday.
subject-first:
  message: ふつうの文では、主語「{{ subject }}」を動詞の前に置きます。
  why: 英語は語順で「だれが何をするか」を示すので、「主語→動詞→目的語」の順を守ります。例：Then the bus came.
enough:
  message: enoughは、「{{ word }}」のあとに置きます。
  why: enoughは、形容詞・副詞のあと、名詞の前に置きます。例：warm enough / enough chairs
not-to:
  message: 不定詞を否定するnotは、ふつうtoの前に置きます。
  why: doは使わず、not toの形にします。例：Try not to laugh. / We decided not to go.
and-i:
  message: ほかの人を先に、自分を最後にして、「{{ right }}」とします。
  why: 英語では、そのほうがていねいです。例：Ken and I / my parents and I
pronoun-before-particle:
  message: 「{{ pronoun }}」のような代名詞は、「{{ particle }}」のあとではなく前に置きます。
  why: 名詞ならturn off the lightでもturn the light offでもかまいません。代名詞はturn it offの順だけです。
usual:
  message: ここは、ふつう「{{ right }}」の語順にします。
  why: 基本は「主語→動詞→目的語→場所→時」の順です（I met her at school yesterday.）。ここは、これ以上はっきりした規則では説明できません。
