# Model-written.
its:
  message: '{% if word == "its" %}「その」という所有格はitsです。it''sはit isやit hasの短縮形です。{% else %}it isやit hasの短縮形はit''sです。itsは「その」という所有格です。{% endif %}'
  why: it isに置きかえられればit's（It's cold.）、できなければits（The dog ate its food.）です。
your:
  message: '{% if word == "your" %}「あなたの」はyourです。you''reはyou areの短縮形です。{% else %}you areの意味なので、you''reと書きます。yourは「あなたの」です。{% endif %}'
  why: you areに置きかえてみましょう。You're early.は置きかえられますが、your coatはできません。
there-their:
  message: '{% set meanings = {"there": "場所やthere isの文に使う語", "their": "「彼らの」という意味", "they''re": "they areの短縮形"} %}「{{ right }}」は{{ meanings[word] }}です。「{{ wrong }}」は同じ発音ですが、{{ meanings[other] }}です。'
  why: 3つをこの1文で覚えましょう。They're over there with their dog.
whose:
  message: '{% if word == "whose" %}持ち主を表すのはwhoseです。who''sはwho isやwho hasの短縮形です。{% else %}who isやwho hasの短縮形はwho''sです。whoseは持ち主を表します。{% endif %}'
  why: who isに置きかえてみましょう。Who's there?は置きかえられますが、Whose turn is it?はできません。
were-where:
  message: '{% set meanings = {"were": "areの過去形", "where": "場所を表す語", "we''re": "we areの短縮形"} %}「{{ right }}」は{{ meanings[word] }}です。「{{ wrong }}」は{{ meanings[other] }}です。'
  why: 3つをこの1文で覚えましょう。We're asking where you were.
then-than:
  message: '{% if word == "than" %}比較の「〜より」はthanです。thenは時を表します。{% else %}「それから」「それなら」はthenです。thanは比較に使います。{% endif %}'
  why: Tea is cheaper than coffee.とWe ate, and then we left.を比べましょう。
to-too:
  message: '{% set meanings = {"to": "場所・人・動詞の前に置く語", "too": "「〜も」「〜すぎる」という意味", "two": "数の2"} %}「{{ right }}」は{{ meanings[word] }}です。「{{ wrong }}」は{{ meanings[other] }}です。'
  why: 3つをこの1文で覚えましょう。The two boxes are too heavy to lift.
everyday:
  message: '{% if word == "everyday" %}名詞の前で「ふだんの」を表すeverydayは、1語で書きます。{% else %}「毎日」はevery dayと2語で書きます。everydayは「ふだんの」という形容詞です。{% endif %}'
  why: I cook every day.とeveryday clothes（ふだん着）を比べましょう。
quite-quiet:
  message: quiteは「かなり」、quietは「静かな」です。ここは「{{ word }}」です。
  why: 最後の2文字に注目しましょう。例：The street is quite quiet.
weather-whether:
  message: weatherは「天気」、whetherは「〜かどうか」です。ここは「{{ word }}」です。
  why: 発音は同じです。例：I wonder whether the weather will change.
advice-advise:
  message: adviceは名詞、adviseは動詞です。ここは「{{ word }}」です。
  why: She gave me some advice.とI advise you to wait.を比べましょう。
hard-hardly:
  message: hardは「一生懸命に」、hardlyは「ほとんど〜ない」です。ここは「{{ word }}」です。
  why: He works hard.とHe hardly works.は、ほぼ反対の意味です。
most-almost:
  message: mostは「大部分（の）」、almostは「もう少しで、ほぼ」です。ここは「{{ word }}」です。
  why: almostは副詞なので、名詞に直接はつけられません。most shopsかalmost all shopsと言います。
so-such:
  message: '{% if word == "such" %}名詞があるときは、soではなくsuchを使います。{% else %}形容詞・副詞だけのときや、many・muchの前ではsoを使います。{% endif %}'
  why: The day was so hot.とIt was such a hot day.を比べましょう。
ago-before:
  message: agoは「今から〜前」、beforeは「ある時点から〜前」です。ここは「{{ word }}」です。
  why: I arrived an hour ago.とI arrived at six, but she had left an hour before.を比べましょう。
during-while:
  message: duringのあとには名詞、whileのあとには「主語＋動詞」や-ing形が続きます。ここは「{{ word }}」です。
  why: duringは前置詞、whileは接続詞です。例：during the flight / while we were flying
despite-although:
  message: despiteのあとには名詞、althoughのあとには「主語＋動詞」が続きます。ここは「{{ word }}」です。
  why: despiteは前置詞、althoughは接続詞です。例：despite the rain / although it was raining
too-very:
  message: tooは「〜すぎる」、veryは「とても」です。ここは「{{ word }}」です。
  why: The tea is very hot.は熱くても飲めますが、The tea is too hot.は熱すぎて飲めません。
fun-funny:
  message: funは「楽しい」、funnyは「笑える、おかしい」です。ここは「{{ word }}」です。
  why: Skating is fun.とThat joke was funny.を比べましょう。
job-work:
  message: jobは1つ1つの職や作業、workは働くことや職場を表します。ここは「{{ word }}」です。
  why: jobは数えられますが、workは数えられません。例：She has two jobs. / I have a lot of work. / I go to work.
could-of:
  message: 「{{ helper }} have」と書きます。短縮形はofのように聞こえますが、正しくはhaveです。
  why: should'veやmight'veは、should have、might haveの短縮形です。
lose-loose:
  message: loseは「失う、負ける」、looseは「ゆるい」です。ここは「{{ right }}」です。
  why: Don't lose your ticket.とThese shoes are loose.を比べましょう。loseの過去形はlostです。
affect-effect:
  message: ふつうaffectは動詞、effectは名詞です。ここは「{{ right }}」です。
  why: Noise affects my sleep.とNoise has an effect on my sleep.を比べましょう。
say-tell:
  message: '{% if word == "tell" %}伝える相手やstory・lie・truthが続くときはtell{% else %}すぐあとに相手を置かず、言う内容を続けるときはsay{% endif %}を使い、「{{ phrase }}」とします。'
  why: 「say＋内容」「tell＋人」と覚えましょう。例：She said hello. / She told me the news.
make-do:
  message: ここは「{{ other }}」ではなく「{{ word }}」を使い、「{{ phrase }}」とします。
  why: makeは何かを生み出すとき（make a plan / make a noise）、doは作業をするとき（do the dishes / do a test）によく使います。名詞とセットで覚えましょう。
lend-borrow:
  message: lendは「貸す」、borrowは「借りる」です。ここは「{{ right }}」です。
  why: Can you lend me a pen?とCan I borrow your pen?を比べましょう。
learn-teach:
  message: teachは「教える」、learnは「学ぶ」です。ここは「{{ right }}」です。
  why: My aunt taught me to swim.とI learned to swim.を比べましょう。
rise-raise:
  message: riseは自動詞で「上がる」、raiseは他動詞で「〜を上げる」です。ここは「{{ right }}」です。
  why: 目的語をとるのはraiseだけです。過去形はroseとraisedです。例：The sun rises. / Raise your hand.
remember-remind:
  message: rememberは「覚えている、思い出す」、remindは「人に思い出させる」です。ここは「{{ right }}」です。
  why: I remembered to pay.とShe reminded me to pay.を比べましょう。
miss-lose:
  message: missは乗り物や機会を「逃す」、loseは持っていたものを「なくす」です。ここは「{{ right }}」です。
  why: I missed the lesson.とI lost my wallet.を比べましょう。
hear-listen:
  message: hearは「自然に聞こえる」、listenは「耳を傾ける」です。ここは「{{ right }}」です。
  why: I heard a bang.とI listen to the radio.を比べましょう。toがつくのはlistenだけです。
see-watch:
  message: '{% set meanings = {"see": "「目に入る」「会う」「見物する」", "watch": "「しばらくじっと見る」", "look": "「目を向ける」「〜に見える」"} %}「{{ word }}」は{{ meanings[word] }}という意味です。ここは「{{ wrong }}」ではなく「{{ right }}」を使います。'
  why: 3つを比べましょう。I saw a bird. / Look at that bird. / We watched the birds for an hour.
win-earn:
  message: earnは働いて「稼ぐ」、winは試合に「勝つ」、賞を「取る」です。ここは「{{ right }}」です。
  why: She earns a good salary.とShe won the race.を比べましょう。
sound-alike:
  message: 「{{ wrong }}」と「{{ right }}」は、発音は同じですが別の語です。ここは「{{ right }}」です。
  why: 英語には、seaとseeのような同音異義語がたくさんあります。つづりは意味で決めましょう。
look-alike:
  message: 「{{ wrong }}」は「{{ right }}」とつづりが似ていますが、別の語です。ここは「{{ right }}」です。
  why: formとfromのように、1、2文字の違いで別の語になります。ゆっくり読み返すと見つけやすくなります。
ever-never:
  message: everは「これまでに」という意味です。「一度も〜ない」にはneverを使います。
  why: everはおもに疑問文で使います。例：Have you ever sailed? — No, I have never sailed.
lie-lay:
  message: lieは自動詞で「横になる」、layは他動詞で「〜を置く」です。ここは「{{ right }}」です。
  why: 活用はlie-lay-lainとlay-laid-laidです。例：I was lying on the sofa. / She laid the book on the desk.
