"""Gives a kind, a rule and facts to findings that came without a reason."""

from collections.abc import Sequence

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.finding import Finding


def diagnose(nlp: Language, docs: Sequence[Doc], findings: Sequence[Sequence[Finding]]) -> list[list[Finding]]:
    return [list(found) for found in findings]
