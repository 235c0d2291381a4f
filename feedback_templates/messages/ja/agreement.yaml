# Model-written.
third-person-s:
  message: 主語「{{ subject }}」は{% if subject | lower in ("he", "she") %}三人称単数{% else %}単数{% endif %}なので、{% if verb == "have" %}動詞は「{{ wrong }}」ではなく「{{ right }}」です。{% else %}動詞に三単現の-sをつけて「{{ right }}」にします。{% endif %}
  why: 現在形では、主語がhe・she・itや単数の名詞のとき、動詞に-sをつけます（I work → Ken works）。haveはhas、doはdoesになります。can・will・mustは変わりません。
plural-subject:
  message: 主語「{{ subject }}」は複数なので、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: 主語が複数なら、動詞に-sはつけません。例：the dog barks → the dogs bark / he has → they have
i-and-you:
  message: 主語が「{{ subject }}」のときは、「{{ wrong }}」ではなく「{{ right }}」です。{% if verb != "be" %}-sがつくのは、主語がhe・she・itなどのときです。{% endif %}
  why: Iとyouのあとの動詞に-sはつけません（I like / you have）。be動詞はI am / I was、you are / you wereです。youは1人でもこの形です。
be:
  message: 主語「{{ subject }}」は{{ "複数" if number == "plural" else "単数" }}なので、「{{ wrong }}」ではなく「{{ right }}」を使います。
  why: 主語が単数ならisやwas、複数ならareやwereです。例：the shop is / the shops are
there-is:
  message: thereの文では、動詞をあとの名詞に合わせます。{% if noun %}「{{ noun }}」{% else %}ここで{% endif %}は{{ "複数" if number == "plural" else "単数" }}なので、「{{ right }}」を使います。
  why: 単数ならthere is a bank、複数ならthere are two banksです。数えられない名詞にはisを使います（there is some milk）。
long-subject:
  message: 動詞は「{{ other }}」ではなく「{{ subject }}」に合わせます。{{ "複数" if number == "plural" else "単数" }}なので、「{{ right }}」を使います。
  why: 主語が長いときは、修飾語を外して中心の名詞を見つけましょう。例：The box of apples is heavy. / The apples in the box are red.
joined-subjects:
  message: 「{{ first }}」と「{{ second }}」を合わせると主語は複数なので、「{{ right }}」を使います。
  why: andでつないだ主語はtheyと同じ扱いです（Tom and Ana are here.）。orのときは、動詞に近いほうに合わせます。
everyone:
  message: 「{{ word | lower }}」を使った主語は単数扱いなので、「{{ right }}」を使います。
  why: everyone・nobody・something・each・everyは、大勢を指していても単数扱いです。例：Everybody knows. / Each room has a desk.
people:
  message: 「{{ subject }}」は-sがなくても複数です。動詞は「{{ right }}」にします。
  why: people・children・policeはtheyと同じ扱いです。例：People are kind. / The police have arrived.
uncountable-subject:
  message: 「{{ subject }}」は数えられない名詞で単数扱いなので、動詞は「{{ right }}」です。
  why: 数えられない名詞はitと同じ扱いです（The furniture is new. / Money helps.）。newsも、-sで終わりますが単数扱いです。
activity-subject:
  message: 主語「{{ subject }}」は1つの行為なので単数扱いです。動詞は「{{ right }}」にします。
  why: 動名詞の主語は、中に複数形があってもitと同じ扱いです。例：Washing dishes is boring.
modal:
  message: 助動詞「{{ right }}」には、主語がheやsheでも-sをつけません。
  why: can・will・must・should・mayは、主語が何でも同じ形です。例：I can / she can
subject-and-verb:
  message: 動詞は主語に合わせます。ここは{{ "複数" if number == "plural" else "単数" }}の主語に合う「{{ right }}」です。
  why: 「だれが・何が」するのかを確かめましょう。三人称単数ならis・has・-sのつく形、複数ならare・have・-sのない形です。
