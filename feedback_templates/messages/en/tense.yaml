# docs/explanations.md describes these entries.

past-time-word:
  message: '"{{ time }}" puts this in the past, so use "{{ phrase }}".'
  why: >-
    With a finished time, the verb must show the past too: "I called her last night", "We moved two years ago".
    In questions and negatives, "did" shows it: "I didn't call".
  wrong: Yesterday I go to the zoo.
  right: Yesterday I went to the zoo.
story-in-past:
  message: 'You are telling about the past ("{{ other }}"), so this verb is in the past too: "{{ phrase }}".'
  why: >-
    In a story, every verb shows the past, not only the first: "I opened the door and saw a cat". Use the present only
    for what is still true.
  wrong: I opened the box and find a letter.
  right: I opened the box and found a letter.
reported-speech:
  message: 'After the past verb "{{ other }}", the next verb usually moves into the past too: "{{ phrase }}".'
  why: >-
    When you report past words or thoughts, "is" becomes "was", "will" becomes "would" and "can" becomes "could":
    "She said she was busy". If it is still true, the present is possible too.
  wrong: He said he will come.
  right: He said he would come.
past:
  message: 'To tell about something in the past, use the past form: "{{ phrase }}".'
  why: 'In English the verb itself shows the time, even with no time word: "I lose" is the present, "I lost" is the past.'
  wrong: I forget my umbrella on the train.
  right: I forgot my umbrella on the train.
past-not-perfect:
  message: >-
    {% if time %}"{{ time }}" is a finished time, so use the past simple
    {%- else %}For something finished in the past, the past simple is enough{% endif %}: "{{ phrase }}".
  why: >-
    "Have" with a participle links the past to now, so it doesn't go with a finished time. Compare "I have seen it" and
    "I saw it on Monday". "Had" with a participle is for something before another past event.
  wrong: We have visited Rome last year.
  right: We visited Rome last year.
past-simple:
  message: 'For a whole, finished action or a past habit, use the past simple: "{{ phrase }}".'
  why: '"Was" with -ing shows the middle of an action: "I was cooking when you rang". For all of it, say "I cooked".'
  wrong: As a child I was playing tennis.
  right: As a child I played tennis.
past-progressive:
  message: 'For an action that was in progress at that moment, use "was" or "were" with -ing: "{{ phrase }}".'
  why: 'The longer action takes -ing, and the short one that interrupts it is simple: "I was sleeping when you rang".'
  wrong: I cooked when the phone rang.
  right: I was cooking when the phone rang.
past-perfect:
  message: 'For something that happened before another past moment, use "had" and the participle: "{{ phrase }}".'
  why: 'The past perfect looks back from a past moment: "When we arrived, the film had started".'
  wrong: When I arrived, the train has left.
  right: When I arrived, the train had left.
since-for:
  message: 'With "{{ time }}", this runs from the past up to now. So use the present perfect: "{{ phrase }}".'
  why: >-
    For something that began in the past and still goes on, use "have" or "has" and a participle: "I have known her for
    years", "It has been raining since noon". If it is over, use the past: "I lived there for a year".
  wrong: I live here since 2015.
  right: I have lived here since 2015.
present-perfect:
  message: >-
    {% if time %}"{{ time }}" looks at the time up to now, so use the present perfect
    {%- else %}To link something in the past to now, use the present perfect{% endif %}: "{{ phrase }}".
  why: >-
    Use "have" or "has" and a participle for experience, or for a result that matters now: "Have you ever skied?",
    "I have lost my key". If you say when, use the past simple.
  wrong: I never visit Paris.
  right: I have never visited Paris.
happening-now:
  message: >-
    {% if time %}"{{ time }}" shows that this is in progress, so use{% else %}For something in progress or already
    arranged, use{% endif %} "be" with -ing: "{{ phrase }}".
  why: 'The present simple is for habits: "I read every day". For what is going on around now, say "I am reading".'
  wrong: It rains right now.
  right: It is raining right now.
habit:
  message: '"{{ time }}" shows that this happens regularly, so use the present simple: "{{ phrase }}".'
  why: 'Habits take the present simple: "I walk to work every day". "I am walking" is for what is going on now.'
  wrong: I am playing tennis every Sunday.
  right: I play tennis every Sunday.
present-simple:
  message: 'For a fact or a habit, use the present simple, with no -ing: "{{ phrase }}".'
  why: '"Be" with -ing is for what is going on around now. Compare "Water boils at 100 degrees" and "The water is boiling".'
  wrong: Cows are eating grass.
  right: Cows eat grass.
present:
  message: >-
    {% if time %}"{{ time }}" shows that this is about the present, so use
    {%- else %}For something that is true now, or in general, use the present:{% endif %} "{{ phrase }}".
  why: 'A past form says that something is over. Compare "I liked jazz" (not any more) and "I like jazz" (still true).'
  wrong: Now I lived in Osaka.
  right: Now I live in Osaka.
stative-verb:
  message: 'Here "{{ verb }}" is a state, not an action, so it takes no -ing: "{{ phrase }}".'
  why: >-
    Verbs for thinking, feeling and owning usually stay simple, even for now: "I need help", "She owns a shop".
    "Have" takes -ing only for activities: "We are having lunch".
  wrong: I am knowing the answer.
  right: I know the answer.
future:
  message: >-
    {% if time %}"{{ time }}" puts this in the future, so use
    {%- elif condition == "present" %}The result of a real "if" takes "will":
    {%- else %}To say what is going to happen, use "will":{% endif %} "{{ phrase }}".
  why: >-
    Use "will" for predictions, promises and offers: "I will call you". Timetables can take the present:
    "The train leaves at six".
  wrong: I call you tomorrow.
  right: I will call you tomorrow.
if-when-present:
  message: 'After "{{ word }}", use the present, even for the future: "{{ phrase }}", with no "{{ helper }}".'
  why: >-
    "Will" goes in the other half of the sentence: "When I get home, I will call you". If "when" or "if" asks a
    question, "will" is fine: "I wonder if it will snow".
  wrong: If it will rain, we will stay home.
  right: If it rains, we will stay home.
unreal-if:
  message: >-
    This "if" only imagines something, so {% if part == "condition" %}its verb takes the past form
    {%- else %}the result takes "would"{% endif %}: "{{ phrase }}".
  why: >-
    To imagine, use "if" with the past form, and "would" in the result: "If I had wings, I would fly". For a real
    chance, use the present and "will": "If I have time, I will come".
  wrong: If I have more time, I would travel.
  right: If I had more time, I would travel.
unreal-past:
  message: >-
    You are imagining a different past, so {% if part == "condition" %}"if" takes "had"
    {%- else %}the result takes "would have"{% endif %} and a participle: "{{ phrase }}".
  why: 'The pattern is "If I had left earlier, I would have caught the bus". "Would" stays out of the "if" half.'
  wrong: If I would have known, I would have come.
  right: If I had known, I would have come.
wish:
  message: 'After "{{ word }}", a past form shows that something isn''t real: "{{ phrase }}".'
  why: >-
    Say "I wish I had a dog" about now, and "I wish I had studied" about the past. For something that may really
    happen, use "hope": "I hope you pass".
  wrong: I wish I can swim.
  right: I wish I could swim.
perfect-progressive:
  message: 'For an activity that has been going on for some time, use "been" with -ing: "{{ phrase }}".'
  why: 'Compare "I have been reading it" (the activity) and "I have read it" (the result).'
  wrong: I have waited here all morning.
  right: I have been waiting here all morning.
had-to:
  message: For something that was necessary in the past, use "had to", not "{{ wrong }}".
  why: '"Must" has no past form. Compare "I must leave now" and "I had to leave early".'
  wrong: Yesterday I must work late.
  right: Yesterday I had to work late.
modal-in-past:
  message: 'To look back at the past with "{{ helper }}", add "have" and the participle: "{{ phrase }}".'
  why: 'Compare "You should call her" (now) and "You should have called her" (but you didn''t).'
  wrong: You should tell me yesterday.
  right: You should have told me yesterday.
