"""Small helpers for reading replies, and for doing what `Person` doesn't."""

from dataclasses import replace

from sqlalchemy import select

from bot.tutor.events import Text


def labels(reply):
    return [button.label for button in reply.buttons]


def action(reply, label):
    return next(button.action for button in reply.buttons if label in button.label)


def in_group(person):
    person.sender = replace(person.sender, in_group=True)
    return person


async def edit(person, key, text):
    """`key` counts the person's messages from 0."""
    event = Text(person.sender, person.sender.account, str(key), text, person.clock(), edited=True)
    return await person.tutor.answer(event)


async def rows(database, model):
    async with database.transaction() as session:
        return list(await session.scalars(select(model)))
