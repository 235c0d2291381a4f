# Model-written.
again:
  this_week: >-
    Ce point revient : {{ title }}. Cela fait {% if count == 2 %}deux{% else %}{{ count }}{% endif %} fois cette semaine.
  back: >-
    Nous avons vu ce point pour la dernière fois le {{ short_date(day) }} : {{ title }}.
  example: |
    Voici un autre exemple :
    ✗ {{ wrong }}
    ✓ {{ right }}
  own: |
    Compare avec ce que tu as écrit le {{ short_date(day) }} :
    ✗ {{ before }}
    ✓ {{ after }}
progress: >-
  ★ Tu progresses ! Ce point te posait problème, et maintenant c'est juste : {{ title }}.
followed: >-
  ★ Bien, tu as réutilisé la correction dans une nouvelle phrase : {{ title }}.
dispute:
  which: Qu'est-ce qui était correct tel que tu l'as écrit ?
  error: >-
    Merci. J'ai retiré « {{ words }} » de ton historique et de tes exercices, et je ne le signalerai plus. Si tu es dans
    une classe, ton prof peut le vérifier.
  hint: Merci. Je ne donnerai plus cet indice sur « {{ words }} ». Si tu es dans une classe, ton prof peut le vérifier.
  noted: Merci. Je ne le signalerai plus.
  already: C'est déjà noté.
  overruled: Ton prof a vérifié et confirme la correction. Pose-lui la question si ce n'est pas clair.
dictionary:
  offer: « {{ word }} » au dictionnaire
  added: >-
    Ajouté à ton dictionnaire : {{ words | join(", ") }}. Je ne corrige jamais l'orthographe des mots qu'il contient.
  removed: >-
    Retiré de ton dictionnaire : {{ words | join(", ") }}.
  not_listed: Ce n'est pas dans ton dictionnaire. Tu peux le voir avec /dictionary.
  not_a_word: Je n'ai rien changé, car « {{ word }} » n'est pas un mot de {{ limit }} lettres au plus.
  full: Ton dictionnaire peut contenir {{ figure(limit) }} mots. /dictionary montre comment en retirer.
  title: Ton dictionnaire ({{ figure(count) }})
  empty: |
    Ton dictionnaire est vide. Ajoute des noms propres et des mots particuliers, et je ne corrigerai pas leur orthographe. Par exemple :

    /dictionary onigiri
  footer: |
    Je ne corrige jamais l'orthographe de ces mots, ni de ceux de /mywords.
    Pour en ajouter un : /dictionary onigiri
    Pour en retirer un, appuie dessus ou envoie : /dictionary remove onigiri
hints:
  ask: Peux-tu corriger {{ plural(count, one="le passage", other="les passages") }} entre [crochets] ? Envoie-moi ta nouvelle version.
  again: >-
    {% if mended %}Bien, tu en as corrigé {{ mended }} sur {{ total }}. Essaie encore une fois.{% else %}Pas encore. Essaie une nouvelle fois.{% endif %}
  solved: ✓ Oui ! Tu as {{ plural(total, one="corrigé l'erreur", other="tout corrigé") }} toi-même.
  answer: >-
    {% if mended %}Tu en as corrigé {{ mended }} sur {{ total }}. Voici la réponse.{% else %}Bien essayé. Voici la réponse.{% endif %}
  new: Dans ta nouvelle version
  show: Voir la réponse
history:
  title: >-
    {% if pages > 1 %}Tes corrections, page {{ page }} sur {{ pages }}{% else %}Tes corrections{% endif %}
  empty: Tu n'as pas encore de corrections. Envoie-moi une phrase en anglais !
  day: >-
    {% if days_ago == 0 %}Aujourd'hui{% elif days_ago == 1 %}Hier{% else %}{{ short_date(day) }}{% endif %}
  newer: ‹ Plus récentes
  older: Plus anciennes ›
stats:
  title: Ton anglais jusqu'ici
  empty: Il n'y a encore rien à compter. Envoie-moi une phrase en anglais !
  written: >-
    Tu as écrit {{ figure(words) }} {{ plural(words, one="mot", other="mots") }}
    en {{ figure(messages) }} {{ plural(messages, one="message", other="messages") }}.
  found: >-
    {% if not errors %}Je n'ai pas trouvé d'erreur. Continue à écrire !
    {%- else %}J'ai trouvé {{ figure(errors) }} {{ plural(errors, one="erreur", other="erreurs") }}.
    {%- if clean %} {{ figure(clean) }} {{ plural(clean, one="message n'en avait", other="messages n'en avaient") }} aucune.{% endif %}{% endif %}
  rate: >-
    Erreurs pour 100 mots : {{ figure(rate) }}.
  streak: >-
    🔥 Ta série : {{ figure(days) }} {{ plural(days, one="jour", other="jours de suite") }} à écrire ou à t'entraîner.
  improved: Tes progrès
  fewer: >-
    • Erreurs pour 100 mots : en baisse, de {{ figure(earlier) }} à {{ figure(later) }}
  rarer: >-
    • {{ title }} : de {{ earlier }} {{ plural(earlier, one="erreur", other="erreurs") }} à {{ later }}
  now_right: >-
    • {{ title }} : emploi correct depuis ta dernière erreur
  too_early: Il est trop tôt pour voir tes progrès. Écris encore un peu, et je comparerai.
  steady: Je ne vois pas encore de progrès net. Cela prend du temps, alors continue.
  kinds: Tes erreurs les plus fréquentes
  kind: >-
    {{ number }}. {{ kind }} : {{ figure(count) }} ({{ percent }} %)
  next: À travailler maintenant
  point: >-
    • {{ title }} : {{ count }} {{ plural(count, one="erreur récente", other="erreurs récentes") }}
  tip: >-
    Conseil : {{ tip }}
chart:
  trend: Erreurs pour 100 mots, par semaine
  week: >-
    {{ short_date(day) }}
  rate: >-
    {{ figure(rate) }}
  small_sample: moins de {{ words }} mots, chiffre approximatif
  description: Graphique de tes erreurs pour 100 mots, par semaine. {{ weeks | join(" ; ") }}.
