# docs/explanations.md describes these entries.

# These explain the preposition errors that no frame caught.
time:
  message: >-
    Use "{{ right | lower }}" with
    {{ {"day": "a day or a date", "period": "a month, a year, a season or a part of the day", "clock": "a time on the clock"}[unit] }}:
    "{{ right | lower }} {{ object }}".
  why: 'Say "at six", "on Monday" and "in May". Parts of the day take "in" ("in the evening"), but we say "at night".'
  wrong: I was born on 1999.
  right: I was born in 1999.
for-how-long:
  message: 'To say how long, use "for": "for {{ object }}".'
  why: '"For" gives a length of time: "for a week". "Since" gives the start: "since May". "During" says when: "during lunch".'
  wrong: I have lived here since three years.
  right: I have lived here for three years.
since:
  message: 'For the starting point of something that still goes on, use "since": "since {{ object }}".'
  why: 'Say "I have worked here since June". For a length of time, use "for": "for six months".'
  wrong: I have been here from Monday.
  right: I have been here since Monday.
by-until:
  message: >-
    {% if right | lower == "by" %}For a deadline, use "by"{% else %}For something that goes on up to a time, use
    "until"{% endif %}: "{{ right | lower }} {{ object }}".
  why: '"Finish by five" means at five or earlier. "Work until five" means all the time up to five.'
  wrong: Please send it until Friday.
  right: Please send it by Friday.
place:
  message: >-
    {% set settings = {
      "in": "something inside a place or an area", "on": "a surface, or for public transport",
      "at": "a place or an event where something happens", "screen": "screens and the internet",
      "side": "left, right and other sides", "contents": "what a picture, a film or a text contains"} -%}
    Use "{{ right | lower }}" for {{ settings[setting] }}: "{{ right | lower }} {{ object }}".
  why: '"In" is for a space ("in a room", "in Peru"), "on" for a surface ("on the wall"), and "at" for a point ("at the gate").'
  wrong: The keys are in the table.
  right: The keys are on the table.
movement:
  message: '"{{ head }}" shows movement here, so put "to" before the place: "to {{ object }}".'
  why: '"To" shows where you are going: "drive to work", "fly to Seoul". "Home", "here" and "abroad" need none.'
  wrong: We moved in Berlin last year.
  right: We moved to Berlin last year.
by-transport:
  message: 'To say how you travel, use "by": "by {{ object }}".'
  why: 'Say "by train" and "by bike", with no article. Walking is "on foot".'
  wrong: I go to work with bus.
  right: I go to work by bus.
by-agent:
  message: 'After the passive "{{ head }}", "by" shows who or what does it: "by {{ object }}".'
  why: '"Ana painted it" becomes "It was painted by Ana". For a tool, use "with": "painted with a brush".'
  wrong: It was written from my teacher.
  right: It was written by my teacher.
after-word:
  message: >-
    Here "{{ head }}" {% if wrong %}goes with "{{ right }}", not "{{ wrong }}"{% else %}needs "{{ right }}"{% endif %}:
    "{{ phrase }}".
  why: >-
    Many words have their own preposition, and it may not match your language: "proud of", "a reason for", "belong to".
    Learn "{{ head }} {{ right }}" as one piece.
  wrong: It depends of the weather.
  right: It depends on the weather.
direct-object:
  message: 'Here "{{ head }}" takes its object directly, with no "{{ wrong }}": "{{ phrase }}".'
  why: 'Some verbs need no preposition in English, even if they do in your language: "enter a room", "call a friend".'
  wrong: We discussed about the plan.
  right: We discussed the plan.
none-before-home:
  message: '"{{ word }}" already says where, so it needs no "{{ wrong }}" here.'
  why: 'Say "go home", "live abroad" and "come here". To say where someone is, "at home" is right.'
  wrong: I went to home.
  right: I went home.
none-before-time:
  message: A time with "{{ word }}" needs no "{{ wrong | lower }}" before it.
  why: 'Use no preposition before "last", "next", "this" or "every": "on Friday", but "next Friday".'
  wrong: I will go in next week.
  right: I will go next week.
two-words:
  message: '"{{ phrase }}" works as one preposition, so it needs its "{{ right }}".'
  why: 'Some prepositions have more than one word: "instead of", "according to", "next to". Learn them whole.'
  wrong: We stayed home because the rain.
  right: We stayed home because of the rain.
because-of:
  message: Before a subject and a verb, use "because" with no "of".
  why: '"Because of" goes before a noun. Compare "because of the snow" and "because it snowed".'
  wrong: I left because of I was tired.
  right: I left because I was tired.
look-like:
  message: Before an adjective, "{{ head }}" takes no "like".
  why: '"Like" goes before a noun. Compare "It looks new" and "It looks like a toy".'
  wrong: She looked like sad.
  right: She looked sad.
best-in:
  message: 'After a superlative, use "in" for the place or the group: "in {{ object }}".'
  why: 'Say "the oldest in the class". Use "of" before a plural or a time: "the oldest of the three", "the best day of my life".'
  wrong: It is the tallest tower of the world.
  right: It is the tallest tower in the world.
most-of:
  message: 'Straight before a noun, "{{ word }}" takes no "of": "{{ phrase }}".'
  why: 'Say "some children" in general, and "some of the children" or "some of them" for a particular group.'
  wrong: Most of people like music.
  right: Most people like music.
set-phrase:
  message: '"{{ phrase }}" is a set phrase, said with "{{ right | lower }}".'
  why: 'In some phrases the preposition is fixed, so learn them whole: "by chance", "on time", "in public".'
  wrong: I did it by purpose.
  right: I did it on purpose.
needless:
  message: 'People use no "{{ wrong | lower }}" here{% if phrase %}: "{{ phrase }}"{% endif %}.'
  why: Your language may need a small word where English has none. I can't give you a rule here, so learn the phrase.
  wrong: I live near of the sea.
  right: I live near the sea.
usual:
  message: >-
    {% if object %}Before "{{ object }}", people use "{{ right | lower }}" here{% else %}People use "{{ right | lower }}" here{% endif %}
    {%- if wrong %}, not "{{ wrong | lower }}"{% endif %}: "{{ phrase }}".
  why: One small word in your language can match several English ones. I can't give you a rule here, so learn the phrase.
  wrong: We eat rice even in breakfast.
  right: We eat rice even at breakfast.
prefer-to:
  message: '"Prefer" compares two things with "to", not "than".'
  why: 'Say "I prefer tea to coffee", or "I like tea more than coffee".'
  wrong: I prefer trains than buses.
  right: I prefer trains to buses.
