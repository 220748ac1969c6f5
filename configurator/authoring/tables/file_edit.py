"""Gives a table file other rows, and keeps its encoding, line ends, comments and order."""

import codecs
from collections.abc import Collection, Sequence
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, column_kinds, hole_name, match_rows, plain_rows
from configurator.authoring.tables.text_edit import TableText
from configurator.ruleset.catalog import CatalogTable

_MARKED_ENCODINGS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


class EditedTable(NamedTuple):
    content: bytes
    text: str
    """As the loader would read it."""
    order: list[int]
    """For each row of the file, its position among the rows given."""


def edit_table(content: bytes, table: CatalogTable, rows: Sequence[PlainRow]) -> EditedTable:
    mark = next((mark for mark in _MARKED_ENCODINGS if content.startswith(mark)), b"")
    encoding = _MARKED_ENCODINGS.get(mark, "utf-8")
    editor = TableText(content.removeprefix(mark).decode(encoding), column_kinds(table))
    order = _edit_rows(editor, table, rows)
    keys = [[row.get(key, "") for key in table.definition.keys] for row in rows]
    editor.forget_holes({hole_name(part) for key in keys for part in (key[:1], key)})
    text = editor.result()
    return EditedTable(mark + text.encode(encoding), text.replace("\r\n", "\n").replace("\r", "\n"), order)


def _edit_rows(editor: TableText, table: CatalogTable, rows: Sequence[PlainRow]) -> list[int]:
    before = plain_rows(table)
    pairs = match_rows(before, rows, table.definition.keys)
    kept = sorted(pairs.values())
    places: dict[int, tuple[int, bool]] = {}
    for position, row in enumerate(rows):
        if position not in pairs:
            after = _place_for(row, before, kept, table)
            editor.add(row, after)
            places[position] = (-1 if after is None else after, True)
            continue
        old = before[pairs[position]]
        if changed := {name: row.get(name) for name in {**old, **row} if old.get(name) != row.get(name)}:
            editor.change(pairs[position], changed)
        places[position] = (pairs[position], False)
    for position in set(range(len(before))).difference(kept):
        editor.remove(position)
    if not rows:
        editor.write_empty_list()
    return sorted(places, key=places.__getitem__)


def _place_for(
    row: PlainRow, rows: Sequence[PlainRow], kept: Collection[int], table: CatalogTable
) -> int | None:
    """The row after which a new one belongs: among those that share its keys, and by size if it has one."""
    group = list(kept)
    for key in table.definition.keys:
        if same := [position for position in group if rows[position][key] == row.get(key)]:
            group = same
        elif group and key in row and table.definition.columns[key].type == "number":
            smaller = [position for position in group if float(rows[position][key]) < float(row[key])]
            return max(smaller or [position for position in kept if position < group[0]], default=None)
        else:
            break
    return max(group, default=None)
