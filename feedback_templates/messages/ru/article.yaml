# Model-written.
a-an:
  message: >-
    «{{ word }}» начинается с {{ "гласного" if sound == "vowel" else "согласного" }} звука, поэтому нужен артикль
    «{{ right | lower }}».{% if trap %} Важен звук, а не буква.{% endif %}
  why: >-
    Перед гласным звуком ставят an, перед согласным — a: an egg, a pen. Решает произношение: an honest man, a European
    city.
singular-countable:
  message: >-
    Здесь «{{ noun }}» — исчисляемое существительное в единственном числе, поэтому нужен артикль «{{ right | lower }}»:
    «{{ phrase }}».
  why: >-
    Перед таким существительным должно стоять a, the или слово вроде my. Если читатель ещё не знает, о каком предмете
    речь, ставьте a или an: I saw a fox.
job:
  message: >-
    Когда говорят, кто человек или кем он работает, нужен артикль «{{ right | lower }}»: «{{ phrase }}».
  why: >-
    Перед профессией ставят a или an: She is a vet. He works as an actor. Во множественном числе артикля нет: They are
    vets.
not-yet-known:
  message: >-
    Если это один из многих и читатель не знает, какой именно, нужен артикль «{{ right | lower }}»: «{{ phrase }}».
  why: >-
    The указывает на то, что известно вам обоим. Новое вводят с артиклем a: I found a coin. The coin was old.
a-not-one:
  message: >-
    Если количество не важно, ставьте «{{ right | lower }}»: «{{ phrase }}».
  why: >-
    One подчёркивает число: I have one ticket, not two. В остальных случаях говорят I have a ticket.
amount:
  message: >-
    Это выражение количества употребляется с артиклем a: «{{ phrase }}».
  why: >-
    Запоминайте вместе с артиклем: a lot of, a few, a little, a hundred. Без него few и little значат «мало, почти нет».
rate:
  message: >-
    Когда говорят, как часто или сколько, нужен артикль a в значении «каждый»: «{{ phrase }}».
  why: >-
    Здесь a соответствует русскому «в»: twice a year — «дважды в год», eight hours a day — «восемь часов в день».
superlative:
  message: >-
    «{{ word }}» — превосходная степень. Она выделяет один предмет из всех, поэтому нужен the: «{{ phrase }}».
  why: >-
    Говорят the tallest tree, the most useful book. После my или her артикль не нужен: my best friend.
the-more:
  message: >-
    В конструкции «чем…, тем…» the ставят перед обеими сравнительными формами: «{{ phrase }}».
  why: >-
    Образец: The more you read, the easier it gets — «Чем больше читаешь, тем легче».
first-same-only:
  message: >-
    «{{ word }}» точно указывает, о чём речь, поэтому нужен the: «{{ phrase }}».
  why: >-
    С first, last, same и only обычно ставят the: the second floor, the only way. Но если время отсчитывают от
    сегодняшнего дня, артикля нет: next week, last year.
only-one:
  message: Говорят «{{ phrase }}», потому что всем ясно, о чём именно речь.
  why: >-
    The ставят перед тем, что вокруг нас только одно: the moon, the sky, the government.
name-with-the:
  message: >-
    Это название употребляется с the: «{{ phrase }}».
  why: >-
    Обычно у названий нет артикля. Но the нужен рекам, морям, многим зданиям и организациям, странам во множественном
    числе или со словом United: the Nile, the Louvre, the Netherlands.
instrument:
  message: >-
    Перед музыкальным инструментом, на котором играют, обычно ставят the: «{{ phrase }}».
  why: >-
    Говорят play the flute. А спорт и игры идут без артикля: play tennis, play chess.
group-of-people:
  message: >-
    Если прилагательное называет группу людей, нужен the: «{{ phrase }}».
  why: >-
    The young значит «молодые». Окончания -s нет, но глагол стоит во множественном числе: The young are online all day.
part-of-group:
  message: >-
    «{{ word }} of» выделяет часть конкретной группы, поэтому нужен the: «{{ word }} of {{ phrase }}».
  why: О конкретных книгах говорят some of the books, о книгах вообще — some books. Сказать «some of books» нельзя.
defined-by-phrase:
  message: >-
    «{{ tail }}» уточняет слово «{{ noun }}», поэтому нужен the: «{{ phrase }}».
  why: >-
    Если после существительного сказано, какой именно это предмет, ставят the: the end of the road, the cake that you
    made.
mentioned-before:
  message: >-
    Вы уже упоминали «{{ noun }}», поэтому теперь нужен the: «{{ phrase }}».
  why: >-
    В первый раз ставят a, дальше — the: I saw a fox. The fox ran away.
everyday-place:
  message: >-
    С привычными местами и транспортом обычно ставят the: «{{ phrase }}».
  why: >-
    Говорят go to the bank и take the bus, даже если неважно, какой именно банк или автобус. Исключения: go to school,
    go to work, by bus.
known-thing:
  message: >-
    {% if countable %}«{{ noun }}» — исчисляемое существительное в единственном числе, ему нужен артикль. Для
    конкретного предмета это the{% else %}Здесь «{{ noun }}» — нечто конкретное и понятное читателю, поэтому нужен
    the{% endif %}: «{{ phrase }}».
  why: >-
    The значит «вы понимаете, о чём я». Часто это ясно из ситуации: Close the window. The food was good (за тем обедом).
general-plural:
  message: >-
    «{{ noun }}» стоит во множественном числе. Если речь не о конкретных, а о каких-то или обо всех вообще, the не
    нужен.
  why: >-
    Сравните: Cats sleep a lot (кошки вообще) и The cats are asleep (те, которых мы знаем).
general-uncountable:
  message: Здесь «{{ noun }}» — неисчисляемое существительное. В общем смысле оно идёт без the.
  why: >-
    Сравните: Water is cheap (вода вообще) и The water in this lake is cold (конкретная вода).
a-with-plural:
  message: Артикль «{{ wrong | lower }}» значит «один», поэтому с множественным числом «{{ noun }}» его не ставят.
  why: Один предмет — a shoe, несколько — shoes или some shoes. О брюках и очках говорят a pair of.
a-with-uncountable:
  message: >-
    {% if not always %}Здесь {% endif %}«{{ noun }}» — неисчисляемое существительное, поэтому артикль
    «{{ wrong | lower }}» не нужен.
  why: >-
    Неисчисляемые идут без артикля или с some: good weather, some bread. Об одном куске скажите a piece of bread.
adjective-alone:
  message: «{{ word }}» — прилагательное без существительного, поэтому артикль «{{ wrong | lower }}» не нужен.
  why: >-
    Артикль относится к существительному. Сравните: He is kind и He is a kind man.
two-determiners:
  message: «{{ other }}» уже заменяет артикль, поэтому уберите «{{ wrong | lower }}».
  why: >-
    Перед существительным ставят только одно из слов a, the, my, this, some: либо my bag, либо the bag.
name:
  message: «{{ phrase }}» — имя собственное, и артикль здесь не нужен.
  why: >-
    Имена, города, большинство стран, дни и месяцы идут без артикля: Anna, Kyoto, Brazil. Исключений немного: the UK,
    the Alps.
meal-sport-subject:
  message: >-
    Названия {{ {"meal": "приёмов пищи", "sport": "игр и видов спорта", "subject": "языков и учебных предметов"}[topic]
    }} обычно идут без артикля: «{{ noun }}».
  why: >-
    Говорят have lunch, play golf, study physics. Но с прилагательным у приёма пищи артикль появляется: a quick lunch.
institution:
  message: Если вы говорите не о самом месте, а о том, чем там занимаются, «{{ noun }}» идёт без артикля.
  why: Ученик ходит to school — учиться. Посетитель идёт to the school — в здание. Так же ведут себя prison и church.
by-transport:
  message: >-
    После by вид транспорта или связи идёт без артикля: «by {{ noun }}».
  why: >-
    Говорят by train, by email. С другими предлогами артикль нужен: on the train, in a taxi.
numbered:
  message: >-
    Если после существительного стоит номер, артикль не нужен: «{{ phrase }}».
  why: >-
    Говорят page 5, platform 2. А с порядковым числительным нужен the: the fifth page.
last-next:
  message: >-
    Если время отсчитывают от настоящего момента, артикль не нужен: «{{ phrase }}».
  why: Next week — неделя после нынешней. The next week — неделя после какого-то другого момента, например в рассказе.
most:
  message: >-
    В значении «большинство» most идёт без the: «{{ phrase }}».
  why: >-
    Сравните: most children («большинство детей») и the most expensive («самый дорогой»).
set-phrase:
  message: >-
    «{{ phrase }}» — устойчивое выражение, в нём {% if right %}нужно «{{ right | lower }}»{% else %}нет
    «{{ wrong | lower }}»{% endif %}.
  why: >-
    В некоторых выражениях артикль закреплён, учите их целиком: in the evening, но at night; in a hurry.
usual:
  message: >-
    {% if right %}Здесь принято ставить «{{ right | lower }}»{% else %}Здесь обходятся без
    «{{ wrong | lower }}»{% endif %}{% if phrase %}: «{{ phrase }}»{% endif %}.
  why: >-
    Не могу точно сказать, какое правило здесь действует. Так пишут носители языка, поэтому запомните выражение целиком.
