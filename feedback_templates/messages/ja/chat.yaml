# Model-written.
menu:
  practice: 苦手なポイントを練習する
  topic: 英作文のお題をもらう
  analyse: 文が成り立たない理由を調べる
  settings: 毎日のドリル・レベル・添削の設定
  language: 説明の言語を変える
  privacy: 保存している情報
  words: 単語をチェック
  word: 単語や熟語を調べる
  collocate: いっしょに使う語を見る
  mywords: 自分の単語リスト
  add: リストの単語を追加・変更する
  remove: リストから単語を削除する
  level: 英語のレベル
  history: これまでの添削
  stats: 学習の成果と連続日数
  class: 自分のクラスと課題
  join: コードでクラスに参加する
  help: Akapenの使い方
unknown_command: そのコマンドはありません。 /help で一覧を見られます。
private_only: 個人の情報なので、個人チャットで聞いてください。
apology: すみません、こちらで問題が起きました。あなたの英語のせいではありません。少ししてから、もう一度試してください。
no_errors:
  correct: ✓ 正しく書けているようです。よくできました！
  only_slips: ✓ 文法は正しいようです。よくできました！
  only_hints: ✓ はっきりしたまちがいは見つかりませんでした。
  limited: まちがいは見つかりませんでした。ただ、言語モデルが使えないため、一部の種類しか調べられません。
reply:
  hint: ヒント
  limited: 言語モデルが使えないため、ほかにもまちがいがあるかもしれません。
buttons:
  why: なぜ？
  more: あと{{ count }}件を見る
  right: 合っているはず
  analyse: 原因を探す
  unavailable: ほかの人のメッセージのボタンか、メッセージが変更されています。
cannot_check:
  not_english: 英語ではないようです。英語で書いてみましょう。まちがいがあれば、お手伝いします。
  no_words: 添削できる語が見つかりません。英文を送ってください。
  too_long: 1回で送るには長すぎます。{{ figure(limit) }}文字以内に分けて送ってください。
  sticker: いいスタンプですね！その気持ちを英文にしてみませんか？添削します。
  voice: 音声は聞けません。話した内容を入力してもらえれば、添削します。
  photo: 画像は読めません。英語で説明してもらえれば、その文を添削します。
  document: ここではファイルを開けません。文章をメッセージに貼りつけてもらえれば、添削します。
  other: 添削できるのは文章だけです。英文を送ってください。
check:
  line: '{{ number }}行目'
  summary: '{% if not words %}添削する文章がありません。{% else %}{{ words }}語中、まちがいは{% if errors %}{{ errors }}件です{% else %}見つかりませんでした{% endif %}。{% if hints %}ヒントが{{ hints }}件あります。{% endif %}{% endif %}'
  limited: 言語モデルが使えないため、一部の種類のまちがいだけを調べます。
