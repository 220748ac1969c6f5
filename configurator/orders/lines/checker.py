"""Checks the lines among a sheet's sorted rows."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.base.spots import Provenance
from configurator.formats.cells import Cell, Row, texts_of
from configurator.orders.layout.columns.column import text_at
from configurator.orders.layout.places import Places
from configurator.orders.layout.rows import SortedRow, lines_among
from configurator.orders.lines.cell_values import Values
from configurator.orders.lines.line_reader import LineReader
from configurator.orders.lines.plan import SheetPlan
from configurator.product import Product
from configurator.results.finding import Finding, parties_of
from configurator.results.result import Result
from configurator.ruleset.models.rules import Party

OTHER_GROUP = "other"


class CheckedLine(NamedTuple):
    """A line of an order with its result. Every report starts from this."""

    sheet: str | None
    row: int  # as Excel shows it; for records, the position or the line in the file
    cells: Sequence[Cell]
    mapping: Mapping[str, object]  # what was checked
    result: Result
    # The result works these out anew each time that it is asked.
    findings: Sequence[Finding]
    ask: tuple[Party, ...]
    group: str  # the verdict, except that reports show lines about other articles apart
    continuations: Sequence[Row] = ()
    places: Places = Places()

    @property
    def page(self) -> int | None:
        return self.places.pages.get(self.row)

    @property
    def written(self) -> str:
        return _written(self.cells, self.continuations)

    @property
    def own_findings(self) -> list[Finding]:
        """The findings but for doubts about the whole order, which a report for people states once."""
        return [item for item in self.findings if not item.whole_order]


class UncheckedLine(NamedTuple):
    """A line of an order for a quote or the form, which check it themselves."""

    sheet: str | None
    row: int
    mapping: Mapping[str, object]
    written: str
    provenance: Provenance


CheckedRow = tuple[int, Sequence[Cell], CheckedLine | None]


class LineChecker:
    """Checks the rows of one sheet, a chunk at a time."""

    def __init__(
        self, product: Product, plan: SheetPlan, lang: str | None = None, texts: Sequence[str] | None = None
    ) -> None:
        """`lang` is the language in which the order texts will be asked for.

        `texts` names those that will be, beside the fullest; by default all.
        """
        self._product, self._plan, self._lang, self._texts = product, plan, lang, texts
        self._reader = LineReader(product, plan)

    def check(self, chunk: Sequence[SortedRow]) -> Iterator[CheckedRow]:
        """Give each row with its result, if it begins a line."""
        lines = lines_among(chunk)
        mappings = [self._reader.read(number, *rows) for number, rows in lines.items()]
        results = self._product.check_together(mappings, self._plan.decimal)
        results = [result.with_order_texts(self._lang, only=self._texts) for result in results]
        checked = zip(mappings, results, strict=True)
        for number, cells, _ in chunk:
            line = None
            if number in lines:
                line = self._line(number, *lines[number], *next(checked))
            yield number, cells, line

    def unchecked(self, chunk: Sequence[SortedRow]) -> Iterator[UncheckedLine]:
        """Give each line with what it keeps of its file, and run no rule."""
        plan, prices = self._plan, self._reader.quantities.prices
        for number, (cells, further) in lines_among(chunk).items():
            mapping, price = self._reader.read(number, cells, further), None
            if prices:
                price = prices.unit_price(cells, self._product.reader.read(mapping, plan.decimal).quantity)
            provenance = Provenance(plan.places.spot(number), *self._numbers(number, cells), price)
            yield UncheckedLine(plan.places.part, number, mapping, _written(cells, further), provenance)

    def _numbers(self, number: int, cells: Sequence[Cell]) -> tuple[str | None, str | None]:
        """Give a line's order number and position. An export of several orders has a column for the first."""
        layout = self._plan.layout
        order_number = text_at(cells, layout.trade.order_number) or self._plan.order_number
        return order_number, layout.position_of(number, cells)

    def _line(
        self, number: int, cells: Sequence[Cell], further: Sequence[Row], mapping: Values, result: Result
    ) -> CheckedLine:
        places = self._plan.places
        result.order_number, result.position = self._numbers(number, cells)
        findings = result.findings
        ask = parties_of(findings, result.verdict) if findings else ()
        group = OTHER_GROUP if findings and result.is_other_article else result.verdict
        return CheckedLine(places.part, number, cells, mapping, result, findings, ask, group, further, places)


def _written(cells: Sequence[Cell], continuations: Sequence[Row]) -> str:
    """Join the cells of a line and of the rows that continue it."""
    rows = (cells, *(further for _, further in continuations))
    return " · ".join(text for row in rows for text in texts_of(row) if text)
