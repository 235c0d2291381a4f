"""Chooses the words to gloss under a correction, so that the learner sees how they differ."""

from bot.checkers.finding import Finding, Kind
from bot.feedback.glosses.glossary import ENGLISH, Glossary
from bot.feedback.glosses.records import Glossed
from bot.language.word_classes import AUXILIARIES, CONTRACTIONS, PREPOSITIONS, PRONOUNS

# Their messages only say that the words differ. Other confused words have a lesson that says how.
UNTAUGHT_RULES = ("confused-word:look-alike", "confused-word:sound-alike")
GRAMMAR_WORDS = AUXILIARIES | CONTRACTIONS | PREPOSITIONS | PRONOUNS | {"than", "whose", "where"}
# These mean little apart from their noun: "make a mistake" has nothing to do with creating.
LIGHT_VERBS = frozenset({"make", "do", "have", "take", "get", "give", "go for", "go to", "put", "set", "pay", "hold"})


def contrasted_words(finding: Finding, glossary: Glossary) -> list[Glossed]:
    wrong, right = finding.facts.get("wrong", ""), finding.facts.get("right", "")
    if finding.rule in UNTAUGHT_RULES:
        return _glossed([wrong, right], glossary, fall_back=True)
    if (
        finding.kind is Kind.CONFUSED_WORD
        and glossary.language != ENGLISH
        and not {wrong.lower(), right.lower()} & GRAMMAR_WORDS
    ):
        pair = _glossed([wrong, right], glossary, fall_back=False)
        return pair if len({gloss for _, gloss in pair}) == 2 else []
    if finding.rule == "collocation:verb":
        offered = [right, *finding.facts.get("others", "").split(", ")]
        return _glossed([verb for verb in offered if verb not in LIGHT_VERBS], glossary, fall_back=True)
    return []


def _glossed(words: list[str], glossary: Glossary, *, fall_back: bool) -> list[Glossed]:
    entries = (glossary.find(word, fall_back=fall_back) for word in words)
    return [Glossed(entry.headword, entry.gloss) for entry in entries if entry]
