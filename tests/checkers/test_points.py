import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.finding import Context
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.points import LONGEST_WORDS, point_of, shipped_frames, split_point
from bot.checkers.same_points import SAME_POINT
from bot.feedback.messages import Messages


@pytest.mark.parametrize(
    ("rule", "facts", "point"),
    [
        ("agreement:third-person-s", {"wrong": "go", "right": "goes"}, "agreement:third-person-s"),
        ("article-context:superlative", {}, "article:superlative"),
        ("frame:on-day", {"head": "meet", "right": "on"}, "preposition:time"),
        ("frame:listen.to", {"head": "listen", "right": "to"}, "frame:listen-to"),
        ("frame:go-back.to", {"head": "go", "particle": "back", "right": "to"}, "frame:go-to-place"),
        ("frame:live-up.to", {"head": "live", "particle": "up", "right": "to"}, "preposition:after-word/live up to"),
        ("frame:go.to", {"head": "go", "right": "on", "object": "Monday"}, "preposition:time"),
        ("frame:go.to", {"head": "go", "right": "", "object": "home"}, "preposition:none-before-home"),
        ("frame:object-to", {"head": "object", "right": "to"}, "frame:object-to"),
        ("frame:object-to", {"head": "contribute", "right": "to"}, "preposition:after-word/contribute to"),
        ("frame:apologise-for", {"head": "apologize", "right": "for"}, "frame:apologise-for"),
        ("frame:go-home", {"head": "come", "right": ""}, "preposition:none-before-home"),
        ("preposition:after-word", {"head": "depend", "right": "on"}, "frame:depend-on"),
        ("preposition:direct-object", {"head": "discuss", "right": ""}, "frame:discuss"),
        ("preposition:direct-object", {"head": "visit", "right": ""}, "frame:visit-place"),
        ("preposition:direct-object", {"head": "greet", "right": ""}, "preposition:direct-object/greet"),
        ("preposition:set-phrase", {"phrase": "On purpose"}, "frame:on-purpose"),
        ("preposition:usual", {"right": "at", "object": "the party"}, "preposition:usual/at party"),
        ("collocation:verb", {"wrong": "put", "right": "make", "noun": "decisions"}, "collocation:verb/make decision"),
        ("collocation:verb", {"wrong": "do", "right": "make", "noun": "mistake"}, "confused-word:make-do"),
        (
            "word-choice:word-partner",
            {"wrong": "made", "right": "took", "noun": "photos"},
            "collocation:verb/take photo",
        ),
        ("word-choice:word-partner", {"right": "heavy", "noun": "rain"}, "collocation:adjective/heavy rain"),
        ("confused-word:sound-alike", {"wrong": "see", "right": "sea"}, "confused-word:sound-alike/sea see"),
        ("confused-word:sound-alike", {"wrong": "sea", "right": "see"}, "confused-word:sound-alike/sea see"),
        ("frame:my-class.do.to", {"head": "listen", "right": "to"}, "frame:my-class.do.to"),
        ("grammar:something-new", {}, "grammar:something-new"),
    ],
)
def test_point(rule, facts, point):
    assert point_of(rule, "", "", facts) == point


def test_without_facts_the_edit_and_the_frame_give_the_words():
    assert point_of("spelling:word", "Becuase", "Because", {}) == "spelling:word/because"
    assert point_of("frame:put-up.with", "", " with", {}) == "preposition:after-word/put up with"
    assert point_of("collocation:verb", "did", "made", {}) == "collocation:verb"


def test_one_error_in_different_sentences_is_one_point(nlp):
    checker = FrameChecker.load()
    texts = ["He will go back Japan.", "We went in Paris last year.", "She came my house."]
    findings = [(text, finding) for text in texts for finding in checker(nlp(text), Context())]
    points = [point_of(f.rule, text[f.start : f.end], f.replacement, f.facts) for text, f in findings]
    assert points == ["frame:go-to-place"] * 3


def test_only_real_rules_share_a_point_and_in_one_step():
    messages = Messages()
    for rule, _ in map(split_point, {*SAME_POINT, *SAME_POINT.values()}):
        assert rule in shipped_frames() or f"{rule.replace(':', '.')}.why" in messages, rule
    assert not SAME_POINT.keys() & SAME_POINT.values()


@given(st.text(), st.text())
def test_any_edit_gives_a_short_point_of_its_rule(original, replacement):
    rule, words = split_point(point_of("confused-word:look-alike", original, replacement, {}))
    assert rule == "confused-word:look-alike"
    assert len(words) <= LONGEST_WORDS
    assert words == " ".join(words.split())
