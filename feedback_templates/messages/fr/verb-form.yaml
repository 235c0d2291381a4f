# Model-written.
irregular:
  message: >-
    « {{ verb }} » est un verbe irrégulier : il ne prend pas -ed. Son {{ "participe passé" if form == "participle"
    else "prétérit" }} est « {{ right }} ».
  why: >-
    Beaucoup de verbes courants sont irréguliers. Apprends leurs trois formes : « see, saw, seen », « take,
    took, taken », « put, put, put ».
after-modal:
  message: >-
    Après « {{ helper }} », emploie la base verbale{% if right %} : « {{ right }} », pas « {{ wrong }} »{%
    else %}, sans « to »{% endif %}.
  why: >-
    Après un modal (« can », « will », « should », « must »…), ni terminaison ni « to » : « She can swim ».
    « Have to » et « ought to » gardent leur « to ».
after-do:
  message: >-
    {% if time == "past" %}« {{ helper }} » marque déjà le passé, donc le verbe reste à la base verbale{% else
    %}Après « {{ helper }} », emploie la base verbale{% endif %} : « {{ right }} ».
  why: >-
    Seul l'auxiliaire « do » se conjugue : « Does he work? », « She doesn't know », « Did you see it? »
after-to:
  message: >-
    Après ce « to », emploie la base verbale : « to {{ right }} ».
  why: >-
    L'infinitif n'a pas de terminaison, même au passé : « She wanted to leave ». On ne met -ing que si « to »
    est une préposition : « I look forward to seeing you ».
perfect-participle:
  message: Après « {{ helper }} », il faut le participe passé. Celui de « {{ verb }} » est « {{ right }} ».
  why: >-
    Le perfect se forme avec « have » + participe passé, la 3e colonne des verbes irréguliers : « I saw »,
    mais « I have seen ».
passive-participle:
  message: >-
    Au passif, « {{ helper }} » est suivi du participe passé : « {{ right }} ».
  why: >-
    Le passif se forme avec « be » + participe passé : « Rice is grown here », « It can be fixed ».
progressive-ing:
  message: >-
    Pour une action en cours, « {{ helper }} » est suivi de la forme en -ing : « {{ right }} ».
  why: >-
    Il faut les deux éléments, « be » et -ing : « I am working », « They were waiting », « It has been snowing ».
progressive-be:
  message: >-
    « {{ verb }} » ne peut pas être seul le verbe de la phrase. Il lui faut l'auxiliaire « be » : « {{ phrase
    }} ».
  why: >-
    Dans « be » + -ing, c'est « be » qui porte le temps : « She is running », « She was running ».
missing-have:
  message: >-
    « {{ participle }} » est un participe passé : il faut « {{ right }} » devant.
  why: >-
    « Been », « seen » ou « done » ont besoin d'un auxiliaire. Dis « I have done it », ou au prétérit « I did
    it ».
perfect-with-have:
  message: >-
    Le perfect se forme avec « have », pas avec « be » : « {{ phrase }} ».
  why: >-
    L'auxiliaire est « have » pour tous les verbes : « She has left », « We have lived here for years ».
passive:
  message: >-
    {% if subject %}« {{ subject }} »{% else %}Le sujet{% endif %} ne fait pas l'action, mais la subit. Emploie
    « be » + participe passé : « {{ phrase }} ».
  why: >-
    Compare « The cat chased a dog » et « The cat was chased ». Le passif demande toujours une forme de « be ».
active:
  message: « {{ subject }} » ne subit pas l'action, donc pas de passif avec « be ». Écris « {{ phrase }} ».
  why: >-
    Avec « be » + participe passé, le sujet subit l'action. Compare « I was called » (on m'a appelé) et « I
    called » (j'ai appelé).
never-passive:
  message: >-
    « {{ verb }} » n'a pas de passif, donc pas de « be » : « {{ phrase }} ».
  why: >-
    Seul un verbe avec un COD se met au passif. « Happen », « die » et « arrive » n'en ont pas : « It happened
    at night ».
needless-be:
  message: >-
    « {{ phrase }} » est déjà un verbe : pas de « {{ helper }} » devant.
  why: >-
    « Be » précède un adjectif ou un verbe en -ing (« I am happy », « I am working »), pas un verbe simple :
    « I work », « I agree ».
be-born:
  message: >-
    « Born » s'emploie toujours avec une forme de « be » : « {{ phrase }} ».
  why: >-
    Ta naissance est un fait passé, d'où le prétérit : « I was born in May », « Where were you born? »
after-preposition:
  message: >-
    Après la préposition « {{ preposition }} », le verbe prend -ing : « {{ right }} ».
  why: >-
    Une préposition est suivie d'un nom ou d'un gérondif : « good at drawing », « before leaving ».
preposition-and-ing:
  message: >-
    Ici, l'anglais emploie « {{ preposition }} » + -ing, pas l'infinitif avec « to » : « {{ phrase }} ».
  why: >-
    Certains mots appellent une préposition, et donc -ing : « keep someone from leaving », « the idea of moving ».
to-as-preposition:
  message: >-
    Dans « {{ phrase }} », « to » est une préposition, donc le verbe prend -ing : « {{ right }} ».
  why: >-
    Si tu peux mettre un nom après « to », il faut -ing : « I am used to the noise », donc « I am used to working
    at night ».
ing-after-verb:
  message: >-
    Après « {{ head }} », emploie la forme en -ing : « {{ right }} ».
  why: >-
    Certains mots sont suivis de -ing, jamais de l'infinitif : « finish eating », « avoid driving », « keep
    trying », « worth seeing ». Apprends-les avec leur construction.
ing-or-to:
  message: Après « {{ head }} », « {{ verb }} » prend soit -ing, soit « to ».
  why: >-
    « Like », « love », « hate », « start » et « begin » acceptent les deux : « I love cooking » ou « I love
    to cook ». Mais pas la base verbale seule.
ing-or-to-meaning:
  message: >-
    {% if head == "stop" %}Pour l'activité qu'on arrête, « stop »{% else %}Pour un fait déjà passé, « {{ head
    }} »{% endif %} est suivi de -ing : « {{ right }} ». Avec « to », le sens change.
  why: >-
    « I stopped eating » : j'ai arrêté de manger. « I stopped to eat » : j'ai fait une pause pour manger. « Remember
    to call » : pense à appeler. « I remember calling » : je me souviens d'avoir appelé.
go-ing:
  message: >-
    Pour un sport ou un loisir, emploie « go » + -ing : « go {{ right }} ».
  why: On dit « go fishing », « go camping » et « go dancing », sans « to ».
spend-time-ing:
  message: >-
    Après « {{ head }} » et une durée, emploie la forme en -ing : « {{ right }} ».
  why: >-
    Le modèle : « spend an hour reading », « waste the day waiting », sans « to ».
ing-as-subject:
  message: >-
    Un verbe qui sert de sujet prend -ing : « {{ right }} ».
  why: >-
    Le gérondif nomme une activité, comme un nom : « Running is healthy », « Learning takes time ».
ing-as-noun:
  message: >-
    Pour nommer une activité, emploie la forme en -ing : « {{ right }} ».
  why: >-
    Le gérondif fonctionne comme un nom : « My job is teaching », « The best part was swimming ».
ing-clause:
  message: >-
    {% if word %}Après « {{ word }} » sans sujet, le verbe prend -ing{% else %}Ce verbe ajoute une action et
    n'a pas de sujet à lui, donc il prend -ing{% endif %} : « {{ right }} ».
  why: >-
    Dis « while I was waiting » ou juste « while waiting ». De même : « She left, smiling » (en souriant).
see-someone-doing:
  message: >-
    Après « {{ head }} », pour quelqu'un en train de faire quelque chose, emploie -ing : « {{ right }} ».
  why: >-
    Compare « I saw her crossing the road » (en pleine action) et « I saw her cross the road » (du début à
    la fin).
ing-form:
  message: >-
    Ici, on emploie la forme en -ing : « {{ right }} ».
  why: >-
    La forme en -ing nomme une activité ou la montre en cours. Je ne sais pas quelle règle joue ici : apprends
    l'expression.
describing-participle:
  message: >-
    Ce verbe qualifie « {{ noun }} ». {% if voice == "active" %}Le sens est actif, donc emploie -ing{% else
    %}Le sens est passif, donc emploie le participe passé{% endif %} : « {{ right }} ».
  why: Compare « a man painting a wall » (qui peint) et « a wall painted blue » (qui est peint).
past-participle:
  message: >-
    Ici, on emploie le participe passé de « {{ verb }} » : « {{ right }} ».
  why: >-
    Le participe passé a souvent un sens passif : « I had my hair cut », « Keep it locked ».
past-not-participle:
  message: « {{ wrong }} » est le participe passé, qui demande « have » ou « be ». Le prétérit est « {{ right
    }} ».
  why: >-
    La 2e colonne s'emploie seule (« I drank », « I began »), et la 3e après « have » (« I have drunk », « I
    have begun »).
main-verb:
  message: >-
    « {{ wrong }} » ne peut pas être seul le verbe de la phrase. Conjugue-le : « {{ right }} ».
  why: >-
    Toute phrase a un verbe conjugué : « She works », « She worked » ou « She is working », mais pas « She
    working ».
command:
  message: >-
    À l'impératif, emploie la base verbale : « {{ right }} ».
  why: >-
    Pour un ordre ou une demande, ni terminaison ni « to » : « Please sit down », « Call me ».
parallel:
  message: >-
    « {{ link }} » relie ce verbe à « {{ first }} », donc il prend la même forme : « {{ right }} ».
  why: >-
    Des verbes coordonnés ont la même forme : « I want to sing and dance », « I like singing and dancing ».
to-after-verb:
  message: >-
    Après « {{ head }} », emploie « to » + base verbale : « {{ phrase }} ».
  why: >-
    Beaucoup de verbes sont suivis de « to » : « decide to leave », « hope to win », « ask someone to help ».
    Pas « can », « must », « make » ni « let ».
to-after-adjective:
  message: >-
    Après « {{ head }} », introduis le verbe par « to » : « {{ phrase }} ».
  why: >-
    Un adjectif est souvent suivi de « to » + base verbale : « glad to help », « easy to use », « old enough
    to drive ».
to-after-noun:
  message: >-
    Après « {{ head }} », introduis le verbe par « to » : « {{ phrase }} ».
  why: >-
    « To » + base verbale peut compléter un nom : « time to go », « a chance to speak », « something to drink ».
to-after-question-word:
  message: >-
    Après « {{ head }} » sans sujet, emploie « to » + base verbale : « {{ head }} {{ phrase }} ».
  why: >-
    Dis « I know what to do » ou « Tell me where to go ». Avec un sujet, pas de « to » : « what I should do ».
purpose:
  message: >-
    Pour exprimer le but, emploie « to » + base verbale : « {{ phrase }} ».
  why: >-
    « To » devant un verbe, « for » devant un nom : « I went out to buy milk », « I went out for milk ».
infinitive:
  message: >-
    Ici, on emploie « to » + base verbale : « {{ phrase }} ».
  why: >-
    Un verbe non conjugué prend en général « to » ou -ing. Je ne sais pas quelle règle joue ici : apprends
    l'expression.
make-let:
  message: Après « {{ head }} » et son complément, emploie la base verbale, sans « to » ni terminaison.
  why: >-
    On dit « It made me laugh », « Let him try », « I saw her leave ». Au passif, « to » revient : « I was
    made to wait ».
two-modals:
  message: Un modal comme « can » ou « must » ne peut pas suivre « {{ helper }} ». Remplace-le par « {{ right
    }} ».
  why: >-
    Après un autre auxiliaire, « can » devient « be able to » et « must » devient « have to » : « You will
    have to wait ».
do-with-modal:
  message: >-
    « {{ helper }} » forme ses questions et ses négations sans « do » : « {{ phrase }} ».
  why: >-
    Place-le devant le sujet, ou ajoute « not » : « Should I go? », « You must not run ».
modal-meaning:
  message: >-
    {% set meanings = {"can": "la capacité ou la possibilité", "could": "ce qui était ou serait possible",
    "will": "le futur", "would": "le conditionnel ou la politesse", "should": "le conseil ou ce qui est attendu",
    "must": "l'obligation", "may": "l'éventualité ou la permission", "might": "l'éventualité", "shall": "l'offre
    ou la suggestion"} %}Ici, emploie « {{ helper }} », le modal qui exprime {{ meanings[helper] }} : « {{
    phrase }} ».
  why: Chaque modal a son sens. Compare « I can go », « I should go », « I might go » et « I would go ».
usual:
  message: >-
    Ici, on emploie cette forme du verbe : « {{ phrase }} ».
  why: >-
    Je n'ai pas de règle à te donner ici. C'est l'usage en anglais : apprends l'expression en bloc.
