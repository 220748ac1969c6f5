"""Grouping the lines under a header into items, each of which is one position of the order."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise, takewhile

from configurator.formats.cells import is_figure
from configurator.formats.pages import PrintedLine
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.printed.columns import Columns, Placed
from configurator.orders.layout.printed.headers import HeaderFinder, PrintedHeader
from configurator.orders.layout.printed.paragraphs import FAR, PARAGRAPH_GAP
from configurator.ruleset import DESIGNATION

_POSITION = re.compile(r"(\d{1,6})(?:[./]\d{1,3})*[.)a-z]?")
_QUANTITY = re.compile(r"\d[\d.,' ]{0,11}(?:[^\W\d]{1,10}(?:\.|\([a-z]{1,2}\))?|×)?(?: of \d+| \(.*\))?")
_CLEARLY_WIDER = 1.08


@dataclass(eq=False)
class PrintedItem:
    """`anchor` is the line with the position or the quantity. It need not be the first."""

    anchor: PrintedLine
    lines: list[PrintedLine] = field(default_factory=list)
    is_overprinted: bool = False  # so that it is not clear which text is whose


class ItemFinder:
    """`lines` are all those under a header and its repeats."""

    def __init__(
        self, finder: LayoutFinder, headers: HeaderFinder, header: PrintedHeader, lines: Sequence[PrintedLine]
    ) -> None:
        self._finder, self._contents, self._lines = finder, finder.contents, lines
        self.columns = Columns(header.titles, self._first_tier(header, lines))
        self.placed = cache(self.columns.placed)
        self.meanings = [headers.meaning(title) for title in self.columns.titles]
        self._is_counted = "quantity" in self.meanings
        self._has_tiers = bool(header.second_tier)
        self.text_column = self._text_column()

    def items(self) -> list[PrintedItem]:
        items = [PrintedItem(anchor, [anchor]) for anchor in self._anchors()]
        if not items:
            return []
        places = {line: index for index, line in enumerate(self._lines)}
        first, last = items[0], items[-1]
        first.lines[:0] = self._leading(self._lines[: places[first.anchor]], first.anchor)
        is_ruled = all(
            any(line.is_ruled_off for line in self._lines[places[a.anchor] + 1 : places[b.anchor] + 1])
            for a, b in pairwise(items)
            if a.anchor.page == b.anchor.page
        )
        is_drawn_by_item = all(
            a.anchor.orders.stop <= b.anchor.orders.start
            for a, b in pairwise(items)
            if a.anchor.page == b.anchor.page
        )
        for above, below in pairwise(items):
            between = self._lines[places[above.anchor] + 1 : places[below.anchor]]
            cut = self._cut(above, between, below.anchor, is_ruled, is_drawn_by_item)
            above.lines += self._trailing(above.anchor, between[:cut], is_last=False)
            below.lines[:0] = between[cut:]
        last.lines += self._trailing(last.anchor, self._lines[places[last.anchor] + 1 :], is_last=True)
        self._mark_overprinted(items)
        return items

    def _mark_overprinted(self, items: Sequence[PrintedItem]) -> None:
        """Mark the items around text that is too tall for its row, and is printed over the next."""
        described = [
            (index, line.page, place.phrase)
            for index, item in enumerate(items)
            for line in item.lines
            for place in self.placed(line)
            if place.column == self.text_column
        ]
        for (first, page, one), (last, other_page, other) in pairwise(described):
            if page == other_page and one.overprints(other):
                for item in items[max(first - 1, 0) : last + 2]:
                    item.is_overprinted = True

    def is_total(self, line: PrintedLine) -> bool:
        starts = (" ".join(p.plain.split()[:count]) for p in line.phrases[:2] for count in (1, 2))
        return any(self._finder.words.means("total", start) for start in starts) and not self._is_sized(line)

    @staticmethod
    def _first_tier(header: PrintedHeader, lines: Sequence[PrintedLine]) -> Sequence[PrintedLine]:
        if not header.second_tier:
            return lines
        return [line for line in lines if line.left < header.titles[0].right]

    def _text_column(self) -> int:
        understood = Counter(
            place.column
            for line in self._lines
            for place in self.placed(line)
            if (len(line.phrases) > 1 or not place.runs_on)
            and self._contents.understanding(place.phrase.plain)
        )
        if DESIGNATION in self.meanings and (understood[self.meanings.index(DESIGNATION)] or not understood):
            return self.meanings.index(DESIGNATION)
        if understood:
            return understood.most_common(1)[0][0]
        required = self._finder.product.rules.required_inputs
        return next((index for index, meaning in enumerate(self.meanings) if meaning in required), 0)

    def _text_under(self, meaning: str, line: PrintedLine) -> str:
        column = self.meanings.index(meaning) if meaning in self.meanings else None
        return " ".join(place.phrase.plain for place in self.placed(line) if place.column == column)

    def _description(self, line: PrintedLine) -> str:
        return " ".join(place.phrase.plain for place in self.placed(line) if place.column == self.text_column)

    def _is_sized(self, line: PrintedLine) -> bool:
        required = self._finder.product.rules.required_inputs
        values = [name for name in required if self._contents.is_value(name, self._text_under(name, line))]
        text = self._description(line)
        return len(values) > 1 or self._contents.states_size(text) or self._contents.has_unknown_kind(text)

    def _anchors(self) -> list[PrintedLine]:
        anchors: list[PrintedLine] = []
        position, lacks_quantity, is_closed = 0, False, False
        for line in self._lines:
            numbered = _POSITION.fullmatch(self._text_under("position", line))
            is_closed = is_closed or self._closes_table(line)
            is_counted = bool(_QUANTITY.fullmatch(self._text_under("quantity", line)))
            if numbered:
                is_anchor = is_counted or self._is_next_position(
                    line, int(numbered[1]) > position and not is_closed
                )
            elif is_counted and lacks_quantity:
                is_anchor = lacks_quantity = False
            elif is_closed and not self._is_sized(line):
                is_anchor = False  # a bank account or an address, whose figures fall under a title
            else:
                is_anchor = self._begins_item(line, is_counted, has_positions=position > 0)
            if is_anchor and (numbered or not self.is_total(line)):
                anchors.append(line)
                is_closed = False
                position = int(numbered[1]) if numbered else position
                lacks_quantity = bool(numbered) and not is_counted and not self._is_sized(line)
        return anchors

    def _is_next_position(self, line: PrintedLine, counts_on: bool) -> bool:
        """Tell a position without a quantity from a numbered clause of the terms."""
        placed = self.placed(line)
        is_in_columns = len(line.phrases) == len(placed) > 1 and not any(place.runs_on for place in placed)
        is_filled = len(placed) > 2 and (
            self._has_tiers or not self._is_counted or is_code(placed[1].phrase.plain)
        )
        return (counts_on and is_in_columns) or is_filled or self._is_sized(line)

    def _begins_item(self, line: PrintedLine, is_counted: bool, has_positions: bool) -> bool:
        placed, text = self.placed(line), self._description(line)
        has_article = is_code(self._text_under("article", line))
        if self._has_tiers:
            return not has_positions and placed[0].column == 0 and is_code(placed[0].phrase.plain)
        if self._is_counted and not is_counted:
            return len(placed) > 1 and has_article and self._is_sized(line)
        if self._is_sized(line):
            return is_counted or len(placed) > 1 or not has_positions
        if (
            len(placed) < 2
            or text.endswith(":")
            or (placed[0].runs_on and placed[0].column < self.text_column)
        ):
            return False
        if is_counted:  # among numbered positions, a quantity alone is that of a partial delivery
            return not has_positions or has_article or self._contents.is_other_article(text)
        return bool(text) and any(is_figure(p.phrase.plain) for p in placed if p.column != self.text_column)

    def _is_inside(self, line: PrintedLine) -> bool:
        """Say whether a line keeps to the table. Headings and footers begin at its left edge."""
        first = self.placed(line)[0]
        if self.is_total(line):
            return False
        if first.column > 0 or self.text_column == 0:
            return True
        is_wrapped_cell = self.meanings[0] not in ("position", "quantity") and bool(self.columns.titles[0])
        return is_wrapped_cell and not first.runs_on and not first.phrase.plain.endswith(":")

    def _leading(self, above: Sequence[PrintedLine], anchor: PrintedLine) -> list[PrintedLine]:
        """Give the lines directly above an anchor that may be part of its item."""
        lines = [anchor]
        for line in reversed(above):
            is_near = lines[0].distance_from(line) < PARAGRAPH_GAP and not lines[0].is_ruled_off
            if not is_near or not self._is_inside(line) or line.plain.endswith(":"):
                break
            lines.insert(0, line)
        return lines[:-1]

    def _cut(
        self,
        above: PrintedItem,
        between: Sequence[PrintedLine],
        anchor: PrintedLine,
        is_ruled: bool,
        is_drawn_by_item: bool,
    ) -> int:
        """Say where the lower item begins. Its cells may be aligned at the top, the middle or the bottom."""
        end = len(between)
        start = end - len(self._leading(between, anchor))
        lines = [above.anchor, *between, anchor]  # a cut at n parts lines[n] from lines[n + 1]
        if start == end or (is_ruled and lines[start + 1].is_ruled_off):
            return start
        drawn_later = [n for n in range(start, end) if between[n].orders.stop > anchor.orders.start]
        if is_drawn_by_item and drawn_later and between[drawn_later[0]].orders.start < anchor.orders.stop:
            return drawn_later[0]
        if lines[start].page != anchor.page and self._description(anchor) and self._is_sized(anchor):
            return end  # at the head of a page, the rest of the item before
        if is_drawn_by_item and between[-1].orders.start < above.anchor.orders.stop and start == 0:
            return end
        gaps = {n: lines[n + 1].distance_from(lines[n]) for n in range(start, end + 1)}
        widest = max(gaps, key=lambda n: (round(gaps[n], 1), n))
        is_tight = gaps[end] < PARAGRAPH_GAP and gaps[widest] > _CLEARLY_WIDER * gaps[end]
        return widest if is_tight else end

    def _trailing(
        self, anchor: PrintedLine, below: Sequence[PrintedLine], is_last: bool
    ) -> list[PrintedLine]:
        """Give the lines that continue an item, past the foot of its page and the head of the next."""
        farthest = PARAGRAPH_GAP if self.text_column == 0 and is_last else FAR
        own = self._run([anchor, *(line for line in below if line.page == anchor.page)], farthest)[1:]
        for page in sorted({line.page or 0 for line in below if line.page != anchor.page}):
            passed = [line for line in below if (line.page or 0) < page and line not in own]
            head = [line for line in below if line.page == page]
            is_closed = is_last and any(self._closes_table(line) for line in passed)
            head = head[len(list(takewhile(self.is_total, head))) :]
            if is_closed or not head or not self._is_aligned(head[0]):
                break
            own += self._run(head, farthest)
        return own

    def _run(self, lines: Sequence[PrintedLine], farthest: float) -> list[PrintedLine]:
        run = [lines[0]]
        for line in lines[1:]:
            if not self._is_inside(line) or line.distance_from(run[-1]) > farthest:
                break
            run.append(line)
        return run

    def _closes_table(self, line: PrintedLine) -> bool:
        words = self._finder.words
        is_carried = any(words.means("carried_forward", phrase.plain) for phrase in line.phrases)
        return self.is_total(line) and not is_carried

    def _is_aligned(self, line: PrintedLine) -> bool:
        first: Placed = self.placed(line)[0]
        return self._is_inside(line) and first.column <= self.text_column
