"""The `akapen` command. Each command imports what it needs when it runs, so that `--help` is instant."""

import sys

import typer

from bot.cli.errors import UserError

app = typer.Typer(
    help="Akapen, an English tutor that corrects a learner's sentences and explains each error.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)


def main() -> None:
    try:
        app()
    except UserError as error:
        typer.echo(f"akapen: {error}", err=True)
        sys.exit(1)
