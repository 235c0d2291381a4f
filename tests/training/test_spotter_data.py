from pathlib import Path
from random import Random

import pytest

from bot.checkers.spotter import tags
from bot.language.edits import apply_edits
from bot.training.learner import read_marked
from bot.training.spotter.alignment import Pair, tag_pair
from bot.training.spotter.errors.generator import ErrorGenerator
from bot.training.spotter.errors.observed import ObservedSlips

CORPORA = Path(__file__).parents[2] / "corpora"


def tags_of(wrong, right):
    tagged = tag_pair(Pair(wrong, right))
    words = [word.text for word in tagged.words]
    at_gaps = {f"^{word}": tag for word, tag in zip([*words, ""], tagged.gap_tags, strict=True) if tag != tags.KEEP}
    return at_gaps | {word: tag for word, tag in zip(words, tagged.word_tags, strict=True) if tag != tags.KEEP}


@pytest.mark.parametrize(
    ("wrong", "right", "expected"),
    [
        ("She go school", "She goes to school", {"go": "S_FORM", "^school": "to"}),
        ("I goed home", "I went home", {"goed": "PAST"}),
        ("I enjoy to swim", "I enjoy swimming", {"to": "DELETE", "swim": "ING_FORM"}),
        ("I dont know", "I don't know", {"dont": "don't"}),
        ("my sisters car", "my sister's car", {"sisters": "POSSESSIVE"}),
        ("a car red", "a red car", {"car": "MOVE+1"}),
        ("I like very much music", "I like music very much", {"music": "MOVE-2"}),
        ("it is safety", "it is safe", {"safety": "FAMILY"}),
        ("six hears ago", "six years ago", {"hears": "SIMILAR"}),
        ("by my self", "by myself", {"my": "JOIN"}),
        ("i like it", "I like it.", {}),
    ],
)
def test_tags_are_read_off_a_corrected_sentence(wrong, right, expected):
    assert tags_of(wrong, right) == expected


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("She likes music.", "She like music."),
        ("She likes music.", "She likes the music."),
        ("We need more information.", "We need more informations."),
        ("I went there yesterday.", "I go there yesterday."),
        ("I enjoy playing tennis.", "I enjoy to play tennis."),
        ("I think it is good.", "I think is good."),
        ("Where do you live?", "Where you live?"),
        ("I agree with you.", "I am agree with you."),
        ("This one is bigger.", "This one is more bigger."),
        ("The film was boring.", "The film was bored."),
        ("I don't like it.", "I dont like it."),
        ("I listen to music.", "I listen music."),
    ],
)
def test_the_generator_can_make_each_kind_of_error(nlp, right, wrong):
    observed = ObservedSlips()
    observed.learn_from([Pair("We listen jazz.", "We listen to jazz.")])
    rules = ErrorGenerator.with_all_rules(observed, Random(0)).rules
    slips = [slip for token in nlp(right) for rule in rules for slip in rule(token) if slip.rate]
    assert wrong in {apply_edits(right, slip.edits) for slip in slips}


@pytest.mark.parametrize("path", sorted(CORPORA.rglob("*.txt")), ids=lambda path: path.name)
def test_every_mark_in_the_written_corpora_is_well_formed(path):
    texts = list(read_marked(path))
    assert texts
    assert [text.wrong for text in texts if set("[]>") & set(text.wrong + text.right)] == []
