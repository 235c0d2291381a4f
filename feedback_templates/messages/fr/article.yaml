# Model-written.
a-an:
  message: >-
    « {{ word }} » commence par un son de {{ "voyelle" if sound == "vowel" else "consonne" }}, donc écris « {{
    right | lower }} ».{% if trap %} C'est la prononciation qui compte, pas l'orthographe.{% endif %}
  why: >-
    On met « an » devant un son de voyelle et « a » devant les autres : « an egg », « a pen ». Fie-toi à ton
    oreille : « an honest man », « a European city ».
singular-countable:
  message: >-
    Ici, « {{ noun }} » est un dénombrable singulier, donc il faut « {{ right | lower }} » : « {{ phrase }} ».
  why: >-
    Un dénombrable singulier a besoin d'un déterminant : « a », « the », « my »… Mets « a » ou « an » si ton
    lecteur ne sait pas encore duquel il s'agit : « I saw a fox ».
job:
  message: >-
    Pour dire ce qu'est quelqu'un ou ce qu'il fait, mets « {{ right | lower }} » : « {{ phrase }} ».
  why: >-
    L'anglais met « a » ou « an » devant un métier : « She is a vet », « He works as an actor ». Pas au pluriel :
    « They are vets ».
not-yet-known:
  message: >-
    Emploie « {{ right | lower }} » quand ton lecteur ne sait pas encore de qui ou de quoi il s'agit : « {{
    phrase }} ».
  why: >-
    « The » renvoie à ce qui est déjà connu. Introduis ce qui est nouveau avec « a » : « I found a coin. The
    coin was old. »
a-not-one:
  message: >-
    Emploie « {{ right | lower }} », sauf si tu insistes sur le nombre : « {{ phrase }} ».
  why: >-
    « One » souligne le nombre : « I have one ticket, not two ». Sinon, dis « I have a ticket ».
amount:
  message: >-
    Cette quantité s'exprime avec « a » : « {{ phrase }} ».
  why: >-
    Apprends « a lot of », « a few », « a little » et « a hundred » avec leur « a ». Sans lui, « few » et « little »
    veulent dire « peu de ».
rate:
  message: >-
    Pour une fréquence ou un tarif, emploie « a » : « {{ phrase }} ».
  why: >-
    Ici, « a » veut dire « par » : « twice a year », « eight hours a day ».
superlative:
  message: >-
    « {{ word }} » marque le superlatif, donc il faut « the » : « {{ phrase }} ».
  why: >-
    On dit « the tallest tree » et « the most useful book ». Pas de « the » après un possessif : « my best
    friend ».
the-more:
  message: >-
    Pour dire que deux choses évoluent ensemble, mets « the » devant les deux comparatifs : « {{ phrase }} ».
  why: >-
    « Plus…, plus… » se construit ainsi : « The more you read, the easier it gets ».
first-same-only:
  message: >-
    « {{ word }} » indique précisément de quoi tu parles, donc il faut « the » : « {{ phrase }} ».
  why: >-
    « First », « last », « same » et « only » prennent en général « the » : « the only way ». Sauf pour une
    date comptée à partir d'aujourd'hui : « next week », « last year ».
only-one:
  message: On dit « {{ phrase }} », car tout le monde sait de quoi il s'agit.
  why: >-
    Ce qui est unique autour de nous prend « the » : « the moon », « the sky », « the government ».
name-with-the:
  message: >-
    Ce nom propre s'emploie avec « the » : « {{ phrase }} ».
  why: >-
    La plupart des noms propres n'ont pas d'article, sauf les fleuves, les mers, beaucoup de monuments et d'organisations,
    et les pays au pluriel ou avec « United » : « the Nile », « the Louvre », « the Netherlands ».
instrument:
  message: >-
    L'instrument dont on joue prend en général « the » : « {{ phrase }} ».
  why: >-
    On dit « play the flute », mais les sports et les jeux n'ont pas d'article : « play tennis », « play chess ».
group-of-people:
  message: >-
    Pour désigner un groupe de personnes par un adjectif, mets « the » : « {{ phrase }} ».
  why: >-
    « The young » veut dire « les jeunes ». Pas de -s, mais le verbe est au pluriel : « The young are online
    all day ».
part-of-group:
  message: >-
    « {{ word }} of » renvoie à un groupe précis, donc il faut « the » : « {{ word }} of {{ phrase }} ».
  why: >-
    Dis « some of the books » pour des livres précis, ou « some books » en général. « Some of books » ne se
    dit pas.
defined-by-phrase:
  message: >-
    « {{ tail }} » précise le nom « {{ noun }} », donc il faut « the » : « {{ phrase }} ».
  why: >-
    Un nom identifié par son complément prend « the » : « the end of the road », « the cake that you made ».
mentioned-before:
  message: >-
    Tu as déjà mentionné « {{ noun }} », donc passe à « the » : « {{ phrase }} ».
  why: >-
    « A » la première fois, « the » ensuite : « I saw a fox. The fox ran away. »
everyday-place:
  message: >-
    Les lieux et les transports du quotidien prennent en général « the » : « {{ phrase }} ».
  why: >-
    On dit « go to the bank » et « take the bus », même sans préciser lesquels. Quelques exceptions : « go
    to school », « go to work », « by bus ».
known-thing:
  message: >-
    {% if countable %}« {{ noun }} » est un dénombrable singulier : il lui faut un article. Mets « the » pour
    un élément précis{% else %}Mets « the », car ton lecteur peut savoir ce que désigne « {{ noun }} »{% endif
    %} : « {{ phrase }} ».
  why: >-
    « The » veut dire « tu sais de quoi je parle ». La situation suffit souvent : « Close the window », « The
    food was good » (à ce repas-là).
general-plural:
  message: >-
    « {{ noun }} » est au pluriel : pas de « the » si tu parles en général ou sans rien désigner de précis.
  why: Compare « Cats sleep a lot » (les chats en général) et « The cats are asleep » (ceux qu'on connaît).
general-uncountable:
  message: >-
    Ici, « {{ noun }} » est indénombrable : pas de « the » au sens général.
  why: Compare « Water is cheap » (l'eau en général) et « The water in this lake is cold » (une eau précise).
a-with-plural:
  message: >-
    « {{ wrong | lower }} » veut dire « un » ou « une » : il ne va pas avec le pluriel « {{ noun }} ».
  why: >-
    Dis « a shoe » au singulier, « shoes » ou « some shoes » au pluriel. Pour « trousers » et « glasses »,
    dis « a pair of ».
a-with-uncountable:
  message: >-
    {% if not always %}Ici, {% endif %}« {{ noun }} » est indénombrable, donc pas de « {{ wrong | lower }} ».
  why: >-
    Un indénombrable s'emploie seul ou avec « some » : « good weather », « some bread ». Pour une unité, dis
    « a piece of bread ».
adjective-alone:
  message: « {{ word }} » est un adjectif sans nom derrière, donc pas de « {{ wrong | lower }} ».
  why: L'article accompagne un nom. Compare « He is kind » et « He is a kind man ».
two-determiners:
  message: « {{ other }} » sert déjà de déterminant, donc enlève « {{ wrong | lower }} ».
  why: >-
    Un seul déterminant par nom : « my bag » ou « the bag », mais pas les deux.
name:
  message: >-
    « {{ phrase }} » est un nom propre : pas d'article ici.
  why: >-
    Les personnes, les villes, la plupart des pays, les jours et les mois n'ont pas d'article : « Anna », « Brazil ».
    Quelques exceptions : « the UK », « the Alps ».
meal-sport-subject:
  message: >-
    Les noms {{ {"meal": "de repas", "sport": "de sports et de jeux", "subject": "de langues et de matières"}[topic]
    }} s'emploient en général sans article : « {{ noun }} ».
  why: >-
    On dit « have lunch », « play golf », « study physics ». Avec un adjectif, un repas prend l'article : « a
    quick lunch ».
institution:
  message: Quand tu penses à ce qu'on y fait, et non au lieu lui-même, « {{ noun }} » n'a pas d'article.
  why: >-
    Un élève va « to school » pour étudier ; un visiteur va « to the school ». C'est pareil pour « prison »
    et « church ».
by-transport:
  message: >-
    Après « by », un moyen de transport ou d'envoi n'a pas d'article : « by {{ noun }} ».
  why: >-
    On dit « by train » et « by email ». Avec d'autres prépositions, l'article revient : « on the train »,
    « in a taxi ».
numbered:
  message: >-
    Un nom suivi de son numéro n'a pas d'article : « {{ phrase }} ».
  why: >-
    On dit « page 5 » et « platform 2 ». Avec un ordinal, mets « the » : « the fifth page ».
last-next:
  message: >-
    Pas d'article pour une date comptée à partir d'aujourd'hui : « {{ phrase }} ».
  why: « Next week », c'est la semaine prochaine. « The next week », c'est la semaine suivante, dans un récit.
most:
  message: >-
    Au sens de « la plupart », « most » ne prend pas « the » : « {{ phrase }} ».
  why: Compare « most children » (la plupart des enfants) et « the most expensive » (le plus cher).
set-phrase:
  message: >-
    « {{ phrase }} » est une expression figée, {% if right %}avec « {{ right | lower }} »{% else %}sans « {{
    wrong | lower }} »{% endif %}.
  why: >-
    Dans certaines expressions, l'article est fixé par l'usage. Apprends-les en bloc : « in the evening »,
    « at night », « in a hurry ».
usual:
  message: >-
    {% if right %}Ici, on met « {{ right | lower }} »{% else %}Ici, on ne met pas « {{ wrong | lower }} »{%
    endif %}{% if phrase %} : « {{ phrase }} »{% endif %}.
  why: >-
    Je n'ai pas de règle à te donner ici. C'est l'usage en anglais : apprends l'expression en bloc.
