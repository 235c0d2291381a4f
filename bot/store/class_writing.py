"""A class's writing, as its rulebook needs it."""

from sqlalchemy import func, select

from bot.store.class_scope import Scope
from bot.store.models.history import Correction, Message


async def words_written(scope: Scope) -> int:
    ((words,),) = await scope.rows(select(func.sum(Message.word_count)).where(scope.members, scope.messages))
    return int(words or 0)


async def latest_texts(scope: Scope, most_words: int) -> list[tuple[str, int]]:
    """The text and id of the newest messages."""
    so_far = func.sum(Message.word_count).over(order_by=Message.id.desc()).label("so_far")
    counted = select(Message.id, so_far).where(scope.members, scope.messages).subquery()
    query = select(Message.text, Message.id).join(counted, counted.c.id == Message.id)
    rows = await scope.rows(query.where(counted.c.so_far <= most_words).order_by(Message.id.desc()))
    return [(text, message_id) for text, message_id in rows]


async def errors_by_rule(scope: Scope, point: str | None = None) -> dict[str, int]:
    query = (
        select(Correction.rule, func.count().label("errors"))
        .where(scope.members, scope.errors)
        .group_by(Correction.rule)
    )
    rows = await scope.rows(query.where(Correction.point == point) if point else query)
    return {row.rule: row.errors for row in rows}


async def unframed_corrections(scope: Scope, limit: int) -> list[tuple[str, int, int, int, str]]:
    """The latest preposition errors that no frame found: the message's text and id, and the edit."""
    query = select(Message.text, Message.id, Correction.start, Correction.end, Correction.replacement).where(
        scope.members,
        scope.errors,
        Correction.kind == "preposition",
        ~Correction.rule.startswith("frame:"),
        Message.id == Correction.message_id,
    )
    return [tuple(row) for row in await scope.rows(query.order_by(Correction.id.desc()).limit(limit))]
