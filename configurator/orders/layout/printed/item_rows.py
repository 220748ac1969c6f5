"""An item's printed lines as the row of an order line, and the rows that continue it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce

from configurator.formats.cells import has_digit, is_figure
from configurator.formats.pages import Phrase, PrintedLine
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.columns.trade import readings
from configurator.orders.layout.printed.columns import Columns
from configurator.orders.layout.printed.items import ItemFinder, PrintedItem
from configurator.orders.layout.printed.paragraphs import cell_paragraphs, rejoined
from configurator.reading.remarks import ARTICLE
from configurator.ruleset import DESIGNATION

_ARTICLE_NUMBER = re.compile(r"\d{4}")
_MOST_DESIGNATION_LINES = 6


class ItemRows:
    """Puts the phrases of each item into the cells of the table's columns."""

    def __init__(self, found: ItemFinder) -> None:
        self._found, self._contents = found, found.finder.contents
        self._required = set(found.finder.product.rules.required_inputs)
        self.titles = list(found.columns.titles)
        self.text_column = found.text_column
        self._meanings = list(found.meanings)
        self._first_width = len(self.titles)
        self._second_tier = None
        if found.header.second_tier:
            seconds = [line for item in found.items for line in item.lines[1:2]]
            self._second_tier = Columns(found.header.second_tier, seconds)
            self.titles += self._second_tier.titles
            self._meanings += map(found.headers.meaning, self._second_tier.titles)
            if DESIGNATION in self._meanings:
                self.text_column = self._meanings.index(DESIGNATION)
        # An article number on a line of its own above the description gets a column of its own.
        self.titles.append(ARTICLE)

    def of(self, item: PrintedItem) -> Iterator[list[str]]:
        """Give an item's row, and then a row for each paragraph that follows its designation."""
        cells = self._cells(item)
        paragraphs = self._paragraphs(cells.pop(self.text_column, []))
        row = [""] * len(self.titles)
        for column, phrases in cells.items():
            for phrase in phrases:
                row[column] = rejoined(row[column], phrase.text)
        if len(paragraphs) > 1 and self._is_article_number(unstruck(paragraphs[0])):
            row[-1] = paragraphs.pop(0)
        count = self._designation_length(paragraphs)
        row[self.text_column] = reduce(rejoined, paragraphs[:count], "")
        yield row
        for paragraph in paragraphs[count:]:
            row = [""] * len(self.titles)
            row[self.text_column] = paragraph
            yield row

    def _cells(self, item: PrintedItem) -> dict[int, list[Phrase]]:
        """Gather an item's phrases by column. Further figures under its quantity are partial deliveries."""
        cells: dict[int, list[Phrase]] = defaultdict(list)
        second = self._second_line(item)
        deliveries: list[Phrase] = []
        for line in item.lines:
            for column, phrase in self._placed(line, item, line is second):
                is_repeated = line is not item.anchor and cells[column] and is_figure(phrase.plain)
                if is_repeated and self._meanings[column] == "quantity":
                    deliveries.append(phrase)
                else:
                    cells[column].append(phrase)
        # Partial deliveries that do not add up to the quantity stay in its cell, and make it a question.
        for column, phrases in cells.items():
            is_quantity = self._meanings[column] == "quantity"
            if deliveries and is_quantity and phrases and not _is_sum(phrases[0], deliveries):
                phrases += [each.with_text(f"+ {each.text}") for each in deliveries]
        return cells

    def _second_line(self, item: PrintedItem) -> PrintedLine | None:
        """Find the line of an item that stands in the columns of the header's second tier."""
        if self._second_tier is None:
            return None
        meanings = self._meanings[self._first_width :]
        for line in item.lines:
            placed = self._second_tier.placed(line)
            counts = [place.phrase.plain for place in placed if meanings[place.column] == "quantity"]
            is_counted = len(line.phrases) > 1 and "".join(counts)[:1].isdigit()
            if line is not item.anchor and (is_counted or "quantity" not in meanings):
                return line
        return None

    def _placed(self, line: PrintedLine, item: PrintedItem, is_second: bool) -> list[tuple[int, Phrase]]:
        """Give a line's phrases with their columns, one for each column."""
        placed, offset = self._found.placed(line), 0
        if is_second and self._second_tier:
            placed, offset = self._second_tier.placed(line), self._first_width
        elif line is not item.anchor and self._is_text(line, item):
            return [(self.text_column, Phrase(line.words))]
        cells: dict[int, Phrase] = {}
        for column, phrase, _ in placed:
            earlier = cells.get(column + offset)
            cells[column + offset] = Phrase([*earlier.words, *phrase.words]) if earlier else phrase
        return list(cells.items())

    def _is_text(self, line: PrintedLine, item: PrintedItem) -> bool:
        """Say whether a further line of an item belongs to its description, whichever columns it is in."""
        placed = self._found.placed(line)
        if self._second_tier or (len(placed) == 1 and placed[0].runs_on):
            return True
        is_labelled = any(place.phrase.plain.endswith(":") for place in placed[:-1])
        # A discount or a surcharge under an item has an amount of its own.
        return is_labelled or (self._has_amount(line) and self._has_amount(item.anchor))

    def _has_amount(self, line: PrintedLine) -> bool:
        placed = self._found.placed(line)
        return any(self._meanings[p.column] == "amount" and has_digit(p.phrase.plain) for p in placed)

    def _paragraphs(self, phrases: Sequence[Phrase]) -> list[str]:
        """Join the lines of a description into paragraphs. An article number on the first stays apart."""
        is_first_tier = self.text_column < self._first_width
        right_edge = self._found.columns.right_edge(self.text_column) if is_first_tier else float("inf")
        if phrases and self._is_article_number(phrases[0].plain):
            return [phrases[0].text, *cell_paragraphs(phrases[1:], right_edge)]
        return cell_paragraphs(phrases, right_edge)

    def _is_article_number(self, text: str) -> bool:
        return is_code(text) and bool(_ARTICLE_NUMBER.search(text)) and not self._contents.understanding(text)

    def _designation_length(self, paragraphs: Sequence[str]) -> int:
        """Count the paragraphs that it takes to name the product. The others are remarks on it."""
        for count in range(1, min(len(paragraphs), _MOST_DESIGNATION_LINES) + 1):
            text = unstruck(reduce(rejoined, paragraphs[:count]))
            if len(paragraphs) == 1 or self._contents.read(text).entries.keys() >= self._required:
                return count
        return len(paragraphs) if self._meanings[self.text_column] not in self._required else 1


def _is_sum(whole: Phrase, parts: Sequence[Phrase]) -> bool:
    """Say whether figures add up to a quantity, with either decimal mark."""
    for mark in ".,":
        if sum(sum(readings(part.plain, mark)) for part in parts) in readings(whole.plain, mark):
            return True
    return False
