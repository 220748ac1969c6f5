"""A worksheet of our own making, written row by row so that its length takes no memory."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from configurator.formats.cells import SideText
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.write.book import Book
from configurator.formats.workbooks.write.cell_markup import LINE_POINTS, PlacedCell, wrapped_height
from configurator.formats.workbooks.write.side_parts import side_text_markup

_A4_LANDSCAPE = (
    '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>'
    '<pageSetup paperSize="9" fitToHeight="0" orientation="landscape"/>'
)


class NewRow(NamedTuple):
    position: int  # from 0
    cells: Sequence[PlacedCell]
    hidden: bool = False
    height: int | None = None  # without one, the row is as high as the text that wraps in it


@dataclass(frozen=True)
class NewSheet:
    widths: Sequence[int]
    rows: Iterable[NewRow]
    header_row: int | None = None  # from 0; it gets a filter, stays in view and is printed on each page
    hidden_columns: Collection[int] = ()
    merges: Sequence[Area] = ()
    side_texts: Sequence[SideText] = ()
    has_gridlines: bool = True


def write_sheet(book: Book, part: str, name: str, sheet: NewSheet) -> None:
    side_parts: dict[str, str] = {}
    book.write_part(part, _markup(book, part, name, sheet, side_parts))
    for side_part, markup in side_parts.items():
        book.write_part(side_part, [markup])


def _markup(book: Book, part: str, name: str, sheet: NewSheet, side_parts: dict[str, str]) -> Iterator[str]:
    yield f'<worksheet xmlns="{book.namespace}" xmlns:r="{book.relationship_namespace}">'
    yield f'<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>{_view(sheet)}{_columns(sheet)}<sheetData>'
    last_row, widths = 0, dict(enumerate(sheet.widths))
    for last_row, cells, hidden, height in sheet.rows:
        height = height or wrapped_height(cells, widths)
        settings = ' hidden="1"' * hidden + (
            f' ht="{height}" customHeight="1"' if height > LINE_POINTS else ""
        )
        yield f'<row r="{last_row + 1}"{settings}>{book.cells.row(last_row, cells)}</row>'
    yield "</sheetData>"
    if sheet.header_row is not None:
        filtered = Area(sheet.header_row, 0, max(last_row, sheet.header_row), len(sheet.widths) - 1)
        book.set_range(name, "_FilterDatabase", str(filtered))
        book.set_range(name, "Print_Titles", f"{sheet.header_row + 1}:{sheet.header_row + 1}")
        yield f'<autoFilter ref="{filtered}"/>'
    if sheet.merges:
        yield (
            "<mergeCells>" + "".join(f'<mergeCell ref="{area}"/>' for area in sheet.merges) + "</mergeCells>"
        )
    yield _A4_LANDSCAPE
    yield side_text_markup(book, part, sheet.side_texts, last_row + 2, side_parts)
    yield "</worksheet>"


def _view(sheet: NewSheet) -> str:
    pane = ""
    if sheet.header_row is not None:
        rows = sheet.header_row + 1
        pane = f'<pane ySplit="{rows}" topLeftCell="A{rows + 1}" activePane="bottomLeft" state="frozen"/>'
    view = f'<sheetView showGridLines="{sheet.has_gridlines:d}" workbookViewId="0">{pane}</sheetView>'
    return f"<sheetViews>{view}</sheetViews>"


def _columns(sheet: NewSheet) -> str:
    columns = "".join(
        f'<col min="{index + 1}" max="{index + 1}" width="{width}" customWidth="1"'
        f' hidden="{index in sheet.hidden_columns:d}"/>'
        for index, width in enumerate(sheet.widths)
    )
    return f"<cols>{columns}</cols>" if columns else ""
