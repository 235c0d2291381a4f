"""What this feature responds to."""

import re
from datetime import timedelta

from bot.checkers.grammar.parser import english
from bot.store.analyses import Analyses, forget_analyses
from bot.tutor.analysis.buttons import ASK, RUN, WORDS, Buttons
from bot.tutor.analysis.commands import Plain, Refusal
from bot.tutor.analysis.dialogue import Answer, Dialogue
from bot.tutor.analysis.sentence import Sentence
from bot.tutor.analysis.state import State
from bot.tutor.analysis.telling import Teller
from bot.tutor.events import Text
from bot.tutor.feature import Feature, numbers
from bot.tutor.proofreader import Proofreader
from bot.tutor.replies import Reply
from bot.tutor.services import Services
from bot.tutor.turn import Turn

QUESTION = "analysis"
KEPT_FOR = timedelta(days=7)
MOST_SENTENCES = 20
# A learner's own English must not be taken for a command, as "I 20 years old", "Mr Sato left" or "Ed is here" might be.
TYPED = re.compile(
    r"""\(?(?:
        b | [0-9] | show | tree | fix | reset | help | quit | nil | ed | mr | f | g
      | f\ .+ | (?:ed\ [rid] | [rd])\ -?[0-9].* | ed\ [rid] | mr\ .*(?:>|→|=|[0-9]\ [0-9]).*
      | (?:g|node)\ .*[0-9].* | \*?[a-z]+(?:\ phrase)?(?:\ -?[0-9]+){2} | (?:b|keep|k|subject|verb|np)\ [0-9]+
    )\)?""",
    re.IGNORECASE | re.VERBOSE,
)


def _dialogue(proofreader: Proofreader) -> Dialogue:
    return Dialogue(english(), proofreader.nlp, lambda: proofreader.masked)


def _analyses(turn: Turn) -> Analyses:
    return Analyses(turn.database, turn.learner.id)


async def _analyse(turn: Turn, text: str) -> Reply:
    if text:
        return await _typed(turn, text) or await _open(turn, text)
    message = await turn.history.latest_message(turn.event.chat) if isinstance(turn.event, Text) else None
    return await _open(turn, message.text) if message else Reply.of(turn.say("analyse.nothing_yet"))


async def _analyse_hint(turn: Turn, argument: str) -> Reply:
    message_id, offset = numbers(argument, 2) or (0, 0)
    message = await turn.history.message(message_id)
    return await _open(turn, message.text, offset) if message else _stale(turn)


async def _open(turn: Turn, text: str, offset: int | None = None) -> Reply:
    tell = Teller(turn.say, typed=False)
    try:
        answer = await turn.services.checking.run(lambda reader: _dialogue(reader).open(_pick(reader, text, offset)))
    except Refusal as refusal:
        return Reply.of(tell.refusal(refusal))
    return await _reply(turn, tell, answer)


def _pick(proofreader: Proofreader, text: str, offset: int | None) -> str:
    """The sentence at `offset`. With none, the first that has something wrong, or else the longest."""
    sentences = list(proofreader.nlp(text).sents)
    if offset is not None:
        return next((each.text for each in sentences if offset < each.end_char), text)
    parses = ((each, english()(each)) for each in sentences[:MOST_SENTENCES])
    faulty = (each for each, parse in parses if (parse.tree.errors if parse.tree else not english().is_fragment(parse)))
    return (next(faulty, None) or max(sentences, key=len)).text


async def _reply(turn: Turn, tell: Teller, answer: Answer) -> Reply:
    stamp = await _analyses(turn).save(answer.analysis.state.dump(), turn.now)
    await turn.expect(QUESTION)
    return Reply(tuple(tell(answer)), Buttons(tell, str(stamp)).after(answer))


async def _run(turn: Turn, state: State, line: str, *, typed: bool) -> Reply:
    def run(proofreader: Proofreader) -> Answer | Plain:
        dialogue = _dialogue(proofreader)
        command = dialogue.read(state, line)
        return command if command is Plain.HELP or command is Plain.QUIT else dialogue.answer(state, command)

    tell = Teller(turn.say, typed)
    try:
        answer = await turn.services.checking.run(run)
    except Refusal as refusal:
        return Reply.of(tell.refusal(refusal))
    if isinstance(answer, Answer):
        return await _reply(turn, tell, answer)
    if answer is Plain.QUIT:
        await _analyses(turn).close()
        await turn.expect(None)
    return Reply.of(tell.say("help" if answer is Plain.HELP else "goodbye"))


async def _typed(turn: Turn, line: str) -> Reply | None:
    """None unless a dialogue is open and this looks like one of its commands."""
    if not TYPED.fullmatch(" ".join(line.split())):
        return None
    row = await _analyses(turn).current()
    return await _run(turn, State.load(row.state), line, typed=True) if row else None


async def _pressed(turn: Turn, argument: str) -> tuple[State, str, str] | None:
    """The state, the stamp and the rest of a button of the dialogue's latest step."""
    stamp, _, rest = argument.partition(":")
    row = await _analyses(turn).current()
    return (State.load(row.state), stamp, rest) if row and stamp == str(row.id) else None


async def _press_command(turn: Turn, argument: str) -> Reply:
    if (pressed := await _pressed(turn, argument)) is None:
        return _stale(turn)
    state, _, line = pressed
    return await _run(turn, state, line, typed=line == Plain.SHOW)


async def _press_question(turn: Turn, argument: str) -> Reply | None:
    if (pressed := await _pressed(turn, argument)) is None:
        return _stale(turn)
    state, stamp, rest = pressed
    name, _, tapped = rest.partition(":")
    [word], tell = numbers(tapped, 1) or [0], Teller(turn.say, typed=False)
    if name == "skeleton":
        await turn.expect(f"{QUESTION}:F")
        return Reply.of(tell.say("questions.skeleton"))
    reply = Buttons(tell, stamp).question(name, Sentence(state.text), word)
    await turn.expect(f"{QUESTION}:{WORDS[name]} {word}" if reply and word and name in WORDS else QUESTION)
    return reply


async def _answer(turn: Turn, begun: str, event: Text) -> Reply | None:
    """`begun` is the first part of a command, which the learner's text completes."""
    if not begun:
        return await _typed(turn, event.text)
    await turn.expect(QUESTION)
    row = await _analyses(turn).current()
    return await _run(turn, State.load(row.state), f"{begun} {event.text}", typed=False) if row else None


def _stale(turn: Turn) -> Reply:
    return Reply.of(turn.say("analyse.stale"), fleeting=True)


async def _sweep(services: Services) -> None:
    kept_for = min(KEPT_FOR, timedelta(days=services.school.retention_days or KEPT_FOR.days))
    await forget_analyses(services.database, services.now() - kept_for)


FEATURE = Feature(
    commands={"analyse": _analyse, "analyze": _analyse},
    buttons={"analyse": _analyse_hint, RUN: _press_command, ASK: _press_question},
    answers={QUESTION: _answer},
    sweep=_sweep,
)
