import asyncio
import json
import subprocess
import sys

import language_tool_python
import pytest
from language_tool_python.exceptions import LanguageToolError

from bot.tutor.results import MAX_TEXT_CHARACTERS
from bot.web.api import documents
from bot.web.api.access import Access

JAPAN = "He will go back Japan."
ESSAY = "😀 He will go back Japan. She is teacher.\r\n\r\nWe discussed about teh big rain."


async def check(client, **form):
    response = await client.post("/v2/check", data={"language": "en-US", **form})
    assert response.status == 200, await response.text()
    return await response.json()


def fixes(answer):
    return [(match["offset"], match["length"], match["replacements"][0]["value"]) for match in answer["matches"]]


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


async def test_language_tool_python_corrects_an_essay(serve, scripted):
    client = await serve(Access(is_open=False, key="sesame"))

    def correct(path):
        address = str(client.make_url(path))
        with language_tool_python.LanguageTool("en-GB", mother_tongue="ja-JP", remote_server=address) as tool:
            tool.disable_spellchecking()
            return tool.correct(ESSAY)

    corrected = await asyncio.to_thread(correct, "/key/sesame/")
    assert corrected == "😀 He will go back to Japan. She is a teacher.\r\n\r\nWe discussed teh big rain."
    assert scripted.calls[0][1].first_language == "ja"
    for path, advice in (("/", "AKAPEN_API_KEY"), ("/key/sesame", "end in a slash")):
        with pytest.raises(LanguageToolError, match=advice):
            await asyncio.to_thread(correct, path)


async def test_pylanguagetool_prints_the_fix_and_its_explanation(client, tmp_path):
    # It imports pkg_resources for its --version, and setuptools no longer has that.
    code = "import sys; sys.modules['pkg_resources'] = sys; from pylanguagetool.cli import main; main()"
    command = [sys.executable, "-c", code, "--no-color", "--rules"]
    command += ["--rule-categories", "--api-url", str(client.make_url("/v2/"))]
    options = {"input": JAPAN, "capture_output": True, "text": True, "env": {"HOME": str(tmp_path)}, "timeout": 60}
    printed = await asyncio.to_thread(subprocess.run, command, **options)
    for part in ("English (US) detected", 'Put "to" before a place.', "go back to Japan.", "frame:go-to-place"):
        assert part in printed.stdout, printed.stderr


async def test_a_match_in_full(client):
    answer = await (await client.get("/v2/check", params={"language": "auto", "text": f"Hi 😀. {JAPAN}"})).json()
    (match,) = answer["matches"]
    assert fixes(answer) == [(18, 4, "back to")]
    assert match["context"] == {"text": f"Hi 😀. {JAPAN}", "offset": 18, "length": 4}
    assert (match["sentence"], match["shortMessage"]) == (JAPAN, "Preposition")
    assert (match["rule"]["issueType"], match["rule"]["category"]["id"]) == ("grammar", "GRAMMAR")
    assert answer["language"]["code"] == answer["language"]["detectedLanguage"]["code"] == "en-US"
    assert answer["sentenceRanges"] == [[0, 6], [7, 29]]


async def test_offsets_count_the_markup(client):
    parts = [{"markup": "<p>"}, {"text": "She is "}, {"markup": "<b>"}, {"text": "teacher"}, {"markup": "</b>"}]
    parts += [{"text": "."}, {"markup": "</p><p>", "interpretAs": "\n\n"}, {"text": "She like it."}]
    answer = await check(client, data=json.dumps({"annotation": parts}))
    assert fixes(answer) == [(13, 7, "a teacher"), (36, 4, "likes")]
    assert fixes(await check(client, data=json.dumps({"text": JAPAN}))) == [(11, 4, "back to")]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ["back to", "a teacher", "", "the"]),
        ({"level": "picky"}, ["back to", "a teacher", "", "the", "heavy"]),
        ({"disabledRules": "frame:discuss, article:missing,WHITESPACE_RULE"}, ["back to", "the"]),
        ({"disabledCategories": "GRAMMAR", "enabledRules": "article:missing"}, ["a teacher", "the"]),
        ({"enabledOnly": "true", "enabledCategories": "TYPOS", "enabledRules": "collocation:heavy"}, ["the", "heavy"]),
        ({"mode": "textLevelOnly"}, []),
    ],
)
async def test_rules_can_be_chosen(client, options, expected):
    assert [fix for *_, fix in fixes(await check(client, text=ESSAY, **options))] == expected


async def test_another_languages_text_is_left_alone(client, scripted):
    answer = await check(client, language="auto", text="Mañana voy a volver a casa con mis amigos.")
    assert (answer["matches"], answer["language"]["code"], scripted.calls) == ([], "zz", [])


async def test_paragraphs_follow_on_and_are_checked_only_once(client, scripted):
    wrapped = "When the long summer holiday is over, he will soon come\n  and go back Japan."
    for ending in ("Good.", "Very good."):
        answer = await check(client, text=f"I like it.\n{wrapped}\n\n{ending}")
    assert [text for text, _ in scripted.calls] == ["I like it.", " ".join(wrapped.split()), "Good.", "Very good."]
    assert scripted.calls[1][1].preceding_text == "I like it."
    assert fixes(answer) == [(len("I like it.\n") + wrapped.rindex("back"), 4, "back to")]


@pytest.mark.parametrize(
    ("form", "status", "cause"),
    [
        ({"language": "en"}, 400, "Missing 'text'"),
        ({"text": JAPAN}, 400, "Missing 'language'"),
        ({"text": JAPAN, "data": "{}", "language": "en"}, 400, "not both"),
        ({"text": JAPAN, "language": "de-DE"}, 400, "only English"),
        ({"text": JAPAN, "language": "en", "motherTongue": "Japanese!"}, 400, "motherTongue"),
        ({"text": JAPAN, "language": "en", "enabledOnly": "true"}, 400, "enabledRules"),
        *(({"data": data, "language": "en"}, 400, "'data' must be") for data in ("{", "[]", "[" * 9_999)),
        ({"data": '{"annotation": [{"text": "a", "markup": "b"}]}', "language": "en"}, 400, "either"),
        ({"text": "a" * (MAX_TEXT_CHARACTERS + 1), "language": "en"}, 413, "100,000 characters"),
        ({"text": "a\n" * 5_001, "language": "en"}, 413, "5,000 lines"),
        ({"text": "a" * 2**20, "language": "en"}, 413, "bytes"),
        ({"text": "It will crash.", "language": "en"}, 500, "failed"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.filterwarnings("ignore::ResourceWarning")
async def test_a_refusal_names_its_cause(client, form, status, cause):
    response = await client.post("/v2/check", data=form)
    assert (response.status, response.content_type) == (status, "text/plain")
    assert cause in await response.text()


async def test_only_new_text_counts_against_the_rate(serve, monkeypatch, clock):
    monkeypatch.setattr(documents, "CHARACTERS_AT_ONCE", 1_000)
    client, essay = await serve(), "I like it. " * 50
    for _ in range(3):
        await check(client, text=essay)
    refused = await client.post("/v2/check", data={"language": "en", "text": f"So {essay}"})
    assert refused.status == 429
    clock.advance(seconds=int(refused.headers["Retry-After"]))
    await check(client, text=f"So {essay}")


async def test_an_add_on_may_call_from_any_origin_but_the_metrics_are_not_shared(client):
    headers = {"Origin": "moz-extension://abc", "Sec-Fetch-Site": "cross-site"}
    preflight = await client.options("/v2/check", headers=headers)
    answer = await client.post("/v2/check", data={"language": "en", "text": JAPAN}, headers=headers)
    assert [(r.status, r.headers["Access-Control-Allow-Origin"]) for r in (preflight, answer)] == [
        (204, "*"),
        (200, "*"),
    ]
    for path in ("/", "/metrics"):
        assert "Access-Control-Allow-Origin" not in (await client.get(path, headers=headers)).headers
