# Why a noun needs "a", "the" or no article. docs/articles.md lists the values that these may use.
mentioned:
  message: >-
    You have already mentioned the {{ earlier }}, so we know which you mean. Say "{{ corrected }}".
  why: >-
    "A" brings something new into the story. After that, it is "the": I bought a cake. The cake was delicious.
    {%- if wrong %} "{{ wrong | capitalize }} {{ phrase }}" sounds like a different one.{% endif %}
renamed:
  message: >-
    Here "{{ noun }}" is another word for the {{ earlier }} that you mentioned, so we know which you mean.
    Say "{{ corrected }}".
  why: >-
    Use "the" for something that your reader already knows, even when you call it by a different word:
    I saw a horse. The animal looked tired.
implied:
  message: >-
    Say "{{ corrected }}", because you mean the {{ noun }} of the {{ earlier }} that you mentioned.
  why: >-
    When you mention something, your reader also thinks of the things and people that go with it. They are not new,
    so they take "the": We found a house. The kitchen was tiny.
only-one:
  message: >-
    There is only one {{ noun }} that you can mean here, so say "{{ corrected }}".
  why: >-
    When there is only one of something, everyone knows which one you mean. It takes "the" even the first time:
    the sun, the sky, the world, the internet.
superlative:
  message: >-
    "{{ word | capitalize }}" picks out the top of a group, so it needs "the": "{{ corrected }}".
  why: >-
    Words like "best", "tallest" and "most famous" are superlatives. They show exactly which you mean,
    so they take "the": the best day, the tallest building.
singled-out:
  message: >-
    "{{ word | capitalize }}" shows exactly which you mean, so it needs "the": "{{ corrected }}".
  why: >-
    "First", "second", "only", "same", "main" and "whole" usually leave just one choice, so they take "the":
    the first time, the same school, the only way.
specified:
  message: >-
    The words "{{ words }}" tell us which {{ noun }} you mean, so say "{{ corrected }}".
  why: >-
    Something can be new and still take "the", if the words after it show which one it is:
    the name of my school, the book that you lent me.
name-with-the:
  message: >-
    This name is used with "the": "{{ corrected }}".
  why: >-
    Most names have no article, but some take "the": rivers, seas, plural names, and many names with an ordinary noun
    in them. The Nile, the Alps, the United Kingdom. Learn "the" as part of the name.
there-is:
  message: >-
    "There is" and "there was" bring in something new, so say "{{ corrected }}".
  why: >-
    We use "there is" to tell someone about a thing that they don't know yet. One new thing takes "a" or "an":
    There is a park near my house.
one-of-a-kind:
  message: >-
    You are saying what someone or something is, and it is one of many. Say "{{ corrected }}".
  why: >-
    Use "a" or "an" to give a person's job, or to say what kind of person or thing it is:
    She is a nurse. It was a good film.
first-mention:
  message: >-
    This is the first time that you mention this {{ noun }}, so say "{{ corrected }}".
  why: >-
    "The" means "you know which one". When your reader doesn't know yet, use "a" or "an":
    I have a sister. We stayed in a small hotel.
countable:
  message: >-
    You can count "{{ noun }}", so one of them needs a word in front: "{{ corrected }}".
  why: >-
    A singular noun that you can count does not usually stand alone. Use "a" or "an" when it is any one, or a new one.
    Use "the" when your reader knows which one.
plural:
  message: >-
    "{{ wrong | capitalize }}" means "one", but "{{ noun }}" is plural. Say "{{ corrected }}".
  why: >-
    "A" and "an" go only with one thing. For more than one, use no article, or "some": a book, books, some books.
general:
  message: >-
    Here "{{ phrase }}" has a general meaning, so you don't need "the".
  why: >-
    "The" points to particular things. For things in general, plural and uncountable nouns take no article:
    I like dogs. Music helps me relax.
name:
  message: >-
    "{{ phrase }}" is a name, and it is used without "{{ wrong }}".
  why: >-
    Most names of people, cities, countries, languages, days and months take no article: Maria, Tokyo, Brazil,
    English, Monday.
fixed-phrase:
  message: >-
    "{{ before | capitalize }} {{ corrected }}" is a set phrase. It has
    {{ '"' ~ right ~ '"' if right else "no article" }}.
  why: >-
    In some everyday phrases the article is a matter of habit: in the morning, at night, by bus, take a shower.
    Learn "{{ before }} {{ corrected }}" as one piece.
uncountable:
  message: >-
    In this meaning you can't count "{{ noun }}", so it doesn't take "{{ wrong }}". Say "{{ corrected }}".
  why: >-
    Some nouns are uncountable in English, even if you can count them in your language. They take no "a" and no -s.
    Use the noun alone, or with "some" or "a lot of": some advice, a lot of information.
uncountable-plural:
  message: >-
    In this meaning you can't count "{{ noun }}", so it has no plural. Say "{{ right }}".
  why: >-
    Some nouns are uncountable in English, even if you can count them in your language. They take no -s.
    For a large amount, say "a lot of {{ noun }}".
uncountable-agreement:
  message: >-
    You can't count "{{ noun }}", so it goes with "{{ right }}", not "{{ wrong }}".
  why: >-
    An uncountable noun is never plural, and neither are the words that go with it:
    this information is useful, too much homework, a little advice.
