"""The published changes: a file each under history/, which is never rewritten and goes into version control.

The rules do not depend on these files.
"""

import json
from dataclasses import dataclass, field
from datetime import date, datetime
from difflib import SequenceMatcher
from pathlib import Path
from typing import Literal

from pydantic import TypeAdapter, ValidationError

from configurator.authoring.plain_rows import plain_rows
from configurator.base.wording import WordedError
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.tables.rewriting import own_content
from configurator.tables.rows import RowChange, changes_from

_FOLDER = "history"
_BYTES_AS_TEXT = "latin-1"  # the one encoding that can hold any file's bytes


class UnknownChangeError(WordedError):
    """The history has no such change."""


@dataclass(frozen=True)
class TableUndo:
    """What it takes to revert a change of one table."""

    rows: list[RowChange]
    state: str
    """The table's rows and file, as the change left them."""
    lines: list[tuple[int, int, str]] | None
    """The ranges of lines to replace, to get the file back to the letter. None if there was no file."""


@dataclass(frozen=True, kw_only=True)
class PublishedChange:
    """An entry of the history. This is the stored format, so a new field needs a default."""

    format: Literal[1] = 1
    id: int
    by: str
    at: datetime
    reason: str
    valid_from: date | None = None
    reverts: int | None = None
    version_before: str
    version_after: str
    tables: dict[str, list[RowChange]]
    undo: dict[str, TableUndo] = field(default_factory=dict)


_FORM = TypeAdapter(PublishedChange)


class History:
    """The published changes of one product."""

    def __init__(self, rules: RuleSet) -> None:
        self._root, self._home = rules.folder.root, Path(_FOLDER, rules.name)

    def ids(self) -> list[int]:
        """List the changes' numbers, the newest first."""
        stems = (path.stem for path in (self._root / self._home).glob("*.json"))
        return sorted({int(stem) for stem in stems if stem.isascii() and stem.isdigit()}, reverse=True)

    def get(self, id: int) -> PublishedChange:
        path = self._root / self._file(id)
        if id not in self.ids():
            raise UnknownChangeError("editing.no_such_change", id=id)
        try:
            return _FORM.validate_json(path.read_bytes())
        except (OSError, ValidationError):
            raise WordedError("editing.unreadable_file", file=path) from None

    def file_for(self, change: PublishedChange) -> dict[Path, bytes]:
        text = json.dumps(_FORM.dump_python(change, mode="json"), ensure_ascii=False, indent=1)
        return {self._file(change.id): f"{text}\n".encode()}

    def _file(self, id: int) -> Path:
        return self._home / f"{id:05}.json"


def undo_for(old: RuleSet, new: RuleSet, table: str, content: bytes | None) -> TableUndo:
    """Note how to take a change back. `content` is what is about to be written to the table's file."""
    now = new.tables[table]
    changes = changes_from(plain_rows(now), plain_rows(old.tables[table]), now.definition)
    state, earlier = _state(new, table, content), own_content(old, table)
    if earlier is None:
        return TableUndo(changes, state, None)
    after, before = (content or b"").splitlines(keepends=True), earlier.splitlines(keepends=True)
    lines = []
    for kind, start, end, first, last in SequenceMatcher(None, after, before).get_opcodes():
        if kind != "equal":
            lines.append((start, end, b"".join(before[first:last]).decode(_BYTES_AS_TEXT)))
    return TableUndo(changes, state, lines)


def earlier_content(rules: RuleSet, table: str, undo: TableUndo) -> bytes | None:
    """Give the file as it was, with its comments and spelling. None if the table has changed again since."""
    content = own_content(rules, table)
    if undo.lines is None or undo.state != _state(rules, table, content):
        return None
    lines = (content or b"").splitlines(keepends=True)
    for start, end, text in reversed(undo.lines):
        lines[start:end] = [text.encode(_BYTES_AS_TEXT, errors="replace")]
    return b"".join(lines)


def _state(rules: RuleSet, table: str, content: bytes | None) -> str:
    return digest([json.dumps(plain_rows(rules.tables[table]), sort_keys=True).encode(), content or b""])[:16]
