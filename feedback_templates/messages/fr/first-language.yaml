# Model-written.
agreement:
  third-person-s: >-
    En français, le -s final est presque toujours muet : prononce-le en anglais, et tu l'oublieras moins.
  there-is: « Il y a » ne varie pas en nombre, d'où l'oubli de l'accord en anglais.
article:
  job: Le français dit « elle est médecin » sans article, mais l'anglais ne peut pas s'en passer.
  general-plural: >-
    Le français garde l'article dans les généralités (« j'aime les chats ») : « les » ne se traduit pas toujours
    par « the ».
  general-uncountable: >-
    Le français dit « la vie » ou « la musique » même au sens général : cet article ne se traduit pas.
  meal-sport-subject: Le français met souvent un article (« le dîner », « le tennis », « l'anglais »), qui
    ne se traduit pas.
  last-next: Dans « la semaine prochaine » ou « l'an dernier », l'article français ne se traduit pas.
  most: Le « la » de « la plupart » ne se traduit pas.
  the-more: Le français n'a pas d'article dans « plus…, plus… », d'où l'oubli.
article-context:
  general: >-
    Le français garde l'article dans les généralités (« j'aime les chiens », « la vie est belle »), mais il
    ne se traduit pas.
  uncountable-plural: >-
    Le français dit « des informations », « des conseils », « des meubles », mais ces pluriels ne passent pas
    en anglais.
capitalisation:
  pronoun-i: En français, « je » n'a de majuscule qu'en début de phrase, d'où l'oubli.
  day-or-month: Le français écrit « lundi » et « juillet » sans majuscule, d'où l'oubli.
  nationality: Le français écrit « l'anglais » et « un film anglais » sans majuscule, d'où l'oubli.
confused-word:
  make-do: Le français n'a que « faire » là où l'anglais choisit entre « make » et « do ».
  say-tell: « Dire » se traduit tantôt par « say », tantôt par « tell ».
  learn-teach: >-
    « Apprendre » a les deux sens en français : apprendre quelque chose, et l'apprendre à quelqu'un.
  win-earn: Le français dit « gagner » dans les deux cas.
  remember-remind: En français, « se rappeler » et « rappeler » se ressemblent, mais l'anglais a deux verbes
    distincts.
  job-work: Le français peut dire « travail » dans les deux cas.
noun-number:
  uncountable: >-
    Le français dit « des informations », « des conseils », « des meubles », mais ces pluriels ne passent pas
    en anglais.
  adjective: >-
    En français, l'adjectif s'accorde avec le nom : perds ce réflexe en anglais.
  number-word: Le français écrit « deux cents » et « trois millions » avec un -s, d'où l'erreur.
  much-many: >-
    « Beaucoup de » et « peu de » vont avec tous les noms, alors que l'anglais distingue dénombrables et indénombrables.
preposition:
  for-how-long: Devant une durée, « depuis » et « pendant » se traduisent tous deux par « for ».
pronoun:
  who-which: >-
    En français, « qui » et « que » dépendent de la fonction ; en anglais, le choix entre « who » et « which »
    dépend de l'antécédent.
  he-she: >-
    En français, « son » et « sa » s'accordent avec la chose possédée ; en anglais, pronoms et possessifs suivent
    le sexe de la personne.
  needless-reflexive: Le « se » de verbes comme « se sentir » ou « se détendre » ne se traduit pas.
  each-other: Le français emploie « se » pour le réfléchi comme pour le réciproque, alors que l'anglais les
    distingue.
sentence-structure:
  doubled-subject: Le français parlé reprend souvent le sujet (« mon frère, il… »), mais pas l'anglais écrit.
  double-negative: La négation française tient en deux mots (« ne… rien »), mais un seul mot négatif suffit
    en anglais.
tense:
  past-not-perfect: Le passé composé ressemble au present perfect, mais il se traduit le plus souvent par le
    prétérit.
  since-for: >-
    Avec « depuis », le français emploie souvent le présent (« j'habite ici depuis 2020 ») : ne te fie pas
    au temps français.
  happening-now: >-
    Le français n'a qu'un présent : « je lis » peut valoir « I read » ou « I am reading ».
  if-when-present: >-
    Le français met le futur après « quand » (« quand je serai grand ») ; en anglais, fais toujours comme après
    « si ».
verb-form:
  perfect-with-have: >-
    Le français conjugue certains verbes avec « être » (« elle est partie »), mais cette règle n'existe pas
    en anglais.
  be-born: « Je suis né » se traduit par « I was born », pas mot à mot.
  after-preposition: >-
    Le français met l'infinitif après une préposition (« sans parler », « avant de partir »), mais pas l'anglais.
  ing-as-subject: >-
    Le français emploie ici l'infinitif : « fumer est dangereux ».
  purpose: Devant un infinitif de but, « pour » se traduit par « to », pas par « for ».
word-choice:
  age-with-be: « J'ai quinze ans » ne se traduit pas mot à mot.
  than: >-
    Le français dit « plus grand que » et « aussi grand que », alors que l'anglais distingue « than » et « as ».
  must-not: « Tu ne dois pas » peut avoir les deux sens en français, alors que l'anglais les sépare.
word-order:
  adjective-before-noun: >-
    En français, l'adjectif suit souvent le nom (« une voiture rouge ») : pense à inverser.
  verb-and-object: >-
    Le français peut glisser un mot entre le verbe et son COD (« j'aime beaucoup le sport »), mais pas l'anglais.
frame:
  depend-on: Le « de » de « dépendre de » ne se traduit ni par « of » ni par « from ».
  listen-to: « Écouter » a un COD en français (« écouter la radio »), mais pas « listen ».
  wait-for: >-
    « Attendre » se construit sans préposition (« attendre le bus ») : ne le calque pas.
  look-at: >-
    « Regarder » se construit sans préposition (« regarder une photo ») : ne le calque pas.
  look-for: >-
    « Chercher » se construit sans préposition (« chercher ses clés ») : ne le calque pas.
  pay-for: Le français dit « payer le repas » sans préposition, mais l'anglais en met une.
  for-duration: « Depuis » ne se traduit pas toujours par « since ».
  for-not-during: « Pendant » ne se traduit pas toujours par « during ».
  go-to-not-in: >-
    Le français dit « je suis à Paris » et « je vais à Paris » avec le même mot, alors que l'anglais en change.
  good-at: Le « en » de « bon en maths » ne se traduit pas par « in ».
  married-to: Le « avec » de « marié avec » ne se traduit pas par « with ».
  responsible-for: Le « de » de « responsable de » ne se traduit pas par « of ».
  participate-in: Le « à » de « participer à » ou de « s'inscrire à » ne se traduit ni par « to » ni par « at ».
  think-about: Le « à » de « penser à » ne se traduit ni par « to » ni par « at ».
  answer: Le « à » de « répondre à » ne se traduit pas avec « answer ».
  ask-someone: Le « à » de « demander à quelqu'un » ne se traduit pas.
  call-someone: Le « à » de « téléphoner à quelqu'un » ne se traduit pas.
  enter-place: Le « dans » de « entrer dans » ne se traduit pas avec « enter ».
  discuss: Le « de » de « discuter de » ne se traduit pas.
  play-sport: Le « au » de « jouer au tennis » ne se traduit pas.
  explain-to: Le français dit « explique-moi », mais cette construction ne passe pas en anglais.
  in-the-picture: Le français dit « sur la photo », mais ce « sur » ne se traduit pas par « on ».
  best-in-the-world: Le « du » de « le meilleur du monde » ne se traduit pas par « of ».
