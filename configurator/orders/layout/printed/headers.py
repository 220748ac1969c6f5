"""Recognising the header of a printed table, which may take up several lines."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from configurator.formats.cells import has_digit
from configurator.formats.pages import Phrase, PrintedLine
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.printed.paragraphs import FAR, PARAGRAPH_GAP, rejoined
from configurator.ruleset import DESIGNATION

_MOST_LINES = 4
_LONGEST_TITLE_WORDS = 5
_MOVED = 3  # points by which a title may differ from page to page


class PrintedTitle(NamedTuple):
    text: str
    left: float
    right: float

    def overlaps(self, other: "PrintedTitle | Phrase") -> bool:
        return self.left < other.right and other.left < self.right


class PrintedHeader(NamedTuple):
    """The titles of a table, from left to right."""

    titles: Sequence[PrintedTitle]
    second_tier: Sequence[PrintedTitle]  # where each item has a second line with columns of its own
    places: range  # of its lines

    def repeats(self, other: "PrintedHeader") -> bool:
        """Say whether another header has the same titles in the same places, as on a following page."""
        return len(self.titles) == len(other.titles) and all(
            mine.text == theirs.text and abs(mine.left - theirs.left) < _MOVED
            for mine, theirs in zip(self.titles, other.titles, strict=True)
        )


class HeaderFinder:
    """Finds the lines of a page that are titles over columns."""

    def __init__(self, finder: LayoutFinder) -> None:
        self.finder = finder
        self._roles = finder.roles
        self._naming = {DESIGNATION, "quantity", *finder.product.rules.required_inputs}
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def headers(self, lines: Sequence[PrintedLine]) -> list[PrintedHeader]:
        """List the headers among these lines, from the top down."""
        found: list[PrintedHeader] = []
        free = 0  # the first line that is no part of a header so far
        for index in range(len(lines)):
            header = self._header_at(lines, index, free) if index >= free else None
            if header:
                found.append(header)
                free = header.places.stop
        return found or self._by_content(lines)

    def _meaning(self, title: str) -> str | None:
        """Give the role or the input that a title names."""
        if not title or title[0].isdigit() or len(title.split()) > _LONGEST_TITLE_WORDS:
            return None
        if self._roles.is_quantity(title):
            return "quantity"
        for kind in ("price", "amount"):
            if self._roles.is_money(kind, title):
                return kind
        for role in ("position", "unit"):
            if self._roles.is_titled(role, title):
                return role
        if self._roles.is_article(title):
            return "article"
        match = self.finder.titles.match(title)
        return match.input if match else None

    def _header_at(self, lines: Sequence[PrintedLine], index: int, free: int) -> PrintedHeader | None:
        """Grow a header from one line of titles, upward as far as `free` and then downward."""
        titles = self._titles_in(lines[index])
        if not self._is_row_of_titles(titles):
            return None
        start, stop = index, index + 1
        while start > max(free, index - _MOST_LINES) and self._adds_to(titles, lines, start - 1, start):
            start -= 1
            titles = self._merged(self._titles_in(lines[start]), titles)
        second_tier: list[PrintedTitle] = []
        while stop < min(len(lines), index + _MOST_LINES) and not second_tier:
            below = self._titles_in(lines[stop])
            if lines[stop].distance_from(lines[stop - 1]) < FAR and self._is_second_tier(titles, below):
                second_tier = below
            elif self._adds_to(titles, lines, stop, stop):
                titles = self._merged(titles, below)
            else:
                break
            stop += 1
        meanings = {self.meaning(title.text) for title in (*titles, *second_tier)} - {None}
        is_header = len(meanings) > 1 and not meanings.isdisjoint(self._naming)
        return PrintedHeader(titles, second_tier, range(start, stop)) if is_header else None

    def _is_row_of_titles(self, titles: Sequence[PrintedTitle]) -> bool:
        return len(titles) > 1 and any(self.meaning(title.text) for title in titles)

    def _titles_in(self, line: PrintedLine) -> list[PrintedTitle]:
        """List a line's titles. A line with a figure in it has none."""
        if any(has_digit(text) and not self.meaning(text) for text in line.texts):
            return []
        return [title for phrase in line.phrases for title in self._parted(phrase)]

    def _parted(self, phrase: Phrase) -> list[PrintedTitle]:
        """Part titles that stand only a space apart, as in "Qty Unit"."""
        whole = [PrintedTitle(phrase.plain, phrase.left, phrase.right)]
        if self.meaning(phrase.plain):
            return whole
        for cut in range(1, min(len(phrase.words), _LONGEST_TITLE_WORDS)):
            first = Phrase(phrase.words[:cut])
            if meaning := self.meaning(first.plain):
                others = self._parted(Phrase(phrase.words[cut:]))
                if self.meaning(others[0].text) not in (None, meaning):
                    return [PrintedTitle(first.plain, first.left, first.right), *others]
        return whole

    def _adds_to(
        self, titles: Sequence[PrintedTitle], lines: Sequence[PrintedLine], index: int, lower: int
    ) -> bool:
        """Say whether a line holds more of the titles. What speaks of the product never does."""
        more = self._titles_in(lines[index])
        is_row_of_titles = self._is_row_of_titles(more)
        is_near = lines[lower].distance_from(lines[lower - 1]) < PARAGRAPH_GAP
        # Each row of a header may be shaded by itself, which looks like a rule between them.
        if not more or not is_near or (lines[lower].is_ruled_off and not is_row_of_titles):
            return False
        return all(self._fits_titles(part, titles, is_row_of_titles) for part in more)

    def _fits_titles(self, part: PrintedTitle, titles: Sequence[PrintedTitle], is_among_titles: bool) -> bool:
        """Say whether a text may be a title of its own, or the rest of the one that it stands at."""
        touched = [title.text for title in titles if title.overlaps(part)]
        if len(touched) > 1:
            return False
        if self.meaning(part.text) or unit_in(part.text):
            return True
        for title in touched:
            if self.meaning(f"{title} {part.text}") or self.meaning(f"{part.text} {title}"):
                return True
            if self.meaning(title) == DESIGNATION:
                return False
        return is_among_titles or self.finder.product.reader.is_harmless(part.text, "", "all", "letterhead")

    def _is_second_tier(self, titles: Sequence[PrintedTitle], below: Sequence[PrintedTitle]) -> bool:
        """Say whether a lacking designation or quantity is titled under a title that means another thing."""
        lacking = {DESIGNATION, "quantity"} - {self.meaning(title.text) for title in titles}
        for upper, lower in product(titles, below):
            is_lacking = upper.overlaps(lower) and self.meaning(lower.text) in lacking
            if is_lacking and self.meaning(upper.text) and not self.meaning(f"{upper.text} {lower.text}"):
                return True
        return False

    def _merged(self, upper: Sequence[PrintedTitle], lower: Sequence[PrintedTitle]) -> list[PrintedTitle]:
        """Join two lines of titles. Of "Menge" over "Quantity", the first is enough."""
        merged = list(upper)
        for part in lower:
            index = next((index for index, title in enumerate(merged) if title.overlaps(part)), None)
            if index is None:
                merged.append(part)
                continue
            title = merged[index]
            text = rejoined(title.text, part.text)
            is_translation = self.meaning(title.text) and self.meaning(title.text) == self.meaning(part.text)
            if is_translation and not self.meaning(text):
                text = title.text
            merged[index] = PrintedTitle(text, min(title.left, part.left), max(title.right, part.right))
        return sorted(merged, key=lambda title: title.left)

    def _by_content(self, lines: Sequence[PrintedLine]) -> list[PrintedHeader]:
        """Take the columns from the first line that has a product and figures, where no title is known."""
        for index, line in enumerate(lines):
            texts = line.texts
            if len(texts) < 2 or not any(map(self.finder.contents.understanding, texts)):
                continue
            above = self._titles_in(lines[index - 1]) if index else []
            if len(above) >= len(texts):
                return [PrintedHeader(above, (), range(index - 1, index))]
            if sum(text[0].isdigit() for text in texts) > 1 and len(texts) > 2:
                untitled = [PrintedTitle("", phrase.left, phrase.right) for phrase in line.phrases]
                return [PrintedHeader(untitled, (), range(index, index))]
        return []
