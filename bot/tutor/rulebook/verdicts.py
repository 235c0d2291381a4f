"""A teacher's answer to a learner's "I was right"."""

from contextlib import suppress

from bot.checkers.finding import Kind, Severity
from bot.store.alarms import OVERRULED
from bot.store.dictionary import Dictionary
from bot.store.models.history import Dispute
from bot.store.reports import Filed, Reports
from bot.store.rulebooks import Entries
from bot.tutor.correction.ranking import CHAT_SLIPS
from bot.tutor.memory.alarms import dictionary_forms, findings_with
from bot.tutor.replies import Reply
from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.rulebook.words import accepted_entry
from bot.tutor.services import Services
from bot.tutor.turn import Turn


async def give_verdict(services: Services, class_id: int, filed: Filed, verdict: str, remedy: Entries) -> None:
    """The learner is told once, however often the button is pressed. `remedy` changes the class's rules too."""
    turn, reports = await Turn.of(services, filed.learner), Reports(services.database, class_id)
    async with services.database.atomic():
        if remedy:
            await save(services, class_id, remedy)
        decided = [each for each in await reports.alike(filed.dispute) if await reports.decide(each, verdict)]
        if not decided:
            return
        await reports.count(await _errors_behind(turn, filed.dispute), counted=verdict == OVERRULED)
        dispute = filed.dispute
        if verdict == OVERRULED and dispute.kind == Kind.SPELLING:
            await Dictionary(services.database, filed.learner.id).remove(dictionary_forms(dispute.original))
        notice = turn.say(f"reports.{verdict}", before=dispute.before or dispute.original, after=dispute.after)
        await services.notify(filed.learner, Reply.of(notice))


def word_to_accept(dispute: Dispute) -> Entries:
    """Empty unless the tutor took a word for misspelt. To accept "big" would excuse more than "big rain"."""
    with suppress(Refusal):
        is_about_word = dispute.kind in (Kind.SPELLING, Kind.CAPITALISATION) and dispute.replacement.strip()
        if is_about_word and dispute.rule not in CHAT_SLIPS:
            return accepted_entry(dispute.original)
    return {}


async def _errors_behind(turn: Turn, dispute: Dispute) -> list[int]:
    """One report took every such finding out of the history."""
    return [
        each.id
        for each in await findings_with(turn, dispute.alarm, dispute.rule)
        if (turn.learner.strict if each.rule in CHAT_SLIPS else each.severity == Severity.ERROR)
    ]
