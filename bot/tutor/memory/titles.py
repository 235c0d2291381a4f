"""Tells which learning points are worth naming to a learner."""

# Each gathers errors that have no lesson in common.
CATCH_ALLS = frozenset(
    "article:set-phrase collocation:adjective collocation:verb confused-word:look-alike confused-word:sound-alike "
    "noun-number:set-phrase preposition:after-word preposition:set-phrase sentence-structure:extra-word "
    "sentence-structure:missing-word spelling:word word-choice:usual-wording word-choice:word-partner".split()
)


def is_one_lesson(point: str) -> bool:
    """Errors stored before there were points have none."""
    return bool(point) and point not in CATCH_ALLS and not point.endswith(":usual")
