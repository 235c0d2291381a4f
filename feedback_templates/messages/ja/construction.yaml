# Model-written.
suggest-that:
  message: 「suggest」のあとに「人＋to」は置けません。that節を使って「suggest {{ right }}…」とします。
  why: I suggest that you rest.かI suggest resting.と言います。「人＋to」なら、別の動詞を使います（I advise you to rest.）。
want-someone-to:
  message: 「want」のあとにthat節は置けません。「人＋to＋動詞」で「want {{ right }}」とします。
  why: I want you to stay.やShe wants him to call.のように言います。would like・ask・tellも同じ形です。
explain-to-someone:
  message: この動詞は「もの＋to＋人」の順で、「{{ right }}」とします。
  why: tell me the ruleやshow me the ruleとは言えますが、explainはexplain the rule to meとします。describe・say・suggestも同じです。
how-what:
  message: 英語では、「how」ではなく「what」でたずねます。
  why: What do you think of it?・What is it called?・What does it look like?は、文ごと覚えましょう。howは方法をたずねます（How do you say it?）。
very-with-verb:
  message: 「very」は動詞の前に置けません。「really」を使うか、文末に「very much」を置きます。
  why: veryは形容詞や副詞につけます（very good）。動詞には、I really like it.やI like it very much.の形を使います。
