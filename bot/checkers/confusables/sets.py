"""The well-known confusions that teachers list, in all their inflected forms."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from bot.language.inflection import forms_of, lemmas_of
from bot.language.lexicon import lexicon
from bot.language.resources import TEMPLATES

SETS_PATH = TEMPLATES / "glosses" / "confusable-sets.txt"
# A slip keeps the ending but may cross word classes: "advices" for "advises".
ENDINGS = (("NNS", "VBZ"), ("VBD",), ("VBN",), ("VBG",), ("JJR",), ("JJS",))
MIN_FORM_ZIPF = 2.5


def read_sets(path: Path = SETS_PATH) -> list[tuple[str, ...]]:
    lines = path.read_text(encoding="utf-8-sig").lower().replace("’", "'").splitlines()
    return [tuple(line.partition("#")[0].replace(",", " ").split()) for line in lines if line.partition("#")[0].strip()]


class WellKnownSets:
    def __init__(self, sets: Iterable[Sequence[str]]) -> None:
        self._partners: dict[str, list[str]] = {}
        for members in sets:
            for word in members:
                known = self._partners.setdefault(word, [])
                known += [other for other in members if other != word and other not in known]

    def partners(self, word: str) -> list[str]:
        """What a lower-case word is mistaken for, in the same form: "effected" gives "affected"."""
        found = list(self._partners.get(word, ()))
        lemmas = sorted({lemma for lemmas in lemmas_of(word).values() for lemma in lemmas} & self._partners.keys())
        for lemma in (lemma for lemma in lemmas if lemma != word):
            for tags in (tags for tags in ENDINGS if word in _forms(lemma, tags)):
                forms = (form for partner in self._partners[lemma] for form in _forms(partner, tags) if form != partner)
                found += [form for form in forms if form not in lemmas and lexicon().zipf(form) >= MIN_FORM_ZIPF]
        return [other for other in dict.fromkeys(found) if other != word]


def _forms(lemma: str, tags: Sequence[str]) -> list[str]:
    return [form for tag in tags for form in forms_of(lemma, tag)[:1]]
