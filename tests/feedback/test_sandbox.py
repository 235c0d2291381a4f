from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.feedback.sandbox import MOST_OUTPUT, TemplateFault, check_template, own_text
from bot.tutor.rulebook.catalogue import class_catalogue

NAMES = ("head", "right")


def shown(source, **values):
    return own_text({("", "key"): source}, "key", "ja", values)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{% for x in head %}{% endfor %}", "not_allowed"),
        ("{{ range(9) }}", "not_allowed"),
        ("{{ 9 ** 9 ** 9 }}", "not_allowed"),
        ("{{ head | center(999999999) }}", "not_allowed"),
        ("{{ head.ljust(999999999) }}", "not_allowed"),
        ("{{ head['ljust'](999999999) }}", "not_allowed"),
        ("{{ '%999999999s' % head }}", "not_allowed"),
        ("{{ head.__class__ }}", "not_allowed"),
        ("{% macro m() %}{{ m() }}{% endmacro %}", "not_allowed"),
        ("{% include 'x' %}", "not_allowed"),
        ("{% set a = head ~ head %}{% set b = a ~ a %}", "not_allowed"),
        ("{% set a %}x{% endset %}", "not_allowed"),
        ("{{ [[head] | lower] | lower }}", "not_allowed"),
        ("{{ 'x' * 999999999 }}", "fails"),
        ("{{ 999999999 * 999999999 * 999999999 }}", "fails"),
        ("{{ self }}", "not_allowed"),
        ("{{ plural }}", "unknown_name"),
        ("{{ " + "(" * 900 + "1" + ")" * 900 + " }}", "complex"),
        ("{{ head" + "|trim" * 300 + " }}", "complex"),
        ("x" * 2_001, "long_source"),
        ("x" * 1_001, "long_output"),
        ("{% if head %}", "syntax"),
    ],
    ids=lambda value: value[:30],
)
def test_refuses_what_is_broken_or_could_be_costly(source, cause):
    with pytest.raises(TemplateFault) as refused:
        check_template(source, NAMES)
    assert refused.value.cause == cause
    assert shown(source, head="go", right="to") == ""


@pytest.mark.parametrize("fault", ["{{ head | nope }}", "{{ hed }}", "{{ head }", "{{ head * 2 }}"])
def test_names_the_line(fault):
    with pytest.raises(TemplateFault) as refused:
        check_template(f"One.\n{{{{ head }}}}\n{fault}", NAMES)
    assert refused.value.line == 3


def test_a_subscript_gives_no_method_and_a_long_value_is_cut():
    assert shown("{% set plural = head['ljust'] %}{{ plural(9) }}!", head="go") == ""
    assert shown("{{ head }}", head="x" * 10_000) == "x" * 200


def test_every_shipped_text_can_be_the_start_of_a_teachers(messages):
    for rule in class_catalogue({}, messages).values():
        names = rule.names(messages)
        assert rule.title
        for part in rule.parts:
            check_template(rule.current.texts[""].get(part, ""), names)


PIECES = "{{ }} {% %} if else endif set a = head right ( ) [ ] { } : , ~ * + - | lower int in 'x' 7 plural self . \n"


@given(st.lists(st.sampled_from(PIECES.split(" ")), max_size=12).map(" ".join), st.sampled_from(["{{ %s }}", "%s"]))
def test_any_template_is_refused_or_gives_a_short_text(inside, frame):
    with suppress(TemplateFault):
        check_template(frame % inside, NAMES)
    assert len(shown(frame % inside, head="go", right="to")) <= MOST_OUTPUT
