"""Akapen's processes, each started again when it ends, as systemd would."""

import asyncio
import multiprocessing
import os
import socket
import sys
from contextlib import suppress

# Forked from a server that has done the imports, a process is up in a fraction of a second.
_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(
    ["bot.cli.serve", "bot.cli.worker", "bot.telegram.cluster.jobs", "tests.support.scripted_akapen"]
)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


class Service:
    def __init__(self, command, folder, **settings):
        self.settings, self.log, self.exit_codes = settings, "", []
        self.process = None
        self._log_of_this_life = 0
        self._task = asyncio.create_task(self._keep_running(command, folder))

    @property
    def is_ready(self):
        return self.process is not None and "Telegram bot:" in self.log[self._log_of_this_life :]

    def signal(self, number):
        with suppress(ProcessLookupError):
            os.kill(self.process.pid, number)

    async def close(self):
        self._task.cancel()
        await asyncio.gather(self._task, return_exceptions=True)

    async def _keep_running(self, command, folder):
        while True:
            ours, theirs = socket.socketpair()
            process = _CONTEXT.Process(target=_run, args=(command, str(folder), self.settings, theirs), daemon=True)
            with theirs:
                await asyncio.to_thread(process.start)
            self.process, self._log_of_this_life = process, len(self.log)
            reader, writer = await asyncio.open_connection(sock=ours)
            try:
                while output := await reader.read(2**16):
                    self.log += output.decode(errors="replace")
                self.process = None
                await asyncio.to_thread(process.join)
            finally:
                writer.close()
                process.kill()
            self.exit_codes.append(process.exitcode)


def _run(command, folder, settings, log):
    from bot.store import database, sqlite
    from bot.telegram import chores, dispatching, retrying
    from bot.telegram.cluster import connecting, jobs, worker
    from tests.support.scripted_akapen import run

    os.dup2(log.fileno(), sys.stderr.fileno())
    os.chdir(folder)
    for name in [name for name in os.environ if name.startswith("AKAPEN_")]:
        del os.environ[name]
    os.environ.update({f"AKAPEN_{name.upper()}": str(value) for name, value in settings.items()})
    # The same waits, but shorter.
    database.WAIT_WHEN_BUSY = "PRAGMA busy_timeout = 200"
    sqlite.PRAGMAS += (database.WAIT_WHEN_BUSY,)
    retrying.LONGEST_PAUSE_SECONDS = connecting.RECONNECT_SECONDS = connecting.CONNECTION_WAIT_SECONDS = 1
    worker.HEARTBEAT_SECONDS, dispatching.SHUTDOWN_GRACE_SECONDS, worker.DEAD_AFTER_SECONDS = 0.3, 2, 2.5
    jobs.RECOVER_SECONDS, chores.SWEEP_SECONDS = 1, 5
    run(command)
