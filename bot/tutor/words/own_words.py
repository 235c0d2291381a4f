"""A learner's own word list: /add, /remove and /mywords."""

from bot.feedback.glosses.records import RecordError, fold_headword, parse_record
from bot.store.notebook import Notebook
from bot.tutor.replies import Block, Reply, Role, Style
from bot.tutor.wording import Wording

MAX_ENTRIES = 300


async def add_words(argument: str, notebook: Notebook, say: Wording) -> Reply:
    """A record on each line. One bad line saves nothing, so that the message can be mended and sent again."""
    if not (lines := [line for line in argument.splitlines() if line.strip()]):
        return Reply.of(say("glosses.own.add_usage"))
    records = {}
    for number, line in enumerate(lines, 1):
        try:
            entry = parse_record(line)
        except RecordError as error:
            fault = say(f"glosses.faults.{error.fault}", **error.limits)
            return Reply.of(say("glosses.own.bad_line", line=number if len(lines) > 1 else None, fault=fault))
        records[entry.headword] = entry.record
    known = await notebook.records()
    if len(known | records) > MAX_ENTRIES:
        return Reply.of(say("glosses.own.full", limit=MAX_ENTRIES))
    await notebook.put(records)
    saved = (say("glosses.own.saved", record=_shown(record), changed=word in known) for word, record in records.items())
    return Reply.of("\n".join(saved))


async def remove_word(argument: str, notebook: Notebook, say: Wording) -> Reply:
    if not (headword := fold_headword(argument).partition(":")[0].strip('" ')):
        return Reply.of(say("glosses.own.remove_usage"))
    return Reply.of(say(f"glosses.own.{'removed' if await notebook.remove(headword) else 'not_listed'}", word=headword))


async def show_words(notebook: Notebook, say: Wording) -> Reply:
    if not (records := await notebook.records()):
        return Reply.of(say("glosses.own.empty"))
    title = Block.of(say("glosses.own.title", count=len(records)), style=Style.BOLD)
    listing = Block.of("\n".join(_shown(records[word]) for word in sorted(records)))
    return Reply((title, listing, Block.of(say("glosses.own.footer"), Role.REMARK)))


def _shown(record: str) -> str:
    """Still a record that /add takes, but without a class that says nothing."""
    return record if parse_record(record).similar else record.removesuffix(";U")
