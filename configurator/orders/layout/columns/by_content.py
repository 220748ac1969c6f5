"""Judges cells by what they hold, and so finds the use of a column whose title does not give it."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial

from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.column import Column, Lines, mostly, text_at
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.words import ListWords
from configurator.product import Product
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT, Entries, ReadLine
from configurator.reading.values import CellError
from configurator.ruleset import DESIGNATION

_LONGEST_DESIGNATION = 600
_KIND_CODE = re.compile(r"(?<![A-Za-z])[A-Za-z]{1,5}\d{1,2}(?:[.,]\d)?[A-Z]?(?!\d)")
_IN_PART, _IN_FULL = 1, 2

Size = frozenset[tuple[str, object]]
"""The required inputs that a text gives, with their values."""
_Found = Iterator[tuple[Column, str]]
"""Columns, each with the input that it holds."""


class Contents:
    """Says how much of a product a text names, and which columns hold designations or their parts."""

    def __init__(self, product: Product, words: ListWords) -> None:
        self._rules, self._reader, self._words = product.rules, product.reader, words
        self._required = product.rules.required_inputs
        # Several steps ask about the same cells, and a list's rows are sorted more than once.
        self.read = lru_cache(4096)(product.reader.read)
        self.split = lru_cache(256)(product.reader.split)
        self.has_unknown_kind = lru_cache(4096)(self._has_unknown_kind)

    def understanding(self, text: str) -> int:
        """Say how much of a text reads as a designation: all (2), a part (1), or nothing (0)."""
        if len(text) > _LONGEST_DESIGNATION or not has_digit(text) or not any(map(str.isalpha, text)):
            return 0
        read = self.read(text)
        stated = {name for name, value in read.entries.items() if value is not None}
        if len(stated) < 2 or (self._required and stated.isdisjoint(self._required)):
            return 0
        return _IN_FULL if is_clear(read) and stated.issuperset(self._required) else _IN_PART

    def is_designation(self, text: str) -> bool:
        return self.understanding(text) == _IN_FULL

    def states_size(self, text: str) -> bool:
        """Say whether a text names a product, clearly or not, rather than only a trait of one."""
        entries = self.read(text[:_LONGEST_DESIGNATION]).entries
        missing = [name for name in self._required if name not in entries]
        has_enough = len(self._required) - len(missing) >= min(2, len(self._required))
        has_kind = self._rules.choices.keys().isdisjoint(missing)
        return bool(entries) and has_enough and has_kind and not self.is_other_article(text)

    def names_product(self, text: str) -> bool:
        """Say whether a text of any length has the word that a designation is built around."""
        return has_digit(text) and self._reader.designations.has_anchor(text)

    def is_other_article(self, text: str) -> bool:
        problems = self.read(text[:_LONGEST_DESIGNATION]).problems
        return any(problem.rule == OTHER_ARTICLE for problem in problems)

    def is_remark(self, text: str) -> bool:
        """Say whether a text is understood, as a trait or a courtesy, and cannot be a garbled designation."""
        entries, problems, quantity, article = self.read(text[:_LONGEST_DESIGNATION])
        asks_for_repeat = any(self._words.means("repeat", word) for word in text.split())
        if quantity or article or asks_for_repeat or not entries.keys().isdisjoint(self._required):
            return False
        unread = [str(problem.details.get("text")) for problem in problems if problem.rule == UNREAD_TEXT]
        return not problems or (bool(entries) and not any(map(has_digit, unread)))

    def is_value(self, name: str, text: str) -> bool:
        return self._value(name, text) is not None

    def confirms(self, designation: str, text: str) -> bool:
        """Say whether a row such as "Pitch: 5 mm" only repeats what the designation above it says."""
        label, _, value = text.partition(":")
        if not has_digit(value) or has_digit(label):
            return False
        before = self.read(designation)
        # A figure that could be any other without a change was never read.
        altered = re.sub(r"\d+", lambda figure: str(int(figure[0][:9]) + 1), text, count=1)
        return self.read(f"{designation}\n{text}") == before != self.read(f"{designation}\n{altered}")

    def size_of(self, entries: Entries) -> Size:
        return frozenset((name, entries[name]) for name in self._required if entries.get(name))

    def size_in(self, text: str) -> Size:
        return self.size_of(self.read(text).entries)

    def scores(self, lines: Lines) -> Counter[int]:
        """Score how well designations read in each column."""
        scores: Counter[int] = Counter()
        for texts in lines:
            for index, text in enumerate(texts):
                scores[index] += self.understanding(text)
        return scores

    def completed(self, titled: Sequence[Column], lines: Lines, fixed: Collection[int]) -> list[Column]:
        """Give the columns with all that their cells add. Those that are `fixed` stay."""
        columns = list(titled)
        for column in titled:
            if column.input not in (None, DESIGNATION) and column.index not in fixed:
                columns[column.index] = self._despite_title(column, column.filled_in(lines))
        for find in (self._designations, self._choices, self._bare_parts, _further_texts):
            free = [column for column in columns if not (column.input or column.index in fixed)]
            for column, name in list(find(columns, free, lines)):
                columns[column.index] = _holding(column, name)
        return columns

    def _has_unknown_kind(self, text: str) -> bool:
        """Say whether a text would be a whole designation, if one code in it were a known kind."""
        anchor = self._rules.reading.anchor
        codes = list(_KIND_CODE.finditer(text)) if len(text) <= _LONGEST_DESIGNATION else []
        if not anchor or not codes or self.names_product(text):
            return False
        known = next(iter(self._rules.offered(anchor)), "")
        return any(self.is_designation(text[: code.start()] + known + text[code.end() :]) for code in codes)

    def _despite_title(self, column: Column, cells: Sequence[str]) -> Column:
        """Overrule the title of an input, where the cells are designations or article numbers."""
        if mostly(cells, self.is_designation):
            return _holding(column, DESIGNATION)
        # "Material" is the title of a choice, and also of a stock system's article numbers.
        if column.input in self._rules.choices and self._words.means("article", column.title):
            numbers = [text for text in cells if is_code(text) and not self.is_value(column.use, text)]
            if 2 * len(numbers) > len(cells):
                return replace(column, input=None, role="remarks")
        return column

    def _lacking(self, columns: Sequence[Column], lines: Lines) -> list[str]:
        """List the required inputs that neither a column of their own nor a designation can give."""
        for column in columns:
            if column.input == DESIGNATION and any(map(self.understanding, column.filled_in(lines))):
                return []
        given = {column.input for column in columns}
        return [name for name in self._required or (DESIGNATION,) if name not in given]

    def _designations(self, columns: Sequence[Column], free: Sequence[Column], lines: Lines) -> _Found:
        """Find the column in which designations read best, if the titled ones do not name the product."""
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
        """Say whether a column titled as articles holds ours, which would read as designations too."""
        if not self._reader.articles or not self._words.means("article", column.title):
            return False
        texts = column.filled_in(lines)
        return mostly(texts, is_code) and any(map(self._reader.articles.find, texts))

    def _choices(self, columns: Sequence[Column], free: Sequence[Column], lines: Lines) -> _Found:
        """Find a required choice under a title such as "Type", beside columns that are known."""
        if not any(column.input for column in columns):
            return
        for name in self._lacking(columns, lines):
            if name in self._rules.choices:
                fitting = [c for c in free if mostly(c.filled_in(lines), partial(self._is_choice, name))]
                if len(fitting) == 1:
                    yield fitting[0], name

    def _is_choice(self, name: str, text: str) -> bool:
        return len(text) > 1 and self.is_value(name, text)  # a lone letter is as likely a unit or a code

    def _bare_parts(self, columns: Sequence[Column], free: Sequence[Column], lines: Lines) -> _Found:
        """Find untitled columns that spell a designation. Any other count or order may hide a quantity."""
        if any(column.input or column.title for column in columns):
            return
        filled = [column for column in free if column.filled_in(lines)]
        if not filled or len(filled) != len(self._required):
            return
        readings = []
        for texts in lines:
            row = [text_at(texts, column.index) for column in filled]
            if len(texts) > filled[-1].index and self.is_designation(" ".join(row)):
                readings.append(tuple(self._parts_of(row)))
        if len(set(readings)) != 1 or 2 * len(readings) < len(lines):
            return
        pairs = zip(readings[0], self._required, strict=True)
        if all(name in (wanted, DESIGNATION) for name, wanted in pairs):
            yield from zip(filled, readings[0], strict=True)

    def _parts_of(self, row: Sequence[str]) -> Iterator[str]:
        """Name for each cell the required input that it gives as the whole row does, or the designation."""
        entries = self.read(" ".join(row)).entries
        for text in row:
            yield next((n for n in self._required if self._value(n, text) == entries[n]), DESIGNATION)

    def _value(self, name: str, text: str) -> object:
        with suppress(CellError):
            return self._reader.cells[name].read(text)
        return None


def is_clear(read: ReadLine) -> bool:
    """Say whether a designation was read without a question. A note is none."""
    return all(problem.rule == "designation-note" for problem in read.problems)


def _further_texts(columns: Sequence[Column], free: Sequence[Column], _: Lines) -> _Found:
    """Find "Bez2" beside the designations under "Bez1": stock systems spread a text over numbered columns."""
    stems = {c.title[:-1] for c in columns if c.input == DESIGNATION and c.title[1:][-1:].isdigit()}
    for column in free:
        if column.title[:-1] in stems and column.title[-1].isdigit():
            yield column, DESIGNATION


def _holding(column: Column, name: str) -> Column:
    return replace(column, input=name, unit=None, role=None, near_miss=None, by_content=True)
