# docs/explanations.md describes these entries.

irregular-plural:
  message: '"{{ noun }}" has an irregular plural: "{{ right }}", not "{{ wrong }}".'
  why: >-
    A few nouns have their own plural: "man, men", "foot, feet", "knife, knives", "sheep, sheep". Add nothing more to it.
  wrong: They have two childs.
  right: They have two children.
after-number:
  message: 'After the number "{{ word }}", the noun is plural: "{{ right }}".'
  why: 'English marks the plural even after a number: "three cats". Before another noun it doesn''t: "a three-day trip".'
  wrong: I have two brother.
  right: I have two brothers.
after-many:
  message: '"{{ word }}" means more than one, so the noun is plural: "{{ right }}".'
  why: 'After "many", "several", "both" and "these", use a plural: "many ideas", "several times", "these shoes".'
  wrong: She has many friend.
  right: She has many friends.
after-some:
  message: 'With "{{ word | lower }}", you mean more than one here, so the noun is plural: "{{ right }}".'
  why: 'After "some", "all", "most" and "other", a countable noun is plural: "some eggs". An uncountable one isn''t: "some milk".'
  wrong: I bought some apple.
  right: I bought some apples.
one-of:
  message: '"{{ word }} of" picks from a group, so the noun is plural: "{{ right }}".'
  why: 'The group has more than one in it: "one of my cousins". After "one of", the verb stays singular: "One of them is here".'
  wrong: He is one of my friend.
  right: He is one of my friends.
general-plural:
  message: >-
    {% if countable %}"{{ wrong }}" is countable, so it can't stand alone in the singular. For more than one, or in
    general, use{% else %}For more than one, or for such things in general, use the plural:{% endif %} "{{ right }}".
  why: 'To talk about a kind of thing, use the plural with no article: "I like horses", "Phones are expensive".'
  wrong: I like reading book.
  right: I like reading books.
more-than-one:
  message: >-
    {% if verb %}The verb "{{ verb }}" shows that you mean more than one, so use
    {%- else %}If you mean more than one, the noun must show it:{% endif %} "{{ right }}".
  why: 'English always marks more than one, even when it is clear already: "Wash your hands", "They sold their cars".'
  wrong: Please wash your hand.
  right: Please wash your hands.
always-plural:
  message: 'With this meaning, "{{ right }}" is always plural.'
  why: 'Some nouns have no singular: "clothes", "scissors", "jeans". To count them, say "a pair of jeans".'
  wrong: I wore my new jean.
  right: I wore my new jeans.
uncountable:
  message: >-
    {% if always %}"{{ right }}" is uncountable in English, so it has no plural.
    {%- else %}With this meaning, "{{ right }}" is uncountable, so it takes no -s.{% endif %}
  why: >-
    Some nouns name stuff or ideas, and we don't count them: "furniture", "luck", "traffic". For an amount, say "some"
    or "a piece of".
  wrong: I need more informations.
  right: I need more information.
after-one:
  message: '"{{ word }}" goes with one thing, so the noun is singular: "{{ right }}".'
  why: 'After "a", "one", "another", "this" and "that", use the singular: "another day", "this shoe".'
  wrong: I have a questions.
  right: I have a question.
each-every:
  message: '"{{ word }}" takes things one at a time, so the noun is singular: "{{ right }}".'
  why: 'Say "every house" and "each child". A number after "every" brings the plural back: "every two weeks".'
  wrong: I run every mornings.
  right: I run every morning.
only-one:
  message: >-
    {% if countable %}For just one, use{% else %}For one thing, or for something that isn't counted, use{% endif %}
    the singular: "{{ right }}".
  why: 'The plural tells your reader that there are two or more. Compare "my sister" and "my sisters".'
  wrong: My mothers is a teacher.
  right: My mother is a teacher.
noun-before-noun:
  message: 'Here "{{ right }}" describes "{{ noun }}", so it stays singular.'
  why: 'A noun before another noun usually has no -s: "a shoe shop", "a ten-year plan". "Sports car" is an exception.'
  wrong: We went to a books shop.
  right: We went to a book shop.
adjective:
  message: '"{{ right }}" is an adjective here, and adjectives never take -s.'
  why: 'Only the noun shows the plural: "one red car", "two red cars", "other people".'
  wrong: We have differents ideas.
  right: We have different ideas.
number-word:
  message: 'In a number, "{{ right }}" takes no -s.'
  why: 'Say "three hundred people" and "ten percent". The -s is for a rough amount with "of": "hundreds of people".'
  wrong: It costs two hundreds dollars.
  right: It costs two hundred dollars.
hundreds-of:
  message: 'For a large, rough amount, use the plural: "{{ right }} of".'
  why: 'Say "millions of stars". With an exact number there is no -s and no "of": "two million stars".'
  wrong: I took thousand of photos.
  right: I took thousands of photos.
this-these:
  message: >-
    {% if noun %}"{{ noun }}" is {{ number }}, so use{% else %}For {{ "more than one" if number == "plural" else "one thing" }},
    use{% endif %} "{{ right | lower }}".
  why: '"This" and "that" are for one thing; "these" and "those" are for more: "this key", "these keys".'
  wrong: I like this shoes.
  right: I like these shoes.
much-many:
  message: >-
    {% if number == "plural" %}We can count "{{ noun }}"{% else %}Here "{{ noun }}" is uncountable{% endif %},
    so use "{{ right | lower }}", not "{{ wrong | lower }}".
  why: >-
    "Many", "few" and "fewer" go with plurals: "many coins". "Much", "little" and "less" go with uncountable nouns:
    "much money". "A lot of" goes with both.
  wrong: He has much friends.
  right: He has many friends.
other-another:
  message: >-
    {% if number == "singular" %}For one more "{{ noun }}", use "another".
    {%- else %}"Another" means one more. With the plural "{{ noun }}", use "other".{% endif %}
  why: '"Another" is "an" and "other" together, so it is singular: "another cup", but "other cups".'
  wrong: I want to see another countries.
  right: I want to see other countries.
all-every:
  message: '"{{ noun }}" is {{ number }}, so use "{{ right | lower }}", not "{{ wrong | lower }}".'
  why: '"Every" and "each" go with a singular, and "all" with a plural: "every room", "all rooms".'
  wrong: Every students must come.
  right: All students must come.
set-phrase:
  message: '"{{ phrase }}" is a set phrase, said with "{{ right }}", not "{{ wrong }}".'
  why: 'In some phrases the noun never changes, so learn them whole: "on foot", "in other words".'
  wrong: We help each others.
  right: We help each other.
