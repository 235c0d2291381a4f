# Teach next, the worksheet, progress, the learners and the exports. These texts stay in English.

small: A small sample

period:
  label: Period
  presets:
    7: 7 days
    28: 4 weeks
    90: 90 days
    all: All time
  choose: Choose dates
  from: From
  to: To
  show: Show
  zone: Both days are included. Days are in the school's time zone, {{ zone }}.
  dates: "{% if first == last %}{{ last }}{% elif first %}{{ first }} to {{ last }}{% else %}Everything up to {{ last }}{% endif %}."
  faults:
    title: Those dates don't work
    no_date: '"{{ typed }}" is not a date. Write the year, month and day, like 2030-01-31.'
    year: '"{{ typed }}" is too far away. Choose a year from {{ first }} to {{ last }}.'
    backwards: The "From" date is after the "To" date. Swap them.
    future: The "From" date is in the future. Choose today or an earlier day.
    preset: There is no period called "{{ typed }}". Choose one below.

columns:
  learner: Learner
  learners: Learners
  joined: Joined
  last_active: Last active
  dates: Dates
  time: Time
  words: Words
  errors: Errors
  rate: Errors per 100 words
  short_rate: Per 100 words
  answers: Drill answers
  right: Answered right
  kind: Kind
  point: Point
  point_id: Point id
  wrong: Written
  replacement: Correction
  sentence: Sentence
  corrected: With this error corrected
  explanation: Explanation given

teach:
  lead: >-
    {{ writers }} of {{ members }} {{ plural(members, one="learner", other="learners") }} wrote something.
    The points that most of them got wrong come first.
  worksheet: Make a worksheet
  small: This is a small sample, so the order may change when the class has written more.
  unshared: No two learners have made the same error yet. These points suit a word with one learner more than a lesson.
  mended: Each example shows one error. The others in its sentence have been corrected.
  others:
    title: Also seen
    about: Choose a point to see its examples, and who got it wrong.
  slips:
    title: Spelling and punctuation
    about: Worth a quick reminder. Slips that happened only once are left out.
  rest: The export has {{ figure(count) }} more.

lesson:
  title: A closer look
  back: Back to Teach next
  # `writers` is how many learners wrote anything in the period.
  reach: '{{ learners }} of {{ writers }} {{ plural(writers, one="learner", other="learners") }}'
  errors: '{{ figure(errors) }} {{ plural(errors, one="error", other="errors") }}'
  examples: Examples
  who: Who got it wrong
  more_people: and {{ count }} more
  drill: Set a drill
  worksheet: Worksheet
  edit: Edit the feedback
  more: More examples
  others: Who else gets it wrong?

worksheet:
  title: Worksheet
  lead: Sentences that seem to name someone are left out, but read it before you hand it out. The answer key prints on its own page.
  print: Print
  choose: Choose the points
  remake: Make the worksheet
  heading: English practice
  name: Name
  date: Date
  own: Each sentence has one mistake. Find it, and write the sentence correctly.
  fresh: Circle the right answer. A dash (–) means that nothing goes there.
  no_word: nothing
  key: Answer key
  also: "Also right: {{ others }}"
  notes: What to explain
  example: "Wrong: {{ wrong }} Right: {{ right }}"

progress:
  lead: These are the errors that Akapen found. It misses some, and harder writing brings more.
  words: Words written
  time:
    title: "{% if kind %}Over time: {{ kind }}{% else %}Errors over time{% endif %}"
    # `unit` is day, week, month or year.
    about: Errors per 100 words, {{ unit }} by {{ unit }}. Lower is better.
    all: Show all kinds
    alternative: A line chart of errors per 100 words over time. The table after it has the same numbers.
    dot: '{{ figure(rate) }} per 100 words, in {{ figure(words) }} {{ plural(words, one="word", other="words") }}'
    hollow: A hollow dot is a small sample, of under {{ words }} words. Don't read much into it.
    table: Show as a table
  kinds:
    title: Errors by kind
    about: Errors per 100 words. Choose a kind to see it over time.
    trend: Trend
    too_few: Too few
  drills:
    title: Drills
    about: The most practised points. A score in brackets comes from under {{ answers }} answers.
    right: Right
    answers: Answers
    none: No drills were answered in this period. Learners can start one with /practice, or you can set one.

learners:
  lead: Choose a name to see that learner's errors and progress.
  heat: Who struggles with what
  about: Errors per 100 words. A hollow cell, with its number in brackets, is a small sample of under {{ words }} words.
  legend: What the shades mean
  band: up to {{ top }}
  all_kinds: All kinds
  whole: Whole class
  work: Writing and drills
  work_about: A score in brackets comes from under {{ answers }} answers.
  never: Not yet

learner:
  lead: Joined on {{ joined }}{% if active %}, and last active on {{ active }}{% endif %}. You see only what came after joining.
  points: Points to work on
  latest: Latest errors

quiet:
  title: Gone quiet
  about: No writing and no drills for {{ days }} days or more, as of today.
  count: '{{ count }} {{ plural(count, one="learner has", other="learners have") }} done nothing for {{ days }} days or more.'
  see: See who
  days: "{{ days }} days"
  never: nothing since joining, {{ days }} days ago

export:
  title: Export
  about: The learners, the points and every error, for the period above. The files hold names and sentences, so keep them safe.
  workbook: Download for Excel (.xlsx)
  csv: CSV files
  which: A CSV for Excel opens in columns in any language. A plain CSV (UTF-8, commas) suits other programs.
  for_excel: CSV for Excel
  plain: Plain CSV
  # These are also the names of the sheets, which may have 31 characters.
  tables:
    learners: Learners
    points: Points
    errors: Errors

empty:
  no_members:
    title: Nobody has joined yet
    text: Show your class the invitation. When they write to Akapen, you will see here what to teach.
    action: Invite your learners
  no_writing:
    title: No writing yet
    text: You see what learners write after they join. A question to answer is a good way to start.
    action: Set some writing
  not_then:
    title: No writing in this period
    text: Choose a longer period, or set some writing under Assignments.
    action: Show all time
  no_lessons:
    title: Nothing here needs a lesson
    text: Akapen found no errors of grammar or wording in this period. Try a harder topic.
    action: Set some writing
  no_point:
    title: Nobody got this wrong in this period
    text: Choose a longer period, or another point.
  no_worksheet:
    title: There is nothing to put on a worksheet
    text: It is made from the errors of this period. Choose a longer period, or other points.
