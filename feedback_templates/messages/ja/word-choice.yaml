# Model-written.
usual-wording:
  message: ここではふつう「{{ wrong }}」ではなく「{{ right }}」を使い、「{{ phrase }}」とします。
  why: ここは規則では説明できません。英語ではふつうこう書くので、まとまりで覚えましょう。
word-partner:
  message: この「{{ noun }}」には、ふつう「{{ wrong }}」ではなく「{{ right }}」を使い、「{{ phrase }}」とします。
  why: take a photo・catch a cold・strong teaのように、習慣で決まっている組み合わせがあります。セットで覚えましょう。
age-with-be:
  message: 年齢はhaveではなくbe動詞で表します。「{{ right }}」を使いましょう。
  why: She is ten.やShe is ten years old.と言います。たずねるときはHow old are you?です。
be-with-adjective:
  message: 「{{ adjective }}」は形容詞なので、「{{ wrong }}」ではなくbe動詞の「{{ right }}」を使います。
  why: 形容詞には、疑問文や否定文でもbe動詞を使います。例：I am thirsty. / Are you sure? / He isn't late.
any-in-negative:
  message: 否定文では、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: notのあとでは、someはanyに、tooはeitherになります。例：I don't need any help. / I can't swim either.
than:
  message: 比較級「{{ word }}」のあとは、「{{ wrong }}」ではなくthanを使います。
  why: thanは「〜より」と、比べる相手を示します。例：older than me / more useful than a map
as-as:
  message: 「同じ」と言うときは、asを使って「{{ phrase }}」とします。
  why: as fast as、the same asと言います。thanは差があるときに使います（faster than）。
once-twice:
  message: 「{{ wrong }}」は、ふつう「{{ right }}」と言います。
  why: 回数はonce、twice、three times、four timesと数えます。
must-not:
  message: must notは「〜してはいけない」という禁止です。「〜しなくてよい」なら「{{ right }}」を使います。
  why: You must not park here.は「駐車禁止です」、You don't have to pay.は「払わなくてよいです」という意味です。
yet:
  message: 「まだ〜していない」には、alreadyではなくyetを使います。
  why: I have already eaten.とI haven't eaten yet.を比べましょう。
much-with-adjective:
  message: 「{{ word }}」は形容詞や副詞の直前に置きます。muchを入れずに「{{ phrase }}」としましょう。
  why: muchは名詞の前や動詞のあとで使います（too much salt / I like it so much.）。形容詞ならtoo saltyです。
