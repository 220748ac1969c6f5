"""Writing a file whole or not at all, so that whoever could use it before still can."""

import os
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from configurator.errors import ConfiguratorError

_WINDOWS_FILE_IN_USE = (5, 32, 33)  # access denied, sharing violation, lock violation
_SECONDS_BETWEEN_TRIES = (0.01, 0.05, 0.1, 0.25, 0.5, 1)


@contextmanager
def atomic_write(path: Path, *, private: bool = False) -> Iterator[Path]:
    """Yield a temporary path beside `path`, which takes its place only if the block succeeds.

    A file that is replaced keeps its owner, group and permissions. A `private` one is for its owner alone
    if it is new, and never for everyone.
    """
    target = Path(os.path.realpath(path))  # a symbolic link stays, and leads to the new content
    temporary = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    try:
        temporary.touch(0o600 if private else 0o666, exist_ok=False)
        yield temporary
        with suppress(FileNotFoundError):
            earlier = target.stat()
            _give_owners(temporary, earlier)
            temporary.chmod(earlier.st_mode & ~stat.S_IRWXO if private else earlier.st_mode)
        _replace(temporary, target)
    except BrokenPipeError:
        raise
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise ConfiguratorError(f"Cannot write {path}: {error.strerror}.{hint}") from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def share_like_folder(path: Path) -> None:
    """Give a new file or folder the owners of the folder that it is in, and that group's right to write.

    A service runs under an account of its own, and would otherwise lock its colleagues out of what it makes.
    """
    folder = path.parent.stat()
    _give_owners(path, folder)
    own = path.stat()
    if own.st_gid != folder.st_gid or not folder.st_mode & stat.S_IWGRP:
        return
    mode = own.st_mode | (stat.S_IRWXG if path.is_dir() else stat.S_IRGRP | stat.S_IWGRP)
    try:
        path.chmod(mode)
    except PermissionError:
        # systemd's DynamicUser forbids setting the set-group-ID bit, even where it is set already.
        with suppress(PermissionError):
            path.chmod(mode & ~stat.S_ISGID)


def make_shared_folder(path: Path) -> None:
    """Make a folder and those that lead to it, each shared like the one that it is in."""
    if not path.is_dir():
        make_shared_folder(path.parent)
        path.mkdir(exist_ok=True)
        share_like_folder(path)


def _give_owners(path: Path, model: os.stat_result) -> None:
    """Copy the group and the owner, as far as allowed: only root may give a file away."""
    if hasattr(os, "chown"):
        with suppress(OSError):
            os.chown(path, -1, model.st_gid)
            os.chown(path, model.st_uid, -1)


def _replace(temporary: Path, target: Path) -> None:
    """Move a file into place. Windows refuses for a moment while a virus scanner has either file open."""
    for pause in _SECONDS_BETWEEN_TRIES:
        try:
            temporary.replace(target)
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _WINDOWS_FILE_IN_USE:
                raise
            time.sleep(pause)
        else:
            return
    temporary.replace(target)
