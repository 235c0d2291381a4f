# Model-written. docs/drill-bank.md describes the format.
confused-word:make-do:
  write_with: [make a mistake, do homework]
  cue: "make / do"
  items:
    - {level: A1, text: "I always [do] my homework before dinner.", wrong: [make, play]}
    - {level: A2, text: "Everyone can [make] a mistake sometimes.", wrong: [do, take]}
    - {level: A2, text: "Please don't [make] so much noise.", wrong: [do, give]}
    - {level: A2, text: "Could you [do] me a favour?", wrong: [make, take]}
    - {level: B1, text: "It is easy to [make] friends at a summer camp.", wrong: [do, take]}
    - {level: B1, text: "Don't worry, just [do] your best.", wrong: [make, take]}
    - {level: B2, text: "One small change can [make] a big difference.", wrong: [do, give]}
    - {level: C1, text: "Such rumours can [do] lasting harm to a business.", wrong: [make, put]}
confused-word:say-tell:
  write_with: [tell me, say hello]
  cue: "say / tell"
  items:
    - {level: A1, text: "How do you [say] this word in English?", wrong: [tell, talk]}
    - {level: A2, text: "Please [tell] me your phone number.", wrong: [say, speak]}
    - {level: A2, text: "Come and [say] hello to my grandmother.", wrong: [tell, talk]}
    - {level: A2, text: "You should always [tell] the truth.", wrong: [say, talk]}
    - {level: B1, text: "Did she [tell] you why she was late?", wrong: [say, speak]}
    - {level: B2, text: "He left early, but he didn't [say] why.", wrong: [talk, speak], also: [tell]}
confused-word:its:
  write_with: [its, it's]
  cue: "its / it's"
  items:
    - {level: A1, text: "Take an umbrella, because [it's] raining.", wrong: [its, its']}
    - {level: A2, text: "The dog is wagging [its] tail.", wrong: [it's, its']}
    - {level: B1, text: "The city is famous for [its] bridges.", wrong: [it's, its']}
    - {level: B2, text: "I think [it's] been a very good year.", wrong: [its, its']}
confused-word:your:
  write_with: [your, you're]
  cue: "your / you're"
  items:
    - {level: A1, text: "Is this [your] pencil case?", wrong: [you're, you]}
    - {level: A1, text: "Hurry up, [you're] late for school!", wrong: [your, yours]}
    - {level: A2, text: "Tell me when [you're] ready to go.", wrong: [your, yours]}
    - {level: B1, text: "Thanks for [your] help with the project.", wrong: [you're, yours]}
confused-word:there-their:
  write_with: [their, there, they're]
  cue: "there / their / they're"
  items:
    - {level: A1, text: "Put your bag over [there], please.", wrong: [their, they're]}
    - {level: A2, text: "The birds are building [their] nest.", wrong: [there, they're]}
    - {level: A2, text: "I like my neighbours because [they're] so friendly.", wrong: [their, there]}
    - {level: B1, text: "Is [there] anything that I can do?", wrong: [their, they're]}
confused-word:then-than:
  write_with: [and then, better than]
  cue: "then / than"
  items:
    - {level: A1, text: "First wash your hands, and [then] eat.", wrong: [than, that]}
    - {level: A2, text: "A plane is faster [than] a train.", wrong: [then, that]}
    - {level: B1, text: "I would rather walk [than] wait for the bus.", wrong: [then, that]}
    - {level: B2, text: "Phones were much bigger back [then].", wrong: [than, that]}
confused-word:to-too:
  write_with: [too, to]
  cue: "to / too / two"
  items:
    - {level: A1, text: "I like pizza, and my sister likes it [too].", wrong: [to, two]}
    - {level: A1, text: "We are going [to] the beach today.", wrong: [too, two]}
    - {level: A2, text: "This box is [too] heavy for me.", wrong: [to, two]}
    - {level: B1, text: "It is never [too] late to learn.", wrong: [to, two]}
confused-word:lend-borrow:
  write_with: [lend me, borrow]
  cue: "lend / borrow"
  items:
    - {level: A2, text: "I have no pen. Can I [borrow] one from you?", wrong: [lend]}
    - {level: A2, text: "Could you [lend] me your ruler, please?", wrong: [borrow, borrow to]}
    - {level: B1, text: "You can [borrow] five books from the library.", wrong: [lend]}
    - {level: B2, text: "Banks [lend] money to people who need it.", wrong: [borrow]}
confused-word:learn-teach:
  write_with: [teach me, learn]
  cue: "learn / teach"
  items:
    - {level: A1, text: "I want to [learn] how to swim.", wrong: [teach]}
    - {level: A2, text: "Can you [teach] me to play chess?", wrong: [learn, study]}
    - {level: A2, text: "Children [learn] a lot from their parents.", wrong: [teach]}
    - {level: B1, text: "My grandfather promised to [teach] us some magic tricks.", wrong: [learn, study]}
confused-word:see-watch:
  write_with: [watch TV, look at]
  cue: "see / look / watch"
  items:
    - {level: A1, text: "We [watch] TV after dinner every day.", wrong: [look, look to]}
    - {level: A1, text: "[Look] at that big bird!", wrong: [See, Watch]}
    - {level: A2, text: "It is so dark that I can't [see] anything.", wrong: [look, look to]}
    - {level: B1, text: "You [look] tired. Did you sleep badly?", wrong: [see, watch]}
confused-word:hear-listen:
  write_with: [hear, listen to]
  cue: "hear / listen"
  items:
    - {level: A2, text: "Speak louder, please. I can't [hear] you.", wrong: [listen, listen at]}
    - {level: A2, text: "I often [listen] to the radio in bed.", wrong: [hear]}
    - {level: B1, text: "Did you [hear] that strange noise just now?", wrong: [listen, listen at]}
    - {level: B1, text: "I was sorry to [hear] about your accident.", wrong: [listen, listen to]}
confused-word:miss-lose:
  write_with: [miss the bus, lose my]
  cue: "miss / lose"
  items:
    - {level: A2, text: "Run, or we will [miss] the start of the film!", wrong: [lose, loose]}
    - {level: A2, text: "Cats [lose] a lot of hair in spring.", wrong: [miss, loose]}
    - {level: B1, text: "I was ill, so I had to [miss] my friend's party.", wrong: [lose, loose]}
    - {level: B2, text: "Try not to [lose] your temper with him.", wrong: [miss, loose]}
confused-word:lose-loose:
  write_with: [lose, loose]
  cue: "lose / loose"
  items:
    - {level: A2, text: "I hope our team doesn't [lose] the game.", wrong: [loose, loss]}
    - {level: B1, text: "My little brother has a [loose] tooth.", wrong: [lose, loss]}
    - {level: B1, text: "Some trees [lose] their leaves in autumn.", wrong: [loose, loss]}
    - {level: B2, text: "One of the screws has come [loose].", wrong: [lose, loss]}
confused-word:fun-funny:
  write_with: [a lot of fun, funny]
  cue: "fun / funny"
  items:
    - {level: A1, text: "We had a lot of [fun] at the park.", wrong: [funny, funs]}
    - {level: A2, text: "What is so [funny]? Why are you all laughing?", wrong: [fun, funnily]}
    - {level: A2, text: "Have [fun] at the party tonight!", wrong: [funny, a fun]}
    - {level: B1, text: "I only play the piano for [fun].", wrong: [funny, a fun]}
confused-word:job-work:
  write_with: [a job, a lot of work]
  cue: "job / work"
  items:
    - {level: A2, text: "My sister has a new [job] at the airport.", wrong: [work, works]}
    - {level: A2, text: "I have too much [work] to do today.", wrong: [job, jobs]}
    - {level: B1, text: "He applied for a part-time [job] in a bookshop.", wrong: [work, works]}
    - {level: B1, text: "Looking after animals is hard [work].", wrong: [job, jobs]}
confused-word:most-almost:
  write_with: [most people, almost all]
  cue: "most / almost"
  items:
    - {level: A2, text: "[Most] children like ice cream.", wrong: [Almost, Most of]}
    - {level: B1, text: "[Almost] all my friends have a bike.", wrong: [Most of, The most], also: [Most]}
    - {level: B1, text: "I spend [most] of my free time outside.", wrong: [almost, the almost]}
    - {level: B2, text: "In [most] cases, the problem is easy to fix.", wrong: [almost, most of]}
confused-word:so-such:
  write_with: [such a, so]
  cue: "so / such"
  items:
    - {level: A2, text: "The music was [so] loud that I couldn't sleep.", wrong: [such, such a]}
    - {level: B1, text: "We had [such] a good time at the lake.", wrong: [so, very]}
    - {level: B1, text: "I have never seen [so] many stars.", wrong: [such, such a]}
    - {level: C1, text: "[Such] was the demand that tickets sold out in minutes.", wrong: [So, Very], note: such-was}
confused-word:during-while:
  write_with: [during, while]
  cue: "during / while"
  items:
    - {level: A2, text: "I fell asleep [during] the film.", wrong: [while, when]}
    - {level: B1, text: "Someone called [while] you were out.", wrong: [during, during that]}
    - {level: B1, text: "Please don't talk [during] the exam.", wrong: [while, when]}
    - {level: B2, text: "[While] waiting for the train, I read the news.", wrong: [During, For]}
confused-word:despite-although:
  write_with: [despite, although]
  cue: "despite / although"
  items:
    - {level: B1, text: "[Although] it was raining, we played outside.", wrong: [Despite, In spite of]}
    - {level: B2, text: "They finished the race [despite] the heat.", wrong: [although, despite of]}
    - {level: B2, text: "[Despite] being the youngest, she won easily.", wrong: [Despite of, In spite]}
    - {level: C1, text: "The theory persists, [although] there is little to support it.", wrong: [despite, in spite of]}
confused-word:affect-effect:
  write_with: [affect, an effect]
  cue: "affect / effect"
  items:
    - {level: B1, text: "Does the weather [affect] your mood?", wrong: [effect, affect on]}
    - {level: B2, text: "The medicine had no [effect] at all.", wrong: [affect, affection]}
    - {level: B2, text: "The changes will [affect] everyone in the school.", wrong: [effect, affect on]}
    - {level: C1, text: "The new rules come into [effect] in March.", wrong: [affect, affection]}
confused-word:rise-raise:
  write_with: [rise, raise]
  cue: "rise / raise"
  items:
    - {level: A2, text: "Please [raise] your hand if you know the answer.", wrong: [rise, arise]}
    - {level: B1, text: "We watched the sun [rise] over the hills.", wrong: [raise, raise up]}
    - {level: B2, text: "Sea levels are expected to [rise] further.", wrong: [raise, raise up]}
    - {level: C1, text: "These findings [raise] several difficult questions.", wrong: [rise, arise]}
confused-word:remember-remind:
  write_with: [remind me, remember]
  cue: "remember / remind"
  items:
    - {level: A2, text: "I can't [remember] her name.", wrong: [remind, remind of]}
    - {level: B1, text: "Please [remind] me to water the plants.", wrong: [remember, memorise]}
    - {level: B1, text: "These songs [remind] me of my first school.", wrong: [remember, recall]}
    - {level: B2, text: "May I [remind] you that the library closes at five?", wrong: [remember, recall]}
confused-word:ago-before:
  write_with: [two years ago]
  cue: "ago / before"
  items:
    - {level: A2, text: "I am twelve, so I was born twelve years [ago].", wrong: [before, since]}
    - {level: A2, text: "Have you ever been here [before]?", wrong: [ago, since ago]}
    - {level: B1, text: "How long [ago] did dinosaurs live?", wrong: [before, since]}
    - {level: B2, text: "He arrived on Friday, but she had left the day [before].", wrong: [ago, since]}
