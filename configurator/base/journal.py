"""Changing several files of a folder as one, even if the process is killed halfway.

The files' earlier content goes to a journal first, and removing the journal completes the change.
Whoever finds a journal that no living process holds the lock for puts that content back.
"""

import hashlib
import json
import os
import sys
from base64 import b64decode, b64encode
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from glob import escape
from pathlib import Path

from configurator.base.atomic import atomic_write, make_shared_folder, share_like_folder
from configurator.errors import ConfiguratorError

WORK_FOLDER = ".editing"
"""For what belongs to one copy of a folder, and not in its version control."""
_JOURNAL = Path(WORK_FOLDER, "journal.json")
_SECONDS_TO_WAIT = 30


def path_within(root: Path, file: Path) -> Path:
    """Give a file's full path. Its name, or a symbolic link on the way, must not lead out of the folder."""
    if not (root / file).resolve().is_relative_to(root.resolve()):
        raise ConfiguratorError(f"{root / file} leads to a place outside {root}, so nothing was written.")
    return root / file


@contextmanager
def locked(root: Path) -> Iterator[None]:
    """Keep other threads and processes from changing the folder. The system frees a dead one's lock."""
    from filelock import FileLock, Timeout

    try:
        if not (ignore := path_within(root, Path(WORK_FOLDER, ".gitignore"))).exists():
            write_durably(ignore, b"*\n")
        if not (lock := path_within(root, Path(WORK_FOLDER, "lock"))).exists():
            lock.touch()
            share_like_folder(lock)
        with FileLock(lock, timeout=_SECONDS_TO_WAIT, mode=lock.parent.stat().st_mode & 0o666):
            _roll_back(root)
            yield
    except Timeout:
        raise ConfiguratorError(f"Another program is changing {root}. Try again.") from None
    except OSError as error:
        raise ConfiguratorError(f"Cannot write {error.filename or root}: {error.strerror}.") from error


def write_as_one(root: Path, files: Mapping[Path, bytes | None]) -> None:
    """Write each file, or remove it for None. The caller holds the lock."""
    entries = []
    for file, content in files.items():
        earlier = _content(path_within(root, file))
        before = None if earlier is None else b64encode(earlier).decode()
        entries.append({"file": file.as_posix(), "before": before, "after": _digest(content)})
    write_durably(path_within(root, _JOURNAL), json.dumps(entries).encode())
    try:
        for file, content in files.items():
            write_durably(root / file, content)
        write_durably(root / _JOURNAL, None)
    finally:
        _roll_back(root)


def undo_interrupted(root: Path) -> None:
    """Wait for a change that is being written, and take back one that was cut off."""
    if os.path.exists(root / _JOURNAL):  # noqa: PTH110 - Path.exists raises if the folder is closed to us
        try:
            with locked(root):
                pass
        except ConfiguratorError as error:
            raise ConfiguratorError(f"A change of {root} was cut off, and must be undone. {error}") from error


def write_durably(path: Path, content: bytes | None) -> None:
    """Write a file, or remove it for None. On return that has reached the disk."""
    if content is None:
        path.unlink(missing_ok=True)
    else:
        make_shared_folder(path.parent)
        with atomic_write(path) as temporary, temporary.open("wb") as stream:
            stream.write(content)
            stream.flush()
            _sync(stream.fileno())
            if not path.exists():
                share_like_folder(temporary)
    if os.name == "posix" and path.parent.exists():
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            _sync(folder)
        finally:
            os.close(folder)


def _sync(descriptor: int) -> None:
    os.fsync(descriptor)
    if sys.platform == "darwin":  # there, fsync leaves the data in the drive's own cache
        import fcntl

        with suppress(OSError):  # a network share may not offer it
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)


def _roll_back(root: Path) -> None:
    """Put back what a journal holds. A file that someone has edited since is left as it is."""
    if (journal := _content(root / _JOURNAL)) is None:
        return
    for file, before, after in _entries(journal, root):
        path = path_within(root, file)
        if _digest(_content(path)) == after:
            write_durably(path, before)
        for leftover in path.parent.glob(f".{escape(path.name)}.*.part"):
            leftover.unlink()
    write_durably(root / _JOURNAL, None)


def _entries(journal: bytes, root: Path) -> list[tuple[Path, bytes | None, str | None]]:
    try:
        written = [(Path(item["file"]), item["before"], item["after"]) for item in json.loads(journal)]
        # A folder may come from anyone, and its journal must not reach into .git.
        if not any(part.startswith(".") for file, _, _ in written for part in file.parts):
            return [(file, None if text is None else b64decode(text), after) for file, text, after in written]
    except (ValueError, TypeError, KeyError):
        pass
    raise ConfiguratorError(f"{root / _JOURNAL} is damaged. Look over the files it names, and remove it.")


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() else None


def _digest(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()
