# Model-written.
irregular:
  message: 「{{ verb }}」は不規則動詞なので、-edはつけません。{{ "過去分詞" if form == "participle" else "過去形" }}は「{{ right }}」です。
  why: よく使う動詞の多くは不規則に変化します。see-saw-seen、take-took-taken、put-put-putのように、3つセットで覚えましょう。
after-modal:
  message: 「{{ helper }}」のあとは動詞の原形です。{% if right %}「{{ wrong }}」ではなく「{{ right }}」にします。{% else %}toはつけません。{% endif %}
  why: can・will・should・mustなどの助動詞のあとは、toのない原形です（She can swim. / We must go.）。have toとought toにはtoがつきます。
after-do:
  message: '{% if time == "past" %}「{{ helper }}」が過去を表しているので、あとの動詞は{% else %}「{{ helper }}」のあとの動詞は{% endif %}原形の「{{ right }}」にします。'
  why: 形が変わるのはdoだけで、あとの動詞は原形です。例：Does he work? / She doesn't know. / Did you see it?
after-to:
  message: このtoのあとは動詞の原形で、「to {{ right }}」とします。
  why: 不定詞は、過去の話でも「to＋原形」です（She wanted to leave.）。-ing形が続くのは、toが前置詞のときだけです（I look forward to seeing you.）。
perfect-participle:
  message: 「{{ helper }}」のあとは過去分詞です。「{{ verb }}」の過去分詞は「{{ right }}」です。
  why: 完了形は「have＋過去分詞」です（has finished / have seen / had gone）。不規則動詞は、過去形と過去分詞が違うことがよくあります（I saw / I have seen）。
passive-participle:
  message: 「〜される」という受け身なので、「{{ helper }}」のあとは過去分詞の「{{ right }}」にします。
  why: 受け身は「be動詞＋過去分詞」です。例：Rice is grown here. / The road was closed. / It can be fixed.
progressive-ing:
  message: 進行中の動作なので、「{{ helper }}」のあとは-ing形の「{{ right }}」にします。
  why: 進行形は「be動詞＋-ing形」です。例：I am working. / They were waiting. / It has been snowing.
progressive-be:
  message: 「{{ verb }}」だけでは文の動詞になれません。be動詞をつけて「{{ phrase }}」とします。
  why: 進行形は「be動詞＋-ing形」で、時を表すのはbe動詞です。例：She is running. / She was running.
missing-have:
  message: 「{{ participle }}」は過去分詞なので、前に「{{ right }}」が必要です。
  why: been・seen・doneなどは、単独では文の動詞になれません。I have done it.とするか、過去形でI did it.とします。
perfect-with-have:
  message: 完了形はbe動詞ではなくhaveで作り、「{{ phrase }}」とします。
  why: 完了形には、どの動詞でもhaveを使います。例：She has left. / We have lived here for years.
passive:
  message: '{% if subject %}「{{ subject }}」{% else %}主語{% endif %}は動作を「される」側なので、受け身（be動詞＋過去分詞）で「{{ phrase }}」とします。'
  why: The cat chased a dog.は「追いかけた」、The cat was chased.は「追いかけられた」です。受け身にはbe動詞が必要です。
active:
  message: 「{{ subject }}」は動作を「される」側ではないので、受け身にせず「{{ phrase }}」とします。
  why: 「be動詞＋過去分詞」は「〜される」という意味です。I was called.とI called.を比べましょう。
never-passive:
  message: 「{{ verb }}」は受け身にできません。be動詞をつけずに「{{ phrase }}」とします。
  why: 受け身にできるのは、目的語をとる他動詞です。happen・die・arriveは自動詞です。例：It happened at night.
needless-be:
  message: 「{{ phrase }}」だけで動詞になるので、前に「{{ helper }}」はいりません。
  why: be動詞は形容詞や-ing形の前に置きます（I am happy. / I am working.）。一般動詞の現在形や過去形とは並べません（I work. / It depends.）。
be-born:
  message: 「生まれる」のbornには、be動詞をつけて「{{ phrase }}」とします。
  why: 生まれたのは過去のことなので、wasやwereを使います。例：I was born in May. / Where were you born?
after-preposition:
  message: 前置詞「{{ preposition }}」のあとの動詞は、動名詞の「{{ right }}」にします。
  why: 前置詞のあとには名詞の働きをする語が必要なので、動詞は-ing形にします。例：good at drawing / before leaving
preposition-and-ing:
  message: ここはto不定詞ではなく「{{ preposition }}＋動名詞」で、「{{ phrase }}」とします。
  why: 決まった前置詞をとる語では、そのあとの動詞が-ing形になります。例：keep someone from leaving / the idea of moving
to-as-preposition:
  message: 「{{ phrase }}」のtoは前置詞なので、動詞は動名詞の「{{ right }}」にします。
  why: toのあとに名詞を置けるなら、動詞は-ing形です。例：I am used to the noise. → I am used to working at night.
ing-after-verb:
  message: 「{{ head }}」のあとは、-ing形の「{{ right }}」にします。
  why: to不定詞ではなく動名詞を続ける語があります。形ごと覚えましょう。例：finish eating / avoid driving / keep trying / worth seeing
ing-or-to:
  message: 「{{ head }}」のあとの「{{ verb }}」は、動名詞かto不定詞にします。
  why: like・love・hate・start・beginには、どちらも続けられます（I love cooking. / I love to cook.）。原形のままでは続けられません。
ing-or-to-meaning:
  message: '{% if head == "stop" %}「〜するのをやめる」なら、stop{% else %}すでにしたことなら、「{{ head }}」{% endif %}のあとは動名詞の「{{ right }}」です。to不定詞では意味が変わります。'
  why: stop eatingは「食べるのをやめる」、stop to eatは「食べるために手を止める」です。remember to callは「忘れずに電話する」、remember callingは「電話したのを覚えている」です。
go-ing:
  message: スポーツや遊びに「〜しに行く」は、「go＋-ing形」で「go {{ right }}」とします。
  why: toは入れません。例：go fishing / go camping / go dancing
spend-time-ing:
  message: 「{{ head }}＋時間」のあとは、-ing形の「{{ right }}」にします。
  why: to不定詞は使いません。例：spend an hour reading / waste the day waiting
ing-as-subject:
  message: 動詞を主語にするときは、動名詞の「{{ right }}」にします。
  why: 動名詞は「〜すること」という意味で、名詞の働きをします。例：Running is healthy. / Learning takes time.
ing-as-noun:
  message: 「〜すること」は、動名詞の「{{ right }}」で表します。
  why: 動名詞は名詞の働きをします。例：My job is teaching. / The best part was swimming.
ing-clause:
  message: '{% if word %}「{{ word }}」のあとに主語がないときは{% else %}主語を置かずに動作をつけ加えるときは{% endif %}、-ing形の「{{ right }}」にします。'
  why: while I was waitingは、while waitingとも言えます。動作をつけ加える分詞構文も同じ形です（She left, smiling.）。
see-someone-doing:
  message: 「{{ head }}＋人」のあとで動作の途中を表すには、-ing形の「{{ right }}」にします。
  why: I saw her crossing the road.は渡っている途中を、I saw her cross the road.は渡りきるまでを見たという意味です。
ing-form:
  message: ここでは、ふつう-ing形の「{{ right }}」を使います。
  why: -ing形は「〜すること」や「〜している」を表します。どの規則によるものかははっきり言えないので、まとまりで覚えましょう。
describing-participle:
  message: この動詞は「{{ noun }}」を修飾しています。{% if voice == "active" %}「〜する・している」なら現在分詞{% else %}「〜される・された」なら過去分詞{% endif %}の「{{ right }}」にします。
  why: a man painting a wallは「壁を塗っている男性」、a wall painted blueは「青く塗られた壁」です。
past-participle:
  message: ここでは、ふつう「{{ verb }}」の過去分詞「{{ right }}」を使います。
  why: 過去分詞は「〜される・された」という意味をよく表します。例：I had my hair cut. / Keep it locked.
past-not-participle:
  message: 「{{ wrong }}」は過去分詞で、haveやbe動詞といっしょに使う形です。過去形は「{{ right }}」です。
  why: 単独なら過去形（I drank / I began）、haveのあとなら過去分詞（I have drunk / I have begun）です。
main-verb:
  message: 「{{ wrong }}」だけでは文の動詞になれません。時制のある「{{ right }}」にします。
  why: 文には、時制のある動詞が必要です。She works. / She worked. / She is working.とは言えますが、She working.とは言えません。
command:
  message: 依頼や命令には、動詞の原形「{{ right }}」を使います。
  why: 命令文の動詞には、語尾もtoもつけません。例：Please sit down. / Call me.
parallel:
  message: この動詞は「{{ link }}」で「{{ first }}」と並んでいるので、形をそろえて「{{ right }}」にします。
  why: 並べる動詞は同じ形にします。例：I want to sing and dance. / I like singing and dancing.
to-after-verb:
  message: 「{{ head }}」のあとは、to不定詞で「{{ phrase }}」とします。
  why: to不定詞を続ける動詞はたくさんあります（decide to leave / hope to win / ask someone to help）。can・must・make・letのあとにtoはつけません。
to-after-adjective:
  message: 「{{ head }}」のあとの動詞は、toでつないで「{{ phrase }}」とします。
  why: 形容詞のあとには、よくto不定詞が続きます。例：glad to help / easy to use / old enough to drive
to-after-noun:
  message: 「{{ head }}」のあとの動詞は、toでつないで「{{ phrase }}」とします。
  why: to不定詞の形容詞的用法で、「〜するための」と名詞を説明します。例：time to go / a chance to speak / something to drink
to-after-question-word:
  message: 「{{ head }}」のあとに主語がないときは、to不定詞で「{{ head }} {{ phrase }}」とします。
  why: 「疑問詞＋to不定詞」の形です（I know what to do. / Tell me where to go.）。主語があればtoは使いません（what I should do）。
purpose:
  message: 「〜するために」という目的は、to不定詞で「{{ phrase }}」とします。
  why: 動詞の前はto、名詞の前はforです。例：I went out to buy milk. / I went out for milk.
infinitive:
  message: ここでは、ふつうto不定詞で「{{ phrase }}」とします。
  why: 文の中心でない動詞は、ふつうto不定詞か-ing形にします。どの規則によるものかははっきり言えないので、まとまりで覚えましょう。
make-let:
  message: 「{{ head }}＋目的語」のあとは、toをつけない動詞の原形にします。
  why: 使役動詞や知覚動詞の形です（It made me laugh. / Let him try. / I saw her leave.）。受け身ではtoがつきます（I was made to wait.）。
two-modals:
  message: 「{{ helper }}」のあとに、canやmustなどの助動詞は置けません。代わりに「{{ right }}」を使います。
  why: ほかの助動詞のあとでは、canはbe able toに、mustはhave toにします。例：You will have to wait.
do-with-modal:
  message: 「{{ helper }}」の疑問文や否定文にはdoを使わず、「{{ phrase }}」とします。
  why: 助動詞は、主語の前に出すか、notをつけるだけです。例：Should I go? / You must not run.
modal-meaning:
  message: '{% set meanings = {"can": "「できる」こと", "could": "「できた」ことや可能性", "will": "未来", "would": "仮定やていねいさ", "should": "「〜すべき」「〜のはず」", "must": "「〜しなければならない」", "may": "推量や許可", "might": "「〜かもしれない」", "shall": "申し出や提案"} %}ここは{{ meanings[helper] }}を表す助動詞「{{ helper }}」を使い、「{{ phrase }}」とします。'
  why: 助動詞は、それぞれ違う意味を加えます。比べてみましょう。I can go. / I should go. / I might go. / I would go.
usual:
  message: ここでは、ふつう動詞を「{{ phrase }}」の形にします。
  why: ここは規則では説明できません。英語ではふつうこう書くので、まとまりで覚えましょう。
