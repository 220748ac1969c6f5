"""The checked list as CSV, in the dialect that it came in."""

import csv
import re
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from types import SimpleNamespace

from configurator.formats.cells import Cell, is_blank, numbered, text_of, unmerged
from configurator.formats.document import Dialect
from configurator.orders.layout.columns.result_columns import CARRIED_REMARKS, ORIGIN_COLUMNS
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedLine, CheckedRow
from configurator.orders.order_list import OrderList
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.product import Product

_FORMULA_START = re.compile(r"\0[=+\-@\t\r]")
# A negative number and a lone dash are harmless. A plus is not: a telephone number would lose it.
_FORMULA = re.compile(r"[=+@\t\r]|-(?!(?:[\d.,']|[ \xa0]\d{3})*(?:(?<=\d)[eE][+-]?\d+)?\Z)")
_REASON_SEPARATOR = " | "


@dataclass(frozen=True)
class _Rows:
    """Writes one sheet's rows with the result columns behind its own."""

    dialect: Dialect
    options: ReportOptions
    decimal: str
    only_text: bool
    width: int
    header_rows: tuple[int, ...]
    added_titles: list[str]

    def __call__(self, product: Product, rows: Sequence[CheckedRow]) -> str:
        lines = [line for _, _, line in rows if line]
        results = self.options.cells_of_each(product, lines, _REASON_SEPARATOR, self.decimal)
        if self.added_titles[-1] == CARRIED_REMARKS:
            loose = (self.options.loose_text(product, line) for line in lines)
            results = ((*cells, text) for cells, text in zip(results, loose, strict=True))
        return records_text(self.dialect, self._records(rows, results))

    def _records(self, rows: Iterable[CheckedRow], results: Iterator[Sequence[str]]) -> Iterator[list[str]]:
        titles = self.added_titles
        for number, cells, line in rows:
            texts: list[str] = cells if self.only_text else self._texts(cells, line)  # type: ignore[assignment]
            if line:
                added = next(results)
            elif number in self.header_rows[:1]:
                added = titles
            elif len(texts) > self.width and number > min(self.header_rows, default=0):
                added = [""] * len(titles)
            else:
                yield texts
                continue
            # Cells beyond the header stay beyond it, so that they are questioned again.
            yield [*texts[: self.width], *[""] * (self.width - len(texts)), *added, *texts[self.width :]]

    def _texts(self, cells: Sequence[Cell], line: CheckedLine | None) -> list[str]:
        """Repeat merged values in lines only: in a continuation row they would make a line of it."""
        return [text_of(cell, self.decimal) for cell in (unmerged(cells) if line else cells)]


@dataclass(frozen=True)
class _SharedRows(_Rows):
    """Writes one of several sheets into the columns that they share."""

    sheet: str
    positions: tuple[int, ...]
    shared_width: int

    def _records(self, rows: Iterable[CheckedRow], results: Iterator[Sequence[str]]) -> Iterator[list[str]]:
        for number, cells, line in rows:
            texts = self._texts(cells, line)
            if not line and (number <= max(self.header_rows, default=0) or is_blank(cells)):
                continue
            placed = [""] * self.shared_width
            for position, text in zip(self.positions, texts, strict=False):
                placed[position] = text
            added = next(results) if line else []
            yield [self.sheet, str(number), *placed, *added, *texts[self.width :]]


def csv_text(run: Run) -> Generator[str, None, None]:
    """Check the list, and give its CSV text piece by piece."""
    dialect, sheets = run.orders.dialect, run.orders.sheets
    if dialect.separator_line:
        yield f"sep={dialect.delimiter}{dialect.line_end}"
    if len(sheets) > 1:
        yield from _several_sheets(run, sheets)
        return
    rows = _rows_of(run, sheets[0], run.options_for(sheets[0]))
    if not sheets[0].layout.header_rows:
        yield records_text(dialect, [[*sheets[0].titles, *rows.added_titles]])
    yield from run.stream(sheets[0], rows)


def _rows_of(run: Run, sheet: ListSheet, options: ReportOptions) -> _Rows:
    return _Rows(
        run.orders.dialect,
        options,
        run.orders.decimal or ".",
        sheet.table.only_text,
        len(sheet.columns),
        sheet.layout.header_rows,
        _added_titles(run, options),
    )


def _added_titles(run: Run, options: ReportOptions) -> list[str]:
    return options.result_names + [CARRIED_REMARKS] * _says_more_than_rows(run.orders)


def _says_more_than_rows(orders: OrderList) -> bool:
    """Say whether the file says anything that its rows, written as one CSV table, would not."""
    tables = [sheet.table for sheet in orders.sheets]
    is_one_grid = len(orders.all_sheets) == 1 and not (tables[0].keys or tables[0].side_texts)
    has_shared = any(remarks for _, remarks in orders.shared)
    has_extras = any(table.side_texts or table.hidden_rows or table.hidden for table in tables)
    return has_extras or orders.prescan.has_struck_text or (has_shared and not is_one_grid)


def _several_sheets(run: Run, sheets: Sequence[ListSheet]) -> Iterator[str]:
    """Write one table: every sheet's title rows, then one header with a column for each different title.

    Columns of different sheets become one if they have the same title, equally often, and the same use.
    """
    choices = run.orders.choices
    shared: dict[tuple[tuple[str, int], str | None], int] = {}
    positions = []
    for sheet in sheets:
        columns = zip(numbered(sheet.titles), map(choices.use_of, sheet.columns), strict=True)
        positions.append(tuple(shared.setdefault(column, len(shared)) for column in columns))
    titles = [*ORIGIN_COLUMNS, *(title for (title, _), _ in shared)]
    uses = [None] * len(ORIGIN_COLUMNS) + [use for _, use in shared]
    options = run.options._replace(checked_with=choices.as_cell(titles, uses))

    title_rows = [row for sheet in sheets for row in _title_rows(sheet)]
    yield records_text(run.orders.dialect, [*title_rows, titles + _added_titles(run, options)])
    for sheet, placed in zip(sheets, positions, strict=True):
        alone = vars(_rows_of(run, sheet, options))
        rows = _SharedRows(**alone, sheet=sheet.name or "", positions=placed, shared_width=len(shared))
        yield from run.stream(sheet, rows)


def _title_rows(sheet: ListSheet) -> list[list[str]]:
    above = takewhile(lambda row: row[0] < min(sheet.layout.header_rows, default=0), sheet.sample)
    return [list(map(text_of, cells)) for number, cells in above if number not in sheet.layout.lines_above]


def records_text(dialect: Dialect, records: Iterable[list[str]]) -> str:
    """Write records as CSV, so that no spreadsheet takes a text for a formula."""
    lines: list[str] = []
    # Before Python 3.13 the writer quotes only the characters of its own line end, so it gets both.
    writer = csv.writer(SimpleNamespace(write=lines.append), delimiter=dialect.delimiter or ",")
    writer.writerows(map(_guarded, records))
    return "".join([line.removesuffix("\r\n") + dialect.line_end for line in lines])


def _guarded(record: list[str]) -> list[str]:
    """Put an apostrophe before each text that a spreadsheet would take for a formula."""
    if not _FORMULA_START.search("\0" + "\0".join(record)):
        return [] if record == [""] else record
    return [f"'{text}" if _FORMULA.match(text) else text for text in record]
