"""Checks a learner's text, records it, and composes the reply."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from bot.checkers.finding import Context
from bot.language.edits import Edit, apply_edits, overlap
from bot.store.history import History
from bot.store.models import Message
from bot.tutor.english import has_words, is_english
from bot.tutor.events import MAX_CHARACTERS, Text
from bot.tutor.marking import mark_corrected
from bot.tutor.pages import Page
from bot.tutor.proofreader import Proofreader
from bot.tutor.ranking import CHAT_SLIPS, ranked_corrections
from bot.tutor.recurrence import recurrence_remark
from bot.tutor.replies import Block, Reply, Role, Style
from bot.tutor.report import Report
from bot.tutor.vocabulary import Vocabulary
from bot.tutor.wording import Wording

CONTEXT_MESSAGES = 3
CONTEXT_CHARACTERS = 2_000


class Corrector:
    def __init__(self, proofreader: Proofreader, vocabulary: Vocabulary) -> None:
        self._proofreader = proofreader
        self._vocabulary = vocabulary
        # One thread, since the proofreader is not thread-safe.
        self._worker = ThreadPoolExecutor(max_workers=1, thread_name_prefix="proofreader")

    async def correct(self, event: Text, history: History, say: Wording) -> Reply:
        loop = asyncio.get_running_loop()
        if objection := await loop.run_in_executor(self._worker, _objection, event):
            if event.edited:
                await history.remove(event.chat, event.key)
            return Reply.of(say(objection, limit=MAX_CHARACTERS))
        earlier = await history.texts_before(event.chat, event.key, event.sent_at, CONTEXT_MESSAGES)
        context = Context(first_language=say.language, preceding_text="\n".join(earlier)[-CONTEXT_CHARACTERS:])
        report = await loop.run_in_executor(self._worker, self._check, event, context)
        message = Message(
            chat=event.chat,
            key=event.key,
            text=event.text,
            word_count=len(event.text.split()),
            first_language=say.language,
            sent_at=event.sent_at,
            corrections=ranked_corrections(report),
        )
        return await self._compose(event, await history.record(message), history, say)

    def _check(self, event: Text, context: Context) -> Report:
        notes = self._proofreader.check(_with_code_masked(event), context).notes
        kept = [Edit(part.start, part.end, "") for part in event.kept]
        return Report(event.text, tuple(note for note in notes if not any(overlap(note.finding, k) for k in kept)))

    async def _compose(self, event: Text, message: Message, history: History, say: Wording) -> Reply:
        errors = [each for each in message.corrections if each.counted]
        slips = [each for each in message.corrections if each.rule in CHAT_SLIPS]
        page, limited = Page.of(message.corrections, say), self._proofreader.limited
        blocks = [Block(mark_corrected(event.text, errors, slips, event.kept), Role.CORRECTED)]
        if not errors:
            verdict = "limited" if limited else "only_hints" if page.points else "only_slips" if slips else "correct"
            blocks.append(Block.of(say(f"chat.no_errors.{verdict}"), Role.TEXT if limited else Role.PRAISE))
        blocks += page.blocks
        if not event.sender.in_group and (remark := await recurrence_remark(history, message, page.shown, say)):
            blocks.append(Block.of(remark, Role.REMARK))
        if errors and limited:
            blocks.append(Block.of(say("chat.reply.limited"), Role.REMARK))
        word_buttons = await self._vocabulary.buttons_for(message, event.sender, history, say)
        return Reply(tuple(blocks), page.buttons + word_buttons)


def _objection(event: Text) -> str | None:
    if len(event.text) > MAX_CHARACTERS:
        return "chat.cannot_check.too_long"
    if not has_words(text := _with_code_masked(event)):
        return "chat.cannot_check.no_words"
    return None if is_english(text) else "chat.cannot_check.not_english"


def _with_code_masked(event: Text) -> str:
    """Checkers know code by its backticks. The mask has the code's own length, so that offsets hold."""
    code = [part for part in event.kept if part.style in (Style.CODE, Style.CODE_BLOCK) and part.end - part.start > 2]
    return apply_edits(event.text, (Edit(c.start, c.end, f"`{'x' * (c.end - c.start - 2)}`") for c in code))
