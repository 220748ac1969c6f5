"""What every kind of file is read into: tables of numbered rows of cells."""

import datetime
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_PADDING = re.compile(r"\[[^\]]*\]|[_*].")
_FIGURE = re.compile(r"\d[\d.,']*")

BUILT_IN_FORMATS = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    12: "# ?/?",
    13: "# ??/??",
    14: "m/d/yy",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: "m/d/yy h:mm",
    37: "#,##0_);(#,##0)",
    38: "#,##0_);[Red](#,##0)",
    39: "#,##0.00_);(#,##0.00)",
    40: "#,##0.00_);[Red](#,##0.00)",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
    48: "##0.0E+0",
}
"""The formats that a workbook names by number alone. Excel shows 14 and 22 as the reader's country does."""


@dataclass(frozen=True, slots=True)
class Formatted:
    """A workbook's number together with the format that it is shown in."""

    value: int | float
    number_format: str

    @property
    def is_percentage(self) -> bool:
        return "%" in _LITERAL.sub("", self.number_format)

    @property
    def suffix(self) -> str:
        """The words that the format adds, such as the unit of `0.0 "m"`."""
        positive = _PADDING.sub("", self.number_format.split(";")[0])
        return "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()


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


Moment: TypeAlias = datetime.date | datetime.time | datetime.timedelta
Cell: TypeAlias = str | int | float | bool | Moment | list[str] | Formatted | ErrorCell | Covered
Row: TypeAlias = tuple[int, Sequence[Cell]]


class FlawedCells(list[Cell]):
    """The cells of a row that the file garbles, with the wording that says how."""

    def __init__(self, cells: Iterable[Cell], wording: str, **details: object) -> None:
        super().__init__(cells)
        self.wording = wording
        self.details = details


@dataclass(frozen=True)
class Table:
    """A worksheet, or its like in another kind of file. `rows` can be gone through more than once."""

    rows: Callable[[], Iterator[Row]]
    name: str | None = None
    hidden: bool = False
    keys: Sequence[str] | None = None  # records name their own columns, so no row is a header
    only_text: bool = False
    details: Sequence[tuple[str, str]] = ()  # the keys and values that stand beside records
    moment_formats: Mapping[tuple[int, int], str] = field(default_factory=dict)  # by row and column from 0


def text_of(cell: Cell, decimal: str = ".") -> str:
    """A cell as a person would read it."""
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
        case ErrorCell():
            return cell.text
        case Covered():
            return ""
    return str(cell)


def _formatted_text(cell: Formatted, decimal: str) -> str:
    if cell.is_percentage:
        return text_of(cell.value * 100, decimal) + "%"
    text = text_of(cell.value, decimal)
    if not cell.number_format.strip("0"):
        return text.zfill(len(cell.number_format))
    return f"{text} {cell.suffix}" if any(map(str.isalpha, cell.suffix)) else text


def texts_of(cells: Iterable[Cell]) -> list[str]:
    return [text_of(cell).strip() for cell in cells]


def unmerged(cells: Sequence[Cell]) -> Sequence[Cell]:
    """A row with a merged cell's value repeated in it, as filters and CSV need."""
    if is_blank(cells):
        return cells
    return [cell.value if isinstance(cell, Covered) else cell for cell in cells]


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def is_blank(cells: Iterable[Cell]) -> bool:
    """Whether a row is empty or only a ruled line."""
    return not any(text.strip("-=_*`|,; \t\x00\x1a\u200b\ufeff") for text in texts_of(cells))


def column_letter(index: int) -> str:
    """The name that Excel gives the column at this index from zero."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)


def numbered(titles: Iterable[str]) -> Iterator[tuple[str, int]]:
    """Each title with the count of its uses so far, which tells equal titles apart."""
    seen: Counter[str] = Counter()
    for title in titles:
        seen[title] += 1
        yield title, seen[title]
