import re

import pytest
from playwright.async_api import expect
from sqlalchemy import select

from bot.store.models.learners import Learner
from bot.tutor.replies import Button, Quiz, Reply

JAPAN = "He will go back Japan."


@pytest.fixture
async def page(client, new_page):
    page = await new_page()
    await page.goto(str(client.make_url("/")))
    return page


async def write(page, text):
    await page.get_by_role("textbox").fill(text)
    await page.keyboard.press("Enter")


async def test_a_lesson_by_keyboard_survives_a_reload(page):
    await expect(page.get_by_role("textbox")).to_be_focused()
    await page.keyboard.type(JAPAN)
    await page.keyboard.press("Enter")
    await expect(page.locator(".corrected")).to_have_text("He will go back to Japan.")
    await page.keyboard.press("Shift+Tab")
    await expect(page.get_by_role("log").get_by_role("button").last).to_be_focused()
    await page.get_by_role("button", name="Why?").press("Enter")
    await expect(page.get_by_role("log")).to_contain_text("A goal.")
    await page.reload()
    await expect(page.locator(".turn")).to_have_count(2)
    await expect(page.get_by_text("A goal.")).to_be_in_viewport()


async def test_an_invitation_a_quiz_a_notice_and_a_farewell(page, tutor, database, replying):
    quiz = Reply((), (Button("Hint", "hint:"),), quiz=Quiz("I listen ___ music.", ("at", "to"), 1, "mark:1"))
    replying(start=quiz, mark=Reply.of("Right!"), hint=Reply.of("No hints.", fleeting=True))
    await page.clock.install()
    await page.goto(f"{page.url}?join=ABCDE")
    await page.get_by_role("button", name="Open the invitation").click()
    await expect(page.locator(".learner").first).to_contain_text("/start ABCDE")
    await page.get_by_role("button", name="Hint").click()
    await expect(page.get_by_role("status")).to_have_text("No hints.")
    await page.get_by_role("button", name="to", exact=True).dblclick()
    await expect(page.get_by_role("button", name="the right answer")).to_be_disabled()
    async with database.transaction() as session:
        learner = await session.scalar(select(Learner))
    await tutor.services.notify(learner, Reply.of("Time for a drill."))
    await page.clock.fast_forward(20_000)
    await expect(page.locator(".turn")).to_have_text([re.compile(text) for text in ("listen", "Right!", "drill")])
    assert "join" not in page.url
    await write(page, "/forget")
    await page.locator(".turn", has_text="/forget").get_by_role("button").first.click()
    await expect(page.locator(".turn")).to_have_count(1)
    await expect(page.locator(".learner")).to_have_count(0)


async def test_on_a_phone_nothing_overflows_and_markup_stays_text(page):
    await page.set_viewport_size({"width": 320, "height": 568})
    await page.get_by_role("button", name=JAPAN).click()
    await write(page, f"I like the <img src=x> and the {'very' * 40} long word.")
    await expect(page.locator(".corrected").last).to_contain_text("<img src=x>")
    assert await page.locator("#log img").count() == 0
    assert await page.evaluate("[document.body, scroller].every(box => box.scrollWidth <= 320)")
    await expect(page.get_by_role("button", name="Send")).to_be_in_viewport(ratio=1)


async def test_enter_does_not_send_in_an_input_method_and_a_failure_keeps_the_text(page):
    box = page.get_by_role("textbox")
    await box.fill(JAPAN)
    await box.dispatch_event("keydown", {"key": "Enter", "isComposing": True})
    await expect(page.locator(".turn")).to_have_count(0)
    await page.context.set_offline(True)
    await page.keyboard.press("Enter")
    await expect(page.get_by_role("alert")).to_contain_text("couldn't reach")
    await expect(box).to_have_value(JAPAN)
