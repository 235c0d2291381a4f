from playwright.async_api import expect


async def test_a_teacher_drafts_previews_saves_and_undoes_a_frame(dashboard, new_page):
    page = await new_page()
    await dashboard.sign_in_browser(page)
    await page.goto(dashboard.url(dashboard.path("/rules/new")))
    await page.get_by_label("A sentence with the error").fill("We cheered to our team.")
    await page.get_by_label("The same sentence, corrected").fill("We cheered for our team.")
    await page.keyboard.press("Enter")

    preview = page.locator("#previewed")
    await page.locator("#message-").fill("{{ objet }}")
    await expect(preview).to_contain_text('Did you mean "object"?')
    await page.locator("#message-").fill("Be <i>for</i> {{ object }}!")
    await expect(preview).to_contain_text("Be <i>for</i> our team!")
    await page.get_by_role("button", name="Save for this class").click()
    await expect(page.get_by_role("status")).to_contain_text("Saved")
    yui = dashboard.members["Yui"]
    assert "Be <i>for</i> the team!" in (await yui.send("They cheer to the team.")).text

    await page.goto(dashboard.url(dashboard.path("/rules/history")))
    await page.get_by_role("button", name="Undo").click()
    await expect(page.get_by_role("status")).to_contain_text("undone")
    assert (await yui.send("They cheer to the team.")).text.startswith("They cheer to the team.")
