import re

from bot.store.rulebooks import Rulebook
from tests.support.databases import on_both_databases

START = "akapen-rules: 1\naccepted-words: [onigiri]\n"


@on_both_databases
async def test_a_colleague_imports_the_export_and_can_undo_it(dashboard, open_dashboard, reword, read, database):
    await read(await reword(dashboard, message="{{ head }}: no\n# yes", language="ja", why_new="なぜ"))
    frame = {"patterns": "[cheer *Prep_to:team -> Prep_for]", "wrong": "We cheered to our team.", "hint": "yes"}
    await read(await dashboard.post("/rules/edit", name="Cheer for", **frame))
    await read(await dashboard.post("/rules/switch", rule="article:job", to="off"))
    await read(await dashboard.post("/rules/words", words="no, Big rain", glosses="convene:会合する;RST;convey:運ぶ"))
    exported = await (await dashboard.get("/rules/export")).text()

    colleague = await open_dashboard("Mori", "Club")
    files = {"file": ("rules.yaml", exported.replace("\n", "\r\n").encode("utf-16"))}
    assert "Imported" in await read(await colleague.post("/rules/import", files))
    mine, theirs = (Rulebook(database, each.school_class.id) for each in (dashboard, colleague))
    assert len(await mine.entries()) == 6
    assert await theirs.entries() == await mine.entries()
    assert "already has everything" in await read(await colleague.post("/rules/import", files))

    (change,) = re.findall(r'id="change-(\d+)"', await colleague.html("/rules/history"))
    assert (await dashboard.post("/rules/undo", change=change)).status == 404
    await read(await colleague.post("/rules/undo", change=change))
    assert await theirs.entries() == {}


async def test_one_fault_stops_the_whole_import_and_is_named(dashboard, read, database):
    frame = "rules:\n  frame:x:\n    patterns: '[cheer *Prep_to:team -> Prep_for]'\n"
    for text, cause in {
        "name,age\n": "not a file of rules",
        "akapen-rules: 2": "has version 2",
        START + "rule: {}": 'line 3 of the file: "rule" is not known',
        START + "switched-off: [frame:nothing]": 'no rule "frame:nothing"',
        START + "rules:\n  article:job:\n    message: '{{ 9 ** 9 }}'": "line 5 of the file: The message has a problem",
        START + "rules:\n  article:job:\n    message: {{ right }}": "put it in quotes",
        START + frame + "    wrong: I like tea.": "finds nothing",
        START + frame + "    translations: {klingon: {message: x}}": '"klingon" is not a language',
        START + "rules: &a {x: *a}": "needs quotes",
        START + "accepted-words: []": "is there twice",
        START + "rules: " + "[" * 2_000: "Nothing was imported",
        START + "#" * 2**21: "up to 2 MB",
    }.items():
        assert cause in await read(await dashboard.post("/rules/import", {"file": ("r.yaml", text.encode())}), 422)
    assert await Rulebook(database, dashboard.school_class.id).entries() == {}


async def test_shift_jis_is_read_and_a_doubtful_code_page_is_refused(dashboard, read, database):
    text = "akapen-rules:\xa01\nglosses:\n  ja:\n    - convene:みんなで集まる\n"
    for data, status in (
        (text.replace("\xa0", " ").encode("cp932"), 200),
        (text.encode(), 200),
        (text.replace("\xa0", " ").replace("みんなで集まる", "开会").encode("gbk"), 422),
    ):
        await read(await dashboard.post("/rules/import", {"file": ("r.yaml", data)}), status)
    assert await Rulebook(database, dashboard.school_class.id).entries() == {
        ("gloss", "ja:convene"): "convene:みんなで集まる;U"
    }


async def test_the_switch_of_an_undone_frame_is_not_exported(dashboard, read):
    await read(await dashboard.post("/rules/edit", name="cheer", patterns="[cheer *Prep_to:team -> Prep_for]"))
    await read(await dashboard.post("/rules/switch", rule="frame:cheer", to="off"))
    *_, added = re.findall(r'id="change-(\d+)"', await dashboard.html("/rules/history"))
    await read(await dashboard.post("/rules/undo", change=added))
    assert "cheer" not in await (await dashboard.get("/rules/export")).text()
