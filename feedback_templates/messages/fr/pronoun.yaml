# Model-written.
subject-form:
  message: >-
    Ici, le pronom est sujet : écris « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Les pronoms sujets sont « I », « he », « she », « we » et « they », même avec « and » : « Tom and I went
    out ».
object-form:
  message: >-
    {% if word %}Après « {{ word }} », le pronom est complément{% else %}Ici, le pronom n'est pas sujet{% endif
    %} : écris « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Après un verbe ou une préposition, emploie « me », « him », « her », « us » et « them » : « Call me »,
    « with them ».
possessive:
  message: >-
    {% if noun %}Devant « {{ noun }} »{% else %}Ici{% endif %}, il faut le possessif « {{ right }} », pas « {{
    wrong }} ».
  why: >-
    Devant un nom, emploie « my », « your », « his », « her », « its », « our » et « their » : « our house »,
    « their names ».
mine-yours:
  message: Sans nom derrière, emploie « {{ right }} », pas « {{ wrong }} ».
  why: >-
    « My » (mon) précède un nom, « mine » (le mien) s'emploie seul : « This is my pen », « This pen is mine »,
    « a friend of ours ».
say-whose:
  message: >-
    Ici, l'anglais met un possessif devant « {{ noun }} » : « {{ phrase }} ».
  why: >-
    Pour la famille, le corps et les affaires personnelles, emploie « my », « her », etc. : « I hurt my knee »,
    « She lost her keys ».
reflexive:
  message: Le pronom renvoie à la même personne ou à la même chose, donc il faut le réfléchi « {{ right }} ».
  why: >-
    Compare « He hurt him » (il l'a blessé) et « He hurt himself » (il s'est blessé). « By myself » veut dire
    « tout seul ».
needless-reflexive:
  message: Dans ce sens, « {{ verb }} » s'emploie sans « {{ wrong }} ».
  why: >-
    Beaucoup de verbes pronominaux français ne le sont pas en anglais : « I feel fine », « We relaxed ».
he-she:
  message: >-
    Pour {{ "une femme ou une fille" if person == "female" else "un homme ou un garçon" }}, emploie « {{ right
    }} », pas « {{ wrong }} ».
  why: >-
    « His » et « her » s'accordent avec le possesseur : « Ana and her father », « Tom and his mother ».
it-they:
  message: >-
    Le pronom reprend {{ "un pluriel" if number == "plural" else "un singulier ou un indénombrable" }} : écris
    « {{ right }} », pas « {{ wrong }} ».
  why: >-
    Le pronom s'accorde avec le nom qu'il remplace : « I found my key and lost it », « I found my keys and
    lost them ».
who-which:
  message: >-
    « {{ noun }} » {{ "désigne une ou des personnes" if refers == "person" else "ne désigne pas une personne"
    }}, donc emploie « {{ right }} ».
  why: >-
    « Who » pour les personnes, « which » pour les choses : « the girl who won », « the bus which stops here ».
    « That » convient souvent aux deux.
what-after-noun:
  message: Après l'antécédent « {{ noun }} », emploie « {{ right }} », pas « what ».
  why: >-
    « What » veut dire « ce que » ou « ce qui » : il ne suit pas un nom. Dis « the song that I like », ou juste
    « what I like ».
what-clause:
  message: Pour dire « ce que » ou « ce qui », emploie ici « what ».
  why: >-
    « That » et « which » ont un antécédent. Sans antécédent, emploie « what » : « Show me what you made ».
which-after-comma:
  message: Après une virgule, la relative commence par « {{ right }} », pas par « {{ wrong }} ».
  why: >-
    « That » sert à identifier : « the car that I sold ». Une simple précision prend une virgule et « which »
    ou « who » : « my car, which is old ».
whose:
  message: Pour exprimer la possession, emploie « whose » (dont, à qui).
  why: >-
    « Whose » remplace « his », « her » ou « their » : « a boy whose dog barks », « Whose bag is this? »
where:
  message: « {{ noun }} » est le lieu où se passe l'action, donc emploie « where ».
  why: >-
    « Where » veut dire « où » : « the town where I grew up ». Sinon, emploie « that » : « the town that I
    visited ».
missing-relative:
  message: >-
    La relative qui complète « {{ noun }} » a besoin d'un sujet : ajoute « {{ right }} ».
  why: >-
    Le relatif sujet (qui) est obligatoire : « the man who called ». Le relatif complément (que) peut disparaître :
    « the man I called ».
others:
  message: Sans nom derrière, « les autres » ou « d'autres » se dit avec « others ».
  why: >-
    Dis « other people » avec un nom, ou « others » tout seul : « Some like it, and others don't ».
one:
  message: L'adjectif « {{ adjective }} » ne peut pas rester seul. « {{ right }} » t'évite de répéter le nom.
  why: >-
    « One » au singulier, « ones » au pluriel : « the big one » (le grand), « the cheap ones ».
usual:
  message: >-
    {% if right %}Ici, on dit « {{ right }} »{% if wrong %}, pas « {{ wrong }} »{% endif %}{% else %}Ici, pas
    besoin de « {{ wrong }} »{% endif %}{% if phrase %} : « {{ phrase }} »{% endif %}.
  why: >-
    Des mots comme « it » et « this » renvoient à quelqu'un ou à quelque chose. Vérifie à quoi ; je n'ai pas
    de règle plus sûre ici.
each-other:
  message: Pour une action réciproque, emploie « each other », pas « {{ wrong }} ».
  why: Compare « They looked at each other » (l'un l'autre) et « They looked at themselves » (dans un miroir).
