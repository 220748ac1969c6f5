"""Blocks laid out as a worksheet."""

from collections.abc import Iterator, Sequence

from configurator.base import limits
from configurator.formats.blocks import Block, Grid, GridCell
from configurator.formats.struck_text import as_cell, struck
from configurator.formats.tick_boxes import cell_of
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.scan import SheetScan


def put_blocks(sheet: SheetScan, blocks: Sequence[Block]) -> None:
    """Put text and tables under one another, as a spreadsheet program opens a web page."""
    row = 0
    for content, _ in blocks:
        if isinstance(content, Grid):
            _put_grid(sheet, content, row)
            row += len(content.rows)
        elif isinstance(content, str) and content:
            sheet.put(row, 0, as_cell(content))
            row += 1


def _put_grid(sheet: SheetScan, grid: Grid, top: int) -> None:
    """Put in a table. A hidden cell hides its column, or counts as struck if others in that are shown."""
    placed = list(_placed(grid, sheet))
    shown = {area.left for area, cell in placed if cell.text and not cell.is_hidden and cell.columns == 1}
    for area, cell in placed:
        text = cell.text
        if cell.is_hidden and area.top not in grid.hidden_rows:
            if area.left in shown:
                text = struck(text)
            else:
                sheet.hide_columns(area.left, area.right)
        sheet.put(top + area.top, area.left, cell_of(text))
        if cell.rows > 1:
            sheet.merges.append(area._replace(top=top + area.top, bottom=top + area.bottom))
    sheet.hidden_rows |= {top + index for index in grid.hidden_rows}
    sheet.hidden_columns |= grid.hidden_columns


def _placed(grid: Grid, sheet: SheetScan) -> Iterator[tuple[Area, GridCell]]:
    """Give each cell its place, which is to the right of those that reach down from above."""
    covered_until: dict[int, int] = {}  # by column, the last row under a cell from above
    for row, cells in enumerate(grid.rows):
        column = 0
        for cell in cells:
            while covered_until.get(column, -1) >= row:
                column += 1
            if column >= limits.COLUMNS:
                raise limits.too_many_columns(sheet.place)
            right, bottom = column + cell.columns - 1, min(row + cell.rows, len(grid.rows)) - 1
            if cell.rows > 1:
                covered_until |= dict.fromkeys(range(column, right + 1), bottom)
            yield Area(top=row, left=column, bottom=bottom, right=right), cell
            column = right + 1
