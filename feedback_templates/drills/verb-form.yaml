# Model-written. docs/drill-bank.md describes the format.
verb-form:irregular:
  write_with: [went, bought, took]
  items:
    - {level: A1, text: "Yesterday we [went] to the beach.", wrong: [goed, goes, gone], cue: go}
    - {level: A1, text: "I [ate] two sandwiches for lunch yesterday.", wrong: [eated, eaten, eat], cue: eat}
    - {level: A2, text: "She [bought] a new bag last week.", wrong: [buyed, boughted, buy], cue: buy}
    - {level: A2, text: "My uncle [taught] me to swim when I was six.", wrong: [teached, taughted, teach], cue: teach}
    - {level: A2, text: "Last night I [slept] for ten hours.", wrong: [sleeped, slepted, sleep], cue: sleep}
    - {level: B1, text: "He [caught] the ball and threw it back.", wrong: [catched, caughted, catch], cue: catch}
    - {level: B2, text: "The news [spread] quickly, and soon everyone knew.", wrong: [spreaded, sprad, spreads], cue: spread, also: [was spread, had spread]}
    - {level: C1, text: "Last year, the town [sought] advice from several experts.", wrong: [seeked, soughted, seek], cue: seek}
verb-form:after-modal:
  write_with: [can swim, should go, must]
  items:
    - {level: A1, text: "My sister can [swim] very fast.", wrong: [swims, to swim, swimming], cue: swim}
    - {level: A1, text: "Can you [help] me, please?", wrong: [to help, helping, helps], cue: help}
    - {level: A2, text: "You should [see] a doctor about that cough.", wrong: [to see, seeing, saw], cue: see}
    - {level: A2, text: "We must [leave] before it gets dark.", wrong: [to leave, leaving, left], cue: leave}
    - {level: B1, text: "She could [read] when she was only four.", wrong: [to read, reading, reads], cue: read}
    - {level: B2, text: "You had better [take] a coat with you.", wrong: [to take, taking, took], cue: take, note: had-better}
verb-form:after-do:
  write_with: [didn't go, does she]
  items:
    - {level: A1, text: "He doesn't [like] carrots or peas.", wrong: [likes, liking, liked], cue: like}
    - {level: A1, text: "Does your sister [speak] English at home?", wrong: [speaks, speaking, spoke], cue: speak}
    - {level: A2, text: "I didn't [go] to school yesterday.", wrong: [went, gone, going], cue: go}
    - {level: A2, text: "What did you [buy] at the market?", wrong: [bought, buying, buyed], cue: buy}
    - {level: B1, text: "Why didn't anybody [tell] me about the test?", wrong: [told, tells, telling], cue: tell}
verb-form:after-to:
  write_with: [wanted to, decided to]
  items:
    - {level: A2, text: "She wanted to [buy] a present for her father.", wrong: [bought, buying, buys], cue: buy}
    - {level: A2, text: "He has to [clean] his room today.", wrong: [cleans, cleaning, cleaned], cue: clean}
    - {level: B1, text: "We tried to [find] the way without a map.", wrong: [found, finding, finds], cue: find}
    - {level: B1, text: "They were able to [finish] before the rain started.", wrong: [finished, finishing, finishes], cue: finish}
verb-form:perfect-participle:
  write_with: [have seen, has gone]
  items:
    - {level: A2, text: "I have [seen] this film three times.", wrong: [saw, see, seeing], cue: see}
    - {level: A2, text: "Have you [done] your homework yet?", wrong: [did, do, doing], cue: do}
    - {level: B1, text: "Somebody has [taken] my umbrella by mistake.", wrong: [took, take, taked], cue: take}
    - {level: B1, text: "She has [written] to me twice this month.", wrong: [wrote, write, writed], cue: write}
    - {level: C1, text: "Several problems have [arisen] since the last meeting.", wrong: [arose, arised, arise], cue: arise}
verb-form:passive-participle:
  write_with: [was built, is made]
  items:
    - {level: A2, text: "English is [spoken] in many countries.", wrong: [speak, spoke, speaking], cue: speak}
    - {level: B1, text: "My bike was [stolen] from the garden last night.", wrong: [stole, steal, stealing], cue: steal}
    - {level: B1, text: "These toys are [made] of wood.", wrong: [make, making, maked], cue: make}
    - {level: B2, text: "The winner will be [chosen] by the students.", wrong: [chose, choose, choosing], cue: choose}
verb-form:passive:
  write_with: [was invented, is called]
  items:
    - {level: B1, text: "The telephone [was invented] in the nineteenth century.", wrong: [invented, was invent, has invented], cue: invent}
    - {level: B1, text: "Our classroom [is cleaned] every evening, so it is always tidy.", wrong: [cleans, is cleaning, cleaned], cue: clean, also: [gets cleaned]}
    - {level: B2, text: "The road is closed because it [is being repaired] right now.", wrong: [is repairing, repairs, is been repaired], cue: repair, also: [is getting repaired]}
    - {level: C1, text: "The painting is thought to [have been stolen] back in 1911.", wrong: [have stolen, steal, have been stealing], cue: steal}
verb-form:progressive-ing:
  write_with: [I am studying, they are playing]
  items:
    - {level: A1, text: "I am [reading] a book about sharks.", wrong: [read, reads, to reading], cue: read}
    - {level: A1, text: "The boys are [playing] in the garden.", wrong: [play, plays, played], cue: play}
    - {level: A2, text: "What are you [doing] this evening?", wrong: [do, did, does], cue: do}
    - {level: B1, text: "We have been [waiting] for the bus for ages.", wrong: [wait, waited, waits], cue: wait}
verb-form:progressive-be:
  write_with: [is cooking, are going]
  items:
    - {level: A1, text: "Look! The dog [is] running after the ball.", wrong: ["", does, are], cue: be}
    - {level: A1, text: "Where [are] you going now?", wrong: ["", do, is], cue: be}
    - {level: A2, text: "I [am] learning to play the piano now.", wrong: ["", do, is], cue: be}
    - {level: A2, text: "They [were] sleeping when the storm began.", wrong: ["", did, was], cue: be}
verb-form:needless-be:
  write_with: [I agree, it depends]
  items:
    - {level: A1, text: "I [like] ice cream very much.", wrong: [am like, liking], cue: like, also: [liked]}
    - {level: A2, text: "You are right, and I [agree] with you.", wrong: [am agree, am agreed, agreeing], cue: agree, also: [am agreeing]}
    - {level: A2, text: "My cousins [live] in a small village, and they love it.", wrong: [are live, are lived, living], cue: live, also: [are living]}
    - {level: B1, text: "We may go out, but it [depends] on the weather.", wrong: [is depend, is depends, depend], cue: depend, also: [will depend]}
verb-form:never-passive:
  write_with: [happened, disappeared]
  items:
    - {level: B1, text: "The accident [happened] at six o'clock yesterday.", wrong: [was happened, was happen, is happened], cue: happen}
    - {level: B1, text: "My old cat [died] two years ago.", wrong: [was died, is died, was die], cue: die}
    - {level: B2, text: "The sun [disappeared] behind a cloud, and we felt cold.", wrong: [was disappear, is disappeared, was been disappeared], cue: disappear, also: [had disappeared, was disappearing]}
    - {level: C1, text: "The error [occurred] while the file was being saved.", wrong: [was occurred, was occur, has been occurred], cue: occur, also: [had occurred]}
verb-form:be-born:
  write_with: [was born]
  items:
    - {level: A1, text: "I [was born] in a small town in 2012.", wrong: [born, am born, was borned], cue: born}
    - {level: A2, text: "Where [were you born], in Spain or in Peru?", wrong: [did you born, you born, are you born], cue: "you, born"}
    - {level: A2, text: "The twins [were born] ten years ago today.", wrong: [born, are born, was born], cue: born}
    - {level: B1, text: "Mozart [was born] in Salzburg and died in Vienna.", wrong: [born, is born, has born], cue: born}
verb-form:after-preposition:
  write_with: [good at drawing, before going]
  items:
    - {level: A2, text: "Wash your hands before [eating] your lunch.", wrong: [eat, to eat, ate], cue: eat, also: [you eat]}
    - {level: A2, text: "Thank you for [helping] me with my bags.", wrong: [help, to help, helped], cue: help}
    - {level: B1, text: "She left without [saying] a word.", wrong: [say, to say, said], cue: say}
    - {level: B2, text: "Instead of [taking] the bus, we walked home.", wrong: [take, to take, took], cue: take}
verb-form:to-as-preposition:
  write_with: [look forward to, be used to]
  items:
    - {level: B1, text: "I am looking forward to [seeing] you next week.", wrong: [see, saw, be seeing], cue: see}
    - {level: B2, text: "Farmers are used to [getting] up early, so they don't mind.", wrong: [get, got, be get], cue: get}
    - {level: C1, text: "Several parents objected to [paying] for the trip.", wrong: [pay, paid, be paid], cue: pay}
    - {level: C1, text: "She has devoted her life to [protecting] wild animals.", wrong: [protect, protected], cue: protect}
verb-form:ing-after-verb:
  write_with: [enjoy, finish, avoid]
  items:
    - {level: A2, text: "I enjoy [cooking] with my father.", wrong: [to cook, cook, cooked], cue: cook}
    - {level: A2, text: "Have you finished [cleaning] your room?", wrong: [clean, cleaned, to cleaning], cue: clean}
    - {level: B1, text: "Would you mind [opening] the window?", wrong: [to open, open, opened], cue: open}
    - {level: B1, text: "Try to avoid [using] your phone in bed.", wrong: [to use, use, used], cue: use}
    - {level: B2, text: "She suggested [taking] a different route.", wrong: [to take, take, took], cue: take}
    - {level: C1, text: "He denied [breaking] the vase, though we had all seen him.", wrong: [to break, break, to have broken], cue: break, also: [having broken]}
verb-form:ing-or-to:
  write_with: [I like reading, love to]
  items:
    - {level: A1, text: "I like [drawing] pictures of animals.", wrong: [draw, draws, to drawing], cue: draw, also: [to draw]}
    - {level: A1, text: "My brother loves [playing] computer games.", wrong: [play, plays, to playing], cue: play, also: [to play]}
    - {level: A2, text: "Suddenly it started [to rain] very hard.", wrong: [rain, rained, to raining], cue: rain, also: [raining]}
    - {level: A2, text: "I hate [getting] up early in winter.", wrong: [get, got, to getting], cue: get, also: [to get]}
verb-form:go-ing:
  write_with: [go shopping, go swimming]
  items:
    - {level: A1, text: "Let's go [swimming] this afternoon.", wrong: [to swimming, for swim, swims], cue: swim, also: [swim, to swim, and swim, for a swim]}
    - {level: A2, text: "My mother and I went [shopping] on Saturday.", wrong: [to shopping, shop, for shop], cue: shop, also: [to shop]}
    - {level: A2, text: "We go [camping] by the lake every summer.", wrong: [to camping, for camp, camped], cue: camp, also: [to camp, camp]}
    - {level: B1, text: "Have you ever been [skiing] in the mountains?", wrong: [to skiing, ski, skied], cue: ski, also: [to ski]}
verb-form:ing-as-subject:
  write_with: [learning English is]
  items:
    - {level: A2, text: "[Swimming] is my favourite sport.", wrong: [Swim, Swims, Swam], cue: swim}
    - {level: B1, text: "[Eating] too much sugar is bad for your teeth.", wrong: [Eat, Eats, Ate], cue: eat, also: [To eat]}
    - {level: B1, text: "[Living] in a big city can be expensive.", wrong: [Live, Lives, Lived], cue: live, also: [To live]}
    - {level: B2, text: "[Being] the oldest child has its advantages.", wrong: [Be, Is, Been], cue: be, also: [To be]}
verb-form:to-after-verb:
  write_with: [want to, need to, decided to]
  items:
    - {level: A1, text: "I want [to play] outside with my friends.", wrong: [play, playing, to playing], cue: play}
    - {level: A1, text: "We need [to buy] some bread and milk.", wrong: [buy, buying, to buying], cue: buy}
    - {level: A2, text: "They decided [to stay] at home all day.", wrong: [stay, staying, stayed], cue: stay}
    - {level: B1, text: "My teacher asked me [to read] the poem aloud.", wrong: [read, reading, that read], cue: read}
    - {level: B2, text: "We can't afford [to waste] any more time.", wrong: [wasting, waste, for wasting], cue: waste}
    - {level: C1, text: "The witness refused [to answer] any further questions.", wrong: [answering, answer, from answering], cue: answer}
verb-form:to-after-adjective:
  write_with: [easy to, happy to]
  items:
    - {level: A1, text: "It is nice [to meet] you.", wrong: [meet, met, for meet], cue: meet, also: [meeting]}
    - {level: A2, text: "This game is easy [to learn].", wrong: [learn, learning, for learn], cue: learn}
    - {level: B1, text: "The box was too heavy [to carry] upstairs.", wrong: [carry, carrying, for carry], cue: carry, also: [to be carried]}
    - {level: C1, text: "Prices are unlikely [to fall] before the spring.", wrong: [falling, fall, of falling], cue: fall}
verb-form:purpose:
  write_with: [to buy, to learn]
  items:
    - {level: A2, text: "I went to the shop [to buy] some milk.", wrong: [for buy, for buying, for to buy], cue: buy}
    - {level: A2, text: "She is saving money [to get] a new bike.", wrong: [for get, for to get, get], cue: get}
    - {level: B1, text: "We got up early [to watch] the sunrise.", wrong: [for watch, for to watch, watch], cue: watch}
    - {level: B2, text: "I am writing [to ask] about your summer courses.", wrong: [for ask, for asking, ask], cue: ask}
verb-form:make-let:
  write_with: [made me, let me]
  items:
    - {level: A2, text: "Funny films always make me [laugh].", wrong: [to laugh, laughing, laughed], cue: laugh}
    - {level: B1, text: "My parents let me [stay] up late on Fridays.", wrong: [to stay, staying, stayed], cue: stay}
    - {level: B1, text: "The coach made us [run] five more laps.", wrong: [to run, running, ran], cue: run}
    - {level: B2, text: "What made you [change] your mind so suddenly?", wrong: [to change, changing, changed], cue: change}
verb-form:two-modals:
  write_with: [will be able to, will have to]
  items:
    - {level: B1, text: "Next year I will [be able to] drive.", wrong: [can, could, able to], cue: can}
    - {level: B1, text: "If we miss the bus, we will [have to] walk.", wrong: [must, must to, had to], cue: must}
    - {level: B2, text: "I haven't [been able to] sleep well lately.", wrong: [could, can, be able to], cue: can}
    - {level: B2, text: "You might [have to] wait a little longer.", wrong: [must, must to, should], cue: must}
verb-form:describing-participle:
  write_with: [made in, written by]
  items:
    - {level: B1, text: "I got a letter [written] in green ink.", wrong: [writing, wrote, write], cue: write}
    - {level: B2, text: "The girl [sitting] next to me is from Chile.", wrong: [sits, sit, is sitting], cue: sit, also: [who is sitting, who sits, sat, seated]}
    - {level: C1, text: "Any bags [left] in the corridor will be removed.", wrong: [leaving, leave, are left], cue: leave, also: [that are left]}
    - {level: C1, text: "[Seen] from above, the island looks like a fish.", wrong: [Seeing, Saw, See], cue: see, also: [When seen]}
