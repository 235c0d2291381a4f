"""A class's last seven days, in a few lines."""

from datetime import timedelta

from bot.feedback.points import point_title
from bot.store.class_errors import ClassErrors
from bot.store.classes import Classes
from bot.store.models.classes import SchoolClass
from bot.tutor.replies import Block, Span, Style
from bot.tutor.turn import Turn

WEEK = timedelta(days=7)
TOP_POINTS = 3


async def week_block(turn: Turn, school_class: SchoolClass) -> Block:
    say, week = turn.say, ClassErrors(turn.database, school_class.id, turn.now - WEEK)
    members = len(await Classes(turn.database).members(school_class.id))
    writers = len(await week.words_by_learner())
    lines = [say("classes.week.writers" if members else "classes.week.no_members", writers=writers, members=members)]
    if points := await week.top_points(TOP_POINTS):
        lines.append(say("classes.week.top"))
    elif writers:
        lines.append(say("classes.week.no_errors"))
    for each in points:
        title = point_title(each.point, say.messages, say.language)
        counts = {"learners": each.learners, "errors": each.errors}
        lines.append(say("classes.week.point", kind=say.kind(each.kind), title=title, **counts))
    return Block((Span(school_class.name, Style.BOLD), Span("".join(f"\n{line}" for line in lines))))
