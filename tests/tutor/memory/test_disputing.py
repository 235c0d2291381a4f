import asyncio

from sqlalchemy import update

from bot.store.models.history import Dispute
from tests.support.databases import on_both_databases
from tests.support.talk import action, edit, in_group, labels, rows

TEACHER = "I like tea. He is teacher. So do I."


async def decide(database, verdict):
    async with database.transaction() as session:
        await session.execute(update(Dispute).values(verdict=verdict))


@on_both_databases
async def test_a_dispute_leaves_the_history_and_is_kept_once_for_the_teacher(person, database):
    yui = person()
    button = action(await yui.send(TEACHER), "I was right")
    replies = await asyncio.gather(yui.press(button), yui.press(button))
    assert sorted(reply.fleeting for reply in replies) == [False, True]
    (dispute,) = await rows(database, Dispute)
    assert (dispute.sentence, dispute.rule, dispute.verdict) == ("He is teacher.", "article:missing", None)
    assert "no corrections yet" in (await yui.send("/history")).text


async def test_the_same_alarm_stays_off_for_that_learner_alone(person):
    yui = person()
    await yui.send("I am afraid from dogs.")
    await yui.tap("I was right")
    assert "✓" in (await yui.send("Ken was afraid from the dogs too.")).text
    assert "afraid of" in (await yui.send("I am afraid from cats.")).text
    assert "afraid of" in (await person("Ken").send("I am afraid from dogs.")).text


@on_both_databases
async def test_an_edit_does_not_bring_it_back(person, database):
    yui = person()
    await yui.send(TEACHER)
    await yui.tap("I was right")
    assert "✓" in (await edit(yui, 0, "Now he is teacher here.")).text
    assert len(await rows(database, Dispute)) == 1


async def test_a_teacher_can_overrule_it(person, database):
    yui = person()
    await yui.send(TEACHER)
    await yui.tap("I was right")
    await decide(database, "upheld")
    assert "✓" in (await yui.send(TEACHER)).text
    await decide(database, "overruled")
    assert "is a teacher" in (await yui.send(TEACHER)).text
    assert "Your teacher has checked" in (await yui.tap("I was right")).text
    assert "is a teacher" in (await yui.send(TEACHER)).text


async def test_with_several_findings_it_asks_which_and_takes_hints_too(person):
    yui = person()
    correction = await yui.send("He is teacher. I am afraid from big rain.")
    question = await yui.tap("I was right")
    assert labels(question) == ["1. afraid from", "2. is teacher", "Hint: big rain"]
    await yui.tap("1.", question)
    await yui.tap("Hint", question)
    assert [block.number for block in (await yui.tap("Why?", correction)).blocks] == [2]
    assert "Hint" not in (await yui.send("We had big rain.")).text


async def test_in_a_group_only_the_writer_can_press_and_only_they_see_the_answer(person, database):
    yui, ken = in_group(person()), in_group(person("Ken"))
    for text in ("He is teacher. She like it.", "I saw teh cat."):
        for button in (await yui.send(text)).buttons:
            assert (await ken.press(button.action)).text.startswith("This button")
    assert not await rows(database, Dispute)
    assert (await yui.tap("I was right")).fleeting
    assert len(await rows(database, Dispute)) == 1


async def test_a_disputed_spelling_is_offered_to_the_dictionary(person):
    yui = person()
    await yui.send("I saw my freind.")
    await yui.tap("I was right")
    await yui.tap('Add "freind"')
    assert "freind" in (await yui.send("/dictionary")).text


@on_both_databases
async def test_the_dictionary(person):
    yui = person()
    await yui.send("I saw teh freind.")
    assert "teh, freind" in (await yui.send("/dictionary Ｔｅｈ, freind teh")).text
    assert "no corrections yet" in (await yui.send("/history")).text
    assert "✓" in (await yui.send("I saw teh freind.")).text
    assert "the friend" in (await person("Ken").send("I saw teh freind.")).text
    await yui.send("/dictionary")
    listing = await yui.tap("teh")
    assert listing.in_place
    assert labels(listing) == ["✕ freind"]
    assert "Removed" in (await yui.send("/dictionary remove freind")).text
    assert "the friend" in (await yui.send("I saw teh freind.")).text


async def test_words_on_the_own_list_are_not_misspelt(person):
    yui = person()
    await yui.send("/add freind:my band")
    assert "✓" in (await yui.send("I saw my freind.")).text


async def test_bad_or_too_many_words_change_nothing(person):
    yui = person()
    assert "isn't a word" in (await yui.send("/dictionary good <b>")).text
    assert "500 words" in (await yui.send("/dictionary " + " ".join(f"w{n}" for n in range(501)))).text
    assert "empty" in (await yui.send("/dictionary")).text
