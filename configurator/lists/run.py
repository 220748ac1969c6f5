"""One pass of checking on behalf of a writer: it counts the results and words them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.lists.checker import CheckedLine, LineChecker, Plan
from configurator.lists.columns.result_columns import result_columns
from configurator.lists.order_list import ListSheet, OrderList
from configurator.lists.read.prescan import chunks
from configurator.lists.report import Summary
from configurator.product import Product
from configurator.results.result import Result
from configurator.spreadsheets.cells import Cell, FlawedCells, Row, is_blank

CheckedRow = tuple[int, Sequence[Cell], CheckedLine | None]


class Wording(NamedTuple):
    """What the user asked to see of each result."""

    lang: str | None
    fixes: bool

    def fixes_of(self, product: Product, result: Result) -> list[str]:
        if not self.fixes:
            return []
        changes = [product.renderer.change(fix.change, self.lang) for fix in result.fixes]
        return changes or [product.words("lists.no_fix", self.lang)]

    def cells(self, product: Product, line: CheckedLine, separator: str) -> list[str]:
        """The result columns, in the order of `result_columns`."""
        return next(self.cells_of_each(product, [line], separator))

    def cells_of_each(
        self, product: Product, lines: Sequence[CheckedLine], separator: str
    ) -> Iterator[list[str]]:
        # A column at a time is quicker than a line at a time: the same code stays in the processor's cache.
        lang, results = self.lang, [line.result for line in lines]
        columns: list[list[str]] = [
            [result.verdict for result in results],
            [result.order_text(lang) for result in results],
            [separator.join([finding.message_in(lang) for finding in line.findings]) for line in lines],
        ]
        if self.fixes:
            columns.append([separator.join(self.fixes_of(product, result)) for result in results])
        columns.append([product.rules.version] * len(lines))
        return map(list, zip(*columns, strict=True))


def check_rows(
    checker: LineChecker, plan: Plan, rows: Iterable[Row], summary: Summary
) -> Iterator[CheckedRow]:
    for number, cells in rows:
        line = checker.check(number, cells)
        if line:
            summary.count(line.result.verdict, line.findings)
        elif (
            number > plan.layout.last_header_row
            and not is_blank(cells)
            and not isinstance(cells, FlawedCells)
        ):
            summary.pass_over(plan.sheet, number)
        yield number, cells, line


@dataclass
class Run:
    orders: OrderList
    wording: Wording
    advance: Callable[[int], None] | None = None
    load_again: Callable[[], Product] | None = None
    summary: Summary = field(default_factory=Summary)

    def words(self, key: str, **details: object) -> str:
        return self.orders.product.words(f"lists.{key}", self.wording.lang, **details)

    def verdict(self, verdict: str) -> str:
        return self.orders.product.words(f"core.{verdict}", self.wording.lang).lower()

    def action(self, verdict: str) -> str:
        return self.orders.product.words(f"core.{verdict}-action", self.wording.lang)

    def rules_met(self) -> list[tuple[str, str, str, int]]:
        """Each rule with findings: its id, its label, the verdict that it leads to, and how often."""
        label = self.orders.product.renderer.rule_label
        return [
            (rule, label(rule, self.wording.lang), SEVERITY_VERDICTS[severity], count)
            for rule, severity, count in self.summary.by_rule()
        ]

    def result_titles(self) -> list[str]:
        return [self.words(name) for name in result_columns(self.wording.fixes)]

    def chunks(self, sheet: ListSheet) -> Iterator[list[Row]]:
        for chunk in chunks(sheet.rows()):
            yield chunk
            if self.advance:
                self.advance(len(chunk))

    def rows(self, sheet: ListSheet) -> Iterator[CheckedRow]:
        plan = self.orders.plan(sheet)
        checker = LineChecker(self.orders.product, plan)
        for chunk in self.chunks(sheet):
            yield from check_rows(checker, plan, chunk, self.summary)
