"""Carries out the dialogue's commands. It keeps nothing itself: each answer comes with the next state."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from spacy.language import Language

from bot.checkers.grammar.notation import GrammarError
from bot.checkers.grammar.parser import MAX_LEAVES, Parser
from bot.checkers.grammar.trees import Tree
from bot.language.words import with_plain_spaces
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.commands import (
    BottomUp,
    Command,
    CommandReader,
    EditWords,
    Keep,
    MakeRule,
    Node,
    Plain,
    Refusal,
    Skeleton,
)
from bot.tutor.analysis.pieces import Piece, pieces_of
from bot.tutor.analysis.sentence import Sentence
from bot.tutor.analysis.skeleton import Framework, framework
from bot.tutor.analysis.state import Mark, State
from bot.tutor.analysis.verdict import GetMasked, Verdict, verdict_on

MAX_WORDS = MAX_LEAVES - 10
MAX_CHARACTERS = 600
MOST_RULES = 100


@dataclass(frozen=True)
class Answer:
    """Only the parts that the command calls for are set."""

    analysis: Analysis
    is_new_text: bool = False
    # What the writer said some words were, and their tree, if they have one.
    mark: Mark | None = None
    marked: Tree | None = None
    rule: Sequence[str] = ()
    pieces: Sequence[Piece] | None = None
    framework: Framework | None = None
    verdict: Verdict | None = None


@dataclass(frozen=True)
class Dialogue:
    parser: Parser
    nlp: Language
    get_masked: GetMasked

    def open(self, text: str) -> Answer:
        return self._parsed(State(checked(text)), is_new_text=True)

    def read(self, state: State, line: str) -> Command:
        return CommandReader(self.parser, len(Sentence(state.text).words))(line)

    def answer(self, state: State, command: Command) -> Answer:
        analysis = self._analyse(state)
        match command:
            case Node(categories, first, last, forced):
                return self._mark(analysis, Mark(categories, first, last, forced))
            case BottomUp(first, last):
                return self._pieces(analysis, first, last)
            case Keep(piece):
                if not 1 <= piece <= len(state.pieces):
                    raise Refusal("no_such_piece", count=len(state.pieces))
                return self._mark(analysis, state.pieces[piece - 1])
            case Skeleton(first, last, words):
                return Answer(analysis, framework=framework(analysis, first, last, words))
            case MakeRule():
                return self._add_rule(analysis, command)
            case EditWords(first, last, words):
                text = checked(analysis.sentence.edited(first, last, words).text)
                return self._edited(state.with_text(text, first, last))
            case Plain.FIX:
                return self._fix(analysis)
        return self._parsed(State(state.text) if command is Plain.RESET else state, is_new_text=True)

    def _analyse(self, state: State) -> Analysis:
        return Analysis(self.parser, self.nlp, state)

    def _parsed(self, state: State, *, is_new_text: bool = False) -> Answer:
        analysis = self._analyse(state)
        return Answer(analysis, is_new_text, verdict=verdict_on(analysis, self.get_masked))

    def _edited(self, state: State) -> Answer:
        """What was said of the old sentence must not be the reason that the new one fails."""
        if self._analyse(state).parse.failed:
            state = replace(state, marks=tuple(mark for mark in state.marks if mark.forced))
        return self._parsed(state, is_new_text=True)

    def _pieces(self, analysis: Analysis, first: int, last: int) -> Answer:
        pieces = pieces_of(analysis, first, last)
        return Answer(self._analyse(replace(analysis.state, pieces=tuple(each.mark for each in pieces))), pieces=pieces)

    def _mark(self, analysis: Analysis, mark: Mark) -> Answer:
        state = analysis.state.with_mark(mark)
        others = self._analyse(replace(state, marks=state.marks[:-1]))
        if (tree := others.tree_of(mark)) is None:
            return replace(self._pieces(analysis, mark.first, mark.last), mark=mark)
        return replace(self._parsed(state), mark=mark, marked=tree)

    def _add_rule(self, analysis: Analysis, rule: MakeRule) -> Answer:
        choices = [self._categories(analysis, daughter) for daughter in rule.daughters]
        rules = tuple(dict.fromkeys([*analysis.state.rules, *((rule.mother, *each) for each in product(*choices))]))
        if len(rules) > MOST_RULES:
            raise Refusal("too_many_rules")
        try:
            answer = self._parsed(replace(analysis.state, rules=rules))
        except GrammarError:
            raise Refusal("circular_rule") from None
        return replace(answer, rule=[rule.mother, *("|".join(categories) for categories in choices)])

    def _categories(self, analysis: Analysis, daughter: Node) -> Sequence[str]:
        """A daughter that is given by its words is whatever they make."""
        first, last = daughter.first, daughter.last
        if not first:
            return daughter.categories
        if daughter.categories:
            tree = analysis.tree_of(Mark(daughter.categories, first, last))
        else:
            whole = (piece.tree for piece in pieces_of(analysis, first, last) if piece.mark[1:3] == (first, last))
            tree = next(whole, None)
        if tree is None:
            raise Refusal("no_daughter", words=analysis.sentence.quote(first, last))
        return [tree.category]

    def _fix(self, analysis: Analysis) -> Answer:
        if not (fixes := verdict_on(analysis, self.get_masked).fixes):
            raise Refusal("no_fix")
        first, last = analysis.sentence.numbers(fixes[0].start, fixes[-1].end)
        text = checked(analysis.sentence.mended(fixes))
        return self._edited(analysis.state.with_text(text, first, last))


def checked(text: str) -> str:
    """The text on one line, if it can be analysed."""
    text = " ".join(with_plain_spaces(text).encode(errors="replace").decode().split())
    if len(text) > MAX_CHARACTERS or len(Sentence(text).words) > MAX_WORDS:
        raise Refusal("too_long", words=MAX_WORDS, characters=MAX_CHARACTERS)
    if not any(character.isascii() and character.isalpha() for character in text):
        raise Refusal("no_words")
    return text
