from hypothesis import given
from hypothesis import strategies as st

from bot.telegram.splitting import ENTITY_TYPES, split_message
from bot.tutor.replies import Span, Style
from tests.support.bot_api_rules import utf16_length, utf16_slice

SPANS = st.lists(st.builds(Span, st.text("ab. \n😀あ<&", max_size=30), st.none() | st.sampled_from(Style)), max_size=25)


def visible(text):
    return "".join(text.split())


@given(SPANS, st.integers(2, 60), st.integers(1, 5))
def test_every_part_fits_and_no_text_or_style_is_lost(spans, max_length, max_entities):
    parts = list(split_message(spans, max_length, max_entities))
    for part in parts:
        assert 0 < utf16_length(part.text) <= max_length
        assert part.text == part.text.strip()
        assert len(part.entities) <= max_entities
    assert visible("".join(part.text for part in parts)) == visible("".join(span.text for span in spans))
    for kind in set(ENTITY_TYPES.values()):
        sent = (utf16_slice(part.text, entity) for part in parts for entity in part.entities if entity.type == kind)
        meant = (span.text for span in spans if ENTITY_TYPES.get(span.style) == kind)
        assert visible("".join(sent)) == visible("".join(meant))


def test_a_paragraph_break_is_preferred():
    parts = split_message([Span("One two three four.\n\nFive six. Seven eight.")], max_length=34)
    assert [part.text for part in parts] == ["One two three four.", "Five six. Seven eight."]
