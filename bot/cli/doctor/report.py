"""Runs the checks, and prints each verdict as it comes."""

import asyncio
from collections.abc import Iterator

import typer

from bot.cli.doctor import installation, storage, telegram
from bot.cli.doctor.verdict import State, Verdict
from bot.cli.errors import UserError
from bot.cli.logs import secrets_in, without_secrets
from bot.cli.settings import Settings, load_settings

COLOURS = {State.OK: "green", State.WARNING: "yellow", State.FAILED: "red"}


def examine() -> bool:
    """True if nothing must be mended."""
    try:
        settings = load_settings()
    except UserError as error:
        remedy = "Mend it in .env or in the environment. The other checks need the settings."
        _print(Verdict("settings", State.FAILED, str(error), remedy), [])
        return False
    failures = 0
    for verdict in _verdicts(settings):
        _print(verdict, secrets_in(settings))
        failures += verdict.state is State.FAILED
    typer.echo(f"\nTo mend: {failures}." if failures else "\nAkapen is ready to run.")
    return not failures


def _verdicts(settings: Settings) -> Iterator[Verdict]:
    yield from installation.settings_verdicts(settings)
    yield storage.database_verdict(settings)
    yield storage.disk_verdict(settings)
    yield installation.frames_verdict()
    yield installation.model_verdict(settings)
    yield from asyncio.run(telegram.verdicts(settings))


def _print(verdict: Verdict, secrets: list[str]) -> None:
    state = typer.style(f"{verdict.state:8}", fg=COLOURS[verdict.state])
    typer.echo(f"{state}{verdict.subject:10}{without_secrets(verdict.finding, secrets)}")
    if verdict.remedy:
        typer.echo(f"{'':18}{verdict.remedy}")
