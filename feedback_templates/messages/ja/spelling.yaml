# Model-written.
word:
  message: '{% set how = slip | default("") %}正しいつづりは「{{ right }}」です。{% if how == "swapped" %}「{{ written }}」ではなく「{{ letters }}」の順です。{% elif how == "changed" %}「{{ written }}」と書いた所は「{{ letters }}」です。{% elif how == "missing" %}「{{ letters }}」が抜けています。{% elif how == "extra" %}「{{ written }}」が余分です。{% else %}「{{ wrong }}」ではありません。{% endif %}'
  why: 英語のつづりは、発音どおりでないことがよくあります。「{{ right }}」を見て、隠して、書いて、確かめましょう。
ie-or-ei:
  message: 「{{ right }}」は、{% if letters == "cei" %}cのあとを「ei」{% else %}「{{ letters }}」{% endif %}とつづります。
  why: 「イー」の音はふつうie（piece / field）ですが、cのあとではei（ceiling）です。their・weird・foreign・friendなどは1つずつ覚えましょう。
double-letter:
  message: 「{{ right }}」は、{% if double %}「{{ double }}」を2つ重ねます。{% endif %}{% if double and single %}一方、{% endif %}{% if single %}重ねて書いた「{{ single }}」は1つだけです。{% endif %}
  why: 文字を重ねるかどうかは聞いてもわからないので、目で覚えましょう。address・tomorrow・untilはまちがえやすい語です。
double-before-ending:
  message: 「{{ base }}」は最後の文字を重ねてから-{{ ending }}をつけ、「{{ right }}」とします。
  why: 「アクセントのある短母音＋子音字」で終わる語は、子音字を重ねます（sitting / hotter / preferred）。アクセントがなければ、ふつう重ねません（opened）。
y-to-i:
  message: 「{{ base }}」はyをiに変えてから語尾をつけ、「{{ right }}」とします。
  why: 「子音字＋y」はyをiに変えます（city → cities / try → tried）。「母音字＋y」はそのままです（play → played）。
drop-e:
  message: 「{{ base }}」は最後のeをとってから-ingをつけ、「{{ right }}」とします。
  why: 発音しないeは、-ingの前でとります（write → writing / come → coming）。eeはそのままです（see → seeing）。
es-ending:
  message: 「{{ base }}」には-sではなく-esをつけて、「{{ right }}」とします。
  why: s・x・sh・chで終わる語には-esをつけます（buses / boxes / washes）。oで終わる語の一部も同じです（goes / tomatoes）。
ly-ending:
  message: 「{{ base }}」にそのまま-lyをつけて、「{{ right }}」とします。
  why: もとの語のつづりは、ふつう変えません（final → finally / safe → safely）。true → trulyなどは例外です。
ful-ending:
  message: 語尾の-fulはlが1つなので、「{{ right }}」と書きます。
  why: 単語のfullはlが2つですが、語尾では1つです（careful / helpful）。-lyをつけると2つになります（carefully）。
silent-letter:
  message: 「{{ right }}」には、書くけれど発音しない「{{ letters }}」があります。
  why: kneeのkやlambのbのように、昔の発音がつづりにだけ残っている語がたくさんあります。
l-or-r:
  message: 正しくは「{{ right }}」です。「{{ written }}」と書いた所は「{{ letters }}」です。
  why: 英語のlとrは別の音です。lightとrightのように、入れかえると別の語になることもあります。
one-word:
  message: 「{{ right }}」は1語で書きます。
  why: myself・something・without・weekendのように、2語がつながって1語になったものがあります。
two-words:
  message: 「{{ right }}」は、分けて書きます。
  why: a lot・in fact・of course・each otherは、1語のように聞こえても分けて書きます。
hyphen:
  message: 「{{ right }}」は、ハイフン（-）でつないで書きます。
  why: ハイフンは、まとまって1語の働きをする語をつなぎます。例：a part-time job / a ten-minute walk / twenty-five
doubled-word:
  message: 「{{ wrong }}」を2回書いています。1回で十分です。
  why: 短い語は、うっかり2回打ちがちです。声に出して読み返すと気づきやすくなります。
