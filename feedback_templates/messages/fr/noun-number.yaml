# Model-written.
irregular-plural:
  message: >-
    « {{ noun }} » a un pluriel irrégulier : « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Quelques noms ont un pluriel à part : « man, men », « foot, feet », « knife, knives », « sheep, sheep ».
    N'y ajoute rien.
after-number:
  message: >-
    Après le nombre « {{ word }} », le nom se met au pluriel : « {{ right }} ».
  why: >-
    Le pluriel se marque même après un nombre : « three cats ». Sauf devant un autre nom : « a three-day trip ».
after-many:
  message: >-
    « {{ word }} » indique qu'il y en a plusieurs, donc le nom se met au pluriel : « {{ right }} ».
  why: >-
    Après « many », « several », « both » et « these », il faut un pluriel : « many ideas », « several times ».
after-some:
  message: >-
    Ici, avec « {{ word | lower }} », il y en a plusieurs, donc le nom se met au pluriel : « {{ right }} ».
  why: >-
    Après « some », « all », « most » et « other », un dénombrable est au pluriel : « some eggs ». Pas un indénombrable :
    « some milk ».
one-of:
  message: >-
    « {{ word }} of » renvoie à un groupe, donc le nom se met au pluriel : « {{ right }} ».
  why: >-
    Comme dans « un de mes cousins » : « one of my cousins ». Après « one of », le verbe reste au singulier :
    « One of them is here ».
general-plural:
  message: >-
    {% if countable %}« {{ wrong }} » est dénombrable et ne s'emploie pas seul au singulier. {% endif %}S'il
    y en a plusieurs, ou pour une généralité, mets le pluriel : « {{ right }} ».
  why: >-
    Pour parler d'une catégorie, emploie le pluriel sans article : « I like horses », « Phones are expensive ».
more-than-one:
  message: >-
    {% if verb %}Le verbe « {{ verb }} » montre qu'il y en a plusieurs, donc écris{% else %}S'il y en a plusieurs,
    mets le nom au pluriel :{% endif %} « {{ right }} ».
  why: >-
    L'anglais marque toujours le pluriel, même quand il va de soi : « Wash your hands », « They sold their
    cars ».
always-plural:
  message: Dans ce sens, « {{ right }} » est toujours au pluriel.
  why: >-
    Certains noms n'ont pas de singulier : « clothes », « scissors », « jeans ». Pour compter, dis « a pair
    of jeans ».
uncountable:
  message: >-
    {% if always %}« {{ right }} » est indénombrable en anglais : il n'a pas de pluriel.{% else %}Dans ce sens,
    « {{ right }} » est indénombrable : pas de -s.{% endif %}
  why: >-
    Certains noms désignent une matière, un ensemble ou une idée, et ne se comptent pas : « furniture », « luck »,
    « traffic ». Pour une quantité, dis « some » ou « a piece of ».
after-one:
  message: >-
    Après « {{ word }} », le nom se met au singulier : « {{ right }} ».
  why: >-
    « A », « one », « another », « this » et « that » vont avec un singulier : « another day », « this shoe ».
each-every:
  message: >-
    « {{ word }} » prend les éléments un par un, donc le nom est au singulier : « {{ right }} ».
  why: >-
    Comme après « chaque » : « every house », « each child ». Avec un nombre, le pluriel revient : « every
    two weeks ».
only-one:
  message: >-
    {% if countable %}S'il n'y en a qu'un{% else %}Pour une seule chose, ou pour un indénombrable{% endif %},
    mets le singulier : « {{ right }} ».
  why: Le pluriel indique qu'il y en a au moins deux. Compare « my sister » et « my sisters ».
noun-before-noun:
  message: Ici, « {{ right }} » qualifie « {{ noun }} », donc il reste au singulier.
  why: >-
    Dans un nom composé, le premier nom n'a en général pas de -s : « a shoe shop », « a ten-year plan ». Exception :
    « sports car ».
adjective:
  message: Ici, « {{ right }} » est un adjectif, et les adjectifs ne prennent jamais de -s.
  why: >-
    Seul le nom porte la marque du pluriel : « one red car », « two red cars », « other people ».
number-word:
  message: Dans un nombre, « {{ right }} » ne prend pas de -s.
  why: >-
    On dit « three hundred people » et « ten percent ». Le -s sert aux quantités vagues, avec « of » : « hundreds
    of people ».
hundreds-of:
  message: >-
    Pour une grande quantité approximative, mets le pluriel : « {{ right }} of ».
  why: >-
    On dit « millions of stars ». Avec un nombre précis, ni -s ni « of » : « two million stars ».
this-these:
  message: >-
    {% if noun %}« {{ noun }} » est au {{ "pluriel" if number == "plural" else "singulier" }}, donc{% else
    %}Au {{ "pluriel" if number == "plural" else "singulier" }},{% endif %} écris « {{ right | lower }} ».
  why: >-
    « This » et « that » vont avec un singulier, « these » et « those » avec un pluriel : « this key », « these
    keys ».
much-many:
  message: >-
    {% if number == "plural" %}« {{ noun }} » est dénombrable{% else %}Ici, « {{ noun }} » est indénombrable{%
    endif %} : écris « {{ right | lower }} », pas « {{ wrong | lower }} ».
  why: >-
    « Many », « few » et « fewer » vont avec un pluriel : « many coins ». « Much », « little » et « less »
    vont avec un indénombrable : « much money ». « A lot of » va avec les deux.
other-another:
  message: >-
    {% if number == "singular" %}Avec le singulier « {{ noun }} », emploie « another » (un autre).{% else %}« Another »
    veut dire « un autre ». Avec le pluriel « {{ noun }} », emploie « other ».{% endif %}
  why: >-
    « Another », c'est « an » + « other », donc un singulier : « another cup », mais « other cups ».
all-every:
  message: >-
    « {{ noun }} » est au {{ "pluriel" if number == "plural" else "singulier" }} : écris « {{ right | lower
    }} », pas « {{ wrong | lower }} ».
  why: >-
    « Every » et « each » vont avec un singulier, et « all » avec un pluriel : « every room », « all rooms ».
set-phrase:
  message: >-
    « {{ phrase }} » est une expression figée : on dit « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Dans certaines expressions, le nom ne varie pas. Apprends-les en bloc : « on foot », « in other words ».
