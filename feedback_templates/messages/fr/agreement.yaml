# Model-written.
third-person-s:
  message: >-
    {% if subject | lower in ("he", "she") %}« {{ subject }} »{% else %}Le sujet, « {{ subject }} »,{% endif
    %} est à la 3e personne du singulier, donc {% if verb == "have" %}on dit « {{ right }} », pas « {{ wrong
    }} »{% else %}le verbe prend un -s : « {{ right }} »{% endif %}.
  why: >-
    Au présent simple, ajoute -s après « he », « she », « it » ou un nom singulier : « I work », mais « Ken
    works ». « Have » devient « has » et « do » devient « does ». « Can », « will » et « must » ne changent
    jamais.
plural-subject:
  message: >-
    Le sujet, « {{ subject }} », est au pluriel : écris « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Avec un sujet pluriel, le verbe ne prend pas de -s : « the dog barks », mais « the dogs bark » ; « he has »,
    mais « they have ».
i-and-you:
  message: >-
    Avec « {{ subject }} », on dit « {{ right }} », pas « {{ wrong }} ».{% if verb != "be" %} Le -s est réservé
    à « he », « she » et « it ».{% endif %}
  why: >-
    Après « I » et « you », pas de -s : « I like », « you have ». « Be » a ses propres formes : « I am », « I
    was », « you are », « you were », même quand « you » veut dire « tu ».
be:
  message: >-
    Le sujet, « {{ subject }} », est au {{ "pluriel" if number == "plural" else "singulier" }} : écris « {{
    right }} », pas « {{ wrong }} ».
  why: >-
    « Is » et « was » vont avec un singulier, « are » et « were » avec un pluriel : « the shop is », « the
    shops are ».
there-is:
  message: >-
    Avec « there », le verbe s'accorde avec le nom qui suit. {% if noun %}« {{ noun }} »{% else %}Ici, ce nom{%
    endif %} est au {{ "pluriel" if number == "plural" else "singulier" }}, donc écris « {{ right }} ».
  why: >-
    On dit « there is a bank », mais « there are two banks ». Les indénombrables prennent « is » : « there
    is some milk ».
long-subject:
  message: >-
    Le verbe s'accorde avec « {{ subject }} », pas avec « {{ other }} ». C'est un {{ "pluriel" if number ==
    "plural" else "singulier" }}, donc écris « {{ right }} ».
  why: >-
    Dans un long sujet, cherche le nom noyau et laisse de côté ses compléments : « The box of apples is heavy »,
    « The apples in the box are red ».
joined-subjects:
  message: « {{ first }} » et « {{ second }} » forment un sujet pluriel, donc écris « {{ right }} ».
  why: >-
    Deux sujets reliés par « and » valent « they » : « Tom and Ana are here ». Avec « or », accorde avec le
    plus proche.
everyone:
  message: Avec « {{ word | lower }} », le sujet est singulier, donc écris « {{ right }} ».
  why: >-
    Après « everyone », « nobody », « something », « each » et « every », le verbe est au singulier, même si
    tu penses à plusieurs : « Everybody knows », « Each room has a desk ».
people:
  message: « {{ subject }} » est un pluriel, même sans -s. Écris donc « {{ right }} ».
  why: >-
    « People », « children » et « police » s'accordent comme « they » : « People are kind », « The police have
    arrived ».
uncountable-subject:
  message: >-
    « {{ subject }} » est indénombrable, donc le verbe est au singulier : « {{ right }} ».
  why: >-
    Les indénombrables s'accordent comme « it » : « The furniture is new », « Money helps ». « News » aussi,
    malgré son -s.
activity-subject:
  message: >-
    Le sujet est une seule activité, « {{ subject }} », donc le verbe est au singulier : « {{ right }} ».
  why: >-
    Un sujet en -ing s'accorde comme « it », même s'il contient un pluriel : « Washing dishes is boring ».
modal:
  message: « {{ right }} » ne prend jamais de -s, même après « he » ou « she ».
  why: >-
    Les modaux « can », « will », « must », « should » et « may » sont invariables : « I can », « she can ».
subject-and-verb:
  message: >-
    Le verbe s'accorde avec son sujet. Ici, il faut le {{ "pluriel" if number == "plural" else "singulier"
    }} : « {{ right }} ».
  why: >-
    Demande-toi qui fait l'action. Au singulier : « is », « has » ou un -s. Au pluriel : « are », « have »
    ou pas de -s.
