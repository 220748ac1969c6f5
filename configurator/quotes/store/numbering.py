"""Keeps a quote's number from being given out twice, also after an older database was put back.

A small file beside the database holds the highest number given. A database that is behind that file goes
on after it. If the file is missing, or was itself put back, the database skips all numbers that may have
been given since its last change.
"""

import sqlite3
import time
from pathlib import Path

from configurator.base.journal import write_durably

FILE_NAME = "last-quote-number.txt"
_SKIPPED_AT_LEAST = 1000
_SKIPPED_A_DAY = 24 * 60  # far more quotes than a sales desk makes
_LONGEST_WRITE_SECONDS = 60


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
        write_durably(folder / FILE_NAME, f"{counter} {time.time():.0f}\n".encode())


def _counter(sql: sqlite3.Connection) -> int:
    (counter,) = sql.execute("SELECT max(seq) FROM sqlite_sequence WHERE name = 'quotes'").fetchone()
    return int(counter or 0)


def _noted(folder: Path) -> int | None:
    """Give the number in the file, unless the file came there later than the time that is written in it."""
    path = folder / FILE_NAME
    try:
        number, *written = map(int, path.read_bytes().split())
        # A copy can keep a file's time of last change, but not its ctime.
        is_copy = written and path.stat().st_ctime > written[0] + _LONGEST_WRITE_SECONDS
    except (FileNotFoundError, ValueError):
        return None
    return None if is_copy else number
