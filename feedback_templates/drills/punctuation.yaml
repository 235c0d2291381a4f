# Model-written. docs/drill-bank.md describes the format.
punctuation:contraction:
  write_with: [don't, I'm, can't]
  items:
    - {level: A1, text: "I [don't] like cold weather.", wrong: [dont, do'nt], cue: "do + not", also: [do not]}
    - {level: A1, text: "Hello, [I'm] your new neighbour.", wrong: [Im, "I,m"], cue: "I + am", also: [I am]}
    - {level: A2, text: "Sorry, we [can't] come on Friday.", wrong: [cant, ca'nt], cue: "can + not", also: [cannot, can not]}
    - {level: A2, text: "She [didn't] hear the bell this morning.", wrong: [didnt, did'nt], cue: "did + not", also: [did not]}
    - {level: B1, text: "You [shouldn't] believe everything that you read.", wrong: [shouldnt, should'nt], cue: "should + not", also: [should not]}
punctuation:possessive-apostrophe:
  write_with: [my sister's, my friend's]
  items:
    - {level: A1, text: "This is my [brother's] bike. He is ten.", wrong: [brothers, brother, brothers'], cue: brother}
    - {level: A2, text: "What is your [mother's] first name?", wrong: [mothers, mother, mother is], cue: mother}
    - {level: B1, text: "The [children's] coats are by the door.", wrong: [childrens, childrens', children], cue: children}
    - {level: B2, text: "The two [girls'] parents came to watch them play.", wrong: [girls, girls's, girl], cue: girls}
    - {level: C1, text: "Staff must give two [weeks'] notice before leaving.", wrong: [week's, weeks's], cue: weeks, also: [weeks]}
punctuation:needless-apostrophe:
  write_with: [photos]
  items:
    - {level: A1, text: "I have two [cats] and a rabbit.", wrong: [cat's, cats'], cue: cat}
    - {level: A2, text: "We took a lot of [photos] at the zoo.", wrong: [photo's, photos'], cue: photo}
    - {level: A2, text: "The shop is closed on [Sundays].", wrong: [Sunday's, Sundays'], cue: Sunday, also: [Sunday]}
    - {level: B1, text: "My uncle [lives] near the sea, and he loves it.", wrong: [live's, lives'], cue: live, also: [is living]}
punctuation:question-mark:
  cue: ". / ?"
  items:
    - {level: A1, text: "Where is my blue pencil[?]", wrong: [".", ","]}
    - {level: A1, text: "Do you have any pets[?]", wrong: [".", ","]}
    - {level: A2, text: "How much does this notebook cost[?]", wrong: [".", ","]}
    - {level: B1, text: "First she asked me where I lived[.] Then she asked my age.", wrong: ["?", ","]}
punctuation:mark:
  write_with: [however]
  cue: ", / . / –"
  items:
    - {level: A2, text: "I bought apples[,] pears and grapes.", wrong: ["", "."], note: list-comma}
    - {level: B1, text: "It was raining. However[,] we still went out.", wrong: ["", "."], note: however-comma}
    - {level: B2, text: "My oldest sister, who lives in Rome[,] is a vet.", wrong: ["", "."], note: extra-information}
    - {level: C1, text: "What surprised me most[] was the silence.", wrong: [",", "."], note: no-comma-after-subject}
