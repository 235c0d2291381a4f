import re
import shutil

import pytest

from bot.feedback.messages import Messages
from bot.language.resources import TEMPLATES
from bot.store.models.drills import DailyDrill
from bot.store.models.learners import Learner
from bot.tutor.conversation import Tutor
from bot.tutor.features import COMMANDS, MENU
from tests.support.people import Person
from tests.support.talk import action, labels, rows


async def test_start_takes_three_taps_and_ends_with_a_sentence(person, database):
    yui = person("Yui", "ja")
    assert labels(await yui.send("/start"))[0] == "日本語"
    for label in ("English", "A1", "19:00"):
        reply = await yui.tap(label)
    assert reply.text.endswith("He will go back Japan.")
    assert not reply.buttons
    (learner,), (daily,) = await rows(database, Learner), await rows(database, DailyDrill)
    assert (learner.language, learner.level, daily.hour) == ("en", "A1", 19)
    assert (await yui.send("/start")).text.startswith("Welcome back")


async def test_start_can_be_skipped_or_just_ignored(person):
    yui, ken = person(), person("Ken")
    await yui.send("/start")
    assert (await yui.tap("Skip")).text.endswith("He will go back Japan.")
    await ken.send("/start")
    assert (await ken.send("She like tea.")).text.startswith("She likes tea.")


@pytest.mark.parametrize("name", ["ja", "JA-jp", "日本語", "Japanese", "japones", "ｊａ"])
async def test_a_language_is_chosen_by_its_code_or_name(person, messages, name):
    yui = person()
    assert "日本語" in (await yui.send(f"/language {name}")).text
    assert (await yui.send("She like tea.")).blocks[1].label == messages.render("kinds.agreement.name", "ja")


async def test_an_unknown_language_gets_the_choice_and_the_app_can_be_followed_again(person, database):
    yui = person()
    reply = await yui.send("/language Klingon")
    assert {"Español", "Français", "Русский"} < set(labels(reply))
    await yui.tap("Español")
    await yui.tap("Same as my app", reply)
    assert (await rows(database, Learner))[0].language is None


async def test_a_new_language_needs_only_a_folder(scripted, database, clock, tmp_path):
    folder = shutil.copytree(TEMPLATES / "messages" / "en", tmp_path / "messages" / "en").parent
    (folder / "pl").mkdir()
    (folder / "pl" / "memory.yaml").write_text(
        """dictionary: {title: '{{ count }} {{ plural(count, one="słowo", few="słowa", other="słów") }}'}""", "utf-8"
    )
    ola = Person(Tutor(scripted, database, Messages(folder)), clock)
    await ola.send("/language")
    await ola.tap("Polski")
    assert (await ola.send("/dictionary pierogi bigos")).text.startswith("Added")
    assert (await ola.send("/dictionary")).text.startswith("2 słowa")


async def test_settings_change_in_place_and_a_double_tap_undoes_nothing(person):
    yui = person()
    strict = action(await yui.send("/settings"), "strict")
    await yui.press(strict)
    assert "Strict marking: on" in (await yui.press(strict)).text
    assert (await yui.tap("Level")).in_place
    reply = await yui.tap("C1")
    assert reply.in_place
    assert "Level: C1" in reply.text
    for button in reply.buttons:
        assert not (await yui.press(button.action)).fleeting


@pytest.mark.parametrize(
    "forged", ["settings:blocked:1", "settings:level:Z9", "settings:language:xx", "language:..", "start:daily:99"]
)
async def test_a_value_that_was_never_offered_is_refused(person, forged):
    assert (await person().press(forged)).fleeting


async def test_help_names_every_command(person, messages):
    other_spellings = {"practise", "analyze"}
    named = set(re.findall(r"/(\w+)", (await person().send("/help")).text))
    assert named == COMMANDS - other_spellings - {"start", "help"}
    assert all(f"chat.menu.{name}" in messages for name in MENU)
