"""A backup is a ZIP archive: a manifest, the database as an SQLite file, and any imported dictionaries.

The database keeps its own migration, so every later release can bring it up to date.
"""

import json
import os
import shutil
import sqlite3
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from bot.store.copying import copy_sqlite_file, dump
from bot.store.database import DatabaseUnavailable
from bot.store.snapshots import revision_of, snapshot, sqlite_address

FORMAT = 1
MANIFEST, DATABASE, GLOSSES = "akapen-backup.json", "akapen.sqlite", "glosses.sqlite"
SQLITE_SIGNATURE, ZIP_SIGNATURE = b"SQLite format 3\0", b"PK\x03\x04"
LONGEST_MANIFEST = 10_000


class BadBackup(Exception):
    """Its message says what the file is instead."""


@dataclass(frozen=True)
class Unpacked:
    address: str
    glosses: Path | None


def write_backup(address: str, glosses: Path, path: Path, now: datetime) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    with TemporaryDirectory(prefix=".akapen-", dir=path.parent) as name:
        folder = Path(name)
        migration = dump(address, folder / DATABASE)
        if glosses.is_file() and glosses.stat().st_size:
            try:
                copy_sqlite_file(glosses, folder / GLOSSES)
            except DatabaseUnavailable as error:
                raise DatabaseUnavailable(f"{glosses}: {error}") from None
        manifest = {"format": FORMAT, "akapen": version("akapen"), "migration": migration, "made_at": now.isoformat()}
        archive_path = folder / "backup"
        archive_path.touch(0o600)
        with archive_path.open("wb") as stream:
            with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
                archive.writestr(MANIFEST, json.dumps(manifest))
                for member in (DATABASE, GLOSSES):
                    if (folder / member).exists():
                        archive.write(folder / member, member)
            stream.flush()
            os.fsync(stream.fileno())
        archive_path.replace(path)


@contextmanager
def unpacked(path: Path) -> Iterator[Unpacked]:
    """Checks all of a backup before anything is done with it. A bare SQLite database of ours is taken too."""
    with path.open("rb") as stream:
        signature = stream.read(len(SQLITE_SIGNATURE))
    with TemporaryDirectory(prefix="akapen-") as name:
        folder = Path(name)
        try:
            if signature == SQLITE_SIGNATURE:
                copy_sqlite_file(path, folder / DATABASE)
            elif signature.startswith(ZIP_SIGNATURE):
                _extract(path, folder)
            else:
                raise BadBackup("it is not an Akapen backup")
            if not all(is_sound(file) for file in list(folder.iterdir())):
                raise BadBackup("it is damaged")
            with snapshot(sqlite_address(folder / DATABASE)) as connection:
                revision_of(connection)
        except DatabaseUnavailable as error:
            raise BadBackup(str(error)) from None
        yield Unpacked(sqlite_address(folder / DATABASE), folder / GLOSSES if (folder / GLOSSES).exists() else None)


def _extract(path: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            if not {MANIFEST, DATABASE} <= set(archive.namelist()):
                raise BadBackup("it is not an Akapen backup")
            with archive.open(MANIFEST) as manifest:
                if json.loads(manifest.read(LONGEST_MANIFEST))["format"] > FORMAT:
                    raise BadBackup("it was made by a newer Akapen")
            members = [member for member in archive.infolist() if member.filename != MANIFEST]
            if any(member.filename not in (DATABASE, GLOSSES) for member in members):
                raise BadBackup("it is damaged")
            if sum(member.file_size for member in members) > shutil.disk_usage(folder).free:
                raise BadBackup(f"{folder.parent} has no room to unpack it; set TMPDIR to a folder that has")
            archive.extractall(folder, members)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, KeyError, TypeError, ValueError):
        raise BadBackup("it is damaged or cut short") from None


def is_sound(path: Path) -> bool:
    """False if SQLite finds the file damaged. One that is locked or forbidden raises `DatabaseUnavailable`."""
    try:
        with closing(sqlite3.connect(path, timeout=30)) as connection:
            return bool(connection.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
    except sqlite3.OperationalError as error:
        raise DatabaseUnavailable(str(error)) from None
    except (sqlite3.DatabaseError, UnicodeError):
        return False


def set_aside_if_damaged(path: Path, now: datetime) -> Path | None:
    if not path.is_file() or is_sound(path):
        return None
    aside = path.with_name(f"{path.name}.damaged-{now:%Y%m%d-%H%M%S}")
    for suffix in ("-wal", "-shm", ""):
        if (file := Path(f"{path}{suffix}")).exists():
            file.rename(f"{aside}{suffix}")
    return aside


def restore_glosses(saved: Path, library: Path, *, overwrite: bool) -> None:
    """Adds the dictionaries that the library lacks. With `overwrite`, those of the same name are replaced too."""
    library.parent.mkdir(parents=True, exist_ok=True)
    if not library.exists() or not library.stat().st_size:
        copy_sqlite_file(saved, library)
        return
    loser, winner = ("main", "saved") if overwrite else ("saved", "main")
    try:
        with closing(sqlite3.connect(library, timeout=30)) as connection, connection:
            connection.execute("ATTACH ? AS saved", (str(saved),))
            in_both = f"(language, source) IN (SELECT language, source FROM {winner}.entries)"
            connection.execute(f"DELETE FROM {loser}.entries WHERE {in_both}")
            connection.execute("INSERT INTO main.entries SELECT * FROM saved.entries")
    except sqlite3.Error as error:
        raise DatabaseUnavailable(str(error)) from None
