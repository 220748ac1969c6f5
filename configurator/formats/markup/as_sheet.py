"""Blocks laid out as a worksheet."""

from collections.abc import Sequence

from configurator.base import limits
from configurator.formats.blocks import Block, Grid
from configurator.formats.struck_text import as_cell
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
    covered_until: dict[int, int] = {}  # by column, the last row under a cell from above
    for index, cells in enumerate(grid.rows):
        column = 0
        for cell in cells:
            while covered_until.get(column, -1) >= index:
                column += 1
            right = column + cell.columns - 1
            if column >= limits.COLUMNS:
                raise limits.too_many_columns(sheet.place)
            sheet.put(top + index, column, as_cell(cell.text))
            if cell.rows > 1:
                bottom = min(index + cell.rows, len(grid.rows)) - 1
                covered_until |= dict.fromkeys(range(column, right + 1), bottom)
                sheet.merges.append(Area(top=top + index, left=column, bottom=top + bottom, right=right))
            if cell.is_hidden and index not in grid.hidden_rows:
                sheet.hide_columns(column, right)
            column = right + 1
    sheet.hidden_rows |= {top + index for index in grid.hidden_rows}
    sheet.hidden_columns |= grid.hidden_columns
