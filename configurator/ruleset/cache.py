"""Parsed files, kept between runs because parsing YAML takes most of a start.

An entry is JSON under the hash of what it was made from, with a checksum of its own. It holds data
only: formulas and templates in it go through the same checks as ones read from a file. Whatever is
wrong with an entry or the folder, the result is a miss.
"""

import hashlib
import json
import os
from collections.abc import Iterable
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
def code_digest() -> str:
    """Part of a key, so that another release of the program does not trust this one's entries.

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


class Cache:
    def __init__(self) -> None:
        if not (folder := os.environ.get("CONFIGURATOR_CACHE")):
            from platformdirs import user_cache_dir

            folder = user_cache_dir("rules-configurator", appauthor=False)
        self._folder = Path(folder)
        self._is_pruned = False

    def get(self, key: str) -> Any:
        with suppress(OSError, ValueError, TypeError, KeyError, RecursionError):
            checksum, _, body = self._path(key).read_bytes().partition(b"\n")
            if checksum.decode() == digest([key.encode(), body]):
                return json.loads(body, object_hook=_to_model)
        return None

    def put(self, key: str, content: object) -> None:
        body = json.dumps(content, default=_from_model).encode()
        with suppress(OSError, ConfiguratorError):
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            with atomic_write(self._path(key)) as temporary:
                temporary.write_bytes(digest([key.encode(), body]).encode() + b"\n" + body)
            if not self._is_pruned:
                self._prune()

    def _path(self, key: str) -> Path:
        return self._folder / f"{key}.parsed"

    def _prune(self) -> None:
        self._is_pruned = True
        entries = list(self._folder.glob("*.parsed"))
        if len(entries) > _MAX_ENTRIES:
            for entry in sorted(entries, key=lambda path: path.stat().st_mtime)[: _MAX_ENTRIES // 2]:
                entry.unlink()


def _from_model(model: Model) -> dict[str, Any]:
    return {_MODEL: type(model).__name__, **vars(model)}


def _to_model(fields: dict[str, Any]) -> Any:
    return Model.by_name[fields.pop(_MODEL)](**fields) if _MODEL in fields else fields
