# Model-written.
suggest-that:
  message: >-
    « Suggest » ne se construit pas avec une personne et « to ». Emploie « that » et une proposition : « suggest {{ right }}… ».
  why: >-
    Dis « I suggest that you rest » ou « I suggest resting ». Pour garder la personne et « to », change de verbe :
    « I advise you to rest ».
want-someone-to:
  message: >-
    « Want » ne se construit pas avec « that ». Mets la personne, « to » et le verbe : « want {{ right }} ».
  why: >-
    « Je veux que tu restes » se dit « I want you to stay ». « Would like », « ask » et « tell » fonctionnent de la même
    façon.
explain-to-someone:
  message: >-
    Avec ce verbe, la chose vient d'abord, puis « to » et la personne : « {{ right }} ».
  why: >-
    On dit « tell me the rule » ou « show me the rule », mais « explain the rule to me ». « Describe », « say » et
    « suggest » se construisent comme « explain ».
how-what:
  message: En anglais, cette question se pose avec « what », pas avec « how ».
  why: >-
    Apprends ces questions en entier : « What do you think of it? », « What is it called? », « What does it look
    like? ». « How » interroge sur la manière : « How do you say it? ».
very-with-verb:
  message: « Very » ne se met pas devant un verbe. Emploie « really », ou mets « very much » à la fin.
  why: >-
    « Very » va avec les adjectifs et les adverbes : « very good ». Avec un verbe, dis « I really like it » ou « I like
    it very much ».
