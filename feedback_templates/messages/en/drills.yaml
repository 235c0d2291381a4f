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
  fix: "{% if own %}This sentence is yours. {% endif %}Find the mistake, and type the correct sentence."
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

# Explanations of single items in the bank, which names them under `note`.
notes:
  take-photo: 'We take a photo. "Make" and "do" don''t go with it.'
  make-decision: 'We make a decision. British English also has "take a decision".'
  take-medicine: "We take medicine, whether it is a pill or a liquid."
  have-dream: "We have a dream, both when we sleep and when we hope."
  ask-question: 'We ask a question. "Make" and "do" don''t go with it.'
  pay-attention: "We pay attention to something when we watch or listen with care."
  take-exam: "We take an exam. To pass it is to get a good enough result."
  catch-cold: "When you become ill with a cold, you catch it."
  gain-experience: "We gain experience, or get it. We don't make it or win it."
  draw-conclusion: "We draw a conclusion from facts, or we reach one."
  meet-deadline: "To finish work in time is to meet the deadline."
  pose-threat: "Something dangerous poses a threat."
  heavy-rain: "A lot of rain is heavy rain. Wind is strong."
  heavy-traffic: "When there are many cars on the road, the traffic is heavy."
  strong-coffee: "Coffee or tea with a lot of taste is strong. The opposite is weak."
  such-was: '"Such was …" is a formal way to say "it was so great".'
  arrive-at-decision: "We also arrive at a decision, an answer or a conclusion."
  because-of: '"Because of" goes before a noun, and "because" before a subject and a verb.'
  list-comma: "Put a comma between the things in a list."
  however-comma: 'When "however" opens a sentence and means "but", put a comma after it.'
  extra-information: "Extra information has a comma before it and a comma after it."
  no-comma-after-subject: "Put no comma between a subject and its verb, even when the subject is long."
  because: '"Because" is spelt b-e-c-a-u-s-e: "be" and then "cause".'
  beautiful: '"Beautiful" starts with b-e-a-u, and ends with one "l".'
  people: '"People" has an "o" that we don''t say: p-e-o-p-l-e.'
  definitely: '"Definitely" has "finite" in the middle, and no "a".'
  separate: '"Separate" has "par" in the middle: se-par-ate.'
  environment: '"Environment" has an "n" before "ment": environ-ment.'
  government: '"Government" is "govern" and "ment", so keep the "n".'
  pronunciation: '"Pronounce" has "ou", but "pronunciation" has only "u".'
  if-only: 'After "if only", "had" and a participle show a regret about the past.'
  had-better: '"Had better" works like "should", so the next verb has no "to" and no ending.'
