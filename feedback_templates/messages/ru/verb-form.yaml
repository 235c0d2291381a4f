# Model-written.
irregular:
  message: >-
    «{{ verb }}» — неправильный глагол, -ed к нему не добавляют. Его
    {{ "третья форма" if form == "participle" else "форма прошедшего времени" }} — «{{ right }}».
  why: >-
    У многих частых глаголов особые формы. Учите сразу все три: see — saw — seen, take — took — taken, put — put — put.
after-modal:
  message: >-
    После «{{ helper }}» нужна начальная форма глагола{% if right %}: «{{ right }}», а не «{{ wrong }}»{% else %}, без
    to{% endif %}.
  why: >-
    После can, will, should, must и других модальных глаголов нет ни окончания, ни to: She can swim. We must go.
    Исключения — have to и ought to.
after-do:
  message: >-
    {% if time == "past" %}«{{ helper }}» уже показывает прошедшее время, поэтому дальше{% else %}После
    «{{ helper }}»{% endif %} нужна начальная форма глагола: «{{ right }}».
  why: >-
    Меняется только do, а смысловой глагол остаётся как есть: Does he work? She doesn't know. Did you see it?
after-to:
  message: >-
    После частицы to нужна начальная форма глагола: «to {{ right }}».
  why: >-
    У инфинитива нет окончаний, даже в рассказе о прошлом: She wanted to leave. Форма на -ing бывает, только если to —
    предлог: I look forward to seeing you.
perfect-participle:
  message: После «{{ helper }}» нужна третья форма глагола. У «{{ verb }}» это «{{ right }}».
  why: >-
    Времена Perfect — это have и третья форма: has finished, have seen, had gone. У неправильных глаголов она часто
    отличается от второй: I saw, но I have seen.
passive-participle:
  message: >-
    В страдательном залоге после «{{ helper }}» нужна третья форма глагола: «{{ right }}».
  why: >-
    Страдательный залог — это be и третья форма: Rice is grown here. The road was closed. It can be fixed.
progressive-ing:
  message: >-
    Для действия в процессе после «{{ helper }}» нужна форма на -ing: «{{ right }}».
  why: >-
    Времена Continuous состоят из двух частей, be и -ing: I am working. They were waiting. It has been snowing.
progressive-be:
  message: >-
    «{{ verb }}» само по себе не может быть сказуемым. Нужна форма глагола be: «{{ phrase }}».
  why: >-
    В Continuous две части, и время показывает именно be: She is running. She was running.
missing-have:
  message: «{{ participle }}» — третья форма глагола, поэтому перед ней нужно «{{ right }}».
  why: Формы been, seen, done сами сказуемым не бывают. Скажите I have done it или, в Past Simple, I did it.
perfect-with-have:
  message: >-
    Perfect образуется с have, а не с be: «{{ phrase }}».
  why: >-
    В Perfect have нужен с любым глаголом: She has left. We have lived here for years.
passive:
  message: >-
    Подлежащее{% if subject %} «{{ subject }}»{% endif %} не само выполняет действие, поэтому нужен страдательный залог
    (be и третья форма): «{{ phrase }}».
  why: >-
    Сравните: The cat chased a dog (гналась кошка) и The cat was chased (гнались за кошкой). В страдательном залоге be
    обязателен.
active:
  message: Действие не направлено на «{{ subject }}», поэтому страдательный залог с be не нужен. Пишите «{{ phrase }}».
  why: >-
    Be с третьей формой значит, что действие совершают над подлежащим. Сравните: I was called («мне позвонили») и I
    called («я позвонил»).
never-passive:
  message: >-
    У «{{ verb }}» нет страдательного залога, поэтому be не нужен: «{{ phrase }}».
  why: >-
    Он бывает только у глаголов с дополнением. У happen, die и arrive его нет: It happened at night.
needless-be:
  message: «{{ phrase }}» — уже глагол, поэтому «{{ helper }}» перед ним не нужно.
  why: >-
    Be ставят перед прилагательным или формой на -ing (I am happy, I am working), но не перед обычным глаголом: I work.
    It depends.
be-born:
  message: >-
    С born всегда нужна форма глагола be: «{{ phrase }}».
  why: Рождение — событие прошлого, поэтому говорят I was born in May и Where were you born?
after-preposition:
  message: >-
    После предлога «{{ preposition }}» нужна форма на -ing: «{{ right }}».
  why: >-
    После предлога идёт существительное или герундий: good at drawing, before leaving.
preposition-and-ing:
  message: >-
    Здесь нужен не инфинитив, а предлог «{{ preposition }}» и форма на -ing: «{{ phrase }}».
  why: >-
    Некоторые слова требуют предлога, а значит, и герундия: keep someone from leaving, the idea of moving.
to-as-preposition:
  message: >-
    В «{{ phrase }}» to — предлог, поэтому нужна форма на -ing: «{{ right }}».
  why: >-
    Если после to можно поставить существительное, глаголу там нужно -ing: I am used to the noise → I am used to working
    at night.
ing-after-verb:
  message: >-
    После «{{ head }}» нужна форма на -ing: «{{ right }}».
  why: >-
    После некоторых слов бывает только герундий, а не инфинитив: finish eating, avoid driving, keep trying, worth
    seeing. Учите их сразу с примером.
ing-or-to:
  message: После «{{ head }}» глаголу «{{ verb }}» нужно либо -ing, либо to.
  why: >-
    После like, love, hate, start и begin возможно и то и другое: I love cooking или I love to cook. Без -ing и без to
    нельзя.
ing-or-to-meaning:
  message: >-
    {% if head == "stop" %}В значении «перестать» после stop{% else %}Если речь о том, что уже было, после
    «{{ head }}»{% endif %} нужна форма на -ing: «{{ right }}». С to смысл другой.
  why: >-
    I stopped eating — «я перестал есть», I stopped to eat — «я остановился поесть». Remember to call — «не забудь
    позвонить», I remember calling — «помню, что звонил».
go-ing:
  message: >-
    О спорте и отдыхе говорят go с формой на -ing: «go {{ right }}».
  why: Говорят go fishing, go camping, go dancing, без to.
spend-time-ing:
  message: >-
    После «{{ head }}» и указания времени нужна форма на -ing: «{{ right }}».
  why: >-
    Образец: spend an hour reading, waste the day waiting, без to.
ing-as-subject:
  message: >-
    В роли подлежащего глаголу нужна форма на -ing: «{{ right }}».
  why: >-
    Герундий называет занятие, как существительное: Running is healthy. Learning takes time.
ing-as-noun:
  message: >-
    Чтобы назвать занятие, нужна форма на -ing: «{{ right }}».
  why: >-
    Герундий работает как существительное: My job is teaching. The best part was swimming.
ing-clause:
  message: >-
    {% if word %}После «{{ word }}» без подлежащего{% else %}Это добавочное действие без своего подлежащего,
    поэтому{% endif %} нужна форма на -ing: «{{ right }}».
  why: >-
    Говорят while I was waiting или просто while waiting. Такая форма похожа на деепричастие: She left, smiling — «Она
    ушла, улыбаясь».
see-someone-doing:
  message: >-
    Если действие застали в процессе, после «{{ head }}» и дополнения нужна форма на -ing: «{{ right }}».
  why: >-
    Сравните: I saw her crossing the road («как она переходила») и I saw her cross the road («как она перешла»).
ing-form:
  message: >-
    Здесь принято употреблять форму на -ing: «{{ right }}».
  why: >-
    Форма на -ing называет занятие или действие в процессе. Не могу точно сказать, какое правило здесь действует,
    поэтому запомните выражение.
describing-participle:
  message: >-
    Это определение к «{{ noun }}». {% if voice == "active" %}Для того, кто действует сам, нужно причастие на
    -ing{% else %}Для того, над кем или чем совершают действие, нужна третья форма{% endif %}: «{{ right }}».
  why: >-
    Сравните: a man painting a wall («красящий») и a wall painted blue («покрашенная»).
past-participle:
  message: >-
    Здесь нужна третья форма глагола «{{ verb }}»: «{{ right }}».
  why: >-
    Третья форма часто значит, что действие совершают над предметом: I had my hair cut. Keep it locked.
past-not-participle:
  message: «{{ wrong }}» — третья форма, ей нужен have или be. Форма прошедшего времени — «{{ right }}».
  why: Вторая форма стоит сама по себе (I drank, I began), а третья — после have (I have drunk, I have begun).
main-verb:
  message: >-
    «{{ wrong }}» само по себе не может быть сказуемым. Нужна форма, которая показывает время: «{{ right }}».
  why: >-
    В предложении нужен глагол в личной форме: She works, She worked или She is working, но не «She working».
command:
  message: >-
    В просьбе или приказе нужна начальная форма глагола: «{{ right }}».
  why: >-
    В повелительном наклонении нет ни окончания, ни to: Please sit down. Call me.
parallel:
  message: >-
    «{{ link }}» связывает этот глагол с «{{ first }}», поэтому форма нужна та же: «{{ right }}».
  why: >-
    Однородные глаголы стоят в одной форме: I want to sing and dance. I like singing and dancing.
to-after-verb:
  message: >-
    После «{{ head }}» нужен инфинитив с to: «{{ phrase }}».
  why: >-
    Многие глаголы присоединяют следующий через to: decide to leave, hope to win, ask someone to help. После can, must,
    make и let to не ставят.
to-after-adjective:
  message: >-
    После «{{ head }}» нужен инфинитив с to: «{{ phrase }}».
  why: >-
    За прилагательным часто идёт инфинитив с to: glad to help, easy to use, old enough to drive.
to-after-noun:
  message: >-
    После «{{ head }}» нужен инфинитив с to: «{{ phrase }}».
  why: >-
    Инфинитив с to поясняет существительное: time to go, a chance to speak, something to drink.
to-after-question-word:
  message: >-
    После «{{ head }}» без подлежащего нужен инфинитив с to: «{{ head }} {{ phrase }}».
  why: >-
    Говорят I know what to do, Tell me where to go. Если есть подлежащее, to не нужно: what I should do.
purpose:
  message: >-
    Цель действия выражают инфинитивом с to: «{{ phrase }}».
  why: >-
    Перед глаголом ставят to, перед существительным — for: I went out to buy milk. I went out for milk.
infinitive:
  message: >-
    Здесь принято употреблять инфинитив с to: «{{ phrase }}».
  why: >-
    Если глагол не сказуемое, ему обычно нужно to или -ing. Не могу точно сказать, какое правило здесь действует,
    поэтому запомните выражение.
make-let:
  message: После «{{ head }}» и дополнения нужна начальная форма глагола, без to и без окончания.
  why: >-
    Говорят It made me laugh, Let him try, I saw her leave. В страдательном залоге to появляется: I was made to wait.
two-modals:
  message: После «{{ helper }}» нельзя ставить модальный глагол вроде can или must. Замените его на «{{ right }}».
  why: >-
    После другого вспомогательного глагола can заменяют на be able to, а must — на have to: You will have to wait.
do-with-modal:
  message: >-
    «{{ helper }}» образует вопрос и отрицание без do: «{{ phrase }}».
  why: >-
    Поставьте этот глагол перед подлежащим или добавьте not: Should I go? You must not run.
modal-meaning:
  message: >-
    {% set meanings = {"can": "возможность или умение", "could": "возможность в прошлом или предположение", "will":
    "будущее", "would": "нечто воображаемое или вежливость", "should": "совет или ожидание", "must": "необходимость",
    "may": "возможность или разрешение", "might": "предположение", "shall": "предложение что-то сделать"} %}Здесь нужен
    глагол «{{ helper }}», который выражает {{ meanings[helper] }}: «{{ phrase }}».
  why: >-
    У каждого модального глагола свой смысл: I can go («могу»), I should go («мне следует»), I might go («может быть,
    пойду»), I would go («пошёл бы»).
usual:
  message: >-
    Здесь принято употреблять такую форму глагола: «{{ phrase }}».
  why: Правила здесь я назвать не могу. Так пишут носители языка, поэтому запомните выражение целиком.
