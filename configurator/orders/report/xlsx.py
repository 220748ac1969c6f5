"""The checked list as a workbook: the customer's own with the results added, or else a new one."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from io import BytesIO
from itertools import chain
from typing import BinaryIO

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, SheetOrigin, texts_of
from configurator.formats.package import DamagedWorkbook, Package
from configurator.formats.workbooks.write.content import PLAIN, PlacedCell
from configurator.formats.workbooks.write.own_sheet import AddedRow, OwnSheet
from configurator.formats.workbooks.write.own_workbook import OwnWorkbook, edited_workbook
from configurator.orders.layout.columns.result_columns import spellings
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.order_list import OrderList
from configurator.orders.report.appearance import COLOURS, RESULT_HEADER
from configurator.orders.report.notices import Notice
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_results import ResultColumns, row_results, summary_sheet
from configurator.reading.spelling import fold

_NARROWEST_LINE_COLUMN = 30


def write_workbook(run: Run, target: BinaryIO, *, macros: bool = False) -> None:
    """Write the checked workbook. With `macros` it is an xlsm, which keeps those that it came with."""
    original = _own_workbook(run.orders)
    if original is None:
        _write_new(run, target, macros)
        return
    try:
        with edited_workbook(target, original, macros=macros) as book:
            warnings = _add_results(run, book)
            book.put_sheet(summary_sheet(run, warnings), _earlier_summary(run.orders))
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_workbook", run.orders.name) from error


def _write_new(run: Run, target: BinaryIO, macros: bool) -> None:
    from configurator.orders.report.xlsx_new import write_copy  # only this needs XlsxWriter

    content = BytesIO()
    write_copy(run, content if macros else target)
    if macros:
        # Excel opens an xlsm only if it declares itself one, and XlsxWriter does that only if it has macros.
        with edited_workbook(target, Package(content.getvalue()), macros=True):
            pass


def _own_workbook(orders: OrderList) -> Package | None:
    """Find the xlsx workbook that the whole list came in, if it did."""
    packages = {table.origin and table.origin.package for table in orders.document.tables}
    return packages.pop() if len(packages) == 1 else None


def _earlier_summary(orders: OrderList) -> str | None:
    """Find the part with the summary that an earlier check added to the workbook."""
    listed = {sheet.name for sheet in orders.all_sheets}
    for table in orders.document.tables:
        texts = (text for _, cells in table.rows() for text in texts_of(cells) if text)
        if table.origin and table.name not in listed and fold(next(texts, "")) in spellings("summary_title"):
            return table.origin.part
    return None


def _add_results(run: Run, book: OwnWorkbook) -> list[Notice]:
    """Add the results to each checked worksheet, and give the warnings for the summary."""
    unmarked, warnings = {}, []
    if any(sheet.layout.earlier_results for sheet in run.orders.sheets):
        book.drop_calculation_order()
        # A workbook that we made has its offending cells marked, and these may have been corrected since.
        unmarked = book.styles.without_colours(COLOURS.values())
    for sheet in run.orders.sheets:
        if sheet.table.origin is None:  # what could not be read, such as a picture, has no row to stand in
            findings = (finding for _, _, line in run.rows(sheet) if line for finding in line.findings)
            warnings += [Notice(finding.message_in(run.lang), is_warning=True) for finding in findings]
            continue
        results = _SheetResults(run, sheet, book, sheet.table.origin)
        if sheet.is_transposed:
            results.add_rows()
        elif not results.add_columns(unmarked if sheet.layout.earlier_results else {}):
            warnings.append(Notice(run.words("sorts_apart", sheet=sheet.name), is_warning=True))
    return warnings


class _SheetResults:
    """Adds the results to one worksheet: first in the places of an earlier check, whose rest is cleared."""

    def __init__(self, run: Run, sheet: ListSheet, book: OwnWorkbook, origin: SheetOrigin) -> None:
        self._sheet, self._origin = sheet, origin
        self._stored = OwnSheet(book, origin, sheet.name or "")
        self._earlier = sheet.layout.earlier_results
        self._header_rows = sheet.layout.header_rows or self._row_above()
        options = run.options_for(sheet)
        if not self._header_rows and not sheet.is_transposed:
            # Without titles, a later check could not tell these from the customer's columns.
            options = options._replace(outputs=(), with_found_in=False, with_trade=False, with_prices=False)
        self._results = ResultColumns(run.orders.product, options)
        self._checked = chain.from_iterable(run.stream(sheet, partial(row_results, options)))

    def add_columns(self, unmarked: Mapping[str, str]) -> bool:
        """Add the results to the right of the lines. Say whether sorting the lines will move them along."""
        count = len(self._results.titles)
        new_columns = self._stored.free_columns(max(count - len(self._earlier), 0))
        columns = [*self._earlier, *new_columns][:count]
        for column, width in zip(columns, self._results.widths, strict=True):
            self._stored.set_width(column, width)
        header, sorts_along = self._header(columns) if self._header_rows else ({}, True)
        self._stored.write(self._rows(columns, header), (0, max(columns)), unmarked)
        return sorts_along

    def add_rows(self) -> None:
        """Add a row for each part of the results, below all else, to a sheet with a line in each column."""
        titles, first_free = self._results.titles, self._origin.height + 1
        rows = [*self._earlier, *range(first_free, first_free + len(titles))][: len(titles)]
        added: dict[int, list[PlacedCell]] = {row: [] for row in sorted({*self._earlier, *rows})}
        for result in self._checked:
            column = result.number - 1
            cells: list[PlacedCell] = []
            if result.texts:
                self._stored.widen(column, _NARROWEST_LINE_COLUMN)
                cells = self._results.cells(result, rows)
            elif result.number in self._sheet.layout.header_rows[:1]:
                cells = [(row, title, RESULT_HEADER) for row, title in zip(rows, titles, strict=True)]
            for row, cell, style in [*cells, *self._cleared(len(cells))]:
                added[row].append((column, cell, style))
        self._stored.write(added.items(), (max(rows), 0), {})

    def _cleared(self, in_use: int) -> list[PlacedCell]:
        return [(place, "", PLAIN) for place in self._earlier[in_use:]]

    def _row_above(self) -> tuple[int, ...]:
        """Find where titles fit in a list without a header. Rows never move, since formulas refer to them."""
        first = self._sheet.sample[0][0]
        return (first - 1,) if first > 1 else ()

    def _header(self, columns: Sequence[int]) -> tuple[dict[int, list[PlacedCell]], bool]:
        """Give our cells for each row of the header by its number, and whether they sort along."""
        *upper_rows, last_row = self._header_rows
        titles = dict.fromkeys(self._earlier, "") | dict(zip(columns, self._results.titles, strict=True))
        own_cells: Sequence[Cell] = dict(self._sheet.sample).get(last_row, [])
        joined, sorts_along = self._stored.join_header(
            last_row - 1, own_cells, titles, is_titled=not upper_rows
        )

        def placed(texts: Mapping[int, str]) -> list[PlacedCell]:
            return [(at, texts[at], RESULT_HEADER if at in columns else PLAIN) for at in sorted(texts)]

        header = {number: placed(titles) for number in upper_rows}
        header[last_row] = placed(joined)
        return header, sorts_along

    def _rows(self, columns: Sequence[int], header: Mapping[int, list[PlacedCell]]) -> Iterator[AddedRow]:
        """Give our cells for each row in order: titles, results, or blanks over those of an earlier check."""
        first_header_row, waiting = min(header, default=0), sorted(header, reverse=True)
        left_over = self._cleared(len(columns))
        for result in self._checked:
            while waiting and waiting[-1] <= result.number:
                number = waiting.pop()
                yield number - 1, header[number]
            if result.texts:
                yield result.number - 1, self._results.cells(result, columns) + left_over
            elif self._earlier and result.number > first_header_row and result.number not in header:
                yield result.number - 1, self._cleared(0)
