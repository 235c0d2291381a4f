# Model-written.
again:
  this_week: 'Это встретилось снова: {{ title }}. На этой неделе уже {% if count == 2 %}дважды{% else %}{{ count }} {{ plural(count, one="раз", few="раза", many="раз", other="раза") }}{% endif %}.'
  back: 'В прошлый раз это было {{ short_date(day) }}: {{ title }}.'
  example: |
    Вот ещё пример:
    ✗ {{ wrong }}
    ✓ {{ right }}
  own: |
    Сравните с тем, что вы писали {{ short_date(day) }}:
    ✗ {{ before }}
    ✓ {{ after }}
followed: '★ Хорошо, вы учли исправление в новом предложении: {{ title }}.'
progress: '★ Есть прогресс! Раньше это давалось вам с трудом, а теперь всё верно: {{ title }}.'
dispute:
  which: Что из этого у вас было верно?
  error: Спасибо. «{{ words }}» убрано из истории и тренировок, больше я это не отмечу. Если вы в классе, учитель сможет это проверить.
  hint: Спасибо. Этой подсказки о «{{ words }}» больше не будет. Если вы в классе, учитель сможет это проверить.
  noted: Спасибо. Больше не буду это отмечать.
  already: Это уже учтено.
  overruled: Учитель проверил это и согласен с исправлением. Если что-то неясно, спросите его.
dictionary:
  offer: 'В словарь: «{{ word }}»'
  added: 'Добавлено в ваш словарь: {{ words | join('', '') }}. Написание слов из него я не исправляю.'
  removed: 'Удалено из вашего словаря: {{ words | join('', '') }}.'
  not_listed: Этого нет в вашем словаре. /dictionary покажет, что в нём есть.
  not_a_word: 'Ничего не изменено: «{{ word }}» — не слово длиной до {{ limit }} {{ plural(limit, one="буквы", few="букв", many="букв", other="букв") }}.'
  full: Словарь вмещает {{ figure(limit) }} {{ plural(limit, one="слово", few="слова", many="слов", other="слова") }}. /dictionary покажет, как убрать лишние.
  title: Ваш словарь ({{ figure(count) }})
  empty: |
    Ваш словарь пуст. Добавьте имена и особые слова, и я не буду исправлять их написание. Например:

    /dictionary onigiri
  footer: |
    Я не исправляю написание этих слов и слов из /mywords.
    Чтобы добавить слово: /dictionary onigiri
    Чтобы убрать, нажмите его или отправьте: /dictionary remove onigiri
hints:
  ask: Сможете исправить {% if count == 1 %}место{% else %}места{% endif %} в [скобках]? Пришлите новый вариант.
  again: '{% if mended %}Хорошо, вы исправили {{ mended }} из {{ total }}.{% else %}Пока нет.{% endif %} Попробуйте ещё раз.'
  solved: ✓ Да! Вы {% if total == 1 %}исправили это{% else %}всё исправили{% endif %} сами.
  answer: '{% if mended %}Вы исправили {{ mended }} из {{ total }}.{% else %}Хорошая попытка.{% endif %} Вот ответ.'
  new: В новом варианте
  show: Показать ответ
history:
  title: Ваши исправления{% if pages > 1 %}, страница {{ page }} из {{ pages }}{% endif %}
  empty: Исправлений пока нет. Пришлите предложение на английском!
  day: '{% if days_ago == 0 %}Сегодня{% elif days_ago == 1 %}Вчера{% else %}{{ short_date(day) }}{% endif %}'
  newer: ‹ Новее
  older: Старее ›
stats:
  title: Ваши успехи в английском
  empty: Считать пока нечего. Пришлите предложение на английском!
  written: Вы написали {{ figure(words) }} {{ plural(words, one="слово", few="слова", many="слов", other="слова") }} в {{ figure(messages) }} {{ plural(messages, one="сообщении", few="сообщениях", many="сообщениях", other="сообщениях") }}.
  found: '{% if not errors %}Ошибок не найдено. Пишите ещё!{% else %}{{ plural(errors, one="Найдена", few="Найдено", many="Найдено", other="Найдено") }} {{ figure(errors) }} {{ plural(errors, one="ошибка", few="ошибки", many="ошибок", other="ошибки") }}.{% if clean %} Без ошибок — {{ figure(clean) }} {{ plural(clean, one="сообщение", few="сообщения", many="сообщений", other="сообщения") }}.{% endif %}{% endif %}'
  rate: 'Ошибок на 100 слов: {{ figure(rate) }}.'
  streak: '🔥 Ваша серия: {{ figure(days) }} {{ plural(days, one="день", few="дня", many="дней", other="дня") }} занятий{% if days != 1 %} подряд{% endif %}.'
  improved: Что стало лучше
  fewer: '• Ошибок на 100 слов: было {{ figure(earlier) }}, стало {{ figure(later) }}'
  rarer: '• {{ title }}: ошибок было {{ earlier }}, стало {{ later }}'
  now_right: '• {{ title }}: после последней ошибки вы употребляли это верно'
  too_early: Судить о прогрессе пока рано. Напишите ещё немного, и я сравню.
  steady: Явных улучшений пока не видно. На это нужно время, так что продолжайте.
  kinds: Ваши частые ошибки
  kind: '{{ number }}. {{ kind }}: {{ figure(count) }} ({{ percent }}%)'
  next: Над чем поработать
  point: '• {{ title }}: {{ count }} {{ plural(count, one="недавняя ошибка", few="недавние ошибки", many="недавних ошибок", other="недавние ошибки") }}'
  tip: 'Совет: {{ tip }}'
chart:
  trend: Ошибки на 100 слов по неделям
  week: '{{ short_date(day) }}'
  rate: '{{ figure(rate) }}'
  small_sample: меньше {{ words }} {{ plural(words, one="слова", few="слов", many="слов", other="слов") }}, оценка примерная
  description: График ваших ошибок на 100 слов по неделям. {{ weeks | join('; ') }}.
