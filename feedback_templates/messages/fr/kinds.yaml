# Model-written.
preposition:
  name: Préposition
  tip: >-
    Apprends chaque mot avec sa préposition : « listen to », « wait for », « afraid of ».
article:
  name: Article
  tip: >-
    Devant un nom, demande-toi si ton lecteur sait duquel tu parles. Si oui, mets « the ». Sinon, un dénombrable
    singulier prend « a » ou « an ».
collocation:
  name: Association de mots
  tip: >-
    Apprends les mots par paires : « make a mistake », « do homework », « heavy rain ».
confused-word:
  name: Mots confondus
  tip: Quand tu confonds deux mots, écris un exemple pour chacun et garde-les côte à côte.
agreement:
  name: Accord
  tip: Cherche le sujet de chaque verbe. Au présent, le verbe prend un -s avec « he », « she » et « it ».
tense:
  name: Temps
  tip: >-
    Repère les marqueurs de temps comme « yesterday », « since » et « now » : ils t'aident à choisir le temps.
verb-form:
  name: Forme du verbe
  tip: >-
    Le mot qui précède un verbe décide souvent de sa forme : « can go », « want to go », « enjoy going », « have
    gone ».
noun-number:
  name: Singulier ou pluriel
  tip: >-
    Demande-toi si le nom est dénombrable : « two books », mais « some advice » et « some information ».
pronoun:
  name: Pronom
  tip: Vérifie quel nom chaque pronom remplace, et s'il est sujet (« she ») ou complément (« her »).
word-form:
  name: Forme du mot
  tip: >-
    Apprends les mots par familles : « success », « succeed », « successful », « successfully ».
word-choice:
  name: Choix du mot
  tip: Avant d'employer un mot nouveau, lis ses exemples dans le dictionnaire.
word-order:
  name: Ordre des mots
  tip: >-
    L'ordre habituel est sujet, verbe, COD, lieu, temps : « I met her at school yesterday ».
sentence-structure:
  name: Construction de la phrase
  tip: >-
    Vérifie que chaque phrase a un sujet et un verbe. Deux phrases courtes sont souvent plus claires qu'une
    longue.
spelling:
  name: Orthographe
  tip: Note les mots que tu écris mal. Regarde le mot, cache-le, écris-le, puis vérifie.
punctuation:
  name: Ponctuation
  tip: Lis ta phrase à voix haute. Une longue pause demande souvent un point, et une courte parfois une virgule.
capitalisation:
  name: Majuscule
  tip: Mets une majuscule à « I », aux noms propres, aux pays, aux langues, aux jours et aux mois.
