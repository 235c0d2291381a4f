"""Checks the database and the disk."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from rich.filesize import decimal
from sqlalchemy import Connection, func, inspect, select, table, text

from bot.cli.doctor.verdict import State, Verdict
from bot.cli.settings import Settings
from bot.store.backups import is_sound
from bot.store.database import DatabaseUnavailable
from bot.store.snapshots import NoDatabase, revision_of, revisions, snapshot, sqlite_file

TOO_LITTLE_ROOM, LITTLE_ROOM = 50_000_000, 1_000_000_000


def database_verdict(settings: Settings) -> Verdict:
    address = settings.database_url.get_secret_value()
    remedy = "Check AKAPEN_DATABASE_URL."
    try:
        if not (path := sqlite_file(address)):
            remedy = "Check that PostgreSQL is running, and the host, user, password and name in AKAPEN_DATABASE_URL."
        elif verdict := _file_trouble(path):
            return verdict
        with snapshot(address) as connection:
            return _schema_verdict(connection)
    except NoDatabase as error:
        return Verdict("database", State.OK, f"It is new ({error}). `akapen serve` will set it up.")
    except DatabaseUnavailable as error:
        if "newer Akapen" in str(error):
            remedy = "Upgrade Akapen, or restore a backup of this release into a new database."
        return Verdict("database", State.FAILED, f"It cannot be opened: {error}.", remedy)


def _file_trouble(path: Path) -> Verdict | None:
    folder = _nearest_folder(path)
    for place in (folder, path) if path.exists() else (folder,):
        if not os.access(place, os.R_OK | os.W_OK) or not folder.is_dir():
            remedy = "Run this as the user who runs Akapen, let that user write there, or change AKAPEN_DATABASE_URL."
            return Verdict("database", State.FAILED, f"This user cannot write to {place}.", remedy)
    if path.exists() and not is_sound(path):
        remedy = "Stop Akapen and run `akapen restore FILE --force` on your latest backup."
        return Verdict("database", State.FAILED, f"{path} is damaged, or is not a database.", remedy)
    return None


def _schema_verdict(connection: Connection) -> Verdict:
    is_postgresql = connection.dialect.name == "postgresql"
    may_create = text("SELECT has_schema_privilege(current_schema(), 'CREATE')")
    if is_postgresql and not inspect(connection).has_table("learners") and not connection.scalar(may_create):
        remedy = "Make the user its owner: ALTER DATABASE name OWNER TO user."
        return Verdict("database", State.FAILED, "This user may not create tables in it.", remedy)
    if (revision := revision_of(connection)) != revisions()[0]:
        finding = f"It is from an earlier release (migration {revision}). `akapen serve` will upgrade it."
        return Verdict("database", State.WARNING, finding, "Run `akapen backup FILE` first.")
    learners = connection.scalar(select(func.count()).select_from(table("learners")))
    kind = "PostgreSQL" if is_postgresql else "SQLite"
    return Verdict("database", State.OK, f"{kind} answers and is up to date. Learners: {learners:,}.")


def disk_verdict(settings: Settings) -> Verdict:
    """PostgreSQL's own disk cannot be seen from here."""
    path = None
    with suppress(DatabaseUnavailable):
        path = sqlite_file(settings.database_url.get_secret_value())
    folder = _nearest_folder(path) if path else Path.cwd()
    free = shutil.disk_usage(folder).free
    state = State.FAILED if free < TOO_LITTLE_ROOM else State.WARNING if free < LITTLE_ROOM else State.OK
    remedy = "" if state is State.OK else "Make room: Akapen stops answering when the disk is full."
    return Verdict("disk", state, f"{decimal(free)} is free in {folder}.", remedy)


def _nearest_folder(path: Path) -> Path:
    return next(folder for folder in path.absolute().parents if os.access(folder, os.F_OK))
