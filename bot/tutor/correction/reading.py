"""Checks a learner's text, leaving out what they don't want marked."""

from dataclasses import replace

from bot.checkers.finding import Finding, Severity
from bot.checkers.spelling.conventions import SENTENCE_START_RULE
from bot.language.edits import Edit, apply_edits, capitalise, overlap
from bot.tutor.correction.english import has_words, is_english
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.memory.alarms import still_wanted
from bot.tutor.paragraphs import CONTEXT_CHARACTERS
from bot.tutor.replies import Style
from bot.tutor.report import Note, Report
from bot.tutor.turn import Turn

CONTEXT_MESSAGES = 3


def is_strict(turn: Turn) -> bool:
    """A group sees nobody's settings."""
    return turn.learner.strict and not turn.in_group


def reason_not_to_check(event: Text) -> str | None:
    """A message's key."""
    if len(event.text) > MAX_CHARACTERS:
        return "chat.cannot_check.too_long"
    if not has_words(text := _with_code_masked(event)):
        return "chat.cannot_check.no_words"
    return None if is_english(text) else "chat.cannot_check.not_english"


async def read(turn: Turn, event: Text, place: tuple[str, str] | None = None) -> Report:
    """A second try is read in the `place` of the first, so that it has the same messages before it."""
    chat, key = place or (event.chat, event.key)
    earlier = await turn.history.texts_before(chat, key, event.sent_at, CONTEXT_MESSAGES)
    context = turn.context("\n".join(earlier)[-CONTEXT_CHARACTERS:])
    notes = (await turn.services.checking.check(_with_code_masked(event), context)).notes
    kept = [Edit(part.start, part.end, "") for part in event.kept]
    in_prose = [note for note in notes if not any(overlap(note.finding, part) for part in kept)]
    if not is_strict(turn):
        in_prose = [_as_slip(note) if _is_first_capital(event.text, note.finding) else note for note in in_prose]
    return Report(event.text, await still_wanted(turn, event.text, in_prose, strict=is_strict(turn)))


def _is_first_capital(text: str, finding: Finding) -> bool:
    """Also where the word has a capital anywhere, as "I" has."""
    written = text[finding.start : finding.end]
    opens = text[: finding.start].rstrip()[-1:] in ("", ".", "!", "?")
    return opens and bool(written) and finding.replacement == capitalise(written)


def _as_slip(note: Note) -> Note:
    return replace(note, finding=replace(note.finding, rule=SENTENCE_START_RULE, severity=Severity.HINT))


def _with_code_masked(event: Text) -> str:
    """Checkers know code by its backticks. The mask has the code's own length, so that offsets hold."""
    code = [part for part in event.kept if part.style in (Style.CODE, Style.CODE_BLOCK) and part.end - part.start > 2]
    return apply_edits(event.text, (Edit(c.start, c.end, f"`{'x' * (c.end - c.start - 2)}`") for c in code))
