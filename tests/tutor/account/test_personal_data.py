import csv
import html
import io
import json

from hypothesis import given
from hypothesis import strategies as st
from sqlalchemy import select

from bot.store.models import Base
from bot.store.models.classes import Pass, SchoolClass
from bot.store.models.history import Correction, Message
from bot.tutor.account.anki import HEADER, deck_of
from bot.tutor.wording import Wording
from tests.support.databases import on_both_databases
from tests.support.talk import action, labels, rows


async def live_a_little(yui):
    for step in ("start:daily:8", "settings:strict:1"):
        await yui.press(step)
    for text in (
        "/add convene:to meet",
        "/dictionary onigiri",
        "I am afraid from dogs.",
        "Our cat is afraid of water.",
    ):
        await yui.send(text)
    await yui.send("He is teacher.")
    await yui.tap("I was right")
    for text in ("/practice", "/newclass Blue", "/class"):
        await yui.send(text)


async def filled_tables(database):
    async with database.transaction() as session:
        return {table.name for table in Base.metadata.sorted_tables if (await session.execute(select(table))).first()}


@on_both_databases
async def test_the_export_has_all_of_a_learners_rows_and_nothing_secret(person, database):
    yui, ken = person(), person("Ken")
    await live_a_little(yui)
    filled = await filled_tables(database)
    (school_class,) = await rows(database, SchoolClass)
    await ken.press(f"join:{school_class.code}")
    await ken.send("My freind has a secret.")
    data, deck = (file.content.decode() for file in (await yui.send("/export")).files)
    assert set(json.loads(data)) == {"exported_at", *filled}
    assert json.loads(data)["messages"][0]["text"] == "I am afraid from dogs."
    secrets = [each.secret_hash for each in await rows(database, Pass)]
    assert secrets
    assert not any(word in data + deck for word in ("Ken", "freind", school_class.code, *secrets))
    (card,) = deck.splitlines()[len(HEADER) :]
    assert card.startswith("I am afraid from dogs.")
    assert "\t<b>I am afraid of dogs.</b>" in card


@given(st.text('=+-@#"\t\r\n\u2028<>&[] ab', max_size=12), st.text('"\t\n<>{}= a', max_size=12))
def test_no_text_can_break_a_card(messages, opening, explanation):
    text, start = f"{opening}teh cat", len(opening)
    change = {"start": start, "end": start + 3, "replacement": "the", "before": text, "after": f"{opening}the cat"}
    error = Correction(**change, counted=True, kind="spelling", explanation=explanation)
    deck = deck_of([Message(text=text, corrections=[error])], Wording(messages, None))
    (card,) = list(csv.reader(io.StringIO(deck), delimiter="\t"))[len(HEADER) :]
    assert len(card) == 3
    assert not any(field.startswith(tuple('=+-@#"')) for field in card)
    front = card[0].partition("<br><br><small>")[0].replace("<br>", " ")
    assert "<" not in front
    assert " ".join(text.split()).endswith(" ".join(html.unescape(front).split()))


@on_both_databases
async def test_forgetting_leaves_no_row_in_any_table_even_after_a_double_tap(person, database):
    yui = person()
    await live_a_little(yui)
    assert len(await filled_tables(database)) >= 10
    question = await yui.send("/forget")
    assert labels(question)[0] == "Yes, erase everything"
    assert "class that you teach will be deleted too" in question.text
    for _ in range(2):
        assert (await yui.tap("Yes", question)).forgets
        assert not await filled_tables(database)


async def test_only_the_open_question_can_erase(person, clock, database):
    yui, ken = person(), person("Ken")
    await yui.send("I like tea.")
    await ken.send("I like milk.")
    declined = action(await yui.send("/forget"), "Yes")
    await yui.tap("No")
    assert "erased nothing" in (await yui.press(declined)).text
    old = action(await yui.send("/forget"), "Yes")
    assert "erased nothing" in (await ken.press(old)).text
    clock.advance(hours=1)
    assert "erased nothing" in (await yui.press(old)).text
    await yui.send("/forget")
    assert "erased nothing" in (await yui.press(old)).text
    assert len(await rows(database, Message)) == 2


async def test_forgetting_one_learner_spares_the_others(person, database):
    yui, ken = person(), person("Ken")
    await yui.send("/newclass Blue")
    await ken.press(f"join:{(await rows(database, SchoolClass))[0].code}")
    await ken.send("He is teacher.")
    await yui.send("/forget")
    await yui.tap("Yes")
    assert "is a teacher" in (await ken.send("/history")).text


def test_every_reference_to_a_learner_lets_them_be_erased():
    keys = [key for table in Base.metadata.sorted_tables for key in table.foreign_keys]
    assert all(key.ondelete in ("CASCADE", "SET NULL") for key in keys)
    owners = [table.c.learner_id for table in Base.metadata.sorted_tables if "learner_id" in table.c]
    assert all(any(key.ondelete == "CASCADE" for key in column.foreign_keys) for column in owners)


async def test_privacy_says_what_is_kept_and_how_to_erase_it(person):
    text = (await person().send("/privacy")).text
    assert all(words in text for words in ("texts", "teacher", "until you erase it", "/export", "/forget"))
