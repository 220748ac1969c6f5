"""Finds the one or two rows that hold a table's titles, and makes one title of them for each column."""

import re
from collections.abc import Sequence
from itertools import takewhile, zip_longest

from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.by_content import Contents
from configurator.orders.layout.columns.result_columns import earlier_results
from configurator.orders.layout.columns.roles import Roles
from configurator.orders.layout.columns.titles import Titles, unit_in
from configurator.product import Product

NumberedTexts = tuple[int, list[str]]

SURE_HEADER = 2  # inputs named in one row; a single match may be chance, as with "Description: spares"

# A year may well be a title, but 2020, 2030 and 2040 are as likely to be sizes.
_VALUE = re.compile(r"(?!20[2-4][1-9]$)[-+]?\d")


class HeaderRows:
    """Tells a header from the letterhead above it and the lines below it."""

    def __init__(self, product: Product, titles: Titles, roles: Roles, contents: Contents) -> None:
        self._product, self._titles, self._roles, self._contents = product, titles, roles, contents

    def among(self, rows: Sequence[NumberedTexts]) -> tuple[tuple[int, ...], list[str]]:
        """Give the numbers of the header's rows, and the titles. Both are empty if there is no header."""
        place = self._place([texts for _, texts in rows])
        if place is None:
            return (), []
        number, texts = rows[place]
        below, above = dict(rows).get(number + 1), dict(rows).get(number - 1)
        if below and self._continues_header(texts, below):
            return (number, number + 1), self._merged(texts, below)
        if above and self._begins_header(above, texts):
            return (number - 1, number), self._merged(above, texts)
        return (number,), list(texts)

    def named_by(self, texts: Sequence[str]) -> int:
        """Count the inputs that a row names. A row that cannot be a header names none."""
        inputs, with_digits = set(), []
        for text in filter(None, texts):
            if not text[0].isdigit() and (match := self._titles.match(text)):
                inputs.add(match.input)
            elif has_digit(text):
                with_digits.append(text)
        # A row of names with a value beside each is no header, but a header may have some figures as titles.
        values = len(list(filter(_VALUE.match, with_digits)))
        if not inputs or values >= max(len(inputs), 2 * len(inputs) - 2):
            return 0
        return 0 if any(map(self._contents.understanding, with_digits)) else len(inputs)

    def _place(self, rows: Sequence[Sequence[str]]) -> int | None:
        """Find the header's main row: by the inputs that it names, else by standing above the first line."""
        scores = list(map(self.named_by, rows))
        naming = [place for place, score in enumerate(scores) if score]
        if max(scores, default=0) >= SURE_HEADER:
            # A row that names half as many or fewer is a detail of the order; a later one may be a repeat.
            return next(place for place in naming if 2 * scores[place] > max(scores))
        above = list(takewhile(lambda texts: not any(map(self._contents.understanding, texts)), rows))
        widths = [sum(map(bool, texts)) for texts in rows]
        if candidates := [place for place in naming if place <= len(above)]:
            return max(candidates, key=lambda place: (widths[place], place))
        for place, texts in enumerate(above):
            if widths[place] > 1 and self._has_quantity(texts) and not any(map(_VALUE.match, texts)):
                return place
        for place, texts in enumerate(above):
            is_widest = widths[place] > 1 and widths[place] >= max(widths[: len(above)])
            if earlier_results(texts, self._product) or (is_widest and not any(map(has_digit, texts))):
                return place
        return min(naming, default=None)

    def _begins_header(self, upper: Sequence[str], lower: Sequence[str]) -> bool:
        """Say whether the row above a header holds group names, or the first half of the quantity's title."""
        if any(text.endswith(":") for text in upper):
            return False
        if any(map(self._joined, _spread(upper), lower)):
            return True
        return self._has_quantity(upper) and not self._has_quantity(lower) and not any(map(has_digit, upper))

    def _continues_header(self, upper: Sequence[str], lower: Sequence[str]) -> bool:
        """Say whether the row under a header holds units, names under group names, or the quantity."""
        if any(has_digit(text) and not unit_in(text) and not self._titles.match(text) for text in lower):
            return False
        for title, group, text in zip(upper, _spread(upper), lower, strict=False):
            match = self._titles.match(title)
            is_unit_below = match and self._titles.is_numeric(match.input) and unit_in(text)
            if is_unit_below or self._joined(group, text):
                return True
        is_counted_below = self._has_quantity(lower) and not self._has_quantity(upper)
        return is_counted_below or self.named_by(lower) >= SURE_HEADER

    def _has_quantity(self, titles: Sequence[str]) -> bool:
        return any(map(self._roles.is_quantity, titles))

    def _joined(self, group: str, title: str) -> str | None:
        """Give the title that a group name and the name under it make together, if it names an input."""
        if not group or not any(map(str.isalpha, title)) or unit_in(title):
            return None
        return next(filter(self._titles.match, (f"{group} {title}", f"{title} {group}")), None)

    def _merged(self, upper: Sequence[str], lower: Sequence[str]) -> list[str]:
        groups = _spread([*upper, *[""] * (len(lower) - len(upper))])
        return [self._title(*parts) for parts in zip_longest(groups, upper, lower, fillvalue="")]

    def _title(self, group: str, upper: str, lower: str) -> str:
        """Make one title of a column's two cells: "Length" over "mm" gives "Length [mm]"."""
        if not lower.strip("-–[]() ") or lower == upper:
            return upper
        if upper and (unit := unit_in(lower)):
            return upper if unit in upper.strip(")]").replace("(", " ").split() else f"{upper} [{unit}]"
        if joined := self._joined(group, lower):
            return joined
        return lower if self._titles.match(lower) or not upper else f"{upper} ({lower})"


def _spread(groups: Sequence[str]) -> list[str]:
    """Repeat each group name over the empty cells to its right."""
    spread = [""]
    for group in groups:
        spread.append(group or spread[-1])
    return spread[1:]
