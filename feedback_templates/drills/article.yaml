# Model-written. docs/drill-bank.md describes the format.
article:a-an:
  write_with: [an old, an hour, a useful]
  cue: "a / an"
  items:
    - {level: A1, text: "I eat [an] apple every morning.", wrong: [a, ""]}
    - {level: A1, text: "We saw [an] elephant and two lions.", wrong: [a, ""]}
    - {level: A1, text: "My aunt has [a] yellow car.", wrong: [an, ""]}
    - {level: A2, text: "The film starts in [an] hour.", wrong: [a, ""]}
    - {level: A2, text: "My cousin studies at [a] university in Spain.", wrong: [an]}
    - {level: B1, text: "Please give me [an] honest answer.", wrong: [a, ""]}
    - {level: B1, text: "Portugal is [a] European country.", wrong: [an, ""]}
    - {level: C1, text: "The scan was done with [an] MRI machine.", wrong: [a, ""]}
article:singular-countable:
  write_with: [have a, bought a]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Do you have [a] brother or a sister?", wrong: ["", an]}
    - {level: A1, text: "There is [a] big tree in our garden.", wrong: ["", an]}
    - {level: A1, text: "What [a] beautiful day it is!", wrong: ["", the, an]}
    - {level: A2, text: "I can't run today because I have [a] headache.", wrong: ["", an]}
    - {level: A2, text: "Lima is [a] very big city, like Tokyo.", wrong: ["", the, an]}
    - {level: B1, text: "Learning to swim was such [a] good idea.", wrong: ["", the, an]}
    - {level: B2, text: "Moving abroad can be quite [a] challenge.", wrong: ["", an], also: [the]}
    - {level: C1, text: "It was too good [an] opportunity to miss.", wrong: ["", the, a]}
article:job:
  write_with: [is a teacher, want to be a]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "My mother is [a] doctor, like her two sisters.", wrong: ["", an]}
    - {level: A1, text: "I want to be [a] pilot when I grow up.", wrong: ["", an]}
    - {level: A2, text: "My uncle works as [an] engineer in Dubai.", wrong: ["", a]}
    - {level: B1, text: "It takes many years to become [an] architect.", wrong: ["", a, the]}
article:not-yet-known:
  write_with: [there is a]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Is there [a] bank near here?", wrong: [the, "", an]}
    - {level: A2, text: "Once upon a time, there was [a] little green frog.", wrong: ["", an]}
    - {level: A2, text: "Can I ask you [a] question? It is about my homework.", wrong: ["", an]}
    - {level: B1, text: "I have never had [a] pet of any kind.", wrong: [the, "", an]}
article:amount:
  write_with: [a lot of, a few, a little]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "We have [a] lot of books at home.", wrong: ["", the, an]}
    - {level: A2, text: "Please wait [a] few minutes. I am almost ready.", wrong: ["", an, the]}
    - {level: A2, text: "This old tree is more than [a] hundred years old.", wrong: ["", the, an]}
    - {level: B2, text: "Quite [a] few people stayed until the end.", wrong: [an, of]}
article:rate:
  write_with: [twice a week, once a year]
  cue: "a / an / the / –"
  items:
    - {level: A2, text: "I brush my teeth twice [a] day.", wrong: ["", an]}
    - {level: A2, text: "We visit our cousins once [a] year.", wrong: ["", the, an]}
    - {level: B1, text: "The train travels at ninety miles [an] hour.", wrong: ["", a, the]}
    - {level: B1, text: "Nurses here work four days [a] week.", wrong: ["", the, an]}
article:superlative:
  write_with: [the best, the most]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "You are [the] best teacher in the world!", wrong: ["", a]}
    - {level: A2, text: "Everest is [the] highest mountain on Earth.", wrong: ["", a]}
    - {level: A2, text: "That was [the] most exciting game I have ever seen.", wrong: ["", a]}
    - {level: B1, text: "Which is [the] quickest way to the station?", wrong: ["", a]}
    - {level: B2, text: "This is by far [the] least expensive of the three.", wrong: ["", a]}
article:the-more:
  write_with: [the more]
  cue: "a / an / the / –"
  items:
    - {level: B2, text: "The more you practise, [the] better you will play.", wrong: ["", a]}
    - {level: B2, text: "The higher we climbed, [the] colder it became.", wrong: ["", a]}
    - {level: C1, text: "[The] sooner we act, the less damage there will be.", wrong: ["", A]}
    - {level: C1, text: "The more closely I read it, [the] less sense it made.", wrong: ["", a]}
article:first-same-only:
  write_with: [the same, the first, the only]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Mia and I are in [the] same class.", wrong: ["", a]}
    - {level: A2, text: "January is [the] first month of the year.", wrong: ["", a]}
    - {level: A2, text: "Ken was [the] only person who knew the answer.", wrong: ["", an, a]}
    - {level: B1, text: "It rained for [the] whole of our holiday.", wrong: ["", a]}
article:only-one:
  write_with: [the sun, the internet, the world]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Don't look straight at [the] sun.", wrong: ["", a]}
    - {level: A1, text: "There are no clouds in [the] sky today.", wrong: ["", a]}
    - {level: A2, text: "One day I want to travel around [the] world.", wrong: ["", a]}
    - {level: B1, text: "Plastic bags are bad for [the] environment.", wrong: ["", an]}
article:name-with-the:
  write_with: [the United States, the UK]
  cue: "a / an / the / –"
  items:
    - {level: A2, text: "My pen friend lives in [the] United States.", wrong: ["", a]}
    - {level: A2, text: "We took a boat along [the] Nile.", wrong: ["", a]}
    - {level: B1, text: "They go skiing in [the] Alps every winter.", wrong: ["", an]}
    - {level: B2, text: "Cycling is very popular in [the] Netherlands.", wrong: ["", a]}
article:defined-by-phrase:
  write_with: [the end of, the name of]
  cue: "a / an / the / –"
  items:
    - {level: A2, text: "Paris is [the] capital of France.", wrong: ["", a]}
    - {level: A2, text: "Write your name at [the] top of the page.", wrong: ["", a]}
    - {level: B1, text: "Thank you for [the] book that you lent me yesterday.", wrong: ["", an]}
    - {level: B2, text: "[The] invention of printing changed the world.", wrong: ["", An]}
    - {level: C1, text: "Few people grasped [the] significance of what she had found.", wrong: ["", a]}
article:mentioned-before:
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "I have a cat and a dog. [The] cat is black.", wrong: ["", A]}
    - {level: A2, text: "She bought one hat and one bag. [The] hat was red.", wrong: [A, ""]}
    - {level: A2, text: "We saw a film, but [the] film was too long.", wrong: [a, ""]}
    - {level: B1, text: "He sent one letter and one parcel, but only [the] letter arrived.", wrong: ["", an]}
article:known-thing:
  write_with: [open the, close the]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Please close [the] door behind you.", wrong: ["", an]}
    - {level: A2, text: "Dinner was lovely. Shall I wash [the] dishes now?", wrong: [a, an], also: [""]}
    - {level: A2, text: "We took a taxi, and [the] driver was very kind.", wrong: [a, ""]}
    - {level: B1, text: "I liked the book, although [the] ending was sad.", wrong: [an, ""]}
article:general-plural:
  write_with: [dogs are, I like music]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "I love [] animals of all kinds.", wrong: [the, an]}
    - {level: A2, text: "All plants need [] water and light to grow.", wrong: [a], explain: article:general-uncountable}
    - {level: B1, text: "Health is more important than [] money.", wrong: [a], explain: article:general-uncountable}
    - {level: B2, text: "Throughout [] history, people have told each other stories.", wrong: [the, a], explain: article:general-uncountable}
    - {level: C1, text: "[] patience is a virtue that few of us possess.", wrong: [The, A], explain: article:general-uncountable}
    - {level: A2, text: "I am afraid of [] snakes, so I never touch one.", wrong: [a]}
article:a-with-plural:
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "My baby brother has [] brown eyes.", wrong: [a, an]}
    - {level: A1, text: "Those are [] very nice shoes!", wrong: [a, an], also: [the]}
    - {level: A2, text: "My parents are both [] teachers.", wrong: [a, an], also: [the]}
    - {level: B1, text: "What [] wonderful photos you took!", wrong: [a, the]}
article:a-with-uncountable:
  write_with: [good advice, nice weather]
  cue: "a / an / the / –"
  items:
    - {level: A2, text: "What [] lovely weather we are having!", wrong: [a, the]}
    - {level: A2, text: "I have [] good news: we won!", wrong: [a, an]}
    - {level: B1, text: "My coach always gives me [] useful advice.", wrong: [a, an]}
    - {level: B2, text: "You have made such [] good progress this term.", wrong: [a, the]}
article:name:
  write_with: [in Japan, from Brazil]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "My best friend comes from [] Brazil.", wrong: [the, a]}
    - {level: A1, text: "We live in [] London with our grandmother.", wrong: [the, a]}
    - {level: A2, text: "Kenya and Egypt are both in [] Africa.", wrong: [the, an]}
    - {level: B1, text: "They climbed [] Mount Fuji last summer.", wrong: [the, a]}
article:meal-sport-subject:
  write_with: [play tennis, have breakfast]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "We play [] football after school.", wrong: [the, a]}
    - {level: A1, text: "I have [] breakfast at seven every day.", wrong: [a, the]}
    - {level: A2, text: "Can your parents speak [] Spanish?", wrong: [the, a]}
    - {level: B1, text: "My sister wants to study [] biology at university.", wrong: [the, a]}
article:institution:
  write_with: [go to bed, at school]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "I go to [] bed at nine every night.", wrong: [the, a]}
    - {level: A2, text: "My mother is a nurse, and she goes to [] work by bus.", wrong: [the, a]}
    - {level: A2, text: "What did you learn at [] school today?", wrong: [a, an], also: [the]}
    - {level: B2, text: "He left [] school at sixteen to become a sailor.", wrong: [a, an], also: [the]}
article:last-next:
  write_with: [last week, next year]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "Goodbye! See you [] next week.", wrong: [the, a]}
    - {level: A2, text: "Did you sleep well [] last night?", wrong: [the, a]}
    - {level: A2, text: "I am twelve now, so I will be thirteen [] next year.", wrong: [the, a]}
    - {level: B1, text: "Sorry that I missed your party [] last Saturday.", wrong: [the, a]}
article:set-phrase:
  write_with: [in the morning, at night, in a hurry]
  cue: "a / an / the / –"
  items:
    - {level: A1, text: "I do my homework in [the] evening.", wrong: ["", a]}
    - {level: A1, text: "Owls hunt at [] night and sleep all day.", wrong: [the, a]}
    - {level: A2, text: "I can't talk now, because I am in [a] hurry.", wrong: ["", the]}
    - {level: B1, text: "By [the] way, have you seen my keys?", wrong: ["", a]}
    - {level: C1, text: "On [the] whole, the experiment was a success.", wrong: ["", a]}
