"""One Chromium for the whole run. Each test has an event loop of its own, and so connects to it afresh."""

import os
import shutil
import subprocess
import time

import pytest

BROWSER_NAMES = ("chromium", "chromium-browser", "google-chrome")
FLAGS = (
    "--headless --no-sandbox --no-first-run --disable-gpu --disable-quic --disable-dev-shm-usage --disable-extensions "
    "--disable-background-networking --disable-component-update --disable-sync --remote-debugging-port=0"
).split()
PATIENCE_SECONDS = 60


@pytest.fixture(scope="session")
def chromium_address(tmp_path_factory):
    if not (path := next(filter(None, map(shutil.which, BROWSER_NAMES)), None)):
        (pytest.fail if os.environ.get("AKAPEN_REQUIRE_BROWSER") else pytest.skip)("Chromium is not on the PATH")
    profile = tmp_path_factory.mktemp("chromium")
    port_file, deadline = profile / "DevToolsActivePort", time.monotonic() + PATIENCE_SECONDS
    command = [path, *FLAGS, f"--user-data-dir={profile}", "about:blank"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            while len(lines := port_file.read_text().split() if port_file.exists() else []) < 2:
                assert process.poll() is None and time.monotonic() < deadline, "Chromium did not start"
                time.sleep(0.05)
            yield f"ws://127.0.0.1:{lines[0]}{lines[1]}"
        finally:
            process.terminate()


@pytest.fixture
async def new_page(chromium_address):
    """`await new_page()` shares no cookies with any other. A script error or a policy violation fails the test."""
    from playwright.async_api import async_playwright, expect

    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    complaints = []
    async with async_playwright() as playwright:
        browser = await playwright.chromium.connect_over_cdp(chromium_address)

        async def open_(**options):
            page = await browser.new_page(**options)
            page.set_default_timeout(PATIENCE_SECONDS * 1000)
            page.on("pageerror", lambda error: complaints.append(error))
            page.on("console", lambda line: "Content Security Policy" in line.text and complaints.append(line.text))
            return page

        yield open_
        await browser.close()
    assert not complaints
