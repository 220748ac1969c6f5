"""How many a line is for. Where a file gives quantities, a line without a clear one is a question."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import product

from configurator.base.wording import Wording
from configurator.formats.cells import Cell, Covered, Formatted, Row, has_digit, text_of, texts_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.figures import is_product, readings
from configurator.orders.layout.columns.header import LayoutFinder
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.lines.cell_values import CellValues, Values
from configurator.orders.lines.plan import Plan
from configurator.reading.numbers import parse_with_unit
from configurator.reading.remarks import QUANTITY, REMARKS, Remark
from configurator.reading.units import factor
from configurator.reading.values import LARGEST, CellError, InUnit, Unreadable, as_written

_UNIT_FIRST = re.compile(r"([^\W\d]+\.?|×)\s*(\d[\d.,]*)")  # "n. 5", "x5"
_PACKED_AS = re.compile(r"\s+\(\d[^()]*\)$")  # "20 Units (2 Box)"
_WORD = re.compile(r"[^\W\d_]+")
_PER = re.compile(r"(?:/|per|pro|par|je) ?(10{1,3})\b")
_PRICE_UNITS = (10, 100, 1000)


class Quantities:
    """Reads the quantity of each line of one sheet, with the prices beside it."""

    def __init__(self, finder: LayoutFinder, plan: Plan, values: CellValues) -> None:
        self._product, self._words, self._plan, self._values = finder.product, finder.words, plan, values
        layout = plan.layout
        self._columns, self._trade = layout.columns, layout.trade
        self._column = layout.column_for("quantity")
        self._unit_columns = [c for c in layout.columns if c.role == "unit" and c.unit_of is None]
        self._decimal = plan.decimal or layout.decimal_mark
        self._unit_in_title = self._unit_among(self._column.title) if self._column else ""

    def enter(self, line: Values, cells: Sequence[Cell], continuations: Sequence[Row]) -> None:
        """Give a line its quantity, or the question that stands in its place."""
        value = self._values.plain_value(self._column, cells[self._column.index]) if self._column else ""
        if self._column and value != "":
            self._enter_cell(line, self._column, value, cells, continuations)
        elif self._plan.gives_quantities and not self._is_counted_in_words(line):
            line[QUANTITY] = _question("missing", "")

    def unit_price(self, cells: Sequence[Cell], quantity: float | None) -> float | None:
        """Give the order's own price for one piece, if it is clear."""
        prices = self._figures(cells, self._trade.price, self._decimal)
        amounts = self._figures(cells, self._trade.amount, self._decimal)
        if quantity is None or not prices:
            return None
        written = self._figures(cells, self._column.index if self._column else None, self._decimal)
        if written and quantity not in written:  # the price is for a metre, and the piece has many
            return round(prices[0] * written[0], 2) if len(prices) == len(written) == 1 else None
        for price, amount, per in product(prices, amounts, (1, *_PRICE_UNITS)):
            if is_product(quantity / per, price, amount):
                return price / per
        [pieces, *_] = self._figures(cells, self._trade.price_unit, self._decimal) or [1]
        return prices[0] / pieces if len(prices) == 1 and pieces > 0 else None

    def _is_counted_in_words(self, line: Values) -> bool:
        """Say whether the designation or a remark gives a quantity, or the line is a question anyway."""
        if any(isinstance(value, Unreadable) for value in line.values()):
            return True
        return self._product.reader.read(line, self._plan.decimal).quantity is not None

    def _enter_cell(
        self, line: Values, column: Column, value: object, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> None:
        if isinstance(value, Unreadable):
            line[QUANTITY] = value
            return
        counts, unit = self._parsed(value, cells)
        unit = self._unit(unit, cells)
        text = as_written(value)
        if unit and unit not in text:
            text = f"{text} {unit}"
        if len(counts) != 1 or not 0 <= counts[0] <= LARGEST:
            line[QUANTITY] = Unreadable(text, "remarks.no_quantity", {"text": text})
        elif counts[0] == 0:
            line[QUANTITY] = _question("zero", text)
        elif unit_in(unit):
            self._enter_measure(line, InUnit(counts[0], unit), text, column)
        elif unit:
            line[QUANTITY] = _question("not_pieces", text)
        elif counts[0] % 1:
            line[QUANTITY] = _question("fraction", text)
        elif self._trade.has_unclear_title:
            line[QUANTITY] = _question("unclear_title", text, column=column.name)
        else:
            line[QUANTITY] = self._contradiction(counts[0], text, cells, continuations) or counts[0]

    def _parsed(self, value: object, cells: Sequence[Cell]) -> tuple[Sequence[float], str]:
        """Give what a quantity's figure may be, and the words behind it."""
        if isinstance(value, InUnit):
            return self._parsed(value.raw, cells)[0], value.unit
        if not isinstance(value, str):
            is_number = (
                isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= LARGEST
            )
            return [float(value)] if is_number else [], ""  # type: ignore[arg-type]
        if value.isdecimal() and len(value) < 10:
            return [float(value)], ""
        text = _PACKED_AS.sub("", " ".join(value.split()))
        if (turned := _UNIT_FIRST.fullmatch(text)) and self._words.counts_pieces(turned[1]):
            text = turned[2]
        parsed = parse_with_unit(text)
        if parsed is None or (has_digit(parsed[1]) and not self._words.counts_packs(parsed[1])):
            return [], ""
        counts = readings(text)
        if len(counts) > 1:
            counts = self._borne_out(counts, cells) or readings(text, self._decimal)
        return counts, parsed[1]

    def _borne_out(self, counts: Sequence[float], cells: Sequence[Cell]) -> tuple[float, ...]:
        """Keep the readings of a figure such as 6.000 that, times the price, give the amount."""
        prices = self._figures(cells, self._trade.price, self._decimal)
        amounts = self._figures(cells, self._trade.amount, self._decimal)
        fitting = tuple(n for n in counts if any(is_product(n, *pair) for pair in product(prices, amounts)))
        # Against the file's decimal mark, the price is as likely to be for a thousand.
        return () if self._decimal else fitting

    def _unit(self, own: str, cells: Sequence[Cell]) -> str:
        """Give the unit of the quantity, from its cell, its title or a column. Pieces have none."""
        units = [own, self._unit_in_title]
        for column in self._unit_columns:
            text = self._values.unit(column, cells)
            # A column "Unit" that stands apart from the quantity may name the machine.
            is_beside = self._column is not None and abs(column.index - self._column.index) == 1
            if text and (is_beside or unit_in(text) or self._words.counts_packs(text)):
                units.append(text)
        return next((unit for unit in units if unit.strip("-") and not self._words.counts_pieces(unit)), "")

    def _unit_among(self, title: str) -> str:
        """Find the unit in a title such as "Qty (m)" or "Number of boxes"."""
        words = _WORD.findall(title)[1:]
        is_unit = (
            word for word in words if self._words.counts_packs(word) or (factor(word, "m") and word != "in")
        )
        return next(is_unit, "")

    def _enter_measure(self, line: Values, measure: InUnit, text: str, column: Column) -> None:
        """Take "50 m" for one piece of that size, where the rules sell the line's product so."""
        reader = self._product.reader
        entries = reader.read(line, self._plan.decimal).entries
        for name, definition in self._product.rules.inputs.items():
            condition = definition.sold_by_measure
            if not condition or not reader.read(condition).entries.items() <= entries.items():
                continue
            with suppress(CellError):
                size = reader.cells[name].read(measure)
                if entries.get(name, size) == size and not self._trade.has_unclear_title:
                    line[name], line[QUANTITY] = size, 1.0
                    return
        place, reason = self._plan.places.column(column), Wording("lists.not_pieces")
        remarks = line.setdefault(REMARKS, [])
        assert isinstance(remarks, list)
        remarks.append(Remark(text, place, reason=reason))

    def _contradiction(
        self, count: float, text: str, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> Unreadable | None:
        """Ask if another column, or the price and the amount, give another quantity."""
        for index in self._trade.other_counts:
            others = self._figures(cells, index, self._decimal)
            if others and count not in others:
                other = text_of(cells[index])
                return _question("two_columns", text, column=self._columns[index].name, other=other)
        prices = self._figures(cells, self._trade.price, self._decimal)
        amounts = self._figures(cells, self._trade.amount, self._decimal)
        if len(prices) != 1 or len(amounts) != 1 or prices[0] <= 0 or not 0 < abs(amounts[0]) <= LARGEST:
            return None
        [price], [amount] = prices, amounts
        implied = round(min(amount / price, LARGEST))
        if is_product(count, price, amount) or (amount > 0 and not is_product(implied, price, amount)):
            return None
        if self._is_discounted(count, price, amount, cells, continuations):
            return None
        return _question("other_amount", text, other=implied)

    def _is_discounted(
        self, count: float, price: float, amount: float, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> bool:
        """Say whether a discount, a tax or a price per hundred explains an amount that seems to disagree."""
        known = (self._column and self._column.index, self._trade.price, self._trade.amount)
        others = [c.index for c in self._columns if c.index not in known and c.role in ("remarks", "ignored")]
        figures = [abs(n) for index in others for n in self._figures(cells, index, self._decimal)]
        further = " ".join(text for _, row in continuations for text in texts_of(row))
        figures += [n for found in re.findall(r"[\d.,]+(?= ?%)", further) for n in readings(found)]
        if self._trade.price is not None:  # "Price/100" as the title, or "48.20 per 100" in the cell
            price_words = f"{self._columns[self._trade.price].title} {text_of(cells[self._trade.price])}"
            figures += map(float, _PER.findall(price_words))
        if any(per in figures and is_product(count / per, price, amount) for per in _PRICE_UNITS):
            return True
        for figure in filter(None, figures):
            prices = (
                price * (1 - figure / 100),
                price * (1 + figure / 100),
                price * (1 - figure),
                price - figure,
            )
            if any(is_product(count, net, amount) for net in prices) or is_product(
                count, price, amount + figure
            ):
                return True
        return False

    @staticmethod
    def _figures(cells: Sequence[Cell], index: int | None, decimal: str | None) -> tuple[float, ...]:
        if index is None or index >= len(cells):
            return ()
        cell = cells[index]
        cell = cell.value if isinstance(cell, Covered) else cell
        # A workbook's numbers are written with a point, whatever the mark of its texts.
        return readings(text_of(cell), "." if isinstance(cell, int | float | Formatted) else decimal)


def _question(key: str, text: str, **details: object) -> Unreadable:
    return Unreadable(text, f"quantities.{key}", {"text": text, **details})
