"""What formatted text comes down to: lines of text, tables and pictures, in the order of reading."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

# The largest widths and heights, in pixels.
LOGO = (320, 160)
BANNER = (800, 260)
_QUOTATION_MARKS = re.compile(r">(?: *>)* ?")


class Picture(NamedTuple):
    source: str  # its address, such as "cid:logo.png"
    width: int = 0  # as shown, in pixels, if stated
    height: int = 0


class GridCell(NamedTuple):
    text: str
    columns: int = 1
    rows: int = 1
    is_hidden: bool = False
    blocks: Sequence["Block"] = ()  # what a reader found in it, from which `table_blocks` makes the text


@dataclass
class Grid:
    """A table in formatted text."""

    rows: list[list[GridCell]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)  # from 0
    hidden_columns: set[int] = field(default_factory=set)

    def texts(self) -> Iterator[list[str]]:
        """Give the filled cells of each row that has any."""
        return filter(None, ([cell.text for cell in row if cell.text] for row in self.rows))


class Block(NamedTuple):
    content: str | Grid | Picture
    depth: int = 0  # how often it is quoted


def plain_blocks(text: str) -> list[Block]:
    """Give each line of plain text with the depth of its quotation marks: "> > Hello" is quoted twice."""
    blocks = []
    for line in text.splitlines():
        marks = _QUOTATION_MARKS.match(line)
        depth, rest = (marks[0].count(">"), line[marks.end() :]) if marks else (0, line)
        blocks.append(Block(rest.rstrip(), depth))
    return blocks


def is_logo(width: float, height: float, is_in_letterhead: bool) -> bool:
    """Say whether a picture is too small, for its place, to show what is ordered."""
    widest, highest = BANNER if is_in_letterhead else LOGO
    return width <= widest and height <= highest


def table_blocks(grid: Grid, depth: int = 0) -> list[Block]:
    """Give a grid with the texts of its cells. A table that only arranges the page gives their blocks."""
    inner: list[Block] = []
    most_filled = most_lines = 0  # cells in a row, and lines in a cell
    for row in grid.rows:
        counts = [_count_lines(cell.blocks) for cell in row]
        most_filled, most_lines = max(most_filled, len(counts) - counts.count(0)), max([most_lines, *counts])
        inner += [block for cell in row for block in cell.blocks]
    has_grids = any(isinstance(block.content, Grid) and len(block.content.rows) > 1 for block in inner)
    if (has_grids and most_filled < 3) or (most_lines > 1 and most_filled < 2):
        return inner
    for row in grid.rows:
        row[:] = [cell._replace(text=text_in(cell.blocks), blocks=()) for cell in row]
    return [Block(grid, depth), *(block for block in inner if isinstance(block.content, Picture))]


def text_in(blocks: Iterable[Block]) -> str:
    """Give blocks as one text, with a line for each paragraph and for each row of a grid."""
    lines: list[str] = []
    for content, _ in blocks:
        if isinstance(content, Grid):
            lines += map(" ".join, content.texts())
        elif isinstance(content, str) and content:
            lines.append(content.strip())
    return "\n".join(lines)


def _count_lines(blocks: Iterable[Block]) -> int:
    return sum(isinstance(block.content, str) and bool(block.content) for block in blocks)
