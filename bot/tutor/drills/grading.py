"""Marks a typed answer. None means that the text is no answer at all, and should be corrected like any other."""

from dataclasses import dataclass

from rapidfuzz import fuzz
from rapidfuzz.distance import Indel

from bot.checkers.finding import Kind
from bot.feedback.drills import Item
from bot.tutor.correction.english import is_english
from bot.tutor.correction.ranking import point_in
from bot.tutor.drills.exercise import Exercise, Form, Outcome
from bot.tutor.drills.screening import AS_GOOD, CLEARLY_WORSE, HOPELESS, ask_leads
from bot.tutor.drills.typed import filling, gives, means_no_word, same_words, uses, words_of
from bot.tutor.memory.alarms import still_wanted
from bot.tutor.report import Report
from bot.tutor.turn import Turn

LONGEST_ANSWER = 400
# The share of words, or of letters where words are misspelt, that an attempt has in common with its sentence.
SAME_WORDS, SAME_LETTERS = 0.6, 80
FEWEST_OWN_WORDS = 2
# In the other kinds, a word's form is the lesson.
ANY_FORM = frozenset({Kind.PREPOSITION, Kind.COLLOCATION, Kind.CONFUSED_WORD, Kind.WORD_CHOICE, Kind.ARTICLE})


@dataclass(frozen=True)
class Mark:
    """`report` has the learner's sentence and its errors. With no outcome, the learner is asked to try again."""

    outcome: Outcome | None
    report: Report | None = None


def mark_option(item: Item, option: str) -> Mark:
    return Mark(Outcome.RIGHT if option == item.answer else Outcome.WRONG)


async def mark_text(turn: Turn, exercise: Exercise, text: str) -> Mark | None:
    item = exercise.item
    if len(text) > LONGEST_ANSWER:
        return None
    if exercise.form is Form.QUIZ:
        return _mark_typed_option(exercise, text)
    if exercise.form is Form.WRITE:
        return await _mark_own_sentence(turn, exercise, text) if is_english(text) else None
    if known := _mark_known(item, text):
        return known
    if (gap := "" if means_no_word(text) else filling(text, item)) is not None:
        return await _mark_filling(turn, exercise, gap)
    if _is_attempt(text, item.filled(item.answer)) or _is_attempt(text, item.filled(item.wrong[0])):
        return await _mark_rewriting(turn, item, text)
    words = words_of(text)
    is_short = 0 < len(words) <= max(len(words_of(option)) for option in (item.answer, *item.wrong, *item.also))
    is_latin = all(word.isascii() for word in words)
    return await _mark_filling(turn, exercise, " ".join(words)) if is_short and is_latin else None


def _mark_typed_option(exercise: Exercise, text: str) -> Mark | None:
    exact = [option for option in exercise.options if option == text.strip()]
    meant = exact or [option for option in exercise.options if gives(text, exercise.item, option)]
    return mark_option(exercise.item, meant[0]) if len(meant) == 1 else None


def _mark_known(item: Item, text: str) -> Mark | None:
    """The very words of a wrong option are never forgiven, though "there has" is one reading of "there's"."""
    if any(words_of(text) in (words_of(option) or None, words_of(item.filled(option))) for option in item.wrong):
        return Mark(Outcome.WRONG)
    if gives(text, item, item.answer):
        return Mark(Outcome.RIGHT)
    if any(gives(text, item, option) for option in item.also):
        return Mark(Outcome.ALSO_RIGHT)
    return Mark(Outcome.WRONG) if any(gives(text, item, option) for option in item.wrong) else None


def _is_attempt(text: str, sentence: str) -> bool:
    typed, shown = words_of(text), words_of(sentence)
    return (
        Indel.normalized_similarity(typed, shown) >= SAME_WORDS
        or fuzz.ratio(" ".join(sorted(typed)), " ".join(sorted(shown))) >= SAME_LETTERS
    )


async def _mark_filling(turn: Turn, exercise: Exercise, gap: str) -> Mark:
    """The checkers miss much, so the language model must not object either."""
    item = exercise.item
    report = await _new_errors(turn, item, item.filled(gap))
    if report.errors:
        return _mark_faulty(item, report)
    if (leads := await ask_leads(turn, item, [gap])) is None:
        return Mark(Outcome.ALSO_RIGHT if exercise.form is Form.FIX else Outcome.UNSURE)
    if leads[0] < (CLEARLY_WORSE if exercise.form is Form.FIX else AS_GOOD):
        return Mark(Outcome.ALSO_RIGHT)
    return Mark(Outcome.WRONG if leads[0] >= HOPELESS else Outcome.UNSURE)


async def _mark_rewriting(turn: Turn, item: Item, text: str) -> Mark:
    report = await _new_errors(turn, item, text)
    if report.errors:
        return _mark_faulty(item, report)
    # The checkers' silence means nothing if the error is still there, and is one that they never saw.
    wrong = item.wrong[0]
    if _keeps(text, item, wrong) and not (await _new_errors(turn, item, item.filled(wrong))).errors:
        return Mark(Outcome.UNSURE)
    return Mark(Outcome.ALSO_RIGHT)


def _mark_faulty(item: Item, report: Report) -> Mark:
    only_typos = item.kind is not Kind.SPELLING and all(note.finding.kind is Kind.SPELLING for note in report.errors)
    is_typo = only_typos and same_words(report.corrected, item.filled(item.answer))
    is_elsewhere = _keeps(report.text, item, item.answer) and not _misses(item, report)
    is_mended = is_elsewhere or (is_typo and not _keeps(report.text, item, item.wrong[0]))
    return Mark(Outcome.NEARLY, report) if is_mended else Mark(Outcome.WRONG)


async def _mark_own_sentence(turn: Turn, exercise: Exercise, text: str) -> Mark | None:
    item, phrase = exercise.item, words_of(exercise.phrase)
    is_used = uses(text, exercise.phrase, in_any_form=item.kind in ANY_FORM)
    key = max(phrase, key=len)
    is_near = any(fuzz.ratio(word, key) >= SAME_LETTERS for word in words_of(text)) and item.kind is Kind.SPELLING
    if not (is_used or is_near or uses(text, key, in_any_form=True)):
        return None
    report = await _check(turn, text)
    if _misses(item, report):
        return Mark(Outcome.WRONG, report)
    if not is_used:
        return None
    if len(set(words_of(text)) - set(phrase)) < FEWEST_OWN_WORDS:
        return Mark(None)
    if not uses(report.corrected, exercise.phrase, in_any_form=True):
        return Mark(Outcome.WRONG, report)
    return Mark(Outcome.NEARLY if report.errors else Outcome.RIGHT, report)


def _keeps(text: str, item: Item, option: str) -> bool:
    """True if the text has the option between the gap's two neighbours."""
    place = (*words_of(item.before)[-1:], *words_of(option), *words_of(item.after)[:1])
    return f" {' '.join(place)} " in f" {' '.join(words_of(text))} "


def _misses(item: Item, report: Report) -> bool:
    return any(point_in(report, note) == item.point for note in report.errors)


async def _new_errors(turn: Turn, item: Item, text: str) -> Report:
    """Leaves out what the checkers also say of the right sentence, which is not the learner's doing."""
    report = await _check(turn, text)
    baseline = (await _check(turn, item.filled(item.answer))).errors if report.errors else ()
    known = {(note.finding.rule, note.finding.replacement.lower()) for note in baseline}
    return Report(text, tuple(n for n in report.errors if (n.finding.rule, n.finding.replacement.lower()) not in known))


async def _check(turn: Turn, text: str) -> Report:
    errors = (await turn.services.checking.check(text, turn.context())).errors
    forgiven = (Kind.CAPITALISATION, Kind.PUNCTUATION)
    notes = [note for note in errors if note.finding.kind not in forgiven]
    return Report(text, await still_wanted(turn, text, notes, strict=False))
