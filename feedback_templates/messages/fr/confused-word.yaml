# Model-written.
its:
  message: >-
    {% if word == "its" %}Il faut le possessif « its » (son, sa, ses). « It's » veut dire « it is » ou « it
    has ».{% else %}Il faut « it's », contraction de « it is » ou « it has ». « Its » veut dire « son », « sa »
    ou « ses ».{% endif %}
  why: >-
    Essaie de remplacer par « it is ». Si ça marche, écris « it's » : « It's cold ». Sinon, écris « its » :
    « The dog ate its food ».
your:
  message: >-
    {% if word == "your" %}Il faut le possessif « your » (ton, votre). « You're » veut dire « you are ».{%
    else %}Tu veux dire « you are », donc écris « you're ». « Your » veut dire « ton » ou « votre ».{% endif
    %}
  why: >-
    Essaie de remplacer par « you are » : ça marche dans « You're early », mais pas dans « your coat ».
there-their:
  message: >-
    {% set meanings = {"there": "veut dire « là » et sert dans « there is »", "their": "veut dire « leur »",
    "they're": "veut dire « they are »"} %}« {{ right }} » {{ meanings[word] }}. « {{ wrong }} » se prononce
    pareil, mais {{ meanings[other] }}.
  why: >-
    Les trois en une phrase : « They're over there with their dog ».
whose:
  message: >-
    {% if word == "whose" %}Il faut « whose » (à qui, dont). « Who's » veut dire « who is » ou « who has ».{%
    else %}Il faut « who's », contraction de « who is » ou « who has ». « Whose » veut dire « à qui » ou « dont ».{%
    endif %}
  why: >-
    Essaie de remplacer par « who is » : ça marche dans « Who's there? », mais pas dans « Whose turn is it? »
were-where:
  message: >-
    {% set meanings = {"were": "est le prétérit de « are »", "where": "veut dire « où »", "we're": "veut dire
    « we are »"} %}« {{ right }} » {{ meanings[word] }}. « {{ wrong }} » {{ meanings[other] }}.
  why: >-
    Les trois en une phrase : « We're asking where you were ».
then-than:
  message: >-
    {% if word == "than" %}Pour comparer, emploie « than ». « Then » veut dire « ensuite ».{% else %}Il faut
    « then » (ensuite, alors). « Than » sert à comparer.{% endif %}
  why: Compare « Tea is cheaper than coffee » et « We ate, and then we left ».
to-too:
  message: >-
    {% set meanings = {"to": "se met devant un lieu, une personne ou un verbe", "too": "veut dire « aussi »
    ou « trop »", "two": "est le nombre 2"} %}« {{ right }} » {{ meanings[word] }}. « {{ wrong }} » {{ meanings[other]
    }}.
  why: >-
    Les trois en une phrase : « The two boxes are too heavy to lift ».
everyday:
  message: >-
    {% if word == "everyday" %}Devant un nom, « everyday » (quotidien, ordinaire) s'écrit en un mot.{% else
    %}« Tous les jours » s'écrit en deux mots : « every day ». « Everyday » veut dire « quotidien ».{% endif
    %}
  why: Compare « I cook every day » et « everyday clothes ».
quite-quiet:
  message: « Quite » veut dire « assez », et « quiet » veut dire « calme ». Ici, il faut « {{ word }} ».
  why: >-
    Regarde les deux dernières lettres : « The street is quite quiet ».
weather-whether:
  message: « Weather », c'est le temps qu'il fait, et « whether » veut dire « si ». Ici, il faut « {{ word
    }} ».
  why: >-
    Ils se prononcent pareil : « I wonder whether the weather will change ».
advice-advise:
  message: « Advice » est le nom, et « advise » le verbe. Ici, il faut « {{ word }} ».
  why: Compare « She gave me some advice » et « I advise you to wait ».
hard-hardly:
  message: « Hard » veut dire « dur », et « hardly » veut dire « à peine ». Ici, il faut « {{ word }} ».
  why: « He works hard » et « He hardly works » sont presque des contraires.
most-almost:
  message: « Most » veut dire « la plupart », et « almost » veut dire « presque ». Ici, il faut « {{ word }} ».
  why: « Almost » ne se met pas juste devant un nom. Dis « most shops » ou « almost all shops ».
so-such:
  message: >-
    {% if word == "such" %}Avec un nom, emploie « such », pas « so ».{% else %}Devant un adjectif ou un adverbe
    seul, ou devant « many » et « much », emploie « so ».{% endif %}
  why: Compare « The day was so hot » et « It was such a hot day ».
ago-before:
  message: >-
    « Ago » (il y a) part de maintenant, et « before » (auparavant) part d'un autre moment. Ici, il faut « {{
    word }} ».
  why: Compare « I arrived an hour ago » et « I arrived at six, but she had left an hour before ».
during-while:
  message: >-
    « During » (pendant) précède un nom, et « while » (pendant que) un verbe ou une proposition. Ici, il faut
    « {{ word }} ».
  why: Compare « during the flight » et « while we were flying ».
despite-although:
  message: >-
    « Despite » (malgré) précède un nom, et « although » (bien que) un sujet et un verbe. Ici, il faut « {{
    word }} ».
  why: Compare « despite the rain » et « although it was raining ».
too-very:
  message: « Too » marque un excès (trop), et « very » veut dire « très ». Ici, il faut « {{ word }} ».
  why: Compare « The tea is very hot » (je peux le boire) et « The tea is too hot » (je ne peux pas).
fun-funny:
  message: >-
    Ce qui est « fun » fait passer un bon moment ; ce qui est « funny » fait rire. Ici, il faut « {{ word }} ».
  why: Compare « Skating is fun » et « That joke was funny ».
job-work:
  message: >-
    « Job » désigne un emploi ou une tâche, et « work » l'activité ou le lieu de travail. Ici, il faut « {{
    word }} ».
  why: >-
    « Job » est dénombrable, pas « work » : « She has two jobs », « I have a lot of work ».
could-of:
  message: Écris « {{ helper }} have ». À l'oral, on croit entendre « of », mais c'est bien « have ».
  why: « Should've » et « might've » sont les contractions de « should have » et « might have ».
lose-loose:
  message: « Lose » veut dire « perdre », et « loose » veut dire « ample, desserré ». Ici, il faut « {{ right
    }} ».
  why: Compare « Don't lose your ticket » et « These shoes are loose ». Le prétérit de « lose » est « lost ».
affect-effect:
  message: En général, « affect » est le verbe et « effect » le nom. Ici, il faut « {{ right }} ».
  why: Compare « Noise affects my sleep » et « Noise has an effect on my sleep ».
say-tell:
  message: >-
    {% if word == "tell" %}Emploie « tell » devant la personne à qui on parle, et pour une histoire, un mensonge
    ou la vérité{% else %}Emploie « say » pour les paroles, sans interlocuteur juste après{% endif %} : « {{
    phrase }} ».
  why: >-
    Retiens « say something », mais « tell someone » : « She said hello », « She told me the news ».
make-do:
  message: >-
    Ici, l'anglais emploie « {{ word }} », pas « {{ other }} » : « {{ phrase }} ».
  why: >-
    « Make » va souvent avec un résultat (« make a plan »), et « do » avec une tâche (« do the dishes »). Apprends
    chacun avec son nom.
lend-borrow:
  message: « Lend » veut dire « prêter », et « borrow » veut dire « emprunter ». Ici, il faut « {{ right }} ».
  why: Compare « Can you lend me a pen? » et « Can I borrow your pen? »
learn-teach:
  message: « Teach », c'est transmettre un savoir ; « learn », c'est l'acquérir. Ici, il faut « {{ right }} ».
  why: Compare « My aunt taught me to swim » et « I learned to swim ».
rise-raise:
  message: >-
    « Rise », c'est monter, se lever ; « raise », c'est lever ou augmenter quelque chose. Ici, il faut « {{
    right }} ».
  why: >-
    Seul « raise » a un COD : « The sun rises », « Raise your hand ». Au prétérit : « rose » et « raised ».
remember-remind:
  message: >-
    « Remember », c'est se souvenir ; « remind », c'est faire penser quelqu'un à quelque chose. Ici, il faut
    « {{ right }} ».
  why: Compare « I remembered to pay » et « She reminded me to pay ».
miss-lose:
  message: >-
    « Miss », c'est rater un bus ou une occasion ; « lose », c'est perdre ce qu'on avait. Ici, il faut « {{
    right }} ».
  why: Compare « I missed the lesson » et « I lost my wallet ».
hear-listen:
  message: « Hear » veut dire « entendre », et « listen » veut dire « écouter ». Ici, il faut « {{ right }} ».
  why: Compare « I heard a bang » et « I listen to the radio ». Seul « listen » prend « to ».
see-watch:
  message: >-
    {% set meanings = {"see": "voir ou rencontrer", "watch": "suivre des yeux un certain temps", "look": "poser
    les yeux sur quelque chose, ou avoir l'air"} %}« {{ word | capitalize }} », c'est {{ meanings[word] }}.
    Ici, il faut « {{ right }} », pas « {{ wrong }} ».
  why: Compare « I saw a bird », « Look at that bird » et « We watched the birds for an hour ».
win-earn:
  message: >-
    « Earn » s'emploie pour l'argent du travail, et « win » pour un match ou un prix. Ici, il faut « {{ right
    }} ».
  why: Compare « She earns a good salary » et « She won the race ».
sound-alike:
  message: >-
    « {{ wrong }} » et « {{ right }} » se prononcent pareil, mais ce sont deux mots différents. Ici, il faut
    « {{ right }} ».
  why: L'anglais a beaucoup d'homophones, comme « sea » et « see ». Seul le sens te dit lequel écrire.
look-alike:
  message: « {{ wrong }} » ressemble à « {{ right }} », mais c'est un autre mot. Ici, il faut « {{ right }} ».
  why: >-
    Une ou deux lettres suffisent à changer de mot : « form », « from ». Relis-toi lentement.
ever-never:
  message: « Ever » veut dire « déjà, un jour ». Pour « ne… jamais », emploie « never ».
  why: >-
    « Ever » s'emploie surtout dans les questions : « Have you ever sailed? » « No, I have never sailed. »
lie-lay:
  message: « Lie », c'est être allongé ; « lay », c'est poser quelque chose. Ici, il faut « {{ right }} ».
  why: >-
    Retiens « lie, lay, lain » et « lay, laid, laid » : « I was lying on the sofa », « She laid the book on
    the desk ».
