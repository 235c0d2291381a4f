"""Gives a kind, a rule and facts to findings that came without a reason."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from spacy.language import Language
from spacy.tokens import Doc

from bot.checkers.diagnosis.article_sound import with_right_articles
from bot.checkers.diagnosis.classify import classify
from bot.checkers.diagnosis.conflicts import without_conflicts
from bot.checkers.diagnosis.merging import merged, runs
from bot.checkers.diagnosis.revision import Revision
from bot.checkers.finding import UNDIAGNOSED, Finding, Severity
from bot.language.edits import apply_edits
from bot.language.passages import text_of


def diagnose(nlp: Language, docs: Sequence[Doc], findings: Sequence[Sequence[Finding]]) -> list[list[Finding]]:
    """Reasons are read from the corrected text, whose parse is far more reliable than that of the learner's."""
    kept = [
        with_right_articles(text_of(doc), without_conflicts(doc, found))
        for doc, found in zip(docs, findings, strict=True)
    ]
    drafts = [(index, severity, draft) for index, found in enumerate(kept) for severity, draft in _drafts(found)]
    parses = nlp.pipe(apply_edits(text_of(docs[index]), draft) for index, _, draft in drafts)
    results = [[finding for finding in found if finding.rule != UNDIAGNOSED] for found in kept]
    for (index, severity, draft), corrected in zip(drafts, parses, strict=True):
        if len(corrected):  # to delete a whole message is no correction
            results[index] += _explained(Revision(docs[index], corrected, draft), severity, kept[index])
    return [sorted(found, key=lambda finding: (finding.start, finding.end)) for found in results]


def _drafts(findings: Sequence[Finding]) -> Iterator[tuple[Severity, list[Finding]]]:
    """Hints get a draft of their own, so that an error's message never leans on a change that is only offered."""
    severities = {finding.severity for finding in findings if finding.rule == UNDIAGNOSED}
    errors = [finding for finding in findings if finding.severity is Severity.ERROR]
    if Severity.ERROR in severities:
        yield Severity.ERROR, errors
    if Severity.HINT in severities:
        yield Severity.HINT, [finding for finding in findings if finding in errors or finding.rule == UNDIAGNOSED]


def _explained(revision: Revision, severity: Severity, findings: Sequence[Finding]) -> Iterator[Finding]:
    for run in runs(revision, findings):
        if run[0].rule == UNDIAGNOSED and run[0].severity is severity:
            found = classify(revision.change(run[0], run[-1]))
            yield replace(merged(revision, run), kind=found.kind, rule=found.rule, facts=found.facts)
