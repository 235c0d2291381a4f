"""Reads corrected learner text: M2 corpora, and our own files with [wrong>right] marks."""

import lzma
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

MARK = re.compile(r"\[([^\[\]>]*)>([^\[\]]*)\]")
ATTACHED_LEFT = re.compile(r" (?=[.,!?;:%)\]]|(?:n'?t|'(?:s|m|re|ve|ll|d))\b|' )", re.IGNORECASE)
APOSTROPHE_LOST = re.compile(r"\b(i|you|we|they|s?he|that|there|what) (?=(?:m|s|d|re|ve|ll)\b(?![-'.]\w))", re.I)
NO_EDIT = ("noop", "UNK", "Um")


@dataclass(frozen=True)
class Corrected:
    """A learner's text in parts: each is what was written and what it should be. "|" separates fixes."""

    parts: tuple[tuple[str, str], ...]

    @classmethod
    def of_right_text(cls, text: str) -> "Corrected":
        return cls(((text, text),))

    @property
    def errors(self) -> list[int]:
        return [index for index, (written, right) in enumerate(self.parts) if written != right]

    @property
    def wrong(self) -> str:
        return self.with_fixes(set())

    @property
    def right(self) -> str:
        return self.with_fixes(set(self.errors))

    def single_fixes(self) -> list[str]:
        """The text with one error mended, for each error and each of its fixes."""
        choices = ((error, choice) for error in self.errors for choice in range(self.parts[error][1].count("|") + 1))
        return [self.with_fixes({error}, choice) for error, choice in choices]

    def with_fixes(self, fixed: set[int], choice: int = 0) -> str:
        chosen = (right.split("|")[choice] if at in fixed else wrong for at, (wrong, right) in enumerate(self.parts))
        text = " ".join("".join(chosen).split())
        text = APOSTROPHE_LOST.sub(r"\1", ATTACHED_LEFT.sub("", text))
        text = re.sub(r'" ([^"]*?) "', r'"\1"', re.sub(r"(?<=[($]) ", "", text))
        return re.sub(r"(?<=\w) - (?=\w)", "-", text).replace("can not ", "cannot ")


def read_marked(path: Path) -> Iterator[Corrected]:
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.strip() and not line.startswith("#"):
            pieces = MARK.split(line)
            parts = [(pieces[0], pieces[0])]
            for wrong, right, plain in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
                parts += [(wrong, right), (plain, plain)]
            yield Corrected(tuple(parts))


def read_m2(path: Path) -> Iterator[Corrected]:
    """The first annotator's edits. One that overlaps an earlier edit is dropped."""
    for block in re.split(r"\n\s*\n", lzma.decompress(path.read_bytes()).decode().strip()):
        sentence, *lines = block.strip().split("\n")
        tokens = [f"{token} " for token in sentence[2:].split()]
        notes = [line[2:].split("|||") for line in lines]
        spans = [(note[0].split(), note[2]) for note in notes if note[1] not in NO_EDIT and note[-1] == "0"]
        edits = [(int(start), int(end), fix) for (start, end), fix in spans]
        parts, position = [], 0
        for start, end, fix in sorted(edits, key=lambda edit: edit[:2]):
            if start >= position:
                kept = "".join(tokens[position:start])
                parts += [(kept, kept), ("".join(tokens[start:end]), fix.replace("-NONE-", "") + " ")]
                position = end
        if tokens:
            yield Corrected((*parts, ("".join(tokens[position:]),) * 2))
