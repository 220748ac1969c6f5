"""The results, added to the worksheets of the xlsx workbook that the list came in."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import chain

from configurator.formats.workbooks.write.book import Book
from configurator.formats.workbooks.write.cell_markup import PlacedCell
from configurator.formats.workbooks.write.stored_sheet import AddedRow, StoredSheet
from configurator.formats.workbooks.write.styles import PLAIN
from configurator.orders.layout.columns.result_columns import result_columns
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.report.appearance import COLOURS
from configurator.orders.report.parallel import stream
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_results import RESULT_HEADER, ResultColumns, RowResult, row_results

_NARROWEST_LINE_COLUMN = 30


def add_results(run: Run, book: Book) -> None:
    unmarked = {}
    if any(sheet.layout.earlier_results for sheet in run.orders.sheets):
        book.drop_calculation_order()
        # A workbook that we made has its offending cells marked, and these may have been corrected since.
        unmarked = book.styles.without_colours(COLOURS.values())
    for sheet in run.orders.sheets:
        if origin := sheet.table.origin:
            own = _OwnSheet(run, sheet, StoredSheet(book, origin, sheet.name or ""))
            if sheet.is_transposed:
                own.add_rows(origin.height + 1)
            else:
                own.add_columns(unmarked if sheet.layout.earlier_results else {})


class _OwnSheet:
    """The results take the places of an earlier check first. Any of those that are left over are cleared."""

    def __init__(self, run: Run, sheet: ListSheet, stored: StoredSheet) -> None:
        self._run, self._sheet, self._stored = run, sheet, stored
        self._results, self._earlier = ResultColumns(run), sheet.layout.earlier_results

    def add_columns(self, unmarked: Mapping[str, str]) -> None:
        header_rows = self._sheet.layout.header_rows or self._row_above()
        # Without titles, a later check could not tell further order texts from the customer's columns.
        count = len(self._results.titles if header_rows else result_columns(self._run.options.fixes))
        columns = [*self._earlier, *self._stored.free_columns(max(count - len(self._earlier), 0))][:count]
        for column, width in zip(columns, self._results.widths, strict=False):
            self._stored.set_width(column, width)
        header = self._header(header_rows, columns) if header_rows else {}
        self._stored.write(self._rows(columns, header), (0, max(columns)), unmarked)

    def add_rows(self, first_free: int) -> None:
        """For a sheet with a line in each column: a row for each part of the results, below all else."""
        count = len(self._results.titles)
        rows = [*self._earlier, *range(first_free, first_free + count)][:count]
        added: dict[int, list[PlacedCell]] = {row: [] for row in sorted({*self._earlier, *rows})}
        for result in self._checked():
            cells: list[PlacedCell] = []
            if result.texts:
                self._stored.widen(result.number - 1, _NARROWEST_LINE_COLUMN)
                cells = self._results.cells(result, rows)
            elif result.number in self._sheet.layout.header_rows[:1]:
                cells = [
                    (row, title, RESULT_HEADER) for row, title in zip(rows, self._results.titles, strict=True)
                ]
            for row, cell, style in [*cells, *self._cleared(len(cells))]:
                added[row].append((result.number - 1, cell, style))
        self._stored.write(added.items(), (max(rows), 0), {})

    def _checked(self) -> Iterator[RowResult]:
        return chain.from_iterable(stream(self._run, self._sheet, partial(row_results, self._run.options)))

    def _cleared(self, in_use: int) -> list[PlacedCell]:
        return [(place, "", PLAIN) for place in self._earlier[in_use:]]

    def _row_above(self) -> tuple[int, ...]:
        """Where titles fit in a list without a header. Rows are never moved, since formulas refer to them."""
        first = self._sheet.sample[0][0]
        return (first - 1,) if first > 1 else ()

    def _header(self, numbers: Sequence[int], columns: Sequence[int]) -> dict[int, list[PlacedCell]]:
        titles = dict.fromkeys(self._earlier, "") | dict(zip(columns, self._results.titles, strict=True))
        last = self._stored.join_filters(numbers[-1] - 1, titles, is_titled=len(numbers) == 1)
        return {
            number: [(at, texts[at], RESULT_HEADER if at in columns else PLAIN) for at in sorted(texts)]
            for number, texts in (dict.fromkeys(numbers, titles) | {numbers[-1]: last}).items()
        }

    def _rows(self, columns: Sequence[int], header: Mapping[int, list[PlacedCell]]) -> Iterator[AddedRow]:
        first_header_row, waiting = min(header, default=0), sorted(header, reverse=True)
        left_over = self._cleared(len(columns))
        for result in self._checked():
            while waiting and waiting[-1] <= result.number:
                yield waiting[-1] - 1, header[waiting.pop()]
            if result.texts:
                yield result.number - 1, self._results.cells(result, columns) + left_over
            elif self._earlier and result.number > first_header_row and result.number not in header:
                yield result.number - 1, self._cleared(0)
