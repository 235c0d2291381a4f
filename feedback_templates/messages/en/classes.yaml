# What the tutor says about classes. Unless a comment says otherwise, `name` is the name of a class.

join:
  ask_code: What is your class code? Your teacher has it. It looks like K7MQ4-XW9BD.
  unknown: I don't know that class code. Check it and send /join with the code again, or ask your teacher for a new one.
  too_many: That's too many wrong codes. Wait {{ minutes }} minutes, or open your teacher's link or QR code.
  consent: |
    Do you want to join the class "{{ name }}"?

    If you join, its teacher will see:
    • your name
    • what you write to me from now on, and my corrections
    • your practice results, and your "I was right" reports

    The teacher won't see anything that you wrote before. You can take it all back at any time with /leave.
  own_class: This is your own class. Join it to see what your learners see. Your writing will count in its figures.
  agree: Yes, I agree to join
  decline: No, thanks
  done: You have joined "{{ name }}". Welcome!
  already: You are already in "{{ name }}". To leave it, send /leave.
  declined: OK, you haven't joined, and that teacher sees nothing of yours. You can still write to me.
  stale: This invitation doesn't work any more. Ask your teacher for a new one.

name:
  ask: What is your name? Type it, so that your teacher knows who you are.
  # `name` is the learner's.
  saved: Thank you! Your teacher will see you as {{ name }}.
  change: Change my name
  # What the teacher sees until the learner gives a name.
  unknown: Learner {{ number }}

leave:
  no_class: You aren't in a class. To join one, send /join and your class code.
  which: Which class do you want to leave?
  button: Leave {{ name }}
  done: You have left "{{ name }}". Its teacher can't see your writing or your practice any more. You keep your own history.
  removed: The teacher has taken you out of "{{ name }}", and can't see your writing any more. You keep your own history.
  closed: The class "{{ name }}" has closed, and its teacher can't see your writing any more. You keep your own history.
  not_in_it: You aren't in that class any more.

ask_title: What is the class called? Send me its name, like "Class 2B".

refusals:
  # `id` is a number.
  not_listed: Only this school's teachers can open a class. If you are one, ask the person who runs Akapen to add your Telegram id, {{ id }}, to AKAPEN_TEACHERS.
  not_added: Only this school's teachers can open a class. If you are one, ask the person who runs Akapen for a sign-in link. They make it with "akapen teacher add".
  no_name: A class needs a name, like "Class 2B".
  long_name: That name is too long. Use up to {{ limit }} characters.
  name_taken: You already have a class with that name.
  too_many: You can have up to {{ limit }} classes. Delete an old one in the dashboard first.

invitation:
  opened: Your class "{{ name }}" is open. Show your learners the QR code, or send them a link.
  again: Here is the invitation to "{{ name }}". Show your learners the QR code, or send them a link.
  renewed: The class "{{ name }}" has a new invitation. The old one doesn't work now, but everyone who joined is still in the class.
  telegram: "To join in Telegram:"
  web: "To join in the web chat:"
  typed: "Or they can send me this:"
  next: Send /class at any time to see the week's errors and open your dashboard.
  picture: The QR code for joining "{{ name }}"

buttons:
  dashboard: Open the dashboard
  renew: Make a new code
  invite: Invite to {{ name }}

overview:
  none: |
    You aren't in a class. To join one, send /join and your class code.
    {% if may_teach %}
    Are you a teacher? Open a class with /newclass and its name.{% endif %}
  link: "Your dashboard. This link is only for you. It works once, within {{ minutes }} minutes:"
  # `learner` is the learner's name.
  member: You are in "{{ name }}", as {{ learner }}. Its teacher sees what you have written since you joined. To leave, send /leave.

week:
  no_members: Nobody has joined yet.
  writers: '{{ writers }} of {{ members }} {{ plural(members, one="learner", other="learners") }} wrote in the last 7 days.'
  top: "Top errors:"
  no_errors: I found no errors.
  # `kind` is a name such as "Preposition", and `title` a phrase such as "listen to".
  point: '• {{ kind }}: {{ title }} ({{ learners }} {{ plural(learners, one="learner", other="learners") }}, {{ errors }} {{ plural(errors, one="error", other="errors") }})'

digest:
  start: Send me this every Monday
  stop: Stop the weekly digest
  started: I'll send you your classes' top errors every Monday morning.
  stopped: The weekly digest is off. You can turn it on again from /class.
  title: Your weekly digest

assignment:
  # The point to practise, or the teacher's question, follows.
  drill: 'Your teacher in "{{ name }}" has set a short drill:'
  writing: 'Your teacher in "{{ name }}" has set some writing:'
  begin_drill: Start the drill
  begin_writing: Write my answer
  write_now: Write your answer in English, in one message. I'll correct it, and your teacher will see it.
  # A button under a text that was written without tapping `begin_writing`.
  hand_in: Hand this in as my answer
  handed_in: Your teacher has your answer.
  write_more: Add to my answer
  gone: This assignment isn't there any more.
