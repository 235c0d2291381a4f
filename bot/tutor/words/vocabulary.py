"""Glosses on request: "Check my words" and /word."""

import asyncio

from bot.checkers.confusables.dictionary import shipped_similar_words
from bot.feedback.glosses.levels import level_of
from bot.feedback.glosses.mistakable import MistakableWords
from bot.feedback.glosses.records import fold_headword, is_headword, parse_record
from bot.language.edits import apply_edits
from bot.store.models.history import Message
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.feature import numbers
from bot.tutor.replies import Block, Button, Reply, Role
from bot.tutor.turn import Turn
from bot.tutor.words.glossing import entry_block, glossed_text
from bot.tutor.words.level import learner_level


def asked_word(argument: str) -> str:
    """Empty unless the argument is an English word or phrase. Quotes and a final mark are dropped."""
    word = fold_headword(argument).strip("\"“”«»「」'.,!? ")
    return word if is_headword(word) else ""


async def offer_glosses(turn: Turn, message: Message) -> Reply | None:
    """The "Check my words" button, if pressing it would gloss something."""
    marks = (await _marker(turn)).marks(_corrected(message))
    has_glosses = await asyncio.to_thread(any, (mark.entry.gloss for mark in marks))
    return Reply((), (Button(turn.say("glosses.check.button"), f"words:{message.id}"),)) if has_glosses else None


async def check_words(turn: Turn, argument: str) -> Reply:
    """In the text after the command, or else in the learner's last message in this chat."""
    if len(argument) > MAX_CHARACTERS:
        return Reply.of(turn.say("chat.cannot_check.too_long", limit=MAX_CHARACTERS))
    if argument:
        return await _check(turn, argument)
    if isinstance(turn.event, Text) and (message := await turn.history.latest_message(turn.event.chat)):
        return await _check(turn, _corrected(message))
    return Reply.of(turn.say("glosses.check.no_text"))


async def check_message(turn: Turn, argument: str) -> Reply | None:
    (message_id,) = numbers(argument, 1) or (0,)
    message = await turn.history.message(message_id)
    return await _check(turn, _corrected(message)) if message else None


async def look_up(turn: Turn, argument: str) -> Reply:
    say = turn.say
    if not (word := asked_word(argument)):
        return Reply.of(say(f"glosses.word.{'not_a_word' if argument else 'usage'}"))
    marker = await _marker(turn)
    entry = await asyncio.to_thread(marker.look_up, word)
    if not entry.gloss:
        return Reply.of(say("glosses.word.unknown", word=word))
    if entry.headword in marker.glossary.own:
        return Reply((entry_block(entry, say), Block.of(say("glosses.word.own"), Role.REMARK)))
    level = marker.glossary.shipped.idioms.get(entry.headword) or (level_of(word) if " " not in word else None)
    remarks = [Block.of(say("glosses.word.level", level=level.name), Role.REMARK)] if level else []
    return Reply((entry_block(entry, say), *remarks))


async def _check(turn: Turn, text: str) -> Reply:
    marker = await _marker(turn)
    marks = await asyncio.to_thread(list, marker.marks(text))
    return glossed_text(text, marks, None if turn.in_group else marker.level, turn.say)


async def _marker(turn: Turn) -> MistakableWords:
    """A group sees none of a learner's own entries."""
    own = {} if turn.in_group else {word: parse_record(text) for word, text in (await turn.notebook.records()).items()}
    glossary = turn.services.glossary.for_learner(turn.first_language, own, turn.rules.glosses)
    return MistakableWords(glossary, learner_level(turn), shipped_similar_words())


def _corrected(message: Message) -> str:
    """The errors have been explained already, so the question is whether the corrected text says what was meant."""
    return apply_edits(message.text, (each for each in message.corrections if each.counted))
