# Model-written.
sentence-start:
  message: Commence ta phrase par une majuscule.
  why: >-
    La majuscule marque le début d'une phrase. On l'oublie souvent entre amis, mais il la faut en classe et
    au travail.
pronoun-i:
  message: Le pronom « I » s'écrit toujours en majuscule.
  why: « I » garde sa majuscule partout, comme « I'm », « I've » et « I'll ». « Me » et « my » n'en ont pas.
day-or-month:
  message: >-
    Les jours et les mois prennent une majuscule : « {{ right }} ».
  why: >-
    Écris « Monday » et « July » avec une majuscule. Les saisons n'en ont pas : « in summer ».
nationality:
  message: >-
    Les langues et les nationalités prennent une majuscule : « {{ right }} ».
  why: >-
    Ces mots viennent de noms de lieux et en gardent la majuscule, même comme adjectifs : « I speak French »,
    « a Korean film ».
name:
  message: « {{ right }} » est un nom propre, donc il prend une majuscule.
  why: >-
    Les noms de personnes, de lieux, d'entreprises et de fêtes prennent une majuscule : « Maria », « Brazil »,
    « Christmas ».
abbreviation:
  message: « {{ right }} » s'écrit en majuscules.
  why: >-
    Les sigles s'écrivent en général tout en majuscules : « USA », « DVD », « BBC ».
needless:
  message: Ici, « {{ right }} » ne prend pas de majuscule.
  why: >-
    Dans la phrase, la majuscule est pour les noms propres et « I ». Les mots ordinaires n'en ont pas : « my
    school », « in spring ».
