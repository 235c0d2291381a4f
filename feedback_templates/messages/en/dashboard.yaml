# The dashboard's frame, sign-in, classes and assignments. These texts stay in English.

name: Akapen
skip: Skip to the content
my_classes: My classes
sign_out: Sign out
learners: '{{ count }} {{ plural(count, one="learner", other="learners") }}'

menu:
  groups:
    class: The class
    feedback: Your feedback
    manage: Manage
  teach_next: Teach next
  progress: Progress
  learners: Learners
  assignments: Assignments
  rules: Rules
  mine: Mine my class
  reports: Reports
  invite: Invite
  settings: Settings

problems:
  not_found:
    title: There is no such page
    text: It may have been deleted, or it may belong to another teacher.
  too_large:
    title: That is too large
    text: This form takes up to {{ megabytes }} MB, and nothing was saved. Go back and send less at a time.
  bad_form:
    title: The form could not be read
    text: Nothing was saved. Go back, reload the page and try again.
  stale_form:
    title: That form is out of date
    text: Nothing was saved. Go back, copy what you typed, reload the page and try again.
  too_many:
    title: Too many wrong links
    text: Many links that don't work have come from your address. A new, unused link will still sign you in.

sign_in:
  title: Sign in to your dashboard
  text: This link works once. It keeps this browser signed in for {{ days }} days, so sign out on a shared computer.
  button: Sign in
  signed_out:
    title: Teachers sign in with a link
    text: There is no password. You can get a link in two ways.
  link_spent:
    title: This link doesn't work any more
    text: A link works once, and only for a short time. You can get a new one in two ways.
  by_chat: Send this to Akapen, in the chat where you opened your class. For a first class, send /newclass and its name.
  by_operator: Or ask the person who runs Akapen to run this command with your name.
  still_in: You are still signed in. Go on
  open_chat: Open the web chat
  done: You have signed out.

home:
  lead: What each class got wrong most in the last 7 days.
  first: Welcome! Open your first class, and you will get an invitation to show to your learners.
  invite_them: Choose this class to show its invitation.
  new: Open a class
  name: Class name
  example: Class 2B
  open: Open the class
  opened: Your class is open. Now invite your learners.
  known: You already have a class with that name. Here is its invitation.
  left_signed_in: Still signed in on another computer?
  everywhere: Sign out everywhere

invite:
  title: Invite your learners
  lead: >-
    Put this page on the projector, print it, or send a link.
    {% if members %}{{ members }} {{ plural(members, one="learner has", other="learners have") }} joined so far.{% else %}Nobody has joined yet.{% endif %}
  local: This QR code and the web link work only on the computer that runs Akapen. For your learners' phones, ask the person who runs it to set AKAPEN_PUBLIC_URL and AKAPEN_HOST.
  join: Join {{ name }}
  scan:
    telegram: "Scan the code to open Akapen in Telegram, or send it this:"
    web: "Scan the code to open Akapen in your browser, or send it this:"
  consent: Akapen asks you first. Your teacher sees only what you write after you join.
  links: Links to send
  ways:
    telegram: Telegram
    web: Web chat
  show:
    telegram: Show the QR code for Telegram
    web: Show the QR code for the web chat
  save: Save the QR code
  leaked: Has a stranger got the code?
  renewing: A new code stops the old code, links and QR code from working. Everyone who has joined stays in the class.
  renewed: Here is the new invitation. The old one doesn't work any more.

settings:
  rename: Rename the class
  renamed: The new name is saved.
  members:
    title: Members
    joined: joined {{ day }}
    name: Name in this class
    save: Save the name
    bad_name: A learner's name needs 1 to {{ limit }} characters.
    removing: If you remove a learner, they are told, and you stop seeing their work for good. They can join again unless you make a new code.
    remove: Remove {{ name }}
    removed: The learner has been removed.
  delete: Delete this class…
  deleting: This deletes the class with its assignments and its own rules, and can't be undone. Your learners are told, and keep their own histories.
  really_delete: Delete {{ name }} for good
  deleted: The class has been deleted.

assignments:
  lead: Each learner gets a message with a button. Here you see who did it, and whether the error then fell.
  no_members: Nobody has joined yet. Those who join later find their assignments with /class.
  form:
    common: Common in this class
    own_errors: "{{ title }} (a drill only for those who made it)"
    drill:
      title: Set a drill
      about: A few quick questions on one point, with an explanation after each answer. It takes a learner a minute or two.
      point: Point to practise
      no_point: Choose a point…
      help: The errors that your class makes most come first.
      send: Send the drill
    writing:
      title: Set some writing
      prompt: What to write about
      example: Where did you go last weekend, and who with?
      point: Point to watch (optional)
      no_point: None
      help: Learners aren't told which point you are watching.
      send: Send the prompt
  faults:
    no_point: Choose a point to practise.
    no_prompt: Type what your learners should write about.
    long_prompt: That prompt is too long. Use up to {{ limit }} characters.
    unknown_point: There is no such point. Choose one from the list.
  sent: The assignment is on its way to your learners.
  deleted: The assignment has been deleted.
  so_far: Set so far
  set:
    drill: Drill, set on {{ day }}
    writing: Writing, set on {{ day }}
  done: "{{ done }} of {{ members }} done"
  older: Older assignments
  empty:
    title: Nothing set yet
    text: Start with a drill on the point at the top of Teach next.

assignment:
  who: Who did it
  learner: Learner
  work: Work
  errors_before: Errors before
  errors_after: Errors after
  states:
    done: Done
    begun: Begun
    not_yet: Not yet
  score: "{{ right }} of {{ answers }} right"
  in_words: '{% if words %}{{ errors }} in {{ figure(words) }} {{ plural(words, one="word", other="words") }}{% else %}No writing{% endif %}'
  answers: Their answers
  delete: Delete this assignment…
  deleting: Its button will stop working. What your learners wrote and practised stays.
  really_delete: Delete the assignment

effect:
  title: Did the error fall?
  caption: "Errors per 100 words, up to {{ days }} days before and after. Point: {{ title }}"
  columns:
    who: Who
    before: Before
    after: After
  groups:
    all: Whole class
    done: Did it
    not_done: Didn't do it
  small: small sample
  fell:
    badge: It fell
    text: The class makes this error less often now, by more than chance would explain.
  rose:
    badge: It rose
    text: The class makes this error more often now, by more than chance would explain. They may be using the form more.
  unclear:
    badge: No clear change
    text: The difference is small enough to be chance.
  too_little:
    badge: Too little to tell
    text: There isn't enough writing, or there are too few errors, to compare. Set some writing, and look again in a few days.
  caution: A sample under {{ words }} words is small. A fall doesn't prove that the assignment caused it, since errors also come and go with the topic.

# The class that `akapen demo` makes.
sample:
  name: Sample class (model-written)
  learner: Sample learner {{ n }}
  prompt: Write three sentences about your life. Begin with something that happened recently.
