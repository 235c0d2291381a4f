# Model-written. docs/drill-bank.md describes the format.
spelling:word/because:
  write_with: [because]
  note: because
  items:
    - {level: A1, text: "I am happy [because] it is my birthday.", wrong: [becuase, becouse, becase], cue: "bec…"}
    - {level: A1, text: "We like summer [because] it is warm.", wrong: [becouse, beacuse, becaus], cue: "bec…"}
    - {level: A2, text: "She stayed at home [because] she had a cold.", wrong: [becuase, becose, beacause], cue: "bec…"}
    - {level: A2, text: "I was late [because] I missed the bus.", wrong: [becouse, becuse, becuase], cue: "bec…"}
spelling:word/beautiful:
  write_with: [beautiful]
  note: beautiful
  items:
    - {level: A1, text: "What a [beautiful] garden you have!", wrong: [beatiful, beutiful, beautifull], cue: "bea…ful"}
    - {level: A2, text: "The lake looks [beautiful] in the morning.", wrong: [beutiful, beautyful, beatiful], cue: "bea…ful"}
    - {level: A2, text: "Thank you for the [beautiful] flowers.", wrong: [beautifull, beatiful, beutiful], cue: "bea…ful"}
spelling:word/people:
  write_with: [people]
  note: people
  items:
    - {level: A1, text: "There are four [people] in my family.", wrong: [peaple, poeple, peple], cue: "pe…le"}
    - {level: A2, text: "Many [people] go to work by train.", wrong: [poeple, peopel, pepole], cue: "pe…le"}
spelling:word/definitely:
  write_with: [definitely]
  note: definitely
  items:
    - {level: B1, text: "I will [definitely] come to your party.", wrong: [definately, definitly, definetly], cue: "def…ly"}
    - {level: B2, text: "This is [definitely] the best seat in the theatre.", wrong: [definately, definitly, definatly], cue: "def…ly"}
spelling:word/separate:
  write_with: [separate]
  note: separate
  items:
    - {level: B1, text: "Write each answer on a [separate] line.", wrong: [seperate, separete, seprate], cue: "sep…te"}
    - {level: B2, text: "Please keep glass and paper in [separate] boxes.", wrong: [seperate, separete, seperete], cue: "sep…te"}
spelling:word/environment:
  write_with: [environment]
  note: environment
  items:
    - {level: B1, text: "Cycling is good for the [environment].", wrong: [enviroment, envirnment, enviornment], cue: "env…ment"}
    - {level: B2, text: "Children learn best in a calm [environment].", wrong: [enviroment, enviromment, envirement], cue: "env…ment"}
spelling:word/government:
  write_with: [government]
  note: government
  items:
    - {level: B1, text: "The [government] is building a new railway.", wrong: [goverment, governement, govenment], cue: "gov…ment"}
    - {level: B2, text: "Local [government] looks after parks and libraries.", wrong: [goverment, governement, govermant], cue: "gov…ment"}
spelling:word/pronunciation:
  write_with: [pronunciation]
  note: pronunciation
  items:
    - {level: B2, text: "Songs can help you to improve your [pronunciation].", wrong: [pronounciation, pronuncation, pronunsiation], cue: "pron…tion"}
    - {level: C1, text: "The [pronunciation] of this vowel varies from region to region.", wrong: [pronounciation, pronuntiation, pronanciation], cue: "pron…tion"}
spelling:ie-or-ei:
  write_with: [friend, believe, receive]
  items:
    - {level: A1, text: "Sam is my best [friend] at school.", wrong: [freind, frend, frien], cue: "fr…nd"}
    - {level: A2, text: "Would you like a [piece] of cake?", wrong: [peice, peece, pice], cue: "p…ce"}
    - {level: A2, text: "I can't [believe] that it is snowing!", wrong: [beleive, belive, beleve], cue: "bel…ve"}
    - {level: B1, text: "Did you [receive] my message yesterday?", wrong: [recieve, receve, receeve], cue: "rec…ve"}
    - {level: B2, text: "You can [achieve] a lot in one year.", wrong: [acheive, achive, acheeve], cue: "ach…ve"}
    - {level: C1, text: "Bees [perceive] colours that we cannot see.", wrong: [percieve, perceve, perseive], cue: "perc…ve"}
spelling:double-letter:
  write_with: [tomorrow, different, necessary]
  items:
    - {level: A1, text: "Goodbye, and see you [tomorrow]!", wrong: [tommorow, tomorow, tommorrow], cue: "tom…ow"}
    - {level: A2, text: "Please write your name and [address] here.", wrong: [adress, addres, adres], cue: "ad…s"}
    - {level: A2, text: "We played outside [until] it got dark.", wrong: [untill, unntil, untile], cue: "unt…"}
    - {level: B1, text: "It isn't [necessary] to bring any food.", wrong: [neccessary, necesary, neccesary], cue: "nec…ary"}
    - {level: B2, text: "Can you [recommend] a good book about space?", wrong: [reccomend, recomend, reccommend], cue: "rec…nd"}
    - {level: C1, text: "The price includes meals and [accommodation].", wrong: [accomodation, acommodation, acomodation], cue: "ac…dation"}
spelling:double-before-ending:
  write_with: [swimming, stopped, running]
  items:
    - {level: A1, text: "The children are [swimming] in the lake.", wrong: [swiming, swimmming], cue: "swim + ing"}
    - {level: A2, text: "The bus [stopped] in front of the school.", wrong: [stoped, stopt], cue: "stop + ed"}
    - {level: A2, text: "It is [getting] dark, so let's go home.", wrong: [geting, geteing], cue: "get + ing"}
    - {level: B1, text: "I missed the [beginning] of the film.", wrong: [begining, beggining], cue: "begin + ing"}
    - {level: C1, text: "It never [occurred] to me to ask.", wrong: [occured, ocurred], cue: "occur + ed"}
spelling:y-to-i:
  write_with: [studied, cities, happier]
  items:
    - {level: A1, text: "My sister [studies] English at school.", wrong: [studys, studyes], cue: "study + s"}
    - {level: A2, text: "The baby [cried] all night long.", wrong: [cryed, cryd], cue: "cry + ed"}
    - {level: A2, text: "London and Paris are big [cities].", wrong: [citys, cityes], cue: "city + s"}
    - {level: B1, text: "I have never felt [happier] in my life.", wrong: [happyer, hapier], cue: "happy + er"}
spelling:drop-e:
  write_with: [making, writing, coming]
  items:
    - {level: A1, text: "I am [writing] a letter to my aunt.", wrong: [writeing, writting], cue: "write + ing"}
    - {level: A1, text: "Are you [coming] to the park with us?", wrong: [comeing, comming], cue: "come + ing"}
    - {level: A2, text: "Dad is [making] pancakes for breakfast.", wrong: [makeing, makking], cue: "make + ing"}
    - {level: B1, text: "We are [hoping] for good weather tomorrow.", wrong: [hopeing, hopping], cue: "hope + ing"}
spelling:es-ending:
  write_with: [watches, boxes, goes]
  items:
    - {level: A1, text: "He [watches] cartoons every Saturday.", wrong: [watchs, watchis], cue: "watch + s"}
    - {level: A1, text: "My mother [goes] to work by bike.", wrong: [gos, gose], cue: "go + s"}
    - {level: A2, text: "Put the toys in these two [boxes].", wrong: [boxs, boxies], cue: "box + s"}
    - {level: A2, text: "We need three [tomatoes] for the salad.", wrong: [tomatos, tomatoe], cue: "tomato + s"}
spelling:ly-ending:
  write_with: [really, finally]
  items:
    - {level: A2, text: "I [really] like your new haircut.", wrong: [realy, realley], cue: "real + ly"}
    - {level: A2, text: "We [usually] have dinner at seven.", wrong: [usualy, usally], cue: "usual + ly"}
    - {level: B1, text: "After three hours, we [finally] reached the top.", wrong: [finaly, finnaly], cue: "final + ly"}
    - {level: B2, text: "[Unfortunately], the museum was closed that day.", wrong: [Unfortunatly, Unfortunatelly], cue: "unfortunate + ly"}
spelling:silent-letter:
  write_with: [know, listen, answer]
  items:
    - {level: A1, text: "[Which] colour do you like, red or blue?", wrong: [Wich, Whitch, Witch], cue: "w…ch"}
    - {level: A2, text: "I don't know [which] bus to take.", wrong: [wich, whitch, witch], cue: "w…ch"}
    - {level: A1, text: "Do you [know] my brother?", wrong: [kno, knaw, nkow], cue: "…ow"}
    - {level: A1, text: "We have art class on [Wednesday].", wrong: [Wensday, Wendsday, Wednsday], cue: "We…day"}
    - {level: A2, text: "Nobody could [answer] the last question.", wrong: [anser, answar, ansewr], cue: "an…er"}
    - {level: B2, text: "There is no [doubt] that she will win.", wrong: [dout, dought, doupt], cue: "do…t"}
spelling:two-words:
  write_with: [a lot, of course, in fact]
  items:
    - {level: A1, text: "I like this song [a lot].", wrong: [alot, allot], cue: "a + lot"}
    - {level: A2, text: "Yes, [of course] you can come with us.", wrong: [ofcourse, of cause], cue: "of + course"}
    - {level: B1, text: "There is a tree [in front] of our house.", wrong: [infront, in-front], cue: "in + front"}
    - {level: B1, text: "The twins always help [each other].", wrong: [eachother, each-other], cue: "each + other"}
