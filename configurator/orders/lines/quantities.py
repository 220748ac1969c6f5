"""Reads how many a line is for. Where a file gives quantities, a line without a clear one is a question."""

import re
from collections.abc import Sequence
from contextlib import suppress

from configurator.base.wording import Wording
from configurator.formats.cells import Cell, Row, has_digit, text_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.columns.trade import readings
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.words import WORD
from configurator.orders.lines.cell_values import CellValues, Values
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.lines.prices import Prices
from configurator.reading.line import Entries
from configurator.reading.numbers import parse_with_unit
from configurator.reading.remarks import QUANTITY, REMARKS, Remark, as_remarks
from configurator.reading.units import factor
from configurator.reading.values import LARGEST, CellError, InUnit, Unreadable, as_written
from configurator.ruleset import DESIGNATION
from configurator.ruleset.scalars import TRUTHS

_UNIT_FIRST = re.compile(r"([^\W\d]+\.?|×)\s*(\d[\d.,]*)")  # "n. 5", "x5"
_PACKED_AS = re.compile(r"\s+\(\d[^()]*\)$")  # "20 Units (2 Box)"
_MEASURE_FIRST = re.compile(r"\D*\d[\d.,]* ?([^\W\d]+) ")  # "50 m of ..."


class Quantities:
    """Reads the quantity of each line of one sheet."""

    def __init__(self, finder: LayoutFinder, plan: SheetPlan, values: CellValues) -> None:
        self._reader, self._inputs = finder.product.reader, finder.product.rules.inputs
        self._words, self._plan, self._values = finder.words, plan, values
        self._columns, self._trade = plan.layout.columns, plan.layout.trade
        self._column = plan.layout.column_for("quantity")
        self._unit_columns = [c for c in self._columns if c.role == "unit" and c.unit_of is None]
        self._unit_in_title = self._unit_among(self._column.title) if self._column else ""
        self._decimal = plan.decimal or plan.layout.decimal_mark
        self.prices = Prices(plan.layout, self._decimal)

    def enter(self, line: Values, cells: Sequence[Cell], continuations: Sequence[Row]) -> None:
        """Give a line its quantity, or the question that stands in its place."""
        value = self._values.plain_value(self._column, cells[self._column.index]) if self._column else ""
        if isinstance(value, Unreadable):
            line[QUANTITY] = value
        elif self._column and value != "":
            self._enter_cell(line, self._column, value, cells, continuations)
        elif self._column is None and self._is_measured_in_words(line):
            line[QUANTITY] = 1.0
        elif self._plan.gives_quantities and not self._is_counted_in_words(line):
            line[QUANTITY] = _question("missing", "")
        text = line.get(DESIGNATION)
        if isinstance(text, str) and self._words.has("for_each", text):  # "40 per year"
            _hold(line, Remark(text, reason=Wording("quantities.not_pieces")))
        if isinstance(text, str) and "(?)" in text:
            _hold(line, Remark(text, reason=Wording("documents.questioned")))

    def _is_counted_in_words(self, line: Values) -> bool:
        """Say whether the designation or a remark gives a quantity, or the line is a question anyway."""
        if any(isinstance(value, Unreadable) for value in line.values()):
            return True
        return self._reader.read(line, self._plan.decimal).quantity is not None

    def _is_measured_in_words(self, line: Values) -> bool:
        """Say whether a text such as "50 m of open ..." begins with its measure, and so is one piece."""
        text = line.get(DESIGNATION)
        found = isinstance(text, str) and _MEASURE_FIRST.match(text)
        if not found or factor(found[1], "m") != 1:
            return False
        read = self._reader.read(line, self._plan.decimal)
        return read.quantity is None and bool(self._sold_by_measure(read.entries))

    def _sold_by_measure(self, entries: Entries) -> list[str]:
        """List the inputs that the rules let a quantity give, for a line with these entries."""
        names = []
        for name, definition in self._inputs.items():
            condition = definition.sold_by_measure
            if condition and self._reader.read(condition).entries.items() <= entries.items():
                names.append(name)
        return names

    def _enter_cell(
        self, line: Values, column: Column, value: object, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> None:
        """Enter the quantity's cell. Only a whole number of pieces that nothing contradicts passes."""
        counts, unit = self._parsed(value, cells)
        unit = self._unit(column, unit, cells)
        text = as_written(value)
        if unit not in text:
            text = f"{text} {unit}"
        if len(counts) != 1 or not 0 <= counts[0] <= LARGEST:
            line[QUANTITY] = Unreadable(text, "remarks.no_quantity", {"text": text})
        elif counts[0] == 0:
            line[QUANTITY] = _question("zero", text)
        elif unit and unit_in(unit):
            self._enter_measure(line, InUnit(counts[0], unit), text, column)
        elif unit:
            line[QUANTITY] = _question("not_pieces", text)
        elif counts[0] % 1:
            line[QUANTITY] = _question("fraction", text)
        elif self._trade.has_unclear_title:
            line[QUANTITY] = _question("unclear_title", text, column=column.name)
        else:
            line[QUANTITY] = self._contradiction(counts[0], text, cells, continuations) or counts[0]
            self._hold_if_supplied(line, counts[0], cells)

    def _parsed(self, value: object, cells: Sequence[Cell]) -> tuple[Sequence[float], str]:
        """Give what a quantity's figure may be, and the words behind it: "1.500 m" may be 1.5 or 1500."""
        if isinstance(value, InUnit):
            return self._parsed(value.raw, cells)[0], value.unit
        if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= LARGEST:
            return [float(value)], ""
        if not isinstance(value, str):
            return [], ""
        text = _PACKED_AS.sub("", " ".join(value.split()))
        if text.isdecimal() and len(text) < 10:
            return [float(text)], ""
        turned = _UNIT_FIRST.fullmatch(text)
        if turned and self._words.counts_pieces(turned[1]):
            text = turned[2]
        parsed = parse_with_unit(text)
        if parsed is None or (has_digit(parsed[1]) and not self._words.counts_packs(parsed[1])):
            return [], ""
        counts: Sequence[float] = readings(text)
        if len(counts) > 1:
            counts = readings(text, self._decimal) if self._decimal else self.prices.borne_out(counts, cells)
        return counts, parsed[1]

    def _unit(self, quantity: Column, own: str, cells: Sequence[Cell]) -> str:
        """Give the unit of the quantity, from its cell, its title or a column. Pieces have none."""
        units = [own, self._unit_in_title]
        for column in self._unit_columns:
            text = self._values.unit(column, cells)
            # A column "Unit" that stands apart from the quantity may name the machine.
            is_beside = abs(column.index - quantity.index) == 1
            if text and (is_beside or self._words.counts_packs(text) or unit_in(text)):
                units.append(text)
        for unit in units:
            if unit.strip("-") and not self._words.counts_pieces(unit):
                return unit
        return ""

    def _unit_among(self, title: str) -> str:
        """Find the unit in a title such as "Qty (m)" or "Number of boxes"."""
        for word in WORD.findall(title):
            if self._words.counts_packs(word) or (factor(word, "m") and word != "in"):
                return str(word)
        return ""

    def _enter_measure(self, line: Values, measure: InUnit, text: str, column: Column) -> None:
        """Take "50 m" for one piece of that size, where the rules sell the line's product so."""
        entries = self._reader.read(line, self._plan.decimal).entries
        for name in self._sold_by_measure(entries):
            with suppress(CellError):
                size = self._reader.cells[name].read(measure)
                if entries.get(name, size) == size and not self._trade.has_unclear_title:
                    line[name], line[QUANTITY] = size, 1.0
                    return
        _hold(line, Remark(text, self._plan.places.column(column), reason=Wording("lists.not_pieces")))

    def _contradiction(
        self, count: float, text: str, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> Unreadable | None:
        """Ask if another column, or the price and the amount, give another quantity."""
        trade = self._trade
        for index in trade.other_counts:
            others = self.prices.figures(cells, index)
            if others and count not in others:
                other = text_of(cells[index])
                return _question("two_columns", text, column=self._columns[index].name, other=other)
        if trade.is_ordered is not None:
            tick = text_of(cells[trade.is_ordered]).strip()
            if not TRUTHS.get(tick.casefold()):
                return _question("not_ticked", text, column=self._columns[trade.is_ordered].name)
        if trade.pack_size is not None and self._may_count_packs(cells):
            return _question("not_pieces", f"{text} × {text_of(cells[trade.pack_size])}")
        implied = self.prices.other_quantity(count, cells, continuations)
        return None if implied is None else _question("other_amount", text, other=implied)

    def _may_count_packs(self, cells: Sequence[Cell]) -> bool:
        """Say whether the line has a pack size of more than one, and nothing says that pieces are counted."""
        if max(self.prices.figures(cells, self._trade.pack_size), default=1) <= 1:
            return False
        texts = [text_of(cells[column.index]) for column in (self._column, *self._unit_columns) if column]
        return not any(map(self._words.counts_pieces, WORD.findall(" ".join(texts))))

    def _hold_if_supplied(self, line: Values, count: float, cells: Sequence[Cell]) -> None:
        """Ask about a line of which all has been delivered, or nothing is still due."""
        for index in (*self._trade.delivered, *self._trade.still_due):
            column, text = self._columns[index], text_of(cells[index])
            if index in self._trade.delivered:
                is_supplied = min(self.prices.figures(cells, index), default=0) >= count
            else:
                is_supplied = bool(text) and not text.strip("0.,")
            if is_supplied:
                place, reason = self._plan.places.column(column), Wording("documents.not_open")
                _hold(line, Remark(f"{column.name}: {text}", place, reason=reason))
                return


def _hold(line: Values, remark: Remark) -> None:
    """Ask about a line in a way that filling in a quantity does not settle."""
    line[REMARKS] = [*as_remarks(line.get(REMARKS)), remark]


def _question(key: str, text: str, **details: object) -> Unreadable:
    return Unreadable(text, f"quantities.{key}", {"text": text, **details})
