"""Finds the rules that apply to a learner."""

import asyncio
import logging
from collections import OrderedDict
from collections.abc import Iterable

from bot.checkers.class_rules import ANY_LANGUAGE, NO_RULES, ClassRules
from bot.checkers.frames.frame import Frame
from bot.checkers.frames.matching import FrameIndex
from bot.checkers.frames.notation import NotationError
from bot.checkers.points import shipped_frames
from bot.checkers.silencing import by_first_word
from bot.store.database import Database
from bot.store.rulebooks import Entries, Rulebook, rule_versions
from bot.tutor.rulebook.entries import GLOSS, OFF, RULE, WORD, OwnRule, message_key

MOST_CACHED = 256

log = logging.getLogger(__name__)


class Rulebooks:
    """Each call asks for the classes' versions, so an edit in any process applies to the next message."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._cache: OrderedDict[tuple[tuple[int, int], ...], ClassRules] = OrderedDict()

    async def for_learner(self, learner_id: int) -> ClassRules:
        if not (versions := await rule_versions(self._database, learner_id)):
            return NO_RULES
        if versions not in self._cache:
            books = [await Rulebook(self._database, class_id).entries() for class_id, _ in versions]
            self._cache[versions] = await asyncio.to_thread(compile_rules, books)
        self._cache.move_to_end(versions)
        if len(self._cache) > MOST_CACHED:
            self._cache.popitem(last=False)
        return self._cache[versions]

    async def for_class(self, class_id: int) -> ClassRules:
        return await asyncio.to_thread(compile_rules, [await Rulebook(self._database, class_id).entries()])


def compile_rules(books: Iterable[Entries]) -> ClassRules:
    """Where two classes disagree, the later wins."""
    messages: dict[tuple[str, str], str] = {}
    glosses: dict[tuple[str, str], str] = {}
    frames: list[Frame] = []
    off: set[str] = set()
    accepted: dict[str, str] = {}
    for book in books:
        own = {rule: OwnRule.load(value) for rule, value in _of_kind(book, RULE).items()}
        texts = {
            (language, message_key(rule, part)): source
            for rule, each in own.items()
            for language, parts in each.texts.items()
            for part, source in parts.items()
        }
        messages = _overlaid(messages, texts)
        records = ((name.partition(":"), record) for name, record in _of_kind(book, GLOSS).items())
        glosses = _overlaid(glosses, {(language, word): record for (language, _, word), record in records})
        added = _frames(own)
        # Two teachers' new frames may share an id by chance, and then both apply.
        edited = {frame.rule for frame in added if frames and frame.rule in shipped_frames()}
        frames = [*added, *(frame for frame in frames if frame.rule not in edited)]
        off = (off - own.keys()) | _of_kind(book, OFF).keys()
        accepted |= _of_kind(book, WORD)
    index = FrameIndex(frames) if frames else None
    return ClassRules(messages, index, frozenset(off), by_first_word(accepted.values()), glosses)


def _of_kind(book: Entries, kind: str) -> dict[str, str]:
    return {name: value for (each, name), value in sorted(book.items()) if each == kind}


def _overlaid(earlier: dict[tuple[str, str], str], later: dict[tuple[str, str], str]) -> dict[tuple[str, str], str]:
    """A later text for every language also beats an earlier one for a single language."""
    return {key: text for key, text in earlier.items() if (ANY_LANGUAGE, key[1]) not in later} | later


def _frames(own: dict[str, OwnRule]) -> list[Frame]:
    frames = []
    for rule, each in own.items():
        try:
            frames += [each.frame(rule)] if each.patterns else []
        except NotationError as error:
            # The operator may have removed a word class since the frame was saved.
            log.warning("A class's %s is left out: %s.", rule, error)
    return frames
