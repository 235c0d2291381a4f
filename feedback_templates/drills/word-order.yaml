# Model-written. docs/drill-bank.md describes the format.
word-order:question:
  write_with: [where can I, why are you]
  items:
    - {level: A1, text: "How old [are you] now?", wrong: [you are, you, do you are], cue: "you, are"}
    - {level: A1, text: "Excuse me, where [is the station]?", wrong: [the station is, does the station, the station], cue: "the station, is"}
    - {level: A2, text: "Excuse me, where [can I] buy a ticket?", wrong: [I can, do I can, I do can], cue: "I, can"}
    - {level: A2, text: "Why [are you] laughing at my hat?", wrong: [you are, do you, you do], cue: "you, are"}
    - {level: B1, text: "How long [have you been] learning English?", wrong: [you have been, have been you, do you have been], cue: "you, have, been"}
word-order:indirect-question:
  write_with: [do you know where, I wonder why]
  items:
    - {level: B1, text: "Do you know where [the library is]?", wrong: [is the library, does the library, does the library be], cue: "is, the library"}
    - {level: B1, text: "Can you tell me what time [it is]?", wrong: [is it, does it, does it be], cue: "is, it"}
    - {level: B2, text: "I wonder why [she left] so early.", wrong: [did she leave, did she left, left she], cue: "she, left"}
    - {level: C1, text: "It is still unclear how [the fire started].", wrong: [did the fire start, did the fire started, did start the fire], cue: "the fire, started"}
word-order:inversion:
  write_with: [never have I, not only]
  items:
    - {level: B1, text: "You love music, and so [do I].", wrong: [I am, am I, I love], cue: "I, do"}
    - {level: C1, text: "Never before [have I seen] such a beautiful sunset.", wrong: [I have seen, I saw, have seen I], cue: "I, have, seen"}
    - {level: C1, text: "Not only [does she sing], but she also writes songs.", wrong: [she sings, sings she, she does sing], cue: "she, does, sing"}
    - {level: C1, text: "Only later [did we realise] how lucky we had been.", wrong: [realised we, did we realised, we did realise], cue: "we, did, realise", also: [did we realize]}
    - {level: C1, text: "Under no circumstances [should you open] this door.", wrong: [you should open, you open, should open you], cue: "you, should, open"}
word-order:adverb:
  write_with: [always, often, never]
  items:
    - {level: A1, text: "I [always walk] to school with Ken.", wrong: [walk always, am always walk], cue: "walk, always"}
    - {level: A2, text: "My father [never eats] breakfast on Sundays.", wrong: [eats never, never is eat], cue: "eats, never"}
    - {level: A2, text: "We [often play] cards after dinner.", wrong: [play often, are often play], cue: "play, often"}
    - {level: B1, text: "I [have never been] to South America.", wrong: [have been never, been have never], cue: "have been, never", also: [never have been]}
    - {level: B2, text: "She [will probably arrive] before lunch.", wrong: [will arrive probable, arrive will probably], cue: "will arrive, probably", also: [probably will arrive, will arrive probably]}
word-order:adjective-before-noun:
  write_with: [a red car]
  items:
    - {level: A1, text: "My uncle has a [black dog].", wrong: [dog black, dog of black], cue: "dog, black"}
    - {level: A1, text: "We live in a [small house] near the sea.", wrong: [house small, house of small], cue: "house, small"}
    - {level: A2, text: "That was a very [interesting story].", wrong: [story interesting, story of interesting], cue: "story, interesting"}
    - {level: B1, text: "I want to eat [something sweet] after dinner.", wrong: [sweet something, something of sweet], cue: "sweet, something"}
word-order:verb-and-object:
  write_with: [very much]
  items:
    - {level: A1, text: "I like [football very much].", wrong: [very much football, very football much], cue: "very much, football"}
    - {level: A2, text: "She speaks [English well], like her mother.", wrong: [well English, English good], cue: "well, English"}
    - {level: A2, text: "We watched [a film yesterday] at school.", wrong: [yesterday a film, a yesterday film], cue: "yesterday, a film"}
    - {level: B2, text: "Please read [the instructions carefully] before you begin.", wrong: [the carefully instructions, the instructions careful], cue: "carefully, the instructions", also: [carefully the instructions]}
word-order:enough:
  write_with: [old enough, enough time]
  items:
    - {level: A2, text: "My brother isn't [old enough] to drive.", wrong: [enough old, enough older], cue: "enough, old"}
    - {level: B1, text: "Is the water [warm enough] for swimming?", wrong: [enough warm, enough of warm], cue: "enough, warm"}
    - {level: B1, text: "We didn't run [fast enough] to catch the bus.", wrong: [enough fast, enough of fast], cue: "enough, fast"}
    - {level: B2, text: "The evidence isn't [strong enough] to prove it.", wrong: [enough strong, enough strongly], cue: "enough, strong"}
word-order:pronoun-before-particle:
  write_with: [turn it off, pick me up]
  items:
    - {level: A2, text: "The TV is too loud. Please turn [it down].", wrong: [down it, down to it], cue: "down, it"}
    - {level: B1, text: "These shoes look nice. Can I try [them on]?", wrong: [on them, on they], cue: "on, them"}
    - {level: B1, text: "My father will pick [me up] at five.", wrong: [up me, up to me], cue: "up, me"}
    - {level: B2, text: "If you don't know a word, look [it up] in a dictionary.", wrong: [up it, up to it], cue: "up, it"}
