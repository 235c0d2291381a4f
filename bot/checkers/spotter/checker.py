"""The spotter as a checker: it reads, mends what it is sure of, and reads again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy.tokens import Doc, Token

from bot.checkers.finding import UNDIAGNOSED, Context, Finding, Kind
from bot.checkers.spotter import tags
from bot.checkers.spotter.opinion import remember_reading
from bot.checkers.spotter.suggestions import Suggestion, suggest
from bot.checkers.spotter.tagger import read_passages
from bot.language import word_classes as classes
from bot.language.edits import Edit, insert_words, match_case, mid_sentence_form, opens_sentence, replace_words
from bot.language.passages import passages_of, text_of
from bot.language.roberta.model import LanguageModel
from bot.language.sounds import indefinite_article
from bot.language.syntax import child
from bot.language.words import VERBATIM_STAND_IN, Word

PASSES = 2
SURE = 0.5
DETERMINERS = classes.ARTICLES | classes.POSSESSIVES
BE_AFTER = {
    "i": {"is": "am", "are": "am"},
    **{subject: {"am": "is", "are": "is", "were": "was"} for subject in ("he", "she")},
    **{subject: {"am": "are", "is": "are", "was": "were"} for subject in ("you", "we", "they")},
}


@dataclass(frozen=True)
class Spotter:
    model: LanguageModel

    def check_many(self, docs: Sequence[Doc], contexts: Sequence[Context]) -> list[list[Finding]]:
        found: list[dict[Edit, Finding]] = [{} for _ in docs]
        pending = [(index, passage) for index, doc in enumerate(docs) for passage in passages_of(doc)]
        for number in range(PASSES):
            readings = read_passages(self.model, [passage for _, passage in pending])
            mended = []
            for (index, passage), reading, suggestions in zip(
                pending, readings, suggest(readings, self.model.masked), strict=True
            ):
                remember_reading(docs[index], reading, is_first=number == 0)
                placed = [(suggestion, edit) for suggestion in suggestions if (edit := place(docs[index], suggestion))]
                for suggestion, edit in placed:
                    found[index][edit] = _finding(edit, suggestion, found[index].get(edit), number)
                if sure := list(_sure([suggestion for suggestion, _ in placed])):
                    mended.append((index, _mend(passage, sure)))
            pending = [(index, passage) for index, passage in mended if passage]
        return [list(findings.values()) for findings in found]


def _finding(edit: Edit, suggestion: Suggestion, earlier: Finding | None, number: int) -> Finding:
    evidence = {
        "spotter": suggestion.probability,
        "spotter_doubt": suggestion.doubt,
        "spotter_first": earlier.evidence["spotter_first"] if earlier else 0.0 if number else suggestion.probability,
        "spotter_passes": float(number),
    }
    return Finding(*edit, Kind.WORD_CHOICE, UNDIAGNOSED, suggestion.probability, evidence=evidence)


def _sure(suggestions: list[Suggestion]) -> Iterator[Suggestion]:
    """From right to left. Of neighbours only the likelier is taken, since either may mend both."""
    taken: list[Suggestion] = []
    for new in sorted(suggestions, key=lambda suggestion: -suggestion.probability):
        if new.probability >= SURE and not any(new.start <= old.end + 1 and old.start <= new.end + 1 for old in taken):
            taken.append(new)
    yield from sorted(taken, key=lambda suggestion: -suggestion.start)


def _mend(passage: list[Word], suggestions: list[Suggestion]) -> list[Word]:
    """New words are fixed, and have no width in the original text."""
    words = list(passage)
    for suggestion in suggestions:
        start, end = suggestion.start, suggestion.end
        position = words[start].start if start < len(words) else words[-1].end
        text = match_case(suggestion.options[0], words[start].text) if start < end else suggestion.options[0]
        words[start:end] = [Word(word, position, position, fixed=True) for word in text.split()]
        if start < len(words) and text:
            words[start] = words[start]._replace(glued=start < end and passage[start].glued)
    return words


def place(doc: Doc, suggestion: Suggestion) -> Edit | None:
    """The suggestion as an edit of the original text, if it can stand there on its own."""
    if suggestion.start == suggestion.end:
        return _place_insertion(doc, suggestion)
    old = suggestion.words[suggestion.start : suggestion.end]
    span = doc.char_span(old[0].start, old[-1].end)
    if span is None or len(span.text.split()) != len(old):
        return None
    new = _fitted(suggestion)
    if suggestion.tag in tags.MOVES and opens_sentence(span[0]) and span[0].text == old[0].text:
        new = " ".join(mid_sentence_form(span[0]) if word == old[0].text else word for word in new.split())
    elif suggestion.tag in tags.MOVES and not opens_sentence(span[0]):
        return Edit(span.start_char, span.end_char, new)
    edit = replace_words(span, new.replace("'", "’") if "’" in text_of(doc) else new)
    return edit if edit.replacement != span.text else None


def _place_insertion(doc: Doc, suggestion: Suggestion) -> Edit | None:
    words, position, new = suggestion.words, suggestion.start, _fitted(suggestion)
    before, after = words[position - 1] if position else None, words[position] if position < len(words) else None
    if after and ((after.glued and after.text[0].isalnum()) or after.text == VERBATIM_STAND_IN):
        return None
    # A determiner clings to the word after it and others to the word before, so "to" and "the" can share a gap.
    is_determiner = new in DETERMINERS
    anchor = after if is_determiner or before is None else before
    if anchor is None or anchor.start == anchor.end or (is_determiner and not anchor.text[0].isalnum()):
        return None
    span = doc.char_span(anchor.start, anchor.end)
    if span is None or (new == "the" and _may_mean_very(span[0])):
        return None
    edit = insert_words(doc, span.start if anchor is after else span.end, new)
    if is_determiner and edit.start == edit.end:
        return Edit(anchor.start, anchor.start, f"{new} ")
    return edit


def _may_mean_very(word: Token) -> bool:
    """In "you are most kind" nothing is compared. A singular noun, or a group to compare with, shows a superlative."""
    described = word.head.head if word.head.dep_ == "amod" else word.head
    is_complement = word.lower_ == "most" and child(described, "cop") is not None
    return is_complement and described.tag_ != "NN" and child(described, "nmod", "obl", "acl", "acl:relcl") is None


def _fitted(suggestion: Suggestion) -> str:
    """The new word in the form that its neighbours call for. The spotter is surer of the word than of its form."""
    new, following = suggestion.options[0], suggestion.words[suggestion.end : suggestion.end + 1]
    before = [word.lower for word in suggestion.words[max(0, suggestion.start - 2) : suggestion.start]]
    if before and before[:-1] in ([], ["."], [","]):
        new = BE_AFTER.get(before[-1], {}).get(new, new)
    return indefinite_article(following[0].text) or new if new in ("a", "an") and following else new
