# The dashboard's rules, miner and reports. These texts stay in English.

language: Language
any_language: Any language
times: '{{ "once" if count == 1 else figure(count) ~ " times" }}'

tabs:
  label: Rules
  find: Find a rule
  new: New frame
  words: Words
  history: History
  share: Share
  help: Help

badges:
  off: Switched off
  edited: Edited
  own: Yours
  frame: Frame

titles:
  reply: the reply when there are no errors ({{ name }})
  frames:
    missing: 'frames with no message: a missing preposition'
    needless: 'frames with no message: a needless preposition'
    wrong: 'frames with no message: a wrong preposition'

find:
  title: Rules
  lead: Change what Akapen finds and what it says. A change applies to this class only, at once, and can be undone.
  search: Search
  placeholder: A word, a topic or part of a message
  view: Show
  views:
    all: All rules
    frames: Frames (prepositions)
    messages: Other feedback
    changed: My changes
  button: Search
  count: >-
    {{ figure(total) }} {{ plural(total, one="rule", other="rules") }}.
    Those that your class has met most in the last {{ days }} days come first.
  pages: Pages
  page: Page {{ current }} of {{ last }}
  previous: Previous
  next: Next
  empty:
    title: No rules found
    text: Try one word in its dictionary form, such as "discuss". For a preposition error, you can write a new frame.
    unchanged: You have changed no rule for this class yet. Open any rule to edit it or switch it off.

edit:
  back: ← All rules
  back_to_mine: ← Mine my class
  new_title: New frame
  new_lead: Nothing is saved yet. Try a few sentences in the preview, both wrong and right, and then save.
  says: What the learner reads
  parts:
    message: Message
    why: Why?
  part_help:
    message: One or two short sentences. Leave it empty for {{ "the original" if has_original else "a standard message" }}.
    why: The longer reason, for a learner who presses "Why?".
  names: 'These are filled in from the sentence:'
  message_help: How to write a message
  translations: In the learners' own languages
  translations_help: >-
    Akapen's own text is translated into some languages. Once you change it, every learner reads your words instead,
    unless you also write it here in their language.
  add_language: Add a language
  choose_language: Choose a language
  finds: What the frame finds
  patterns: Pattern
  patterns_help: One on each line. The star marks the error, and the arrow points to its correction.
  pattern_help: How to write a pattern
  mined: This frame was mined, so Akapen weighs each match before showing it. If you edit the pattern, it trusts you.
  examples:
    wrong: Wrong examples
    right: Right examples
    help: Optional, one on each line. To be saved, the frame must find the wrong ones and leave the right ones alone.
  hint: Only offer a hint, and don't count it as an error
  name: Name (optional)
  name_help: A few English words, such as "graduate from". Learners see it in their statistics.
  save: Save for this class
  save_help: It applies from the next message. You can undo it under History.
  still_off: This rule is switched off, so learners see none of this until you switch it on.
  switch_off: Switch off
  switch_on: Switch on
  reset: Back to the original
  delete: Delete

preview:
  title: Preview
  sentence: Try a sentence
  reader: Learner's language
  button: Preview
  hint: Hint
  empty: Type a sentence with this error, to see what a learner would read.
  not_found: This rule finds nothing in this sentence.
  other_rule: 'This is another rule:'
  falls_back: Your text needs a value that this sentence doesn't give, so the learner would read Akapen's own text.
  offline: The preview could not be loaded. Copy what you typed, and reload the page.

new:
  title: New frame
  lead: >-
    A frame finds one preposition error: a wrong, missing or needless preposition.
    Give an example, and Akapen drafts the frame for you to check.
  wrong: A sentence with the error
  right: The same sentence, corrected
  sample:
    wrong: We cheered to our team.
    right: We cheered for our team.
  reach: When is it an error?
  reaches:
    like: Only before this noun, or its kind (people, places, days)
    any: Whatever noun follows
  button: Draft the frame
  by_hand: Write a pattern myself
  known: 'Akapen already corrects your sentence. You can edit what it says:'

words:
  title: Words
  lead: Tell Akapen which words are fine in this class, and what words mean.
  accepted:
    title: Accepted words
    label: Words or phrases, one on each line
    sample: onigiri
    help: A word is no longer marked as misspelt or badly chosen. Inside a phrase, no words are corrected.
    add: Accept
  glosses:
    title: Glosses
    label: A word and its meaning on each line
    sample: 'convene: to meet'
    help: Shown by /word and "Check my words". You can paste two columns from a spreadsheet.
    for: For learners who speak
    add: Add glosses
  remove: Remove
  remove_one: Remove {{ word }}

history:
  title: History
  lead: Every change to this class's rules, the newest first. If a rule was changed twice, undo the later change first.
  causes:
    edit: '{{ day }}, {{ time }}'
    import: '{{ day }}, {{ time }} · imported from a file'
    mine: '{{ day }}, {{ time }} · accepted from the miner'
    undo: '{{ day }}, {{ time }} · by undoing a change'
  steps:
    rule:
      set: '{{ "Added the frame" if is_new else "Edited" }}: {{ name }}'
      removed: 'Removed your version: {{ name }}'
    off:
      set: 'Switched off: {{ name }}'
      removed: 'Switched on: {{ name }}'
    word:
      set: Accepted "{{ name }}"
      removed: Stopped accepting "{{ name }}"
    gloss:
      set: Glossed "{{ name }}"
      removed: Removed the gloss of "{{ name }}"
  before: Before
  after: After
  nothing: Nothing of your own.
  more: And {{ figure(count) }} more.
  undo: Undo
  undone: Undone
  changed_since: Changed since
  older: Older changes
  empty:
    title: No changes yet
    text: When you edit a rule, switch one off or add a word, it appears here with an Undo button.

share:
  title: Share
  lead: Take this class's rules to another class, or give them to a colleague.
  export: Export
  holds: >-
    The file holds {{ rules }} edited or new {{ plural(rules, one="rule", other="rules") }}, {{ off }} switched off,
    {{ words }} accepted {{ plural(words, one="word", other="words") }} and
    {{ glosses }} {{ plural(glosses, one="gloss", other="glosses") }}. It has nothing about your learners.
  nothing: This class has no rules of its own yet. Once you change something, you can download it here.
  download: Download the file
  import: Import
  file: A file of rules from Akapen
  import_help: >-
    Up to {{ megabytes }} MB. It is added to your rules, and replaces your version of any rule that it has too.
    If anything in it is broken, nothing is imported.
  upload: Import
  heading: |
    One class's rules for Akapen. To use them, open the dashboard and choose Rules, then Share, then Import.
    You may edit this file. Keep the indentation, and save it as UTF-8.

help:
  title: How rules are written
  lead: You don't need any of this to change a message, or to draft a frame from two sentences.
  reading: Reading a pattern
  pattern: '[cheer *Prep_to:{team,PERSON} → Prep_for]'
  in_words: 'In words: after "cheer", the preposition "to" before "team" or a person is wrong, and should be "for".'
  pieces:
    head:
      write: cheer
      means: The verb, in its dictionary form. It also covers "cheers", "cheered" and "cheering".
    star:
      write: '*'
      means: The error is here. A pattern has exactly one star.
    label:
      write: 'Prep_to:'
      means: The preposition that the learner wrote. Prep_do means none at all ("do" is for "direct object").
    words:
      write: '{team,PERSON}'
      means: The nouns that may follow. A name in capitals is a whole group of words. SOMETHING is any noun.
    arrow:
      write: → Prep_for
      means: The correction. You can type the arrow as ->
  copying: Patterns to copy and change
  models:
    wrong:
      write: '[depend *Prep_{of,from}:SOMETHING -> Prep_on]'
      means: 'A wrong preposition: "It depends of the weather."'
    missing:
      write: '[listen *Prep_do:{music,radio} -> Prep_to]'
      means: 'A missing preposition: "I listen music."'
    extra:
      write: '[{discuss,mention} *Prep_about:SOMETHING -> Prep_do]'
      means: 'A needless preposition, after either verb: "We discussed about it."'
    adjective:
      write: '[proud/ADJ *Prep_for:SOMETHING -> Prep_of]'
      means: 'After an adjective: "I am proud for my son." For a noun, write reason/NOUN.'
    any_verb:
      write: '[ANY *Prep_in:WEEKDAY -> Prep_on]'
      means: 'After any word: "We met in Monday."'
    object:
      write: '[spend Prep_do:money *Prep_for:SOMETHING -> Prep_on]'
      means: 'With an object in between: "I spend money for books."'
    particle:
      write: '[go (Prt:back) *Prep_do:PLACE -> Prep_to]'
      means: 'With a small word that may be there or not: "He went (back) Japan."'
    except:
      write: '[arrive *Prep_to:{SOMETHING,-PERSON} -> Prep_{at,in}]'
      means: 'With an exception, and a second good answer: "We arrived to the hotel."'
    article:
      write: '[ANY *Prep_at:PLAIN+morning -> Prep_in:the]'
      means: 'With a change of article too: "I run at morning."'
  classes: All the groups of words
  messages: Writing a message
  messages_text: >-
    Plain sentences are enough. To quote the learner's own words, put a name between double braces.
    The editor lists the names that each rule has, and its preview shows what they become.
  values:
    right:
      write: '{{ "{{ right }}" }}'
      means: The right word. It is empty if a word should be left out.
    wrong:
      write: '{{ "{{ wrong }}" }}'
      means: The word that the learner wrote. It is empty if a word is missing.
    head:
      write: '{{ "{{ head }}" }}'
      means: 'In a frame, the verb, adjective or noun: "cheer".'
    object:
      write: '{{ "{{ object }}" }}'
      means: 'In a frame, the words after the preposition: "our team".'
    particle:
      write: '{{ "{{ particle }}" }}'
      means: In a frame, a small word that belongs to the verb, such as "back".
    native:
      write: '{{ "{{ native_right }}" }}'
      means: How often native writers use the right form. It is empty if Akapen doesn't know.
    filter:
      write: '{{ "{{ head | capitalize }}" }}'
      means: The same word with a capital letter.
    choice:
      write: '{{ "{% if wrong %}Change it.{% else %}Add it.{% endif %}" }}'
      means: One text or the other.
  limits: >-
    Messages are Jinja2 templates, without loops. After "|" you may use {{ filters | join(", ") }}. A message may have
    {{ figure(source) }} characters as you write it, and {{ figure(output) }} as a learner reads it.

mine:
  title: Mine my class
  lead: >-
    The miner looks for preposition errors in your learners' writing that no frame covers yet. A frame that you accept
    corrects its error every time, and can say it in your words. Suggestions are often wrong, so read each one first.
  language: Learners' first language
  mixed: Mixed, or another
  running: Reading {{ figure(read) }} of {{ figure(words) }} words. You can leave this page and come back.
  failed: The last run stopped before it finished, and changed nothing. Please start it again.
  result: >-
    On {{ day }} the miner read {{ figure(words) }} {{ plural(words, one="word", other="words") }}.
    {% if waiting %}{{ waiting }} {{ plural(waiting, one="suggestion is", other="suggestions are") }} waiting for you.
    {%- else %}No suggestions are waiting.{% endif %}
  needs: >-
    Akapen knows the common errors already, so a new one can take a few thousand words to turn up. Upload more essays,
    or write an error that you have seen yourself under Rules, New frame.
  accept: Accept
  edit: Edit first
  reject: Reject
  known: Errors that Akapen already corrects
  known_text: The miner found these too. Open one to put the explanation in your own words.
  rejected: Rejected suggestions ({{ count }})
  restore: Bring back
  class:
    title: Your class's sentences
    text: >-
      {% if words %}Your learners have written {{ figure(words) }} {{ plural(words, one="word", other="words") }} since joining.
      {%- if words > limit %} The latest {{ figure(limit) }} are read.{% endif %}
      {%- else %}Your learners have written nothing since joining. Set a writing prompt under Assignments, or upload essays.{% endif %}
    button: Mine these sentences
  essays:
    title: Essays
    label: Text, Word, CSV or Excel files
    help: >-
      Up to {{ files }} files, with {{ megabytes }} MB and {{ figure(words) }} words in all. A .docx or .xlsx may unpack
      to {{ unpacked }} MB. The first {{ figure(proofread) }} words get a closer reading. Only example sentences are kept.
    button: Mine these essays

reports:
  title: Reports
  lead: >-
    A learner who disagrees with a correction presses "I was right". The correction then stops counting, and they are
    not shown it again unless you overrule them. They get a short note of your decision.
  rule: 'Rule:'
  verdicts:
    upheld: Upheld
    overruled: Overruled
  # `again` is the earlier verdict, if there is one.
  choices:
    upheld: '{{ "Uphold instead" if again else "Uphold: the learner is right" }}'
    overruled: '{{ "Overrule instead" if again else "Overrule: Akapen is right" }}'
    upheld_off: '{{ "Switch" if again else "Uphold, and switch" }} the rule off for the class'
    upheld_word: '{{ "Accept" if again else "Uphold, and accept" }} "{{ word }}" for the class'
  more: More reports are waiting. They appear as you decide these.
  decided: Recently decided
  empty:
    title: No reports are waiting
    text: When a learner presses "I was right" under a correction, it appears here for you to decide.

done:
  saved: Saved. It applies to this class from the next message.
  unchanged: Nothing was different, so nothing has changed.
  off: Switched off for this class.
  on: Switched on for this class.
  reset: This rule is back to the original. Your version is kept under History.
  deleted: The frame is deleted. You can bring it back under History.
  removed: Removed. You can bring it back under History.
  undone: The change is undone.
  imported: Imported. These rules apply to this class from the next message.
  nothing_new: This class already has everything in that file.
  accepted: The frame now applies to this class. You can edit it under Rules.
  rejected: Rejected. The miner won't suggest it again.
  restored: The miner may suggest it again.
  gone: That suggestion is no longer there.
  upheld: Upheld. The learner will be told.
  upheld_off: Upheld, and the rule is switched off for this class.
  upheld_word: Upheld, and the word is accepted for this class.
  overruled: Overruled. The correction stands again, and the learner will be told.

faults:
  in_file: 'Nothing was imported. At line {{ line }} of the file: {{ cause }}'
  in_template: >-
    The {{ language ~ " " if language }}{{ "message" if part == "message" else '"Why?"' }} has a problem on line {{ line }}. {{ cause }}
  template:
    syntax: Check that each {{ "{{ has its }}, and each {% if %} its {% endif %}" }}. ({{ detail }})
    unknown_name: >-
      This rule has no value called "{{ name }}".
      {% if close %}Did you mean "{{ close }}"?{% elif names %}It has: {{ names | join(", ") }}.{% endif %}
    not_allowed: >-
      "{{ name }}" can't be used here. A message may use its values, {{ "{% if %}" }} and these filters: {{ filters | join(", ") }}.
    fails: 'It could not be filled in: {{ detail }}.'
    complex: It has too many parts. Please make it simpler.
    long_source: It may have up to {{ figure(limit) }} characters.
    long_output: A learner may be shown up to {{ figure(limit) }} characters. Please shorten it.
  pattern: 'The pattern on line {{ line }} has a problem: {{ detail }}{{ "" if detail.endswith("?") else "." }}'
  long_pattern: The pattern on line {{ line }} is too long. Split it into several.
  pattern_count: A frame needs a pattern, and may have up to {{ limit }}.
  example: 'An example fails: {{ detail }}. Change the pattern or the example.'
  many_examples: A frame may have {{ limit }} wrong and {{ limit }} right examples, each of up to {{ characters }} characters.
  name: Give the frame a name in English letters, of up to {{ limit }} characters.
  name_taken: There is already a frame called "{{ name }}". Edit that one, or choose another name.
  language: '"{{ code }}" is not a language that can be used here. Give a code such as ja or es.'
  no_language: Choose the language of the text that you added.
  many_languages: A rule may be written in up to {{ limit }} languages.
  long_sentence: The preview takes up to {{ limit }} characters.
  two_sentences: Give two different sentences, each of up to {{ limit }} characters.
  no_draft: >-
    No frame fits these sentences. They must differ in just one preposition, which is wrong, missing or needless.
    If they do, try a shorter and simpler sentence.
  phrase: Nothing was added. "{{ text }}" is not a word or a phrase of up to {{ limit }} letters.
  gloss: Nothing was added. "{{ text }}" has a problem. {{ detail }}
  full: >-
    Nothing was saved. A class may have up to {{ figure(limit) }}
    {{ {"rule": "rules of its own", "off": "rules switched off", "word": "accepted words", "gloss": "glosses"}[kind] }}.
  changed_since: That can't be undone yet, because it was changed again later. Undo the later change first.
  mining_busy: The miner is still working for this class. Try again when it has finished.
  nothing_written: Your learners have written nothing since joining, so there is nothing to mine yet.
  essays:
    count: Choose from 1 to {{ limit }} files.
    too_long: These files have more than {{ figure(limit) }} words. Upload fewer at a time.
    no_english: '{{ name }} has no English sentences in it. Leave it out and try again.'
    many_cells: '{{ name }} has more than {{ figure(limit) }} cells. Keep only the column with the essays.'
    bad_table: '{{ name }} could not be read as a table, perhaps because a quote is never closed. Save it as .xlsx.'
    bad_workbook: '{{ name }} is not an Excel workbook that can be read. Save it again as .xlsx or .csv.'
    unreadable: '{{ detail }}'
  import:
    no_file: Choose one file to import.
    too_large: Nothing was imported. A file of rules may have up to {{ megabytes }} MB.
    not_rules: 'Nothing was imported. That is not a file of rules from Akapen, which has the line "akapen-rules: 1".'
    encoding: Nothing was imported. Line {{ line }} is not Unicode text. Save the file as UTF-8.
    version: Nothing was imported. The file has version {{ version }}, and this Akapen reads version {{ known }}.
    syntax: Check the quotes and the indentation ({{ detail }}).
    unknown_rule: There is no rule "{{ name }}" in this Akapen.
    unknown_field: '"{{ name }}" is not known here. Write one of: {{ names | join(", ") }}.'
    repeated: '"{{ name }}" is there twice.'
    too_many: There may be up to {{ figure(limit) }} entries here.
    expected_fields: 'Indented lines such as "name: value" were expected.'
    expected_text: A text was expected. If it has a colon, or starts with a bracket or a brace, put it in quotes.
