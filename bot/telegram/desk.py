"""Works through what is waiting in a chat: send what is due, answer the next update, and so on."""

import asyncio
import logging
from contextlib import nullcontext
from functools import partial

from telegram.error import InvalidToken

from bot.store.mailbox import Waiting
from bot.telegram.courier import deliver
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.telegram.responder import respond

# Enough to fill a batch of checks. More would only wait for a connection to the database.
ANSWERS_AT_ONCE = 48
# Most updates that a dead process had in hand are innocent. Trying them one at a time finds the guilty one.
STRIKES_TO_GO_ALONE = 2
STRIKES_TO_GIVE_UP = 4

logger = logging.getLogger(__name__)


class Desk:
    """A chat's next update waits for its last reply, so a flood is answered no faster than it can be sent."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.is_closing = False
        self.token_refused = asyncio.Event()
        self._places = asyncio.Semaphore(ANSWERS_AT_ONCE)
        self._alone = asyncio.Lock()

    async def attend(self, chat_id: int) -> None:
        """The caller sees to it that a chat has one attendant at a time."""
        line = self.line
        try:
            while not self.is_closing and (waiting := await line.with_database(partial(line.mailbox.next, chat_id))):
                if not waiting.is_update:
                    await self._send(waiting.id, waiting)
                elif posted := await self._answer(waiting):
                    await self._send(*posted)
        except InvalidToken:
            self.is_closing = True
            self.token_refused.set()
        except Exception:
            logger.exception("Could not attend to a chat. It will be tried again.")

    async def _answer(self, waiting: Waiting) -> tuple[int, Letter] | None:
        line, strikes = self.line, waiting.strikes
        async with self._alone if strikes >= STRIKES_TO_GO_ALONE else nullcontext(), self._places:
            if self.is_closing:
                return None
            if give_up := strikes >= STRIKES_TO_GIVE_UP:
                logger.error("Update %d has stopped the program again and again, so it gets an apology.", waiting.id)
            elif strikes:
                await line.with_database(partial(line.mailbox.set_strikes, waiting.id, strikes + 1))
            return await self._respond(waiting, give_up=give_up)

    async def _respond(self, waiting: Waiting, *, give_up: bool) -> tuple[int, Letter] | None:
        line = self.line
        try:
            return await line.with_database(partial(respond, line, waiting, give_up=give_up))
        except Exception:
            if not give_up:
                logger.exception("Could not answer update %d.", waiting.id)
                return await self._respond(waiting, give_up=True)
        # It makes no sense, so there is nobody to apologise to.
        await line.with_database(partial(line.mailbox.finish, waiting.id))
        return None

    async def _send(self, letter_id: int, letter: Letter | Waiting) -> None:
        try:
            await deliver(self.line, letter_id, letter if isinstance(letter, Letter) else Letter.load(letter.payload))
        except InvalidToken:
            raise
        except Exception:
            logger.exception("Could not send a reply, which is dropped.")
            await self.line.with_database(partial(self.line.outbox.remove, letter_id))
