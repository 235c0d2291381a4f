start:
  hello: Hello! I'm Akapen, your English tutor. I correct your English, explain each error and help you practise.
  language: Which language shall I explain things in?
  skip: Skip
