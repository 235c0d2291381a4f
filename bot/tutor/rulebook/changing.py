"""Saves changes to a class's rulebook, and undoes them."""

from collections import Counter

from bot.store.models.rulebooks import RuleChange
from bot.store.rulebooks import Entries, Rulebook
from bot.tutor.rulebook.entries import MOST_ENTRIES
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.services import Services


async def save(services: Services, class_id: int, new: Entries, cause: str = "edit") -> bool:
    """All or nothing. False if the class had it all already."""
    book = Rulebook(services.database, class_id)
    return await book.change(lambda old: _within_limits(old, new), cause, services.now())


async def undo(services: Services, change: RuleChange) -> None:
    """The undoing is a change too, and so can be undone in its turn."""

    def restored(old: Entries) -> Entries:
        if not can_undo(change, old):
            raise Refusal("changed_since")
        return _within_limits(old, {(kind, name): before for kind, name, before, _ in change.steps})

    await Rulebook(services.database, change.class_id).change(restored, "undo", services.now())


def can_undo(change: RuleChange, entries: Entries) -> bool:
    """Not while that would wipe out a later change to the same entry."""
    return all(entries.get((kind, name), "") in (before, after) for kind, name, before, after in change.steps)


def is_undone(change: RuleChange, entries: Entries) -> bool:
    return all(entries.get((kind, name), "") == before for kind, name, before, _ in change.steps)


def _within_limits(old: Entries, new: Entries) -> Entries:
    for kind, total in Counter(kind for (kind, _), value in {**old, **new}.items() if value).items():
        if total > MOST_ENTRIES[kind]:
            raise Refusal("full", kind=kind, limit=MOST_ENTRIES[kind])
    return new
