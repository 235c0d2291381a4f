# Model-written.
buttons:
  practise: Тренироваться
  skip: Пропустить
  stop: Закончить
  back: К вопросу
  more: Ещё тренировка
  topic: Написать текст
  another_topic: Другая тема
  pause: Приостановить
  resume: Возобновить
  hours: Выбрать время
  time: Часовой пояс
heading: Вопрос {{ number }} из {{ total }} · {{ kind }}
no_word: (ничего)
ask:
  quiz: '{% if own %}Это ваше предложение. {% endif %}Выберите, что стоит на месте пропуска.'
  gap: '{% if own %}Это ваше предложение. {% endif %}Напишите, что стоит на месте пропуска.'
  maybe_no_word: Если слово не нужно, отправьте «-».
  fix: '{% if own %}Это ваше предложение. {% endif %}Найдите ошибку и напишите предложение правильно.'
  write: Составьте своё предложение с «{{ phrase }}».
verdict:
  right: ✓ Верно!
  also_right: '✓ Да, так тоже можно. Мой вариант:'
  nearly: '✓ Главное верно. Проверьте только это:'
  wrong: '✗ Не совсем. Правильно так:'
  unsure: 'Не могу точно оценить ваш ответ, поэтому не учитываю его. Мой вариант:'
  skipped: 'Ничего страшного. Вот ответ:'
written:
  right: ✓ Хорошее предложение! Ошибок не вижу.
  nearly: '✓ Вы верно употребили «{{ phrase }}». Проверьте только это:'
  wrong: '✗ Не совсем. Правильно так:'
  skipped: Ничего страшного, пропустим.
  too_short: 'Напишите целое предложение: «{{ phrase }}» и несколько своих слов.'
withdrawn: Вы отметили это предложение как верное, поэтому я его не учитываю.
already_done: Этот вопрос уже пройден.
waiting:
  write: Это проверено как обычный текст. Для задания всё ещё нужно предложение с «{{ phrase }}».
  other: Это проверено как обычный текст. Вопрос тренировки ещё ждёт ответа.
summary:
  finished: 'Вот и всё. Верных ответов: {{ right }} из {{ total }}.{% if right == total %} Отлично!{% endif %}'
  stopped: 'Остановимся здесь. Верных ответов: {{ right }} из {{ total }}.'
  nothing: Пока всё. Отправьте /practice, когда захотите.
  missed: |-
    К этому мы ещё вернёмся:{% for title in titles %}
    • {{ title }}{% endfor %}
daily:
  greeting:
    usual: 'Тренировка дня: {{ total }} {{ plural(total, one="короткий вопрос", few="коротких вопроса", many="коротких вопросов", other="коротких вопроса") }}.'
    less_often: Много дел? Ничего страшного. Буду писать реже, пока вы не ответите.
    last: Пока перестану присылать тренировки. Чтобы вернуть их, ответьте на эту или отправьте /resume.
  'on': Тренировка дня приходит в {{ time }}. Следующая — {% if days <= 0 %}сегодня.{% elif days == 1 %}завтра.{% else %}{{ short_date(day) }}{% endif %}
  'off': Тренировка дня выключена. Чтобы включить её, выберите время.
  paused: Тренировка дня на паузе. Чтобы вернуть её, отправьте /resume.
  which_hour: Когда присылать тренировку дня?
zone:
  is: Ваш часовой пояс — {{ zone }}, сейчас там {{ time }}.
  set: Теперь ваш часовой пояс — {{ zone }}, сейчас там {{ time }}. Если у вас переводят часы в другие даты, отправьте /time и свою столицу по-английски, например /time London.
  ask: Который у вас час? Выберите или напишите, например 14:30 или 2:30 pm. Можно указать и пояс, например Europe/Moscow.
  unknown: Не получилось распознать время. Выберите его ниже или напишите, например 14:30 или 2:30 pm.
topic:
  task: Напишите об этом два-три предложения по-английски, и я их проверю.
  watch: 'Обратите внимание: {{ title }}.'
notes:
  take-photo: «Сделать фото» — take a photo. Make и do здесь не подходят.
  make-decision: «Принять решение» — make a decision. В британском английском есть и take a decision.
  take-medicine: «Принимать лекарство» — take medicine, будь то таблетка или микстура.
  have-dream: Have a dream говорят и о сне, и о мечте.
  ask-question: «Задать вопрос» — ask a question. Make и do здесь не подходят.
  pay-attention: Pay attention to — внимательно смотреть или слушать.
  take-exam: Take an exam — сдавать экзамен, а pass an exam — сдать его.
  catch-cold: «Простудиться» — catch a cold.
  gain-experience: «Набираться опыта» — gain или get experience. Make и win не подходят.
  draw-conclusion: «Сделать вывод» — draw a conclusion или reach a conclusion.
  meet-deadline: «Уложиться в срок» — meet the deadline.
  pose-threat: «Представлять угрозу» — pose a threat.
  heavy-rain: Сильный дождь — heavy rain, а сильный ветер — strong wind.
  heavy-traffic: Когда на дороге много машин, говорят heavy traffic.
  strong-coffee: Крепкий кофе или чай — strong, слабый — weak.
  such-was: «Such was …» — книжный оборот со значением «настолько велик был…».
  arrive-at-decision: Arrive at значит и «прийти к» решению, ответу или выводу.
  because-of: После because of идёт существительное, а после because — подлежащее и сказуемое.
  list-comma: При перечислении ставьте запятые.
  however-comma: Если however стоит в начале и значит «однако», после него нужна запятая.
  extra-information: Дополнительные сведения выделяют запятыми с обеих сторон.
  no-comma-after-subject: Между подлежащим и сказуемым запятая не нужна, даже если подлежащее длинное.
  because: 'Because пишется b-e-c-a-u-s-e: be и cause.'
  beautiful: Beautiful начинается с b-e-a-u, а в конце одна l.
  people: 'В people есть непроизносимая o: p-e-o-p-l-e.'
  definitely: В середине definitely стоит finite, а буквы a нет.
  separate: 'В середине separate стоит par: se-par-ate.'
  environment: 'В environment перед ment есть n: environ-ment.'
  government: Government — это govern и ment, поэтому n сохраняется.
  pronunciation: В pronounce пишется ou, а в pronunciation — только u.
  if-only: После if only сочетание had с причастием выражает сожаление о прошлом.
  had-better: 'Had better работает как should: следующий глагол идёт без to и без окончания.'
