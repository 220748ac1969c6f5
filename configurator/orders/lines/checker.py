"""Checks the lines among a sheet's sorted rows."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.formats.cells import Cell, Row, texts_of
from configurator.orders.layout.columns.column import text_at
from configurator.orders.layout.places import Places
from configurator.orders.layout.rows import SortedRow, lines_among
from configurator.orders.lines.cell_values import Values
from configurator.orders.lines.line_reader import LineReader
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.lines.prices import Prices
from configurator.product import Product
from configurator.results.finding import Finding, parties_of
from configurator.results.provenance import Provenance
from configurator.results.result import Result
from configurator.ruleset.models.rules import Party

OTHER_GROUP = "other"


class CheckedLine(NamedTuple):
    """A line of an order with its result. Reports, the form and quotes all start from this."""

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
    prices: Prices | None = None  # asked only when the line is stored

    @property
    def page(self) -> int | None:
        return self.places.pages.get(self.row)

    @property
    def written(self) -> str:
        """The cells of the line and of the rows that continue it, as one text."""
        rows = (self.cells, *(cells for _, cells in self.continuations))
        return " · ".join(text for cells in rows for text in texts_of(cells) if text)

    @property
    def own_findings(self) -> list[Finding]:
        """The findings but for doubts about the whole order, which a report for people states once."""
        return [item for item in self.findings if not item.whole_order]

    @property
    def provenance(self) -> Provenance:
        """What the line keeps of its file when it is stored."""
        spot = self.places.spot(self.row)
        price = self.prices.unit_price(self.cells, self.result.quantity) if self.prices else None
        return Provenance(spot, self.result.order_number, self.result.position, price)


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

    def _line(
        self, number: int, cells: Sequence[Cell], further: Sequence[Row], mapping: Values, result: Result
    ) -> CheckedLine:
        layout, places, prices = self._plan.layout, self._plan.places, self._reader.quantities.prices
        # An export of several orders has a column for their numbers.
        result.order_number = text_at(cells, layout.trade.order_number) or self._plan.order_number
        result.position = layout.position_of(number, cells)
        findings = result.findings
        ask = parties_of(findings, result.verdict) if findings else ()
        group = OTHER_GROUP if findings and result.is_other_article else result.verdict
        return CheckedLine(
            places.part, number, cells, mapping, result, findings, ask, group, further, places, prices
        )
