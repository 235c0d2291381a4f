# Model-written. docs/drill-bank.md describes the format.
tense:past-time-word:
  write_with: [yesterday, last week, two years ago]
  items:
    - {level: A1, text: "Yesterday I [played] tennis with my cousin.", wrong: [play, playing, am play], cue: play, also: [was playing]}
    - {level: A1, text: "We [were] at the zoo last Sunday.", wrong: [are, be, been], cue: be}
    - {level: A2, text: "My family [moved] here three years ago.", wrong: [moves, move, has moved], cue: move}
    - {level: A2, text: "Last night she [made] a cake for us.", wrong: [makes, make, has made], cue: make, also: [was making]}
    - {level: A2, text: "I [didn't] see you at school yesterday.", wrong: [don't, wasn't, haven't], cue: "do + not", also: [did not]}
    - {level: B1, text: "The first people [landed] on the moon in 1969.", wrong: [have landed, are landing, were land], cue: land}
tense:story-in-past:
  write_with: [and then, when I was]
  items:
    - {level: A2, text: "I got up, washed my face and [ate] my breakfast.", wrong: [eat, eating, eaten], cue: eat}
    - {level: A2, text: "We went to the park and [saw] a fox there.", wrong: [seen, seeing, sees], cue: see}
    - {level: B1, text: "When the bell rang, everyone [ran] outside.", wrong: [runs, run, has run], cue: run, also: [was running, had run]}
    - {level: B1, text: "She looked everywhere, but she [couldn't] find her key that day.", wrong: [can't, doesn't, hasn't], cue: "can + not", also: [could not]}
tense:past:
  write_with: [I forgot, I lost]
  items:
    - {level: A2, text: "When I was five, I [broke] my arm.", wrong: [break, broken, am breaking], cue: break}
    - {level: A2, text: "Shakespeare [wrote] many plays before he died.", wrong: [writes, write, has written], cue: write, also: [had written]}
    - {level: A2, text: "How [was] your trip? Did you enjoy it?", wrong: [are, did, be], cue: be}
    - {level: B1, text: "Dinosaurs [died] out long before humans appeared.", wrong: [die, have died, are dying], cue: die, also: [had died]}
tense:past-not-perfect:
  write_with: [last year, "in 2020"]
  items:
    - {level: A2, text: "I [finished] that book two days ago.", wrong: [have finished, finish, have finish], cue: finish}
    - {level: B1, text: "When [did you buy] those shoes, on Monday or Tuesday?", wrong: [have you bought, you bought, did you bought], cue: "you, buy"}
    - {level: B1, text: "Our team [won] the cup in 2019.", wrong: [has won, have won, has win], cue: win}
    - {level: B2, text: "The bridge [opened] last May, a year later than planned.", wrong: [has opened, has been opened, opens], cue: open, also: [was opened]}
tense:past-progressive:
  write_with: [was sleeping, were playing]
  items:
    - {level: A2, text: "I [was having] a shower when you called, so I didn't hear.", wrong: [have, am having, were having], cue: have}
    - {level: A2, text: "At eight last night, we [were watching] a film.", wrong: [watch, are watching, was watching], cue: watch, also: [watched]}
    - {level: B1, text: "While she [was crossing] the road, she dropped her phone.", wrong: [crosses, is crossing, has crossed], cue: cross, also: [crossed]}
    - {level: B1, text: "When I looked outside, it [was still raining].", wrong: [still rains, is still raining, has still rained], cue: "still, rain"}
tense:past-perfect:
  write_with: [had already, had never]
  items:
    - {level: B1, text: "When we arrived, the bus [had already left].", wrong: [has already left, already leaves, had already leave], cue: "already, leave", also: [already left]}
    - {level: B2, text: "Until that day, I [had never seen] the sea.", wrong: [have never saw, never see, had never saw], cue: "never, see", also: [never saw]}
    - {level: B2, text: "She realised that she [had forgotten] her ticket the night before.", wrong: [has forgotten, forgets, had forget], cue: forget, also: [forgot]}
    - {level: C1, text: "No sooner [had] we sat down than the lights went out.", wrong: [have, did, has], cue: have}
tense:since-for:
  write_with: [have lived, have known]
  items:
    - {level: A2, text: "We [have lived] in this house since 2018.", wrong: [live, are living, are lived], cue: live, also: [have been living]}
    - {level: B1, text: "I [have known] my best friend since we were four.", wrong: [know, am knowing, have been knowing], cue: know}
    - {level: B1, text: "She [has been] ill since Monday, and she is still in bed.", wrong: [is, is being, have been], cue: be}
    - {level: B1, text: "How long [have you had] that bike? Since last year?", wrong: [do you have, are you having, you have], cue: "you, have"}
    - {level: B2, text: "They [haven't spoken] to each other since the summer.", wrong: [don't speak, aren't speaking, haven't speak], cue: "not, speak", also: [have not spoken, haven't been speaking]}
tense:present-perfect:
  write_with: [have never, have you ever]
  items:
    - {level: A2, text: "Have you ever [ridden] a horse?", wrong: [ride, rode, riding], cue: ride}
    - {level: A2, text: "This is the best pizza that I [have ever eaten].", wrong: [ever eat, am ever eating, have ever ate], cue: "ever, eat", also: [ever ate]}
    - {level: B1, text: "So far this year, I [have read] twelve books.", wrong: [reading, have reading], cue: read, also: [read]}
    - {level: B1, text: "This is the first time that she [has flown] alone.", wrong: [fly, has flew], cue: fly, also: [is flying]}
    - {level: C1, text: "Over the past decade, prices [have risen] faster than wages.", wrong: [rise, have rose], cue: rise, also: [rose, have been rising]}
tense:happening-now:
  write_with: [right now, at the moment]
  items:
    - {level: A1, text: "Shh! The baby [is sleeping] right now.", wrong: [sleeps, sleep, sleeping], cue: sleep}
    - {level: A1, text: "Look! It [is snowing] outside.", wrong: [snows, snow, snowing], cue: snow, also: [has snowed, snowed, has been snowing]}
    - {level: A2, text: "I can't come now, because I [am doing] my homework.", wrong: [do, doing, am do], cue: do}
    - {level: B1, text: "Listen! Somebody [is knocking] at the door right now.", wrong: [knocks, knock, knocking], cue: knock}
tense:habit:
  write_with: [every day, usually]
  items:
    - {level: A1, text: "I always [get] up at seven on school days.", wrong: [am getting, getting, am get], cue: get, also: [got]}
    - {level: A2, text: "My grandmother never [drinks] coffee, because she hates it.", wrong: [is drinking, drinking, is drink], cue: drink}
    - {level: A2, text: "How often [do you go] swimming? Once a week?", wrong: [you go, are you go, you are going], cue: "you, go", also: [did you go, are you going]}
    - {level: B1, text: "The earth [goes] around the sun once a year.", wrong: [going, is go], cue: go, explain: tense:present-simple}
tense:stative-verb:
  write_with: [I know, I want, belongs to]
  items:
    - {level: A2, text: "I [know] the answer, so ask me now!", wrong: [am knowing, knowing, am know], cue: know}
    - {level: A2, text: "This bag [belongs] to my sister, so don't take it.", wrong: [is belonging, belonging, is belong], cue: belong}
    - {level: B1, text: "What does this word [mean] in English?", wrong: [meaning, be meaning, means], cue: mean}
    - {level: B2, text: "Be careful: this box [contains] glass, and it breaks easily.", wrong: [is containing, containing, is contained], cue: contain}
tense:future:
  write_with: [I will, tomorrow]
  items:
    - {level: A2, text: "I think it [will rain] tomorrow.", wrong: [rained, raining, will rains], cue: rain, also: [is going to rain]}
    - {level: A2, text: "One day, people [will live] on Mars.", wrong: [live, living, will living], cue: live, also: [are going to live, will be living]}
    - {level: B1, text: "If you don't hurry, you [will miss] the bus.", wrong: [missed, would missed, will missed], cue: miss, also: [are going to miss, miss]}
    - {level: B2, text: "By next June, she [will have finished] her course.", wrong: [has finished, finished, will finished], cue: finish, also: [will finish]}
tense:if-when-present:
  write_with: [if it rains, when I get]
  items:
    - {level: A2, text: "If it [rains] tomorrow, we will stay at home.", wrong: [will rain, rained, rain], cue: rain, also: [is raining]}
    - {level: B1, text: "I will call you when I [get] home tonight.", wrong: [will get, got, would get], cue: get}
    - {level: B1, text: "We will start as soon as everyone [arrives].", wrong: [will arrive, arrived, arrive], cue: arrive, also: [has arrived]}
    - {level: B2, text: "You won't pass unless you [study] harder.", wrong: [will study, would study], cue: study}
    - {level: C1, text: "By the time you [read] this, I will have landed.", wrong: [will read, would read, will have read], cue: read, also: [have read, are reading]}
tense:unreal-if:
  write_with: [if I had, if I were]
  items:
    - {level: B1, text: "If I [had] a million dollars, I would buy an island.", wrong: [have, will have, would have], cue: have}
    - {level: B1, text: "If I were you, I [would take] an umbrella.", wrong: [will take, take, took], cue: take, also: [would have taken]}
    - {level: B2, text: "What would you do if you [found] a wallet in the street?", wrong: [will find, would find, have found], cue: find, also: [were to find]}
    - {level: C1, text: "Were it not for the cost, we [would travel] more often.", wrong: [will travel, travel, have travelled], cue: travel, also: [would have travelled, would have traveled]}
tense:unreal-past:
  write_with: [would have, if I had known]
  items:
    - {level: B2, text: "If I [had known] about the party, I would have come.", wrong: [would know, have known, know], cue: know}
    - {level: B2, text: "If we had left earlier, we [would have caught] yesterday's train.", wrong: [will catch, had caught, would caught], cue: catch, also: [could have caught, might have caught]}
    - {level: C1, text: "Had she [studied] medicine, she would be a doctor now.", wrong: [study, studying, studies], cue: study}
    - {level: C1, text: "But for your help, we [would have failed] last year's exam.", wrong: [will fail, have failed, would failed], cue: fail, also: [might have failed, could have failed]}
tense:wish:
  write_with: [I wish]
  items:
    - {level: B1, text: "I wish I [could] fly like a bird.", wrong: [can, will, am able to], cue: can}
    - {level: B1, text: "I wish I [had] more free time these days.", wrong: [have, will have, am having], cue: have}
    - {level: B2, text: "I wish I [had listened] to you last week.", wrong: [have listened, listen, would listen], cue: listen, also: [listened]}
    - {level: C1, text: "If only we [had booked] the tickets before they sold out!", wrong: [have booked, book, would book], cue: book, also: [booked, could have booked], note: if-only}
tense:reported-speech:
  write_with: [said that, told me that]
  items:
    - {level: B1, text: "She promised that she [would] call, but she never did.", wrong: [will, is, shall], cue: will}
    - {level: B1, text: "I thought you [were] asleep, so I didn't knock.", wrong: [are, be, have been], cue: be}
    - {level: B2, text: "He asked me where I [had bought] my old bike.", wrong: [buy, am buying, have buy], cue: buy, also: [bought]}
    - {level: B2, text: "People once believed that the earth [was] flat.", wrong: [were, be, has been], cue: be, also: [is]}
tense:modal-in-past:
  write_with: [should have, must have]
  items:
    - {level: B1, text: "You [should have told] me yesterday. Now it is too late.", wrong: [should tell, should told, should have tell], cue: "should, tell"}
    - {level: B2, text: "The ground is wet, so it [must have rained] last night.", wrong: [must rain, must rained, must have rain], cue: "must, rain", also: [must have been raining]}
    - {level: C1, text: "She [can't have seen] us yesterday, as she was abroad.", wrong: [can't see, can't saw, can't have saw], cue: "can't, see", also: [cannot have seen, couldn't have seen]}
    - {level: C1, text: "I [might have left] my scarf on the bus this morning.", wrong: [might left, might have leave, might had left], cue: "might, leave"}
