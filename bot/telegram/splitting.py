"""Turns styled text into messages that Telegram accepts. Styles go as entities, so nothing needs escaping."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from telegram import MessageEntity
from telegram.constants import MessageLimit

from bot.tutor.replies import Span, Style

ENTITY_TYPES = {
    Style.BOLD: MessageEntity.BOLD,
    Style.ITALIC: MessageEntity.ITALIC,
    Style.ADDED: MessageEntity.BOLD,
    Style.REMOVED: MessageEntity.STRIKETHROUGH,
    Style.CODE: MessageEntity.CODE,
    Style.CODE_BLOCK: MessageEntity.PRE,
}
BREAKS_BEST_FIRST = ("\n\n", "\n", ". ", " ")


class Part(NamedTuple):
    text: str
    entities: tuple[MessageEntity, ...]


class _Mark(NamedTuple):
    start: int
    end: int
    span: Span


def split_message(
    spans: Sequence[Span],
    max_length: int = MessageLimit.MAX_TEXT_LENGTH,
    max_entities: int = MessageLimit.MESSAGE_ENTITIES,
) -> Iterator[Part]:
    text = "".join(span.text for span in spans).rstrip()
    ends = accumulate(len(span.text) for span in spans)
    marks = [_Mark(end - len(span.text), end, span) for span, end in zip(spans, ends, strict=True)]
    marks = [mark for mark in marks if (mark.span.style or mark.span.url) and mark.span.text.strip()]
    start = 0
    while start < len(text):
        # Telegram trims each message, which would shift its entities.
        start = len(text) - len(text[start:].lstrip())
        marks = [mark for mark in marks if mark.end > start]
        limit = start + len(clipped(text[start : start + max_length], max_length))
        if len(marks) > max_entities:
            limit = min(limit, marks[max_entities].start)
        end = limit if limit >= len(text) else _best_break(text, start, limit)
        yield _part(text[start:end].rstrip(), start, marks)
        start = end


def utf16_length(text: str) -> int:
    """Telegram counts UTF-16 units, and an emoji takes two."""
    return len(text.encode("utf-16-le")) // 2


def clipped(text: str, max_length: int) -> str:
    return text.encode("utf-16-le")[: 2 * max_length].decode("utf-16-le", "ignore")


def _best_break(text: str, start: int, limit: int) -> int:
    for separator in BREAKS_BEST_FIRST:
        if (found := text.rfind(separator, (start + limit) // 2, limit)) >= 0:
            return found + len(separator)
    return limit


def _part(text: str, offset: int, marks: Sequence[_Mark]) -> Part:
    entities = []
    for mark in marks:
        start, end = max(mark.start - offset, 0), min(mark.end - offset, len(text))
        if start < end:
            kind = ENTITY_TYPES[mark.span.style] if mark.span.style else MessageEntity.TEXT_LINK
            entities.append(MessageEntity(kind, start, end - start, url=mark.span.url))
    return Part(text, tuple(MessageEntity.adjust_message_entities_to_utf_16(text, entities)))
