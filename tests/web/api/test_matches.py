"""Whatever the findings are, a client that applies every match gets the corrected text."""

from hypothesis import example, given, settings
from hypothesis import strategies as st

from bot.checkers.finding import Finding, Kind
from bot.language.edits import apply_edits, overlap
from bot.tutor.paragraphs import LONGEST_PARAGRAPH, paragraphs_of
from bot.tutor.report import Note
from bot.tutor.wording import Wording
from bot.web.api.languagetool.annotated import Annotated, Part
from bot.web.api.languagetool.shapes import Shapes
from bot.web.api.languagetool.widening import matches_of

texts = st.lists(st.sampled_from(["go", "it's", "é", " ", " ", ".", "\n", "😀", "𠮷"]), min_size=1, max_size=12)
texts = texts.map("".join)
edits = st.lists(
    st.tuples(st.integers(0, 30), st.sampled_from([0, 0, 1, 3]), st.sampled_from([" X", "X ", ",", "", "🍣"])),
    max_size=6,
)
RULE = "preposition:needless"


def notes_on(text, wishes):
    findings = []
    for place, length, replacement in wishes:
        start = place % (len(text) + 1)
        finding = Finding(start, min(len(text), start + length), replacement, Kind.PREPOSITION, RULE, 1)
        if text[finding.start : finding.end] != replacement and not any(overlap(finding, f) for f in findings):
            findings.append(finding)
    return [Note(finding, "", "", "Why.") for finding in findings]


def units(text, offset, length):
    return text.encode("utf-16-le")[2 * offset : 2 * (offset + length)].decode("utf-16-le")


def as_a_client_applies(document, notes, messages):
    shapes = Shapes(document, Wording(messages, None))
    source, pieces, position = document.source, [], 0
    for match in map(shapes.match, matches_of(document, notes)):
        offset, length, context = match["offset"], match["length"], match["context"]
        assert length > 0
        assert offset >= position
        covered = units(source, offset, length)
        assert units(context["text"], context["offset"], context["length"]) == covered.replace("\n", " ")
        pieces += [
            units(source, position, offset - position),
            (match["replacements"] or [{"value": covered}])[0]["value"],
        ]
        position = offset + length
    return "".join(pieces) + units(source, position, 2 * len(source))


@settings(max_examples=300)
@given(texts, edits)
@example("go", [(0, 0, "X "), (2, 0, ",")])
@example("go", [(0, 0, "X "), (0, 2, "🍣"), (2, 0, ",")])
def test_plain_text(messages, text, wishes):
    notes = notes_on(text, wishes)
    corrected = apply_edits(text, (note.finding for note in notes))
    assert as_a_client_applies(Annotated([Part(text, text)]), notes, messages) == corrected


@settings(max_examples=300)
@given(st.lists(texts, min_size=1, max_size=4), edits)
def test_markup_is_never_lost(messages, pieces, wishes):
    document = Annotated(part for text in pieces for part in (Part("<😀>", "", True), Part(text, text)))
    notes = notes_on(document.prose, wishes)
    applied = as_a_client_applies(document, notes, messages)
    assert applied.count("<😀>") == len(pieces)
    assert applied.replace("<😀>", "") == apply_edits(document.prose, (note.finding for note in notes))


@given(st.lists(texts, min_size=1, max_size=4), edits)
def test_what_stands_in_for_markup_is_never_changed(messages, pieces, wishes):
    document = Annotated(part for text in pieces for part in (Part(text, text), Part("`code`", "Z", True)))
    applied = as_a_client_applies(document, notes_on(document.prose, wishes), messages)
    assert (applied.count("`code`"), "Z" in applied) == (len(pieces), False)


@given(st.lists(st.sampled_from(["word " * 10 + "and", "on. ", "So", "\n", "\r\n", "  ", "x" * 3_000]), max_size=10))
def test_paragraphs_hold_all_of_the_text_and_know_their_places(pieces):
    document = "".join(pieces)
    paragraphs = list(paragraphs_of(document))
    assert "".join("".join(each.text for each in paragraphs).split()) == "".join(document.split())
    for paragraph in paragraphs:
        assert len(paragraph.text) <= LONGEST_PARAGRAPH
        for letter, start, end in zip(paragraph.text, paragraph.places[:-1], paragraph.places[1:], strict=True):
            assert document[start:end].strip() == letter.strip()
