import pytest

from bot.checkers.confusables.dictionary import shipped_similar_words
from bot.checkers.confusables.sets import read_sets
from bot.checkers.finding import Context, Finding, Kind
from bot.feedback.explainer import Explainer
from bot.feedback.frames import FrameFeedback
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.glosses.levels import Level
from bot.feedback.glosses.library import Library
from bot.feedback.glosses.mistakable import MistakableWords
from bot.feedback.glosses.records import Entry, is_headword

LANGUAGES = ("en", "ja", "es", "fr", "ru")


@pytest.fixture
def glossary(tmp_path):
    return Glossary(library=Library(tmp_path / "glosses.sqlite"))


def marked(text, glossary, level=Level.B1):
    marks = MistakableWords(glossary, level, shipped_similar_words()).marks(text)
    return {text[mark.start : mark.end]: mark.reason for mark in marks}


def test_every_set_and_idiom_is_glossed_in_every_language(glossary):
    sets, shipped = read_sets(), glossary.shipped
    assert len(sets) >= 400 and len(shipped.idioms) >= 200
    for word in {*shipped.rows, *(word for members in sets for word in members)}:
        assert is_headword(word) and all(shipped.gloss(word, language) for language in LANGUAGES), word


def test_any_form_is_found_and_a_missing_gloss_falls_back_to_english(glossary):
    assert glossary.for_learner("es").gloss("Desserts") == "postre"
    assert glossary.for_learner("ko").gloss("gave up") == "to stop trying"
    assert glossary.find("zzz") is None and glossary.find("") is None


def test_the_order_of_trust(glossary):
    spanish = glossary.for_learner("es")
    glossary.library.put("big", "es", [Entry("desert", "big"), Entry("convene", "big")], is_records=False)
    assert (spanish.gloss("desert"), spanish.gloss("convene")) == ("desierto", "big")
    glossary.library.put("class", "es", [Entry("desert", "teacher")], is_records=True)
    assert spanish.gloss("desert") == "teacher" and spanish.listed() == {"desert"}
    assert glossary.for_learner("es", {"desert": Entry("desert", "mine")}).gloss("desert") == "mine"


def test_the_papers_example(glossary):
    text = "If you have a compliant, we supervise the groups in Tokyo which abide by the following complimentary rules."
    assert marked(text, glossary, Level.A2) == {
        "compliant": "similar",
        "supervise": "rare",
        "abide by": "idiom",
        "complimentary": "similar",
    }


def test_idioms_are_found_in_their_forms(glossary):
    text = "She made up her mind, put it off, and took me for granted."
    assert list(marked(text, glossary)) == ["made up her mind", "put it off", "took me for granted"]


def test_fewer_words_are_marked_as_the_level_rises(glossary):
    text = "The government gave up its ambitious scheme to encourage recycling."
    assert len(marked(text, glossary, Level.A1)) > len(marked(text, glossary, Level.C1))


def test_names_typos_code_and_katakana_words_are_stop_words(glossary):
    assert not marked("I met Mr Compliant and `supervise` a freind.", glossary)
    glossary.library.put("big", "ja", [Entry("hammock", "ハンモック")], is_records=False)
    assert marked("a hammock", glossary) and not marked("a hammock", glossary.for_learner("ja"))


@pytest.mark.parametrize(
    ("rule", "facts", "language", "lines"),
    [
        (
            "confused-word:look-alike",
            {"wrong": "compliant", "right": "complaint"},
            "ja",
            ["compliant: 準拠している", "complaint: 苦情"],
        ),
        (
            "confused-word:sound-alike",
            {"wrong": "peace", "right": "piece"},
            "ko",
            ["peace: no war; calm", "piece: a part of something"],
        ),
        ("confused-word:its", {"wrong": "it's", "right": "its", "word": "its", "other": "it's"}, "ja", []),
    ],
)
def test_a_correction_glosses_both_words(glossary, messages, rule, facts, language, lines):
    explain = Explainer(messages, FrameFeedback([], messages), glossary)
    message, _ = explain(
        Finding(0, 1, facts["right"], Kind.CONFUSED_WORD, rule, 0.9, facts=facts), Context(first_language=language)
    )
    assert message.replace("：", ": ").splitlines()[1:] == [f"• {line}" for line in lines]
