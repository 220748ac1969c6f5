"""A column that counts something, shown and typed as the measure that people think in: teeth as a length."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from configurator.authoring.plain_rows import PlainRow
from configurator.base.wording import WordedError
from configurator.reading.numbers import parse_with_unit
from configurator.reading.values import as_written
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import spelled
from configurator.tables.cells import read_number


class Measures:
    """The measures of one table. `rows_of` gives another table's rows, with those of the draft if any."""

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
