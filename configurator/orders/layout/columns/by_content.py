"""What a column's cells say that it holds, where its title does not."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.column import Column, Lines, mostly
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.words import ListWords
from configurator.product import Product
from configurator.reading.line import OTHER_ARTICLE, Entries
from configurator.reading.values import CellError
from configurator.ruleset import DESIGNATION

_LONGEST_DESIGNATION = 600
_KIND_CODE = re.compile(r"(?<![A-Za-z])[A-Za-z]{1,5}\d{1,2}(?:[.,]\d)?[A-Z]?(?!\d)")
_IN_PART, _IN_FULL = 1, 2

Size = frozenset[tuple[str, object]]
"""The required inputs that a text gives, with their values."""


class Contents:
    """Judges columns by the cells of a table's first lines."""

    def __init__(self, product: Product, words: ListWords) -> None:
        self._words = words
        self._product = product
        self._required = product.rules.required_inputs
        self.understanding = lru_cache(maxsize=4096)(self._understanding)
        self.states_size = lru_cache(maxsize=4096)(self._states_size)

    def _understanding(self, text: str) -> int:
        """Say how much of a text reads as a designation: all, a part, or nothing (0)."""
        if len(text) > _LONGEST_DESIGNATION or not has_digit(text) or not _letters(text):
            return 0
        entries, problems, *_ = self._product.reader.read(text)
        stated = {name for name, value in entries.items() if value is not None}
        if len(stated) < 2 or (self._required and stated.isdisjoint(self._required)):
            return 0
        is_unclear = any(problem.rule != "designation-note" for problem in problems)
        return _IN_PART if is_unclear or not stated.issuperset(self._required) else _IN_FULL

    def _states_size(self, text: str) -> bool:
        """Say whether a text names a product, clearly or not, rather than only a trait of one."""
        entries, problems, *_ = self._product.reader.read(text[:_LONGEST_DESIGNATION])
        named = [name for name in self._required if name in entries]
        kinds = [name for name in self._required if name in self._product.rules.choices]
        is_other = any(problem.rule == OTHER_ARTICLE for problem in problems)
        is_named = len(named) >= min(2, len(self._required)) and all(name in named for name in kinds)
        return bool(entries) and is_named and not is_other

    def has_unknown_kind(self, text: str) -> bool:
        """Say whether a text would be a whole designation, if one code in it were a known kind."""
        anchor = self._product.rules.reading.anchor
        if not anchor or len(text) > _LONGEST_DESIGNATION or self.names_product(text):
            return False
        known = next(iter(self._product.rules.offered(anchor)), "")
        mended = (text[: code.start()] + known + text[code.end() :] for code in _KIND_CODE.finditer(text))
        return any(map(self.is_designation, mended))

    def confirms(self, designation: str, text: str) -> bool:
        """Say whether a row such as "Pitch: 5 mm" only repeats what the designation above it says."""
        label, colon, value = text.partition(":")
        if not colon or not has_digit(value) or has_digit(label):
            return False
        read = self._product.reader.read
        before = read(designation)
        # A figure that could be any other without a change was never read.
        altered = re.sub(r"\d+", lambda figure: str(int(figure[0][:9]) + 1), text, count=1)
        return read(f"{designation}\n{text}") == before and read(f"{designation}\n{altered}") != before

    def names_product(self, text: str) -> bool:
        """Say whether a text of any length has the word that a designation is built around."""
        return has_digit(text) and self._product.reader.designations.has_anchor(text)

    def is_designation(self, text: str) -> bool:
        return self.understanding(text) == _IN_FULL

    def size_of(self, entries: Entries) -> Size:
        return frozenset((name, entries[name]) for name in self._required if entries.get(name))

    def is_other_article(self, text: str) -> bool:
        problems = self._product.reader.read(text[:_LONGEST_DESIGNATION]).problems
        return any(problem.rule == OTHER_ARTICLE for problem in problems)

    def is_remark(self, text: str) -> bool:
        """Say whether a text is understood, as a trait or a courtesy, and cannot be a garbled designation."""
        entries, problems, quantity, article = self._product.reader.read(text[:_LONGEST_DESIGNATION])
        is_order = quantity or article or self._words.asks_for_repeat(text)
        if is_order or not entries.keys().isdisjoint(self._required):
            return False
        unread = [str(problem.details.get("text")) for problem in problems if problem.rule == "unread-text"]
        return not problems or (bool(entries) and not any(map(has_digit, unread)))

    def is_value(self, name: str, text: str) -> bool:
        return self._value(name, text) is not None

    def passing(self, lines: Lines) -> int:
        """Count the cells that are designations which pass every check."""
        whole = (text for texts in lines for text in texts if self.is_designation(text))
        return sum(self._product.check(text).verdict == "ok" for text in whole)

    def scores(self, lines: Lines) -> Counter[int]:
        """Score how well designations read in each column."""
        scores: Counter[int] = Counter()
        for texts in lines:
            for index, text in enumerate(texts):
                scores[index] += self.understanding(text)
        return scores

    def best_score(self, lines: Lines) -> int:
        return max(self.scores(lines).values(), default=0)

    def completed(self, titled: Sequence[Column], lines: Lines, chosen: Collection[int]) -> list[Column]:
        """Give the columns with all that their cells add. Those that the user has `chosen` stay."""
        columns = [c if c.index in chosen else self._despite_title(c, c.filled_in(lines)) for c in titled]

        for find in (self._designations, self._choices, self._bare_parts):
            free = [column for column in columns if not (column.input or column.index in chosen)]
            for column, name in list(find(columns, free, lines)):
                columns[column.index] = _holding(column, name)
        # Stock systems spread a text over numbered columns, such as "Bez1" and "Bez2".
        stems = {_stem(column.title) for column in columns if column.input == DESIGNATION} - {""}
        for column in columns:
            if not column.input and column.index not in chosen and _stem(column.title) in stems:
                columns[column.index] = _holding(column, DESIGNATION)
        return columns

    def _despite_title(self, column: Column, cells: Sequence[str]) -> Column:
        if column.input in (None, DESIGNATION):
            return column
        if mostly(cells, self.is_designation):
            return _holding(column, DESIGNATION)
        # "Material" is the title of a choice, and also of a stock system's article numbers.
        is_choice = column.input in self._product.rules.choices
        may_be_article = is_choice and self._words.means("article", column.title)
        if may_be_article and mostly(
            cells, lambda text: is_code(text) and not self.is_value(column.use, text)
        ):
            return replace(column, input=None, role="remarks")
        return column

    def _lacking(self, columns: Sequence[Column], lines: Lines) -> list[str]:
        """List the required inputs that neither a column of their own nor a designation can give."""
        if any(self.understanding(t) for c in columns if c.input == DESIGNATION for t in c.filled_in(lines)):
            return []
        given = {column.input for column in columns}
        return [name for name in self._required or (DESIGNATION,) if name not in given]

    def _designations(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        free = [column for column in free if not self._holds_our_numbers(column, lines)]
        if not free or not self._lacking(columns, lines):
            return
        scores = self.scores(lines)
        best = max(free, key=lambda column: scores[column.index])
        # Beside a titled column of descriptions, one stray designation among remarks is not enough.
        is_second = any(column.input == DESIGNATION for column in columns)
        if scores[best.index] > (len(lines) // 2 if is_second else 0):
            yield best, DESIGNATION

    def _holds_our_numbers(self, column: Column, lines: Lines) -> bool:
        """Our article numbers read as designations, but under their own title they are still numbers."""
        articles = self._product.reader.articles
        is_titled = bool(articles) and self._words.means("article", column.title)
        return (
            is_titled
            and mostly(column.filled_in(lines), is_code)
            and any(map(articles.find, column.filled_in(lines)))
        )

    def _choices(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        """Find a required choice under a title such as "Type", beside columns that are known."""
        if not any(column.input for column in columns):
            return
        for name in self._lacking(columns, lines):
            if name in self._product.rules.choices:
                fitting = [column for column in free if self._holds_choices(name, column.filled_in(lines))]
                if len(fitting) == 1:
                    yield fitting[0], name

    def _holds_choices(self, name: str, cells: Sequence[str]) -> bool:
        # A lone letter is as likely a unit or a code of the customer's.
        return mostly(cells, lambda text: len(text) > 1 and self._value(name, text) is not None)

    def _bare_parts(
        self, columns: Sequence[Column], free: Sequence[Column], lines: Lines
    ) -> Iterator[tuple[Column, str]]:
        """Find untitled columns that spell a designation. Any other count or order may hide a quantity."""
        filled = [column for column in free if column.filled_in(lines)]
        if any(c.input or c.title for c in columns) or len(filled) != len(self._required):
            return
        rows = [[texts[c.index] for c in filled] for texts in lines if len(texts) > filled[-1].index]
        readings = [self._parts_of(row) for row in rows if self.is_designation(" ".join(row))]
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

    def _stated(self, text: str) -> Entries:
        return self._product.reader.read(text).entries

    def _value(self, name: str, text: str) -> object:
        with suppress(CellError):
            return self._product.reader.cells[name].read(text)
        return None


def _holding(column: Column, name: str) -> Column:
    return replace(column, input=name, unit=None, role=None, near_miss=None, by_content=True)


def _stem(title: str) -> str:
    """Give a numbered title without its number, and nothing for any other."""
    return title[:-1] if title[-1:].isdigit() else ""


def _letters(text: str) -> int:
    return sum(map(str.isalpha, text))
