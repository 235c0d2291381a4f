"""Dispatches through Procrastinate. A job names only a chat: what there is to do stays in our own tables."""

import logging
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import asynccontextmanager, suppress
from functools import partial

from procrastinate import App, PsycopgConnector
from procrastinate.exceptions import AlreadyEnqueued, ConnectorException
from procrastinate.jobs import Status

from bot.store.database import Database
from bot.telegram import chores
from bot.telegram.cluster import worker
from bot.telegram.cluster.connecting import as_outage, connector_for, create_tables
from bot.telegram.cluster.pace import SharedPace
from bot.telegram.desk import Desk
from bot.telegram.line import Line
from bot.telegram.retrying import database_patience, is_outage

ATTEND = "attend"
RECOVER_SECONDS = 3

logger = logging.getLogger(__name__)


class Jobs:
    def __init__(self, connector: PsycopgConnector) -> None:
        self._app = App(connector=connector)
        self.pace = SharedPace(connector)

    @classmethod
    @asynccontextmanager
    async def open(cls, database: Database) -> AsyncIterator["Jobs"]:
        # They report an outage many times over, and we report it once.
        for name in ("procrastinate", "psycopg"):
            logging.getLogger(name).setLevel(logging.CRITICAL)

        async def connect() -> PsycopgConnector:
            await create_tables(database)
            with as_outage():
                await (connector := connector_for(database)).open_async()
            return connector

        connector = await database_patience()(connect)
        try:
            yield cls(connector)
        finally:
            await connector.close_async()

    async def wake(self, chat_ids: Iterable[int]) -> None:
        """The lock keeps a chat in order. One waiting job is enough, since it does all that the chat needs."""
        for chat_id in chat_ids:
            job = self._app.configure_task(ATTEND, lock=f"chat:{chat_id}", queueing_lock=f"chat:{chat_id}")
            with as_outage(), suppress(AlreadyEnqueued):
                await job.defer_async(chat_id=chat_id)

    async def run(self, desk: Desk) -> None:
        line = desk.line
        self._app.task(name=ATTEND)(desk.attend)
        # Recovery takes no lock, which a dead worker could be holding.
        self._every(RECOVER_SECONDS, "recover", partial(self._recover, line), locked=False)
        self._every(chores.SWEEP_SECONDS, "sweep", line.tutor.sweep)
        self._every(chores.SWEEP_SECONDS, "tidy", partial(chores.tidy, line))
        self._every(chores.NOTICE_SECONDS, "notices", partial(chores.post_notices, line, self))
        await line.with_database(partial(self._recover, line))
        logger.info("Taking jobs from the queue.")
        await worker.keep_working(self._app, line.with_database)

    def _every(self, seconds: int, name: str, chore: Callable[[], Awaitable[None]], *, locked: bool = True) -> None:
        """A run that is missed is made up for by the next, which does all that is due."""

        async def run(timestamp: int) -> None:
            try:
                await chore()
            except Exception as error:
                if not is_outage(error):
                    logger.exception("A periodic task failed.")

        task = self._app.task(name=name, lock=name if locked else None, queueing_lock=name, priority=1)(run)
        self._app.periodic(cron=f"* * * * * */{seconds}")(task)

    async def _recover(self, line: Line) -> None:
        """Frees the chats of dead workers, and gives a job to each that lacks one, as after `akapen db copy`."""
        manager = self._app.job_manager
        with as_outage():
            freed = 0
            for job in await manager.get_stalled_jobs(seconds_since_heartbeat=worker.DEAD_AFTER_SECONDS):
                if isinstance(chat_id := job.task_kwargs.get("chat_id"), int):
                    await line.mailbox.suspect(chat_id)
                with suppress(ConnectorException):  # another worker was quicker
                    await manager.finish_job_by_id_async(job.id or 0, Status.ABORTED, delete_job=True)
                    freed += 1
            if freed:
                logger.warning("A worker has stopped. Jobs taken over from it: %d.", freed)
            busy = await line.mailbox.busy_chats()
            attended = (
                {job.task_kwargs["chat_id"] for job in await manager.list_jobs_async(task=ATTEND)} if busy else ()
            )
        await self.wake(busy.difference(attended))
