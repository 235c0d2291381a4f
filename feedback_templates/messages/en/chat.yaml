# What the tutor says around its explanations. Each text is a Jinja2 template and is shown as plain text.

start: |
  Hello! I'm Akapen, your English tutor.

  Send me a sentence in English. I'll correct it and explain each error. I remember your errors, so you can see what to work on.

  Try this one: He will go back Japan.

  /help shows what else I can do.

help: |
  {% if in_group -%}
  Mention me in a message, or reply to one of mine, and I'll correct your English. I don't answer other messages here.

  /word and /collocate look up a word. Open a private chat with me to see your history.
  {%- else -%}
  Send me anything in English, from one sentence to a few paragraphs. I'll show the corrected text first, then explain the most useful points. I leave links and code alone.

  /words – check the easily mistaken words in your last message
  /word abide by – look up a word or an idiom
  /collocate decision – see the words that go with a word
  /mywords – your own word list (/add, /remove)
  /level – your level of English
  /history – your latest corrections
  /stats – the errors that you make most often
  /help – this message

  I'm a program, so I can miss an error or be wrong. If you aren't sure, ask your teacher.
  {%- endif %}

menu:
  practice: Practise your weak points
  topic: Get something to write about
  analyse: Find out why a sentence doesn't work
  settings: Daily drill, level and marking
  language: Change my language
  privacy: What I keep about you
  words: Check my words
  word: Look up a word or an idiom
  collocate: See the words that go with a word
  mywords: Your own word list
  add: Add or change a word on your list
  remove: Remove a word from your list
  level: Your level of English
  history: Your latest corrections
  stats: Your most frequent errors
  help: How to use Akapen

unknown_command: I don't know that command. Try /history, /stats or /help.
private_only: That's private. Ask me for it in a chat of our own.
apology: Sorry, something went wrong on my side. It isn't your English! Please try again in a moment.

no_errors:
  correct: ✓ That looks correct. Well done!
  only_slips: ✓ Your grammar looks correct. Well done!
  only_hints: ✓ I found no clear errors.
  limited: I found no errors, but my language model isn't available, so I can only check for some kinds.

reply:
  hint: Hint
  limited: My language model isn't available, so there may be other errors that I can't see.
  # `removed` and `added` are empty unless the change was the same each time.
  again: >-
    {% if added and not removed %}That's the {{ nth }} missing "{{ added }}" this week.
    {% elif removed and not added %}That's the {{ nth }} extra "{{ removed }}" this week.
    {% elif removed %}That's the {{ nth }} "{{ removed }}" instead of "{{ added }}" this week.
    {% else %}That's the {{ nth }} {{ kind | lower }} error of this type this week.{% endif %}

ordinal: >-
  {% if number <= 10 -%}
  {{ "first second third fourth fifth sixth seventh eighth ninth tenth".split()[number - 1] }}
  {%- elif number % 100 in (11, 12, 13) %}{{ number }}th
  {%- else %}{{ number }}{{ {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th") }}{% endif %}

buttons:
  why: Why?
  more: Show {{ count }} more
  unavailable: This button is for someone else's message, or the message has changed.

cannot_check:
  not_english: That doesn't look like English to me. Try to say it in English, and I'll help with any errors.
  no_words: I found no words to check there. Send me a sentence in English.
  too_long: That's too long for one message. Please send it in parts of up to {{ "{:,}".format(limit) }} characters.
  sticker: Nice sticker! Can you say it in an English sentence? Then I can check it.
  voice: I can't listen to recordings. Type what you said, and I'll check it.
  photo: I can't read pictures. Describe it in English, and I'll check your sentences.
  document: I can't open files here. Paste the text as a message, and I'll check it.
  other: I can only check text. Send me a sentence in English.

history:
  title: Your latest corrections
  empty: You have no corrections yet. Send me a sentence in English!
  age: >-
    {% if days < 1 %}In the last 24 hours{% elif days == 1 %}A day ago{% else %}{{ days }} days ago{% endif %}

stats:
  title: Your English so far
  empty: There is nothing to count yet. Send me a sentence in English!
  summary: |
    You have written {{ words }} word{{ "s" if words != 1 }} in {{ messages }} message{{ "s" if messages != 1 }}.
    {% if not errors %}I found no errors. Keep writing!
    {%- else %}I found {{ errors }} error{{ "s" if errors != 1 }}.
    {%- if clean %} {{ clean }} message{{ "s" if clean != 1 }} had none.{% endif %}{% endif %}
  kinds: Your most frequent errors
  kind: "• {{ kind }}: {{ count }} ({{ (100 * count / errors) | round | int }}%)"
  tip: "Tip: {{ tip }}"

# The output of `akapen check`.
check:
  line: Line {{ number }}
  summary: >-
    {% if not words %}There is no text to check.
    {%- else %}{{ errors or "No" }} error{{ "s" if errors != 1 }}
    {%- if hints %} and {{ hints }} hint{{ "s" if hints != 1 }}{% endif %} found in {{ words }} word{{ "s" if words != 1 }}.{% endif %}
  limited: The language model isn't available, so only some kinds of error are looked for.
