"""Writing files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from configurator.errors import ConfiguratorError


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """Yield a temporary path beside `path`, which takes its place only if the block succeeds."""
    target = Path(os.path.realpath(path))  # a symbolic link stays, and leads to the new content
    temporary = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    try:
        temporary.touch(exist_ok=False)
        yield temporary
        with suppress(FileNotFoundError):
            temporary.chmod(target.stat().st_mode)
        temporary.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise ConfiguratorError(f"Cannot write {path}: {error.strerror}.{hint}") from error
    finally:
        with suppress(OSError):
            temporary.unlink()
