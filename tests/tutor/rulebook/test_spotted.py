from bot.checkers.class_rules import NO_RULES
from bot.checkers.frames.notation import format_pattern
from bot.language.edits import Edit
from bot.tutor.rulebook.harvest import Passage
from bot.tutor.rulebook.spotted import Spotted


def leads(proofreader, *corrections):
    spotted = Spotted(NO_RULES)
    for text, wrong, right in corrections:
        start = text.index(f" {wrong} ") + 1
        spotted.add(Passage(text), Edit(start, start + len(wrong), right), proofreader)
    return spotted.leads()


def test_corrections_of_one_mistake_make_one_lead(proofreader):
    corrections = ("It was fun. We cheered to the team.", "to", "for"), ("I cheer to my club.", "to", "for")
    (lead,) = leads(proofreader, *corrections)
    assert format_pattern(lead.pattern) == "[cheer *Prep_to:{team,club} → Prep_for]"
    assert [passage.text for passage in lead.passages] == ["We cheered to the team.", "I cheer to my club."]


def test_a_pattern_that_natives_use_is_no_lead(proofreader):
    assert leads(proofreader, ("I talked with my friend.", "with", "to")) == []
