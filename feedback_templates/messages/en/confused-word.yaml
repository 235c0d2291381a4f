# docs/explanations.md describes these entries.

its:
  message: >-
    {% if word == "its" %}"Its" shows that something belongs to it. "It's" means "it is" or "it has".
    {%- else %}"It's" is short for "it is" or "it has". "Its" means "belonging to it".{% endif %}
  why: 'Try "it is" in its place. If that works, write "it''s": "It''s cold". If not, write "its": "The dog ate its food".'
  wrong: The cat licked it's paw.
  right: The cat licked its paw.
your:
  message: >-
    {% if word == "your" %}"Your" shows that something belongs to you. "You're" means "you are".
    {%- else %}You mean "you are", so write "you're". "Your" means "belonging to you".{% endif %}
  why: 'Try "you are" in its place: "You''re early" works, but "your coat" doesn''t.'
  wrong: I think your right.
  right: I think you're right.
there-their:
  message: >-
    {% set meanings = {"there": 'is for a place, and for "there is"', "their": 'means "belonging to them"',
    "they're": 'means "they are"'} -%}
    "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" sounds the same, but {{ meanings[other] }}.
  why: 'One sentence holds all three: "They''re over there with their dog".'
  wrong: They sold there house.
  right: They sold their house.
whose:
  message: >-
    {% if word == "whose" %}"Whose" is about an owner. "Who's" means "who is" or "who has".
    {%- else %}"Who's" is short for "who is" or "who has". "Whose" is about an owner.{% endif %}
  why: 'Try "who is" in its place: "Who''s there?" works, but "Whose turn is it?" doesn''t.'
  wrong: Who's bag is this?
  right: Whose bag is this?
were-where:
  message: >-
    {% set meanings = {"were": 'is the past of "are"', "where": "is about a place", "we're": 'means "we are"'} -%}
    "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" {{ meanings[other] }}.
  why: 'One sentence holds all three: "We''re asking where you were".'
  wrong: We where late.
  right: We were late.
then-than:
  message: >-
    {% if word == "than" %}To compare, use "than". "Then" is about time.
    {%- else %}"Then" means "next" or "in that case". "Than" is for comparing.{% endif %}
  why: 'Compare "Tea is cheaper than coffee" and "We ate, and then we left".'
  wrong: She is older then me.
  right: She is older than me.
to-too:
  message: >-
    {% set meanings = {"to": "goes before a place, a person or a verb", "too": 'means "also" or "more than enough"',
    "two": "is the number 2"} -%}
    "{{ right }}" {{ meanings[word] }}. "{{ wrong }}" {{ meanings[other] }}.
  why: 'One sentence holds all three: "The two boxes are too heavy to lift".'
  wrong: It is to hot today.
  right: It is too hot today.
everyday:
  message: >-
    {% if word == "everyday" %}Before a noun, "everyday" is one word, and means "ordinary".
    {%- else %}For "each day", write two words: "every day". "Everyday" means "ordinary".{% endif %}
  why: 'Compare "I cook every day" and "everyday clothes".'
  wrong: I walk everyday.
  right: I walk every day.
quite-quiet:
  message: '"Quite" means "fairly", and "quiet" means "not noisy". You need "{{ word }}" here.'
  why: 'Look at the last two letters: "The street is quite quiet".'
  wrong: The film was quiet good.
  right: The film was quite good.
weather-whether:
  message: '"Weather" is sun and rain, and "whether" is like "if". You need "{{ word }}" here.'
  why: 'They sound the same: "I wonder whether the weather will change".'
  wrong: I don't know weather he came.
  right: I don't know whether he came.
advice-advise:
  message: '"Advice" is the noun, and "advise" is the verb. You need "{{ word }}" here.'
  why: 'Compare "She gave me some advice" and "I advise you to wait".'
  wrong: Thanks for your advise.
  right: Thanks for your advice.
hard-hardly:
  message: '"Hard" means "with effort", and "hardly" means "almost not". You need "{{ word }}" here.'
  why: '"He works hard" and "He hardly works" are nearly opposites.'
  wrong: I studied hardly.
  right: I studied hard.
most-almost:
  message: '"Most" means "the larger part", and "almost" means "nearly". You need "{{ word }}" here.'
  why: '"Almost" can''t go straight before a noun. Say "most shops" or "almost all shops".'
  wrong: Almost people like music.
  right: Most people like music.
so-such:
  message: >-
    {% if word == "such" %}With a noun, use "such", not "so".
    {%- else %}Before an adjective or an adverb alone, or "many" and "much", use "so".{% endif %}
  why: 'Compare "The day was so hot" and "It was such a hot day".'
  wrong: It was so a nice day.
  right: It was such a nice day.
ago-before:
  message: '"Ago" counts back from now, and "before" counts back from another time. You need "{{ word }}" here.'
  why: 'Compare "I arrived an hour ago" and "I arrived at six, but she had left an hour before".'
  wrong: I came here two years before.
  right: I came here two years ago.
during-while:
  message: '"During" goes before a noun, and "while" goes before a verb or a clause. You need "{{ word }}" here.'
  why: 'Compare "during the flight" and "while we were flying".'
  wrong: He called during I was cooking.
  right: He called while I was cooking.
despite-although:
  message: '"Despite" goes before a noun, and "although" goes before a subject and a verb. You need "{{ word }}" here.'
  why: 'Compare "despite the rain" and "although it was raining".'
  wrong: We went out despite it was cold.
  right: We went out although it was cold.
too-very:
  message: '"Too" means more than is good or possible, and "very" only makes a word stronger. You need "{{ word }}" here.'
  why: 'Compare "The tea is very hot" (I can drink it) and "The tea is too hot" (I can''t).'
  wrong: I love this song, it is too good.
  right: I love this song, it is very good.
fun-funny:
  message: 'Something "fun" is enjoyable, and something "funny" makes you laugh. You need "{{ word }}" here.'
  why: 'Compare "Skating is fun" and "That joke was funny".'
  wrong: The trip was a lot of funny.
  right: The trip was a lot of fun.
job-work:
  message: 'A "job" is one position or task, and "work" is the activity or the place. You need "{{ word }}" here.'
  why: 'We count jobs, but not work: "She has two jobs", "I have a lot of work", "I go to work".'
  wrong: I found a new work.
  right: I found a new job.
could-of:
  message: Write "{{ helper }} have". Its short form sounds like "of", but the word is "have".
  why: '"Should''ve" and "might''ve" are short for "should have" and "might have".'
  wrong: You should of called.
  right: You should have called.
lose-loose:
  message: 'To "lose" is to stop having, or not to win. "Loose" means "not tight". You need "{{ right }}" here.'
  why: 'Compare "Don''t lose your ticket" and "These shoes are loose". The past of "lose" is "lost".'
  wrong: I often loose my keys.
  right: I often lose my keys.
affect-effect:
  message: '"Affect" is usually the verb, and "effect" is the noun. You need "{{ right }}" here.'
  why: 'Compare "Noise affects my sleep" and "Noise has an effect on my sleep".'
  wrong: Stress can effect your health.
  right: Stress can affect your health.
say-tell:
  message: >-
    {% if word == "tell" %}Use "tell" with the person who listens, and for a story, a lie or the truth
    {%- else %}Use "say" for the words, with no listener straight after it{% endif %}: "{{ phrase }}".
  why: 'You say something, but you tell someone: "She said hello", "She told me the news".'
  wrong: He said me the answer.
  right: He told me the answer.
make-do:
  message: 'Here English uses "{{ word }}", not "{{ other }}": "{{ phrase }}".'
  why: >-
    "Make" is often for a result ("make a plan", "make a noise"), and "do" for work ("do the dishes", "do a test").
    Learn each with its noun.
  wrong: I did a mistake.
  right: I made a mistake.
lend-borrow:
  message: 'To "lend" is to give for a time, and to "borrow" is to take. You need "{{ right }}" here.'
  why: 'Compare "Can you lend me a pen?" and "Can I borrow your pen?"'
  wrong: Can you borrow me a pen?
  right: Can you lend me a pen?
learn-teach:
  message: 'To "teach" is to give knowledge, and to "learn" is to get it. You need "{{ right }}" here.'
  why: 'Compare "My aunt taught me to swim" and "I learned to swim".'
  wrong: She learned me English.
  right: She taught me English.
rise-raise:
  message: 'Things "rise" by themselves, but someone "raises" something. You need "{{ right }}" here.'
  why: 'Only "raise" has an object: "The sun rises", "Raise your hand". The past forms are "rose" and "raised".'
  wrong: Prices are raising.
  right: Prices are rising.
remember-remind:
  message: 'You "remember" something yourself, but you "remind" someone else. You need "{{ right }}" here.'
  why: 'Compare "I remembered to pay" and "She reminded me to pay".'
  wrong: Please remember me to call him.
  right: Please remind me to call him.
miss-lose:
  message: 'You "miss" a bus, an event or a chance, but you "lose" what you had. You need "{{ right }}" here.'
  why: 'Compare "I missed the lesson" and "I lost my wallet".'
  wrong: I lost the last train.
  right: I missed the last train.
hear-listen:
  message: 'You "hear" a sound without trying, but you "listen" on purpose. You need "{{ right }}" here.'
  why: 'Compare "I heard a bang" and "I listen to the radio". Only "listen" takes "to".'
  wrong: I listened a strange noise.
  right: I heard a strange noise.
see-watch:
  message: >-
    {% set meanings = {"see": "to notice with your eyes, or to meet or visit", "watch": "to follow something for a time",
    "look": "to turn your eyes to something, or to seem"} -%}
    To "{{ word }}" is {{ meanings[word] }}, so use "{{ right }}" here, not "{{ wrong }}".
  why: 'Compare "I saw a bird", "Look at that bird" and "We watched the birds for an hour".'
  wrong: I look TV every night.
  right: I watch TV every night.
win-earn:
  message: 'You "earn" money by working, but you "win" a game or a prize. You need "{{ right }}" here.'
  why: 'Compare "She earns a good salary" and "She won the race".'
  wrong: Doctors win a lot of money.
  right: Doctors earn a lot of money.
sound-alike:
  message: '"{{ wrong }}" and "{{ right }}" sound the same, but they are different words. You need "{{ right }}" here.'
  why: English has many such pairs, like "sea" and "see". Only the meaning tells you which spelling to use.
  wrong: I will right a letter.
  right: I will write a letter.
look-alike:
  message: '"{{ wrong }}" looks like "{{ right }}", but it is a different word. You need "{{ right }}" here.'
  why: A letter or two can make another real word, as in "form" and "from". Reading slowly helps you to catch these.
  wrong: I thing it is true.
  right: I think it is true.
ever-never:
  message: '"Ever" means "at any time". For "at no time", use "never".'
  why: '"Ever" is mostly for questions: "Have you ever sailed?" "No, I have never sailed."'
  wrong: I have ever seen snow.
  right: I have never seen snow.
lie-lay:
  message: 'You "lie" somewhere yourself, but you "lay" something down. You need "{{ right }}" here.'
  why: 'The forms are "lie, lay, lain" and "lay, laid, laid": "I was lying on the sofa", "She laid the book on the desk".'
  wrong: I was laying in bed.
  right: I was lying in bed.
