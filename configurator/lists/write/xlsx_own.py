"""The results, added to the worksheets of the xlsx workbook that the list came in."""

from collections.abc import Iterator, Mapping, Sequence

from configurator.lists.run import Run
from configurator.lists.sheet import ListSheet
from configurator.lists.write.appearance import COLOURS
from configurator.lists.write.xlsx_results import RESULT_HEADER, ResultCells
from configurator.spreadsheets.cells import SheetOrigin
from configurator.spreadsheets.write.book import Book
from configurator.spreadsheets.write.cell_markup import PlacedCell
from configurator.spreadsheets.write.stored_sheet import AddedRow, StoredSheet
from configurator.spreadsheets.write.styles import PLAIN


def add_results(run: Run, book: Book) -> None:
    results, restyled = ResultCells(run), {}
    if any(sheet.layout.earlier_results for sheet in run.orders.sheets):
        book.drop_calculation_order()
        # A workbook that we made has its offending cells marked, and these may have been corrected since.
        restyled = book.styles.without_colours(COLOURS.values())
    for sheet in run.orders.sheets:
        if origin := sheet.table.origin:
            stored = StoredSheet(book, origin, sheet.name or "")
            _add_columns(results, sheet, origin, stored, restyled if sheet.layout.earlier_results else {})


def _add_columns(
    results: ResultCells,
    sheet: ListSheet,
    origin: SheetOrigin,
    stored: StoredSheet,
    restyled: Mapping[str, str],
) -> None:
    earlier, count = sheet.layout.earlier_results, len(results.titles)
    columns = [*earlier, *stored.free_columns(max(count - len(earlier), 0))][:count]
    for column, width in zip(columns, results.widths, strict=True):
        stored.set_width(column, width)
    titles = dict.fromkeys(earlier, "") | dict(zip(columns, results.titles, strict=True))
    header_rows = sheet.layout.header_rows or _row_above(sheet)
    header: dict[int, list[PlacedCell]] = {}
    if header_rows:
        last = stored.join_filters(header_rows[-1] - 1, titles, is_titled=len(header_rows) == 1)
        for number in header_rows:
            texts = last if number == header_rows[-1] else titles
            header[number] = [
                (at, texts[at], RESULT_HEADER if at in columns else PLAIN) for at in sorted(texts)
            ]
    rows = _added_rows(results, sheet, columns, header)
    stored.write(rows, (origin.height - 1, max(columns)), restyled)


def _row_above(sheet: ListSheet) -> tuple[int, ...]:
    """Where titles fit in a list without a header. Rows are never moved, since formulas refer to them."""
    first = sheet.sample[0][0]
    return (first - 1,) if first > 1 else ()


def _added_rows(
    results: ResultCells, sheet: ListSheet, columns: Sequence[int], header: dict[int, list[PlacedCell]]
) -> Iterator[AddedRow]:
    cleared: list[PlacedCell] = [(column, "", PLAIN) for column in sheet.layout.earlier_results]
    first_header_row, waiting = min(header, default=0), sorted(header, reverse=True)
    for number, _, lines in results.rows(sheet):
        while waiting and waiting[-1] <= number:
            yield waiting[-1] - 1, header[waiting.pop()]
        if lines:
            yield number - 1, results.of(lines, columns) + cleared[len(columns) :]
        elif cleared and number > first_header_row and number not in header:
            yield number - 1, cleared
