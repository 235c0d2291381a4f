# Model-written. docs/drill-bank.md describes the format.
word-choice:age-with-be:
  write_with: [years old]
  items:
    - {level: A1, text: "I [am] eleven years old now.", wrong: [have, has, do], cue: "be / have"}
    - {level: A1, text: "How old [is] your brother now?", wrong: [has, have, does], cue: "be / have"}
    - {level: A2, text: "My grandmother [was] twenty when she got married.", wrong: [had, has, did], cue: "be / have"}
    - {level: A2, text: "Next month I will [be] fourteen.", wrong: [have, has, am], cue: "be / have"}
word-choice:be-with-adjective:
  write_with: [I am hungry, are you sure]
  cue: "be / have / do"
  items:
    - {level: A1, text: "Can I have some water? I [am] thirsty.", wrong: [have, do, has]}
    - {level: A1, text: "Close the window, please. We [are] cold.", wrong: [have, do, has]}
    - {level: A2, text: "[Are] you ready to go now?", wrong: [Do, Have, Does]}
    - {level: A2, text: "Yes, you [are] right, and I am wrong.", wrong: [have, do, has]}
word-choice:any-in-negative:
  write_with: [don't have any]
  cue: "some / any"
  items:
    - {level: A1, text: "I don't have [any] brothers or sisters.", wrong: [some, "no"]}
    - {level: A2, text: "Sorry, there isn't [any] milk left at all.", wrong: [some, "no"]}
    - {level: A2, text: "She can't swim, and I can't swim [either].", wrong: [too, neither], cue: "too / either"}
    - {level: B2, text: "He finished the race without [any] difficulty at all.", wrong: [some, "no"]}
word-choice:than:
  write_with: [older than, more than]
  items:
    - {level: A1, text: "My brother is taller [than] me.", wrong: [that, as, of]}
    - {level: A2, text: "Cats are quieter [than] dogs.", wrong: [that, as, from]}
    - {level: B1, text: "The test was harder [than] I expected.", wrong: [that, as, of]}
    - {level: C1, text: "The causes are more complex [than] they first appear.", wrong: [that, as, of]}
word-choice:as-as:
  write_with: [as tall as, the same as]
  items:
    - {level: A2, text: "I am as tall [as] my mother now.", wrong: [than, like, that]}
    - {level: A2, text: "Your bag is the same [as] mine.", wrong: [than, like, that]}
    - {level: B1, text: "Please come as soon [as] you can.", wrong: [than, like, that]}
    - {level: C1, text: "The task was nowhere near as simple [as] it looked.", wrong: [than, like, that]}
word-choice:must-not:
  write_with: [don't have to, must not]
  cue: "must not / don't have to"
  items:
    - {level: A2, text: "It is Sunday, so we [don't have to] get up early.", wrong: [must not to, haven't must, don't must], also: [do not have to]}
    - {level: B1, text: "You [don't have to] come, but you can if you like.", wrong: [must not, don't must], also: [do not have to]}
    - {level: B1, text: "You [must not] touch that wire. It could kill you.", wrong: [don't have to, don't must], also: [mustn't]}
    - {level: B2, text: "You [don't have to] answer now, but you can if you want.", wrong: [must not, don't must], also: [do not have to]}
word-choice:much-with-adjective:
  write_with: [too hot, too much]
  cue: "too / too much"
  items:
    - {level: A2, text: "This tea is [too] hot to drink.", wrong: [too much, too many]}
    - {level: A2, text: "Don't put [too much] salt in the soup.", wrong: [too, too many]}
    - {level: B1, text: "These shoes are [too] small for me now.", wrong: [too much, too many]}
    - {level: B1, text: "He was driving [too] fast to stop in time.", wrong: [too much, too many]}
