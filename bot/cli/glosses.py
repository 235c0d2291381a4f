"""`akapen glosses`: the dictionaries that gloss words in a learner's language."""

from pathlib import Path
from typing import Annotated

import typer

app = typer.Typer(help="Import and look up the dictionaries that gloss words.", no_args_is_help=True)


@app.command("import")
def import_(
    file: Annotated[Path, typer.Argument(help="TSV, CSV, EJDict, records, or a FreeDict .index; also as .gz or .xz.")],
    language: Annotated[
        str | None, typer.Option(metavar="CODE", help="The language of the glosses, as ja, if the name doesn't say.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The file's encoding, as cp932, if it is guessed wrongly.")
    ] = None,
) -> None:
    """Load a dictionary with English headwords. Importing a file of the same name again replaces it.

    A file may hold up to 200 MB, unpacked. A running tutor uses it at once.
    """
    from bot.cli.dictionaries import language_of, open_library, read_dictionary, source_name

    code = language_of(file, language)
    dictionary = read_dictionary(file, code, encoding)
    with open_library() as library:
        library.put(source_name(file), code, dictionary.entries, is_records=dictionary.is_records)
    typer.echo(f'Imported {len(dictionary.entries):,} headwords in "{code}" as {source_name(file)}, such as:')
    for entry in dictionary.entries[:: max(1, len(dictionary.entries) // 3)][-3:]:
        typer.echo(f"  {entry.headword}: {entry.gloss}")
    if dictionary.skipped:
        typer.echo(f"Rows skipped for having no English headword or no gloss: {dictionary.skipped:,}.")


@app.command("list")
def list_() -> None:
    """Show what has been imported, and where it is kept."""
    from bot.cli.dictionaries import open_library

    with open_library() as library:
        lines = [f"{source.name}\t{source.language}\t{source.entries:,} headwords" for source in library.sources()]
    typer.echo("\n".join([*lines, f"Kept in {library.path}."]) if lines else "No dictionary has been imported.")


@app.command()
def remove(name: Annotated[str, typer.Argument(help="As `akapen glosses list` shows it.")]) -> None:
    """Take an imported dictionary out."""
    from bot.cli.dictionaries import open_library
    from bot.cli.errors import UserError

    with open_library() as library:
        if not (removed := library.remove(name)):
            raise UserError(f'no dictionary is called "{name}". `akapen glosses list` shows their names.')
    typer.echo(f"Removed {removed:,} headwords.")


@app.command()
def show(
    words: Annotated[list[str], typer.Argument(metavar="WORD", help="A word or a phrase.")],
    language: Annotated[str, typer.Option(metavar="CODE", help="The learner's own language, as ja.")] = "en",
) -> None:
    """Print the gloss that a learner would get."""
    from bot.cli.dictionaries import language_code, open_library
    from bot.cli.errors import UserError
    from bot.feedback.glosses.glossary import Glossary

    with open_library() as library:
        entry = Glossary(library=library, language=language_code(language)).find(" ".join(words))
    if entry is None:
        raise UserError(f'there is no gloss for "{" ".join(words)}". `akapen glosses import` adds a dictionary.')
    typer.echo(f"{entry.headword}: {entry.gloss}")
