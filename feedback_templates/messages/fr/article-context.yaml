# Model-written.
mentioned:
  message: Tu as déjà mentionné « {{ earlier }} », donc on sait de quoi tu parles. Dis « {{ corrected }} ».
  why: >-
    « A » introduit un élément nouveau. Ensuite, on passe à « the » : « I bought a cake. The cake was delicious. »{%
    if wrong %} Avec « {{ wrong }} {{ phrase }} », on croit que tu parles d'autre chose.{% endif %}
renamed:
  message: >-
    Ici, « {{ noun }} » reprend « {{ earlier }} », déjà mentionné : on sait de quoi tu parles. Dis « {{ corrected
    }} ».
  why: >-
    Emploie « the » pour ce que ton lecteur connaît déjà, même si tu changes de mot : « I saw a horse. The
    animal looked tired. »
implied:
  message: Dis « {{ corrected }} », car « {{ noun }} » se rattache à « {{ earlier }} », dont tu as déjà parlé.
  why: >-
    Quand tu mentionnes une chose, ton lecteur pense aussi à ce qui va avec. Ce n'est donc pas nouveau, d'où
    « the » : « We found a house. The kitchen was tiny. »
only-one:
  message: Ici, « {{ noun }} » désigne quelque chose d'unique, donc dis « {{ corrected }} ».
  why: >-
    Ce qui est unique est connu de tous et prend « the » dès la première fois : « the sun », « the sky », « the
    world », « the internet ».
superlative:
  message: >-
    « {{ word | capitalize }} » marque le superlatif, donc il faut « the » : « {{ corrected }} ».
  why: >-
    Un superlatif désigne un élément précis dans un groupe, d'où « the » : « the best day », « the tallest
    building ».
singled-out:
  message: >-
    « {{ word | capitalize }} » indique précisément de quoi tu parles, donc il faut « the » : « {{ corrected
    }} ».
  why: >-
    « First », « second », « only », « same », « main » et « whole » ne laissent en général qu'un choix, d'où
    « the » : « the first time », « the same school ».
specified:
  message: Les mots « {{ words }} » précisent le nom « {{ noun }} », donc dis « {{ corrected }} ».
  why: >-
    Un nom nouveau prend « the » si son complément suffit à l'identifier : « the name of my school », « the
    book that you lent me ».
name-with-the:
  message: >-
    Ce nom propre s'emploie avec « the » : « {{ corrected }} ».
  why: >-
    La plupart des noms propres n'ont pas d'article, sauf les fleuves, les mers, les noms au pluriel et beaucoup
    de ceux qui contiennent un nom commun : « the Nile », « the Alps », « the United Kingdom ».
there-is:
  message: « There is » et « there was » introduisent un élément nouveau, donc dis « {{ corrected }} ».
  why: >-
    Comme « il y a », « there is » présente ce que l'autre ne connaît pas encore. Au singulier, il faut « a »
    ou « an » : « There is a park near my house ».
one-of-a-kind:
  message: Tu ranges quelqu'un ou quelque chose dans une catégorie, donc dis « {{ corrected }} ».
  why: >-
    Emploie « a » ou « an » pour donner un métier ou dire de quel genre de personne ou de chose il s'agit :
    « She is a nurse », « It was a good film ».
first-mention:
  message: Tu mentionnes « {{ noun }} » pour la première fois, donc dis « {{ corrected }} ».
  why: >-
    « The » suppose que ton lecteur sait de quoi tu parles. Sinon, emploie « a » ou « an » : « We stayed in
    a small hotel ».
countable:
  message: >-
    « {{ noun }} » est dénombrable : au singulier, il lui faut un déterminant. Dis « {{ corrected }} ».
  why: >-
    Un dénombrable singulier s'emploie rarement seul. Mets « a » ou « an » s'il est nouveau ou quelconque,
    et « the » si ton lecteur sait duquel il s'agit.
plural:
  message: >-
    « {{ wrong | capitalize }} » veut dire « un » ou « une », mais « {{ noun }} » est au pluriel. Dis « {{
    corrected }} ».
  why: >-
    « A » et « an » ne vont qu'avec un singulier. Au pluriel, pas d'article, ou « some » : « a book », « books »,
    « some books ».
general:
  message: Ici, « {{ phrase }} » a un sens général, donc pas de « the ».
  why: >-
    « The » désigne des choses précises. Pour une généralité, les pluriels et les indénombrables prennent l'article
    zéro : « I like dogs », « Music helps me relax ».
name:
  message: « {{ phrase }} » est un nom propre et s'emploie sans « {{ wrong }} ».
  why: >-
    Les noms de personnes, de villes, de pays, de langues, de jours et de mois n'ont en général pas d'article :
    « Maria », « Brazil », « English », « Monday ».
fixed-phrase:
  message: >-
    « {{ before | capitalize }} {{ corrected }} » est une expression figée, {% if right %}avec « {{ right }} »{%
    else %}sans article{% endif %}.
  why: >-
    Dans certaines expressions, c'est l'usage qui fixe l'article : « in the morning », « at night », « by bus ».
    Apprends « {{ before }} {{ corrected }} » en bloc.
uncountable:
  message: Dans ce sens, « {{ noun }} » est indénombrable et ne prend pas « {{ wrong }} ». Dis « {{ corrected
    }} ».
  why: >-
    Un indénombrable ne prend ni « a » ni -s. Emploie-le seul, ou avec « some » ou « a lot of » : « some advice »,
    « a lot of information ».
uncountable-plural:
  message: Dans ce sens, « {{ noun }} » est indénombrable et n'a pas de pluriel. Dis « {{ right }} ».
  why: Un indénombrable ne prend pas de -s. Pour une grande quantité, dis « a lot of {{ noun }} ».
uncountable-agreement:
  message: >-
    « {{ noun }} » est indénombrable : il va avec « {{ right }} », pas avec « {{ wrong }} ».
  why: >-
    Un indénombrable n'est jamais au pluriel, et les mots qui l'accompagnent non plus : « this information
    is useful », « too much homework », « a little advice ».
