import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.frames.files import FrameFileError, format_frames, parse_frames, read_frames
from bot.checkers.frames.frame import Element, Frame, Origin, Pattern, Role, Slot
from bot.checkers.frames.notation import NotationError, format_pattern, parse_pattern

CLASSES = {"ANY", "PERSON", "PLACE", "NUMBER", "BARE"}
GO = "[go Subj:PERSON (Prt:back) *Prep_do:{PLACE,school} → Prep_to]"
FILE = f"# Café\n\n{GO}\nid: go\nmessage: Add “to”\n  before a place.\nwrong: Go school.\nright: Go to school.\n"

words = st.from_regex(r"[a-z][a-z0-9'.-]{0,6}", fullmatch=True)
names = words | st.sampled_from(sorted(CLASSES))


def tuples(items, least=1):
    return st.lists(items, min_size=least, max_size=3, unique=True).map(tuple)


elements = tuples(st.builds(Element, names, tuples(names, 0), st.booleans())).filter(
    lambda found: not all(element.excluded for element in found)
)
wrong_slots = st.builds(
    Slot, tuples(st.sampled_from(["Prep_do", "Prep_at", "Prep_out_of", "Inf"])), elements, st.just(Role.WRONG)
)
other_slots = st.builds(
    Slot,
    tuples(st.sampled_from(["Subj", "Prt", "Com", "Prep_io", "Prep_with"])),
    elements,
    st.sampled_from([Role.REQUIRED, Role.OPTIONAL, Role.FORBIDDEN]),
)
patterns = st.builds(
    Pattern,
    tuples(st.tuples(words, st.sampled_from(["", "/ADJ", "/NOUN"])).map("".join) | st.just("ANY")),
    st.tuples(tuples(other_slots, 0), wrong_slots, tuples(other_slots, 0)).map(lambda s: (*s[0], s[1], *s[2])),
    tuples(st.sampled_from(["Prep_to", "Prep_in", "Prep_next_to"])),
    st.sampled_from([None, "the", "BARE"]),
)
sentences = st.lists(st.text("ab[]#:→“é{", min_size=1), min_size=1, max_size=4).map(" ".join)
frames = st.builds(
    Frame,
    id=words,
    patterns=tuples(patterns),
    message=sentences,
    why=sentences | st.just(""),
    wrong=tuples(sentences, 0),
    origin=st.sampled_from(Origin),
    seen=st.integers(0, 99),
)


def test_reads_the_papers_frame():
    assert parse_pattern(GO, CLASSES) == Pattern(
        ("go",),
        (
            Slot(("Subj",), (Element("PERSON"),)),
            Slot(("Prt",), (Element("back"),), Role.OPTIONAL),
            Slot(("Prep_do",), (Element("PLACE"), Element("school")), Role.WRONG),
        ),
        ("Prep_to",),
    )


@given(patterns)
def test_a_pattern_survives_the_round_trip(pattern):
    assert parse_pattern(format_pattern(pattern), CLASSES) == pattern


@given(st.lists(frames, max_size=2, unique_by=lambda frame: frame.id))
def test_a_file_survives_the_round_trip(written):
    assert parse_frames(format_frames(written), CLASSES) == written


@given(st.integers(0, len(FILE)), st.integers(0, 5), st.text("[]{}():*!→,+-/ \nPrep_o", max_size=4))
def test_a_damaged_file_is_read_or_refused_with_a_line(position, removed, added):
    try:
        parse_frames(FILE[:position] + added + FILE[position + removed :], CLASSES)
    except FrameFileError as error:
        assert error.line >= 1


@pytest.mark.parametrize(
    "typed",
    [
        GO.replace("→", "->"),
        GO.replace(" → ", "=>"),
        "[ Go  subj: PERSON ( prt:back ) * Prep_do: { PLACE, School } -> prep_to ]",
        "［go　Subj：PERSON　（Prt：back）　＊Prep_do：｛PLACE，school｝→Prep_to］",
    ],
)
def test_reads_a_pattern_as_people_type_it(typed):
    assert parse_pattern(typed, CLASSES) == parse_pattern(GO, CLASSES)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[go *Prep_do:PLACE → Prep_to", "between"),
        ("[go Prep_do:PLACE → Prep_to]", "marked wrong"),
        ("[go *Prep_do:PLACE]", "one correction"),
        ("[go *Prep_do:PLCAE → Prep_to]", "did you mean PLACE"),
        ("[go *Prep_do:PLACE → Prep_too]", "did you mean Prep_to"),
        ("[go *Prep_do:{a,b → Prep_to]", "needs its }"),
        ("[go (Prt:back *Prep_do:PLACE → Prep_to]", "optional case"),
        ("[go *Subj:PERSON → Prep_to]", "preposition cases"),
        ("[go *Prep_to:PLACE → Prep_to]", "both the error"),
        ("[*Prep_do:PLACE → Prep_to]", "starts with its verb"),
        ("[go *Prep_do:-home → Prep_to]", "only leaves words out"),
    ],
)
def test_names_the_cause_of_a_mistake(text, cause):
    with pytest.raises(NotationError, match=cause):
        parse_pattern(text, CLASSES)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_reads_a_file_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "mine.txt"
    path.write_bytes(FILE.replace("\n", newline).encode(encoding))
    (frame,) = read_frames(path, CLASSES)
    assert (frame.id, frame.message, frame.right) == ("go", "Add “to” before a place.", ("Go to school.",))


@pytest.mark.parametrize(
    ("data", "fault"),
    [
        (FILE.replace("PLACE", "PLACES").encode(), "line 3: .*did you mean PLACE"),
        (FILE.replace("message", "mesage").encode(), "line 5: expected one of"),
        (FILE.replace("id: go", "id: Go to").encode(), "line 4: an id is"),
        (f"{FILE}severity: grave".encode(), "line 9: .*error, hint"),
        (f"{FILE}\n{FILE}".encode(), "line 12: the frame on line 3 has the id"),
        (FILE.replace("→", "->").encode("cp1252"), "line 1: .*save the file as UTF-8"),
    ],
)
def test_reports_file_line_and_cause(tmp_path, data, fault):
    path = tmp_path / "mine.txt"
    path.write_bytes(data)
    with pytest.raises(FrameFileError, match=f"mine.txt, {fault}"):
        read_frames(path, CLASSES)
