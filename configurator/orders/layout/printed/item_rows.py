"""An item's printed lines as the row of an order line, and the rows that continue it."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import reduce

from configurator.formats.cells import has_digit, is_figure
from configurator.formats.pages import Phrase, PrintedLine
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.columns.figures import readings
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.printed.columns import Columns
from configurator.orders.layout.printed.headers import HeaderFinder, PrintedHeader
from configurator.orders.layout.printed.items import ItemFinder, PrintedItem
from configurator.orders.layout.printed.paragraphs import cell_paragraphs, rejoined
from configurator.reading.remarks import ARTICLE
from configurator.ruleset import DESIGNATION

_ARTICLE_NUMBER = re.compile(r"\d{4}")
_MOST_DESIGNATION_LINES = 6


class ItemRows:
    """Puts the phrases of each item into the cells of the table's columns."""

    def __init__(
        self,
        finder: LayoutFinder,
        headers: HeaderFinder,
        header: PrintedHeader,
        found: ItemFinder,
        items: Sequence[PrintedItem],
    ) -> None:
        self._contents, self._reader, self._found = finder.contents, finder.product.reader, found
        self._required = finder.product.rules.required_inputs
        self.titles = list(found.columns.titles)
        self.text_column = found.text_column
        self._meanings = list(found.meanings)
        self._first_width = len(self.titles)
        self._second_tier = None
        if header.second_tier:
            seconds = [line for item in items for line in item.lines[1:2]]
            self._second_tier = Columns(header.second_tier, seconds)
            self.titles += self._second_tier.titles
            self._meanings += map(headers.meaning, self._second_tier.titles)
            if DESIGNATION in self._meanings:
                self.text_column = self._meanings.index(DESIGNATION)
        # An article number on a line of its own above the description gets a column of its own.
        self.titles.append(ARTICLE)

    def of(self, item: PrintedItem) -> Iterator[list[str]]:
        cells = self._cells(item)
        paragraphs = self._paragraphs(cells.pop(self.text_column, []))
        row = [reduce(rejoined, (p.text for p in cells[index]), "") for index in range(len(self.titles))]
        if len(paragraphs) > 1 and self._is_article_number(unstruck(paragraphs[0])):
            row[-1] = paragraphs.pop(0)
        count = self._designation_length(paragraphs)
        row[self.text_column] = reduce(rejoined, paragraphs[:count], "")
        yield row
        for paragraph in paragraphs[count:]:
            yield [paragraph * (index == self.text_column) for index in range(len(self.titles))]

    def _cells(self, item: PrintedItem) -> dict[int, list[Phrase]]:
        cells: dict[int, list[Phrase]] = defaultdict(list)
        second = next(
            (line for line in item.lines if line is not item.anchor and self._is_second(line)), None
        )
        deliveries: list[Phrase] = []
        for line in item.lines:
            for column, phrase in self._placed(line, item, line is second):
                is_repeated = line is not item.anchor and cells[column] and is_figure(phrase.plain)
                is_delivery = is_repeated and self._meanings[column] == "quantity"
                (deliveries if is_delivery else cells[column]).append(phrase)
        # Partial deliveries that do not add up to the quantity stay in its cell, and make it a question.
        for column, phrases in cells.items():
            if (
                deliveries
                and self._meanings[column] == "quantity"
                and phrases
                and not _is_sum(phrases[0], deliveries)
            ):
                phrases += [Phrase([each.words[0]._replace(text=f"+ {each.text}")]) for each in deliveries]
        return cells

    def _is_second(self, line: PrintedLine) -> bool:
        if self._second_tier is None:
            return False
        meanings = self._meanings[self._first_width :]
        counts = [p.phrase.plain for p in self._second_tier.placed(line) if meanings[p.column] == "quantity"]
        return "quantity" not in meanings or (len(line.phrases) > 1 and "".join(counts)[:1].isdigit())

    def _placed(self, line: PrintedLine, item: PrintedItem, is_second: bool) -> list[tuple[int, Phrase]]:
        if is_second and self._second_tier:
            placed, offset = self._second_tier.placed(line), self._first_width
        else:
            placed, offset = self._found.placed(line), 0
        is_labelled = any(place.phrase.plain.endswith(":") for place in placed[:-1])
        # A discount or a surcharge under an item has an amount of its own.
        is_surcharge = self._has_amount(line) and self._has_amount(item.anchor)
        is_text = self._second_tier or is_labelled or is_surcharge or (placed[0].runs_on and len(placed) == 1)
        if is_text and line is not item.anchor and not is_second:
            return [(self.text_column, Phrase([word for phrase in line.phrases for word in phrase.words]))]
        cells: dict[int, Phrase] = {}
        for column, phrase, _ in placed:
            earlier = cells.get(column + offset)
            cells[column + offset] = Phrase([*earlier.words, *phrase.words]) if earlier else phrase
        return list(cells.items())

    def _has_amount(self, line: PrintedLine) -> bool:
        placed = self._found.placed(line)
        return any(self._meanings[p.column] == "amount" and has_digit(p.phrase.plain) for p in placed)

    def _paragraphs(self, phrases: Sequence[Phrase]) -> list[str]:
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
            if len(paragraphs) == 1 or self._reader.read(text).entries.keys() >= set(self._required):
                return count
        return len(paragraphs) if self._meanings[self.text_column] not in self._required else 1


def _is_sum(whole: Phrase, parts: Sequence[Phrase]) -> bool:
    """Say whether figures add up to a quantity, with either decimal mark."""
    for mark in ".,":
        if sum(sum(readings(part.plain, mark)) for part in parts) in readings(whole.plain, mark):
            return True
    return False
