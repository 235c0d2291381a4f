import pytest

from bot.checkers.frames.classes import SemanticClasses
from bot.checkers.frames.drafting import draft_pattern
from bot.checkers.frames.notation import format_pattern

CLASSES = SemanticClasses.load()


@pytest.mark.parametrize(
    ("wrong", "right", "expected"),
    [
        ("I listen music.", "I listen to music.", "[listen *Prep_do:music → Prep_to]"),
        ("We discussed about the plan.", "We discussed the plan.", "[discuss *Prep_about:plan → Prep_do]"),
        ("I am proud for my son.", "I am proud of my son.", "[proud/ADJ *Prep_for:PERSON → Prep_of]"),
        ("We met in Monday.", "We met on Monday.", "[ANY *Prep_in:WEEKDAY → Prep_on]"),
        ("I went to home.", "I went home.", "[go *Prep_to:BARE+home → Prep_do]"),
        ("He went back Japan.", "He went back to Japan.", "[go Prt:back *Prep_do:PLACE → Prep_to]"),
        ("I spend money for books.", "I spend money on books.", "[spend Prep_do:ANY *Prep_for:book → Prep_on]"),
        ("I came with the bus.", "I came by bus.", "[come *Prep_with:bus → Prep_by:BARE]"),
        ("She go to school.", "She goes to school.", None),
        ("I listen music in Monday.", "I listen to music on Monday.", None),
    ],
)
def test_drafts_a_frame_from_two_sentences(nlp, wrong, right, expected):
    drafted = draft_pattern(nlp(wrong), nlp(right), CLASSES)
    assert (drafted and format_pattern(drafted[0])) == expected


def test_a_draft_can_cover_any_noun(nlp):
    pattern, _ = draft_pattern(nlp("I listen music."), nlp("I listen to music."), CLASSES, any_word=True)
    assert format_pattern(pattern) == "[listen *Prep_do:SOMETHING → Prep_to]"
