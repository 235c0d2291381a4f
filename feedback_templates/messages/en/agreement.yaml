# docs/explanations.md describes these entries.

third-person-s:
  message: >-
    {% if subject | lower in ("he", "she") %}"{{ subject }}" is one person
    {%- else %}The subject, "{{ subject }}", is singular{% endif %}, so the verb
    {% if verb == "have" %}is{% else %}takes -s:{% endif %} "{{ right }}"{% if verb == "have" %}, not "{{ wrong }}"{% endif %}.
  why: >-
    In the present simple, add -s after "he", "she", "it" or one thing: "I work", but "Ken works". "Have" becomes "has",
    and "do" becomes "does". "Can", "will" and "must" never change.
  wrong: She go to school by bus.
  right: She goes to school by bus.
plural-subject:
  message: The subject, "{{ subject }}", is plural, so use "{{ right }}", not "{{ wrong }}".
  why: 'A plural subject takes the verb with no -s: "the dog barks", but "the dogs bark"; "he has", but "they have".'
  wrong: My parents lives in Lima.
  right: My parents live in Lima.
i-and-you:
  message: >-
    "{{ subject }}" goes with "{{ right }}", not "{{ wrong }}".
    {%- if verb != "be" %} The -s form is for "he", "she" and "it".{% endif %}
  why: >-
    After "I" and "you", a verb has no -s: "I like", "you have". "Be" has its own forms: "I am", "I was", "you are",
    "you were". "You" takes these even for one person.
  wrong: You looks tired.
  right: You look tired.
be:
  message: The subject, "{{ subject }}", is {{ number }}, so use "{{ right }}", not "{{ wrong }}".
  why: 'Use "is" and "was" for one person or thing, and "are" and "were" for more: "the shop is", "the shops are".'
  wrong: My shoes is wet.
  right: My shoes are wet.
there-is:
  message: >-
    With "there", the verb matches the noun after it.
    {% if noun %}"{{ noun }}" is {{ number }}{% else %}Here that is {{ number }}{% endif %}, so use "{{ right }}".
  why: >-
    Say "there is a bank", but "there are two banks". Things that we don't count take "is": "there is some milk".
  wrong: There is three parks in my town.
  right: There are three parks in my town.
long-subject:
  message: The verb goes with "{{ subject }}", not with "{{ other }}". That is {{ number }}, so use "{{ right }}".
  why: >-
    In a long subject, find the main noun and skip the words that describe it: "The box of apples is heavy",
    "The apples in the box are red".
  wrong: The price of these books are high.
  right: The price of these books is high.
joined-subjects:
  message: '"{{ first }}" and "{{ second }}" together make a plural subject, so use "{{ right }}".'
  why: 'Subjects joined by "and" work like "they": "Tom and Ana are here". With "or", match the nearer one.'
  wrong: My mother and my sister is at home.
  right: My mother and my sister are at home.
everyone:
  message: 'With "{{ word | lower }}", the subject counts as singular, so use "{{ right }}".'
  why: >-
    "Everyone", "nobody", "something", "each" and "every" take a singular verb, even when you mean many:
    "Everybody knows", "Each room has a desk".
  wrong: Everyone like music.
  right: Everyone likes music.
people:
  message: '"{{ subject }}" is plural, although it has no -s. So use "{{ right }}".'
  why: '"People", "children" and "police" work like "they": "People are kind", "The police have arrived".'
  wrong: Many people is worried.
  right: Many people are worried.
uncountable-subject:
  message: 'We don''t count "{{ subject }}", so it takes a singular verb: "{{ right }}".'
  why: 'Uncountable nouns work like "it": "The furniture is new", "Money helps". "News" does too, although it ends in -s.'
  wrong: The news are good.
  right: The news is good.
activity-subject:
  message: 'The subject is one activity, "{{ subject }}", so the verb is singular: "{{ right }}".'
  why: 'An -ing subject works like "it", even with a plural inside it: "Washing dishes is boring".'
  wrong: Reading books help me.
  right: Reading books helps me.
modal:
  message: '"{{ right }}" never takes -s, even after "he" or "she".'
  why: '"Can", "will", "must", "should" and "may" are the same for everyone: "I can", "she can".'
  wrong: She cans swim.
  right: She can swim.
subject-and-verb:
  message: 'A verb must match its subject. Here it needs the {{ number }} form: "{{ right }}".'
  why: 'Ask who or what does the action. One takes "is", "has" or -s; more than one takes "are", "have" or no -s.'
  wrong: What happen next?
  right: What happens next?
