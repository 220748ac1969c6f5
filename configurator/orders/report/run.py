"""One pass of checking on behalf of a writer: it counts the results and words them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from typing import TypeVar

from configurator.engine.verdicts import SEVERITY_VERDICTS
from configurator.orders.layout.rows import SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import OTHER_GROUP, CheckedRow, LineChecker
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.order_list import OrderList
from configurator.orders.report.notices import Notice, notices, passed_over
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.second_process import LONG_LIST_ROWS, Job, SecondProcess
from configurator.orders.report.summary import Summary, SummaryRow, label_of
from configurator.product import Product
from configurator.reading.line import OTHER_ARTICLE

_MOST_ROWS_WITH_TEXTS = 2000
_COST_WITH_FIXES = 8  # in rows without

_Formatted = TypeVar("_Formatted")
Formatter = Callable[[Product, SheetPlan, Sequence[CheckedRow]], _Formatted]
"""Makes something to write of a chunk of checked rows. It may run in a second process."""


@dataclass
class Run:
    """The summary is complete once every sheet has gone through `rows` or `stream`."""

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

    def summary_rows(self) -> list[SummaryRow]:
        return self.summary.rows(self.orders.product, self.lang)

    def notices(self) -> list[Notice]:
        """List all that a report tells about the order as a whole, and about how it was read."""
        product, summary, lang = self.orders.product, self.summary, self.lang
        told = (
            summary.doubt_notices(product, lang) + notices(self.orders, lang) + summary.notices(product, lang)
        )
        # Finding what was passed over takes another pass through the rows.
        is_short = self.orders.row_count <= _MOST_ROWS_WITH_TEXTS
        return told + passed_over(self.orders, lang) if is_short else told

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

    def rows(self, sheet: ListSheet) -> Iterator[CheckedRow]:
        """Check a sheet in this process, and give each row with its line."""
        alone = replace(self, second=None)  # results cannot travel between processes
        return chain.from_iterable(alone.stream(sheet, lambda _product, _plan, rows: rows))

    def stream(self, sheet: ListSheet, formatter: Formatter[_Formatted]) -> Iterator[_Formatted]:
        """Check a sheet, and give what the formatter makes of each chunk. Both must be picklable."""
        product, chunks = self.orders.product, self.orders.chunks(sheet)
        make_job = partial(_job, self.orders.plan(sheet), self.options, formatter)
        work = self.orders.row_count * (_COST_WITH_FIXES if self.options.fixes else 1)
        if self.second and work >= LONG_LIST_ROWS:
            self.second.start()
        done = self.second.share(product, make_job, chunks) if self.second else map(make_job(product), chunks)
        for formatted, summary, count in done:
            self.summary.merge(summary)
            if self.advance:
                self.advance(count)
            yield formatted


def _job(plan: SheetPlan, options: ReportOptions, formatter: Formatter[object], product: Product) -> Job:
    """Make the job that checks a chunk of rows, formats them and counts them into a summary of their own."""
    checker = LineChecker(product, plan, options.lang, None if options.with_all_texts else options.outputs)

    def job(chunk: list[SortedRow]) -> tuple[object, Summary, int]:
        summary, rows = Summary(), list(checker.check(chunk))
        if not plan.places.pages:  # nobody could find a PDF's rows by their numbers
            summary.add_other_rows(plan.places.part, chunk, plan.layout.last_header_row)
        for _, _, line in rows:
            if line:
                summary.add_line(line)
        return formatter(product, plan, rows), summary, len(rows)

    return job
