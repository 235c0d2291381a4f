# Model-written.
missing-word:
  message: ここにはふつう「{{ right }}」を入れて、「{{ phrase }}」とします。
  why: ここは規則では説明できません。英語ではふつうこう書くので、まとまりで覚えましょう。
extra-word:
  message: ここにはふつう「{{ wrong }}」を入れません。{% if phrase %}「{{ phrase }}」としましょう。{% endif %}
  why: ここは規則では説明できません。英語ではふつうこう書くので、まとまりで覚えましょう。
missing-subject:
  message: この動詞には主語が必要です。「{{ "I" if subject == "i" else subject }}」を入れましょう。
  why: 英語では、わかりきっていても主語を言います。天気、時間、感想にはitを使います（It is late. / It is nice to see you.）。命令文には主語をつけません（Sit down.）。
missing-object:
  message: この「{{ verb }}」には目的語が必要です。「{{ phrase }}」としましょう。
  why: 他動詞には、わかりきっていても目的語をつけます。例：Do you like the soup? — Yes, I love it.
missing-be:
  message: '{% if word %}「{{ word }}」は動詞ではなく{{ "形容詞" if role == "adjective" else "名詞" }}なので、主語とつなぐ「{{ right }}」が必要です。{% else %}ここにはbe動詞が必要です。「{{ right }}」を入れましょう。{% endif %}'
  why: 主語を形容詞・名詞・場所とつなぐには、be動詞が必要です。例：She is tall. / They are nurses. / I will be at home.
missing-link:
  message: ここは「{{ right }}」でつないで、「{{ phrase }}」とします。
  why: 2つのものや、並べたものの最後の2つは、接続詞でつなぎます。例：bread, milk and eggs / tea or coffee
there-is:
  message: 「〜がある・いる」は、「there＋be動詞」で表します。
  why: There is a lake near here.やThere were ten people.のように言います。haveには、持ち主にあたる主語が必要です（The town has a lake.）。
doubled-subject:
  message: すでに「{{ subject }}」が主語なので、「{{ wrong }}」はいりません。
  why: 主語は1回だけ言います。My aunt is a vet.かShe is a vet.のどちらかにします。
doubled-object:
  message: ここでは「{{ noun }}」が目的語にあたるので、「{{ wrong }}」はいりません。
  why: 名詞を説明する節の中では、その名詞を代名詞でくり返しません。例：the film that we saw / the man I spoke to
two-conjunctions:
  message: すでに「{{ word }}」が2つの部分をつないでいるので、「{{ wrong }}」はいりません。
  why: 接続詞は1つで十分です。例：Although it was late, we walked. / It was late, but we walked.
question-do:
  message: 一般動詞「{{ verb }}」の疑問文では、主語の前に「{{ helper }}」を置きます。
  why: 一般動詞の疑問文にはdo・does・didが必要です（Where does she work?）。be動詞や助動詞の文、疑問詞が主語の文（Who called?）にはいりません。
negative-do:
  message: 一般動詞「{{ verb }}」を否定するには、前に「{{ helper }} not」か「{{ helper }}n't」を置きます。
  why: 一般動詞の否定文にはdoが必要です（I don't smoke. / She didn't call.）。be動詞やcanは、あとにnotをつけるだけです。
double-negative:
  message: すでに否定文なので、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: 標準的な英語では、否定語は1つだけです。例：I didn't see anybody. / I saw nobody.
needless-not:
  message: 「{{ word }}」に否定の意味があるので、notはいりません。
  why: 標準的な英語では、否定語は1つだけです（Nobody came. / I never drive.）。unlessはif notの意味です。
not-no:
  message: ここはnotを使って「{{ phrase }}」とします。noは名詞の直前に置く語です。
  why: noはnot anyの意味です（no time）。動詞や形容詞などの否定にはnotを使います。例：not ready / not yet
no-before-noun:
  message: 名詞「{{ noun }}」の前では、「少しも〜ない」という意味のnoを使います。
  why: There is no milk.か、There isn't any milk.と言います。
question-tag:
  message: 付加疑問は、文の主語と（助）動詞に合わせて「{{ right }}?」とします。
  why: 肯定文には否定の形、否定文には肯定の形をつけます。例：He swims, doesn't he? / You aren't cold, are you?
