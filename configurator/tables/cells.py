"""Reading what is typed or pasted into a cell, and the problems of a row that show without a full check."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from configurator.authoring.house_rows import grouped, share_days
from configurator.authoring.plain_rows import PlainRow, differing
from configurator.base.suggest import did_you_mean
from configurator.base.wording import WordedError, Wording
from configurator.reading.numbers import Unclear, parse_with_unit
from configurator.reading.values import as_written
from configurator.ruleset.catalog.limits import range_fault
from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.rows import key_of, period_of
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import TRUTHS, parse_scalar, spelled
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


def read_cell(
    text: str, column: str, table: CatalogTable, decimal: str | None, day_first: bool | None = None
) -> str:
    """Spell a cell as rule files do. Raises `WordedError` for what cannot be read, or can in two ways.

    `decimal` and `day_first` say what is known of the writer's numbers and dates.
    """
    if not (text := checked_text(text)):
        return ""
    if column in DATE_COLUMNS:
        return read_day(text, day_first).isoformat()
    kind = table.definition.cell_type(column)
    if kind == "number":
        return read_number(text, table.definition.columns[column].unit, decimal)
    if kind == "boolean":
        if text.lower() not in TRUTHS:
            raise WordedError("editing.not_yes_or_no", text=as_written(text))
        return spelled(TRUTHS[text.lower()])
    choices = choices_of(table, column)
    alike = [choice for choice in choices if choice.casefold() == " ".join(text.split()).casefold()]
    if len(alike) == 1:
        return alike[0]
    # Two keys that look the same must be the same.
    is_key = column in table.definition.keys
    return unicodedata.normalize("NFC", text.replace("\xa0", " ")) if is_key else text


def typed_mark(text: str, own: str) -> str | None:
    """Give the language's decimal mark if a text has it. People type the other one too."""
    return own if own in text else None


def checked_text(text: str) -> str:
    """Strip a typed text. What no file or page can show is refused, rather than dropped."""
    text = text.replace("\r\n", "\n").strip()
    if len(text) > _LONGEST_TEXT:
        raise WordedError("editing.too_long", limit=_LONGEST_TEXT)
    if any(unicodedata.category(sign) in ("Cc", "Cs") and sign not in "\n\t" for sign in text):
        raise WordedError("editing.control_character")
    return text


def choices_of(table: CatalogTable, column: str) -> list[str]:
    """List the values that a column is bound to; none if it takes any."""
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


def read_day(text: str, day_first: bool | None = None) -> date:
    """Read a date. 02/01/2027 is refused, unless `day_first` says in which order its writer puts them."""
    text = _MIDNIGHT.sub("", text.strip())
    if day_order(text) is not None:
        day_first = day_order(text)
    with suppress(ValueError):
        if found := _YEAR_FIRST.fullmatch(text):
            return date(int(found[1]), int(found[3]), int(found[4]))
        if found := _YEAR_LAST.fullmatch(text):
            first, second, year = int(found[1]), int(found[3]), int(found[4])
            if day_first is not None or first == second:
                return date(year, second, first) if day_first else date(year, first, second)
    raise WordedError("editing.not_a_day", text=as_written(text))


def day_order(text: str) -> bool | None:
    """Tell whether a date has the day before the month, as 25/03/2027 has. None if that does not show."""
    found = _YEAR_LAST.match(text.strip())
    if found and (found[2] == "." or int(found[1]) > 12):
        return True
    return False if found and int(found[3]) > 12 else None


class Measures:
    """Shows and reads a column that counts something as the measure that people think in, such as a length.

    `rows_of` gives another table's rows, with those of the draft if any.
    """

    def __init__(self, table: TableFile, rows_of: Callable[[str], Sequence[PlainRow]]) -> None:
        self._key = table.keys[0]
        self.columns = {name: column.measure for name, column in table.columns.items() if column.measure}
        listing = table.columns[self._key].of if self.columns else None
        rows = rows_of(table_key(listing)) if listing else ()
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


def row_problems(rows: Sequence[DraftRow], table: TableFile) -> Iterator[CellProblem]:
    """Find what is wrong with the changed rows. Each problem stops a draft from being tried or published."""
    staying = [row.after for row in rows if row.after is not None]
    same_key = grouped(staying, table)
    for row in rows:
        if not row.is_changed:
            continue
        yield from _conflicts(row, table.keys[0])
        if row.after is None:
            continue
        for name, column in table.columns.items():
            if name not in row.after and (name in table.keys or not column.optional):
                yield CellProblem(row.id, name, Wording("editing.cell_needed"))
        yield from _impossible_cells(row, staying, table)
        period, key = period_of(row.after), key_of(row.after, table)
        must_be_alone = len(key) == len(table.keys) and not table.has_conditions
        if period.first > period.last:
            yield CellProblem(row.id, DATE_COLUMNS[1], Wording("editing.ends_before_start"))
        elif must_be_alone and sum(share_days(row.after, other) for other in same_key[key]) > 1:
            yield CellProblem(row.id, table.keys[-1], Wording("editing.row_twice"))


def _impossible_cells(row: DraftRow, others: Sequence[PlainRow], table: TableFile) -> Iterator[CellProblem]:
    """Find the cells just written that leave their range, or repeat what must be unique."""
    cells = row.cells
    for name in cells if row.before is None else row.edited_columns:
        if name not in table.columns or name not in cells:
            continue
        column, figure = table.columns[name], parse_scalar(cells[name], table.cell_type(name))
        fault = range_fault(figure, column, cells.get(table.keys[0])) if isinstance(figure, float) else None
        if fault:
            yield CellProblem(row.id, name, Wording(f"table_limits.{fault[0]}", fault[1]))
        elif column.unique and any(_repeats(cells, other, name, table) for other in others):
            yield CellProblem(row.id, name, Wording("table_limits.not-unique"))


def _repeats(row: PlainRow, other: PlainRow, column: str, table: TableFile) -> bool:
    is_alike = other.get(column) == row[column] and key_of(other, table) != key_of(row, table)
    return is_alike and share_days(row, other)


def _conflicts(row: DraftRow, first_key: str) -> Iterator[CellProblem]:
    """Find what someone else has changed in a row since its change was made."""
    if row.before is None:
        return
    if row.published is None:
        yield CellProblem(row.id, first_key, Wording("editing.conflict_row"))
        return
    for name in differing(row.before, row.published):
        now = row.published.get(name, "–")
        yield CellProblem(row.id, name, Wording("editing.conflict_cell", {"now": now}))
