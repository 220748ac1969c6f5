"""A block of cells from a spreadsheet's clipboard, put into a draft whole or not at all.

A block that holds all key columns finds its rows by their keys, and adds those that the table lacks.
Any other block fills the cells from the selected one on; if it has titles, it may not change their keys.
"""

import csv
import io
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import zip_longest
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, column_kinds
from configurator.base.wording import WordedError, Wording, translations
from configurator.reading.numbers import decimal_clue
from configurator.reading.spelling import fold
from configurator.reading.values import as_written
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.house.rows import RowKey, key_of, period_of
from configurator.tables.cells import Measures, day_order, read_cell, typed_mark
from configurator.tables.drafts import TableDraft
from configurator.tables.rows import DraftRow

_MOST_ROWS = 10_000
_MOST_TITLE_ROWS = 10
_AS_MEASURE = " as measure"
"""Follows the name of a column whose cells are given as their measure."""

_Block = list[tuple[int, list[str]]]
"""Rows of cells, each with its number in what was pasted."""


class Selection(NamedTuple):
    """Where in the grid a block is pasted."""

    rows: Sequence[str]
    """The selected row and those that are shown below it."""
    column: str


def paste(
    draft: TableDraft, text: str, at: Selection, today: date, decimal: str, measures: Measures | None = None
) -> Wording:
    """Paste a block, and say what was done. `decimal` is the reader's own mark, for a single cell only."""
    titled = _with_titles(draft, text)
    columns, block = titled or _without_titles(draft, text, at.column)
    if not block:
        raise WordedError("editing.block_empty")
    reader = _RowReader(draft, measures or Measures(draft.table.definition, lambda _: ()), columns, block)
    is_single = len(block) == len(columns) == 1
    if is_single:
        reader.decimal = reader.decimal or typed_mark(text, decimal)
    keys, before = draft.table.definition.keys, {row.id: row.after for row in draft.rows}
    if set(keys) <= set(reader.filled_columns) and not is_single:
        _put_by_key(draft, {line: reader.read(line, cells, {}) for line, cells in block}, at, today)
    elif len(block) > len(at.rows):
        raise WordedError("editing.block_too_long", rows=len(block), room=len(at.rows))
    else:
        for (line, cells), id in zip(block, at.rows, strict=False):
            under = draft.row(id).cells
            row = reader.read(line, cells, under)
            # With only a part of its key, a row would take the place of the one under it.
            if titled and any(row[name] != under[name] for name in row.keys() & under.keys() & set(keys)):
                missing = next(name for name in keys if name not in row)
                raise WordedError("editing.block_lacks_key", column=missing)
            draft.set(id, row)
    changed = sum(row.id in before and row.after != before[row.id] for row in draft.rows)
    added = sum(row.id not in before for row in draft.rows)
    return Wording("editing.pasted", {"changed": changed, "added": added})


def _split(text: str, delimiter: str) -> _Block:
    text = text.removeprefix("\ufeff")
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    except csv.Error:
        # Spreadsheets quote only a cell with a tab or line break, so a quote elsewhere is the cell's own.
        rows = [line.split(delimiter) for line in text.splitlines()]
    if len(rows) > _MOST_ROWS:
        raise WordedError("editing.block_too_long", rows=len(rows), room=_MOST_ROWS)
    while rows and not any(map(str.strip, rows[-1])):
        rows.pop()
    return list(enumerate(rows, 1))


def _with_titles(draft: TableDraft, text: str) -> tuple[list[str], _Block] | None:
    """Give the columns and rows of a block with titles. Those also show the delimiter of a text file."""
    names = dict(_titles(draft))
    for delimiter in "\t;,":
        block = _split(text, delimiter)
        for line, cells in block[:_MOST_TITLE_ROWS]:
            columns = [names.get(fold(cell), "") for cell in cells]
            if sum(map(bool, columns)) >= 2:
                _require_known(cells, columns)
                return columns, block[line:]
            if sum(bool(cell.strip()) for cell in cells) > 1:
                break
    return None


def _titles(draft: TableDraft) -> Iterator[tuple[str, str]]:
    """Give each folded title with its column. A label that two columns share names neither."""
    labelled: dict[str, set[str]] = {}
    for name in draft.columns:
        column = draft.table.definition.columns.get(name)
        labels = column.label if column else translations(f"editing.{name}")
        meanings = [(name, labels, (column and column.unit) or "")]
        if column and column.measure:
            meanings.append((name + _AS_MEASURE, column.measure.label, column.measure.unit))
        for meaning, labels, unit in meanings:
            for label in labels.values():
                for title in (label, f"{label} {unit}", f"{label} ({unit})"):
                    labelled.setdefault(fold(title), set()).add(meaning)
    yield from ((title, min(names)) for title, names in labelled.items() if title and len(names) == 1)
    yield from ((fold(name), name) for name in draft.columns)


def _require_known(titles: Sequence[str], columns: Sequence[str]) -> None:
    for title, column in zip(titles, columns, strict=True):
        if title.strip() and (not column or columns.count(column) > 1):
            raise WordedError("editing.block_title", title=as_written(title))


def _without_titles(draft: TableDraft, text: str, first: str) -> tuple[list[str], _Block]:
    block = _split(text, "\t")
    width = max((len(cells) for _, cells in block), default=0)
    return draft.columns[draft.columns.index(first) :][:width], block


class _RowReader:
    """Reads the rows of a block. Its own figures and dates may show how their writer spells them."""

    def __init__(self, draft: TableDraft, measures: Measures, columns: Sequence[str], block: _Block) -> None:
        self._table, self._measures, self._columns = draft.table, measures, columns
        self.filled_columns = [name.removesuffix(_AS_MEASURE) for name in columns if name]
        kinds, marks, orders = column_kinds(draft.table), set(), set()
        for _, cells in block:
            for name, cell in zip(columns, cells, strict=False):
                kind = kinds.get(name.removesuffix(_AS_MEASURE))
                marks.add(decimal_clue(cell) if kind == "number" else None)
                orders.add(day_order(cell) if kind == "date" and "." not in cell else None)
        self.decimal = (marks - {None}).pop() if len(marks - {None}) == 1 else None
        self._day_first = (orders - {None}).pop() if len(orders - {None}) == 1 else None

    def read(self, line: int, cells: Sequence[str], under: PlainRow) -> PlainRow:
        """Read one row. `under` is the row that it is pasted over, whose key a measure may need."""
        written = []
        for title, cell in zip_longest(self._columns, cells, fillvalue=""):
            if cell.strip() and not title:
                raise WordedError("editing.block_too_wide", line=line, text=as_written(cell))
            if cell.strip():
                column = title.removesuffix(_AS_MEASURE)
                written.append((column != title or self._measures.is_written_in(column, cell), column, cell))
        row = dict.fromkeys(self.filled_columns, "")
        # Measures come last, since they are converted with the row's other cells.
        for is_measure, column, cell in sorted(written, key=lambda each: each[0]):
            try:
                if is_measure:
                    row[column] = self._count(column, cell, under | row, row[column])
                else:
                    row[column] = read_cell(cell, column, self._table, self.decimal, self._day_first)
            except WordedError as error:
                raise WordedError("editing.in_block", line=line, column=column, cause=error.wording) from None
        return row

    def _count(self, column: str, cell: str, row: PlainRow, stated: str) -> str:
        count = self._measures.count(column, cell, row, self.decimal)
        if stated not in ("", count):
            raise WordedError("catalogue.measures_differ", text=as_written(cell))
        return count


def _put_by_key(draft: TableDraft, rows: dict[int, PlainRow], at: Selection, today: date) -> None:
    """Put each row in the place of the one with its key, or add it. An empty selected row gives way."""
    definition = draft.table.definition
    below = at.rows[0] if at.rows else None
    blank = draft.row(below) if below and draft.row(below).after == {} else None
    same_key: dict[RowKey, list[DraftRow]] = {}
    for row in draft.rows:
        if row.after:
            same_key.setdefault(key_of(row.after, definition), []).append(row)
    seen: dict[tuple[str, ...], int] = {}
    for line, cells in rows.items():
        if not any(cells.values()):
            continue
        name = tuple(cells.get(column, "") for column in (*definition.keys, *DATE_COLUMNS))
        if seen.setdefault(name, line) != line and not definition.has_conditions:
            raise WordedError("editing.block_twice", first=seen[name], second=line)
        candidates = same_key.get(key_of(cells, definition), [])
        if found := _version_meant(cells, candidates, today):
            candidates.remove(found)
            draft.set(found.id, cells)
        else:
            below = draft.add(cells, below)
    if blank:
        draft.withdraw(blank.id)


def _version_meant(cells: PlainRow, candidates: Sequence[DraftRow], today: date) -> DraftRow | None:
    """Pick among the rows with one key that which starts on the same day or, if none is given, today's."""
    if DATE_COLUMNS[0] in cells:
        meant = (row for row in candidates if period_of(row.cells).first == period_of(cells).first)
    else:
        meant = (row for row in candidates if period_of(row.cells).covers(today) or len(candidates) == 1)
    return next(meant, None)
