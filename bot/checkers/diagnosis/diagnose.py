"""Gives a kind, a rule and facts to findings that came without a reason."""

from collections.abc import Sequence
from dataclasses import replace

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.diagnosis.change import text_of
from bot.checkers.diagnosis.classify import classify
from bot.checkers.diagnosis.revision import Revision
from bot.checkers.finding import UNDIAGNOSED, Finding
from bot.language.edits import apply_edits


def diagnose(nlp: Language, docs: Sequence[Doc], findings: Sequence[Sequence[Finding]]) -> list[list[Finding]]:
    results = []
    for doc, found in zip(docs, findings, strict=True):
        text = apply_edits(text_of(doc), found)
        if not text or all(finding.rule != UNDIAGNOSED for finding in found):
            results.append([finding for finding in found if finding.rule != UNDIAGNOSED])
            continue
        revision = Revision(doc, nlp(text), found)
        results.append([_explained(revision, finding) for finding in found])
    return results


def _explained(revision: Revision, finding: Finding) -> Finding:
    if finding.rule != UNDIAGNOSED:
        return finding
    found = classify(revision.change(finding))
    return replace(finding, kind=found.kind, rule=found.rule, facts=found.facts)
