"""The personal dictionary: /dictionary."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace

from bot.checkers.finding import Kind
from bot.store.alarms import Alarms
from bot.store.dictionary import Dictionary
from bot.tutor.feature import numbers
from bot.tutor.memory.alarms import WORD, dictionary_forms, fold, is_misspelling
from bot.tutor.replies import Block, Button, Reply, Role, Style
from bot.tutor.turn import Turn

MAX_WORDS = 500
LONGEST_WORD = 40
MOST_BUTTONS = 8
SEPARATORS = re.compile(r"""[\s,;.、。"“”«»「」]+""")


def is_entry(word: str) -> bool:
    return len(word) <= LONGEST_WORD and WORD.fullmatch(word) is not None and not word.isdigit()


async def use_dictionary(turn: Turn, argument: str) -> Reply:
    """Alone it lists the words. Words after it are added, or removed after "remove"."""
    words = [word for word in SEPARATORS.split(fold(unicodedata.normalize("NFKC", argument))) if word]
    if not words or words == ["remove"]:
        return await _listing(turn)
    if len(words) > MAX_WORDS:
        return Reply.of(turn.say("memory.dictionary.full", limit=MAX_WORDS))
    if bad := next((word for word in words if not is_entry(word)), None):
        return Reply.of(turn.say("memory.dictionary.not_a_word", word=bad[:LONGEST_WORD], limit=LONGEST_WORD))
    if words[0] != "remove":
        return await _add(turn, dict.fromkeys(words))
    if removed := await _dictionary(turn).remove(words[1:]):
        return Reply.of(turn.say("memory.dictionary.removed", words=removed))
    return Reply.of(turn.say("memory.dictionary.not_listed"))


async def press_dictionary(turn: Turn, argument: str) -> Reply:
    """With an entry's id, it removes that entry from the list that is shown."""
    if not (ids := numbers(argument, 1)):
        return await _listing(turn)
    dictionary = _dictionary(turn)
    await dictionary.remove([entry.word for entry in await dictionary.entries() if entry.id in ids])
    return replace(await _listing(turn), in_place=True)


async def add_disputed_word(turn: Turn, argument: str) -> Reply | None:
    (correction_id,) = numbers(argument, 1) or (0,)
    message = await turn.history.message_with(correction_id)
    for each in message.corrections if message else ():
        if each.id == correction_id and is_misspelling(each) and is_entry(word := fold(each.original)):
            return replace(await _add(turn, [word]), in_place=True)
    return None


async def _add(turn: Turn, words: Collection[str]) -> Reply:
    dictionary = _dictionary(turn)
    if len({entry.word for entry in await dictionary.entries()}.union(words)) > MAX_WORDS:
        return Reply.of(turn.say("memory.dictionary.full", limit=MAX_WORDS))
    marked = await turn.history.errors_of_kind(Kind.SPELLING)
    await dictionary.add(words)
    pardoned = [number for number, written in marked.items() if not dictionary_forms(written).isdisjoint(words)]
    await Alarms(turn.database, turn.learner.id).uncount(pardoned)
    return Reply.of(turn.say("memory.dictionary.added", words=list(words)))


async def _listing(turn: Turn) -> Reply:
    say = turn.say
    if not (entries := await _dictionary(turn).entries()):
        return Reply.of(say("memory.dictionary.empty"))
    blocks = (
        Block.of(say("memory.dictionary.title", count=len(entries)), style=Style.BOLD),
        Block.of(", ".join(sorted(entry.word for entry in entries))),
        Block.of(say("memory.dictionary.footer"), Role.REMARK),
    )
    return Reply(blocks, tuple(Button(f"✕ {entry.word}", f"dictionary:{entry.id}") for entry in entries[:MOST_BUTTONS]))


def _dictionary(turn: Turn) -> Dictionary:
    return Dictionary(turn.database, turn.learner.id)
