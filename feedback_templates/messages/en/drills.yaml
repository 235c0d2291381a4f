# Practice, the daily drill and /topic. docs/drills.md describes them.

buttons:
  practise: Practise
  skip: Skip
  stop: Stop
  back: Back to the question
  more: Practise more
  topic: Write something
  another_topic: Another topic
  pause: Pause daily drills
  resume: Resume daily drills
  hours: Choose the hour
  time: Set my time zone

# `kind` is a name from kinds.yaml.
heading: "Question {{ number }} of {{ total }} · {{ kind }}"
# A quiz's option for an empty gap.
no_word: (no word)
# `own` is true for a sentence that the learner wrote. `phrase` is English.
ask:
  quiz: "{% if own %}This sentence is yours. {% endif %}Choose what goes in the gap."
  gap: "{% if own %}This sentence is yours. {% endif %}Type what goes in the gap."
  maybe_no_word: If no word is needed, send "-".
  fix: "{% if own %}This sentence is yours. {% endif %}There is one mistake. Type the correct sentence."
  write: Write your own sentence with "{{ phrase }}".

# The right sentence follows each of these.
verdict:
  right: ✓ Right!
  also_right: "✓ Yes, that works too. I was thinking of this:"
  nearly: "✓ You have the main point right. Just check this:"
  wrong: "✗ Not quite. It should be:"
  unsure: "I'm not sure about your answer, so I won't count it. I was thinking of this:"
  skipped: "No problem. Here is the answer:"
# After "write your own sentence". `phrase` is English.
written:
  right: ✓ Good sentence! I found no mistakes.
  nearly: '✓ You used "{{ phrase }}" well. Just check this:'
  wrong: "✗ Not quite. It should be:"
  skipped: No problem. Let's skip that one.
  too_short: Please make it a whole sentence, with "{{ phrase }}" and a few words of your own.
withdrawn: You told me that this sentence was right, so I won't count it.
already_done: That question is already finished.
# Under the correction of a text that didn't answer the open question.
waiting:
  write: I checked this as normal writing. Your practice question still needs a sentence with "{{ phrase }}".
  other: I checked this as normal writing. Your practice question is still open.

# `right` of `total` answers were right.
summary:
  finished: >-
    That's the end: {{ right }} of {{ total }} right.{% if right == total %} Well done!{% endif %}
  stopped: "We've stopped. You got {{ right }} of {{ total }} right."
  nothing: That's all for now. Send /practice whenever you like.
  # `titles` are names of learning points.
  missed: |-
    We'll come back to:
    {%- for title in titles %}
    • {{ title }}
    {%- endfor %}

daily:
  # `total` is the number of questions.
  greeting:
    usual: "Today's practice: {{ total }} short {{ plural(total, one='question', other='questions') }}."
    less_often: Busy week? That's fine. I'll write less often until you answer one.
    last: I'll stop sending daily drills for now. Answer this one, or send /resume, to get them again.
  # The next one is `days` from today, on `day`.
  "on": >-
    Your daily drill comes at {{ time }}.
    {% if days <= 0 %}The next one is today.{% elif days == 1 %}The next one is tomorrow.
    {%- else %}The next one is on {{ short_date(day) }}.{% endif %}
  "off": Your daily drill is off. Choose an hour to turn it on.
  paused: Your daily drill is paused. Send /resume when you want it back.
  which_hour: When should your daily drill come?

# `zone` is a name such as "Asia/Tokyo". `time` is the time there now.
zone:
  is: Your time zone is {{ zone }}, where it is now {{ time }}.
  set: >-
    Your time zone is now {{ zone }}, where it is {{ time }}.
    If your clocks change on other dates, send /time and your capital city, like /time London.
  ask: What time is it for you now? Tap it, or type it, like 14:30 or 2:30 pm. A zone like Asia/Tokyo works too.
  unknown: I couldn't read that as a time. Tap your time below, or type it, like 14:30 or 2:30 pm.

topic:
  task: Write two or three sentences about this in English, and I'll check them.
  # `title` names a learning point.
  watch: "Take care with: {{ title }}."
