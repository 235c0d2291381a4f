# Model-written.
usual-wording:
  message: >-
    Здесь обычно пишут «{{ right }}», а не «{{ wrong }}»: «{{ phrase }}».
  why: Правила здесь я назвать не могу. Так пишут носители языка, поэтому запомните выражение целиком.
word-partner:
  message: >-
    С «{{ noun }}» здесь говорят «{{ right }}», а не «{{ wrong }}»: «{{ phrase }}».
  why: >-
    Некоторые слова просто принято сочетать: take a photo, catch a cold, strong tea. Учите их парами.
age-with-be:
  message: Возраст называют с глаголом be, а не have. Нужно «{{ right }}».
  why: Говорят She is ten или She is ten years old, а спрашивают How old are you?
be-with-adjective:
  message: >-
    «{{ adjective }}» — прилагательное, поэтому с ним нужен глагол be: «{{ right }}», а не «{{ wrong }}».
  why: >-
    С прилагательными be нужен и в вопросах, и в отрицаниях: I am thirsty. Are you sure? He isn't late.
any-in-negative:
  message: В отрицательном предложении нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    После not some меняется на any, а too — на either: I don't need any help. I can't swim either.
than:
  message: После сравнительной степени «{{ word }}» нужно than, а не «{{ wrong }}».
  why: >-
    Than значит «чем»: older than me, more useful than a map.
as-as:
  message: >-
    Чтобы сказать «такой же, как», нужно as: «{{ phrase }}».
  why: >-
    Говорят as fast as и the same as. Than нужно, когда есть разница: faster than.
once-twice:
  message: Вместо «{{ wrong }}» обычно говорят «{{ right }}».
  why: >-
    Считают так: once, twice, three times, four times.
must-not:
  message: Must not значит «нельзя». Если же просто «не обязательно», нужно «{{ right }}».
  why: >-
    Сравните: You must not park here (запрещено) и You don't have to pay (можно не платить).
yet:
  message: В значении «ещё не» нужно yet, а не already.
  why: >-
    Сравните: I have already eaten и I haven't eaten yet.
much-with-adjective:
  message: >-
    «{{ word }}» ставят прямо перед прилагательным или наречием, без much: «{{ phrase }}».
  why: >-
    Much нужно с существительным или после глагола: too much salt, I like it so much. Но: too salty.
