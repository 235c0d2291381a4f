# Model-written. docs/drill-bank.md describes the format.
frame:listen-to:
  write_with: [listen to]
  items:
    - {level: A1, text: "I listen [to] music on the bus.", wrong: ["", at, of]}
    - {level: A1, text: "Please listen [to] your teacher carefully.", wrong: ["", at, "on"]}
    - {level: A2, text: "What kind of songs do you listen [to]?", wrong: ["", at, "on"]}
    - {level: A2, text: "We sat outside and listened [to] the birds singing.", wrong: ["", at, of], also: [for]}
    - {level: B1, text: "You should have listened [to] my advice.", wrong: ["", at, "on"]}
    - {level: B2, text: "Listening [to] podcasts has improved my English.", wrong: ["", at, of]}
frame:go-to-place:
  write_with: [go to, went to, come to]
  items:
    - {level: A1, text: "I go [to] school with my sister every day.", wrong: ["", at, "on"]}
    - {level: A1, text: "Let's go [to] the park after lunch.", wrong: ["", at, "on"], also: [into, around, round]}
    - {level: A2, text: "We went [to] Italy by plane last summer.", wrong: ["", in, at]}
    - {level: A2, text: "When are you going back [to] Mexico?", wrong: ["", in, at], also: [from]}
    - {level: A2, text: "Can you come [to] my party on Saturday?", wrong: ["", in, "on"]}
    - {level: B1, text: "They left Paris and moved [to] a small village.", wrong: ["", at, "on"], also: [into]}
    - {level: B2, text: "After ten years abroad, she returned [to] her own country.", wrong: ["", in, at]}
frame:arrive-at:
  write_with: [arrive at, arrive in]
  items:
    - {level: A2, text: "We arrived [at] the station ten minutes early.", wrong: [to, "", "on"], also: [in]}
    - {level: A2, text: "The plane arrives [in] Japan at six o'clock.", wrong: [to, "", "on"], also: [from]}
    - {level: B1, text: "What time did you arrive [at] school this morning?", wrong: [to, "", "on"], also: [in, from]}
    - {level: B1, text: "My grandparents first arrived [in] this country in 1970.", wrong: [to, "", "on"]}
    - {level: C1, text: "The committee finally arrived [at] a decision.", wrong: [to, "", in], note: arrive-at-decision}
frame:discuss:
  write_with: [discuss]
  items:
    - {level: A2, text: "Let's discuss [] the plan after lunch.", wrong: [about, "on", of]}
    - {level: B1, text: "We discussed [] our favourite books in class.", wrong: [about, "on", of]}
    - {level: B1, text: "I need to discuss [] something with you.", wrong: [about, of, "on"]}
    - {level: B2, text: "The article discusses [] how cities can save water.", wrong: [about, of, "on"]}
    - {level: C1, text: "They met to discuss [] the terms of the agreement.", wrong: [about, over, "on"]}
frame:marry:
  write_with: [marry, married]
  items:
    - {level: A2, text: "The prince wanted to marry [] Cinderella.", wrong: [with, to]}
    - {level: B1, text: "My aunt married [] a pilot last spring.", wrong: [with, to]}
    - {level: B1, text: "He asked her, \"Will you marry [] me?\"", wrong: [with, to]}
    - {level: B2, text: "She ended up marrying [] her oldest friend.", wrong: [with, to]}
frame:married-to:
  write_with: [married to]
  items:
    - {level: A2, text: "My sister is married [to] a doctor.", wrong: [with, "", for]}
    - {level: B1, text: "He has been married [to] Rosa for ten years.", wrong: [with, "", for]}
    - {level: B1, text: "She got married [to] her neighbour in June.", wrong: [with, "", for]}
    - {level: B2, text: "Marie Curie was married [to] another famous scientist.", wrong: [with, "", for]}
frame:wait-for:
  write_with: [wait for]
  items:
    - {level: A1, text: "Please wait [for] me! I am coming.", wrong: ["", to, at], also: ["on"]}
    - {level: A2, text: "We waited [for] the bus to come.", wrong: ["", to, at], also: ["on"]}
    - {level: A2, text: "Who are you waiting [for]?", wrong: ["", to, at], also: ["on", with]}
    - {level: B1, text: "I am still waiting [for] an answer to my letter.", wrong: ["", to, at], also: ["on"]}
frame:look-at:
  write_with: [look at]
  items:
    - {level: A1, text: "Look [at] this photo of my dog!", wrong: ["", to, "on"]}
    - {level: A1, text: "Why are you looking [at] me like that?", wrong: ["", "on", in], also: [for, to]}
    - {level: A2, text: "She looked [at] her watch to check the time.", wrong: ["", in, of]}
    - {level: B1, text: "We lay on the grass, looking up [at] the stars.", wrong: ["", of, in], also: [to, towards, toward, into, for]}
frame:look-for:
  write_with: [look for]
  items:
    - {level: A2, text: "I am looking [for] my keys. I can't find them.", wrong: ["", to, at]}
    - {level: A2, text: "My brother is looking [for] a summer job.", wrong: ["", of, "on"], also: [at, into]}
    - {level: B1, text: "We looked [for] the lost cat everywhere.", wrong: ["", to, at]}
    - {level: B2, text: "Scientists are still looking [for] a cure, but haven't found one.", wrong: ["", of, "on"], also: [into]}
frame:look-forward-to:
  write_with: [look forward to]
  items:
    - {level: B1, text: "I am looking forward [to] the holidays.", wrong: ["", for, at]}
    - {level: B1, text: "We look forward [to] hearing from you.", wrong: ["", for, of]}
    - {level: B2, text: "It is nice to have something to look forward [to].", wrong: ["", for, at]}
    - {level: B2, text: "She wasn't looking forward [to] her exam at all.", wrong: [for, "", "on"]}
frame:depend-on:
  write_with: [depend on, depends on]
  items:
    - {level: A2, text: "The price depends [on] the size.", wrong: [of, from, ""], also: [upon]}
    - {level: B1, text: "Our plans depend [on] the weather.", wrong: [of, from, ""], also: [upon]}
    - {level: B1, text: "Baby birds depend [on] their parents for food.", wrong: [of, from, in], also: [upon]}
    - {level: C1, text: "Much will depend [on] the outcome of the talks.", wrong: [of, from, in], also: [upon]}
frame:interested-in:
  write_with: [interested in]
  items:
    - {level: A2, text: "I am very interested [in] space and planets.", wrong: ["on", about, for]}
    - {level: A2, text: "Are you interested [in] joining our club?", wrong: ["on", to, for]}
    - {level: B1, text: "She has never been interested [in] sport.", wrong: ["on", about, at]}
    - {level: B2, text: "What kind of work are you most interested [in]?", wrong: ["on", about, ""]}
frame:good-at:
  write_with: [good at]
  items:
    - {level: A1, text: "My brother is good [at] drawing.", wrong: [in, "on", for]}
    - {level: A2, text: "Are you good [at] remembering names?", wrong: ["on", to, of], also: [with, about]}
    - {level: A2, text: "I am not very good [at] chess.", wrong: ["on", to, of], also: [in]}
    - {level: B1, text: "She is really good [at] solving puzzles.", wrong: ["on", to, of], also: [in, with]}
frame:afraid-of:
  write_with: [afraid of]
  items:
    - {level: A1, text: "My little sister is afraid [of] dogs.", wrong: [from, to, with]}
    - {level: A2, text: "Are you afraid [of] the dark?", wrong: [from, to, at], also: [in]}
    - {level: B1, text: "Don't be afraid [of] making mistakes.", wrong: [to, from, for], also: [about]}
    - {level: B2, text: "There is really nothing to be afraid [of].", wrong: [from, "", to], also: [about]}
frame:proud-of:
  write_with: [proud of]
  items:
    - {level: A2, text: "Well done! I am proud [of] you.", wrong: ["on", about, with], also: [for]}
    - {level: B1, text: "We are very proud [of] our school.", wrong: ["on", about, with]}
    - {level: B1, text: "She is proud [of] winning the race.", wrong: ["on", to, with], also: [about]}
    - {level: B2, text: "That is a result to be proud [of].", wrong: ["on", "", with]}
frame:agree-with:
  write_with: [agree with]
  items:
    - {level: A2, text: "I agree [with] you about the film.", wrong: ["", to, at]}
    - {level: B1, text: "My parents don't always agree [with] each other.", wrong: ["", to, at]}
    - {level: B1, text: "Do you agree [with] Ana, or is she wrong?", wrong: ["", to, at]}
    - {level: B2, text: "Few experts agree [with] the author on this point.", wrong: ["", to, at]}
frame:talk-to:
  write_with: [talk to]
  items:
    - {level: A1, text: "I talk [to] my grandmother every Sunday.", wrong: ["", "on", for], also: [with, about]}
    - {level: A2, text: "Can I talk [to] you for a minute?", wrong: ["", "on", of], also: [with]}
    - {level: A2, text: "Who were you talking [to] on the phone?", wrong: ["", "on", in], also: [with, about, of]}
    - {level: B1, text: "You should talk [to] your teacher about it.", wrong: ["", "on", of], also: [with]}
frame:explain-to:
  write_with: [explain to me]
  items:
    - {level: A2, text: "Can you explain this word [to] me?", wrong: ["", at, "on"], also: [for]}
    - {level: B1, text: "The guide explained [to] us how the machine worked.", wrong: ["", at, "on"], also: [for]}
    - {level: B1, text: "Please explain [to] the class why you chose it.", wrong: ["", at, "on"], also: [for]}
    - {level: B2, text: "Nobody had explained the rules [to] the new players.", wrong: ["", at, "on"], also: [for]}
frame:pay-for:
  write_with: [pay for]
  items:
    - {level: A2, text: "Who is going to pay [for] the pizza?", wrong: ["", of, to]}
    - {level: A2, text: "I paid ten dollars [for] this book.", wrong: ["", of, to]}
    - {level: B1, text: "You can pay [for] your tickets online.", wrong: [of, to, at]}
    - {level: B2, text: "How much did you pay [for] that jacket?", wrong: ["", of, to]}
frame:belong-to:
  write_with: [belong to]
  items:
    - {level: A2, text: "Does this coat belong [to] you?", wrong: ["", at, for], also: [with]}
    - {level: B1, text: "The farm belongs [to] my grandparents, who bought it.", wrong: ["", at, for]}
    - {level: B1, text: "Who does this blue bag belong [to]?", wrong: ["", at, for], also: [with]}
    - {level: B2, text: "Lions and tigers belong [to] the cat family.", wrong: ["", at, for], also: [in]}
frame:live-in:
  write_with: [live in]
  items:
    - {level: A1, text: "I live [in] Mexico with my family.", wrong: ["", at, "on"], also: [near, outside]}
    - {level: A1, text: "My grandparents live [in] a small village.", wrong: ["", "on", to], also: [near, outside, at, by]}
    - {level: A2, text: "Which city do you live [in]?", wrong: ["", "on", to], also: [near]}
    - {level: B1, text: "I have always wanted to live [in] another country.", wrong: ["", at, "on"]}
frame:visit-place:
  write_with: [visit]
  items:
    - {level: A1, text: "We visit [] our grandmother every Sunday.", wrong: [to, at], also: [with]}
    - {level: A2, text: "I want to visit [] Australia one day.", wrong: [to, at], also: [in]}
    - {level: A2, text: "Our class visited [] the science museum yesterday.", wrong: [to, "on"]}
    - {level: B1, text: "Millions of tourists visit [] the city each year.", wrong: [to, at], also: [in]}
frame:enter-place:
  write_with: [enter]
  items:
    - {level: A2, text: "Please knock before you enter [] the room.", wrong: [to, in, at], also: [into]}
    - {level: B1, text: "Everyone stood up when she entered [] the hall.", wrong: [to, at, "on"], also: [into]}
    - {level: B1, text: "You need a ticket to enter [] the museum.", wrong: [to, in, "on"], also: [into]}
    - {level: B2, text: "Two students entered [] the building through a side door.", wrong: [to, in, "on"], also: [into]}
frame:call-someone:
  write_with: [call my, call me]
  items:
    - {level: A1, text: "I call [] my grandfather on the phone every week.", wrong: [to, at]}
    - {level: A2, text: "Please call [] me on my new number tonight.", wrong: [to, at]}
    - {level: A2, text: "Did you call [] the doctor's office this morning?", wrong: [to, with], also: [at]}
    - {level: B1, text: "If the lift stops, call [] this number.", wrong: [to, at], also: ["on"]}
frame:graduate-from:
  write_with: [graduate from]
  items:
    - {level: B1, text: "My sister graduated [from] university last year.", wrong: [of, to, "on"], also: [""]}
    - {level: B1, text: "He will graduate [from] high school in June.", wrong: [of, to, "on"], also: [""]}
    - {level: B2, text: "Which college did you graduate [from]?", wrong: [of, to, "on"], also: ["", at]}
    - {level: B2, text: "After graduating [from] Oxford, she became a writer.", wrong: [of, to, "on"], also: ["", at]}
frame:different-from:
  write_with: [different from]
  items:
    - {level: A2, text: "My school is different [from] yours.", wrong: [of, with, as], also: [to, than]}
    - {level: B1, text: "Life here is very different [from] life in my village.", wrong: [of, with, as], also: [to, than]}
    - {level: B1, text: "How is a frog different [from] a toad?", wrong: [of, with, as], also: [to, than]}
    - {level: C1, text: "The final design was markedly different [from] the first sketch.", wrong: [of, with, as], also: [to, than]}
frame:by-transport:
  write_with: [by bus, by train]
  items:
    - {level: A1, text: "I go to school [by] bus.", wrong: [with, in, "on"]}
    - {level: A1, text: "We are going to Paris [by] train.", wrong: [with, in, "on"], also: [via]}
    - {level: A2, text: "It is quicker to go [by] bike.", wrong: [with, in, at], also: ["on"]}
    - {level: B1, text: "You can only reach the island [by] boat.", wrong: [with, in, "on"], also: [via]}
frame:spend-on:
  write_with: [spend money on]
  items:
    - {level: A2, text: "I spend my pocket money [on] comics.", wrong: [in, to], also: [for]}
    - {level: B1, text: "How much do you spend [on] food each week?", wrong: [in, to, at], also: [for]}
    - {level: B2, text: "The city spent millions [on] the new stadium.", wrong: [to, of], also: [for, in]}
    - {level: C1, text: "Too little is being spent [on] preventing floods.", wrong: [to, at, of], also: ["", in, for]}
frame:responsible-for:
  write_with: [responsible for]
  items:
    - {level: B1, text: "Who is responsible [for] feeding the fish?", wrong: [of, to, about]}
    - {level: B2, text: "Drivers are responsible [for] the safety of their passengers.", wrong: [of, about, "on"]}
    - {level: B2, text: "I felt responsible [for] what had happened.", wrong: [of, about, "on"]}
    - {level: C1, text: "Poor drainage was largely responsible [for] the flooding.", wrong: [of, about, to]}
frame:participate-in:
  write_with: [participate in]
  items:
    - {level: B1, text: "Twenty schools participated [in] the competition.", wrong: [to, "", "on"]}
    - {level: B2, text: "All students are expected to participate [in] discussions.", wrong: [to, "", at]}
    - {level: B2, text: "Would you like to participate [in] our survey?", wrong: [to, "", at]}
    - {level: C1, text: "Those who participated [in] the study were chosen at random.", wrong: [to, "", at]}
frame:effect-on:
  write_with: [an effect on]
  items:
    - {level: B1, text: "Music has a good effect [on] my mood.", wrong: [to, at, of], also: [upon]}
    - {level: B2, text: "Tourism has had a huge effect [on] the island.", wrong: [to, at, of], also: [upon, in, across]}
    - {level: B2, text: "What effect does sleep have [on] memory?", wrong: [to, at, of], also: [upon]}
    - {level: C1, text: "The ban had no measurable effect [on] air quality.", wrong: [to, at, of], also: [upon]}
frame:reason-for:
  write_with: [the reason for]
  items:
    - {level: B1, text: "What is the reason [for] your visit?", wrong: [of, to, about], also: [behind]}
    - {level: B2, text: "Nobody gave us a reason [for] the delay.", wrong: [of, to, about]}
    - {level: B2, text: "My main reason [for] learning English is to travel.", wrong: [of, to, about]}
    - {level: C1, text: "The reasons [for] the decline are poorly understood.", wrong: [of, to, about], also: [behind]}
frame:consist-of:
  write_with: [consist of]
  items:
    - {level: B1, text: "A football team consists [of] eleven players.", wrong: [from, "", "on"]}
    - {level: B2, text: "The exam consists [of] three parts.", wrong: [from, "", with]}
    - {level: B2, text: "Their diet consists mainly [of] fruit and leaves.", wrong: [from, with, "on"], also: [in]}
    - {level: C1, text: "The archive consists [of] letters, maps and photographs.", wrong: [from, "", with]}
preposition:time:
  write_with: [on Monday, in July, at night]
  cue: "in / on / at"
  items:
    - {level: A1, text: "My birthday is [in] July.", wrong: ["on", at]}
    - {level: A1, text: "School starts [at] eight o'clock.", wrong: [in, "on"]}
    - {level: A1, text: "We have music lessons [on] Mondays.", wrong: [in, at]}
    - {level: A1, text: "I walk the dog [in] the morning.", wrong: ["on", at]}
    - {level: A2, text: "My brother was born [in] 2015.", wrong: ["on", at]}
    - {level: A2, text: "The stars come out [at] night.", wrong: [in, "on"]}
    - {level: A2, text: "The concert is [on] the fifth of May.", wrong: [in, at]}
    - {level: B1, text: "Let's meet [on] Friday evening, after dinner.", wrong: [in, at]}
preposition:for-how-long:
  write_with: [for two years, since Monday]
  cue: "for / since"
  items:
    - {level: A2, text: "I have lived here [for] five years.", wrong: [since, during, from]}
    - {level: A2, text: "She has been ill [since] Monday morning.", wrong: [for, during, at]}
    - {level: A2, text: "We waited [for] twenty minutes and then left.", wrong: [during, since, from]}
    - {level: B1, text: "I haven't seen him [since] we left school.", wrong: [for, from, during]}
    - {level: B1, text: "They have been friends [for] a long time.", wrong: [since, during, from]}
    - {level: B2, text: "The shop has been closed ever [since] the fire.", wrong: [for, from, during]}
preposition:by-until:
  write_with: [by Friday, until six]
  cue: "by / until"
  items:
    - {level: B1, text: "Please hand in your essay [by] Friday at the latest.", wrong: [until, till]}
    - {level: B1, text: "We stayed at the beach [until] it got dark.", wrong: [by, to]}
    - {level: B2, text: "The library is open from nine [until] six.", wrong: [by, at]}
    - {level: C1, text: "The repairs must be completed [by] noon at the very latest.", wrong: [until, till]}
preposition:place:
  write_with: [in the kitchen, on the wall, at the station]
  cue: "in / on / at"
  items:
    - {level: A1, text: "There is a clock hanging [on] the wall.", wrong: [in, to]}
    - {level: A1, text: "The milk is [in] the fridge, so it is cold.", wrong: [at, to]}
    - {level: A1, text: "My cousins live [in] Canada.", wrong: [at, "on"]}
    - {level: A2, text: "Our flat is [on] the third floor.", wrong: [in, at]}
    - {level: A2, text: "I will meet you [at] the entrance to the zoo.", wrong: ["on", to], also: [in]}
    - {level: B1, text: "Who is that man standing [at] the top of the stairs?", wrong: [in, to], also: ["on"]}
preposition:none-before-home:
  write_with: [go home, go abroad]
  items:
    - {level: A1, text: "I am tired, so let's go [] home.", wrong: [to, at, in], also: [back]}
    - {level: A1, text: "Please come [] here and sit down.", wrong: [to, at], also: [in, over, up, down, back]}
    - {level: A2, text: "What time did you get [] home last night?", wrong: [to, at, in], also: [back]}
    - {level: B1, text: "My sister wants to study [] abroad next year.", wrong: [in, to, at]}
    - {level: B1, text: "We went [] there by train last summer.", wrong: [to, at], also: [up, down, over, back, out]}
preposition:none-before-time:
  write_with: [next week, last night, every day]
  items:
    - {level: A1, text: "I play tennis [] every Saturday.", wrong: [in, at], also: ["on"]}
    - {level: A2, text: "We are going to Spain [] next month.", wrong: [in, "on", at]}
    - {level: A2, text: "I saw a great film [] last night.", wrong: [at, in, "on"]}
    - {level: B1, text: "What are you doing [] this evening?", wrong: [in, at, "on"], also: [for]}
preposition:because-of:
  write_with: [because of]
  cue: "because / because of"
  items:
    - {level: A2, text: "We stayed inside [because] it was raining.", wrong: [because of, due to]}
    - {level: B1, text: "The game was stopped [because of] the snow.", wrong: [because, because that], note: because-of}
    - {level: B1, text: "I was late [because] my bike had a flat tyre.", wrong: [because of, due to]}
    - {level: B2, text: "Flights were delayed [because of] thick fog.", wrong: [because, because that], note: because-of}
