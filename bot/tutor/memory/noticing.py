"""Notices when a learner gets a point right, in writing of their own, that they used to get wrong."""

import asyncio
import re
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import cache
from typing import NamedTuple

from rapidfuzz import fuzz

from bot.checkers.finding import Kind
from bot.checkers.silencing import is_point_off
from bot.feedback.points import point_example
from bot.language.edits import apply_edits
from bot.store.models.history import Correction, Message
from bot.store.successes import Successes
from bot.tutor.correction.marking import SENTENCE_BREAK
from bot.tutor.correction.ranking import CHAT_SLIPS, point_in
from bot.tutor.events import Text
from bot.tutor.memory.evidence import literal_for, shape_for
from bot.tutor.memory.shapes import shape_of, vocabulary_of
from bot.tutor.memory.titles import is_one_lesson
from bot.tutor.proofreader import Proofreader
from bot.tutor.replies import Block, Role
from bot.tutor.report import Report
from bot.tutor.turn import Turn

MEMORY = timedelta(days=30)
# A point that goes right, wrong and right again is not praised each time.
QUIET = timedelta(days=7)
# Sooner after an error than this, the learner has followed the correction, which is not yet progress.
STILL_ON_SCREEN = timedelta(hours=1)
ERRORS_CONSIDERED = 30
MOST_SENTENCES = 8
SHORTEST_SENTENCE, LONGEST_SENTENCE = 3, 60
COPY_LIKENESS = 88


class Use(NamedTuple):
    point: str
    sentence: str
    last_error_at: datetime


async def find_success(turn: Turn, event: Text, report: Report) -> Use | None:
    """Only a sentence with nothing wrong in it counts, and only if the tutor hasn't shown it to the learner."""
    proofreader = turn.services.checking.proofreader
    if turn.in_group or event.edited or proofreader.limited or not (sentences := _clean_sentences(event, report)):
        return None
    successes = Successes(turn.database, turn.learner.id)
    errors = await successes.awaited(turn.now - MEMORY, turn.now - QUIET, ERRORS_CONSIDERED)
    missed = {point_in(report, note) for note in report.notes}
    # Where a rule is off, the lack of a finding proves nothing.
    errors = [
        each for each in errors if not (each.rule in turn.rules.switched_off or is_point_off(each.point, turn.rules))
    ]
    errors = [error for error in errors if is_one_lesson(error.point) and error.point not in missed]
    uses = await asyncio.to_thread(list, _uses(proofreader, errors, sentences)) if errors else []
    if not uses:
        return None
    relevant = [error for error in errors if any(use.point == error.point for use in uses)]
    messages = await turn.history.messages({error.message_id for error in relevant})
    shown = [apply_edits(each.text, (fix for fix in each.corrections if fix.counted)) for each in messages]
    for error in relevant:
        shown += [error.explanation, error.why]
        # Only a repeated error is shown the example.
        if sum(other.point == error.point for other in relevant) > 1:
            shown += point_example(error.point, turn.services.messages) or ()
    return next((use for use in uses if not any(_is_copy(use.sentence, text) for text in shown)), None)


async def praise(turn: Turn, message: Message, use: Use) -> Block:
    await Successes(turn.database, turn.learner.id).add(message, use.point)
    key = "followed" if message.sent_at - use.last_error_at < STILL_ON_SCREEN else "progress"
    return Block.of(turn.say(f"memory.{key}", title=turn.say.title(use.point)), Role.PRAISE)


def _clean_sentences(event: Text, report: Report) -> list[str]:
    flaws = [(note.finding.start, note.finding.end) for note in report.notes if note.finding.rule not in CHAT_SLIPS]
    flaws += [(part.start, part.end) for part in event.kept]
    starts = [0, *(match.end() for match in SENTENCE_BREAK.finditer(report.text))]
    sentences = (
        report.text[start:end].strip()
        for start, end in zip(starts, [*starts[1:], len(report.text) + 1], strict=True)
        if not any(first < end and start <= last for first, last in flaws)
    )
    return [each for each in sentences if SHORTEST_SENTENCE <= len(each.split()) <= LONGEST_SENTENCE][:MOST_SENTENCES]


def _uses(proofreader: Proofreader, errors: Sequence[Correction], sentences: Sequence[str]) -> Iterator[Use]:
    parse, vocabulary = cache(lambda sentence: proofreader.nlp(sentence)), cache(vocabulary_of)
    signs = dict.fromkeys((e.point, e.kind == Kind.CAPITALISATION, literal_for(e), shape_for(e)) for e in errors)
    for point, needs_case, literal, notation in signs:
        for sentence in sentences:
            if literal:
                pattern = rf"(?<![\w']){re.escape(literal.replace('’', chr(39)))}(?!\w)"
                match = re.search(pattern, sentence.replace("’", "'"), 0 if needs_case else re.IGNORECASE)
                words = match[0] if match else ""
            else:
                shapes = [shape_of(each) for each in notation.split(";") if each]
                found = (shape.find(parse(sentence)) for shape in shapes if shape.may_be_among(vocabulary(sentence)))
                words = next(filter(None, found), "")
            if words:
                yield Use(point, sentence, max(each.made_at for each in errors if each.point == point))


def _is_copy(sentence: str, shown: str) -> bool:
    """A sentence that holds a shown phrase, and words of the learner's own too, is no copy."""
    own, theirs = (text.lower().strip(".!? ") for text in (sentence, shown))
    return (fuzz.partial_ratio if len(own) < len(theirs) else fuzz.ratio)(own, theirs) >= COPY_LIKENESS
