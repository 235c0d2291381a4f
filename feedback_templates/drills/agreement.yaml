# Model-written. docs/drill-bank.md describes the format.
agreement:third-person-s:
  write_with: [she likes, he goes, my friend has]
  items:
    - {level: A1, text: "My sister is ten, and she [likes] horses.", wrong: [like, liking, is like], cue: like}
    - {level: A1, text: "Ben is a cook. He [works] in a hotel.", wrong: [work, working, is work], cue: work, also: [is working]}
    - {level: A1, text: "Look! That cat [has] one blue eye.", wrong: [have, haves, having], cue: have, also: [has got]}
    - {level: A1, text: "My dad is a vegetarian, so he [doesn't] eat meat.", wrong: [don't, isn't, not], cue: "do + not", also: [does not]}
    - {level: A2, text: "When it is sunny, Mia [walks] to school.", wrong: [walk, walking, is walk], cue: walk, also: [will walk]}
    - {level: A2, text: "[Does] your brother play the guitar these days?", wrong: [Do, Is, Are], cue: do}
    - {level: B1, text: "Water [freezes] when the temperature falls below zero.", wrong: [freeze, freezing, is freeze], cue: freeze, also: [will freeze]}
    - {level: B2, text: "A good teacher is someone who [listens] to every student.", wrong: [listen, listening, is listen], cue: listen, also: [will listen]}
agreement:plural-subject:
  write_with: [my friends like, they have]
  items:
    - {level: A1, text: "My grandparents [live] near us now.", wrong: [lives, living, is living], cue: live, also: [are living]}
    - {level: A1, text: "Rabbits [have] long ears and short tails.", wrong: [has, having, haves], cue: have, also: [have got]}
    - {level: A2, text: "These pens [don't] work. Can I use yours?", wrong: [doesn't, isn't, aren't], cue: "do + not", also: [do not]}
    - {level: B1, text: "Students who sleep well usually [learn] faster.", wrong: [learns, learning, is learning], cue: learn}
agreement:i-and-you:
  write_with: [you are, I have]
  items:
    - {level: A1, text: "I [am] hungry now. Let's eat!", wrong: [is, are, be], cue: be}
    - {level: A1, text: "You [are] my best friend now.", wrong: [is, am, be], cue: be}
    - {level: A1, text: "I [want] a glass of water, please.", wrong: [wants, wanting, am want], cue: want}
    - {level: A2, text: "Where [were] you at six o'clock yesterday?", wrong: [was, is, did], cue: be}
agreement:be:
  write_with: [they were, it was]
  items:
    - {level: A1, text: "Look, your hands [are] very dirty!", wrong: [is, am, be], cue: be}
    - {level: A1, text: "Be careful! The soup [is] very hot.", wrong: [are, am, be], cue: be}
    - {level: A2, text: "The shops [were] closed last Sunday.", wrong: [was, is, are], cue: be}
    - {level: A2, text: "My old phone [was] broken, so I bought this one.", wrong: [were, are, be], cue: be}
    - {level: B1, text: "The questions in yesterday's test [were] quite easy.", wrong: [was, is, has been], cue: be, also: [are]}
agreement:there-is:
  write_with: [there are, there is]
  items:
    - {level: A1, text: "Look! There [are] two birds on the roof.", wrong: [is, am, be], cue: be}
    - {level: A1, text: "Look! There [is] a spider in the bath.", wrong: [are, am, be], cue: be}
    - {level: A2, text: "There [were] many people at yesterday's game.", wrong: [was, is, has], cue: be}
    - {level: A2, text: "There [is] some juice in the fridge if you want it.", wrong: [are, have, be], cue: be}
    - {level: B2, text: "There [have] been several storms so far this month.", wrong: [has, is, are], cue: have}
agreement:long-subject:
  write_with: [one of my friends is]
  items:
    - {level: B1, text: "One of my cousins [is] living in Canada now.", wrong: [are, be, have], cue: be}
    - {level: B1, text: "The books on the top shelf [are] mine, so leave them.", wrong: [is, be, has], cue: be}
    - {level: B2, text: "The number of visitors [has] doubled since last spring.", wrong: [have, are, were], cue: have}
    - {level: C1, text: "The quality of these recordings [leaves] much to be desired.", wrong: [leave, are leaving, have left], cue: leave, also: [left]}
    - {level: C1, text: "What the effects of this change [are] remains unclear.", wrong: [is, be, has been], cue: be, also: [were, will be, have been]}
agreement:joined-subjects:
  write_with: [my friend and I are]
  items:
    - {level: A1, text: "Leo and Sam [are] in my class this year.", wrong: [is, am, be], cue: be}
    - {level: A2, text: "My brother and I [were] at the beach yesterday.", wrong: [was, am, is], cue: be}
    - {level: A2, text: "Both my cat and my dog [love] fish, so I buy lots.", wrong: [loves, loving, is love], cue: love}
    - {level: B1, text: "Football and tennis [have] always been my favourite sports.", wrong: [has, is, are], cue: have}
agreement:everyone:
  write_with: [everyone is, nobody knows]
  items:
    - {level: A2, text: "Everyone [is] here, so we can start.", wrong: [are, be, am], cue: be}
    - {level: A2, text: "It is a secret, and nobody [knows] it.", wrong: [know, knowing, are knowing], cue: know}
    - {level: B1, text: "Every room in this hotel [has] a view of the sea.", wrong: [have, having, are having], cue: have, also: [had, has got]}
    - {level: B2, text: "Each player [has] been given a new shirt for today.", wrong: [have, are, were], cue: have, also: [had]}
agreement:people:
  write_with: [people are, children like]
  items:
    - {level: A2, text: "The people in my town [are] friendly, so I like it.", wrong: [is, be, am], cue: be}
    - {level: A2, text: "The children [were] tired after yesterday's trip.", wrong: [was, is, has], cue: be}
    - {level: B1, text: "The police [are] still looking for the bike today.", wrong: [is, has, does], cue: be, also: [were]}
    - {level: B1, text: "Many people [think] that bats are blind, but they aren't.", wrong: [thinks, thinking, is thinking], cue: think}
agreement:uncountable-subject:
  write_with: [the news is, money is]
  items:
    - {level: A2, text: "Today's homework [is] easy, so I can finish it now.", wrong: [are, be, were], cue: be}
    - {level: B1, text: "The news [was] a big surprise to us yesterday.", wrong: [were, are, have been], cue: be}
    - {level: B1, text: "All the furniture [has] arrived, so we can move in.", wrong: [have, are, were], cue: have}
    - {level: C1, text: "The evidence gathered so far [suggests] that the theory is sound.", wrong: [suggest, are suggesting, have suggested], cue: suggest, also: [has suggested]}
agreement:activity-subject:
  write_with: [learning languages is]
  items:
    - {level: B1, text: "Making new friends [is] not always easy, is it?", wrong: [are, be, do], cue: be}
    - {level: B1, text: "Playing board games [helps] me relax when I am tired.", wrong: [help, are helping, helping], cue: help}
    - {level: B2, text: "Growing your own vegetables [takes] time, but it is worth it.", wrong: [take, are taking, taking], cue: take}
    - {level: C1, text: "Comparing several sources [reduces] the risk that you are misled.", wrong: [reduce, are reducing, have reduced], cue: reduce, also: [will reduce]}
