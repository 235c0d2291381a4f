# docs/explanations.md describes these entries.

subject-form:
  message: The pronoun is a subject here, so use "{{ right }}", not "{{ wrong }}".
  why: 'Before the verb, use "I", "he", "she", "we" and "they". This holds with "and" too: "Tom and I went out".'
  wrong: My brother and me play chess.
  right: My brother and I play chess.
object-form:
  message: >-
    {% if word %}After "{{ word }}", the pronoun is an object{% else %}The pronoun is not a subject here{% endif %},
    so use "{{ right }}", not "{{ wrong }}".
  why: 'After a verb or a preposition, use "me", "him", "her", "us" and "them": "Call me", "with them".'
  wrong: I went with they.
  right: I went with them.
possessive:
  message: To say whose{% if noun %} "{{ noun }}" you mean{% endif %}, use "{{ right }}", not "{{ wrong }}".
  why: 'Before a noun, use "my", "your", "his", "her", "its", "our" and "their": "our house", "their names".'
  wrong: What is you name?
  right: What is your name?
mine-yours:
  message: With no noun after it, use "{{ right }}", not "{{ wrong }}".
  why: '"My" needs a noun, and "mine" stands alone: "This is my pen", "This pen is mine", "a friend of ours".'
  wrong: He is a friend of my.
  right: He is a friend of mine.
say-whose:
  message: 'English says whose "{{ noun }}" you mean: "{{ phrase }}".'
  why: 'For family, the body and personal things, use a word like "my" or "her": "I hurt my knee", "She lost her keys".'
  wrong: I brush the teeth twice a day.
  right: I brush my teeth twice a day.
reflexive:
  message: This points back to the same person or thing, so use "{{ right }}".
  why: 'Compare "He hurt him" (someone else) and "He hurt himself". "By myself" means "alone".'
  wrong: I cut me with a knife.
  right: I cut myself with a knife.
needless-reflexive:
  message: With this meaning, "{{ verb }}" needs no "{{ wrong }}" after it.
  why: 'Many verbs that take "myself" in other languages stand alone in English: "I feel fine", "We relaxed".'
  wrong: I feel myself tired.
  right: I feel tired.
he-she:
  message: For {{ "a woman or a girl" if person == "female" else "a man or a boy" }}, use "{{ right }}", not "{{ wrong }}".
  why: '"His" and "her" follow the owner, not the thing: "Ana and her father", "Tom and his mother".'
  wrong: My wife loves his job.
  right: My wife loves her job.
it-they:
  message: >-
    This points back to {{ "more than one" if number == "plural" else "one thing, or something uncountable" }},
    so use "{{ right }}", not "{{ wrong }}".
  why: 'A pronoun matches the noun that it stands for: "I found my key and lost it", "I found my keys and lost them".'
  wrong: I bought apples and ate it.
  right: I bought apples and ate them.
who-which:
  message: '"{{ noun }}" names {{ "a person or people" if refers == "person" else "something, not someone" }}, so use "{{ right }}".'
  why: 'Use "who" for people and "which" for things: "the girl who won", "the bus which stops here". "That" often fits both.'
  wrong: I have a friend which lives in Oslo.
  right: I have a friend who lives in Oslo.
what-after-noun:
  message: To say more about "{{ noun }}", use "{{ right }}", not "what".
  why: '"What" means "the thing that", so it can''t follow a noun. Say "the song that I like", or just "what I like".'
  wrong: This is the book what I bought.
  right: This is the book that I bought.
what-clause:
  message: Use "what" when you mean "the thing that".
  why: '"That" and "which" follow a noun. With no noun before, use "what": "Show me what you made".'
  wrong: I don't understand that you mean.
  right: I don't understand what you mean.
which-after-comma:
  message: After a comma, add information with "{{ right }}", not "{{ wrong }}".
  why: '"That" picks one out: "the car that I sold". Extra information takes a comma and "which" or "who": "my car, which is old".'
  wrong: I love my town, that is very small.
  right: I love my town, which is very small.
whose:
  message: To show that something belongs to someone, use "whose".
  why: '"Whose" takes the place of "his", "her" or "their": "a boy whose dog barks", "Whose bag is this?"'
  wrong: I met a girl who father is a pilot.
  right: I met a girl whose father is a pilot.
where:
  message: To say what happens in "{{ noun }}", use "where".
  why: '"Where" means "in which": "the town where I grew up". Otherwise use "that": "the town that I visited".'
  wrong: This is the town which I grew up.
  right: This is the town where I grew up.
missing-relative:
  message: The words that describe "{{ noun }}" need a subject. "{{ right }}" does that job, and joins the two parts.
  why: 'Keep "who", "which" or "that" before a verb: "the man who called". Before a new subject you may drop it: "the man I called".'
  wrong: I have a friend lives in Canada.
  right: I have a friend who lives in Canada.
others:
  message: With no noun after it, use "others" for other people or things.
  why: 'Say "other people" with a noun, or "others" alone: "Some like it, and others don''t".'
  wrong: Be kind to other.
  right: Be kind to others.
one:
  message: '"{{ adjective }}" needs a noun after it. "{{ right }}" saves you from repeating that noun.'
  why: 'Use "one" for a singular and "ones" for a plural: "the big one", "the cheap ones".'
  wrong: I want the red.
  right: I want the red one.
usual:
  message: >-
    {% if right %}People use "{{ right }}" here{% if wrong %}, not "{{ wrong }}"{% endif %}
    {%- else %}You don't need "{{ wrong }}" here{% endif %}{% if phrase %}: "{{ phrase }}"{% endif %}.
  why: Words like "it" and "this" point to someone or something. Check who or what you mean; I can't give a surer rule here.
  wrong: I like that very much.
  right: I like it very much.
each-other:
  message: When each person does it to the other, use "each other", not "{{ wrong }}".
  why: 'Compare "They looked at each other" and "They looked at themselves" (in a mirror).'
  wrong: We see us every week.
  right: We see each other every week.
