"""Turns broken constraints into findings."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from spacy.tokens import Doc, Span

from bot.checkers.finding import Context, Finding
from bot.checkers.grammar.fixes import Mender, fix_named
from bot.checkers.grammar.parser import Parse, Parser, allowed_oddness, quick_english
from bot.checkers.grammar.trees import Tree
from bot.language.edits import Edit, overlap

# How far a reading with no error can lag behind before it no longer counts as a rival.
NO_RIVAL = 6.0
CONFIDENCE, SURE = 0.7, 0.95
# The share of the allowed oddness up to which a sure constraint's finding skips the judge.
PLAIN = 0.8


@dataclass(frozen=True)
class GrammarChecker:
    parser: Parser = field(default_factory=quick_english)

    def __call__(self, doc: Doc, context: Context) -> Iterator[Finding]:
        for _, parse in parses_of(self.parser, doc):
            if parse.tree:
                yield from findings_of(self.parser, parse, parse.tree)


def parses_of(parser: Parser, doc: Doc) -> Sequence[tuple[Span, Parse]]:
    """They are kept with the Doc, since the failures are looked at again after the judge."""
    if "parses" not in doc.user_data:
        doc.user_data["parses"] = [(sentence, parser(sentence)) for sentence in doc.sents]
    parses: Sequence[tuple[Span, Parse]] = doc.user_data["parses"]
    return parses


def findings_of(parser: Parser, parse: Parse, tree: Tree) -> Iterator[Finding]:
    errors = tree.errors
    margin = min(NO_RIVAL, parse.faultless.cost - tree.cost) if parse.faultless else NO_RIVAL
    # An odd tree, with rare rules and unlikely word classes, is more often the grammar's fault than the writer's.
    oddness = tree.oddness / allowed_oddness(len(parse.leaves))
    mender = Mender(parser.grammar, parse.leaves)
    fixes = [fix_named(constraint.fix)(mender, *about) for constraint, about in errors]
    for (constraint, about), fix in zip(errors, fixes, strict=True):
        if fix and not any(other and _swallows(other.edit, fix.edit) for other in fixes):
            reach = max(part.head_word.start for part in about) - min(part.head_word.start for part in about)
            evidence = {
                f"grammar_{constraint.name}": 1.0,
                "grammar_margin": margin / NO_RIVAL,
                "grammar_oddness": oddness,
                "grammar_reach": min(reach, 8) / 8,
                "grammar_other_errors": float(len(errors) > 1),
            }
            finding = Finding(*fix.edit, fix.kind, constraint.rule_id, CONFIDENCE, facts=fix.facts, evidence=evidence)
            is_final = constraint.is_sure and parse.faultless is None and oddness <= PLAIN
            yield replace(finding, confidence=SURE, evidence={}) if is_final else finding


def _swallows(larger: Edit, smaller: Edit) -> bool:
    return overlap(larger, smaller) and larger.end - larger.start > smaller.end - smaller.start
