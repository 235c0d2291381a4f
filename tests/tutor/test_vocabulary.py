import itertools
from datetime import UTC, datetime

import pytest

from bot.feedback.glosses.glossary import Glossary
from bot.feedback.glosses.library import Library
from bot.feedback.messages import Messages
from bot.language.resources import TEMPLATES
from bot.tutor.conversation import Tutor
from bot.tutor.events import Press, Sender, Text
from bot.tutor.replies import Style
from bot.tutor.words.own_words import MAX_ENTRIES
from tests.support.databases import on_both_databases

YUI, OMAR = Sender("test:yui", "ja-JP"), Sender("test:omar", "ar")
YUI_IN_A_GROUP = Sender(YUI.account, YUI.locale, in_group=True)
RULES = "They abide by teh compliant."


@pytest.fixture
def tutor(scripted, database, tmp_path):
    """It speaks only English, so that a learner's language shows in the glosses alone."""
    (tmp_path / "en").symlink_to(TEMPLATES / "messages" / "en")
    return Tutor(scripted, database, Messages(tmp_path), Glossary(library=Library(tmp_path / "glosses.sqlite")))


@pytest.fixture
def send(tutor):
    keys = itertools.count()

    async def send(text, sender=YUI):
        chat = "group" if sender.in_group else "private"
        return await tutor.answer(Text(sender, chat, str(next(keys)), text, datetime(2030, 1, 7, tzinfo=UTC)))

    return send


def bold(reply):
    return [span.text for span in reply.blocks[0].line if span.style is Style.BOLD]


async def test_check_my_words_glosses_the_corrected_text(send, tutor):
    button = next(each for each in (await send(RULES)).buttons if each.action.startswith("words:"))
    reply = await tutor.answer(Press(YUI, button.action))
    assert button.label == "Check my words" and bold(reply) == ["abide by", "compliant"]
    assert reply.text.startswith("They abide by the compliant.")
    assert "compliant: 準拠している\nDon't mix it up with complaint: 苦情" in reply.text
    assert await send("/words") == reply
    assert (await tutor.answer(Press(OMAR, button.action))).fleeting


async def test_an_easy_sentence_has_no_button_and_nothing_to_mark(send):
    assert "Send me a sentence" in (await send("/words")).text
    assert not (await send("I like my school.")).buttons
    assert "no words here" in (await send("/words")).text


@pytest.mark.parametrize(
    ("asked", "answer"),
    [
        ("/word abide by", "abide by: to obey a rule"),
        ('/word "Desserts"?', "dessert: sweet food after a meal\nDon't mix it up with desert"),
        ("/word to make up my mind", "make up one's mind: to decide"),
        ("/word zugzwang", 'I have no meaning for "zugzwang"'),
        ("/word 砂漠", "I can look up one English word"),
        ("/word", "Put a word"),
        ("/collocate", "Put a word"),
        ("/collocate zugzwang", "I don't have enough examples"),
        ("/collocate Decisions", 'Words that go with "decisions"\n\nVerbs before it\nmake'),
    ],
)
async def test_looking_up(send, asked, answer):
    assert (await send(asked, OMAR)).text.startswith(answer)


@on_both_databases
async def test_own_entries_are_added_changed_marked_and_removed(send):
    assert (await send("/add school:学校")).text == "Added: school:学校"
    assert (await send("/add School:学び舎;U;skull:頭蓋骨\ncat:猫")).text.startswith("Changed: school:学び舎")
    assert "cat:猫\nschool:学び舎;U;skull:頭蓋骨" in (await send("/mywords")).text
    assert bold(await send("/words I like schools.")) == ["schools"]
    assert "removed" in (await send("/remove SCHOOL")).text
    assert "isn't on your list" in (await send("/remove school")).text


async def test_own_entries_are_private_and_stay_text(send):
    await send("/add desert:<b>{{ 7 * 7 }}</b>")
    assert "<b>{{ 7 * 7 }}</b>" in (await send("/word desert")).text
    await send("/remove desert", OMAR)
    for sender in (OMAR, YUI_IN_A_GROUP):
        for command in ("/word desert", "/words a desert", "/mywords"):
            assert "7" not in (await send(command, sender)).text
    assert "7" in (await send("/mywords")).text


async def test_a_bad_line_or_a_full_list_saves_nothing(send):
    assert "Look at line 2. Put a colon" in (await send("/add cat:猫\ndog")).text
    assert "can hold" in (await send("/add " + "\n".join(f"w{n}:x" for n in range(MAX_ENTRIES + 1)))).text
    assert "empty" in (await send("/mywords")).text


@on_both_databases
async def test_the_level_decides_what_is_marked(send, tutor):
    assert bold(await send("/words They supervise us.")) == ["supervise"]
    assert "Choose A1" in (await send("/level hard")).text
    await tutor.answer(Press(YUI, (await send("/level")).buttons[-1].action))
    assert not bold(await send("/words They supervise us."))
    assert (await send("/level b1", OMAR)).text == "Your level is now B1."
    assert "Your level is C2" in (await send("/level")).text
