"""The `akapen` command. Each command imports what it needs when it runs, so that `--help` is instant."""

import gc
import sys
from enum import StrEnum
from typing import Annotated

import typer

from bot.cli import frames, glosses, models, operating, teacher, train
from bot.cli.errors import UserError

app = typer.Typer(
    help="Akapen, an English tutor that corrects a learner's sentences and explains each error.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

app.add_typer(teacher.app)
app.add_typer(operating.app)
app.add_typer(frames.app, name="frames")
app.add_typer(glosses.app, name="glosses")
app.add_typer(models.app, name="models")
app.add_typer(train.app, name="train")


class Format(StrEnum):
    TEXT = "text"
    JSONL = "jsonl"


@app.command()
def check(
    file: Annotated[str, typer.Argument(metavar="FILE", help="A text file or a .docx, or - for standard input.")],
    output: Annotated[
        Format, typer.Option("--format", help="text is for people. jsonl gives one JSON line for each input line.")
    ] = Format.TEXT,
    language: Annotated[str | None, typer.Option(metavar="CODE", help="The learner's own language, as ja.")] = None,
    only: Annotated[
        str | None, typer.Option(metavar="NAMES", help="Run only these checkers, as frames,spelling.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The file's encoding, as cp932, if it is guessed wrongly.")
    ] = None,
) -> None:
    """Correct a text and explain each error.

    A file may hold up to 200 MB, and a line up to 100,000 characters.
    """
    from bot.cli.check import check

    check(file, as_json=output is Format.JSONL, language=language, only=only, encoding=encoding)


@app.command()
def analyse(sentence: Annotated[str, typer.Argument(metavar="SENTENCE")]) -> None:
    """Find out by dialogue why a sentence doesn't hold together.

    Commands are read from standard input, one a line. Type help to list them.
    """
    from bot.cli.analyse import analyse

    analyse(sentence)


@app.command()
def worker() -> None:
    """Answer Telegram's messages from the PostgreSQL queue. It takes the same settings as serve."""
    from bot.cli.settings import load_settings
    from bot.cli.worker import work

    work(load_settings())


@app.command()
def serve() -> None:
    """Run the web chat, and the Telegram bot if there is a token.

    Settings come from the environment or from .env:

    AKAPEN_TELEGRAM_TOKEN    from @BotFather
    AKAPEN_TELEGRAM_API_URL  https://api.telegram.org
    AKAPEN_DATABASE_URL      sqlite:///akapen.db, or postgresql://…
    AKAPEN_HOST              127.0.0.1
    AKAPEN_PORT              8080
    AKAPEN_MODEL_FOLDER      a local copy of roberta-base, instead of the download
    AKAPEN_TIMEZONE          UTC
    AKAPEN_PUBLIC_URL        the address in links, if not the one listened on

    .env.example lists the rest.
    """
    from bot.cli.serve import serve
    from bot.cli.settings import load_settings

    serve(load_settings())


def main() -> None:
    # Loading and parsing make millions of objects, and Python would look for garbage after every 700.
    gc.set_threshold(5_000)
    try:
        app()
    except UserError as error:
        typer.echo(f"akapen: {error}", err=True)
        sys.exit(1)
