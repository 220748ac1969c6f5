"""The desk's memory and the customers' files, in and out of the database."""

import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime

from configurator.base.decoding import encodable
from configurator.orders.desk.memory import Entry, Memory, Remembered, name_key
from configurator.people import Person
from configurator.quotes.decisions import EDITORS
from configurator.quotes.store.database import LARGEST_ID, Database


@dataclass
class Extras:
    """What is saved with a revision of a quote, in the same transaction, without being part of the quote."""

    by: str
    files: dict[str, bytes] = field(default_factory=dict)  # by digest
    entries: list[Entry] = field(default_factory=list)

    def write(self, sql: sqlite3.Connection, at: datetime) -> None:
        sql.executemany("INSERT OR IGNORE INTO originals VALUES (?, ?)", self.files.items())
        _write_entries(sql, self.entries, self.by, at)


@dataclass(frozen=True)
class MemoryStore:
    database: Database

    def load(self) -> Memory:
        """Read all that is remembered. Where there is no database yet, none is made."""
        if not self.database.path.exists():
            return Memory()
        query = "SELECT id, person, moment, kind, customer, key, shown, value FROM memory ORDER BY id"
        items = []
        for id, by, at, *entry in self.database.rows(query):
            items.append(Remembered(id, Entry(*entry), by, datetime.fromisoformat(at)))
        return Memory(tuple(items))

    def remember(self, entries: Iterable[Entry], person: Person) -> None:
        person.require(*EDITORS)
        with self.database.transaction(writes=True) as sql:
            _write_entries(sql, entries, person.name, datetime.now(UTC).replace(microsecond=0))

    def forget(self, id: int, person: Person) -> None:
        """Take an entry back. Quotes that it has served stay as they are."""
        person.require(*EDITORS)
        with self.database.transaction(writes=True) as sql:
            sql.execute("DELETE FROM memory WHERE id = ?", [id if 0 < id <= LARGEST_ID else 0])

    def original(self, digest: str) -> bytes:
        return bytes(self.database.rows("SELECT content FROM originals WHERE digest = ?", digest)[0][0])


def _write_entries(sql: sqlite3.Connection, entries: Iterable[Entry], by: str, at: datetime) -> None:
    for entry in entries:
        texts = map(encodable, (*entry, name_key(entry.customer)))
        sql.execute("REPLACE INTO memory VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)", [*texts, by, at.isoformat()])
