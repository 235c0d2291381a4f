"""Questions about nouns: which one a word belongs to, and whether it can be counted."""

from spacy.tokens import Token

from bot.language import word_classes as classes
from bot.language.inflection import forms_of, inflect, lemmas_of, regular_form
from bot.language.lexicon import lexicon
from bot.language.syntax import neighbour

# These have a plural in some senses, but learners mostly mean the stuff or the idea.
OFTEN_UNCOUNTABLE = frozenset(
    "access air art attention beer behavior behaviour business cake care cheese chicken chocolate coffee communication "
    "competition confidence consumption crime culture damage data death democracy development employment energy "
    "entertainment exercise experience failure fashion fire fish food freedom fruit fuel gas glass grammar growth hair "
    "harm help history ice income industry justice land language life light love meat medicine milk nature noise oil "
    "pain paper peace poverty power practice pressure privacy production protection quality rain respect room safety "
    "salt science security sleep snow society soup space sport staff stress success sugar support tea technology time "
    "tourism training transport travel trouble violence waste water wealth wind wine wood work".split()
)
ABSTRACT_ENDINGS = ("ment", "tion", "ity", "ance", "ence", "ness", "ism")
NEITHER = frozenset("plenty today tomorrow yesterday tonight home one".split())
NOUN_MODIFIERS = ("det", "amod", "compound", "nummod", "advmod", "nmod:poss", "det:predet")
# A countable noun's plural is seldom more than this much rarer than its singular.
COUNTABLE_ZIPF_GAP = 1.25
NOUN_REACH = 6


def noun_from(start: Token) -> Token | None:
    """The head of the noun phrase that begins at `start`. In "the boy's bag" that is "boy"."""
    noun = None
    for word in start.doc[start.i : start.i + NOUN_REACH]:
        if word.text == "-" or (word.i > start.i and word.nbor(-1).text == "-" and not _is_noun(word)):
            continue
        if noun is not None and not _goes_on(noun, word):
            break
        if _is_noun(word):
            noun = word
        elif not (word.dep_ in NOUN_MODIFIERS or word.pos_ in ("ADJ", "DET", "NUM")):
            break
    if noun is None and start.dep_ in ("det", "amod") and start.head.pos_ == "NOUN" and start.head.i > start.i:
        return start.head
    return noun


def is_plural(noun: Token) -> bool:
    return noun.tag_ in ("NNS", "NNPS")


def is_plural_of(plural: str, singular: str) -> bool:
    forms = (*forms_of(singular, "NNS"), regular_form(singular, "NNS"), f"{singular}s")
    return plural != singular and (plural in forms or (plural, singular) == ("people", "person"))


def is_uncountable(noun: str) -> bool:
    return noun in classes.UNCOUNTABLE_NOUNS


def is_surely_countable(noun: str) -> bool:
    plural = inflect(noun, "NNS")
    if plural is None or plural == noun or is_uncountable(noun) or noun in OFTEN_UNCOUNTABLE:
        return False
    return lexicon().zipf(noun) - lexicon().zipf(plural) < COUNTABLE_ZIPF_GAP


def is_mass(noun: str) -> bool:
    """Whether a singular that stands bare is the name of stuff or of an idea."""
    is_noun = "NOUN" in lemmas_of(noun) and noun not in NEITHER
    return is_uncountable(noun) or (is_noun and (noun.endswith(ABSTRACT_ENDINGS) or not is_surely_countable(noun)))


def _is_noun(word: Token) -> bool:
    return word.pos_ in ("NOUN", "PROPN")


def _goes_on(noun: Token, word: Token) -> bool:
    """The parser often cuts a long compound short, so a noun after a singular noun counts unless it has another job."""
    if word.pos_ == "ADJ":
        after = neighbour(word, 1)
        return after is not None and _is_noun(after) and not is_plural(noun) and noun.dep_ != "iobj"
    if not _is_noun(word):
        return False
    if noun.dep_ in NOUN_MODIFIERS or word.dep_ == "flat":
        return True
    has_own_job = word.dep_.endswith(":unmarked") or word.head.dep_ == "acl:relcl" or word.lower_ in NEITHER
    return not (has_own_job or is_plural(noun) or noun.dep_ == "iobj")
