"""/export: all of a learner's data, and a deck of their errors."""

import asyncio

from pydantic_core import to_json

from bot.store.personal_data import rows_of
from bot.tutor.account.anki import deck_of
from bot.tutor.replies import Block, File, Reply
from bot.tutor.turn import Turn


async def export(turn: Turn, _argument: str) -> Reply:
    data = {"exported_at": turn.now, **await rows_of(turn.database, turn.learner.id)}
    content = await asyncio.to_thread(to_json, data, indent=1, bytes_mode="base64")
    files = [File("akapen-data.json", "application/json", content)]
    if deck := await asyncio.to_thread(deck_of, await turn.history.faulty_messages(), turn.say):
        files.append(File("akapen-anki.tsv", "text/tab-separated-values", deck.encode()))
    return Reply((Block.of(turn.say("account.export.done", has_deck=bool(deck))),), files=tuple(files))
