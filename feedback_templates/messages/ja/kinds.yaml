# Model-written.
preposition:
  name: 前置詞
  tip: listen to・wait for・afraid ofのように、単語は前置詞とセットで覚えましょう。
article:
  name: 冠詞
  tip: 名詞を書く前に「どれのことか読み手にわかるかな」と考えましょう。わかるならthe、わからなければ、数えられる名詞の単数形にはaかanです。
collocation:
  name: 語の組み合わせ
  tip: make a mistake・do homework・heavy rainのように、組み合わせで覚えましょう。
confused-word:
  name: まぎらわしい語
  tip: まちがえやすい2語は、例文を1つずつ作り、並べて覚えましょう。
agreement:
  name: 主語と動詞の一致
  tip: 動詞ごとに主語を確かめましょう。現在形で主語がhe・she・itなら、三単現の-sが必要です。
tense:
  name: 時制
  tip: yesterday・since・nowなど、時を表す語に注目しましょう。時制を選ぶヒントになります。
verb-form:
  name: 動詞の形
  tip: can go・want to go・enjoy going・have goneのように、動詞の形は直前の語で決まることがよくあります。
noun-number:
  name: 単数・複数
  tip: 数えられる名詞かどうかを考えましょう。two booksとは言えますが、adviceやinformationは数えず、someなどをつけます。
pronoun:
  name: 代名詞
  tip: 代名詞がどの名詞を指すか、主格（she）か目的格（her）かを確かめましょう。
word-form:
  name: 品詞・語形
  tip: success・succeed・successful・successfullyのように、派生語をまとめて覚えましょう。
word-choice:
  name: 語の選び方
  tip: 新しい単語は、辞書の例文を読んでから使いましょう。
word-order:
  name: 語順
  tip: 基本は「主語→動詞→目的語→場所→時」の順です。例：I met her at school yesterday.
sentence-structure:
  name: 文の組み立て
  tip: どの文にも主語と動詞があるか確かめましょう。長い1文より、短い2文のほうが伝わることもよくあります。
spelling:
  name: つづり
  tip: まちがえた単語のリストを作り、「見る→隠す→書く→確かめる」で練習しましょう。
punctuation:
  name: 句読点・記号
  tip: 声に出して読みましょう。長く区切る所にはピリオド、短く区切る所にはコンマが入ることがよくあります。
capitalisation:
  name: 大文字・小文字
  tip: Iと、人名、国名、言語、曜日、月の名前は大文字で始めましょう。
