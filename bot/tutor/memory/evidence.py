"""Says what a sentence must hold to show that a point was used. A point with no sure sign has none."""

import re

from bot.checkers.diagnosis.rules.confusions import LEMMAS
from bot.checkers.diagnosis.time_words import DAYS, MONTHS
from bot.checkers.finding import Kind
from bot.checkers.frames.frame import ANY
from bot.checkers.points import shipped_frames, split_point
from bot.language.inflection import lemmas_of
from bot.store.models.history import Correction
from bot.tutor.correction.marking import changed_words

ONE, MANY, MODIFIERS = "he|she|it|NN|NNP", "we|they|NNS", "RB? JJ*"
NOUN_PHRASE = "PDT|DT|PRP$* JJ|JJS* NN|NNS|NNP|PRP|CD"
GOING = "@go|@come|@return|@move|@travel|@fly|@drive|@walk"
# In the notation of shapes.py. A semicolon parts shapes of which any will do.
SHAPES = {
    "agreement:third-person-s": f"{ONE} RB? VBZ~be",
    "agreement:plural-subject": f"{MANY} RB? VBP",
    "agreement:i-and-you": "i|you RB? VBP",
    "agreement:be": "NNS|we|they are|were",
    "agreement:there-is": f"there are|were DT|CD? {MODIFIERS} NNS",
    "agreement:everyone": "everyone|everybody|nobody|someone|everything RB? VBZ|was",
    "agreement:people": "people|children|police|men|women RB? VBP|were",
    "article:a-an": f"an {MODIFIERS} NN",
    "article:singular-countable": f"a|an {MODIFIERS} NN~lot",
    "article:not-yet-known": f"a|an {MODIFIERS} NN~lot",
    "article:job": f"i|he|she|NNP @be|@become a|an {MODIFIERS} NN~lot",
    "article:amount": "a lot|few|little",
    "article:rate": "once|twice|times a day|week|month|year",
    "article:superlative": "the JJS|RBS",
    "article:first-same-only": "the first|same|only",
    "article:only-one": "the sun|moon|sky|world|earth|internet",
    "article:instrument": "@play the piano|guitar|violin|flute|drums",
    "article:part-of-group": "some|most|all|many|one of the",
    "article:institution": "to|at|in school|bed|work|church",
    "frame:by-transport": "by bus|train|car|bike|bicycle|plane|taxi|subway|boat",
    "frame:go-to-place": f"{GOING} back? to {NOUN_PHRASE}",
    "noun-number:after-number": "CD~one JJ* NNS",
    "noun-number:after-many": "many|some|several|few JJ* NNS",
    "noun-number:one-of": "one of DT|PRP$ JJ|JJS|RBS* NNS",
    "noun-number:each-every": "each|every JJ* NN",
    "noun-number:this-these": "these|those JJ* NNS",
    "noun-number:much-many": "many JJ* NNS",
    "preposition:by-agent": f"@be RB? VBN by {NOUN_PHRASE}",
    "preposition:none-before-home": f"{GOING}|@get back? home|abroad|there|upstairs",
    "sentence-structure:missing-be": "PRP|NN|NNS @be RB? JJ",
    "sentence-structure:there-is": "EX @be",
    "sentence-structure:question-do": "do|does|did PRP|NNP VB",
    "sentence-structure:negative-do": "do|does|did not|n't VB",
    "tense:since-for": "@have RB? VBN _* since",
    "tense:present-perfect": "have|has|'ve RB? VBN",
    "tense:past-perfect": "had RB? VBN",
    "tense:past-progressive": "was|were RB? VBG",
    "tense:happening-now": "am|is|are|'m|'re RB? VBG~go",
    "tense:future": "will|'ll RB? VB",
    "tense:if-when-present": "if|when PRP VBP|VBZ",
    "tense:wish": "@wish PRP VBD|could",
    "tense:past": "PRP|NN|NNS|NNP RB? VBD~be",
    "tense:past-time-word": "VBD _* yesterday|ago; VBD _* last NN|NNP; yesterday|ago|last _* VBD",
    "tense:story-in-past": "VBD _* VBD",
    "verb-form:after-modal": "MD RB? VB",
    "verb-form:after-do": "does|did not|n't|PRP VB",
    "verb-form:after-to": "to VB",
    "verb-form:perfect-participle": "@have RB? VBN",
    "verb-form:passive-participle": "@be RB? VBN",
    "verb-form:passive": "@be RB? VBN",
    "verb-form:progressive-ing": "@be RB? VBG",
    "verb-form:progressive-be": "@be RB? VBG",
    "verb-form:be-born": "was|were born",
    "verb-form:after-preposition": "at|in|of|for|about|by|without|before|after VBG",
    "verb-form:to-as-preposition": "forward|used to VBG",
    "verb-form:ing-after-verb": "@enjoy|@finish|@avoid|@mind|@keep|@practise|@practice VBG",
    "verb-form:go-ing": "@go shopping|swimming|fishing|skiing|camping|hiking|running",
    "verb-form:to-after-verb": "@want|@decide|@hope|@need|@plan|@try|@promise|@learn to VB",
    "verb-form:to-after-adjective": "JJ to VB",
    "verb-form:make-let": "@make|@let PRP VB",
    "word-choice:age-with-be": "@be CD years old",
    "word-choice:than": "JJR|RBR|JJ than",
    "word-choice:as-as": "as JJ|RB as",
    "word-form:short-adjective": "JJR~more than",
    "word-form:double-comparative": "JJR~more than",
    "word-form:comparative": "JJR~more than",
    "word-form:long-adjective": "more JJ than",
    "word-form:superlative": "the JJS|RBS",
    "word-order:question": "WP|WRB MD|@do|@be PRP",
    "word-order:adverb": "PRP always|often|usually|never|sometimes VBP|VBZ|VBD",
    "word-order:enough": "JJ enough",
    "word-order:and-i": "NN|NNP and i",
}
# Here the lesson is the very word that was put right.
WORD_KINDS = frozenset({Kind.SPELLING, Kind.CONFUSED_WORD})
WORD_POINTS = frozenset(
    "capitalisation:pronoun-i capitalisation:day-or-month capitalisation:nationality noun-number:irregular-plural "
    "noun-number:uncountable punctuation:contraction verb-form:irregular word-form:adverb word-form:ed-or-ing "
    "word-form:irregular-comparative".split()
)
TOO_COMMON = frozenset({"to", "the", "a", "and", "of", "have"})
PLAIN_WORDS = re.compile(r"[a-z]+(?: [a-z]+)*")


def literal_for(error: Correction) -> str:
    """Words that need no parse to be found, or nothing."""
    is_word = error.point in WORD_POINTS or (error.kind in WORD_KINDS and error.point not in LEMMAS)
    words = error.replacement.strip() if is_word else ""
    return "" if words.lower() in TOO_COMMON else words


def shape_for(error: Correction) -> str:
    rule, words = split_point(error.point)
    if rule in SHAPES and not words:
        return SHAPES[rule]
    if rule.startswith("collocation:") and words.count(" ") == 1 and PLAIN_WORDS.fullmatch(words):
        partner, noun = words.split()
        return f"@{partner} DT|PRP$|JJ|RB|CD* @{noun}"
    if error.point in LEMMAS:
        return _verb_shape(error)
    return _preposition_shape(error) if error.kind == Kind.PREPOSITION else ""


def _verb_shape(error: Correction) -> str:
    """Everyone uses "make" and "do", so those count only with the same noun."""
    added = changed_words(error.original, error.replacement).added.partition(" ")[0]
    verb = next((lemma for lemma in lemmas_of(added).get("VERB", ()) if lemma in LEMMAS[error.point]), "")
    if verb not in ("make", "do"):
        return f"@{verb}" if verb else ""
    noun = _plain(error.facts.get("noun") or error.after.rpartition(" ")[2])
    lemma = min(lemmas_of(noun).get("NOUN", ()), key=len, default="")
    return f"@{verb} DT|PRP$|JJ|RB|CD* @{lemma}" if lemma else ""


def _preposition_shape(error: Correction) -> str:
    """The head with its preposition, or else the preposition with its noun: "listen to", "on Monday"."""
    rule, facts = split_point(error.point)[0], error.facts
    right = _plain(facts.get("right", changed_words(error.original, error.replacement).added))
    frame = shipped_frames().get(error.rule)
    first_head = frame.patterns[0].heads[0].partition("/")[0] if frame else ""
    if phrase := _plain(facts.get("phrase", "")) if rule.endswith((":set-phrase", ":two-words")) else "":
        return phrase
    has_head = first_head != ANY if frame else error.rule.endswith((":after-word", ":direct-object"))
    if not has_head or rule in ("preposition:time", "preposition:place"):
        noun = _and_its_like(facts.get("object", "").rpartition(" ")[2].lower())
        return f"{right} DT|PRP$|JJ* {noun}" if right and noun else ""
    head = _plain(facts.get("head") or first_head)
    if not head or " " in head:
        return ""
    start = f"{head}|@{head} {_plain(facts.get('particle', ''))}"
    if not right:
        return f"@{head}&VB|@{head}&VBD|@{head}&VBP|@{head}&VBZ|@{head}&VBG {NOUN_PHRASE}"
    takes_object = frame and any("Prep_do" in slot.labels for slot in frame.patterns[0].slots[:-1])
    between = "PDT|DT|PRP$|JJ|CD|NN|NNS|PRP*" if takes_object else "RB?"
    return f"{start} {between} {right} {NOUN_PHRASE}|VBG"


def _and_its_like(noun: str) -> str:
    """What holds for Monday holds for Friday."""
    return next(("|".join(sorted(names)) for names in (DAYS, MONTHS) if noun in names), _plain(noun))


def _plain(words: str) -> str:
    """Only plain words may enter a shape."""
    return words.lower() if PLAIN_WORDS.fullmatch(words.lower()) else ""
