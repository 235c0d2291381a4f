# Model-written.
adverb:
  message: >-
    {% if word %}К слову «{{ word }}»{% else %}Здесь{% endif %} нужно наречие «{{ right }}», а не «{{ wrong }}».
  why: >-
    Прилагательное отвечает на вопрос «какой?», наречие — «как?»: a slow car, drive slowly. Обычно наречия оканчиваются
    на -ly, но не well, fast и hard.
adjective:
  message: >-
    {% if noun %}К существительному «{{ noun }}»{% elif verb %}После «{{ verb }}» вы описываете подлежащее,
    поэтому{% else %}Здесь{% endif %} нужно прилагательное «{{ right }}», а не «{{ wrong }}».
  why: >-
    Прилагательное ставят перед существительным или после be, feel и look: a dangerous road, You look happy.
noun:
  message: >-
    {% if word %}После «{{ word }}»{% else %}Здесь{% endif %} нужно существительное «{{ right }}», а не «{{ wrong }}».
  why: >-
    Существительное отвечает на вопрос «кто?» или «что?». Частые суффиксы — -ness, -tion, -ment: kind → kindness.
verb:
  message: >-
    {% if word %}После «{{ word }}»{% else %}Здесь{% endif %} нужен глагол «{{ right }}», а не «{{ wrong }}».
  why: >-
    Однокоренные глагол и существительное часто различаются: choose — a choice, decide — a decision.
ed-or-ing:
  message: >-
    {% if meaning == "feeling" %}«{{ right }}» — о том, кто испытывает чувство, а «{{ wrong }}» — о том, что его
    вызывает.{% else %}«{{ right }}» — о том, что вызывает чувство, а «{{ wrong }}» — о том, кто его
    испытывает.{% endif %}
  why: >-
    Сравните: tired — «уставший», tiring — «утомительный». The trip was tiring, so I was tired.
ed-adjective:
  message: >-
    В роли прилагательного это слово оканчивается на -ed: «{{ right }}».
  why: >-
    Многие прилагательные образованы от глагола с помощью -ed: a closed door, I am worried. Окончание плохо слышно, но
    писать его нужно.
possessive:
  message: >-
    Чтобы ответить на вопрос «чей?»{% if owned %} при слове «{{ owned }}»{% endif %}, нужен притяжательный падеж:
    «{{ right }}».
  why: >-
    К владельцу добавляют 's: Ana's desk, today's news. Во множественном числе на -s — только апостроф: the boys' room.
needless-possessive:
  message: >-
    Здесь обходятся без 's: «{{ phrase }}».
  why: >-
    Окончание 's отвечает на вопрос «чей?»: the teacher's desk. Если вопрос «какой?», его нет: a kitchen table.
short-adjective:
  message: >-
    «{{ base }}» — короткое слово, поэтому нужен суффикс -{{ ending }}, а не «{{ word }}»: «{{ right }}».
  why: >-
    Односложные слова и большинство слов на -y получают -er и -est: cheaper, the easiest. Длинным нужны more и most:
    more careful.
long-adjective:
  message: >-
    С «{{ base }}» нужно «{{ word }}», а не суффикс: «{{ right }}».
  why: >-
    Длинным словам нужны more и most: more modern, the most famous. Коротким — -er и -est: colder.
irregular-comparative:
  message: У «{{ base }}» особые степени сравнения. Здесь нужно «{{ right }}».
  why: >-
    Запомните три исключения: good — better — best, bad — worse — worst, far — further — furthest.
double-comparative:
  message: «{{ word }}» — уже степень сравнения, поэтому «{{ wrong | lower }}» не нужно.
  why: >-
    Нужен либо суффикс, либо more: faster, more slowly. «Намного быстрее» — much faster.
comparative:
  message: >-
    {% if than %}С than{% else %}Чтобы сравнить одно с другим,{% endif %} нужна сравнительная степень: «{{ phrase }}».
  why: >-
    Два предмета сравнивают с помощью -er или more: Trains are safer than cars. Для значения «самый» нужны -est или
    most.
superlative:
  message: >-
    В значении «самый» нужна превосходная степень: «{{ phrase }}».
  why: >-
    Один предмет из всех выделяют с помощью -est или most: the oldest in the class. Для сравнения двух нужны -er или
    more.
ordinal:
  message: Здесь нужно порядковое числительное «{{ right }}». «{{ wrong }}» отвечает на вопрос «сколько?».
  why: >-
    Сравните: two floors («два этажа») и the second floor («второй этаж»).
