"""Puts together what a sample learner writes."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from random import Random

import yaml

CHOICE = re.compile(r"\[([^|\]]*)\|([^\]]*)\]")
PLAIN = "plain"


@cache
def sentences() -> Mapping[str, list[str]]:
    """By lesson."""
    return dict(yaml.safe_load(Path(__file__).with_name("sentences.yaml").read_bytes()))


def lessons() -> list[str]:
    return [name for name in sentences() if name != PLAIN]


def write(chance: Random, error_rates: Mapping[str, float], lesson: str | None = None) -> str:
    """Two sentences that may go wrong, of which the first may be on a given lesson, and one that can't."""
    pool = [(name, sentence) for name in lessons() for sentence in sentences()[name]]
    first = chance.choice([each for each in pool if lesson in (None, each[0])])
    second = chance.choice([each for each in pool if each[0] != first[0]])
    written = [
        CHOICE.sub(r"\1" if chance.random() < error_rates[name] else r"\2", text) for name, text in (first, second)
    ]
    return " ".join([*written, chance.choice(sentences()[PLAIN])])
