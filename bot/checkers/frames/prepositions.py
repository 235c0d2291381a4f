"""The prepositions that cases are labelled with."""

# Those that the miner looks for errors in: the paper's ten most frequent, and "into".
TARGET_PREPOSITIONS = ("about", "at", "by", "for", "from", "in", "into", "of", "on", "to", "with")

SINGLE_WORDS = frozenset(TARGET_PREPOSITIONS) | frozenset(
    """above across after against along among around as before behind below beneath beside besides between beyond
    despite during except inside like near next off onto opposite outside over past since than through throughout till
    toward towards under unlike until upon via within without""".split()
)
# Some of these are learners' inventions, listed so that a frame can name them.
PAIRS = frozenset(
    """according to, ahead of, apart from, as for, as of, as to, because of, due to, except for, instead of, next to,
    out of, prior to, such as, thanks to, up to, inside of, outside of, off of, near to, from under, from behind,
    according with, behind of, below of, beside of, despite of, during of, near from, near of, next of, under of,
    between of, around of, above of, regarding to, after of, before of""".replace("\n    ", " ").split(", ")
)
PREPOSITIONS = SINGLE_WORDS | PAIRS | {"regarding"}
