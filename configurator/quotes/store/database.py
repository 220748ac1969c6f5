"""The SQLite file: where it is, its transactions, its migration and its backups."""

import os
import sqlite3
import stat
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from configurator.base.atomic import atomic_write
from configurator.errors import ConfiguratorError
from configurator.quotes.model import StoreError
from configurator.quotes.store import numbering
from configurator.quotes.store.schema import END_OF_VERSION_2, MIGRATIONS

LARGEST_ID = 2**63 - 1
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


def data_folder(chosen: Path | None = None) -> Path:
    """Give the folder for quotes: the chosen one, else CONFIGURATOR_DATA, else the user's data folder."""
    folder = chosen or os.environ.get("CONFIGURATOR_DATA")
    return Path(folder) if folder else user_data_path("rules-configurator", appauthor=False)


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

    def rows(self, query: str, *arguments: object) -> list[Any]:
        with self.transaction() as sql:
            return sql.execute(query, arguments).fetchall()

    def open(self) -> None:
        """Raises `StoreError` now if the first use would."""
        self.rows("SELECT 1")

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
        return sqlite3.connect(
            self.path, timeout=_SECONDS_TO_WAIT, isolation_level=None, check_same_thread=False
        )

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
            if version < len(MIGRATIONS) or self._statements_due(connection):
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

    def _statements_due(self, connection: sqlite3.Connection) -> list[str]:
        version = self._version(connection)
        due: list[str] = []
        if version == 2 and not connection.execute("PRAGMA table_info(rule_sets)").fetchall():
            due += END_OF_VERSION_2
        for statements in MIGRATIONS[version:]:
            due += statements
        return due

    def _migrate(self, connection: sqlite3.Connection, version: int) -> None:
        """Bring the file up to the present version, after saving a copy of it as it is."""
        if version:
            _copy(connection, self.path.with_name(f"quotes-version-{version}.sqlite"))
        with _atomic(connection, writes=True):
            # Asked again, since another process may have migrated the file meanwhile.
            for statement in self._statements_due(connection):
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
