# Model-written. docs/drill-bank.md describes the format.
capitalisation:pronoun-i:
  write_with: [and I]
  cue: "i / I"
  items:
    - {level: A1, text: "My friend and [I] like football.", wrong: [i]}
    - {level: A1, text: "Can [I] sit here, please?", wrong: [i]}
    - {level: A2, text: "Yesterday [I] cooked dinner for my family.", wrong: [i]}
    - {level: A2, text: "Do you know what [I] saw today?", wrong: [i]}
capitalisation:day-or-month:
  write_with: [on Monday, in April]
  items:
    - {level: A1, text: "We have a test on [Monday].", wrong: [monday], cue: monday}
    - {level: A1, text: "My birthday is in [April].", wrong: [april], cue: april}
    - {level: A2, text: "The pool opens on the first of [June].", wrong: [june], cue: june}
    - {level: A2, text: "Are you free next [Saturday] afternoon?", wrong: [saturday], cue: saturday}
capitalisation:nationality:
  write_with: [English, Japanese]
  items:
    - {level: A1, text: "I study [English] at school.", wrong: [english], cue: english}
    - {level: A1, text: "My new friend is [Japanese].", wrong: [japanese], cue: japanese}
    - {level: A2, text: "We had dinner at an [Italian] restaurant.", wrong: [italian], cue: italian}
    - {level: B1, text: "Most people in Brazil speak [Portuguese].", wrong: [portuguese], cue: portuguese}
capitalisation:name:
  write_with: [in London]
  items:
    - {level: A1, text: "My aunt lives in [Canada].", wrong: [canada], cue: canada}
    - {level: A1, text: "This is my friend [Maria].", wrong: [maria], cue: maria}
    - {level: A2, text: "We flew to [New York] last summer.", wrong: [new york, New york], cue: new york}
    - {level: B2, text: "The ship crossed the [Pacific Ocean] in twenty days.", wrong: [pacific ocean, pacific Ocean], cue: pacific ocean}
capitalisation:needless:
  write_with: [in summer]
  items:
    - {level: A2, text: "We go to the beach every [summer].", wrong: [Summer], cue: SUMMER}
    - {level: A2, text: "My father is a [teacher] at a big school.", wrong: [Teacher], cue: TEACHER}
    - {level: B1, text: "There is a good [university] in my town.", wrong: [University], cue: UNIVERSITY}
    - {level: B2, text: "My aunt teaches [chemistry] and physics at a college.", wrong: [Chemistry], cue: CHEMISTRY}
capitalisation:sentence-start:
  items:
    - {level: A1, text: "I have a dog. [His] name is Max.", wrong: [his], cue: his}
    - {level: A1, text: "It is late. [We] must go home.", wrong: [we], cue: we}
    - {level: A2, text: "Are you hungry? [There] is soup in the kitchen.", wrong: [there], cue: there}
    - {level: A2, text: "What a game! [Our] team won again.", wrong: [our], cue: our}
