import base64
import json
import subprocess
import sys
from dataclasses import asdict

import pytest
from prometheus_client.parser import text_string_to_metric_families

import bot
from bot.cli.printing import print_json_lines
from bot.web.api.access import Access

TEXT = "😀 He will go back Japan in the big rain."


async def test_the_json_route_and_the_python_api_give_the_commands_line(client, scripted, capsys, monkeypatch):
    print_json_lines([scripted.check(TEXT)])
    line = json.loads(capsys.readouterr().out)
    assert await (await client.post("/api/v1/check", json={"text": TEXT, "language": "pt-BR"})).json() == line
    assert scripted.calls[-1][1].first_language == "pt"
    monkeypatch.setattr(bot, "_proofreader", lambda: scripted)
    assert json.loads(json.dumps(asdict(bot.check(TEXT)))) == line
    assert bot.check(f" Hi.\r\n{TEXT}\n").corrected == f" Hi.\r\n{line['corrected']}\n"


def test_importing_the_package_loads_no_heavy_library():
    code = "import sys; from bot import check; sys.exit(bool({'spacy', 'numpy', 'sqlalchemy'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize(
    ("arguments", "error"), [((b"Hi",), TypeError), (("a" * 100_001,), ValueError), (("Hi", "Japanese!"), ValueError)]
)
def test_the_python_api_refuses_bad_input(arguments, error):
    with pytest.raises(error):
        bot.check(*arguments)


async def test_the_description_matches_the_route(client):
    described = await (await client.get("/api/v1/openapi.json")).json()
    ((path, methods),), schemas = described["paths"].items(), described["components"]["schemas"]
    question = {name: field["examples"][0] for name, field in schemas["Question"]["properties"].items()}
    answer = await (await client.request(*methods, path, json=question)).json()
    assert list(answer) == schemas["Result"]["required"]
    assert list(answer["findings"][0]) == schemas["Finding"]["required"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [(b"", "JSON"), (b"\xff", "JSON"), (b'{"text": 1}', "text: "), (b'{"text": "", "lang": "ja"}', "lang: ")],
)
async def test_bad_json_is_explained_in_json(client, body, cause):
    response = await client.post("/api/v1/check", data=body)
    assert response.status == 400
    assert cause in (await response.json())["error"]


@pytest.mark.parametrize(
    ("host", "public_url", "key", "opened", "status"),
    [
        ("127.0.0.1", None, "", False, 200),
        ("::1", None, "", False, 200),
        ("localhost", None, "", False, 200),
        ("127.0.0.1", None, "sesame", False, 401),
        ("127.0.0.1", "https://school.test", "", False, 403),
        ("0.0.0.0", None, "", False, 403),
        ("0.0.0.0", None, "sesame", False, 401),
        ("0.0.0.0", "https://school.test", "", True, 200),
    ],
)
async def test_when_a_key_is_needed(serve, host, public_url, key, opened, status):
    client = await serve(Access.of(host, public_url, key, opened))
    for response in (
        await client.post("/v2/check", data={"text": TEXT, "language": "en", "apiKey": ""}),
        await client.post("/api/v1/check", json={"text": TEXT}),
        await client.get("/metrics"),
    ):
        assert response.status == status
        assert status == 200 or "AKAPEN_API_KEY" in await response.text()
    assert [(await client.get(path)).status for path in ("/", "/healthz", "/v2/languages")] == [200] * 3


@pytest.mark.parametrize(("key", "status"), [("sesame", 200), ("sésame", 401)])
async def test_each_way_to_give_the_key(serve, key, status):
    client, form = await serve(Access(is_open=False, key="sesame")), {"text": TEXT, "language": "en"}
    basic = base64.b64encode(f"me:{key}".encode()).decode()
    responses = [
        await client.post("/v2/check", data=form | {"username": "me", "apiKey": key}),
        await client.get("/v2/check", params=form | {"password": key}),
        await client.post(f"/key/{key}/v2/check", data=form),
        await client.post("/v2/check", data=form, headers={"Authorization": f"Basic {basic}"}),
        await client.post("/api/v1/check", json={"text": TEXT}, headers={"Authorization": f"Bearer {key}"}),
        await client.get("/metrics", headers={"Authorization": f"Bearer {key}"}),
    ]
    assert [response.status for response in responses] == [status] * 6


async def test_the_metrics_count_a_chat_message(client):
    async def answered():
        families = text_string_to_metric_families(await (await client.get("/metrics")).text())
        samples = (each for family in families for each in family.samples if each.name == "akapen_messages_total")
        return sum(each.value for each in samples if each.labels == {"transport": "web", "outcome": "answered"})

    before = await answered()
    await client.post("/chat", data={"text": TEXT})
    assert await answered() == before + 1
