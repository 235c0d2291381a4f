from dataclasses import replace

from bot.tutor.classes.codes import typed_form
from bot.tutor.classes.joining import WRONG_CODES
from tests.support.databases import on_both_databases

JAPAN = "He will go back Japan."


@on_both_databases
async def test_the_teacher_sees_only_what_is_written_between_joining_and_leaving(sato, person, new_class):
    code, yui = await new_class(), person("Yui")
    await yui.send("We discussed about it.")
    question = await yui.send(f"/join {typed_form(code).lower()}")
    assert "what you write to me from now on" in question.text
    assert "I agree" in question.buttons[0].label
    assert "Nobody has joined" in (await sato.send("/class")).text

    assert 'You have joined "Class 2B"' in (await yui.tap("I agree")).text
    await yui.send(JAPAN)
    week = (await sato.send("/class")).text
    assert "1 of 1 learner wrote" in week
    assert "(1 learner, 1 error)" in week
    assert "discuss" not in week

    assert 'You have left "Class 2B"' in (await yui.send("/leave")).text
    assert "Nobody has joined" in (await sato.send("/class")).text
    await yui.send(f"/join {code}")
    await yui.tap("I agree")
    assert "0 of 1 learner wrote" in (await sato.send("/class")).text


async def test_a_link_asks_for_consent_before_any_other_question(person, new_class):
    yui = person("Yui")
    question = await yui.send(f"/start {await new_class()}")
    assert "Do you want to join" in question.text
    assert not question.then
    assert (await yui.tap("I agree")).then[0].buttons[0].action.startswith("start:")


async def test_declining_joins_nothing(sato, person, new_class):
    yui = person("Yui")
    await yui.send(f"/join {await new_class()}")
    assert "you haven't joined" in (await yui.tap("No")).text
    assert "Nobody has joined" in (await sato.send("/class")).text


async def test_joining_twice_keeps_what_the_teacher_sees(sato, person, new_class):
    code, yui = await new_class(), person("Yui")
    question = await yui.send(f"/join {code}")
    await yui.tap("I agree")
    await yui.send(JAPAN)
    for reply in (await yui.tap("I agree", question), await yui.tap("No", question), await yui.send(f"/join {code}")):
        assert "already in" in reply.text
    assert "1 of 1 learner wrote" in (await sato.send("/class")).text


async def test_a_new_code_ends_the_old_one_and_its_buttons_but_keeps_the_members(sato, person, new_class, member):
    code, ken = await new_class(), person("Ken")
    await member("Yui", code)
    await ken.send(f"/join {code}")
    assert code not in (await sato.tap("new code")).text
    assert "doesn't work any more" in (await ken.tap("I agree")).text
    assert "don't know that class code" in (await ken.send(f"/join {code}")).text
    assert "of 1 learner" in (await sato.send("/class")).text


async def test_a_forged_button_needs_the_whole_code(sato, person, new_class):
    code, ken = await new_class(), person("Ken")
    for argument in ("", "1", code[:10], "%" * 20, "_" * 20, code[:19] + "\0"):
        assert "doesn't work" in (await ken.press(f"join:{argument}")).text
    for action in ("class-invite:1", "class-renew:1", "class-name:1", "assignment:1", "digest:start", "leave:1"):
        assert (await ken.press(action)).fleeting
    assert code in (await sato.press("class-invite:1")).text


@on_both_databases
async def test_guessing_stops_one_account_from_typing_codes_but_no_link_and_no_classmate(person, new_class, clock):
    code, ken = await new_class(), person("Ken")
    for _ in range(WRONG_CODES.failures):
        assert "don't know" in (await ken.send("/join AAAAA-AAAAA")).text
    assert "too many" in (await ken.send(f"/join {typed_form(code)}")).text
    assert "Do you want" in (await ken.send(f"/start {code}")).text
    assert "Do you want" in (await person("Yui").send(f"/join {typed_form(code)}")).text
    clock.advance(minutes=10)
    assert "Do you want" in (await ken.send(f"/join {typed_form(code)}")).text


async def test_join_alone_asks_for_the_code_and_a_sentence_is_still_corrected(person, new_class):
    code, yui = await new_class(), person("Yui")
    await yui.send("/join")
    assert "Do you want" in (await yui.send(typed_form(code))).text
    await yui.send("/join")
    assert (await yui.send("She like dogs.")).text.startswith("She likes dogs.")


async def test_a_learner_with_no_name_is_asked_for_one(person, new_class):
    code, visitor = await new_class(), person("Visitor")
    visitor.sender = replace(visitor.sender, name="")
    await visitor.send(f"/join {code}")
    assert "What is your name?" in (await visitor.tap("I agree")).text
    assert (await visitor.send(JAPAN)).text.startswith("He will go back to Japan.")
    assert "as Learner " in (await visitor.send("/class")).text
    await visitor.tap("Change my name")
    assert "see you as Mio Abe" in (await visitor.send("Mio  Abe")).text
    assert "as Mio Abe" in (await visitor.send("/class")).text


async def test_leave_asks_which_of_several_classes(new_class, member):
    yui = await member("Yui", await new_class("Class 2B"))
    await yui.send(f"/join {await new_class('Club')}")
    await yui.tap("I agree")
    choice = await yui.send("/leave")
    assert [button.label for button in choice.buttons] == ["Leave Class 2B", "Leave Club"]
    assert 'left "Club"' in (await yui.tap("Club")).text
    assert (await yui.tap("Club", choice)).fleeting
    assert "Which class" in (await yui.send("/leave Club")).text
    assert 'left "Class 2B"' in (await yui.send("/leave class 2b")).text
    assert "aren't in a class" in (await yui.send("/leave")).text


async def test_a_teacher_may_try_their_own_class(sato, new_class):
    assert "your own class" in (await sato.send(f"/join {await new_class()}")).text
    await sato.tap("I agree")
    overview = await sato.send("/class")
    assert "/sign-in/" in overview.text
    assert 'You are in "Class 2B"' in overview.then[0].text
