"""A fix of two parts is made whole, and two fixes of one fault are not both made."""

import pytest


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("She live here since 2010.", "She has lived here since 2010."),
        ("I am living here since five years.", "I have been living here for five years."),
        ("This book is interestinger than that one.", "This book is more interesting than that one."),
        ("The informations are useful.", "The information is useful."),
        ("He said me that he was tired.", "He told me that he was tired."),
        ("Nobody listened my idea.", "Nobody listened to my idea."),
        ("We are going too the beach today.", "We are going to the beach today."),
        ("Banks borrow money to people who need it.", "Banks lend money to people who need it."),
        ("Don't be afraid to making mistakes.", "Don't be afraid of making mistakes."),
    ],
)
def test_the_corrected_sentence_is_right(language_model, proofreader, wrong, right):
    assert proofreader.check(wrong).corrected == right
