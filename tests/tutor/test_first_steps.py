"""The sentences that a new learner is offered, through the real checkers."""

from datetime import UTC, datetime

import pytest

from bot.tutor.account.starting import FIRST_SENTENCES
from bot.tutor.conversation import Tutor
from bot.tutor.events import Kept, Sender, Text
from bot.tutor.replies import Style


@pytest.fixture
def send(proofreader, database, messages):
    tutor = Tutor(proofreader, database, messages)
    return lambda text, *kept: tutor.answer(Text(Sender("test:yui"), "chat", "1", text, datetime.now(UTC), kept))


@pytest.mark.parametrize("name", ["first", "second", "third"])
async def test_each_example_has_an_error_that_is_explained(send, messages, name):
    explanation = (await send(messages.render(f"web.examples.{name}"))).blocks[1]
    assert explanation.number == 1
    assert explanation.detail


async def test_code_is_left_alone_and_the_prose_around_it_is_not(send):
    reply = await send("Run git comit and listen music.", Kept(4, 13, Style.CODE))
    assert reply.text.startswith("Run git comit and listen to music.\n")


@pytest.mark.parametrize("sentence", FIRST_SENTENCES.values())
async def test_the_sentence_that_ends_start_has_an_error(send, sentence):
    assert (await send(sentence)).blocks[1].number == 1


async def test_a_first_i_is_a_first_capital_and_a_later_one_is_an_error(send):
    assert not [block for block in (await send("i like cats.")).blocks if block.number]
    assert [block.label for block in (await send("Yes, i like cats.")).blocks if block.number] == ["Capital letter"]
