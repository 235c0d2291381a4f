"""Cuts a reply into parcels, each of which is one call to Telegram."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from telegram.constants import PollLimit

from bot.telegram.letters import Letter
from bot.telegram.splitting import Part, split_message, utf16_length
from bot.tutor.replies import Button, File, Quiz, Reply, Span

# Telegram has no buttons without a text.
BLANK = Part("…", ())


@dataclass(frozen=True)
class Writing:
    part: Part
    buttons: Sequence[Button] = ()
    replacing: int | None = None
    # It holds the reply's own text, not that of a quiz or a later reply.
    is_main: bool = False


@dataclass(frozen=True)
class NewButtons:
    message_id: int
    buttons: Sequence[Button]


@dataclass(frozen=True)
class Removal:
    message_id: int


Parcel = Writing | NewButtons | Removal | File | Quiz


def parcels_of(letter: Letter) -> list[Parcel]:
    reply = letter.reply
    parcels: list[Parcel] = [*reply.files]
    if letter.replacing and not letter.is_answer and not reply.text.strip():
        parcels.append(NewButtons(letter.replacing[0], reply.buttons))
    else:
        for writing, old in zip_longest(_writings(reply.spans, reply.buttons), letter.replacing):
            parcels.append(replace(writing, replacing=old, is_main=True) if writing else Removal(old))
    return [*parcels, *_after_the_text(reply, in_group=letter.chat_id < 0)]


def _after_the_text(reply: Reply, *, in_group: bool) -> Iterator[Parcel]:
    if quiz := reply.quiz:
        # An answer to a poll names no chat, so only in a private one can it keep its place among the messages.
        yield from _as_buttons(quiz) if in_group or not _fits_a_poll(quiz) else [_with_fitting_explanation(quiz)]
    for later in reply.then:
        yield from later.files
        yield from _writings(later.spans, later.buttons)
        yield from _after_the_text(later, in_group=in_group)


def _writings(spans: Sequence[Span], buttons: Sequence[Button]) -> list[Writing]:
    parts = list(split_message(spans)) or ([BLANK] if buttons else [])
    return [Writing(part, buttons if number == len(parts) else ()) for number, part in enumerate(parts, 1)]


def _fits_a_poll(quiz: Quiz) -> bool:
    return (
        0 < utf16_length(quiz.question.strip()) <= PollLimit.MAX_QUESTION_LENGTH
        and 2 <= len(quiz.options) <= PollLimit.MAX_OPTION_NUMBER
        and all(0 < utf16_length(option.strip()) <= PollLimit.MAX_OPTION_LENGTH for option in quiz.options)
    )


def _with_fitting_explanation(quiz: Quiz) -> Quiz:
    """Half an explanation is worse than none, and the reply to the answer gives it in full."""
    fits = utf16_length(quiz.explanation) <= PollLimit.MAX_EXPLANATION_LENGTH
    return replace(quiz, explanation=" ".join(quiz.explanation.split()) if fits else "")


def _as_buttons(quiz: Quiz) -> list[Writing]:
    """The options go in the text, since a button cuts a long one off."""
    options = "".join(f"\n{number}. {option}" for number, option in enumerate(quiz.options, 1))
    buttons = [Button(str(index + 1), f"{quiz.action}:{index}") for index in range(len(quiz.options))]
    return _writings([Span(f"{quiz.question}\n{options}")], buttons)
