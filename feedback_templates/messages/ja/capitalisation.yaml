# Model-written.
sentence-start:
  message: 文は大文字で始めます。
  why: 大文字は文の始まりの目印です。友だちとのチャットでは省くこともありますが、学校や仕事の文章では必要です。
pronoun-i:
  message: 「私」のIは、いつも大文字です。
  why: Iは文のどこでも大文字で、I'm・I've・I'llも同じです。meやmyは小文字です。
day-or-month:
  message: 曜日と月の名前は大文字で始めて、「{{ right }}」と書きます。
  why: MondayやJulyは大文字で始めますが、季節は小文字です。例：in summer / last winter
nationality:
  message: 言語や国籍を表す語は大文字で始めて、「{{ right }}」と書きます。
  why: 地名からできた語なので、大文字で始めます。例：I speak French. / a Korean film
name:
  message: 「{{ right }}」は固有名詞なので、大文字で始めます。
  why: 人、場所、会社、祝日の名前は大文字で始めます。例：Maria / Brazil / Christmas
abbreviation:
  message: 「{{ right }}」は大文字で書きます。
  why: 頭文字を並べた略語は、ふつうすべて大文字です。例：USA / DVD / BBC
needless:
  message: ここの「{{ right }}」は、大文字にする必要はありません。
  why: 文の途中で大文字にするのは、固有名詞とIです。ふつうの語は小文字で書きます。例：my school / in spring
