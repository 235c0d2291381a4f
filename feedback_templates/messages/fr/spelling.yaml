# Model-written.
word:
  message: >-
    {% set how = slip | default("") %}On écrit « {{ right }} »{% if how == "swapped" %}, avec « {{ letters
    }} » et non « {{ written }} ».{% elif how == "changed" %}, avec « {{ letters }} » là où tu as mis « {{
    written }} ».{% elif how == "missing" %}. Tu as oublié « {{ letters }} ».{% elif how == "extra" %}. Tu
    as mis « {{ written }} » en trop.{% else %}, pas « {{ wrong }} ».{% endif %}
  why: >-
    L'anglais ne s'écrit pas toujours comme il se prononce. Regarde « {{ right }} », cache-le, écris-le, puis
    vérifie.
ie-or-ei:
  message: >-
    « {{ right }} » s'écrit avec {% if letters == "cei" %}« ei » après le « c »{% else %}« {{ letters }} »{%
    endif %}.
  why: >-
    Pour le son « i » long, écris « ie », sauf après « c » : « piece », « field », mais « ceiling ». Apprends
    les autres un par un : « their », « weird », « foreign », « friend ».
double-letter:
  message: >-
    « {{ right }} » prend {% if double %}deux « {{ double }} »{% endif %}{% if double and single %}, mais {%
    endif %}{% if single %}un seul « {{ single }} » là où tu en as mis deux{% endif %}.
  why: >-
    Une lettre double ne s'entend pas : mémorise l'image du mot. Pièges classiques : « address », « tomorrow »,
    « until ».
double-before-ending:
  message: >-
    « {{ base }} » double sa dernière lettre devant -{{ ending }} : « {{ right }} ».
  why: >-
    Après une seule voyelle courte et accentuée, on double la consonne finale : « sit, sitting », « prefer,
    preferred ». Sans accent, en général non : « open, opened ».
y-to-i:
  message: >-
    Le « y » de « {{ base }} » devient « i » devant cette terminaison : « {{ right }} ».
  why: >-
    Après une consonne, « y » devient « i » : « city, cities », « try, tried ». Après une voyelle, il reste :
    « play, played ».
drop-e:
  message: >-
    « {{ base }} » perd son « e » final devant -ing : « {{ right }} ».
  why: >-
    Le « e » muet tombe devant -ing : « write, writing ». Le double « e » reste : « see, seeing ».
es-ending:
  message: >-
    « {{ base }} » prend -es, et pas seulement -s : « {{ right }} ».
  why: >-
    Ajoute -es après s, x, sh et ch : « buses », « boxes », « washes ». Et à certains mots en -o : « goes »,
    « tomatoes ».
ly-ending:
  message: >-
    Garde « {{ base }} » en entier et ajoute -ly : « {{ right }} ».
  why: >-
    En général, le mot de départ ne change pas : « final, finally », « safe, safely ». Exception : « true,
    truly ».
ful-ending:
  message: >-
    Le suffixe -ful n'a qu'un « l » : « {{ right }} ».
  why: >-
    Le mot « full » en a deux, mais le suffixe un seul : « careful ». Avec -ly, on en retrouve deux : « carefully ».
silent-letter:
  message: Dans « {{ right }} », « {{ letters }} » s'écrit mais ne se prononce pas.
  why: Beaucoup de mots gardent une lettre muette, comme le « k » de « knee » et le « b » de « lamb ».
l-or-r:
  message: « {{ right }} » s'écrit avec « {{ letters }} » là où tu as mis « {{ written }} ».
  why: >-
    Un « l » à la place d'un « r » peut changer le mot : « light », « right ».
one-word:
  message: « {{ right }} » s'écrit en un seul mot.
  why: >-
    Certains mots se sont soudés : « myself », « something », « without », « weekend ».
two-words:
  message: Écris « {{ right }} » en mots séparés.
  why: >-
    Certaines expressions se disent d'un trait, mais s'écrivent en plusieurs mots : « a lot », « in fact »,
    « of course », « each other ».
hyphen:
  message: Écris « {{ right }} » avec un trait d'union.
  why: >-
    Le trait d'union relie des mots qui forment un tout : « a part-time job », « a ten-minute walk », « twenty-five ».
doubled-word:
  message: Tu as écrit « {{ wrong }} » deux fois. Une seule suffit.
  why: On tape facilement deux fois un petit mot. Relis ta phrase à voix haute pour le repérer.
