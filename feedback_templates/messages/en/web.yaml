# The web chat's own texts. The tutor's replies are in chat.yaml.

title: Akapen, your English tutor
name: Akapen
tagline: Your English tutor

welcome:
  heading: |
    Write in English.
    I'll bring the red pen.
  text: I correct your sentences, explain each error, and remember what you need to work on.
  try: Try a sentence

# Wrong on purpose, and in English in every language.
examples:
  first: He will go back Japan.
  second: We discussed about the plan.
  third: My sister is afraid from dogs.

menu:
  label: Commands
  start: Start
  practice: Practice
  topic: Topic
  stats: Stats
  history: History
  settings: Settings
  help: Help

invitation:
  heading: You are invited to a class
  text: Next you will see its name, and what the teacher can see. Then you choose whether to join.
  open: Open the invitation

# Read aloud beside the options of a quiz that has been answered.
quiz:
  right: the right answer
  wrong: your answer, which is wrong

# name: a file's name.
download: Save {{ name }}

conversation: Conversation
you: "You:"
tutor: "Akapen:"
checking: Checking…

form:
  label: Your message in English
  placeholder: Write a sentence in English…
  send: Send
  keys: Enter sends. Shift + Enter starts a new line.

problems:
  offline: I couldn't reach the tutor. Check your connection and try again.
  cross_site: This request came from another website, so it was refused.
  bad_request: I couldn't read that request. Reload the page and try again.
  unavailable: I can't reach my records just now, so I couldn't do that. Please try again in a minute.
  crowded: Too many new people have come from your network just now. Please try again in a few minutes.
  no_file: That file is no longer here. Ask me for it again in the chat.
