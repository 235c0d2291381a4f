"""A teacher's whole journey in Chromium, with a learner on a phone and the real frames."""

import re

import pytest
from openpyxl import load_workbook
from playwright.async_api import expect

from bot.store.learners import learner_of
from bot.tutor.classes.teachers import added_account, sign_in_link
from bot.tutor.conversation import Tutor
from bot.tutor.proofreader import Proofreader
from bot.tutor.services import School

PHONE = {"width": 360, "height": 640}
JAPAN, OWN_WORDS = "He will go back Japan.", "Remember the arrow on our board!"
UNLABELLED = """() => [...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
    .filter(field => !field.labels.length && !field.ariaLabel && !field.hasAttribute("aria-labelledby"))
    .map(field => field.name)"""


@pytest.fixture
def tutor(database, messages, clock):
    return Tutor(Proofreader.load(only=["frames"]), database, messages, school=School(clock=clock))


@pytest.fixture
async def browsers(new_page):
    """The teacher's page and the learner's, which share no cookies."""
    pages, failed = [await new_page(), await new_page(viewport=PHONE)], []
    for page in pages:
        page.on("response", lambda response: response.status >= 404 and failed.append(response.url))
    yield pages
    assert not failed


async def press(page, name):
    await page.get_by_role("button", name=name).last.click()


async def follow(page, name):
    await page.get_by_role("link", name=name).first.click()


async def sees(page, text):
    await expect(page.get_by_role("main")).to_contain_text(text)


async def write(learner, text, reply):
    await learner.get_by_role("textbox").fill(text)
    await learner.keyboard.press("Enter")
    await sees(learner, reply)


async def test_from_an_empty_school_to_a_lesson_in_the_teachers_own_words(browsers, client, tutor, person, clock):
    teacher, learner = browsers
    services = tutor.services
    address = services.school.public_url = str(client.make_url("")).rstrip("/")
    sato = await learner_of(services.database, added_account("Ms Sato"))
    await teacher.goto(await sign_in_link(services.database, sato.id, address, clock()))
    await press(teacher, "Sign in")
    await sees(teacher, "Open your first class")
    await teacher.keyboard.press("Tab")
    await expect(teacher.get_by_role("link", name="Skip to the content")).to_be_in_viewport()
    await teacher.keyboard.press("Enter")
    await teacher.keyboard.press("Tab")
    await teacher.keyboard.type("Class <2B>\n")
    await sees(teacher, "Join Class <2B>")
    await teacher.get_by_role("img", name="QR code").evaluate("picture => picture.decode()")
    invitation = await teacher.locator(".copy").inner_text()

    await learner.goto(invitation)
    await press(learner, "Open the invitation")
    await press(learner, "I agree")
    await sees(learner, "What is your name?")
    await write(learner, "Yui", "see you as Yui")
    await write(learner, JAPAN, "He will go back to Japan.")
    ken = person("Ken")
    await ken.send(f"/join {invitation}")
    await ken.tap("I agree")
    await ken.send("I went Kyoto last week.")
    await ken.send("We discussed about the plan.")
    await ken.tap("I was right")

    await follow(teacher, "Teach next")
    await expect(teacher.get_by_role("article").first).to_contain_text(re.compile("Go to.*2 of 2.*Kyoto", re.DOTALL))
    await follow(teacher, "Make a worksheet")
    await sees(teacher, "Answer key")
    await expect(teacher.get_by_role("main")).not_to_contain_text("Yui")

    await follow(teacher, "Teach next")
    await follow(teacher, "Edit the feedback")
    for field in ("#message-", "#why-"):
        await teacher.locator(field).fill(OWN_WORDS)
    await expect(teacher.locator("#previewed")).to_contain_text(OWN_WORDS)
    await press(teacher, "Save for this class")
    await expect(teacher.locator(".notice.success")).to_be_visible()

    await follow(teacher, "Teach next")
    await follow(teacher, "Set a drill")
    await teacher.get_by_label("What to write about").fill("Where will you go next summer?")
    await press(teacher, "Send the prompt")
    await sees(teacher, "0 of 2 done")
    await learner.reload()
    await press(learner, "Write my answer")
    await sees(learner, "your teacher will see it")
    await write(learner, "I will go Canada.", OWN_WORDS)
    await teacher.reload()
    await sees(teacher, re.compile("1 of 2 done.*Too little to tell.*I will go to Canada", re.DOTALL))

    await follow(teacher, "Reports")
    await press(teacher, "Overrule")
    await sees(teacher, "No reports are waiting")
    await follow(teacher, "Learners")
    async with teacher.expect_download() as download:
        await follow(teacher, "Download for Excel")
    with (await (await download.value).path()).open("rb") as saved:
        assert "Yui" in [cell for sheet in load_workbook(saved) for row in sheet.values for cell in row]

    await teacher.set_viewport_size(PHONE)
    for name in await teacher.locator(".menu a").all_inner_texts():
        await teacher.locator(".menu").get_by_role("link", name=name).click()
        await expect(teacher.locator(".menu [aria-current]")).to_have_text(name)
        await teacher.wait_for_load_state()
        await expect(teacher.get_by_role("heading", level=1)).to_have_count(1)
        assert await teacher.evaluate("document.documentElement.scrollWidth") <= PHONE["width"], name
        assert not await teacher.evaluate(UNLABELLED), name

    await write(learner, "/leave", "You have left")
    await teacher.reload()
    await expect(teacher.locator(".member summary")).to_have_text([re.compile("Ken")])
    await press(teacher, "Sign out")
    await sees(teacher, "You have signed out")
    await teacher.goto(f"{address}/classes/1")
    await sees(teacher, "Teachers sign in with a link")
