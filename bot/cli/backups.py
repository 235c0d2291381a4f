"""`akapen backup`, `akapen restore` and `akapen db copy`."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path

import typer
from rich.filesize import decimal

from bot.cli.errors import UserError
from bot.cli.settings import load_settings
from bot.feedback.glosses.library import default_path
from bot.store.backups import BadBackup, restore_glosses, set_aside_if_damaged, unpacked, write_backup
from bot.store.copying import RowCounts, TargetInUse, copy_database, load, up_to_date
from bot.store.database import DatabaseUnavailable
from bot.store.snapshots import sqlite_address, sqlite_file


def back_up(file: Path, *, force: bool) -> None:
    address = load_settings().database_url.get_secret_value()
    with _failing_to(f"back up the database in AKAPEN_DATABASE_URL to {file}"):
        if _is_the_database(file, address) or file.resolve() == default_path().resolve():
            raise UserError(f"{file} is the database itself. Give the backup another name.")
        if file.exists() and not file.is_file():
            raise UserError(f"{file} is not an ordinary file. Give a file's name, as in akapen.backup.")
        if not file.parent.is_dir():
            raise UserError(f"there is no folder {file.parent}. Create it first.")
        if file.exists() and file.stat().st_size and not force:
            raise UserError(f"{file} is already there. Give another name, or add --force to replace it.")
        write_backup(address, default_path(), file, datetime.now(UTC))
    typer.echo(f"Saved {file} ({decimal(file.stat().st_size)}). It holds learners' text, so keep it private.")


def restore(file: Path, *, force: bool) -> None:
    address = load_settings().database_url.get_secret_value()
    with _failing_to(f"restore {file}"), unpacked(file) as backup:
        with _failing_to(f"restore {file} into the database in AKAPEN_DATABASE_URL"):
            if _is_the_database(file, address):
                raise UserError(f"{file} is the database itself. Give a file that `akapen backup` made.")
            for path in filter(None, (sqlite_file(address), backup.glosses and default_path()) if force else ()):
                if aside := set_aside_if_damaged(path, datetime.now(UTC)):
                    typer.echo(f"{path} was damaged, and is now {aside}.")
            counts = copy_database(backup.address, address, overwrite=force)
        typer.echo(f"Restored {_summary(counts)}.")
        if backup.glosses:
            with _failing_to(f"restore the dictionaries into {default_path()}"):
                restore_glosses(backup.glosses, default_path(), overwrite=force)
            typer.echo(f"Restored the imported dictionaries into {default_path()}.")


def copy(source: str, target: str, *, force: bool) -> None:
    source, target = (each if "://" in each else sqlite_address(Path(each)) for each in (source, target))
    with _failing_to("read SOURCE"), up_to_date(source) as reading, _failing_to("copy into TARGET"):
        if source == target or ((file := sqlite_file(source)) and _is_the_database(file, target)):
            raise UserError("SOURCE and TARGET are the same database.")
        counts = load(reading, target, overwrite=force)
    typer.echo(f"Copied {_summary(counts)}. Now put TARGET's address in AKAPEN_DATABASE_URL.")


def _is_the_database(file: Path, address: str) -> bool:
    database = sqlite_file(address)
    return database is not None and str(file.resolve()) in (f"{database.resolve()}{end}" for end in ("", "-wal"))


def _summary(counts: RowCounts) -> str:
    return f"{sum(counts.values()):,} rows (learners: {counts['learners']:,}, messages: {counts['messages']:,})"


@contextmanager
def _failing_to(action: str) -> Iterator[None]:
    try:
        yield
    except TargetInUse:
        raise UserError(
            f"cannot {action}: it already holds learners. To replace them, back it up and then add --force."
        ) from None
    except (BadBackup, DatabaseUnavailable) as error:
        is_damaged = isinstance(error, DatabaseUnavailable) and str(error).endswith(("not a database", "malformed"))
        advice = " If it is damaged, `akapen restore FILE --force` sets it aside." if is_damaged else ""
        raise UserError(f"cannot {action}: {error}.{advice}") from None
    except OSError as error:
        raise UserError(f"cannot {action}: {(error.strerror or 'the disk failed').lower()}.") from None
