# docs/explanations.md describes these entries.

missing-word:
  message: 'People usually put "{{ right }}" here: "{{ phrase }}".'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: I like it much.
  right: I like it very much.
extra-word:
  message: 'People leave out "{{ wrong }}" here{% if phrase %}: "{{ phrase }}"{% endif %}.'
  why: I can't give you a rule for this one. It is what English speakers write, so learn the words together as a phrase.
  wrong: We start at six time.
  right: We start at six.
missing-subject:
  message: The verb needs a subject here, so add "{{ "I" if subject == "i" else subject }}".
  why: >-
    English says the subject even when it is clear. For weather, time and opinions, use "it": "It is late",
    "It is nice to see you". Orders have none: "Sit down".
  wrong: I think is a good idea.
  right: I think it is a good idea.
missing-object:
  message: 'Here "{{ verb }}" needs an object: "{{ phrase }}".'
  why: 'Many verbs need an object even when it is clear: "Do you like the soup?" "Yes, I love it."'
  wrong: I saw the film and I liked.
  right: I saw the film and I liked it.
missing-be:
  message: >-
    {% if word %}"{{ word }}" is {{ "an adjective" if role == "adjective" else "a noun" }}, not a verb, so it needs
    "{{ right }}" to link it to the subject.{% else %}This part of the sentence needs a form of the verb "be", so add
    "{{ right }}".{% endif %}
  why: 'Before an adjective, a noun or a place, English needs "be": "She is tall", "They are nurses", "I will be at home".'
  wrong: My room very small.
  right: My room is very small.
missing-link:
  message: 'Join these parts with "{{ right }}": "{{ phrase }}".'
  why: 'Two things, or the last two in a list, need a word between them: "bread, milk and eggs", "tea or coffee".'
  wrong: I bought bread, milk, eggs.
  right: I bought bread, milk, and eggs.
there-is:
  message: To say that something exists or is somewhere, use "there" with a form of "be".
  why: 'Say "There is a lake near here" or "There were ten people". "Have" needs an owner: "The town has a lake".'
  wrong: There has a big market in my town.
  right: There is a big market in my town.
doubled-subject:
  message: '"{{ subject }}" is already the subject, so leave out "{{ wrong }}".'
  why: 'A verb has its subject only once: "My aunt is a vet" or "She is a vet", but not both together.'
  wrong: My brother he lives in Lyon.
  right: My brother lives in Lyon.
doubled-object:
  message: '"{{ noun }}" is already the object here, so leave out "{{ wrong }}".'
  why: 'When a clause describes a noun, don''t name the noun again in it: "the film that we saw", "the man I spoke to".'
  wrong: This is the book that I bought it.
  right: This is the book that I bought.
two-conjunctions:
  message: '"{{ word }}" already joins the two parts, so leave out "{{ wrong }}".'
  why: 'Use one linking word: "Although it was late, we walked" or "It was late, but we walked".'
  wrong: Although it rained, but we went out.
  right: Although it rained, we went out.
question-do:
  message: To ask a question with the verb "{{ verb }}", put "{{ helper }}" before the subject.
  why: >-
    Most verbs need "do", "does" or "did" in a question: "Where does she work?" "Be" and verbs like "can" don't, nor
    does a question about the subject: "Who called?"
  wrong: Where you live?
  right: Where do you live?
negative-do:
  message: To make the verb "{{ verb }}" negative, put "{{ helper }} not" or "{{ helper }}n't" before it.
  why: 'Most verbs need "do" in the negative: "I don''t smoke", "She didn''t call". "Be" and "can" just add "not".'
  wrong: I not like fish.
  right: I don't like fish.
double-negative:
  message: The sentence is negative already, so use "{{ right }}", not "{{ wrong }}".
  why: 'Standard English uses one negative: "I didn''t see anybody" or "I saw nobody".'
  wrong: I don't know nothing.
  right: I don't know anything.
needless-not:
  message: '"{{ word }}" is negative already, so you don''t need "not" as well.'
  why: 'Standard English uses one negative: "Nobody came", "I never drive". "Unless" means "if not".'
  wrong: I don't never eat meat.
  right: I never eat meat.
not-no:
  message: 'Use "not" here: "{{ phrase }}". "No" goes straight before a noun.'
  why: '"No" means "not any": "no time". With verbs, adjectives and other words, use "not": "not ready", "not yet".'
  wrong: I am no ready.
  right: I am not ready.
no-before-noun:
  message: Before the noun "{{ noun }}", use "no", which means "not any".
  why: 'Say "There is no milk" or "There isn''t any milk".'
  wrong: I have not money.
  right: I have no money.
question-tag:
  message: 'A short question at the end repeats the subject and its helping verb: "{{ right }}?"'
  why: 'It is negative after a positive sentence, and the other way round: "He swims, doesn''t he?", "You aren''t cold, are you?"'
  wrong: You are coming, isn't it?
  right: You are coming, aren't you?
