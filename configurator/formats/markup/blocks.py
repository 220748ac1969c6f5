"""What formatted text comes down to: lines of text, tables and pictures, in the order of reading."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.base import limits
from configurator.formats.struck_text import as_cell
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.scan import SheetScan


class Picture(NamedTuple):
    source: str
    width: int = 0  # as shown, in pixels, if stated
    height: int = 0


class GridCell(NamedTuple):
    text: str
    columns: int = 1
    rows: int = 1
    is_hidden: bool = False


@dataclass
class Grid:
    rows: list[list[GridCell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)  # from 0
    hidden_columns: set[int] = field(default_factory=set)

    def texts(self) -> Iterator[list[str]]:
        """Give the filled cells of each row that has any."""
        return filter(None, ([cell.text for cell in row if cell.text] for row in self.rows))


class Block(NamedTuple):
    content: str | Grid | Picture
    depth: int = 0  # how often it is quoted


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
