"""Refuses a flood as it arrives. The tutor would too, but only after answering all that came before it."""

from collections import OrderedDict
from datetime import UTC, datetime

from bot.store.mailbox import Arrival
from bot.telegram.letters import Letter
from bot.telegram.line import Line
from bot.tutor.events import Sender
from bot.tutor.flooding import Admission, FloodGate, too_fast

UPDATES_REMEMBERED = 10_000


class Door:
    def __init__(self, line: Line) -> None:
        self._line = line
        self._gate = FloodGate()
        # An update comes again while the database is away, and must not count again.
        self._decided: OrderedDict[str, Admission] = OrderedDict()

    async def lets_in(self, arrival: Arrival) -> bool:
        """Only private texts are counted, since most of a group's are not meant for the bot."""
        match arrival.payload:
            case {"message": {"date": int(date), "text": str(text), "from": dict(user)}} if arrival.chat_id > 0:
                admission = self._admission(arrival, date, text)
            case _:
                return True
        if admission is Admission.REFUSED:
            say = self._line.tutor.wording(Sender("", str(user.get("language_code") or "")).language)
            await self._line.outbox.add(arrival.chat_id, Letter(arrival.chat_id, too_fast(say)).dump())
            self._decided[arrival.marks[0]] = Admission.REFUSED_AGAIN
        return admission is Admission.LET_IN

    def _admission(self, arrival: Arrival, date: int, text: str) -> Admission:
        if (mark := arrival.marks[0]) not in self._decided:
            sent_at = datetime.fromtimestamp(date % 2**32, UTC)
            self._decided[mark] = self._gate.count(str(arrival.chat_id), sent_at, len(text))
            if len(self._decided) > UPDATES_REMEMBERED:
                self._decided.popitem(last=False)
        return self._decided[mark]
