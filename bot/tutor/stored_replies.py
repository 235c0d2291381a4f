"""Replies as JSON, for transcripts and outboxes. Stored ones must keep opening, so a new field needs a default."""

from typing import Any

from pydantic import ConfigDict, TypeAdapter

from bot.tutor.replies import Reply

# An adapter for a bare dataclass takes no configuration.
_ADAPTER = TypeAdapter(tuple[Reply], config=ConfigDict(ser_json_bytes="base64", val_json_bytes="base64"))


def dump_reply(reply: Reply) -> dict[str, Any]:
    return dict(_ADAPTER.dump_python((reply,), mode="json")[0])


def load_reply(stored: dict[str, Any]) -> Reply:
    return _ADAPTER.validate_python([stored])[0]
