# docs/explanations.md describes these entries.

word:
  message: >-
    {% set how = slip | default("") -%}
    The spelling is "{{ right }}"
    {%- if how == "swapped" %}, with "{{ letters }}", not "{{ written }}".
    {%- elif how == "changed" %}, with "{{ letters }}" where you wrote "{{ written }}".
    {%- elif how == "missing" %}. You left out "{{ letters }}".
    {%- elif how == "extra" %}. You have an extra "{{ written }}".
    {%- else %}, not "{{ wrong }}".{% endif %}
  why: English spelling often doesn't follow the sound. Look at "{{ right }}", cover it, write it, and check.
  wrong: I stayed home becuase it rained.
  right: I stayed home because it rained.
ie-or-ei:
  message: >-
    "{{ right }}" is spelt with {% if letters == "cei" %}"ei" after the "c"{% else %}"{{ letters }}"{% endif %}.
  why: >-
    For the sound "ee", write "i" before "e", except after "c": "piece" and "field", but "ceiling".
    Learn other words one by one: "their", "weird", "foreign", "friend".
  wrong: Did you recieve it?
  right: Did you receive it?
double-letter:
  message: >-
    "{{ right }}" has {% if double %}a double "{{ double }}"{% endif %}{% if double and single %}, but {% endif %}
    {%- if single %}a single "{{ single }}" where you wrote two{% endif %}.
  why: You can't hear a double letter in English, so learn it by eye. Common traps are "address", "tomorrow" and "until".
  wrong: It is not posible.
  right: It is not possible.
double-before-ending:
  message: '"{{ base }}" doubles its last letter before -{{ ending }}: "{{ right }}".'
  why: >-
    After one short, stressed vowel, a last consonant doubles: "sit, sitting", "hot, hotter", "prefer, preferred".
    Without the stress it usually doesn't: "open, opened".
  wrong: The rain stoped.
  right: The rain stopped.
y-to-i:
  message: 'The "y" of "{{ base }}" changes to "i" before this ending: "{{ right }}".'
  why: 'After a consonant, "y" becomes "i": "city, cities", "try, tried". After a vowel it stays: "play, played".'
  wrong: She studyed all night.
  right: She studied all night.
drop-e:
  message: '"{{ base }}" loses its last "e" before -ing: "{{ right }}".'
  why: 'A silent "e" goes before -ing: "write, writing", "come, coming". A double "e" stays: "see, seeing".'
  wrong: I am makeing dinner.
  right: I am making dinner.
es-ending:
  message: '"{{ base }}" takes -es, not only -s: "{{ right }}".'
  why: 'Add -es after s, x, sh and ch: "buses", "boxes", "washes". Some words with "o" take it too: "goes", "tomatoes".'
  wrong: He watchs films.
  right: He watches films.
ly-ending:
  message: 'Keep all of "{{ base }}" and add -ly: "{{ right }}".'
  why: 'The first word usually stays whole: "final, finally", "safe, safely". One exception is "true, truly".'
  wrong: It is realy good.
  right: It is really good.
ful-ending:
  message: 'The ending -ful has only one "l": "{{ right }}".'
  why: 'The word "full" has two, but the ending has one: "careful", "helpful". Adding -ly makes two again: "carefully".'
  wrong: It is a usefull book.
  right: It is a useful book.
silent-letter:
  message: '"{{ right }}" has a silent "{{ letters }}". We write it, but we don''t say it.'
  why: Many words keep a letter that people stopped saying long ago, like the "k" in "knee" and the "b" in "lamb".
  wrong: Please anser me.
  right: Please answer me.
l-or-r:
  message: '"{{ right }}" has "{{ letters }}" where you wrote "{{ written }}".'
  why: In English "l" and "r" are different sounds. They can change the word, as in "light" and "right".
  wrong: That is a big probrem.
  right: That is a big problem.
one-word:
  message: '"{{ right }}" is one word.'
  why: Some pairs have grown into one word, like "myself", "something", "without" and "weekend".
  wrong: I finished my home work.
  right: I finished my homework.
two-words:
  message: 'Write "{{ right }}" as separate words.'
  why: Some phrases sound like one word but are written apart, like "a lot", "in fact", "of course" and "each other".
  wrong: I read alot.
  right: I read a lot.
hyphen:
  message: 'Write "{{ right }}" with a hyphen (-).'
  why: 'A hyphen joins words that work as one: "a part-time job", "a ten-minute walk", "twenty-five".'
  wrong: She is twenty five.
  right: She is twenty-five.
doubled-word:
  message: You wrote "{{ wrong }}" twice. Once is enough.
  why: Small words are easy to type twice. Reading your sentence aloud helps you to catch them.
  wrong: I like the the park.
  right: I like the park.
