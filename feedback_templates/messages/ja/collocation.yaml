# Model-written.
verb:
  message: 「{{ noun }}」と組み合わせる動詞は、ここではふつう「{{ wrong }}」ではなく「{{ right }}」です。{% if others %}別の意味なら、「{{ others }}」も考えてみましょう。{% endif %}
  why: 多くの名詞には相性のよい動詞があり、意味が似た動詞でも不自然になることがあります。{% if same_translation %}「{{ wrong }}」と「{{ right }}」は同じ訳語になることがあり、まちがえやすい語です。{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %}{{ (million_words | int) * 100 }}万語の英文で、この名詞と使われた回数は、「{{ right }}」が{{ right_count }}回、「{{ wrong }}」は{% if wrong_count == "0" %}0回{% else %}わずか{{ wrong_count }}回{% endif %}です。{% else %}この文では、「{{ right }}」のほうが前後の語に合います。{% endif %}「{{ right }} + {{ noun }}」をセットで覚えましょう。
adjective:
  message: 「{{ noun }}」と組み合わせる形容詞は、ここではふつう「{{ wrong }}」ではなく「{{ right }}」です。{% if others %}別の意味なら、「{{ others }}」も考えてみましょう。{% endif %}
  why: 多くの名詞には相性のよい形容詞があります。雨はheavy rain、風はstrong windです。{% if same_translation %}「{{ wrong }}」と「{{ right }}」は同じ訳語になることがあり、まちがえやすい語です。{% endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %}{{ (million_words | int) * 100 }}万語の英文で、この名詞と使われた回数は、「{{ right }}」が{{ right_count }}回、「{{ wrong }}」は{% if wrong_count == "0" %}0回{% else %}わずか{{ wrong_count }}回{% endif %}です。{% else %}この文では、「{{ right }}」のほうが前後の語に合います。{% endif %}「{{ right }} {{ noun }}」をセットで覚えましょう。
