"""The dictionaries that a school has imported. One SQLite file holds them, so even a huge one costs no memory."""

import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from platformdirs import user_data_path

from bot.feedback.glosses.records import Entry, parse_record

SCHEMA = """
CREATE TABLE IF NOT EXISTS entries (
    language TEXT, headword TEXT, source TEXT, is_records INTEGER, record TEXT, PRIMARY KEY (language, headword, source)
) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS listed_entries ON entries (language, is_records) WHERE is_records;
"""


class Source(NamedTuple):
    name: str
    language: str
    entries: int


def default_path() -> Path:
    return user_data_path("akapen", appauthor=False) / "glosses.sqlite"


@dataclass(frozen=True)
class Library:
    """Each call opens the file anew, so any thread may ask, and a running tutor sees an import at once.

    A file of records is a teacher's own list, and is kept apart from whole dictionaries, since it outranks them.
    """

    path: Path = field(default_factory=default_path)

    def find(self, headword: str, language: str, *, is_records: bool) -> Entry | None:
        query = "SELECT record FROM entries WHERE language = ? AND headword = ? AND is_records = ? ORDER BY source"
        return next((parse_record(record) for (record,) in self._read(query, language, headword, is_records)), None)

    def listed_headwords(self, language: str) -> list[str]:
        query = "SELECT headword FROM entries INDEXED BY listed_entries WHERE language = ? AND is_records"
        return [headword for (headword,) in self._read(query, language)]

    def sources(self) -> list[Source]:
        return [Source(*row) for row in self._read("SELECT source, language, count(*) FROM entries GROUP BY 1, 2")]

    def put(self, name: str, language: str, entries: Iterable[Entry], *, is_records: bool) -> None:
        """Replaces what that source held in that language."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        rows = sorted((language, entry.headword, name, is_records, entry.record) for entry in entries)
        with closing(sqlite3.connect(self.path)) as connection, connection:
            connection.executescript(SCHEMA)
            connection.execute("DELETE FROM entries WHERE language = ? AND source = ?", (language, name))
            connection.executemany("INSERT INTO entries VALUES (?, ?, ?, ?, ?)", rows)

    def remove(self, name: str) -> int:
        if not self.sources():
            return 0
        with closing(sqlite3.connect(self.path)) as connection, connection:
            return connection.execute("DELETE FROM entries WHERE source = ?", (name,)).rowcount

    def _read(self, query: str, *values: object) -> Sequence[tuple[Any, ...]]:
        if not self.path.is_file() or not self.path.stat().st_size:
            return []
        with closing(sqlite3.connect(self.path, timeout=30)) as connection:
            return connection.execute(query, values).fetchall()
