import pytest

from bot.checkers.constructions.checker import check_constructions
from bot.checkers.finding import UNDIAGNOSED, Context
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.messages import Messages
from bot.language.edits import apply_edits

MENDED = """
She is more tall than her sister. | She is taller than her sister.
He is the most fast runner here. | He is the fastest runner here.
This way is more easier. | This way is easier.
Gold is expensiver than silver. | Gold is more expensive than silver.
She is as old than me. | She is as old as me.
I am too much tired. | I am too tired.
It was so beautiful day. | It was such a beautiful day.
We had a so nice evening. | We had such a nice evening.
Almost people like it. | Most people like it.
Most of people like it. | Most people like it.
He no like fish. | He doesn't like fish.
She not go there yesterday. | She didn't go there yesterday.
I didn't see nobody. | I didn't see anybody.
I haven't never been there. | I have never been there.
Nobody don't like him. | Nobody likes him.
She can't swim, and I can't swim too. | She can't swim, and I can't swim either.
You like pizza, isn't it? | You like pizza, don't you?
I have 20 years. | I am 20 years old.
My brother has 15 years old. | My brother is 15 years old.
I have hungry. | I am hungry.
There have five people in my family. | There are five people in my family.
It's depend on the weather. | It depends on the weather.
I am not agree with you. | I don't agree with you.
Next year I will can drive. | Next year I will be able to drive.
He suggested to take a taxi. | He suggested taking a taxi.
I enjoyed very much. | I enjoyed it very much.
I've seen him yesterday. | I saw him yesterday.
I have been to London last year. | I went to London last year.
I know him since 2010. | I have known him since 2010.
Look! It snows outside. | Look! It is snowing outside.
Although it was cold, but we went out. | Although it was cold, we went out.
Despite it was raining, we played. | Although it was raining, we played.
She very beautiful. | She is very beautiful.
I like very much football. | I like football very much.
He always is late. | He is always late.
She has a car red. | She has a red car.
Please turn off it. | Please turn it off.
"""
RIGHT = """
He was more sad than angry.
We need more big ideas.
It did more good than harm.
There are more older people here now.
I have two years.
We have ten years to save the reef.
I can't just do nothing.
It wasn't for nothing.
I don't want to lose you too.
He was so busy campaigning that he forgot.
Did he not go there?
I have lived here since last year.
I have read the report that came yesterday.
He ran up it.
Almost all people like it.
How does it look?
She painted a wall red.
There have been five storms.
The book that he suggested to me is good.
"""
NAMED = sorted({key.split(".")[1] for key in Messages() if key.startswith("construction.")})


def found(nlp, text):
    return list(check_constructions(nlp(text), Context()))


@pytest.mark.parametrize(("wrong", "right"), [line.split(" | ") for line in MENDED.strip().splitlines()])
def test_a_wrong_construction_is_mended_whole(nlp, messages, wrong, right):
    [finding] = found(nlp, wrong)
    assert apply_edits(wrong, [finding]) == right
    explain = Explainer(messages, FrameFeedback([], messages))
    assert finding.rule == UNDIAGNOSED or all(explain(finding, Context()))


@pytest.mark.parametrize("text", RIGHT.strip().splitlines())
def test_its_right_twin_is_left_alone(nlp, text):
    assert found(nlp, text) == []


@pytest.mark.parametrize("name", NAMED)
def test_each_message_has_a_true_example(nlp, messages, name):
    wrong, right = (messages.render(f"construction.{name}.{part}") for part in ("wrong", "right"))
    [finding] = found(nlp, wrong)
    assert (finding.rule, apply_edits(wrong, [finding])) == (f"construction:{name}", right)
    assert messages.render(f"construction.{name}.message", **finding.facts)
