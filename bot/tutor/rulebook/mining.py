"""Runs the frame miner for a class, in the background and a little at a time."""

import asyncio
import logging
from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import partial

from bot.checkers.frames.confusion import ConfusionSets
from bot.language.edits import Edit
from bot.store.candidates import DONE, FAILED, RUNNING, Candidates
from bot.store.class_scope import Scope
from bot.store.class_writing import unframed_corrections
from bot.store.models.rulebooks import MiningRun
from bot.tutor.rulebook.harvest import Harvest, Passage, mistake_of, offer
from bot.tutor.rulebook.refusal import Refusal
from bot.tutor.rulebook.spotted import Spotted
from bot.tutor.services import Services

# Under a second of proofreading. Between two turns, other slow work gets the thread.
TURN_CHARACTERS = 1_500
# Proofreading is far slower than parsing, so it takes only the start of an upload.
PROOFREAD_WORDS = 10_000
MOST_CANDIDATES = 300
# A run that has not moved for this long has died with its process.
PATIENCE = timedelta(minutes=3)

log = logging.getLogger(__name__)
_running: set[asyncio.Task[None]] = set()


async def start_mining(
    services: Services, class_id: int, passages: Sequence[Passage], language: str | None
) -> asyncio.Task[None]:
    try:
        confusion = ConfusionSets.load(language)
    except LookupError:
        raise Refusal("language", code=str(language)[:20]) from None
    store, now = Candidates(services.database, class_id), services.now()
    if not await store.claim_run(_words(passages), now, now - PATIENCE):
        raise Refusal("mining_busy")
    task = asyncio.create_task(_run(services, store, passages, confusion))
    _running.add(task)
    task.add_done_callback(_running.discard)
    return task


def state_of(run: MiningRun, services: Services) -> str:
    return FAILED if run.state == RUNNING and run.moved_at < services.now() - PATIENCE else run.state


async def _run(services: Services, store: Candidates, passages: Sequence[Passage], confusion: ConfusionSets) -> None:
    try:
        await _mine(services, store, passages, confusion)
    except Exception as error:
        # The error's own text might quote a learner.
        log.error("Mining for class %d failed with %s.", store.class_id, type(error).__name__)
        await store.move_run(services.now(), state=FAILED)


async def _mine(services: Services, store: Candidates, passages: Sequence[Passage], confusion: ConfusionSets) -> None:
    checking, read = services.checking, 0
    rules = await services.rulebooks.for_class(store.class_id)
    harvest, spotted = Harvest(), Spotted(rules)
    # The class's own messages were proofread as they came.
    is_upload = passages[0].message_id is None
    for turn in _turns(passages):
        await checking.run(partial(harvest.read, turn))
        if is_upload and read < PROOFREAD_WORDS:
            await checking.run(partial(spotted.proofread, turn))
        read += _words(turn)
        await store.move_run(services.now(), words_read=read)
    if not is_upload:
        scope = Scope(services.database, store.class_id)
        for text, message_id, start, end, replacement in await unframed_corrections(scope, MOST_CANDIDATES):
            await checking.run(partial(spotted.add, Passage(text, message_id), Edit(start, end, replacement)))
    mined = await asyncio.to_thread(harvest.leads, checking.proofreader.frames, confusion)
    await store.move_run(services.now())
    leads = {mistake_of(lead.pattern): lead for lead in sorted([*spotted.leads(), *mined], key=lambda lead: lead.seen)}
    commonest = sorted(leads.values(), key=lambda lead: -lead.seen)[:MOST_CANDIDATES]
    offers = [await checking.run(partial(offer, lead, store.class_id, rules)) for lead in commonest]
    async with services.database.atomic():
        await store.move_run(services.now(), state=DONE)
        await store.add([each for each in offers if each])


def _turns(passages: Sequence[Passage]) -> Iterator[list[Passage]]:
    turn: list[Passage] = []
    size = 0
    for text, message_id in passages:
        for piece in _pieces(text):
            turn.append(Passage(piece, message_id))
            if (size := size + len(piece)) >= TURN_CHARACTERS:
                yield turn
                turn, size = [], 0
    if turn:
        yield turn


def _pieces(text: str) -> Iterator[str]:
    """A long text is cut after a sentence where it has one."""
    start = 0
    while len(text) - start > TURN_CHARACTERS:
        end = text.rfind(". ", start, start + TURN_CHARACTERS) + 1 or start + TURN_CHARACTERS
        yield text[start:end]
        start = end
    yield text[start:]


def _words(passages: Sequence[Passage]) -> int:
    return sum(len(passage.text.split()) for passage in passages)
