"""`akapen demo`: a sample class, in a database of its own."""

import asyncio
import shlex
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

import typer
from pydantic import SecretStr
from rich.console import Console
from rich.progress import Progress

from bot.cli.errors import UserError
from bot.cli.loading import load_proofreader
from bot.cli.serve import serve
from bot.cli.settings import Settings
from bot.cli.sign_in import LINK_TERMS, link_for
from bot.cli.teacher import DEMO_FILE
from bot.cli.wiring import build_tutor
from bot.store.database import DatabaseUnavailable, open_database
from bot.tutor.classes.sample.term import DAYS, SAMPLE_TEACHER, live_the_term

SQLITE_SUFFIXES = ("-wal", "-shm")


def run_demo(real: Settings, file: Path, *, then_serve: bool, fresh: bool) -> None:
    path = file.expanduser().resolve()
    settings = _settings_for(path, real)
    try:
        if path.exists() and not _holds_the_sample(path):
            raise UserError(f"{file} is already there and isn't a sample; choose another with --file.")
        if fresh or not path.exists():
            _make(path, real)
            typer.echo(f"The sample class is in {path}. Its learners are made up, and a model wrote their sentences.")
        else:
            typer.echo(f"The sample class is already in {path}. --fresh makes it again, ending today.")
        link, _ = asyncio.run(link_for(settings, SAMPLE_TEACHER))
    except (OSError, DatabaseUnavailable) as error:
        raise UserError(f"cannot write {file}: {getattr(error, 'strerror', error)}.") from None
    if not then_serve:
        typer.echo(f"\nServe it with:\n\n  {_command_to_serve(path, file, real)}")
    typer.echo(f"\nOnce it is served, sign in with this link. {LINK_TERMS}:\n\n  {link}\n")
    if then_serve:
        serve(settings)


def _settings_for(path: Path, real: Settings) -> Settings:
    """Without the bot's token, so that no real learner's message can land in the sample."""
    where = {name: getattr(real, name) for name in ("host", "port", "model_folder", "timezone", "log_format")}
    return Settings.model_construct(database_url=SecretStr(f"sqlite:///{path}"), **where)


def _command_to_serve(path: Path, file: Path, real: Settings) -> str:
    if real.telegram_token.get_secret_value() or real.public_url or real.retention_days:
        return "akapen demo --serve" + ("" if file == DEMO_FILE else f" --file {shlex.quote(str(path))}")
    return f"AKAPEN_DATABASE_URL={shlex.quote(f'sqlite:///{path}')} akapen serve"


def _holds_the_sample(path: Path) -> bool:
    try:
        with closing(sqlite3.connect(f"{path.as_uri()}?mode=rw", uri=True)) as connection:
            return bool(connection.execute("SELECT 1 FROM learners WHERE account = ?", (SAMPLE_TEACHER,)).fetchone())
    except sqlite3.Error:
        return False


def _make(path: Path, real: Settings) -> None:
    """It is built beside its place and moved in whole, so that an interruption leaves nothing half made."""
    scheme, _, real_file = real.database_url.get_secret_value().partition(":///")
    if scheme.startswith("sqlite") and Path(real_file.partition("?")[0]).expanduser().resolve() == path:
        raise UserError(f"{path} is the real database, in AKAPEN_DATABASE_URL; choose another with --file.")
    with tempfile.TemporaryDirectory(prefix=".akapen-demo-", dir=path.parent) as folder:
        draft = Path(folder, "draft.db")
        asyncio.run(_fill(_settings_for(draft, real)))
        for suffix in SQLITE_SUFFIXES:
            Path(f"{path}{suffix}").unlink(missing_ok=True)
        draft.replace(path)


async def _fill(settings: Settings) -> None:
    with Progress(console=Console(stderr=True), transient=True) as progress:
        weeks = progress.add_task("Correcting six weeks of sample writing", total=DAYS)
        async with open_database(settings.database_url.get_secret_value()) as database:
            await live_the_term(build_tutor(settings, load_proofreader(), database), lambda: progress.advance(weeks))
