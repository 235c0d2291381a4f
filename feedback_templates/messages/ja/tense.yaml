# Model-written.
past-time-word:
  message: 「{{ time }}」から過去のことだとわかるので、「{{ phrase }}」とします。
  why: 過去を表す語句があれば、動詞も過去形にします（I called her last night. / We moved two years ago.）。疑問文や否定文では、didで過去を表します（I didn't call.）。
story-in-past:
  message: 過去の話（「{{ other }}」）をしているので、この動詞も過去形の「{{ phrase }}」にします。
  why: 過去の話では、最初だけでなくどの動詞も過去形にします（I opened the door and saw a cat.）。現在形は、今も変わらないことにだけ使います。
reported-speech:
  message: 過去形「{{ other }}」のあとは、ふつう時制を一致させて「{{ phrase }}」とします。
  why: 過去の発言や考えを伝えるとき、isはwas、willはwould、canはcouldになります（She said she was busy.）。今も変わらないことなら、現在形も使えます。
past:
  message: 過去のことは過去形で表し、「{{ phrase }}」とします。
  why: 時を表す語がなくても、動詞の形で時を示します。I loseは現在、I lostは過去です。
past-not-perfect:
  message: '{% if time %}「{{ time }}」は過ぎ去った時を表すので、過去形を使って{% else %}過去に終わったことは過去形で十分なので、{% endif %}「{{ phrase }}」とします。'
  why: 現在完了は過去と今をつなぐ形なので、過去の時を示す語句とは使えません（I have seen it. / I saw it on Monday.）。過去完了は、過去のある時より前のことに使います。
past-simple:
  message: 終わった動作全体や過去の習慣は、過去形で「{{ phrase }}」とします。
  why: 過去進行形は動作の途中を表します（I was cooking when you rang.）。動作全体ならI cooked.です。
past-progressive:
  message: そのとき途中だった動作は、過去進行形（was / were＋-ing）で「{{ phrase }}」とします。
  why: 続いていた動作は進行形、そこに割りこんだ動作は過去形にします。例：I was sleeping when you rang.
past-perfect:
  message: 過去のある時より前のことは、過去完了（had＋過去分詞）で「{{ phrase }}」とします。
  why: 過去完了は、過去のある時点からそれ以前をふり返る形です。例：When we arrived, the film had started.
since-for:
  message: 「{{ time }}」があり、過去から今まで続いていることなので、現在完了で「{{ phrase }}」とします。
  why: 今も続いていることは「have / has＋過去分詞」で表します（I have known her for years. / It has been raining since noon.）。もう終わったことなら過去形です（I lived there for a year.）。
present-perfect:
  message: '{% if time %}「{{ time }}」は今までのことを表すので{% else %}過去のことを今と結びつけるときは{% endif %}、現在完了で「{{ phrase }}」とします。'
  why: 経験や、今につながる結果は「have / has＋過去分詞」で表します（Have you ever skied? / I have lost my key.）。いつのことかを言うなら過去形です。
happening-now:
  message: '{% if time %}「{{ time }}」から進行中だとわかるので{% else %}進行中のことや決まっている予定は{% endif %}、進行形（be動詞＋-ing）で「{{ phrase }}」とします。'
  why: 現在形は習慣を表します（I read every day.）。今していることは、I am reading.と言います。
habit:
  message: 「{{ time }}」からくり返すことだとわかるので、現在形で「{{ phrase }}」とします。
  why: 習慣は現在形で表します（I walk to work every day.）。I am walking.は、今していることです。
present-simple:
  message: 事実や習慣は、進行形ではなく現在形で「{{ phrase }}」とします。
  why: 進行形は、今起きていることを表します。Water boils at 100 degrees.とThe water is boiling.を比べましょう。
present:
  message: '{% if time %}「{{ time }}」から現在のことだとわかるので、{% else %}今のことや一般的なことは、現在形で{% endif %}「{{ phrase }}」とします。'
  why: 過去形は、もう終わったことを表します。I liked jazz.は「以前は好きだった」、I like jazz.は「今も好き」です。
stative-verb:
  message: この「{{ verb }}」は状態動詞なので、進行形にせず「{{ phrase }}」とします。
  why: 考え、気持ち、所有を表す動詞は、今のことでもふつう進行形にしません（I need help. / She owns a shop.）。haveは、動作を表すときだけ進行形にできます（We are having lunch.）。
future:
  message: '{% if time %}「{{ time }}」から未来のことだとわかるので、{% elif condition == "present" %}実際にありうるifの結果には、willを使って{% else %}これから起こることは、willを使って{% endif %}「{{ phrase }}」とします。'
  why: 予測、約束、申し出にはwillを使います（I will call you.）。時刻表などの予定は、現在形でも表せます（The train leaves at six.）。
if-when-present:
  message: 「{{ word }}」のあとは、未来のことも現在形で表します。「{{ helper }}」を使わず「{{ phrase }}」としましょう。
  why: 時や条件を表す副詞節ではwillを使いません（When I get home, I will call you.）。「いつ〜か」「〜かどうか」という名詞節なら使えます（I wonder if it will snow.）。
unreal-if:
  message: 想像の話をする仮定法なので、{% if part == "condition" %}if節の動詞は過去形にして{% else %}主節にはwouldを使って{% endif %}「{{ phrase }}」とします。
  why: 仮定法過去は「if＋過去形, would＋原形」です（If I had wings, I would fly.）。実際にありうることなら、現在形とwillを使います（If I have time, I will come.）。
unreal-past:
  message: 過去の事実と違う想像なので、{% if part == "condition" %}if節は「had＋過去分詞」{% else %}主節は「would have＋過去分詞」{% endif %}にして「{{ phrase }}」とします。
  why: 仮定法過去完了です。if節にはwouldを入れません。例：If I had left earlier, I would have caught the bus.
wish:
  message: 「{{ word }}」のあとでは、事実と違うことを仮定法で表し、「{{ phrase }}」とします。
  why: 今のことならI wish I had a dog.、過去のことならI wish I had studied.です。実現しそうなことにはhopeを使います（I hope you pass.）。
perfect-progressive:
  message: ずっと続いている動作は、完了進行形（been＋-ing）で「{{ phrase }}」とします。
  why: I have been reading it.は「ずっと読んでいる」、I have read it.は「読み終えた」です。
had-to:
  message: 「〜しなければならなかった」は、「{{ wrong }}」ではなくhad toで表します。
  why: mustには過去形がありません。I must leave now.とI had to leave early.を比べましょう。
modal-in-past:
  message: 「{{ helper }}」で過去をふり返るときは、「have＋過去分詞」を続けて「{{ phrase }}」とします。
  why: You should call her.は「電話すべきだ」、You should have called her.は「電話すべきだったのに」です。
