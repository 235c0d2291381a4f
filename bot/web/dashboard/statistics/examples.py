"""Learners' own sentences, each with one error left in."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bot.language.edits import Edit, apply_edits
from bot.store.class_examples import ClassExamples, Tally
from bot.store.models.history import Correction, Message
from bot.tutor.correction.marking import SENTENCE_BREAK
from bot.tutor.correction.ranking import CHAT_SLIPS

LONGEST_SIDE, CUT = 160, "…"


class Marked(NamedTuple):
    before: str
    wrong: str
    right: str
    after: str

    @classmethod
    def within(cls, head: str, wrong: str, right: str, tail: str) -> "Marked":
        """Keeps only the sentence that holds the change."""
        before = SENTENCE_BREAK.split(head)[-1].lstrip()
        ends = (found.end() - len(right) for found in SENTENCE_BREAK.finditer(right + tail))
        after = tail[: next((end for end in ends if end > 0), len(tail))].rstrip()
        before = CUT + before[-LONGEST_SIDE:] if len(before) > LONGEST_SIDE else before
        return cls(before, wrong, right, after[:LONGEST_SIDE] + CUT if len(after) > LONGEST_SIDE else after)

    @property
    def written(self) -> str:
        return self.before + self.wrong + self.after

    @property
    def corrected(self) -> str:
        return self.before + self.right + self.after


@dataclass(frozen=True)
class Example:
    error: Correction
    sentence: Marked

    @classmethod
    def of(cls, error: Correction, message: Message) -> "Example":
        others = [
            each for each in message.corrections if each is not error and (each.counted or each.rule in CHAT_SLIPS)
        ]
        earlier = [each for each in others if each.end <= error.start]
        later = [each for each in others if each.start >= error.end and each not in earlier]
        head = apply_edits(message.text[: error.start], earlier)
        moved = (Edit(each.start - error.end, each.end - error.end, each.replacement) for each in later)
        tail = apply_edits(message.text[error.end :], moved)
        return cls(error, Marked.within(head, error.original, error.replacement, tail))


def examples_in(messages: Iterable[Message], point: str | None = None) -> Iterator[Example]:
    for message in messages:
        errors = (each for each in message.corrections if each.counted and point in (None, each.point))
        yield from (Example.of(error, message) for error in sorted(errors, key=lambda error: error.start))


async def find_examples(
    store: ClassExamples, tallies: Mapping[str, Sequence[Tally]], most: int
) -> dict[str, list[Example]]:
    """By point: recent ones, from as many different learners as there are, and no sentence twice."""
    ids = {}
    for point, makers in tallies.items():
        latest = sorted((each.message_id for each in makers), reverse=True)[: 2 * most]
        has_more = len(makers) < min(most, sum(each.errors for each in makers))
        ids[point] = latest + (await store.latest_message_ids(2 * most, point) if has_more else [])
    messages = await store.messages({id_ for each in ids.values() for id_ in each})
    return {
        point: _varied(examples_in((messages[id_] for id_ in each if id_ in messages), point))[:most]
        for point, each in ids.items()
    }


def _varied(examples: Iterable[Example]) -> list[Example]:
    firsts: dict[int, Example] = {}
    distinct: dict[str, Example] = {}
    for example in examples:
        if distinct.setdefault(example.sentence.written.casefold(), example) is example:
            firsts.setdefault(example.error.learner_id, example)
    return [*firsts.values(), *(each for each in distinct.values() if firsts[each.error.learner_id] is not each)]
