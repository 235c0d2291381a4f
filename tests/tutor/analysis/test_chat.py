import pytest

from bot.tutor.conversation import Tutor
from bot.tutor.services import School
from tests.support.databases import on_both_databases

CAMERA = "The television camera divides the image constituted by a system of lenses is many horizontal scan lines."
MEDICINE = "This medicine can cures your cough."
HOLDS = "This sentence holds together"


@pytest.fixture
def yui(person):
    return person()


async def test_two_sentences_are_offered_and_a_word_is_changed_by_tapping(yui):
    assert "I can read two sentences here" in (await yui.send(f"/analyse {CAMERA}")).text
    assert 'left over: "is many horizontal scan lines"' in (await yui.tap("The first")).text
    await yui.tap("Change a word")
    words = await yui.tap("Replace")
    assert 'in place of "is"' in (await yui.press(words.buttons[12].action)).text
    reply = await yui.send("into")
    assert CAMERA.replace(" is ", " into ") in reply.text
    assert HOLDS in reply.text


async def test_sentences_that_run_together_are_split(yui):
    await yui.send("/analyse My friend came to my house we played games.")
    reply = await yui.tap("Both")
    assert "My friend came to my house. We played games." in reply.text
    assert HOLDS in reply.text


@on_both_databases
async def test_tapping_the_subject_exposes_the_error_even_after_a_restart(yui, scripted, database, messages, clock):
    await yui.send(f"/analyse {MEDICINE}")
    await yui.tap("Show what I meant")
    assert "Tap the first and the last word of your subject" in (await yui.tap("My subject")).text
    await yui.tap("This")
    yui.tutor = Tutor(scripted, database, messages, school=School(clock=clock))
    assert '"cure", not "cures"' in (await yui.tap("medicine")).text
    assert HOLDS in (await yui.tap("Make this change")).text


async def test_no_button_needs_the_name_of_a_node(yui):
    replies = [await yui.send(f"/analyse {CAMERA}"), await yui.tap("What can you read?"), await yui.tap("Keep 3")]
    for reply in replies:
        shown = " ".join([reply.text, *(button.label for button in reply.buttons)])
        assert not {"NP", "VP", "Clause"} & set(shown.replace("(", " ").replace(")", " ").replace(".", " ").split())
        assert all(len(button.action.encode()) <= 64 for button in reply.buttons)


async def test_a_short_version_finds_the_part_to_take_out(yui):
    await yui.send("/analyse The old man, of to, has two dogs.")
    await yui.tap("Try a short version")
    assert 'This part breaks it: ", of to,"' in (await yui.send("The man has dogs")).text
    assert "The old man has two dogs." in (await yui.tap("Take it out")).text


async def test_typed_commands_work_and_other_text_is_corrected(yui, scripted):
    await yui.send(f"/analyse {MEDICINE}")
    texts = ["I 20 years old", "Mr Sato is teacher", "Ed is here"]
    for text in texts:
        await yui.send(text)
    assert [text for text, _ in scripted.calls] == texts
    reply = await yui.send("subject 1 2")
    assert "└─" in reply.text
    assert '"cure"' in reply.text
    assert "no word 9" in (await yui.send("/analyse ED D 9")).text


async def test_alone_it_takes_the_faulty_sentence_of_the_last_message(yui):
    assert "Send /analyse and a sentence" in (await yui.send("/analyse")).text
    await yui.send("Hello! I have a brother who lives in Lima. My brother very tall.")
    assert (await yui.send("/analyse")).text.startswith("My brother very tall.\n")


async def test_the_button_under_a_hint_opens_its_own_sentence_for_its_own_writer(yui, person):
    await yui.send("My brother very tall. My sister very kind.")
    assert (await yui.press("analyse:1:25")).text.startswith("My sister very kind.\n")
    assert "earlier step" in (await person("Ken").press("analyse:1:25")).text


async def test_a_stale_button_gets_a_polite_answer(yui, person, tutor, clock):
    first = await yui.send(f"/analyse {CAMERA}")
    second = await yui.tap("The first")
    assert "earlier step" in (await yui.tap("The second", first)).text
    assert "earlier step" in (await person("Ken").tap("Done", second)).text
    clock.advance(days=8)
    await tutor.sweep()
    assert "earlier step" in (await yui.tap("Done", second)).text


@pytest.mark.parametrize("rest", ["", "subject:99", "subject:-1", "nothing:0", "insert:999999999999999999999"])
async def test_a_forged_button_does_no_harm(yui, messages, rest):
    await yui.send(f"/analyse {MEDICINE}")
    for name in ("analysis", "analysis-ask"):
        assert (await yui.press(f"{name}:1:{rest}")).text != messages.render("chat.apology")


async def test_done_ends_the_dialogue(yui, scripted):
    await yui.send(f"/analyse {MEDICINE}")
    await yui.tap("Done")
    await yui.send("Subject 1 2")
    assert [text for text, _ in scripted.calls] == ["Subject 1 2"]
