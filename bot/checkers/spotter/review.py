"""Reads the corrected text, since fixes that were weighed apart may not make a right sentence together."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc

from bot.checkers.finding import UNDIAGNOSED, Finding, Kind, Severity
from bot.checkers.judge.candidate import is_written_frame
from bot.checkers.judge.settle import with_error
from bot.checkers.spotter import tags
from bot.checkers.spotter.checker import place
from bot.checkers.spotter.opinion import known_reading, opinion_on
from bot.checkers.spotter.suggestions import Suggestion, suggest
from bot.checkers.spotter.tagger import Reading, read_passages
from bot.language import word_classes as classes
from bot.language.changes import WordChange, word_change
from bot.language.lexicon import lexicon
from bot.language.passages import passages_of
from bot.language.roberta.model import LanguageModel
from bot.language.words import Word

# A further change belongs to a fix if it is this likely, and either touches it, or is near and likelier than before.
NEAR_WORDS = 2
NEEDED_FROM = 0.55
CONSIDERED_FROM = 0.3
RISE = 0.25
NEEDLESS_FROM = 0.4


@dataclass(frozen=True)
class Draft:
    """A passage with its errors mended. `places` has each error's range among the new words."""

    doc: Doc
    words: list[Word]
    places: dict[Finding, tuple[int, int]]

    def near(self, start: int, end: int) -> list[Finding]:
        return [error for error, (first, last) in self.places.items() if max(first - end, start - last) < NEAR_WORDS]


def review(model: LanguageModel, docs: Sequence[Doc], findings: Sequence[Sequence[Finding]]) -> list[list[Finding]]:
    """Adds the other half of a fix ("has" with "lived"), and drops a word that another fix has made needless."""
    drafts = [(index, draft) for index, doc in enumerate(docs) for draft in _drafts(doc, findings[index])]
    known = [known_reading(draft.doc, draft.words) for _, draft in drafts]
    unread = [draft.words for (_, draft), reading in zip(drafts, known, strict=True) if reading is None]
    fresh = iter(read_passages(model, unread))
    readings = [reading or next(fresh) for reading in known]
    results = [list(found) for found in findings]
    suggested = suggest(readings, model.masked, CONSIDERED_FROM)
    for (index, draft), reading, suggestions in zip(drafts, readings, suggested, strict=True):
        needless = list(_needless(draft, reading))
        results[index] = [finding for finding in results[index] if finding not in needless]
        for rest in () if needless else _completions(draft, suggestions):
            results[index] = with_error(results[index], rest)
    return [sorted(found, key=lambda finding: (finding.start, finding.end)) for found in results]


def _drafts(doc: Doc, findings: Sequence[Finding]) -> Iterator[Draft]:
    changes = [(word_change(doc, each), each) for each in findings if each.severity is Severity.ERROR]
    first = 0
    for passage in passages_of(doc) if changes else ():
        last = first + len(passage)
        here = [(change, error) for change, error in changes if first <= change.start < last and change.end <= last]
        if any(_may_be_half(change) for change, _ in here):
            yield _mended(doc, passage, first, here)
        first = last


def _may_be_half(change: WordChange) -> bool:
    """A capital, a mark, a typo or an article is mended in one step."""
    _, old, new = change.folded
    is_typo = len(old) == 1 and old[0] not in lexicon() and len(new) == 1
    words = {word for word in (*old, *new) if word[0].isalnum()}
    return old != new and not is_typo and not words <= classes.ARTICLES


def _mended(doc: Doc, passage: list[Word], first: int, changes: list[tuple[WordChange, Finding]]) -> Draft:
    words: list[Word] = []
    places, copied = {}, 0
    for change, error in changes:
        start = max(copied, change.start - first)
        if change.folded.old != change.folded.new and any(word[0].isalnum() for word in (*change.old, *change.new)):
            words += passage[copied:start]
            position = passage[start].start if start < len(passage) else passage[-1].end
            places[error] = len(words), len(words) + len(change.new)
            words += (Word(word, position, position, fixed=True) for word in change.new)
            copied = max(start, change.end - first)
    return Draft(doc, words + passage[copied:], places)


def _needless(draft: Draft, reading: Reading) -> Iterator[Finding]:
    """In "look TV", either "at" or "watch" will do, but not both. The one that the spotter would undo goes."""
    undoable = [
        (_chance_of_undoing(reading, start, word_change(draft.doc, error).folded), error)
        for error, (start, end) in draft.places.items()
        if error.evidence and not is_written_frame(error) and end - start == 1 and len(draft.near(start, end)) > 1
    ]
    if undoable and (worst := max(undoable, key=lambda pair: pair[0]))[0] >= NEEDLESS_FROM:
        yield worst[1]


def _chance_of_undoing(reading: Reading, position: int, change: WordChange) -> float:
    tag = tags.replacement_tag(change.new[0], change.old[0]) if change.old else tags.DELETE
    return float(reading.tags[position, tags.WORD_TAG_INDEX[tag]])


def _completions(draft: Draft, suggestions: Sequence[Suggestion]) -> Iterator[Finding]:
    for suggestion in sorted(suggestions, key=lambda suggestion: -suggestion.probability):
        near = draft.near(suggestion.start, suggestion.end)
        undoes = any(draft.places[error] == (suggestion.start, suggestion.end) for error in near)
        if not near or undoes or not (edit := place(draft.doc, suggestion)):
            continue
        if not _may_be_half(change := word_change(draft.doc, edit)):
            continue
        earlier, _, _ = opinion_on(draft.doc, change)
        touches = any(start <= suggestion.end and suggestion.start <= end for start, end in draft.places.values())
        has_risen = suggestion.probability >= max(NEEDED_FROM, earlier + RISE)
        if has_risen or (touches and max(suggestion.probability, earlier) >= NEEDED_FROM):
            yield Finding(*edit, Kind.WORD_CHOICE, UNDIAGNOSED, max(error.confidence for error in near))
