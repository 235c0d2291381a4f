"""What a feature of the tutor responds to."""

from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass, field

from bot.store.models.history import Message
from bot.tutor.events import Text
from bot.tutor.replies import Reply
from bot.tutor.services import Services
from bot.tutor.turn import Turn

# Each takes what follows its name. A client can forge that, and None means that it leads nowhere.
Command = Callable[[Turn, str], Awaitable[Reply]]
Action = Callable[[Turn, str], Awaitable[Reply | None]]
Answer = Callable[[Turn, str, Text], Awaitable[Reply | None]]
Listener = Callable[[Turn, Message], Awaitable[Reply | None]]


@dataclass(frozen=True, kw_only=True)
class Feature:
    """A handler's writes are committed with its reply, or not at all. It checks text before it writes."""

    commands: Mapping[str, Command] = field(default_factory=dict)
    # By the name in a button's "name:argument".
    buttons: Mapping[str, Action] = field(default_factory=dict)
    # By the name given to `Turn.expect`. After None, the text is corrected like any other.
    answers: Mapping[str, Answer] = field(default_factory=dict)
    # The names given to `Turn.expect` that go on waiting after a command.
    outlasts_commands: frozenset[str] = frozenset()
    # The commands and buttons that show nothing private, and so work in a group.
    in_groups: frozenset[str] = frozenset()
    # Sees each corrected message once it is recorded, and again if it is edited. Its reply joins the correction.
    after_writing: Listener | None = None
    # Runs about twice a minute, perhaps in several processes at once.
    sweep: Callable[[Services], Awaitable[None]] | None = None


def numbers(argument: str, count: int) -> list[int] | None:
    """The numbers in "12:3", if there are `count` of them and the database can hold them."""
    parts = argument.split(":")
    is_valid = len(parts) == count and all(part.isascii() and part.isdigit() and len(part) <= 18 for part in parts)
    return [int(part) for part in parts] if is_valid else None
