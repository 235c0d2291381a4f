import re

import pytest

from bot.store.classes import Classes
from bot.store.rulebooks import Rulebook
from bot.tutor.conversation import Tutor
from bot.tutor.rulebook.editing import check_examples
from bot.tutor.rulebook.entries import OwnRule
from bot.tutor.services import School
from tests.support.databases import on_both_databases
from tests.support.people import Person

ERROR = "He will go back Japan."
CHEER = "[cheer *Prep_to:team -> Prep_for]"


async def entries(dashboard, database):
    return await Rulebook(database, dashboard.school_class.id).entries()


async def undo(dashboard, nth=0):
    changes = re.findall(r'id="change-(\d+)"', await dashboard.html("/rules/history"))
    return await dashboard.post("/rules/undo", change=changes[nth])


@on_both_databases
async def test_an_edit_reaches_this_class_alone_in_every_process_and_can_be_undone(
    dashboard, reword, read, person, frames_only, database, messages, clock
):
    elsewhere = Person(Tutor(frames_only, database, messages, school=School(clock=clock)), clock, "Yui")
    await elsewhere.send(ERROR)
    for text in ("First <b>try</b>.", 'Point at {{ object }} with "{{ right }}".'):
        assert "Saved" in await read(await reword(dashboard, message=text))
        assert text[:8] in (await elsewhere.send(ERROR)).text
    assert 'Point at Japan with "to".' in elsewhere.last.text
    assert "Point at" not in (await person("Stranger").send(ERROR)).text

    assert "Undo the later change first" in await read(await undo(dashboard, 1), 422)
    await read(await undo(dashboard, 0))
    assert "First <b>try</b>." in (await elsewhere.send(ERROR)).text
    assert "<b>try" not in await dashboard.html("/rules/history")
    await read(await undo(dashboard, 2))
    assert await entries(dashboard, database) == {}
    assert "First" not in (await elsewhere.send(ERROR)).text


async def test_a_teachers_message_beats_the_translations_but_not_their_own(dashboard, reword, read):
    aya, luz = await dashboard.enrol("Aya", "ja"), await dashboard.enrol("Luz", "es")
    await read(await reword(dashboard, message="In English.", language="ja", message_new="日本語で。"))
    assert "日本語で。" in (await aya.send(ERROR)).text
    assert "In English." in (await luz.send(ERROR)).text
    assert "Choose the language" in await read(await reword(dashboard, message_new="???"), 422)


async def test_saving_an_untouched_form_keeps_the_translations(dashboard, reword, read, database):
    for rule in ("frame:go-to-place", "frame:agree.do.to", "preposition:place", "chat:no_errors.correct"):
        assert "Nothing was different" in await read(await reword(dashboard, rule))
    assert await entries(dashboard, database) == {}


async def test_the_praise_and_the_standard_frame_message_can_be_reworded(dashboard, reword, read):
    await read(await reword(dashboard, "chat:no_errors.correct", message="Top marks!"))
    await read(await reword(dashboard, "frames:wrong", message="Try {{ right }}."))
    await read(await dashboard.post("/rules/edit", patterns=CHEER))
    yui = dashboard.members["Yui"]
    assert "Top marks!" in (await yui.send("I like my school.")).text
    assert "Try for." in (await yui.send("We cheered to our team.")).text


@pytest.mark.parametrize(
    ("changed", "cause"),
    [
        ({"message": "Fine.\n{{ rihgt }}"}, 'line 2. This rule has no value called "rihgt". Did you mean "right"?'),
        ({"why": "{% for x in head %}{% endfor %}"}, '"Why?" has a problem on line 1. "for" can\'t be used'),
        ({"message": "{{ head"}, "Check that each {{ has its }}"),
        ({"patterns": "[go *Prep_do:PLACES -> Prep_to]"}, "did you mean PLACE?"),
        ({"patterns": ""}, "needs a pattern"),
        ({"wrong": "I like tea."}, 'finds nothing in its wrong example "I like tea."'),
    ],
)
async def test_a_broken_edit_is_refused_with_its_cause_and_nothing_typed_is_lost(
    dashboard, reword, read, database, changed, cause
):
    page = await read(await reword(dashboard, **{"why": "My long reason."} | changed), 422)
    assert cause in page
    assert "why" in changed or "My long reason." in page
    assert await entries(dashboard, database) == {}


async def test_a_message_that_fails_on_a_real_finding_falls_back(dashboard, reword, read):
    message = '{{ {"Peru": "Lima!"}[object] }}'
    assert "would read Akapen's own text" in await read(
        await reword(dashboard, path="/rules/preview", message=message, sentence=ERROR)
    )
    await read(await reword(dashboard, message=message))
    yui = dashboard.members["Yui"]
    assert "Lima!" in (await yui.send("He will go back Peru.")).text
    assert "go to the bank" in (await dashboard.members["Ken"].send(ERROR)).text


async def test_the_preview_button_saves_nothing(dashboard, reword, read, database):
    page = await read(await reword(dashboard, action="preview", message="Off to {{ object }}!", sentence=ERROR))
    assert "Off to Japan!" in page
    assert await entries(dashboard, database) == {}


async def test_a_rule_is_switched_off_and_on(dashboard, read):
    yui = dashboard.members["Yui"]
    await read(await dashboard.post("/rules/switch", rule="frame:go-to-place", to="off"))
    assert (await yui.send(ERROR)).text.startswith(ERROR)
    await read(await dashboard.post("/rules/switch", rule="frame:go-to-place", to="on"))
    assert (await yui.send(ERROR)).text.startswith("He will go back to Japan.")


async def test_a_narrowed_frame_replaces_the_shipped_one_until_it_is_reset(dashboard, reword, read):
    yui = dashboard.members["Yui"]
    await read(
        await reword(
            dashboard, "frame:afraid-of", patterns="[afraid/ADJ *Prep_from:cat -> Prep_of]", wrong="", hint="yes"
        )
    )
    assert "afraid of" not in (await yui.send("I am afraid from spiders.")).text
    reply = await yui.send("I am afraid from cats.")
    assert reply.text.startswith("I am afraid from cats.")
    assert "Hint" in reply.text
    await read(await dashboard.post("/rules/reset", rule="frame:afraid-of"))
    assert (await yui.send("I am afraid from cats.")).text.startswith("I am afraid of cats.")


async def test_a_learner_in_two_classes_gets_both_and_the_later_wins(
    dashboard, open_dashboard, reword, read, database, clock
):
    aya, other = await dashboard.enrol("Aya", "ja"), await open_dashboard("Mori", "Club")
    clock.advance(minutes=1)
    await other.enrol("Aya", "ja")
    await read(await reword(dashboard, language="ja", message_new="佐藤です。"))
    await read(await dashboard.post("/rules/edit", patterns=CHEER))
    await read(await other.post("/rules/edit", patterns=CHEER.replace("team", "player")))
    await read(await reword(other, message="From Mori."))
    reply = await aya.send(f"{ERROR} We cheered to our team. They cheered to the player.")
    assert "We cheered for our team. They cheered for the player." in reply.text
    assert "From Mori." in (await aya.send(ERROR)).text
    await Classes(database).leave(other.school_class.id, aya.id)
    assert "佐藤です。" in (await aya.send(ERROR)).text


async def test_two_sentences_give_a_draft(dashboard, read):
    page = await read(
        await dashboard.post("/rules/new", wrong="We cheered to our team.", right="we cheered for our team")
    )
    assert "[cheer *Prep_to:" in page
    assert "We cheered for our team.</textarea>" in page
    page = await read(await dashboard.post("/rules/new", wrong=ERROR, right="He went home."), 422)
    assert "No frame fits" in page
    assert "already corrects" in page


async def test_the_finder_searches_and_puts_the_classs_errors_first(dashboard, read):
    await dashboard.members["Yui"].send("I am afraid from dogs.")
    assert re.findall(r"rule=([\w%-]+)", await dashboard.html("/rules"))[0] == "frame%3Aafraid-of"
    assert "rule=agreement%3Athird-person-s" in await dashboard.html("/rules", q="Third-Person")
    assert "No rules found" in await dashboard.html("/rules", q="zzzz", page="99")
    for point, rule in (("frame:afraid-of", "frame:afraid-of"), ("spelling:word/friend", "spelling:word")):
        assert (await dashboard.get("/rules", point=point)).url.query["rule"] == rule
    assert (await dashboard.get("/rules/edit", rule="frame:none")).status == 404


async def test_glosses_reach_the_word_command(dashboard, read, person, database):
    aya, yui = await dashboard.enrol("Aya", "ja"), dashboard.members["Yui"]
    await read(await dashboard.post("/rules/words", glosses="dessert\tpudding time\nquorum: enough people"))
    await read(await dashboard.post("/rules/words", glosses="quorum：定足数", language="ja"))
    assert "pudding time" in (await aya.send("/word desserts")).text
    assert "定足数" in (await aya.send("/word quorum")).text
    assert "enough people" in (await yui.send("/word quorum")).text
    assert "pudding time" not in (await person("Stranger").send("/word dessert")).text
    await read(await dashboard.post("/rules/words/remove", gloss=":dessert"))
    assert "pudding time" not in (await aya.send("/word dessert")).text
    before = await entries(dashboard, database)
    assert "Put a colon" in await read(await dashboard.post("/rules/words", glosses="cat: a pet\ndog"), 422)
    assert await entries(dashboard, database) == before


def test_each_pattern_in_the_help_finds_its_example(frames_only, messages):
    models = [key.removesuffix("write") for key in messages if re.fullmatch(r"dashboard-rules.help.models.*write", key)]
    assert models
    for model in models:
        example = re.search(r'"(.+?)"', messages.render(f"{model}means"))[1].replace("(back)", "back")
        check_examples("frame:model", OwnRule((messages.render(f"{model}write"),), (example,)), frames_only)
