"""One pass of checking on behalf of a writer: it counts the results and words them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.engine.verdicts import SEVERITY_VERDICTS, Verdict
from configurator.orders.layout.columns.result_columns import FOUND_IN, result_columns
from configurator.orders.layout.rows import SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine, CheckedRow, LineChecker
from configurator.orders.lines.plan import Plan
from configurator.orders.order_list import OrderList
from configurator.orders.report.notices import Notice, notices
from configurator.orders.report.second_process import SecondProcess
from configurator.orders.report.summary import Summary, SummaryRow, label_of
from configurator.product import Product
from configurator.reading.problems import OTHER_ARTICLE
from configurator.results.result import Result


class ReportOptions(NamedTuple):
    """What the user asked to see of each result."""

    lang: str | None
    fixes: bool
    outputs: Sequence[str] = ()  # further order texts, each in a column of its own
    with_found_in: bool = False

    @property
    def fixed_names(self) -> list[str]:
        """The result columns that come before the further order texts."""
        names = result_columns(self.fixes)
        if self.with_found_in:
            names.append(FOUND_IN)
        return names

    @property
    def result_names(self) -> list[str]:
        return [*self.fixed_names, *self.outputs]

    def fixes_of(self, product: Product, result: Result) -> list[str]:
        """Word a line's fixes, if they were asked for. Only an invalid line says that it has none."""
        if not self.fixes:
            return []
        if result.verdict == Verdict.INVALID and not result.fixes:
            return [product.words("lists.no_fix", self.lang)]
        return [product.renderer.change(fix.change, self.lang) for fix in result.fixes]

    def whom_to_ask(self, product: Product, line: CheckedLine) -> str:
        parties = line.ask if line.group != OTHER_GROUP else ()
        return ", ".join(product.renderer.action(party, self.lang) for party in parties)

    def found_in(self, product: Product, line: CheckedLine) -> str:
        page = product.words("documents.on_page", self.lang, page=line.page) if line.page else None
        return ", ".join(filter(None, (line.sheet, page)))

    def quantity_of(self, product: Product, result: Result) -> str:
        return "" if result.quantity is None else product.renderer.number(result.quantity, self.lang)

    def fields_of(self, product: Product, result: Result) -> list[tuple[str, str]]:
        """List the quantity, the article and the further order texts that a line has, with their labels."""
        fields = [
            (product.words("lists.quantity", self.lang), self.quantity_of(product, result)),
            (product.words("lists.article", self.lang), result.article or ""),
            *(
                (product.renderer.label(name, self.lang), result.output(name, self.lang))
                for name in self.outputs
            ),
        ]
        return [(label, text) for label, text in fields if text]

    def cells_of_each(
        self, product: Product, lines: Sequence[CheckedLine], separator: str, decimal: str = "."
    ) -> Iterator[list[str]]:
        """Give each line's result columns as a program reads them, in the order of `result_names`."""
        # A column at a time is quicker than a line at a time: the same code stays in the processor's cache.
        lang, results = self.lang, [line.result for line in lines]
        fixes = [[separator.join(self.fixes_of(product, result)) for result in results]] if self.fixes else []
        columns: list[list[str]] = [
            [result.verdict for result in results],
            [result.order_text(lang) for result in results],
            [separator.join([finding.message_in(lang) for finding in line.findings]) for line in lines],
            *fixes,
            [product.rules.version] * len(lines),
            [product.rules.on.isoformat()] * len(lines),
            [" ".join(line.ask) for line in lines],
            ["" if r.quantity is None else f"{r.quantity:.15g}".replace(".", decimal) for r in results],
            [result.article or "" for result in results],
            *([[self.found_in(product, line) for line in lines]] if self.with_found_in else []),
            *([result.output(name, lang) for result in results] for name in self.outputs),
        ]
        return map(list, zip(*columns, strict=True))

    def cells_for_people(
        self, product: Product, lines: Sequence[CheckedLine], separator: str
    ) -> list[list[str]]:
        """Give each line's result columns with the verdict, and whom to ask, in words."""
        each, ask = list(self.cells_of_each(product, lines, separator)), self.result_names.index("ask")
        labels = {group: label_of(product, group, self.lang) for group in {line.group for line in lines}}
        for cells, line in zip(each, lines, strict=True):
            cells[0], cells[ask] = labels[line.group], cells[ask] and self.whom_to_ask(product, line)
        return each


def check_rows(
    checker: LineChecker, plan: Plan, chunk: Sequence[SortedRow], summary: Summary
) -> Iterator[CheckedRow]:
    if not plan.places.pages:  # nobody could find a PDF's rows by their numbers
        summary.add_other_rows(plan.places.part, chunk, plan.layout.last_header_row)
    for row in checker.check(chunk):
        if line := row[2]:
            summary.add_line(line)
        yield row


@dataclass
class Run:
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
        return [*notices(self.orders, self.lang), *self.summary.notices(self.orders.product, self.lang)]

    def rules_met(self) -> list[tuple[str, str, str, int]]:
        """List each rule with findings: its id, its label, the group that it leads to, and how often."""
        label = self.orders.product.renderer.rule_label
        return [
            (
                rule,
                label(rule, self.lang),
                OTHER_GROUP if rule == OTHER_ARTICLE else SEVERITY_VERDICTS[severity],
                count,
            )
            for rule, severity, count in self.summary.by_rule()
        ]

    def result_names(self) -> list[str]:
        return self.options.result_names

    def result_titles(self) -> list[str]:
        label = self.orders.product.renderer.label
        outputs = [label(name, self.lang) for name in self.options.outputs]
        return [*map(self.words, self.options.fixed_names), *outputs]

    def result_cells(self, line: CheckedLine, separator: str) -> list[str]:
        return self.options.cells_for_people(self.orders.product, [line], separator)[0]

    def chunks(self, sheet: ListSheet) -> Iterator[list[SortedRow]]:
        for chunk in self.orders.chunks(sheet):
            yield chunk
            if self.advance:
                self.advance(len(chunk))

    def rows(self, sheet: ListSheet) -> Iterator[CheckedRow]:
        plan = self.orders.plan(sheet)
        checker = LineChecker(self.orders.product, plan, self.lang)
        for chunk in self.chunks(sheet):
            yield from check_rows(checker, plan, chunk, self.summary)
