"""The right words in the wrong order."""

from collections import Counter

from spacy.tokens import Span, Token

from bot.checkers.diagnosis.change import Change, plain
from bot.checkers.diagnosis.clauses import clause_of, is_inverted, is_question
from bot.checkers.diagnosis.point import Point, point
from bot.checkers.diagnosis.verb_group import verb_lemma
from bot.language import word_classes as classes
from bot.language.inflection import lemmas_of
from bot.language.syntax import SUBJECTS

MID_ADVERBS = frozenset(
    "always never often usually sometimes also already still really just ever rarely seldom probably only even".split()
)


def question_order(change: Change) -> Point | None:
    """Here "do" may come or go, and the verb may change its form with it."""
    is_moved = len(change.target) > 1 and _stems(change.source) == _stems(change.target) and change.old != change.new
    loses_do = (
        change.old in classes.DO_FORMS and not change.new and change.token.pos_ in ("PRON", "DET", "NOUN", "PROPN")
    )
    if not (is_moved or loses_do):
        return None
    first, was_first = plain(change.token), plain(change.source[0])
    if first in classes.AUXILIARIES and was_first not in classes.AUXILIARIES and _has_subject(change.target):
        if not is_question(change.token):
            return point("word-order:inversion", helper=first) if is_inverted(change.token) else None
        if first in classes.DO_FORMS and first not in change.old.split():
            return point("sentence-structure:question-do", helper=first, verb=verb_lemma(change.target[-1]))
        return point("word-order:question", helper=first)
    lead = change.around(3, 0)[: -len(change.target) or None]
    asks = next((word for word in reversed(lead) if plain(word) in classes.WH_WORDS | {"if", "whether"}), None)
    if (
        was_first in classes.AUXILIARIES
        and first not in classes.AUXILIARIES
        and asks is not None
        and _is_embedded(asks)
    ):
        return point("word-order:indirect-question", word=asks, phrase=_through_verb(asks, change.target))
    return None


def word_order(change: Change) -> Point | None:
    if len(change.target) < 2 or change.old == change.new or Counter(change.old.split()) != Counter(change.new.split()):
        return None
    words = change.target
    first, last = words[0], words[-1]
    if plain(last) == "enough" and first.pos_ in ("ADJ", "ADV"):
        return point("word-order:enough", word=first)
    if change.new == "not to":
        return point("word-order:not-to")
    if last.lower_ == "i" and "and" in change.new.split():
        return point("word-order:and-i")
    if words[-2].pos_ == "ADJ" and last.pos_ == "NOUN" and change.source[0].lower_ == last.lower_:
        return point("word-order:adjective-before-noun", adjective=words[:-1], noun=last)
    if plain(first) in MID_ADVERBS and words[1].pos_ == "VERB":
        return point("word-order:adverb", adverb=first.lower_, verb=words[1], place="before")
    if plain(last) in MID_ADVERBS:
        if plain(words[-2]) in classes.AUXILIARIES | {"not"}:
            return point("word-order:adverb", adverb=last.lower_, verb=plain(words[-2]), place="after")
        if change.following is not None and change.following.pos_ == "VERB":
            return point("word-order:adverb", adverb=last.lower_, verb=change.following, place="before")
    if plain(first) in classes.OBJECT_PRONOUNS and last.dep_ == "compound:prt":
        return point("word-order:pronoun-before-particle", pronoun=first, particle=last)
    moved = next((word for word in words if word.dep_ == "obj" and word.left_edge == first), None)
    if moved is not None and moved.head == change.previous:
        return point("word-order:verb-and-object", verb=moved.head, object=words.doc[first.i : moved.i + 1])
    subject = next((word for word in words if word.dep_ in SUBJECTS and word.left_edge == first), None)
    if subject is not None and change.source[0].pos_ in ("VERB", "AUX"):
        return point("word-order:subject-first", subject=words.doc[first.i : subject.i + 1])
    return point("word-order:usual")


def _stems(words: Span) -> Counter[str]:
    kept = [plain(word) for word in words if plain(word) not in classes.DO_FORMS]
    return Counter(min(lemmas_of(word).get("VERB", (word,))) for word in kept)


def _has_subject(words: Span) -> bool:
    return any(word.pos_ in ("PRON", "NOUN", "PROPN") for word in words)


def _is_embedded(question_word: Token) -> bool:
    before = question_word.doc[max(question_word.sent.start, question_word.i - 3) : question_word.i]
    clause = clause_of(question_word)
    is_relative = clause.dep_ == "acl:relcl" and question_word.lower_ != "what"
    return not is_relative and any(word.pos_ in ("VERB", "ADJ") or word.lower_ == "idea" for word in before)


def _through_verb(question_word: Token, words: Span) -> Span:
    return words.doc[question_word.i : max(words.end, words.start + 2)]
