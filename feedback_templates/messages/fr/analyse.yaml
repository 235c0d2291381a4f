# Model-written.
nothing_yet: >-
  Envoie /analyse et une phrase, comme ceci : /analyse My brother very tall.
stale: Ce bouton date d'une étape précédente. Utilise les plus récents, ou envoie /analyse pour recommencer.
goodbye: Bon travail. Écris-moi en anglais quand tu veux.
invitation: Tape une commande, ou « help ». Pour finir, « quit ».
help: |-
  Subject 1 2 – dire ce que sont les mots 1 à 2. Aussi NP, VP, PP, Clause, Object, Gerund…
  B, ou B 4 11 – montrer les plus longs morceaux analysables
  keep 2 – garder le morceau 2
  F The number is the same – donner le squelette et voir quel modificateur le casse
  MR PP -> P Gerund – ajouter une règle, pour cette phrase seulement
  G NP 3 5 – forcer les mots 3 à 5 à former un NP
  ED R 13 into – remplacer le mot 13
  ED I 3 is – insérer un mot avant le mot 3
  ED D 4 – supprimer le mot 4
  fix – faire le changement proposé
  show – montrer les mots numérotés et l'arbre
  reset – oublier les nœuds et les règles donnés
  quit – terminer
parses: >-
  {% if typed %}La phrase s'analyse, sans erreur.{% else %}Cette phrase se tient. J'arrive à la lire en entier.{% endif %}
has_errors: >-
  {% if typed %}La phrase s'analyse, avec {{ count }} {{ plural(count, one="erreur", other="erreurs") }}.
  {%- elif count == 1 %}J'arrive à lire toute la phrase, mais il y a une chose à changer.
  {%- else %}J'arrive à lire toute la phrase, mais il y a {{ count }} choses à changer.{% endif %}
no_fix_known: >-
  Ces mots ne vont pas ensemble : « {{ words }} ».
mended: >-
  Avec ce changement : {{ sentence }}
fails: >-
  {% if typed %}La phrase ne s'analyse pas. Le problème vient peut-être
  {% if first == last %}du mot {{ first }}{% else %}des mots {{ first }}-{{ last }}{% endif %} : « {{ words }} ».
  {%- else %}Je n'arrive pas à lire cela comme une phrase. Le problème est peut-être près de « {{ words }} ».{% endif %}
  {%- if trouble == "add-verb" %} Il pourrait manquer un verbe.
  {%- elif trouble == "delete" %} Il pourrait y avoir un mot de trop.
  {%- elif trouble == "swap" %} Les mots pourraient être dans le désordre.{% endif %}
no_main_clause: >-
  {% if typed %}La phrase ne s'analyse pas. {% endif %}Ce n'est qu'une partie de phrase. Cela convient pour une réponse
  courte. À l'écrit, ajoute la partie principale : « I stayed at home because I was tired. »
gave_up: Cette phrase a trop de lectures possibles pour moi. Essaie avec une partie.
two_sentences: |-
  Je lis deux phrases ici :
  - {{ one }}
  - {{ other }}
  {% if typed %}Tape B, et garde celle que tu voulais dire.{% else %}Laquelle voulais-tu dire ?{% endif %}
left_over: >-
  Ces mots restent à part : « {{ words }} ». Relie-les à ta phrase, ou enlève-les.
two_readings: >-
  {% if typed %}La phrase s'analyse, sans erreur, si son sujet est « {{ odd }} ». Mais une autre lecture est plus probable.
  Si ton sujet est « {{ plain }} », tape : Subject {{ first }} {{ last }}
  {%- else %}Je peux lire cela de deux façons. Ton sujet est-il « {{ plain }} » ou « {{ odd }} » ?{% endif %}
rule_added: Pour cette phrase seulement, j'ai ajouté la règle {{ mother }} -> {{ daughters }}.
mark:
  kept: Je lis « {{ words }} » comme {{ name }}.
  forced: Je vais traiter « {{ words }} » comme {{ name }}, sans regarder à l'intérieur.
  impossible: >-
    Je n'arrive pas à lire « {{ words }} » comme {{ name }} : le problème est peut-être dans ces mots.
pieces:
  found: >-
    Voici les plus longs morceaux que j'arrive à lire :
  none: Je n'arrive à lire aucun morceau dans ces mots.
  piece: >-
    {{ number }}. {{ words }}
    ({{ name }}{% if typed %}, {% if first == last %}mot {{ first }}{% else %}mots {{ first }}-{{ last }}{% endif %}{% endif %})
  choose: >-
    {% if typed %}Pour en garder un, tape « keep » et son numéro.{% else %}Si l'un d'eux dit ce que tu voulais, garde-le.{% endif %}
skeleton:
  longest: >-
    J'arrive à lire ceci : {{ words }}
  whole: >-
    Tout s'accorde avec ton squelette : {{ words }}
  breaks: >-
    C'est cette partie qui bloque{% if typed %} (mots {{ first }}-{{ last }}){% endif %} : « {{ words }} »
names:
  Subject: le sujet
  Clause: une phrase
  Center: une phrase
  Question: une question
  SubClause: une partie qui dépend d'une phrase principale
  Relative: des mots qui décrivent un nom
  Doing: des mots qui décrivent un nom
  NP: une personne ou une chose
  VP: un verbe et ses compléments
  Passive: un participe passé et ses compléments
  Gerund: un verbe en -ing et ses compléments
  Infinitive: « to » et un verbe
  PP: une préposition et son complément
  AdjP: une description
  AdvP: des mots qui disent comment, quand ou où
  P: une préposition
  V: un verbe
  Be: un verbe
  Modal: un auxiliaire
  Det: un déterminant
  Article: un article
  Conj: un mot de liaison
  Sub: un mot de liaison
questions:
  meant: Que veux-tu me montrer ?
  subject: Appuie sur le premier et le dernier mot de ton sujet. C'est la personne ou la chose dont parle la phrase.
  verb: Appuie sur le premier et le dernier mot de ce que tu dis du sujet. Commence par le verbe.
  whole: Appuie sur le premier et le dernier mot du nom ou du titre. Je les traiterai comme un tout.
  last: Tu as commencé à « {{ word }} ». Appuie maintenant sur le dernier mot. S'il n'y en a qu'un, rappuie dessus.
  skeleton: >-
    Réécris ta phrase avec ses mots essentiels seulement. Pour « The old man next door has two dogs », écris
    « The man has dogs ». Je trouverai la partie qui bloque.
  edit: Comment veux-tu la modifier ?
  replace: Appuie sur le mot à changer.
  replace_with: Écris ce que tu veux à la place de « {{ word }} ».
  insert: Appuie sur le mot qui viendra juste après le nouveau.
  insert_with: Écris le nouveau mot.
  delete: Appuie sur le premier et le dernier mot à enlever.
buttons:
  fix: Faire ce changement
  first: La première
  second: La seconde
  both: Les deux
  subject_is: « {{ words }} »
  keep: Garder {{ number }}
  look: Voir « {{ words }} »
  remove: L'enlever
  remove_rest: Les enlever
  meant: Préciser mon idée
  subject: Mon sujet
  verb: Mon verbe et la suite
  whole: Un nom ou un titre
  pieces: Que peux-tu lire ?
  skeleton: Essayer plus court
  edit: Changer un mot
  replace: Remplacer
  insert: Ajouter
  delete: Enlever
  end: (la fin)
  tree: Voir l'arbre
  reset: Recommencer
  done: Terminé
refusals:
  too_long: C'est trop long à analyser. Donne-moi une seule phrase, de {{ words }} mots et {{ characters }} caractères au plus.
  no_words: Il me faut une phrase avec des mots anglais.
  unknown_command: Je ne connais pas cette commande. Tape « help » pour voir la liste.
  unknown_node: >-
    Je ne connais pas de nœud « {{ name }} ». Essaie Sentence, Clause, Subject, Object, NP, VP, PP, AdjP, AdvP, Gerund,
    Infinitive, SubClause, Relative, Noun ou Verb.
  no_such_word: Il n'y a pas de mot {{ number }}. Les mots sont numérotés de 1 à {{ length }}.
  backwards: >-
    Donne d'abord le premier mot : {{ last }} {{ first }}.
  no_such_piece: >-
    {% if count %}Choisis un morceau de 1 à {{ count }}.{% else %}Il n'y a aucun morceau à choisir. Tape d'abord B.{% endif %}
  no_fix: Je n'ai aucun changement à proposer.
  foreign_skeleton: Utilise seulement des mots de ta phrase, dans le même ordre.
  scattered_skeleton: Cela enlève des mots à plus de {{ limit }} endroits. Gardes-en un peu plus.
  broken_skeleton: >-
    Je n'arrive pas non plus à lire « {{ skeleton }} » : le problème est peut-être dans ces mots essentiels.
  no_daughter: Je n'arrive pas à lire « {{ words }} » comme cette partie de la règle. B montre ce que j'y lis.
  circular_rule: Cette règle tournerait en rond, donc je ne peux pas l'ajouter.
  too_many_rules: Je ne peux plus ajouter de règles. « reset » les enlève toutes.
  usage:
    node: >-
      Donne le nom d'un nœud, son premier mot et son dernier : Subject 1 2
    b: >-
      Tape B seul, ou avec un premier et un dernier mot : B 4 11
    f: >-
      Tape F et les mots essentiels de ta phrase : F The number is the same
    mr: >-
      Donne un nœud et ses parties, par leur nom ou par leurs mots : MR PP -> P Gerund, ou MR PP 4 4 5 11
    g: >-
      Donne le nom d'un nœud, son premier mot et son dernier : G NP 3 5
    ed: >-
      Pour remplacer, insérer ou supprimer un mot, tape : ED R 13 into, ou ED I 3 is, ou ED D 4
