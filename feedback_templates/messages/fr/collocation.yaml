# Model-written.
verb:
  message: >-
    Avec « {{ noun }} », le verbe habituel est ici « {{ right }} », pas « {{ wrong }} ».{% if others %} Si
    tu veux dire autre chose, essaie : {{ others }}.{% endif %}
  why: >-
    Beaucoup de noms anglais ont leur verbe attitré : un synonyme peut sonner faux.{% if same_translation %}
    Un même mot de ta langue peut se traduire par « {{ wrong }} » ou par « {{ right }} », d'où la confusion.{%
    endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} Sur {{ million_words }} {{ plural(million_words
    | int, one="million", other="millions") }} de mots d'anglais, « {{ right }} » accompagne ce nom {{ right_count
    }} fois, et « {{ wrong }} » {{ "jamais" if wrong_count == "0" else "une seule fois" if wrong_count == "1"
    else "seulement " ~ wrong_count ~ " fois" }}.{% else %} Dans cette phrase, « {{ right }} » va mieux avec
    les autres mots.{% endif %} Apprends les deux ensemble : {{ right }} + {{ noun }}.
adjective:
  message: >-
    Avec « {{ noun }} », l'adjectif habituel est ici « {{ right }} », pas « {{ wrong }} ».{% if others %} Si
    tu veux dire autre chose, essaie : {{ others }}.{% endif %}
  why: >-
    Beaucoup de noms anglais ont leur adjectif attitré : « heavy rain », mais « strong wind ».{% if same_translation
    %} Un même mot de ta langue peut se traduire par « {{ wrong }} » ou par « {{ right }} », d'où la confusion.{%
    endif %}{% if right_count | int > 2 * (wrong_count | int) + 1 %} Sur {{ million_words }} {{ plural(million_words
    | int, one="million", other="millions") }} de mots d'anglais, « {{ right }} » accompagne ce nom {{ right_count
    }} fois, et « {{ wrong }} » {{ "jamais" if wrong_count == "0" else "une seule fois" if wrong_count == "1"
    else "seulement " ~ wrong_count ~ " fois" }}.{% else %} Dans cette phrase, « {{ right }} » va mieux avec
    les autres mots.{% endif %} Apprends les deux ensemble : {{ right }} {{ noun }}.
