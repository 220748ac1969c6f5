"""Cell references such as B7, to and from a row and a column that count from zero."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.formats.cells import column_letter
from configurator.formats.package import DamagedWorkbook, integer

SHEET_ROWS = 1_048_576
SHEET_COLUMNS = 16_384
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})")


class Area(NamedTuple):
    """A block of cells, with its last row and column included."""

    top: int
    left: int
    bottom: int
    right: int

    def overlaps(self, other: "Area") -> bool:
        share_rows = self.top <= other.bottom and other.top <= self.bottom
        return share_rows and self.left <= other.right and other.left <= self.right

    def __str__(self) -> str:
        return f"{cell_name((self.top, self.left))}:{cell_name((self.bottom, self.right))}"


@lru_cache(maxsize=SHEET_COLUMNS)
def column_index(letters: str) -> int:
    return position_of(f"{letters}1")[1]


def cell_name(position: tuple[int, int]) -> str:
    return f"{column_letter(position[1])}{position[0] + 1}"


def position_of(reference: str) -> tuple[int, int]:
    """Give the row and the column of a cell: (6, 1) for B7."""
    match = _REFERENCE.fullmatch(reference)
    if not match:
        raise DamagedWorkbook(f"{reference} is no cell")
    column = 0
    for letter in match[1].upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(match[2]) - 1, column - 1


def row_index(number: str | None, first_cell: str | None, previous: int) -> int:
    """Find where a stored row is: it may state its number, leave that to its cells, or just be the next."""
    if number:
        return integer(number) - 1
    return position_of(first_cell)[0] if first_cell else previous + 1


def area_of(reference: str) -> Area:
    """Give the block that B2:C7 names, or that one cell, whole rows or whole columns do."""
    first, _, last = reference.replace("$", "").partition(":")
    last = last or first
    if first.isdigit():
        first, last = f"A{first}", f"{column_letter(SHEET_COLUMNS - 1)}{last}"
    elif first.isalpha():
        first, last = f"{first}1", f"{last}{SHEET_ROWS}"
    return Area(*position_of(first), *position_of(last))
