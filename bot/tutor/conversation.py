"""The tutor: an event goes in and a reply comes out."""

import logging

from bot.feedback.glosses.glossary import Glossary
from bot.feedback.messages import Messages
from bot.store.database import Database
from bot.store.history import History
from bot.store.notebook import Notebook
from bot.tutor.correcting import Corrector
from bot.tutor.events import Attachment, Event, Press, Text
from bot.tutor.level import LEVEL_ACTION, choose_level
from bot.tutor.own_words import add_words, remove_word, show_words
from bot.tutor.pages import ACTION, Page
from bot.tutor.partners import show_partners
from bot.tutor.progress import show_history, show_stats
from bot.tutor.proofreader import Proofreader
from bot.tutor.replies import Reply
from bot.tutor.vocabulary import WORDS_ACTION, Vocabulary
from bot.tutor.wording import Wording

MENU = ("words", "word", "collocate", "mywords", "add", "remove", "level", "history", "stats", "help")
COMMANDS = ("start", *MENU)
# The few that the web chat has room to show as buttons.
SHORTCUTS = ("history", "stats", "help")

logger = logging.getLogger(__name__)


class Tutor:
    def __init__(
        self, proofreader: Proofreader, database: Database, messages: Messages, glossary: Glossary | None = None
    ) -> None:
        self._vocabulary = Vocabulary(glossary or Glossary())
        self._corrector = Corrector(proofreader, self._vocabulary)
        self._database = database
        self._messages = messages

    def wording(self, language: str | None) -> Wording:
        return Wording(self._messages, language)

    async def answer(self, event: Event) -> Reply:
        """Never raises: whatever goes wrong, the learner gets an apology."""
        say = self.wording(event.sender.language)
        try:
            return await self._answer(event, say)
        except Exception:
            logger.exception("Could not answer a learner.")
            return Reply.of(say("chat.apology"), fleeting=isinstance(event, Press))

    async def _answer(self, event: Event, say: Wording) -> Reply:
        if isinstance(event, Attachment):
            return Reply.of(say(f"chat.cannot_check.{event.kind}"))
        history = await History.of(self._database, event.sender.account)
        if isinstance(event, Press):
            return await self._follow_button(event, history, say)
        if event.command is None:
            return await self._corrector.correct(event, history, say)
        if event.edited:
            await history.remove(event.chat, event.key)
        return await self._run_command(event, history, say)

    async def _run_command(self, event: Text, history: History, say: Wording) -> Reply:
        notebook = Notebook(history.database, history.learner_id)
        match event.command:
            case "start" | "help":
                return Reply.of(say(f"chat.{event.command}", in_group=event.sender.in_group))
            case "history" | "stats" if event.sender.in_group:
                return Reply.of(say("chat.private_only"))
            case "add" | "remove" | "mywords" | "level" if event.sender.in_group:
                return Reply.of(say("glosses.own.private_only"))
            case "history":
                return await show_history(history, say, event.sent_at)
            case "stats":
                return await show_stats(history, say)
            case "words":
                return await self._vocabulary.check_words(event, history, say)
            case "word":
                return await self._vocabulary.look_up(event, history, say)
            case "collocate":
                return await show_partners(event.argument, say)
            case "add":
                return await add_words(event.argument, notebook, say)
            case "remove":
                return await remove_word(event.argument, notebook, say)
            case "mywords":
                return await show_words(notebook, say)
            case "level":
                return await choose_level(event.argument, notebook, say)
            case _:
                return Reply.of(say("chat.unknown_command"))

    async def _follow_button(self, event: Press, history: History, say: Wording) -> Reply:
        if action := ACTION.fullmatch(event.action):
            page = Page.of(await history.corrections_of(int(action["message_id"])), say, int(action["start"]))
            reply = page.why() if action["name"] == "why" else page.more()
            if reply.blocks:
                return reply
        elif action := WORDS_ACTION.fullmatch(event.action):
            if message := await history.message(int(action["message_id"])):
                return await self._vocabulary.check_message(message, event.sender, history, say)
        elif action := LEVEL_ACTION.fullmatch(event.action):
            return await choose_level(action["level"], Notebook(history.database, history.learner_id), say)
        return Reply.of(say("chat.buttons.unavailable"), fleeting=True)
