"""The "I was right" button."""

from textwrap import shorten

from bot.checkers.finding import Severity
from bot.store.alarms import OVERRULED, Alarms
from bot.store.models.history import Correction
from bot.tutor.correction.marking import sentence_around
from bot.tutor.correction.pages import Page
from bot.tutor.feature import numbers
from bot.tutor.memory.alarms import alarm_of, findings_with, fold, is_misspelling
from bot.tutor.memory.dictionary import is_entry
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn

LONGEST_LABEL = 40


async def ask_which(turn: Turn, argument: str) -> Reply | None:
    message_id, start = numbers(argument, 2) or (0, 0)
    message = await turn.history.message(message_id)
    page = Page.of(message.corrections if message else (), turn.say, start)
    buttons = tuple(Button(_label(page, each), f"dispute:{each.id}", new_row=True) for each in page.standing)
    return Reply((Block.of(turn.say("memory.dispute.which")),), buttons) if buttons else None


async def dispute(turn: Turn, argument: str) -> Reply | None:
    """A group hears nothing of it: there the answer is shown only to the one who pressed."""
    (correction_id,) = numbers(argument, 1) or (0,)
    if not (message := await turn.history.message_with(correction_id)):
        return None
    say, alarms = turn.say, Alarms(turn.database, turn.learner.id)
    correction = next(each for each in message.corrections if each.id == correction_id)
    alarm = alarm_of(message.text, correction)
    if (await alarms.verdicts([alarm])).get(alarm) == OVERRULED:
        return Reply.of(say("memory.dispute.overruled"), fleeting=turn.in_group)
    sentence = sentence_around(message.text, correction.start, correction.end)
    if not await alarms.dispute(correction, alarm, sentence, turn.now):
        return Reply.of(say("memory.dispute.already"), fleeting=True)
    await alarms.uncount([correction.id, *(each.id for each in await findings_with(turn, alarm, correction.rule))])
    if turn.in_group:
        return Reply.of(say("memory.dispute.noted"), fleeting=True)
    key = "memory.dispute.error" if correction.severity == Severity.ERROR else "memory.dispute.hint"
    blocks = (Block.of(say(key, words=shorten(correction.before or correction.original, 80, placeholder="…"))),)
    if is_misspelling(correction) and is_entry(word := fold(correction.original)):
        return Reply(blocks, (Button(say("memory.dictionary.offer", word=word), f"known:{correction.id}"),))
    return Reply(blocks)


def _label(page: Page, correction: Correction) -> str:
    """The learner's own words, under the number that the explanation had."""
    name = f"{page.number_of(correction)}." if correction.counted else f"{page.say('chat.reply.hint')}:"
    return shorten(f"{name} {correction.before or correction.original}", LONGEST_LABEL, placeholder="…")
