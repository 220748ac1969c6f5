"""The SQLite file: where it is, its tables by version, transactions and backups."""

import os
import sqlite3
import stat
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from platformdirs import user_data_path

from configurator.base.atomic import atomic_write
from configurator.errors import ConfiguratorError
from configurator.quotes.errors import StoreError
from configurator.quotes.store import numbering

FILE_NAME = "quotes.sqlite"
_APPLICATION_ID = 0x51554F54  # "QUOT"
_APPLICATION_ID_AT = slice(68, 72)  # in the header of an SQLite file
_SECONDS_TO_WAIT = 15
_SETTINGS = (
    # With a write-ahead log the latest quotes would be in a second file, which a copy by hand leaves behind.
    "journal_mode = DELETE",
    "synchronous = EXTRA",
    "fullfsync = ON",  # without it, macOS leaves a commit in the drive's own cache
    "foreign_keys = ON",
)


def _append_only(table: str) -> list[str]:
    refusal = f"BEGIN SELECT RAISE(ABORT, '{table} can only be added to'); END"
    return [
        f"CREATE TRIGGER {table}_no_{action.lower()} BEFORE {action} ON {table} {refusal}"
        for action in ("UPDATE", "DELETE")
    ]


MIGRATIONS: Sequence[Sequence[str]] = (
    [
        """CREATE TABLE quotes (
            id INTEGER PRIMARY KEY AUTOINCREMENT, revision INTEGER NOT NULL,
            customer TEXT NOT NULL, reference TEXT NOT NULL, lang TEXT NOT NULL, is_closed INTEGER NOT NULL,
            created TEXT NOT NULL, changed TEXT NOT NULL, last_line INTEGER NOT NULL,
            status TEXT NOT NULL, line_count INTEGER NOT NULL, indexed_under TEXT, search TEXT NOT NULL)""",
        "CREATE INDEX quotes_with_decisions ON quotes (indexed_under) WHERE indexed_under IS NOT NULL",
        # A row for each state that a line has been in; `lines` points to the present one.
        """CREATE TABLE line_versions (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL,
            revision INTEGER NOT NULL, content BLOB NOT NULL, UNIQUE (quote, line, revision))""",
        """CREATE TABLE lines (
            quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL, product TEXT NOT NULL,
            version INTEGER NOT NULL REFERENCES line_versions, PRIMARY KEY (quote, line)) WITHOUT ROWID""",
        """CREATE TABLE decisions (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes,
            product TEXT NOT NULL, basis TEXT NOT NULL, content TEXT NOT NULL)""",
        "CREATE INDEX decisions_by_quote ON decisions (quote)",
        "CREATE INDEX decisions_by_case ON decisions (product, basis)",
        """CREATE TABLE history (
            id INTEGER PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, content TEXT NOT NULL)""",
        "CREATE INDEX history_by_quote ON history (quote)",
        """CREATE TABLE queue (
            quote INTEGER NOT NULL REFERENCES quotes, line INTEGER NOT NULL, basis TEXT NOT NULL,
            party TEXT NOT NULL, since TEXT NOT NULL, PRIMARY KEY (quote, line, basis)) WITHOUT ROWID""",
        "CREATE INDEX queue_by_party ON queue (party, since)",
        *_append_only("line_versions"),
        *_append_only("decisions"),
        *_append_only("history"),
    ],
    [
        # The requests that were carried out, so that one which is sent again adds nothing twice.
        """CREATE TABLE attempts (
            key TEXT PRIMARY KEY, quote INTEGER NOT NULL REFERENCES quotes, digest TEXT NOT NULL
        ) WITHOUT ROWID""",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID",
        "ALTER TABLE quotes ADD COLUMN terms TEXT NOT NULL DEFAULT '{}'",
        # Customers' files, and what the desk remembers from one order to the next.
        "ALTER TABLE quotes ADD COLUMN inbox TEXT NOT NULL DEFAULT '{}'",
        "CREATE TABLE originals (digest TEXT PRIMARY KEY, content BLOB NOT NULL)",
        """CREATE TABLE memory (
            id INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, customer TEXT NOT NULL,
            key TEXT NOT NULL, shown TEXT NOT NULL, value TEXT NOT NULL, customer_key TEXT NOT NULL,
            person TEXT NOT NULL, moment TEXT NOT NULL, UNIQUE (kind, customer_key, key))""",
        # Every status now depends on today's rules, so each quote is assessed anew.
        "DROP INDEX quotes_with_decisions",
        "UPDATE quotes SET indexed_under = ''",
        "CREATE INDEX open_quotes_by_rules ON quotes (indexed_under) WHERE NOT is_closed",
    ],
)
"""The statements that lead from each version of the file to the next. A released entry never changes."""


def data_folder(chosen: Path | None = None) -> Path:
    """Give the folder for quotes: the chosen one, else CONFIGURATOR_DATA, else the user's data folder."""
    chosen = chosen or (Path(folder) if (folder := os.environ.get("CONFIGURATOR_DATA")) else None)
    return chosen or user_data_path("rules-configurator", appauthor=False)


class Database:
    """One connection, which threads take turns on. It is opened, and the file made, at the first use."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        self._lock = threading.Lock()
        self._connection: sqlite3.Connection | None = None

    @contextmanager
    def transaction(self, *, writes: bool = False) -> Iterator[sqlite3.Connection]:
        """All of the block is on disk when it ends, or none of it. Raises `StoreError` if the file fails."""
        with self._lock, self._failures_named():
            connection = self._connection = self._connection or self._prepared_connection()
            with _atomic(connection, writes):
                if writes:
                    numbering.skip_given_numbers(connection, self.path.parent)
                yield connection
                if writes:
                    numbering.note_last_number(connection, self.path.parent)

    def open(self) -> None:
        """Raises `StoreError` now if the first use would."""
        with self.transaction():
            pass

    def back_up(self, target: Path) -> None:
        """Write a consistent copy, also while a server runs. It replaces nothing but a backup."""
        if target.resolve().parent == self.path.resolve().parent and target.name.startswith(FILE_NAME):
            raise ConfiguratorError(f"{target} is the database itself. Choose another name.")
        if not _may_be_replaced(target):
            raise ConfiguratorError(f"{target} exists, and is not a backup of quotes. Choose another name.")
        with self._failures_named(), closing(self._connect()) as source:
            self._version(source)
            _copy(source, target)

    def close(self) -> None:
        with self._lock:
            if self._connection:
                self._connection.close()
            self._connection = None

    @contextmanager
    def _failures_named(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise  # a fault of the program, not of the file
        except (sqlite3.DatabaseError, OSError) as error:
            cause = getattr(error, "strerror", None) or error
            raise StoreError("quotes.store_failed", path=self.path, cause=cause) from error

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(self.path, _SECONDS_TO_WAIT, isolation_level=None, check_same_thread=False)

    def _prepared_connection(self) -> sqlite3.Connection:
        self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with suppress(FileExistsError):
            self.path.touch(0o600, exist_ok=False)
        connection = self._connect()
        try:
            version = self._version(connection)
            self._close_to_others()
            if version and _has_log(connection):  # an earlier release used it here, and noted no numbers
                numbering.note_last_number(connection, self.path.parent)
            _configure(connection)
            if version < len(MIGRATIONS):
                self._migrate(connection, version)
        except BaseException:
            connection.close()
            raise
        return connection

    def _close_to_others(self) -> None:
        """Earlier releases, and a copy by hand, leave the files readable for every account."""
        for path in (self.path, *self.path.parent.glob("quotes-version-*.sqlite")):
            with suppress(OSError):  # only the owner can
                path.chmod(path.stat().st_mode & ~stat.S_IRWXO)

    def _version(self, connection: sqlite3.Connection) -> int:
        """Give the file's version, 0 for a new one. Raises `StoreError` for a file that we must not use."""
        version, application, tables = connection.execute(
            "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
        ).fetchone()
        if tables and application != _APPLICATION_ID:
            raise StoreError("quotes.foreign_store", path=self.path)
        if not tables and _has_log(connection):
            raise StoreError("access.incomplete_store", path=self.path, name=self.path.name)
        if version > len(MIGRATIONS):
            raise StoreError("quotes.newer_store", path=self.path)
        return int(version)

    def _migrate(self, connection: sqlite3.Connection, version: int) -> None:
        if version:
            _copy(connection, self.path.with_name(f"quotes-version-{version}.sqlite"))
        with _atomic(connection, writes=True):
            # Asked again, since another process may have migrated the file meanwhile.
            for statements in MIGRATIONS[self._version(connection) :]:
                for statement in statements:
                    connection.execute(statement)
            connection.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
            if not version:
                numbering.note_last_number(connection, self.path.parent)


def _configure(connection: sqlite3.Connection) -> None:
    for setting in _SETTINGS:
        connection.execute(f"PRAGMA {setting}")


def _has_log(connection: sqlite3.Connection) -> bool:
    """Whether the file is set to keep a write-ahead log, as those of earlier releases are."""
    return bool(connection.execute("PRAGMA journal_mode").fetchone() == ("wal",))


def _may_be_replaced(target: Path) -> bool:
    """Only an empty file or a backup may. A server's own database is known by the files beside it."""
    try:
        with target.open("rb") as file:
            header = file.read(100)
    except OSError as error:
        return isinstance(error, FileNotFoundError)
    companions = (target.parent / name for name in (numbering.FILE_NAME, f"{FILE_NAME}-wal"))
    is_in_use = target.name == FILE_NAME and any(path.exists() for path in companions)
    return not header or (int.from_bytes(header[_APPLICATION_ID_AT]) == _APPLICATION_ID and not is_in_use)


@contextmanager
def _atomic(connection: sqlite3.Connection, writes: bool) -> Iterator[None]:
    connection.execute("BEGIN IMMEDIATE" if writes else "BEGIN")
    try:
        yield
        connection.commit()
    finally:
        connection.rollback()


def _copy(source: sqlite3.Connection, target: Path) -> None:
    with atomic_write(target, private=True) as temporary:
        try:
            with closing(sqlite3.connect(temporary)) as copy:
                _configure(copy)
                source.backup(copy)
                copy.execute("PRAGMA journal_mode = DELETE")  # so that the copy is one file, also when read
        except sqlite3.OperationalError as error:
            raise ConfiguratorError(f"Cannot write {target}: {error}.") from error
