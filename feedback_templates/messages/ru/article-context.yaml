# Model-written.
mentioned:
  message: Вы уже упоминали «{{ earlier }}», и понятно, о чём речь. Поэтому нужно «{{ corrected }}».
  why: >-
    Новое вводят с артиклем a, а дальше говорят the: I bought a cake. The cake was delicious.{% if wrong %}
    «{{ wrong | capitalize }} {{ phrase }}» звучит так, будто речь уже о чём-то другом.{% endif %}
renamed:
  message: >-
    Словом «{{ noun }}» вы называете то, что уже упоминали: «{{ earlier }}». Понятно, о чём речь, поэтому нужно
    «{{ corrected }}».
  why: >-
    The ставят перед тем, что читателю уже известно, даже если вы назвали это другим словом: I saw a horse. The animal
    looked tired.
implied:
  message: >-
    Нужно «{{ corrected }}»: здесь «{{ noun }}» относится к тому, что вы уже упоминали, — «{{ earlier }}».
  why: >-
    Когда вы что-то называете, читатель представляет и всё, что с этим связано. Это уже не новое, поэтому нужен the: We
    found a house. The kitchen was tiny.
only-one:
  message: Здесь «{{ noun }}» — нечто единственное в своём роде, поэтому нужно «{{ corrected }}».
  why: >-
    Если предмет один, всем ясно, о каком речь. The нужен даже при первом упоминании: the sun, the sky, the world, the
    internet.
superlative:
  message: >-
    «{{ word | capitalize }}» указывает на превосходную степень, поэтому нужен the: «{{ corrected }}».
  why: >-
    Превосходная степень (best, tallest, most famous) выделяет один предмет из всех, поэтому с ней ставят the: the best
    day, the tallest building.
singled-out:
  message: >-
    «{{ word | capitalize }}» точно указывает, о чём речь, поэтому нужен the: «{{ corrected }}».
  why: >-
    First, second, only, same, main и whole обычно не оставляют выбора, поэтому с ними ставят the: the first time, the
    same school, the only way.
specified:
  message: Слова «{{ words }}» уточняют, что именно вы называете словом «{{ noun }}». Поэтому нужно «{{ corrected }}».
  why: >-
    The нужен и при первом упоминании, если дальше сказано, какой именно предмет: the name of my school, the book that
    you lent me.
name-with-the:
  message: >-
    Это название употребляется с the: «{{ corrected }}».
  why: >-
    Обычно у названий нет артикля. Но the нужен рекам, морям, названиям во множественном числе и многим названиям с
    нарицательным словом: the Nile, the Alps, the United Kingdom. Запоминайте их вместе с the.
there-is:
  message: Оборот there is / there was вводит что-то новое, поэтому нужно «{{ corrected }}».
  why: >-
    С there is мы сообщаем о том, чего собеседник ещё не знает. Перед одним новым предметом ставят a или an: There is a
    park near my house.
one-of-a-kind:
  message: Вы говорите, кто это или что это, и это один из многих. Поэтому нужно «{{ corrected }}».
  why: >-
    A или an ставят, когда называют профессию или относят кого-то или что-то к какому-то типу: She is a nurse. It was a
    good film.
first-mention:
  message: Вы упоминаете «{{ noun }}» впервые, поэтому нужно «{{ corrected }}».
  why: >-
    The значит «тот самый, вы знаете какой». Если читатель ещё не знает, нужен a или an: I have a sister. We stayed in a
    small hotel.
countable:
  message: >-
    «{{ noun }}» — исчисляемое существительное, и в единственном числе ему нужен артикль: «{{ corrected }}».
  why: >-
    Исчисляемое существительное в единственном числе редко стоит одно. Если предмет новый или любой, ставьте a или an.
    Если читатель знает, какой именно, — the.
plural:
  message: >-
    «{{ wrong | capitalize }}» значит «один», а «{{ noun }}» стоит во множественном числе. Нужно «{{ corrected }}».
  why: >-
    A и an бывают только с единственным числом. Во множественном артикля нет или ставится some: a book, books, some
    books.
general:
  message: Здесь «{{ phrase }}» употреблено в общем смысле, поэтому the не нужен.
  why: >-
    The указывает на что-то конкретное. Когда говорят вообще, множественное число и неисчисляемые идут без артикля: I
    like dogs. Music helps me relax.
name:
  message: «{{ phrase }}» — имя собственное, и оно употребляется без «{{ wrong }}».
  why: >-
    Имена, названия городов, большинства стран, языков, дней и месяцев идут без артикля: Maria, Tokyo, Brazil, English,
    Monday.
fixed-phrase:
  message: >-
    «{{ before | capitalize }} {{ corrected }}» — устойчивое выражение. В нём {% if right %}нужен артикль
    «{{ right }}»{% else %}нет артикля{% endif %}.
  why: >-
    В некоторых выражениях артикль закреплён традицией: in the morning, at night, by bus, take a shower. Запомните
    «{{ before }} {{ corrected }}» целиком.
uncountable:
  message: >-
    В этом значении «{{ noun }}» — неисчисляемое существительное, поэтому «{{ wrong }}» с ним не ставят. Нужно
    «{{ corrected }}».
  why: >-
    У неисчисляемых нет ни артикля a, ни окончания -s, даже если по-русски их можно посчитать. Они идут сами по себе, с
    some или с a lot of: some advice, a lot of information.
uncountable-plural:
  message: >-
    В этом значении «{{ noun }}» — неисчисляемое существительное, и множественного числа у него нет. Нужно
    «{{ right }}».
  why: >-
    У неисчисляемых нет окончания -s, даже если по-русски их можно посчитать. О большом количестве скажите «a lot of
    {{ noun }}».
uncountable-agreement:
  message: «{{ noun }}» — неисчисляемое существительное, поэтому с ним нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    У неисчисляемых нет множественного числа, и связанные с ними слова в нём тоже не стоят: this information is useful,
    too much homework, a little advice.
