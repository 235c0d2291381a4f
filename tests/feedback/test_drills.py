import re
from collections import Counter

import pytest

from bot.checkers.finding import Kind
from bot.checkers.points import point_of, shipped_frames, split_point
from bot.feedback.drills import LEVELS, Bank, DrillFileError, bank, topics
from bot.feedback.messages import Messages

MESSAGES = Messages()


def why_of(rule):
    frame = shipped_frames().get(rule)
    return frame.why if frame else MESSAGES.sources(None).get(f"{rule.replace(':', '.')}.why", "")


def is_a_point(point):
    rule, words = split_point(point)
    right, _, noun = words.partition(" ")
    return bool(why_of(rule)) and point_of(rule, "", "", {"right": right, "noun": noun} if words else {}) == point


def load(tmp_path, item, kind="article"):
    (tmp_path / f"{kind}.yaml").write_text(f"a:point:\n  cue: shared\n  items:\n    - {item}\n", encoding="utf-8")
    return Bank.load(tmp_path).items[0]


def test_the_bank_covers_every_kind_and_level():
    assert len(bank()) >= 750
    assert min(len(bank().find(kind=kind)) for kind in Kind) >= 20
    assert min(len(bank().find(level=level)) for level in LEVELS) >= 60
    assert sum(count >= 4 for count in Counter(item.point for item in bank()).values()) >= 130


def test_ids_are_unique_and_stable():
    assert len({item.id for item in bank()}) == len(bank())
    assert bank().get("b668a4b8").filled("to") == "I listen to music on the bus."
    assert bank().get("gone") is None


def test_every_point_exists():
    points = {item.point for item in bank()} | {point for topic in topics() for point in topic.points}
    assert [point for point in points if not is_a_point(point)] == []


def test_every_item_has_an_explanation_that_needs_no_facts():
    assert [item for item in bank() if not (item.note or re.fullmatch(r"[^{]+", why_of(item.explain)))] == []


def test_every_option_makes_a_different_well_formed_sentence():
    for item in bank():
        sentences = [item.filled(option) for option in (item.answer, *item.wrong, *item.also)]
        assert len(set(sentences)) == len(sentences), item
        assert re.fullmatch(r"[A-Z].*[.?!]\"?", sentences[0]), item
        assert 5 <= len(sentences[0].split()) <= 14, item


def test_look_up():
    items = bank().find(point="frame:listen-to", level="A1")
    assert {(item.point, item.level, item.kind) for item in items} == {("frame:listen-to", "A1", Kind.PREPOSITION)}
    assert bank().write_with("frame:listen-to") == ("listen to",)
    assert bank().write_with("frame:unknown") == ()


@pytest.mark.parametrize(
    ("text", "option", "sentence"),
    [
        ("I like [] dogs.", "", "I like dogs."),
        ("I like [] dogs.", "the", "I like the dogs."),
        ("Who do you listen [to]?", "", "Who do you listen?"),
        ("[The] sun is hot.", "", "Sun is hot."),
        ("Look. [] money helps.", "the", "Look. The money helps."),
        ("However[,] we went.", "", "However we went."),
    ],
)
def test_filled(tmp_path, text, option, sentence):
    assert load(tmp_path, f'{{level: A1, text: "{text}", wrong: [a]}}').filled(option) == sentence


def test_a_wrong_small_letter_stays_small(tmp_path):
    item = load(tmp_path, '{level: A1, text: "[We] won.", wrong: [we]}', "capitalisation")
    assert item.filled("we") == "we won."


def test_an_item_takes_what_its_point_gives_and_keeps_words_as_words(tmp_path):
    item = load(tmp_path, '{level: A1, text: "It is [in] May.", wrong: [on, no]}')
    assert (item.cue, item.explain, item.wrong) == ("shared", "a:point", ("on", "no"))


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        ('{level: A1, text: "No gap.", wrong: [a]}', "exactly one gap"),
        ('{level: A1, text: "[Two] [gaps].", wrong: [a]}', "exactly one gap"),
        ('{level: D1, text: "[A] cat.", wrong: [an]}', '"level" is one of'),
        ('{level: A1, text: "[A] cat.", wrong: an}', '"wrong" is a list'),
    ],
)
def test_a_faulty_item_is_named(tmp_path, item, cause):
    with pytest.raises(DrillFileError, match=f"article.yaml, a:point, .*{cause}"):
        load(tmp_path, item)


def test_topics_cover_every_level_and_kind():
    assert len({topic.id for topic in topics()}) == len(topics()) >= 90
    assert {topic.level for topic in topics()} == set(LEVELS)
    assert {kind for topic in topics() for kind in topic.kinds} == set(Kind)
