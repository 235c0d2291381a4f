from bot.checkers.finding import Finding, Kind
from bot.feedback.quoting import quote_change


def finding(start, end, replacement):
    return Finding(start, end, replacement, Kind.PREPOSITION, "rule", 1.0)


def test_two_words_before_and_one_after_are_quoted():
    assert quote_change("He will go back Japan soon.", finding(15, 15, " to")) == ("go back Japan", "go back to Japan")
    assert quote_change("I saw dog there.", finding(6, 6, "a ")) == ("I saw dog", "I saw a dog")
    assert quote_change("So I went to home early.", finding(10, 13, "")) == ("I went to home", "I went home")


def test_a_neighbouring_error_is_quoted_mended():
    missing, typo = finding(8, 8, " for"), finding(9, 16, "friends")
    assert quote_change("I waited freinds.", missing, [missing, typo]) == ("I waited friends", "I waited for friends")
    assert quote_change("I waited freinds.", typo, [missing, typo]) == ("waited for freinds", "waited for friends")


def test_a_quote_does_not_end_on_a_small_word():
    assert quote_change("She go to the park daily.", finding(4, 6, "goes"))[1] == "She goes to the park"
