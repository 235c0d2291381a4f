# Model-written. `kinds` and `points` are the errors that a topic tends to draw out.
- level: A1
  text: What does someone in your family do every day?
  kinds: [agreement, preposition]
  points: ["agreement:third-person-s", "preposition:time"]
- level: A1
  text: What is in your bag today?
  kinds: [article, noun-number]
  points: ["article:a-an", "article:singular-countable", "noun-number:after-number"]
- level: A1
  text: Write about your room. What is in it, and where?
  kinds: [agreement, preposition]
  points: ["agreement:there-is", "preposition:place"]
- level: A1
  text: Write about your best friend. What does he or she like?
  kinds: [agreement, pronoun]
  points: ["agreement:third-person-s", "pronoun:he-she"]
- level: A1
  text: What do you eat for breakfast, lunch and dinner?
  kinds: [article, noun-number]
  points: ["article:meal-sport-subject", "noun-number:general-plural"]
- level: A1
  text: What music do you like? When do you listen to it?
  kinds: [preposition]
  points: ["frame:listen-to", "preposition:time"]
- level: A1
  text: Where do you go every week? How do you get there?
  kinds: [preposition]
  points: ["frame:go-to-place", "frame:by-transport"]
- level: A1
  text: Who is in your family? How old are they, and what are their jobs?
  kinds: [word-choice, article]
  points: ["word-choice:age-with-be", "article:job"]
- level: A1
  text: What can you do well? What can't you do?
  kinds: [verb-form, preposition]
  points: ["verb-form:after-modal", "frame:good-at"]
- level: A1
  text: Look out of a window. What is happening now?
  kinds: [tense, verb-form]
  points: ["tense:happening-now", "verb-form:progressive-be"]
- level: A1
  text: Write about your favourite animal. What does it look like?
  kinds: [word-order, confused-word]
  points: ["word-order:adjective-before-noun", "confused-word:its"]
- level: A1
  text: Write three questions for a new friend.
  kinds: [word-order, sentence-structure, punctuation]
  points: ["word-order:question", "sentence-structure:question-do", "punctuation:question-mark"]
- level: A1
  text: Which foods do you like? Which don't you like?
  kinds: [sentence-structure, punctuation]
  points: ["sentence-structure:negative-do", "punctuation:contraction"]
- level: A1
  text: Where are you from? Which languages do you speak?
  kinds: [capitalisation, article]
  points: ["capitalisation:nationality", "capitalisation:name", "article:name"]
- level: A1
  text: What is your favourite day of the week? Why?
  kinds: [capitalisation, spelling]
  points: ["capitalisation:day-or-month", "spelling:word/because"]
- level: A1
  text: What do you like doing after school or work?
  kinds: [verb-form, preposition]
  points: ["verb-form:ing-or-to", "preposition:none-before-home"]
- level: A1
  text: How is the weather today? What are you wearing?
  kinds: [sentence-structure]
  points: ["sentence-structure:missing-subject", "sentence-structure:missing-be"]
- level: A1
  text: You are going to a shop. What do you want to buy?
  kinds: [verb-form, noun-number]
  points: ["verb-form:to-after-verb", "noun-number:after-number"]
- level: A2
  text: What did you do last weekend?
  kinds: [tense, verb-form]
  points: ["tense:past-time-word", "verb-form:irregular"]
- level: A2
  text: Write about a trip. Where did you go, and when did you arrive?
  kinds: [preposition, verb-form]
  points: ["frame:go-to-place", "frame:arrive-at", "verb-form:irregular"]
- level: A2
  text: Compare two animals. Which is the better pet?
  kinds: [word-form, word-choice]
  points: ["word-form:short-adjective", "word-choice:than"]
- level: A2
  text: What are your plans for next week?
  kinds: [tense, preposition]
  points: ["tense:future", "preposition:none-before-time"]
- level: A2
  text: Write about your last birthday. What happened?
  kinds: [tense, verb-form]
  points: ["tense:story-in-past", "verb-form:irregular"]
- level: A2
  text: How do you make your favourite food? What do you need?
  kinds: [noun-number, article]
  points: ["noun-number:much-many", "article:mentioned-before"]
- level: A2
  text: Write about a film or a game. How did it make you feel?
  kinds: [word-form, verb-form]
  points: ["word-form:ed-or-ing", "verb-form:make-let"]
- level: A2
  text: Who does which jobs in your home?
  kinds: [confused-word, agreement]
  points: ["confused-word:make-do", "agreement:third-person-s"]
- level: A2
  text: What is the best place in your town? What can people do there?
  kinds: [article, sentence-structure]
  points: ["article:superlative", "sentence-structure:there-is"]
- level: A2
  text: Your friend has a cold. What should your friend do?
  kinds: [verb-form, collocation]
  points: ["verb-form:after-modal", "collocation:verb/take medicine"]
- level: A2
  text: Write about your hobby. Why do you enjoy it?
  kinds: [verb-form, preposition]
  points: ["verb-form:ing-after-verb", "frame:interested-in"]
- level: A2
  text: Write about a day when you were late. What went wrong?
  kinds: [confused-word, preposition, verb-form]
  points: ["confused-word:miss-lose", "frame:wait-for", "verb-form:after-do"]
- level: A2
  text: Invite a friend to a party. Say when and where it is.
  kinds: [preposition]
  points: ["preposition:time", "preposition:place"]
- level: A2
  text: Write about a photo that you love. Who took it, and who is in it?
  kinds: [collocation, pronoun]
  points: ["collocation:verb/take photo", "pronoun:object-form"]
- level: A2
  text: Where and when were you born? Where do you live now?
  kinds: [verb-form, preposition]
  points: ["verb-form:be-born", "frame:live-in"]
- level: A2
  text: What were you afraid of when you were small?
  kinds: [preposition, tense]
  points: ["frame:afraid-of", "tense:past"]
- level: A2
  text: Write about the things in your home. Who do they belong to?
  kinds: [punctuation, pronoun]
  points: ["punctuation:possessive-apostrophe", "pronoun:mine-yours"]
- level: A2
  text: What do you always, sometimes and never do on holiday?
  kinds: [word-order, verb-form]
  points: ["word-order:adverb", "verb-form:go-ing"]
- level: A2
  text: What were you and your family doing at seven yesterday evening?
  kinds: [tense, spelling]
  points: ["tense:past-progressive", "spelling:double-before-ending", "spelling:drop-e"]
- level: A2
  text: Write a thank-you message for a present.
  kinds: [verb-form, sentence-structure]
  points: ["verb-form:after-preposition", "sentence-structure:missing-object"]
- level: B1
  text: How long have you been learning English? What has helped you most?
  kinds: [tense, preposition]
  points: ["tense:since-for", "preposition:for-how-long"]
- level: B1
  text: What is the most interesting thing that you have ever done?
  kinds: [tense, verb-form]
  points: ["tense:present-perfect", "verb-form:perfect-participle"]
- level: B1
  text: What would you do if you could be invisible for a day?
  kinds: [tense, verb-form]
  points: ["tense:unreal-if", "verb-form:after-modal"]
- level: B1
  text: What is the best advice that you have had? Who gave it to you?
  kinds: [noun-number, confused-word]
  points: ["noun-number:uncountable", "confused-word:say-tell"]
- level: B1
  text: Write about a person who you admire.
  kinds: [pronoun, noun-number, preposition]
  points: ["pronoun:who-which", "noun-number:one-of", "frame:proud-of"]
- level: B1
  text: Is it better to live in a city or in a village? Why?
  kinds: [word-form, verb-form]
  points: ["word-form:comparative", "verb-form:ing-as-subject"]
- level: B1
  text: Write about a talk that you had recently. What did each person say?
  kinds: [tense, confused-word, preposition]
  points: ["tense:reported-speech", "confused-word:say-tell", "frame:discuss"]
- level: B1
  text: Write about a famous building. When was it built, and how is it used?
  kinds: [verb-form]
  points: ["verb-form:passive", "verb-form:passive-participle"]
- level: B1
  text: What are you looking forward to this year?
  kinds: [verb-form, preposition]
  points: ["verb-form:to-as-preposition", "frame:look-forward-to"]
- level: B1
  text: Write to a hotel. Ask politely for three pieces of information.
  kinds: [word-order, noun-number]
  points: ["word-order:indirect-question", "noun-number:uncountable"]
- level: B1
  text: Write about a mistake that taught you something.
  kinds: [confused-word]
  points: ["confused-word:make-do", "confused-word:learn-teach"]
- level: B1
  text: Which rules are there at your school or work? Are they fair?
  kinds: [word-choice, verb-form]
  points: ["word-choice:must-not", "verb-form:make-let"]
- level: B1
  text: Write about a wedding or another family celebration.
  kinds: [preposition, tense]
  points: ["frame:marry", "frame:married-to", "tense:story-in-past"]
- level: B1
  text: What will you do this weekend if it rains? And if it is sunny?
  kinds: [tense, preposition]
  points: ["tense:if-when-present", "frame:depend-on"]
- level: B1
  text: Why do people learn languages? Give three reasons.
  kinds: [verb-form, agreement]
  points: ["verb-form:purpose", "agreement:people"]
- level: B1
  text: Write about a time when you lost something. Did you find it?
  kinds: [preposition, pronoun, confused-word]
  points: ["frame:look-for", "pronoun:it-they", "confused-word:lose-loose"]
- level: B1
  text: What do most people in your country do in their free time?
  kinds: [confused-word, agreement]
  points: ["confused-word:most-almost", "agreement:everyone"]
- level: B1
  text: Write about a day when the weather changed your plans.
  kinds: [collocation, preposition]
  points: ["collocation:adjective/heavy rain", "preposition:because-of"]
- level: B1
  text: Which job would suit you? What would you need to be good at?
  kinds: [confused-word, article, preposition]
  points: ["confused-word:job-work", "article:job", "frame:good-at"]
- level: B1
  text: Should children have phones? Say who you agree with, and why.
  kinds: [preposition, verb-form, article]
  points: ["frame:agree-with", "verb-form:needless-be", "article:general-plural"]
- level: B2
  text: Write about a decision that you regret. What would have happened otherwise?
  kinds: [tense]
  points: ["tense:unreal-past", "tense:modal-in-past"]
- level: B2
  text: How does social media affect friendships?
  kinds: [confused-word, preposition]
  points: ["confused-word:affect-effect", "frame:effect-on"]
- level: B2
  text: How has your town changed in the last ten years?
  kinds: [tense, confused-word]
  points: ["tense:present-perfect", "tense:past-not-perfect", "confused-word:rise-raise"]
- level: B2
  text: 'Write a story that begins: "When I arrived, everyone had already left."'
  kinds: [tense]
  points: ["tense:past-perfect", "tense:story-in-past"]
- level: B2
  text: What are the good and bad sides of studying online?
  kinds: [sentence-structure, confused-word]
  points: ["sentence-structure:two-conjunctions", "confused-word:despite-although"]
- level: B2
  text: Who should be responsible for protecting the environment?
  kinds: [preposition, spelling, article]
  points: ["frame:responsible-for", "spelling:word/environment", "article:only-one"]
- level: B2
  text: Explain how something is made, from start to finish.
  kinds: [verb-form, preposition, article]
  points: ["verb-form:passive", "frame:consist-of", "article:mentioned-before"]
- level: B2
  text: Write a polite complaint about something that you bought.
  kinds: [verb-form, preposition]
  points: ["verb-form:never-passive", "frame:pay-for", "preposition:by-until"]
- level: B2
  text: What three things do you wish were different? Why?
  kinds: [tense]
  points: ["tense:wish", "tense:unreal-if"]
- level: B2
  text: Review a book or a film for someone who doesn't know it.
  kinds: [word-form, pronoun]
  points: ["word-form:ed-or-ing", "pronoun:whose", "word-form:adverb"]
- level: B2
  text: What should your town spend more money on, and what less?
  kinds: [preposition, noun-number]
  points: ["frame:spend-on", "noun-number:much-many"]
- level: B2
  text: What does success mean to you?
  kinds: [word-form]
  points: ["word-form:noun", "word-form:adjective", "word-form:verb"]
- level: B2
  text: What would be hard to get used to in another country?
  kinds: [verb-form, preposition]
  points: ["verb-form:to-as-preposition", "frame:different-from"]
- level: B2
  text: Write a short letter to apply for a summer job.
  kinds: [collocation, preposition, tense]
  points: ["collocation:verb/gain experience", "frame:interested-in", "tense:since-for"]
- level: B2
  text: What will everyday life be like in fifty years?
  kinds: [verb-form, tense]
  points: ["verb-form:two-modals", "tense:future"]
- level: B2
  text: Describe an invention that changed the world. Explain why it mattered.
  kinds: [article, verb-form]
  points: ["article:defined-by-phrase", "verb-form:describing-participle"]
- level: B2
  text: Explain a custom from your country to a visitor.
  kinds: [preposition, pronoun]
  points: ["frame:explain-to", "pronoun:what-clause"]
- level: B2
  text: How do you make a hard decision? Give an example.
  kinds: [collocation, verb-form]
  points: ["collocation:verb/make decision", "verb-form:ing-after-verb"]
- level: C1
  text: Does technology give us more freedom, or less? Argue for one side.
  kinds: [article, agreement]
  points: ["article:general-plural", "agreement:long-subject"]
- level: C1
  text: Choose an event in history. How would life differ had it not happened?
  kinds: [tense, word-order]
  points: ["tense:unreal-past", "word-order:inversion"]
- level: C1
  text: Sum up some research that you have read about. How strong is the evidence?
  kinds: [noun-number, agreement, collocation]
  points: ["noun-number:uncountable", "agreement:uncountable-subject", "collocation:verb/draw conclusion"]
- level: C1
  text: What is the greatest threat to the oceans, and what should be done?
  kinds: [collocation, verb-form]
  points: ["collocation:verb/pose threat", "verb-form:passive"]
- level: C1
  text: '"The more we own, the less we enjoy." How far do you agree?'
  kinds: [article, preposition]
  points: ["article:the-more", "frame:agree-with"]
- level: C1
  text: Should museums return objects to the countries that they came from?
  kinds: [verb-form, sentence-structure, preposition]
  points: ["verb-form:describing-participle", "sentence-structure:doubled-object", "frame:belong-to"]
- level: C1
  text: Write a short report on why a project was late. Recommend two changes.
  kinds: [preposition, collocation, tense]
  points: ["frame:reason-for", "collocation:verb/meet deadline", "tense:modal-in-past"]
- level: C1
  text: Give the strongest case for a view that you don't share. Then answer it.
  kinds: [confused-word, punctuation]
  points: ["confused-word:despite-although", "punctuation:mark"]
- level: C1
  text: Are exams a fair way to measure ability? Suggest something better.
  kinds: [agreement, collocation, word-form]
  points: ["agreement:activity-subject", "collocation:verb/take exam", "word-form:noun"]
- level: C1
  text: What is lost when a language dies out?
  kinds: [pronoun, verb-form]
  points: ["pronoun:what-clause", "verb-form:never-passive"]
- level: C1
  text: Write the opening of a speech that asks people to volunteer.
  kinds: [word-order, preposition]
  points: ["word-order:inversion", "frame:participate-in"]
- level: C1
  text: Describe a trend in your country. What lies behind it, and where will it lead?
  kinds: [confused-word, word-form, agreement]
  points: ["confused-word:rise-raise", "word-form:adverb", "agreement:long-subject"]
- level: C1
  text: Write about a belief that you once held. What changed your mind?
  kinds: [tense]
  points: ["tense:past-perfect", "tense:reported-speech"]
- level: C1
  text: How should a city weigh the needs of tourists against those of residents?
  kinds: [preposition, article, spelling]
  points: ["frame:effect-on", "article:defined-by-phrase", "spelling:double-letter"]
