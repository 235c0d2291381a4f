# Model-written.
meanings: |
  {% for word, gloss in words %}• {{ word }}：{{ gloss }}
  {% endfor %}
check:
  button: 単語をチェック
  intro: これらの単語は、言いたい意味に合っていますか？
  nothing: あなたのレベルでまちがえやすい単語は、見つかりませんでした。
  no_text: 先に英文を送るか、コマンドのあとに書いてください。例： /words We had ice cream for desert.
  more: …ほかに{{ count }}語あります。残りを見るには、短く分けて送ってください。
  unglossed: 辞書で調べたい難しめの単語：{{ words | join(', ') }}
  footer: あなたのレベルは{{ level }}です。 /level で表示する単語を増減できます。
similar: まぎらわしい語：
word:
  usage: コマンドのあとに単語や熟語を書いてください。例： /word abide by
  unknown: 「{{ word }}」の意味は登録されていません。自分で追加できます。例： /add {{ word }}:意味
  not_a_word: 調べられるのは、英単語1つか短い熟語です。例： /word abide by
  level: レベル：{{ level }}
  own: あなたが登録した項目です。
own:
  add_usage: |
    リストに追加した単語は、「単語をチェック」で必ず表示されます。単語、半角コロン、意味の順に書いてください。

    /add convene:集まる

    まちがえやすい単語も、いっしょに登録できます。

    /add desert:砂漠;U;dessert:デザート

    変更するには、もう一度追加します。リストは /mywords で見られます。
  saved: '{% if changed %}変更しました{% else %}追加しました{% endif %}：{{ record }}'
  bad_line: 何も保存していません。{% if line %}{{ line }}行目を確かめてください。{% endif %}{{ fault }}
  full: リストに登録できるのは{{ figure(limit) }}語までです。 /remove で空きを作ってください。
  remove_usage: コマンドのあとに単語を書いてください。例： /remove convene
  removed: 「{{ word }}」をリストから削除しました。
  not_listed: その単語はリストにありません。 /mywords で確かめられます。
  title: 単語リスト（{{ count }}語）
  empty: リストは空です。単語を追加しましょう。例： /add convene:集まる
  footer: 変更するには、もう一度 /add で追加します。削除するには /remove と単語を送ってください。
faults:
  no_colon: 単語と意味の間に半角コロンを入れてください。例：convene:集まる
  bad_headword: コロンの前には、{{ headword }}文字以内の英単語か熟語を書いてください。
  no_gloss: コロンのあとに意味がありません。
  long_gloss: 意味は{{ gloss }}文字以内にしてください。
  many_similar: まぎらわしい語は、1項目に{{ similar }}語までです。
level:
  ask: |
    あなたのレベルは{{ level }}です。レベルによって、ドリル、お題、説明する単語が変わります。

    A1・A2：初級
    B1・B2：中級
    C1・C2：上級
  set: レベルを{{ level }}にしました。
  unknown: A1、A2、B1、B2、C1、C2から選んでください。例： /level B1
collocate:
  usage: コマンドのあとに単語を書くと、いっしょに使う語を表示します。例： /collocate decision
  title: 「{{ word }}」といっしょに使う語
  verbs: 前にくる動詞
  adjectives: 前にくる形容詞
  nouns: あとにくる名詞
  unknown: 「{{ word }}」の用例が足りません。「decision」など、よく使う名詞・動詞・形容詞で試してください。
