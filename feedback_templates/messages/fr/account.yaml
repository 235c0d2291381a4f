# Model-written.
start:
  hello: >-
    Bonjour ! Je suis Akapen, ton tuteur d'anglais. Écris-moi en anglais quand tu veux : je corrige et j'explique chaque erreur.
  language: D'abord, trois petites questions. Dans quelle langue veux-tu les explications ?
  level: |
    Quel est ton niveau d'anglais ? Une estimation suffit.

    A1 et A2 : débutant
    B1 et B2 : intermédiaire
    C1 et C2 : avancé
  daily: Veux-tu un petit exercice chaque jour ? Choisis une heure.
  hour: >-
    {{ hour }} h
  no_drill: Non, merci
  skip: Passer
  ready: Tout est prêt !
  ready_daily: Tout est prêt ! Ton exercice arrivera à {{ hour }} h (fuseau {{ zone }}). Si ce n'est pas ton fuseau horaire, utilise /time.
  back: Te revoilà ! /practice lance un petit exercice, et /stats montre où tu en es.
  more: /settings règle mon fonctionnement, et /help montre ce que je sais faire d'autre.
  try: >-
    Maintenant, envoie-moi une phrase en anglais. Ou essaie celle-ci, qui contient une erreur :
language:
  ask: >-
    Dans quelle langue veux-tu les explications ? Actuellement : {{ language }}.
  follow: Comme mon appli
  set: >-
    Désormais, mes explications seront dans cette langue : {{ language }}.
  following: >-
    Je suivrai la langue de ton appli. Actuellement : {{ language }}.
  unknown: Je ne parle pas encore cette langue.
settings:
  title: Tes réglages
  language: >-
    Langue : {{ language }}{% if follows_app %} (comme ton appli){% endif %}
  level: >-
    Niveau : {{ level }}
  daily: >-
    Exercice du jour : {% if not on %}désactivé{% elif paused %}en pause{% else %}à {{ hour }} h{% endif %}
  hint_first: |
    Indices d'abord : {% if on %}oui{% else %}non{% endif %}
    Avec cette option, je te montre où est l'erreur, et tu essaies de la corriger avant de voir la réponse.
  strict: |
    Mode strict : {% if on %}oui{% else %}non{% endif %}
    Avec cette option, oublier la majuscule du début ou le point final compte comme une erreur.
  buttons:
    language: Langue
    level: Niveau
    daily: Exercice du jour
    dictionary: Mon dictionnaire
    hint_first: >-
      {% if on %}Désactiver les indices{% else %}Activer les indices{% endif %}
    strict: >-
      {% if on %}Quitter le mode strict{% else %}Activer le mode strict{% endif %}
    back: ‹ Retour
help:
  group: |
    Mentionne-moi dans un message, ou réponds à l'un des miens, et je corrigerai ton anglais. Ici, je ne réponds pas aux autres messages.

    /word et /collocate servent à chercher un mot. Pour tes exercices, ton historique et tes réglages, écris-moi en privé.
  intro: Envoie-moi ce que tu veux en anglais, d'une phrase à quelques paragraphes. Je corrige et je t'explique les points les plus utiles.
  practice:
    title: Entraînement
    commands: |
      /practice – un petit exercice sur tes points faibles
      /topic – un sujet pour écrire
      /analyse – comprendre ce qui ne va pas dans une phrase
      /daily – ton exercice du jour (/time, /pause, /resume)
  progress:
    title: Progrès
    commands: |
      /stats – ton graphique, ta série et tes progrès
      /history – tes anciennes corrections
  words:
    title: Mots
    commands: |
      /words – vérifier les mots faciles à confondre de ton dernier message
      /word abide by – chercher un mot ou une expression
      /collocate decision – voir les mots qui vont avec un mot
      /mywords – ta liste de mots (/add, /remove)
      /dictionary – les mots dont je ne corrige jamais l'orthographe
  classes:
    title: Classes
    commands: |
      /join – rejoindre une classe avec son code (/leave)
      /class – tes classes
      /newclass – ouvrir une classe, si tu es prof
  account:
    title: Réglages et données
    commands: |
      /settings – indices d'abord, mode strict, etc. (/language, /level)
      /privacy – ce que je garde sur toi (/export, /forget)
  caution: >-
    Je suis un programme : je peux rater une erreur ou me tromper. Dans ce cas, appuie sur « J'avais raison » ou demande à ton prof.
privacy:
  title: Ce que je garde sur toi
  text: |
    • Les textes que tu m'envoies à vérifier, et mes corrections.
    • Tes exercices et tes réponses, tes listes de mots, tes réglages et chaque « J'avais raison ».
    • Ton identifiant Telegram (pas ton numéro de téléphone) ou, dans le chat web, un cookie et notre conversation.
    • Ton nom, seulement si tu rejoins une classe.

    Tout reste sur l'ordinateur qui me fait fonctionner. Tes textes ne vont à aucun service d'IA dans le cloud. Sur Telegram, nos messages passent aussi par Telegram.

    Si tu rejoins une classe, son prof voit ton nom et, à partir de ce moment, tes textes, tes erreurs et tes résultats. /leave y met fin. Les autres élèves ne voient jamais ton historique.

    {% if days %}Je supprime tes textes au bout de {{ figure(days) }} {{ plural(days, one="jour", other="jours") }}.
    {%- else %}Je garde tout jusqu'à ce que tu l'effaces.{% endif %} Les sauvegardes de l'école peuvent en garder une copie plus longtemps.

    /export – obtenir une copie de tes données
    /forget – tout effacer
export:
  done: |
    Voici tes données, dans akapen-data.json.
    {%- if has_deck %}

    akapen-anki.tsv contient tes erreurs sous forme de cartes. Dans Anki, choisis Fichier, puis Importer.{% endif %}
  card: Corrige cette phrase.
forget:
  ask: |
    Veux-tu que j'efface tout ce que j'ai sur toi ? Cela comprend tes textes, corrections, exercices, mots et réglages, et ta place dans tes classes. C'est définitif.

    Pour garder une copie, utilise d'abord /export.
  teacher: >-
    {{ plural(count, one="La classe où tu enseignes sera aussi supprimée", other="Les classes où tu enseignes seront aussi supprimées") }},
    avec tous les devoirs et toutes les règles : {{ names | join(", ") }}. Tes élèves gardent leur historique.
  "yes": Oui, tout effacer
  "no": Non, tout garder
  done: J'ai effacé tout ce que j'avais sur toi. Si tu m'écris à nouveau, nous repartirons de zéro.
  kept: D'accord, je n'ai rien effacé.
  expired: Cette question a expiré, donc je n'ai rien effacé. Pour effacer tes données, renvoie /forget.
