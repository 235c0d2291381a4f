# Model-written.
question:
  message: Dans une question, « {{ helper }} » se place devant le sujet.
  why: >-
    Inverse le sujet et le premier auxiliaire : « She is late » devient « Why is she late? »
indirect-question:
  message: >-
    Dans une subordonnée, après « {{ word }} », le sujet reste devant le verbe : « {{ phrase }} ».
  why: >-
    L'inversion et « do » sont réservés à la question directe : « Where is the bank? », mais « Do you know
    where the bank is? »
inversion:
  message: Ici, « {{ helper }} » se place devant le sujet, comme dans une question.
  why: >-
    On inverse après « never », « only then », « not only » ou « so » en tête de phrase : « Never have I seen
    it », « So do I ».
adverb:
  message: « {{ adverb }} » se place en général {{ "avant" if place == "before" else "après" }} « {{ verb }} ».
  why: >-
    « Always », « often » ou « also » se placent avant le verbe, mais après « be » et les auxiliaires : « I
    often cook », « She is often late », « We have never met ».
adjective-before-noun:
  message: >-
    L'adjectif se place devant le nom : « {{ adjective }} {{ noun }} ».
  why: >-
    On dit « a cold day » et « an old friend ». Mais il suit « something » et « someone » : « something new ».
verb-and-object:
  message: Garde le COD, « {{ object }} », juste après le verbe « {{ verb }} ». Le reste vient ensuite.
  why: >-
    L'anglais ne sépare pas le verbe de son COD : « She speaks French well », « I met him yesterday ».
subject-first:
  message: Dans une phrase déclarative, le sujet, « {{ subject }} », se place devant le verbe.
  why: >-
    L'ordre des mots montre qui fait quoi, donc il est fixe : sujet, verbe, complément. « Then the bus came ».
enough:
  message: « Enough » se place après « {{ word }} ».
  why: >-
    « Enough » suit l'adjectif ou l'adverbe, mais précède le nom : « warm enough », « enough chairs ».
not-to:
  message: « Not » se place en général devant « to ».
  why: Dis « Try not to laugh » et « We decided not to go », sans « do ».
and-i:
  message: >-
    Nomme les autres d'abord, et toi en dernier : « {{ right }} ».
  why: >-
    C'est une question de politesse : « Ken and I », « my parents and I ».
pronoun-before-particle:
  message: Un pronom comme « {{ pronoun }} » se place avant « {{ particle }} », pas après.
  why: >-
    Un nom peut aller avant ou après la particule : « turn off the light », « turn the light off ». Un pronom
    va toujours avant : « turn it off ».
usual:
  message: >-
    On met ces mots dans cet ordre : « {{ right }} ».
  why: >-
    L'ordre habituel est sujet, verbe, COD, lieu, temps : « I met her at school yesterday ». Je n'ai pas de
    règle plus sûre ici.
