"""A learner's errors as a deck that Anki imports: tab-separated, with HTML in the fields."""

import re
from collections.abc import Iterable, Iterator
from html import escape

from bot.language.edits import apply_edits
from bot.store.models.history import Correction, Message
from bot.tutor.correction.marking import mark_change, sentence_bounds
from bot.tutor.replies import Style
from bot.tutor.wording import Wording

HEADER = ("#separator:tab", "#html:true", "#notetype:Basic", "#deck:Akapen", "#tags column:3")
# A spreadsheet would run the first four, Anki skips a line that opens with "#", and it plays "[sound:…]".
ACTIVE = re.compile(r"\A[=+\-@#]|\[")
LINE_BREAK = re.compile(r"\r\n|[\n\r\x0b\x0c\x1c-\x1e\x85\u2028\u2029]")


def deck_of(messages: Iterable[Message], say: Wording) -> str:
    """One card for each sentence with errors, since Anki takes cards with the same front for one. Empty for none."""
    cards = {front: f"{front}\t{rest}" for message in messages for front, rest in _cards(message, say)}
    return "\n".join((*HEADER, *cards.values(), "")) if cards else ""


def _cards(message: Message, say: Wording) -> Iterator[tuple[str, str]]:
    sentences: dict[tuple[int, int], list[Correction]] = {}
    for error in sorted((each for each in message.corrections if each.counted), key=lambda each: each.start):
        sentences.setdefault(sentence_bounds(message.text, error.start, error.end), []).append(error)
    for (start, end), errors in sentences.items():
        wrong = message.text[start:end].strip()
        right = apply_edits(message.text[:end], errors)[start:].strip()
        notes = (f"{_change(error)}<br>{_field(error.explanation)}" for error in errors)
        tags = " ".join(["akapen", *sorted({error.kind for error in errors})])
        front = f"{_field(wrong)}<br><br><small>{_field(say('account.export.card'))}</small>"
        yield front, f"<b>{_field(right)}</b><br><br>{'<br><br>'.join(notes)}\t{tags}"


def _change(error: Correction) -> str:
    tags = {Style.ADDED: "<b>{}</b>", Style.REMOVED: "<s>{}</s>"}
    spans = mark_change(error.before, error.after)
    return "".join((tags[span.style] if span.style else "{}").format(_field(span.text)) for span in spans)


def _field(text: str) -> str:
    inert = ACTIVE.sub(lambda match: f"&#{ord(match[0])};", escape(text.replace("\t", " ")))
    return LINE_BREAK.sub("<br>", inert)
