# Model-written.
time:
  message: >-
    Emploie « {{ right | lower }} » avec {{ {"day": "un jour ou une date", "period": "un mois, une année, une
    saison ou une partie de la journée", "clock": "une heure"}[unit] }} : « {{ right | lower }} {{ object }} ».
  why: >-
    On dit « at six », « on Monday » et « in May ». Les parties de la journée prennent « in » (« in the evening »),
    sauf « at night ».
for-how-long:
  message: >-
    Pour une durée, emploie « for » : « for {{ object }} ».
  why: >-
    « For » donne la durée : « for a week ». « Since » donne le point de départ : « since May ». « During »
    dit quand : « during lunch ».
since:
  message: >-
    Pour le point de départ de ce qui dure encore, emploie « since » : « since {{ object }} ».
  why: >-
    On dit « I have worked here since June ». Pour une durée, emploie « for » : « for six months ».
by-until:
  message: >-
    {% if right | lower == "by" %}Pour une date limite, emploie « by »{% else %}Pour ce qui dure jusqu'à un
    moment donné, emploie « until »{% endif %} : « {{ right | lower }} {{ object }} ».
  why: >-
    « Finish by five » : à cinq heures au plus tard. « Work until five » : sans arrêt jusqu'à cinq heures.
place:
  message: >-
    {% set settings = {"in": "ce qui est dans un lieu ou une zone", "on": "une surface ou les transports en
    commun", "at": "un endroit ou un événement où il se passe quelque chose", "screen": "les écrans et Internet",
    "side": "la gauche, la droite et les autres côtés", "contents": "le contenu d'une image, d'un film ou d'un
    texte"} %}Emploie « {{ right | lower }} » pour {{ settings[setting] }} : « {{ right | lower }} {{ object
    }} ».
  why: >-
    « In » pour un espace (« in a room »), « on » pour une surface (« on the wall »), « at » pour un point
    (« at the gate »).
movement:
  message: >-
    Ici, « {{ head }} » exprime un déplacement, donc mets « to » devant le lieu : « to {{ object }} ».
  why: >-
    « To » indique la destination : « drive to work », « fly to Seoul ». Pas de « to » devant « home », « here »
    et « abroad ».
by-transport:
  message: >-
    Pour le moyen de transport, emploie « by » : « by {{ object }} ».
  why: On dit « by train » et « by bike », sans article. « À pied » se dit « on foot ».
by-agent:
  message: >-
    Après le passif « {{ head }} », le complément d'agent est introduit par « by » : « by {{ object }} ».
  why: >-
    « Ana painted it » devient « It was painted by Ana ». Pour un outil, emploie « with » : « painted with
    a brush ».
after-word:
  message: >-
    Ici, « {{ head }} » se construit avec « {{ right }} »{% if wrong %}, pas avec « {{ wrong }} »{% endif %} :
    « {{ phrase }} ».
  why: >-
    Beaucoup de mots ont leur préposition, souvent différente du français : « a reason for », « depend on ».
    Apprends « {{ head }} {{ right }} » en bloc.
direct-object:
  message: >-
    Ici, « {{ head }} » est suivi d'un COD, sans « {{ wrong }} » : « {{ phrase }} ».
  why: >-
    Certains verbes se passent de préposition en anglais, même s'ils en ont une en français : « enter a room »,
    « phone a friend ».
none-before-home:
  message: « {{ word }} » indique déjà le lieu, donc pas de « {{ wrong }} » ici.
  why: On dit « go home », « live abroad » et « come here ». Sans déplacement, « at home » est correct.
none-before-time:
  message: Pas de « {{ wrong | lower }} » devant un complément de temps avec « {{ word }} ».
  why: >-
    Pas de préposition devant « last », « next », « this » et « every » : « on Friday », mais « next Friday ».
two-words:
  message: >-
    « {{ phrase }} » forme une seule préposition : n'oublie pas « {{ right }} ».
  why: >-
    Certaines prépositions ont plusieurs mots : « instead of », « according to », « next to ». Apprends-les
    en bloc.
because-of:
  message: Devant un sujet et un verbe, emploie « because », sans « of ».
  why: « Because of » (à cause de) précède un nom. Compare « because of the snow » et « because it snowed ».
look-like:
  message: Devant un adjectif, « {{ head }} » s'emploie sans « like ».
  why: « Like » précède un nom. Compare « It looks new » et « It looks like a toy ».
best-in:
  message: >-
    Après un superlatif, emploie « in » pour le lieu ou le groupe : « in {{ object }} ».
  why: >-
    On dit « the oldest in the class ». « Of » précède un pluriel ou une période : « the oldest of the three »,
    « the best day of my life ».
most-of:
  message: >-
    Juste devant un nom, « {{ word }} » s'emploie sans « of » : « {{ phrase }} ».
  why: Dis « some children » en général, et « some of the children » ou « some of them » pour un groupe précis.
set-phrase:
  message: « {{ phrase }} » est une expression figée, avec « {{ right | lower }} ».
  why: >-
    Dans certaines expressions, la préposition est fixe. Apprends-les en bloc : « by chance », « on time »,
    « in public ».
needless:
  message: >-
    Ici, on ne met pas « {{ wrong | lower }} »{% if phrase %} : « {{ phrase }} »{% endif %}.
  why: >-
    Le français met parfois une préposition là où l'anglais n'en a pas. Je n'ai pas de règle à te donner ici :
    apprends l'expression.
usual:
  message: >-
    Ici, {% if object %}devant « {{ object }} », {% endif %}on met « {{ right | lower }} »{% if wrong %}, pas
    « {{ wrong | lower }} »{% endif %} : « {{ phrase }} ».
  why: >-
    Une préposition française a plusieurs traductions en anglais. Je n'ai pas de règle à te donner ici : apprends
    l'expression.
prefer-to:
  message: « Prefer » se construit avec « to », pas avec « than ».
  why: Dis « I prefer tea to coffee » ou « I like tea more than coffee ».
