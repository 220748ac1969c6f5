"""The checked list as CSV, in the dialect that it came in."""

import csv
import re
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, takewhile
from types import SimpleNamespace
from typing import NamedTuple

from configurator.formats.cells import is_blank, numbered, text_of, unmerged
from configurator.formats.document import Dialect
from configurator.orders.layout.columns.result_columns import CARRIED_REMARKS, ORIGIN_COLUMNS
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.order_list import OrderList
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.product import Product

# A negative number and a lone dash are harmless. A plus is not: a telephone number would lose it.
_FORMULA = re.compile(r"[=+@\t\r]|-(?!(?:[\d.,']|[ \xa0]\d{3})*(?:(?<=\d)[eE][+-]?\d+)?\Z)")
_REASON_SEPARATOR = " | "


class _SharedPlaces(NamedTuple):
    """Where one of several sheets stands among the columns that they share."""

    sheet: str
    positions: Sequence[int]
    width: int


@dataclass(frozen=True)
class _Rows:
    """Writes one sheet's rows with the result columns behind its own."""

    dialect: Dialect
    options: ReportOptions
    titles: list[str]  # of the columns that are added
    shared: _SharedPlaces | None = None

    def __call__(self, product: Product, plan: SheetPlan, rows: Sequence[CheckedRow]) -> str:
        decimal, width, header_rows = plan.decimal or ".", len(plan.layout.columns), plan.layout.header_rows
        lines = [line for _, _, line in rows if line]
        results = self.options.cells_of_each(product, lines, _REASON_SEPARATOR, decimal)
        records = []
        for number, cells, line in rows:
            # Merged values are repeated in lines only: in a continuation row they would make a line of it.
            texts = [text_of(cell, decimal) for cell in (unmerged(cells) if line else cells)]
            added = [*next(results)] if line else []
            if line and self.titles[-1] == CARRIED_REMARKS:
                added.append(self.options.loose_text(product, line))
            if not self.shared:
                records.append(self._in_own_columns(number, texts, added, width, header_rows))
            elif line or (number > max(header_rows, default=0) and not is_blank(cells)):
                placed = dict(zip(self.shared.positions, texts, strict=False))
                own = [placed.get(position, "") for position in range(self.shared.width)]
                records.append([self.shared.sheet, str(number), *own, *added, *texts[width:]])
        return records_text(self.dialect, records)

    def _in_own_columns(
        self, number: int, texts: list[str], added: list[str], width: int, header_rows: Sequence[int]
    ) -> list[str]:
        """Lay a row out. Cells beyond the header stay beyond it, so that they are questioned again."""
        if number in header_rows[:1] and not added:
            added = self.titles
        elif len(texts) > width and number > min(header_rows, default=0) and not added:
            added = [""] * len(self.titles)
        return texts[:width] + [""] * (width - len(texts)) + added + texts[width:] if added else texts


def csv_text(run: Run) -> Generator[str, None, None]:
    """Check the list, and give its CSV text piece by piece."""
    dialect, sheets = run.orders.document.dialect, run.orders.sheets
    if dialect.separator_line:
        yield f"sep={dialect.delimiter}{dialect.line_end}"
    if len(sheets) > 1:
        yield from _several_sheets(run, sheets)
        return
    rows = _rows_with(run, run.options_for(sheets[0]))
    if not sheets[0].layout.header_rows:
        yield records_text(dialect, [sheets[0].titles + rows.titles])
    yield from run.stream(sheets[0], rows)


def _rows_with(run: Run, options: ReportOptions) -> _Rows:
    carried = [CARRIED_REMARKS] if _says_more_than_rows(run.orders) else []
    return _Rows(run.orders.document.dialect, options, options.result_names + carried)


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
    rows = _rows_with(run, run.options._replace(checked_with=choices.as_cell(titles, uses)))

    yield records_text(rows.dialect, [*chain.from_iterable(map(_title_rows, sheets)), titles + rows.titles])
    for sheet, placed in zip(sheets, positions, strict=True):
        places = _SharedPlaces(sheet.name or "", placed, len(shared))
        yield from run.stream(sheet, replace(rows, shared=places))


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
    if record == [""]:
        return []
    return [f"'{text}" if _FORMULA.match(text) else text for text in record]
