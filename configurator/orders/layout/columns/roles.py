"""Finds what the columns that hold no input are for: an article number, a position or a unit."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.column import Column, Lines, Role, mostly
from configurator.orders.layout.columns.titles import Titles, title_forms, unit_in
from configurator.orders.layout.words import ListWords
from configurator.reading.units import factor

# Stock systems count positions in tens, or in tens of thousands.
_POSITION = re.compile(r"(?:[1-9]\d{0,2}|0\d{1,2}|0*[1-9]\d?0|[1-9]\d?0000)(?:\.\d{0,2})?")
_WORD = re.compile(r"[^\W\d_]+(?:\.[^\W\d_]{2}\b)?")  # "Q.tà" is one word
_LONGEST_TITLE = 60
_OTHER_COUNTS = ("not_ordered", "price", "amount", "unit")  # "Qty in stock", "Prijs per aantal"
_CODE = re.compile(r"(?=.*\d)\S{1,40}|[A-Z]{0,4}[ \d./-]{3,30}")


def is_code(text: str) -> bool:
    """Say whether a text has the form of an article number, rather than of words."""
    return bool(_CODE.fullmatch(text))


class Roles:
    """Knows the titles of the columns that every order has, whatever its product."""

    def __init__(self, titles: Titles, words: ListWords) -> None:
        self._titles, self._words = titles, words

    def assigned(self, columns: Sequence[Column], lines: Lines, fixed: Collection[int]) -> list[Column]:
        """Give each role but the quantity to the first column that fits. Those that are `fixed` stay."""
        assigned = list(columns)
        taken = {column.role for column in columns}
        for column in columns:
            if column.role != "remarks" or column.index in fixed or self.is_quantity(column.title):
                continue
            for role in self._fitting(column, column.filled_in(lines)):
                if role == "unit" or role not in taken:
                    unit_of = self._measured(column, columns) if role == "unit" else None
                    assigned[column.index] = replace(column, role=role, near_miss=None, unit_of=unit_of)
                    taken.add(role)
                    break
        return assigned

    def is_titled(self, kind: str, title: str) -> bool:
        """Say whether a title, in any of its languages, is one of the list words of this kind."""
        return any(self._words.means(kind, form) for form in title_forms(title))

    def is_quantity(self, title: str) -> bool:
        """Say whether a title is that of the quantity: "Qty", "Qty (m)", "Benötigte Menge"."""
        if self.is_titled("quantity", title) or self.is_titled("to_order", title):
            return not any(self._words.means("not_ordered", word) for word in self._beside_count(title) or ())
        return self._beside_count(title) == []

    def may_be_quantity(self, title: str) -> bool:
        """Say whether a title counts something that need not be what is ordered: "Qty per machine"."""
        if self._words.means("quantity", title.rpartition("/")[2]):  # the end of an export's path
            return False
        words = self._beside_count(title) or []
        is_other = any(self._words.means(kind, word) for word in words for kind in _OTHER_COUNTS)
        return bool(words) and not is_other

    def is_unit_of_count(self, title: str) -> bool:
        """Say whether a title is only the unit that is counted in: "Units", "Boxes", "Metres"."""
        is_length = len(title) > 2 and factor(title, "m") == 1
        is_pieces = self._words.means("pieces", title) and title.casefold() != "unit"  # that may be a machine
        return is_length or is_pieces or self._words.means("packs", title)

    def is_article(self, title: str) -> bool:
        """Say whether a title is that of article numbers, whosever they are: "Art-Nr-Kunde"."""
        return self._is_titled_but_for("article", title, "party")

    def is_remarks(self, title: str) -> bool:
        """Say whether a title is that of free text, as "Line remark 2" is and "Delivery note" is not."""
        is_of_paper = self._words.has("other_paper", title) or self._words.count_in("number", title) > 0
        return self._words.count_in("remarks", title) > 0 and not is_of_paper

    def is_money(self, kind: str, title: str) -> bool:
        """Say whether a title is that of a "price" or an "amount", with or without currency and tax."""
        return self._is_titled_but_for(kind, title, "money")

    def _is_titled_but_for(self, kind: str, title: str, ignored: str) -> bool:
        words = _WORD.findall(title[:_LONGEST_TITLE])
        bare = " ".join(word for word in words if not self._words.means(ignored, word))
        return self.is_titled(kind, title) or self._words.means(kind, bare)

    def _beside_count(self, title: str) -> list[str] | None:
        """List the words that narrow down a title's word for a quantity. None if it has no such word."""
        words: list[str] = []
        for word in _WORD.findall(title[:_LONGEST_TITLE]):
            compound = self._words.count_at_end.fullmatch(word)
            words += compound.groups() if compound else [word]
        words = [word for word in words if not self._words.means("wanted", word)]
        others = [word for word in words if not self._words.means("quantity", word)]
        if others == words:
            return None
        return [word for word in others if not self._is_unit(word)]

    def _is_unit(self, text: str) -> bool:
        return bool(unit_in(text)) or self._words.counts_pieces(text) or self._words.counts_packs(text)

    def _fitting(self, column: Column, texts: Sequence[str]) -> Iterator[Role]:
        """Give the roles that a column's title and cells allow, the likeliest first."""
        # "Item" and "No." stand above positions and above article numbers.
        is_position = _POSITION.fullmatch if self.is_titled("article", column.title) else has_digit
        if self.is_titled("position", column.title) and mostly(texts, is_position):
            yield "position"
        if self.is_article(column.title) and mostly(texts, is_code):
            yield "article"
        if self._holds_units(column, texts):
            yield "unit"

    def _holds_units(self, column: Column, texts: Sequence[str]) -> bool:
        if self.is_titled("unit", column.title):
            # "Unit" may also be a machine, and "Units" a count.
            return not mostly(texts, has_digit) or mostly(texts, self._words.counts_packs)
        if self._titles.measured_by(column.title):
            return True
        is_worded = any(len(text) > 1 or text == "m" for text in texts)  # other single letters are codes
        return is_worded and all(map(unit_in if column.title else self._is_unit, texts))

    def _measured(self, units: Column, columns: Sequence[Column]) -> int | None:
        """Find the column that a column of units belongs to: the one it names, else the one to its left."""
        if name := self._titles.measured_by(units.title):
            return next((column.index for column in columns if column.input == name), None)
        left = columns[max(units.index - 1, 0)]
        return left.index if left.input and self._titles.is_numeric(left.input) else None
