"""Comparisons, and words of degree."""

import re

from spacy.tokens import Token

from bot.checkers.constructions.rule import ANY_WORD, Fix, ends_clause, ends_phrase, fix, on, stretch, tag_at
from bot.checkers.diagnosis.rules.comparison import degree_of
from bot.language import word_classes as classes
from bot.language.edits import delete_words
from bot.language.inflection import inflect, lemmas_of
from bot.language.lexicon import lexicon
from bot.language.sounds import indefinite_article
from bot.language.syntax import neighbour, word_at

# Good writers put "more" before some short adjectives ("more fun", "more clear"), but not before these.
SHORT_ADJECTIVES = frozenset(
    "bad big bright busy cheap clean cold cool dark deep dirty early easy fast fat funny good great happy hard heavy "
    "high hot large late light long loud low near new nice old poor pretty quick rich safe short slow small smart soft "
    "strong sweet tall tasty thick thin ugly warm weak wide young".split()
)
FLAT_ADVERBS = ("fast", "hard", "early", "late", "faster", "harder", "earlier")
LINKING_VERBS = frozenset("be become feel get look seem sound taste".split())
LIKING_VERBS = frozenset("like love want enjoy miss need hope hate appreciate recommend".split())
AMOUNTS = ("many", "much", "few", "little")


def _follows_linking_verb(word: Token) -> bool:
    earlier = (other for other in reversed(word.doc[word.sent.start : word.i]) if other.pos_ not in ("ADV", "PART"))
    verb = next(earlier, None)
    return verb is not None and verb.lemma_ in LINKING_VERBS and "there" not in (word_at(verb, -1), word_at(verb, 1))


@on("more most")
def more_with_short_adjective(more: Token) -> Fix | None:
    adjective = neighbour(more, 1)
    if adjective is None or word_at(more, -1) in ("and", "no", "any", "some", "-") or word_at(adjective, 1) == "-":
        return None
    has_article = word_at(more, -1) in (("a",) if more.lower_ == "more" else classes.POSSESSIVES | {"the"})
    # "More tall than fat" compares two qualities, and "more big cities" counts them.
    compares_qualities = word_at(adjective, 1) == "than" and tag_at(adjective, 2) in ("JJ", "NN", "VBN")
    if compares_qualities and (other := adjective.nbor(2)).is_lower and "ADJ" in lemmas_of(other.text):
        return None
    # After most verbs it is the adverb that is missing: "more quickly than".
    fits = _follows_linking_verb(more) or adjective.lower_ in FLAT_ADVERBS or word_at(more, -1) in ("and", "but", "or")
    is_compared = word_at(adjective, 1) == "than" and fits
    is_alone = more.lower_ == "more" and ends_clause(adjective) and _follows_linking_verb(more)
    is_described = has_article and (adjective.lower_ != "good" or not ends_phrase(adjective))
    tag = "JJR" if more.lower_ == "more" else "JJS"
    if adjective.lower_ in SHORT_ADJECTIVES and (is_compared or is_alone or is_described):
        return fix(more, adjective, inflect(adjective.lower_, tag) or adjective.text)
    degree = degree_of(adjective.lower_) if adjective.tag_ in ("JJR", "RBR", "JJS") else None
    if (
        degree
        and degree[0] in SHORT_ADJECTIVES
        and degree[1] == tag
        and (has_article or (fits and ends_phrase(adjective)))
    ):
        return Fix(delete_words(stretch(more)))
    return None


@on(ANY_WORD)
def long_adjective_with_ending(word: Token) -> Fix | None:
    found = re.fullmatch(r"([a-z]{5,}?)l?(er|est)", word.text)
    if not found or lexicon().zipf(word.text) > 2 or lemmas_of(word.text) or found[1].endswith("y"):
        return None
    stems = (found[1], found[1] + "e", found[1] + "l")
    base = next((stem for stem in stems if "ADJ" in lemmas_of(stem) and lexicon().zipf(stem) > 3.5), None)
    is_compared = word_at(word, 1) == "than" or ends_clause(word) if found[2] == "er" else word_at(word, -1) == "the"
    if base is None or len(re.findall("[aeiouy]+", base.removesuffix("e"))) < 2 or not is_compared:
        return None
    degree = "more" if found[2] == "er" else "most"
    return fix(word, word, base if word_at(word, -1) == degree else f"{degree} {base}")


@on("than")
def as_with_than(than: Token) -> Fix | None:
    earlier = than.doc[than.sent.start : than.i]
    if any(word.tag_ in ("JJR", "RBR") or word.lower_ in ("rather", "other", "different") for word in earlier):
        return None
    is_same = "same" in (word_at(than, -1), word_at(than, -2))
    is_equal = word_at(than, -2) == "as" and tag_at(than, -1) in ("JJ", "RB")
    return fix(than, than, "as") if is_equal or (is_same and tag_at(than, 1) != "PRP") else None


@on("too so")
def much_before_adjective(degree: Token) -> Fix | None:
    adjective = neighbour(degree, 2)
    if word_at(degree, 1) != "much" or adjective is None or adjective.tag_ != "JJ" or not ends_phrase(adjective):
        return None
    takes_much = adjective.lower_ in ("alike", "different", "like", "fun", "good", "worth", "afraid", "more", "less")
    if takes_much or word_at(adjective, 1) in ("as", ",", "and") or not _follows_linking_verb(degree):
        return None
    return Fix(delete_words(stretch(degree.nbor())))


@on("so")
def so_for_such(so: Token) -> Fix | None:
    adjective, noun = neighbour(so, 1), neighbour(so, 2)
    if adjective is None or noun is None or adjective.tag_ != "JJ" or adjective.lower_ in (*AMOUNTS, "called"):
        return None
    if (
        noun.tag_ not in ("NN", "NNS")
        or (adjective.head != noun and word_at(so, -1) != "a")
        or not ends_phrase(noun)
        or noun.dep_.startswith("nsubj")
    ):
        return None
    if (
        noun.lower_ in ("today", "yesterday", "tonight", "tomorrow", "one")
        or _is_gerund(noun)
        or word_at(noun, 1) in classes.AUXILIARIES
    ):
        return None
    article = f" {indefinite_article(adjective.text) or 'a'}"
    if word_at(so, -1) in ("a", "an"):
        return fix(so.nbor(-1), so, f"such{article}", "confused-word:so-such", word="such")
    if not _follows_linking_verb(so) and word_at(so, -1) not in classes.HAVE_FORMS:
        return None
    is_counted = noun.tag_ == "NN" and noun.lower_ not in classes.UNCOUNTABLE_NOUNS | {"food", "water", "work"}
    return fix(so, so, f"such{article}" if is_counted else "such", "confused-word:so-such", word="such")


def _is_gerund(noun: Token) -> bool:
    return noun.lower_.endswith("ing") and noun.lower_ not in ("evening", "morning") and "VERB" in lemmas_of(noun.text)


@on("very")
def very_before_verb(very: Token) -> Fix | None:
    after = neighbour(very, 1)
    if after is None or word_at(very, -1) not in classes.SUBJECT_PRONOUNS - {"it", "you"}:
        return None
    is_liking = LIKING_VERBS.intersection(lemmas_of(after.text).get("VERB", ())) and not after.lower_.endswith("ing")
    return (
        fix(very, very, "really", "construction:very-with-verb")
        if is_liking and word_at(very, -2) not in classes.BE_FORMS
        else None
    )


@on("almost")
def almost_for_most(almost: Token) -> Fix | None:
    if word_at(almost, 1) == "of" and word_at(almost, 2) in classes.POSSESSIVES | {"the", "them", "us", "these"}:
        return fix(almost, almost, "most")
    noun = neighbour(almost, 2 if tag_at(almost, 1) == "JJ" and almost.nbor().is_title else 1)
    is_subject = (
        noun is not None and noun.tag_ == "NNS" and (almost.is_sent_start or word_at(almost, -1) in ("but", "think"))
    )
    return fix(almost, almost, "most") if is_subject and word_at(almost, 1) not in ("two-thirds", "thousands") else None


@on("most some many")
def of_before_bare_noun(amount: Token) -> Fix | None:
    noun = neighbour(amount, 2)
    if word_at(amount, 1) != "of" or noun is None or noun.tag_ != "NNS" or not noun.is_lower or not ends_phrase(noun):
        return None
    if word_at(amount, -1) == "the" or noun.lower_ in ("yours", "ours", "theirs", "those", "these", "others"):
        return None
    # With something to narrow the noun, "most of the" is as likely to be meant.
    is_general = noun.lower_ == "people" and word_at(noun, 1) not in ("in", "who", "of", "at", "that", "there")
    return Fix(delete_words(stretch(amount.nbor()))) if is_general else None


RULES = (
    more_with_short_adjective,
    long_adjective_with_ending,
    as_with_than,
    much_before_adjective,
    so_for_such,
    very_before_verb,
    almost_for_most,
    of_before_bare_noun,
)
