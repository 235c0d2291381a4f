# Model-written.
again:
  this_week: また同じポイントです：{{ title }}。今週{{ count }}回目です。
  back: 前回は{{ short_date(day) }}に出てきました：{{ title }}
  example: |
    別の例も見てみましょう。
    ✗ {{ wrong }}
    ✓ {{ right }}
  own: |
    {{ short_date(day) }}に自分で書いたものと比べてみましょう。
    ✗ {{ before }}
    ✓ {{ after }}
followed: ★ いいですね、直したポイントを新しい文で使えました：{{ title }}
progress: ★ 上達しています！前は苦手だったポイントを正しく書けました：{{ title }}
dispute:
  which: 元のままで正しかったのはどれですか？
  error: ありがとうございます。「{{ words }}」を履歴とドリルから外しました。今後は指摘しません。クラスに参加していれば、先生が確認できます。
  hint: ありがとうございます。「{{ words }}」のこのヒントは、もう出しません。クラスに参加していれば、先生が確認できます。
  noted: ありがとうございます。今後は指摘しません。
  already: それはすでに記録しています。
  overruled: 先生が確認し、添削のとおりだと判断しました。わからなければ、先生に聞いてみましょう。
dictionary:
  offer: 「{{ word }}」を辞書に追加
  added: マイ辞書に追加しました：{{ words | join(', ') }}。辞書にある語のつづりは指摘しません。
  removed: マイ辞書から削除しました：{{ words | join(', ') }}
  not_listed: その語はマイ辞書にありません。 /dictionary で確かめられます。
  not_a_word: 「{{ word }}」は{{ limit }}文字以内の単語ではないため、何も変更していません。
  full: マイ辞書に登録できるのは{{ figure(limit) }}語までです。削除の方法は /dictionary で見られます。
  title: マイ辞書（{{ figure(count) }}語）
  empty: |
    マイ辞書は空です。名前や特別な語を追加すると、そのつづりは指摘しません。例：

    /dictionary onigiri
  footer: |
    これらの語と /mywords の語は、つづりを指摘しません。
    追加： /dictionary onigiri
    削除：語をタップするか、 /dictionary remove onigiri
hints:
  ask: '[かっこ]の部分を直せますか？直した文を送ってください。'
  again: '{% if mended %}いいですね、{{ total }}か所中{{ mended }}か所直せました。{% else %}まだ直っていません。{% endif %}もう一度やってみましょう。'
  solved: ✓ 正解です！{% if total != 1 %}すべて{% endif %}自分で直せました。
  answer: '{% if mended %}{{ total }}か所中{{ mended }}か所直せました。{% else %}よくがんばりました。{% endif %}答えはこちらです。'
  new: 書き直した文
  show: 答えを見る
history:
  title: これまでの添削{% if pages > 1 %}（{{ page }}/{{ pages }}ページ）{% endif %}
  empty: 添削はまだありません。英文を送ってみましょう！
  day: '{% if days_ago == 0 %}今日{% elif days_ago == 1 %}昨日{% else %}{{ short_date(day) }}{% endif %}'
  newer: ‹ 新しい添削
  older: 古い添削 ›
stats:
  title: これまでの学習
  empty: まだ記録がありません。英文を送ってみましょう！
  written: '{{ figure(messages) }}件のメッセージで、{{ figure(words) }}語書きました。'
  found: '{% if not errors %}まちがいは見つかりませんでした。この調子で書きましょう！{% else %}まちがいは{{ figure(errors) }}件でした。{% if clean %}まちがいのないメッセージは{{ figure(clean) }}件です。{% endif %}{% endif %}'
  rate: 100語あたりのまちがい：{{ figure(rate) }}件
  streak: 🔥 英作文や練習の連続日数：{{ figure(days) }}日
  improved: 上達した点
  fewer: • 100語あたりのまちがい：{{ figure(earlier) }}件から{{ figure(later) }}件に減りました
  rarer: • {{ title }}：{{ earlier }}件から{{ later }}件に減りました
  now_right: • {{ title }}：前回のまちがいのあと、正しく使えています
  too_early: 上達を判断するには、まだ早いようです。もう少し書いたら比べてみましょう。
  steady: はっきりした変化はまだありません。上達には時間がかかるので、続けていきましょう。
  kinds: 多いまちがい
  kind: '{{ number }}. {{ kind }}：{{ figure(count) }}件（{{ percent }}%）'
  next: 次に取り組むポイント
  point: • {{ title }}：最近のまちがい{{ count }}件
  tip: コツ：{{ tip }}
chart:
  trend: 100語あたりのまちがい（週別）
  week: '{{ short_date(day) }}'
  rate: '{{ figure(rate) }}'
  small_sample: '{{ words }}語未満のため参考値'
  description: 100語あたりのまちがいを週ごとに示したグラフです。{{ weeks | join('、') }}。
