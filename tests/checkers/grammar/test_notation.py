import re

import pytest

from bot.checkers.grammar.chart import Chart, Edge
from bot.checkers.grammar.index import Index
from bot.checkers.grammar.notation import GrammarError, read_grammar
from bot.checkers.grammar.parser import Parser
from bot.checkers.grammar.trees import best_tree, without_errors

TOY = """
features sg pl
inherit NP VP: sg pl
constraint agreement
    test  share sg pl
    fix   agree
    wrong dogs sees
    right dogs see
Sentence -> NP VP*  ! agreement 1 2
NP -> "the"? N*
NP -> NP* PP  @1
NP -> NP* NP VP/NP   # a relative clause
VP -> V* NP~
VP -> VP* PP
VP/NP -> V
PP -> "with|near" NP
words N[sg]: dog fish
words N[pl]: dogs fish
words V[sg]: sees
words V[pl]: see
"""


def forest(text, limit=10_000):
    parser = Parser(read_grammar(TOY))
    numbers, words = parser.index.numbers, text.split()
    edges = [
        Edge(numbers[entry.category], place, place + 1, entry.features, 0, [])
        for place, word in enumerate(words)
        for entry in parser.grammar.words[word]
    ]
    chart = Chart(parser.index, edges, 0, len(words), [numbers["Sentence"]], limit)
    return chart, chart.find([numbers["Sentence"]], 0, len(words)), parser.index.names


def count_trees(node):
    return sum((count_trees(way[-2]) if way[-2] else 1) * count_trees(way[-1]) for way in node.ways) if node.ways else 1


@pytest.mark.parametrize(("phrases", "trees"), [(0, 1), (1, 2), (2, 5), (3, 14), (6, 429)])
def test_one_edge_packs_every_attachment(phrases, trees):
    _, [root], _ = forest("dogs see dogs" + " with dogs" * phrases)
    assert count_trees(root) == trees


def test_the_cheapest_tree_is_drawn():
    _, roots, names = forest("dogs see dogs with dogs")
    predicate = best_tree(roots, names).children[1]
    assert [child.category for child in predicate.children] == ["VP", "PP"]


def test_a_broken_constraint_is_registered_and_parsing_goes_on():
    _, roots, names = forest("the dogs sees the dog")
    [(constraint, about)] = best_tree(roots, names).errors
    assert (constraint.name, [(part.start, part.end) for part in about]) == ("agreement", [(0, 2), (2, 5)])
    assert without_errors(roots) == []


def test_a_word_with_two_classes_takes_the_one_that_breaks_nothing():
    _, roots, names = forest("fish sees fish")
    assert best_tree(roots, names).errors == []


def test_a_gap_is_allowed_only_where_a_rule_asks_for_one():
    assert forest("the dog dogs see sees fish")[1]
    assert not forest("dogs see")[1]


def test_a_failure_says_how_far_a_sentence_could_go():
    chart, roots, _ = forest("dogs see see dogs")
    assert (roots, chart.reach) == ([], 2)


def test_work_stops_at_the_limit():
    chart, roots, _ = forest("dogs see dogs" + " with dogs" * 200, limit=2000)
    assert chart.gave_up and not roots and chart.work < 2500


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("NP -> N[dual]", "line 21 of the grammar: there is no feature 'dual'"),
        ("NP N", "is not a rule"),
        ("NP -> N ! case 1", "no constraint 'case'"),
        ("NP -> N ! agreement 1 2", "only 1 daughters"),
        ("NP -> N? V", "head can't be optional"),
        ("NP -> Noun", "makes a Noun"),
        ("constraint case\n    test never", "needs the field 'fix'"),
        ("NP -> VP\nVP -> NP", "circle"),
    ],
)
def test_a_mistake_in_the_grammar_is_named(line, complaint):
    with pytest.raises(GrammarError, match=re.escape(complaint)):
        Index(read_grammar(TOY + line).rules, ())


def test_a_grammar_saved_on_windows_reads_the_same():
    assert read_grammar("\ufeff" + TOY.replace("\n", "\r\n")) == read_grammar(TOY)
