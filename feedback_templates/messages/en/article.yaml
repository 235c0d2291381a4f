# docs/explanations.md describes these entries.

a-an:
  message: >-
    "{{ word }}" begins with a {{ sound }} sound, so use "{{ right | lower }}".
    {%- if trap %} The sound decides, not the spelling.{% endif %}
  why: >-
    Use "an" before a vowel sound and "a" before other sounds: "an egg", "a pen". Listen, don't look: "an honest man",
    "a European city".
  wrong: I ate a orange.
  right: I ate an orange.
singular-countable:
  message: 'Here "{{ noun }}" is singular and countable, so it needs "{{ right | lower }}": "{{ phrase }}".'
  why: >-
    One countable thing can't stand alone. It needs "a", "the" or a word like "my". Use "a" or "an" when your reader
    doesn't know which one yet: "I saw a fox".
  wrong: I bought new bike.
  right: I bought a new bike.
job:
  message: 'To say what someone is or does, use "{{ right | lower }}": "{{ phrase }}".'
  why: 'English puts "a" or "an" before a job: "She is a vet", "He works as an actor". Plurals have none: "They are vets".'
  wrong: My sister is nurse.
  right: My sister is a nurse.
not-yet-known:
  message: 'Use "{{ right | lower }}" for one of many, when your reader doesn''t know which: "{{ phrase }}".'
  why: '"The" points to one that you both know. Bring in a new thing with "a": "I found a coin. The coin was old."'
  wrong: There is the small shop near my house.
  right: There is a small shop near my house.
a-not-one:
  message: 'Use "{{ right | lower }}" unless the number matters: "{{ phrase }}".'
  why: '"One" stresses the count: "I have one ticket, not two". Otherwise say "I have a ticket".'
  wrong: I have one idea.
  right: I have an idea.
amount:
  message: 'This amount is said with "a": "{{ phrase }}".'
  why: >-
    Learn "a lot of", "a few", "a little" and "a hundred" with their "a". Without it, "few" and "little" mean
    "almost none".
  wrong: I have lot of homework.
  right: I have a lot of homework.
rate:
  message: 'To say how often or how much, use "a" for "each": "{{ phrase }}".'
  why: 'Here "a" means "per": "twice a year", "eight hours a day".'
  wrong: I swim twice week.
  right: I swim twice a week.
superlative:
  message: '"{{ word }}" is a superlative. It picks out one from all the rest, so use "the": "{{ phrase }}".'
  why: 'Say "the tallest tree" and "the most useful book". After "my" or "her", leave it out: "my best friend".'
  wrong: It was best day of my life.
  right: It was the best day of my life.
the-more:
  message: 'To show that two things change together, put "the" before both comparatives: "{{ phrase }}".'
  why: 'The pattern is "The more you read, the easier it gets".'
  wrong: The longer I wait, more nervous I get.
  right: The longer I wait, the more nervous I get.
first-same-only:
  message: '"{{ word }}" shows exactly which one you mean, so use "the": "{{ phrase }}".'
  why: >-
    "First", "last", "same" and "only" usually take "the": "the second floor", "the only way". Times counted from now
    don't: "next week", "last year".
  wrong: We go to same school.
  right: We go to the same school.
only-one:
  message: 'We say "{{ phrase }}", because everyone knows which one is meant.'
  why: 'Use "the" when there is only one around us: "the moon", "the sky", "the government".'
  wrong: I found it on internet.
  right: I found it on the internet.
name-with-the:
  message: 'This name is used with "the": "{{ phrase }}".'
  why: >-
    Most names have no article, but rivers, seas, many buildings and organisations, and countries with a plural or
    "United" do: "the Nile", "the Louvre", "the Netherlands".
  wrong: She lives in United States.
  right: She lives in the United States.
instrument:
  message: 'A musical instrument that you play usually takes "the": "{{ phrase }}".'
  why: 'Say "play the flute", but use no article for sports and games: "play tennis", "play chess".'
  wrong: He plays a violin very well.
  right: He plays the violin very well.
group-of-people:
  message: 'To name a group of people with an adjective, use "the": "{{ phrase }}".'
  why: '"The young" means "young people". It has no -s, but takes a plural verb: "The young are online all day".'
  wrong: We should help poor.
  right: We should help the poor.
part-of-group:
  message: '"{{ word }} of" picks from a particular group, so use "the": "{{ word }} of {{ phrase }}".'
  why: 'Say "some of the books" for certain books, or "some books" in general. "Some of books" is not possible.'
  wrong: Most of students passed.
  right: Most of the students passed.
defined-by-phrase:
  message: '"{{ tail }}" tells which "{{ noun }}" you mean, so use "the": "{{ phrase }}".'
  why: 'When the words after a noun pick it out, it takes "the": "the end of the road", "the cake that you made".'
  wrong: I forgot name of the hotel.
  right: I forgot the name of the hotel.
mentioned-before:
  message: 'You have already mentioned "{{ noun }}", so now use "the": "{{ phrase }}".'
  why: 'Use "a" the first time and "the" after that: "I saw a fox. The fox ran away."'
  wrong: I have a dog and a cat. Dog is very old.
  right: I have a dog and a cat. The dog is very old.
everyday-place:
  message: 'Everyday places and transport usually take "the": "{{ phrase }}".'
  why: >-
    Say "go to the bank" and "take the bus", even if you don't say which. A few have no article: "go to school",
    "go to work", "by bus".
  wrong: I walked to station.
  right: I walked to the station.
known-thing:
  message: >-
    {% if countable %}"{{ noun }}" is singular and countable, so it needs an article. Use "the" for a particular one
    {%- else %}Use "the" to point to the particular "{{ noun }}" that your reader can identify{% endif %}: "{{ phrase }}".
  why: >-
    "The" says "you know which I mean". The situation is often enough: "Close the window", "The food was good" (at that
    meal).
  wrong: Please open door.
  right: Please open the door.
general-plural:
  message: '"{{ noun }}" is plural, and takes no "the" when you mean some, or all in general, and not particular ones.'
  why: 'Compare "Cats sleep a lot" (in general) and "The cats are asleep" (the ones that we know).'
  wrong: I like the dogs more than cats.
  right: I like dogs more than cats.
general-uncountable:
  message: 'Here "{{ noun }}" is uncountable. It takes no "the" when you mean it in general.'
  why: 'Compare "Water is cheap" (in general) and "The water in this lake is cold" (particular water).'
  wrong: The money can't buy love.
  right: Money can't buy love.
a-with-plural:
  message: '"{{ wrong | lower }}" means one, so it can''t go with the plural "{{ noun }}".'
  why: 'Say "a shoe" for one, and "shoes" or "some shoes" for more. For trousers and glasses, say "a pair of".'
  wrong: She has a blue eyes.
  right: She has blue eyes.
a-with-uncountable:
  message: >-
    {% if always %}We don't count "{{ noun }}"{% else %}Here "{{ noun }}" is uncountable{% endif %},
    so it takes no "{{ wrong | lower }}".
  why: 'Use an uncountable noun alone or with "some": "good weather", "some bread". For one, say "a piece of bread".'
  wrong: He gave me a good advice.
  right: He gave me good advice.
adjective-alone:
  message: '"{{ word }}" is an adjective with no noun after it, so it takes no "{{ wrong | lower }}".'
  why: 'The article belongs to a noun. Compare "He is kind" and "He is a kind man".'
  wrong: The film was a very long.
  right: The film was very long.
two-determiners:
  message: '"{{ other }}" already does the job of an article, so leave out "{{ wrong | lower }}".'
  why: 'A noun takes only one word like "a", "the", "my", "this" or "some": "my bag" or "the bag", but not both.'
  wrong: This is the my room.
  right: This is my room.
name:
  message: '"{{ phrase }}" is a name, and takes no article here.'
  why: >-
    People, cities, most countries, days and months have no article: "Anna", "Kyoto", "Brazil". A few names do:
    "the UK", "the Alps".
  wrong: I live in the Japan.
  right: I live in Japan.
meal-sport-subject:
  message: >-
    The name of {{ {"meal": "a meal", "sport": "a sport or game", "subject": "a language or school subject"}[topic] }}
    usually takes no article: "{{ noun }}".
  why: 'Say "have lunch", "play golf" and "study physics". With an adjective, a meal takes one: "a quick lunch".'
  wrong: We play the tennis on Sundays.
  right: We play tennis on Sundays.
institution:
  message: 'When you mean what people do there, and not the place itself, "{{ noun }}" takes no article.'
  why: 'A pupil goes "to school" to learn. A visitor goes "to the school". "Prison" and "church" work in the same way.'
  wrong: My son is still in the college.
  right: My son is still in college.
by-transport:
  message: 'After "by", a way to travel or send things takes no article: "by {{ noun }}".'
  why: 'Say "by train" and "by email". With other words the article comes back: "on the train", "in a taxi".'
  wrong: I came by the bus.
  right: I came by bus.
numbered:
  message: 'A noun with its number after it works like a name, and takes no article: "{{ phrase }}".'
  why: 'Say "page 5" and "platform 2". With the number first, use "the": "the fifth page".'
  wrong: We stayed in the room 12.
  right: We stayed in room 12.
last-next:
  message: 'For a time counted from now, use no article: "{{ phrase }}".'
  why: '"Next week" is the week after this one. "The next week" is the week after some other time, as in a story.'
  wrong: I saw her the last week.
  right: I saw her last week.
most:
  message: 'When "most" means "nearly all", it takes no "the": "{{ phrase }}".'
  why: 'Compare "most children" (nearly all) and "the most expensive" (more than any other).'
  wrong: The most people like music.
  right: Most people like music.
set-phrase:
  message: >-
    "{{ phrase }}" is a set phrase, {% if right %}said with "{{ right | lower }}"
    {%- else %}with no "{{ wrong | lower }}"{% endif %}.
  why: 'In some phrases the article is fixed, so learn them whole: "in the evening", but "at night"; "in a hurry".'
  wrong: I run in morning.
  right: I run in the morning.
usual:
  message: >-
    {% if right %}People use "{{ right | lower }}" here{% else %}People use no "{{ wrong | lower }}" here{% endif %}
    {%- if phrase %}: "{{ phrase }}"{% endif %}.
  why: I can't tell which rule for articles applies here. It is what English speakers write, so learn the whole phrase.
  wrong: We have a plenty of time.
  right: We have plenty of time.
