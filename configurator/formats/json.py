"""JSON and JSON Lines, and the step from records to tables that YAML shares."""

import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from operator import itemgetter

from configurator.base import limits
from configurator.base.decoding import LEGACY, encodable
from configurator.base.refusals import FilePlace, FileRefusal, at_line
from configurator.base.source import Source
from configurator.formats.cells import Cell, FlawedCells, Row, Table, numbered, text_of
from configurator.formats.document import Document

ORIGINAL_CELLS = "cells"  # where a checked JSON Lines file keeps the customer's own columns
SURPLUS_CELLS = "surplus_cells"  # and what stood beyond them
_KEY = "key"
_BARE_ITEM = "designation"  # the title for items that are no objects
_FENCES = re.compile(r"\A\s*```\w*|```\s*\Z")  # around text that was copied from a chat
# In Japanese and Chinese encodings the second byte of a letter may be that of a backslash.
_SPLIT_LETTER = re.compile(r"[^\x00-\x7f]\\")

_Numbered = Callable[[], Iterable[tuple[int, object]]]


class Record(tuple[tuple[str, object], ...]):
    """An object's keys and values in order. Unlike a dict, it keeps a key that is given twice."""

    __slots__ = ()


_decode = json.JSONDecoder(object_pairs_hook=Record, strict=False).decode


def read_json(source: Source) -> Document:
    text = _FENCES.sub("", source.text())
    try:
        return Document(tables_in(source.name, _decode(text)), encoding=source.encoding)
    except json.JSONDecodeError as error:
        _require_known_encoding(source, text)
        place, near = at_line(source.name, error.lineno), repr(text[error.pos : error.pos + 20])
        raise FileRefusal("broken_json", place, column=error.colno, cause=error.msg, text=near) from error
    except ValueError as error:
        raise FileRefusal("long_number", source.name) from error
    except RecursionError as error:
        raise limits.nested_too_deeply(source.name) from error


def read_json_lines(source: Source) -> Document:
    source.require_short_lines()

    def items() -> Iterator[tuple[int, object]]:
        with source.open_text() as stream:
            for number, line in enumerate(stream, 1):
                if text := line.strip().removesuffix(","):
                    yield number, _decode_line(source, number, text)

    table = _keyed_table(source.name, items)  # it is parsed anew for each pass, and so takes no memory
    return Document([table], encoding=source.encoding)


def _decode_line(source: Source, number: int, text: str) -> object:
    """Parse one line. A broken one becomes a flawed row, so that the others are still checked."""
    try:
        item = _decode(text)
    except ValueError as error:
        _require_known_encoding(source, text)
        return FlawedCells([text], "lists.broken_json", position=getattr(error, "colno", 1))
    except RecursionError as error:
        raise limits.nested_too_deeply(at_line(source.name, number)) from error
    if text.count("{") + text.count("[") > limits.NESTING:
        _require_shallow(at_line(source.name, number), item)
    return item


def _require_known_encoding(source: Source, text: str) -> None:
    if source.encoding == LEGACY and _SPLIT_LETTER.search(text):
        raise FileRefusal("unknown_encoding", source.name)


def tables_in(name: str, document: object) -> list[Table]:
    """Find the lists in a document, each with the keys that stand beside it and belong to no line."""
    _require_shallow(name, document)
    if isinstance(document, list):
        return [_table(name, document)]
    if not isinstance(document, Record) or _is_checked(document):
        return [_table(name, [document])]
    fields = list(_unwrapped(document))
    lists = [(key, value) for key, value in fields if isinstance(value, list)]
    if len(lists) < len(fields):
        lists = [(key, items) for key, items in lists if _holds_records(items)]
    if not lists:
        return [_table(name, _keyed_records(document) or [document])]
    listed = {id(items) for _, items in lists}
    details = [(encodable(key), text_of(_cell(value))) for key, value in fields if id(value) not in listed]

    def as_records() -> Table:
        return _table(name, _keyed_records(document) or [Record(fields)])

    tables = []
    for key, items in lists:
        table = _table(name, items, encodable(key) if len(lists) > 1 else None)
        tables.append(replace(table, details=details, listed_under=key, as_records=as_records))
    return tables


def _unwrapped(record: Record) -> Iterator[tuple[str, object]]:
    """Give an object's fields, with those of objects that wrap a list: {"order": {"lines": [...]}}."""
    for key, value in record:
        inner = list(_unwrapped(value)) if isinstance(value, Record) else []
        yield from inner if any(_holds_records(item) for _, item in inner) else [(key, value)]


def _keyed_records(document: Record) -> list[object]:
    """Make a list of objects of one shape that stand under their own keys, such as article numbers."""
    records = [Record([(_KEY, key), *value]) for key, value in document if isinstance(value, Record)]
    if len(records) < len(document) or not records:
        return []
    shared = set.intersection(*({key for key, _ in record[1:]} for record in records))
    return [*records] if shared else []


def _holds_records(value: object) -> bool:
    return isinstance(value, list) and any(isinstance(item, Record) for item in value)


def _table(name: str, items: list[object], title: str | None = None) -> Table:
    """Make a table of a list: of rows if all its items are lists, and else of records."""
    rows = [item for item in items if isinstance(item, list)]
    if rows and len(rows) == len(items):
        grid = [[_cell(value) for value in row] for row in rows]
        return Table(lambda: enumerate(grid, 1), title)
    return _keyed_table(name, lambda: enumerate(items, 1), title)


def _keyed_table(name: str, items: _Numbered, title: str | None = None) -> Table:
    """Make rows of records, with a column for each key. A key given twice in one record gets two."""
    positions: dict[tuple[str, int], int] = {}
    for _, item in items():
        for key, _value in _fields(item):
            positions.setdefault(key, len(positions))
        if len(positions) > limits.COLUMNS:
            raise limits.too_many_columns(name)

    def rows() -> Iterator[Row]:
        for number, item in items():
            cells: list[Cell] = [""] * len(positions)
            for key, value in _fields(item):
                cells[positions[key]] = _cell(value)
            if isinstance(item, FlawedCells):
                cells = FlawedCells(cells or item, item.wording, **item.details)
                cells[0] = item[0]
            elif isinstance(item, Record) and _is_checked(item):
                cells += [_cell(value) for key, value in item if key == SURPLUS_CELLS]
            yield number, cells

    return Table(rows, title, keys=[encodable(key) for key, _ in positions] or [_BARE_ITEM])


def _is_checked(record: Record) -> bool:
    """Say whether a record is a line of a list that was checked before, and written as JSON Lines."""
    fields = dict(record)
    return "rules_version" in fields and isinstance(fields.get(ORIGINAL_CELLS), Record)


def _fields(item: object) -> Iterator[tuple[tuple[str, int], object]]:
    """Give an item's values, each with its key and the count of that key's uses so far."""
    if item is None or isinstance(item, FlawedCells):
        return
    if not isinstance(item, Record):
        yield (_BARE_ITEM, 1), item
    elif _is_checked(item):
        yield from _fields(dict(item)[ORIGINAL_CELLS])
    else:
        yield from zip(numbered(key for key, _ in item), (value for _, value in item), strict=True)


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return encodable(value)
    if isinstance(value, int | float):
        return value
    if value is None:
        return ""
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return [encodable(item) for item in value]
    return encodable(json.dumps(_plain(value), ensure_ascii=False))


def _plain(value: object) -> object:
    if isinstance(value, Record):
        return {key: _plain(item) for key, item in value}
    return list(map(_plain, value)) if isinstance(value, list) else value


def _require_shallow(place: FilePlace, document: object) -> None:
    level = [document]
    for _ in range(limits.NESTING):
        inner: list[object] = []
        for value in level:
            if isinstance(value, list | tuple):
                inner += map(itemgetter(1), value) if isinstance(value, Record) else value
        level = [value for value in inner if isinstance(value, Record | list)]
    if level:
        raise limits.nested_too_deeply(place)
