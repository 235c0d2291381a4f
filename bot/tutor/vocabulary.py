"""Glosses on request: "Check my words" and /word."""

import asyncio
import re

from bot.checkers.confusables.dictionary import shipped_similar_words
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.glosses.levels import level_of
from bot.feedback.glosses.mistakable import MistakableWords
from bot.feedback.glosses.records import fold_headword, is_headword, parse_record
from bot.language.edits import apply_edits
from bot.store.history import History
from bot.store.models import Message
from bot.store.notebook import Notebook
from bot.tutor.events import MAX_CHARACTERS, Sender, Text
from bot.tutor.glossing import entry_block, glossed_text
from bot.tutor.level import learner_level
from bot.tutor.replies import Block, Button, Reply, Role
from bot.tutor.wording import Wording

WORDS_ACTION = re.compile(r"words:(?P<message_id>[0-9]{1,18})")


def asked_word(argument: str) -> str:
    """Empty unless the argument is an English word or phrase. Quotes and a final mark are dropped."""
    word = fold_headword(argument).strip("\"“”«»「」'.,!? ")
    return word if is_headword(word) else ""


class Vocabulary:
    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary

    async def buttons_for(self, message: Message, sender: Sender, history: History, say: Wording) -> tuple[Button, ...]:
        """The "Check my words" button, if pressing it would gloss something."""
        marks = (await self._marker(sender, history)).marks(_corrected(message))
        has_glosses = await asyncio.to_thread(any, (mark.entry.gloss for mark in marks))
        return (Button(say("glosses.check.button"), f"words:{message.id}"),) if has_glosses else ()

    async def check_words(self, event: Text, history: History, say: Wording) -> Reply:
        """In the text after the command, or else in the learner's last message in this chat."""
        if len(event.argument) > MAX_CHARACTERS:
            return Reply.of(say("chat.cannot_check.too_long", limit=MAX_CHARACTERS))
        if event.argument:
            return await self._check(event.argument, event.sender, history, say)
        if message := await history.latest_message(event.chat):
            return await self.check_message(message, event.sender, history, say)
        return Reply.of(say("glosses.check.no_text"))

    async def check_message(self, message: Message, sender: Sender, history: History, say: Wording) -> Reply:
        return await self._check(_corrected(message), sender, history, say)

    async def look_up(self, event: Text, history: History, say: Wording) -> Reply:
        if not (word := asked_word(event.argument)):
            return Reply.of(say(f"glosses.word.{'not_a_word' if event.argument else 'usage'}"))
        marker = await self._marker(event.sender, history)
        entry = await asyncio.to_thread(marker.look_up, word)
        if not entry.gloss:
            return Reply.of(say("glosses.word.unknown", word=word))
        if entry.headword in marker.glossary.own:
            return Reply((entry_block(entry, say), Block.of(say("glosses.word.own"), Role.REMARK)))
        level = marker.glossary.shipped.idioms.get(entry.headword) or (level_of(word) if " " not in word else None)
        remarks = [Block.of(say("glosses.word.level", level=level.name), Role.REMARK)] if level else []
        return Reply((entry_block(entry, say), *remarks))

    async def _check(self, text: str, sender: Sender, history: History, say: Wording) -> Reply:
        marker = await self._marker(sender, history)
        marks = await asyncio.to_thread(list, marker.marks(text))
        return glossed_text(text, marks, None if sender.in_group else marker.level, say)

    async def _marker(self, sender: Sender, history: History) -> MistakableWords:
        """A group sees none of a learner's own entries."""
        notebook = Notebook(history.database, history.learner_id)
        own = {} if sender.in_group else {word: parse_record(text) for word, text in (await notebook.records()).items()}
        glossary = self._glossary.for_learner(sender.language, own)
        return MistakableWords(glossary, await learner_level(notebook), shipped_similar_words())


def _corrected(message: Message) -> str:
    """The errors have been explained already, so the question is whether the corrected text says what was meant."""
    return apply_edits(message.text, (each for each in message.corrections if each.counted))
