"""A sheet to print: the class's own sentences, fresh ones from the drill bank, and an answer key."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random
from typing import NamedTuple

from bot.checkers.points import split_point
from bot.feedback.drills import LEVELS, Item, bank
from bot.feedback.points import point_example
from bot.web.dashboard.statistics.anonymity import Anonymity
from bot.web.dashboard.statistics.examples import CUT, Example
from bot.web.dashboard.statistics.lessons import Lesson, Syllabus

USUAL_POINTS, MOST_POINTS, SENTENCES_TRIED = 3, 8, 10
# Of each part, shared among the points.
QUESTIONS = 9
MOST_WRONG_OPTIONS = 2
WORDS = range(3, 26)
# A false alarm on a worksheet teaches an error to the whole class.
LEAST_CONFIDENCE = 0.6


class Choice(NamedTuple):
    item: Item
    options: list[str]
    point: str


class Note(NamedTuple):
    point: str
    text: str
    example: tuple[str, str] | None


@dataclass(frozen=True)
class Worksheet:
    """The points are mixed, so that one answer doesn't give away the next. The same data gives the same sheet."""

    own: list[Example]
    fresh: list[Choice]
    notes: list[Note]

    @classmethod
    def of(cls, lessons: Sequence[Lesson], syllabus: Syllabus) -> "Worksheet":
        view, chance = syllabus.view, Random(" ".join(lesson.point for lesson in lessons))
        anonymity = Anonymity(member.name for member in view.members.values())
        share = max(1, QUESTIONS // max(2, len(lessons)))
        sheet, used = cls([], [], []), set[str]()
        for lesson in lessons:
            surest = sorted(lesson.examples, key=lambda each: -each.error.confidence)
            # One sentence with errors on two points would answer its own question.
            fit = (each for each in surest if each.sentence.corrected not in used and _is_fit(each, anonymity))
            own = list(islice(fit, share))
            used.update(each.sentence.corrected for each in own)
            unused = (each for each in _items(lesson.point) if each.id not in used)
            items = list(islice((each for each in unused if not anonymity.names_a_member(each.filled(""))), share))
            used.update(each.id for each in items)
            sheet.own.extend(own)
            sheet.fresh.extend(_choice(item, lesson.point, chance) for item in items)
            if own or items:
                sheet.notes.append(_note(lesson, syllabus, anonymity))
        chance.shuffle(sheet.own)
        chance.shuffle(sheet.fresh)
        return sheet


def _is_fit(example: Example, anonymity: Anonymity) -> bool:
    sentence = example.sentence
    is_whole = len(sentence.corrected.split()) in WORDS and CUT not in sentence.corrected
    is_sure = example.error.confidence >= LEAST_CONFIDENCE
    return is_whole and is_sure and anonymity.allows(sentence.written, sentence.corrected)


def _note(lesson: Lesson, syllabus: Syllabus, anonymity: Anonymity) -> Note:
    """An explanation can quote its sentence, so it comes from one that names nobody."""
    safe = (each for each in lesson.examples if anonymity.allows(each.sentence.written, each.sentence.corrected))
    texts = (text for each in islice(safe, 1) for text in syllabus.explain(each.error))
    text = " ".join(text for text in texts if not anonymity.names_a_member(text)).strip()
    example = point_example(lesson.point, syllabus.view.page.services.messages)
    return Note(lesson.point, text, None if example and anonymity.names_a_member(example[0]) else example)


def _items(point: str) -> Iterator[Item]:
    """On the point, or else on its rule. The easiest first."""
    rule = split_point(point)[0]
    items = bank().find(point=point) or [item for item in bank() if split_point(item.point)[0] == rule]
    return iter(sorted(items, key=lambda item: LEVELS.index(item.level)))


def _choice(item: Item, point: str, chance: Random) -> Choice:
    options = [item.answer, *item.wrong[:MOST_WRONG_OPTIONS]]
    return Choice(item, chance.sample(options, len(options)), point)
