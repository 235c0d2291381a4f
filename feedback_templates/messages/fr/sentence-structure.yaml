# Model-written.
missing-word:
  message: >-
    Ici, on ajoute en général « {{ right }} » : « {{ phrase }} ».
  why: >-
    Je n'ai pas de règle à te donner ici. C'est l'usage en anglais : apprends l'expression en bloc.
extra-word:
  message: >-
    Ici, on ne met pas « {{ wrong }} »{% if phrase %} : « {{ phrase }} »{% endif %}.
  why: >-
    Je n'ai pas de règle à te donner ici. C'est l'usage en anglais : apprends l'expression en bloc.
missing-subject:
  message: >-
    Le verbe a besoin d'un sujet : ajoute « {{ "I" if subject == "i" else subject }} ».
  why: >-
    L'anglais exprime le sujet même s'il est évident. Pour la météo, l'heure ou un jugement, c'est « it » :
    « It is late ». L'impératif n'en a pas : « Sit down ».
missing-object:
  message: >-
    Ici, « {{ verb }} » a besoin d'un complément : « {{ phrase }} ».
  why: >-
    Beaucoup de verbes exigent un COD, même évident : « Do you like the soup? » « Yes, I love it. »
missing-be:
  message: >-
    {% if word %}« {{ word }} » est un {{ "adjectif" if role == "adjective" else "nom" }}, pas un verbe : il
    faut « {{ right }} » pour le relier au sujet.{% else %}Il manque ici le verbe « be » : ajoute « {{ right
    }} ».{% endif %}
  why: >-
    Devant un attribut ou un lieu, il faut « be » : « She is tall », « They are nurses », « I will be at home ».
missing-link:
  message: >-
    Relie ces éléments par « {{ right }} » : « {{ phrase }} ».
  why: >-
    Il faut un mot de liaison entre deux éléments, ou entre les deux derniers d'une liste : « bread, milk and
    eggs », « tea or coffee ».
there-is:
  message: Pour dire « il y a », emploie « there » et une forme de « be ».
  why: >-
    Dis « There is a lake near here » ou « There were ten people ». « Have » demande un possesseur : « The
    town has a lake ».
doubled-subject:
  message: « {{ subject }} » est déjà le sujet, donc enlève « {{ wrong }} ».
  why: >-
    Le sujet ne se dit qu'une fois : « My aunt is a vet » ou « She is a vet », mais pas les deux ensemble.
doubled-object:
  message: Ici, « {{ noun }} » est déjà le complément, donc enlève « {{ wrong }} ».
  why: >-
    Dans une relative, on ne reprend pas l'antécédent : « the film that we saw », « the man I spoke to ».
two-conjunctions:
  message: « {{ word }} » relie déjà les deux propositions, donc enlève « {{ wrong }} ».
  why: >-
    Un seul mot de liaison suffit : « Although it was late, we walked » ou « It was late, but we walked ».
question-do:
  message: Pour poser une question avec « {{ verb }} », mets l'auxiliaire « {{ helper }} » devant le sujet.
  why: >-
    La plupart des verbes demandent « do », « does » ou « did » : « Where does she work? » Sauf « be », les
    modaux et les questions sur le sujet : « Who called? »
negative-do:
  message: Pour mettre « {{ verb }} » à la forme négative, place « {{ helper }} not » ou « {{ helper }}n't »
    devant.
  why: >-
    La plupart des verbes demandent l'auxiliaire « do » : « I don't smoke », « She didn't call ». Avec « be »
    et les modaux, « not » suffit.
double-negative:
  message: >-
    La phrase est déjà négative : écris « {{ right }} », pas « {{ wrong }} ».
  why: >-
    En anglais standard, une seule négation suffit : « I didn't see anybody » ou « I saw nobody ».
needless-not:
  message: >-
    « {{ word }} » est déjà négatif : pas besoin d'ajouter « not ».
  why: >-
    Une seule négation suffit : « Nobody came », « I never drive ». « Unless » veut dire « if not ».
not-no:
  message: >-
    Ici, emploie « not » : « {{ phrase }} ». « No » se met juste devant un nom.
  why: >-
    « No » veut dire « pas de » : « no time ». Avec les verbes, les adjectifs et les autres mots, emploie « not » :
    « not ready », « not yet ».
no-before-noun:
  message: Devant le nom « {{ noun }} », emploie « no », qui veut dire « pas de ».
  why: Dis « There is no milk » ou « There isn't any milk ».
question-tag:
  message: >-
    Le question tag reprend l'auxiliaire et le sujet : « {{ right }}? »
  why: >-
    Il est négatif après une phrase affirmative, et inversement : « He swims, doesn't he? », « You aren't cold,
    are you? »
