# Model-written.
nothing_yet: /analyse のあとに英文を書いて送ってください。例： /analyse My brother very tall.
stale: それは前のステップのボタンです。最新のボタンを使うか、 /analyse でやり直してください。
goodbye: おつかれさまでした。またいつでも英文を送ってください。
invitation: コマンドか「help」を入力してください。「quit」で終了します。
help: |-
  Subject 1 2 – 1〜2語目の役割を指定する。NP、VP、PP、Clause、Object、Gerundなども使えます
  B または B 4 11 – 解析できる最長のまとまりを示す
  keep 2 – まとまり2を確定する
  F The number is the same – 骨組みを示し、どの修飾語で崩れるか調べる
  MR PP -> P Gerund – この文だけの規則を加える
  G NP 3 5 – 3〜5語目を強制的にNPとする
  ED R 13 into – 13語目を置き換える
  ED I 3 is – 3語目の前に語を入れる
  ED D 4 – 4語目を削除する
  fix – 提案どおりに直す
  show – 語の番号と構文木を表示する
  reset – 指定したノードと規則を取り消す
  quit – 終了する
parses: '{% if typed %}解析できました。まちがいはありません。{% else %}この文は成り立っています。最後まで読み取れました。{% endif %}'
has_errors: '{% if typed %}解析できました。まちがいが{{ count }}か所あります。{% else %}文全体は読み取れますが、直す所が{{ count }}か所あります。{% endif %}'
no_fix_known: 「{{ words }}」は、うまくつながりません。
mended: 直すとこうなります：{{ sentence }}
fails: '{% if typed %}解析できません。{% if first == last %}{{ first }}{% else %}{{ first }}〜{{ last }}{% endif %}語目の「{{ words }}」に問題がありそうです。{% else %}1つの文として読み取れません。「{{ words }}」のあたりに問題がありそうです。{% endif %}{% if trouble == "add-verb" %}動詞が抜けているかもしれません。{% elif trouble == "delete" %}余分な語があるかもしれません。{% elif trouble == "swap" %}語順がちがうかもしれません。{% endif %}'
no_main_clause: '{% if typed %}解析できません。{% endif %}これは文の一部だけです。短い返事ならかまいませんが、文章では主となる部分を加えましょう（I stayed at home because I was tired.）。'
gave_up: この文は読み方が多すぎて、しぼれません。一部だけで試してください。
two_sentences: |-
  ここには2つの文が読み取れます。
  - {{ one }}
  - {{ other }}
  {% if typed %}Bと入力し、言いたかったほうをkeepで確定してください。{% else %}言いたかったのはどちらですか？{% endif %}
left_over: 「{{ words }}」が余っています。文につなげるか、削除しましょう。
two_readings: '{% if typed %}主語が「{{ odd }}」なら、まちがいなく解析できます。ただ、もっと自然な読み方もあります。主語が「{{ plain }}」なら、こう入力してください：Subject {{ first }} {{ last }}{% else %}2通りに読めます。主語は「{{ plain }}」と「{{ odd }}」のどちらですか？{% endif %}'
rule_added: この文だけに、規則 {{ mother }} -> {{ daughters }} を加えました。
mark:
  kept: 「{{ words }}」を{{ name }}として読みました。
  forced: 「{{ words }}」は{{ name }}として扱い、中は調べません。
  impossible: 「{{ words }}」は{{ name }}として読めません。ここに問題がありそうです。
pieces:
  found: 読み取れた最長のまとまりは、次のとおりです。
  none: 読み取れるまとまりがありません。
  piece: '{{ number }}. {{ words }}（{{ name }}{% if typed %}、{% if first == last %}{{ first }}{% else %}{{ first }}〜{{ last }}{% endif %}語目{% endif %}）'
  choose: '{% if typed %}確定するには、「keep」と番号を入力してください。{% else %}意図どおりのものがあれば、確定してください。{% endif %}'
skeleton:
  longest: ここまでは読み取れます：{{ words }}
  whole: どの部分も骨組みに合っています：{{ words }}
  breaks: この部分{% if typed %}（{{ first }}〜{{ last }}語目）{% endif %}で文が崩れます：「{{ words }}」
names:
  Subject: 主語
  Clause: 文
  Center: 文
  Question: 疑問文
  SubClause: 主となる文に添える部分
  Relative: 名詞を説明する語句
  Doing: 名詞を説明する語句
  NP: 人やものを表す語句
  VP: 動詞のまとまり
  Passive: 過去分詞のまとまり
  Gerund: -ing形のまとまり
  Infinitive: to＋動詞
  PP: 前置詞のまとまり
  AdjP: 性質や状態を表す語句
  AdvP: 様子・時・場所を表す語句
  P: 前置詞
  V: 動詞
  Be: 動詞
  Modal: 助動詞
  Det: 名詞の前につく語
  Article: 冠詞
  Conj: 接続詞
  Sub: 接続詞
questions:
  meant: どの部分を教えてくれますか？
  subject: 主語の最初と最後の語をタップしてください。主語は「だれが・何が」にあたる部分です。
  verb: 主語について述べている部分の、最初と最後の語をタップしてください。動詞から始めます。
  whole: 名前や題名の最初と最後の語をタップしてください。ひとまとまりとして扱います。
  last: 「{{ word }}」からですね。次に最後の語をタップしてください。1語だけなら、同じ語をもう一度タップします。
  skeleton: 中心になる語だけで、文をもう一度入力してください。「The old man next door has two dogs」なら「The man has dogs」です。どこで文が崩れるか調べます。
  edit: どのように直しますか？
  replace: 変えたい語をタップしてください。
  replace_with: 「{{ word }}」の代わりに入れる語を入力してください。
  insert: 語を入れたい場所の、すぐあとの語をタップしてください。
  insert_with: 入れる語を入力してください。
  delete: 削除したい部分の最初と最後の語をタップしてください。
buttons:
  fix: このように直す
  first: 1つ目
  second: 2つ目
  both: 両方
  subject_is: 「{{ words }}」
  keep: '{{ number }}を確定'
  look: 「{{ words }}」を見る
  remove: 削除する
  remove_rest: 余りを削除
  meant: 意図を伝える
  subject: 主語
  verb: 動詞のまとまり
  whole: 名前・題名
  pieces: 読める部分は？
  skeleton: 短くして試す
  edit: 語を直す
  replace: 置き換え
  insert: 追加
  delete: 削除
  end: （文末）
  tree: 構文木を見る
  reset: やり直す
  done: 終わる
refusals:
  too_long: 長すぎて解析できません。{{ words }}語・{{ characters }}文字以内の1文を送ってください。
  no_words: 英単語の入った文を送ってください。
  unknown_command: そのコマンドはありません。「help」で一覧を見られます。
  unknown_node: 「{{ name }}」というノードはありません。Sentence、Clause、Subject、Object、NP、VP、PP、AdjP、AdvP、Gerund、Infinitive、SubClause、Relative、Noun、Verbを試してください。
  no_such_word: '{{ number }}語目はありません。番号は1から{{ length }}までです。'
  backwards: 前の語の番号を先に書いてください：{{ last }} {{ first }}
  no_such_piece: '{% if count %}1から{{ count }}の中から選んでください。{% else %}選べるまとまりがありません。先にBと入力してください。{% endif %}'
  no_fix: 提案できる直し方がありません。
  foreign_skeleton: 元の文にある語だけを、同じ順番で使ってください。
  scattered_skeleton: 省いた所が{{ limit }}か所を超えています。もう少し語を残してください。
  broken_skeleton: 「{{ skeleton }}」も読み取れません。この中心の語に問題がありそうです。
  no_daughter: 「{{ words }}」は、規則のその部分としては読めません。Bで読み取れる部分を確かめられます。
  circular_rule: その規則は循環してしまうので、追加できません。
  too_many_rules: これ以上、規則を追加できません。「reset」ですべて取り消せます。
  usage:
    node: ノード名と、最初と最後の語の番号を入力してください：Subject 1 2
    b: Bだけ、または最初と最後の語の番号をつけて入力してください：B 4 11
    f: Fのあとに、文の中心になる語を入力してください：F The number is the same
    mr: ノードとその要素を、名前か語の番号で入力してください：MR PP -> P Gerund または MR PP 4 4 5 11
    g: ノード名と、最初と最後の語の番号を入力してください：G NP 3 5
    ed: 置き換えは ED R 13 into、挿入は ED I 3 is、削除は ED D 4 のように入力してください。
