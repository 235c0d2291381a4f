"""What the Bot API refuses: its limits always, and its published description where that is beside the project."""

import json
import os
from collections import namedtuple
from functools import cache
from pathlib import Path

SHARED = Path(os.environ.get("AKAPEN_SHARED", Path(__file__).parents[3] / "shared"))
Upload = namedtuple("Upload", "name content")
PLAIN_TYPES = {"String": str, "Integer": int, "Boolean": bool, "Float": float, "InputFile": Upload}


def utf16_length(text):
    return len(text.encode("utf-16-le")) // 2


def utf16_slice(text, entity):
    start = 2 * entity["offset"]
    return text.encode("utf-16-le")[start : start + 2 * entity["length"]].decode("utf-16-le")


def broken_rules(method, fields):
    text, entities = fields.get("text", ""), fields.get("entities", [])
    if method in ("sendMessage", "editMessageText"):
        if not 0 < utf16_length(text) <= 4096 or text != text.strip():
            yield "the text is empty, too long or would be trimmed"
        if len(entities) > 100:
            yield "too many entities"
        if any(each["length"] < 1 or each["offset"] + each["length"] > utf16_length(text) for each in entities):
            yield "an entity lies outside the text"
    if method == "answerCallbackQuery" and utf16_length(text) > 200:
        yield "the toast is too long"
    if method == "sendPoll":
        yield from _broken_by_a_poll(fields)
    rows = fields.get("reply_markup", {}).get("inline_keyboard", [])
    if sum(map(len, rows)) > 100 or any(len(row) > 8 for row in rows):
        yield "too many buttons"
    for row in rows:
        if any(not 0 < len(button["callback_data"].encode()) <= 64 for button in row):
            yield "BUTTON_DATA_INVALID"
    if (api := _description()) and not _has_fields(fields, api["methods"][method]):
        yield f"the call does not fit the description of {method}"


def _broken_by_a_poll(fields):
    options, explanation = fields["options"], fields.get("explanation", "")
    if not 0 < utf16_length(fields["question"]) <= 300:
        yield "the question is empty or too long"
    if not 0 < len(options) <= 12 or any(not 0 < utf16_length(option["text"]) <= 100 for option in options):
        yield "the options are too many, or one is empty or too long"
    if utf16_length(explanation) > 200 or explanation.count("\n") > 2:
        yield "the explanation is too long"
    if fields.get("type") == "quiz" and not set(fields.get("correct_option_ids", [-1])) <= set(range(len(options))):
        yield "the quiz has no right answer"


@cache
def _description():
    path = SHARED / "data" / "telegram" / "api.json"
    return json.loads(path.read_bytes()) if path.is_file() else None


def _has_fields(value, described):
    known = {field["name"]: field for field in described.get("fields", [])}
    required = {name for name, field in known.items() if field["required"]}
    return required <= value.keys() <= known.keys() and all(
        any(_is_a(value[name], kind) for kind in known[name]["types"]) for name in value
    )


def _is_a(value, kind):
    if kind in PLAIN_TYPES:
        return isinstance(value, PLAIN_TYPES[kind])
    if kind.startswith("Array of "):
        return isinstance(value, list) and all(_is_a(item, kind.removeprefix("Array of ")) for item in value)
    described = _description()["types"][kind]
    if subtypes := described.get("subtypes"):
        return any(_is_a(value, subtype) for subtype in subtypes)
    return isinstance(value, dict) and _has_fields(value, described)
