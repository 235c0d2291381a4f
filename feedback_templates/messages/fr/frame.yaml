# Model-written.
afraid-of:
  message: >-
    « {{ head | capitalize }} » se construit avec « of » : « afraid of spiders », « scared of flying ».
  why: « Of » introduit ce qui fait peur. « Afraid for someone », c'est avoir peur pour quelqu'un.
interested-in:
  message: >-
    On dit « interested in » : « interested in art », « interested in learning ».
  why: >-
    Le nom prend la même préposition : « an interest in art ».
good-at:
  message: >-
    Pour une compétence, emploie « at » : « good at maths », « bad at cooking ».
  why: >-
    « Good at » : doué pour. « Good for » : bon pour la santé. « Good to » : gentil avec.
good-for:
  message: >-
    Ce qui fait du bien ou du mal est « {{ head }} for you » : « fruit is good for your health ».
  why: « For » indique qui ressent l'effet. « Good to someone » veut dire « gentil avec quelqu'un ».
married-to:
  message: On dit « be {{ head }} to someone » ou « get {{ head }} to someone ».
  why: « To » marque le lien. « Married with two children » veut dire « marié et parent de deux enfants ».
proud-of:
  message: >-
    « {{ head | capitalize }} » se construit avec « of » : « I'm {{ head }} of what I did ».
  why: >-
    Beaucoup d'adjectifs de sentiment prennent « of » : « proud of », « ashamed of », « afraid of ».
jealous-of:
  message: « {{ head | capitalize }} » se construit avec « of ».
  why: « Of » introduit la cause du sentiment, comme dans « afraid of » et « proud of ».
aware-of:
  message: >-
    « {{ head | capitalize }} » se construit avec « of ». (Mais : « know about ».)
  why: >-
    « Of » devant un nom, « that » devant une proposition : « I am aware that it is late ».
capable-of:
  message: « {{ head | capitalize }} » se construit avec « of » + nom ou -ing. C'est « able » qui prend « to ».
  why: >-
    Presque le même sens, mais deux constructions : « capable of winning », « able to win ».
fond-of:
  message: >-
    On dit « fond of » pour ce qu'on aime : « fond of music ».
  why: >-
    À chacun sa préposition : « fond of », « keen on », « interested in ».
keen-on:
  message: >-
    On dit « keen on » pour ce qui nous passionne : « keen on football ».
  why: >-
    « Keen on doing » parle d'un loisir, et « keen to do » d'une envie : « I'm keen to start ».
full-of:
  message: >-
    « Plein de » se dit « full of » : « full of people ».
  why: Ne confonds pas « full of » et « filled with », qui ont le même sens.
tired-of:
  message: Quand on en a assez de quelque chose, on est « {{ head }} of it ».
  why: >-
    « Tired of running » : j'en ai assez de courir. « Tired from running » : la course m'a fatigué.
different-from:
  message: >-
    On dit « different from ». (Mais : « similar to ».)
  why: >-
    « From » marque l'écart. On entend aussi « different to » en Grande-Bretagne et « different than » aux
    États-Unis.
similar-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to ». (Mais : « the same as », « different from ».)
  why: « To » rapproche deux choses, et « from » les éloigne.
same-as:
  message: « Le même que » se dit « the same as ».
  why: « As » marque l'égalité, comme dans « as tall as ». « Than » marque la différence.
superior-to:
  message: « {{ head | capitalize }} » se construit avec « to », pas avec « than ».
  why: >-
    Seuls les comparatifs en -er ou avec « more » prennent « than » : « better than », « older than ».
famous-for:
  message: >-
    « {{ head | capitalize }} » se construit avec « for » : « Kyoto is famous for its temples ».
  why: >-
    « For » donne la raison, et « as » le rôle : « she is famous as a singer ».
responsible-for:
  message: >-
    On dit « responsible for ». (Mais : « in charge of ».)
  why: « For » introduit ce dont tu es chargé. « Responsible to » introduit ton supérieur.
angry-with:
  message: On est « {{ head }} with » ou « {{ head }} at » quelqu'un, et « {{ head }} about » quelque chose.
  why: >-
    « To » va avec un comportement : « rude to me ». « With » va avec un sentiment : « angry with me ».
kind-to:
  message: >-
    On dit « {{ head }} to someone » : « be kind to animals ».
  why: >-
    « To » indique envers qui on agit. « Of » indique qui agit : « that was kind of you ».
satisfied-with:
  message: « {{ head | capitalize }} » se construit avec « with ».
  why: >-
    Ce qu'on pense d'un résultat prend en général « with » : « satisfied with », « pleased with », « disappointed
    with ».
disappointed-with:
  message: On dit « disappointed with » pour une chose, et « in » ou « with » pour une personne.
  why: Même préposition que son contraire, « pleased with ». Pour un événement, « by » et « at » sont possibles.
worried-about:
  message: « {{ head | capitalize }} » se construit avec « about ».
  why: « About » introduit ce qui occupe tes pensées, comme dans « think about ».
excited-about:
  message: « {{ head | capitalize }} » se construit avec « about ».
  why: >-
    Un sentiment vif à propos de quelque chose prend « about » : « excited about », « curious about », « crazy
    about ».
surprised-at:
  message: « {{ head | capitalize }} » se construit avec « at » ou « by ».
  why: >-
    « At » et « by » introduisent la cause. Devant un verbe, emploie « to » : « I was surprised to see her ».
impressed-by:
  message: On dit « impressed by » ou « impressed with ».
  why: >-
    C'est un passif : « by » introduit ce qui t'impressionne.
bored-with:
  message: On dit « bored with », « fed up with » et « obsessed with ».
  why: « With » introduit ce qui ne te quitte pas. Mais on dit « tired of ».
sorry-for:
  message: Pour s'excuser, on dit « sorry for » ou « sorry about ».
  why: >-
    « For » donne la raison : « sorry for being late ». « I feel sorry for him » veut dire « je le plains ».
grateful-for:
  message: On est « {{ head }} for » quelque chose, et « {{ head }} to » quelqu'un.
  why: >-
    Comme dans « thank you for » : « I am grateful to you for your help ».
late-for:
  message: >-
    On dit « late for » : « late for school », « late for a meeting ».
  why: « For » introduit ce qui a commencé sans toi. « Early » et « in time » le prennent aussi.
ready-for:
  message: >-
    Devant un nom, emploie « for » : « ready for the test », « suitable for children ».
  why: >-
    « For » indique le but. « To » se met devant un verbe : « ready to go ».
familiar-with:
  message: Une personne est « familiar with » une chose ; une chose est « familiar to » une personne.
  why: >-
    Tout dépend du sujet : « I am familiar with the song », « the song is familiar to me ».
popular-with:
  message: On dit « popular with » ou « popular among » pour un public.
  why: >-
    « In » introduit le lieu : « popular in Japan ».
addicted-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « addicted to games », « allergic to nuts ».
  why: >-
    Ce « to » est une préposition, donc le verbe qui suit prend -ing : « addicted to playing games ».
used-to:
  message: « Être habitué à » se dit « be used to ».
  why: >-
    « Be used to » est suivi d'un nom ou de -ing. « I used to live there » est une autre tournure, qui parle
    du passé.
related-to:
  message: « {{ head | capitalize }} » se construit avec « to ».
  why: >-
    « To » relie deux choses, comme dans « connected to ». Le nom peut prendre « with » : « my relationship
    with her ».
based-on:
  message: >-
    « {{ head | capitalize }} » se construit avec « on » : « based on a true story », « dependent on oil ».
  why: >-
    « On » introduit ce sur quoi on s'appuie. « Based in » donne un lieu : « the company is based in Tokyo ».
independent-of:
  message: On dit « dependent on », mais « independent of ».
  why: >-
    Quand on est indépendant, on ne s'appuie plus sur personne : « on » disparaît.
close-to:
  message: On dit « close to » et « next to », mais « far from ».
  why: « To » marque la proximité, et « from » l'éloignement.
far-from:
  message: « Loin de » se dit « far from ».
  why: >-
    On mesure la distance depuis un point. Le contraire prend « to » : « close to the station ».
absent-from:
  message: >-
    On dit « absent from school ». (Mais : « present at a meeting ».)
  why: Même préposition que dans « away from school ».
typical-of:
  message: >-
    « {{ head | capitalize }} » se construit avec « of » : « typical of this area », « guilty of a crime ».
  why: « Of » marque l'appartenance. Pour le sentiment, on dit « feel guilty about ».
involved-in:
  message: >-
    « {{ head | capitalize }} » se construit avec « in » : « involved in a project », « fluent in French ».
  why: « In » introduit le domaine ou l'activité.
harmful-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « harmful to the environment », « loyal to a friend ».
  why: « To » indique vers qui ou vers quoi va l'effet ou le sentiment.
made-of:
  message: >-
    Pour la matière, on dit « made of » : « made of wood ». « By » introduit le fabricant, et « in » le pays.
  why: >-
    « Of » si on reconnaît la matière, « from » si elle est transformée : « paper is made from wood ».
dressed-in:
  message: >-
    On dit « dressed in » : « dressed in black ».
  why: >-
    On est dans ses vêtements, d'où « in » : « the man in the blue shirt ».
busy-doing:
  message: >-
    La forme en -ing suit directement « {{ head }} » : « busy cooking », « worth seeing ».
  why: >-
    Pas de préposition devant -ing. Devant un nom, « busy » prend « with » : « busy with my work ».
older-than:
  message: >-
    Après un comparatif en -er, emploie « than » : « {{ head }} than me ».
  why: >-
    « Than » marque la différence, et « as » l'égalité : « as tall as me ».
rich-in:
  message: >-
    « {{ head | capitalize }} » se construit avec « in » : « rich in vitamins », « low in fat ».
  why: >-
    Ici, « in » correspond à « en » : riche en vitamines. Mais on dit « full of vitamins ».
short-of:
  message: « À court de » se dit « short of ».
  why: Même préposition que son contraire, « full of ».
sure-about:
  message: « {{ head | capitalize }} » se construit avec « about » ou « of ».
  why: >-
    Les deux vont devant un nom. Devant une proposition, emploie « that » : « I am sure that he knows ».
patient-with:
  message: On dit « {{ head }} with someone ».
  why: >-
    « With » indique comment on traite quelqu'un : « patient with », « strict with », « good with children ».
happy-with:
  message: On dit « happy with » pour ce qu'on a, et « happy about » pour une nouvelle.
  why: « Happy for someone », c'est être content pour quelqu'un.
upset-about:
  message: « {{ head | capitalize }} » se construit avec « about ».
  why: >-
    « About » introduit la cause. Peu de sentiments prennent « of » : « afraid », « proud », « ashamed », « jealous ».
careful-of:
  message: On dit « careful of » pour un danger, et « careful with » pour ce qu'on manipule.
  why: Compare « Be careful of the dog » (il peut mordre) et « Be careful with the vase » (tu peux le casser).
successful-in:
  message: On dit « successful in ».
  why: >-
    Comme le verbe : « succeed in business », « be successful in business ».
composed-of:
  message: « Composé de » se dit « composed of ».
  why: Comme « made of » et « consist of ». « Composed by » introduit le compositeur.
passive-by:
  message: >-
    Au passif, le complément d'agent est introduit par « by » : « written by Tolstoy ».
  why: « Tolstoy wrote it » devient « It was written by Tolstoy ». « From » n'indique que la provenance.
surrounded-by:
  message: On dit « surrounded by ».
  why: >-
    C'est un passif : ce qui entoure est complément d'agent, d'où « by ».
safe-from:
  message: « {{ head | capitalize }} » se construit avec « from » devant un danger.
  why: « From » tient le danger à distance, comme dans « protect from ».
devoted-to:
  message: « {{ head | capitalize }} » se construit avec « to ».
  why: >-
    Ce « to » est une préposition, donc le verbe qui suit prend -ing : « devoted to helping others ».
located-in:
  message: Devant une ville ou un pays, on dit « {{ head }} in ».
  why: >-
    Comme avec « be » : « it is in Kyoto », « it is located in Kyoto ».
kind-of-you:
  message: Pour juger un geste, on dit « it was {{ head }} of you ».
  why: >-
    « Of » veut dire ici « de la part de », et « to » « envers » : « it was kind of you to be so nice to my
    son ».
busy-with:
  message: « {{ head | capitalize }} » se construit avec « with » devant une tâche.
  why: >-
    « With » devant un nom, rien devant -ing : « busy with my essay », « busy writing ».
entitled-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « entitled to a refund », « prone to headaches ».
  why: Ce « to » est une préposition. « Eligible », de sens proche, prend « for ».
go-to-place:
  message: >-
    Après « go », mets « to » devant le lieu : « go to the bank », « go back to Spain ». (Mais : « go home »,
    « go abroad ».)
  why: « To » indique la destination. « Home », « there » et « abroad » la contiennent déjà.
come-to-place:
  message: >-
    Après « come », mets « to » devant le lieu : « come to my house ». (Mais : « come home », « come here ».)
  why: >-
    « To » indique la destination, et « from » l'origine : « She came to Spain », « She comes from Spain ».
return-to-place:
  message: >-
    Retourner quelque part se dit « return to » ou « get back to ». Sans « to », le sens est « rendre » ou
    « récupérer ».
  why: Compare « I returned the book » et « I returned to the hotel ». Pas de « to » devant « home ».
move-to-place:
  message: >-
    « {{ head | capitalize }} » exprime un déplacement. Mets « to » devant la destination : « {{ head }} to
    {{ object }} ».
  why: >-
    Sans « to », le nom est souvent ce qu'on déplace : « drive a car », « move a table ».
go-to-not-in:
  message: >-
    Pour la destination, emploie « to » : « {{ head }} to {{ object }} ». « In » et « at » disent où l'on est
    déjà.
  why: >-
    L'anglais distingue déplacement et position : « I go to London », puis « I am in London ».
go-home:
  message: >-
    Après un verbe de mouvement, pas de « {{ wrong }} » devant « home » : « go home », « come home ».
  why: >-
    Ici, « home » veut déjà dire « à la maison ». Avec un possessif, il redevient un nom : « I went to her
    home ».
abroad:
  message: >-
    « {{ object | capitalize }} » veut déjà dire « à l'étranger », donc pas de « {{ wrong }} » : « go abroad »,
    « study abroad ».
  why: >-
    « Abroad » et « overseas » sont des adverbes. Seul « from » les précède : « students from abroad ».
go-there:
  message: >-
    Pas de « {{ wrong }} » devant « there » et « here » : « go there », « come here ».
  why: Comme « y », « there » remplace tout le complément, préposition comprise.
go-upstairs:
  message: >-
    « {{ object | capitalize }} » indique déjà la direction, donc pas de « to » : « go upstairs », « go outside ».
  why: Ce sont des adverbes de lieu. Compare « go to the bedroom » et « go upstairs ».
go-shopping:
  message: >-
    Pour un loisir, la forme en -ing suit directement « go » : « go shopping », « go swimming ».
  why: >-
    « To » introduit un lieu, or « {{ object }} » est une activité. Compare « go to the shops » et « go shopping ».
go-shopping-in:
  message: >-
    Après « go shopping » ou « go swimming », dis où se passe l'activité : « go swimming in the sea ».
  why: >-
    Le lieu complète l'activité, pas « go » : « swim in the sea », donc « go swimming in the sea ».
go-on-trip:
  message: >-
    On dit « go on a trip », « on holiday », « on a date ». « To » introduit le lieu : « go on a trip to Kyoto ».
  why: Un voyage est une activité, pas une destination, d'où « on ».
go-for-walk:
  message: On dit « go for a walk », « for a swim », « for a drive ».
  why: >-
    « For » donne le but de la sortie. Tu peux ajouter le lieu : « go for a walk in the park ».
arrive-in:
  message: On dit « arrive in » pour une ville ou un pays, et « arrive at » pour un bâtiment. Pas « arrive
    to ».
  why: >-
    « Arrive » prend la même préposition que « be » : « be in Paris », « arrive in Paris ».
arrive-at:
  message: On dit « arrive at » pour une gare ou une école, et « arrive in » pour une ville. « To » va avec
    « get ».
  why: >-
    « Arrive » prend la même préposition que « be » : « be at the station ». Rien devant « home » : « arrive
    home ».
get-to-place:
  message: « Get to » veut dire « arriver à ». Sans « to », « get » veut dire « obtenir ».
  why: >-
    Compare « I got a ticket » et « I got to the station ». Mais : « get home », « get there ».
reach-place:
  message: >-
    « Reach » est suivi directement du lieu : « reach the top ».
  why: >-
    Comme « atteindre », il a un COD : « reach the station », mais « get to the station ».
enter-place:
  message: >-
    « Enter » est suivi directement du lieu : « enter the room ».
  why: >-
    Dis « go into the room » ou « enter the room ». « Enter into » a un autre sens : « enter into an agreement ».
visit-place:
  message: >-
    Le verbe « visit » est suivi directement du lieu ou de la personne : « visit Kyoto », « visit my aunt ».
  why: >-
    Seul le nom prend « to » : « my visit to Kyoto ».
approach:
  message: >-
    Le verbe « approach » s'emploie sans « to » : « the train approached the station ».
  why: >-
    Seul le nom prend « to » : « a new approach to learning ».
leave-for:
  message: >-
    Pour la destination, on dit « {{ head }} for » : « leave for Paris ». « Leave Paris », c'est quitter Paris.
  why: Comme dans « partir pour », « for » introduit le lieu qu'on veut atteindre.
leave-place:
  message: >-
    Comme « quitter », « leave » s'emploie sans « from » : « leave home », « leave the office ».
  why: >-
    « Leave from » ne sert que pour le point de départ d'un transport : « the train leaves from platform 2 ».
get-on-bus:
  message: On dit « get on » pour le bus, le train, l'avion ou le vélo, et « get in » pour la voiture ou le
    taxi.
  why: « On » si on peut y marcher ou si on s'assoit dessus ; « in » s'il faut se baisser pour entrer.
get-in-car:
  message: On dit « get in a car » ou « get in a taxi ». « On » est pour le bus, le train et l'avion.
  why: Avec « get on the car », on t'imagine grimper sur le toit.
get-off:
  message: >-
    « Get off » s'emploie sans « from » : « get off the bus ». (Pour une voiture : « get out of ».)
  why: « Off » exprime déjà l'idée de quitter.
out-of:
  message: >-
    Le contraire de « into » est « out of » : « get out of the car ».
  why: >-
    « Out » se relie au nom par « of ». « From » seul donne le point de départ : « I walked from the station ».
by-transport:
  message: >-
    Pour le moyen de transport, emploie « by » sans article : « by train », « by car ». (Mais : « on foot ».)
  why: >-
    Pour un véhicule précis, emploie « on » ou « in » et un déterminant : « on the bus », « in my car ».
in-my-car:
  message: On dit « by car », mais « in {{ object }} ». Ici, pas de possessif après « by ».
  why: « By car » désigne un moyen de transport. Pour une voiture précise, emploie « in ».
on-foot:
  message: >-
    On dit « on foot » et « on horseback ». « By » est pour les véhicules : « by bus ».
  why: C'est une expression figée. Tu peux aussi dire « I walk to school ».
walk-dog:
  message: « Promener le chien » se dit « walk the dog ».
  why: « Walk with my dog » est possible, mais évoque deux amis qui marchent côte à côte.
trip-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « my trip to Spain », « the way to the station ».
  why: Ces noms expriment un déplacement, donc ils prennent « to », comme « go ».
way-home:
  message: >-
    On dit « on the way home », sans « to ». (Mais : « on the way to school ».)
  why: « Home » indique déjà la direction, comme dans « go home ».
welcome-to:
  message: Pour accueillir quelqu'un, on dit « Welcome to Japan! »
  why: >-
    L'invité est venu jusqu'à ce lieu, d'où « to ». Mais : « Welcome home! »
reason-for:
  message: >-
    On dit « the reason for ». (Mais : « the cause of ».)
  why: >-
    La raison répond à « what for? » Devant une proposition, emploie « why » : « the reason why I came ».
cause-of:
  message: >-
    On dit « the cause of a problem ». (Mais : « the reason for it ».)
  why: >-
    « Cause for » ne s'emploie qu'avec des sentiments : « cause for concern ».
solution-to:
  message: On dit « the solution to a problem » et « the answer to a question ».
  why: « {{ head | capitalize }} » prend « to », comme « reply to » et « reaction to ».
key-to:
  message: On dit « the key to success ».
  why: La clé ouvre la voie vers quelque chose, d'où « to ».
increase-in:
  message: >-
    Emploie « in » pour ce qui varie : « {{ "an" if head == "increase" else "a" }} {{ head }} in prices ».
    « Of » donne le chiffre.
  why: >-
    On peut avoir les deux : « an increase of 5% in prices ».
effect-on:
  message: On dit « have an {{ head }} on ».
  why: >-
    Comme « un effet sur ». Les verbes n'ont pas de préposition : « it affects me ».
interest-in:
  message: On dit « an interest in », comme « interested in ».
  why: >-
    « Interest on » parle d'argent : « the interest on a loan ».
difference-between:
  message: On dit « the difference between » deux choses.
  why: >-
    « Of » donne la taille de l'écart : « a difference of ten years ».
need-for:
  message: On dit « a need for » et « a demand for ».
  why: >-
    « For » introduit ce qu'on veut. Les verbes n'ont pas de préposition : « we need teachers ».
invitation-to:
  message: On dit « an invitation to ».
  why: >-
    Le nom garde la préposition du verbe : « invite someone to a party ».
damage-to:
  message: On dit « damage to » et « a threat to ».
  why: >-
    « To » indique ce qui est touché. Le verbe n'a pas de préposition : « it damages the environment ».
attitude-to:
  message: On dit « an attitude to » ou « towards ».
  why: Comme « envers », ces prépositions indiquent une direction.
appointment-with:
  message: On dit « have {{ "an" if head[0] == "a" else "a" }} {{ head }} with someone ».
  why: >-
    On est deux, d'où « with ». Avec deux noms, emploie « between » : « the relationship between Ken and Mia ».
advantage-of:
  message: On dit « the {{ head }} of », suivi d'un nom ou de -ing.
  why: >-
    Pour comparer, emploie « over » : « an advantage over other teams ».
lack-of:
  message: >-
    On dit « a {{ head }} of » : « a lack of sleep ».
  why: >-
    Les mots de quantité prennent « of » : « a lot of », « a bit of », « a lack of ».
trouble-doing:
  message: On dit « have {{ head }} doing something », sans « {{ wrong }} » devant -ing.
  why: >-
    Devant un nom, emploie « with » : « I have trouble with grammar ».
information-about:
  message: « {{ head | capitalize }} » se construit avec « about » ou « on ».
  why: >-
    « About » introduit le sujet. « Of » indiquerait la source : « the advice of my doctor ».
expert-in:
  message: >-
    Pour un domaine d'étude, emploie « in » : « an expert in history », « a degree in law ».
  why: >-
    Pour un savoir-faire, emploie « at » : « an expert at chess ».
cure-for:
  message: On dit « a cure for an illness » et « a recipe for a dish ».
  why: « For » indique à quoi sert la chose.
ticket-for:
  message: On dit « a ticket for » un spectacle, et « a ticket to » une destination.
  why: Le billet ne fait pas partie du spectacle, donc « of » ne convient pas.
fan-of:
  message: On dit « a {{ head }} of ».
  why: « Of » rattache la personne à un groupe ou à une passion. Mais on dit « belong to a club ».
access-to:
  message: On dit « have access to ».
  why: >-
    L'accès mène quelque part, d'où « to ». Le verbe n'a pas de préposition : « access the internet ».
lot-of:
  message: >-
    Devant un nom, « {{ head }} » prend « of » : « a lot of people », « plenty of time ».
  why: >-
    « Many » et « much » s'en passent. Sans nom derrière, pas de « of » : « I like it a lot ».
problem-with:
  message: Pour ce qui marche mal, on dit « a problem with ».
  why: >-
    « The problem of » nomme le problème lui-même : « the problem of pollution ».
respect-for:
  message: On dit « have {{ head }} for ».
  why: >-
    Les noms d'affection et de talent prennent « for » : « love for », « respect for », « a talent for ».
reaction-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « a reaction to the news », « an exception to the
    rule ».
  why: Ces noms renvoient à ce qui précède, comme « answer to » et « solution to ».
experience-in:
  message: On dit « experience in » un domaine, ou « experience of doing ».
  why: >-
    « With » sert pour les outils et les personnes : « experience with children ».
opinion-of:
  message: On dit « an opinion of » ou « about ».
  why: >-
    Comme le verbe : « What do you think of it? », « What is your opinion of it? »
picture-of:
  message: « A {{ head }} of someone » représente cette personne.
  why: « About » va avec une histoire, et « of » avec une image. « From » indique l'expéditeur.
responsibility-for:
  message: >-
    « {{ head | capitalize }} » se construit avec « for » : « responsibility for a mistake », « an excuse for
    being late ».
  why: « For » introduit ce qu'il faut justifier, comme dans « reason for ».
confidence-in:
  message: On dit « have {{ head }} in ».
  why: Comme « avoir confiance en » et « believe in ».
allergy-to:
  message: On dit « an {{ head }} to ».
  why: >-
    Le nom garde la préposition de l'adjectif : « allergic to », « an allergy to ».
fear-of:
  message: On dit « a fear of », comme « afraid of ».
  why: >-
    Le verbe, lui, n'a pas de préposition : « I fear the dark ».
knowledge-of:
  message: On dit « a good {{ head }} of » une langue.
  why: >-
    Le COD du verbe devient un complément avec « of » : « she knows German », « her knowledge of German ».
ban-on:
  message: On dit « a ban on », « a tax on », « a limit on ».
  why: Imagine un poids posé sur l'activité pour la freiner.
taste-in:
  message: On dit « good taste in music » ou « in clothes ».
  why: >-
    « Taste in » : le bon ou mauvais goût. « A taste for » : un penchant. « The taste of » : la saveur.
advantage-over:
  message: Face à un rival, on dit « an advantage over ».
  why: « Over » indique qui a le dessus. « The advantage of » introduit ce qui présente un avantage.
book-by:
  message: Pour l'auteur, on dit « a {{ head }} by ».
  why: C'est un raccourci de « written by » ou « painted by ». « From » indiquerait qui te l'a donné.
in-my-opinion:
  message: « À mon avis » se dit « in my opinion ».
  why: « According to » sert pour l'avis des autres, et « from » va avec « point of view ».
on-the-other-hand:
  message: On dit « on the other hand » et « on the contrary ».
  why: « In the other hand » ne se dit que d'un objet qu'on tient vraiment dans l'autre main.
on-holiday:
  message: On dit « on holiday », « on a trip », « on a diet », « on strike ».
  why: « On » s'emploie pour une activité particulière qui dure un temps.
on-purpose:
  message: « Exprès » se dit « on purpose ». Le contraire est « by accident ».
  why: >-
    Les deux contraires n'ont pas la même préposition : apprends-les ensemble.
by-mistake:
  message: >-
    On dit « by mistake », « by accident », « by chance ». (Mais : « on purpose ».)
  why: « By » dit comment c'est arrivé, comme « par » dans « par erreur ».
by-means:
  message: >-
    Pour le moyen, emploie « by » : « by card », « by email ». (Mais : « in cash ».)
  why: >-
    Pas d'article après « by » : tu parles du moyen, pas d'une carte précise.
with-tool:
  message: >-
    Pour un outil, emploie « with » : « cut it with a knife ».
  why: « By » introduit l'auteur ou la méthode, et « with » l'objet utilisé.
for-example:
  message: On dit « for example ».
  why: >-
    C'est une expression figée, sans article. Avec un article, emploie « as » : « take Japan as an example ».
for-the-first-time:
  message: « Pour la première fois » se dit « for the first time ».
  why: >-
    « At first » veut dire « au début » : « at first I was nervous ».
for-breakfast:
  message: Pour ce qu'on mange, on dit « for breakfast », « for lunch », « for dinner ».
  why: >-
    « At » indique le moment : « we talked at breakfast ».
in-the-rain:
  message: On dit « in the rain », « in the sun », « in the shade ».
  why: >-
    Pour l'anglais, le temps qu'il fait t'entoure : tu es dedans.
by-heart:
  message: « Par cœur » se dit « by heart ».
  why: « By » donne la manière. « From the heart » veut dire « du fond du cœur ».
in-a-hurry:
  message: On dit « in a hurry », « in trouble », « in a good mood ».
  why: L'anglais voit un état comme un lieu dans lequel on se trouve.
according-to:
  message: >-
    « Selon » se dit « according to » : « according to the news ».
  why: >-
    « With » appartient à une autre expression, plus soutenue : « in accordance with ».
wrong-with:
  message: On dit « What's wrong with it? » et « Something is wrong with my phone ».
  why: « With » introduit ce qui a un problème, comme dans « a problem with my phone ».
in-charge-of:
  message: >-
    On dit « in charge of ». (Mais : « responsible for ».)
  why: « A charge for », c'est le prix à payer pour quelque chose.
on-my-own:
  message: « Tout seul » se dit « on my own » ou « by myself ».
  why: >-
    Ne mélange pas les deux : « on » va avec « own », et « by » avec « -self ».
on-fire:
  message: On dit « on fire » et « on sale ».
  why: >-
    « On » indique souvent ce qui est en cours : « on fire », « on strike ». « For sale » veut dire « à vendre ».
on-business:
  message: Voyager pour le travail, c'est « go on business ».
  why: Comme « on holiday ». « In business » veut dire « dans les affaires ».
in-spite-of:
  message: >-
    Cette expression finit par « of » : « in spite of the rain », « instead of tea ».
  why: >-
    C'est « despite » qui n'a pas de « of ». « Instead » ne s'emploie seul que sans nom derrière : « I had
    tea instead ».
point-of-view:
  message: >-
    On dit « from my point of view ». (Mais : « in my opinion ».)
  why: Un point de vue est l'endroit d'où l'on regarde, d'où « from ».
on-the-way:
  message: « En chemin » se dit « on my way » ou « on the way ».
  why: « In my way » veut dire que quelque chose me barre le passage.
on-board:
  message: « À bord » se dit « on board ».
  why: L'expression vient des planches du pont (« boards »), sur lesquelles on se tient.
in-advance:
  message: L'expression figée est « in {{ object }} ».
  why: >-
    Beaucoup d'expressions de manière prennent « in » sans article : « in advance », « in public », « in private ».
at-a-price:
  message: >-
    Pour un prix ou une vitesse, emploie « at » : « at a low price », « at full speed ».
  why: C'est un point sur une échelle, et un point prend « at ».
live-in:
  message: >-
    « Live » prend « in » devant un lieu : « live in Tokyo ». (Mais : « live here », « live abroad ».)
  why: >-
    Le lieu n'est pas un COD. « In » reste même dans la question : « which city do you live in? »
in-country:
  message: >-
    Avec les villes et les pays, emploie « in » : « in London », « in Brazil ».
  why: Une ville est un espace qui t'entoure. « At » désigne un point, comme une adresse.
stay-at:
  message: On dit « stay at a hotel », et « stay with » une personne.
  why: « Stay » demande une préposition de position, sauf devant « home », « here » et « there ».
stay-in:
  message: On dit « stay in » une ville ou un pays, et « stay in bed ».
  why: Comme « live », « stay » a besoin de « in ». Mais on dit « visit London ».
work-at:
  message: On dit « work at » ou « work in » un lieu, et « work for » une entreprise.
  why: >-
    Il faut une préposition devant le lieu. Pour le métier, emploie « as » : « I work as a nurse ».
work-as:
  message: >-
    Pour le métier, emploie « as » : « I work as a teacher ».
  why: >-
    « As a teacher » : en tant que professeur. « Like a teacher » : à la manière d'un professeur.
at-home:
  message: On dit « at home » et « at work », sans article.
  why: On pense à ce qu'on y fait. Pour le bâtiment, dis « in my house ».
on-the-internet:
  message: On dit « on the internet », « on a website », « on YouTube ».
  why: >-
    Ce qui est sur un écran prend « on ». Le papier prend « in » : « in a book ».
on-tv:
  message: On dit « on TV » et « on the radio ».
  why: Ces médias prennent « on ». « In the TV » voudrait dire « dans l'appareil ».
on-the-phone:
  message: « Au téléphone » se dit « on the phone ». Sans « the », on dit aussi « by phone ».
  why: >-
    « On » s'emploie pour les moyens de communication : « on the radio », « on the internet ».
in-the-picture:
  message: On dit « in a picture », « in a photo », « in the mirror », « in the newspaper ».
  why: « In » est pour ce que montre l'image. « On the picture » se dit de ce qui est posé dessus.
on-floor:
  message: >-
    Pour les étages, emploie « on » : « on the second floor ».
  why: Un étage est une surface (« on ») ; une pièce est un espace (« in »).
on-the-wall:
  message: >-
    Pour une surface, emploie « on » : « on the wall », « on the floor », « on the ceiling ».
  why: « On » marque le contact. « In the wall » veut dire « à l'intérieur du mur ».
sit-on:
  message: On dit « sit on a chair », « on a sofa », « on the floor ».
  why: Emploie « in » pour un fauteuil profond, et « at » pour une table ou un bureau.
on-the-left:
  message: On dit « on the left » et « on the right ».
  why: >-
    Pour un mouvement, emploie « to » : « turn to the left ».
at-event:
  message: >-
    Pour un point de rencontre ou un événement, emploie « at » : « at the bus stop », « at a party ».
  why: « At » situe sans idée d'intérieur. « In » suppose des murs ou des limites.
in-the-world:
  message: >-
    On dit « in the world » et « in the sky ». (Mais : « on Earth ».)
  why: Le monde et le ciel nous entourent ; la Terre est une surface sous nos pieds.
on-a-farm:
  message: On dit « on a farm », « on an island », « on the coast ».
  why: Ce sont des terrains ouverts, sans murs autour de toi.
on-page:
  message: On dit « on a page », mais « in a book ».
  why: >-
    Une page est une surface. Pour dire où ouvrir le livre : « at page 10 » ou « to page 10 ».
be-from:
  message: >-
    Pour ton pays ou ta ville d'origine, emploie « from » : « I'm from Brazil ».
  why: >-
    « From » marque l'origine, et « of » l'appartenance : « the capital of Brazil ».
in-front-of:
  message: >-
    « Devant » se dit en trois mots : « in front of the house ».
  why: >-
    « Front » est un nom, d'où « of ». Le contraire tient en un mot : « behind the house ».
been-to:
  message: >-
    Pour un lieu que tu as visité, dis « have been to » : « have you ever been to Spain? »
  why: >-
    « Been to » : on y est allé et on en est revenu. « Been in » : on y séjourne (« I have been in Spain for
    a week »).
in-bed:
  message: « Au lit » se dit « in bed ».
  why: « On the bed » veut dire « sur le lit », par-dessus les couvertures.
at-the-top:
  message: >-
    On dit « at the top of » et « at the bottom of ». (Mais : « in the middle ».)
  why: Le haut et le bas sont des points extrêmes, d'où « at ».
in-the-middle:
  message: On dit « in the middle of » et « in front of ».
  why: Ce sont des expressions figées. « At the front of » veut dire « à l'avant de ».
at-the-lights:
  message: >-
    Pour un point sur ton trajet, emploie « at » : « at the traffic lights », « at the crossroads ».
  why: Sur un plan, ces lieux ne sont que des points, d'où « at ».
best-in-the-world:
  message: >-
    Après un superlatif, emploie « in » devant un lieu : « the longest river in the world ».
  why: >-
    « Of » va avec un groupe ou une période : « the tallest of the three », « the best day of my life ».
on-the-shelf:
  message: On dit « on a table », « on a shelf », « on the floor ».
  why: >-
    « On » pour une surface, « in » pour un contenant : « in a box ».
at-the-table:
  message: On dit « sit at a table » ou « at a desk ».
  why: >-
    « At the table » : à table. « On the table » : sur la table.
next-to:
  message: « À côté de » se dit « next to ». (« Near » et « beside » n'ont pas de « to ».)
  why: >-
    Tout seul, « next » veut dire « prochain » : « next week ».
at-the-door:
  message: « À la porte » se dit « at the door ».
  why: >-
    « In the door » voudrait dire « dans la porte », comme une clé. Dans l'embrasure : « in the doorway ».
on-the-map:
  message: >-
    Ce qui est imprimé sur une feuille prend « on » : « on the map », « on the menu ».
  why: >-
    Ce qui a plusieurs pages prend « in » : « in a book », « in the newspaper ».
on-the-board:
  message: « Au tableau » se dit ici « on the board ».
  why: Le tableau est une surface, d'où « on ». Mais on dit « in a notebook ».
on-the-beach:
  message: >-
    Pour une surface ouverte, emploie « on » : « on the beach », « on the roof », « on the moon ».
  why: >-
    « In » est pour un espace qui t'entoure : « in the sea », « in the garden ».
on-the-corner:
  message: Au coin d'une rue, on dit « on the corner » ou « at the corner ».
  why: « In the corner » désigne le coin d'une pièce ou d'une image.
on-day:
  message: >-
    Avec les jours, emploie « on » : « on Monday », « on Sundays ».
  why: >-
    « At » pour l'heure, « on » pour le jour, « in » pour plus long : « at six », « on Friday », « in May ».
on-date:
  message: >-
    Avec une date, emploie « on » : « on 5 May ». Le mois seul prend « in » : « in May ».
  why: Une date désigne un jour, et les jours prennent « on ».
on-day-part:
  message: On dit « in the morning », mais « on Monday morning ».
  why: >-
    Dès que tu nommes le jour, c'est lui qui impose « on » : « on Friday night ».
on-special-day:
  message: >-
    Un jour précis prend « on » : « on my birthday », « on Christmas Day », « on a rainy day ».
  why: >-
    « At » s'emploie pour une période de fête : « at Christmas ».
in-month:
  message: >-
    Avec les mois, emploie « in » : « in April ». « On » ne sert que si tu donnes le jour : « on April 3rd ».
  why: Un mois est une période, comme une année ou une saison, d'où « in ».
in-year:
  message: >-
    Avec les années et les siècles, emploie « in » : « in 2010 », « in the 1990s ».
  why: >-
    Du plus court au plus long : « at six o'clock », « on Monday », « in 2010 ».
in-season:
  message: >-
    Avec les saisons, emploie « in » : « in summer », « in the winter ».
  why: Une saison est une période, comme un mois ou une année.
in-the-morning:
  message: >-
    On dit « in the morning », « in the afternoon », « in the evening ». (Mais : « at night ».)
  why: >-
    Ce sont des périodes de plusieurs heures. Avec le nom du jour, emploie « on » : « on Monday morning ».
at-night:
  message: >-
    On dit « at night », « at noon », « at midnight ». (Mais : « in the morning ».)
  why: Midi et minuit sont des heures, d'où « at ». « At night » est une expression figée.
at-clock-time:
  message: >-
    Avec l'heure, emploie « at » : « at 7 o'clock », « at 6:30 ».
  why: « At » marque un point précis. « In two hours » veut dire « dans deux heures ».
on-weekend:
  message: On dit « on the weekend » (anglais américain) ou « at the weekend » (anglais britannique).
  why: Les deux sont corrects. Pas de préposition devant « this weekend » et « last weekend ».
last-next:
  message: >-
    Pas de « {{ wrong }} » devant « last » et « next » : « last week », « next Monday ».
  why: >-
    Ces mots disent déjà quand. Avec « the », le sens change et la préposition revient : « in the last week
    of May ».
every-this:
  message: >-
    Pas de « {{ wrong }} » devant « every » et « this » dans un complément de temps : « every day », « this
    morning ».
  why: Ces mots disent déjà quand. Compare « on Sunday » et « every Sunday ».
yesterday:
  message: « {{ object | capitalize }} » dit déjà quand, donc pas de « {{ wrong }} ».
  why: >-
    « Yesterday », « today », « tomorrow » et les groupes avec « ago » fonctionnent comme des adverbes. Mais
    on dit « on Monday ».
for-duration:
  message: >-
    Avec une durée, emploie « for » : « for two years ». « Since » introduit le point de départ : « since 2020 ».
  why: « For » répond à « combien de temps ? », et « since » à « depuis quand ? »
for-not-during:
  message: >-
    Pour une durée, emploie « for » : « for three hours ». « During » dit quand : « during the film ».
  why: « During » précède un événement ou une période. Un nombre d'heures ou de jours demande « for ».
since-start:
  message: >-
    Pour le début de ce qui dure encore, emploie « since » : « I have lived here since 2015 ».
  why: « From » appelle une fin (« from 2015 to 2020 »), et « for » une durée (« for five years »).
by-deadline:
  message: >-
    Pour une date limite, emploie « by » : « finish it by Friday ». « Until » est pour ce qui dure : « wait
    until Friday ».
  why: « By Friday » veut dire « vendredi au plus tard ».
until-end:
  message: >-
    Pour ce qui dure jusqu'à un moment donné, emploie « until » : « wait until six ».
  why: « Until » répond à « jusqu'à quand ? », et « by » à « pour quand ? »
at-the-end-of:
  message: >-
    On dit « at the end of » et « at the beginning of ». « In the end », sans « of », veut dire « finalement ».
  why: La fin d'un film ou d'un mois est un point, d'où « at ».
at-the-age-of:
  message: Pour l'âge, on dit « at the age of ten », ou juste « at ten ».
  why: >-
    « In the age of » veut dire « à l'ère de » : « in the age of the internet ».
at-the-same-time:
  message: On dit « at the same time », « at that time », « at the moment ».
  why: Ces expressions désignent un point dans le temps, d'où « at ».
in-the-future:
  message: >-
    On dit « in the future » et « in the past ». (Mais : « at present ».)
  why: Le passé et l'avenir sont de longues périodes ; le présent n'est qu'un point.
at-christmas:
  message: >-
    Pour une période de fête, emploie « at » : « at Christmas », « at Easter ». Pour le jour même : « on Christmas
    Day ».
  why: Une fête est vue comme un point dans l'année.
born-in:
  message: On dit « born in » avec une année, un mois ou une ville, et « born on » avec une date.
  why: >-
    Ce sont les règles habituelles : « in 2001 », « in Osaka », « on 3 March ».
at-first:
  message: « Au début » se dit « at first ».
  why: « At first » annonce un changement. Pour « d'abord », emploie « first » tout seul.
in-childhood:
  message: >-
    Une période de la vie prend « in » : « in my childhood », « in her youth ».
  why: >-
    « At » désigne un point : « at the age of six ».
listen-to:
  message: >-
    On dit « listen to » : « listen to music », « listen to me ». (« Hear » n'a pas de « to ».)
  why: >-
    « To » indique vers quoi tu tends l'oreille. Sans complément, il disparaît : « Listen! »
wait-for:
  message: >-
    On dit « wait for » : « wait for me », « wait for the bus ». (Mais : « wait a minute ».)
  why: >-
    « Wait » n'a pas de COD : « for » introduit la personne ou la chose attendue.
look-at:
  message: >-
    On dit « look at » : « look at this photo ». (« See » et « watch » n'ont pas de « at ».)
  why: >-
    La préposition change le sens : « look at » (regarder), « look for » (chercher), « look after » (s'occuper
    de).
look-for:
  message: >-
    Pour ce qu'on cherche, on dit « {{ head }} for » : « {{ head }} for a job ».
  why: >-
    Sans « for », « search » veut dire « fouiller » : « the police searched the house ».
look-forward-to:
  message: >-
    On dit « look forward to », avec un nom ou -ing : « I look forward to seeing you ».
  why: Ce « to » est une préposition, d'où le -ing.
stare-at:
  message: « {{ head | capitalize }} » est une façon de regarder, donc il prend « at », comme « look ».
  why: >-
    « At » indique la cible du regard : « look at », « stare at », « glance at ».
laugh-at:
  message: >-
    « {{ head | capitalize }} » se construit avec « at » : « smile at the baby », « laugh at a joke ».
  why: >-
    Attention : « laugh at someone », c'est se moquer ; « laugh with someone », c'est rire ensemble.
depend-on:
  message: >-
    « {{ head | capitalize }} » se construit avec « on » : « it depends on the weather », « I rely on you ».
  why: Imagine une chose qui repose sur une autre. Sans complément, dis juste « It depends ».
belong-to:
  message: >-
    On dit « belong to » : « it belongs to me », « I belong to the tennis club ».
  why: >-
    Comme « appartenir à ». « Belong in » indique la place d'un objet : « it belongs in the drawer ».
graduate-from:
  message: On dit « graduate from » une école ou une université.
  why: >-
    « From » indique l'établissement qu'on quitte, et « in » la matière : « she graduated in law ».
reply-to:
  message: « {{ head | capitalize }} » se construit avec « to ». (« Answer » n'a pas de « to ».)
  why: Compare « answer my email » et « reply to my email ».
explain-to:
  message: >-
    Avec « {{ head }} », il faut « to » devant la personne, de préférence à la fin : « {{ head }} it to me ».
  why: >-
    On dit « tell me the rule », mais « explain », « describe » et « suggest » ont toujours la chose pour COD.
say-to:
  message: >-
    On dit « say something to someone ». Si la personne vient d'abord, préfère « tell » : « he told me ».
  why: Le COD de « say », ce sont les paroles ; celui de « tell », c'est la personne.
talk-to:
  message: >-
    On dit « {{ head }} to someone » ou « with someone » : « can I {{ head }} to you? »
  why: >-
    Une langue suit directement « speak » : « speak English ». La personne demande « to » ou « with ».
talk-about:
  message: « Parler de » se dit « talk about ». (« Discuss » n'a pas de « about ».)
  why: « About » introduit le sujet, et « to » l'interlocuteur.
think-about:
  message: On dit « think about » ou « think of ».
  why: >-
    « Think about » : avoir en tête, réfléchir. « Think of » : avoir une idée ou un avis (« what do you think
    of it? »).
dream-about:
  message: On dit « dream about » pour un rêve de la nuit, et « dream of doing » pour un projet.
  why: « About » introduit le sujet du rêve. « With » voudrait dire que vous rêvez ensemble.
agree-with:
  message: >-
    « {{ head | capitalize }} » se construit avec « with » devant une personne ou un avis : « I {{ head }}
    with you ».
  why: « Agree to », c'est accepter ; « agree on », c'est se mettre d'accord sur quelque chose.
apologise-to:
  message: On dit « apologise to » quelqu'un, et « apologise for » ce qu'on a fait.
  why: Les excuses s'adressent à quelqu'un, comme dans « say sorry to ».
apologise-for:
  message: >-
    On dit « apologise for » : « I apologise for being late ».
  why: « For » donne la raison, comme dans « sorry for » et « thank you for ».
apply-for:
  message: On dit « apply for » un poste ou un visa, et « apply to » une entreprise ou une école.
  why: >-
    Sans préposition, « apply » veut dire « appliquer » : « apply a rule ».
ask-for:
  message: >-
    Pour obtenir quelque chose, on dit « ask for » : « ask for help », « ask for the bill ».
  why: >-
    Sans « for », tu attends une réponse : « ask a question », « ask the time ».
pay-for:
  message: >-
    On dit « pay for » ce qu'on achète : « pay for dinner ». Mais : « pay the bill », « pay the driver ».
  why: >-
    « For » marque l'échange : de l'argent contre une chose.
participate-in:
  message: >-
    « {{ head | capitalize }} » se construit avec « in » : « participate in a race », « major in history ».
  why: Tu es dans l'activité, comme avec « take part in » et « be involved in ».
take-part-in:
  message: >-
    On dit « take part in » : « take part in a competition ».
  why: Ne confonds pas avec « be part of » (faire partie de).
succeed-in:
  message: >-
    On dit « succeed in » + nom ou -ing : « she succeeded in finding a job ».
  why: >-
    Si tu veux un infinitif, emploie « manage » : « she managed to find a job ».
believe-in:
  message: >-
    « Croire à » ou « croire en » se dit « believe in » : « believe in ghosts ».
  why: >-
    « I believe you » : je te crois. « I believe in you » : je crois en toi.
concentrate-on:
  message: >-
    « {{ head | capitalize }} » se construit avec « on » : « {{ head }} on your work ».
  why: Comme « se concentrer sur ».
insist-on:
  message: >-
    On dit « insist on » + nom ou -ing : « he insisted on paying ».
  why: >-
    Devant une proposition, emploie « that » : « he insisted that he was right ».
consist-of:
  message: >-
    « Se composer de » se dit « consist of » : « the course consists of ten lessons ».
  why: « Of » relie le tout à ses parties. « Consist in » est rare et soutenu.
suffer-from:
  message: On dit « suffer from » une maladie ou un problème.
  why: >-
    « From » indique d'où vient le mal. Sans préposition, « suffer » veut dire « subir » : « suffer a loss ».
die-of:
  message: >-
    On dit « die of » ou « die from » une maladie : « he died of cancer ».
  why: « Die for », c'est donner sa vie pour une cause.
recover-from:
  message: >-
    « {{ head | capitalize }} » se construit avec « from » : « recover from the flu », « escape from prison ».
  why: « From » indique une source, ou ce qu'on laisse derrière soi.
complain-about:
  message: On dit « complain about » un problème, et « complain to » quelqu'un.
  why: Comme « talk about ». « Complain of » s'emploie pour une douleur.
worry-about:
  message: >-
    « {{ head | capitalize }} » se construit avec « about » : « don't worry about it », « I care about you ».
  why: >-
    Sans préposition, « worry » veut dire « inquiéter » : « the news worried me ».
take-care-of:
  message: >-
    On dit « take care of » : « take care of the children ».
  why: >-
    « Take care of » et « care for » : s'occuper de. « Care about » : se soucier de.
deal-with:
  message: « {{ head | capitalize }} » se construit avec « with ». (« Handle » n'a pas de « with ».)
  why: Tout seul, « deal » veut dire « distribuer les cartes ».
communicate-with:
  message: « {{ head | capitalize }} » se construit avec « with » devant l'autre personne.
  why: >-
    « With » introduit ton partenaire : « chat with », « argue with », « communicate with ».
happen-to:
  message: >-
    « Arriver à quelqu'un » se dit « happen to » : « what happened to you? »
  why: « Happen » n'a jamais de COD. « To » introduit la personne touchée.
object-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « object to a plan », « adapt to a change ».
  why: >-
    Ce « to » est une préposition, donc le verbe qui suit prend -ing : « I object to paying more ».
approve-of:
  message: >-
    Pour donner son avis, on dit « {{ head }} of » : « my parents approve of my choice ».
  why: >-
    Sans « of », « approve » veut dire « valider officiellement » : « the bank approved the loan ».
knock-on:
  message: On dit « knock on the door » ou « at the door ».
  why: Sans préposition, « knock » veut dire « heurter ».
hope-for:
  message: >-
    « {{ head | capitalize }} » se construit avec « for » : « hope for good weather ».
  why: >-
    « For » devant un nom, « to » devant un verbe : « I hope to see you ».
prepare-for:
  message: On dit « {{ head }} for » un examen ou un entretien.
  why: Le professeur conçoit le sujet (« prepares the exam ») ; les élèves s'y préparent (« prepare for it »).
count-on:
  message: « Compter sur » se dit « count on ».
  why: « Count on », « rely on » et « depend on » partagent l'idée d'un appui.
shout-at:
  message: Quand on est en colère, on dit « {{ head }} at someone ».
  why: « At » fait de l'autre une cible. « Shout to someone », c'est crier pour être entendu de loin.
differ-from:
  message: On dit « differ from ».
  why: « From » marque l'écart, comme dans « different from ».
result-in:
  message: >-
    « Entraîner » se dit « result in » : « the storm resulted in delays ».
  why: « Result in » introduit l'effet, et « result from » la cause. « To » va avec « lead ».
vote-for:
  message: « Voter pour » se dit « vote for ».
  why: Le contraire est « vote against ».
in-language:
  message: >-
    Pour la langue, emploie « in » : « in English », « in Japanese ».
  why: >-
    Comme « en anglais ». « Speak » peut s'en passer : « I speak English ».
comply-with:
  message: >-
    « {{ head | capitalize }} » se construit avec « with » : « comply with the rules », « sympathise with a
    friend ».
  why: Beaucoup de ces verbes commencent par com-, co- ou sym-, qui veulent dire « avec ».
subscribe-to:
  message: >-
    « {{ head | capitalize }} » se construit avec « to » : « subscribe to a channel ».
  why: Comme « s'abonner à » et « belong to ».
lead-to:
  message: >-
    « Mener à » se dit « lead to » : « stress leads to illness ». (Mais : « result in ».)
  why: Pense à une route qui mène à une ville.
boast-about:
  message: « {{ head | capitalize }} » se construit avec « about ».
  why: C'est une façon de parler de quelque chose, comme « talk about ».
comment-on:
  message: On dit « comment on something ».
  why: >-
    En langue soutenue, « on » introduit le sujet : « report on », « a book on history ».
crash-into:
  message: On dit « crash into » une chose, et « bump into » une personne.
  why: « Into » marque le choc. « Bump into someone » veut aussi dire « tomber sur quelqu'un ».
run-out-of:
  message: « Ne plus avoir de » se dit « run out of ».
  why: >-
    Sans complément, pas de « of » : « the milk has run out ».
get-rid-of:
  message: « Se débarrasser de » se dit « get rid of ».
  why: Apprends les trois mots comme un seul verbe.
get-along-with:
  message: >-
    Cette expression finit par « with » : « get along with », « put up with », « break up with ».
  why: Le verbe et sa particule forment un tout ; « with » introduit l'autre personne.
hear-about:
  message: On dit « hear about » pour une nouvelle, et « hear of » pour ce dont on apprend l'existence.
  why: « Hear from someone », c'est avoir de ses nouvelles.
point-at:
  message: « {{ head | capitalize }} » se construit avec « at ».
  why: >-
    « At » indique une cible : « look at », « point at », « aim at ».
operate-on:
  message: « Opérer un patient » se dit « operate on a patient ».
  why: >-
    Sans préposition, « operate » s'emploie pour les machines : « operate a crane ».
feed-on:
  message: Pour la nourriture d'un animal, on dit « {{ head }} on ».
  why: >-
    « On » introduit ce qui fait vivre ou fonctionner : « a car runs on petrol ».
wish-for:
  message: « {{ head | capitalize }} » se construit avec « for » devant ce qu'on désire.
  why: >-
    Comme « hope for ». Si la personne vient d'abord, pas de préposition : « I wish you luck ».
decide-on:
  message: « Se décider pour » se dit « decide on ».
  why: >-
    Ton choix s'arrête sur une chose. Devant un verbe, emploie « to » : « decide to go ».
fight-against:
  message: On dit « {{ head }} against » ce qu'on refuse.
  why: >-
    « Against » : contre. « For » : pour. « Fight against crime », « fight for peace ».
turn-into:
  message: « Se transformer en » se dit « turn into ».
  why: « Into » marque un changement d'état.
smell-of:
  message: « {{ head | capitalize }} » se construit avec « of », ou avec « like » pour comparer.
  why: >-
    « It smells of smoke » : il y a de la fumée. « It smells like smoke » : on dirait de la fumée.
lie-to:
  message: « Mentir à quelqu'un » se dit « lie to someone ».
  why: >-
    « Lie » n'a pas de COD : la personne demande « to », comme avec « talk ».
break-into:
  message: Entrer par effraction quelque part, c'est « break into ».
  why: >-
    « Break in » s'emploie sans complément : « someone broke in ».
discuss:
  message: >-
    « Discuss » s'emploie sans « {{ wrong }} » : « discuss the plan ».
  why: >-
    Dis « talk about the plan » ou « discuss the plan ». Le nom prend « about » : « a discussion about the
    plan ».
mention:
  message: >-
    « Mention » est suivi d'un COD : « she mentioned the party ».
  why: >-
    Comme « mentionner ». La personne prend « to » : « mention it to her ».
topic-verb:
  message: >-
    « {{ head | capitalize }} » est suivi d'un COD, sans « about » : « {{ head }} {{ object }} ».
  why: « Talk », « think » et « learn » prennent « about », mais pas « describe », « consider » ni « explain ».
emphasise:
  message: >-
    Le verbe « {{ head }} » s'emploie sans « on » : « {{ head }} the main point ».
  why: >-
    « On » va avec le nom : « put emphasis on something ».
marry:
  message: >-
    « Marry » est suivi directement de la personne : « she married a teacher ».
  why: Comme « épouser ». « Be married » et « get married » prennent « to », jamais « with ».
date-someone:
  message: « {{ head | capitalize }} » est suivi directement de la personne, sans « with ».
  why: « Marry », « date » et « divorce » ont un COD. Compare « go out with someone » et « date someone ».
contact:
  message: >-
    Le verbe « contact » est suivi directement de la personne : « contact me ».
  why: >-
    Seul le nom prend « with » : « be in contact with someone ».
call-someone:
  message: >-
    « {{ head | capitalize }} » s'emploie sans « to » : « I'll {{ head }} you tomorrow ».
  why: >-
    La personne est COD. « Call to someone », c'est l'appeler en criant. Le nom prend « to » : « a call to
    my mother ».
answer:
  message: >-
    Le verbe « answer » s'emploie sans « {{ wrong }} » : « answer the question ».
  why: >-
    Compare « answer a letter » et « reply to a letter ». Le nom prend « to » : « the answer to the question ».
ask-someone:
  message: >-
    On dit « ask someone », sans « to » : « ask the teacher ».
  why: >-
    La personne suit directement « ask ». « For » introduit la chose : « ask the waiter for the bill ».
tell-someone:
  message: >-
    « Tell » est suivi directement de la personne : « tell me ». C'est « say » qui prend « to ».
  why: >-
    « To » ne vient après « tell » que si la chose passe d'abord : « tell it to me ».
attend:
  message: >-
    « {{ head | capitalize }} » est suivi d'un COD, sans « {{ wrong }} » : « attend a meeting », « join a club ».
  why: La préposition est déjà dans le verbe. « Attend to » veut dire « s'occuper de ».
resemble:
  message: >-
    « Resemble » s'emploie sans « {{ wrong }} » : « she resembles her mother ».
  why: >-
    Trois façons de le dire : « resemble someone », « look like someone », « be similar to someone ».
lack:
  message: >-
    Le verbe « lack » s'emploie sans « of » : « he lacks experience ». Le nom le prend : « a lack of experience ».
  why: Le verbe se construit comme « have » ou « need ». Après « a » ou « the », c'est le nom.
affect:
  message: >-
    Le verbe « {{ head }} » s'emploie sans « {{ wrong }} » : « the weather {{ head }}s my mood ».
  why: >-
    « On » va avec les noms : « an effect on », « an influence on ».
obey:
  message: >-
    « {{ head | capitalize }} » est suivi d'un COD : « obey the rules », « oppose the plan ».
  why: >-
    Les adjectifs, eux, prennent « to » : « obedient to », « opposed to ».
help-someone:
  message: >-
    « {{ head | capitalize }} » est suivi directement de la personne, sans « {{ wrong }} » : « {{ head }} {{
    object }} ».
  why: >-
    La personne est COD : sa place, juste après le verbe, suffit à le montrer.
give-someone:
  message: >-
    Si la personne vient d'abord, pas de « to » : « give me the book ». Sinon, garde-le : « give the book to
    me ».
  why: « Give », « show », « send » et « lend » ont ces deux constructions.
request:
  message: >-
    Le verbe « {{ head }} » s'emploie sans « for » : « {{ head }} {{ object }} ».
  why: >-
    « Ask », « look » et « wait » prennent « for », mais pas leurs équivalents soutenus « request », « seek »
    et « await ».
access:
  message: >-
    Le verbe « access » s'emploie sans « to » : « access the website ». Le nom le prend : « have access to
    the website ».
  why: Après « have » ou « get », « access » est un nom. Après « can » ou « to », c'est un verbe.
face:
  message: >-
    « {{ head | capitalize }} » est suivi d'un COD, sans « with » : « face a problem », « accompany a friend ».
  why: >-
    « Face » ne prend « with » qu'au passif : « we are faced with a problem ».
enjoy:
  message: >-
    « {{ head | capitalize }} » est suivi d'un COD : « {{ head }} the music ».
  why: Les verbes de goût n'ont pas de préposition. Faute de complément, dis « enjoy it » ou « enjoy yourself ».
play-sport:
  message: >-
    « Play » est suivi directement du sport : « play tennis », « play football ».
  why: >-
    « Play with » introduit un jouet ou un partenaire : « play tennis with Ken ».
watch:
  message: >-
    « {{ head | capitalize }} » s'emploie sans « {{ wrong }} » : « watch TV », « see a film ». C'est « look »
    qui prend « at ».
  why: « Look at », mais « watch » et « see ». « Listen to », mais « hear ».
regret:
  message: Le verbe « {{ head }} » est suivi d'un COD, sans « {{ wrong }} ».
  why: >-
    Le nom ou l'adjectif a souvent une préposition que le verbe n'a pas : « a fear of flying », mais « I fear
    flying ».
pass-exam:
  message: On dit « pass an exam » (réussir) et « fail an exam » (échouer), sans préposition.
  why: L'examen est COD, comme dans « take an exam » (passer un examen).
despite:
  message: >-
    « Despite » s'emploie sans « of » : « despite the rain ». C'est « in spite of » qui en a un.
  why: >-
    Les deux veulent dire « malgré » : choisis l'un ou l'autre, sans les mélanger.
near:
  message: >-
    « Near » se suffit à lui-même : « near the station ». C'est « far » qui prend « from ».
  why: >-
    Apprends les trois ensemble : « near my house », « close to my house », « far from my house ».
no-of:
  message: « {{ right | capitalize }} » est déjà une préposition, donc pas de « of ».
  why: « Of » suit un nom, comme dans « in front of » et « on top of ».
regarding:
  message: >-
    « Regarding » s'emploie sans « to » : « regarding your letter ».
  why: Ne confonds pas avec « with regard to ». Dans la langue courante, « about » suffit.
spend-on:
  message: >-
    Pour l'argent ou le temps, on dit « {{ head }} … on something ». (Mais : « pay for ».)
  why: >-
    « On » indique où va l'argent ou le temps. Rien devant -ing : « I spent an hour reading ».
spend-time-doing:
  message: >-
    Après « {{ head }} time », la forme en -ing vient sans préposition : « I spent two hours reading ».
  why: >-
    Devant un nom, il faut « on » : « two hours on my homework ».
congratulate-on:
  message: >-
    On dit « congratulate someone on » : « congratulations on your new job! »
  why: >-
    « On » introduit l'heureux événement, et « to » la personne : « congratulations to you both ».
accuse-of:
  message: >-
    On dit « {{ head }} someone of ». (Mais : « blame someone for ».)
  why: >-
    À chaque verbe sa préposition : « accuse of », « suspect of », « blame for », « charge with ».
blame-for:
  message: On dit « {{ head }} someone for » ce qu'il a fait.
  why: >-
    « For » donne la raison. « Blame » a une autre construction : « blame the accident on the driver ».
thank-for:
  message: >-
    On dit « thank someone for » : « thank you for your help », « thanks for coming ».
  why: « For » donne la raison. Le verbe qui suit prend -ing.
prevent-from:
  message: >-
    On dit « {{ head }} someone from » + -ing : « the rain prevented us from going out ».
  why: >-
    « From » éloigne de l'action. Les verbes qui y poussent prennent « to » : « allow us to go ».
protect-from:
  message: On dit « {{ head }} someone from » un danger.
  why: « From » tient le danger à distance. « Protect against » est correct aussi.
borrow-from:
  message: On dit « {{ head }} something from someone », mais « lend something to someone ».
  why: >-
    La préposition suit le trajet de l'objet : il vient de quelqu'un (« from ») ou va vers quelqu'un (« to »).
remind-of:
  message: >-
    Pour un souvenir, on dit « remind someone of » : « this song reminds me of home ».
  why: >-
    « Remind about » et « remind to » rappellent une chose à faire : « remind me to call her ».
provide-with:
  message: On dit « {{ head }} someone with something », ou « {{ head }} something for someone ».
  why: Si la personne vient d'abord, la chose est introduite par « with ».
divide-into:
  message: On dit « {{ head }} something into » plusieurs parties.
  why: >-
    « Into » marque la transformation. Exceptions : « in two » et « in half ».
translate-into:
  message: On dit « translate from » une langue « into » une autre.
  why: >-
    « Into » marque le passage. « In » donne seulement la langue du texte : « it is written in English ».
prefer-to:
  message: >-
    « Prefer » se construit avec « to » : « I prefer tea to coffee ».
  why: >-
    « Than » suit un comparatif : « I like tea more than coffee ». « Prefer » n'en est pas un.
invite-to:
  message: On dit « invite someone to » un événement ou un lieu.
  why: Tu lui demandes de venir, d'où la même préposition que « come ».
introduce-to:
  message: « Présenter quelqu'un à » se dit « introduce someone to ».
  why: Tu conduis une personne vers l'autre, d'où « to ».
share-with:
  message: On dit « share something with someone ».
  why: Comme « partager avec ». « To » va avec « give ».
help-with:
  message: >-
    On dit « help someone with » : « help me with my homework ».
  why: >-
    La personne est COD. La tâche demande « with », ou un verbe : « help me do my homework ».
pay-attention-to:
  message: « Faire attention à » se dit « pay attention to ».
  why: Ce sont « focus » et « concentrate » qui prennent « on ».
filled-with:
  message: On dit « filled with », « covered with », « crowded with ». C'est « full » qui prend « of ».
  why: « Full of people » et « filled with people » ont le même sens.
warn-about:
  message: On dit « {{ head }} someone about » ou « of » quelque chose.
  why: « About » introduit le sujet, comme dans « tell me about it ».
friends-with:
  message: On dit « make friends with » et « keep in touch with ».
  why: L'amitié va dans les deux sens, d'où « with ».
in-love-with:
  message: On dit « fall in love with » et « be in love with ».
  why: >-
    C'est une expression figée. Le verbe « love » n'a pas de préposition : « I love her ».
make-fun-of:
  message: >-
    Cette expression finit par « of » : « make fun of », « take advantage of ».
  why: Le mot du milieu est un nom, d'où « of », comme dans « take care of ».
compare-with:
  message: « Compare » se construit avec « with » ou « to ».
  why: « Than » ne suit que les comparatifs, comme « bigger » et « more ».
invest-in:
  message: >-
    On dit « invest in ». (Mais : « spend money on ».)
  why: Comme « investir dans ».
throw-at:
  message: « Throw at », c'est lancer pour toucher ; « throw to », c'est lancer pour qu'on attrape.
  why: « At » fait de l'autre une cible, comme dans « shout at ».
buy-for:
  message: >-
    On dit « {{ head }} something for someone ». (Mais : « give » ou « send it to someone ».)
  why: « For » indique à qui tu veux faire plaisir, et « to » où va l'objet.
give-to:
  message: On dit « {{ head }} something to someone ».
  why: >-
    Tu peux aussi mettre la personne d'abord, sans préposition : « {{ head }} her the book ».
replace-with:
  message: On dit « {{ head }} one thing with another ».
  why: « With » introduit le second élément. Au passif, « replaced by » est courant aussi.
hide-from:
  message: >-
    « {{ head | capitalize }} » se construit avec « from » : « hide from someone », « distinguish one thing
    from another ».
  why: >-
    « From » sépare deux choses : « hide from », « separate from », « keep from ».
arrest-for:
  message: On dit « arrested for » et « punished for », mais « accused of ».
  why: « For » donne le motif de l'arrestation ou de la peine.
take-to:
  message: On dit « {{ head }} someone to » un lieu.
  why: Il y a déplacement, d'où « to », comme après « go ».
photo-of:
  message: On dit « take a photo of someone ».
  why: « Of » dit ce que montre la photo. « A photo from Ken » est une photo que Ken t'a envoyée.
name-after:
  message: Porter le nom de quelqu'un, c'est « be named after someone ».
  why: L'enfant vient après celui dont il porte le nom. Les Américains disent aussi « named for ».
play-a-role-in:
  message: « Jouer un rôle dans » se dit « play a role in ».
  why: >-
    L'image vient du théâtre : « a role in a play ».
take-a-look-at:
  message: On dit « take a look at », comme « look at ».
  why: Le nom garde la préposition du verbe.
charge-with:
  message: « Inculper quelqu'un de » se dit « charge someone with ».
  why: « Charge for » parle d'argent. Retiens « arrested for », « charged with », « accused of ».
devote-to:
  message: On dit « {{ head }} time to something ».
  why: >-
    Ce « to » est une préposition, donc le verbe qui suit prend -ing : « she devoted her life to teaching ».
replace-with-not-for:
  message: On dit « replace the old thing with the new one ».
  why: « For » va avec « exchange », « swap » et « substitute ».
