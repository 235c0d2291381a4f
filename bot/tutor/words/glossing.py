"""Lays glosses out in a reply."""

from collections.abc import Sequence

from bot.feedback.glosses.levels import Level
from bot.feedback.glosses.mistakable import Mark
from bot.feedback.glosses.records import Entry
from bot.tutor.replies import Block, Line, Reply, Role, Span, Style
from bot.tutor.wording import Wording

MOST_ENTRIES = 25


def glossed_text(text: str, marks: Sequence[Mark], level: Level | None, say: Wording) -> Reply:
    """The text with its marked words in bold, and then each one's gloss, once. A group is not told the `level`."""
    footer = [Block.of(say("glosses.check.footer", level=level.name), Role.REMARK)] if level else []
    if not marks:
        return Reply((Block.of(say("glosses.check.nothing")), *footer))
    entries = list({mark.entry.headword: mark.entry for mark in marks}.values())
    glossed = [entry for entry in entries if entry.gloss]
    blocks = [Block(_with_marks(text, marks))]
    if glossed:
        blocks += [Block.of(say("glosses.check.intro")), *(entry_block(entry, say) for entry in glossed[:MOST_ENTRIES])]
    if len(glossed) > MOST_ENTRIES:
        blocks.append(Block.of(say("glosses.check.more", count=len(glossed) - MOST_ENTRIES)))
    if unglossed := [entry.headword for entry in entries if not entry.gloss]:
        blocks.append(Block.of(say("glosses.check.unglossed", words=unglossed)))
    return Reply((*blocks, *footer))


def entry_block(entry: Entry, say: Wording) -> Block:
    spans = [Span(entry.headword, Style.BOLD), Span(f": {entry.gloss}")]
    for word, gloss in entry.similar:
        spans += [Span(f"\n{say('glosses.similar')} "), Span(word, Style.ITALIC), Span(f": {gloss}" if gloss else "")]
    return Block(tuple(span for span in spans if span.text))


def _with_marks(text: str, marks: Sequence[Mark]) -> Line:
    spans, position = [], 0
    for mark in marks:
        spans += [Span(text[position : mark.start]), Span(text[mark.start : mark.end], Style.BOLD)]
        position = mark.end
    return tuple(span for span in (*spans, Span(text[position:])) if span.text)
