import asyncio
from datetime import UTC, datetime, timedelta

from bot.checkers.finding import Context
from bot.tutor.checking import Checking
from bot.tutor.flooding import BURST, Admission, FloodGate

NOON = datetime(2030, 1, 7, 12, tzinfo=UTC)


async def test_messages_that_arrive_together_are_checked_together(scripted):
    batches, check_many = [], scripted.check_many
    scripted.check_many = lambda messages: batches.append(len(messages)) or check_many(messages)
    checking, texts = Checking(scripted), [f"She like it {number} times." for number in range(12)]
    reports = await asyncio.gather(*(checking.check(text, Context()) for text in texts))
    assert [report.corrected for report in reports] == [text.replace("like", "likes") for text in texts]
    assert batches == [12]


async def test_a_text_that_crashes_a_checker_spoils_no_other_in_its_batch(scripted):
    checking = Checking(scripted)
    asked = (checking.check(text, Context()) for text in ("She like it.", "crash", "He is teacher."))
    first, fault, last = await asyncio.gather(*asked, return_exceptions=True)
    assert (first.corrected, type(fault), last.corrected) == ("She likes it.", ValueError, "He is a teacher.")


async def test_long_texts_hold_up_no_short_one(scripted):
    checking = Checking(scripted)
    essays = [asyncio.create_task(checking.check("slowly " * 500, Context())) for _ in range(4)]
    await asyncio.sleep(0)
    assert (await checking.check("She like it.", Context())).corrected == "She likes it."
    assert not any(essay.done() for essay in essays)
    scripted.released.set()
    await asyncio.gather(*essays)


def test_a_flood_is_refused_until_it_pauses_and_others_are_not():
    gate = FloodGate()
    assert {gate.count("flood", NOON) for _ in range(BURST)} == {Admission.LET_IN}
    assert [gate.count("flood", NOON) for _ in range(2)] == [Admission.REFUSED, Admission.REFUSED_AGAIN]
    assert gate.count("another", NOON) is Admission.LET_IN
    assert gate.count("flood", NOON + timedelta(minutes=1)) is Admission.LET_IN


def test_a_message_every_second_is_never_refused():
    gate = FloodGate()
    assert {gate.count("quick", NOON + timedelta(seconds=second)) for second in range(1000)} == {Admission.LET_IN}


async def test_a_flood_is_told_so_once_and_not_checked(person, clock, scripted):
    yui = person()
    for _ in range(BURST):
        clock.advance(seconds=-5)
        await yui.press("nothing")
    replies = []
    for _ in range(2):
        clock.advance(seconds=-5)
        replies.append(await yui.send("She like it."))
    assert ["skipping" in reply.text for reply in replies] == [True, True]
    assert [reply.fleeting for reply in replies] == [False, True]
    assert not scripted.calls
