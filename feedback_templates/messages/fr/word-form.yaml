# Model-written.
adverb:
  message: >-
    {% if word %}Pour modifier « {{ word }} »{% else %}Ici{% endif %}, il faut l'adverbe « {{ right }} », pas
    « {{ wrong }} ».
  why: >-
    L'adjectif qualifie un nom ; l'adverbe modifie un verbe, un adjectif ou une phrase : « a slow car », « drive
    slowly ». La plupart finissent en -ly, sauf par exemple « well », « fast » et « hard ».
adjective:
  message: >-
    {% if noun %}Pour qualifier le nom « {{ noun }} »{% elif verb %}Après « {{ verb }} », pour qualifier le
    sujet{% else %}Ici{% endif %}, il faut l'adjectif « {{ right }} », pas « {{ wrong }} ».
  why: >-
    L'adjectif se place devant le nom, ou après « be », « feel » et « look » : « a dangerous road », « You
    look happy ».
noun:
  message: >-
    {% if word %}Après « {{ word }} »{% else %}Ici{% endif %}, il faut le nom « {{ right }} », pas « {{ wrong
    }} ».
  why: >-
    Un nom désigne une chose, une personne ou une idée. Beaucoup finissent en -ness, -tion ou -ment : « kind,
    kindness ».
verb:
  message: >-
    {% if word %}Après « {{ word }} »{% else %}Ici{% endif %}, il faut le verbe « {{ right }} », pas « {{ wrong
    }} ».
  why: >-
    Dans une même famille, le verbe et le nom diffèrent souvent : « choose » et « a choice », « decide » et
    « a decision ».
ed-or-ing:
  message: >-
    {% if meaning == "feeling" %}« {{ right }} » dit ce qu'on ressent. « {{ wrong }} » décrit ce qui cause
    ce sentiment.{% else %}« {{ right }} » décrit ce qui cause le sentiment. « {{ wrong }} » dit ce qu'on ressent.{%
    endif %}
  why: >-
    C'est la différence entre « fatigant » (-ing) et « fatigué » (-ed) : « The trip was tiring, so I was tired ».
ed-adjective:
  message: >-
    Employé comme adjectif, ce mot finit en -ed : « {{ right }} ».
  why: >-
    Beaucoup d'adjectifs sont des participes passés : « a closed door », « I am worried ». La terminaison s'entend
    mal, mais elle s'écrit.
possessive:
  message: >-
    Pour dire à qui ou à quoi se rattache {% if owned %}« {{ owned }} »{% else %}une chose{% endif %}, emploie
    le génitif : « {{ right }} ».
  why: >-
    Ajoute 's au possesseur : « Ana's desk », « today's news ». Après un pluriel en -s, l'apostrophe suffit :
    « the boys' room ».
needless-possessive:
  message: >-
    Ici, on ne met pas de 's : « {{ phrase }} ».
  why: >-
    Le 's marque le possesseur : « the teacher's desk ». Un nom qui précise seulement la catégorie n'en a pas :
    « a kitchen table ».
short-adjective:
  message: >-
    « {{ base }} » est un mot court : il prend -{{ ending }}, pas « {{ word }} ». Écris « {{ right }} ».
  why: >-
    Les mots d'une syllabe, et la plupart de ceux en -y, prennent -er et -est : « cheaper », « the easiest ».
    Les mots longs prennent « more » et « most » : « more careful ».
long-adjective:
  message: >-
    « {{ base }} » prend « {{ word }} », pas de terminaison : « {{ right }} ».
  why: >-
    Les adjectifs longs prennent « more » et « most » : « more modern », « the most famous ». Les courts prennent
    -er et -est : « colder ».
irregular-comparative:
  message: >-
    Pour comparer, « {{ base }} » a une forme irrégulière : « {{ right }} ».
  why: >-
    Retiens ces trois-là : « good, better, best », « bad, worse, worst » et « far, further, furthest ».
double-comparative:
  message: « {{ word }} » exprime déjà la comparaison, donc pas de « {{ wrong | lower }} ».
  why: >-
    Une terminaison ou « more », jamais les deux : « faster », « more slowly ». Pour renforcer, dis « much
    faster ».
comparative:
  message: >-
    {% if than %}Avec « than »{% else %}Pour comparer deux choses{% endif %}, emploie le comparatif : « {{
    phrase }} ».
  why: >-
    Le comparatif se forme avec -er ou « more » : « Trains are safer than cars ». Le superlatif, avec -est
    ou « most ».
superlative:
  message: >-
    Pour ce qui dépasse tous les autres, emploie le superlatif : « {{ phrase }} ».
  why: >-
    Le superlatif se forme avec -est ou « most » : « the oldest in the class ». Pour comparer deux éléments,
    emploie -er ou « more ».
ordinal:
  message: Pour un rang, emploie l'ordinal « {{ right }} ». « {{ wrong }} » indique une quantité.
  why: Compare « two floors » et « the second floor ».
