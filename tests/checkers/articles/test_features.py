import pytest

from bot.checkers.articles.earlier import earlier_mentions
from bot.checkers.articles.features import describe, phrase_features, preceding_nouns
from bot.checkers.articles.links import Relation, link_of
from bot.checkers.articles.sentences import sentences_of


def test_sentences_are_those_of_the_parser(nlp):
    doc = nlp("Hi! I caught a taxi.\n\nIt was red")
    assert [sentence.start for sentence in sentences_of(doc)] == [sentence.start for sentence in doc.sents]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("I ate an apple and the very big pear.", [("a", "apple"), ("the", "very big pear")]),
        ("She is such a kind person.", [("a", "kind person")]),
        ("My brother likes this song.", []),
        ("The teacher's car is red.", [("the", "teacher")]),
        ("I bought new shoes yesterday.", [("", "new shoes")]),
    ],
)
def test_a_slot_is_where_an_article_is_or_could_be(slots, text, found):
    assert [(slot.written, slot.phrase.text) for slot in slots(text)] == found


def test_the_features_of_the_papers_figure_1(slots):
    features = phrase_features(slots("This is the current oil prices in Japan.")[0].phrase)
    assert set(features) >= {
        "head=prices",
        "head_tag=NNS",
        "substring=current oil prices",
        "substring=oil prices",
        "noun=oil",
        "modifier=current",
        "before_type=VP",
        "before=be",
        "after_type=PP",
        "after=in",
        "post_head=japan",
    }


def test_features_do_not_give_away_the_written_article(slots):
    with_a, with_the = (slots(f"I caught a taxi. {article} driver was tired.")[-1] for article in ("A", "The"))
    assert describe(with_a) == describe(with_the)


def test_preceding_nouns_go_back_to_the_last_use_of_the_head(slots):
    slot = slots("The minister held a press conference. Prices rose after the conference.")[-1]
    assert set(preceding_nouns(slot)) == {"price", "press", "conference", "press_conference"}


@pytest.mark.parametrize(
    ("text", "relation"),
    [
        ("I caught a red taxi. The taxi was old.", Relation.MENTIONED),
        ("I caught a taxi. The vehicle was old.", Relation.RENAMED),
        ("I caught a taxi. The engine was old.", Relation.IMPLIED),
        ("I caught a red taxi. She caught a black taxi.", Relation.CONTRASTED),
        ("I caught a taxi. The moon was full.", None),
        ("I caught a taxi. I got out. I ate. I slept. The engine was old.", None),
    ],
)
def test_links(slots, text, relation):
    link = link_of(slots(text)[-1])
    assert (link and link.relation) == relation


def test_earlier_messages_are_read_without_a_parser(checker):
    mentions = earlier_mentions("i bought a new watch\nMy sister likes the red apples.", checker.nouns)
    assert [(each.lemma, each.article, each.is_plural, each.sentence_number) for each in mentions] == [
        ("watch", "a", False, -2),
        ("sister", None, False, -1),
        ("apple", "the", True, -1),
    ]
