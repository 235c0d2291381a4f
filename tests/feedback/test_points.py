import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.finding import Kind
from bot.checkers.points import point_of, shipped_frames
from bot.feedback.messages import Messages
from bot.feedback.points import point_example, point_title

MESSAGES = Messages()
LONGEST_TITLE = 50


@pytest.mark.parametrize(
    ("point", "title"),
    [
        ("article:a-an", "a / an"),
        ("frame:listen-to", "listen to"),
        ("frame:go-to-place", "go to + place"),
        ("frame:discuss", 'discuss (no "about")'),
        ("spelling:word/because", 'the spelling of "because"'),
        ("collocation:verb/make decision", "make + decision"),
        ("confused-word:sound-alike/sea see", "sea / see"),
        ("preposition:after-word/put up with", "put up with"),
        ("frame:wait-around.do.for", "wait around for"),
        ("frame:our-own-rule", "our own rule"),
        ("", "other errors"),
    ],
)
def test_title(point, title):
    assert point_title(point, MESSAGES, None) == title


def test_every_rule_has_a_title_of_its_own_and_no_title_is_left_over():
    families = {*Kind, "article-context"}
    rules = {":".join(key.split(".")[:2]) for key in MESSAGES if key.partition(".")[0] in families}
    points = {point_of(rule, "", "", {}) for rule in [*rules, *shipped_frames()]}
    named = {f"points.{point.replace(':', '.')}" for point in points if "/" not in point and "frame:" not in point}
    assert named == {key for key in MESSAGES if key.startswith("points.") and key.split(".")[1] in families}
    titles = [point_title(point, MESSAGES, None) for point in points]
    assert len(set(titles)) == len(titles)
    assert max(map(len, titles)) <= LONGEST_TITLE


@given(st.text(), st.sampled_from(["", "frame:", "words:", "spelling:word/"]), st.sampled_from([None, "ja", "xx"]))
def test_anything_has_a_title(text, opening, language):
    assert point_title(opening + text, MESSAGES, language)


def test_examples():
    assert point_example("article:a-an", MESSAGES) == ("I ate a orange.", "I ate an orange.")
    assert point_example("frame:listen-to", MESSAGES) == ("I like listening music.", "I like listening to music.")
    assert point_example("spelling:word/people", MESSAGES) is None
    assert point_example("frame:our-own-rule", MESSAGES) is None
