"""Mine my class: starts the miner, and takes the teacher's decision on each candidate."""

import asyncio

from aiohttp import web

from bot.checkers.finding import Finding, Kind
from bot.checkers.frames.confusion import ConfusionSets
from bot.feedback.quoting import quote_change
from bot.store.candidates import Candidates
from bot.store.class_scope import Scope
from bot.store.class_writing import latest_texts, words_written
from bot.store.models.rulebooks import CandidateExample
from bot.tutor.rulebook.changing import save
from bot.tutor.rulebook.editing import new_rule_id
from bot.tutor.rulebook.entries import OFF, RULE, OwnRule
from bot.tutor.rulebook.essays import MOST_FILES, MOST_UNPACKED_MEGABYTES, MOST_WORDS, read_essays
from bot.tutor.rulebook.harvest import Passage
from bot.tutor.rulebook.mining import PROOFREAD_WORDS, start_mining, state_of
from bot.tutor.rulebook.refusal import Refusal
from bot.web.dashboard.access import MEGABYTE, MOST_UPLOAD_BYTES
from bot.web.dashboard.pages import ClassPage
from bot.web.dashboard.rulebook.common import catalogue, done, language_names, number, render, uploads

# A small class's results are ready by then, so its teacher sees no progress page.
WAIT_SECONDS = 3


async def show(page: ClassPage, refusal: Refusal | None = None) -> web.Response:
    store = _store(page)
    run, offers, (_, rules) = await store.run(), await store.offers(), await catalogue(page)
    standing = [offer for offer in offers if not offer[0].rejected]
    known: dict[str, int] = {}
    for candidate, _ in standing:
        if candidate.known_rule and candidate.known_rule in rules:
            known[candidate.known_rule] = known.get(candidate.known_rule, 0) + candidate.seen
    return render(
        page,
        "mine",
        refusal,
        run=run,
        state=run and state_of(run, page.services),
        waiting=[offer for offer in standing if offer[0].known_rule not in rules],
        rejected=[offer for offer in offers if offer[0].rejected],
        known=[(rules[rule], seen) for rule, seen in sorted(known.items(), key=lambda pair: -pair[1])],
        words=await words_written(Scope(store.database, store.class_id)),
        first_languages=language_names(ConfusionSets.languages()),
        limits={
            "files": MOST_FILES,
            "words": MOST_WORDS,
            "proofread": PROOFREAD_WORDS,
            "megabytes": MOST_UPLOAD_BYTES // MEGABYTE,
            "unpacked": MOST_UNPACKED_MEGABYTES,
        },
        quote=_quote,
    )


async def start(page: ClassPage) -> web.Response:
    try:
        passages = await _passages(page)
        task = await start_mining(page.services, page.school_class.id, passages, page.field("language") or None)
    except Refusal as refusal:
        return await show(page, refusal)
    await asyncio.wait([task], timeout=WAIT_SECONDS)
    return page.redirect("/mine")


async def decide(page: ClassPage) -> web.Response:
    store, choice = _store(page), page.field("choice")
    if not (offers := await store.offers(number(page.field("candidate")))):
        return done(page, "/mine", "gone")
    candidate, _ = offers[0]
    if choice in ("rejected", "restored"):
        await store.mark(candidate.id, rejected=choice == "rejected")
        return done(page, "/mine", choice)
    if choice != "accepted":
        raise web.HTTPNotFound
    _, rules = await catalogue(page)
    own = OwnRule((candidate.pattern,))
    try:
        rule = new_rule_id("", own.patterns, rules)
        async with store.database.atomic():
            # A second press finds the candidate gone.
            if await store.remove(candidate.id):
                await save(page.services, store.class_id, {(RULE, rule): own.dump(), (OFF, rule): ""}, "mine")
    except Refusal as refusal:
        return await show(page, refusal)
    return done(page, "/mine", choice)


async def _passages(page: ClassPage) -> list[Passage]:
    if page.field("source") != "class":
        return [Passage(text) for text in await asyncio.to_thread(read_essays, await uploads(page, "essays"))]
    if not (texts := await latest_texts(Scope(page.services.database, page.school_class.id), MOST_WORDS)):
        raise Refusal("nothing_written")
    return [Passage(*each) for each in texts]


def _store(page: ClassPage) -> Candidates:
    return Candidates(page.services.database, page.school_class.id)


def _quote(example: CandidateExample) -> tuple[str, str]:
    return quote_change(
        example.sentence, Finding(example.start, example.end, example.replacement, Kind.PREPOSITION, "", 1)
    )
