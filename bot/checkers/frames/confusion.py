"""Section 4 of the paper: the prepositions that speakers of a language tend to mix up."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from bot.checkers.frames.frame import BARE_LABELS, label_of, preposition_of
from bot.checkers.frames.prepositions import TARGET_PREPOSITIONS
from bot.language.resources import MODELS

CONFUSION_SETS = MODELS / "frames" / "confusion.json"


@dataclass(frozen=True)
class ConfusionSets:
    """With no `sets`, any preposition may be a mistake for any other."""

    sets: Mapping[str, Sequence[str]] | None = None

    @classmethod
    def load(cls, language: str | None, path: Path = CONFUSION_SETS) -> "ConfusionSets":
        if language is None:
            return cls()
        languages = json.loads(path.read_bytes())
        if language not in languages:
            raise LookupError(f'there are no confusion sets for "{language}", only for {", ".join(languages)}')
        return cls(languages[language])

    @staticmethod
    def languages() -> list[str]:
        return list(json.loads(CONFUSION_SETS.read_bytes()))

    def rivals(self, label: str) -> list[str]:
        """The labels that `label` may be a mistake for."""
        word = preposition_of(label)
        if word and word not in TARGET_PREPOSITIONS:
            return []
        words = self.sets.get(word, ()) if word and self.sets is not None else TARGET_PREPOSITIONS
        labels = [*map(label_of, words), *(BARE_LABELS if word else ())]
        return [rival for rival in labels if rival != label]
