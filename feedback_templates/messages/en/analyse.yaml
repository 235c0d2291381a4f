# The grammar dialogue; docs/grammar.md describes it. `typed` is true for someone who types commands, and so sees
# word numbers and node names. Commands stay in English.
nothing_yet: 'Send /analyse and a sentence, like this: /analyse My brother very tall.'
stale: That button is from an earlier step. Use the newest ones, or send /analyse to start again.
goodbye: Good work. Send me more English whenever you like.
invitation: Type a command, or "help". "quit" ends.
help: |-
  Subject 1 2 – say what words 1 to 2 are. Also NP, VP, PP, Clause, Object, Gerund…
  B, or B 4 11 – show the longest pieces that parse
  keep 2 – keep piece 2
  F The number is the same – give the skeleton, and see which modifier breaks it
  MR PP -> P Gerund – add a rule, for this sentence only
  G NP 3 5 – force words 3 to 5 to be an NP
  ED R 13 into – replace word 13
  ED I 3 is – insert a word before word 3
  ED D 4 – delete word 4
  fix – make the change that I proposed
  show – show the numbered words and the tree
  reset – forget the nodes and rules given
  quit – end

parses: >-
  {% if typed %}The sentence parses, with no errors.{% else %}This sentence holds together. I can read all of it.{% endif %}
has_errors: >-
  {% if typed %}The sentence parses, with {{ count }} {{ "error" if count == 1 else "errors" }}.
  {%- elif count == 1 %}I can read the whole sentence, but one thing needs to change.
  {%- else %}I can read the whole sentence, but {{ count }} things need to change.{% endif %}
no_fix_known: 'These words don''t go together: "{{ words }}".'
mended: 'With this change: {{ sentence }}'
fails: >-
  {% if typed %}The sentence does not parse. The trouble may be at
  {% if first == last %}word {{ first }}{% else %}words {{ first }}-{{ last }}{% endif %}: "{{ words }}".
  {%- else %}I can't read this as one sentence. The trouble may be near "{{ words }}".{% endif %}
  {%- if trouble == "add-verb" %} A verb may be missing.
  {%- elif trouble == "delete" %} There may be a word too many.
  {%- elif trouble == "swap" %} The words may be in the wrong order.{% endif %}
no_main_clause: >-
  {% if typed %}The sentence does not parse. {% endif %}This is only a part of a sentence. That is fine as a short
  answer. In writing, add the main part: "I stayed at home because I was tired."
gave_up: This sentence can be read in too many ways for me. Try a part of it.
two_sentences: |-
  I can read two sentences here:
  - {{ one }}
  - {{ other }}
  {% if typed %}Type B, and keep the one that you meant.{% else %}Which did you mean?{% endif %}
left_over: 'These words are left over: "{{ words }}". Join them to your sentence, or take them out.'
two_readings: >-
  {% if typed %}The sentence parses, with no errors, if its subject is "{{ odd }}". It has a likelier reading too.
  If your subject is "{{ plain }}", type: Subject {{ first }} {{ last }}
  {%- else %}I can read this in two ways. Is your subject "{{ plain }}" or "{{ odd }}"?{% endif %}
rule_added: 'For this sentence only, I added the rule {{ mother }} -> {{ daughters }}.'
mark:
  kept: 'I read "{{ words }}" as {{ name }}.'
  forced: 'I will take "{{ words }}" as {{ name }}, and not look inside it.'
  impossible: 'I can''t read "{{ words }}" as {{ name }}, so the trouble may be in these words.'
pieces:
  found: 'These are the longest pieces that I can read:'
  none: I can't read any piece of these words.
  piece: >-
    {{ number }}. {{ words }}
    ({{ name }}{% if typed %}, {% if first == last %}word {{ first }}{% else %}words {{ first }}-{{ last }}{% endif %}{% endif %})
  choose: >-
    {% if typed %}To keep one, type "keep" and its number.{% else %}If one is what you meant, keep it.{% endif %}
skeleton:
  longest: 'I can read this much: {{ words }}'
  whole: 'Every part fits your skeleton: {{ words }}'
  breaks: >-
    This part breaks it{% if typed %} (words {{ first }}-{{ last }}){% endif %}: "{{ words }}"

# A node, for someone who doesn't know its name.
names:
  Subject: the subject
  Clause: a sentence
  Center: a sentence
  Question: a question
  SubClause: a part that needs a main sentence
  Relative: words that describe a noun
  Doing: words that describe a noun
  NP: a person or a thing
  VP: a verb and its words
  Passive: a past participle and its words
  Gerund: an -ing verb and its words
  Infinitive: '"to" and a verb'
  PP: a preposition and its words
  AdjP: a description
  AdvP: words for how, when or where
  P: a preposition
  V: a verb
  Be: a verb
  Modal: a helping verb
  Det: a word before a noun
  Article: an article
  Conj: a joining word
  Sub: a joining word

questions:
  meant: What do you want to show me?
  subject: Tap the first and the last word of your subject. That is who or what the sentence is about.
  verb: Tap the first and the last word of what you say about your subject. Begin with the verb.
  whole: Tap the first and the last word of the name or title. I will take those words as one thing.
  last: You began at "{{ word }}". Now tap the last word. For just one word, tap it again.
  skeleton: >-
    Type your sentence again, with only its main words. For "The old man next door has two dogs", type
    "The man has dogs". I will find the part that breaks it.
  edit: How do you want to change it?
  replace: Tap the word that you want to change.
  replace_with: Type what you want in place of "{{ word }}".
  insert: Tap the word that comes just after the new one.
  insert_with: Type the new word.
  delete: Tap the first and the last word that you want to take out.

buttons:
  fix: Make this change
  first: The first
  second: The second
  both: Both
  subject_is: '"{{ words }}"'
  keep: Keep {{ number }}
  look: Look at "{{ words }}"
  remove: Take it out
  remove_rest: Take them out
  meant: Show what I meant
  subject: My subject
  verb: My verb and its words
  whole: A name or a title
  pieces: What can you read?
  skeleton: Try a short version
  edit: Change a word
  replace: Replace
  insert: Add
  delete: Take out
  end: (the end)
  tree: Show the tree
  reset: Start again
  done: Done

refusals:
  too_long: That is too long for me to analyse. Give me one sentence, of up to {{ words }} words and {{ characters }} characters.
  no_words: I need a sentence with English words in it.
  unknown_command: I don't know that command. Type "help" to see them.
  unknown_node: >-
    I don't know a node called "{{ name }}". Try Sentence, Clause, Subject, Object, NP, VP, PP, AdjP, AdvP, Gerund,
    Infinitive, SubClause, Relative, Noun or Verb.
  no_such_word: There is no word {{ number }}. The words are numbered from 1 to {{ length }}.
  backwards: 'Give the first word first: {{ last }} {{ first }}.'
  no_such_piece: >-
    {% if count %}Choose a piece from 1 to {{ count }}.{% else %}There are no pieces to choose from. Type B first.{% endif %}
  no_fix: I have no change to propose.
  foreign_skeleton: Use only words from your sentence, in the same order.
  scattered_skeleton: That leaves out words in more than {{ limit }} places. Keep a few more words.
  broken_skeleton: I can't read "{{ skeleton }}" either, so the trouble may be in these main words.
  no_daughter: I can't read "{{ words }}" as that part of the rule. B shows what I can read there.
  circular_rule: That rule would go round in a circle, so I can't add it.
  too_many_rules: I can't add more rules. "reset" takes them all away.
  usage:
    node: 'Give a node''s name, its first word and its last: Subject 1 2'
    b: 'Type B alone, or with a first and a last word: B 4 11'
    f: 'Type F and the main words of your sentence: F The number is the same'
    mr: 'Give a node and its parts, by name or by their words: MR PP -> P Gerund, or MR PP 4 4 5 11'
    g: 'Give a node''s name, its first word and its last: G NP 3 5'
    ed: 'To replace, insert or delete a word, type: ED R 13 into, or ED I 3 is, or ED D 4'
