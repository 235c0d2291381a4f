# Model-written.
past-time-word:
  message: « {{ time }} » situe l'action dans le passé, donc écris « {{ phrase }} ».
  why: >-
    Avec un moment terminé, il faut le prétérit : « I called her last night », « We moved two years ago ».
    Dans les questions et les négations, c'est « did » qui le porte : « I didn't call ».
story-in-past:
  message: >-
    Ton récit est au passé (« {{ other }} »), donc ce verbe aussi : « {{ phrase }} ».
  why: >-
    Dans un récit, tous les verbes sont au passé, pas seulement le premier : « I opened the door and saw a
    cat ». Garde le présent pour ce qui est encore vrai.
reported-speech:
  message: >-
    Après « {{ other }} », qui est au passé, le verbe suivant se met en général au passé aussi : « {{ phrase
    }} ».
  why: >-
    C'est la concordance des temps : « is » devient « was », « will » devient « would » et « can » devient
    « could » : « She said she was busy ». Si c'est encore vrai, le présent reste possible.
past:
  message: >-
    Pour parler du passé, emploie le prétérit : « {{ phrase }} ».
  why: >-
    Le verbe indique le temps, même sans marqueur : « I lose » est au présent, « I lost » au prétérit.
past-not-perfect:
  message: >-
    {% if time %}« {{ time }} » désigne un moment terminé, donc il faut le prétérit{% else %}Pour un fait passé
    et terminé, le prétérit suffit{% endif %} : « {{ phrase }} ».
  why: >-
    Le present perfect relie le passé au présent : il ne va pas avec un moment terminé. Compare « I have seen
    it » et « I saw it on Monday ». Le past perfect sert pour un fait antérieur à un autre fait passé.
past-simple:
  message: >-
    Pour une action achevée ou une habitude passée, emploie le prétérit simple : « {{ phrase }} ».
  why: >-
    « Was » + -ing montre l'action en cours : « I was cooking when you rang ». Pour l'action entière, dis « I
    cooked ».
past-progressive:
  message: >-
    Pour une action en cours à ce moment-là, emploie « was » ou « were » + -ing : « {{ phrase }} ».
  why: >-
    L'action en cours est en -ing, et celle qui l'interrompt au prétérit simple : « I was sleeping when you
    rang ».
past-perfect:
  message: >-
    Pour un fait antérieur à un autre moment du passé, emploie « had » + participe passé : « {{ phrase }} ».
  why: >-
    Le past perfect correspond souvent au plus-que-parfait : « When we arrived, the film had started ».
since-for:
  message: >-
    Avec « {{ time }} », l'action va du passé jusqu'à maintenant. Il faut donc le present perfect : « {{ phrase
    }} ».
  why: >-
    Pour ce qui a commencé et dure encore, emploie « have » ou « has » + participe passé : « I have known her
    for years ». Si c'est fini, emploie le prétérit : « I lived there for a year ».
present-perfect:
  message: >-
    {% if time %}Avec « {{ time }} », tu fais le bilan jusqu'à maintenant, donc{% else %}Pour relier un fait
    passé au présent,{% endif %} emploie le present perfect : « {{ phrase }} ».
  why: >-
    « Have » ou « has » + participe passé exprime une expérience ou un résultat présent : « Have you ever skied? »,
    « I have lost my key ». Si tu dis quand, emploie le prétérit.
happening-now:
  message: >-
    {% if time %}« {{ time }} » montre que l'action est en cours, donc{% else %}Pour une action en cours ou
    déjà prévue,{% endif %} emploie « be » + -ing : « {{ phrase }} ».
  why: >-
    Le présent simple sert aux habitudes : « I read every day ». Pour ce que tu es en train de faire, dis « I
    am reading ».
habit:
  message: >-
    « {{ time }} » indique une habitude, donc emploie le présent simple : « {{ phrase }} ».
  why: >-
    Une habitude se dit au présent simple : « I walk to work every day ». « I am walking » décrit ce qui est
    en cours.
present-simple:
  message: >-
    Pour un fait ou une habitude, emploie le présent simple, sans -ing : « {{ phrase }} ».
  why: >-
    « Be » + -ing décrit ce qui est en cours. Compare « Water boils at 100 degrees » et « The water is boiling ».
present:
  message: >-
    {% if time %}« {{ time }} » montre qu'il s'agit du présent, donc écris{% else %}Pour ce qui est vrai maintenant
    ou en général, emploie le présent :{% endif %} « {{ phrase }} ».
  why: >-
    Le prétérit dit que c'est fini. Compare « I liked jazz » (plus maintenant) et « I like jazz » (encore aujourd'hui).
stative-verb:
  message: >-
    Ici, « {{ verb }} » exprime un état, pas une action, donc pas de -ing : « {{ phrase }} ».
  why: >-
    Les verbes d'opinion, de sentiment et de possession restent en général à la forme simple : « I need help ».
    « Have » ne prend -ing que pour une activité : « We are having lunch ».
future:
  message: >-
    {% if time %}« {{ time }} » situe l'action dans l'avenir, donc écris{% elif condition == "present" %}Avec
    « if » + présent, la conséquence prend « will » :{% else %}Pour dire ce qui va se passer, emploie « will » :{%
    endif %} « {{ phrase }} ».
  why: >-
    « Will » sert à prédire, promettre ou proposer : « I will call you ». Un horaire peut rester au présent :
    « The train leaves at six ».
if-when-present:
  message: >-
    Après « {{ word }} », emploie le présent, même pour l'avenir : « {{ phrase }} », sans « {{ helper }} ».
  why: >-
    « Will » va dans la principale : « When I get home, I will call you ». Il reste possible dans une question
    indirecte : « I wonder if it will snow ».
unreal-if:
  message: >-
    Ce « if » introduit une situation imaginaire, donc {% if part == "condition" %}son verbe est au prétérit{%
    else %}la conséquence prend « would »{% endif %} : « {{ phrase }} ».
  why: >-
    Pour l'irréel, « if » + prétérit, puis « would » : « If I had wings, I would fly ». Pour une vraie possibilité,
    présent, puis « will » : « If I have time, I will come ».
unreal-past:
  message: >-
    Tu imagines un autre passé, donc {% if part == "condition" %}« if » est suivi de « had »{% else %}la conséquence
    prend « would have »{% endif %} + participe passé : « {{ phrase }} ».
  why: >-
    Le modèle : « If I had left earlier, I would have caught the bus ». Pas de « would » dans la partie avec
    « if ».
wish:
  message: >-
    Après « {{ word }} », un temps du passé marque l'irréel : « {{ phrase }} ».
  why: >-
    « I wish I had a dog » porte sur le présent, et « I wish I had studied » sur le passé. Pour ce qui peut
    vraiment arriver, emploie « hope » : « I hope you pass ».
perfect-progressive:
  message: >-
    Pour une activité qui dure depuis un certain temps, emploie « been » + -ing : « {{ phrase }} ».
  why: Compare « I have been reading it » (l'activité) et « I have read it » (le résultat).
had-to:
  message: Pour une obligation passée, emploie « had to », pas « {{ wrong }} ».
  why: « Must » n'a pas de prétérit. Compare « I must leave now » et « I had to leave early ».
modal-in-past:
  message: >-
    Pour parler du passé avec « {{ helper }} », ajoute « have » + participe passé : « {{ phrase }} ».
  why: Compare « You should call her » (tu devrais) et « You should have called her » (tu aurais dû).
