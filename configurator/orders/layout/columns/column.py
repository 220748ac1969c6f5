"""Describes a column of a list and what it is used for, and picks its cells from rows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from configurator.formats.cells import Cell, Covered, column_letter, text_of

Role = Literal["remarks", "quantity", "article", "position", "unit", "ignored"]
Lines = Sequence[Sequence[str]]
"""The texts of a table's first lines."""


@dataclass(frozen=True)
class Column:
    """One column of a table. It holds an input, or else has a role."""

    index: int
    title: str = ""
    input: str | None = None
    unit: str | None = None
    role: Role | None = "remarks"  # None for a column that holds an input
    near_miss: str | None = None  # the input whose name the title misspells
    sheet: str | None = None
    by_content: bool = False  # its cells showed its use, and not its title
    unit_of: int | None = None  # for a column of units: the column that they belong to, if that is clear

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def name(self) -> str:
        return " ".join(self.title.split()) or self.letter

    @property
    def use(self) -> str:
        """The input or the role, as `--map` names it."""
        return self.input or self.role or ""

    @property
    def keys(self) -> tuple[str, str, str]:
        """What the user may call this column when choosing its input; the narrowest first."""
        by_letter = f"column {self.letter}"
        return f"{self.sheet}!{by_letter}" if self.sheet else by_letter, by_letter, self.title or self.letter

    def filled_in(self, lines: Lines) -> list[str]:
        return [texts[self.index] for texts in lines if self.index < len(texts) and texts[self.index]]


def cell_at(cells: Sequence[Cell], index: int | None) -> Cell:
    """Give a row's cell, or the merged cell that covers it. It is "" if there is no such column."""
    if index is None or index >= len(cells):
        return ""
    cell = cells[index]
    return cell.value if isinstance(cell, Covered) else cell


def text_at(cells: Sequence[Cell], index: int | None) -> str:
    return text_of(cell_at(cells, index)).strip()


def mostly(texts: Sequence[str], test: Callable[[str], object]) -> bool:
    """Say whether more than half of the texts pass a test."""
    return 2 * sum(bool(test(text)) for text in texts) > len(texts)
