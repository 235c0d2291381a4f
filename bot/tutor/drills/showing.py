"""How a question, its verdict and a session's summary look."""

from collections.abc import Sequence

from bot.feedback.drills import Item
from bot.store.models.drills import DrillQuestion
from bot.tutor.correction.marking import mark_change, mark_corrected
from bot.tutor.drills.exercise import CORRECT, MARKED, Exercise, Form, Outcome
from bot.tutor.drills.grading import Mark
from bot.tutor.replies import Block, Button, Quiz, Reply, Role, Span, Style
from bot.tutor.report import Report
from bot.tutor.wording import Wording

GAP = "___"
MOST_ERRORS_EXPLAINED = 3
MOST_POINTS_NAMED = 3


def show_question(say: Wording, question: DrillQuestion, total: int) -> Reply:
    exercise = Exercise.load(question.exercise)
    item = exercise.item
    heading = say("drills.heading", number=question.position + 1, total=total, kind=say.kind(item.kind))
    task = say(f"drills.ask.{exercise.form}", own=exercise.correction_id is not None, phrase=exercise.phrase)
    blocks = [Block((Span(heading, Style.BOLD), Span(f"\n{task}")))]
    buttons = tuple(Button(say(f"drills.buttons.{name}"), f"drill{name}:{question.id}") for name in ("skip", "stop"))
    if exercise.form is Form.QUIZ:
        options = tuple(option or say("drills.no_word") for option in exercise.options)
        quiz = Quiz(item.filled(GAP), options, exercise.options.index(item.answer), f"drill:{question.id}")
        return Reply(tuple(blocks), buttons, quiz=quiz)
    if exercise.form is Form.GAP:
        blocks.append(Block.of(f"{item.filled(GAP)}  ({item.cue})" if item.cue else item.filled(GAP)))
        if "" in (item.answer, *item.wrong):
            blocks.append(Block.of(say("drills.ask.maybe_no_word"), Role.REMARK))
    elif exercise.form is Form.FIX:
        blocks.append(Block.of(item.filled(item.wrong[0])))
    return Reply(tuple(blocks), buttons)


def show_verdict(say: Wording, exercise: Exercise, mark: Mark, explanation: str) -> tuple[Block, ...]:
    is_own_words = exercise.form is Form.WRITE
    key = f"drills.{'written' if is_own_words else 'verdict'}.{mark.outcome}"
    blocks = [Block.of(say(key, phrase=exercise.phrase), Role.PRAISE if mark.outcome in CORRECT else Role.TEXT)]
    if mark.report and mark.report.errors:
        blocks += _corrections(say, mark.report)
    elif not is_own_words or (mark.outcome is Outcome.SKIPPED and exercise.item.id):
        blocks.append(_solution(exercise.item))
    is_explained = is_own_words and mark.outcome is Outcome.WRONG
    # A rule's "why" may take its subject for granted.
    title = Span(say.title(exercise.item.point), Style.ITALIC)
    return tuple(blocks) if is_explained else (*blocks, Block((title, Span(f"\n{explanation}"))))


def show_summary(say: Wording, questions: Sequence[DrillQuestion], *, stopped: bool) -> Reply:
    """`questions` are the session's, the newest first. A point is judged by its last answer."""
    marked = [each for each in reversed(questions) if each.outcome in MARKED]
    last = {each.exercise["item"]["point"]: each.outcome for each in marked}
    missed = [point for point, outcome in last.items() if outcome not in CORRECT][:MOST_POINTS_NAMED]
    right = sum(each.outcome in CORRECT for each in marked)
    key = "nothing" if not marked else "stopped" if stopped else "finished"
    blocks = [Block.of(say(f"drills.summary.{key}", right=right, total=len(marked)), style=Style.BOLD)]
    if missed:
        titles = [say.title(point) for point in missed]
        blocks.append(Block.of(say("drills.summary.missed", titles=titles)))
    more = (Button(say("drills.buttons.more"), "practice:"), Button(say("drills.buttons.topic"), "topic:"))
    return Reply(tuple(blocks), more)


def _solution(item: Item) -> Block:
    """Where no word is right, its two neighbours are shown as the answer."""
    sentence = item.filled(item.answer)
    start, _, end = item.filled("\0").partition("\0")
    if item.answer:
        first, last = len(start), len(sentence) - len(end)
    else:
        first = start.rstrip().rfind(" ") + 1
        last = len(sentence) - len(end.lstrip()) + len(end.lstrip().partition(" ")[0])
    spans = (Span(sentence[:first]), Span(sentence[first:last], Style.BOLD), Span(sentence[last:]))
    return Block(tuple(span for span in spans if span.text), Role.CORRECTED)


def _corrections(say: Wording, report: Report) -> list[Block]:
    explained = (
        Block(mark_change(note.before, note.after), Role.EXPLANATION, None, say.kind(note.finding.kind), note.message)
        for note in report.errors[:MOST_ERRORS_EXPLAINED]
    )
    corrected = mark_corrected(report.text, [note.finding for note in report.errors], (), ())
    return [Block(corrected, Role.CORRECTED), *explained]
