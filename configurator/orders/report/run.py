"""One pass of checking on behalf of a writer: it counts the results and words them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.orders.layout.rows import SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import OTHER_GROUP, CheckedRow, LineChecker
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.order_list import OrderList
from configurator.orders.report.notices import Notice, notices, passed_over
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.second_process import SecondProcess
from configurator.orders.report.summary import Summary, SummaryRow, label_of
from configurator.reading.line import OTHER_ARTICLE


def check_rows(
    checker: LineChecker, plan: SheetPlan, chunk: Sequence[SortedRow], summary: Summary
) -> Iterator[CheckedRow]:
    """Check a chunk of rows, and count them into the summary."""
    if not plan.places.pages:  # nobody could find a PDF's rows by their numbers
        summary.add_other_rows(plan.places.part, chunk, plan.layout.last_header_row)
    for row in checker.check(chunk):
        if line := row[2]:
            summary.add_line(line)
        yield row


_MOST_ROWS_WITH_TEXTS = 2000


@dataclass
class Run:
    """The summary is complete once every sheet has gone through `rows` or `parallel.stream`."""

    orders: OrderList
    options: ReportOptions
    advance: Callable[[int], None] | None = None
    second: SecondProcess | None = None
    summary: Summary = field(default_factory=Summary)

    @property
    def lang(self) -> str | None:
        return self.options.lang

    def words(self, key: str, **details: object) -> str:
        return self.orders.product.words(f"lists.{key}", self.lang, **details)

    def row_title(self, sheet: ListSheet) -> str:
        """Give the title over the labels of a sheet's lines. The rows of a PDF are known by their page."""
        if sheet.table.pages:
            return self.orders.product.words("documents.page", self.lang)
        return self.words("column" if sheet.is_transposed else "row")

    def verdict(self, group: str) -> str:
        return label_of(self.orders.product, group, self.lang)

    def rules_line(self) -> str:
        rules = self.orders.product.rules
        return self.orders.product.words("core.rules-version", self.lang, version=rules.version, on=rules.on)

    def summary_rows(self) -> list[SummaryRow]:
        return self.summary.rows(self.orders.product, self.lang)

    def notices(self) -> list[Notice]:
        told = [*notices(self.orders, self.lang), *self.summary.notices(self.orders.product, self.lang)]
        told[:0] = self.summary.doubt_notices(self.orders.product, self.lang)
        # Finding what was passed over takes another pass through the rows.
        is_short = self.orders.row_count <= _MOST_ROWS_WITH_TEXTS
        return told + passed_over(self.orders, self.lang) if is_short else told

    def rules_met(self) -> list[tuple[str, str, str, int]]:
        """List each rule with findings: its id, its label, the group that it leads to, and how often."""
        label = self.orders.product.renderer.rule_label
        met = []
        for rule, severity, count in self.summary.by_rule():
            leads_to = OTHER_GROUP if rule == OTHER_ARTICLE else SEVERITY_VERDICTS[severity]
            met.append((rule, label(rule, self.lang), leads_to, count))
        return met

    def options_for(self, sheet: ListSheet) -> ReportOptions:
        """Give the options for a format that can be checked again, with the choices to keep for a sheet."""
        return self.options._replace(checked_with=self.orders.choices.for_sheet(sheet))

    def chunks(self, sheet: ListSheet) -> Iterator[list[SortedRow]]:
        for chunk in self.orders.chunks(sheet):
            yield chunk
            if self.advance:
                self.advance(len(chunk))

    def rows(self, sheet: ListSheet) -> Iterator[CheckedRow]:
        plan = self.orders.plan(sheet)
        checker = LineChecker(self.orders.product, plan, self.lang, self.options.texts)
        for chunk in self.chunks(sheet):
            yield from check_rows(checker, plan, chunk, self.summary)
