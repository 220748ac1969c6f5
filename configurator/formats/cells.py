"""What every kind of file is read into: tables of numbered rows of cells."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Literal, NamedTuple, TypeAlias

from configurator.base.spots import Spot
from configurator.formats.number_formats import FormatSection, Moment, section_for
from configurator.formats.package import Package

_FIGURE = re.compile(r"\d[\d.,']*")


@dataclass(frozen=True, slots=True)
class Formatted:
    """A workbook's number together with the format that it is shown in."""

    value: int | float
    number_format: str

    @property
    def section(self) -> FormatSection:
        return section_for(self.number_format, self.value)

    @property
    def number(self) -> int | float:
        """The figure that is shown, unrounded: 1500 in the format `0.0," m"` is 1.5."""
        divisor = self.section.divisor
        return self.value if divisor == 1 else self.value / divisor

    @property
    def is_percentage(self) -> bool:
        return self.section.is_percentage

    @property
    def is_figure(self) -> bool:
        """False if the format puts words in the figure's place, or text between or digits beside its own."""
        section = self.section
        if not section.digits:
            return not section.adds_words
        return not section.splits_digits and not has_digit(section.prefix[-1:] + section.suffix[:1])

    @property
    def prefix(self) -> str:
        """The words before the figure."""
        return self.section.prefix.strip(" \xa0(+-")

    @property
    def suffix(self) -> str:
        """The words after the figure, such as the unit of `0.0 "m"`."""
        return self.section.suffix.strip(" \xa0()")


@dataclass(frozen=True, slots=True)
class Struck:
    """A cell whose text is struck out, in part or, if nothing is `kept`, in full."""

    kept: str
    struck: str
    whole: str = ""  # both, in the order in which they were written
    spans: tuple[tuple[int, int], ...] = ()  # where in `whole` the struck parts are, if some is kept


@dataclass(frozen=True, slots=True)
class ErrorCell:
    """A workbook's cell without a value: an error such as #N/A, or a formula never calculated."""

    text: str

    @property
    def is_formula(self) -> bool:
        return self.text.startswith("=")


@dataclass(frozen=True, slots=True)
class Covered:
    """A cell under a vertical merge: empty in the file, while the value above holds for its row."""

    value: "Cell"


Cell: TypeAlias = str | int | float | bool | Moment | list[str] | Formatted | Struck | ErrorCell | Covered
Row: TypeAlias = tuple[int, Sequence[Cell]]


class FlawedCells(list[Cell]):
    """The cells of a row that the file garbles, with the wording that says how."""

    def __init__(self, cells: Iterable[Cell], wording: str, **details: object) -> None:
        super().__init__(cells)
        self.wording = wording
        self.details = details


class LineCells(list[Cell]):
    """The cells of a row that is known to be a line, however little can be read from it."""


class NoteCells(list[Cell]):
    """The cells of a row that is known to stand outside the table, as a letterhead does."""


class SideText(NamedTuple):
    """Text that stands outside the cells. Only a comment belongs to a cell."""

    kind: Literal["comment", "text_box", "header_footer"]
    text: str
    row: int | None = None  # as Excel shows it
    column: int | None = None  # from 0
    spot: Spot | None = None  # where a row and a column do not say it


class SheetOrigin(NamedTuple):
    """Where a worksheet is stored in an xlsx workbook, so that results can be added to it there."""

    package: Package
    part: str
    height: int  # the rows and columns that cells, merges and pictures take up
    width: int


@dataclass(frozen=True)
class Table:
    """A worksheet, or its like in another kind of file.

    `rows` can be gone through more than once, and may leave out long runs of empty rows.
    """

    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    hidden: bool = False
    keys: Sequence[str] | None = None  # records name their own columns, so no row is a header
    only_text: bool = False
    details: Sequence[tuple[str, str]] = ()  # the keys and values that stand beside records
    listed_under: str | None = None  # the key of its records, where they are a list in an object
    as_records: "Callable[[], Table] | None" = None  # that object, read with its lists as cells
    moment_formats: Mapping[tuple[int, int], str] = field(default_factory=dict)  # by row and column from 0
    side_texts: Sequence[SideText] = ()
    hidden_rows: Collection[int] = frozenset()  # as Excel numbers them; those that a filter hides too
    hidden_columns: Collection[int] = frozenset()  # from 0
    has_large_picture: bool = False  # which may show what is ordered, and is not read
    origin: SheetOrigin | None = None
    spot: Spot = field(default_factory=Spot)  # of the table as a whole
    spots: Mapping[int, Spot] = field(default_factory=dict)  # by row, where the file has no rows of its own

    @cached_property
    def pages(self) -> Mapping[int, int]:
        """The page of each row, in a file that has pages."""
        return {number: spot.page for number, spot in self.spots.items() if spot.page}


def text_of(cell: Cell, decimal: str = ".") -> str:
    """Write a cell as a person would read it."""
    match cell:
        case str():
            return cell
        case bool():
            return "true" if cell else "false"
        case float():
            return f"{cell:.15g}".replace(".", decimal)
        case list():
            return ", ".join(cell)
        case Formatted():
            return _formatted_text(cell, decimal)
        case Struck():
            return cell.whole or f"{cell.kept} {cell.struck}".strip()
        case ErrorCell():
            return cell.text
        case Covered():
            return ""
    return str(cell)


def _formatted_text(cell: Formatted, decimal: str) -> str:
    if cell.is_percentage:
        return text_of(cell.value * 100, decimal) + "%"
    return cell.section.shown(text_of(cell.number, decimal))


def texts_of(cells: Iterable[Cell]) -> list[str]:
    return [text_of(cell).strip() for cell in cells]


def unmerged(cells: Sequence[Cell]) -> Sequence[Cell]:
    """Repeat a merged cell's value in a row, as filters and CSV need."""
    if is_blank(cells):
        return cells
    return [cell.value if isinstance(cell, Covered) else cell for cell in cells]


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def is_blank(cells: Iterable[Cell]) -> bool:
    """Say whether a row is empty or only a ruled line."""
    return not any(text.strip("-=_*`|,; \t\x00\x1a\u200b\ufeff") for text in texts_of(cells))


@cache
def column_letter(index: int) -> str:
    """Give the name that Excel has for the column at this index from zero."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def numbered(titles: Iterable[str]) -> Iterator[tuple[str, int]]:
    """Pair each title with the count of its uses so far, which tells equal titles apart."""
    seen: Counter[str] = Counter()
    for title in titles:
        seen[title] += 1
        yield title, seen[title]
