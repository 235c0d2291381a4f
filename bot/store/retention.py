"""Erases old text. The rows that statistics count stay, with their kinds, rules, points and times."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import Delete, Select, Update, delete, select, update

from bot.store.database import Database
from bot.store.models.drills import DrillQuestion
from bot.store.models.history import Correction, Dispute, Message
from bot.store.models.learners import Notice
from bot.store.models.retention import ERASED, HAS_TEXT
from bot.store.models.rulebooks import CandidateExample, MiningRun
from bot.store.models.web import WebTurn

BATCH = 200
NO_QUOTATION = {"original": "", "replacement": "", "before": ERASED, "after": ERASED, "explanation": ""}


async def erase_batch(database: Database, cutoff: datetime) -> int:
    """Erases some of what is older than `cutoff`, and returns how many rows it found. With none, nothing is locked."""
    old_runs = select(MiningRun.class_id).where(MiningRun.moved_at < cutoff)
    uploaded = CandidateExample.message_id.is_(None) & CandidateExample.class_id.in_(old_runs)
    messages = await _ids(database, select(Message.id).where(Message.sent_at < cutoff, HAS_TEXT))
    disputes = await _ids(database, select(Dispute.id).where(Dispute.made_at < cutoff, Dispute.sentence != ERASED))
    turns = await _ids(database, select(WebTurn.id).where(WebTurn.sent_at < cutoff))
    notices = await _ids(database, select(Notice.id).where(Notice.created_at < cutoff))
    examples = await _ids(database, select(CandidateExample.id).where(uploaded))
    if found := sum(map(len, (messages, disputes, turns, notices, examples))):
        statements = [
            *_erasing_messages(messages),
            update(Dispute).where(Dispute.id.in_(disputes)).values(sentence=ERASED, **NO_QUOTATION),
            delete(WebTurn).where(WebTurn.id.in_(turns)),
            delete(Notice).where(Notice.id.in_(notices)),
            delete(CandidateExample).where(CandidateExample.id.in_(examples)),
        ]
        async with database.writing() as connection:
            for statement in statements:
                await connection.execute(statement)
    return found


def _erasing_messages(ids: Sequence[int]) -> list[Update | Delete]:
    """With the copies that were made of them later."""
    theirs = Correction.message_id.in_(ids)
    return [
        update(Message).where(Message.id.in_(ids)).values(text=ERASED),
        update(Correction).where(theirs).values(start=0, end=0, alternatives=[], facts={}, why="", **NO_QUOTATION),
        update(Dispute).where(Dispute.message_id.in_(ids)).values(sentence=ERASED, **NO_QUOTATION),
        delete(DrillQuestion).where(DrillQuestion.correction_id.in_(select(Correction.id).where(theirs))),
        delete(CandidateExample).where(CandidateExample.message_id.in_(ids)),
    ]


async def _ids(database: Database, query: Select[int]) -> Sequence[int]:
    async with database.transaction() as session:
        return (await session.scalars(query.limit(BATCH))).all()
