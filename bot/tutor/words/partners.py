"""The words that go with a word: /collocate."""

import asyncio

from bot.checkers.collocations.lookup import partners_of
from bot.tutor.replies import Block, Reply, Span, Style
from bot.tutor.wording import Wording
from bot.tutor.words.vocabulary import asked_word


async def show_partners(argument: str, say: Wording) -> Reply:
    if not (word := asked_word(argument)):
        return Reply.of(say("glosses.collocate.usage"))
    partners = await asyncio.to_thread(partners_of, word)
    groups = {"verbs": partners.verbs, "adjectives": partners.adjectives, "nouns": partners.nouns}
    blocks = [
        Block((Span(say(f"glosses.collocate.{name}"), Style.ITALIC), Span(f"\n{', '.join(words)}")))
        for name, words in groups.items()
        if words
    ]
    if not blocks:
        return Reply.of(say("glosses.collocate.unknown", word=word))
    return Reply((Block.of(say("glosses.collocate.title", word=word), style=Style.BOLD), *blocks))
