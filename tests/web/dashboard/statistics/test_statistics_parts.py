from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.language.edits import apply_edits
from bot.store.models.history import Correction, Message
from bot.web.dashboard.statistics.anonymity import Anonymity
from bot.web.dashboard.statistics.charts import Axis
from bot.web.dashboard.statistics.examples import Example, Marked
from bot.web.dashboard.statistics.period import BadPeriod, Period

NOW, MADRID = datetime(2030, 4, 7, 9, tzinfo=UTC), ZoneInfo("Europe/Madrid")


def test_the_day_on_which_clocks_change_has_23_hours():
    period = Period.of({"from": "2030/3/31", "to": " 2030-03-31"}, MADRID, NOW)
    assert period.end.timestamp() - period.start.timestamp() == 23 * 3600


@pytest.mark.parametrize(
    ("query", "cause"),
    [({"from": "2030-04-08"}, "future"), ({"days": "-1"}, "preset"), ({"to": "0001-01-01"}, "year")],
)
def test_a_bad_period_names_its_cause(query, cause):
    with pytest.raises(BadPeriod, match=cause):
        Period.of(query, MADRID, NOW)


@given(st.integers(0, 5_000))
def test_a_few_steps_cover_the_whole_time(age):
    earliest = NOW - timedelta(days=age)
    days = Period.of({"days": "all"}, MADRID, NOW).steps(earliest, NOW).days
    assert (days[0], days[-1]) == (earliest.date(), date(2030, 4, 8))
    assert days == sorted(set(days)) and len(days) <= 28


@given(st.floats(0.001, 1_000))
def test_an_axis_holds_its_highest_value_in_at_most_four_bands(highest):
    axis = Axis.up_to(highest)
    assert 50 <= axis.share(highest) <= 100
    assert axis.band(0) == 0 < axis.band(highest) == len(axis.ticks) - 1 <= 4


@given(st.lists(st.tuples(*[st.text("ab,", max_size=3)] * 2), min_size=1, max_size=4), st.data())
def test_an_example_differs_from_the_corrected_text_only_by_its_error(changes, data):
    text, errors = "", []
    for original, replacement in changes:
        text += "x"
        edit = {"start": len(text), "end": len(text + original), "original": original, "replacement": replacement}
        errors.append(Correction(counted=True, **edit))
        text += original
    error = data.draw(st.sampled_from(errors))
    sentence = Example.of(error, Message(text=text, corrections=errors)).sentence
    assert sentence.corrected == apply_edits(text, errors)
    assert sentence.written == apply_edits(text, [each for each in errors if each is not error])


def test_an_example_ends_with_its_sentence_even_where_the_stop_is_the_error():
    assert Marked.within("Hi. Are you well", ".", "?", " I am.").corrected == "Are you well?"
    assert Marked.within("It rained", ", we", ". We", " ran. Bye.").corrected == "It rained. We ran."


@pytest.mark.parametrize(
    ("sentence", "is_allowed"),
    [
        ("I will go back to Japan on Monday.", True),
        ("Yesterday we didn't speak English in Tokyo.", True),
        ("She can't find my brother's book.", True),
        ("Will is my best friend.", False),
        ("I like jose's bag.", False),
        ("I gave rose a pen.", False),
        ("Mark likes cats.", False),
        ("I played with Haruto.", False),
        ("I played with haruto.", False),
        ("I met Mr. Brown.", False),
        ("I met 花子 today.", False),
        ("Call me on 090 1234 5678.", False),
        ("Write to cat@example.com today.", False),
    ],
)
def test_a_sentence_that_may_name_someone_is_kept_off_the_worksheet(sentence, is_allowed):
    assert Anonymity(["Will Smith", "José", "Ｒｏｓｅ"]).allows(sentence, sentence) is is_allowed
