# Model-written.
missing:
  message: >-
    Il manque une préposition. Ici, il faut « {{ right }} » entre « {{ (head ~ " " ~ particle) | trim }} »
    et « {{ object }} ».
  why: >-
    Certains mots ont besoin d'une préposition devant leur complément, même si le français s'en passe. Apprends-les
    ensemble : « {{ (head ~ " " ~ particle) | trim }} {{ right }} ».
needless:
  message: >-
    Pas besoin de « {{ wrong }} » ici. « {{ object }} » se met directement après « {{ (head ~ " " ~ particle)
    | trim }} ».
  why: >-
    Beaucoup de verbes anglais ont un COD là où le français met une préposition. Dans ce sens, « {{ (head ~
    " " ~ particle) | trim }} » en fait partie.
wrong:
  message: >-
    {% if form == "infinitive" %}Après « {{ head }} », emploie « {{ right }} » et la forme en -ing, pas l'infinitif
    avec « to ».{% else %}Entre « {{ (head ~ " " ~ particle) | trim }} » et « {{ object }} », l'anglais met
    « {{ right }} », pas « {{ wrong }} ».{% endif %}
  why: >-
    Une préposition française a plusieurs traductions en anglais : le mot à mot trompe souvent. Apprends la
    préposition avec les mots qui l'entourent.
evidence: >-
  {% if native_pattern %}Dans notre recueil de textes anglais, « {{ native_pattern }} » apparaît {{ native_right
  }} fois. {% if wrong %}Avec « {{ wrong }} »{% else %}Sans « {{ right }} »{% endif %}, l'expression {{ {"0":
  "n'apparaît jamais", "1": "apparaît une fois"}.get(native_wrong, "apparaît " ~ native_wrong ~ " fois") }}.{%
  endif %}
