from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.feedback.glosses.records import Entry, Glossed, RecordError, parse_record

headwords = st.from_regex(r"[a-z][a-z'-]{0,8}( [a-z]{1,6}){0,2}", fullmatch=True)
glosses = st.text(st.sampled_from(":;：；\\ U") | st.characters(), max_size=30).map(lambda text: " ".join(text.split()))
entries = st.builds(
    Entry,
    headwords,
    glosses.filter(bool),
    st.from_regex("[A-Z]{1,4}", fullmatch=True),
    st.lists(st.builds(Glossed, headwords, glosses), max_size=3).map(tuple),
)
COMPLIANT = Entry("compliant", "準拠している", "RST", (Glossed("complaint", "苦情, 苦痛"),))


@given(entries)
def test_an_entry_survives_being_written_and_read(entry):
    assert parse_record(entry.record) == entry


@given(st.text("ab:;\\ U：\n", max_size=25) | st.text())
def test_any_text_is_refused_or_gives_an_entry_that_can_be_stored(text):
    entry = None
    with suppress(RecordError):
        entry = parse_record(text)
    assert entry is None or parse_record(entry.record) == entry


@pytest.mark.parametrize(
    ("record", "entry"),
    [
        ("compliant:準拠している;RST;complaint:苦情, 苦痛", COMPLIANT),
        ("compliant:準拠している; RST: complaint: 苦情, 苦痛", COMPLIANT),
        ("Ｃompliant：準拠している；RST；complaint：苦情, 苦痛", COMPLIANT),
        ("convene:会合する;U", Entry("convene", "会合する")),
        (" Abide  by : obey; follow ", Entry("abide by", "obey; follow")),
        ("desert:sand;dessert:cake", Entry("desert", "sand", similar=(Glossed("dessert", "cake"),))),
        ("slash:the mark \\", Entry("slash", "the mark \\")),
    ],
)
def test_records_as_people_type_them(record, entry):
    assert parse_record(record) == entry


@pytest.mark.parametrize(
    ("record", "fault"),
    [
        ("convene", "no_colon"),
        ("会合:meeting", "bad_headword"),
        ("convene: ;U", "no_gloss"),
        ("convene:" + "x" * 201, "long_gloss"),
        ("a:b;U" + ";c:d" * 6, "many_similar"),
    ],
)
def test_each_fault_is_named(record, fault, messages):
    with pytest.raises(RecordError, match=fault) as raised:
        parse_record(record)
    assert messages.render(f"glosses.faults.{fault}", **raised.value.limits)
