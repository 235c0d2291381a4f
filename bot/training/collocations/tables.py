"""Adds sightings up into the arrays that `Counts` reads."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from bot.checkers.collocations.counts import Integers
from bot.checkers.collocations.pairs import Relation
from bot.language.inflection import lemmas_of
from bot.language.word_classes import PREPOSITIONS
from bot.training.collocations.sightings import Shard

MIN_NOUN_USES = 12
MIN_PARTNER_USES = 8
# Only a pair as common as this can be offered for the company that it keeps.
MIN_COUNT_FOR_COMPANY = 8
MIN_COMPANY = 3
LINKS = PREPOSITIONS | {"down", "away", "back", "together", "apart", "aside", "forward", "round"}
WORD_CLASSES = {Relation.VERB: "VERB", Relation.ADJECTIVE: "ADJ"}
INDEFINITE_PRONOUN = re.compile("(some|any|every|no)(thing|one|body)|n?one|other")
LARGEST_COUNT = np.iinfo(np.uint16).max


def tabulate(shards: Sequence[Shard], relation: Relation) -> dict[str, Integers]:
    joint: Counter[tuple[str, str]] = Counter()
    everyday: Counter[tuple[str, str]] = Counter()
    for shard in shards:
        pairs = [(noun, partner) for _, partner, noun, _ in _sightings(shard, relation)]
        joint.update(pairs)
        everyday.update(pairs if shard.is_everyday else ())
    noun_uses: Counter[str] = Counter()
    partner_uses: Counter[str] = Counter()
    for (noun, partner), count in joint.items():
        noun_uses[noun] += count
        partner_uses[partner] += count
    nouns = _numbered(noun for noun, uses in noun_uses.most_common() if uses >= MIN_NOUN_USES and _is_noun(noun))
    partners = _numbered(
        word for word, uses in partner_uses.most_common() if uses >= MIN_PARTNER_USES and _is_partner(word, relation)
    )
    cells = _sorted_rows(
        (nouns[noun], partners[partner], count, everyday.get((noun, partner), 0))
        for (noun, partner), count in joint.items()
        if noun in nouns and partner in partners
    )
    common = {pair for pair, count in joint.items() if count >= MIN_COUNT_FOR_COMPANY}
    # Adjectives are ranked without company: the paper uses it for verbs, and it takes much room.
    company = _company(shards if relation is Relation.VERB else (), common, nouns, partners)
    return {
        "nouns": np.frombuffer("\n".join(nouns).encode(), np.uint8),
        "partners": np.frombuffer("\n".join(partners).encode(), np.uint8),
        "noun_totals": np.array([noun_uses[noun] for noun in nouns], np.uint32),
        "partner_totals": np.array([partner_uses[partner] for partner in partners], np.uint32),
        "starts": cells[:, 0].searchsorted(np.arange(len(nouns) + 1)).astype(np.int32),
        "company_starts": company[:, 0].searchsorted(np.arange(len(nouns) + 1)).astype(np.int32),
        **_small_columns(cells, "columns", "joint", "everyday"),
        **_small_columns(company, "company", "company_partners", "company_counts"),
        "corpus_words": np.array([sum(s.words for s in shards if s.is_parsed is parsed) for parsed in (True, False)]),
    }


def _sightings(shard: Shard, relation: Relation) -> Iterator[list[str]]:
    return (line.split("\t") for line in shard.lines() if line.startswith(relation))


def _company(
    shards: Sequence[Shard], common: set[tuple[str, str]], nouns: dict[str, int], partners: dict[str, int]
) -> Integers:
    """Rows of noun, other noun, partner and count."""
    shape = (len(nouns), len(nouns), len(partners))
    keys = [np.empty(0, np.int64)]
    for shard in shards:
        triples = [
            (nouns[noun], nouns[other], partners[partner])
            for _, partner, noun, others in _sightings(shard, Relation.VERB)
            if (noun, partner) in common and noun in nouns and partner in partners
            for other in set(others.split())
            if other != noun and other in nouns
        ]
        columns = np.array(triples, np.int64).reshape(-1, 3).T
        keys.append(np.asarray(np.ravel_multi_index(tuple(columns), shape)))
    distinct, counts = np.unique(np.concatenate(keys), return_counts=True)
    return np.column_stack([*np.unravel_index(distinct, shape), counts])[counts >= MIN_COMPANY]


def _is_noun(word: str) -> bool:
    return word.isascii() and word.isalpha() and len(word) > 1 and not INDEFINITE_PRONOUN.fullmatch(word)


def _is_partner(partner: str, relation: Relation) -> bool:
    word, *particles = partner.split(" ")
    return word in lemmas_of(word).get(WORD_CLASSES[relation], ()) and LINKS.issuperset(particles)


def _numbered(words: Iterable[str]) -> dict[str, int]:
    return {word: index for index, word in enumerate(words)}


def _sorted_rows(rows: Iterable[tuple[int, int, int, int]]) -> Integers:
    table = np.array(list(rows), np.int64).reshape(-1, 4)
    return table[np.lexsort((table[:, 1], table[:, 0]))]


def _small_columns(table: Integers, *names: str) -> dict[str, Integers]:
    return {name: table[:, index].clip(max=LARGEST_COUNT).astype(np.uint16) for index, name in enumerate(names, 1)}
