# Model-written.
time:
  message: >-
    {{ {"day": "С днями и датами", "period": "С месяцами, годами, временами года и частями суток", "clock": "С временем
    по часам"}[unit] }} нужен предлог «{{ right | lower }}»: «{{ right | lower }} {{ object }}».
  why: Говорят at six, on Monday, in May. С частями суток — in (in the evening), но at night.
for-how-long:
  message: >-
    Чтобы сказать, как долго, нужен предлог for: «for {{ object }}».
  why: >-
    For называет длительность: for a week. Since — начало: since May. During отвечает на вопрос «когда?»: during lunch.
since:
  message: >-
    Начало того, что длится до сих пор, обозначают предлогом since: «since {{ object }}».
  why: >-
    Говорят I have worked here since June. Для длительности нужен for: for six months.
by-until:
  message: >-
    {% if right | lower == "by" %}Для крайнего срока нужен предлог by{% else %}Если действие длится до какого-то
    момента, нужен предлог until{% endif %}: «{{ right | lower }} {{ object }}».
  why: Finish by five — «закончить к пяти, не позже». Work until five — «работать всё время до пяти».
place:
  message: >-
    {% set settings = {"in": "о том, что внутри помещения или территории", "on": "о поверхности или общественном
    транспорте", "at": "о мероприятии или месте, где что-то происходит", "screen": "об экранах и интернете", "side": "о
    левой, правой или другой стороне", "contents": "о содержании картинки, фильма или текста"} %}Когда речь
    {{ settings[setting] }}, нужен предлог «{{ right | lower }}»: «{{ right | lower }} {{ object }}».
  why: In — для пространства (in a room, in Peru), on — для поверхности (on the wall), at — для точки (at the gate).
movement:
  message: >-
    Здесь «{{ head }}» обозначает движение, поэтому перед местом нужен предлог to: «to {{ object }}».
  why: >-
    To отвечает на вопрос «куда?»: drive to work, fly to Seoul. Перед home, here и abroad он не нужен.
by-transport:
  message: >-
    Чтобы сказать, на чём вы едете, нужен предлог by: «by {{ object }}».
  why: Говорят by train, by bike, без артикля. «Пешком» — on foot.
by-agent:
  message: >-
    После пассива «{{ head }}» того, кто выполняет действие, вводит предлог by: «by {{ object }}».
  why: >-
    Ana painted it → It was painted by Ana. Для инструмента нужен with: painted with a brush.
after-word:
  message: >-
    Здесь после «{{ head }}» нужен предлог «{{ right }}»{% if wrong %}, а не «{{ wrong }}»{% endif %}: «{{ phrase }}».
  why: >-
    У многих слов свой предлог, и он может не совпадать с русским: proud of, a reason for, belong to. Запомните
    «{{ head }} {{ right }}» целиком.
direct-object:
  message: >-
    Здесь дополнение идёт сразу после «{{ head }}», без «{{ wrong }}»: «{{ phrase }}».
  why: >-
    Некоторым глаголам не нужен предлог, даже если по-русски он есть: enter a room — «войти в комнату».
none-before-home:
  message: «{{ word }}» уже отвечает на вопрос «где?» или «куда?», поэтому «{{ wrong }}» здесь не нужно.
  why: Говорят go home, live abroad, come here. Но «быть дома» — be at home.
none-before-time:
  message: Если время названо со словом «{{ word }}», предлог «{{ wrong | lower }}» не нужен.
  why: >-
    Перед last, next, this и every предлог не ставят: on Friday, но next Friday.
two-words:
  message: «{{ phrase }}» — составной предлог, и «{{ right }}» в нём обязательно.
  why: >-
    Некоторые предлоги состоят из нескольких слов: instead of, according to, next to. Учите их целиком.
because-of:
  message: Перед подлежащим и сказуемым нужно because без of.
  why: >-
    Because of значит «из-за», а because — «потому что». Сравните: because of the snow и because it snowed.
look-like:
  message: Перед прилагательным «{{ head }}» употребляется без like.
  why: >-
    Like ставят перед существительным. Сравните: It looks new и It looks like a toy.
best-in:
  message: >-
    После превосходной степени перед местом или коллективом нужен предлог in: «in {{ object }}».
  why: >-
    Говорят the oldest in the class. Of ставят перед множественным числом или периодом: the oldest of the three, the
    best day of my life.
most-of:
  message: >-
    Прямо перед существительным «{{ word }}» идёт без of: «{{ phrase }}».
  why: О детях вообще говорят some children, о конкретной группе — some of the children или some of them.
set-phrase:
  message: «{{ phrase }}» — устойчивое выражение с предлогом «{{ right | lower }}».
  why: >-
    В некоторых выражениях предлог закреплён, учите их целиком: by chance, on time, in public.
needless:
  message: >-
    Здесь обходятся без «{{ wrong | lower }}»{% if phrase %}: «{{ phrase }}»{% endif %}.
  why: Русские и английские предлоги совпадают не всегда. Правила здесь я назвать не могу, поэтому запомните выражение.
usual:
  message: >-
    {% if object %}Перед «{{ object }}» здесь{% else %}Здесь{% endif %} принято ставить
    «{{ right | lower }}»{% if wrong %}, а не «{{ wrong | lower }}»{% endif %}: «{{ phrase }}».
  why: >-
    Одному русскому предлогу соответствует несколько английских. Правила здесь я назвать не могу, поэтому запомните
    выражение.
prefer-to:
  message: После prefer два предмета сравнивают с помощью to, а не than.
  why: Говорят I prefer tea to coffee или I like tea more than coffee.
