# The dashboard's frame, sign-in, classes and assignments. These texts stay in English.

name: Akapen
skip: Skip to the content
my_classes: My classes
sign_out: Sign out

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
  open_chat: Open the web chat
  done: You have signed out.
