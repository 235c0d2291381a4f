# Model-written.
buttons:
  practise: M'entraîner
  skip: Passer
  stop: Arrêter
  back: Retour à la question
  more: Continuer
  topic: Écrire un texte
  another_topic: Autre sujet
  pause: Mettre en pause
  resume: Reprendre
  hours: Choisir l'heure
  time: Mon fuseau horaire
heading: Question {{ number }} sur {{ total }} · {{ kind }}
no_word: (aucun mot)
ask:
  quiz: >-
    {% if own %}Cette phrase est de toi. {% endif %}Choisis ce qui manque.
  gap: >-
    {% if own %}Cette phrase est de toi. {% endif %}Écris ce qui manque.
  maybe_no_word: S'il ne faut aucun mot, envoie « - ».
  fix: >-
    {% if own %}Cette phrase est de toi. {% endif %}Trouve l'erreur et écris la phrase correcte.
  write: Écris ta propre phrase avec « {{ phrase }} ».
verdict:
  right: ✓ C'est juste !
  also_right: >-
    ✓ Oui, c'est possible aussi. Je pensais à ceci :
  nearly: >-
    ✓ L'essentiel est juste. Regarde seulement ceci :
  wrong: >-
    ✗ Pas tout à fait. Il fallait écrire :
  unsure: >-
    J'ai un doute sur ta réponse, donc je ne la compte pas. Je pensais à ceci :
  skipped: >-
    Pas de souci. Voici la réponse :
written:
  right: ✓ Bonne phrase ! Je n'ai pas trouvé d'erreur.
  nearly: >-
    ✓ Tu as bien employé « {{ phrase }} ». Regarde seulement ceci :
  wrong: >-
    ✗ Pas tout à fait. Il fallait écrire :
  skipped: Pas de souci. Passons celle-ci.
  too_short: Fais une phrase complète, avec « {{ phrase }} » et quelques mots à toi.
withdrawn: Tu m'as dit que cette phrase était correcte, donc je ne la compte pas.
already_done: Cette question est déjà terminée.
waiting:
  write: J'ai vérifié ceci comme un texte ordinaire. Pour l'exercice, il faut encore une phrase avec « {{ phrase }} ».
  other: J'ai vérifié ceci comme un texte ordinaire. La question de l'exercice attend toujours ta réponse.
summary:
  finished: >-
    C'est fini : {{ right }} {{ plural(right, one="bonne réponse", other="bonnes réponses") }} sur {{ total }}.{% if right == total %} Bravo !{% endif %}
  stopped: >-
    On s'arrête là : {{ right }} {{ plural(right, one="bonne réponse", other="bonnes réponses") }} sur {{ total }}.
  nothing: C'est tout pour le moment. Envoie /practice quand tu veux.
  missed: |-
    Nous reverrons :
    {%- for title in titles %}
    • {{ title }}
    {%- endfor %}
daily:
  greeting:
    usual: >-
      Exercice du jour : {{ total }} {{ plural(total, one="petite question", other="petites questions") }}.
    less_often: Semaine chargée ? Pas de souci. Je t'écrirai moins souvent jusqu'à ta prochaine réponse.
    last: J'arrête les exercices du jour pour le moment. Pour les recevoir à nouveau, réponds à celui-ci ou envoie /resume.
  "on": >-
    Ton exercice du jour arrive à {{ time }}.
    {% if days <= 0 %}Le prochain, c'est aujourd'hui.{% elif days == 1 %}Le prochain, c'est demain.
    {%- else %}Le prochain, c'est le {{ short_date(day) | trim(".") }}.{% endif %}
  "off": Ton exercice du jour est désactivé. Choisis une heure pour l'activer.
  paused: Ton exercice du jour est en pause. Envoie /resume pour le reprendre.
  which_hour: À quelle heure veux-tu ton exercice du jour ?
zone:
  is: Ton fuseau horaire est {{ zone }}, où il est {{ time }}.
  set: >-
    Ton fuseau horaire est maintenant {{ zone }}, où il est {{ time }}. Si on change d'heure à d'autres dates chez toi,
    envoie /time et ta capitale en anglais, par exemple /time London.
  ask: Quelle heure est-il chez toi ? Choisis-la ou écris-la, par exemple 14:30. Un fuseau comme Europe/Paris convient aussi.
  unknown: Je n'ai pas compris cette heure. Choisis la tienne ci-dessous ou écris-la, par exemple 14:30.
topic:
  task: Écris deux ou trois phrases en anglais sur ce sujet, et je les vérifierai.
  watch: >-
    Attention à ce point : {{ title }}.
notes:
  take-photo: On dit « take a photo », jamais avec « make » ou « do ».
  make-decision: On dit « make a decision ». En anglais britannique, « take a decision » existe aussi.
  take-medicine: On dit « take medicine », pour un comprimé comme pour un sirop.
  have-dream: On dit « have a dream », pour un rêve de la nuit comme pour un espoir.
  ask-question: « Poser une question » se dit « ask a question », sans « make » ni « do ».
  pay-attention: « Faire attention à quelque chose » se dit « pay attention to something ».
  take-exam: « Passer un examen » se dit « take an exam ». « Pass » veut dire le réussir.
  catch-cold: « Attraper un rhume » se dit « catch a cold ».
  gain-experience: Avec « experience », on emploie « gain » ou « get », pas « make » ni « win ».
  draw-conclusion: « Tirer une conclusion » se dit « draw a conclusion » ou « reach a conclusion ».
  meet-deadline: « Respecter le délai » se dit « meet the deadline ».
  pose-threat: « Représenter une menace » se dit « pose a threat ».
  heavy-rain: Une forte pluie se dit « heavy rain ». Le vent, lui, est « strong ».
  heavy-traffic: Une circulation dense se dit « heavy traffic ».
  strong-coffee: Un café ou un thé fort est « strong ». Le contraire est « weak ».
  such-was: « Such was … » est une façon soutenue de dire « c'était si grand », comme « tel était… ».
  arrive-at-decision: « Arrive at » s'emploie aussi avec « a decision », « an answer » et « a conclusion ».
  because-of: « Because of » se met devant un nom, et « because » devant un sujet et un verbe.
  list-comma: Mets une virgule entre les éléments d'une liste.
  however-comma: Quand « however » ouvre la phrase et veut dire « cependant », mets une virgule après.
  extra-information: Une information en plus se met entre deux virgules.
  no-comma-after-subject: Pas de virgule entre le sujet et son verbe, même si le sujet est long.
  because: >-
    « Because » s'écrit b-e-c-a-u-s-e : « be », puis « cause ».
  beautiful: « Beautiful » commence comme « beau » et finit par un seul « l ».
  people: >-
    « People » a un « o » qui ne se prononce pas : p-e-o-p-l-e.
  definitely: « Definitely » contient « finite », et aucun « a ».
  separate: >-
    « Separate » contient « par », comme « séparer » : se-par-ate.
  environment: >-
    « Environment » a un « n » juste avant « ment » : environ-ment.
  government: >-
    « Government », c'est « govern » et « ment » : garde le « n ».
  pronunciation: « Pronounce » s'écrit avec « ou », mais « pronunciation » avec « u » seulement.
  if-only: Après « if only », « had » et le participe passé expriment un regret sur le passé.
  had-better: >-
    « Had better » fonctionne comme « should » : le verbe qui suit n'a ni « to » ni terminaison.
