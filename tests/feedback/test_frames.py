import pytest

from bot.checkers.finding import Finding, Kind
from bot.checkers.frames.files import parse_frames
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages

FRAME = "[rely *Prep_in:ANY -> Prep_on]\nid: mine\nmessage: Say {{ head }} {{ right }}."
COUNTS = {"native_pattern": "rely on someone", "native_right": "40", "native_wrong": "0"}


def explain(rule, **facts):
    finding = Finding(0, 0, "", Kind.PREPOSITION, rule, 0.9, facts={"head": "rely", "object": "him"} | facts)
    return FrameFeedback(parse_frames(FRAME, {"ANY"}), Messages()).explain(finding, "xx")


def test_a_frames_own_message_comes_first():
    message, why = explain("frame:mine", wrong="in", right="on")
    assert message == "Say rely on."
    assert "preposition" in why


@pytest.mark.parametrize(
    ("wrong", "right", "expected"),
    [("", "on", '"rely" needs "on"'), ("in", "", 'don\'t need "in"'), ("in", "on", '"on", not "in"')],
)
def test_other_frames_are_explained_by_type_with_the_native_evidence(wrong, right, expected):
    message, why = explain("frame:other", wrong=wrong, right=right, **COUNTS)
    assert expected in message
    assert '"rely on someone" appears 40 times' in why
    assert why.endswith("never appears.")


def test_quotes_no_evidence_where_there_is_none():
    assert "appears" not in explain("frame:other", wrong="in", right="on")[1]
