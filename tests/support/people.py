"""Someone who talks to the tutor, on a clock that the test moves."""

import itertools
from datetime import UTC, datetime, timedelta

from sqlalchemy import delete, select

from bot.store.models.learners import Learner, Notice
from bot.tutor.events import Press, Sender, Text
from bot.tutor.stored_replies import load_reply


class FakeClock:
    def __init__(self):
        self.now = datetime(2030, 1, 7, 9, tzinfo=UTC)  # a Monday

    def __call__(self):
        return self.now

    def advance(self, **duration):
        self.now += timedelta(**duration)


class Person:
    def __init__(self, tutor, clock, name="Yui", locale="en"):
        self.tutor, self.clock = tutor, clock
        self.sender = Sender(f"test:{name}", locale, name=name)
        self.last = None
        self._keys = itertools.count()

    async def send(self, text):
        self.clock.advance(seconds=5)
        return await self._tell(Text(self.sender, self.sender.account, str(next(self._keys)), text, self.clock()))

    async def press(self, action):
        self.clock.advance(seconds=5)
        return await self._tell(Press(self.sender, action))

    async def tap(self, label, reply=None):
        """Presses the first button whose label holds `label`, in the last reply or what follows it."""
        reply = reply or self.last
        buttons = [button for part in (reply, *reply.then) for button in part.buttons]
        matching = [button for button in buttons if label in button.label]
        assert matching, f"no {label!r} among {[button.label for button in buttons]}"
        return await self.press(matching[0].action)

    async def notices(self):
        """Takes what the tutor has sent unasked."""
        mine = Notice.learner_id == select(Learner.id).filter_by(account=self.sender.account).scalar_subquery()
        async with self.tutor.services.database.transaction() as session:
            stored = list(await session.scalars(select(Notice.reply).where(mine).order_by(Notice.id)))
            await session.execute(delete(Notice).where(mine))
        return [load_reply(reply) for reply in stored]

    async def _tell(self, event):
        self.last = await self.tutor.answer(event)
        return self.last
