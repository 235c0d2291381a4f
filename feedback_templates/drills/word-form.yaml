# Model-written. docs/drill-bank.md describes the format.
word-form:adverb:
  write_with: [slowly, carefully, well]
  items:
    - {level: A2, text: "He [quickly] put on his shoes and ran outside.", wrong: [quick, quickness], cue: quick}
    - {level: A2, text: "My aunt plays the violin [beautifully].", wrong: [beautiful, beauty], cue: beautiful}
    - {level: A2, text: "Read the question [carefully] before you answer.", wrong: [careful, care], cue: careful}
    - {level: B1, text: "He speaks French extremely [well].", wrong: [good, goodly], cue: good}
    - {level: B2, text: "The price of rice has risen [sharply] this year.", wrong: [sharp, sharpness], cue: sharp}
    - {level: C1, text: "The two accounts are [remarkably] similar.", wrong: [remarkable, remarked], cue: remarkable}
word-form:adjective:
  write_with: [successful, healthy, dangerous]
  items:
    - {level: A2, text: "Swimming in this river is [dangerous].", wrong: [danger, dangerously], cue: danger}
    - {level: A2, text: "Fruit is a [healthy] snack.", wrong: [health, healthily], cue: health, also: [healthful]}
    - {level: B1, text: "This tomato soup smells [wonderful].", wrong: [wonderfully, wonder], cue: wonder}
    - {level: B1, text: "She became a very [successful] writer.", wrong: [success, successfully, succeed], cue: success}
    - {level: C1, text: "The new engine is far more [economical] to run.", wrong: [economy, economically, economics], cue: economy, also: [economic]}
word-form:noun:
  write_with: [happiness, difference, decision]
  items:
    - {level: A2, text: "What is the [difference] between these two words?", wrong: [different, differ, differently], cue: different}
    - {level: B1, text: "Money can't always bring [happiness].", wrong: [happy, happily], cue: happy}
    - {level: B1, text: "We talked about the [importance] of sleep.", wrong: [important, importantly], cue: important}
    - {level: B2, text: "Thank you for your [patience] during the repairs.", wrong: [patient, patiently], cue: patient}
    - {level: C1, text: "Some doubt the [reliability] of these figures.", wrong: [reliable, reliably, rely], cue: reliable, also: [reliableness]}
word-form:verb:
  write_with: [choose, succeed]
  items:
    - {level: A2, text: "You can [choose] any book from this shelf.", wrong: [choice, chosen], cue: choice}
    - {level: B1, text: "If you work hard, you will [succeed].", wrong: [success, successful], cue: success}
    - {level: B1, text: "It is hard to [breathe] at the top of a mountain.", wrong: [breath, breathless], cue: breath}
    - {level: C1, text: "These exercises will [strengthen] your back.", wrong: [strength, strong, strongly], cue: strong}
word-form:ed-or-ing:
  write_with: [bored, boring, excited]
  items:
    - {level: A2, text: "I have nothing to do, and I feel [bored].", wrong: [boring, bore], cue: bore}
    - {level: A2, text: "The film was so [boring] that I fell asleep.", wrong: [bored, bore], cue: bore}
    - {level: A2, text: "We are very [excited] about our trip tomorrow.", wrong: [exciting, excite], cue: excite}
    - {level: B1, text: "Climbing all those stairs was very [tiring].", wrong: [tired, tire], cue: tire, also: [tiresome]}
    - {level: B1, text: "I was [surprised] to hear that you are moving.", wrong: [surprising, surprise], cue: surprise}
    - {level: B2, text: "The results were [disappointing], so we tried again.", wrong: [disappointed, disappoint], cue: disappoint}
word-form:short-adjective:
  write_with: [bigger than, the tallest]
  items:
    - {level: A1, text: "An elephant is [bigger] than a horse.", wrong: [more big, more bigger, biger], cue: big}
    - {level: A2, text: "Today's test was [easier] than the last one.", wrong: [more easier, easyer, easiest], cue: easy, also: [more easy, less easy]}
    - {level: A2, text: "Tom is the [tallest] boy in our class.", wrong: [most tall, most tallest, more tall], cue: tall}
    - {level: B1, text: "Buses are usually [cheaper] than trains.", wrong: [more cheap, more cheaper, cheapest], cue: cheap}
word-form:long-adjective:
  write_with: [more interesting, the most beautiful]
  items:
    - {level: A2, text: "Gold is [more expensive] than silver.", wrong: [expensiver, most expensive, more expensiver], cue: expensive}
    - {level: A2, text: "This is the [most beautiful] beach on the island.", wrong: [beautifulest, beautifuller, most beautifulest], cue: beautiful, also: [least beautiful]}
    - {level: B1, text: "The book is [more interesting] than the film.", wrong: [interestinger, most interesting, interesting], cue: interesting, also: [less interesting]}
    - {level: B1, text: "What was the [most difficult] question of all?", wrong: [difficultest, difficulter, most difficultest], cue: difficult, also: [least difficult]}
word-form:irregular-comparative:
  write_with: [better than, the worst]
  items:
    - {level: A1, text: "Your drawing is [better] than mine.", wrong: [gooder, more good, more better], cue: good}
    - {level: A2, text: "The weather today is [worse] than yesterday.", wrong: [badder, more bad, worst], cue: bad}
    - {level: A2, text: "It was the [best] holiday of my life.", wrong: [goodest, most good, better], cue: good}
    - {level: B1, text: "That is the [worst] joke I have ever heard.", wrong: [most bad, worse, most worst], cue: bad}
word-form:comparative:
  write_with: [taller than]
  items:
    - {level: A1, text: "My sister is two years [older] than me.", wrong: [old, oldest, more old], cue: old}
    - {level: A2, text: "Trains are much [faster] than bikes.", wrong: [fast, fastest, more fast], cue: fast}
    - {level: B1, text: "The days are getting longer and [warmer].", wrong: [warmest, more warmer], cue: warm, also: [warm]}
    - {level: B2, text: "The journey took far [longer] than we had expected.", wrong: [long, longest, more long], cue: long}
