"""Keeps a quote's number from being given out twice, also after an older database was put back.

A small file beside the database holds the highest number given. A database that is behind that file goes
on after it. One without the file has come from elsewhere, and skips all numbers that may have been given
since its last change.
"""

import sqlite3
from pathlib import Path

from configurator.base.journal import write_durably

FILE_NAME = "last-quote-number.txt"
_SKIPPED_AT_LEAST = 1000
_SKIPPED_A_DAY = 24 * 60  # far more quotes than a sales desk makes


def skip_given_numbers(sql: sqlite3.Connection, folder: Path) -> None:
    """Move the database's counter past every number that was, or may have been, given out."""
    counter, given = _counter(sql), _noted(folder)
    if given is None:
        (days,) = sql.execute("SELECT julianday('now') - julianday(max(changed)) FROM quotes").fetchone()
        given = counter + _SKIPPED_AT_LEAST + int(max(days or 0, 0) * _SKIPPED_A_DAY)
    if given > counter:
        sql.execute("DELETE FROM sqlite_sequence WHERE name = 'quotes'")
        sql.execute("INSERT INTO sqlite_sequence VALUES ('quotes', ?)", [given])


def note_last_number(sql: sqlite3.Connection, folder: Path) -> None:
    """Write the counter to the file, if that is behind. The caller holds the database's write lock."""
    counter, given = _counter(sql), _noted(folder)
    if given is None or given < counter:
        write_durably(folder / FILE_NAME, f"{counter}\n".encode())


def _counter(sql: sqlite3.Connection) -> int:
    (counter,) = sql.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = 'quotes'").fetchone()
    return int(counter or 0)


def _noted(folder: Path) -> int | None:
    try:
        return int((folder / FILE_NAME).read_bytes())
    except (FileNotFoundError, ValueError):
        return None
