"""A learner's answer, with the corrections written into it."""

from collections.abc import Iterator

from bot.store.models.history import Message


def marked_text(message: Message) -> Iterator[tuple[str, str, str]]:
    """In order: a stretch that stays, then what was struck out after it, and what was put in."""
    position = 0
    for each in sorted((each for each in message.corrections if each.counted), key=lambda each: (each.start, each.end)):
        yield message.text[position : each.start], each.original, each.replacement
        position = each.end
    yield message.text[position:], "", ""
