# Model-written.
missing:
  message: Пропущен предлог. Здесь между «{{ (head ~ ' ' ~ particle) | trim }}» и «{{ object }}» нужно «{{ right }}».
  why: >-
    К некоторым словам существительное присоединяется только через предлог, даже если по-русски хватает падежа.
    Запомните вместе: «{{ (head ~ ' ' ~ particle) | trim }} {{ right }}».
needless:
  message: >-
    Предлог «{{ wrong }}» здесь не нужен: «{{ object }}» идёт сразу после «{{ (head ~ ' ' ~ particle) | trim }}».
  why: >-
    Многие английские глаголы обходятся без предлога, даже если по-русски он есть. В этом значении
    «{{ (head ~ ' ' ~ particle) | trim }}» — один из них.
wrong:
  message: >-
    {% if form == "infinitive" %}После «{{ head }}» нужен не инфинитив, а «{{ right }}» и форма на -ing.{% else %}Между
    «{{ (head ~ ' ' ~ particle) | trim }}» и «{{ object }}» нужен предлог «{{ right }}», а не «{{ wrong }}».{% endif %}
  why: >-
    Одному русскому предлогу соответствует несколько английских, поэтому дословный перевод часто подводит. Выбор зависит
    от соседних слов: учите их вместе.
evidence: >-
  {% if native_pattern %}В нашем собрании английских текстов «{{ native_pattern }}» встречается {{ native_right }}
  {{ plural(native_right, one="раз", few="раза", many="раз", other="раза") }}, а {% if wrong %}с
  «{{ wrong }}»{% else %}без «{{ right }}»{% endif %} — {% if native_wrong == "0" %}ни разу{% else %}{{ native_wrong }}
  {{ plural(native_wrong, one="раз", few="раза", many="раз", other="раза") }}{% endif %}.{% endif %}
