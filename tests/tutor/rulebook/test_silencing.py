import pytest

from bot.checkers.finding import Context
from bot.tutor.rulebook.entries import OwnRule
from bot.tutor.rulebook.loading import compile_rules
from bot.tutor.rulebook.words import accepted_entry


def context(entries):
    return Context(class_rules=compile_rules([entries]))


@pytest.mark.parametrize(
    "text", ["I am afraid from dogs.", "She go to school by bus.", "He is teacher.", "I stayed home becuase it rained."]
)
def test_no_checker_brings_back_the_edit_of_a_rule_that_is_off(proofreader, text):
    (note,) = proofreader.check(text).notes
    for_class, for_others = proofreader.check_many(
        [(text, context({("off", note.finding.rule): "yes"})), (text, Context())]
    )
    assert for_class.notes == ()
    assert for_others.errors


def test_two_checkers_names_for_one_lesson_go_off_together(proofreader):
    for rule in ("article:singular-countable", "article-context:countable"):
        assert proofreader.check("I bought new car yesterday.", context({("off", rule): "yes"})).notes == ()


@pytest.mark.parametrize(
    ("accepted", "text", "corrected"),
    [
        ("becuase", "Becuase it rained. Did you recieve it?", "Becuase it rained. Did you receive it?"),
        ("freind", "My freinds are here.", "My freinds are here."),
        ("like", "She like tea.", "She likes tea."),
        ("discuss about", "We discuss about it. I am afraid from dogs.", "We discuss about it. I am afraid of dogs."),
        ("go back Japan", "He will go back Japan.", "He will go back Japan."),
    ],
)
def test_an_accepted_word_excuses_itself_and_no_more(proofreader, accepted, text, corrected):
    assert proofreader.check(text, context(accepted_entry(accepted))).corrected == corrected
    assert proofreader.check(text).corrected != text


def test_what_a_teacher_takes_out_of_a_frame_is_not_corrected_by_another_checker(proofreader):
    narrowed = context({("rule", "frame:afraid-of"): OwnRule(("[afraid/ADJ *Prep_from:cat -> Prep_of]",)).dump()})
    report = proofreader.check("I am afraid from dogs. He is afraid from cats.", narrowed)
    assert report.corrected == "I am afraid from dogs. He is afraid of cats."


def test_the_judge_leaves_a_teachers_hint_a_hint(proofreader):
    hinting = OwnRule(("[afraid/ADJ *Prep_from:ANY -> Prep_of]",), hint=True)
    report = proofreader.check("I am afraid from dogs.", context({("rule", "frame:afraid-of"): hinting.dump()}))
    assert [note.finding.rule for note in report.hints] == ["frame:afraid-of"]
    assert not report.errors
