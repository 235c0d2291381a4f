# Model-written.
join:
  ask_code: Quel est le code de ta classe ? C'est ton prof qui l'a. Il ressemble à K7MQ4-XW9BD.
  unknown: Je ne connais pas ce code. Vérifie-le et renvoie /join avec le code, ou demandes-en un nouveau à ton prof.
  too_many: Trop de codes incorrects. Attends {{ minutes }} min, ou ouvre le lien ou le QR code de ton prof.
  consent: |
    Veux-tu rejoindre la classe « {{ name }} » ?

    Si tu la rejoins, son prof verra :
    • ton nom
    • ce que tu m'écris à partir de maintenant, et mes corrections
    • tes résultats aux exercices et tes « J'avais raison »

    Ton prof ne verra rien de ce que tu as écrit avant. Tu peux tout retirer à tout moment avec /leave.
  own_class: C'est ta propre classe. Rejoins-la pour voir ce que voient tes élèves. Tes textes compteront dans ses statistiques.
  agree: Oui, j'accepte
  decline: Non, merci
  done: Tu as rejoint « {{ name }} ». Bienvenue !
  already: Tu es déjà dans « {{ name }} ». Pour quitter cette classe, envoie /leave.
  declined: D'accord, tu n'as pas rejoint la classe, et son prof ne voit rien de toi. Tu peux toujours m'écrire.
  stale: Cette invitation ne fonctionne plus. Demandes-en une nouvelle à ton prof.
name:
  ask: Comment t'appelles-tu ? Écris ton nom, pour que ton prof sache qui tu es.
  saved: >-
    Merci ! Ton prof te verra sous ce nom : {{ name }}.
  change: Changer mon nom
  unknown: Élève {{ number }}
leave:
  no_class: Tu n'es dans aucune classe. Pour en rejoindre une, envoie /join et son code.
  which: Quelle classe veux-tu quitter ?
  button: Quitter {{ name }}
  done: Tu as quitté « {{ name }} ». Son prof ne voit plus tes textes ni tes exercices. Tu gardes ton historique.
  removed: Ton prof a retiré ton nom de la classe « {{ name }} » et ne voit plus tes textes. Tu gardes ton historique.
  closed: La classe « {{ name }} » est fermée, et son prof ne voit plus tes textes. Tu gardes ton historique.
  not_in_it: Tu n'es plus dans cette classe.
ask_title: Comment s'appelle la classe ? Envoie-moi son nom, par exemple « Classe 2B ».
refusals:
  not_listed: Seuls les profs de cette école peuvent ouvrir une classe. Si c'est ton cas, demande à la personne qui gère Akapen d'ajouter ton identifiant Telegram, {{ id }}, à AKAPEN_TEACHERS.
  not_added: Seuls les profs de cette école peuvent ouvrir une classe. Si c'est ton cas, demande un lien de connexion à la personne qui gère Akapen. Il se crée avec « akapen teacher add ».
  no_name: Il faut un nom à la classe, par exemple « Classe 2B ».
  long_name: Ce nom est trop long. Utilise {{ limit }} caractères au plus.
  name_taken: Tu as déjà une classe de ce nom.
  too_many: Tu peux avoir jusqu'à {{ limit }} classes. Supprimes-en d'abord une ancienne dans le tableau de bord.
invitation:
  opened: Ta classe « {{ name }} » est ouverte. Montre le QR code à tes élèves, ou envoie-leur un lien.
  again: Voici l'invitation pour « {{ name }} ». Montre le QR code à tes élèves, ou envoie-leur un lien.
  renewed: La classe « {{ name }} » a une nouvelle invitation. L'ancienne ne fonctionne plus, mais les élèves déjà inscrits restent dans la classe.
  telegram: >-
    Pour rejoindre la classe sur Telegram :
  web: >-
    Pour la rejoindre dans le chat web :
  typed: >-
    Tes élèves peuvent aussi m'envoyer ceci :
  next: Envoie /class quand tu veux pour voir les erreurs de la semaine et ouvrir ton tableau de bord.
  picture: Le QR code pour rejoindre « {{ name }} »
buttons:
  dashboard: Tableau de bord
  renew: Nouveau code
  invite: Inviter dans {{ name }}
overview:
  none: |
    Tu n'es dans aucune classe. Pour en rejoindre une, envoie /join et son code.
    {% if may_teach %}
    Tu es prof ? Ouvre une classe avec /newclass et son nom.{% endif %}
  link: >-
    Ton tableau de bord. Ce lien est personnel. Il ne sert qu'une fois et expire dans {{ minutes }} min :
  member: Tu es dans « {{ name }} », sous le nom « {{ learner }} ». Ton prof voit ce que tu as écrit depuis ton arrivée. Pour partir, envoie /leave.
week:
  no_members: Personne n'a encore rejoint la classe.
  writers: >-
    {{ writers }} {{ plural(writers, one="élève", other="élèves") }} sur {{ members }}
    {{ plural(writers, one="a", other="ont") }} écrit ces 7 derniers jours.
  top: >-
    Erreurs les plus fréquentes :
  no_errors: Je n'ai pas trouvé d'erreur.
  point: >-
    • {{ kind }} : {{ title }} ({{ learners }} {{ plural(learners, one="élève", other="élèves") }}, {{ errors }} {{ plural(errors, one="erreur", other="erreurs") }})
digest:
  start: Recevoir chaque lundi
  stop: Arrêter le bilan
  started: Chaque lundi matin, je t'enverrai les erreurs les plus fréquentes de tes classes.
  stopped: Le bilan de la semaine est désactivé. Tu peux le réactiver depuis /class.
  title: Ton bilan de la semaine
assignment:
  drill: >-
    Ton prof de « {{ name }} » te donne un petit exercice :
  writing: >-
    Ton prof de « {{ name }} » te donne un texte à écrire :
  begin_drill: Commencer l'exercice
  begin_writing: Écrire ma réponse
  write_now: Écris ta réponse en anglais, en un seul message. Je la corrigerai, et ton prof la verra.
  hand_in: Rendre cette réponse
  handed_in: Ton prof a bien ta réponse.
  write_more: Compléter ma réponse
  gone: Ce devoir n'existe plus.
