# Model-written.
afraid-of:
  message: >-
    После «{{ head }}» нужен предлог of: afraid of spiders, scared of flying.
  why: Of называет то, чего боятся. Afraid for someone — «бояться за кого-то».
interested-in:
  message: >-
    После interested нужен предлог in: interested in art, interested in learning.
  why: >-
    У существительного тот же предлог: an interest in art.
good-at:
  message: >-
    Об умениях говорят с предлогом at: good at maths, bad at cooking.
  why: Good at — «хорошо умеет», good for — «полезен», good to — «добр к», good with — «умеет обращаться с».
good-for:
  message: >-
    О пользе или вреде говорят «{{ head }} for»: fruit is good for your health.
  why: For показывает, кому от этого польза или вред. Good to someone — «добр к кому-то».
married-to:
  message: Говорят «be {{ head }} to someone» или «get {{ head }} to someone».
  why: To связывает одного человека с другим. Married with two children значит «в браке, с двумя детьми».
proud-of:
  message: >-
    После «{{ head }}» нужен предлог of: I'm {{ head }} of what I did.
  why: >-
    Of идёт после многих прилагательных чувства: proud of, ashamed of, afraid of. У существительного иначе: take pride
    in your work.
jealous-of:
  message: После «{{ head }}» нужен предлог of — и перед человеком, и перед тем, что у него есть.
  why: Of называет причину чувства, как в afraid of и proud of.
aware-of:
  message: >-
    После «{{ head }}» нужен предлог of. (Но: know about.)
  why: >-
    Перед существительным ставят of, перед придаточным — that: I am aware that it is late.
capable-of:
  message: >-
    Говорят «{{ head }} of doing something». Инфинитив идёт после able: able to do it.
  why: >-
    Смысл почти один, а конструкции разные: capable of winning, able to win.
fond-of:
  message: >-
    О том, что нравится, говорят fond of: fond of music.
  why: >-
    У каждого из трёх синонимов свой предлог: fond of, keen on, interested in.
keen-on:
  message: >-
    Об увлечении говорят keen on: keen on football.
  why: >-
    Keen on doing — об увлечении, keen to do — о желании: I'm keen to start.
full-of:
  message: >-
    После full нужен предлог of: full of people, full of ideas.
  why: >-
    Не путайте: full of, но filled with. Смысл у них один.
tired-of:
  message: О том, что надоело, говорят «{{ head }} of».
  why: Tired of running — «надоело бегать», tired from running — «устал от бега».
different-from:
  message: >-
    После different нужен предлог from. (Но: similar to.)
  why: Как в русском «отличаться от». В Британии встречается и different to, в Америке — different than.
similar-to:
  message: >-
    После «{{ head }}» нужен предлог to. (Но: the same as, different from.)
  why: To сближает два предмета, а from разделяет.
same-as:
  message: «Такой же, как» — это the same as.
  why: As показывает равенство, как в as tall as. Than показывает разницу.
superior-to:
  message: После «{{ head }}» нужно to, а не than.
  why: >-
    Это не сравнительная степень с -er или more, а than идёт только после неё: better than, older than.
famous-for:
  message: >-
    После «{{ head }}» нужен предлог for: Kyoto is famous for its temples.
  why: >-
    For называет, чем знаменит, а as — в каком качестве: she is famous as a singer.
responsible-for:
  message: >-
    «Ответственный за» — это responsible for. (Но: in charge of.)
  why: For называет, за что вы отвечаете, а to — перед кем.
angry-with:
  message: О человеке говорят «{{ head }} with» или «{{ head }} at», о причине — «{{ head }} about».
  why: >-
    To — о поведении: rude to me, kind to me. With — о чувствах: angry with me, pleased with me.
kind-to:
  message: >-
    Об отношении к кому-то говорят «{{ head }} to»: be kind to animals, don't be rude to her.
  why: >-
    To показывает, к кому так относятся. Of — с чьей стороны: that was kind of you.
satisfied-with:
  message: После «{{ head }}» нужен предлог with.
  why: >-
    Чувства по поводу результата обычно требуют with: satisfied with, pleased with, happy with, disappointed with.
disappointed-with:
  message: О вещи говорят disappointed with, о человеке — disappointed in или with.
  why: Предлог тот же, что у антонима pleased with. О событии можно сказать также by или at.
worried-about:
  message: О том, что тревожит, говорят «{{ head }} about».
  why: About называет предмет ваших мыслей, как в think about.
excited-about:
  message: После «{{ head }}» нужен предлог about.
  why: >-
    Сильные чувства по какому-то поводу требуют about: excited about, curious about, crazy about.
surprised-at:
  message: После «{{ head }}» нужен предлог at или by.
  why: >-
    At и by называют причину чувства. Перед глаголом нужно to: I was surprised to see her.
impressed-by:
  message: После impressed нужен предлог by или with.
  why: >-
    Это страдательный залог: то, что вас впечатлило, вводят предлогом by.
bored-with:
  message: Говорят bored with, fed up with, obsessed with.
  why: >-
    With называет то, что всё время с вами. У tired иначе: tired of it.
sorry-for:
  message: О своём поступке говорят sorry for или sorry about.
  why: >-
    For называет причину: sorry for being late. С человеком это жалость: I feel sorry for him.
grateful-for:
  message: За что — «{{ head }} for», кому — «{{ head }} to».
  why: >-
    Как с thank: thank you for your help, I am grateful to you for your help.
late-for:
  message: >-
    После late нужен предлог for: late for school, late for a meeting.
  why: >-
    For называет то, что началось без вас. Так же: early for, in time for.
ready-for:
  message: >-
    Перед существительным нужен предлог for: ready for the test, suitable for children.
  why: >-
    For показывает цель. To ставят только перед глаголом: ready to go.
familiar-with:
  message: Человек знаком с чем-то — familiar with. Что-то знакомо человеку — familiar to.
  why: >-
    Выбор зависит от подлежащего: I am familiar with the song; the song is familiar to me.
popular-with:
  message: «Популярен у кого-то» — это popular with или popular among.
  why: >-
    With и among называют людей, а in — место: popular in Japan.
addicted-to:
  message: >-
    После «{{ head }}» нужен предлог to: addicted to games, allergic to nuts, accustomed to the cold.
  why: >-
    Это to — предлог, поэтому глаголу после него нужно -ing: addicted to playing games.
used-to:
  message: «Привык к чему-то» — это be used to.
  why: >-
    После be used to и get used to идёт существительное или форма на -ing. I used to live there — другой оборот: «раньше
    я там жил».
related-to:
  message: После «{{ head }}» нужен предлог to.
  why: >-
    To связывает одно с другим, как в connected to. С существительным возможно with: my relationship with her.
based-on:
  message: >-
    После «{{ head }}» нужен предлог on: based on a true story, dependent on oil.
  why: >-
    Как в русском «основан на». Based in называет место: the company is based in Tokyo.
independent-of:
  message: Говорят dependent on, но independent of.
  why: Кто независим, тот ни на кого не опирается, поэтому on здесь нет.
close-to:
  message: Говорят close to и next to, но far from.
  why: To указывает на то, что рядом, а from отмеряет расстояние.
far-from:
  message: «Далеко от» — это far from.
  why: >-
    From называет точку отсчёта. У антонима предлог to: close to the station.
absent-from:
  message: >-
    Говорят absent from school, absent from work. (Но: present at a meeting.)
  why: >-
    Absent значит то же, что away, и предлог тот же: away from school.
typical-of:
  message: >-
    После «{{ head }}» нужен предлог of: typical of this area, guilty of a crime.
  why: Of показывает, к чему это относится. О чувстве вины говорят feel guilty about.
involved-in:
  message: >-
    После «{{ head }}» нужен предлог in: involved in a project, fluent in French.
  why: In называет область или занятие.
harmful-to:
  message: >-
    После «{{ head }}» нужен предлог to: harmful to the environment, loyal to a friend.
  why: To указывает, на кого или на что направлено действие или чувство.
made-of:
  message: >-
    О материале говорят made of: made of wood. By называет изготовителя, in — страну.
  why: >-
    Of — если материал ещё виден, from — если он изменился: paper is made from wood.
dressed-in:
  message: >-
    «Одет во что-то» — это dressed in: dressed in black.
  why: >-
    Предлог тот же, что и по-русски: the man in the blue shirt — «человек в синей рубашке».
busy-doing:
  message: >-
    Форма на -ing идёт сразу после «{{ head }}»: busy cooking, worth seeing.
  why: >-
    Этим двум прилагательным перед -ing предлог не нужен. Перед существительным говорят busy with: busy with my work.
older-than:
  message: >-
    После сравнительной степени нужно than: {{ head }} than me.
  why: >-
    Than показывает разницу, а as — равенство: as tall as me.
rich-in:
  message: >-
    О составе говорят «{{ head }} in»: rich in vitamins, low in fat.
  why: >-
    In уточняет, чего именно много или мало. Сравните: full of vitamins.
short-of:
  message: Если чего-то не хватает, говорят short of.
  why: Предлог тот же, что у антонима full of.
sure-about:
  message: После «{{ head }}» нужен предлог about или of.
  why: >-
    Перед существительным верны оба. Перед придаточным нужно that: I am sure that he knows.
patient-with:
  message: Об обращении с кем-то говорят «{{ head }} with».
  why: >-
    With показывает, с кем вы так обходитесь: patient with, strict with, good with children.
happy-with:
  message: Довольны вещью — happy with, рады новости — happy about.
  why: Happy for someone значит «рад за кого-то».
upset-about:
  message: После «{{ head }}» нужен предлог about.
  why: >-
    About называет причину чувства. Of нужен лишь немногим словам: afraid, proud, ashamed, jealous.
careful-of:
  message: Об опасности говорят careful of, а о том, что держат в руках, — careful with.
  why: >-
    Сравните: Be careful of the dog (может укусить) и Be careful with the vase (можно разбить).
successful-in:
  message: После successful нужен предлог in.
  why: >-
    Предлог тот же, что у глагола: succeed in business, be successful in business.
composed-of:
  message: «Состоит из» — это composed of.
  why: Так же, как made of и consist of. Composed by называет автора музыки.
passive-by:
  message: >-
    В страдательном залоге исполнителя вводит предлог by: written by Tolstoy.
  why: >-
    Проверьте: Tolstoy wrote it → It was written by Tolstoy. From отвечает только на вопрос «откуда?».
surrounded-by:
  message: «Окружён чем-то» — это surrounded by.
  why: Это страдательный залог, поэтому нужен by.
safe-from:
  message: После «{{ head }}» перед опасностью нужен предлог from.
  why: From держит опасность на расстоянии, как в protect from.
devoted-to:
  message: После «{{ head }}» нужен предлог to.
  why: >-
    Это to — предлог, поэтому глаголу после него нужно -ing: devoted to helping others.
located-in:
  message: С городом или страной говорят «{{ head }} in».
  why: >-
    Предлог тот же, что после be: it is in Kyoto, it is located in Kyoto.
kind-of-you:
  message: >-
    Оценивая чей-то поступок, говорят «{{ head }} of»: it was {{ head }} of you.
  why: >-
    Of — с чьей стороны, to — по отношению к кому: it was kind of you to be so nice to my son.
busy-with:
  message: Перед названием дела говорят «{{ head }} with».
  why: >-
    Перед существительным нужен with, перед формой на -ing — ничего: busy with my essay, busy writing.
entitled-to:
  message: >-
    После «{{ head }}» нужен предлог to: entitled to a refund, prone to headaches.
  why: Здесь to — предлог, за ним идёт существительное. У близкого по смыслу eligible предлог for.
go-to-place:
  message: >-
    После go перед местом нужен предлог to: go to the bank, go back to Spain. (Но: go home, go abroad.)
  why: To отвечает на вопрос «куда?». В словах home, there и abroad направление уже есть.
come-to-place:
  message: >-
    После come перед местом нужен предлог to: come to my house, come back to Japan. (Но: come home, come here.)
  why: >-
    To — «куда», from — «откуда». Сравните: She came to Spain («приехала») и She comes from Spain («родом»).
return-to-place:
  message: >-
    «Вернуться куда-то» — это return to или get back to. Без to выходит «вернуть» или «получить назад»: return a book.
  why: >-
    I returned the book — «я вернул книгу», I returned to the hotel — «я вернулся в отель». С home предлога нет: I
    returned home.
move-to-place:
  message: >-
    «{{ head | capitalize }}» — глагол движения, и перед местом нужен предлог to: {{ head }} to {{ object }}.
  why: >-
    Без предлога существительное часто называет то, что двигают: drive a car, move a table. На вопрос «куда?» отвечает
    to.
go-to-not-in:
  message: >-
    Для направления нужен предлог to: {{ head }} to {{ object }}. In и at говорят, где вы уже находитесь.
  why: >-
    Сравните: I go to London — I am in London; I go to school — I am at school.
go-home:
  message: >-
    После глагола движения home идёт без «{{ wrong }}»: go home, come home, get home. (Но: go to my house.)
  why: >-
    Здесь home — наречие «домой». С my или her это обычное существительное: I went to her home.
abroad:
  message: >-
    «{{ object | capitalize }}» уже значит «за границей» или «за границу», поэтому «{{ wrong }}» не нужно: go abroad,
    study abroad.
  why: >-
    Abroad и overseas — наречия. Перед ними бывает только from: students from abroad.
go-there:
  message: >-
    Перед there и here не нужно «{{ wrong }}»: go there, come here, live there.
  why: >-
    Это наречия: «там, туда» и «здесь, сюда». Предлог им не нужен.
go-upstairs:
  message: >-
    «{{ object | capitalize }}» само указывает направление, поэтому уберите to: go upstairs, go outside, go somewhere.
  why: >-
    Существительным to нужно, а наречиям — нет. Сравните: go to the bedroom и go upstairs.
go-shopping:
  message: >-
    Занятие на -ing ставят сразу после go: go shopping, go swimming, go skiing.
  why: >-
    To нужно для мест, а «{{ object }}» — занятие. Сравните: go to the shops и go shopping.
go-shopping-in:
  message: >-
    После go shopping или go swimming говорят не «куда», а «где»: go shopping in Tokyo, go swimming in the sea.
  why: >-
    Место относится к занятию, а не к go: swim in the sea → go swimming in the sea.
go-on-trip:
  message: >-
    Говорят go on a trip, on holiday, on a date. To нужно для места: go on a trip to Kyoto.
  why: Поездка — это занятие, а не место назначения. С такими занятиями употребляют on.
go-for-walk:
  message: Говорят go for a walk, for a swim, for a drive. For называет, зачем вы идёте.
  why: >-
    Прогулка — это цель, а не место. Можно назвать и то и другое: go for a walk in the park.
arrive-in:
  message: >-
    С городом или страной говорят arrive in, со зданием — arrive at. Ни с to, ни без предлога так сказать нельзя.
  why: >-
    Arrive — о моменте, когда вы уже на месте. Поэтому предлог тот же, что после be: be in Paris, arrive in Paris.
arrive-at:
  message: >-
    С вокзалом, школой и подобными местами говорят arrive at, с городом — arrive in. To подходит к get: get to the
    station.
  why: >-
    Arrive — о моменте, когда вы уже на месте, как be at the station. С home предлога нет: arrive home.
get-to-place:
  message: >-
    «Добраться до» — это get to: get to the station. Без to get значит «получить» или «купить».
  why: >-
    Сравните: I got a ticket и I got to the station. С home и there предлога нет: get home, get there.
reach-place:
  message: >-
    После reach место идёт без предлога: reach the top, reach London.
  why: >-
    Reach уже значит get to. Три способа сказать одно: reach the station, get to the station, arrive at the station.
enter-place:
  message: >-
    После enter место идёт без предлога: enter the room, enter university.
  why: >-
    Говорят go into the room или enter the room. Enter into значит «вступить, начать»: enter into an agreement.
visit-place:
  message: >-
    После глагола visit предлог не нужен: visit Kyoto, visit my aunt.
  why: >-
    Как в русском «посетить». To нужно только существительному: my visit to Kyoto.
approach:
  message: >-
    После глагола approach не нужно to: the train approached the station.
  why: >-
    To нужно только существительному: a new approach to learning.
leave-for:
  message: >-
    Если вы отправляетесь куда-то, нужно «{{ head }} for»: leave for Paris. Leave Paris значит «уехать из Парижа».
  why: Leave говорит о начале пути, а for называет его цель.
leave-place:
  message: >-
    После leave не нужно from: leave home, leave the office.
  why: >-
    Как в русском «покинуть». Leave from говорят только о месте отправления транспорта: the train leaves from platform
    2.
get-on-bus:
  message: С автобусом, поездом, самолётом и велосипедом говорят get on. С машиной и такси — get in.
  why: On — если внутри можно ходить или если сидят верхом. In — если при посадке нужно нагнуться.
get-in-car:
  message: С машиной и такси говорят get in. On — для автобусов, поездов и самолётов.
  why: Get on the car звучит как «залезть на крышу машины».
get-off:
  message: >-
    После get off не нужно from: get off the bus. (Из машины — get out of.)
  why: Off уже значит «с, из», второй предлог лишний.
out-of:
  message: >-
    «Из», то есть наружу, — это out of: get out of the car, go out of the room.
  why: >-
    К out существительное присоединяют через of. Одно from называет начало пути: I walked from the station.
by-transport:
  message: >-
    Вид транспорта называют с by и без артикля: by train, by bus, by car. (Но: on foot.)
  why: >-
    О конкретном автобусе или машине говорят с on или in: on the bus, in my car.
in-my-car:
  message: Говорят by car, но «in {{ object }}». После by здесь нельзя ставить my или his.
  why: By car — это способ передвижения. О конкретной машине говорят с in.
on-foot:
  message: >-
    Говорят on foot и on horseback. By — для транспорта: by bus, by bike.
  why: On foot — устойчивое выражение «пешком». Можно сказать и просто I walk to school.
walk-dog:
  message: «Гулять с собакой» — это walk the dog, без предлога.
  why: Как в русском «выгуливать». Walk with my dog возможно, но это скорее «идти рядом с собакой».
trip-to:
  message: >-
    После «{{ head }}» перед местом нужен предлог to: my trip to Spain, the way to the station.
  why: В этих существительных есть идея движения, поэтому предлог тот же, что после go.
way-home:
  message: >-
    Говорят on the way home, без to. (Но: on the way to school.)
  why: Home здесь уже значит «домой», как в go home.
welcome-to:
  message: >-
    В приветствии говорят Welcome to…: Welcome to Japan!
  why: >-
    Гость прибыл куда-то, поэтому нужно to. С home предлога нет: Welcome home!
reason-for:
  message: >-
    После reason нужен предлог for. (Но: the cause of.)
  why: >-
    Reason отвечает на вопрос what for? Перед придаточным ставят why: the reason why I came.
cause-of:
  message: >-
    Говорят the cause of a problem. (Но: the reason for it.)
  why: >-
    Cause for — «повод для» чувства: cause for concern, cause for hope.
solution-to:
  message: Говорят the solution to a problem и the answer to a question.
  why: >-
    После «{{ head }}» нужно to, как в «ключ к замку». Так же: reply to, reaction to.
key-to:
  message: «Ключ к успеху» — the key to success.
  why: Ключ открывает путь к чему-то, поэтому нужно to.
increase-in:
  message: >-
    То, что меняется, вводят предлогом in: {{ "an" if head == "increase" else "a" }} {{ head }} in prices. Of называет
    величину изменения.
  why: >-
    В одной фразе могут быть оба: an increase of 5% in prices.
effect-on:
  message: После существительного «{{ head }}» нужен предлог on.
  why: >-
    Как в русском «влияние на». Глаголам предлог не нужен: it affects me, it influences me.
interest-in:
  message: «Интерес к» — это an interest in, как и interested in.
  why: >-
    Interest on — о деньгах: the interest on a loan («проценты по кредиту»).
difference-between:
  message: «Разница между» — это the difference between.
  why: >-
    Of называет величину разницы: a difference of ten years.
need-for:
  message: Говорят a need for и a demand for.
  why: >-
    For называет то, что нужно людям, как в ask for. Глаголам предлог не нужен: we need teachers.
invitation-to:
  message: «Приглашение на» — это an invitation to.
  why: >-
    Предлог тот же, что у глагола: invite someone to a party, an invitation to a party.
damage-to:
  message: Говорят damage to и a threat to.
  why: >-
    To показывает, чему причиняют вред. Глаголам предлог не нужен: it damages the environment.
attitude-to:
  message: «Отношение к» — это an attitude to или towards.
  why: Отношение на что-то направлено, поэтому нужен предлог направления.
appointment-with:
  message: Говорят «{{ "an" if head[0] == "a" else "a" }} {{ head }} with someone».
  why: >-
    Участников двое, поэтому нужен with. Если названы оба, ставят between: the relationship between Ken and Mia.
advantage-of:
  message: Говорят «the {{ head }} of something» или «of doing something».
  why: >-
    Плюс или минус принадлежит предмету, поэтому нужен of. При сравнении — over: an advantage over other teams.
lack-of:
  message: >-
    После существительного «{{ head }}» нужен предлог of: a lack of sleep.
  why: >-
    Слова количества требуют of, даже если чего-то мало: a lot of, a bit of, a lack of.
trouble-doing:
  message: >-
    Говорят «have {{ head }} doing something»: перед формой на -ing не нужно «{{ wrong }}».
  why: >-
    Перед существительным нужен with: I have trouble with grammar. Перед действием хватает -ing.
information-about:
  message: После «{{ head }}» тему вводят предлогом about или on.
  why: >-
    About называет тему, а of — чьё это: the advice of my doctor.
expert-in:
  message: >-
    Область знаний вводят предлогом in: an expert in history, a degree in law.
  why: >-
    Как в русском «специалист в области». Для умения нужен at: an expert at chess.
cure-for:
  message: Говорят a cure for an illness и a recipe for a dish.
  why: For показывает, для чего это служит.
ticket-for:
  message: Билет на представление — a ticket for, билет куда-то — a ticket to.
  why: Билет — не часть представления, поэтому of не подходит. For показывает, для чего он.
fan-of:
  message: После «{{ head }}» нужен предлог of.
  why: >-
    Of здесь передаёт родительный падеж: кого? чего? У глагола иначе: belong to a club.
access-to:
  message: «Доступ к» — это access to.
  why: >-
    Предлог нужен только существительному. У глагола его нет: access the internet.
lot-of:
  message: >-
    Перед существительным после «{{ head }}» нужен предлог of: a lot of people, plenty of time.
  why: >-
    Many и much идут без предлога, а a lot — с of. Если существительного нет, of не нужен: I like it a lot.
problem-with:
  message: Если что-то не ладится, говорят a problem with.
  why: >-
    The problem of называет саму проблему: the problem of pollution.
respect-for:
  message: После существительного «{{ head }}» нужен предлог for.
  why: >-
    Тёплые чувства и способности требуют for: love for, respect for, a talent for.
reaction-to:
  message: >-
    После «{{ head }}» нужен предлог to: a reaction to the news, an exception to the rule.
  why: Эти слова указывают на то, что было раньше, как answer to и solution to.
experience-in:
  message: Опыт в какой-то области — experience in, опыт какого-то занятия — experience of doing it.
  why: >-
    In называет область. With — для инструментов и людей: experience with children.
opinion-of:
  message: «Мнение о» — это an opinion of или about.
  why: >-
    Предлог тот же, что у глагола: What do you think of it? → What is your opinion of it?
picture-of:
  message: >-
    Того, кто изображён, вводят предлогом of: «{{ head }} of someone».
  why: Рассказ — about someone, а изображение — of someone. From называет отправителя.
responsibility-for:
  message: >-
    После «{{ head }}» нужен предлог for: responsibility for a mistake, an excuse for being late.
  why: For называет то, за что приходится отвечать, как в reason for и sorry for.
confidence-in:
  message: После «{{ head }}» нужен предлог in.
  why: Как в believe in — «верить в».
allergy-to:
  message: После «{{ head }}» нужен предлог to.
  why: >-
    Предлог тот же, что у прилагательного: allergic to — an allergy to, addicted to — an addiction to.
fear-of:
  message: Говорят a fear of, как и afraid of.
  why: >-
    Без предлога идёт только глагол: I fear the dark.
knowledge-of:
  message: Говорят «a good {{ head }} of a language».
  why: >-
    У глагола прямое дополнение, а у существительного — of: she knows German, her knowledge of German.
ban-on:
  message: Говорят a ban on, a tax on, a limit on.
  why: Как в русском «запрет на», «налог на».
taste-in:
  message: >-
    О хорошем или плохом вкусе говорят taste in: taste in music, in clothes, in art.
  why: Taste in — умение выбирать, a taste for — пристрастие, the taste of — вкус еды.
advantage-over:
  message: «Преимущество перед соперником» — an advantage over a rival.
  why: Over показывает, кто выше. The advantage of называет, чем что-то хорошо.
book-by:
  message: >-
    Автора вводят предлогом by: «{{ head }} by someone».
  why: Это сокращение от written by или painted by. From значило бы, что вы получили это от него.
in-my-opinion:
  message: «По-моему» — это in my opinion.
  why: According to — для чужих слов, from — для point of view. С opinion нужен in.
on-the-other-hand:
  message: Говорят on the other hand («с другой стороны») и on the contrary («напротив»).
  why: In the other hand значит буквально «в другой руке».
on-holiday:
  message: Говорят on holiday, on a trip, on a diet, on strike.
  why: On — для особого занятия, которое длится какое-то время и заканчивается.
on-purpose:
  message: «Нарочно» — это on purpose, а «случайно» — by accident.
  why: Предлоги у антонимов разные, поэтому учите их парой.
by-mistake:
  message: >-
    Говорят by mistake, by accident, by chance. (Но: on purpose.)
  why: By показывает, как что-то произошло, как в by bus и by hand.
by-means:
  message: >-
    Способ называют с предлогом by: by card, by email, by post. (Но: in cash.)
  why: >-
    Артикля после by нет: речь о способе, а не о конкретной карте или письме.
with-tool:
  message: >-
    Инструмент в руке вводят предлогом with: cut it with a knife, eat with chopsticks.
  why: By называет исполнителя или способ, а with — то, чем действуют.
for-example:
  message: «Например» — это for example.
  why: >-
    Выражение устойчивое, без артикля. С артиклем нужно as: take Japan as an example.
for-the-first-time:
  message: «В первый раз» — это for the first time.
  why: >-
    At first значит «сначала»: at first I was nervous.
for-breakfast:
  message: О еде говорят for breakfast, for lunch, for dinner.
  why: >-
    For — что едят, at — когда что-то происходит: we talked at breakfast.
in-the-rain:
  message: Говорят in the rain, in the sun, in the shade.
  why: >-
    В английском погода нас окружает: мы как бы внутри неё.
by-heart:
  message: «Наизусть» — это by heart.
  why: By называет способ, как в by hand. From the heart значит «от души».
in-a-hurry:
  message: Говорят in a hurry, in trouble, in a good mood.
  why: >-
    Как по-русски: «в спешке», «в беде», «в хорошем настроении».
according-to:
  message: >-
    «Согласно чему-то» — это according to: according to the news.
  why: >-
    With относится к другому, официальному обороту: in accordance with the rules.
wrong-with:
  message: >-
    После wrong нужен предлог with: What's wrong with it? Something is wrong with my phone.
  why: Как в русском «что-то не так с…».
in-charge-of:
  message: >-
    О руководителе говорят in charge of a team. (Но: responsible for it.)
  why: A charge for — это «плата за» что-то.
on-my-own:
  message: Говорят on my own или by myself. И то и другое значит «сам, один».
  why: >-
    Не смешивайте их: с own идёт on, а с -self — by.
on-fire:
  message: Говорят on fire и on sale.
  why: >-
    On часто значит, что что-то происходит: on fire, on sale, on strike. For sale — «продаётся».
on-business:
  message: «По делам, в командировку» — это on business.
  why: Так же, как on holiday. In business значит «в бизнесе».
in-spite-of:
  message: >-
    Это выражение оканчивается на of: in spite of the rain, instead of tea.
  why: >-
    Без of идёт despite. Instead стоит одно, только если дальше нет существительного: I had tea instead.
point-of-view:
  message: >-
    «С моей точки зрения» — from my point of view. (Но: in my opinion.)
  why: Точка зрения — место, откуда вы смотрите, поэтому нужен from.
on-the-way:
  message: «По дороге» — это on the way или on my way.
  why: In my way значит, что что-то мешает пройти.
on-board:
  message: «На борту» корабля или самолёта — это on board.
  why: Выражение пошло от досок палубы (boards), на которых стоят.
in-advance:
  message: >-
    Это устойчивое выражение: «in {{ object }}».
  why: >-
    Многие выражения со значением «как?» строятся с in и без артикля: in advance, in public, in private.
at-a-price:
  message: >-
    С ценой и скоростью нужен предлог at: at a low price, at full speed.
  why: Цена, скорость и температура — точки на шкале, а для точек нужен at.
live-in:
  message: >-
    После live перед местом нужен предлог in: live in Tokyo, live in a flat. (С here и abroad он не нужен.)
  why: >-
    In отвечает на вопрос «где?». В вопросе он сохраняется: which city do you live in?
in-country:
  message: >-
    С городами и странами нужен предлог in: in London, in Brazil.
  why: Город или страна — территория вокруг вас. At — для точки, например адреса или остановки.
stay-at:
  message: Говорят stay at a hotel, stay at someone's house, а о человеке — stay with.
  why: В stay нет движения, поэтому нужен предлог места. Без него идут только home, here и there.
stay-in:
  message: С городом, страной и словом bed говорят stay in.
  why: >-
    Stay отвечает на вопрос «где?», как live. Сравните: visit London, без предлога.
work-at:
  message: О месте работы говорят work at или work in, о компании — work for.
  why: >-
    Перед местом работы нужен предлог. Профессию вводят через as: I work as a nurse.
work-as:
  message: >-
    Профессию вводят словом as: I work as a teacher.
  why: As a teacher — вы и есть учитель. Like a teacher — вы только похожи на учителя.
at-home:
  message: Говорят at home («дома») и at work («на работе»), без артикля.
  why: Здесь важнее занятие, чем здание. О здании скажите in my house.
on-the-internet:
  message: Говорят on the internet, on a website, on YouTube.
  why: >-
    То, что на экране, требует on. То, что на бумаге, — in: in a book, in the newspaper.
on-tv:
  message: Говорят on TV и on the radio.
  why: С электронными СМИ нужен on. In the TV значило бы «внутри телевизора».
on-the-phone:
  message: Говорят talk on the phone. Без артикля можно сказать by phone.
  why: >-
    On нужен для средств связи: on the phone, on the radio, on the internet.
in-the-picture:
  message: Говорят in a picture, in a photo, in the mirror, in the newspaper.
  why: In — о том, что изображено. On the picture — о том, что лежит на поверхности, например о пыли.
on-floor:
  message: >-
    С этажами нужен предлог on: on the second floor.
  why: >-
    Как по-русски: «на этаже», но «в комнате».
on-the-wall:
  message: >-
    Для поверхности нужен предлог on: on the wall, on the floor, on the ceiling.
  why: On — касание поверхности с любой стороны. In the wall — «в стене», как труба или дыра.
sit-on:
  message: Говорят sit on a chair, on a sofa, on the floor.
  why: После sit нужен предлог места. Для глубокого кресла это in, для стола — at.
on-the-left:
  message: «Слева» и «справа» — это on the left и on the right.
  why: >-
    На вопрос «где?» отвечает on, на вопрос «куда?» — to: turn to the left.
at-event:
  message: >-
    С местом встречи или мероприятием нужен предлог at: at the bus stop, at a party.
  why: At просто называет, где вы. Для in нужны стены или границы вокруг.
in-the-world:
  message: >-
    Говорят in the world и in the sky. (Но: on Earth.)
  why: Мир и небо — пространство вокруг нас, а Земля — поверхность под ногами.
on-a-farm:
  message: Говорят on a farm, on an island, on the coast.
  why: Это открытые участки земли, без стен вокруг.
on-page:
  message: Говорят on a page, но in a book.
  why: Страница — поверхность. Открыть книгу можно at page 10 или to page 10.
be-from:
  message: >-
    Родную страну или город вводят предлогом from: I'm from Brazil.
  why: >-
    From отвечает на вопрос «откуда?», а of — на вопрос «чего?»: the capital of Brazil.
in-front-of:
  message: >-
    «Перед» — это три слова: in front of the house.
  why: >-
    Front — существительное, поэтому после него нужен of. Антоним — одно слово: behind the house.
been-to:
  message: >-
    О местах, где вы побывали, говорят have been to: have you ever been to Spain?
  why: >-
    Been to — съездили и вернулись. Been in — сколько вы уже там: I have been in Spain for a week.
in-bed:
  message: «В постели», под одеялом, — это in bed.
  why: On the bed — «на кровати», поверх одеяла, как сумка или кошка.
at-the-top:
  message: >-
    Говорят at the top of и at the bottom of. (Но: in the middle.)
  why: Верх и низ — крайние точки, поэтому нужен at. А середина окружена со всех сторон.
in-the-middle:
  message: Говорят in the middle of и in front of.
  why: >-
    Это устойчивые выражения. At the front of значит другое: «в передней части».
at-the-lights:
  message: >-
    Для точки на пути нужен предлог at: at the traffic lights, at the crossroads.
  why: На карте такие места — просто точки, а для точек нужен at.
best-in-the-world:
  message: >-
    После превосходной степени место вводят предлогом in: the longest river in the world.
  why: >-
    Of идёт с группой или периодом: the tallest of the three, the best day of my life.
on-the-shelf:
  message: Говорят on a table, on a shelf, on the floor.
  why: >-
    On — для поверхностей, in — для того, что внутри: in a box, in a drawer.
at-the-table:
  message: «За столом» — это at a table или at a desk.
  why: On the table значило бы «на столе».
next-to:
  message: >-
    «Рядом с» — это next to: next to the bank. (После near и beside to не нужно.)
  why: >-
    Без to next значит «следующий»: next week.
at-the-door:
  message: «У двери» — это at the door.
  why: In — внутри самой двери, как ключ. «В дверях» — in the doorway.
on-the-map:
  message: >-
    О том, что напечатано на листе, говорят с on: on the map, on the menu.
  why: >-
    On — для поверхности. Если страниц много, нужен in: in a book, in the newspaper.
on-the-board:
  message: «На доске» — это on the board.
  why: Доска — поверхность, поэтому нужен on. Но в тетради — in a notebook.
on-the-beach:
  message: >-
    Для открытой поверхности нужен предлог on: on the beach, on the roof, on the moon.
  why: >-
    In — для пространства вокруг вас: in the sea, in the garden.
on-the-corner:
  message: «На углу улицы» — это on the corner или at the corner.
  why: In the corner — «в углу» комнаты или картины.
on-day:
  message: >-
    С днями нужен предлог on: on Monday, on Sundays.
  why: >-
    At — для часов, on — для дней, in — для долгих периодов: at six, on Friday, in May.
on-date:
  message: >-
    С датой нужен предлог on: on 5 May, on May 5th. Если назван только месяц — in: in May.
  why: Дата — это один день, а дням нужен on. Смотрите на самую мелкую единицу времени.
on-day-part:
  message: >-
    Говорят in the morning, но on Monday morning: с названием дня нужен on.
  why: >-
    Если день назван, предлог зависит от него: on Friday night, on Sunday afternoon.
on-special-day:
  message: >-
    С любым отдельным днём нужен предлог on: on my birthday, on Christmas Day, on a rainy day.
  why: >-
    At — для праздника в несколько дней: at Christmas. Для одного дня нужен on.
in-month:
  message: >-
    С месяцами нужен предлог in: in April. On — только если названо число: on April 3rd.
  why: Месяц — долгий период, и событие происходит внутри него. Так же с годами и временами года.
in-year:
  message: >-
    С годами и веками нужен предлог in: in 2010, in the 1990s.
  why: >-
    От короткого к долгому: at six o'clock, on Monday, in 2010.
in-season:
  message: >-
    С временами года нужен предлог in: in summer, in the winter.
  why: Время года — долгий период, как месяц или год.
in-the-morning:
  message: >-
    Говорят in the morning, in the afternoon, in the evening. (Но: at night.)
  why: >-
    Эти части суток длятся несколько часов, поэтому нужно in the. С названием дня — on: on Monday morning.
at-night:
  message: >-
    Говорят at night, at noon, at midnight. (Но: in the morning.)
  why: Полдень и полночь — точки на часах, поэтому нужен at. At night запомните вместе с ними.
at-clock-time:
  message: >-
    С временем по часам нужен предлог at: at 7 o'clock, at 6:30.
  why: >-
    At отмечает точку. In с числом значит «через»: in two hours.
on-weekend:
  message: «На выходных» — это on the weekend (в Америке) или at the weekend (в Британии).
  why: >-
    Верны оба варианта: выберите один. This weekend и last weekend идут без предлога.
last-next:
  message: >-
    Перед last и next не нужно «{{ wrong }}»: last week, next Monday.
  why: >-
    Last и next уже отвечают на вопрос «когда?». С the смысл другой, и предлог нужен: in the last week of May.
every-this:
  message: >-
    Перед every и this в указании времени не нужно «{{ wrong }}»: every day, this morning.
  why: >-
    Эти слова уже отвечают на вопрос «когда?». Сравните: on Sunday и every Sunday, in the morning и this morning.
yesterday:
  message: «{{ object | capitalize }}» само отвечает на вопрос «когда?», поэтому «{{ wrong }}» не нужно.
  why: >-
    Yesterday, today, tomorrow и обороты с ago — наречия. А дням недели предлог нужен: on Monday.
for-duration:
  message: >-
    С длительностью нужен for: for two years. С началом отсчёта — since: since 2020.
  why: For отвечает на вопрос «как долго?», since — «с каких пор?».
for-not-during:
  message: >-
    На вопрос «как долго?» отвечает for: for three hours. During — на вопрос «когда?»: during the film.
  why: During значит «во время» события или периода. С числом часов или дней нужен for.
since-start:
  message: >-
    Начало того, что длится до сих пор, вводят предлогом since: I have lived here since 2015.
  why: >-
    Since — от момента в прошлом до сегодня. From требует конца (from 2015 to 2020), а for — длительности (for five
    years).
by-deadline:
  message: >-
    Для крайнего срока нужен by: finish it by Friday. Until — для того, что длится: wait until Friday.
  why: By Friday — «в пятницу или раньше». Закончить можно один раз, это действие не длится.
until-end:
  message: >-
    Если что-то длится до какого-то момента, нужен until: wait until six. By — для крайнего срока.
  why: «До каких пор?» — until. «К какому сроку?» — by.
at-the-end-of:
  message: Говорят at the end of и at the beginning of. In the end, без of, значит «в конце концов».
  why: >-
    Конец фильма или месяца — точка, поэтому нужен at. Сравните: In the end, we stayed at home.
at-the-age-of:
  message: «В возрасте десяти лет» — at the age of ten или просто at ten.
  why: >-
    Возраст — точка на шкале. In the age of значит «в эпоху»: in the age of the internet.
at-the-same-time:
  message: Говорят at the same time, at that time, at the moment.
  why: Эти выражения называют точку во времени, а точкам нужен at.
in-the-future:
  message: >-
    Говорят in the future и in the past. (Но: at present.)
  why: Прошлое и будущее — долгие периоды, а настоящее — лишь точка.
at-christmas:
  message: >-
    С праздничными днями нужен предлог at: at Christmas, at Easter. О самом дне говорят on Christmas Day.
  why: Праздник — точка в году, как время на часах.
born-in:
  message: С годом, месяцем или городом говорят born in, с датой — born on.
  why: >-
    Здесь действуют обычные правила: in 2001, in Osaka, on 3 March.
at-first:
  message: «Сначала, поначалу» — это at first.
  why: At first намекает, что потом всё изменилось. «Во-первых» — просто first.
in-childhood:
  message: >-
    С периодом жизни нужен предлог in: in my childhood, in her youth.
  why: >-
    In — для долгого периода, at — для точки: at the age of six.
listen-to:
  message: >-
    После listen нужен предлог to: listen to music, listen to me. (После hear он не нужен.)
  why: >-
    To показывает, куда направлено внимание. Без дополнения нет и предлога: Listen!
wait-for:
  message: >-
    После wait нужен предлог for: wait for me, wait for the bus. (Но о времени: wait a minute.)
  why: У wait нет прямого дополнения. Того, кого или что ждут, вводит for.
look-at:
  message: >-
    «Смотреть на» — это look at: look at me, look at this photo. (После see и watch at не нужен.)
  why: >-
    At показывает направление взгляда. С другими предлогами смысл иной: look for — «искать», look after —
    «присматривать».
look-for:
  message: >-
    В значении «искать» нужен предлог for: {{ head }} for a job, {{ head }} for my keys.
  why: >-
    For называет то, что ищут. Search без for значит «обыскивать»: the police searched the house for the gun.
look-forward-to:
  message: >-
    «Ждать с нетерпением» — look forward to с существительным или формой на -ing: I look forward to seeing you.
  why: Это to — предлог, поэтому глагол после него оканчивается на -ing.
stare-at:
  message: После «{{ head }}» нужен предлог at, как после look.
  why: >-
    At отмечает, куда направлен взгляд: look at, stare at, glance at.
laugh-at:
  message: >-
    После «{{ head }}» нужен предлог at: smile at the baby, laugh at a joke.
  why: At показывает, на кого направлено чувство. Laugh at someone — обидно, а laugh with someone — по-дружески.
depend-on:
  message: >-
    После «{{ head }}» нужен предлог on: it depends on the weather, I rely on you.
  why: Представьте, что одно опирается на другое. Без дополнения говорят просто It depends.
belong-to:
  message: >-
    После belong нужен предлог to: it belongs to me, I belong to the tennis club.
  why: >-
    To связывает вещь с владельцем. Belong in — о том, где вещи место: it belongs in the drawer.
graduate-from:
  message: Перед учебным заведением после graduate нужен предлог from.
  why: >-
    Как в русском «выпуститься из». In называет специальность: she graduated in law.
reply-to:
  message: После «{{ head }}» нужен предлог to. (После answer он не нужен.)
  why: >-
    To показывает, куда идёт ответ. Сравните: answer my email и reply to my email.
explain-to:
  message: >-
    После «{{ head }}» слушателя вводят предлогом to, обычно в конце: {{ head }} it to me.
  why: >-
    После tell и show человек может идти первым: tell me the rule. После explain, describe и suggest — нет.
say-to:
  message: >-
    Говорят say something to someone. Если человек идёт первым, естественнее tell: he told me.
  why: Дополнение у say — слова, а у tell — слушатель. Поэтому после say перед человеком нужно to.
talk-to:
  message: >-
    Собеседника вводят предлогом to или with: can I {{ head }} to you?
  why: >-
    Сразу после speak идёт только язык: speak English. Собеседнику нужен to или with, теме — about.
talk-about:
  message: >-
    «Говорить о» — это talk about: talk about the film. (После discuss about не нужен.)
  why: About вводит тему, а to — собеседника.
think-about:
  message: «Думать о» — это think about или think of.
  why: >-
    Think about — размышлять. Think of — придумать или иметь мнение: what do you think of it?
dream-about:
  message: Видеть во сне — dream about, мечтать — dream of doing something.
  why: About называет, о ком сон. With значило бы, что вы видите сон вместе.
agree-with:
  message: >-
    Перед человеком или мнением после «{{ head }}» нужен предлог with: I {{ head }} with you.
  why: Agree with — разделять мнение, agree to — согласиться на просьбу, agree on — договориться.
apologise-to:
  message: Перед кем извиняются — apologise to, за что — apologise for.
  why: Извинение кому-то говорят, поэтому нужно to, как в say sorry to.
apologise-for:
  message: >-
    «Извиняться за» — это apologise for: I apologise for being late.
  why: For называет причину, как в sorry for и thank you for.
apply-for:
  message: Подавать заявку на работу или визу — apply for, в компанию или вуз — apply to.
  why: >-
    For называет цель. Без предлога apply значит «применять» или «наносить»: apply a rule, apply cream.
ask-for:
  message: >-
    «Просить что-то» — это ask for: ask for help, ask for the bill.
  why: >-
    Без for ask значит «спрашивать»: ask a question, ask the time.
pay-for:
  message: >-
    Перед покупкой нужен предлог for: pay for dinner. Перед счётом или человеком — нет: pay the bill, pay the driver.
  why: For показывает обмен, как в русском «платить за».
participate-in:
  message: >-
    После «{{ head }}» нужен предлог in: participate in a race, major in history.
  why: >-
    Как в русском «участвовать в». Так же: take part in, be involved in.
take-part-in:
  message: >-
    «Принимать участие в» — это take part in: take part in a competition.
  why: Не путайте с be part of — «быть частью».
succeed-in:
  message: >-
    Говорят succeed in doing something: she succeeded in finding a job.
  why: >-
    После succeed нужны in и форма на -ing. Инфинитив идёт после manage: she managed to find a job.
believe-in:
  message: >-
    «Верить во что-то» — это believe in: believe in ghosts.
  why: I believe you — «я тебе верю», I believe in you — «я в тебя верю».
concentrate-on:
  message: >-
    После «{{ head }}» нужен предлог on: {{ head }} on your work.
  why: Как в русском «сосредоточиться на».
insist-on:
  message: >-
    «Настаивать на» — это insist on: he insisted on paying.
  why: >-
    Перед придаточным ставят that: he insisted that he was right.
consist-of:
  message: >-
    После consist нужен предлог of: the course consists of ten lessons.
  why: Of связывает целое с частями, как в made of. Consist in — книжное «заключаться в».
suffer-from:
  message: «Страдать от» болезни или проблемы — это suffer from.
  why: >-
    From называет источник страданий. Разовая беда может идти без предлога: suffer a loss.
die-of:
  message: >-
    Причину смерти вводят предлогом of или from: he died of cancer.
  why: Die for значит «отдать жизнь за» что-то.
recover-from:
  message: >-
    После «{{ head }}» нужен предлог from: recover from the flu, escape from prison, benefit from exercise.
  why: From называет источник или то, что осталось позади.
complain-about:
  message: Жаловаться на что-то — complain about, кому-то — complain to.
  why: Жалоба — это разговор, поэтому тему вводит about. О боли врачи говорят complain of.
worry-about:
  message: >-
    После «{{ head }}» нужен предлог about: don't worry about it, I care about you.
  why: >-
    About называет предмет ваших мыслей. Без предлога worry значит «беспокоить»: the news worried me.
take-care-of:
  message: >-
    В этом выражении нужен предлог of: take care of the children.
  why: Take care of и care for — «ухаживать, присматривать». Care about — «считать важным».
deal-with:
  message: После «{{ head }}» нужен предлог with. (После handle он не нужен.)
  why: Как в русском «иметь дело с», «справляться с». Просто deal — «сдавать карты».
communicate-with:
  message: После «{{ head }}» второго участника вводят предлогом with.
  why: >-
    With называет партнёра по общему действию: chat with, argue with, communicate with.
happen-to:
  message: >-
    «Случиться с кем-то» — это happen to: what happened to you?
  why: У happen нет прямого дополнения. To показывает, кого коснулось событие.
object-to:
  message: >-
    После «{{ head }}» нужен предлог to: object to a plan, contribute to society, adapt to a change.
  why: >-
    Это to — предлог, поэтому глаголу после него нужно -ing: I object to paying more.
approve-of:
  message: >-
    Когда выражают своё отношение, после «{{ head }}» нужен предлог of: my parents approve of my choice.
  why: >-
    Approve of — «одобрять». Без of — «официально утвердить»: the bank approved the loan.
knock-on:
  message: Говорят knock on a door или knock at a door.
  why: Рука касается поверхности, поэтому нужен on. Без предлога knock значит «ударить, сбить».
hope-for:
  message: >-
    Перед желаемым после «{{ head }}» нужен предлог for: hope for good weather.
  why: >-
    Существительному нужен for, глаголу — to: I hope to see you.
prepare-for:
  message: Об экзамене или собеседовании говорят «{{ head }} for».
  why: For называет цель. Учитель готовит экзамен (prepares the exam), а ученики готовятся к нему (prepare for it).
count-on:
  message: «Рассчитывать на кого-то» — это count on.
  why: >-
    В count on, rely on и depend on одна идея: опираться на что-то надёжное.
shout-at:
  message: Если кричат со злости, говорят «{{ head }} at».
  why: At делает человека мишенью. Shout to someone — крикнуть, чтобы вас услышали издалека.
differ-from:
  message: «Отличаться от» — это differ from.
  why: >-
    У прилагательного тот же предлог: different from.
result-in:
  message: >-
    «Приводить к» — это result in: the storm resulted in delays.
  why: >-
    Result in называет следствие, result from — причину. To идёт с lead: it led to delays.
vote-for:
  message: «Голосовать за» — это vote for.
  why: >-
    For значит «в поддержку». «Против» — against: vote against a plan.
in-language:
  message: >-
    Язык вводят предлогом in: in English, in Japanese.
  why: >-
    После speak язык может идти и без предлога: I speak English.
comply-with:
  message: >-
    После «{{ head }}» нужен предлог with: comply with the rules, sympathise with a friend.
  why: Многие такие глаголы начинаются с com-, co- или sym-, что и значит «с, вместе».
subscribe-to:
  message: >-
    После «{{ head }}» нужен предлог to: subscribe to a channel.
  why: Вы к чему-то присоединяетесь, поэтому нужно to, как в belong to.
lead-to:
  message: >-
    «Приводить к» — это lead to: stress leads to illness. (Но: results in illness.)
  why: Представьте дорогу, которая ведёт к городу.
boast-about:
  message: После «{{ head }}» нужен предлог about.
  why: Это разновидность разговора, поэтому тему вводит about, как в talk about.
comment-on:
  message: После comment нужен предлог on.
  why: >-
    В официальной речи тему вводит on: comment on, report on, a book on history.
crash-into:
  message: Врезаться во что-то — crash into, налететь на кого-то — bump into.
  why: Into — движение, которое кончается ударом. Bump into someone значит ещё и «случайно встретить».
run-out-of:
  message: Если у вас что-то закончилось, говорят run out of.
  why: >-
    В выражении три слова. Без дополнения хватает двух: the milk has run out.
get-rid-of:
  message: >-
    «Избавиться от» — это get rid of: get rid of old clothes.
  why: Учите эти три слова как один глагол.
get-along-with:
  message: >-
    Это выражение оканчивается на with: get along with, put up with, break up with.
  why: Первые два слова — фразовый глагол, а with вводит другого человека.
hear-about:
  message: Услышать новость — hear about, узнать о существовании чего-то — hear of.
  why: Hear from someone значит «получить от кого-то письмо или звонок».
point-at:
  message: После «{{ head }}» нужен предлог at.
  why: >-
    At отмечает цель: look at, point at, aim at, throw at.
operate-on:
  message: «Оперировать пациента» — operate on a patient.
  why: >-
    Без предлога operate значит «управлять машиной»: operate a crane.
feed-on:
  message: О пище животных говорят «{{ head }} on».
  why: >-
    On показывает, за счёт чего что-то живёт или работает: a car runs on petrol.
wish-for:
  message: Перед желаемым после «{{ head }}» нужен предлог for.
  why: >-
    For называет цель, как в hope for. В пожелании кому-то предлога нет: I wish you luck.
decide-on:
  message: «Остановить выбор на чём-то» — это decide on.
  why: >-
    Перед существительным нужен on, перед глаголом — to: decide to go.
fight-against:
  message: Если вы против чего-то, говорят «{{ head }} against».
  why: >-
    Against — «против», for — «за»: fight against crime, fight for peace.
turn-into:
  message: «Превращаться в» — это turn into.
  why: Into обозначает переход в другое состояние, как и в другое место.
smell-of:
  message: О самом запахе или вкусе говорят «{{ head }} of», о сходстве — «{{ head }} like».
  why: It smells of smoke — «пахнет дымом». It smells like smoke — «запах похож на дым».
lie-to:
  message: «Лгать кому-то» — это lie to someone.
  why: У lie нет прямого дополнения, поэтому нужно to, как после talk и speak.
break-into:
  message: «Вломиться» в дом или машину — это break into.
  why: >-
    Без дополнения говорят break in: someone broke in. Если место названо, нужен into.
discuss:
  message: >-
    После discuss не нужно «{{ wrong }}»: discuss the plan.
  why: >-
    Говорят talk about the plan или discuss the plan. А существительному about нужен: a discussion about the plan.
mention:
  message: >-
    После mention тема идёт без предлога: she mentioned the party.
  why: >-
    Значение «о» уже есть в самом глаголе. Слушателя вводит to: mention it to her.
topic-verb:
  message: >-
    После «{{ head }}» тема идёт без about: {{ head }} {{ object }}.
  why: >-
    About нужен после talk, think и learn. Более длинным глаголам — обычно нет: describe a picture, consider an idea,
    explain a rule.
emphasise:
  message: >-
    После глагола «{{ head }}» не нужен on: {{ head }} the main point.
  why: >-
    On идёт с существительным: put emphasis on something, put stress on something.
marry:
  message: >-
    После marry предлог не нужен: she married a teacher. (Но: she is married to a teacher.)
  why: У marry прямое дополнение. После be married и get married нужно to. With не подходит нигде.
date-someone:
  message: После «{{ head }}» человека называют без with.
  why: >-
    У marry, date и divorce прямое дополнение. Сравните: go out with someone и date someone.
contact:
  message: >-
    После глагола contact предлог не нужен: contact me.
  why: >-
    With нужен только существительному: be in contact with someone.
call-someone:
  message: >-
    После «{{ head }}» человека называют без to: I'll {{ head }} you tomorrow.
  why: >-
    Call to someone значит «окликнуть». А существительному to нужно: a call to my mother.
answer:
  message: >-
    После глагола answer не нужно «{{ wrong }}»: answer the question, answer the phone.
  why: >-
    Сравните: answer a letter и reply to a letter. Существительному нужно to: the answer to the question.
ask-someone:
  message: >-
    После ask человека называют без to: ask the teacher, ask her a question.
  why: >-
    Человек идёт сразу после ask. For вводит то, что просят: ask the waiter for the bill.
tell-someone:
  message: >-
    После tell слушателя называют без предлога: tell me. To нужно после say: say hello to her.
  why: >-
    Tell someone something, но say something to someone. После tell to бывает, только если сначала сказано что: tell it
    to me.
attend:
  message: >-
    После «{{ head }}» не нужно «{{ wrong }}»: attend a meeting, join a club.
  why: >-
    Предлог уже «встроен» в глагол: attend — это go to, join — become part of. Attend to значит «заняться,
    позаботиться».
resemble:
  message: >-
    После resemble не нужно «{{ wrong }}»: she resembles her mother.
  why: >-
    Три способа сказать «быть похожим»: resemble someone, look like someone, be similar to someone.
lack:
  message: >-
    После глагола lack не нужен of: he lacks experience. Он нужен существительному: a lack of experience.
  why: Глагол lack ведёт себя как have или need. Если перед lack стоит артикль, это существительное.
affect:
  message: >-
    После глагола «{{ head }}» не нужно «{{ wrong }}»: the weather {{ head }}s my mood.
  why: >-
    On идёт с существительными: have an effect on something, have an influence on someone.
obey:
  message: >-
    После «{{ head }}» предлог не нужен: obey the rules, oppose the plan.
  why: >-
    To нужно только прилагательным: be obedient to someone, be opposed to a plan.
help-someone:
  message: >-
    После «{{ head }}» человека называют без «{{ wrong }}»: {{ head }} {{ object }}.
  why: >-
    Роль падежа здесь играет порядок слов: человек идёт сразу за глаголом.
give-someone:
  message: >-
    Если сначала назван человек, to не нужно: give me the book. Если сначала вещь — нужно: give the book to me.
  why: У give, show, send и lend две конструкции. В первой получателя показывает сам порядок слов.
request:
  message: >-
    После глагола «{{ head }}» не нужен for: {{ head }} {{ object }}.
  why: >-
    For нужен разговорным глаголам: ask for, look for, wait for. Их книжным синонимам — нет: request, seek, await.
access:
  message: >-
    После глагола access не нужно to: access the website. Оно нужно существительному: have access to the website.
  why: После have или get access — существительное, после can или to — глагол.
face:
  message: >-
    После «{{ head }}» не нужен with: face a problem, accompany a friend.
  why: Значение «с» уже есть в глаголе. With появляется только в обороте be faced with a problem.
enjoy:
  message: >-
    После «{{ head }}» дополнение идёт без предлога: {{ head }} the music.
  why: Таким глаголам нужно прямое дополнение. Если другого нет, скажите enjoy it или enjoy yourself.
play-sport:
  message: >-
    После play вид спорта идёт без предлога: play tennis, play football.
  why: >-
    Play with — об игрушках и партнёрах: play with a ball, play tennis with Ken.
watch:
  message: >-
    После «{{ head }}» не нужно «{{ wrong }}»: watch TV, see a film. At нужен после look.
  why: Look at, но watch и see. Listen to, но hear.
regret:
  message: После глагола «{{ head }}» дополнение идёт без «{{ wrong }}».
  why: >-
    У существительного или прилагательного предлог часто есть, а у глагола нет: a fear of flying, но I fear flying;
    sorry about it, но I regret it.
pass-exam:
  message: Говорят pass an exam и fail an exam, без предлога.
  why: >-
    Экзамен — прямое дополнение, как в take an exam. In может вводить предмет: do well in maths.
despite:
  message: >-
    После despite нет of: despite the rain. Он есть в in spite of.
  why: Оба значат «несмотря на», поэтому их легко смешать. Выберите что-то одно.
near:
  message: >-
    После near второй предлог не нужен: near the station. From нужен после far.
  why: >-
    Запомните вместе: near my house, close to my house, far from my house.
no-of:
  message: «{{ right | capitalize }}» — уже предлог, of после него не нужен.
  why: >-
    Of идёт после существительного: in front of, on top of. Предлогам из одного слова он не нужен.
regarding:
  message: >-
    После regarding не нужно to: regarding your letter.
  why: Не путайте с синонимом with regard to. В обычной речи хватает about.
spend-on:
  message: >-
    О деньгах и времени говорят «{{ head }} on something». (Но: pay for something.)
  why: >-
    On показывает, на что они уходят. Форме на -ing предлог не нужен: I spent an hour reading.
spend-time-doing:
  message: >-
    После «{{ head }} time» форма на -ing идёт без предлога: I spent two hours reading.
  why: >-
    Форма на -ing говорит, чем вы занимались. Существительному нужен on: two hours on my homework.
congratulate-on:
  message: >-
    Повод для поздравления вводят предлогом on: congratulations on your new job!
  why: >-
    On называет событие, а to — человека: congratulations to you both.
accuse-of:
  message: >-
    Говорят «{{ head }} someone of something». (Но: blame someone for it.)
  why: >-
    У каждого глагола свой предлог: accuse of, suspect of, blame for, charge with.
blame-for:
  message: Говорят «{{ head }} someone for something».
  why: >-
    For называет причину, как в thank someone for. У blame есть и вторая конструкция: blame the accident on the driver.
thank-for:
  message: >-
    «Благодарить за» — это thank for: thank you for your help, thanks for coming.
  why: For называет причину благодарности. Глаголу после него нужно -ing.
prevent-from:
  message: >-
    Говорят «{{ head }} someone from doing something»: the rain prevented us from going out.
  why: >-
    From удерживает от действия. Глаголам, которые к нему подталкивают, нужно to: allow us to go.
protect-from:
  message: После «{{ head }}» опасность вводят предлогом from.
  why: Как в русском «защищать от». Protect against тоже верно.
borrow-from:
  message: У кого берут — «{{ head }} from». Кому дают взаймы — lend to.
  why: >-
    Предлог показывает, куда движется вещь: from — от владельца, to — к другому человеку.
remind-of:
  message: >-
    «Напоминать кого-то или что-то» — это remind of: this song reminds me of home.
  why: >-
    Remind of — о воспоминаниях. Remind about и remind to — о делах: remind me to call her.
provide-with:
  message: Говорят «{{ head }} someone with something» или «{{ head }} something for someone».
  why: >-
    В отличие от give, этот глагол обычно не берёт два дополнения подряд. Если сначала назван человек, перед вещью нужен
    with.
divide-into:
  message: Перед частями или группами после «{{ head }}» нужен предлог into.
  why: Into показывает переход в другую форму. Исключения — in two и in half.
translate-into:
  message: Говорят translate from one language into another.
  why: >-
    Into показывает переход. In лишь называет язык текста: it is written in English.
prefer-to:
  message: >-
    После prefer второй предмет вводят предлогом to: I prefer tea to coffee.
  why: >-
    Than идёт после сравнительной степени: I like tea more than coffee. Prefer к ней не относится.
invite-to:
  message: «Пригласить куда-то» — это invite to.
  why: Вы просите прийти, поэтому предлог тот же, что после come.
introduce-to:
  message: «Познакомить с кем-то» — это introduce to.
  why: Как в русском «представить кому-то».
share-with:
  message: «Делиться с кем-то» — это share with.
  why: Вещь остаётся у обоих, поэтому нужен with, а не to.
help-with:
  message: >-
    «Помочь с чем-то» — это help with: help me with my homework.
  why: >-
    Сразу после help идёт человек. Дело вводят через with или глаголом: help me do my homework.
pay-attention-to:
  message: После pay attention нужен предлог to.
  why: Внимание уделяют чему-то, поэтому нужно to. On идёт после focus и concentrate.
filled-with:
  message: После filled, covered и crowded нужен предлог with. Of идёт после full.
  why: The room is full of people и the room is filled with people значат одно и то же.
warn-about:
  message: После «{{ head }}» тему вводят предлогом about или of.
  why: Это разновидность сообщения, как в tell me about it.
friends-with:
  message: Говорят make friends with someone и keep in touch with someone.
  why: Дружба взаимна, поэтому нужен with, а не to.
in-love-with:
  message: Говорят fall in love with и be in love with.
  why: >-
    Это устойчивое выражение. Глаголу love предлог не нужен: I love her.
make-fun-of:
  message: >-
    Это устойчивое выражение оканчивается на of: make fun of someone, take advantage of something.
  why: >-
    В середине стоит существительное, а за ним обычно идёт of. Так же: take care of.
compare-with:
  message: «Сравнивать с» — это compare with или compare to.
  why: >-
    Than идёт только после сравнительной степени: bigger, more.
invest-in:
  message: >-
    «Вкладывать во что-то» — это invest in. (Но: spend money on.)
  why: Деньги кладут в дело и надеются, что там они вырастут.
throw-at:
  message: Бросить в кого-то — throw at, бросить кому-то — throw to.
  why: At делает человека мишенью, как в shout at и laugh at.
buy-for:
  message: Говорят «{{ head }} something for someone». To идёт после give и send.
  why: For — для кого вы стараетесь, to — к кому переходит вещь.
give-to:
  message: Говорят «{{ head }} something to someone».
  why: >-
    Вещь переходит к другому человеку. Его можно назвать и первым, без предлога: {{ head }} her the book.
replace-with:
  message: После «{{ head }}» второй предмет вводят предлогом with.
  why: В страдательном залоге часто говорят и replaced by.
hide-from:
  message: >-
    После «{{ head }}» нужен предлог from: hide from someone, distinguish one thing from another.
  why: >-
    From разделяет, как русское «от»: hide from, separate from, keep from.
arrest-for:
  message: Говорят arrested for и punished for, но accused of.
  why: For называет причину, как русское «за». Accused of — лишь то, в чём обвиняют.
take-to:
  message: Говорят «{{ head }} someone to a place».
  why: Вы оба куда-то движетесь, поэтому нужно to, как после go.
photo-of:
  message: «Сфотографировать кого-то» — take a photo of someone.
  why: Of называет того, кто на снимке. A photo from Ken — снимок, который прислал Кен.
name-after:
  message: «Назвать в честь» — это name after.
  why: Ребёнок получает имя после того, кто носил его раньше. В Америке говорят и named for.
play-a-role-in:
  message: «Играть роль в» — это play a role in.
  why: >-
    Выражение пришло из театра: у актёра есть роль в пьесе.
take-a-look-at:
  message: Говорят take a look at, как и look at.
  why: Существительное сохраняет предлог глагола.
charge-with:
  message: «Предъявить обвинение в» — это charge with.
  why: >-
    Charge for — о плате: they charged me for the coffee. Запомните: arrested for, charged with, accused of.
devote-to:
  message: После «{{ head }}» то, чему отдают время или силы, вводят предлогом to.
  why: >-
    Предлог тот же, что после give. Глаголу после него нужно -ing: she devoted her life to teaching.
replace-with-not-for:
  message: «Заменить старое на новое» — replace the old with the new.
  why: For идёт с exchange, swap и substitute. Replace it for free значит «заменить бесплатно».
