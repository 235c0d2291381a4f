# Model-written.
final-stop:
  message: 'Termina la oración con un punto, o con un signo de interrogación si es una pregunta.'
  why: >-
    El signo final indica que terminaste. En un chat entre amigos se suele omitir, pero en clase y en el trabajo hace
    falta.
question-mark:
  message: 'Una pregunta termina con signo de interrogación.'
  why: 'Usa "?" en las preguntas directas: "Where is he?". Las indirectas terminan en punto: "I asked where he was."'
contraction:
  message: >-
    "{{ right }}" es {% if full %}la forma corta de "{{ full }}"{% else %}la contracción de dos palabras{% endif %}.
    Lleva un apóstrofo (') donde faltan letras.
  why: >-
    El apóstrofo va justo donde estaban las letras que se quitan: "is not" pasa a "isn't" y "we have", a "we've".
possessive-apostrophe:
  message: >-
    "{{ right }}" indica de quién o de qué es algo, así que lleva un apóstrofo {{ "después" if owners == "many" else
    "antes" }} de la -s.
  why: >-
    Si hay un solo dueño, añade 's: "my sister's room". A un plural con -s, añádele solo el apóstrofo: "my parents'
    house". Los demás plurales llevan 's: "the children's toys".
needless-apostrophe:
  message: >-
    {% if form == "plural" %}El plural no lleva apóstrofo{% else %}Aquí no hace falta apóstrofo{% endif %}: "{{ right
    }}".
  why: >-
    El apóstrofo indica posesión ("Ana's bag") o letras que faltan ("isn't"). La -s de un plural o de un verbo no lo
    lleva: "two bags", "she runs".
mark:
  message: >-
    {% if right and wrong %}Aquí se escribe "{{ right }}", no "{{ wrong }}".{% elif right %}Aquí se pone "{{ right
    }}".{% elif wrong %}Aquí no necesitas "{{ wrong }}".{% else %}Revisa aquí los espacios.{% endif %}
  why: >-
    El punto cierra la oración y la coma marca una pausa breve dentro de ella. El espacio va después de estos signos, no
    antes.
