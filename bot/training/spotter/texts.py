"""Samples clean passages of native text for the generator to damage."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from random import Random

from bot.language.lexicon import lexicon
from bot.training.native import read_documents

# Shares of the words drawn. Learners write about everyday life, and write essays.
SOURCE_SHARES = {
    "tatoeba": 0.2,
    "self-dialogue": 0.2,
    "onestopenglish": 0.09,
    "openstax": 0.12,
    "openstax-2025": 0.08,
    "simplewiki": 0.05,
    "oanc-slate": 0.06,
    "oanc-travel-nonfiction": 0.04,
    "whitehouse": 0.04,
    "masc": 0.04,
    "medquad": 0.03,
    "wikinews": 0.03,
    "storybooks": 0.01,
    "recipes": 0.01,
}
EVERYDAY_SHARES = {"tatoeba": 0.85, "onestopenglish": 0.1, "storybooks": 0.05}
SENTENCE_BREAK = re.compile(r"(?<=[a-z]{2}[.!?]) (?=[A-Z])")
WORD_RANGE = range(6, 39)
MAX_CAPITALISED_SHARE = 0.25
STAND_INS = {
    "Tom": "Ken,My father,My brother,Carlos,The teacher,My friend,Omar,Ivan,Our boss,Wei,My son,Luca".split(","),
    "Mary": "Yuki,My mother,My sister,Maria,Fatima,Olga,My aunt,Mei,His wife,Sofia".split(","),
}


def sample_passages(
    native: Path, words: int, random: Random, known_words_only: bool = True, shares: Mapping[str, float] = SOURCE_SHARES
) -> list[str]:
    sampled = []
    for source, share in shares.items():
        paragraphs = [text for row in read_documents(native / f"{source}.jsonl.xz") for text in row["text"].split("\n")]
        random.shuffle(paragraphs)
        wanted = words * share
        for passage in (passage for text in paragraphs for passage in _passages(text, random)):
            if known_words_only and not _is_well_spelt(passage):
                continue
            sampled.append(_with_other_names(passage, random) if source == "tatoeba" else passage)
            if (wanted := wanted - len(passage.split())) < 0:
                break
    random.shuffle(sampled)
    return sampled


def _passages(paragraph: str, random: Random) -> Iterator[str]:
    sentences = SENTENCE_BREAK.split(paragraph)
    while sentences:
        count = 2 if len(sentences[0]) < 60 and random.random() < 0.6 else 1
        passage, sentences = " ".join(sentences[:count]), sentences[count:]
        words = passage.split()
        is_prose = passage[-1:] in '.?!"”' and passage[:1].isupper()
        names = sum(word[0].isupper() and word != "I" for word in words[1:])
        if is_prose and len(words) in WORD_RANGE and names <= MAX_CAPITALISED_SHARE * len(words):
            yield passage


def _is_well_spelt(passage: str) -> bool:
    """Some sources have typos, or have lost letters to a wrong encoding."""
    return all(
        word in lexicon() or (word.istitle() and word.isascii())
        for word in re.findall(r"(?<!['’])\b[^\W\d]+\b(?!['’])", passage)
    )


def _with_other_names(passage: str, random: Random) -> str:
    for name, stand_ins in STAND_INS.items():
        stand_in = random.choice(stand_ins)
        passage = re.sub(rf"^{name}\b", stand_in, passage)
        passage = re.sub(rf"\b{name}\b", stand_in.lower() if " " in stand_in else stand_in, passage)
    return passage
