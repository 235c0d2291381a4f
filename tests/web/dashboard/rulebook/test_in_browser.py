import os
import shutil

import pytest
from playwright.async_api import async_playwright, expect

BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome")


async def test_a_teacher_drafts_previews_saves_and_undoes_a_frame(dashboard):
    if not (path := next(filter(None, map(shutil.which, BROWSER_NAMES)), None)):
        (pytest.fail if os.environ.get("AKAPEN_REQUIRE_BROWSER") else pytest.skip)("Chromium is not on the PATH")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])
        page, complaints = await browser.new_page(), []
        page.on("pageerror", lambda error: complaints.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and complaints.append(line.text))
        await dashboard.sign_in_browser(page)
        await page.goto(dashboard.url(dashboard.path("/rules/new")))
        await page.get_by_label("A sentence with the error").fill("We cheered to our team.")
        await page.get_by_label("The same sentence, corrected").fill("We cheered for our team.")
        await page.keyboard.press("Enter")

        preview = page.locator("#previewed")
        await page.locator("#message-").fill("{{ objet }}")
        await expect(preview).to_contain_text('Did you mean "object"?', timeout=30_000)
        await page.locator("#message-").fill("Be <i>for</i> {{ object }}!")
        await expect(preview).to_contain_text("Be <i>for</i> our team!", timeout=30_000)
        await page.get_by_role("button", name="Save for this class").click()
        await expect(page.get_by_role("status")).to_contain_text("Saved", timeout=30_000)
        yui = dashboard.members["Yui"]
        assert "Be <i>for</i> the team!" in (await yui.send("They cheer to the team.")).text

        await page.goto(dashboard.url(dashboard.path("/rules/history")))
        await page.get_by_role("button", name="Undo").click()
        await expect(page.get_by_role("status")).to_contain_text("undone", timeout=30_000)
        assert (await yui.send("They cheer to the team.")).text.startswith("They cheer to the team.")
        await browser.close()
    assert not complaints
