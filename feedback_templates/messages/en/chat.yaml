# What the tutor says around its explanations. Each text is a Jinja2 template and is shown as plain text.

menu:
  practice: Practise your weak points
  topic: Get something to write about
  analyse: Find out why a sentence doesn't work
  settings: Daily drill, level and marking
  language: Change the language of explanations
  privacy: What I keep about you
  words: Check my words
  word: Look up a word or an idiom
  collocate: See the words that go with a word
  mywords: Your own word list
  add: Add or change a word on your list
  remove: Remove a word from your list
  level: Your level of English
  history: Your past corrections
  stats: Your progress and your streak
  class: Your classes and assignments
  join: Join a class with its code
  help: How to use Akapen

unknown_command: I don't know that command. /help shows the ones I know.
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

buttons:
  why: Why?
  more: Show {{ count }} more
  right: I was right
  analyse: Find the problem
  unavailable: This button is for someone else's message, or the message has changed.

cannot_check:
  not_english: That doesn't look like English to me. Try to say it in English, and I'll help with any errors.
  no_words: I found no words to check there. Send me a sentence in English.
  too_long: That's too long for one message. Please send it in parts of up to {{ figure(limit) }} characters.
  sticker: Nice sticker! Can you say it in an English sentence? Then I can check it.
  voice: I can't listen to recordings. Type what you said, and I'll check it.
  photo: I can't read pictures. Describe it in English, and I'll check your sentences.
  document: I can't open files here. Paste the text as a message, and I'll check it.
  other: I can only check text. Send me a sentence in English.

# The output of `akapen check`.
check:
  line: Line {{ number }}
  summary: >-
    {% if not words %}There is no text to check.
    {%- else %}{{ errors or "No" }} {{ plural(errors, one="error", other="errors") }}
    {%- if hints %} and {{ hints }} {{ plural(hints, one="hint", other="hints") }}{% endif %}
    found in {{ words }} {{ plural(words, one="word", other="words") }}.{% endif %}
  limited: The language model isn't available, so only some kinds of error are looked for.
