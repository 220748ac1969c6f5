"""What the columns that hold no input are for: a quantity, an article number, a position or a unit."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.column import Column, Lines, Role, mostly
from configurator.orders.layout.columns.titles import Titles, title_forms, unit_in
from configurator.orders.layout.words import ListWords

# Stock systems count positions in tens, or in tens of thousands.
_POSITION = re.compile(r"(?:[1-9]\d{0,2}|0\d{1,2}|0*[1-9]\d?0|[1-9]\d?0000)(?:\.\d{0,2})?")
_CODE = re.compile(r"(?=.*\d)\S{1,40}|[A-Z]{0,4}[ \d./-]{3,30}")


def is_code(text: str) -> bool:
    """Say whether a text has the form of an article number, rather than of words."""
    return bool(_CODE.fullmatch(text))


class Roles:
    def __init__(self, titles: Titles, words: ListWords) -> None:
        self._titles, self._words = titles, words

    def assigned(self, columns: Sequence[Column], lines: Lines, chosen: Collection[int]) -> list[Column]:
        """Give each role to the first column that fits it. Those that the user has `chosen` stay."""
        assigned = list(columns)
        for column in columns:
            if column.role == "remarks" and column.index not in chosen:
                taken = {other.role for other in assigned} - {"unit"}
                if role := next((role for role in self._fitting(column, lines) if role not in taken), None):
                    unit = self._unit_in_title(column.title) if role == "quantity" else None
                    assigned[column.index] = replace(column, role=role, unit=unit, near_miss=None)
        return [replace(c, unit_of=self._measured(c, assigned)) if c.role == "unit" else c for c in assigned]

    def is_titled(self, role: Role, title: str) -> bool:
        return any(self._words.means(role, form) for form in title_forms(title))

    def _fitting(self, column: Column, lines: Lines) -> Iterator[Role]:
        texts = column.filled_in(lines)
        if self.is_titled("quantity", column.title):
            yield "quantity"
        if self.is_titled("position", column.title) and mostly(texts, self._is_position(column)):
            yield "position"
        if self.is_titled("article", column.title) and mostly(texts, is_code):
            yield "article"
        if self._holds_units(column, texts):
            yield "unit"

    def _is_position(self, column: Column) -> Callable[[str], object]:
        return _POSITION.fullmatch if self.is_titled("article", column.title) else has_digit

    def _holds_units(self, column: Column, texts: Sequence[str]) -> bool:
        if self.is_titled("unit", column.title):
            return not mostly(texts, has_digit)  # "Unit" may also be a machine, and "Units" a count
        if self._titles.measured_by(column.title):
            return True
        return bool(texts) and all(map(unit_in, texts)) and any(len(t) > 1 or t == "m" for t in texts)

    def _unit_in_title(self, title: str) -> str | None:
        return next(filter(None, map(unit_in, re.findall(r"[(\[].*?[)\]]", title))), None)

    def _measured(self, units: Column, columns: Sequence[Column]) -> int | None:
        """Find the column that a column of units belongs to: the one it names, else the one to its left."""
        if name := self._titles.measured_by(units.title):
            return next((column.index for column in columns if column.input == name), None)
        left = columns[max(units.index - 1, 0)]
        return left.index if left.input and self._titles.is_numeric(left.input) else None
