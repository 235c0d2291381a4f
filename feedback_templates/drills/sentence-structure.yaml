# Model-written. docs/drill-bank.md describes the format.
sentence-structure:missing-subject:
  write_with: [it is, I think it]
  items:
    - {level: A1, text: "Take a coat, because [it] is cold outside.", wrong: ["", there], cue: "it / there / –"}
    - {level: A1, text: "What time is [it] now?", wrong: ["", he], cue: "it / there / –"}
    - {level: A2, text: "I like this game because [it] is easy.", wrong: ["", there, he], cue: "it / there / –"}
    - {level: B1, text: "I think [it] is important to sleep well.", wrong: ["", there, he], cue: "it / there / –"}
    - {level: C1, text: "[It] goes without saying that safety comes first.", wrong: [There, He], cue: "it / there"}
sentence-structure:missing-object:
  write_with: [I like it]
  items:
    - {level: A1, text: "This soup is good. I like [it] very much.", wrong: ["", them], cue: "it / them / –"}
    - {level: A2, text: "Thank you for the book. I really enjoyed [it].", wrong: ["", them, me], cue: "it / them / –"}
    - {level: A2, text: "Here are your keys. Put [them] in your bag.", wrong: ["", it, they], cue: "it / them / –"}
    - {level: C1, text: "I would appreciate [it] if you could reply soon.", wrong: [them, me, so], cue: "it / them", also: [""]}
sentence-structure:missing-be:
  write_with: [I am, it is]
  items:
    - {level: A1, text: "My brother [is] very tall now.", wrong: ["", has, does], cue: be}
    - {level: A1, text: "We [are] in the same class this year.", wrong: ["", have, do], cue: be}
    - {level: A2, text: "I will [be] at home all evening.", wrong: ["", am, being], cue: be}
    - {level: A2, text: "Yesterday the sea [was] too cold for swimming.", wrong: ["", did, had], cue: be}
    - {level: B1, text: "You must [be] tired after your long journey.", wrong: ["", are, being], cue: be}
sentence-structure:there-is:
  write_with: [there is, there are]
  items:
    - {level: A1, text: "[There are] five people in my family.", wrong: [There have, It has, Have], cue: "there + be"}
    - {level: A2, text: "[There is] a good film on TV tonight.", wrong: [There has, It has, Have], cue: "there + be", also: [There's, There will be, There was]}
    - {level: A2, text: "Long ago, [there was] a castle on this hill.", wrong: [there had, had, there has], cue: "there + be"}
    - {level: B1, text: "I think [there will be] a storm tomorrow.", wrong: [there will have, it will have, will be], cue: "there + will + be", also: [there'll be]}
sentence-structure:doubled-subject:
  cue: "he / she / it / they / –"
  items:
    - {level: A1, text: "My mother [] works in a hospital.", wrong: [she, her]}
    - {level: A2, text: "The students in my class [] are very friendly.", wrong: [they, them]}
    - {level: B1, text: "The film that we saw yesterday [] was very funny.", wrong: [it, they]}
    - {level: B2, text: "Learning a language on your own [] takes patience.", wrong: [it, they]}
sentence-structure:doubled-object:
  cue: "it / them / him / –"
  items:
    - {level: B1, text: "This is the cake that I made [] yesterday.", wrong: [it, them]}
    - {level: B1, text: "Where are the photos that you took [] in Rome?", wrong: [them, it]}
    - {level: B2, text: "The man whom we met [] on the train was a poet.", wrong: [him, it]}
    - {level: C1, text: "It is a risk that few are willing to take [].", wrong: [it, them]}
sentence-structure:two-conjunctions:
  write_with: [although]
  cue: "but / so / –"
  items:
    - {level: B1, text: "Although it was cold, [] we went swimming.", wrong: [but, so]}
    - {level: B1, text: "Because I was tired, [] I went to bed early.", wrong: [so, but]}
    - {level: B2, text: "Even though she practised daily, [] she felt nervous.", wrong: [but, so]}
    - {level: C1, text: "While the plan has its merits, [] it is too costly.", wrong: [but, so]}
sentence-structure:question-do:
  write_with: [where do you, what does]
  items:
    - {level: A1, text: "Where [do] you live now?", wrong: ["", are, does], cue: "do / be"}
    - {level: A1, text: "[Do] you like chocolate ice cream?", wrong: [Are, Does, Is], cue: "do / be", also: [Did]}
    - {level: A1, text: "What [does] this word mean?", wrong: ["", is, do], cue: "do / be", also: [did]}
    - {level: A2, text: "What time [did] you get up yesterday?", wrong: ["", were, do], cue: "do / be"}
    - {level: B1, text: "How long [does] it usually take to get there?", wrong: ["", is, do], cue: "do / be", also: [did]}
sentence-structure:negative-do:
  write_with: [I don't, she doesn't]
  items:
    - {level: A1, text: "I [don't] like spiders. They are scary!", wrong: [not, am not, "no"], cue: not, also: [do not]}
    - {level: A1, text: "My cat is old and [doesn't] play much now.", wrong: [not, isn't, don't], cue: not, also: [does not, can't, cannot, won't]}
    - {level: A2, text: "We [didn't] go out yesterday, because it rained.", wrong: [not, weren't, don't], cue: not, also: [did not, couldn't, could not]}
    - {level: A2, text: "Sorry, I [don't] understand. Can you say it again?", wrong: [not, am not, "no"], cue: not, also: [do not, didn't, did not, can't, cannot]}
sentence-structure:double-negative:
  write_with: [anything, anybody]
  items:
    - {level: A2, text: "I am bored. I don't have [anything] to do.", wrong: [nothing, none], cue: "nothing / anything"}
    - {level: A2, text: "It was dark, and we couldn't see [anybody].", wrong: [nobody, no one], cue: "nobody / anybody", also: [anyone]}
    - {level: B1, text: "I can't find my glasses [anywhere].", wrong: [nowhere, no place], cue: "nowhere / anywhere"}
    - {level: C1, text: "There is hardly [any] evidence for that claim.", wrong: ["no", none], cue: "no / any"}
sentence-structure:question-tag:
  write_with: [isn't it, don't you]
  items:
    - {level: B1, text: "You like pizza, [don't you]?", wrong: [isn't it, aren't you, doesn't it], cue: "not, you", also: [do you not]}
    - {level: B1, text: "She can swim, [can't she]?", wrong: [isn't it, doesn't she, can't her], cue: "not, she", also: [can she not]}
    - {level: B2, text: "They haven't left yet, [have they]?", wrong: [isn't it, haven't they, did they], cue: they}
    - {level: C1, text: "Nobody phoned while I was out, [did they]?", wrong: [didn't they, isn't it, was it], cue: they}
