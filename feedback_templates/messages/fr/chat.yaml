# Model-written.
menu:
  practice: Travailler tes points faibles
  topic: Recevoir un sujet pour écrire
  analyse: Comprendre ce qui ne va pas dans une phrase
  settings: Exercice du jour, niveau et correction
  language: Changer la langue des explications
  privacy: Ce que je garde sur toi
  words: Vérifier mes mots
  word: Chercher un mot ou une expression
  collocate: Voir les mots qui vont avec un mot
  mywords: Ta liste de mots
  add: Ajouter ou modifier un mot de ta liste
  remove: Retirer un mot de ta liste
  level: Ton niveau d'anglais
  history: Tes anciennes corrections
  stats: Tes progrès et ta série
  class: Tes classes et tes devoirs
  join: Rejoindre une classe avec son code
  help: Comment utiliser Akapen
unknown_command: Je ne connais pas cette commande. /help montre celles que je connais.
private_only: C'est personnel. Demande-le-moi en privé.
apology: Désolé, il y a eu un problème de mon côté. Ton anglais n'y est pour rien ! Réessaie dans un instant.
no_errors:
  correct: ✓ Cela me semble correct. Bravo !
  only_slips: ✓ Ta grammaire me semble correcte. Bravo !
  only_hints: ✓ Je n'ai pas trouvé d'erreur évidente.
  limited: >-
    Je n'ai pas trouvé d'erreur, mais mon modèle de langue est indisponible : je ne repère que certains types d'erreurs.
reply:
  hint: Indice
  limited: >-
    Mon modèle de langue est indisponible : d'autres erreurs peuvent m'échapper.
buttons:
  why: Pourquoi ?
  more: Voir {{ count }} de plus
  right: J'avais raison
  analyse: Trouver le problème
  unavailable: Ce bouton concerne le message de quelqu'un d'autre, ou le message a changé.
cannot_check:
  not_english: Cela ne ressemble pas à de l'anglais. Essaie de le dire en anglais, et je t'aiderai à corriger.
  no_words: Je ne vois aucun mot à vérifier. Envoie-moi une phrase en anglais.
  too_long: C'est trop long pour un seul message. Envoie-le en plusieurs parties de {{ figure(limit) }} caractères au plus.
  sticker: Joli sticker ! Peux-tu le dire avec une phrase en anglais ? Je pourrai alors la vérifier.
  voice: Je ne peux pas écouter les messages vocaux. Écris ce que tu as dit, et je le vérifierai.
  photo: Je ne peux pas lire les images. Décris la tienne en anglais, et je vérifierai tes phrases.
  document: Je ne peux pas ouvrir de fichier ici. Colle le texte dans un message, et je le vérifierai.
  other: Je ne vérifie que du texte. Envoie-moi une phrase en anglais.
check:
  line: Ligne {{ number }}
  summary: >-
    {% if not words %}Il n'y a pas de texte à vérifier.
    {%- else %}{{ errors or "Aucune" }} {{ plural(errors, one="erreur", other="erreurs") }}
    {%- if hints %} et {{ hints }} {{ plural(hints, one="indice", other="indices") }}{% endif %}
    sur {{ words }} {{ plural(words, one="mot", other="mots") }}.{% endif %}
  limited: >-
    Le modèle de langue est indisponible : seuls certains types d'erreurs sont recherchés.
