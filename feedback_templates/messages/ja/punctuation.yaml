# Model-written.
final-stop:
  message: 文の終わりにはピリオドを、疑問文ならクエスチョンマークをつけます。
  why: 文の終わりを示す記号です。友だちとのチャットでは省くこともありますが、学校や仕事の文章では必要です。
question-mark:
  message: 疑問文の終わりには、クエスチョンマーク（?）をつけます。
  why: 直接たずねる文には「?」をつけます（Where is he?）。たずねたことを伝える文はピリオドです（I asked where he was.）。
contraction:
  message: 「{{ right }}」は{% if full %}「{{ full }}」の短縮形{% else %}2語を縮めた形{% endif %}です。文字を省いた所にアポストロフィ（'）が必要です。
  why: アポストロフィは、省いた文字の位置に書きます。例：is not → isn't / we have → we've
possessive-apostrophe:
  message: 「{{ right }}」は「〜の」という所有を表すので、-sの{{ "あと" if owners == "many" else "前" }}にアポストロフィが必要です。
  why: 単数には'sをつけます（my sister's room）。-sで終わる複数形にはアポストロフィだけ（my parents' house）、それ以外の複数形には'sです（the children's toys）。
needless-apostrophe:
  message: '{% if form == "plural" %}複数形{% else %}ここ{% endif %}にアポストロフィはいりません。「{{ right }}」と書きます。'
  why: アポストロフィは、所有（Ana's bag）や文字の省略（isn't）を表します。複数形や三単現の-sにはつけません（two bags / she runs）。
mark:
  message: '{% if right and wrong %}ここはふつう「{{ wrong }}」ではなく「{{ right }}」と書きます。{% elif right %}ここにはふつう「{{ right }}」を入れます。{% elif wrong %}ここに「{{ wrong }}」はいりません。{% else %}ここのスペースを確かめましょう。{% endif %}'
  why: ピリオドは文の終わり、コンマは文中の短い区切りを示します。スペースは記号の前ではなく、あとに入れます。
