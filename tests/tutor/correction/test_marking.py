from hypothesis import given
from hypothesis import strategies as st

from bot.language.edits import Edit, apply_edits
from bot.tutor.correction.marking import changed_words, mark_change, mark_corrected
from bot.tutor.replies import Style

PHRASES = st.text("ab '.\n😀<", min_size=1, max_size=12)


def text_of(line):
    return "".join(span.text for span in line)


@given(st.lists(st.tuples(PHRASES, st.just("") | PHRASES, st.just("") | PHRASES)))
def test_the_marked_text_is_the_corrected_text(pieces):
    text, edits = "", []
    for same, old, new in pieces:
        edits.append(Edit(len(text + same), len(text + same + old), new))
        text += same + old
    line = mark_corrected(text, edits[::2], edits[1::2], ())
    assert text_of(line) == apply_edits(text, edits)
    assert [span.text for span in line if span.style] == [e.replacement.strip() for e in edits[::2] if e[2].strip()]


@given(PHRASES, PHRASES)
def test_a_change_quotes_both_sides_and_marks_all_that_differs(before, after):
    line = mark_change(before, after)
    assert text_of(line) == (before if before == after else f"{before} → {after}")
    if before != after:
        old, new = "".join(span.text for span in line if not span.style).split("→")
        assert "".join(old.split()) == "".join(new.split())


def test_whole_words_are_marked():
    marked = [(span.text, span.style) for span in mark_change("she like tea", "she likes tea") if span.style]
    assert marked == [("like", Style.REMOVED), ("likes", Style.ADDED)]


def test_a_moved_capital_is_no_change():
    assert changed_words("Cat", "The cat") == ("", "the")
