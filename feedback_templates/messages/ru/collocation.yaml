# Model-written.
verb:
  message: >-
    С «{{ noun }}» здесь обычно употребляют глагол «{{ right }}», а не «{{ wrong }}».{% if others %} Если вы имели в
    виду другое, попробуйте: {{ others }}.{% endif %}
  why: >-
    У многих существительных есть «свои» глаголы. Другой глагол может значить почти то же, но звучать
    неестественно.{% if same_translation %} «{{ wrong }}» и «{{ right }}» можно перевести одним русским словом, поэтому
    их легко спутать.{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} В английских текстах объёмом
    {{ million_words }} млн слов «{{ right }}» встречается с этим существительным {{ right_count }}
    {{ plural(right_count, one="раз", few="раза", many="раз", other="раза") }}, а «{{ wrong }}» —
    {% if wrong_count == "0" %}ни разу{% else %}только {{ wrong_count }}
    {{ plural(wrong_count, one="раз", few="раза", many="раз", other="раза") }}{% endif %}.{% else %} В этом предложении
    «{{ right }}» лучше сочетается с остальными словами.{% endif %} Запомните сочетание: {{ right }} + {{ noun }}.
adjective:
  message: >-
    С «{{ noun }}» здесь обычно употребляют прилагательное «{{ right }}», а не «{{ wrong }}».{% if others %} Если вы
    имели в виду другое, попробуйте: {{ others }}.{% endif %}
  why: >-
    У многих существительных есть «свои» прилагательные: сильный дождь — heavy rain, а сильный ветер — strong
    wind.{% if same_translation %} «{{ wrong }}» и «{{ right }}» можно перевести одним русским словом, поэтому их легко
    спутать.{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} В английских текстах объёмом
    {{ million_words }} млн слов «{{ right }}» встречается с этим существительным {{ right_count }}
    {{ plural(right_count, one="раз", few="раза", many="раз", other="раза") }}, а «{{ wrong }}» —
    {% if wrong_count == "0" %}ни разу{% else %}только {{ wrong_count }}
    {{ plural(wrong_count, one="раз", few="раза", many="раз", other="раза") }}{% endif %}.{% else %} В этом предложении
    «{{ right }}» лучше сочетается с остальными словами.{% endif %} Запомните сочетание: {{ right }} {{ noun }}.
