# What the tutor remembers. A `title` names a learning point, as "listen to" or "third-person -s (she works)".

again:
  # `count` is 2 or more.
  this_week: >-
    This has come up again: {{ title }}. That's
    {% if count == 2 %}twice{% else %}{{ count }} {{ plural(count, one="time", other="times") }}{% endif %} this week.
  back: "We last saw this on {{ short_date(day) }}: {{ title }}."
  # These two follow an explanation. `wrong`, `right`, `before` and `after` are English.
  example: |
    Here is another example:
    ✗ {{ wrong }}
    ✓ {{ right }}
  own: |
    Compare it with your own words from {{ short_date(day) }}:
    ✗ {{ before }}
    ✓ {{ after }}

# A new sentence has the point right: `followed` within an hour of the error, and `progress` later.
followed: "★ Good, you used the correction in a new sentence: {{ title }}."
progress: "★ Progress! This was hard for you before, and now it's right: {{ title }}."

dispute:
  which: Which one was right as you wrote it?
  error: >-
    Thank you. I've taken "{{ words }}" out of your history and your drills, and I won't mark it again.
    If you are in a class, your teacher can check it.
  hint: Thank you. I won't give that hint about "{{ words }}" again. If you are in a class, your teacher can check it.
  # These three may be shown in a pop-up of 200 characters.
  noted: Thank you. I won't mark that again.
  already: I've already noted that one.
  overruled: Your teacher has checked this one and agrees with the correction. Ask them if it isn't clear.

dictionary:
  offer: Add "{{ word }}" to my dictionary
  added: "Added to your dictionary: {{ words | join(', ') }}. I never mark the spelling of the words in it."
  removed: "Removed from your dictionary: {{ words | join(', ') }}."
  not_listed: That isn't in your dictionary. /dictionary shows what is.
  not_a_word: I changed nothing, because "{{ word }}" isn't a word of up to {{ limit }} letters.
  full: Your dictionary can hold {{ figure(limit) }} words. /dictionary shows how to remove some.
  title: Your dictionary ({{ figure(count) }})
  empty: |
    Your dictionary is empty. Add names and special words, and I won't mark their spelling. For example:

    /dictionary onigiri
  footer: |
    I never mark the spelling of these words, or of the words in /mywords.
    To add one: /dictionary onigiri
    To remove one, tap it or send: /dictionary remove onigiri

# Hint-first mode. The learner's text follows `ask` and `again`, with each place in [brackets].
hints:
  ask: >-
    Can you fix {{ plural(count, one="the place", other="the places") }} in [brackets]? Send me your new version.
  again: >-
    {% if mended %}Good, you fixed {{ mended }} of {{ total }}. Try once more.{% else %}Not yet. Try once more.{% endif %}
  solved: "✓ Yes! You fixed {{ plural(total, one='it', other='them all') }} yourself."
  answer: >-
    {% if mended %}You fixed {{ mended }} of {{ total }}. Here is the answer.{% else %}Good try. Here is the answer.{% endif %}
  # Labels an error that only the learner's new version has.
  new: In your new version
  show: Show me

history:
  title: "{% if pages > 1 %}Your corrections, page {{ page }} of {{ pages }}{% else %}Your corrections{% endif %}"
  empty: You have no corrections yet. Send me a sentence in English!
  day: "{% if days_ago == 0 %}Today{% elif days_ago == 1 %}Yesterday{% else %}{{ short_date(day) }}{% endif %}"
  newer: ‹ Newer
  older: Older ›

stats:
  title: Your English so far
  empty: There is nothing to count yet. Send me a sentence in English!
  written: >-
    You have written {{ figure(words) }} {{ plural(words, one="word", other="words") }}
    in {{ figure(messages) }} {{ plural(messages, one="message", other="messages") }}.
  # `clean` is the number of messages with no errors.
  found: >-
    {% if not errors %}I found no errors. Keep writing!
    {%- else %}I found {{ figure(errors) }} {{ plural(errors, one="error", other="errors") }}.
    {%- if clean %} {{ figure(clean) }} {{ plural(clean, one="message", other="messages") }} had none.{% endif %}{% endif %}
  rate: "Errors per 100 words: {{ figure(rate) }}."
  streak: '🔥 Your streak: {{ figure(days) }} {{ plural(days, one="day", other="days in a row") }} of writing or practice.'
  improved: What has improved
  # In `fewer` and `rarer`, `earlier` and `later` are for the two halves of the learner's recent writing.
  fewer: "• Errors per 100 words: down from {{ figure(earlier) }} to {{ figure(later) }}"
  rarer: '• {{ title }}: down from {{ earlier }} {{ plural(earlier, one="error", other="errors") }} to {{ later }}'
  now_right: "• {{ title }}: used correctly since your last error"
  too_early: It's too early to say what has improved. Write a little more, and I'll compare.
  steady: I see no clear improvement yet. That takes time, so keep going.
  kinds: Your most frequent errors
  kind: "{{ number }}. {{ kind }}: {{ figure(count) }} ({{ percent }}%)"
  next: Work on these next
  point: '• {{ title }}: {{ count }} recent {{ plural(count, one="error", other="errors") }}'
  tip: "Tip: {{ tip }}"

# Words in the picture. Keep them short. It is drawn in English if its font lacks a letter.
chart:
  trend: Errors per 100 words, by week
  week: "{{ short_date(day) }}"
  rate: "{{ figure(rate) }}"
  small_sample: under {{ words }} words, so only a rough figure
  # For those who can't see it. `weeks` are like "Jan 7: 12.5".
  description: "A chart of your errors per 100 words, by week. {{ weeks | join('; ') }}."
