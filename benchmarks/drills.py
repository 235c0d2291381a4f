"""Looks for second right answers in the quizzes.

python benchmarks/drills.py bank                  the bank's wrong options that the language model finds plausible
python benchmarks/drills.py sample TEXT [SEED]    100 quizzes as they would be sent, for labelling

TEXT has one learner's message on each line.
"""

import asyncio
import sys
import tempfile
from datetime import UTC, datetime
from pathlib import Path
from random import Random

from bot.feedback.drills import LEVELS, bank
from bot.feedback.messages import Messages
from bot.store.database import open_database
from bot.store.learners import learner_of
from bot.tutor.conversation import Tutor
from bot.tutor.drills.choosing import Chooser
from bot.tutor.drills.deck import Deck
from bot.tutor.drills.exercise import Exercise, Form
from bot.tutor.drills.planning import plan_session
from bot.tutor.drills.screening import AS_GOOD, CLEARLY_WORSE, HOPELESS, leads
from bot.tutor.events import Sender, Text
from bot.tutor.proofreader import Proofreader
from bot.tutor.turn import Turn

OF_EACH_SOURCE = 50


def screen_bank(proofreader: Proofreader) -> None:
    assert proofreader.masked, "this needs the language model"
    wrong, right = [], []
    for item in bank():
        options = (*item.wrong, *item.also)
        for option, lead in zip(options, leads(proofreader.masked, item, options), strict=True):
            (wrong if option in item.wrong else right).append(lead)
            if option in item.wrong and lead < CLEARLY_WORSE:
                print(f"{lead:5.1f}  {item.before}[{item.answer} | {option}]{item.after}", flush=True)
    for name, found in (("wrong options", wrong), ("other right answers", right)):
        shares = (
            f"{sum(x < bar for x in found) / len(found):.0%} < {bar}" for bar in (AS_GOOD, CLEARLY_WORSE, HOPELESS)
        )
        print(f"{len(found)} {name}: the answer's lead is", ", ".join(shares))


async def first_quiz(tutor: Tutor, account: str, text: str | None, chance: Random) -> Exercise | None:
    """What a new learner is asked first, after writing `text` or nothing."""
    if text:
        await tutor.answer(Text(Sender(account), account, "1", text, datetime.now(UTC)))
    turn = await Turn.of(tutor.services, await learner_of(tutor.services.database, account))
    await turn.change(level=chance.choice(LEVELS))
    deck = await Deck.open(turn)
    if text and not deck.errors:
        return None
    exercise = await Chooser(deck, (), chance).choose(plan_session(deck, chance, asked_for=True)[0])
    assert exercise and exercise.form is Form.QUIZ
    return exercise


async def sample(tutor: Tutor, lines: list[str], chance: Random) -> None:
    own = offered = 0
    for number, line in enumerate(chance.sample(lines, len(lines))):
        if own < OF_EACH_SOURCE and (exercise := await first_quiz(tutor, f"own:{number}", line, chance)):
            offered += 1
            if exercise.correction_id:
                own += 1
                show(own, exercise)
    print(f"{own} of {offered} messages with a confident error gave a quiz on their own sentence")
    fresh: set[str] = set()
    while len(fresh) < OF_EACH_SOURCE:
        exercise = await first_quiz(tutor, f"new:{chance.random()}", None, chance)
        if exercise and exercise.item.id not in fresh:
            fresh.add(exercise.item.id)
            show(own + len(fresh), exercise)


def show(number: int, exercise: Exercise) -> None:
    item = exercise.item
    others = " / ".join(option or "–" for option in exercise.options if option != item.answer)
    print(f"{number:3} {item.before}[{item.answer} | {others}]{item.after}", flush=True)


async def sample_text(text: str, seed: str) -> None:
    lines = [line for line in text.splitlines() if line.strip()]
    with tempfile.TemporaryDirectory() as folder:
        async with open_database(f"sqlite:///{folder}/sample.db") as database:
            await sample(Tutor(Proofreader.load(), database, Messages()), lines, Random(seed))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["bank"]:
            screen_bank(Proofreader.load())
        case ["sample", path, *seed]:
            asyncio.run(sample_text(Path(path).read_text(encoding="utf-8"), "".join(seed)))
        case _:
            sys.exit(__doc__)
