# Model-written.
start:
  hello: こんにちは！英語チューターのAkapenです。いつでも英文を送ってください。添削して、まちがいを1つずつ説明します。
  language: はじめに3つだけ質問します。説明はどの言語がいいですか？
  level: |
    英語のレベルはどのくらいですか？だいたいでかまいません。

    A1・A2：初級
    B1・B2：中級
    C1・C2：上級
  daily: 毎日、短いドリルをしませんか？時刻を選んでください。
  hour: '{{ hour }}:00'
  no_drill: 今はしない
  skip: スキップ
  ready: 準備ができました！
  ready_daily: 準備ができました！ドリルは{{ hour }}:00（{{ zone }}の時刻）に届きます。タイムゾーンがちがう場合は /time で変えられます。
  back: おかえりなさい！ /practice で短いドリルを始め、 /stats で学習の成果を見られます。
  more: 設定は /settings で変えられます。ほかの機能は /help をご覧ください。
  try: では、英文を1つ送ってください。まちがいのある次の文で試すこともできます。
language:
  ask: 説明はどの言語がいいですか？現在：{{ language }}
  follow: アプリと同じ
  set: これからは次の言語で説明します：{{ language }}
  following: アプリの言語に合わせます。現在：{{ language }}
  unknown: その言語にはまだ対応していません。
settings:
  title: 設定
  language: 言語：{{ language }}{% if follows_app %}（アプリと同じ）{% endif %}
  level: レベル：{{ level }}
  daily: 毎日のドリル：{% if not on %}オフ{% elif paused %}一時停止中{% else %}{{ hour }}:00{% endif %}
  hint_first: |
    ヒント優先：{% if on %}オン{% else %}オフ{% endif %}
    オンにすると、まずまちがいの場所だけを示します。答えを見る前に自分で直してみましょう。
  strict: |
    きびしい添削：{% if on %}オン{% else %}オフ{% endif %}
    オンにすると、文頭の大文字や文末のピリオドの抜けも、まちがいとして数えます。
  buttons:
    language: 言語
    level: レベル
    daily: 毎日のドリル
    dictionary: マイ辞書
    hint_first: ヒント優先を{% if on %}オフ{% else %}オン{% endif %}にする
    strict: きびしい添削を{% if on %}オフ{% else %}オン{% endif %}にする
    back: ‹ 戻る
help:
  group: |
    私をメンションするか、私のメッセージに返信すると、英文を添削します。ここでは、それ以外のメッセージには答えません。

    /word と /collocate で単語を調べられます。ドリル、履歴、設定は個人チャットで使えます。
  intro: 1文でも数段落でも、英語で自由に送ってください。添削して、特に大切なポイントを説明します。
  practice:
    title: 練習
    commands: |
      /practice – 苦手なポイントの短いドリル
      /topic – 英作文のお題
      /analyse – 文が成り立たない理由を調べる
      /daily – 毎日のドリル（ /time /pause /resume ）
  progress:
    title: 学習の記録
    commands: |
      /stats – グラフ、連続日数、上達した点
      /history – これまでの添削
  words:
    title: 単語
    commands: |
      /words – 直前のメッセージのまちがえやすい語を確かめる
      /word abide by – 単語や熟語を調べる
      /collocate decision – いっしょに使う語を見る
      /mywords – 自分の単語リスト（ /add /remove ）
      /dictionary – つづりを指摘しない語
  classes:
    title: クラス
    commands: |
      /join – コードでクラスに参加する（退出は /leave ）
      /class – 自分のクラス
      /newclass – クラスを作る（先生用）
  account:
    title: 設定とデータ
    commands: |
      /settings – ヒント優先、きびしい添削など（ /language /level ）
      /privacy – 保存している情報（ /export /forget ）
  caution: 私はプログラムなので、見落としやまちがいもあります。おかしいと思ったら、「合っているはず」をタップするか、先生に聞いてください。
privacy:
  title: 保存している情報
  text: |
    • 添削のために送った文章と、その添削結果
    • ドリルと解答、単語リスト、設定、「合っているはず」の記録
    • TelegramのユーザーID（電話番号ではありません）、またはウェブチャットのCookieと会話
    • 名前（クラスに参加した場合のみ）

    これらは、私が動いているコンピューターに保存されます。文章をクラウドのAIサービスに送ることはありません。Telegramでは、メッセージはTelegramも経由します。

    クラスに参加すると、先生はあなたの名前と、参加後の文章、まちがい、ドリルの結果を見られます。 /leave で共有をやめられます。ほかの学習者に履歴が見えることはありません。

    {% if days %}文章は{{ figure(days) }}日後に削除します。{% else %}あなたが消去するまで保存します。{% endif %}学校のバックアップには、それより長く残ることがあります。

    /export – データのコピーを受け取る
    /forget – すべて消去する
export:
  done: |
    あなたのデータをakapen-data.jsonにまとめました。{% if has_deck %}

    akapen-anki.tsvは、まちがいを暗記カードにしたものです。Ankiの「ファイル」から「インポート」を選んでください。{% endif %}
  card: この文を直しましょう。
forget:
  ask: |
    あなたの情報をすべて消去しますか？文章、添削、ドリル、単語、設定、クラスへの登録が消え、元には戻せません。

    コピーを残すには、先に /export を使ってください。
  teacher: 担当しているクラス（{{ names | join("、") }}）も、課題やルールごと削除されます。学習者自身の履歴は残ります。
  'yes': すべて消去する
  'no': 消去しない
  done: あなたの情報をすべて消去しました。またメッセージをもらえたら、最初から始めます。
  kept: わかりました。何も消去していません。
  expired: この確認は期限切れのため、何も消去していません。消去するには、もう一度 /forget を送ってください。
