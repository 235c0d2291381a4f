# Model-written.
predicative-adjective:
  message: « {{ wrong | capitalize }} » ne se met pas devant un nom. À cette place, emploie « {{ right }} ».
  why: >-
    Quelques adjectifs, comme « alive », « asleep » et « afraid », ne s'emploient qu'après un verbe comme « be » :
    « The fish is alive », mais « a live fish ». « The cat is asleep », mais « a sleeping cat ».
no-parse:
  message: >-
    {% if trouble == "add-verb" %}Je ne comprends pas cette phrase. Manque-t-il un verbe près de « {{ words }} » ?
    {%- elif trouble == "split" %}Je ne comprends pas cette phrase. Une autre commence-t-elle près de « {{ words }} » ?
    {%- elif trouble == "swap" %}Je ne comprends pas cette phrase. Vérifie l'ordre des mots près de « {{ words }} ».
    {%- elif trouble == "delete" %}Je ne comprends pas cette phrase. Y a-t-il un mot de trop près de « {{ words }} » ?
    {%- else %}Je ne comprends pas cette phrase. Le problème est peut-être près de « {{ words }} ».{% endif %}
  why: >-
    Une phrase a un sujet, puis un seul verbe principal : « My sister lives in Lima ». Un second verbe demande un lien,
    comme « and », « who » ou « to ». Ma grammaire a des lacunes : ta phrase est peut-être correcte. Envoie /analyse
    pour la regarder avec moi.
missing-verb:
  message: Il semble manquer un verbe ici. Voulais-tu dire « {{ right }} » ?
  why: >-
    Toute phrase anglaise a un verbe. Sans action, c'est une forme de « be » : « My room is small », « They are at
    home ». Envoie /analyse pour regarder ta phrase avec moi.
missing-link:
  message: Il manque un lien entre ces mots. Voulais-tu mettre « {{ right }} » ici ?
  why: >-
    Les petits mots font tenir la phrase : « a friend who lives here », « I want to go », « we ate and left ». Envoie
    /analyse pour regarder ta phrase avec moi.
second-verb:
  message: Cette phrase a déjà un verbe principal, donc « {{ wrong }} » ne convient pas. Voulais-tu dire « {{ right }} » ?
  why: >-
    Un sujet a un seul verbe principal. Tout autre verbe demande un lien ou une autre forme : « The man who sits there
    is my uncle », « The man sitting there is my uncle ». Envoie /analyse pour regarder ta phrase avec moi.
extra-word:
  message: Cette phrase se tient sans « {{ wrong }} ». Est-ce un mot de trop ?
  why: >-
    Quand tu modifies une phrase en l'écrivant, un mot de la première idée peut rester. Cherche le sujet et son verbe
    principal, puis vérifie le reste. Envoie /analyse pour regarder ta phrase avec moi.
word-order:
  message: Ces mots semblent dans le désordre. Voulais-tu dire « {{ right }} » ?
  why: >-
    L'anglais suit un ordre strict : le sujet, le verbe, puis le reste. « Ana reads books at night. » Envoie /analyse
    pour regarder ta phrase avec moi.
run-on:
  message: On dirait deux phrases. Termine la première après « {{ wrong }} ».
  why: >-
    Entre deux phrases, il faut un point ou un mot comme « and », « but » ou « because » : « It was late. We left »,
    « It was late, so we left ». Envoie /analyse pour regarder ta phrase avec moi.
