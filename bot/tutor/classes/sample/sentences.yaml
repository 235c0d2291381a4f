# What the sample learners write. All of it is model-written. [wrong|right] gives both ways to write one place, and
# a learner picks one by their skill. Nothing here says what the tutor finds: it checks each text like any other.

places:
  - Last summer my family went [|to ]Okinawa by plane.
  - I want to go [|to ]Canada after I finish school.
  - My brother went back [|to ]Osaka on Sunday night.
  - We usually go [|to ]the library after lunch.
  - Tomorrow I will go [|to ]the dentist with my mother.
  - My cousin came [|to ]our town for the festival.
  - On Saturday we went [|to ]the beach and had a picnic.
  - She goes [|to ]the gym three times a week.
  - I went [|to ]the station to meet my aunt.
  - Next month our class will go [|to ]Kyoto for three days.
  - My father often goes [|to ]China for his work.
  - After dinner we went [|to ]the park to see the stars.
  - I have never been [|to ]London, but I would like to see it.
  - We went [|to ]the museum because it was raining.
listening:
  - I like to listen [|to ]music while I do my homework.
  - My grandfather listens [|to ]the radio every morning.
  - We listened [|to ]a long story about a fox.
  - You should listen [|to ]your coach before the game.
  - I often listen [|to ]English songs on the train.
  - Yesterday I listened [|to ]the news with my father.
  - It is relaxing to listen [|to ]the rain at night.
  - Nobody listened [|to ]my idea, so I felt sad.
discussing:
  - We discussed [about |]the school festival for two hours.
  - My parents often discuss [about |]the news at dinner.
  - In class we discussed [about |]climate change.
  - I want to discuss [about |]my future with my teacher.
  - The team discussed [about |]the next match.
  - Tomorrow we will discuss [about |]our summer plans.
third-person:
  - My sister [like|likes] cats more than dogs.
  - He [play|plays] the guitar in a band every weekend.
  - My mother [work|works] in a hospital near the river.
  - Our teacher always [give|gives] us a quiz on Friday.
  - My best friend [live|lives] next to the post office.
  - She [want|wants] to become a pilot one day.
  - The first bus [leave|leaves] at six every morning.
  - My father [cook|cooks] dinner for us on Sundays.
  - My dog [sleep|sleeps] under my desk every night.
  - My brother [study|studies] history at university now.
articles:
  - My uncle is [|a ]doctor in a small village.
  - I want to be [|an ]engineer in the future.
  - She is [|a ]very kind person.
  - Yesterday I bought [|a ]new bicycle.
  - We had [|a ]good time at the party.
  - There is [|a ]big park near my house.
  - It was [a|an] interesting film about whales.
  - I waited for [a|an] hour at the bus stop.
  - This is [|the ]best book that I have ever read.
  - It was [|the ]first time that I saw snow.
past:
  - Yesterday I [eat|ate] curry with my friends.
  - Last week we [visit|visited] an old castle.
  - Two days ago I [lose|lost] my umbrella on the bus.
  - Last night I [watch|watched] a film about space.
  - I [buyed|bought] a present for my mother.
  - Our coach [teached|taught] us a new way to run.
  - Last year my team [win|won] the city tournament.
  - I didn't [went|go] to the club because I had a cold.
uncountable:
  - I have a lot of [homeworks|homework] this week.
  - My teacher gave me some good [advices|advice].
  - I found some useful [informations|information] on the internet.
  - We bought new [furnitures|furniture] for the living room.
  - I have two [brother|brothers] and one sister.
  - There were many [student|students] in the hall.
partners:
  - I [did|made] a big mistake in the maths test.
  - I always [make|do] my homework before dinner.
  - We [made|took] many photos at the zoo.
  - My little brother is afraid [from|of] spiders.
  - My friend is very good [in|at] drawing.
  - I am interested [about|in] Japanese history.
  - It depends [of|on] the weather.
  - We waited [|for ]the train in the cold.
verbs:
  - I enjoy [to play|playing] tennis with my friends.
  - I am looking forward to [see|seeing] my grandparents.
  - She can [speaks|speak] three languages.
  - I finished [to read|reading] the book last night.
  - I was very [boring|bored] during the long speech.
  - This bag is [more cheap|cheaper] than that one.
spelling:
  - I was late [becouse|because] the train stopped.
  - The view from the hill was [beatiful|beautiful].
  - I [recieved|received] a letter from my pen pal.
  - We ate at a small [restarant|restaurant] by the sea.
  - I study [english|English] for an hour every day.

# Correct sentences, which go between the others.
plain:
  - It was a lot of fun.
  - I hope that the weather will be fine tomorrow.
  - I was a little tired, but I was happy.
  - My favourite subject is science.
  - I usually get up at seven.
  - We talked and laughed all afternoon.
  - I will try again next week.
  - The town was very quiet in the morning.
  - I am saving money for a new camera.
  - My room is small, but I like it.
  - We have a test on Thursday.
  - I have practised the piano since I was six.
  - After that, I walked home slowly.
  - I think that it is important to sleep well.
  - The soup was hot and delicious.
  - I would like to learn how to cook.
  - Everyone in my class is friendly.
  - I will never forget that day.
