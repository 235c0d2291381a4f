import asyncio
import itertools
import threading
from datetime import UTC, datetime, timedelta

import pytest

from bot.checkers.finding import Kind
from bot.store.models.history import Correction
from bot.tutor.conversation import Tutor
from bot.tutor.correction.pages import Page
from bot.tutor.events import Attachment, Kept, Press, Sender, Text
from bot.tutor.replies import Role, Style
from bot.tutor.wording import Wording
from tests.support.databases import on_both_databases

YUI = Sender("test:yui", "en")
MONDAY = datetime(2030, 1, 7, 9, tzinfo=UTC)
JAPAN = "He will go back Japan."
MANY = "Teh cat saw teh freind. She like it. He is teacher. We discussed about it. I am afraid from big rain."


@pytest.fixture
def send(tutor):
    keys = itertools.count()

    async def send(text, *, sender=YUI, key=None, day=0, chat="chat", **fields):
        return await tutor.answer(Text(sender, chat, key or str(next(keys)), text, MONDAY + timedelta(day), **fields))

    return send


def styled(reply, style):
    return [span.text for span in reply.spans if span.style is style]


def labels(reply):
    return [button.label for button in reply.buttons]


async def test_a_reply_is_the_corrected_text_and_then_the_explanation(send):
    reply = await send(JAPAN)
    assert reply.text == (
        'He will go back to Japan.\n\n1. Preposition: go back Japan → go back to Japan\n   Put "to" before a place.'
    )
    assert styled(reply, Style.ADDED) == ["to", "to"]
    assert labels(reply) == ["Why?", "Practise", "I was right"]


async def test_a_deletion_is_struck_out_in_the_explanation_only(send):
    reply = await send("We discussed about it.")
    assert reply.text.startswith("We discussed it.\n")
    assert styled(reply, Style.REMOVED) == ["about"]
    assert "Why?" not in labels(reply)


async def test_a_correct_sentence_is_told_so(send):
    assert (await send("I like tea.")).text == "I like tea.\n\n✓ That looks correct. Well done!"


async def test_a_limited_tutor_says_so_and_praises_nothing(send, scripted):
    scripted.limited = True
    clean, faulty = await send("I like tea."), await send(JAPAN)
    assert "language model isn't available" in clean.text
    assert "correct" not in clean.text
    assert "language model isn't available" in faulty.text


async def test_chat_slips_are_mended_but_not_explained_or_counted(send):
    reply = await send("he likes tea")
    assert reply.text.startswith("He likes tea.\n\n✓")
    assert "2." not in (await send("he will go back Japan")).text
    assert (await send("/history")).text.count("•") == 1


async def test_a_hint_is_offered_apart_and_neither_applied_nor_counted(send):
    reply = await send("We had big rain.")
    assert reply.text.startswith("We had big rain.\n")
    assert [block.role for block in reply.blocks] == [Role.CORRECTED, Role.PRAISE, Role.HINT]
    assert "no corrections yet" in (await send("/history")).text


@on_both_databases
async def test_the_most_useful_come_first_and_the_rest_are_a_button_away(send, tutor):
    reply = await send(MANY)
    assert [block.label for block in reply.blocks[1:]] == ["Preposition", "Preposition", "Agreement"]
    assert labels(reply) == ["Why?", "Show 4 more", "Practise", "Check my words", "I was right"]
    rest = await tutor.answer(Press(YUI, reply.buttons[1].action))
    shown = [(block.number, block.label) for block in rest.blocks]
    assert shown == [(4, "Article"), (5, "Spelling"), (6, "Spelling"), (None, "Hint")]
    assert labels(rest) == ["Why?", "I was right"]
    assert (await tutor.answer(Press(YUI, rest.buttons[0].action))).text.endswith("It is countable.")


async def test_buttons_work_after_a_restart_and_only_for_their_owner(send, scripted, database, messages):
    why = (await send(JAPAN)).buttons[0].action
    restarted = Tutor(scripted, database, messages)
    assert (await restarted.answer(Press(YUI, why))).text.endswith("A goal.")
    refused = await restarted.answer(Press(Sender("test:ken"), why))
    assert refused.fleeting
    assert "Japan" not in refused.text


@pytest.mark.parametrize("action", ["", "why", "why:1:999", "more:99:0", "why:" + "9" * 30 + ":0", "why:١:0"])
async def test_an_unknown_button_gets_a_notice(send, tutor, action):
    await send(JAPAN)
    assert "This button" in (await tutor.answer(Press(YUI, action))).text


@on_both_databases
async def test_an_edit_replaces_what_was_counted(send):
    await send(JAPAN, key="a")
    assert "this week" not in (await send("I will go back Japan.", key="a", edited=True)).text
    assert (await send("/history")).text.count("•") == 1
    await send("I will go home.", key="a", edited=True)
    assert "no corrections yet" in (await send("/history")).text
    await send("Voy a volver a mi casa.", key="a", edited=True)
    assert "nothing to count" in (await send("/stats")).text


@on_both_databases
async def test_the_checkers_get_the_last_messages_of_this_chat_and_the_language(send, scripted):
    for word in ("One", "Two", "Three", "Four"):
        await send(f"{word}.", key=word)
    await send("Elsewhere.", chat="other")
    await send("Five.", sender=Sender(YUI.account, "ja-JP"))
    assert scripted.calls[-1][1].preceding_text == "Two.\nThree.\nFour."
    assert scripted.calls[-1][1].first_language == "ja"
    await send("Second.", key="Two", edited=True)
    assert scripted.calls[-1][1].preceding_text == "One."


async def test_checking_runs_off_the_event_loop(send, scripted):
    await asyncio.gather(*(send(JAPAN, sender=Sender(f"test:{number}")) for number in range(8)))
    assert scripted.threads
    assert threading.get_ident() not in scripted.threads


async def test_kept_parts_are_not_corrected(send):
    reply = await send("Type teh name on teh page.", kept=(Kept(5, 13, Style.CODE), Kept(17, 25, url="https://a.test")))
    assert reply.text.startswith("Type teh name on teh page.\n\n✓")
    assert styled(reply, Style.CODE) == ["teh name"]


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("👍 123", "no words"),
        ("https://example.com/page", "no words"),
        ("今日は学校に行きました。", "doesn't look like English"),
        ("word " * 2001, "10,000 characters"),
        ("/nonsense", "don't know that command"),
    ],
    ids=lambda value: value[:12],
)
async def test_what_cannot_be_checked_gets_one_line(send, scripted, text, answer):
    reply = await send(text)
    assert answer in reply.text
    assert "\n" not in reply.text
    assert not scripted.calls


async def test_an_attachment_gets_one_line(tutor):
    assert "can't listen" in (await tutor.answer(Attachment(YUI, "voice"))).text


@on_both_databases
async def test_characters_that_no_database_takes_are_replaced(send):
    assert (await send("I like\0 tea \ud83d.")).text.startswith("I like\ufffd tea \ufffd.")


async def test_a_crash_gets_an_apology_and_stops_nothing(send):
    assert (await send("This will crash.")).text.startswith("Sorry")
    assert (await send(JAPAN)).text.startswith("He will go back to Japan.")


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_has_a_name_and_a_tip(messages, kind):
    assert f"kinds.{kind}.name" in messages
    assert f"kinds.{kind}.tip" in messages


def test_a_doubt_of_the_grammar_has_no_arrow_and_offers_to_find_the_problem(messages):
    words = {"original": "Me him saw.", "replacement": "Me him saw.", "before": "Me him saw.", "after": "Me him saw."}
    doubt = Correction(**words, message_id=7, start=12, rule="grammar:no-parse", severity="hint", explanation="Hm.")
    page = Page.of([doubt], Wording(messages, None))
    assert [span.text for span in page.blocks[0].line] == ["Me him saw."]
    assert [button.action for button in page.buttons] == ["analyse:7:12"]
    assert not Page([doubt], 0, page.say, in_group=True).buttons
