"""Sign-in links from the command line."""

import asyncio
from datetime import UTC, datetime, timedelta

import typer

from bot.cli.errors import UserError
from bot.cli.settings import Settings
from bot.store.classes import Classes
from bot.store.database import DatabaseUnavailable, open_database
from bot.store.learners import learner_of
from bot.store.passes import LINKS
from bot.tutor.classes.names import LONGEST_NAME, tidy_name
from bot.tutor.classes.teachers import added_account, sign_in_link

LINK_TERMS = f"It works once, within {LINKS.lifetime // timedelta(minutes=1)} minutes"


def add_teacher(settings: Settings, name: str) -> None:
    if not 0 < len(name := tidy_name(name)) <= LONGEST_NAME:
        raise UserError(f"give the teacher a name of 1 to {LONGEST_NAME} characters.")
    try:
        link, classes = asyncio.run(link_for(settings, added_account(name)))
    except DatabaseUnavailable as error:
        raise UserError(f"cannot open the database in AKAPEN_DATABASE_URL: {error}.") from None
    typer.echo(f"Teacher: {name}\nClasses: {', '.join(classes) or 'none yet'}")
    typer.echo(f"Give them this link. {LINK_TERMS}, while `akapen serve` is running:\n\n{link}")


async def link_for(settings: Settings, account: str) -> tuple[str, list[str]]:
    """Also gives the names of the teacher's classes."""
    now = datetime.now(UTC)
    async with open_database(settings.database_url.get_secret_value()) as database:
        teacher = await learner_of(database, account, now)
        classes = [each.name for each in await Classes(database).taught_by(teacher.id)]
        return await sign_in_link(database, teacher.id, settings.own_url, now), classes
