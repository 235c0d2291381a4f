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

examples:
  first: He will go back Japan.
  second: We discussed about the plan.
  third: My sister is afraid from dogs.

menu:
  label: Commands
  history: History
  stats: Stats
  help: Help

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
