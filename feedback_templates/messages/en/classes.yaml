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
