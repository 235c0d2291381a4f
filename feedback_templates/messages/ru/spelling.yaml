# Model-written.
word:
  message: >-
    {% set how = slip | default("") %}Правильно пишется «{{ right }}»{% if how == "swapped" %}: «{{ letters }}», а не
    «{{ written }}».{% elif how == "changed" %}: «{{ letters }}» вместо «{{ written }}».{% elif how == "missing" %}. Вы
    пропустили «{{ letters }}».{% elif how == "extra" %}. Уберите лишнее «{{ written }}».{% else %}, а не
    «{{ wrong }}».{% endif %}
  why: >-
    Английские слова часто пишутся не так, как слышатся. Посмотрите на «{{ right }}», закройте, напишите и проверьте.
ie-or-ei:
  message: В слове «{{ right }}» пишется {% if letters == "cei" %}«ei» после «c»{% else %}«{{ letters }}»{% endif %}.
  why: >-
    Долгий звук [i:] пишут как ie, но после c — как ei: piece, field, но ceiling. Остальные слова нужно запомнить:
    their, weird, foreign, friend.
double-letter:
  message: >-
    В слове «{{ right }}» {% if double %}удваивается «{{ double }}»{% endif %}{% if double and single %}, а
    {% endif %}{% if single %}«{{ single }}» в этом месте не удваивается{% endif %}.
  why: >-
    Двойные буквы на слух не различить, их запоминают зрительно. Частые ловушки: address, tomorrow, until.
double-before-ending:
  message: >-
    В «{{ base }}» перед -{{ ending }} последняя буква удваивается: «{{ right }}».
  why: >-
    После краткой ударной гласной конечная согласная удваивается: sit — sitting, hot — hotter, prefer — preferred. В
    безударном слоге обычно нет: open — opened.
y-to-i:
  message: >-
    В «{{ base }}» перед этим окончанием y меняется на i: «{{ right }}».
  why: >-
    После согласной y переходит в i: city — cities, try — tried. После гласной остаётся: play — played.
drop-e:
  message: >-
    В «{{ base }}» перед -ing конечная e выпадает: «{{ right }}».
  why: >-
    Немая e перед -ing исчезает: write — writing, come — coming. Двойная остаётся: see — seeing.
es-ending:
  message: >-
    К «{{ base }}» добавляют -es, а не просто -s: «{{ right }}».
  why: >-
    Окончание -es нужно после s, x, sh и ch: buses, boxes, washes. Иногда и после o: goes, tomatoes.
ly-ending:
  message: >-
    Сохраните «{{ base }}» целиком и добавьте -ly: «{{ right }}».
  why: >-
    Основа обычно не меняется: final — finally, safe — safely. Одно из исключений: true — truly.
ful-ending:
  message: >-
    В суффиксе -ful только одна l: «{{ right }}».
  why: >-
    В слове full две l, а в суффиксе одна: careful, helpful. С -ly их снова две: carefully.
silent-letter:
  message: >-
    В слове «{{ right }}» есть немая «{{ letters }}»: она пишется, но не читается.
  why: >-
    Во многих словах остались буквы, которые давно не произносят: k в knee, b в lamb.
l-or-r:
  message: В слове «{{ right }}» пишется «{{ letters }}», а не «{{ written }}».
  why: >-
    Звуки l и r различают слова: light — «свет», right — «правильный».
one-word:
  message: «{{ right }}» пишется слитно.
  why: >-
    Некоторые пары слов слились в одно: myself, something, without, weekend.
two-words:
  message: «{{ right }}» пишется раздельно.
  why: >-
    Некоторые выражения звучат как одно слово, но пишутся раздельно: a lot, in fact, of course, each other.
hyphen:
  message: «{{ right }}» пишется через дефис.
  why: >-
    Дефис соединяет слова, которые работают как одно: a part-time job, a ten-minute walk, twenty-five.
doubled-word:
  message: Вы написали «{{ wrong }}» дважды. Достаточно одного раза.
  why: Короткое слово легко набрать два раза. Чтобы это заметить, прочитайте предложение вслух.
