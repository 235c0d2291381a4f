"""/topic: something to write about, at the learner's level and leaning toward their weak points."""

from collections import Counter
from random import Random

from bot.feedback.drills import Topic, topics
from bot.store.drill_cards import Cards
from bot.store.topics import note_topic, topics_given
from bot.tutor.drills.planning import level_distance
from bot.tutor.drills.syllabus import still_errors
from bot.tutor.replies import Block, Button, Reply, Role, Style
from bot.tutor.turn import Turn

RECENT_ERRORS = 30
# In steps of level: a topic on a weak point is worth being one level too easy.
FOR_POINT, FOR_KIND = 1.4, 0.4


async def give_topic(turn: Turn, _: str) -> Reply:
    """In a group, it knows nothing of anyone's errors."""
    errors = [] if turn.in_group else await Cards(turn.database, turn.learner.id).errors()
    errors = still_errors(errors, turn.rules)[:RECENT_ERRORS]
    points, kinds = Counter(error.point for error in errors), {error.kind for error in errors}
    given = await topics_given(turn.database, turn.learner.id)

    def cost(topic: Topic) -> float:
        weakness = max((points[point] for point in topic.points), default=0)
        leaning = FOR_POINT * weakness / (weakness + 0.3) + FOR_KIND * bool(kinds.intersection(topic.kinds))
        return level_distance(turn, topic.level) + 3 * given.get(topic.id, 0) - leaning

    topic = min(Random(f"{turn.learner.id} {len(given)}").sample(topics(), len(topics())), key=cost)
    await note_topic(turn.database, turn.learner.id, topic.id)
    if not turn.in_group:
        await turn.expect(None)
    blocks = [Block.of(topic.text, style=Style.BOLD), Block.of(turn.say("drills.topic.task"))]
    if weak := [point for point, _ in points.most_common() if point in topic.points]:
        title = turn.say.title(weak[0])
        blocks.append(Block.of(turn.say("drills.topic.watch", title=title), Role.REMARK))
    return Reply(tuple(blocks), (Button(turn.say("drills.buttons.another_topic"), "topic:"),))
