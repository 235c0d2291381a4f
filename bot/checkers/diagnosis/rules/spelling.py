"""Words that don't exist: regular endings on irregular words, and misspellings."""

import re

from rapidfuzz.distance import OSA, Levenshtein

from bot.checkers.diagnosis.change import Change
from bot.checkers.diagnosis.point import Point, point
from bot.language.inflection import forms_of, lemmas_of, regular_form
from bot.language.lexicon import lexicon
from bot.language.word_classes import UNCOUNTABLE_NOUNS

SILENT_LETTERS = {
    "k": r"^kn", "w": r"^wr|answer|sword|^whol", "b": r"mb$|doubt|debt", "h": r"^wh[aeiy]|^hour|^honest|^rh|sch[oe]o?l",
    "l": r"[wt]alk|ould|half|calm", "t": r"s(ten|tle)", "n": r"mn$", "g": r"ign(s|er|ers|ed)?$", "d": r"wedn",
    "s": r"island", "c": r"^scie|scissor|muscle", "p": r"^psy|receipt",
}  # fmt: skip
MIN_WORD_ZIPF = 2.5


def irregular_form(change: Change) -> Point | None:
    if not change.is_one_for_one:
        return None
    old, new = change.old, change.new
    for verb in lemmas_of(new).get("VERB", ()):
        is_past = new in (*forms_of(verb, "VBD"), *forms_of(verb, "VBN"))
        if (
            is_past
            and new not in _regular(verb, verb, "VBD")
            and old in _regular(verb, new, "VBD")
            and old not in forms_of(verb, "VBD")
        ):
            return point("verb-form:irregular", verb=verb, form="participle" if change.token.tag_ == "VBN" else "past")
    for noun in ("person",) if new == "people" else lemmas_of(new).get("NOUN", ()):
        is_irregular = (noun != new and not new.endswith("s")) or (new.endswith("ves") and not noun.endswith("ve"))
        is_unchanged = new in ("sheep", "fish", "deer", "aircraft")
        if (is_irregular or is_unchanged) and old in _regular(noun, new, "NNS"):
            return point("noun-number:irregular-plural", noun=noun)
    return None


def misspelling(change: Change) -> Point | None:
    wrong, right = change.spellings
    is_inflected = not _lemmas(wrong).isdisjoint({right, *_lemmas(right)})
    is_word = wrong in lexicon() and (lexicon().zipf(wrong) >= MIN_WORD_ZIPF or is_inflected or "'" in wrong)
    if is_word or not re.fullmatch("[a-z']+", wrong) or not right or OSA.distance(wrong, right) > len(right) / 2 + 1:
        return None
    if wrong in ("dont", "doesnt", "didnt") and right.endswith("n't"):  # another form, not another spelling
        return None
    if wrong == regular_form(right, "NNS") and (right in UNCOUNTABLE_NOUNS or change.token.pos_ in ("ADJ", "NOUN")):
        return None
    return _ending(wrong, right) or letters(wrong, right)


def letters(wrong: str, right: str) -> Point:
    """Names the slip, if there is only one."""
    if wrong.replace("ei", "ie") == right:
        return point("spelling:ie-or-ei", letters="ie")
    if wrong.replace("ie", "ei") == right:
        return point("spelling:ie-or-ei", letters="cei" if "cei" in right else "ei")
    if re.sub(r"(.)\1+", r"\1", wrong) == re.sub(r"(.)\1+", r"\1", right):
        runs = zip(re.finditer(r"(.)\1*", wrong), re.finditer(r"(.)\1*", right), strict=True)
        mended = [new[0] for old, new in runs if old[0] != new[0]]
        double, single = (next((run[0] for run in mended if len(run) == size), "") for size in (2, 1))
        if double or single:
            return point("spelling:double-letter", double=double, single=single)
    slips = [slip for slip in Levenshtein.opcodes(wrong, right) if slip.tag != "equal"]
    if OSA.distance(wrong, right) == 1 and sorted(wrong) == sorted(right):
        at = next(index for index, letter in enumerate(wrong) if letter != right[index])
        return point("spelling:word", slip="swapped", written=wrong[at : at + 2], letters=right[at : at + 2])
    if len(slips) != 1 or " " in right:
        return point("spelling:word")
    written, meant = wrong[slips[0].src_start : slips[0].src_end], right[slips[0].dest_start : slips[0].dest_end]
    if not written and meant in SILENT_LETTERS and _is_silent(meant, wrong, right):
        return point("spelling:silent-letter", letters=meant)
    if {written, meant} == {"l", "r"}:
        return point("spelling:l-or-r", written=written, letters=meant)
    slip = "changed" if written and meant else "extra" if written else "missing"
    return point("spelling:word", slip=slip, written=written, letters=meant)


def _lemmas(word: str) -> set[str]:
    return {lemma for lemmas in lemmas_of(word).values() for lemma in lemmas}


def _regular(lemma: str, form: str, tag: str) -> set[str]:
    """With the ending on the right form too: "childs", "childrens"."""
    ending = "s" if tag == "NNS" else "ed"
    return {regular_form(lemma, tag), regular_form(form, tag), lemma + ending, lemma + lemma[-1] + ending}


def _ending(wrong: str, right: str) -> Point | None:
    for base in sorted(_lemmas(right) - {right}):
        for ending in ("ing", "ed", "est", "er", "es"):
            if right == f"{base[:-1]}i{ending}" and wrong in (base + ending, base + ending[1:]) and base[-1] == "y":
                return point("spelling:y-to-i", base=base)
            if right == base + base[-1] + ending and wrong == base + ending:
                return point("spelling:double-before-ending", base=base, ending=ending, letters=base[-1])
        if base.endswith("e") and (wrong, right) == (f"{base}ing", f"{base[:-1]}ing"):
            return point("spelling:drop-e", base=base)
        if (wrong, right) == (f"{base}s", f"{base}es"):
            return point("spelling:es-ending", base=base)
    if (
        right.endswith("ly")
        and right[:-2] in lexicon()
        and right[:-2].endswith(("l", "e"))
        and wrong == right[:-3] + "ly"
    ):
        return point("spelling:ly-ending", base=right[:-2])
    return point("spelling:ful-ending") if right.endswith("ful") and wrong == f"{right}l" else None


def _is_silent(letter: str, wrong: str, right: str) -> bool:
    return bool(re.search(SILENT_LETTERS[letter], right)) and not re.search(SILENT_LETTERS[letter], wrong)
