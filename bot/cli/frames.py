"""`akapen frames`: mine, validate and rebuild error case frames."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.errors import UserError

app = typer.Typer(help="Mine, validate and rebuild error case frames.", no_args_is_help=True)

Data = Annotated[Path, typer.Option(exists=True, file_okay=False, help="The folder that holds the corpora.")]


class Format(StrEnum):
    TEXT = "text"
    XML = "xml"


@app.command()
def mine(
    learner: Annotated[list[Path], typer.Option(metavar="FILE", help="Learners' text or .docx. May be repeated.")],
    native: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="Native text or .docx. May be repeated. Default: the shipped counts."),
    ] = None,
    l1: Annotated[str | None, typer.Option(metavar="CODE", help="The learners' first language, as ja.")] = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Default: standard output.")] = None,
    style: Annotated[Format, typer.Option("--format", help="text is the frame notation.")] = Format.TEXT,
    expand: Annotated[bool, typer.Option(help="Add the other words that natives use in the right frame.")] = True,
    encoding: Annotated[str | None, typer.Option(metavar="NAME", help="The files' encoding, as cp932.")] = None,
) -> None:
    """Find error case frames in learners' text. The text needs no error labels."""
    from bot.checkers.frames.files import format_frames
    from bot.checkers.frames.xml_output import format_xml
    from bot.cli.mining import mine_files

    if output is not None and not output.parent.is_dir():
        raise UserError(f"cannot write {output}: there is no folder {output.parent}.")
    frames = mine_files(learner, native or [], l1, expand, encoding)
    data = (format_xml if style is Format.XML else format_frames)(frames).encode()
    if output is None:
        typer.echo(data, nl=False)
    else:
        try:
            output.write_bytes(data)
        except OSError as error:
            raise UserError(f"cannot write {output}: {error.strerror}.") from None
    typer.echo(f"Mined {len(frames)} frame{'s' * (len(frames) != 1)}.", err=True)


@app.command()
def validate(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Files of frames.")],
    show: Annotated[bool, typer.Option("--show", help="Print the frames as they were understood.")] = False,
) -> None:
    """Check the notation and the messages of frames, and run their examples."""
    from bot.checkers.frames.checker import FrameChecker
    from bot.checkers.frames.files import FrameFileError, decode, format_frames, numbered_frames
    from bot.feedback.frames import frame_faults
    from bot.language.parser import load_parser

    nlp, shipped, faults = load_parser(), FrameChecker.load(), 0
    for path in files:
        try:
            frames = dict(numbered_frames(decode(path.read_bytes(), str(path)), shipped.classes.names, str(path)))
        except OSError as error:
            raise UserError(f"cannot read {path}: {error.strerror}.") from None
        except FrameFileError as error:
            raise UserError(str(error)) from None
        checker = shipped.with_frames(frames.values())
        for line, frame in frames.items():
            for fault in frame_faults(frame, checker, nlp):
                typer.echo(f"{path}, line {line}: {fault}", err=True)
                faults += 1
        typer.echo(format_frames(frames.values()).encode() if show else f"{path}: {len(frames)} read")
    if faults:
        raise typer.Exit(1)


@app.command()
def build_confusion(data: Data) -> None:
    """Rebuild the confusion sets from DATA/parallel."""
    from bot.training.frames.build import build_confusion

    with _building():
        build_confusion(data / "parallel")


@app.command()
def build_native() -> None:
    """Rebuild the native case frames from the parsed native corpus."""
    from bot.training.frames.build import build_native

    with _building():
        build_native()


@app.command()
def build_frames(data: Data) -> None:
    """Rebuild the mined frames from DATA/learner, and the general frames."""
    from bot.training.frames.build import build_general, build_mined

    with _building():
        build_mined(data / "learner")
        build_general()


@contextmanager
def _building() -> Iterator[None]:
    logging.basicConfig(format="%(asctime)s %(message)s")
    logging.getLogger("bot.training").setLevel(logging.INFO)
    try:
        yield
    except FileNotFoundError as error:
        raise UserError(str(error)) from None
