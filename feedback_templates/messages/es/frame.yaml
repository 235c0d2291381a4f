# Model-written.
afraid-of:
  message: 'Se dice "{{ head }} of": "afraid of spiders", "scared of flying".'
  why: '"Of" introduce lo que temes. "Afraid for someone" es distinto: temes que le pase algo.'
interested-in:
  message: 'Se dice "interested in": "interested in art", "interested in learning".'
  why: 'Tu mente está metida en el tema. Con el sustantivo es igual: "an interest in art".'
good-at:
  message: 'Para una habilidad, usa "at": "good at maths", "bad at cooking".'
  why: >-
    "Good at" es lo que sabes hacer. "Good for" es saludable; "good to", amable, y "good with" va con personas o
    herramientas.
good-for:
  message: 'Para lo que te hace bien o mal, usa "{{ head }} for": "fruit is good for your health".'
  why: '"For" indica quién o qué recibe el efecto. "Good to someone" es ser amable con alguien.'
married-to:
  message: 'Se dice "be {{ head }} to someone" o "get {{ head }} to someone".'
  why: 'Piensa en un lazo que une a una persona a otra. "Married with two children" significa casado y con dos hijos.'
proud-of:
  message: >-
    Se dice "{{ head }} of": "I'm {{ head }} of what I did".
  why: >-
    Muchos adjetivos de sentimiento llevan "of": "proud of", "ashamed of", "afraid of". El sustantivo cambia: "take
    pride in your work".
jealous-of:
  message: 'Se dice "{{ head }} of", para una persona o para lo que tiene.'
  why: '"Of" da la causa del sentimiento, como en "afraid of" y "proud of".'
aware-of:
  message: 'Se dice "{{ head }} of something". (Pero: "know about it".)'
  why: '"Aware" lleva "of" ante un sustantivo y "that" ante una oración: "I am aware that it is late".'
capable-of:
  message: 'Se dice "{{ head }} of doing something". El que lleva "to" es "able": "able to do it".'
  why: 'Significan casi lo mismo, pero se construyen distinto: "capable of winning", "able to win".'
fond-of:
  message: 'Para algo que te gusta, di "fond of": "fond of music".'
  why: 'Tres formas de decir que algo te gusta, cada una con su preposición: "fond of", "keen on", "interested in".'
keen-on:
  message: 'Para algo que te entusiasma, di "keen on": "keen on football".'
  why: >-
    "Keen on doing" es una afición. "Keen to do" es tener ganas: "I'm keen to start".
full-of:
  message: 'Se dice "full of": "full of people", "full of ideas".'
  why: '"Full" lleva "of" y "filled", "with". Es fácil mezclarlos porque significan lo mismo.'
tired-of:
  message: 'Cuando estás harto de algo, di "{{ head }} of".'
  why: >-
    "Tired of running" es que te aburre y quieres dejarlo. "Tired from running" es que tu cuerpo necesita descansar.
different-from:
  message: 'Se dice "different from". (Pero: "similar to".)'
  why: >-
    "From" marca distancia entre dos cosas. También oirás "different to" en el Reino Unido y "different than" en Estados
    Unidos.
similar-to:
  message: 'Se dice "{{ head }} to". (Pero: "the same as", "different from".)'
  why: '"To" acerca dos cosas y "from" las separa.'
same-as:
  message: 'Se dice "the same as".'
  why: '"As" indica que dos cosas son iguales, como en "as tall as". "Than" indica que no lo son.'
superior-to:
  message: '"{{ head | capitalize }}" lleva "to", no "than".'
  why: 'Compara dos cosas, pero no es una forma con -er o "more". Solo esas llevan "than": "better than", "older than".'
famous-for:
  message: 'Se dice "{{ head }} for": "Kyoto is famous for its temples".'
  why: '"For" da el motivo. "As" indica la profesión o el papel: "she is famous as a singer".'
responsible-for:
  message: 'Se dice "responsible for" una tarea o un resultado. (Pero: "in charge of".)'
  why: '"For" introduce tu obligación. "Responsible to" dice ante quién respondes.'
angry-with:
  message: 'Di "{{ head }} with" o "{{ head }} at" para una persona, y "{{ head }} about" para una cosa.'
  why: >-
    "To" es para cómo tratas a alguien: "rude to me". "With", para lo que sientes: "angry with me", "pleased with me".
kind-to:
  message: >-
    Se dice "{{ head }} to someone": "be kind to animals", "don't be rude to her".
  why: 'Tu conducta va dirigida a la otra persona. "Of" señala a quien actúa: "that was kind of you".'
satisfied-with:
  message: 'Se dice "{{ head }} with" para lo que tienes o recibes.'
  why: 'Lo que sientes por un resultado suele llevar "with": "satisfied with", "pleased with", "disappointed with".'
disappointed-with:
  message: 'Di "disappointed with" para una cosa, y "disappointed in" o "with" para una persona.'
  why: 'Es lo contrario de "pleased with" y lleva la misma preposición. Para un suceso también valen "by" y "at".'
worried-about:
  message: 'Se dice "{{ head }} about" para lo que te da vueltas en la cabeza.'
  why: '"About" introduce el tema de tus pensamientos, como en "think about".'
excited-about:
  message: 'Se dice "{{ head }} about something".'
  why: 'Los sentimientos intensos sobre un tema llevan "about": "excited about", "curious about", "crazy about".'
surprised-at:
  message: 'Se dice "{{ head }} at" o "{{ head }} by".'
  why: '"At" y "by" dan la causa del sentimiento. Ante un verbo, usa "to": "I was surprised to see her".'
impressed-by:
  message: 'Se dice "impressed by" o "impressed with".'
  why: 'Algo te impresiona, así que lleva "by", como en cualquier pasiva.'
bored-with:
  message: 'Se dice "bored with", "fed up with" y "obsessed with".'
  why: '"With" introduce algo que siempre está ahí contigo. "Tired" es distinto: "tired of it".'
sorry-for:
  message: 'Di "sorry for" o "sorry about" para algo que hiciste.'
  why: '"For" da el motivo: "sorry for being late". Con una persona expresa lástima: "I feel sorry for him".'
grateful-for:
  message: 'Di "{{ head }} for" para la cosa y "{{ head }} to" para la persona.'
  why: 'Es como con "thank": "thank you for your help", "I am grateful to you for your help".'
late-for:
  message: 'Se dice "late for": "late for school", "late for a meeting".'
  why: '"For" introduce lo que empezó sin ti. "Early" e "in time" también lo llevan.'
ready-for:
  message: 'Usa "for" ante un sustantivo: "ready for the test", "suitable for children".'
  why: '"For" indica la finalidad. "To" solo va ante un verbo: "ready to go".'
familiar-with:
  message: 'Una persona está "familiar with" una cosa. Una cosa es "familiar to" una persona.'
  why: 'Ambas significan conocer bien. Decide el sujeto: "I am familiar with the song", "the song is familiar to me".'
popular-with:
  message: 'Con personas, se dice "popular with" o "popular among".'
  why: '"With" y "among" dicen a quién le gusta. "In" dice dónde: "popular in Japan".'
addicted-to:
  message: '"{{ head | capitalize }}" va con "to": "addicted to games", "allergic to nuts", "accustomed to the cold".'
  why: 'Este "to" es una preposición, así que el verbo siguiente lleva -ing: "addicted to playing games".'
used-to:
  message: 'Cuando estás acostumbrado a algo, di "used to".'
  why: >-
    "Be used to" y "get used to" van con un sustantivo o con -ing. "I used to live there" es otra cosa: habla del
    pasado.
related-to:
  message: 'Se dice "{{ head }} to something".'
  why: >-
    "To" traza una línea entre dos cosas, como en "connected to". El sustantivo puede llevar "with": "my relationship
    with her".
based-on:
  message: 'Se dice "{{ head }} on": "based on a true story", "dependent on oil".'
  why: 'Las cosas se apoyan sobre una base. "Based in" indica la sede: "the company is based in Tokyo".'
independent-of:
  message: 'Se dice "dependent on", pero "independent of".'
  why: 'Si eres independiente ya no te apoyas en nadie, así que "on" desaparece.'
close-to:
  message: 'Se dice "close to" y "next to", pero "far from".'
  why: '"To" señala algo cercano. "From" mide la distancia desde allí.'
far-from:
  message: 'Se dice "far from".'
  why: 'La distancia se mide desde un punto de partida. Lo contrario lleva "to": "close to the station".'
absent-from:
  message: 'Se dice "absent from school". (Pero: "present at a meeting".)'
  why: '"Absent" es como "away" y lleva la misma preposición: "away from school".'
typical-of:
  message: '"{{ head | capitalize }}" va con "of": "typical of this area", "guilty of a crime".'
  why: '"Of" indica a qué corresponde algo. Para el sentimiento de culpa, di "feel guilty about".'
involved-in:
  message: '"{{ head | capitalize }}" va con "in": "involved in a project", "fluent in French".'
  why: '"In" introduce el campo o la actividad en que estás metido.'
harmful-to:
  message: '"{{ head | capitalize }}" va con "to": "harmful to the environment", "loyal to a friend".'
  why: '"To" señala a quién o a qué se dirige el efecto o el sentimiento.'
made-of:
  message: 'Para el material, di "made of": "made of wood". "By" dice quién lo hizo e "in", en qué país.'
  why: 'Usa "of" si aún se ve el material y "from" si se ha transformado: "paper is made from wood".'
dressed-in:
  message: 'Con ropa o colores, se dice "dressed in": "dressed in black".'
  why: 'Estás dentro de tu ropa, por eso se usa "in": "the man in the blue shirt".'
busy-doing:
  message: 'La forma en -ing va justo después de "{{ head }}": "busy cooking", "worth seeing".'
  why: >-
    Estos dos adjetivos no llevan preposición ante -ing. Ante un sustantivo, "busy" lleva "with": "busy with my work".
older-than:
  message: 'Después de un comparativo en -er, usa "than": "{{ head }} than me".'
  why: '"Than" indica que dos cosas no son iguales. "As", que sí lo son: "as tall as me".'
rich-in:
  message: 'Para lo que contiene un alimento, di "{{ head }} in": "rich in vitamins", "low in fat".'
  why: '"In" dice en qué aspecto es "{{ head }}". Compara con "full of vitamins".'
short-of:
  message: 'Cuando no tienes suficiente de algo, di "short of".'
  why: 'Es lo contrario de "full of" y lleva la misma preposición.'
sure-about:
  message: 'Se dice "{{ head }} about" o "{{ head }} of".'
  why: 'Las dos valen ante un sustantivo. Ante una oración, usa "that": "I am sure that he knows".'
patient-with:
  message: 'Se dice "{{ head }} with someone".'
  why: '"With" indica cómo manejas a una persona: "patient with", "strict with", "good with children".'
happy-with:
  message: 'Di "happy with" para algo que tienes y "happy about" para una noticia.'
  why: '"Happy for someone" es distinto: te alegras por esa persona.'
upset-about:
  message: 'Se dice "{{ head }} about something".'
  why: '"About" da la causa del sentimiento. Solo unos pocos llevan "of": "afraid", "proud", "ashamed", "jealous".'
careful-of:
  message: 'Di "careful of" para un peligro y "careful with" para algo que sostienes o usas.'
  why: 'Compara "Be careful of the dog" (puede hacerte daño) con "Be careful with the vase" (puedes romperlo).'
successful-in:
  message: 'Se dice "successful in" para aquello en lo que tienes éxito.'
  why: 'Es igual que el verbo: "succeed in business", "be successful in business".'
composed-of:
  message: 'Para las partes de algo, di "composed of".'
  why: 'Funciona como "made of" y "consist of". "Composed by" dice quién compuso una pieza musical.'
passive-by:
  message: 'En la pasiva, "by" dice quién lo hizo: "written by Tolstoy".'
  why: 'Compruébalo al revés: "Tolstoy wrote it" pasa a "It was written by Tolstoy". "From" solo indica el origen.'
surrounded-by:
  message: 'Se dice "surrounded by".'
  why: 'Las cosas rodean el lugar, así que llevan "by", como en cualquier pasiva.'
safe-from:
  message: 'Ante algo malo, se dice "{{ head }} from".'
  why: '"From" mantiene lejos el peligro, como en "protect from".'
devoted-to:
  message: 'Se dice "{{ head }} to", con cosas y con personas.'
  why: 'Este "to" es una preposición, así que el verbo siguiente lleva -ing: "devoted to helping others".'
located-in:
  message: 'Con una ciudad o un país, di "{{ head }} in".'
  why: 'Lleva la misma preposición que "be": "it is in Kyoto", "it is located in Kyoto".'
kind-of-you:
  message: 'Para valorar lo que alguien hizo, usa "of": "it was {{ head }} of you".'
  why: '"Of" señala a quien actuó y "to", a quien recibió ese trato: "it was kind of you to be so nice to my son".'
busy-with:
  message: 'Con una tarea, se dice "{{ head }} with".'
  why: 'Usa "with" ante un sustantivo y nada ante -ing: "busy with my essay", "busy writing".'
entitled-to:
  message: '"{{ head | capitalize }}" va con "to": "entitled to a refund", "prone to headaches".'
  why: >-
    Aquí "to" es una preposición, así que le sigue un sustantivo. "Eligible" se parece a "entitled", pero lleva "for".
go-to-place:
  message: >-
    Une "go" y el lugar con "to": "go to the bank", "go back to Spain". Algunas palabras ya lo incluyen: "go home", "go
    abroad".
  why: >-
    "Go" solo dice que te mueves; "to" señala el destino. "Home", "there" y "abroad" ya significan "a ese lugar", por
    eso van solos.
come-to-place:
  message: '"Come" necesita "to" ante un lugar: "come to my house". (Pero: "come home", "come here".)'
  why: >-
    "To" indica el destino y "from", el origen. Compara "She came to Spain" (está allí) con "She comes from Spain" (es
    su país).
return-to-place:
  message: >-
    Volver a un lugar es "return to" o "get back to". Sin "to", significan devolver y recuperar: "return a book".
  why: >-
    "I returned the book" es "devolví el libro". "I returned to the hotel" es "volví al hotel". "Home" no lleva "to": "I
    returned home".
move-to-place:
  message: '"{{ head | capitalize }}" dice cómo vas. Añade "to" ante el destino: "{{ head }} to {{ object }}".'
  why: >-
    Los verbos de movimiento funcionan como "go". Un sustantivo justo detrás suele ser lo que mueves: "drive a car". El
    lugar necesita "to".
go-to-not-in:
  message: 'Usa "to" para el lugar al que vas: "{{ head }} to {{ object }}". "In" y "at" dicen dónde estás ya.'
  why: >-
    Una cosa es moverse y otra, estar: "I go to London" y luego "I am in London"; "I go to school" y luego "I am at
    school".
go-home:
  message: >-
    Tras un verbo de movimiento, "home" no lleva "{{ wrong }}": "go home", "get home". (Pero: "go to my house".)
  why: >-
    Aquí "home" ya indica el destino, como "there". Con "my" o "her" vuelve a ser un sustantivo normal: "I went to her
    home".
abroad:
  message: >-
    "{{ object | capitalize }}" ya significa "en el extranjero" o "al extranjero", así que no lleva "{{ wrong }}": "go
    abroad", "study abroad".
  why: '"Abroad" y "overseas" son adverbios, no nombres de lugar. Solo admiten "from" delante: "students from abroad".'
go-there:
  message: '"There" y "here" no llevan "{{ wrong }}": "go there", "come here", "live there".'
  why: '"There" sustituye a toda una expresión, como "to the park" o "in Kyoto". Ya incluye la preposición.'
go-upstairs:
  message: >-
    "{{ object | capitalize }}" ya indica la dirección, así que quita "to": "go upstairs", "go outside", "go somewhere".
  why: 'Son adverbios de lugar, y solo los sustantivos necesitan "to". Compara "go to the bedroom" con "go upstairs".'
go-shopping:
  message: 'En las actividades de ocio, la forma en -ing va justo después de "go": "go shopping", "go swimming".'
  why: '"To" es para lugares, y "{{ object }}" es una actividad. Compara "go to the shops" con "go shopping".'
go-shopping-in:
  message: 'Después de "go shopping" o "go swimming", di dónde haces la actividad: "go shopping in Tokyo".'
  why: 'El lugar depende de la actividad, no de "go". Se dice "swim in the sea", y por eso "go swimming in the sea".'
go-on-trip:
  message: 'Se dice "go on a trip", "on holiday" y "on a date". "To" es para el lugar: "go on a trip to Kyoto".'
  why: >-
    Un viaje es algo que haces, no un lugar al que llegas. "On" se usa para actividades que te llevan fuera un tiempo.
go-for-walk:
  message: 'Se dice "go for a walk", "for a swim" y "for a drive". "For" dice para qué sales.'
  why: '"A walk" es el propósito, no el lugar. Puedes decir los dos: "go for a walk in the park".'
arrive-in:
  message: >-
    Di "arrive in" para una ciudad o un país, y "arrive at" para un edificio. "Arrive" no va con "to" ni directamente
    con el lugar.
  why: >-
    "Arrive" habla del momento en que ya estás allí, no del trayecto. Por eso va como "be": "be in Paris", "arrive in
    Paris".
arrive-at:
  message: >-
    Di "arrive at" para una estación o una escuela, y "arrive in" para una ciudad. Con "to", usa "get": "get to the
    station".
  why: '"Arrive" habla del momento en que ya estás allí, como "be at the station". "Home" no lleva nada: "arrive home".'
get-to-place:
  message: '"Get to" significa "llegar a": "get to the station". Sin "to", "get" es recibir o conseguir.'
  why: 'Compara "I got a ticket" con "I got to the station". "Home" y "there" no llevan "to": "get home", "get there".'
reach-place:
  message: '"Reach" va directamente con el lugar: "reach the top", "reach London".'
  why: >-
    "Reach" ya significa "llegar a". Tres formas de decir lo mismo: "reach the station", "get to the station", "arrive
    at the station".
enter-place:
  message: '"Enter" ya significa "go into", así que va directamente con el lugar: "enter the room".'
  why: 'Di "go into the room" o "enter the room". "Enter into" significa iniciar algo: "enter into an agreement".'
visit-place:
  message: 'El verbo "visit" va directamente con el lugar o la persona: "visit Kyoto", "visit my aunt".'
  why: '"Visit" significa "go to see", así que ya incluye "to". Solo el sustantivo lo lleva: "my visit to Kyoto".'
approach:
  message: 'El verbo "approach" no lleva "to": "the train approached the station".'
  why: '"Approach" ya significa "acercarse a". Solo el sustantivo lleva "to": "a new approach to learning".'
leave-for:
  message: 'Para el destino, di "{{ head }} for": "leave for Paris". "Leave Paris" es irse de París.'
  why: '"Leave" se fija en el comienzo del viaje. "For" dice adónde piensas llegar.'
leave-place:
  message: '"Leave" ya significa "irse de", así que no lleva "from": "leave home", "leave the office".'
  why: >-
    "Leave from" solo se usa para el punto de salida de un tren, un autobús o un vuelo: "the train leaves from platform
    2".
get-on-bus:
  message: 'Di "get on" para un autobús, un tren, un avión o una bici, y "get in" para un auto o un taxi.'
  why: 'Usa "on" si puedes caminar dentro o vas sentado encima. Usa "in" si tienes que agacharte para entrar.'
get-in-car:
  message: 'Di "get in" para un auto o un taxi. "On" es para autobuses, trenes y aviones.'
  why: 'Un auto es un espacio pequeño y vas dentro. "Get on the car" suena a subirse al techo.'
get-off:
  message: '"Get off" no lleva "from": "get off the bus". (Para un auto, di "get out of".)'
  why: '"Off" ya indica separación, así que otra preposición diría lo mismo dos veces.'
out-of:
  message: 'Lo contrario de "into" es "out of": "get out of the car", "go out of the room".'
  why: >-
    "Out" se une al sustantivo con "of". Usa "from" sin "out" para el punto de partida: "I walked from the station".
by-transport:
  message: 'Para decir cómo viajas, usa "by" sin artículo: "by train", "by car". (Pero: "on foot".)'
  why: '"By" indica el medio de transporte. Para un vehículo concreto, usa "on" o "in": "on the bus", "in my car".'
in-my-car:
  message: 'Se dice "by car", pero "in {{ object }}". Aquí "by" no admite "my" ni "his" detrás.'
  why: '"By car" es una forma de viajar. Si hablas de un auto concreto, vas dentro de él: "in".'
on-foot:
  message: 'Se dice "on foot" y "on horseback". "By" es para vehículos: "by bus", "by bike".'
  why: '"On foot" es una expresión fija. También puedes usar solo el verbo: "I walk to school".'
walk-dog:
  message: 'Sacar a pasear al perro es "walk the dog".'
  why: >-
    "Walk with my dog" es posible, pero suena a dos amigos que caminan juntos. Para la tarea diaria se dice "walk my
    dog".
trip-to:
  message: 'Para el destino, "{{ head }}" va con "to": "my trip to Spain", "the way to the station".'
  why: 'Estos sustantivos contienen la idea de ir, así que llevan "to", como "go".'
way-home:
  message: 'Di "on the way home", sin "to". (Pero: "on the way to school".)'
  why: '"Home" ya significa "a casa", igual que en "go home".'
welcome-to:
  message: 'El saludo es "Welcome to…": "Welcome to Japan!".'
  why: 'El invitado ha venido al lugar, por eso se usa "to". "Home" no lleva nada: "Welcome home!".'
reason-for:
  message: 'Se dice "the reason for something". (Pero: "the cause of something".)'
  why: 'Un motivo responde a "what for?", por eso lleva "for". Ante una oración, usa "why": "the reason why I came".'
cause-of:
  message: 'Se dice "the cause of a problem". (Pero: "the reason for it".)'
  why: '"Cause for" solo se usa con sentimientos: "cause for concern", "cause for hope".'
solution-to:
  message: 'Se dice "the solution to a problem" y "the answer to a question".'
  why: >-
    "{{ head | capitalize }}" va hacia el problema como una llave a su cerradura. "Reply to" y "reaction to" siguen la
    misma idea.
key-to:
  message: 'Se dice "the key to success".'
  why: 'Una llave abre el camino hacia algo, por eso se usa "to".'
increase-in:
  message: >-
    Usa "in" para lo que cambia: "{{ "an" if head == "increase" else "a" }} {{ head }} in prices". Usa "of" para la
    cantidad.
  why: 'Pueden ir juntas: "an increase of 5% in prices".'
effect-on:
  message: 'Se dice "have an {{ head }} on" alguien o algo.'
  why: 'Piensa en un peso que cae sobre algo. Los verbos no llevan preposición: "it affects me", "it influences me".'
interest-in:
  message: 'Se dice "an interest in", igual que "interested in".'
  why: '"Interest on" habla de dinero: "the interest on a loan".'
difference-between:
  message: 'Para dos cosas, di "the difference between".'
  why: 'La diferencia es lo que hay entre ellas. "Of" dice de cuánto es: "a difference of ten years".'
need-for:
  message: 'Se dice "a need for" y "a demand for".'
  why: '"For" introduce lo que se quiere, como en "ask for". Los verbos no llevan nada: "we need teachers".'
invitation-to:
  message: 'Para un evento, di "an invitation to".'
  why: 'El sustantivo conserva la preposición del verbo: "invite someone to a party", "an invitation to a party".'
damage-to:
  message: 'Se dice "damage to" y "a threat to".'
  why: '"To" indica adónde va el daño. Los verbos no llevan nada: "it damages the environment".'
attitude-to:
  message: 'Se dice "an attitude to" o "an attitude towards".'
  why: 'La actitud es tu postura hacia algo, por eso lleva una palabra de dirección.'
appointment-with:
  message: 'Se dice "have {{ "an" if head[0] == "a" else "a" }} {{ head }} with someone".'
  why: 'Es cosa de dos, por eso lleva "with". Con dos nombres, usa "between": "the relationship between Ken and Mia".'
advantage-of:
  message: 'Se dice "the {{ head }} of something" o "of doing something".'
  why: >-
    Lo bueno o lo malo pertenece a la cosa, por eso lleva "of". Para comparar, usa "over": "an advantage over other
    teams".
lack-of:
  message: 'Se dice "a {{ head }} of": "a lack of sleep".'
  why: 'Las palabras de cantidad llevan "of", aunque la cantidad no alcance: "a lot of", "a bit of", "a lack of".'
trouble-doing:
  message: 'Se dice "have {{ head }} doing something". La forma en -ing no necesita "{{ wrong }}".'
  why: 'Ante un sustantivo, usa "with": "I have trouble with grammar". Ante una acción, basta con -ing.'
information-about:
  message: 'Se dice "{{ head }} about" o "{{ head }} on".'
  why: '"About" introduce el tema. "Of" diría de quién es: "the advice of my doctor".'
expert-in:
  message: 'Usa "in" para un campo de estudio: "an expert in history", "a degree in law".'
  why: 'Una materia es como un terreno en el que trabajas. Para una habilidad, usa "at": "an expert at chess".'
cure-for:
  message: 'Se dice "a cure for an illness" y "a recipe for a dish".'
  why: '"For" indica para qué sirve algo.'
ticket-for:
  message: 'Di "a ticket for" para un espectáculo y "a ticket to" para un lugar.'
  why: 'La entrada no es parte del espectáculo, así que "of" no encaja. "For" dice para qué sirve.'
fan-of:
  message: 'Se dice "a {{ head }} of something".'
  why: '"Of" une a la persona con su grupo o su afición. El verbo es distinto: "belong to a club".'
access-to:
  message: 'Se dice "have access to something".'
  why: 'Un acceso es un camino que lleva a un lugar. El verbo no lleva nada: "access the internet".'
lot-of:
  message: 'Ante un sustantivo, "{{ head }}" necesita "of": "a lot of people", "plenty of time".'
  why: >-
    "Many" y "much" van directos con el sustantivo, pero "a lot" necesita "of". Sin sustantivo detrás, quítalo: "I like
    it a lot".
problem-with:
  message: 'Si algo no funciona bien, di "a problem with".'
  why: '"The problem of" nombra el problema en sí: "the problem of pollution".'
respect-for:
  message: 'Se dice "have {{ head }} for" alguien o algo.'
  why: 'Los sustantivos de afecto y de talento llevan "for": "love for", "respect for", "a talent for".'
reaction-to:
  message: '"{{ head | capitalize }}" va con "to": "a reaction to the news", "an exception to the rule".'
  why: 'Estos sustantivos señalan algo anterior, igual que "answer to" y "solution to".'
experience-in:
  message: 'Di "experience in" para un tipo de trabajo, o "experience of doing it".'
  why: '"In" introduce el campo. "With" es para herramientas y personas: "experience with children".'
opinion-of:
  message: 'Se dice "an opinion of" o "an opinion about".'
  why: 'Es como con el verbo: "What do you think of it?" y "What is your opinion of it?".'
picture-of:
  message: 'Para decir quién aparece en la imagen, usa "a {{ head }} of".'
  why: 'Se dice "a story about someone", pero "a picture of someone". "From" dice quién la envió.'
responsibility-for:
  message: '"{{ head | capitalize }}" va con "for": "responsibility for a mistake", "an excuse for being late".'
  why: '"For" introduce lo que debes explicar, como en "reason for" y "sorry for".'
confidence-in:
  message: 'Se dice "have {{ head }} in" alguien o algo.'
  why: 'Es como "believe in": pones tu confianza en la otra persona.'
allergy-to:
  message: 'Se dice "an {{ head }} to something".'
  why: >-
    El sustantivo conserva la preposición del adjetivo: "allergic to", "an allergy to"; "addicted to", "an addiction
    to".
fear-of:
  message: 'Se dice "a fear of", igual que "afraid of".'
  why: 'El verbo es la excepción y no lleva preposición: "I fear the dark".'
knowledge-of:
  message: 'Se dice "a good {{ head }} of a language".'
  why: 'El sustantivo lleva "of" donde el verbo llevaría un objeto: "she knows German", "her knowledge of German".'
ban-on:
  message: 'Se dice "a ban on", "a tax on" y "a limit on".'
  why: 'Piensa en un peso que se pone sobre la actividad para frenarla.'
taste-in:
  message: 'Para el buen o mal gusto en música, ropa o arte, di "taste in".'
  why: '"Taste in" es tu criterio; "a taste for", una afición, y "the taste of", un sabor.'
advantage-over:
  message: 'Frente a un rival, di "an advantage over".'
  why: '"Over" indica quién está por encima. "The advantage of" dice qué tiene algo de bueno.'
book-by:
  message: 'Para decir quién es el autor, usa "a {{ head }} by".'
  why: 'Es la forma corta de "written by" o "painted by". Con "from", sería un regalo de esa persona.'
in-my-opinion:
  message: 'La expresión es "in my opinion".'
  why: 'Usa "according to" para lo que dicen otros y "from" con "point of view". Tu opinión lleva "in".'
on-the-other-hand:
  message: 'Se dice "on the other hand" y "on the contrary".'
  why: >-
    Imagina que sopesas dos ideas, una sobre cada mano. "In the other hand" es solo para algo que de verdad sostienes.
on-holiday:
  message: 'Se dice "on holiday", "on a trip", "on a diet" y "on strike".'
  why: '"On" es para una actividad especial que dura un tiempo y luego termina.'
on-purpose:
  message: '"A propósito" es "on purpose". Lo contrario es "by accident".'
  why: 'Llevan preposiciones distintas, así que apréndelas en pareja: "on purpose", "by accident".'
by-mistake:
  message: 'Se dice "by mistake", "by accident" y "by chance". (Pero: "on purpose".)'
  why: '"By" dice cómo ocurrió algo, como en "by bus" y "by hand".'
by-means:
  message: 'Usa "by" para el medio: "by card", "by email", "by post". (Pero: "in cash".)'
  why: 'Con "by" no hay artículo, porque hablas del medio y no de una tarjeta o un correo concretos.'
with-tool:
  message: 'Usa "with" para un utensilio: "cut it with a knife", "eat with chopsticks".'
  why: '"By" dice quién hace algo o por qué medio. "With" dice qué objeto usa.'
for-example:
  message: 'La expresión es "for example".'
  why: 'Es fija y no lleva artículo. Con artículo, usa "as": "take Japan as an example".'
for-the-first-time:
  message: '"Por primera vez" es "for the first time".'
  why: '"At first" es otra expresión. Significa "al principio": "at first I was nervous".'
for-breakfast:
  message: 'Para lo que comes, di "for breakfast", "for lunch" o "for dinner".'
  why: '"For" dice de qué comida se trata. "At" dice cuándo pasa algo: "we talked at breakfast".'
in-the-rain:
  message: 'Se dice "in the rain", "in the sun" e "in the shade".'
  why: 'En inglés, la lluvia o el sol son algo que te rodea, no algo que está encima de ti.'
by-heart:
  message: 'Saber algo de memoria es "know it by heart".'
  why: '"By" indica el método, como en "by hand". "From the heart" significa "de corazón".'
in-a-hurry:
  message: 'Se dice "in a hurry", "in trouble" e "in a good mood".'
  why: >-
    En inglés, un estado es como un lugar en el que estás. También puedes entrar ("get into") y salir ("get out of").
according-to:
  message: 'La expresión es "according to": "according to the news".'
  why: '"With" pertenece a otra expresión, más formal: "in accordance with the rules".'
wrong-with:
  message: >-
    Se dice "What's wrong with it?" y "Something is wrong with my phone".
  why: '"With" introduce lo que tiene el problema, como en "a problem with my phone".'
in-charge-of:
  message: 'Estar a cargo de algo es "be in charge of". (Pero: "responsible for".)'
  why: '"A charge for" es el dinero que pagas por algo.'
on-my-own:
  message: 'Di "on my own" o "by myself". Las dos significan "yo solo".'
  why: 'Es fácil mezclarlas. "Own" va con "on" y "-self", con "by".'
on-fire:
  message: 'Se dice "on fire" y "on sale".'
  why: '"On" suele indicar que algo está en marcha: "on fire", "on sale", "on strike". "For sale" significa "se vende".'
on-business:
  message: 'Viajar por trabajo es "go on business".'
  why: 'Es como "on holiday". "In business" significa llevar un negocio.'
in-spite-of:
  message: 'Esta expresión termina en "of": "in spite of the rain", "instead of tea".'
  why: 'La que no lleva "of" es "despite". "Instead" solo va suelto si no le sigue un sustantivo: "I had tea instead".'
point-of-view:
  message: 'La expresión es "from my point of view". (Pero: "in my opinion".)'
  why: 'Un punto de vista es un lugar desde el que miras.'
on-the-way:
  message: 'Cuando vas de camino, di "on my way".'
  why: '"In my way" significa que algo me bloquea el paso.'
on-board:
  message: '"A bordo" de un barco o un avión es "on board".'
  why: 'La expresión viene de las tablas ("boards") de la cubierta, sobre las que estás.'
in-advance:
  message: 'La expresión fija es "in {{ object }}".'
  why: 'Muchas expresiones de modo son "in" más una palabra, sin artículo: "in advance", "in public", "in private".'
at-a-price:
  message: 'Usa "at" para un precio o una velocidad: "at a low price", "at full speed".'
  why: 'Un precio, una velocidad o una temperatura son puntos de una escala, y "at" es para puntos.'
live-in:
  message: '"Live" necesita "in" ante un lugar: "live in Tokyo". ("Here" y "abroad" no lo llevan.)'
  why: >-
    El lugar no es un objeto del verbo; "in" dice dónde estás. También se mantiene al preguntar: "Which city do you live
    in?".
in-country:
  message: 'Usa "in" con ciudades y países: "in London", "in Brazil".'
  why: 'Una ciudad o un país es una zona que te rodea. "At" es para un punto, como una dirección o una parada.'
stay-at:
  message: 'Di "stay at" para un hotel o la casa de alguien, y "stay with" para una persona.'
  why: >-
    "Stay" no indica movimiento, así que lleva una preposición de posición. Solo "home", "here" y "there" van directos.
stay-in:
  message: 'Di "stay in" para una ciudad, un país o la cama.'
  why: '"Stay" es quedarse en un lugar y necesita "in", como "live". En cambio, "visit London" no lleva nada.'
work-at:
  message: 'Di "work at" o "work in" para un lugar, y "work for" para una empresa.'
  why: '"Work" necesita una preposición ante el lugar. Para tu profesión, usa "as": "I work as a nurse".'
work-as:
  message: 'Usa "as" para tu profesión: "I work as a teacher".'
  why: '"As a teacher" significa que lo eres. "Like a teacher", que solo lo pareces.'
at-home:
  message: 'Se dice "at home" y "at work", sin artículo.'
  why: 'Hablan de lo que haces allí, más que del edificio. Para el edificio, di "in my house".'
on-the-internet:
  message: 'Se dice "on the internet", "on a website" y "on YouTube".'
  why: 'Lo ves sobre una pantalla, por eso se usa "on". Lo impreso lleva "in": "in a book", "in the newspaper".'
on-tv:
  message: 'Se dice "on TV" y "on the radio".'
  why: 'Los medios electrónicos llevan "on". "In the TV" sería dentro del aparato.'
on-the-phone:
  message: 'Se dice "talk on the phone". Sin "the", también puedes decir "by phone".'
  why: '"On" se usa al comunicarse con un aparato: "on the phone", "on the radio", "on the internet".'
in-the-picture:
  message: 'Se dice "in a picture", "in a photo", "in the mirror" e "in the newspaper".'
  why: '"In" es para lo que aparece en la imagen. "On the picture" es para algo que está encima, como el polvo.'
on-floor:
  message: 'Usa "on" con los pisos de un edificio: "on the second floor".'
  why: 'Un piso es una superficie sobre la que estás. Una habitación es un espacio y lleva "in".'
on-the-wall:
  message: 'Usa "on" para una superficie: "on the wall", "on the floor", "on the ceiling".'
  why: '"On" es tocar una superficie, por cualquier lado. "In the wall" es dentro de la pared, como una tubería.'
sit-on:
  message: 'Di "sit on" para una silla, un sofá o el suelo.'
  why: '"Sit" necesita una preposición de lugar. Usa "in" para un sillón hondo y "at" para una mesa o un escritorio.'
on-the-left:
  message: 'Se dice "on the left" y "on the right".'
  why: 'Un lado es como una superficie, por eso lleva "on". Si hay movimiento, usa "to": "turn to the left".'
at-event:
  message: 'Usa "at" para un punto de encuentro o un evento: "at the bus stop", "at a party".'
  why: '"At" dice dónde estás sin pensar en un interior. "In" requiere paredes o límites a tu alrededor.'
in-the-world:
  message: 'Se dice "in the world" e "in the sky". (Pero: "on Earth".)'
  why: 'En inglés, el mundo y el cielo son espacios que nos rodean, y la Tierra, una superficie que pisamos.'
on-a-farm:
  message: 'Se dice "on a farm", "on an island" y "on the coast".'
  why: 'Son terrenos abiertos sobre los que estás, sin paredes alrededor.'
on-page:
  message: 'Se dice "on a page", pero "in a book".'
  why: 'Una página es una superficie. Para decir por dónde abrir el libro, valen "at page 10" y "to page 10".'
be-from:
  message: >-
    Usa "from" para tu país o tu ciudad de origen: "I'm from Brazil".
  why: '"From" indica de dónde vienes. "Of", que algo es parte de otra cosa: "the capital of Brazil".'
in-front-of:
  message: 'La expresión tiene tres palabras: "in front of the house".'
  why: '"Front" es un sustantivo, por eso necesita "of". Lo contrario es una sola palabra: "behind the house".'
been-to:
  message: 'Para lugares que has visitado, di "have been to": "Have you ever been to Spain?".'
  why: '"Been to" es que fuiste y volviste. "Been in" dice cuánto llevas allí: "I have been in Spain for a week".'
in-bed:
  message: 'Si estás bajo las mantas, se dice "in bed".'
  why: '"On the bed" es encima de la cama, como una mochila o un gato.'
at-the-top:
  message: 'Se dice "at the top of" y "at the bottom of". (Pero: "in the middle".)'
  why: 'Los extremos son puntos, por eso llevan "at". El medio tiene algo a su alrededor.'
in-the-middle:
  message: 'Se dice "in the middle of" e "in front of".'
  why: 'Son expresiones fijas. "At the front of" es distinto: significa dentro, en la parte delantera.'
at-the-lights:
  message: 'Usa "at" para un punto del camino: "at the traffic lights", "at the crossroads".'
  why: 'En un mapa estos lugares son solo puntos, y los puntos llevan "at".'
best-in-the-world:
  message: 'Después de "the best", "the biggest", etc., usa "in" con un lugar: "the longest river in the world".'
  why: '"Of" va con un grupo o un periodo: "the tallest of the three", "the best day of my life".'
on-the-shelf:
  message: 'Se dice "on a table", "on a shelf" y "on the floor".'
  why: '"On" es para superficies. "In", para recipientes: "in a box", "in a drawer".'
at-the-table:
  message: 'Se dice "sit at a table" o "at a desk".'
  why: '"At" es estar junto a la mesa y usarla. "On the table" sería encima de ella.'
next-to:
  message: 'La expresión es "next to": "next to the bank". ("Near" y "beside" no llevan "to".)'
  why: 'Por sí solo, "next" significa "próximo": "next week". Con "to", significa "al lado de".'
at-the-door:
  message: 'Quien espera en la puerta está "at the door".'
  why: '"At" es junto a ella. "In" sería dentro de la puerta misma, como una llave. El umbral es "in the doorway".'
on-the-map:
  message: 'Para lo impreso en una hoja, usa "on": "on the map", "on the menu".'
  why: '"On" es para una superficie. Lo que tiene muchas páginas lleva "in": "in a book", "in the newspaper".'
on-the-board:
  message: 'Se dice "write on the board" y "draw on the board".'
  why: 'La pizarra es una superficie, por eso lleva "on". Pero se dice "write in a notebook".'
on-the-beach:
  message: 'Usa "on" para una superficie abierta que puedes pisar: "on the beach", "on the roof", "on the moon".'
  why: '"In" es para un espacio que te rodea: "in the sea", "in the garden".'
on-the-corner:
  message: 'Para la esquina de una calle, di "on the corner" o "at the corner".'
  why: '"In the corner" es el rincón de una habitación o de una imagen.'
on-day:
  message: 'Usa "on" con los días: "on Monday", "on Sundays".'
  why: '"At" es para horas; "on", para días, e "in", para periodos más largos: "at six", "on Friday", "in May".'
on-date:
  message: 'Usa "on" con una fecha: "on 5 May", "on May 5th". Sin el día, el mes lleva "in": "in May".'
  why: 'Una fecha es un día, y los días llevan "on". Fíjate en la unidad más pequeña.'
on-day-part:
  message: 'Se dice "in the morning", pero "on Monday morning". El nombre del día pide "on".'
  why: 'Si dices qué día es, el día decide la preposición: "on Friday night", "on Sunday afternoon".'
on-special-day:
  message: 'Cualquier día concreto lleva "on": "on my birthday", "on Christmas Day", "on a rainy day".'
  why: '"At" es para fiestas que duran varios días: "at Christmas". Para un solo día, usa "on".'
in-month:
  message: 'Usa "in" con los meses: "in April". Usa "on" solo si dices el día: "on April 3rd".'
  why: 'Un mes es un periodo largo, y el hecho ocurre dentro de él. Los años y las estaciones también llevan "in".'
in-year:
  message: 'Usa "in" con años y siglos: "in 2010", "in the 1990s".'
  why: >-
    Del tiempo más corto al más largo: "at six o'clock", "on Monday", "in 2010".
in-season:
  message: 'Usa "in" con las estaciones: "in summer", "in the winter".'
  why: 'Una estación es un periodo largo en el que estás, como un mes o un año.'
in-the-morning:
  message: 'Se dice "in the morning", "in the afternoon" e "in the evening". (Pero: "at night".)'
  why: >-
    Son partes del día que duran varias horas, por eso llevan "in the". Con el nombre del día, usa "on": "on Monday
    morning".
at-night:
  message: 'Se dice "at night", "at noon" y "at midnight". (Pero: "in the morning".)'
  why: 'El mediodía y la medianoche son puntos del reloj, por eso llevan "at". "At night" es una expresión fija.'
at-clock-time:
  message: >-
    Usa "at" con las horas: "at 7 o'clock", "at 6:30".
  why: '"At" marca un punto. "In" con un número significa "dentro de": "in two hours".'
on-weekend:
  message: 'Di "on the weekend" (inglés estadounidense) o "at the weekend" (inglés británico).'
  why: 'Las dos son correctas: elige una y mantenla. "This weekend" y "last weekend" van sin preposición.'
last-next:
  message: 'No pongas "{{ wrong }}" ante "last" y "next": "last week", "next Monday".'
  why: >-
    "Last" y "next" ya dicen cuándo. Con "the" cambia el sentido y vuelve la preposición: "in the last week of May".
every-this:
  message: 'En expresiones de tiempo, no pongas "{{ wrong }}" ante "every" y "this": "every day", "this morning".'
  why: 'Estas palabras ya dicen cuándo. Compara "on Sunday" con "every Sunday", e "in the morning" con "this morning".'
yesterday:
  message: '"{{ object | capitalize }}" ya dice cuándo, así que no necesita "{{ wrong }}".'
  why: >-
    "Yesterday", "today", "tomorrow" y las expresiones con "ago" son adverbios. Los días sí llevan preposición: "on
    Monday".
for-duration:
  message: 'Usa "for" para la duración: "for two years". Usa "since" para el comienzo: "since 2020".'
  why: >-
    "For" responde a "¿cuánto tiempo?" y "since", a "¿desde cuándo?". Si puedes contarlo en horas, días o años, usa
    "for".
for-not-during:
  message: 'Usa "for" para decir cuánto tiempo: "for three hours". "During" dice cuándo: "during the film".'
  why: '"During" va con el nombre de un evento o un periodo. Un número de horas o de días necesita "for".'
since-start:
  message: 'Usa "since" para el comienzo de algo que aún sigue: "I have lived here since 2015".'
  why: >-
    "Since" va desde un punto del pasado hasta hoy. "From" pide un final ("from 2015 to 2020") y "for", una duración
    ("for five years").
by-deadline:
  message: 'Usa "by" para un plazo: "finish it by Friday". "Until" es para algo que continúa: "wait until Friday".'
  why: '"By Friday" es "el viernes o antes". Terminar ocurre una sola vez, así que no puede durar hasta un momento.'
until-end:
  message: 'Usa "until" cuando algo continúa hasta cierto momento: "wait until six". "By" es para un plazo.'
  why: 'Si responde a "¿hasta cuándo?", usa "until". Si responde a "¿para cuándo?", usa "by".'
at-the-end-of:
  message: 'Se dice "at the end of" y "at the beginning of". "In the end", sin "of", significa "finalmente".'
  why: 'El final de una película o de un mes es un punto, por eso lleva "at". Compara: "In the end, we stayed at home".'
at-the-age-of:
  message: 'Para la edad, di "at the age of ten" o solo "at ten".'
  why: 'La edad es un punto en una escala, como la hora. "In the age of" es una época: "in the age of the internet".'
at-the-same-time:
  message: 'Se dice "at the same time", "at that time" y "at the moment".'
  why: 'Nombran un punto en el tiempo, y los puntos llevan "at".'
in-the-future:
  message: 'Se dice "in the future" e "in the past". (Pero: "at present".)'
  why: 'El pasado y el futuro son periodos largos, por eso llevan "in". El presente es solo un punto.'
at-christmas:
  message: 'Usa "at" para una época de fiestas: "at Christmas", "at Easter". Para el día en sí, di "on Christmas Day".'
  why: 'En inglés, una fiesta es un punto del año, como una hora en el reloj.'
born-in:
  message: 'Di "born in" con un año, un mes o una ciudad, y "born on" con una fecha.'
  why: '"Born" sigue las reglas normales de tiempo y lugar: "in 2001", "in Osaka", "on 3 March".'
at-first:
  message: 'Para decir cómo era algo al principio, usa "at first".'
  why: '"At first" sugiere que luego cambió. Para el primero de varios pasos, usa solo "first".'
in-childhood:
  message: 'Una etapa de la vida lleva "in": "in my childhood", "in her youth".'
  why: '"In" es para un periodo largo. "At", para un punto: "at the age of six".'
listen-to:
  message: 'Se dice "listen to": "listen to music", "listen to me". ("Hear" no lleva "to".)'
  why: >-
    "Listen" es dirigir la atención a un sonido, y "to" marca esa dirección. Si no le sigue nada, va solo: "Listen!".
wait-for:
  message: 'Se dice "wait for": "wait for me", "wait for the bus". (La duración no lleva nada: "wait a minute".)'
  why: '"Wait" no actúa sobre nada, así que no tiene objeto. "For" introduce lo que esperas que llegue.'
look-at:
  message: 'Se dice "look at": "look at me", "look at this photo". ("See" y "watch" no llevan "at".)'
  why: '"At" indica adónde miras. Otras preposiciones cambian el sentido: "look for" es buscar y "look after", cuidar.'
look-for:
  message: 'Cuando intentas encontrar algo, di "{{ head }} for": "{{ head }} for a job", "{{ head }} for my keys".'
  why: >-
    "For" introduce lo que quieres. "Search" sin "for" es registrar un lugar: "the police searched the house for the
    gun".
look-forward-to:
  message: 'La expresión es "look forward to", con un sustantivo o con -ing: "I look forward to seeing you".'
  why: 'Este "to" es una preposición que señala lo que esperas. Por eso el verbo siguiente termina en -ing.'
stare-at:
  message: '"{{ head | capitalize }}" es una forma de mirar, así que lleva "at", como "look".'
  why: '"At" marca adónde apuntan tus ojos: "look at", "stare at", "glance at".'
laugh-at:
  message: 'Se dice "{{ head }} at": "smile at the baby", "laugh at a joke".'
  why: >-
    "At" indica a quién o a qué va dirigido. Ojo: "laugh at someone" es burlarse, y "laugh with someone" es reírse
    juntos.
depend-on:
  message: '"{{ head | capitalize }}" va con "on": "it depends on the weather", "I rely on you".'
  why: >-
    Piensa en una cosa apoyada sobre otra: si la de abajo se mueve, la de arriba también. Si no sigue nada, di solo "It
    depends".
belong-to:
  message: '"Belong" lleva "to" ante el dueño o el grupo: "it belongs to me", "I belong to the tennis club".'
  why: '"To" une la cosa con su dueño. "In" dice dónde se guarda algo: "it belongs in the drawer".'
graduate-from:
  message: 'Con una escuela o una universidad, di "graduate from".'
  why: 'Al graduarte te vas, y "from" dice de dónde. "In" da la carrera: "she graduated in law".'
reply-to:
  message: 'Se dice "{{ head }} to" un mensaje o una persona. ("Answer" no lleva "to".)'
  why: >-
    Tus palabras vuelven al remitente, y "to" marca esa dirección. Compara "answer my email" con "reply to my email".
explain-to:
  message: 'Con "{{ head }}", quien escucha lleva "to". Suele sonar mejor al final: "{{ head }} it to me".'
  why: >-
    "Tell" y "show" admiten primero a la persona: "tell me the rule". "Explain", "describe" y "suggest", no: su objeto
    es siempre la cosa.
say-to:
  message: 'Se dice "say something to someone". Si la persona va primero, es más natural "tell": "he told me".'
  why: 'El objeto de "say" son las palabras; el de "tell", quien escucha. Por eso "say" necesita "to" ante una persona.'
talk-to:
  message: 'Con una persona, di "{{ head }} to" o "{{ head }} with": "Can I {{ head }} to you?".'
  why: 'Solo un idioma va directo tras "speak": "speak English". La persona lleva "to" o "with" y el tema, "about".'
talk-about:
  message: 'Para el tema, di "talk about": "talk about the film". ("Discuss" no lleva "about".)'
  why: '"Talk" solo nombra la actividad. "About" añade el tema y "to", a quien escucha.'
think-about:
  message: 'Se dice "think about" o "think of".'
  why: >-
    "Think about" es darle vueltas a algo. "Think of" es para una idea que se te ocurre o una opinión: "What do you
    think of it?".
dream-about:
  message: 'Di "dream about" para lo que sueñas al dormir y "dream of" para lo que deseas hacer.'
  why: 'La persona es el tema del sueño, por eso se usa "about". Con "with", los dos estarían soñando juntos.'
agree-with:
  message: 'Con una persona o una opinión, di "{{ head }} with": "I {{ head }} with you".'
  why: '"With" indica que estás del mismo lado. "Agree to" es aceptar una petición y "agree on", decidir algo juntos.'
apologise-to:
  message: 'Di "apologise to" para la persona y "apologise for" para lo que hiciste.'
  why: 'Una disculpa se le dice a alguien, así que lleva "to", como "say sorry to".'
apologise-for:
  message: 'Para el error, di "apologise for": "I apologise for being late".'
  why: '"For" da el motivo, como en "sorry for" y "thank you for".'
apply-for:
  message: >-
    Di "apply for" para lo que solicitas, como un empleo o un visado, y "apply to" para la empresa o la escuela.
  why: '"For" marca el objetivo, como en "ask for". Sin preposición, "apply" es aplicar: "apply a rule", "apply cream".'
ask-for:
  message: 'Si quieres que te den algo, di "ask for": "ask for help", "ask for the bill".'
  why: 'Sin "for", buscas una respuesta: "ask a question", "ask the time". Con "for", quieres conseguir algo.'
pay-for:
  message: 'Lo que compras lleva "for": "pay for dinner". El dinero o la persona, no: "pay the bill", "pay the driver".'
  why: '"For" indica un intercambio: das el dinero a cambio de algo.'
participate-in:
  message: '"{{ head | capitalize }}" va con "in": "participate in a race", "major in history".'
  why: 'Estás dentro de la actividad o la materia. "Take part in" y "be involved in" siguen la misma idea.'
take-part-in:
  message: 'La expresión es "take part in": "take part in a competition".'
  why: 'Pasas a ser una parte dentro del evento. No la confundas con "be part of".'
succeed-in:
  message: 'Se dice "succeed in doing something": "she succeeded in finding a job".'
  why: '"Succeed" lleva "in" y -ing. Si quieres "to" con un verbo, usa "manage": "she managed to find a job".'
believe-in:
  message: 'Si crees que algo existe o es bueno, di "believe in": "believe in ghosts".'
  why: '"I believe you" es "te creo". "I believe in you" es "creo en ti".'
concentrate-on:
  message: 'Se dice "{{ head }} on": "{{ head }} on your work".'
  why: 'Imagina una lámpara que alumbra un solo punto. Tu atención se posa igual sobre una cosa.'
insist-on:
  message: 'Se dice "insist on", con un sustantivo o con -ing: "he insisted on paying".'
  why: 'Te plantas sobre tu postura y no te mueves. Ante una oración, usa "that": "he insisted that he was right".'
consist-of:
  message: 'Para las partes de algo, di "consist of": "the course consists of ten lessons".'
  why: >-
    "Of" une el todo con sus partes, como en "made of". "Consist in" es raro y formal, y habla de la esencia de algo.
suffer-from:
  message: 'Con una enfermedad o un problema, di "suffer from".'
  why: '"From" indica de dónde viene el dolor. Un hecho puntual puede ir sin preposición: "suffer a loss".'
die-of:
  message: 'Con una enfermedad, di "die of" o "die from": "he died of cancer".'
  why: '"Of" y "from" dan la causa. "Die for" es dar la vida por algo que amas.'
recover-from:
  message: >-
    "{{ head | capitalize }}" va con "from": "recover from the flu", "escape from prison", "benefit from exercise".
  why: '"From" indica el origen o algo que dejas atrás. Nuestro "de" puede ser "of" o "from".'
complain-about:
  message: 'Di "complain about" para el problema y "complain to" para la persona.'
  why: 'Quejarse es una forma de hablar, así que el tema lleva "about". Los médicos dicen "complain of" para un dolor.'
worry-about:
  message: >-
    Se dice "{{ head }} about": "don't worry about it", "I care about you".
  why: >-
    "About" introduce lo que tienes en la cabeza. Sin preposición, "worry" es preocupar a alguien: "the news worried
    me".
take-care-of:
  message: 'La expresión es "take care of": "take care of the children".'
  why: '"Take care of" y "care for" significan cuidar. "Care about" es que algo te importa.'
deal-with:
  message: 'Se dice "{{ head }} with" un problema o una persona. ("Handle" no lleva "with".)'
  why: 'Te encuentras con el problema, por eso se usa "with". Sin "with", "deal" es repartir cartas.'
communicate-with:
  message: '"{{ head | capitalize }}" es cosa de dos, así que la otra persona lleva "with".'
  why: '"With" marca con quién haces algo: "chat with", "argue with", "communicate with".'
happen-to:
  message: 'Se dice "happen to someone": "What happened to you?".'
  why: '"Happen" nunca lleva objeto. "To" indica a quién le pasa.'
object-to:
  message: '"{{ head | capitalize }}" va con "to": "object to a plan", "contribute to society", "adapt to a change".'
  why: 'Este "to" es una preposición, así que el verbo siguiente lleva -ing: "I object to paying more".'
approve-of:
  message: 'Para dar tu opinión sobre algo, di "{{ head }} of": "my parents approve of my choice".'
  why: '"Approve of" es que algo te parece bien. Sin "of", es aprobar oficialmente: "the bank approved the loan".'
knock-on:
  message: 'Con una puerta, di "knock on" o "knock at".'
  why: 'Tu mano toca la superficie, por eso se usa "on". Sin preposición, "knock" es golpear algo y moverlo.'
hope-for:
  message: 'Para algo que deseas, di "{{ head }} for": "hope for good weather".'
  why: 'Un sustantivo necesita "for". Un verbo, "to": "I hope to see you".'
prepare-for:
  message: 'Con un examen o una entrevista, di "{{ head }} for".'
  why: '"For" marca el objetivo de tu esfuerzo: "The teacher prepares the exam; the students prepare for it".'
count-on:
  message: 'Si confías en la ayuda de alguien, di "count on".'
  why: '"Count on", "rely on" y "depend on" comparten la idea de apoyarse sobre algo firme.'
shout-at:
  message: 'Si es con enojo, se dice "{{ head }} at someone".'
  why: '"At" convierte a la persona en un blanco. "Shout to someone" es amistoso: solo quieres que te oiga de lejos.'
differ-from:
  message: 'Se dice "differ from".'
  why: '"From" marca distancia entre dos cosas. Con el adjetivo es igual: "different from".'
result-in:
  message: 'Para el efecto, di "result in": "the storm resulted in delays".'
  why: '"Result in" señala el efecto y "result from", la causa. Con "to", usa "lead": "it led to delays".'
vote-for:
  message: 'Para la persona o el partido que eliges, di "vote for".'
  why: '"For" significa "a favor de". Lo contrario es "against": "vote against a plan".'
in-language:
  message: 'Para decir o escribir algo en un idioma, usa "in": "in English", "in Japanese".'
  why: 'El idioma es como el molde de tus palabras. "Speak" también puede ir sin preposición: "I speak English".'
comply-with:
  message: '"{{ head | capitalize }}" va con "with": "comply with the rules", "sympathise with a friend".'
  why: 'Estos verbos juntan dos cosas. Muchos empiezan por com-, co- o sym-, que significan "con".'
subscribe-to:
  message: '"{{ head | capitalize }}" va con "to": "subscribe to a channel".'
  why: 'Te unes a algo, por eso se usa "to", como en "belong to".'
lead-to:
  message: 'Para el resultado, di "lead to": "stress leads to illness". (Pero: "results in illness".)'
  why: 'Piensa en un camino que lleva a un pueblo.'
boast-about:
  message: 'Se dice "{{ head }} about something".'
  why: 'Es una forma de hablar, así que el tema lleva "about", como en "talk about".'
comment-on:
  message: 'Se dice "comment on something".'
  why: 'En un inglés más formal, "on" introduce el tema: "comment on", "report on", "a book on history".'
crash-into:
  message: 'Se dice "crash into" una cosa y "bump into" una persona.'
  why: >-
    "Into" indica un movimiento que acaba en choque. "Bump into someone" también es encontrarse con alguien por
    casualidad.
run-out-of:
  message: 'Quedarse sin algo es "run out of".'
  why: 'La expresión tiene tres palabras. Si no le sigue nada, bastan dos: "the milk has run out".'
get-rid-of:
  message: 'La expresión es "get rid of": "get rid of old clothes".'
  why: 'Significa deshacerse de algo. Aprende las tres palabras como un solo verbo.'
get-along-with:
  message: 'Esta expresión termina en "with": "get along with", "put up with", "break up with".'
  why: 'El verbo y su partícula forman un solo significado. "With" añade a la otra persona.'
hear-about:
  message: 'Di "hear about" para una noticia y "hear of" para saber que algo existe.'
  why: '"Hear from someone" es otra cosa: que esa persona te escribe o te llama.'
point-at:
  message: 'Se dice "{{ head }} at something".'
  why: '"At" marca un blanco: "look at", "point at", "aim at", "throw at".'
operate-on:
  message: 'Operar a un paciente es "operate on a patient".'
  why: 'Sin preposición, "operate" es manejar una máquina: "operate a crane".'
feed-on:
  message: 'Para el alimento habitual de un animal, di "{{ head }} on".'
  why: '"On" indica lo que mantiene algo en marcha, como en "a car runs on petrol".'
wish-for:
  message: 'Para algo que deseas, di "{{ head }} for".'
  why: '"For" marca el objetivo, como en "hope for". Con la persona primero, "wish" no lleva nada: "I wish you luck".'
decide-on:
  message: 'Decidirse por algo es "decide on".'
  why: 'Tu elección recae sobre una cosa. Ante un verbo, usa "to": "decide to go".'
fight-against:
  message: 'Para algo que rechazas, di "{{ head }} against".'
  why: '"Against" marca el bando contrario y "for", el tuyo: "fight against crime", "fight for peace".'
turn-into:
  message: 'Cuando una cosa se convierte en otra, di "turn into".'
  why: '"Into" indica un cambio de estado, igual que indica un cambio de lugar.'
smell-of:
  message: 'Di "{{ head }} of" para lo que notas en algo y "{{ head }} like" para algo parecido.'
  why: '"It smells of smoke" es que tiene humo. "It smells like smoke" solo compara.'
lie-to:
  message: 'Mentirle a alguien es "lie to someone".'
  why: '"Lie" no lleva objeto, así que la persona necesita "to", como con "talk" y "speak".'
break-into:
  message: 'Entrar a la fuerza en un edificio o un auto es "break into".'
  why: '"Break in" va solo: "someone broke in". Si nombras el lugar, usa "into", que indica movimiento hacia dentro.'
discuss:
  message: '"Discuss" ya significa "talk about", así que no lleva "{{ wrong }}": "discuss the plan".'
  why: >-
    Di "talk about the plan" o "discuss the plan", sin mezclarlos. El sustantivo sí lleva "about": "a discussion about
    the plan".
mention:
  message: '"Mention" va directamente con el tema: "she mentioned the party".'
  why: '"Mention" ya incluye la idea de "about". Quien escucha lleva "to": "mention it to her".'
topic-verb:
  message: '"{{ head | capitalize }}" va directamente con el tema, sin "about": "{{ head }} {{ object }}".'
  why: >-
    "Talk", "think" y "learn" llevan "about". Los verbos parecidos más largos no suelen llevarlo: "describe a picture",
    "consider an idea".
emphasise:
  message: 'El verbo "{{ head }}" no lleva "on": "{{ head }} the main point".'
  why: '"On" va con el sustantivo: "put emphasis on something". El verbo no lo necesita.'
marry:
  message: 'Se dice "marry someone", sin nada en medio: "she married a teacher". (Pero: "she is married to a teacher".)'
  why: 'La persona es el objeto de "marry". "Be married" y "get married" llevan "to". Ninguno lleva "with".'
date-someone:
  message: '"{{ head | capitalize }}" va directamente con la persona, sin "with".'
  why: >-
    Con "marry", "date" y "divorce", la otra persona es el objeto. Compara "go out with someone" con "date someone".
contact:
  message: 'El verbo "contact" va directamente con la persona: "contact me".'
  why: 'Solo el sustantivo lleva "with": "be in contact with someone".'
call-someone:
  message: >-
    Se dice "{{ head }} someone", sin "to": "I'll {{ head }} you tomorrow".
  why: >-
    Por teléfono, la persona es el objeto. "Call to someone" es llamar a gritos. El sustantivo sí lleva "to": "a call to
    my mother".
answer:
  message: 'El verbo "answer" no lleva "{{ wrong }}": "answer the question", "answer the phone".'
  why: 'Compara "answer a letter" con "reply to a letter". El sustantivo lleva "to": "the answer to the question".'
ask-someone:
  message: 'Se dice "ask someone", sin "to": "ask the teacher", "ask her a question".'
  why: 'La persona va justo después de "ask". "For" es para lo que pides: "ask the waiter for the bill".'
tell-someone:
  message: '"Tell" va directamente con quien escucha: "tell me". El que lleva "to" es "say": "say hello to her".'
  why: >-
    Se dice "tell someone something", pero "say something to someone". "Tell" solo lleva "to" si lo contado va primero:
    "tell it to me".
attend:
  message: '"{{ head | capitalize }}" va con su objeto sin "{{ wrong }}": "attend a meeting", "join a club".'
  why: '"Attend" y "join" ya incluyen la preposición. "Attend to" significa ocuparse de algo.'
resemble:
  message: '"Resemble" no lleva "{{ wrong }}": "she resembles her mother".'
  why: 'Tres formas de decir lo mismo: "resemble someone", "look like someone", "be similar to someone".'
lack:
  message: 'El verbo "lack" no lleva "of": "he lacks experience". El sustantivo, sí: "a lack of experience".'
  why: 'Como verbo, "lack" funciona igual que "have" o "need". Con "a" o "the" delante es un sustantivo y lleva "of".'
affect:
  message: 'El verbo "{{ head }}" no lleva "{{ wrong }}": "the weather {{ head }}s my mood".'
  why: '"On" va con los sustantivos: "have an effect on something", "have an influence on someone".'
obey:
  message: '"{{ head | capitalize }}" va directamente con su objeto: "obey the rules", "oppose the plan".'
  why: >-
    El verbo ya incluye la dirección. Los adjetivos sí llevan "to": "be obedient to someone", "be opposed to a plan".
help-someone:
  message: '"{{ head | capitalize }}" va directamente con la persona, sin "{{ wrong }}": "{{ head }} {{ object }}".'
  why: 'En inglés basta el orden de las palabras: la persona va justo después del verbo.'
give-someone:
  message: >-
    Si la persona va primero, quita "to": "give me the book". Si va primero la cosa, déjalo: "give the book to me".
  why: '"Give", "show", "send" y "lend" tienen dos estructuras. En la primera, el orden ya dice quién recibe la cosa.'
request:
  message: 'El verbo "{{ head }}" no lleva "for": "{{ head }} {{ object }}".'
  why: >-
    Los verbos cotidianos llevan "for": "ask for", "look for", "wait for". Sus equivalentes formales, no: "request",
    "seek", "await".
access:
  message: 'El verbo "access" no lleva "to": "access the website". El sustantivo, sí: "have access to the website".'
  why: 'Mira la palabra anterior. Tras "have" o "get", "access" es un sustantivo. Tras "can" o "to", es un verbo.'
face:
  message: '"{{ head | capitalize }}" va con su objeto sin "with": "face a problem", "accompany a friend".'
  why: 'El verbo ya incluye la idea de "with". "Face" solo lo lleva después de "be": "we are faced with a problem".'
enjoy:
  message: '"{{ head | capitalize }}" va directamente con su objeto: "{{ head }} the music".'
  why: 'Los verbos de gusto llevan objeto, sin preposición. Si no hay otro objeto, di "enjoy it" o "enjoy yourself".'
play-sport:
  message: '"Play" va directamente con el deporte: "play tennis", "play football".'
  why: '"Play with" es para juguetes y compañeros de juego: "play with a ball", "play tennis with Ken".'
watch:
  message: '"{{ head | capitalize }}" no lleva "{{ wrong }}": "watch TV", "see a film". El que lleva "at" es "look".'
  why: 'Se dice "look at", pero "watch" y "see" van solos. Lo mismo pasa con "listen to" y "hear".'
regret:
  message: 'El verbo "{{ head }}" va directamente con su objeto, sin "{{ wrong }}".'
  why: >-
    A menudo el sustantivo o el adjetivo llevan preposición y el verbo no: "a fear of flying", pero "I fear flying".
pass-exam:
  message: 'Se dice "pass an exam" o "fail an exam", sin nada en medio.'
  why: 'El examen es el objeto, como en "take an exam". "In" puede indicar la materia: "do well in maths".'
despite:
  message: '"Despite" no lleva "of": "despite the rain". "In spite of", sí.'
  why: 'Significan lo mismo, por eso es fácil mezclarlos. Elige la forma de una palabra o la de tres.'
near:
  message: '"Near" no necesita otra palabra: "near the station". El que lleva "from" es "far".'
  why: 'Aprende los tres juntos: "near my house", "close to my house", "far from my house".'
no-of:
  message: '"{{ right | capitalize }}" ya es una preposición, así que no lleva "of".'
  why: >-
    "Of" sigue a un sustantivo, como en "in front of" y "on top of". Las preposiciones de una sola palabra van directas.
regarding:
  message: '"Regarding" no lleva "to": "regarding your letter".'
  why: 'Es fácil mezclarlo con "with regard to", que significa lo mismo. En el día a día basta con "about".'
spend-on:
  message: 'Con dinero o tiempo, se dice "{{ head }} it on something". (Pero: "pay for something".)'
  why: '"On" indica adónde va el dinero o el tiempo. Ante -ing no hay preposición: "I spent an hour reading".'
spend-time-doing:
  message: 'Después de "{{ head }} time", la forma en -ing va sin preposición: "I spent two hours reading".'
  why: 'La forma en -ing dice qué hacías en ese tiempo. Un sustantivo necesita "on": "two hours on my homework".'
congratulate-on:
  message: 'Para felicitar por algo, usa "on": "Congratulations on your new job!".'
  why: '"On" introduce la buena noticia. Tras el sustantivo, la persona lleva "to": "congratulations to you both".'
accuse-of:
  message: 'Se dice "{{ head }} someone of doing something". (Pero: "blame someone for it".)'
  why: 'Cada verbo tiene su preposición: "accuse of", "suspect of", "blame for", "charge with".'
blame-for:
  message: 'Se dice "{{ head }} someone for" lo que hizo.'
  why: >-
    "For" da el motivo, como en "thank someone for". "Blame" tiene otra estructura: "blame the accident on the driver".
thank-for:
  message: 'Se dice "thank someone for": "thank you for your help", "thanks for coming".'
  why: '"For" da el motivo del agradecimiento. Si le sigue un verbo, lleva -ing.'
prevent-from:
  message: 'Se dice "{{ head }} someone from doing something": "the rain prevented us from going out".'
  why: '"From" aparta a la persona de la acción. Los verbos que la acercan llevan "to": "allow us to go".'
protect-from:
  message: 'Ante un peligro, di "{{ head }} someone from".'
  why: '"From" pone distancia entre la persona y el peligro. "Protect against" también es correcto.'
borrow-from:
  message: 'Se dice "{{ head }} something from someone", pero "lend something to someone".'
  why: >-
    La preposición sigue el camino de la cosa. Con "borrow", viene de su dueño. Con "lend", va hacia la otra persona.
remind-of:
  message: 'Si algo te trae un recuerdo, di "remind of": "this song reminds me of home".'
  why: >-
    "Remind of" trae un recuerdo. "Remind about" y "remind to" ayudan a no olvidar una tarea: "remind me to call her".
provide-with:
  message: 'Se dice "{{ head }} someone with something" o "{{ head }} something for someone".'
  why: >-
    A diferencia de "give", no suele llevar dos objetos seguidos. Si la persona va primero, la cosa necesita "with".
divide-into:
  message: 'Para las partes o los grupos, di "{{ head }} something into".'
  why: '"Into" indica un cambio de forma. "In two" e "in half" son excepciones.'
translate-into:
  message: 'Se dice "translate from one language into another".'
  why: '"Into" indica el cambio. "In" solo dice en qué idioma está un texto: "it is written in English".'
prefer-to:
  message: '"Prefer" compara con "to": "I prefer tea to coffee".'
  why: '"Than" sigue a palabras como "more" y "better": "I like tea more than coffee". "Prefer" no es una de ellas.'
invite-to:
  message: 'Con un evento o un lugar, di "invite someone to".'
  why: 'Le pides a alguien que venga, así que "invite" lleva la misma preposición que "come".'
introduce-to:
  message: 'Se dice "introduce one person to another".'
  why: 'Llevas a una persona hacia la otra, por eso se usa "to".'
share-with:
  message: 'Se dice "share something with someone".'
  why: 'Al compartir, los dos lo tienen, por eso se usa "with". Al dar, pasa a la otra persona: "to".'
help-with:
  message: 'La tarea lleva "with": "help me with my homework".'
  why: 'El objeto de "help" es quien recibe la ayuda. La tarea necesita "with" o un verbo: "help me do my homework".'
pay-attention-to:
  message: 'Se dice "pay attention to something".'
  why: 'Le das tu atención a algo, por eso se usa "to". "Focus" y "concentrate" llevan "on".'
filled-with:
  message: 'Se dice "filled with", "covered with" y "crowded with". El que lleva "of" es "full".'
  why: '"The room is full of people" y "the room is filled with people" significan lo mismo.'
warn-about:
  message: 'Se dice "{{ head }} someone about something" o "of something".'
  why: 'Son formas de contar algo, así que el tema lleva "about", como en "tell me about it".'
friends-with:
  message: 'Se dice "make friends with" y "keep in touch with".'
  why: 'La amistad va en los dos sentidos, por eso se usa "with" y no "to".'
in-love-with:
  message: 'Se dice "fall in love with" y "be in love with".'
  why: '"In love with" es una expresión fija. El verbo "love" no lleva nada: "I love her".'
make-fun-of:
  message: 'Esta expresión fija termina en "of": "make fun of someone", "take advantage of something".'
  why: 'La palabra del medio es un sustantivo y se une al siguiente con "of", como en "take care of".'
compare-with:
  message: 'Se dice "compare one thing with another" o "to another".'
  why: '"Than" solo sigue a palabras como "bigger" y "more". "Compare" pone una cosa junto a otra.'
invest-in:
  message: 'Se dice "invest in". (Pero: "spend money on".)'
  why: 'Metes tu dinero en algo y esperas que crezca allí.'
throw-at:
  message: 'Si quieres golpear a alguien, di "throw it at". Si quieres que lo atrape, "throw it to".'
  why: '"At" convierte a la persona en un blanco, como en "shout at" y "laugh at".'
buy-for:
  message: 'Se dice "{{ head }} something for someone". Con "give" y "send" se usa "to".'
  why: '"For" indica para quién es. "To", adónde va la cosa.'
give-to:
  message: 'Se dice "{{ head }} something to someone".'
  why: >-
    La cosa pasa de ti a la otra persona. También puedes poner primero a la persona, sin preposición: "{{ head }} her
    the book".
replace-with:
  message: 'Se dice "{{ head }} one thing with another".'
  why: '"With" introduce la segunda cosa. En la pasiva también es común "replaced by".'
hide-from:
  message: '"{{ head | capitalize }}" va con "from": "hide from someone", "distinguish one thing from another".'
  why: '"From" mantiene dos cosas separadas: "hide from", "separate from", "keep from".'
arrest-for:
  message: 'Con un delito, se dice "arrested for" y "punished for", pero "accused of".'
  why: '"For" da el motivo del arresto o del castigo. "Accused of" solo dice de qué se acusa a alguien.'
take-to:
  message: 'Se dice "{{ head }} someone to a place".'
  why: 'Los dos se mueven, así que el lugar lleva "to", como con "go".'
photo-of:
  message: 'Se dice "take a photo of someone".'
  why: '"Of" dice qué aparece en la foto. "A photo from Ken" es una que Ken te envió.'
name-after:
  message: 'Llevar el nombre de otra persona es "be named after someone".'
  why: 'Quien recibe el nombre llega después. En Estados Unidos también se dice "named for".'
play-a-role-in:
  message: 'Se dice "play a role in something".'
  why: 'La expresión viene del teatro, donde un actor tiene un papel en una obra.'
take-a-look-at:
  message: 'Se dice "take a look at", igual que "look at".'
  why: 'El sustantivo conserva la preposición del verbo.'
charge-with:
  message: 'Acusar formalmente de un delito es "charge someone with a crime".'
  why: >-
    "Charge for" es cobrar: "they charged me for the coffee". Cada verbo tiene su preposición: "arrested for", "charged
    with", "accused of".
devote-to:
  message: 'Con tu tiempo o tu trabajo, di "{{ head }} it to something".'
  why: >-
    Das tu tiempo, así que lleva "to", como "give". Un verbo tras este "to" lleva -ing: "she devoted her life to
    teaching".
replace-with-not-for:
  message: 'Se dice "replace the old thing with the new one".'
  why: '"For" va con "exchange", "swap" y "substitute". "Replace it for free" habla del precio.'
