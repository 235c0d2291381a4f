"""/class: a teacher's week and the way to the dashboard, or a learner's classes and what they have been set."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import timedelta

from bot.store.classes import Classes
from bot.store.digests import Digests
from bot.store.models.classes import Membership, SchoolClass
from bot.store.passes import LINKS
from bot.tutor.classes.assignments import waiting_assignments
from bot.tutor.classes.digest import digest_button
from bot.tutor.classes.invitations import link_block
from bot.tutor.classes.teachers import may_teach, sign_in_link
from bot.tutor.classes.week import week_block
from bot.tutor.replies import Block, Button, Reply
from bot.tutor.turn import Turn


async def show_classes(turn: Turn, _argument: str) -> Reply:
    classes = Classes(turn.database)
    replies = [await _as_member(turn, *each) for each in await classes.joined_by(turn.learner.id)]
    if taught := await classes.taught_by(turn.learner.id):
        replies.insert(0, await _as_teacher(turn, taught))
    if not replies:
        return Reply.of(turn.say("classes.overview.none", may_teach=may_teach(turn.learner, turn.services.school)))
    return replace(replies[0], then=(*replies[0].then, *(part for each in replies[1:] for part in _flat(each))))


async def _as_teacher(turn: Turn, taught: Sequence[SchoolClass]) -> Reply:
    say, services = turn.say, turn.services
    weeks = [await week_block(turn, each) for each in taught]
    invitations = [
        Button(say("classes.buttons.invite", name=each.name), f"class-invite:{each.id}", new_row=True)
        for each in taught
    ]
    digest = digest_button(say, await Digests(turn.database).is_on(turn.learner.id))
    link = await sign_in_link(turn.database, turn.learner.id, services.school.public_url, services.now())
    label = say("classes.overview.link", minutes=LINKS.lifetime // timedelta(minutes=1))
    return Reply((*weeks, link_block(label, link)), (*invitations, digest))


async def _as_member(turn: Turn, school_class: SchoolClass, member: Membership) -> Reply:
    text = turn.say("classes.overview.member", name=school_class.name, learner=member.name)
    rename = Button(turn.say("classes.name.change"), f"class-name:{school_class.id}")
    return Reply((Block.of(text),), (rename,), then=await waiting_assignments(turn, school_class))


def _flat(reply: Reply) -> tuple[Reply, ...]:
    return (replace(reply, then=()), *reply.then)
