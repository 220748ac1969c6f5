"""Grouping the lines under a header into items, each of which is one position of the order."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import dropwhile, groupby, pairwise

from configurator.formats.cells import is_figure
from configurator.formats.pages import Phrase, PrintedLine
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.printed.columns import Columns
from configurator.orders.layout.printed.headers import HeaderFinder, PrintedHeader
from configurator.orders.layout.printed.paragraphs import FAR, PARAGRAPH_GAP
from configurator.ruleset import DESIGNATION

_POSITION = re.compile(r"(\d{1,6})(?:[./]\d{1,3})*[.)a-z]?")
_QUANTITY = re.compile(r"\d[\d.,' ]{0,11}(?:[^\W\d]{1,10}(?:\.|\([a-z]{1,2}\))?|×)?(?: of \d+| \(.*\))?")
_CLEARLY_WIDER = 1.08


@dataclass(eq=False)
class PrintedItem:
    """The lines of one position. The `anchor` has its number or its quantity, and need not be first."""

    anchor: PrintedLine
    lines: list[PrintedLine] = field(default_factory=list)
    is_overprinted: bool = False  # so that it is not clear which text is whose


class ItemFinder:
    """Finds the `items` among the lines that stand under a header and its repeats."""

    def __init__(self, headers: HeaderFinder, header: PrintedHeader, lines: Sequence[PrintedLine]) -> None:
        self.headers, self.header, self.finder = headers, header, headers.finder
        self._contents, self._lines = self.finder.contents, lines
        self._required = self.finder.product.rules.required_inputs
        self._has_tiers = bool(header.second_tier)
        first_tier = [line for line in lines if not self._has_tiers or line.left < header.titles[0].right]
        self.columns = Columns(header.titles, first_tier)
        self.placed = cache(self.columns.placed)
        self.is_total = cache(self._is_total)
        self.meanings = [headers.meaning(title) for title in self.columns.titles]
        self._is_counted = "quantity" in self.meanings
        self.text_column = self._text_column()
        self.items = [PrintedItem(anchor, [anchor]) for anchor in self._anchors()]
        if self.items:
            self._share_out_lines()
            self._mark_overprinted()

    def _share_out_lines(self) -> None:
        """Give each item the lines above and below its anchor that belong to it."""
        lines, first, last = self._lines, self.items[0], self.items[-1]
        places = {line: index for index, line in enumerate(lines)}
        first.lines[:0] = self._leading(lines[: places[first.anchor]], first.anchor)
        is_ruled = is_drawn_by_item = True
        for above, below in pairwise(item.anchor for item in self.items):
            if above.page == below.page:
                is_ruled &= any(line.is_ruled_off for line in lines[places[above] + 1 : places[below] + 1])
                is_drawn_by_item &= above.orders.stop <= below.orders.start
        for upper, lower in pairwise(self.items):
            between = lines[places[upper.anchor] + 1 : places[lower.anchor]]
            cut = self._cut(upper.anchor, between, lower.anchor, is_ruled, is_drawn_by_item)
            upper.lines += self._trailing(upper.anchor, between[:cut], is_last=False)
            lower.lines[:0] = between[cut:]
        last.lines += self._trailing(last.anchor, lines[places[last.anchor] + 1 :], is_last=True)

    def _mark_overprinted(self) -> None:
        """Mark the items around text that is too tall for its row, and is printed over the next."""
        described = []
        for index, item in enumerate(self.items):
            for line in item.lines:
                for phrase in self._in_column(self.text_column, line):
                    described.append((index, line.page, phrase))
        for (first, page, one), (last, other_page, other) in pairwise(described):
            if page == other_page and one.overprints(other):
                for item in self.items[max(first - 1, 0) : last + 2]:
                    item.is_overprinted = True

    def _is_total(self, line: PrintedLine) -> bool:
        """Say whether one of a line's first two cells begins with words such as "Total" or "Net amount"."""
        for text in line.texts[:2]:
            words = text.split()
            if any(self.finder.words.means("total", " ".join(start)) for start in (words[:1], words[:2])):
                return not self._is_sized(line)
        return False

    def _text_column(self) -> int:
        """Find the column of the descriptions: by its title, unless the designations all stand elsewhere."""
        titled = self.meanings.index(DESIGNATION) if DESIGNATION in self.meanings else None
        understood: Counter[int] = Counter()
        for line in self._lines:
            for column, phrase, runs_on in self.placed(line):
                if (len(line.phrases) > 1 or not runs_on) and self._contents.understanding(phrase.plain):
                    if column == titled:
                        return column
                    understood[column] += 1
        if understood:
            return understood.most_common(1)[0][0]
        if titled is not None:
            return titled
        return next((index for index, meaning in enumerate(self.meanings) if meaning in self._required), 0)

    def _in_column(self, column: int, line: PrintedLine) -> list[Phrase]:
        return [place.phrase for place in self.placed(line) if place.column == column]

    def _text_in(self, column: int, line: PrintedLine) -> str:
        return " ".join([phrase.plain for phrase in self._in_column(column, line)])

    def _text_under(self, meaning: str, line: PrintedLine) -> str:
        return self._text_in(self.meanings.index(meaning), line) if meaning in self.meanings else ""

    def _is_sized(self, line: PrintedLine) -> bool:
        """Say whether a line names a product, in its description or in the columns of the inputs."""
        titled = [name for name in self._required if name in self.meanings]
        values = sum(self._contents.is_value(name, self._text_under(name, line)) for name in titled)
        text = self._text_in(self.text_column, line)
        return values > 1 or self._contents.states_size(text) or self._contents.has_unknown_kind(text)

    def _anchors(self) -> list[PrintedLine]:
        """Find the line of each item that has its position number, or else its quantity or its product."""
        anchors: list[PrintedLine] = []
        position, lacks_quantity, is_closed = 0, False, False
        for line in self._lines:
            numbered = _POSITION.fullmatch(self._text_under("position", line))
            is_closed = is_closed or self._closes_table(line)
            is_counted = bool(_QUANTITY.fullmatch(self._text_under("quantity", line)))
            if numbered:
                counts_on = int(numbered[1]) > position and not is_closed
                is_anchor = is_counted or self._is_next_position(line, counts_on)
            elif is_counted and lacks_quantity:
                is_anchor = lacks_quantity = False  # the quantity of the position above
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
        needs_code = self._is_counted and not self._has_tiers
        is_filled = len(placed) > 2 and (not needs_code or is_code(placed[1].phrase.plain))
        return (counts_on and is_in_columns) or is_filled or self._is_sized(line)

    def _begins_item(self, line: PrintedLine, is_counted: bool, has_positions: bool) -> bool:
        """Say whether a line without a position number is an item of its own."""
        placed, text = self.placed(line), self._text_in(self.text_column, line)
        has_article = is_code(self._text_under("article", line))
        if self._has_tiers:
            return not has_positions and placed[0].column == 0 and is_code(placed[0].phrase.plain)
        if self._is_counted and not is_counted:
            return len(placed) > 1 and has_article and self._is_sized(line)
        if self._is_sized(line):
            return is_counted or len(placed) > 1 or not has_positions
        is_running_text = placed[0].runs_on and placed[0].column < self.text_column
        if len(placed) < 2 or text.endswith(":") or is_running_text:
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
        above: PrintedLine,
        between: Sequence[PrintedLine],
        anchor: PrintedLine,
        is_ruled: bool,
        is_drawn_by_item: bool,
    ) -> int:
        """Say where the lower item begins. Its cells may be aligned at the top, the middle or the bottom."""
        end = len(between)
        start = end - len(self._leading(between, anchor))
        lines = [above, *between, anchor]  # a cut at n parts lines[n] from lines[n + 1]
        if start == end or (is_ruled and lines[start + 1].is_ruled_off):
            return start
        drawn_later = [n for n in range(start, end) if between[n].orders.stop > anchor.orders.start]
        if is_drawn_by_item and drawn_later and between[drawn_later[0]].orders.start < anchor.orders.stop:
            return drawn_later[0]
        is_described = self._text_in(self.text_column, anchor)
        if lines[start].page != anchor.page and is_described and self._is_sized(anchor):
            return end  # at the head of a page, the rest of the item before
        if is_drawn_by_item and between[-1].orders.start < above.orders.stop and start == 0:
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
        pages = {page: list(lines) for page, lines in groupby(below, lambda line: line.page)}
        passed = pages.pop(anchor.page, [])
        own = self._run([anchor, *passed], farthest)[1:]
        for lines in pages.values():
            if is_last and any(line not in own and self._closes_table(line) for line in passed):
                break
            head = list(dropwhile(self.is_total, lines))
            if not head or not self._is_inside(head[0]) or self.placed(head[0])[0].column > self.text_column:
                break
            own += self._run(head, farthest)
            passed += lines
        return own

    def _run(self, lines: Sequence[PrintedLine], farthest: float) -> list[PrintedLine]:
        """Give the first line and those that follow it closely within the table."""
        run = [lines[0]]
        for line in lines[1:]:
            if not self._is_inside(line) or line.distance_from(run[-1]) > farthest:
                break
            run.append(line)
        return run

    def _closes_table(self, line: PrintedLine) -> bool:
        """Say whether a line is a total, other than one that is carried to the next page."""
        is_carried = partial(self.finder.words.means, "carried_forward")
        return self.is_total(line) and not any(map(is_carried, line.texts))
