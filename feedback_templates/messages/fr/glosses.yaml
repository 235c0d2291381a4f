# Model-written.
meanings: |
  {% for word, gloss in words %}• {{ word }} : {{ gloss }}
  {% endfor %}
check:
  button: Vérifier mes mots
  intro: Ces mots ont-ils bien le sens que tu veux ?
  nothing: Je ne vois ici aucun mot facile à confondre à ton niveau.
  no_text: >-
    Envoie-moi d'abord une phrase, ou mets-la après la commande. Par exemple : /words We had ice cream for desert.
  more: …et {{ count }} {{ plural(count, one="autre mot", other="autres mots") }}. Envoie un passage plus court pour voir la suite.
  unglossed: >-
    Mots plus difficiles, à chercher dans un dictionnaire : {{ words | join(", ") }}.
  footer: Ton niveau est {{ level }}. Utilise /level pour voir plus ou moins de mots.
similar: À ne pas confondre avec
word:
  usage: >-
    Mets un mot ou une expression après la commande. Par exemple : /word abide by
  unknown: >-
    Je n'ai pas de définition pour « {{ word }} ». Tu peux ajouter la tienne, comme ceci : /add {{ word }}:son sens
  not_a_word: >-
    Je peux chercher un mot anglais ou une courte expression. Par exemple : /word abide by
  level: >-
    Niveau : {{ level }}
  own: Cette entrée est de toi.
own:
  add_usage: |
    Ajoute un mot à ta liste, et « Vérifier mes mots » le signalera toujours. Écris le mot, deux-points et son sens :

    /add convene:to meet

    Tu peux aussi indiquer le mot avec lequel tu le confonds :

    /add desert:dry land;U;dessert:sweet food

    Pour modifier une entrée, ajoute-la de nouveau. /mywords affiche ta liste.
  saved: >-
    {% if changed %}Modifié : {{ record }}{% else %}Ajouté : {{ record }}{% endif %}
  bad_line: Je n'ai rien enregistré. {% if line %}Regarde la ligne {{ line }}. {% endif %}{{ fault }}
  full: Ta liste peut contenir {{ figure(limit) }} {{ plural(limit, one="mot", other="mots") }}. Utilise /remove pour faire de la place.
  remove_usage: >-
    Mets le mot après la commande. Par exemple : /remove convene
  removed: J'ai retiré « {{ word }} » de ta liste.
  not_listed: Ce mot n'est pas dans ta liste. Tu peux la voir avec /mywords.
  title: Tes mots ({{ count }})
  empty: >-
    Ta liste est vide. Ajoute un mot comme ceci : /add convene:to meet
  footer: Pour modifier une entrée, ajoute-la de nouveau avec /add. Pour la retirer, utilise /remove et le mot.
faults:
  no_colon: Mets deux-points entre le mot et son sens, comme dans convene:to meet
  bad_headword: Avant chaque deux-points, il faut un mot ou une expression en anglais, de {{ headword }} {{ plural(headword, one="lettre", other="lettres") }} au plus.
  no_gloss: Il manque le sens après les deux-points.
  long_gloss: Une définition peut compter jusqu'à {{ gloss }} {{ plural(gloss, one="caractère", other="caractères") }}.
  many_similar: Une entrée peut avoir jusqu'à {{ similar }} {{ plural(similar, one="mot proche", other="mots proches") }}.
level:
  ask: |
    Ton niveau est {{ level }}. Il détermine tes exercices, tes sujets et les mots que j'explique.

    A1 et A2 : débutant
    B1 et B2 : intermédiaire
    C1 et C2 : avancé
  set: Ton niveau est maintenant {{ level }}.
  unknown: >-
    Choisis A1, A2, B1, B2, C1 ou C2. Par exemple : /level B1
collocate:
  usage: >-
    Mets un mot après la commande, et je te montrerai ceux qui vont avec. Par exemple : /collocate decision
  title: Les mots qui vont avec « {{ word }} »
  verbs: Verbes placés avant
  adjectives: Adjectifs placés avant
  nouns: Noms placés après
  unknown: Je n'ai pas assez d'exemples de « {{ word }} ». Essaie un nom, un verbe ou un adjectif courant, comme « decision ».
