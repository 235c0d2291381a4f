# Model-written.
irregular-plural:
  message: >-
    У «{{ noun }}» особая форма множественного числа: «{{ right }}», а не «{{ wrong }}».
  why: >-
    Исключения нужно запомнить: man — men, foot — feet, knife — knives, sheep — sheep. К этим формам уже ничего не
    добавляют.
after-number:
  message: >-
    После числительного «{{ word }}» нужно множественное число: «{{ right }}».
  why: >-
    Окончание нужно, даже если число уже названо: three cats. Но перед другим существительным его нет: a three-day trip.
after-many:
  message: >-
    «{{ word }}» говорит о нескольких, поэтому нужно множественное число: «{{ right }}».
  why: >-
    После many, several, both и these ставят множественное число: many ideas, several times, these shoes.
after-some:
  message: >-
    Здесь «{{ word | lower }}» говорит о нескольких, поэтому нужно множественное число: «{{ right }}».
  why: >-
    После some, all, most и other исчисляемые стоят во множественном числе: some eggs. Неисчисляемые не меняются: some
    milk.
one-of:
  message: >-
    «{{ word }} of» выделяет из группы, поэтому нужно множественное число: «{{ right }}».
  why: >-
    Как и по-русски: one of my cousins — «один из моих кузенов». Глагол после one of остаётся в единственном числе: One
    of them is here.
general-plural:
  message: >-
    {% if countable %}«{{ wrong }}» — исчисляемое существительное, и в единственном числе оно не стоит без артикля.
    {% endif %}Если речь о нескольких или обо всех вообще, нужно множественное число: «{{ right }}».
  why: >-
    О целом классе предметов говорят во множественном числе и без артикля: I like horses. Phones are expensive.
more-than-one:
  message: >-
    {% if verb %}Глагол «{{ verb }}» показывает, что речь о нескольких, поэтому{% else %}Если речь о
    нескольких,{% endif %} нужно множественное число: «{{ right }}».
  why: >-
    Множественное число обозначают всегда, даже если оно ясно по смыслу: Wash your hands. They sold their cars.
always-plural:
  message: В этом значении «{{ right }}» бывает только во множественном числе.
  why: >-
    У некоторых слов нет единственного числа: clothes, scissors, jeans. Чтобы посчитать, скажите a pair of jeans.
uncountable:
  message: >-
    {% if always %}В английском «{{ right }}» — неисчисляемое существительное, множественного числа у него
    нет.{% else %}В этом значении «{{ right }}» — неисчисляемое существительное, поэтому -s не нужно.{% endif %}
  why: >-
    Вещества и отвлечённые понятия не считают: furniture, luck, traffic. Чтобы указать количество, скажите some или a
    piece of.
after-one:
  message: >-
    «{{ word }}» относится к одному предмету, поэтому нужно единственное число: «{{ right }}».
  why: >-
    После a, one, another, this и that ставят единственное число: another day, this shoe.
each-every:
  message: >-
    «{{ word }}» значит «каждый», поэтому нужно единственное число: «{{ right }}».
  why: >-
    Говорят every house, each child. Но с числительным число множественное: every two weeks.
only-one:
  message: >-
    Если предмет один{% if not countable %} или его нельзя посчитать{% endif %}, нужно единственное число:
    «{{ right }}».
  why: >-
    Множественное число говорит читателю, что их двое или больше. Сравните: my sister и my sisters.
noun-before-noun:
  message: Здесь «{{ right }}» — определение к «{{ noun }}», поэтому остаётся в единственном числе.
  why: >-
    Существительное перед другим существительным обычно идёт без -s: a shoe shop, a ten-year plan. Есть исключения,
    например sports car.
adjective:
  message: Здесь «{{ right }}» — прилагательное, а к прилагательным не добавляют -s.
  why: >-
    По числам меняется только существительное: one red car, two red cars, other people.
number-word:
  message: В составе числа «{{ right }}» пишется без -s.
  why: >-
    Говорят three hundred people, ten percent. Окончание -s нужно для примерного количества с of: hundreds of people.
hundreds-of:
  message: >-
    Для большого примерного количества нужно множественное число: «{{ right }} of».
  why: >-
    Говорят millions of stars. При точном числе нет ни -s, ни of: two million stars.
this-these:
  message: >-
    {% if noun %}«{{ noun }}» стоит {{ "во множественном" if number == "plural" else "в единственном" }} числе,
    поэтому{% else %}Для {{ "нескольких предметов" if number == "plural" else "одного предмета" }}{% endif %} нужно
    «{{ right | lower }}».
  why: >-
    This и that — «этот» и «тот», these и those — «эти» и «те»: this key, these keys.
much-many:
  message: >-
    {% if number == "plural" %}«{{ noun }}» — исчисляемое{% else %}Здесь «{{ noun }}» — неисчисляемое{% endif %}
    существительное, поэтому нужно «{{ right | lower }}», а не «{{ wrong | lower }}».
  why: >-
    Many, few и fewer идут с множественным числом: many coins. Much, little и less — с неисчисляемыми: much money. A lot
    of подходит и к тем, и к другим.
other-another:
  message: >-
    {% if number == "singular" %}Перед «{{ noun }}» в значении «ещё один, другой» нужно another.{% else %}Another значит
    «ещё один». С множественным числом «{{ noun }}» нужно other.{% endif %}
  why: >-
    Another — это an + other, поэтому оно для единственного числа: another cup, но other cups.
all-every:
  message: >-
    «{{ noun }}» стоит {{ "во множественном" if number == "plural" else "в единственном" }} числе, поэтому нужно
    «{{ right | lower }}», а не «{{ wrong | lower }}».
  why: >-
    Every и each («каждый») идут с единственным числом, all («все») — с множественным: every room, all rooms.
set-phrase:
  message: «{{ phrase }}» — устойчивое выражение, в нём говорят «{{ right }}», а не «{{ wrong }}».
  why: >-
    В некоторых выражениях существительное не меняется, учите их целиком: on foot, in other words.
