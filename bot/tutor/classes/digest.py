"""The weekly digest, for teachers who ask for it."""

from datetime import datetime, time, timedelta
from zoneinfo import ZoneInfo

from bot.store.classes import Classes
from bot.store.digests import Digests
from bot.tutor.classes.week import week_block
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.services import Services
from bot.tutor.turn import Turn
from bot.tutor.wording import Wording

SENT_AT = time(7)


def next_monday(now: datetime, zone: ZoneInfo) -> datetime:
    today = now.astimezone(zone).date()
    this_week = datetime.combine(today - timedelta(days=today.weekday()), SENT_AT, zone)
    return this_week if this_week > now else this_week + timedelta(days=7)


def digest_button(say: Wording, is_on: bool) -> Button:
    change = "stop" if is_on else "start"
    return Button(say(f"classes.digest.{change}"), f"digest:{change}", new_row=True)


async def switch_digest(turn: Turn, change: str) -> Reply | None:
    digests, say = Digests(turn.database), turn.say
    if change == "stop":
        await digests.turn_off(turn.learner.id)
        return Reply.of(say("classes.digest.stopped"))
    if change != "start" or not await Classes(turn.database).taught_by(turn.learner.id):
        return None
    await digests.turn_on(turn.learner.id, next_monday(turn.now, turn.zone))
    return Reply((Block.of(say("classes.digest.started")),), (digest_button(say, is_on=True),))


async def send_digests(services: Services) -> None:
    """A digest holds no sign-in link, which would be dead before it was read."""
    digests = Digests(services.database)
    for teacher in await digests.due(services.now()):
        turn = await Turn.of(services, teacher)
        weeks = [await week_block(turn, each) for each in await Classes(turn.database).taught_by(teacher.id)]
        buttons = (Button(turn.say("classes.buttons.dashboard"), "class:"), digest_button(turn.say, is_on=True))
        async with turn.database.atomic():
            if await digests.claim(teacher.id, turn.now, next_monday(turn.now, turn.zone)) and weeks:
                await services.notify(teacher, Reply((Block.of(turn.say("classes.digest.title")), *weeks), buttons))
