"""Gives a table file other rows, and keeps its encoding, line ends, comments and order."""

from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, column_kinds, hole_name, match_rows, plain_rows
from configurator.base.decoding import decode
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.house.rows import key_of, position_after
from configurator.ruleset.models.tables import TableFile
from configurator.tables.files.text_edit import TableText


class EditedFile(NamedTuple):
    content: bytes
    text: str
    """As the loader would read it."""


class RowLists(NamedTuple):
    """One list of rows in a file, as it is and as it is to be."""

    before: Sequence[PlainRow]
    wanted: Sequence[PlainRow]


def edit_table(content: bytes, table: CatalogTable, rows: Sequence[PlainRow]) -> EditedFile:
    return edit_lists(content, table, {"rows": RowLists(plain_rows(table), rows)})


def edit_lists(content: bytes, table: CatalogTable, sections: Mapping[str, RowLists]) -> EditedFile:
    decoded = decode(content)
    assert decoded is not None  # the table was loaded from these bytes
    text, encoding = decoded
    for section, lists in sections.items():
        if lists.before != lists.wanted:
            editor = TableText(text, column_kinds(table), section)
            _edit_rows(editor, table.definition, *lists)
            if section == "rows":
                keys = [[row.get(key, "") for key in table.definition.keys] for row in lists.wanted]
                editor.forget_holes({hole_name(part) for key in keys for part in (key[:1], key)})
            text = editor.result()
    return EditedFile(text.encode(encoding), text.replace("\r\n", "\n").replace("\r", "\n"))


def _edit_rows(
    editor: TableText, table: TableFile, before: Sequence[PlainRow], rows: Sequence[PlainRow]
) -> None:
    pairs = match_rows(before, rows, table.keys)
    if table.order_matters:
        pairs = in_unchanged_order(pairs)
    kept, keys = sorted(pairs.values()), [key_of(row, table) for row in before]
    previous = None
    for position, row in enumerate(rows):
        if position not in pairs:
            editor.add(
                row, previous if table.order_matters else position_after(key_of(row, table), keys, kept)
            )
            continue
        previous = pairs[position]
        old = before[previous]
        if changed := {name: row.get(name) for name in old | row if old.get(name) != row.get(name)}:
            editor.change(previous, changed)
    for position in set(range(len(before))).difference(kept):
        editor.remove(position)
    if not rows:
        editor.write_empty_list()


def in_unchanged_order(pairs: Mapping[int, int]) -> dict[int, int]:
    """The pairs that can stay where they are. The other rows are removed, and added at their new place."""
    olds = [pairs[position] for position in sorted(pairs)]
    blocks = SequenceMatcher(None, olds, sorted(olds), autojunk=False).get_matching_blocks()
    staying = {old for start, _, size in blocks for old in olds[start : start + size]}
    return {position: old for position, old in pairs.items() if old in staying}
