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

from configurator.authoring.plain_rows import PlainRow
from configurator.base.wording import WordedError, Wording, translations
from configurator.reading.numbers import decimal_clue
from configurator.reading.spelling import fold
from configurator.reading.values import as_written
from configurator.ruleset.catalog import DATE_COLUMNS
from configurator.ruleset.house.rows import RowKey, key_of, period_of
from configurator.tables.cells import Measures, read_cell, typed_mark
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
    is_single = len(block) == len(columns) == 1
    mark = _decimal_mark(draft, columns, block) or (typed_mark(text, decimal) if is_single else None)
    reader = _RowReader(draft, measures or Measures(draft.table.definition, lambda _: ()), columns, mark)
    columns = reader.filled_columns
    is_by_key = set(draft.table.definition.keys) <= set(columns) and not is_single
    under = [] if is_by_key else [draft.row(id).cells for id in at.rows[: len(block)]]
    under += [{}] * (len(block) - len(under))
    rows = {line: reader.read(line, cells, row) for (line, cells), row in zip(block, under, strict=True)}
    if titled and not is_by_key:
        _require_same_keys(draft.table.definition.keys, list(rows.values()), under)
    before = {row.id: row.after for row in draft.rows}
    if is_by_key:
        _put_by_key(draft, {line: row for line, row in rows.items() if any(row.values())}, at, today)
    elif len(rows) > len(at.rows):
        raise WordedError("editing.block_too_long", rows=len(rows), room=len(at.rows))
    else:
        for id, cells in zip(at.rows, rows.values(), strict=False):
            draft.set(id, cells)
    changed = sum(row.id in before and row.after != before[row.id] for row in draft.rows)
    added = sum(row.id not in before for row in draft.rows)
    return Wording("editing.pasted", {"changed": changed, "added": added})


def _require_same_keys(keys: Sequence[str], rows: Sequence[PlainRow], under: Sequence[PlainRow]) -> None:
    """Refuse rows with only a part of their key, which would take the place of the rows under them."""
    for row, old in zip(rows, under, strict=True):
        if any(row[name] != old[name] for name in keys if name in row and name in old):
            missing = next(name for name in keys if name not in row)
            raise WordedError("editing.block_lacks_key", column=missing)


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
    """Titles place the columns, and show the delimiter of a block that comes from a text file."""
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
    """A label that two columns share names neither. A column's own name always does."""
    labelled: dict[str, set[str]] = {}
    for name in draft.columns:
        column = draft.table.definition.columns.get(name)
        unit = column.unit if column and column.unit else ""
        meanings = [(name, column.label if column else translations(f"editing.{name}"), unit)]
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


def _decimal_mark(draft: TableDraft, columns: Sequence[str], block: _Block) -> str | None:
    """The block's own figures may show which decimal mark its writer uses."""
    definition = draft.table.definition
    numeric = {name for name in definition.columns if definition.cell_type(name) == "number"}
    cells = (pair for _, row in block for pair in zip(columns, row, strict=False))
    clues = {decimal_clue(cell) for name, cell in cells if name.removesuffix(_AS_MEASURE) in numeric} - {None}
    return clues.pop() if len(clues) == 1 else None


class _RowReader:
    """Reads the rows of a block whose cells stand under these columns."""

    def __init__(
        self, draft: TableDraft, measures: Measures, columns: Sequence[str], mark: str | None
    ) -> None:
        self._table, self._measures, self._columns, self._mark = draft.table, measures, columns, mark
        self.filled_columns = [name.removesuffix(_AS_MEASURE) for name in columns if name]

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
                    row[column] = read_cell(cell, column, self._table, self._mark)
            except WordedError as error:
                raise WordedError("editing.in_block", line=line, column=column, cause=error.wording) from None
        return row

    def _count(self, column: str, cell: str, row: PlainRow, stated: str) -> str:
        count = self._measures.count(column, cell, row, self._mark)
        if stated not in ("", count):
            raise WordedError("catalogue.measures_differ", text=as_written(cell))
        return count


def _put_by_key(draft: TableDraft, rows: dict[int, PlainRow], at: Selection, today: date) -> None:
    definition = draft.table.definition
    below = at.rows[0] if at.rows else None
    blank = draft.row(below) if below and draft.row(below).after == {} else None
    same_key: dict[RowKey, list[DraftRow]] = {}
    for row in draft.rows:
        if row.after:
            same_key.setdefault(key_of(row.after, definition), []).append(row)
    seen: dict[tuple[str, ...], int] = {}
    for line, cells in rows.items():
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
    """Of the rows with one key: that which starts on the same day or, if none is given, today's."""
    if DATE_COLUMNS[0] in cells:
        meant = (row for row in candidates if period_of(row.cells).first == period_of(cells).first)
    else:
        meant = (row for row in candidates if period_of(row.cells).covers(today) or len(candidates) == 1)
    return next(meant, None)
