"""Puts the dialogue's answers into words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bot.checkers.finding import Finding
from bot.checkers.grammar.trees import Tree
from bot.feedback.quoting import quote_change
from bot.tutor.analysis.analysis import Analysis
from bot.tutor.analysis.commands import Refusal
from bot.tutor.analysis.dialogue import Answer
from bot.tutor.analysis.drawing import drawn, numbered
from bot.tutor.analysis.pieces import Piece
from bot.tutor.analysis.skeleton import Framework
from bot.tutor.analysis.state import Mark
from bot.tutor.analysis.verdict import Verdict
from bot.tutor.correction.marking import mark_change
from bot.tutor.replies import Block, Role, Style
from bot.tutor.wording import Wording


@dataclass(frozen=True)
class Teller:
    """`typed` is for someone who types commands: they get word numbers, node names and trees."""

    wording: Wording
    typed: bool
    width: int = 34

    def say(self, key: str, /, **values: object) -> str:
        return self.wording(f"analyse.{key}", typed=self.typed, **values)

    def refusal(self, refusal: Refusal) -> str:
        return self.say(f"refusals.{refusal.key}", **refusal.values)

    def __call__(self, answer: Answer) -> Iterator[Block]:
        analysis = answer.analysis
        if answer.is_new_text:
            yield Block.of(analysis.state.text, style=Style.BOLD)
            if self.typed:
                yield Block.of(numbered(analysis.sentence, self.width), style=Style.CODE_BLOCK)
        if answer.mark:
            yield self._mark(analysis, answer.mark, answer.marked)
        if answer.rule:
            yield self._text("rule_added", mother=answer.rule[0], daughters=" ".join(answer.rule[1:]))
        if answer.pieces is not None:
            yield from self._pieces(analysis, answer.pieces)
        if answer.framework:
            yield from self._framework(analysis, answer.framework)
        if answer.verdict:
            yield from self._verdict(analysis, answer.verdict)

    def _text(self, key: str, /, **values: object) -> Block:
        return Block.of(self.say(key, **values))

    def _name(self, category: str) -> str:
        return (
            self.say(f"names.{category}")
            if not self.typed and f"analyse.names.{category}" in self.wording.messages
            else category
        )

    def _tree(self, tree: Tree, analysis: Analysis) -> Iterator[Block]:
        if self.typed:
            yield Block.of(drawn(tree, analysis), style=Style.CODE_BLOCK)

    def _mark(self, analysis: Analysis, mark: Mark, tree: Tree | None) -> Block:
        if tree is None:
            words = analysis.sentence.quote(mark.first, mark.last)
            return self._text("mark.impossible", words=words, name=self._name(mark.categories[0]))
        key = "mark.forced" if mark.forced else "mark.kept"
        return self._text(key, words=analysis.text_of(tree.start, tree.end), name=self._name(tree.category))

    def _pieces(self, analysis: Analysis, pieces: Sequence[Piece]) -> Iterator[Block]:
        yield self._text("pieces.found" if pieces else "pieces.none")
        for number, (mark, tree, text) in enumerate(pieces, 1):
            name = self._name(tree.category)
            yield self._text("pieces.piece", number=number, words=text, name=name, first=mark.first, last=mark.last)
        if pieces:
            yield self._text("pieces.choose")

    def _framework(self, analysis: Analysis, found: Framework) -> Iterator[Block]:
        yield self._text("skeleton.longest" if found.breaking else "skeleton.whole", words=found.longest)
        for first, last in found.breaking:
            yield self._text("skeleton.breaks", words=analysis.sentence.quote(first, last), first=first, last=last)

    def _verdict(self, analysis: Analysis, verdict: Verdict) -> Iterator[Block]:
        tree = analysis.parse.tree
        if tree and analysis.rival:
            yield from self._two_readings(analysis, tree, analysis.rival)
        elif tree:
            yield from self._tree(tree, analysis)
            yield from self._errors(analysis, tree, verdict.fixes)
        elif verdict.place:
            first, last = analysis.sentence.numbers(*verdict.place[:2])
            words, trouble = analysis.sentence.quote(first, last), verdict.place.change or ""
            yield self._text("fails", words=words, first=first, last=last, trouble=trouble)
            if verdict.sentences:
                one, other = verdict.sentences
                yield self._text("two_sentences", one=one.text, other=other.text)
            if verdict.left_over:
                yield self._text("left_over", words=analysis.sentence.quote(*verdict.left_over))
        else:
            yield self._text("no_main_clause" if verdict.lacks_main_clause else "gave_up")
        if verdict.fixes:
            yield from (self._explained(analysis, fix, verdict.fixes) for fix in verdict.fixes)
            yield self._text("mended", sentence=analysis.sentence.mended(verdict.fixes))

    def _two_readings(self, analysis: Analysis, faulty: Tree, faultless: Tree) -> Iterator[Block]:
        yield from self._tree(faultless, analysis)
        plain, odd = subject_of(analysis, faulty), subject_of(analysis, faultless)
        quote = analysis.sentence.quote
        yield self._text("two_readings", odd=quote(*odd), plain=quote(*plain), first=plain[0], last=plain[1])

    def _errors(self, analysis: Analysis, tree: Tree, fixes: Sequence[Finding]) -> Iterator[Block]:
        if not tree.errors:
            yield Block.of(self.say("parses"), Role.PRAISE)
            return
        yield self._text("has_errors", count=len(fixes) or len(tree.errors))
        for _, about in () if fixes else tree.errors:
            start, end = min(part.start for part in about), max(part.end for part in about)
            yield self._text("no_fix_known", words=analysis.text_of(start, end))

    def _explained(self, analysis: Analysis, fix: Finding, fixes: Sequence[Finding]) -> Block:
        key = fix.rule.replace(":", ".") + ".message"
        detail = self.wording(key, **fix.facts) if key in self.wording.messages else ""
        line = mark_change(*quote_change(analysis.sentence.readable, fix, fixes))
        return Block(line, Role.EXPLANATION, label=self.wording.kind(fix.kind), detail=detail)


def subject_of(analysis: Analysis, tree: Tree) -> tuple[int, int]:
    """Its first and last word."""
    subject = tree.first("Subject") or tree
    return analysis.sentence.numbers_of(analysis.leaves[subject.start : subject.end])
