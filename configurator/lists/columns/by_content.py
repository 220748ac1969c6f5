"""A column, and what its cells say that it holds where its title does not."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from configurator.product import Product
from configurator.reading.line import Entries
from configurator.reading.values import CellError
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import column_letter, has_digit

_LONGEST_DESIGNATION = 600
_IN_PART, _IN_FULL = 1, 2
_NESTED = ('{"', '[{"')

Lines = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Column:
    index: int
    title: str = ""
    input: str | None = None  # None: only carried along
    unit: str | None = None
    near_miss: str | None = None
    sheet: str | None = None
    by_content: bool = False
    is_nested: bool = False
    telling_cell: str | None = None  # in a column that is not read, one that would change the product

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def name(self) -> str:
        return " ".join(self.title.split()) or self.letter

    @property
    def keys(self) -> tuple[str, str, str]:
        """What the user may call this column when choosing its input; the narrowest first."""
        by_letter = f"column {self.letter}"
        return f"{self.sheet}!{by_letter}" if self.sheet else by_letter, by_letter, self.title or self.letter


class Contents:
    """Judges columns by the cells of a table's first lines."""

    def __init__(self, product: Product) -> None:
        self._product = product
        self._required = product.rules.required_inputs
        self.understanding = lru_cache(maxsize=4096)(self._understanding)

    def _understanding(self, text: str) -> int:
        """Say how much of a text reads as a designation: all, a part, or nothing (0)."""
        if len(text) > _LONGEST_DESIGNATION or not has_digit(text) or not _letters(text):
            return 0
        result = self._product.check(text)
        if len(result.inputs) - len(result.assumed) < 2:
            return 0
        is_unclear = any(f.severity == "question" or f.rule == "unread-text" for f in result.findings)
        return _IN_PART if is_unclear else _IN_FULL

    def passing(self, lines: Lines) -> int:
        """How many cells are designations that pass every check."""
        whole = (text for texts in lines for text in texts if self.understanding(text) == _IN_FULL)
        return sum(self._product.check(text).verdict == "ok" for text in whole)

    def scores(self, lines: Lines) -> Counter[int]:
        """How well designations read in each column."""
        scores: Counter[int] = Counter()
        for texts in lines:
            for index, text in enumerate(texts):
                scores[index] += self.understanding(text)
        return scores

    def best_score(self, lines: Lines) -> int:
        return max(self.scores(lines).values(), default=0)

    def completed(self, titled: Sequence[Column], lines: Lines, chosen: Collection[int]) -> list[Column]:
        """The columns with all that their cells add. Those that the user has `chosen` stay as they are."""
        columns = [c if c.index in chosen else self._despite_title(c, _cells(lines, c)) for c in titled]

        def free() -> list[Column]:
            return [c for c in columns if not (c.input or c.is_nested or c.index in chosen)]

        for find in (self._designations, self._choices, self._bare_parts, self._continuations):
            for column, name in list(find(columns, free(), lines)):
                columns[column.index] = _holding(column, name)
        for column in free():
            if not column.near_miss:
                telling = next(filter(self._is_telling, dict.fromkeys(_cells(lines, column))), None)
                columns[column.index] = replace(column, telling_cell=telling)
        return columns

    def _despite_title(self, column: Column, cells: Sequence[str]) -> Column:
        if column.input is None:
            return replace(column, is_nested=any(text.startswith(_NESTED) for text in cells))
        if column.input != DESIGNATION and _mostly(cells, lambda text: self.understanding(text) == _IN_FULL):
            return _holding(column, DESIGNATION)
        return column

    def _lacking(self, columns: Sequence[Column], lines: Lines) -> list[str]:
        """The required inputs that neither a column of their own nor a designation can give."""
        if any(self.understanding(t) for c in columns if c.input == DESIGNATION for t in _cells(lines, c)):
            return []
        given = {column.input for column in columns}
        return [name for name in self._required or (DESIGNATION,) if name not in given]

    def _designations(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        if not free or not self._lacking(columns, lines):
            return
        scores = self.scores(lines)
        best = max(free, key=lambda column: scores[column.index])
        # Beside a titled column of descriptions, one stray designation among remarks is not enough.
        is_second = any(column.input == DESIGNATION for column in columns)
        if scores[best.index] > (len(lines) // 2 if is_second else 0):
            yield best, DESIGNATION

    def _choices(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        """A required choice under a title such as "Type", beside columns that are known."""
        if not any(column.input for column in columns):
            return
        for name in self._lacking(columns, lines):
            if name in self._product.rules.choices:
                fitting = [column for column in free if self._holds_choices(name, _cells(lines, column))]
                if len(fitting) == 1:
                    yield fitting[0], name

    def _holds_choices(self, name: str, cells: Sequence[str]) -> bool:
        # A lone letter is as likely a unit or a code of the customer's.
        return _mostly(cells, lambda text: len(text) > 1 and self._value(name, text) is not None)

    def _bare_parts(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        """Untitled columns that spell a designation. Any other count or order may hide a quantity."""
        filled = [column for column in free if _cells(lines, column)]
        if any(c.input or c.title for c in columns) or len(filled) != len(self._required):
            return
        rows = [[texts[c.index] for c in filled] for texts in lines if len(texts) > filled[-1].index]
        readings = [self._parts_of(row) for row in rows if self.understanding(" ".join(row)) == _IN_FULL]
        if len(set(readings)) != 1 or 2 * len(readings) < len(lines):
            return
        if all(
            name in (wanted, DESIGNATION) for name, wanted in zip(readings[0], self._required, strict=True)
        ):
            yield from zip(filled, readings[0], strict=True)

    def _parts_of(self, row: Sequence[str]) -> tuple[str, ...]:
        stated = self._stated(" ".join(row))
        return tuple(
            next(
                (name for name in self._required if self._value(name, text) == stated.get(name)), DESIGNATION
            )
            for text in row
        )

    def _continuations(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        """Untitled columns whose words add to the designation beside them."""
        first = next((column.index for column in columns if column.input == DESIGNATION), None)
        if first is None:
            return
        for column in (column for column in free if not column.title):
            pairs = ((t[first], t[column.index]) for t in lines if len(t) > max(first, column.index))
            if any(self._adds_to(*pair) for pair in pairs):
                yield column, DESIGNATION

    def _adds_to(self, designation: str, text: str) -> bool:
        if _letters(text) < 2:
            return False
        return bool(self._stated(f"{designation}; {text}").keys() - self._read(designation)[0].keys())

    def _is_telling(self, text: str) -> bool:
        return _letters(text) > 2 and bool(self._stated(text).keys() - set(self._required))

    def _stated(self, text: str) -> Entries:
        """What a text states, if every word of it is understood."""
        entries, is_clear = self._read(text)
        return entries if is_clear else {}

    def _read(self, text: str) -> tuple[Entries, bool]:
        if len(text) > _LONGEST_DESIGNATION:
            return {}, False
        entries, problems, *_ = self._product.reader.read(text)
        return entries, all(problem.rule == "designation-note" for problem in problems)

    def _value(self, name: str, text: str) -> object:
        with suppress(CellError):
            return self._product.reader.cells[name].read(text)
        return None


def _holding(column: Column, name: str) -> Column:
    return replace(column, input=name, unit=None, near_miss=None, by_content=True)


def _cells(lines: Lines, column: Column) -> list[str]:
    return [texts[column.index] for texts in lines if column.index < len(texts) and texts[column.index]]


def _mostly(cells: Sequence[str], test: Callable[[str], bool]) -> bool:
    return 2 * sum(map(test, cells)) > len(cells)


def _letters(text: str) -> int:
    return sum(map(str.isalpha, text))
