"""Keeps quiet about what a learner has said is right: their disputes, and their dictionary."""

import re
from collections.abc import Sequence

from bot.checkers.finding import Finding, Kind
from bot.language import word_classes as classes
from bot.store.alarms import OVERRULED, Alarms
from bot.store.dictionary import Dictionary
from bot.store.models.history import Correction
from bot.tutor.correction.ranking import CHAT_SLIPS
from bot.tutor.report import Note
from bot.tutor.turn import Turn

WORD = re.compile(r"[^\W_]+(?:['-][^\W_]+)*")
REACH = 60
DETERMINERS = classes.ARTICLES | classes.POSSESSIVES
# Which neighbours decide whether a kind is wrong. For the other kinds, both do.
NEITHER_SIDE = frozenset({Kind.SPELLING, Kind.CAPITALISATION})
WORD_AFTER = frozenset({Kind.ARTICLE, Kind.COLLOCATION})
WORD_BEFORE = frozenset({Kind.AGREEMENT, Kind.VERB_FORM, Kind.NOUN_NUMBER})


def fold(text: str) -> str:
    return text.strip().lower().replace("’", "'")


def alarm_of(text: str, finding: Finding | Correction) -> str:
    """The same change beside the same words, whatever the rest of the sentence is."""
    before = WORD.findall(fold(text[max(0, finding.start - REACH) : finding.start]))
    after = [word for word in WORD.findall(fold(text[finding.end : finding.end + REACH])) if word not in DETERMINERS]
    original, kind = fold(text[finding.start : finding.end]), finding.kind
    if kind in NEITHER_SIDE and original:
        return f"{kind}|{original}"
    left = before[-1] if before and kind not in WORD_AFTER else ""
    right = after[0] if after and kind not in WORD_BEFORE else ""
    return f"{kind}|{left}|{original}|{fold(finding.replacement)}|{right}"


async def findings_with(turn: Turn, alarm: str, rule: str) -> list[Correction]:
    """The learner may have raised the same alarm in other messages before disputing it."""
    messages = await turn.history.messages_with_rule(rule)
    return [each for message in messages for each in message.corrections if alarm_of(message.text, each) == alarm]


def dictionary_forms(written: str) -> set[str]:
    """An entry also covers its plural and its possessive."""
    word = fold(written)
    return {word, word.removesuffix("s"), word.removesuffix("'s")}


def is_misspelling(finding: Finding | Correction) -> bool:
    """A word typed twice is no matter for a dictionary."""
    return finding.kind == Kind.SPELLING and bool(finding.replacement.strip())


async def still_wanted(turn: Turn, text: str, notes: Sequence[Note], *, strict: bool) -> tuple[Note, ...]:
    alarms = {note: alarm_of(text, note.finding) for note in notes if strict or note.finding.rule not in CHAT_SLIPS}
    spellings = {
        note: dictionary_forms(text[note.finding.start : note.finding.end])
        for note in notes
        if is_misspelling(note.finding)
    }
    unwanted: set[Note] = set()
    if alarms:
        verdicts = await Alarms(turn.database, turn.learner.id).verdicts(set(alarms.values()))
        unwanted |= {note for note, alarm in alarms.items() if verdicts.get(alarm, OVERRULED) != OVERRULED}
    if spellings:
        known = await Dictionary(turn.database, turn.learner.id).known_among(set().union(*spellings.values()))
        unwanted |= {note for note, forms in spellings.items() if forms & known}
    return tuple(note for note in notes if note not in unwanted)
