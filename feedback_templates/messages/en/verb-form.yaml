# docs/explanations.md describes these entries.

irregular:
  message: >-
    "{{ verb }}" is an irregular verb, so it doesn't take -ed.
    Its {{ "past participle" if form == "participle" else "past form" }} is "{{ right }}".
  why: >-
    Many common verbs have their own past forms. Learn them in threes: "see, saw, seen", "take, took, taken",
    "put, put, put".
  wrong: We goed home.
  right: We went home.
after-modal:
  message: >-
    After "{{ helper }}", use the base form of the verb{% if right %}: "{{ right }}", not "{{ wrong }}"
    {%- else %}, with no "to"{% endif %}.
  why: >-
    After "can", "will", "should", "must" and the like, the verb has no ending and no "to": "She can swim", "We must go".
    "Have to" and "ought to" keep their "to".
  wrong: She can speaks French.
  right: She can speak French.
after-do:
  message: >-
    {% if time == "past" %}"{{ helper }}" already shows the past, so the next verb takes its base form
    {%- else %}After "{{ helper }}", the verb takes its base form{% endif %}: "{{ right }}".
  why: 'Only "do" changes. The main verb stays plain: "Does he work?", "She doesn''t know", "Did you see it?"'
  wrong: I didn't went there.
  right: I didn't go there.
after-to:
  message: 'After this "to", use the base form of the verb: "to {{ right }}".'
  why: >-
    An infinitive has no ending, even in the past: "She wanted to leave". Only where "to" is a preposition does -ing
    follow: "I look forward to seeing you".
  wrong: I wanted to became a pilot.
  right: I wanted to become a pilot.
perfect-participle:
  message: After "{{ helper }}", use the past participle. For "{{ verb }}" that is "{{ right }}".
  why: >-
    Perfect tenses are "have" and the verb's third form: "has finished", "have seen", "had gone". For irregular verbs it
    often differs from the past: "I saw", but "I have seen".
  wrong: I have ate already.
  right: I have eaten already.
passive-participle:
  message: 'After "{{ helper }}", use the past participle to say what is done to someone or something: "{{ right }}".'
  why: 'The passive is "be" and the verb''s third form: "Rice is grown here", "The road was closed", "It can be fixed".'
  wrong: The bridge was build in 1990.
  right: The bridge was built in 1990.
progressive-ing:
  message: 'For an action in progress, "{{ helper }}" is followed by the -ing form: "{{ right }}".'
  why: 'Continuous tenses have two parts, "be" and -ing: "I am working", "They were waiting", "It has been snowing".'
  wrong: I am study for a test.
  right: I am studying for a test.
progressive-be:
  message: '"{{ verb }}" can''t be the main verb alone. It needs a form of "be": "{{ phrase }}".'
  why: 'Continuous tenses have two parts, and "be" is the one that shows the time: "She is running", "She was running".'
  wrong: She reading a book.
  right: She is reading a book.
missing-have:
  message: '"{{ participle }}" is a past participle, so it needs "{{ right }}" before it.'
  why: 'Forms like "been", "seen" and "done" can''t stand alone. Say "I have done it", or use the past: "I did it".'
  wrong: I been there twice.
  right: I have been there twice.
perfect-with-have:
  message: 'The perfect is made with "have", not with "be": "{{ phrase }}".'
  why: 'English uses "have" for every verb in the perfect: "She has left", "We have lived here for years".'
  wrong: I am live here since May.
  right: I have lived here since May.
passive:
  message: >-
    {% if subject %}"{{ subject }}"{% else %}The subject{% endif %} doesn't do this action, but receives it.
    So use "be" and the participle: "{{ phrase }}".
  why: 'Compare "The cat chased a dog" and "The cat was chased". The passive always needs a form of "be".'
  wrong: The house built in 1920.
  right: The house was built in 1920.
active:
  message: >-
    The action isn't done to "{{ subject }}", so don't use the passive with "be". Write "{{ phrase }}".
  why: '"Be" with a participle means that something is done to the subject. Compare "I was called" and "I called".'
  wrong: I was bought a new phone.
  right: I bought a new phone.
never-passive:
  message: '"{{ verb }}" has no passive, so it takes no "be": "{{ phrase }}".'
  why: 'Only a verb with an object can be passive. "Happen", "die" and "arrive" have none: "It happened at night".'
  wrong: The accident was happened at night.
  right: The accident happened at night.
needless-be:
  message: '"{{ phrase }}" is a verb already, so it needs no "{{ helper }}" before it.'
  why: >-
    Use "be" before an adjective or -ing ("I am happy", "I am working"), but not before a plain verb: "I work",
    "It depends".
  wrong: I am agree with you.
  right: I agree with you.
be-born:
  message: '"Born" always needs a form of "be": "{{ phrase }}".'
  why: 'Your birth is in the past, so say "I was born in May" and "Where were you born?"'
  wrong: I born in Seville.
  right: I was born in Seville.
after-preposition:
  message: 'After the preposition "{{ preposition }}", a verb takes -ing: "{{ right }}".'
  why: 'A preposition needs something like a noun after it, and -ing makes one: "good at drawing", "before leaving".'
  wrong: He left without say goodbye.
  right: He left without saying goodbye.
preposition-and-ing:
  message: 'Here English uses "{{ preposition }}" and the -ing form, not "to" and a verb: "{{ phrase }}".'
  why: 'Some words are followed by a preposition, and so by -ing: "keep someone from leaving", "the idea of moving".'
  wrong: They prevented us to enter.
  right: They prevented us from entering.
to-as-preposition:
  message: 'In "{{ phrase }}", "to" is a preposition, so the verb takes -ing: "{{ right }}".'
  why: 'If a noun fits after "to", use -ing there: "I am used to the noise", so "I am used to working at night".'
  wrong: I look forward to see you.
  right: I look forward to seeing you.
ing-after-verb:
  message: 'After "{{ head }}", use the -ing form: "{{ right }}".'
  why: >-
    Some words are followed by -ing and never by "to" and a verb: "finish eating", "avoid driving", "keep trying",
    "worth seeing". Learn each with its pattern.
  wrong: I enjoy to swim.
  right: I enjoy swimming.
ing-or-to:
  message: 'After "{{ head }}", "{{ verb }}" needs either -ing or "to".'
  why: '"Like", "love", "hate", "start" and "begin" take both: "I love cooking" or "I love to cook". A bare verb is wrong.'
  wrong: I like read comics.
  right: I like reading comics.
ing-or-to-meaning:
  message: >-
    {% if head == "stop" %}For the activity that ends, "stop" takes -ing
    {%- else %}For something that already happened, "{{ head }}" takes -ing{% endif %}: "{{ right }}".
    With "to", the meaning changes.
  why: >-
    "I stopped eating" means that I ate no more; "I stopped to eat" means that I paused for a meal. "Remember to call" is
    a task; "I remember calling" is a memory.
  wrong: I stopped to smoke last year.
  right: I stopped smoking last year.
go-ing:
  message: 'For a sport or a free-time activity, use "go" with -ing: "go {{ right }}".'
  why: 'Say "go fishing", "go camping" and "go dancing", with no "to".'
  wrong: We went to ski in Nagano.
  right: We went skiing in Nagano.
spend-time-ing:
  message: 'After "{{ head }}" and a time, use the -ing form: "{{ right }}".'
  why: 'The pattern is "spend an hour reading" or "waste the day waiting", with no "to".'
  wrong: I spent two hours to clean my room.
  right: I spent two hours cleaning my room.
ing-as-subject:
  message: 'To make a verb the subject, use its -ing form: "{{ right }}".'
  why: 'The -ing form names an activity, like a noun: "Running is healthy", "Learning takes time".'
  wrong: Learn English is fun.
  right: Learning English is fun.
ing-as-noun:
  message: 'To name an activity, use the -ing form: "{{ right }}".'
  why: 'The -ing form works like a noun: "My job is teaching", "The best part was swimming".'
  wrong: My hobby is collect stamps.
  right: My hobby is collecting stamps.
ing-clause:
  message: >-
    {% if word %}After "{{ word }}" with no subject, a verb takes -ing
    {%- else %}This verb adds an action and has no subject of its own, so it takes -ing{% endif %}: "{{ right }}".
  why: 'Say "while I was waiting" or just "while waiting". An added action works the same way: "She left, smiling".'
  wrong: I listen to music while cook.
  right: I listen to music while cooking.
see-someone-doing:
  message: 'To "{{ head }}" someone in the middle of an action, use the -ing form: "{{ right }}".'
  why: 'Compare "I saw her crossing the road" (part of it) and "I saw her cross the road" (all of it).'
  wrong: I saw him ran.
  right: I saw him running.
ing-form:
  message: 'People use the -ing form here: "{{ right }}".'
  why: The -ing form can name an activity or show one in progress. I can't tell which rule applies here, so learn the phrase.
  wrong: Walking is cheaper than take a bus.
  right: Walking is cheaper than taking a bus.
describing-participle:
  message: >-
    This verb describes "{{ noun }}". {% if voice == "active" %}For what someone or something does, use -ing
    {%- else %}For what is done to someone or something, use the past participle{% endif %}: "{{ right }}".
  why: 'Compare "a man painting a wall" (he does it) and "a wall painted blue" (it is done to the wall).'
  wrong: I read a book write by Orwell.
  right: I read a book written by Orwell.
past-participle:
  message: 'Here people use the past participle of "{{ verb }}": "{{ right }}".'
  why: 'The past participle often means that something is done to a thing: "I had my hair cut", "Keep it locked".'
  wrong: I had my bike repair.
  right: I had my bike repaired.
past-not-participle:
  message: '"{{ wrong }}" is the participle, which needs "have" or "be". The past form is "{{ right }}".'
  why: 'Use the second form alone ("I drank", "I began") and the third after "have" ("I have drunk", "I have begun").'
  wrong: I seen him yesterday.
  right: I saw him yesterday.
main-verb:
  message: '"{{ wrong }}" can''t be the main verb alone. Use a form that shows the time: "{{ right }}".'
  why: 'Every sentence needs a verb with a tense: "She works", "She worked" or "She is working", but not "She working".'
  wrong: My father working in a bank.
  right: My father works in a bank.
command:
  message: 'To ask or tell someone to do something, use the base form: "{{ right }}".'
  why: 'Requests and orders have no ending and no "to": "Please sit down", "Call me".'
  wrong: Please tells me the time.
  right: Please tell me the time.
parallel:
  message: '"{{ link }}" joins this verb to "{{ first }}", so it takes the same form: "{{ right }}".'
  why: 'Verbs in a list match: "I want to sing and dance", "I like singing and dancing".'
  wrong: I like cooking and read books.
  right: I like cooking and reading books.
to-after-verb:
  message: 'After "{{ head }}", use "to" and the base form of the verb: "{{ phrase }}".'
  why: >-
    Many verbs are linked to the next one by "to": "decide to leave", "hope to win", "ask someone to help". "Can",
    "must", "make" and "let" are not.
  wrong: I want learn English.
  right: I want to learn English.
to-after-adjective:
  message: 'After "{{ head }}", link the verb with "to": "{{ phrase }}".'
  why: 'An adjective is often followed by "to" and a verb: "glad to help", "easy to use", "old enough to drive".'
  wrong: It is difficult find a job.
  right: It is difficult to find a job.
to-after-noun:
  message: 'After "{{ head }}", link the verb with "to": "{{ phrase }}".'
  why: '"To" and a verb can say what a noun is for: "time to go", "a chance to speak", "something to drink".'
  wrong: I had no time eat.
  right: I had no time to eat.
to-after-question-word:
  message: 'After "{{ head }}" with no subject, use "to" and the verb: "{{ head }} {{ phrase }}".'
  why: 'Say "I know what to do" or "Tell me where to go". With a subject there is no "to": "what I should do".'
  wrong: I don't know how say it.
  right: I don't know how to say it.
purpose:
  message: 'To give the purpose of an action, use "to" and the base form: "{{ phrase }}".'
  why: 'Use "to" before a verb and "for" before a noun: "I went out to buy milk", "I went out for milk".'
  wrong: I came here for study English.
  right: I came here to study English.
infinitive:
  message: 'Here people use "to" and the base form of the verb: "{{ phrase }}".'
  why: A verb that isn't the main verb usually needs "to" or -ing. I can't tell which rule applies here, so learn the phrase.
  wrong: My dream is live abroad.
  right: My dream is to live abroad.
make-let:
  message: After "{{ head }}" and its object, use the base form of the verb, with no "to" and no ending.
  why: 'Say "It made me laugh", "Let him try", "I saw her leave". In the passive, "to" comes back: "I was made to wait".'
  wrong: My mother made me to clean the room.
  right: My mother made me clean the room.
two-modals:
  message: 'A verb like "can" or "must" can''t follow "{{ helper }}". Use "{{ right }}" instead.'
  why: 'After another helping verb, "can" becomes "be able to" and "must" becomes "have to": "You will have to wait".'
  wrong: I will can come.
  right: I will be able to come.
do-with-modal:
  message: '"{{ helper }}" makes its own questions and negatives, with no "do": "{{ phrase }}".'
  why: 'Move it to the front, or add "not": "Should I go?", "You must not run".'
  wrong: Do you can swim?
  right: Can you swim?
modal-meaning:
  message: >-
    {% set meanings = {
      "can": "what is possible", "could": "what was or might be possible", "will": "the future",
      "would": "something imagined or polite", "should": "what is right or expected", "must": "what is necessary",
      "may": "what is possible or allowed", "might": "what is possible", "shall": "offers and suggestions"} -%}
    Use "{{ helper }}" here, the helping verb for {{ meanings[helper] }}: "{{ phrase }}".
  why: 'Each of these verbs adds its own meaning. Compare "I can go", "I should go", "I might go" and "I would go".'
  wrong: I will like some tea.
  right: I would like some tea.
usual:
  message: 'People use this form of the verb here: "{{ phrase }}".'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: You may can go.
  right: You can go.
