"""What the scans of xlsx, ods and xls share: they gather cells here, within limits, and get tables."""

import datetime
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from configurator.base import limits
from configurator.base.refusals import FilePlace, FileRefusal, in_sheet
from configurator.base.wording import translations
from configurator.formats.blocks import is_logo
from configurator.formats.cells import (
    Cell,
    Covered,
    ErrorCell,
    FlawedCells,
    Formatted,
    SheetOrigin,
    SideText,
    Struck,
    Table,
    text_of,
)
from configurator.formats.number_formats import EPOCH_1900, moment_of
from configurator.formats.package import DamagedWorkbook
from configurator.formats.struck_text import cell_of_runs
from configurator.formats.workbooks.formulas import NotWorkedOut, StrikeRule, Value, gives_zero
from configurator.formats.workbooks.references import SHEET_ROWS, Area, area_of

UNNAMED_ERROR = "#VALUE!"
CELL_PIXELS = (64, 20)  # the width and the height of a cell by default
_LETTERHEAD_ROWS = 5
_DAY = datetime.timedelta(days=1)
_LONGEST_EMPTY_RUN = 1_000
_LARGEST_WHOLE_NUMBER = 1e15


class DropDown(NamedTuple):
    """A list to choose from that lies over a cell. The cell often holds the number of the choice."""

    row: int
    column: int
    labels: str  # the cells that hold them, such as Lists!$A$1:$A$9
    choice: int  # from 1, or 0 for none


class WorkbookScan:
    """Gathers the worksheets of one file, and counts their content against the limits."""

    def __init__(self, file_name: str) -> None:
        self.file_name = file_name
        self.epoch: datetime.datetime = EPOCH_1900
        self.has_formula_results = False  # whether any formula has a result other than 0
        self._sheets: dict[str, SheetScan] = {}
        self._cells = 0
        self._characters = 0

    def require_sheets(self, count: int) -> None:
        if count > limits.WORKSHEETS:
            raise FileRefusal("worksheets_limit", self.file_name, limit=limits.WORKSHEETS)

    def add_sheet(self, name: str, hidden: bool) -> "SheetScan":
        # A workbook at the limit can be checked again, though checking has added a summary to it.
        is_summary = name.startswith(tuple(translations("lists.summary").values()))
        self.require_sheets(len(self._sheets) + (not is_summary))
        if name in self._sheets:
            raise DamagedWorkbook(f"two worksheets are named {name}")
        self._sheets[name] = SheetScan(self, name, hidden, in_sheet(self.file_name, name))
        return self._sheets[name]

    def require_room(self, place: FilePlace, cells: int) -> None:
        if self._cells + cells > limits.WORKBOOK_CELLS:
            raise FileRefusal("cells_limit", place, limit=limits.WORKBOOK_CELLS)

    def count(self, place: FilePlace, cells: int, characters: int = 0) -> None:
        """Count towards the limits. A text that is stored once counts as often as it is used."""
        self.require_room(place, cells)
        self._cells += cells
        self._characters += characters
        if self._characters > limits.WORKBOOK_BYTES:
            raise limits.workbook_too_large(place)

    def tables(self, *, is_calculated: bool) -> list[Table]:
        """Give the worksheets. Unless `is_calculated`, a formula's 0 counts only if arithmetic agrees."""
        if not self._sheets:
            raise DamagedWorkbook("no worksheets")
        for sheet in self._sheets.values():
            for drop_down in sheet.drop_downs:
                sheet.put(drop_down.row, drop_down.column, self._label(sheet, drop_down))
        return [sheet.table(is_calculated) for sheet in self._sheets.values()]

    def _label(self, sheet: "SheetScan", drop_down: DropDown) -> Cell:
        if not drop_down.choice:
            return ""
        name, _, cells = drop_down.labels.rpartition("!")
        holder = self._sheets.get(name.strip("'").replace("''", "'")) if name else sheet
        if holder is None or not cells.startswith("$"):  # the list has a name, or is in another file
            return ErrorCell(f"={drop_down.labels}")
        area = area_of(cells)
        return holder.cell_at(area.top + drop_down.choice - 1, area.left)


@dataclass
class SheetScan:
    """One worksheet, by row and column from zero. Only rows with something in them are stored."""

    workbook: WorkbookScan
    name: str
    hidden: bool
    place: FilePlace
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    merges: list[Area] = field(default_factory=list)
    zero_formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    moment_formats: dict[tuple[int, int], str] = field(default_factory=dict)
    side_texts: list[SideText] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    strike_rules: list[StrikeRule] = field(default_factory=list)
    drop_downs: list[DropDown] = field(default_factory=list)
    has_large_picture: bool = False
    origin: SheetOrigin | None = None

    def put(self, row: int, column: int, cell: Cell) -> None:
        if cell != "":
            self.put_all(row, {column: cell})

    def put_all(self, row: int, cells: Mapping[int, Cell]) -> None:
        """Put some cells of a row by their column, none of them empty."""
        width = max(cells) + 1
        if width > limits.COLUMNS:
            raise limits.too_many_columns(self.place)
        if not 0 <= row < SHEET_ROWS:
            raise DamagedWorkbook(f"there is no row {row + 1}")
        stored, characters = self.rows.setdefault(row, []), 0
        added = width - len(stored)
        stored += [""] * added
        for column, cell in cells.items():
            stored[column] = cell
            if isinstance(cell, str):
                characters += len(cell)
            elif isinstance(cell, Struck):
                characters += len(cell.whole)
        self.workbook.count(self.place, max(added, len(cells)), characters)

    def number(self, row: int, column: int, value: float, number_format: str | None) -> Cell:
        """Give a stored number as what its format makes of it, such as a date."""
        if value.is_integer() and abs(value) < _LARGEST_WHOLE_NUMBER:
            value = int(value)
        if number_format is None:
            return value
        moment = moment_of(value, number_format, self.workbook.epoch)
        if moment is None:
            return Formatted(value, number_format)
        self.moment_formats[row, column] = number_format
        return moment

    def note_formula(self, row: int, column: int, formula: str, is_zero: bool) -> None:
        if is_zero:
            self.zero_formulas[row, column] = formula
        else:
            self.workbook.has_formula_results = True

    def add_side_text(self, side_text: SideText) -> None:
        if side_text.text.strip():
            self.workbook.count(self.place, 1, len(side_text.text))
            self.side_texts.append(side_text._replace(text=side_text.text.strip()))

    def add_picture(self, row: int, width: float, height: float) -> None:
        """Note a picture by its first row and its size in pixels."""
        self.has_large_picture |= not is_logo(width, height, is_in_letterhead=row < _LETTERHEAD_ROWS)

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(max(first, 0), min(last + 1, limits.COLUMNS)))

    def table(self, is_calculated: bool) -> Table:
        if not is_calculated:
            self._mark_uncalculated()
        self._apply_strike_rules()
        width = max(map(len, self.rows.values()), default=0)
        rows = {index: self.rows.get(index, []) for index in _with_short_gaps(sorted(self.rows))}
        self.workbook.count(self.place, len(rows) * width - sum(map(len, rows.values())))
        for cells in rows.values():
            cells += [""] * (width - len(cells))
        indexes = list(rows)
        for area in self.merges:
            self._cover(area, rows, _within(area, indexes))
        return Table(
            lambda: ((index + 1, cells) for index, cells in rows.items()),
            self.name,
            self.hidden,
            moment_formats=self.moment_formats,
            side_texts=tuple(dict.fromkeys(self.side_texts)),
            hidden_rows=frozenset(index + 1 for index in self.hidden_rows),
            hidden_columns=frozenset(index for index in self.hidden_columns if index < width),
            has_large_picture=self.has_large_picture,
            origin=self.origin,
        )

    def _mark_uncalculated(self) -> None:
        """Turn each formula's 0 that cannot be confirmed into an error. One may build on an earlier one."""
        unconfirmed = set(self.zero_formulas)
        for (row, column), formula in self.zero_formulas.items():
            if gives_zero(formula, partial(self._value_at, unconfirmed)):
                unconfirmed.remove((row, column))
            elif not isinstance(self.cell_at(row, column), Struck):
                self.put(row, column, ErrorCell(f"={formula}"))

    def _apply_strike_rules(self) -> None:
        """Strike out cells as the conditional formats do. A row that one may strike becomes a question."""
        struck, doubted, value_at = set(), set(), partial(self._value_at, set())
        indexes = sorted(self.rows) if self.strike_rules else []
        for rule in self.strike_rules:
            for row, column in self._filled(rule.areas, indexes):
                strikes = rule.strikes(row, column, value_at)
                if strikes is None:
                    doubted.add(row)
                elif strikes:
                    struck.add((row, column))
        for row, column in struck:
            self.rows[row][column] = struck_out(self.rows[row][column])
        for row in doubted:
            self.rows[row] = FlawedCells(self.rows[row], "documents.maybe_struck")

    def _filled(self, areas: Sequence[Area], indexes: list[int]) -> Iterator[tuple[int, int]]:
        for area in areas:
            for row in _within(area, indexes):
                cells = self.rows[row][area.left : area.right + 1]
                self.workbook.count(self.place, max(len(cells), 1))  # rules that overlap would take long
                yield from ((row, column) for column, cell in enumerate(cells, area.left) if cell != "")

    def cell_at(self, row: int, column: int) -> Cell:
        cells = self.rows.get(row, [])
        return cells[column] if 0 <= column < len(cells) else ""

    def _value_at(self, unknown: set[tuple[int, int]], row: int, column: int) -> Value:
        cell = self.cell_at(row, column)
        if (row, column) in unknown or isinstance(cell, ErrorCell | Struck):
            raise NotWorkedOut
        if isinstance(cell, Formatted):
            return cell.value
        if isinstance(cell, datetime.datetime | datetime.date):
            return (datetime.datetime.fromisoformat(cell.isoformat()[:19]) - self.workbook.epoch) / _DAY
        if not isinstance(cell, str | int | float):
            raise NotWorkedOut
        return None if cell == "" else cell

    def _cover(self, area: Area, rows: dict[int, list[Cell]], indexes: list[int]) -> None:
        """Let a merge's first cell hold for its rows. Old values under it cannot be seen, so they go."""
        first = self.cell_at(area.top, area.left)
        covered = first if first == "" or isinstance(first, Covered) else Covered(first)
        for index in indexes:
            cells = rows[index]
            span = len(cells[area.left : area.right + 1])
            self.workbook.count(self.place, max(span, 1))  # merges that overlap would take long
            if span:
                leftmost = first if index == area.top else covered
                cells[area.left : area.left + span] = [leftmost, *[""] * (span - 1)]


def _with_short_gaps(indexes: list[int]) -> Iterator[int]:
    """Give the filled rows and the empty ones among them, but of a long empty run only the first."""
    expected = 0
    for index in indexes:
        yield from range(expected, index if index - expected <= _LONGEST_EMPTY_RUN else expected + 1)
        yield index
        expected = index + 1


def _within(area: Area, rows: list[int]) -> list[int]:
    return rows[bisect_left(rows, area.top) : bisect_right(rows, area.bottom)]


def struck_out(cell: Cell) -> Cell:
    """Give a cell as it reads when its font is struck through."""
    text = text_of(cell)
    return cell_of_runs([(text, True)]) if text.strip() else cell
