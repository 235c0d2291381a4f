# Model-written.
final-stop:
  message: Termine ta phrase par un point, ou par un point d'interrogation si c'est une question.
  why: Le point montre que tu as fini. On l'oublie souvent entre amis, mais il le faut en classe et au travail.
question-mark:
  message: Une question se termine par un point d'interrogation.
  why: >-
    Il le faut dans une question directe : « Where is he? » Une question indirecte finit par un point : « I
    asked where he was. »
contraction:
  message: >-
    « {{ right }} » est {% if full %}la contraction de « {{ full }} »{% else %}une contraction{% endif %}.
    Il faut une apostrophe à la place des lettres supprimées.
  why: >-
    L'apostrophe se met exactement là où il manque des lettres : « is not » devient « isn't », et « we have »
    devient « we've ».
possessive-apostrophe:
  message: >-
    « {{ right }} » est un génitif : il faut une apostrophe {{ "après" if owners == "many" else "avant" }}
    le -s.
  why: >-
    Pour un seul possesseur, ajoute 's : « my sister's room ». Après un pluriel en -s, l'apostrophe suffit :
    « my parents' house ». Les autres pluriels prennent 's : « the children's toys ».
needless-apostrophe:
  message: >-
    {% if form == "plural" %}Un pluriel ne prend pas d'apostrophe{% else %}Pas d'apostrophe ici{% endif %} :
    « {{ right }} ».
  why: >-
    L'apostrophe marque le génitif (« Ana's bag ») ou une contraction (« isn't »). Le -s d'un pluriel ou d'un
    verbe n'en a pas : « two bags », « she runs ».
mark:
  message: >-
    {% if right and wrong %}Ici, on écrit « {{ right }} », pas « {{ wrong }} ».{% elif right %}Ici, on met
    « {{ right }} ».{% elif wrong %}Ici, pas besoin de « {{ wrong }} ».{% else %}Vérifie les espaces ici.{%
    endif %}
  why: >-
    Le point termine la phrase, et la virgule marque une courte pause. En anglais, l'espace se met après ces
    signes, jamais avant.
