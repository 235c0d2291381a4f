# Model-written. docs/drill-bank.md describes the format.
noun-number:irregular-plural:
  write_with: [children, women, feet]
  items:
    - {level: A1, text: "My aunt has three [children].", wrong: [childs, childrens, child], cue: child}
    - {level: A1, text: "Brush all your [teeth] before bed.", wrong: [tooths, teeths, tooth], cue: tooth}
    - {level: A2, text: "Two [women] were waiting at the door.", wrong: [womans, woman, womens], cue: woman}
    - {level: A2, text: "Both my [feet] hurt after the long walk.", wrong: [foots, feets, foot], cue: foot}
    - {level: B1, text: "These [knives] are very sharp.", wrong: [knifes, knife, knive], cue: knife}
    - {level: C1, text: "Both [criteria] must be met before you can apply.", wrong: [criterias, criterion, criterium], cue: criterion, also: [criterions]}
noun-number:after-number:
  write_with: [two brothers, three days]
  items:
    - {level: A1, text: "I have two [sisters] and one brother.", wrong: [sister, sister's, sisteres], cue: sister}
    - {level: A1, text: "My little brother is five [years] old.", wrong: [year, year's, yeares], cue: year}
    - {level: A1, text: "We need six [eggs] for this cake.", wrong: [egg, egg's, egges], cue: egg}
    - {level: A2, text: "The trip took three [hours] by bus.", wrong: [hour, hour's, houres], cue: hour}
    - {level: B1, text: "Our team has won eleven [matches] this season.", wrong: [match, matchs, match's], cue: match}
noun-number:after-many:
  write_with: [many, several, a few]
  items:
    - {level: A1, text: "There are many [books] in our classroom.", wrong: [book, book's, bookes], cue: book}
    - {level: A2, text: "Can I ask you a few [questions]?", wrong: [question, question's], cue: question}
    - {level: A2, text: "I bought some [bananas], and they were very sweet.", wrong: [banana, banana's], cue: banana}
    - {level: B1, text: "She has lived in several [countries].", wrong: [country, countrys, country's], cue: country}
    - {level: B2, text: "There are various [reasons] for the delay.", wrong: [reason, reason's], cue: reason}
noun-number:one-of:
  write_with: [one of my, one of the best]
  items:
    - {level: A2, text: "Sara is one of my best [friends].", wrong: [friend, friend's], cue: friend}
    - {level: A2, text: "One of my [socks] has a hole in it.", wrong: [sock, sock's], cue: sock}
    - {level: B1, text: "Rome is one of the oldest [cities] in Europe.", wrong: [city, citys, city's], cue: city}
    - {level: C1, text: "It remains one of the most puzzling [phenomena] in physics.", wrong: [phenomenon, phenomenas], cue: phenomenon}
noun-number:general-plural:
  write_with: [I like cats, reading books]
  items:
    - {level: A1, text: "I like [dogs] because they are friendly.", wrong: [dog, a dog, dog's], cue: dog}
    - {level: A2, text: "My hobby is collecting [stamps] from other countries.", wrong: [stamp, a stamp, stamp's], cue: stamp}
    - {level: A2, text: "[Computers] are useful for homework.", wrong: [Computer, A computer, Computer's], cue: computer}
    - {level: B1, text: "Some people are afraid of [spiders] and never touch them.", wrong: [spider, a spider, spider's], cue: spider}
noun-number:more-than-one:
  write_with: [my eyes, my parents]
  items:
    - {level: A1, text: "Close both your [eyes] and count to ten.", wrong: [eye, eye's], cue: eye}
    - {level: A1, text: "My [shoes] are under the bed.", wrong: [shoe, shoe's], cue: shoe}
    - {level: A2, text: "The [flowers] in your garden are beautiful.", wrong: [flower, flower's], cue: flower}
    - {level: B1, text: "Phones have changed our daily [lives] in many ways.", wrong: [lifes, live], cue: life, also: [life]}
noun-number:uncountable:
  write_with: [some information, a lot of homework, some advice]
  items:
    - {level: A1, text: "We have too much [homework] today.", wrong: [homeworks, a homework], cue: homework}
    - {level: A2, text: "Could you give me some [information] about the trains?", wrong: [informations, an information], cue: information}
    - {level: A2, text: "My grandfather gave me two pieces of [advice].", wrong: [advices, advise], cue: advice}
    - {level: B1, text: "How much [luggage] can I take on the plane?", wrong: [luggages, a luggage], cue: luggage}
    - {level: B1, text: "There isn't much [furniture] in my room.", wrong: [furnitures, a furniture], cue: furniture}
    - {level: B2, text: "All the sports [equipment] is kept in this room.", wrong: [equipments, an equipment], cue: equipment}
    - {level: C1, text: "Little [research] has been done on these insects.", wrong: [researches, a research], cue: research}
noun-number:each-every:
  write_with: [every day, each student]
  items:
    - {level: A1, text: "I drink milk every [morning].", wrong: [mornings, morning's], cue: morning}
    - {level: A2, text: "Each [student] has a desk and a chair.", wrong: [students, student's], cue: student}
    - {level: A2, text: "We visit my aunt every [weekend].", wrong: [weekends, weekend's], cue: weekend}
    - {level: B1, text: "Almost every [child] in the village can swim.", wrong: [children, childs], cue: child}
noun-number:adjective:
  write_with: [different ideas]
  items:
    - {level: A1, text: "I have two [new] pencils in my bag.", wrong: [news, newes], cue: new}
    - {level: A2, text: "We like [different] kinds of music.", wrong: [differents, differentes], cue: different}
    - {level: A2, text: "The [other] students are already outside.", wrong: [others, other's], cue: other}
    - {level: B1, text: "These are the most [important] rules of the game.", wrong: [importants, importantes], cue: important}
noun-number:number-word:
  write_with: [two hundred, five thousand]
  items:
    - {level: A2, text: "Our school has six [hundred] students.", wrong: [hundreds, hundreds of], cue: "100"}
    - {level: B1, text: "About two [million] people live in this city.", wrong: [millions, millions of], cue: "1,000,000"}
    - {level: B1, text: "The temple is three [thousand] years old.", wrong: [thousands, thousands of], cue: "1,000"}
    - {level: B2, text: "Nearly forty [percent] of the forest has gone.", wrong: [percents, percentage], cue: "%", also: [per cent]}
noun-number:this-these:
  write_with: [these, those]
  items:
    - {level: A1, text: "[These] apples are very sweet.", wrong: [This, That], cue: "this / these"}
    - {level: A1, text: "Who are [those] boys over there?", wrong: [that, this], cue: "that / those"}
    - {level: A2, text: "I don't understand [this] word here.", wrong: [these, those], cue: "this / these"}
    - {level: B1, text: "Few people write letters [these] days.", wrong: [this, that], cue: "this / these"}
noun-number:much-many:
  write_with: [how many, too much]
  items:
    - {level: A1, text: "How [many] brothers do you have?", wrong: [much, lot], cue: "much / many"}
    - {level: A1, text: "How [much] milk do you want?", wrong: [many, lot], cue: "much / many"}
    - {level: A2, text: "There are too [many] cars in this city.", wrong: [much, lot of], cue: "much / many"}
    - {level: B1, text: "Hurry up! We have very [little] time.", wrong: [few, a few], cue: "few / little"}
    - {level: C1, text: "Very [few] of her early paintings have survived.", wrong: [little, less], cue: "few / little"}
noun-number:other-another:
  write_with: [another, other]
  items:
    - {level: A2, text: "Would you like [another] cup of tea?", wrong: [other, others], cue: "other / another"}
    - {level: A2, text: "I like learning about [other] countries.", wrong: [another, others], cue: "other / another"}
    - {level: B1, text: "This pen is empty, so I need [another] one.", wrong: [other, others], cue: "other / another"}
    - {level: B2, text: "In [other] words, we have to start again.", wrong: [another, others], cue: "other / another"}
