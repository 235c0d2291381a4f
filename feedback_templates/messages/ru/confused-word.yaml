# Model-written.
its:
  message: >-
    {% if word == "its" %}Its значит «его, её, свой». It's — это it is или it has.{% else %}It's — сокращение от it is
    или it has. Its значит «его, её, свой».{% endif %}
  why: >-
    Подставьте it is. Если подходит, пишите it's: It's cold. Если нет — its: The dog ate its food.
your:
  message: >-
    {% if word == "your" %}Your значит «твой, ваш». You're — это you are.{% else %}Вы имеете в виду you are, поэтому
    пишите you're. Your значит «твой, ваш».{% endif %}
  why: >-
    Подставьте you are: в You're early это получится, а в your coat — нет.
there-their:
  message: >-
    {% set meanings = {"there": "значит «там» или входит в оборот there is", "their": "значит «их»", "they're": "значит
    they are"} %}«{{ right }}» {{ meanings[word] }}. «{{ wrong }}» звучит так же, но {{ meanings[other] }}.
  why: >-
    Все три слова в одной фразе: They're over there with their dog.
whose:
  message: >-
    {% if word == "whose" %}Whose значит «чей». Who's — это who is или who has.{% else %}Who's — сокращение от who is
    или who has. Whose значит «чей».{% endif %}
  why: >-
    Подставьте who is: в «Who's there?» это получится, а в «Whose turn is it?» — нет.
were-where:
  message: >-
    {% set meanings = {"were": "прошедшее время от are", "where": "это «где» или «куда»", "we're": "это we are"}
    %}«{{ right }}» — {{ meanings[word] }}, а «{{ wrong }}» — {{ meanings[other] }}.
  why: >-
    Все три слова в одной фразе: We're asking where you were.
then-than:
  message: >-
    {% if word == "than" %}Для сравнения нужно than («чем»). Then значит «потом, тогда».{% else %}Then значит «потом,
    тогда». Than («чем») нужно для сравнения.{% endif %}
  why: >-
    Сравните: Tea is cheaper than coffee и We ate, and then we left.
to-too:
  message: >-
    {% set meanings = {"to": "ставят перед местом, человеком или глаголом", "too": "значит «тоже» или «слишком»", "two":
    "значит «два»"} %}«{{ right }}» {{ meanings[word] }}, а «{{ wrong }}» {{ meanings[other] }}.
  why: >-
    Все три слова в одной фразе: The two boxes are too heavy to lift.
everyday:
  message: >-
    {% if word == "everyday" %}Перед существительным everyday пишется слитно и значит «повседневный».{% else %}«Каждый
    день» пишется раздельно: every day. Everyday значит «повседневный».{% endif %}
  why: >-
    Сравните: I cook every day и everyday clothes.
quite-quiet:
  message: Quite значит «довольно», а quiet — «тихий». Здесь нужно «{{ word }}».
  why: >-
    Смотрите на две последние буквы: The street is quite quiet.
weather-whether:
  message: Weather значит «погода», а whether — «ли». Здесь нужно «{{ word }}».
  why: >-
    Звучат они одинаково: I wonder whether the weather will change.
advice-advise:
  message: Advice — «совет», а advise — «советовать». Здесь нужно «{{ word }}».
  why: >-
    Сравните: She gave me some advice и I advise you to wait.
hard-hardly:
  message: Hard значит «усердно, сильно», а hardly — «едва, почти не». Здесь нужно «{{ word }}».
  why: He works hard — «он много работает», а He hardly works — «он почти не работает».
most-almost:
  message: Most значит «большинство», а almost — «почти». Здесь нужно «{{ word }}».
  why: Almost не ставят прямо перед существительным. Говорят most shops или almost all shops.
so-such:
  message: >-
    {% if word == "such" %}С существительным нужно such, а не so.{% else %}Перед прилагательным или наречием без
    существительного, а также перед many и much нужно so.{% endif %}
  why: >-
    Сравните: The day was so hot и It was such a hot day.
ago-before:
  message: Ago отсчитывает время от настоящего момента, а before — от другого. Здесь нужно «{{ word }}».
  why: >-
    Сравните: I arrived an hour ago («час назад») и She had left an hour before («за час до этого»).
during-while:
  message: During ставят перед существительным, а while — перед глаголом или придаточным. Здесь нужно «{{ word }}».
  why: >-
    Сравните: during the flight («во время полёта») и while we were flying («пока мы летели»).
despite-although:
  message: Despite ставят перед существительным, а although — перед подлежащим и сказуемым. Здесь нужно «{{ word }}».
  why: >-
    Сравните: despite the rain («несмотря на дождь») и although it was raining («хотя шёл дождь»).
too-very:
  message: Too значит «слишком», а very — «очень». Здесь нужно «{{ word }}».
  why: >-
    Сравните: The tea is very hot (пить можно) и The tea is too hot (пить нельзя).
fun-funny:
  message: Fun — о том, что весело и приятно, а funny — о том, что смешно. Здесь нужно «{{ word }}».
  why: >-
    Сравните: Skating is fun и That joke was funny.
job-work:
  message: Job — это должность или отдельная задача, а work — труд или место, где работают. Здесь нужно «{{ word }}».
  why: >-
    Job можно посчитать, а work — нет: She has two jobs. I have a lot of work. I go to work.
could-of:
  message: Пишите «{{ helper }} have». В краткой форме слышится of, но это have.
  why: Should've и might've — сокращения от should have и might have.
lose-loose:
  message: Lose значит «терять, проигрывать», а loose — «свободный, не тугой». Здесь нужно «{{ right }}».
  why: >-
    Сравните: Don't lose your ticket и These shoes are loose. Прошедшее время от lose — lost.
affect-effect:
  message: Affect — обычно глагол («влиять»), а effect — существительное («влияние»). Здесь нужно «{{ right }}».
  why: >-
    Сравните: Noise affects my sleep и Noise has an effect on my sleep.
say-tell:
  message: >-
    {% if word == "tell" %}Когда назван слушатель, а также со словами story, lie и truth нужен глагол
    tell{% else %}Когда передают слова и сразу за глаголом нет слушателя, нужен глагол say{% endif %}: «{{ phrase }}».
  why: >-
    Say — что-то, tell — кому-то: She said hello. She told me the news.
make-do:
  message: >-
    Здесь нужен глагол «{{ word }}», а не «{{ other }}»: «{{ phrase }}».
  why: >-
    Make чаще говорит о результате (make a plan, make a noise), а do — о работе (do the dishes, do a test). Учите их
    вместе с существительными.
lend-borrow:
  message: Lend — «дать на время», а borrow — «взять на время». Здесь нужно «{{ right }}».
  why: >-
    Сравните: Can you lend me a pen? Can I borrow your pen?
learn-teach:
  message: Teach — «обучать кого-то», а learn — «учиться самому». Здесь нужно «{{ right }}».
  why: >-
    Сравните: My aunt taught me to swim и I learned to swim.
rise-raise:
  message: Rise — «подниматься», а raise — «поднимать». Здесь нужно «{{ right }}».
  why: >-
    Дополнение бывает только у raise: The sun rises. Raise your hand. В прошедшем времени — rose и raised.
remember-remind:
  message: Remember — «помнить», а remind — «напоминать». Здесь нужно «{{ right }}».
  why: >-
    Сравните: I remembered to pay и She reminded me to pay.
miss-lose:
  message: >-
    Miss — «пропустить, упустить» автобус, событие или шанс, а lose — «потерять» то, что было. Здесь нужно
    «{{ right }}».
  why: >-
    Сравните: I missed the lesson и I lost my wallet.
hear-listen:
  message: Hear — «слышать», а listen — «слушать». Здесь нужно «{{ right }}».
  why: >-
    Сравните: I heard a bang и I listen to the radio. Предлог to нужен только после listen.
see-watch:
  message: >-
    {% set meanings = {"see": "«видеть» или «видеться, навещать»", "watch": "«смотреть, следить какое-то время»",
    "look": "«направить взгляд» или «выглядеть»"} %}«{{ word }}» значит {{ meanings[word] }}, поэтому здесь нужно
    «{{ right }}», а не «{{ wrong }}».
  why: >-
    Сравните: I saw a bird. Look at that bird. We watched the birds for an hour.
win-earn:
  message: Earn — «зарабатывать», а win — «выигрывать». Здесь нужно «{{ right }}».
  why: >-
    Сравните: She earns a good salary и She won the race.
sound-alike:
  message: «{{ wrong }}» и «{{ right }}» звучат одинаково, но это разные слова. Здесь нужно «{{ right }}».
  why: Таких пар в английском много, например sea и see. Написание подсказывает только смысл.
look-alike:
  message: «{{ wrong }}» похоже на «{{ right }}», но это другое слово. Здесь нужно «{{ right }}».
  why: >-
    Одна-две буквы — и получается другое слово: form и from. Чтобы это заметить, перечитывайте не спеша.
ever-never:
  message: Ever значит «когда-нибудь». «Никогда» — это never.
  why: >-
    Ever чаще всего встречается в вопросах: Have you ever sailed? — No, I have never sailed.
lie-lay:
  message: Lie — «лежать», а lay — «класть». Здесь нужно «{{ right }}».
  why: >-
    Их формы: lie, lay, lain и lay, laid, laid. Например: I was lying on the sofa. She laid the book on the desk.
