"""Looks a word up in every source, in order of trust, and falls back to English."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from bot.checkers.class_rules import ANY_LANGUAGE
from bot.feedback.glosses.levels import dictionary_forms
from bot.feedback.glosses.library import Library
from bot.feedback.glosses.records import Entry, fold_headword, parse_record
from bot.feedback.glosses.shipped import ShippedGlosses

ENGLISH = "en"


@dataclass(frozen=True)
class Glossary:
    """`own` holds a learner's entries by headword, and `taught` their classes' records by language and headword."""

    shipped: ShippedGlosses = field(default_factory=ShippedGlosses.load)
    library: Library = field(default_factory=Library)
    language: str = ENGLISH
    own: Mapping[str, Entry] = field(default_factory=dict)
    taught: Mapping[tuple[str, str], str] = field(default_factory=dict)

    def for_learner(
        self,
        language: str | None,
        own: Mapping[str, Entry] | None = None,
        taught: Mapping[tuple[str, str], str] | None = None,
    ) -> "Glossary":
        return replace(self, language=language or ENGLISH, own=own or {}, taught=taught or {})

    def find(self, phrase: str, *, fall_back: bool = True) -> Entry | None:
        """Takes any form: "desserts", "gave up"."""
        first, space, rest = fold_headword(phrase).partition(" ")
        forms = [form + space + rest for form in dictionary_forms(first)] if first else []
        languages = dict.fromkeys((self.language, ENGLISH) if fall_back else (self.language,))
        return next((entry for language in languages for entry in self._entries(forms, language) if entry), None)

    def gloss(self, phrase: str) -> str:
        entry = self.find(phrase)
        return entry.gloss if entry else ""

    def listed(self) -> set[str]:
        """The headwords that the learner or a teacher has asked to have marked."""
        taught = (word for language, word in self.taught if language in (self.language, ENGLISH, ANY_LANGUAGE))
        return {
            *self.own,
            *taught,
            *self.library.listed_headwords(self.language),
            *self.library.listed_headwords(ENGLISH),
        }

    def _entries(self, forms: list[str], language: str) -> Iterator[Entry | None]:
        yield from map(self.own.get, forms)
        keys = ((written_for, form) for written_for in (language, ANY_LANGUAGE) for form in forms)
        yield from (parse_record(self.taught[key]) for key in keys if key in self.taught)
        yield from (self.library.find(form, language, is_records=True) for form in forms)
        yield from (Entry(form, gloss) for form in forms if (gloss := self.shipped.gloss(form, language)))
        yield from (self.library.find(form, language, is_records=False) for form in forms)
