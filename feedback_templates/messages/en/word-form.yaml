# docs/explanations.md describes these entries.

adverb:
  message: >-
    {% if word %}To describe "{{ word }}", use{% else %}Here you need{% endif %} the adverb "{{ right }}", not "{{ wrong }}".
  why: >-
    Adjectives describe nouns; adverbs describe verbs, adjectives and whole sentences: "a slow car", "drive slowly".
    Most end in -ly, but "well", "fast" and "hard" don't.
  wrong: She sings beautiful.
  right: She sings beautifully.
adjective:
  message: >-
    {% if noun %}To describe the noun "{{ noun }}", use{% elif verb %}After "{{ verb }}", describe the subject with
    {%- else %}Here you need{% endif %} the adjective "{{ right }}", not "{{ wrong }}".
  why: >-
    An adjective says what something is like. It goes before a noun, or after "be", "feel" and "look":
    "a dangerous road", "You look happy".
  wrong: He is a success writer.
  right: He is a successful writer.
noun:
  message: >-
    {% if word %}After "{{ word }}", you need{% else %}Here you need{% endif %} the noun "{{ right }}", not "{{ wrong }}".
  why: 'A noun names a thing, a person or an idea. Many have endings like -ness, -tion or -ment: "kind, kindness".'
  wrong: Thank you for your kind.
  right: Thank you for your kindness.
verb:
  message: >-
    {% if word %}After "{{ word }}", you need{% else %}Here you need{% endif %} the verb "{{ right }}", not "{{ wrong }}".
  why: 'The verb and the noun of one family often differ: "choose" and "a choice", "decide" and "a decision".'
  wrong: I want to success.
  right: I want to succeed.
ed-or-ing:
  message: >-
    {% if meaning == "feeling" %}"{{ right }}" says how someone feels. "{{ wrong }}" describes what causes the feeling.
    {%- else %}"{{ right }}" describes what causes the feeling. "{{ wrong }}" says how someone feels.{% endif %}
  why: 'Use -ed for the person who has the feeling, and -ing for its cause: "The trip was tiring, so I was tired".'
  wrong: I am interesting in art.
  right: I am interested in art.
ed-adjective:
  message: 'As an adjective, this word ends in -ed: "{{ right }}".'
  why: 'Many adjectives are made from a verb and -ed: "a closed door", "I am worried". The ending is hard to hear, but write it.'
  wrong: I am very tire.
  right: I am very tired.
possessive:
  message: >-
    To show who or what {% if owned %}"{{ owned }}"{% else %}something{% endif %} belongs to, use the form with an
    apostrophe: "{{ right }}".
  why: >-
    Add 's to the owner: "Ana's desk", "today's news". After a plural with -s, add only the apostrophe: "the boys' room".
  wrong: This is my sister room.
  right: This is my sister's room.
needless-possessive:
  message: 'People use no ''s here: "{{ phrase }}".'
  why: 'An ''s shows an owner: "the teacher''s desk". A noun that only says what kind has none: "a kitchen table".'
  wrong: We met at the bus's stop.
  right: We met at the bus stop.
short-adjective:
  message: '"{{ base }}" is a short word, so it takes -{{ ending }}, not "{{ word }}": "{{ right }}".'
  why: >-
    Words of one syllable, and most that end in -y, take -er and -est: "cheaper", "the easiest". Longer ones take "more"
    and "most": "more careful".
  wrong: My bag is more big than yours.
  right: My bag is bigger than yours.
long-adjective:
  message: '"{{ base }}" takes "{{ word }}", not an ending: "{{ right }}".'
  why: 'Longer words take "more" and "most": "more modern", "the most famous". Short ones take -er and -est: "colder".'
  wrong: This one is expensiver.
  right: This one is more expensive.
irregular-comparative:
  message: '"{{ base }}" has its own form for comparing: "{{ right }}".'
  why: 'Learn these three: "good, better, best", "bad, worse, worst" and "far, further, furthest".'
  wrong: Your idea is more good.
  right: Your idea is better.
double-comparative:
  message: '"{{ word }}" already compares, so it needs no "{{ wrong | lower }}".'
  why: 'Use an ending or "more", never both: "faster", "more slowly". To make it stronger, say "much faster".'
  wrong: This way is more easier.
  right: This way is easier.
comparative:
  message: >-
    {% if than %}With "than", use{% else %}To compare one thing with another, use{% endif %} the comparative:
    "{{ phrase }}".
  why: 'Compare two things with -er or "more": "Trains are safer than cars". Use -est or "most" for the top of a group.'
  wrong: She is tall than me.
  right: She is taller than me.
superlative:
  message: 'For the one that is ahead of all the others, use the superlative: "{{ phrase }}".'
  why: 'Use -est or "most" for the top of a group: "the oldest in the class". Use -er or "more" to compare two.'
  wrong: It was the worse day of my life.
  right: It was the worst day of my life.
ordinal:
  message: For a place in an order, use "{{ right }}". "{{ wrong }}" says how many.
  why: 'Compare "two floors" and "the second floor".'
  wrong: This is my three visit.
  right: This is my third visit.
