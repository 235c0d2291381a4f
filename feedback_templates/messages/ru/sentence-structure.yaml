# Model-written.
missing-word:
  message: >-
    Здесь обычно ставят «{{ right }}»: «{{ phrase }}».
  why: Правила здесь я назвать не могу. Так пишут носители языка, поэтому запомните выражение целиком.
extra-word:
  message: >-
    Здесь обходятся без «{{ wrong }}»{% if phrase %}: «{{ phrase }}»{% endif %}.
  why: Правила здесь я назвать не могу. Так пишут носители языка, поэтому запомните выражение целиком.
missing-subject:
  message: >-
    Глаголу здесь нужно подлежащее: добавьте «{{ "I" if subject == "i" else subject }}».
  why: >-
    Подлежащее нужно, даже если оно и так понятно. О погоде, времени и оценках говорят с it: It is late. It is nice to
    see you. Его нет в повелительном наклонении: Sit down.
missing-object:
  message: >-
    Здесь после «{{ verb }}» нужно дополнение: «{{ phrase }}».
  why: >-
    Многим глаголам нужно дополнение, даже если оно и так понятно: Do you like the soup? — Yes, I love it.
missing-be:
  message: >-
    {% if word %}«{{ word }}» — {{ "прилагательное" if role == "adjective" else "существительное" }}, а не глагол,
    поэтому нужна связка «{{ right }}».{% else %}Здесь не хватает формы глагола be: добавьте «{{ right }}».{% endif %}
  why: >-
    Подлежащее связывают с прилагательным, существительным или местом глаголом be: She is tall. They are nurses. I will
    be at home.
missing-link:
  message: >-
    Соедините эти части союзом «{{ right }}»: «{{ phrase }}».
  why: >-
    Между двумя однородными членами или перед последним в перечне нужен союз: bread, milk and eggs; tea or coffee.
there-is:
  message: Чтобы сказать, что где-то что-то есть, нужен оборот there с формой глагола be.
  why: >-
    Говорят There is a lake near here или There were ten people. Глаголу have нужен обладатель: The town has a lake.
doubled-subject:
  message: Подлежащее уже есть — «{{ subject }}», поэтому уберите «{{ wrong }}».
  why: >-
    Подлежащее называют один раз: либо My aunt is a vet, либо She is a vet.
doubled-object:
  message: Дополнение здесь уже есть — «{{ noun }}», поэтому уберите «{{ wrong }}».
  why: >-
    В определительном придаточном не повторяют слово, к которому оно относится: the film that we saw, the man I spoke
    to.
two-conjunctions:
  message: «{{ word }}» уже связывает две части, поэтому уберите «{{ wrong }}».
  why: >-
    Достаточно одного союза: Although it was late, we walked или It was late, but we walked.
question-do:
  message: В вопросе с глаголом «{{ verb }}» перед подлежащим нужен вспомогательный глагол «{{ helper }}».
  why: >-
    В вопросе обычно нужны do, does или did: Where does she work? Без них обходятся be, модальные глаголы и вопрос к
    подлежащему: Who called?
negative-do:
  message: Для отрицания поставьте перед «{{ verb }}» «{{ helper }} not» или «{{ helper }}n't».
  why: >-
    В отрицании обычно нужен вспомогательный do: I don't smoke. She didn't call. К be и can просто добавляют not.
double-negative:
  message: Отрицание в предложении уже есть, поэтому нужно «{{ right }}», а не «{{ wrong }}».
  why: >-
    В литературном английском отрицание одно: I didn't see anybody или I saw nobody.
needless-not:
  message: В «{{ word }}» уже есть отрицание, поэтому not не нужно.
  why: >-
    В литературном английском отрицание одно: Nobody came. I never drive. Unless значит «если не».
not-no:
  message: >-
    Здесь нужно not: «{{ phrase }}». No ставят прямо перед существительным.
  why: >-
    No значит «никакого, нет»: no time. С глаголами, прилагательными и другими словами нужно not: not ready, not yet.
no-before-noun:
  message: Перед существительным «{{ noun }}» нужно no — «нет, никакого».
  why: Говорят There is no milk или There isn't any milk.
question-tag:
  message: >-
    «Хвостик» разделительного вопроса повторяет подлежащее и вспомогательный глагол: «{{ right }}?»
  why: >-
    После утверждения «хвостик» отрицательный, и наоборот: He swims, doesn't he? You aren't cold, are you?
