# Model-written.
buttons:
  practise: 練習する
  skip: スキップ
  stop: やめる
  back: 問題に戻る
  more: もっと練習
  topic: 英作文をする
  another_topic: 別のお題
  pause: ドリルを一時停止
  resume: ドリルを再開
  hours: 時刻を選ぶ
  time: タイムゾーン設定
heading: 第{{ number }}問（全{{ total }}問）· {{ kind }}
no_word: （何も入れない）
ask:
  quiz: '{% if own %}あなたが書いた文です。{% endif %}空欄に入るものを選んでください。'
  gap: '{% if own %}あなたが書いた文です。{% endif %}空欄に入るものを入力してください。'
  maybe_no_word: 何も入らない場合は「-」を送ってください。
  fix: '{% if own %}あなたが書いた文です。{% endif %}まちがいを見つけて、正しい文を入力してください。'
  write: 「{{ phrase }}」を使って、文を作ってください。
verdict:
  right: ✓ 正解です！
  also_right: ✓ それも正解です。用意していた答えはこちらです：
  nearly: ✓ 大事な所は合っています。ここだけ確かめましょう：
  wrong: ✗ おしいです。正しくはこうです：
  unsure: 正解かどうか判断できないので、採点には入れません。用意していた答えはこちらです：
  skipped: だいじょうぶです。答えはこちらです：
written:
  right: ✓ いい文です！まちがいは見つかりませんでした。
  nearly: ✓ 「{{ phrase }}」をうまく使えました。ここだけ確かめましょう：
  wrong: ✗ おしいです。正しくはこうです：
  skipped: だいじょうぶです。この問題は飛ばしましょう。
  too_short: 「{{ phrase }}」に自分の言葉を足して、1つの文にしてください。
withdrawn: この文は正しいと教えてもらったので、採点には入れません。
already_done: その問題はもう終わっています。
waiting:
  write: ふつうの英文として添削しました。練習問題には、「{{ phrase }}」を使った文で答えてください。
  other: ふつうの英文として添削しました。練習問題には、このあとも答えられます。
summary:
  finished: これで終わりです。{{ total }}問中{{ right }}問正解でした。{% if right == total %}よくできました！{% endif %}
  stopped: ここまでにしましょう。{{ total }}問中{{ right }}問正解でした。
  nothing: 今回はここまでです。またいつでも /practice を送ってください。
  missed: |-
    また復習しましょう：{% for title in titles %}
    • {{ title }}{% endfor %}
daily:
  greeting:
    usual: 今日の練習は、短い問題が{{ total }}問です。
    less_often: 今週は忙しいですか？だいじょうぶです。次に答えてもらえるまで、送る回数を減らします。
    last: 毎日のドリルは、いったんお休みにします。この問題に答えるか /resume を送ると再開します。
  'on': 毎日のドリルは{{ time }}に届きます。次回は{% if days <= 0 %}今日{% elif days == 1 %}明日{% else %}{{ short_date(day) }}{% endif %}です。
  'off': 毎日のドリルはオフです。時刻を選ぶとオンになります。
  paused: 毎日のドリルは一時停止中です。再開するには /resume を送ってください。
  which_hour: 毎日のドリルは何時に送りましょうか？
zone:
  is: タイムゾーンは{{ zone }}で、現在{{ time }}です。
  set: タイムゾーンを{{ zone }}にしました。現在{{ time }}です。夏時間の切り替え日がちがう場合は、 /time London のように首都名を英語で送ってください。
  ask: そちらは今何時ですか？タップするか、14:30や2:30 pmのように入力してください。Asia/Tokyoのようなタイムゾーン名も使えます。
  unknown: 時刻として読み取れませんでした。下の時刻をタップするか、14:30や2:30 pmのように入力してください。
topic:
  task: このお題について、英語で2〜3文書いてください。添削します。
  watch: 気をつけるポイント：{{ title }}
notes:
  take-photo: 「写真を撮る」はtake a photoです。makeやdoは使いません。
  make-decision: 「決定する」はmake a decisionです。イギリス英語ではtake a decisionとも言います。
  take-medicine: 「薬を飲む」は、錠剤でも液体でもtake medicineです。
  have-dream: 眠って見る夢も、将来の夢も、have a dreamと言います。
  ask-question: 「質問する」はask a questionです。makeやdoは使いません。
  pay-attention: 注意して見たり聞いたりすることを、pay attention toと言います。
  take-exam: 「試験を受ける」はtake an examです。passは「合格する」です。
  catch-cold: 「かぜをひく」はcatch a coldです。
  gain-experience: 「経験を積む」はgain experienceかget experienceです。makeやwinは使いません。
  draw-conclusion: 「結論を出す」はdraw a conclusionかreach a conclusionです。
  meet-deadline: 「締め切りに間に合う」はmeet the deadlineです。
  pose-threat: 「脅威となる」はpose a threatです。
  heavy-rain: 「強い雨」はheavy rainです。風にはstrongを使います。
  heavy-traffic: 交通量が多いことは、heavy trafficと言います。
  strong-coffee: コーヒーやお茶が「濃い」はstrong、「薄い」はweakです。
  such-was: 「Such was …」は、「それほど大きかった」という意味のかたい表現です。
  arrive-at-decision: arrive atは、決定・答え・結論に「達する」ときにも使います。
  because-of: because ofのあとには名詞、becauseのあとには主語と動詞が続きます。
  list-comma: ものを並べるときは、間にコンマを入れます。
  however-comma: 文頭のhoweverが「しかし」の意味なら、あとにコンマを入れます。
  extra-information: 補足の情報は、前後をコンマではさみます。
  no-comma-after-subject: 主語が長くても、主語と動詞の間にコンマは入れません。
  because: becauseはbe＋causeで、b-e-c-a-u-s-eとつづります。
  beautiful: beautifulはb-e-a-uで始まり、最後のlは1つです。
  people: peopleには、発音しないoがあります（p-e-o-p-l-e）。
  definitely: definitelyは真ん中にfiniteがあり、aは入りません。
  separate: separateは真ん中がparです（se-par-ate）。
  environment: environmentは、mentの前にnがあります（environ-ment）。
  government: governmentはgovern＋mentなので、nを忘れないようにしましょう。
  pronunciation: pronounceはouですが、pronunciationではuだけになります。
  if-only: 「if only＋had＋過去分詞」は、過去についての後悔を表します。
  had-better: had betterのあとは、shouldと同じく動詞の原形です。toはつけません。
