"""Compares the shipped glosses with published dictionaries, and measures how many words get marked.

python benchmarks/glosses.py DATA [--list]
"""

import lzma
import re
import sys
import unicodedata
from collections import defaultdict
from itertools import islice
from pathlib import Path

from bot.checkers.confusables.dictionary import shipped_similar_words
from bot.feedback.glosses.glossary import Glossary
from bot.feedback.glosses.levels import Level
from bot.feedback.glosses.library import Library
from bot.feedback.glosses.mistakable import MistakableWords
from bot.feedback.glosses.shipped import ShippedGlosses
from bot.training.learner import read_m2

SENTENCES = 300
REFERENCES = {language: [f"wiktionary-en-{language}"] for language in ("ja", "es", "fr", "ru")}
REFERENCES["ja"].append("ejdict-en-ja")


def plain(text: str) -> str:
    return re.sub(
        r"\([^)]*\)|[『』〜…]", "", unicodedata.normalize("NFC", text).lower().replace("ё", "е").replace("’", "'")
    )


def agrees(gloss: str, published: str, language: str) -> bool:
    """One of our translations is in the dictionary's entry: as whole words, or in Japanese as a substring."""
    edge = "" if language == "ja" else r"\b"
    return any(re.search(f"{edge}{re.escape(part.strip())}{edge}", published) for part in plain(gloss).split(","))


def report_agreement(data: Path, shipped: ShippedGlosses) -> None:
    for language, names in REFERENCES.items():
        published: defaultdict[str, str] = defaultdict(str)
        for name in names:
            for line in lzma.decompress((data / "glosses" / f"{name}.tsv.xz").read_bytes()).decode().split("\n"):
                word, _, gloss = line.partition("\t")
                if word in shipped.rows:
                    published[word] += f" {plain(gloss)}"
        differing = [word for word in published if not agrees(shipped.gloss(word, language), published[word], language)]
        print(f"{language}: {len(published) - len(differing)} of {len(published)} agree")
        if "--list" in sys.argv:
            print(*(f"{word}={shipped.gloss(word, language)}" for word in differing), sep="; ")


def report_marked_share(data: Path, shipped: ShippedGlosses) -> None:
    glossary = Glossary(shipped, Library(data / "no-imports"))
    for corpus in ("chat-dev", "conll-2013", "web-clean-dev"):
        texts = [text.right for text in islice(read_m2(data / "learner" / f"{corpus}.m2.xz"), SENTENCES)]
        shares = []
        for level in Level:
            marker = MistakableWords(glossary, level, shipped_similar_words())
            marks = sum(1 for text in texts for _ in marker.marks(text))
            shares.append(f"{level.name} {marks / sum(len(text.split()) for text in texts):.1%}")
        print(corpus, *shares, sep="  ")


if __name__ == "__main__":
    report_agreement(Path(sys.argv[1]), ShippedGlosses.load())
    report_marked_share(Path(sys.argv[1]), ShippedGlosses.load())
