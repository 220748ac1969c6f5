"""Reading what is typed or pasted into a cell, and the problems of a row that show without a full check."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow
from configurator.base.suggest import did_you_mean
from configurator.base.wording import WordedError, Wording
from configurator.reading.numbers import Unclear, parse_with_unit
from configurator.reading.values import as_written
from configurator.ruleset.catalog import DATE_COLUMNS, CatalogTable
from configurator.ruleset.house.rows import RowKey, key_of, period_of
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import TRUTHS, parse_scalar, spelled
from configurator.ruleset.table_limits import range_fault
from configurator.tables.rows import DraftRow

_LONGEST_TEXT = 2000
_MOST_CHOICES_NAMED = 12
_YEAR_FIRST = re.compile(r"([0-9]{4})([-/.])([0-9]{1,2})\2([0-9]{1,2})")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})")
_MIDNIGHT = re.compile(r"[ T]0?0:00(:00)?$")


class CellProblem(NamedTuple):
    """What is wrong with one cell of a draft. It shows while typing, before any rules are loaded."""

    row: str
    column: str
    wording: Wording


def read_cell(text: str, column: str, table: CatalogTable, decimal: str | None) -> str:
    """A cell as rule files write it. Raises `WordedError` for what cannot be read, or can in two ways.

    `decimal` is the mark that is known to be the writer's.
    """
    if not (text := checked_text(text)):
        return ""
    if column in DATE_COLUMNS:
        return read_day(text).isoformat()
    kind = table.definition.cell_type(column)
    if kind == "number":
        return read_number(text, table.definition.columns[column].unit, decimal)
    if kind == "boolean":
        if text.lower() not in TRUTHS:
            raise WordedError("editing.not_yes_or_no", text=as_written(text))
        return spelled(TRUTHS[text.lower()])
    choices = choices_of(table, column)
    alike = [choice for choice in choices if choice.casefold() == " ".join(text.split()).casefold()]
    return alike[0] if len(alike) == 1 else text


def typed_mark(text: str, own: str) -> str | None:
    """Someone may type another decimal mark than their language's, so only that one settles 1.500."""
    return own if own in text else None


def checked_text(text: str) -> str:
    """Without the spaces around it. What no file or page can show is refused, rather than dropped."""
    text = text.replace("\r\n", "\n").strip()
    if len(text) > _LONGEST_TEXT:
        raise WordedError("editing.too_long", limit=_LONGEST_TEXT)
    if any(unicodedata.category(sign) in ("Cc", "Cs") and sign not in "\n\t" for sign in text):
        raise WordedError("editing.control_character")
    return text


def choices_of(table: CatalogTable, column: str) -> list[str]:
    """The values that a column is bound to; none if it takes any."""
    definition = table.definition.columns[column]
    is_condition = table.definition.has_conditions and column in table.definition.keys
    if is_condition or not (definition.of or definition.choices):
        return []
    return list(definition.choices) or sorted(table.lookup.columns[column].choices or ())


def not_a_choice(text: str, choices: Sequence[str]) -> Wording:
    """Say what there is to choose from. The nearest choice comes first, since a long list is cut short."""
    nearest = did_you_mean(text, choices)
    listed = sorted(choices, key=lambda choice: choice != nearest)
    if len(listed) > _MOST_CHOICES_NAMED:
        listed[_MOST_CHOICES_NAMED:] = [f"… (+{len(listed) - _MOST_CHOICES_NAMED})"]
    return Wording("editing.unknown_choice", {"choices": ", ".join(listed)})


def read_number(text: str, unit: str | None, decimal: str | None) -> str:
    """Read a number that may be followed by this unit, and spell it as rule files do."""
    number, rest = parse_with_unit(text, decimal) or (None, "")
    if isinstance(number, Unclear):
        small, large = map(spelled, number)
        raise WordedError("editing.unclear_number", text=text, small=small, large=large)
    if number is None or rest not in ("", unit) or parse_scalar(spelled(number), "number") is None:
        raise WordedError("editing.not_a_number", text=as_written(text))
    return spelled(number)


def read_day(text: str) -> date:
    """With the year last, the day comes first only where nobody would take it for the month."""
    text = _MIDNIGHT.sub("", text.strip())
    try:
        if found := _YEAR_FIRST.fullmatch(text):
            return date(int(found[1]), int(found[3]), int(found[4]))
        if found := _YEAR_LAST.fullmatch(text):
            first, second, year = int(found[1]), int(found[3]), int(found[4])
            if found[2] == "." or first > 12 or first == second:
                return date(year, second, first)
            if second > 12:
                return date(year, first, second)
    except ValueError:
        pass
    raise WordedError("editing.not_a_day", text=as_written(text))


class Measures:
    """Shows and reads a column that counts something as the measure that people think in: teeth as a length.

    `rows_of` gives another table's rows, with those of the draft if any.
    """

    def __init__(self, table: TableFile, rows_of: Callable[[str], Sequence[PlainRow]]) -> None:
        self._key = table.keys[0]
        self.columns = {name: column.measure for name, column in table.columns.items() if column.measure}
        listing = table.columns[self._key].of if self.columns else None
        rows = rows_of(listing.replace("-", "_")) if listing else ()
        self._listed = {row.get(self._key): row for row in rows}

    def shown(self, column: str, row: PlainRow) -> str | None:
        """Give a cell as its measure, written as rule files write a number. None if it has none."""
        step = self._step(column, row)
        return spelled(float(row[column]) * step) if step and column in row else None

    def is_written_in(self, column: str, text: str) -> bool:
        """Tell whether a text ends in the unit of the column's measure."""
        _, unit = parse_with_unit(text.strip(), ".") or (None, "")
        return column in self.columns and unit == self.columns[column].unit

    def count(self, column: str, text: str, row: PlainRow, decimal: str | None) -> str:
        """Read a measure as the count that it stands for. It may be rounded, but no further than typed."""
        figure = read_number(text.strip(), self.columns[column].unit, decimal)
        if not (step := self._step(column, row)):
            raise WordedError("catalogue.no_measure", text=as_written(text))
        count = round(float(figure) / step)
        half_a_digit = 0.5 * 10 ** int(Decimal(figure).as_tuple().exponent)
        if abs(count * step - float(figure)) > min(half_a_digit, step / 4) + 1e-9:
            fewer = float(figure) // step
            low, high = (spelled(each * step).replace(".", decimal or ".") for each in (fewer, fewer + 1))
            raise WordedError("catalogue.between_measures", text=as_written(text), low=low, high=high)
        return str(count)

    def _step(self, column: str, row: PlainRow) -> float | None:
        listed = self._listed.get(row.get(self._key), {})
        step = listed.get(self.columns[column].per) if column in self.columns else None
        return float(step) if step else None


def row_problems(rows: Sequence[DraftRow], table: CatalogTable) -> Iterator[CellProblem]:
    """Of the changed rows only. Each of these problems stops a draft from being tried or published."""
    definition = table.definition
    changed = [row for row in rows if row.is_changed]
    same_key: dict[RowKey, list[DraftRow]] = defaultdict(list)
    for row in rows if changed and not definition.has_conditions else ():
        if row.after is not None and len(key := key_of(row.after, definition)) == len(definition.keys):
            same_key[key].append(row)
    for row in changed:
        yield from _conflicts(row, definition.keys[0])
        if row.after is None:
            continue
        for name, column in definition.columns.items():
            if name not in row.after and (name in definition.keys or not column.optional):
                yield CellProblem(row.id, name, Wording("editing.cell_needed"))
        yield from _impossible_cells(row, rows, definition)
        period = period_of(row.after)
        others = (other for other in same_key.get(key_of(row.after, definition), ()) if other is not row)
        if period.first > period.last:
            yield CellProblem(row.id, DATE_COLUMNS[1], Wording("editing.ends_before_start"))
        elif any(period.overlap(period_of(other.cells)) for other in others):
            yield CellProblem(row.id, definition.keys[-1], Wording("editing.row_twice"))


def _impossible_cells(row: DraftRow, rows: Sequence[DraftRow], table: TableFile) -> Iterator[CellProblem]:
    """Find the cells just written that leave their range, or repeat what must be unique."""
    cells = row.cells
    for name in cells if row.before is None else row.edited_columns:
        if name not in table.columns or name not in cells:
            continue
        column, figure = table.columns[name], parse_scalar(cells[name], table.cell_type(name))
        if isinstance(figure, float) and (fault := range_fault(figure, column, cells.get(table.keys[0]))):
            code, details = fault
            yield CellProblem(row.id, name, Wording(f"table_limits.{code}", details))
        elif column.unique and any(_repeats(cells, other.after, name, table) for other in rows):
            yield CellProblem(row.id, name, Wording("table_limits.not-unique"))


def _repeats(row: PlainRow, other: PlainRow | None, column: str, table: TableFile) -> bool:
    if other is None or other.get(column) != row[column] or key_of(other, table) == key_of(row, table):
        return False
    return period_of(row).overlap(period_of(other)) is not None


def _conflicts(row: DraftRow, first_key: str) -> Iterator[CellProblem]:
    if row.before is None:
        return
    if row.published is None:
        yield CellProblem(row.id, first_key, Wording("editing.conflict_row"))
        return
    for name in row.before | row.published:
        if row.before.get(name) != row.published.get(name):
            now = {"now": row.published.get(name, "–")}
            yield CellProblem(row.id, name, Wording("editing.conflict_cell", now))
