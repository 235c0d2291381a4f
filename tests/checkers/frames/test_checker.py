from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.checkers.finding import Context
from bot.checkers.frames.checker import FrameChecker
from bot.checkers.frames.files import parse_frames
from bot.checkers.frames.frame import Origin
from bot.checkers.frames.matching import FrameIndex
from bot.feedback.frames import frame_faults
from bot.language.edits import apply_edits, overlap

WRITTEN = [frame for frame in FrameChecker.load().index.frames if frame.origin is Origin.WRITTEN]
PIECES = [example for frame in WRITTEN[::12] for example in frame.wrong] + ["😀", "\n", "to", "(", '"', "in", "?"]


def test_the_papers_sentence(check):
    (finding,) = check("He will go back Japan.")
    assert (finding.start, finding.end, finding.replacement, finding.rule) == (15, 15, " to", "frame:go-to-place")
    assert finding.evidence["frame_written"] == 1.0
    assert finding.evidence["frame_log_right"] > finding.evidence["frame_log_wrong"]


@pytest.mark.parametrize("frame", WRITTEN, ids=lambda frame: frame.id)
def test_a_written_frame_explains_itself_and_passes_its_examples(frame, checker, nlp):
    assert frame.message and frame.why and frame.wrong and frame.right
    assert list(frame_faults(frame, checker, nlp)) == []


def test_written_frames_have_ids_of_their_own(checker):
    ids = [frame.id for frame in WRITTEN]
    learned = {frame.id for frame in checker.index.frames if frame.origin is not Origin.WRITTEN}
    assert len(ids) == len(set(ids) - learned) >= 150


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("Who are you waiting?", "Who are you waiting for?"),
        ("This is the song that I listen every day.", "This is the song that I listen to every day."),
        ("He was laughed by his classmates.", "He was laughed at by his classmates."),
        ("What does it depend of?", "What does it depend on?"),
        ("i want to go back osaka", "i want to go back to osaka"),
        ("In Monday I was ill.", "On Monday I was ill."),
        ("In last week I was ill.", "Last week I was ill."),
        ("We went there with the bus.", "We went there by bus."),
        ("I study at evening.", "I study in the evening."),
        ("He insisted to pay.", "He insisted on paying."),
        ("I went to home and listened music.", "I went home and listened to music."),
    ],
)
def test_corrects(corrected, wrong, right):
    assert corrected(wrong) == right


@pytest.mark.parametrize(
    "text",
    [
        "Who are you waiting for?",
        "This is the song to which I listen.",
        "I waited for him at the gate.",
        "I waited ten minutes.",
        "Look up the word.",
        "It depends on the summer.",
        "We are looking at March for the launch.",
        "The day I arrived was cold.",
        "I was there in the last week of May.",
    ],
)
def test_leaves_alone(corrected, text):
    assert corrected(text) == text


@given(st.lists(st.sampled_from(PIECES), max_size=4), st.sampled_from([" ", "  ", "\n"]), st.booleans())
def test_findings_fit_the_text_and_never_overlap(check, pieces, gap, lower):
    text = gap.join(pieces).lower() if lower else gap.join(pieces)
    findings = check(text)
    assert all(0 <= finding.start <= finding.end <= len(text) for finding in findings)
    assert not any(overlap(*pair) for pair in combinations(findings, 2))
    assert apply_edits(text, findings).count("  ") <= text.count("  ")
    for finding in findings:
        assert sum(finding.evidence.get(f"frame_{origin}", 0) for origin in Origin) == 1


def test_a_teachers_frame_replaces_the_one_with_its_id(checker, nlp):
    frames = parse_frames("[go (Prt:back) *Prep_do:PLACE -> Prep_towards]\nid: go-to-place", checker.classes.names)
    (finding,) = checker.with_frames(frames)(nlp("He will go back Japan."), Context())
    assert finding.replacement == " towards"


def test_native_counts_overrule_a_mined_frame(checker, nlp):
    text = "[talk *Prep_with:PERSON -> Prep_to]\norigin: mined\n\n[belong *Prep_at:PERSON -> Prep_to]\norigin: mined"
    mined = FrameChecker(FrameIndex(parse_frames(text, checker.classes.names)), checker.classes, checker.native)
    findings = mined(nlp("I talked with him. The bag belongs at my sister."), Context())
    assert [finding.rule for finding in findings] == ["frame:belong.at.to"]
