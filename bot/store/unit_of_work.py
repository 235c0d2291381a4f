"""Joins a task's transactions into one, which opens at the first write."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from sqlalchemy import event
from sqlalchemy.ext.asyncio import AsyncConnection, AsyncSession
from sqlalchemy.orm import ORMExecuteState, Session


class WatchedSession(Session):
    has_written = False


@event.listens_for(WatchedSession, "do_orm_execute")
def _note_statement(state: ORMExecuteState) -> None:
    locks_rows = getattr(state.statement, "_for_update_arg", None) is not None
    if locks_rows or not state.is_select:
        _note_write(state.session)


@event.listens_for(WatchedSession, "after_flush")
def _note_write(session: Session, _context: object = None) -> None:
    if isinstance(session, WatchedSession):
        session.has_written = True


class UnitOfWork:
    def __init__(self, session: AsyncSession) -> None:
        self.task = asyncio.current_task()
        self._session = session
        self._depth = 0

    @asynccontextmanager
    async def step(self) -> AsyncIterator[AsyncSession]:
        self._depth += 1
        try:
            yield self._session
            await self._session.flush()
        finally:
            self._depth -= 1
        if not self._depth:
            # Each step sees fresh rows, as a transaction of its own would.
            self._session.expunge_all()
            if not getattr(self._session.sync_session, "has_written", True):
                await self._session.close()  # so that no connection is held while a text waits to be checked

    async def connection_for_writing(self) -> AsyncConnection:
        _note_write(self._session.sync_session)
        return await self._session.connection()
