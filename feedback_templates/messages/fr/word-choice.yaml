# Model-written.
usual-wording:
  message: >-
    Ici, on écrit en général « {{ right }} », pas « {{ wrong }} » : « {{ phrase }} ».
  why: >-
    Je n'ai pas de règle à te donner ici. C'est l'usage en anglais : apprends l'expression en bloc.
word-partner:
  message: >-
    Avec « {{ noun }} », on dit ici « {{ right }} », pas « {{ wrong }} » : « {{ phrase }} ».
  why: >-
    Certains mots vont ensemble sans qu'aucune règle l'explique : « take a photo », « catch a cold », « strong
    tea ». Apprends-les par paires.
age-with-be:
  message: L'âge se donne avec « be », pas avec « have ». Écris « {{ right }} ».
  why: Dis « She is ten » ou « She is ten years old », et demande « How old are you? »
be-with-adjective:
  message: >-
    « {{ adjective }} » est un adjectif, donc il va avec « be » : « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Avec un adjectif, emploie « be », même dans les questions et les négations : « I am thirsty », « Are you
    sure? », « He isn't late ».
any-in-negative:
  message: Dans une phrase négative, emploie « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Après « not », « some » devient « any » et « too » devient « either » : « I don't need any help », « I
    can't swim either ».
than:
  message: Après le comparatif « {{ word }} », emploie « than », pas « {{ wrong }} ».
  why: >-
    « Than » introduit le second terme de la comparaison : « older than me », « more useful than a map ».
as-as:
  message: >-
    Pour exprimer l'égalité, emploie « as » : « {{ phrase }} ».
  why: >-
    On dit « as fast as » et « the same as ». « Than » marque une différence : « faster than ».
once-twice:
  message: Au lieu de « {{ wrong }} », on dit en général « {{ right }} ».
  why: >-
    On compte ainsi : « once », « twice », « three times », « four times ».
must-not:
  message: « Must not » exprime l'interdiction. Pour l'absence d'obligation, emploie « {{ right }} ».
  why: Compare « You must not park here » (c'est interdit) et « You don't have to pay » (ce n'est pas la peine).
yet:
  message: Pour ce qui n'est pas encore arrivé, emploie « yet », pas « already ».
  why: Compare « I have already eaten » (déjà) et « I haven't eaten yet » (pas encore).
much-with-adjective:
  message: >-
    « {{ word }} » se met juste devant un adjectif ou un adverbe, sans « much » : « {{ phrase }} ».
  why: >-
    « Much » va avec un nom ou après un verbe : « too much salt », « I like it so much ». Mais on dit « too
    salty ».
