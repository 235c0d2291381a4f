# Model-written.
missing:
  message: 前置詞が抜けています。ここでは「{{ (head ~ " " ~ particle) | trim }}」と「{{ object }}」の間に「{{ right }}」が必要です。
  why: すぐあとに名詞を置けない語は、前置詞でつなぎます。「{{ (head ~ " " ~ particle) | trim }} {{ right }}」をセットで覚えましょう。
needless:
  message: ここに「{{ wrong }}」はいりません。「{{ (head ~ " " ~ particle) | trim }}」のすぐあとに「{{ object }}」を続けられます。
  why: 日本語で「〜に」「〜と」と言う場合でも、英語では前置詞なしで目的語をとる動詞（他動詞）がたくさんあります。この意味の「{{ (head ~ " " ~ particle) | trim }}」もその1つです。
wrong:
  message: '{% if form == "infinitive" %}「{{ head }}」のあとは、to不定詞ではなく「{{ right }}＋-ing形」にします。{% else %}「{{ (head ~ " " ~ particle) | trim }}」と「{{ object }}」をつなぐ前置詞は、「{{ wrong }}」ではなく「{{ right }}」です。{% endif %}'
  why: 日本語の助詞1つに英語の前置詞がいくつも対応するので、直訳するとまちがえがちです。前置詞は前後の語で決まります。まとまりで覚えましょう。
evidence: '{% if native_pattern %}集めた英文の中に、「{{ native_pattern }}」は{{ native_right }}回出てきます。{% if wrong %}「{{ wrong }}」を使った形{% else %}「{{ right }}」のない形{% endif %}は{% if native_wrong == "0" %}一度も出てきません{% else %}{{ native_wrong }}回です{% endif %}。{% endif %}'
