"""Keeps a Procrastinate worker running. By itself, one stops for good when the database goes away."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from procrastinate import App
from procrastinate.exceptions import ConnectorException
from procrastinate.jobs import Job, Status
from procrastinate.manager import JobManager
from procrastinate.worker import Worker

from bot.telegram import dispatching
from bot.telegram.cluster.connecting import as_outage
from bot.telegram.retrying import Patience

# Most of them are waiting: for a check, for their turn to send, or for Telegram.
CHATS_AT_ONCE = 100
HEARTBEAT_SECONDS = 2.0
# Longer than a heartbeat and the shutdown grace, within which a worker that has lost the database drops its jobs.
DEAD_AFTER_SECONDS = 10.0
# A new job is announced at once, but not one that has been waiting for its chat's lock.
LOOK_AGAIN_SECONDS = 0.2
RESTART_SECONDS = 0.5


async def keep_working(app: App, with_database: Patience) -> None:
    async def check() -> None:
        with as_outage():
            await app.check_connection_async()

    while True:
        await with_database(check)
        worker = Worker(
            app,
            concurrency=CHATS_AT_ONCE,
            delete_jobs="always",
            install_signal_handlers=False,
            fetch_job_polling_interval=LOOK_AGAIN_SECONDS,
            update_heartbeat_interval=HEARTBEAT_SECONDS,
            stalled_worker_timeout=DEAD_AFTER_SECONDS,
            shutdown_graceful_timeout=dispatching.SHUTDOWN_GRACE_SECONDS,
        )
        app.job_manager = _WatchfulManager(app, worker.stop)
        with suppress(ConnectorException):
            await worker.run()  # type: ignore[no-untyped-call]
        # A failure while stopping takes the place of the cancellation.
        if (task := asyncio.current_task()) and task.cancelling():
            raise asyncio.CancelledError
        await asyncio.sleep(RESTART_SECONDS)


class _WatchfulManager(JobManager):
    """A job that can't be marked as finished keeps its chat's lock for as long as its worker lives."""

    def __init__(self, app: App, stop_worker: Callable[[], None]) -> None:
        super().__init__(app.connector)
        self._stop_worker = stop_worker

    async def finish_job(self, job: Job, status: Status, delete_job: bool) -> None:
        try:
            await super().finish_job(job, status, delete_job)
        except ConnectorException:
            self._stop_worker()
