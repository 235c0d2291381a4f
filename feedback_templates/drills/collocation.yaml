# Model-written. docs/drill-bank.md describes the format.
collocation:verb/take photo:
  write_with: [take a photo]
  note: take-photo
  items:
    - {level: A1, text: "Can you [take] a photo of us, please?", wrong: [make, do], cue: "take / make / do"}
    - {level: A2, text: "We [took] lots of photos with my new camera.", wrong: [made, did], cue: "took / made / did"}
    - {level: A2, text: "Visitors may not [take] photos inside the museum.", wrong: [make, do], cue: "take / make / do"}
    - {level: B1, text: "Who [took] this photo of you on the beach?", wrong: [made, gave], cue: "took / made / did"}
collocation:verb/make decision:
  write_with: [make a decision]
  note: make-decision
  items:
    - {level: A2, text: "It is time to [make] a decision.", wrong: [do, put], cue: "make / do / put", also: [take]}
    - {level: B1, text: "I think you [made] the right decision yesterday.", wrong: [did, put], cue: "made / did / put", also: [took]}
    - {level: B2, text: "Tired people often [make] poor decisions.", wrong: [do, put], cue: "make / do / put", also: [take]}
    - {level: C1, text: "No decision will be [made] until all the facts are known.", wrong: [done, put], cue: "made / done / put", also: [taken]}
collocation:verb/take medicine:
  write_with: [take medicine]
  note: take-medicine
  items:
    - {level: A2, text: "[Take] this medicine twice a day, one pill each time.", wrong: [Drink, Eat], cue: "take / drink / eat"}
    - {level: A2, text: "Did you [take] your medicine? The pills are still here.", wrong: [drink, eat], cue: "take / drink / eat"}
    - {level: B1, text: "He has to [take] medicine for his heart.", wrong: [eat, make], cue: "take / eat / make"}
    - {level: B1, text: "Never [take] medicine that a doctor gave to someone else.", wrong: [eat, do], cue: "take / eat / do"}
collocation:verb/have dream:
  write_with: [have a dream]
  note: have-dream
  items:
    - {level: A2, text: "I [had] a strange dream last night.", wrong: [saw, watched, made], cue: "had / saw / made"}
    - {level: A2, text: "Do you ever [have] bad dreams?", wrong: [see, watch, make], cue: "have / see / make"}
    - {level: B1, text: "She often [has] the same dream about flying.", wrong: [sees, watches, makes], cue: "has / sees / makes"}
    - {level: B1, text: "Last week I [had] a dream that I could talk to animals.", wrong: [saw, watched, made], cue: "had / saw / made"}
collocation:verb/ask question:
  write_with: [ask a question]
  note: ask-question
  items:
    - {level: A1, text: "Can I [ask] you a question?", wrong: [make, do, say], cue: "ask / make / do"}
    - {level: A2, text: "Small children [ask] their parents a lot of questions.", wrong: [make, do, say], cue: "ask / make / do"}
    - {level: B1, text: "After the talk, nobody [asked] the speaker any questions.", wrong: [made, did, said], cue: "asked / made / did"}
    - {level: B2, text: "The reporter kept [asking] her awkward questions.", wrong: [making, doing, saying], cue: "asking / making / doing"}
collocation:verb/pay attention:
  write_with: [pay attention]
  note: pay-attention
  items:
    - {level: A2, text: "Please [pay] attention in class.", wrong: [make, put, do], cue: "pay / make / put"}
    - {level: B1, text: "I wasn't [paying] attention, so I missed my stop.", wrong: [making, putting, doing], cue: "paying / making / putting"}
    - {level: B2, text: "Good writers [pay] close attention to detail.", wrong: [make, put, take], cue: "pay / make / put"}
    - {level: C1, text: "Scant attention has been [paid] to the side effects.", wrong: [made, taken, done], cue: "paid / made / taken"}
collocation:verb/take exam:
  write_with: [take an exam]
  note: take-exam
  items:
    - {level: A2, text: "We will [take] the exam on Monday and get the results later.", wrong: [make, put], cue: "take / make / put", also: [sit, do]}
    - {level: B1, text: "I [took] the exam twice, and failed both times.", wrong: [passed, made], cue: "took / passed / made", also: [sat, did]}
    - {level: B1, text: "How many students will [take] the exam tomorrow?", wrong: [make, put], cue: "take / make / put", also: [sit, do]}
    - {level: B2, text: "She is nervous about [taking] her final exams.", wrong: [making, putting], cue: "taking / making / putting", also: [sitting, doing]}
collocation:verb/catch cold:
  write_with: [catch a cold]
  note: catch-cold
  items:
    - {level: A2, text: "Wear a coat, or you will [catch] a cold.", wrong: [make, do], cue: "catch / make / do", also: [get]}
    - {level: B1, text: "I [caught] a cold from my little brother.", wrong: [made, did], cue: "caught / made / did", also: [got]}
collocation:verb/gain experience:
  write_with: [gain experience]
  note: gain-experience
  items:
    - {level: B2, text: "Volunteering is a good way to [gain] work experience.", wrong: [make, win], cue: "gain / make / win", also: [get]}
    - {level: C1, text: "She [gained] valuable experience while working abroad.", wrong: [made, did], cue: "gained / made / did", also: [got]}
collocation:verb/draw conclusion:
  write_with: [draw a conclusion]
  note: draw-conclusion
  items:
    - {level: C1, text: "It is too early to [draw] any firm conclusions.", wrong: [pull, do], cue: "draw / pull / do", also: [reach, make]}
    - {level: C1, text: "What conclusions can be [drawn] from these results?", wrong: [pulled, done], cue: "drawn / pulled / done", also: [reached, made]}
collocation:verb/meet deadline:
  write_with: [meet a deadline]
  note: meet-deadline
  items:
    - {level: B2, text: "We worked all weekend to [meet] the deadline.", wrong: [attend, arrive], cue: "meet / arrive / attend", also: [make]}
    - {level: C1, text: "Firms that fail to [meet] the deadline will be fined.", wrong: [arrive, attend], cue: "meet / arrive / attend", also: [make]}
collocation:verb/pose threat:
  write_with: [pose a threat]
  note: pose-threat
  items:
    - {level: C1, text: "Plastic waste [poses] a serious threat to sea life.", wrong: [puts, does], cue: "poses / puts / does", also: [presents, is]}
    - {level: C1, text: "These snakes [pose] no threat to humans.", wrong: [put, do], cue: "pose / put / do", also: [present, are]}
collocation:adjective/heavy rain:
  write_with: [heavy rain]
  note: heavy-rain
  items:
    - {level: A2, text: "The game was stopped because of [heavy] rain.", wrong: [strong, large], cue: "heavy / strong / large"}
    - {level: B1, text: "[Heavy] rain is expected in the north tonight.", wrong: [Strong, Big], cue: "heavy / strong / big"}
    - {level: B1, text: "The river flooded after days of [heavy] rain.", wrong: [strong, big], cue: "heavy / strong / big"}
    - {level: B2, text: "The rain was so [heavy] that we had to stop the car.", wrong: [big, large], cue: "heavy / big / large", also: [hard]}
collocation:adjective/heavy traffic:
  write_with: [heavy traffic]
  note: heavy-traffic
  items:
    - {level: B1, text: "We were late because of [heavy] traffic.", wrong: [strong, big], cue: "heavy / strong / big"}
    - {level: B2, text: "Traffic is usually [heavy] on Friday evenings.", wrong: [strong, big], cue: "heavy / strong / big"}
collocation:adjective/strong coffee:
  write_with: [strong coffee]
  note: strong-coffee
  items:
    - {level: A2, text: "My father likes [strong] coffee with no sugar.", wrong: [dense, powerful], cue: "strong / dense / powerful"}
    - {level: B1, text: "This coffee is too [strong], so I will add some milk.", wrong: [dense, deep], cue: "strong / dense / deep"}
