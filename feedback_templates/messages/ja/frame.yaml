# Model-written.
afraid-of:
  message: 「〜がこわい」は「{{ head }} of」です。例：afraid of spiders
  why: こわいものはofで示します。afraid for 〜は「〜の身を案じる」という別の意味です。
interested-in:
  message: 「〜に興味がある」はinterested inです。例：interested in art
  why: 心がその分野の中に入っているイメージです。名詞も同じで、an interest in artと言います。
good-at:
  message: 得意・不得意にはatを使います。例：good at maths / bad at cooking
  why: good atは「得意だ」、good forは「体によい」、good toは「親切だ」、good withは「扱いがうまい」です。
good-for:
  message: 「〜のためによい・悪い」は「{{ head }} for」です。例：Fruit is good for your health.
  why: forは影響を受けるものを示します。good to 〜は「〜に親切だ」という意味です。
married-to:
  message: 「{{ head }}」の相手はtoで示し、「be {{ head }} to」「get {{ head }} to」と言います。
  why: toは相手への結びつきを表します。married with two childrenは「結婚していて子どもが2人いる」という意味です。
proud-of:
  message: 「{{ head }}」にはofを続けます。例：I'm {{ head }} of what I did.
  why: proud of・ashamed of・afraid ofのように、ofをとる感情の形容詞があります。名詞のprideは、take pride inと言います。
jealous-of:
  message: 「〜がうらやましい」は「{{ head }} of」です。
  why: afraid ofやproud ofと同じく、ofで感情の原因を示します。
aware-of:
  message: 「〜に気づいている」は「{{ head }} of」です。knowならaboutを使います。
  why: awareのあとは、名詞ならof、文ならthatです。例：I am aware that it is late.
capable-of:
  message: 「{{ head }}」には「of＋-ing形」を続けます。to不定詞を続けるのはableです。
  why: 意味は似ていますが、形が違います。例：capable of winning / able to win
fond-of:
  message: 「〜が好きだ」はfond ofです。例：fond of music
  why: 似た意味でも前置詞が違います。例：fond of / keen on / interested in
keen-on:
  message: 「〜に熱中している」はkeen onです。例：keen on football
  why: keen on doingは趣味を、keen to doは「ぜひ〜したい」という気持ちを表します。
full-of:
  message: 「〜でいっぱいだ」はfull ofです。例：full of people
  why: 同じ意味でも、fullにはof、filledにはwithを使います。
tired-of:
  message: 「〜にうんざりしている」は「{{ head }} of」です。
  why: tired of runningは「走るのに飽きた」、tired from runningは「走って疲れた」です。
different-from:
  message: 「〜と違う」はdifferent fromです。similarならtoを使います。
  why: fromは2つのへだたりを表します。イギリスではdifferent to、アメリカではdifferent thanも使われます。
similar-to:
  message: 「{{ head }}」にはtoを続けます。the same as、different fromと区別しましょう。
  why: toは2つを近づけ、fromは引き離すイメージです。
same-as:
  message: 「〜と同じ」はthe same asです。
  why: as tall asと同じく、asは等しいことを表します。thanは差があるときに使います。
superior-to:
  message: 「{{ head }}」には、thanではなくtoを使います。
  why: 比べる意味はありますが、-erやmoreの形ではありません。thanを使うのは、better thanのような比較級です。
famous-for:
  message: 「〜で知られている」は「{{ head }} for」です。例：Kyoto is famous for its temples.
  why: forは理由を、asは「〜として」を表します。例：She is famous as a singer.
responsible-for:
  message: 「〜に責任がある」はresponsible forです。in chargeならofを使います。
  why: forは責任の内容を示します。responsible toのあとは、上司など責任を負う相手です。
angry-with:
  message: 人には「{{ head }} with」かat、ものごとには「{{ head }} about」を使います。
  why: 相手への態度はto（rude to me / kind to me）、相手への感情はwith（angry with me / pleased with me）で表します。
kind-to:
  message: 人への態度は「{{ head }} to」で表します。例：Be kind to animals.
  why: toは態度が向かう相手を示します。ofは行動した人を示します（That was kind of you.）。
satisfied-with:
  message: 手に入れたものや結果については、「{{ head }} with」と言います。
  why: 結果への気持ちには、ふつうwithを使います。例：satisfied with / pleased with / disappointed with
disappointed-with:
  message: ものにはdisappointed with、人にはinかwithを使います。
  why: 反対の意味のpleased withと同じ前置詞です。出来事にはbyやatも使えます。
worried-about:
  message: 気にかかることは「{{ head }} about」で表します。
  why: think aboutと同じく、aboutは考えている内容を示します。
excited-about:
  message: 「{{ head }}」にはaboutを続けます。
  why: 何かへの強い気持ちにはaboutを使います。例：excited about / curious about / crazy about
surprised-at:
  message: 「〜に驚く」は「{{ head }} at」か「{{ head }} by」です。
  why: atやbyは感情の原因を示します。動詞ならto不定詞にします（I was surprised to see her.）。
impressed-by:
  message: 「〜に感心する」はimpressed byかimpressed withです。
  why: 「〜に感心させられる」という受け身なので、byを使います。
bored-with:
  message: bored・fed up・obsessedには、withを続けます。
  why: withは、いつもつきまとうものを示します。tiredはtired ofなので注意しましょう。
sorry-for:
  message: したことをあやまるときは、sorry forかsorry aboutです。
  why: forは理由を示します（sorry for being late）。人が続くと「気の毒に思う」の意味です（I feel sorry for him.）。
grateful-for:
  message: 感謝することがらには「{{ head }} for」、相手にはtoを使います。
  why: thank you for 〜と同じforです。例：I am grateful to you for your help.
late-for:
  message: 「〜に遅れる」はlate forです。例：late for school
  why: forは、間に合うべき予定を示します。earlyやin timeにもforを使います。
ready-for:
  message: 名詞の前ではforを使います。例：ready for the test / suitable for children
  why: forは目的を表します。toを使うのは、動詞が続くときです（ready to go）。
familiar-with:
  message: 人が主語ならfamiliar with、ものが主語ならfamiliar toです。
  why: どちらも「よく知っている」ことを表します。例：I am familiar with the song. / The song is familiar to me.
popular-with:
  message: 「〜に人気がある」はpopular withかpopular amongです。
  why: 人にはwithやamong、場所にはinを使います（popular in Japan）。
addicted-to:
  message: 「{{ head }}」にはtoを続けます。例：addicted to games / allergic to nuts
  why: このtoは前置詞なので、動詞は-ing形にします。例：addicted to playing games
used-to:
  message: 「〜に慣れている」はbe used toです。
  why: be used toとget used toには、名詞か-ing形を続けます。I used to live there.は「以前は住んでいた」という別の表現です。
related-to:
  message: つながりのある相手は「{{ head }} to」で示します。
  why: connected toと同じく、toで2つを結びます。名詞ならwithも使います（my relationship with her）。
based-on:
  message: よりどころは「{{ head }} on」で示します。例：based on a true story
  why: 土台の上に乗っているイメージです。based inは「〜に拠点がある」という意味です。
independent-of:
  message: 「〜から独立している」はindependent ofです。dependentならonを使います。
  why: もうだれにも寄りかかっていないので、onは使いません。
close-to:
  message: closeとnextにはto、farにはfromを続けます。
  why: toは近くのものを指し、fromはそこからの距離を表します。
far-from:
  message: 「〜から遠い」はfar fromです。
  why: fromは距離を測る起点です。反対の「近い」にはtoを使います（close to the station）。
absent-from:
  message: 「〜を欠席している」はabsent fromです。presentならatを使います。
  why: absentは「離れている」という意味なので、away fromと同じくfromを使います。
typical-of:
  message: 「{{ head }}」にはofを続けます。例：typical of this area / guilty of a crime
  why: ofは何に関わるかを示します。「うしろめたく思う」はfeel guilty aboutです。
involved-in:
  message: 「{{ head }}」にはinを続けます。例：involved in a project / fluent in French
  why: inは、その分野や活動の中にいることを表します。
harmful-to:
  message: 「{{ head }}」にはtoを続けます。例：harmful to the environment / loyal to a friend
  why: toは、影響や気持ちが向かう先を示します。
made-of:
  message: 材料はmade ofで表します（made of wood）。作った人はby、作った国はinです。
  why: 見て材料がわかるならof、形が変わっているならfromです。例：Paper is made from wood.
dressed-in:
  message: 服や色にはdressed inを使います。例：dressed in black
  why: 服の中に体が入っているイメージです。例：the man in the blue shirt
busy-doing:
  message: 「{{ head }}」のすぐあとに-ing形を続けます。例：busy cooking / worth seeing
  why: busyとworthは、-ing形の前に前置詞がいりません。名詞ならbusy with my workのように言います。
older-than:
  message: 比較級のあとはthanです。例：{{ head }} than me
  why: thanは差があることを、asは等しいことを表します（as tall as me）。
rich-in:
  message: 含まれる成分は「{{ head }} in」で示します。例：rich in vitamins / low in fat
  why: inは「どの点で」「{{ head }}」なのかを示します。fullならfull of vitaminsです。
short-of:
  message: 「〜が足りない」はshort ofです。
  why: 反対の意味のfull ofと同じ前置詞です。
sure-about:
  message: 「{{ head }}」にはaboutかofを続けます。
  why: 名詞の前では、どちらも使えます。文が続くならthatです（I am sure that he knows.）。
patient-with:
  message: 人への接し方は「{{ head }} with」で表します。
  why: withは接する相手を示します。例：patient with / strict with / good with children
happy-with:
  message: ものに満足ならhappy with、知らせがうれしいならhappy aboutです。
  why: 「happy for＋人」は、その人の幸せを喜ぶという別の意味です。
upset-about:
  message: 「{{ head }}」にはaboutを続けます。
  why: aboutは感情の原因を示します。ofをとるのは、afraid・proud・ashamed・jealousなど一部の語です。
careful-of:
  message: 危険に注意するならcareful of、扱いに注意するならcareful withです。
  why: Be careful of the dog.は「犬に気をつけて」、Be careful with the vase.は「花びんを割らないように」です。
successful-in:
  message: 「〜で成功している」はsuccessful inです。
  why: 動詞のsucceed inと同じ前置詞です。例：be successful in business
composed-of:
  message: 「〜で構成されている」はcomposed ofです。
  why: made ofやconsist ofと同じofです。composed byは「〜が作曲した」という意味です。
passive-by:
  message: 受け身の文では、動作をした人をbyで示します。例：written by Tolstoy
  why: Tolstoy wrote it.を受け身にすると、It was written by Tolstoy.です。fromは出どころを表します。
surrounded-by:
  message: 「〜に囲まれている」はsurrounded byです。
  why: 受け身なので、囲んでいるものをbyで示します。
safe-from:
  message: 避けたいものは「{{ head }} from」で示します。
  why: protect fromと同じく、fromは危険から離れていることを表します。
devoted-to:
  message: 「{{ head }}」にはtoを続けます。
  why: このtoは前置詞なので、動詞は-ing形にします。例：devoted to helping others
located-in:
  message: 町や国にあるときは、「{{ head }} in」と言います。
  why: be動詞の文と同じ前置詞です。例：It is in Kyoto. / It is located in Kyoto.
kind-of-you:
  message: 人の行いを評価するときは、「It is {{ head }} of＋人」の形にします。
  why: ofは行動した人を、toはその相手を示します。例：It was kind of you to be so nice to my son.
busy-with:
  message: 取り組んでいることは「{{ head }} with」で示します。
  why: 名詞の前にはwithをつけ、-ing形の前には何もつけません。例：busy with my essay / busy writing
entitled-to:
  message: 「{{ head }}」にはtoを続けます。例：entitled to a refund / prone to headaches
  why: このtoは前置詞なので、名詞が続きます。entitledと意味が近いeligibleには、forを使います。
go-to-place:
  message: goの行き先にはtoをつけます（go to the bank / go back to Spain）。go homeやgo abroadにはいりません。
  why: goは「動く」ことだけを表し、行き先はtoで示します。home・there・abroadは、toの意味を含む副詞です。
come-to-place:
  message: comeのあとの場所にはtoをつけます（come to my house）。come homeやcome hereにはいりません。
  why: toは到着点、fromは出発点です。She came to Spain.は「スペインに来た」、She comes from Spain.は「スペイン出身だ」です。
return-to-place:
  message: 「〜に戻る」はreturn toやget back toです。toがないと「返す」「取り戻す」の意味になります。
  why: I returned the book.は「本を返した」、I returned to the hotel.は「ホテルに戻った」です。homeにはtoをつけません。
move-to-place:
  message: 「{{ head }}」の行き先にはtoをつけて、「{{ head }} to {{ object }}」とします。
  why: 移動の動詞はgoと同じ使い方です。すぐあとに名詞を置くと、drive a carのように「動かすもの」を表すことがよくあります。
go-to-not-in:
  message: 行き先にはtoを使い、「{{ head }} to {{ object }}」とします。inやatは、いる場所を表します。
  why: 英語では、移動と位置を区別します。例：I go to London. → I am in London.
go-home:
  message: 移動の動詞のあとのhomeに、「{{ wrong }}」はいりません。例：go home / come home / get home
  why: このhomeは「家へ」という副詞です。myやherがつくと名詞になり、toが必要です（I went to her home.）。
abroad:
  message: 「{{ object }}」だけで「外国へ・外国で」の意味なので、「{{ wrong }}」はいりません。例：go abroad / study abroad
  why: abroadとoverseasは副詞です。前に置ける前置詞はfromだけです（students from abroad）。
go-there:
  message: thereやhereに「{{ wrong }}」はいりません。例：go there / come here / live there
  why: thereは、to the parkやin Kyoto全体の代わりをする副詞で、前置詞の意味を含んでいます。
go-upstairs:
  message: 「{{ object }}」だけで方向を表すので、toはいりません。例：go upstairs / go outside
  why: 名詞にはtoが必要ですが、場所の副詞にはいりません。例：go to the bedroom / go upstairs
go-shopping:
  message: 「〜しに行く」は、goのすぐあとに-ing形を置きます。例：go shopping / go swimming
  why: toは場所につけますが、「{{ object }}」は活動です。例：go to the shops / go shopping
go-shopping-in:
  message: go shoppingやgo swimmingのあとは、行き先ではなく「どこでするか」を言います。例：go shopping in Tokyo
  why: 場所はgoではなく活動にかかります。swim in the seaなので、go swimming in the seaです。
go-on-trip:
  message: 旅行、休暇、デートに行くときはgo onです。toは行き先に使います。例：go on a trip to Kyoto
  why: tripは行き先ではなく活動です。しばらく出かける活動にはonを使います。
go-for-walk:
  message: 散歩、ひと泳ぎ、ドライブに行くときはgo forです。例：go for a walk
  why: a walkは場所ではなく目的なので、forを使います。場所も言うならgo for a walk in the parkです。
arrive-in:
  message: 都市や国に着くならarrive in、建物ならarrive atです。toを使ったり、場所を直接続けたりはしません。
  why: arriveは移動ではなく、着いた時点を表します。だからbe in Parisと同じく、arrive in Parisです。
arrive-at:
  message: 駅や学校などに着くならarrive at、都市ならarrive inです。toを使うならget toと言います。
  why: arriveは着いた時点を表すので、be at the stationと同じくatです。homeには何もつけません（arrive home）。
get-to-place:
  message: 「〜に着く」はget toです（get to the station）。toがないと「手に入れる」の意味になります。
  why: I got a ticket.とI got to the station.を比べましょう。homeやthereにはtoをつけません。
reach-place:
  message: reachは他動詞なので、すぐあとに場所を置きます。例：reach the top
  why: reachはget toの意味を含みます。例：reach the station / get to the station / arrive at the station
enter-place:
  message: enterはgo intoの意味を含むので、すぐあとに場所を置きます。例：enter the room
  why: go into the roomかenter the roomです。enter intoは、契約などを「結ぶ、始める」という別の意味です。
visit-place:
  message: 動詞のvisitは、すぐあとに場所や人を置きます。例：visit Kyoto / visit my aunt
  why: visitは他動詞です。toがつくのは名詞のときです（my visit to Kyoto）。
approach:
  message: 動詞のapproachにtoはいりません。例：The train approached the station.
  why: approachは他動詞です。toがつくのは名詞のときです（a new approach to learning）。
leave-for:
  message: 「〜へ向けて出発する」は「{{ head }} for」です。leave Parisだと「パリを去る」になります。
  why: leaveは出発に注目する動詞で、目的地はforで示します。
leave-place:
  message: leaveだけで「〜から去る」の意味なので、fromはいりません。例：leave home
  why: leave fromは、電車や飛行機などの出発場所に使います。例：The train leaves from platform 2.
get-on-bus:
  message: バス、電車、飛行機、自転車にはget on、車やタクシーにはget inを使います。
  why: 中を歩ける乗り物やまたがる乗り物にはon、かがんで乗りこむものにはinを使います。
get-in-car:
  message: 車やタクシーに乗るときはget inです。onはバス、電車、飛行機に使います。
  why: 車はせまい空間の中に座るのでinです。get on the carだと、屋根に上るように聞こえます。
get-off:
  message: get offにfromはいりません（get off the bus）。車ならget out ofと言います。
  why: offに「〜から離れて」という意味が含まれています。
out-of:
  message: 「〜の中から外へ」はout ofです。例：get out of the car
  why: intoの反対で、outと名詞はofでつなぎます。出発点だけならfromです（I walked from the station.）。
by-transport:
  message: 交通手段は、冠詞なしでby train・by bus・by carと言います。徒歩はon footです。
  why: byは手段を表します。具体的な1台なら、on the busやin my carと言います。
in-my-car:
  message: by carとは言えますが、myやhisがつくときは「in {{ object }}」とします。
  why: by carは交通手段を表します。具体的な1台なら、その中に乗るのでinです。
on-foot:
  message: 「徒歩で」はon foot、「馬で」はon horsebackです。byはby busなどの乗り物に使います。
  why: on footは決まった言い方です。動詞を使って、I walk to school.とも言えます。
walk-dog:
  message: 「犬を散歩させる」はwalk the dogです。
  why: walk with my dogも可能ですが、「並んで歩く」という感じです。日課の散歩は、ふつうwalk my dogと言います。
trip-to:
  message: 「{{ head }}」の行き先はtoで示します。例：my trip to Spain / the way to the station
  why: 「行く」という意味を含む名詞なので、goと同じくtoを使います。
way-home:
  message: 「帰り道で」はon the way homeで、toはいりません。学校ならon the way to schoolです。
  why: go homeと同じく、このhomeは「家へ」という副詞です。
welcome-to:
  message: 「〜へようこそ」はWelcome to 〜です。例：Welcome to Japan!
  why: 相手がそこへ来たので、toを使います。homeにはつけません（Welcome home!）。
in-my-opinion:
  message: 「私の意見では」はin my opinionです。
  why: according toはほかの人の話に、fromはpoint of viewに使います。自分の意見にはinです。
on-the-other-hand:
  message: 「一方で」はon the other hand、「それどころか」はon the contraryです。
  why: 両手に考えを1つずつのせて比べるイメージです。in the other handは、実際に手に持つときに使います。
on-holiday:
  message: 休暇、旅行、ダイエット、ストライキにはonを使います。例：on holiday / on a diet
  why: onは、しばらく続く特別な活動の最中であることを表します。
on-purpose:
  message: 「わざと」はon purposeです。反対の「偶然に」はby accidentです。
  why: 前置詞が違うので、on purposeとby accidentをペアで覚えましょう。
by-mistake:
  message: by mistake・by accident・by chanceと言います。「わざと」はon purposeです。
  why: by busやby handと同じく、byは「どのようにして」を表します。
by-means:
  message: 手段にはbyを使います（by card / by email / by post）。「現金で」はin cashです。
  why: 特定の1枚や1通ではなく手段のことなので、冠詞はつけません。
with-tool:
  message: 手に持つ道具にはwithを使います。例：cut it with a knife / eat with chopsticks
  why: byは動作をする人や方法を、withは使う道具を示します。
for-example:
  message: 「たとえば」はfor exampleです。
  why: 冠詞のつかない決まった言い方です。冠詞をつけるならasを使います（take Japan as an example）。
for-the-first-time:
  message: 「初めて」はfor the first timeです。
  why: at firstは「最初のうちは」という別の表現です。例：At first I was nervous.
for-breakfast:
  message: 「朝食に〜を食べる」はhave 〜 for breakfastです。lunchやdinnerも同じです。
  why: forはどの食事かを、atは「食事のときに」を表します（We talked at breakfast.）。
in-the-rain:
  message: 「雨の中で」はin the rain、「日なたで」はin the sun、「日かげで」はin the shadeです。
  why: 英語では、天気を頭の上のものではなく、自分を包むものと考えます。
by-heart:
  message: 「暗記している」はknow 〜 by heartです。
  why: by handと同じく、byは方法を表します。from the heartは「心から」という意味です。
in-a-hurry:
  message: 状態にはinを使います。例：in a hurry / in trouble / in a good mood
  why: 英語では、状態を場所のように考えます。その状態になるならget into、抜け出すならget out ofです。
according-to:
  message: 「〜によると」はaccording toです。例：according to the news
  why: withを使うのは、in accordance with（〜に従って）という別のかたい表現です。
wrong-with:
  message: 「〜の調子が悪い」は、wrong withで表します。例：Something is wrong with my phone.
  why: a problem with my phoneと同じく、withは問題のあるものを示します。
in-charge-of:
  message: 「〜を担当している」はin charge ofです。responsibleならforを使います。
  why: a charge for 〜は「〜の料金」という意味です。
on-my-own:
  message: 「ひとりで」は、on my ownかby myselfです。
  why: ownにはon、-selfにはbyと覚えましょう。
on-fire:
  message: 「燃えている」はon fire、「セール中」はon saleです。
  why: onは「〜の最中」をよく表します（on fire / on strike）。for saleは「売り物の」という意味です。
on-business:
  message: 「仕事で（出かける）」はon businessです。
  why: on holidayと同じ形です。in businessは「事業をしている」という意味です。
in-spite-of:
  message: この表現は、最後にofが必要です。例：in spite of the rain / instead of tea
  why: ofがいらないのはdespiteです。insteadは、名詞が続かないときだけ単独で使います（I had tea instead.）。
point-of-view:
  message: 「私の見方では」はfrom my point of viewです。opinionならinを使います。
  why: point of viewは「見る地点」のことで、そこ「から」見るのでfromです。
on-the-way:
  message: 「行く途中で」はon my wayやon the wayです。
  why: in my wayは「じゃまになって」という意味です。
on-board:
  message: 船や飛行機に「乗っている」はon boardです。
  why: 船の甲板（board）の上に立つことからできた表現です。
in-advance:
  message: 「in {{ object }}」が決まった言い方です。
  why: 「in＋無冠詞の1語」で様子を表す表現はたくさんあります。例：in advance / in public / in private
at-a-price:
  message: 値段や速さにはatを使います。例：at a low price / at full speed
  why: 値段、速さ、温度は目盛りの上の1点なので、atで表します。
reason-for:
  message: 「〜の理由」はthe reason forです。causeならofを使います。
  why: what for（何のために）に答えるのでforです。文が続くならwhyを使います（the reason why I came）。
cause-of:
  message: 「〜の原因」はthe cause ofです。reasonならforを使います。
  why: cause forは、感情のもとを表すときに使います。例：cause for concern
solution-to:
  message: 問題の解決策や質問の答えには、toを使います。例：the solution to a problem
  why: 鍵が錠に合うように、「{{ head }}」が問題に対応するイメージです。reply toやreaction toも同じです。
key-to:
  message: 「成功の鍵」はthe key to successです。
  why: 鍵は何かへの道を開くものなので、toを使います。
increase-in:
  message: 増減するものはinで示します（{{ "an" if head == "increase" else "a" }} {{ head }} in prices）。ofは増減の量に使います。
  why: 両方を使うこともできます。例：an increase of 5% in prices
effect-on:
  message: 「〜への影響」は「an {{ head }} on」です。
  why: 上から力がかかるイメージです。動詞のaffectやinfluenceには、前置詞はいりません。
interest-in:
  message: 「〜への興味」はan interest inです。interested inと同じ前置詞です。
  why: interest onは「〜の利子」という意味です。例：the interest on a loan
difference-between:
  message: 「AとBの違い」はthe difference between A and Bです。
  why: 違いは2つの間にあるのでbetweenです。ofは差の大きさを示します（a difference of ten years）。
need-for:
  message: 「〜の必要・需要」は、a need forやa demand forです。
  why: ask forと同じく、forは求めるものを示します。動詞にはつけません（We need teachers.）。
invitation-to:
  message: 「〜への招待」はan invitation toです。
  why: 動詞と同じ前置詞です。例：invite someone to a party / an invitation to a party
damage-to:
  message: 「〜への被害・脅威」は、damage toやa threat toです。
  why: toは害が向かう先を示します。動詞にはつけません（It damages the environment.）。
attitude-to:
  message: 「〜に対する態度」は、an attitude toかtowardsです。
  why: 態度は何かに向けるものなので、方向を表す前置詞を使います。
appointment-with:
  message: 相手はwithで示し、「{{ "an" if head[0] == "a" else "a" }} {{ head }} with」とします。
  why: 2人で共有するものなのでwithです。両方の名前を言うならbetweenを使います（the relationship between Ken and Mia）。
advantage-of:
  message: 「〜の」は、「the {{ head }} of＋名詞・-ing形」で表します。
  why: 長所や短所はそのものが持つ性質なので、ofです。比べる相手にはoverを使います（an advantage over other teams）。
lack-of:
  message: 「〜の不足」は「a {{ head }} of」です。例：a lack of sleep
  why: 量を表す語には、足りない場合もofを使います。例：a lot of / a bit of / a lack of
trouble-doing:
  message: 「have {{ head }}」には-ing形を直接続けます。「{{ wrong }}」はいりません。
  why: 名詞の前にはwithを使います（I have trouble with grammar.）。動作なら-ing形だけで十分です。
information-about:
  message: 「〜についての」は、「{{ head }} about」か「{{ head }} on」です。
  why: aboutは話題を示します。ofだと、だれのものかを表します（the advice of my doctor）。
expert-in:
  message: 専門分野にはinを使います。例：an expert in history / a degree in law
  why: その分野の中で活動するイメージです。技能にはatを使います（an expert at chess）。
cure-for:
  message: 病気の治療法はa cure for、料理のレシピはa recipe forです。
  why: forは「何のためのものか」を示します。
ticket-for:
  message: 公演などのチケットはa ticket for、行き先への切符はa ticket toです。
  why: チケットは公演の一部ではないので、ofは合いません。forで使いみちを示します。
fan-of:
  message: 「〜の」は、「a {{ head }} of」で表します。
  why: ofは、人をその集団や対象と結びつけます。動詞のbelongにはtoを使います（belong to a club）。
access-to:
  message: 「〜を利用できる」はhave access toです。
  why: accessは「入る道」なので、行き先をtoで示します。動詞にはつけません（access the internet）。
lot-of:
  message: 名詞の前では、「{{ head }}」にofが必要です。例：a lot of people / plenty of time
  why: manyやmuchと違い、a lotは名詞なのでofでつなぎます。名詞が続かなければofはいりません（I like it a lot.）。
problem-with:
  message: 調子の悪いものは、a problem withで示します。
  why: the problem of 〜は「〜という問題」です。例：the problem of pollution
respect-for:
  message: 「{{ head }}」の対象はforで示します。
  why: 温かい気持ちや才能を表す名詞には、forを使います。例：love for / respect for / a talent for
reaction-to:
  message: 「{{ head }}」にはtoを続けます。例：a reaction to the news / an exception to the rule
  why: answer toやsolution toと同じく、「〜に対する」をtoで表します。
experience-in:
  message: 仕事の経験はexperience in、何かをした経験はexperience of doingです。
  why: inは分野を示します。道具や人にはwithを使います（experience with children）。
opinion-of:
  message: 「〜についての意見」は、an opinion ofかaboutです。
  why: think ofと同じ前置詞です。例：What do you think of it? → What is your opinion of it?
picture-of:
  message: 写っている・描かれているものは、「a {{ head }} of」で示します。
  why: 物語ならaboutですが、絵や写真にはofを使います。fromは送り主を示します。
responsibility-for:
  message: 「{{ head }}」にはforを続けます。例：responsibility for a mistake / an excuse for being late
  why: reason forやsorry forと同じく、forは説明すべきことがらを示します。
confidence-in:
  message: 信頼する相手は「{{ head }} in」で示します。
  why: believe inと同じく、相手の中に信頼を置くイメージです。
allergy-to:
  message: 「{{ head }}」にはtoを続けます。
  why: 形容詞と同じ前置詞です。例：allergic to → an allergy to / addicted to → an addiction to
fear-of:
  message: 「〜への恐怖」はa fear ofです。afraid ofと同じ前置詞です。
  why: 動詞のfearには、前置詞をつけません。例：I fear the dark.
knowledge-of:
  message: 「{{ head }}」の対象はofで示します。例：a good {{ head }} of English
  why: 動詞の目的語にあたるものを、名詞ではofで示します。例：She knows German. → her knowledge of German
ban-on:
  message: 禁止、税、制限の対象はonで示します。例：a ban on / a tax on / a limit on
  why: 上から重しをのせて、おさえるイメージです。
taste-in:
  message: 音楽や服などの「センス」は、taste inで表します。
  why: taste inは「〜のセンス」、a taste forは「〜が好きなこと」、the taste ofは「〜の味」です。
advantage-over:
  message: 「〜より有利だ」はhave an advantage overです。
  why: overは相手より上にいることを表します。the advantage of 〜は「〜の利点」です。
book-by:
  message: 「{{ head }}」の作者はbyで示します。
  why: written byやpainted byを短くした形です。fromだと、くれた人の意味になります。
live-in:
  message: 「〜に住む」はlive inです（live in Tokyo）。hereやabroadにinはいりません。
  why: liveは自動詞なので、場所には前置詞が必要です。疑問文でも残します（Which city do you live in?）。
in-country:
  message: 町や国にはinを使います。例：in London / in Brazil
  why: 町や国は、自分を囲む広がりです。atは、番地やバス停などの地点に使います。
stay-at:
  message: ホテルや家に泊まるならstay at、人の所ならstay withです。
  why: stayは移動しないので、位置を表す前置詞を使います。home・here・thereは直接続けられます。
stay-in:
  message: 町、国、ベッドにとどまるときはstay inです。
  why: stayはliveと同じ自動詞なので、inが必要です。他動詞のvisitにはいりません（visit London）。
work-at:
  message: 働く場所にはatかin、勤め先の会社にはforを使います。
  why: workのあとの場所には前置詞が必要です。職業にはasを使います（I work as a nurse.）。
work-as:
  message: 職業にはasを使います。例：I work as a teacher.
  why: as a teacherは「教師として」、like a teacherは「教師のように」です。
at-home:
  message: 「家で」はat home、「職場で」はat workです。冠詞はつけません。
  why: 建物よりも、そこで過ごすことに注目した表現です。建物のことならin my houseと言います。
on-the-internet:
  message: インターネットやサイトにはonを使います。例：on the internet / on YouTube
  why: 画面の上で見るのでonです。本や新聞にはinを使います（in a book / in the newspaper）。
on-tv:
  message: 「テレビで」はon TV、「ラジオで」はon the radioです。
  why: 放送や通信にはonを使います。in the TVだと、機械の中という意味になります。
on-the-phone:
  message: 「電話で」はon the phoneです。theをつけないby phoneも使えます。
  why: 通信の機器にはonを使います。例：on the phone / on the radio / on the internet
in-the-picture:
  message: 絵、写真、鏡、新聞の中身にはinを使います。例：in the picture
  why: 写っているものにはinです。on the pictureは、ほこりなどが表面にのっているときに使います。
on-floor:
  message: 建物の階にはonを使います。例：on the second floor
  why: 階は上に立つ面なのでon、部屋は中に入る空間なのでinです。
on-the-wall:
  message: 面にはonを使います。例：on the wall / on the floor / on the ceiling
  why: onは、向きに関係なく面に接していることを表します。in the wallは、配管などが壁の中にあることです。
sit-on:
  message: いす、ソファ、床に座るときはsit onです。
  why: sitのあとの場所には前置詞が必要です。深いひじかけいすにはin、テーブルや机にはatを使います。
on-the-left:
  message: 「左側に」はon the left、「右側に」はon the rightです。
  why: 「側」は面のように考えてonを使います。動く方向ならtoです（turn to the left）。
at-event:
  message: 地点や行事にはatを使います。例：at the bus stop / at a party
  why: atは、中かどうかを意識せずに場所を示します。inは、壁や境界に囲まれているときに使います。
in-the-world:
  message: 「世界で」はin the world、「空に」はin the skyです。「地球上で」はon Earthです。
  why: 世界や空は自分を囲む空間、地球は足もとの面と考えます。
on-a-farm:
  message: 農場、島、海岸にはonを使います。例：on a farm / on an island / on the coast
  why: 壁に囲まれていない、開けた土地の上に立つイメージです。
on-page:
  message: ページにはon、本にはinを使います。
  why: ページは平らな面です。開く場所を伝えるときは、at page 10やto page 10とも言います。
be-from:
  message: 出身はfromで表します。例：I'm from Brazil.
  why: fromは出発点を、ofは何かの一部であることを表します（the capital of Brazil）。
in-front-of:
  message: 「〜の前に」は、3語でin front ofです。例：in front of the house
  why: frontは名詞なので、次の名詞とofでつなぎます。反対の「〜のうしろに」は、1語でbehindです。
been-to:
  message: 「〜へ行ったことがある」はhave been toです。例：Have you ever been to Spain?
  why: been toは行って帰ってきたこと、been inは滞在していることを表します（I have been in Spain for a week.）。
in-bed:
  message: ふとんに入って寝ているときはin bedです。
  why: on the bedは、かばんや猫のように、ふとんの上にのっていることです。
at-the-top:
  message: いちばん上や下は、at the top of・at the bottom ofです。真ん中はin the middleです。
  why: 上や下の端は点なのでat、真ん中はまわりを囲まれているのでinです。
in-the-middle:
  message: 「〜の真ん中に」はin the middle of、「〜の前に」はin front ofです。
  why: 位置を表す決まった言い方です。at the front ofは「〜の中の前のほうに」という別の意味です。
at-the-lights:
  message: 道の途中の地点にはatを使います。例：at the traffic lights / at the crossroads
  why: 地図の上では点になる場所なので、atで表します。
best-in-the-world:
  message: 最上級のあとの場所にはinを使います。例：the longest river in the world
  why: ofは、複数を表す語や期間に使います。例：the tallest of the three / the best day of my life
on-the-shelf:
  message: テーブル、棚、床に置いてあるものには、onを使います。
  why: 面にはon、入れ物にはinです（in a box / in a drawer）。
at-the-table:
  message: テーブルや机に向かって座るときは、atを使います。
  why: atは、そばにいて使っていることを表します。on the tableだと「テーブルの上に」です。
next-to:
  message: 「〜のとなりに」はnext toです。nearやbesideにtoはいりません。
  why: nextだけだと「次の」という意味です（next week）。toがつくと「〜のとなりに」になります。
at-the-door:
  message: 「玄関先に、ドアの所に」はat the doorです。
  why: atは「そばに」を表します。inだと、鍵のようにドア自体の中です。「戸口に」はin the doorwayと言います。
on-the-map:
  message: 1枚の紙にのっているものにはonを使います。例：on the map / on the menu
  why: 面にはon、ページの多いものにはinです（in a book / in the newspaper）。
on-the-board:
  message: 「黒板に書く」はwrite on the boardです。
  why: 黒板は面なのでonです。ノートならwrite in a notebookと言います。
on-the-beach:
  message: 上に立てる開けた面にはonを使います。例：on the beach / on the roof / on the moon
  why: inは、まわりを囲む空間に使います。例：in the sea / in the garden
on-the-corner:
  message: 通りの角は、on the cornerかat the cornerです。
  why: in the cornerは、部屋や絵の「すみに」という意味です。
on-day:
  message: 曜日にはonを使います。例：on Monday / on Sundays
  why: 時刻はat、日はon、もっと長い期間はinです。例：at six / on Friday / in May
on-date:
  message: 日付にはonを使います（on May 5th）。月だけならinです（in May）。
  why: 日付は特定の1日なのでonです。いちばん小さい単位に合わせましょう。
on-day-part:
  message: ふつうはin the morningですが、曜日がつくとon Monday morningになります。
  why: どの日かを言うときは、日に合わせてonを使います。例：on Friday night / on Sunday afternoon
on-special-day:
  message: 特定の1日にはonを使います。例：on my birthday / on Christmas Day / on a rainy day
  why: 数日続く休みにはat（at Christmas）、1日ならonです。
in-month:
  message: 月にはinを使います（in April）。onは日付まで言うときだけです（on April 3rd）。
  why: 月という長い期間の中のどこかなので、inです。年や季節も同じです。
in-year:
  message: 年や世紀にはinを使います。例：in 2010 / in the 1990s
  why: 期間が長くなるにつれて、at → on → inと変わります。例：at six o'clock / on Monday / in 2010
in-season:
  message: 季節にはinを使います。例：in summer / in the winter
  why: 月や年と同じく、季節は幅のある期間だからです。
in-the-morning:
  message: in the morning・in the afternoon・in the eveningと言います。夜はat nightです。
  why: 数時間の幅があるので、in theを使います。曜日がつくとonです（on Monday morning）。
at-night:
  message: at night・at noon・at midnightと言います。朝はin the morningです。
  why: 正午と夜中の12時は、時計の上の1点なのでatです。at nightも、決まった言い方としていっしょに覚えましょう。
at-clock-time:
  message: 時刻にはatを使います。例：at 7 o'clock / at 6:30
  why: atは1点を示します。in two hoursのようなinは、「〜後に」という意味です。
on-weekend:
  message: 「週末に」は、on the weekend（米）かat the weekend（英）です。
  why: どちらも正しいので、一方にそろえましょう。this weekendやlast weekendに前置詞はいりません。
last-next:
  message: lastやnextの前に「{{ wrong }}」はいりません。例：last week / next Monday
  why: lastやnextがつくと、それだけで「いつ」を表せます。theがつくと意味が変わり、前置詞が必要です（in the last week of May）。
every-this:
  message: 時を表すeveryやthisの前に「{{ wrong }}」はいりません。例：every day / this morning
  why: それだけで「いつ」を表せます。例：on Sunday → every Sunday / in the morning → this morning
yesterday:
  message: 「{{ object }}」だけで「いつ」を表せるので、「{{ wrong }}」はいりません。
  why: yesterday・today・tomorrowや〜 agoは、副詞の働きをします。曜日は名詞なので、on Mondayとします。
for-duration:
  message: 期間の長さにはfor（for two years）、始まった時にはsince（since 2020）を使います。
  why: forは「どのくらい」、sinceは「いつから」に答えます。時間、日、年で数えられるならforです。
for-not-during:
  message: 長さにはforを使います（for three hours）。duringは「いつ」を表します（during the film）。
  why: duringのあとは、出来事や時期の名前です。何時間、何日という長さにはforを使います。
since-start:
  message: 今も続いていることの始まりには、sinceを使います。例：I have lived here since 2015.
  why: sinceは過去のある時から今までを表します。fromは終わりとともに（from 2015 to 2020）、forは長さに使います。
by-deadline:
  message: 期限にはbyを使います（finish it by Friday）。untilは、続くことに使います（wait until Friday）。
  why: by Fridayは「金曜日かそれより前に」という意味です。終えるのは1回きりのことなので、untilは合いません。
until-end:
  message: ある時まで続くことには、untilを使います（wait until six）。byは期限を表します。
  why: 「いつまでずっと」ならuntil、「遅くともいつまでに」ならbyです。
at-the-end-of:
  message: 「〜の終わりに」はat the end of、「〜の初めに」はat the beginning ofです。in the endは「結局」です。
  why: 映画や月の終わりは1点なので、atです。In the end, we stayed at home.と比べましょう。
at-the-age-of:
  message: 「10歳のときに」は、at the age of tenかat tenです。
  why: 年齢は時刻と同じく、目盛りの上の1点です。in the age of 〜は「〜の時代に」という意味です。
at-the-same-time:
  message: at the same time・at that time・at the momentと言います。
  why: どれも時の1点を表すので、atを使います。
in-the-future:
  message: 「将来」はin the future、「過去に」はin the pastです。「現在」はat presentです。
  why: 過去や未来は幅があるのでin、現在は1点なのでatです。
at-christmas:
  message: 祝祭の時期にはatを使います（at Christmas / at Easter）。当日ならon Christmas Dayです。
  why: 英語では、祝祭を1年の中の1点と考えます。
born-in:
  message: 生まれた年、月、町にはin、日付にはonを使います。
  why: bornのあとも、時や場所のふつうの規則どおりです。例：in 2001 / in Osaka / on 3 March
at-first:
  message: 「最初のうちは」はat firstです。
  why: at firstは、あとで状況が変わったことを含みます。手順の「まず」は、firstだけで表します。
in-childhood:
  message: 人生の時期にはinを使います。例：in my childhood / in her youth
  why: 幅のある期間にはin、1点にはatです（at the age of six）。
listen-to:
  message: listenの対象にはtoをつけます（listen to music）。hearにはいりません。
  why: listenは「耳を向ける」ことで、toがその方向を示します。あとに何もなければListen!だけです。
wait-for:
  message: 待つ人やものにはforをつけます（wait for the bus）。時間の長さなら、なくてもかまいません（wait a minute）。
  why: waitは自動詞です。来てほしいものをforで示します。
look-at:
  message: 見るものにはatをつけます（look at this photo）。seeやwatchにはいりません。
  why: atは視線の先を示します。look forは「探す」、look afterは「世話をする」です。
look-for:
  message: 探すものはforで示します。例：{{ head }} for a job
  why: forは求めるものを示します。searchのすぐあとの名詞は、探す場所です（The police searched the house for the gun.）。
look-forward-to:
  message: 「〜を楽しみにする」は、「look forward to＋名詞・-ing形」です。
  why: このtoは前置詞なので、動詞は-ing形にします。例：I look forward to seeing you.
stare-at:
  message: 「{{ head }}」は「見る」の仲間なので、lookと同じくatをつけます。
  why: atは視線の的を示します。例：look at / stare at / glance at
laugh-at:
  message: 「{{ head }}」の相手や対象にはatをつけます。例：smile at the baby / laugh at a joke
  why: atは気持ちを向ける先を示します。「laugh at＋人」はばかにして笑うこと、laugh withはいっしょに笑うことです。
depend-on:
  message: 「{{ head }}」にはonを続けます。例：It depends on the weather. / I rely on you.
  why: 何かの上に乗って、支えられているイメージです。あとに何もなければIt depends.と言います。
belong-to:
  message: 持ち主や所属先は、belong toで示します。例：I belong to the tennis club.
  why: belongは自動詞なので、toでつなぎます。belong inは、あるべき場所を表します（It belongs in the drawer.）。
graduate-from:
  message: 卒業する学校は、graduate fromで示します。
  why: 学校から出ていくのでfromです。inは専攻を示します（She graduated in law.）。
reply-to:
  message: 応じる相手やメッセージは「{{ head }} to」で示します。answerにtoはいりません。
  why: toは、言葉を返す方向を示します。例：answer my email / reply to my email
explain-to:
  message: 「{{ head }}」では、聞き手にtoをつけ、ふつう最後に置きます。例：{{ head }} it to me
  why: tellやshowと違い、explain・describe・suggestは人を目的語にできません。目的語は伝える内容です。
say-to:
  message: sayの相手にはtoをつけます。人を先に言うなら、tellが自然です（He told me.）。
  why: sayの目的語は言葉、tellの目的語は聞き手です。だからsayでは、人の前にtoが必要です。
talk-to:
  message: 話す相手にはtoかwithをつけます。例：Can I {{ head }} to you?
  why: speakに直接続けられるのは、Englishなどの言語です。相手にはtoかwith、話題にはaboutをつけます。
talk-about:
  message: 話題はtalk aboutで示します（talk about the film）。discussにaboutはいりません。
  why: talkは自動詞です。話題はabout、相手はtoで加えます。
think-about:
  message: 「〜のことを考える」は、think aboutかthink ofです。
  why: think aboutはじっくり考えること、think ofは思いつくことや意見を表します（What do you think of it?）。
dream-about:
  message: 「〜の夢を見る」はdream about、「〜することを夢見る」はdream of doingです。
  why: 夢の内容はaboutで示します。withだと「いっしょに夢を見る」という意味になります。
agree-with:
  message: 人や意見にはwithを使います。例：I {{ head }} with you.
  why: withは同じ側に立つことを表します。agree toは「承諾する」、agree onは「話し合って決める」です。
apologise-to:
  message: あやまる相手にはto、理由にはforを使います。
  why: say sorry toと同じく、言葉を向ける相手をtoで示します。
apologise-for:
  message: あやまる理由はforで示します。例：I apologise for being late.
  why: sorry forやthank you forと同じ、理由のforです。
apply-for:
  message: 仕事やビザなど求めるものにはapply for、会社や学校にはapply toを使います。
  why: ask forと同じく、forは求めるものを示します。前置詞がないと「適用する」「塗る」の意味です。
ask-for:
  message: 「〜を求める」はask forです。例：ask for help
  why: forがなければ「たずねる」（ask the time）、あれば「ほしいと頼む」という意味です。
pay-for:
  message: 買うものにはpay forを使います（pay for dinner）。金額、請求書、相手は直接続けます（pay the bill）。
  why: forは、お金と品物の交換を表します。
participate-in:
  message: 「{{ head }}」にはinを続けます。例：participate in a race / major in history
  why: 活動や分野の中に入るイメージです。take part inやbe involved inも同じです。
take-part-in:
  message: 「〜に参加する」はtake part inです。例：take part in a competition
  why: 行事の中で一員になるイメージです。be part of（〜の一部である）と区別しましょう。
succeed-in:
  message: 「〜に成功する」はsucceed inです。例：She succeeded in finding a job.
  why: succeedには「in＋-ing形」を続けます。to不定詞を使うならmanageです（She managed to find a job.）。
believe-in:
  message: 存在や価値を信じるときは、believe inです。例：believe in ghosts
  why: I believe you.は「君の言葉を信じる」、I believe in you.は「君ならできると信じている」です。
concentrate-on:
  message: 「〜に集中する」は「{{ head }} on」です。例：{{ head }} on your work
  why: ライトが1か所を照らすように、注意を1つのものの上に置くイメージです。
insist-on:
  message: 「〜を言い張る」はinsist onです。例：He insisted on paying.
  why: 自分の立場の上から動かないイメージです。文が続くならthatを使います（He insisted that he was right.）。
consist-of:
  message: 「〜から成る」はconsist ofです。例：The course consists of ten lessons.
  why: made ofと同じく、ofは全体と部分をつなぎます。consist inは「本質は〜にある」というかたい表現です。
suffer-from:
  message: 病気や問題に苦しむときは、suffer fromです。
  why: fromは苦しみの原因を示します。損害などを「こうむる」なら、前置詞はいりません（suffer a loss）。
die-of:
  message: 死因は、die ofかdie fromで示します。例：He died of cancer.
  why: ofやfromは原因を表します。die forは「〜のために命をささげる」という意味です。
recover-from:
  message: 「{{ head }}」にはfromを続けます。例：recover from the flu / escape from prison / benefit from exercise
  why: fromは、出どころや、離れていくもとを示します。
complain-about:
  message: 不満の内容にはabout、言う相手にはtoを使います。
  why: complainは「話す」の仲間なので、話題はaboutで示します。痛みを訴えるときはcomplain ofと言います。
worry-about:
  message: 気にかけることは「{{ head }} about」で示します。例：Don't worry about it.
  why: aboutは、心にあることを示します。前置詞のないworryは「心配させる」です（The news worried me.）。
take-care-of:
  message: 「〜の世話をする」はtake care ofです。例：take care of the children
  why: take care ofとcare forは「世話をする」、care aboutは「大切に思う」です。
deal-with:
  message: 対処する問題や人は「{{ head }} with」で示します。handleにwithはいりません。
  why: 問題と向き合うのでwithです。dealだけだと「（トランプを）配る」という意味です。
communicate-with:
  message: 「{{ head }}」は相手とすることなので、相手にwithをつけます。
  why: withは、いっしょに何かをする相手を示します。例：chat with / argue with / communicate with
happen-to:
  message: 「〜に起こる」はhappen toです。例：What happened to you?
  why: happenは自動詞です。だれの身に起こるかをtoで示します。
object-to:
  message: 「{{ head }}」にはtoを続けます。例：object to a plan / contribute to society / adapt to a change
  why: このtoは前置詞なので、動詞は-ing形にします。例：I object to paying more.
approve-of:
  message: よしあしの判断は「{{ head }} of」で表します。例：My parents approve of my choice.
  why: approve ofは「よいと思う」、ofのないapproveは「正式に承認する」です。
knock-on:
  message: 「ドアをノックする」は、knock on the doorかknock at the doorです。
  why: 手が面に触れるのでonです。前置詞がないと「たたいて動かす」という意味になります。
hope-for:
  message: 望むものは「{{ head }} for」で示します。例：hope for good weather
  why: 名詞にはfor、動詞にはtoを使います（I hope to see you.）。
prepare-for:
  message: 試験や面接に備えるときは、「{{ head }} for」と言います。
  why: forは目標を示します。prepare the examは「試験問題を作る」、prepare for the examは「試験に備える」です。
count-on:
  message: 「〜をあてにする」はcount onです。
  why: count on・rely on・depend onは、どれも何かに寄りかかるイメージです。
shout-at:
  message: 怒って声を上げる相手には、「{{ head }} at」を使います。
  why: atは相手を的にします。shout toは、遠くの人に聞こえるように呼びかけることです。
differ-from:
  message: 「〜と異なる」はdiffer fromです。
  why: fromは2つのへだたりを表します。形容詞もdifferent fromです。
result-in:
  message: 「〜という結果になる」はresult inです。例：The storm resulted in delays.
  why: result inのあとは結果、result fromのあとは原因です。toを使うならlead toと言います。
vote-for:
  message: 「〜に投票する」はvote forです。
  why: forは賛成を表します。反対ならagainstです（vote against a plan）。
in-language:
  message: 使う言語はinで示します。例：in English / in Japanese
  why: 言葉をその言語の形に入れるイメージです。speakには直接続けることもできます（I speak English.）。
comply-with:
  message: 「{{ head }}」にはwithを続けます。例：comply with the rules / sympathise with a friend
  why: com-・co-・sym-は「ともに」という意味で、これで始まる動詞はよくwithをとります。
subscribe-to:
  message: 「{{ head }}」にはtoを続けます。例：subscribe to a channel
  why: belong toと同じく、自分をそこに結びつけるイメージです。
lead-to:
  message: 「〜につながる」はlead toです（Stress leads to illness.）。resultならinを使います。
  why: 道が町へ通じているイメージです。
boast-about:
  message: 「{{ head }}」の内容はaboutで示します。
  why: 「話す」の仲間なので、talk aboutと同じくaboutを使います。
comment-on:
  message: 「〜についてコメントする」はcomment onです。
  why: onは、ややかたい言い方で話題を示します。例：report on / a book on history
crash-into:
  message: 「〜にぶつかる」は、crash intoやbump intoです。
  why: intoは、ぶつかるまでの動きを表します。「bump into＋人」には「偶然会う」の意味もあります。
run-out-of:
  message: 「〜を使い果たす」はrun out ofです。
  why: 名詞が続くときは3語です。続かなければofはいりません（The milk has run out.）。
get-rid-of:
  message: 「〜を処分する」はget rid ofです。例：get rid of old clothes
  why: 「捨てる」「取り除く」という意味です。3語で1つの動詞として覚えましょう。
get-along-with:
  message: この表現は、最後にwithが必要です。例：get along with / put up with / break up with
  why: 「動詞＋副詞」で1つの意味になり、withで相手を加えます。
hear-about:
  message: 話を聞くならhear about、存在を耳にするならhear ofです。
  why: 「hear from＋人」は、「〜から連絡をもらう」という別の意味です。
point-at:
  message: ねらう先は「{{ head }} at」で示します。
  why: atは的を表します。例：look at / point at / aim at / throw at
operate-on:
  message: 「患者を手術する」はoperate on a patientです。
  why: 前置詞がないと「（機械を）操作する」という意味です。例：operate a crane
feed-on:
  message: 動物がふだん食べるものは、「{{ head }} on」で示します。
  why: onは活動を支えるものを示します。A car runs on petrol.も同じonです。
wish-for:
  message: ほしいものは「{{ head }} for」で示します。
  why: hope forと同じく、forは求めるものを示します。人を先に言うときはいりません（I wish you luck.）。
decide-on:
  message: 「（選んで）〜に決める」はdecide onです。
  why: 選択が1つのものの上に落ち着くイメージです。動詞ならto不定詞にします（decide to go）。
fight-against:
  message: 反対するものは「{{ head }} against」で示します。
  why: againstは敵の側、forは味方の側を示します。例：fight against crime / fight for peace
turn-into:
  message: 「〜に変わる」はturn intoです。
  why: intoは、場所の移動だけでなく状態の変化も表します。
smell-of:
  message: そのもののにおいや味なら「{{ head }} of」、似ているだけなら「{{ head }} like」です。
  why: It smells of smoke.は「煙のにおいがする」、It smells like smoke.は「煙のようなにおいがする」です。
lie-to:
  message: 「〜にうそをつく」はlie toです。
  why: lieは自動詞なので、talkやspeakと同じく相手にtoをつけます。
break-into:
  message: 建物や車に「押し入る」はbreak intoです。
  why: 場所を言わないならbreak in（Someone broke in.）、言うなら中への動きを表すintoです。
discuss:
  message: discussは他動詞なので、「{{ wrong }}」はいりません。例：discuss the plan
  why: talk about the planかdiscuss the planのどちらかです。名詞にはaboutがつきます（a discussion about the plan）。
mention:
  message: mentionは他動詞なので、すぐあとに話題を置きます。例：She mentioned the party.
  why: mentionはaboutの意味を含んでいます。聞き手にはtoをつけます（mention it to her）。
topic-verb:
  message: 「{{ head }}」は他動詞なので、aboutをつけずに「{{ head }} {{ object }}」とします。
  why: talk・think・learnにはaboutをつけますが、describe・consider・explainなどにはつけません。
emphasise:
  message: 動詞の「{{ head }}」にonはいりません。例：{{ head }} the main point
  why: onがつくのは名詞のときです。例：put emphasis on 〜 / put stress on 〜
marry:
  message: marryは他動詞なので、すぐあとに相手を置きます。例：She married a teacher.
  why: 相手はmarryの目的語です。be marriedやget marriedにはtoをつけます。どの形でもwithは使いません。
date-someone:
  message: 「{{ head }}」は、withをつけずにすぐあとに相手を置きます。
  why: marry・date・divorceは、どれも相手を目的語にします。go outならwithが必要です。
contact:
  message: 動詞のcontactは、すぐあとに相手を置きます。例：contact me
  why: withがつくのは名詞のときです。例：keep in contact with someone
call-someone:
  message: 「{{ head }}」の相手にtoはいりません。例：I'll {{ head }} you tomorrow.
  why: 連絡する相手は目的語にします。call to 〜は「〜に大声で呼びかける」です。名詞にはtoがつきます（a call to my mother）。
answer:
  message: 動詞のanswerに「{{ wrong }}」はいりません。例：answer the question
  why: answer a letterとreply to a letterを比べましょう。名詞にはtoがつきます（the answer to the question）。
ask-someone:
  message: askの相手にtoはいりません。例：ask the teacher / ask her a question
  why: 人はaskのすぐあとに置きます。ほしいものはforで示します（ask the waiter for the bill）。
tell-someone:
  message: tellは、すぐあとに聞き手を置きます（tell me）。toが必要なのはsayです（say hello to her）。
  why: 「tell＋人＋内容」「say＋内容＋to＋人」の形です。tellでも、内容が先ならtoを使います（tell it to me）。
attend:
  message: 「{{ head }}」は他動詞なので、「{{ wrong }}」はいりません。例：attend a meeting / join a club
  why: attendやjoinは、前置詞の意味を含んでいます。attend toは「世話をする、対応する」という意味です。
resemble:
  message: resembleは他動詞なので、「{{ wrong }}」はいりません。例：She resembles her mother.
  why: 「似ている」の3つの言い方を比べましょう。resemble 〜 / look like 〜 / be similar to 〜
lack:
  message: 動詞のlackにofはいりません（He lacks experience.）。名詞にはつけます（a lack of experience）。
  why: 動詞のlackは、haveやneedと同じ他動詞です。前にaやtheがあれば名詞なので、ofを使います。
affect:
  message: 動詞の「{{ head }}」に「{{ wrong }}」はいりません。例：The weather {{ head }}s my mood.
  why: onがつくのは名詞のときです。例：have an effect on 〜 / have an influence on 〜
obey:
  message: 「{{ head }}」は他動詞なので、すぐあとに目的語を置きます。例：obey the rules / oppose the plan
  why: 動詞が方向の意味を含んでいます。形容詞にはtoがつきます（be obedient to / be opposed to）。
help-someone:
  message: 「{{ head }}」には「{{ wrong }}」をつけず、すぐあとに相手を置いて「{{ head }} {{ object }}」とします。
  why: 日本語では助詞で示す相手を、英語では語順で示します。動詞のすぐあとがその位置です。
give-someone:
  message: 人が先ならtoはいりません（give me the book）。ものが先ならtoをつけます（give the book to me）。
  why: give・show・send・lendには2つの文型があります。「動詞＋人＋もの」では、語順で受け取る人がわかります。
request:
  message: 動詞の「{{ head }}」にはforをつけず、「{{ head }} {{ object }}」とします。
  why: ask for・look for・wait forにはforがつきますが、かたい語のrequest・seek・awaitにはつきません。
access:
  message: 動詞のaccessにtoはいりません（access the website）。名詞にはつけます（have access to the website）。
  why: 直前の語を見ましょう。haveやgetのあとなら名詞、canや不定詞のtoのあとなら動詞です。
face:
  message: 「{{ head }}」は他動詞なので、withはいりません。例：face a problem / accompany a friend
  why: 動詞がwithの意味を含んでいます。faceにwithがつくのは、be faced withの形です。
enjoy:
  message: 「{{ head }}」は、すぐあとに目的語を置きます。例：{{ head }} the music
  why: 好みを表す動詞は、前置詞なしで目的語をとります。ほかに目的語がなければ、enjoy itやenjoy yourselfと言います。
play-sport:
  message: スポーツの名前は、playのすぐあとに置きます。例：play tennis
  why: play withは、おもちゃや遊ぶ相手に使います。例：play with a ball / play tennis with Ken
watch:
  message: 「{{ head }}」に「{{ wrong }}」はいりません（watch TV / see a film）。atをつけるのはlookです。
  why: look atとlisten toには前置詞がつきますが、watch・see・hearにはつきません。
regret:
  message: 動詞の「{{ head }}」には「{{ wrong }}」をつけず、すぐあとに目的語を置きます。
  why: 名詞や形容詞には前置詞がついても、動詞にはつかないことがよくあります。例：a fear of flying → I fear flying.
pass-exam:
  message: 試験は、passやfailのすぐあとに置きます。例：pass an exam
  why: take an examと同じく、試験は目的語です。inは教科に使います（do well in maths）。
despite:
  message: despiteにofはつけません（despite the rain）。ofがつくのはin spite ofです。
  why: 同じ意味なので混ざりがちです。1語のdespiteか、3語のin spite ofのどちらかにしましょう。
near:
  message: nearのあとに前置詞はいりません（near the station）。fromをつけるのはfarです。
  why: 3つまとめて覚えましょう。near my house / close to my house / far from my house
no-of:
  message: 「{{ right }}」は1語で前置詞なので、ofはいりません。
  why: ofは、in front ofやon top ofのように名詞のあとにつきます。1語の前置詞には、名詞を直接続けます。
regarding:
  message: regardingにtoはいりません。例：regarding your letter
  why: 同じ意味のwith regard toと区別しましょう。ふだんの英語ならaboutで十分です。
spend-on:
  message: お金や時間を使う対象は、「{{ head }} 〜 on」で示します。payならforを使います。
  why: onは、お金や時間の使い先を示します。-ing形には前置詞がいりません（I spent an hour reading.）。
spend-time-doing:
  message: 「{{ head }}＋時間」のあとは、前置詞なしで-ing形を続けます。例：I spent two hours reading.
  why: -ing形で、その間に何をしていたかを表します。名詞ならonが必要です（two hours on my homework）。
congratulate-on:
  message: お祝いすることがらはonで示します。例：Congratulations on your new job!
  why: onはおめでたい出来事を示します。名詞のあとの相手にはtoを使います（Congratulations to you both.）。
accuse-of:
  message: 「{{ head }}＋人＋of 〜」の形で使います。blameならforです。
  why: 動詞ごとに前置詞が決まっています。例：accuse of / suspect of / blame for / charge with
blame-for:
  message: 理由はforで示し、「{{ head }}＋人＋for 〜」とします。
  why: 「thank＋人＋for」と同じ、理由のforです。blame the accident on the driverという形もあります。
thank-for:
  message: お礼の理由はforで示します。例：Thank you for your help.
  why: forのあとの動詞は-ing形にします。例：Thanks for coming.
prevent-from:
  message: 「{{ head }}＋人＋from＋-ing形」の形で使います。例：The rain prevented us from going out.
  why: fromは、人をその行動から遠ざけます。行動へ向かわせる動詞にはtoを使います（allow us to go）。
protect-from:
  message: 危険はfromで示し、「{{ head }}＋人＋from 〜」とします。
  why: fromは、人と危険を引き離します。protect againstも使えます。
borrow-from:
  message: 「〜から」はfromで示し、「{{ head }}＋もの＋from＋人」とします。lendならtoです。
  why: ものが動く向きで決まります。借りるなら持ち主から（from）、貸すなら相手へ（to）です。
remind-of:
  message: 「人に〜を思い出させる」は「remind＋人＋of」です。例：This song reminds me of home.
  why: remind ofは記憶をよみがえらせること、remind aboutやremind toは、忘れないように注意することです。
provide-with:
  message: 「{{ head }}＋人＋with＋もの」か、「{{ head }}＋もの＋for＋人」の形で使います。
  why: giveと違い、ふつう目的語を2つ並べません。人が先なら、ものにwithをつけます。
divide-into:
  message: 「〜に分ける」は「{{ head }} 〜 into」です。
  why: intoは形の変化を表します。in twoやin halfは例外です。
translate-into:
  message: 「AからBに翻訳する」はtranslate from A into Bです。
  why: intoは変化を表します。inは、何語で書かれているかを示します（It is written in English.）。
prefer-to:
  message: 「BよりAが好きだ」はprefer A to Bです。例：I prefer tea to coffee.
  why: thanは、moreやbetterなどの比較級に使います。preferは比較級ではありません。
invite-to:
  message: 招く行事や場所はtoで示し、「invite＋人＋to 〜」とします。
  why: 来てもらうことなので、comeと同じ前置詞です。
introduce-to:
  message: 「AをBに紹介する」はintroduce A to Bです。
  why: AをBのほうへ連れていくイメージなので、toを使います。
share-with:
  message: 「人と〜を分け合う」は「share 〜 with＋人」です。
  why: いっしょに持つのでwithです。giveは相手に渡すのでtoを使います。
help-with:
  message: 「help＋人＋with＋ことがら」の形で使います。例：Help me with my homework.
  why: helpの目的語は、助けてもらう人です。内容は、withか動詞で示します（Help me do my homework.）。
pay-attention-to:
  message: 「〜に注意を払う」はpay attention toです。
  why: お金を払う相手と同じく、注意を向ける先もtoです。focusやconcentrateにはonを使います。
filled-with:
  message: filled・covered・crowdedにはwithを続けます。ofを使うのはfullです。
  why: The room is full of people.とThe room is filled with people.は同じ意味です。
warn-about:
  message: 知らせる内容は、「{{ head }}＋人＋about」かofで示します。
  why: 「伝える」の仲間なので、tell me about itと同じくaboutを使います。
friends-with:
  message: 「〜と友だちになる」はmake friends with、「〜と連絡を取り合う」はkeep in touch withです。
  why: お互いの関係なので、toではなくwithを使います。
in-love-with:
  message: 「〜に恋をする」はfall in love withです。be in loveにもwithを使います。
  why: in love withは決まった言い方です。動詞のloveに前置詞はいりません（I love her.）。
make-fun-of:
  message: この表現は、最後がofです。例：make fun of / take advantage of
  why: 真ん中の語が名詞なので、次の名詞とofでつなぎます。take care ofも同じです。
compare-with:
  message: 「AをBと比べる」は、compare A with Bかcompare A to Bです。
  why: thanは、biggerやmoreなどの比較級に使います。compareは、2つを並べるという意味の動詞です。
invest-in:
  message: 「〜に投資する」はinvest inです。spendならonを使います。
  why: お金を中に入れて、そこで育てるイメージです。
throw-at:
  message: ぶつけるつもりならthrow at、受け取ってもらうならthrow toです。
  why: shout atやlaugh atと同じく、atは相手を的にします。
buy-for:
  message: 「人のために」はforで示し、「{{ head }}＋もの＋for＋人」とします。giveやsendならtoです。
  why: forは喜ばせたい相手を、toはものが届く先を示します。
give-to:
  message: 受け取る人はtoで示し、「{{ head }}＋もの＋to＋人」とします。
  why: ものが相手へ動くのでtoです。人を先に置けば、前置詞はいりません（{{ head }} her the book）。
replace-with:
  message: 「{{ head }} A with B」の形で使います。
  why: withは2つ目のものを示します。受け身ではreplaced byもよく使います。
hide-from:
  message: 「{{ head }}」にはfromを使います。例：hide from someone / distinguish A from B
  why: fromは2つを引き離します。例：hide from / separate from / keep from
arrest-for:
  message: 逮捕や処罰の理由はforで示します。accuseならofを使います。
  why: forは、そうされる理由を表します。accused ofは、疑いの内容を示すだけです。
take-to:
  message: 連れていく先はtoで示し、「{{ head }}＋人＋to＋場所」とします。
  why: いっしょに移動するので、goと同じくtoを使います。
photo-of:
  message: 「〜の写真を撮る」はtake a photo ofです。
  why: ofは写っているものを示します。a photo from Kenは「ケンが送ってくれた写真」です。
name-after:
  message: 「〜にちなんで名づけられる」はbe named afterです。
  why: その人の「あとに」同じ名前をもらうのでafterです。アメリカではnamed forとも言います。
play-a-role-in:
  message: 「〜で役割を果たす」はplay a role inです。
  why: 俳優が劇の中で役を演じることからできた表現です。
take-a-look-at:
  message: 「〜をちょっと見る」はtake a look atです。
  why: 名詞になっても、動詞のlook atと同じ前置詞を使います。
charge-with:
  message: 「人を〜の罪で起訴する」は「charge＋人＋with」です。
  why: charge forは「代金を請求する」です。arrested for・charged with・accused ofを区別しましょう。
devote-to:
  message: 時間や力をささげる先は、「{{ head }} 〜 to」で示します。
  why: giveと同じtoです。前置詞なので、動詞は-ing形にします（She devoted her life to teaching.）。
replace-with-not-for:
  message: 「AをBに取りかえる」はreplace A with Bです。
  why: forを使うのは、exchange・swap・substituteです。replace it for freeのforは、値段を表します。
