# Model-written.
predicative-adjective:
  message: 「{{ wrong }}」は名詞の前に置けません。ここでは「{{ right }}」を使います。
  why: alive・asleep・afraidなどは、be動詞などのあとでだけ使います（The fish is alive. / The cat is asleep.）。名詞の前では、a live fish・a sleeping catとします。
no-parse:
  message: この文はうまく読み取れません。「{{ words }}」のあたり{% if trouble == "add-verb" %}で動詞が抜けていませんか？{% elif trouble == "split" %}から新しい文が始まっていませんか？{% elif trouble == "swap" %}の語順を確かめましょう。{% elif trouble == "delete" %}に余分な語がありませんか？{% else %}に問題がありそうです。{% endif %}
  why: 文には、主語と中心になる動詞が1つ必要です（My sister lives in Lima.）。2つ目の動詞は、and・who・toなどでつなぎます。私の文法知識も完全ではないので、あなたの文が正しいこともあります。 /analyse を送って、いっしょに確かめましょう。
missing-verb:
  message: ここに動詞が必要なようです。「{{ right }}」のつもりでしたか？
  why: 英語の文には必ず動詞があります。動作がないときは、be動詞を使います（My room is small. / They are at home.）。 /analyse を送って、いっしょに確かめましょう。
missing-link:
  message: 語と語がつながっていません。ここに「{{ right }}」を入れるつもりでしたか？
  why: 短い語が文をつなぎます（a friend who lives here / I want to go / we ate and left）。 /analyse を送って、いっしょに確かめましょう。
second-verb:
  message: 中心になる動詞がすでにあるので、「{{ wrong }}」は合いません。「{{ right }}」のつもりでしたか？
  why: 1つの主語に、中心になる動詞は1つです。ほかの動詞は、つなぐ語を足すか形を変えます（The man who sits there is my uncle. / The man sitting there is my uncle.）。 /analyse を送って、いっしょに確かめましょう。
extra-word:
  message: この文は「{{ wrong }}」がなくても成り立ちます。余分な語ではありませんか？
  why: 書きながら文を変えると、前の語が残ることがあります。主語と中心になる動詞を見つけてから、残りを確かめましょう。 /analyse を送って、いっしょに確かめましょう。
word-order:
  message: 語順がちがうようです。「{{ right }}」のつもりでしたか？
  why: 英語の語順は「主語→動詞→そのほか」と決まっています（Ana reads books at night.）。 /analyse を送って、いっしょに確かめましょう。
run-on:
  message: 2つの文が続いているようです。「{{ wrong }}」のあとで文を区切りましょう。
  why: 2つの文の間には、ピリオドか、and・but・becauseなどが必要です（It was late. We left. / It was late, so we left.）。 /analyse を送って、いっしょに確かめましょう。
