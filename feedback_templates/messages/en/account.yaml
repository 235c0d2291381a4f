# First steps, settings, help and the learner's data. Commands such as /help stay as they are in every language.

start:
  hello: Hello! I'm Akapen, your English tutor. Send me English at any time, and I'll correct it and explain each error.
  language: Three quick questions first. Which language shall I explain things in?
  level: |
    What is your level of English? A guess is fine.

    A1 and A2: beginner
    B1 and B2: intermediate
    C1 and C2: advanced
  daily: Would you like a short drill every day? Choose a time.
  hour: "{{ hour }}:00"
  no_drill: No, thanks
  skip: Skip
  ready: You're ready!
  # `zone` is like "Asia/Tokyo".
  ready_daily: You're ready! Your drill will come at {{ hour }}:00, {{ zone }} time. If that isn't your time zone, use /time.
  back: Welcome back! /practice starts a short drill, and /stats shows how you are doing.
  more: /settings changes how I work, and /help shows what else I can do.
  # An English sentence with an error follows.
  try: "Now send me a sentence in English. Or try this one, which has an error:"

# `language` is a language's own name, like "Español".
language:
  ask: "Which language shall I explain things in? Now: {{ language }}."
  follow: Same as my app
  set: "From now on I'll explain things in this language: {{ language }}."
  following: "I'll follow the language of your app. Now: {{ language }}."
  unknown: I can't speak that language yet.

settings:
  title: Your settings
  language: "Language: {{ language }}{% if follows_app %} (follows your app){% endif %}"
  level: "Level: {{ level }}"
  daily: "Daily drill: {% if not on %}off{% elif paused %}paused{% else %}at {{ hour }}:00{% endif %}"
  hint_first: |
    Hints first: {% if on %}on{% else %}off{% endif %}
    When it's on, I show where an error is, and you try to fix it before you see the answer.
  strict: |
    Strict marking: {% if on %}on{% else %}off{% endif %}
    When it's on, a missing first capital or final full stop counts as an error.
  buttons:
    language: Language
    level: Level
    daily: Daily drill
    dictionary: My dictionary
    hint_first: "{% if on %}Turn off hints first{% else %}Turn on hints first{% endif %}"
    strict: "{% if on %}Turn off strict marking{% else %}Turn on strict marking{% endif %}"
    back: ‹ Back

help:
  group: |
    Mention me in a message, or reply to one of mine, and I'll correct your English. I don't answer other messages here.

    /word and /collocate look up a word. Open a private chat with me for your drills, history and settings.
  intro: Send me anything in English, from one sentence to a few paragraphs. I'll correct it and explain the most useful points.
  practice:
    title: Practice
    commands: |
      /practice – a short drill on your weak points
      /topic – something to write about
      /analyse – find out why a sentence doesn't work
      /daily – your daily drill (/time, /pause, /resume)
  progress:
    title: Progress
    commands: |
      /stats – your chart, your streak and what has improved
      /history – your past corrections
  words:
    title: Words
    commands: |
      /words – check the easily mistaken words in your last message
      /word abide by – look up a word or an idiom
      /collocate decision – see the words that go with a word
      /mywords – your own word list (/add, /remove)
      /dictionary – words whose spelling I never mark
  classes:
    title: Classes
    commands: |
      /join – join a class with its code (/leave)
      /class – your classes
      /newclass – open a class, if you are a teacher
  account:
    title: Settings and data
    commands: |
      /settings – hints first, strict marking and more (/language, /level)
      /privacy – what I keep about you (/export, /forget)
  caution: I'm a program, so I can miss an error or be wrong. If you think I am, tap "I was right" or ask your teacher.

privacy:
  title: What I keep about you
  # `days` is 0 when the school has set no limit.
  text: |
    • The texts that you send me to check, and my corrections.
    • Your drills and answers, your word lists, your settings, and each "I was right".
    • Your Telegram user ID (not your phone number), or a cookie and our conversation in the web chat.
    • Your name, only if you join a class.

    It stays on the computer that runs me. Your texts go to no cloud AI service. On Telegram, our messages also pass through Telegram.

    If you join a class, its teacher sees your name, and your writing, errors and drill results from then on. /leave ends that. Other learners never see your history.

    {% if days %}I delete your texts after {{ figure(days) }} {{ plural(days, one="day", other="days") }}.
    {%- else %}I keep it until you erase it.{% endif %} The school's backups may keep a copy for longer.

    /export – get a copy of your data
    /forget – erase all of it

export:
  done: |
    Here is your data, in akapen-data.json.
    {%- if has_deck %}

    akapen-anki.tsv has your errors as flashcards. In Anki, choose File, then Import.{% endif %}
  # Under the wrong sentence, on the front of a flashcard.
  card: Correct this sentence.

forget:
  ask: |
    Shall I erase everything that I have about you? That means your texts, corrections, drills, words and settings, and your place in any class. It can't be undone.

    To keep a copy, use /export first.
  teacher: >-
    {{ plural(count, one="The class that you teach", other="The classes that you teach") }} will be deleted too,
    with all assignments and rules: {{ names | join(", ") }}. Your learners keep their own histories.
  "yes": Yes, erase everything
  "no": No, keep it
  done: I've erased everything that I had about you. If you write again, we'll start afresh.
  kept: OK, I erased nothing.
  expired: That question is no longer open, so I erased nothing. To erase your data, send /forget again.
