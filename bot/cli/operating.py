"""The commands that look after a running school."""

from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer()
database_app = typer.Typer(help="Move the database.", no_args_is_help=True)
app.add_typer(database_app, name="db")

File = Annotated[Path, typer.Argument(metavar="FILE", readable=False)]


@app.command()
def doctor() -> None:
    """Check the settings, database, disk, models, token and webhook, and say how to mend each.

    It changes nothing. The exit status is 1 if something must be mended.
    """
    from bot.cli.doctor.report import examine

    raise typer.Exit(0 if examine() else 1)


@app.command()
def backup(file: File, force: Annotated[bool, typer.Option("--force", help="Replace FILE.")] = False) -> None:
    """Save the database and the imported dictionaries in one file. Akapen may be running."""
    from bot.cli.backups import back_up

    back_up(file, force=force)


@app.command()
def restore(
    file: File, force: Annotated[bool, typer.Option("--force", help="Replace what the database holds.")] = False
) -> None:
    """Put a backup into the database in AKAPEN_DATABASE_URL, SQLite or PostgreSQL. Stop Akapen first."""
    from bot.cli.backups import restore

    restore(file, force=force)


@database_app.command()
def copy(
    source: Annotated[str, typer.Argument(metavar="SOURCE", help="As sqlite:///akapen.db. It is only read.")],
    target: Annotated[str, typer.Argument(metavar="TARGET", help="As postgresql://user@host/akapen.")],
    force: Annotated[bool, typer.Option("--force", help="Replace what TARGET holds.")] = False,
) -> None:
    """Copy a school to another database, as from SQLite to PostgreSQL. Stop Akapen first."""
    from bot.cli.backups import copy

    copy(source, target, force=force)
