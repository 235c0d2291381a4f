# Model-written.
subject-form:
  message: Здесь местоимение — подлежащее, поэтому нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    Перед сказуемым ставят I, he, she, we, they. С союзом and тоже: Tom and I went out.
object-form:
  message: >-
    {% if word %}После «{{ word }}» местоимение — дополнение{% else %}Здесь местоимение — не подлежащее{% endif %},
    поэтому нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    После глагола или предлога нужен объектный падеж: me, him, her, us, them. Например: call me, with them.
possessive:
  message: На вопрос «чей?»{% if noun %} перед «{{ noun }}»{% endif %} отвечает «{{ right }}», а не «{{ wrong }}».
  why: >-
    Перед существительным ставят притяжательные местоимения my, your, his, her, its, our, their: our house, their names.
mine-yours:
  message: Если дальше нет существительного, нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    После my нужно существительное, а mine стоит само по себе: This is my pen. This pen is mine. Так же: a friend of
    ours.
say-whose:
  message: >-
    По-английски перед «{{ noun }}» нужно указать, чьё это: «{{ phrase }}».
  why: >-
    С родными, частями тела и личными вещами ставят my, her и подобные слова: I hurt my knee. She lost her keys.
reflexive:
  message: Речь о том же самом лице или предмете, поэтому нужно возвратное местоимение «{{ right }}».
  why: >-
    Сравните: He hurt him (другого) и He hurt himself (себя). By myself значит «сам, один».
needless-reflexive:
  message: В этом значении после «{{ verb }}» не нужно «{{ wrong }}».
  why: >-
    Многие английские глаголы обходятся без возвратного местоимения: I feel fine. We relaxed.
he-she:
  message: >-
    {{ "О женщине или девочке" if person == "female" else "О мужчине или мальчике" }} говорят «{{ right }}», а не
    «{{ wrong }}».
  why: >-
    His и her зависят от владельца, а не от предмета: Ana and her father, Tom and his mother.
it-they:
  message: >-
    Речь {{ "о нескольких" if number == "plural" else "об одном предмете или о чём-то неисчисляемом" }}, поэтому нужно
    «{{ right }}», а не «{{ wrong }}».
  why: >-
    Местоимение стоит в том же числе, что и слово, которое оно заменяет: I found my key and lost it. I found my keys and
    lost them.
who-which:
  message: >-
    «{{ noun }}» обозначает {{ "человека или людей" if refers == "person" else "не человека" }}, поэтому нужно
    «{{ right }}».
  why: >-
    Who — для людей, which — для предметов: the girl who won, the bus which stops here. That часто подходит в обоих
    случаях.
what-after-noun:
  message: Придаточное после «{{ noun }}» вводят словом «{{ right }}», а не what.
  why: >-
    What значит «то, что», поэтому после существительного не ставится. Говорят the song that I like или просто what I
    like.
what-clause:
  message: В значении «то, что» нужно what.
  why: >-
    That и which идут после существительного. Если его нет, нужно what: Show me what you made.
which-after-comma:
  message: После запятой дополнительные сведения вводят словом «{{ right }}», а не «{{ wrong }}».
  why: >-
    That уточняет, какой именно: the car that I sold. Для попутных сведений нужны запятая и which или who: my car, which
    is old.
whose:
  message: В значении «чей, у которого» нужно whose.
  why: >-
    Whose заменяет his, her или their: a boy whose dog barks. Оно же задаёт вопрос: Whose bag is this?
where:
  message: Чтобы сказать, что происходит в этом месте («{{ noun }}»), нужно where.
  why: >-
    Where значит «где, в котором»: the town where I grew up. В остальных случаях нужно that: the town that I visited.
missing-relative:
  message: >-
    Придаточному после «{{ noun }}» нужно подлежащее. Им служит «{{ right }}»: оно и связывает две части.
  why: >-
    Перед глаголом who, which или that обязательны: the man who called. Перед новым подлежащим их можно опустить: the
    man I called.
others:
  message: «Другие» без существительного — это others.
  why: >-
    С существительным говорят other people, без него — others: Some like it, and others don't.
one:
  message: После «{{ adjective }}» нужно существительное. Чтобы его не повторять, поставьте «{{ right }}».
  why: >-
    One заменяет единственное число, ones — множественное: the big one, the cheap ones.
usual:
  message: >-
    {% if right %}Здесь принято говорить «{{ right }}»{% if wrong %}, а не «{{ wrong }}»{% endif %}{% else %}Слово
    «{{ wrong }}» здесь не нужно{% endif %}{% if phrase %}: «{{ phrase }}»{% endif %}.
  why: >-
    Слова вроде it и this на кого-то или что-то указывают. Проверьте, о ком или о чём речь: правила точнее я здесь
    назвать не могу.
each-other:
  message: «Друг друга» — это each other, а не «{{ wrong }}».
  why: >-
    Сравните: They looked at each other (друг на друга) и They looked at themselves (на себя в зеркале).
