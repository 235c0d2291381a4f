"""What is done by the clock: posting notices, and clearing away what is no longer needed."""

import asyncio
import logging
from collections.abc import Awaitable, Callable
from functools import partial

from sqlalchemy import delete, select

from bot.metrics import WAITING
from bot.store.models.learners import Learner, Notice
from bot.telegram.dispatching import Dispatcher
from bot.telegram.incoming import ACCOUNT_PREFIX
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.retrying import Patience, database_patience
from bot.tutor.conversation import SILENCE, Tutor

SWEEP_SECONDS = 20
NOTICE_SECONDS = 2
NOTICES_PER_SECOND = 20
# Each round ends in a few seconds, so that it never holds up a shutdown.
NOTICES_PER_ROUND = 100

logger = logging.getLogger(__name__)


async def repeat(seconds: float, chore: Callable[[], Awaitable[None]], with_database: Patience) -> None:
    clock = asyncio.get_running_loop().time
    while True:
        due = clock() + seconds
        try:
            await with_database(chore)
        except Exception:
            logger.exception("A periodic task failed.")
        await asyncio.sleep(due - clock())


async def keep_sweeping(tutor: Tutor) -> None:
    """For the web chat's learners, while there is no bot to do it."""
    await repeat(SWEEP_SECONDS, partial(sweep, tutor), database_patience())


async def sweep(tutor: Tutor) -> None:
    await tutor.sweep()
    await tutor.services.database.scrub()


async def post_notices(line: Line, dispatcher: Dispatcher) -> None:
    """Moves notices to the outbox only as fast as the replies leave room for them."""
    theirs = select(Notice.id, Learner.account, Learner.blocked).join(Learner)
    theirs = theirs.where(Learner.account.startswith(ACCOUNT_PREFIX)).order_by(Notice.id).limit(NOTICES_PER_ROUND)
    async with line.database.transaction() as session:
        notices = list(await session.execute(theirs))
    for _ in range(NOTICES_PER_ROUND):
        if not notices or line.with_telegram.is_waiting:
            return
        if await line.pace.has_room():
            notice_id, account, blocked = notices.pop(0)
            chat_id = int(account.removeprefix(ACCOUNT_PREFIX))
            async with line.database.atomic(), line.database.writing() as connection:
                reply = await connection.scalar(delete(Notice).filter_by(id=notice_id).returning(Notice.reply))
                if reply and not blocked:
                    await line.outbox.add(chat_id, Letter(chat_id, SILENCE).dump() | {"reply": reply})
            await dispatcher.wake([chat_id])
        await asyncio.sleep(1 / NOTICES_PER_SECOND)


async def tidy(line: Line) -> None:
    for queue, count in zip(("updates", "outbox"), await line.mailbox.backlog(), strict=True):
        WAITING.labels(queue).set(count)
    await line.mailbox.prune(line.now())
    await line.outbox.prune(line.now())
    await line.pace.prune()
