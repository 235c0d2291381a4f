# Model-written.
title: Akapen, ton tuteur d'anglais
name: Akapen
tagline: Ton tuteur d'anglais
welcome:
  heading: |
    Écris en anglais.
    Je sors le stylo rouge.
  text: Je corrige tes phrases, j'explique chaque erreur et je retiens ce que tu dois travailler.
  try: Essaie une phrase
menu:
  label: Commandes
  start: Commencer
  practice: Exercice
  topic: Sujet
  stats: Progrès
  history: Historique
  settings: Réglages
  help: Aide
invitation:
  heading: On t'invite dans une classe
  text: Tu vas voir son nom et ce que le prof pourra voir. Ensuite, tu choisiras de la rejoindre ou non.
  open: Ouvrir l'invitation
quiz:
  right: la bonne réponse
  wrong: ta réponse, qui est fausse
download: Enregistrer {{ name }}
conversation: Conversation
you: >-
  Toi :
tutor: >-
  Akapen :
checking: Vérification…
form:
  label: Ton message en anglais
  placeholder: Écris une phrase en anglais…
  send: Envoyer
  keys: Entrée pour envoyer. Maj + Entrée pour aller à la ligne.
problems:
  offline: Impossible de joindre le tuteur. Vérifie ta connexion et réessaie.
  cross_site: Cette demande venait d'un autre site, elle a donc été refusée.
  bad_request: Je n'ai pas pu lire cette demande. Recharge la page et réessaie.
  unavailable: Je n'ai pas accès à mes données pour l'instant, donc je n'ai pas pu le faire. Réessaie dans une minute.
  crowded: Trop de nouvelles personnes viennent d'arriver depuis ton réseau. Réessaie dans quelques minutes.
  no_file: Ce fichier n'est plus là. Redemande-le-moi dans le chat.
