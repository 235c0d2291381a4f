"""Marks a learner's own try at mending their message."""

import re
from collections.abc import Sequence

from rapidfuzz import fuzz

from bot.checkers.finding import Kind
from bot.store.models.history import Correction, Message
from bot.tutor.correction.marking import changed_words, sentence_around
from bot.tutor.correction.ranking import CHAT_SLIPS
from bot.tutor.memory.alarms import alarm_of
from bot.tutor.report import Note, Report

WORDS = re.compile(r"[\w']+")
WORDS_AND_MARKS = re.compile(r"[\w']+|\S")
CHUNK = re.compile(r"\S+")
SHORT_ANSWER_WORDS = 2
# The share of a try's words that must come from the message.
LEAST_SHARED = 0.6
SAME_SENTENCE = 70


def is_a_try(text: str, message: Message, errors: Sequence[Correction]) -> bool:
    """The missing words alone, or much the same words again. Anything else is new writing."""
    words = _tokens(text)
    if len(words) <= SHORT_ANSWER_WORDS:
        return bool(words) or any(text.strip() == error.replacement.strip() for error in errors)
    known = set(_tokens(" ".join([message.text, *(each.replacement for each in message.corrections)])))
    return sum(word in known for word in words) >= LEAST_SHARED * len(words) and any(
        _is_about(text, message, error) for error in errors
    )


def is_mended(error: Correction, message: Message, attempt: Report) -> bool:
    """By the tutor's own fix, or by any other change to that place which the checkers accept."""
    tried, fixes = _phrase(attempt.text, error), (error.replacement, *error.alternatives)
    short_answers = [*fixes, changed_words(error.original, error.replacement).added]
    if error.kind == Kind.CAPITALISATION:
        short_answers.pop()
    if tried.strip() and tried in (_phrase(answer, error) for answer in short_answers):
        return True
    before, after = _neighbours(error, message)
    wrong, right = (_phrase(before + words + after, error) for words in (error.original, error.replacement))
    # Where a word is added at the start or the end, the wrong words are part of the right ones.
    if wrong in (tried.replace(right, " ") if wrong in right else tried):
        return False
    places = [before + fix + after for fix in fixes]
    # The word on one side may have been changed too.
    places += [place for fix in fixes if fix.strip() for place in (before + fix, fix + after) if place != fix]
    if any(_phrase(place, error) in tried for place in places):
        return True
    if not _is_whole_sentence(attempt.text, message, error):
        return False
    return not new_errors(message, attempt) and all(note.finding.kind != error.kind for note in attempt.errors)


def new_errors(message: Message, attempt: Report) -> list[Note]:
    """Those that the try has and the message had not."""
    known = {(each.original, each.replacement) for each in message.corrections if each.original}
    alarms = {alarm_of(message.text, each) for each in message.corrections}
    return [
        note
        for note in attempt.errors
        if (finding := note.finding).rule not in CHAT_SLIPS
        and (attempt.text[finding.start : finding.end], finding.replacement) not in known
        and alarm_of(attempt.text, finding) not in alarms
    ]


def _is_about(text: str, message: Message, error: Correction) -> bool:
    sentence = sentence_around(message.text, error.start, error.end).lower()
    return fuzz.partial_ratio(sentence, text.lower()) >= SAME_SENTENCE


def _is_whole_sentence(text: str, message: Message, error: Correction) -> bool:
    """Leaving the hard part out mends nothing."""
    sentence = _tokens(sentence_around(message.text, error.start, error.end))
    length = len(_tokens(text))
    return length > SHORT_ANSWER_WORDS and length >= len(sentence) - 1 and _is_about(text, message, error)


def _neighbours(error: Correction, message: Message) -> tuple[str, str]:
    """The text from the word before the error up to it, and from it to the end of the word after."""
    head, tail = message.text[: error.start], message.text[error.end :]
    before = [word.start() for word in CHUNK.finditer(head) if word.end() < len(head) or _is_apart(error, 0)]
    after = (word.end() for word in CHUNK.finditer(tail) if word.start() or _is_apart(error, -1))
    return head[before[-1] if before else 0 :], tail[: next(after, len(tail))]


def _is_apart(error: Correction, side: int) -> bool:
    """An inserted word brings its own space, and a deleted one takes its space away."""
    return (error.original or error.replacement or " ")[side].isspace()


def _phrase(text: str, error: Correction) -> str:
    """Case and punctuation are forgiven, unless they are the point."""
    plain = text.replace("’", "'")
    pattern = WORDS_AND_MARKS if error.kind == Kind.PUNCTUATION else WORDS
    return f" {' '.join(pattern.findall(plain if error.kind == Kind.CAPITALISATION else plain.lower()))} "


def _tokens(text: str) -> list[str]:
    return WORDS.findall(text.lower().replace("’", "'"))
