"""Parsed files, kept between runs because parsing YAML takes most of a start.

An entry is JSON under the hash of what it was made from, with a checksum of its own. It holds data
only: formulas and templates in it go through the same checks as ones read from a file. Whatever is
wrong with an entry or the folder, the result is a miss.
"""

import hashlib
import json
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from configurator.base.atomic import atomic_write
from configurator.errors import ConfiguratorError
from configurator.ruleset.models.base import Model
from configurator.version import VERSION

_MODEL = "\0model"
_MAX_ENTRIES = 1000


def digest(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"\0".join(parts)).hexdigest()


@cache
def _code_digest() -> str:
    """Sum up the program's own code, so that another release does not trust this one's entries.

    A file counts as changed when its size or time does, as it does for Python's own bytecode.
    """
    facts = [VERSION]
    folders = [str(Path(__file__).parents[1])]
    while folders:
        for entry in os.scandir(folders.pop()):
            if entry.name.endswith(".py"):
                facts.append(f"{entry.name} {entry.stat().st_size} {entry.stat().st_mtime_ns}")
            elif entry.is_dir() and entry.name not in ("__pycache__", "builtin"):
                folders.append(entry.path)
    return digest(map(str.encode, sorted(facts)))


def cached(
    sources: Iterable[str], make: Callable[[], Any], is_sound: Callable[[], bool] = lambda: True
) -> Any:
    """Give what an earlier run made from these sources. Else make it, and keep it if it `is_sound`."""
    key = digest(map(str.encode, (_code_digest(), *sources)))
    path = _folder() / f"{key}.parsed"
    with suppress(OSError, ValueError, TypeError, KeyError, RecursionError):
        checksum, _, body = path.read_bytes().partition(b"\n")
        if checksum.decode() == digest([key.encode(), body]):
            return json.loads(body, object_hook=_to_model)
    content = make()
    if is_sound():
        body = json.dumps(content, default=_from_model).encode()
        with suppress(OSError, ConfiguratorError):
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with atomic_write(path) as temporary:
                temporary.write_bytes(digest([key.encode(), body]).encode() + b"\n" + body)
            _prune(path.parent)
    return content


def _folder() -> Path:
    if folder := os.environ.get("CONFIGURATOR_CACHE"):
        return Path(folder)
    from platformdirs import user_cache_dir

    return Path(user_cache_dir("rules-configurator", appauthor=False))


def _prune(folder: Path) -> None:
    """Remove the older half of the entries, once there are too many."""
    entries = [entry for entry in os.scandir(folder) if entry.name.endswith(".parsed")]
    if len(entries) > _MAX_ENTRIES:
        entries.sort(key=lambda entry: entry.stat().st_mtime)
        for entry in entries[: _MAX_ENTRIES // 2]:
            Path(entry).unlink()


def _from_model(model: Model) -> dict[str, Any]:
    return {_MODEL: type(model).__name__, **vars(model)}


def _to_model(fields: dict[str, Any]) -> Any:
    return Model.by_name[fields.pop(_MODEL)](**fields) if _MODEL in fields else fields
