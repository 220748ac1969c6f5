"""What formatted text comes down to: lines of text, tables and pictures, in the order of reading."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple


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
