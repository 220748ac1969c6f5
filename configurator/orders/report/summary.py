"""How the lines of a list came out: by verdict, by whom to ask, and by rule."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.engine.verdicts import PARTIES, RANK, VERDICTS
from configurator.orders.layout.rows import RowKind, SortedRow
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine
from configurator.orders.report.notices import Notice
from configurator.product import Product
from configurator.reading.line import Problem

GROUPS = (*VERDICTS, OTHER_GROUP)

_ROWS_NAMED = 10
_NOT_CHECKED = {
    RowKind.TOTAL: "lists.passed_over",
    RowKind.HEADER: "lists.passed_over",
    RowKind.CONTINUATION: "lists.continued_rows",
    RowKind.NOTE: "lists.note_rows",
}


class SummaryRow(NamedTuple):
    group: str
    label: str
    lines: int
    action: str


@dataclass
class Summary:
    """The counts of a run. Each chunk has one of its own, and these are merged."""

    verdicts: Counter[str] = field(default_factory=Counter)  # of all lines, other articles too
    other_articles: Counter[str] = field(default_factory=Counter)  # by verdict
    asks: Counter[tuple[str, str]] = field(default_factory=Counter)  # by verdict and whom to ask first
    rules: Counter[tuple[str, str]] = field(default_factory=Counter)  # findings by rule and severity
    other_rows: dict[str, list[str]] = field(default_factory=dict)  # the first few, by their wording
    order_doubts: dict[str, Problem] = field(default_factory=dict)  # by the key of their sentence
    held: Counter[str] = field(default_factory=Counter)  # how many lines each of those holds

    @property
    def lines(self) -> int:
        return self.verdicts.total()

    def in_group(self, group: str) -> int:
        if group == OTHER_GROUP:
            return self.other_articles.total()
        return self.verdicts[group] - self.other_articles[group]

    def add_line(self, line: CheckedLine) -> None:
        verdict = line.result.verdict
        self.verdicts[verdict] += 1
        for finding in line.findings:
            self.rules[finding.rule, finding.severity] += 1
            problem = finding.problem
            if problem and problem.order_doubt:
                self.order_doubts.setdefault(problem.order_doubt, problem)
                self.held[problem.order_doubt] += 1
        if line.group == OTHER_GROUP:
            self.other_articles[verdict] += 1
        elif line.ask:
            self.asks[verdict, line.ask[0]] += 1

    def add_other_rows(self, sheet: str | None, chunk: Sequence[SortedRow], last_header_row: int) -> None:
        """Note the rows below the header that are no lines, such as totals."""
        for number, _, kind in chunk:
            if kind is not RowKind.LINE and number > last_header_row and kind in _NOT_CHECKED:
                self._name_rows(_NOT_CHECKED[kind], [f"{number} ({sheet})" if sheet else str(number)])

    def _name_rows(self, wording: str, rows: Iterable[str]) -> None:
        self.other_rows[wording] = [*self.other_rows.get(wording, ()), *rows][: _ROWS_NAMED + 1]

    def merge(self, other: "Summary") -> None:
        self.verdicts += other.verdicts
        self.other_articles += other.other_articles
        self.asks += other.asks
        self.rules += other.rules
        self.held += other.held
        for key, problem in other.order_doubts.items():
            self.order_doubts.setdefault(key, problem)
        for wording, rows in other.other_rows.items():
            self._name_rows(wording, rows)

    def by_rule(self) -> list[tuple[str, str, int]]:
        """List rule, severity and count: the gravest first, then the most frequent."""
        counted = [(rule, str(severity), count) for (rule, severity), count in self.rules.items()]
        return sorted(counted, key=lambda entry: (-RANK[entry[1]], -entry[2], entry[0]))

    def by_party(self) -> dict[str, int]:
        counts = {party: sum(self.asks[verdict, party] for verdict in VERDICTS) for party in PARTIES}
        return {party: count for party, count in counts.items() if count}

    def rows(self, product: Product, lang: str | None) -> list[SummaryRow]:
        """Give a row for each verdict, and one for other articles if there are any."""
        rows = []
        for group in GROUPS if self.other_articles else VERDICTS:
            label, action = label_of(product, group, lang), self._action(product, group, lang)
            rows.append(SummaryRow(group, label, self.in_group(group), action))
        return rows

    def _action(self, product: Product, group: str, lang: str | None) -> str:
        """Say what to do about a group's lines: whom to ask, or else what its verdict calls for."""
        asks: dict[str, int] = {party: count for party in PARTIES if (count := self.asks[group, party])}
        if len(asks) > 1:
            return _counted_parties(product, asks, lang)
        if asks:
            return product.renderer.action(next(iter(asks)), lang)
        return product.words("lists.other_action" if group == OTHER_GROUP else f"core.{group}-action", lang)

    def notices(self, product: Product, lang: str | None) -> list[Notice]:
        """Name the rows that were not checked as lines, such as totals."""
        told = []
        for wording, rows in sorted(self.other_rows.items()):
            named = [*rows[:_ROWS_NAMED], "…"] if len(rows) > _ROWS_NAMED else rows
            told.append(Notice(product.words(wording, lang, rows=", ".join(named))))
        return told

    def doubt_notices(self, product: Product, lang: str | None) -> list[Notice]:
        """State each doubt about the whole order, with the number of lines that it holds."""
        told = []
        for key, problem in self.order_doubts.items():
            message = product.renderer.problem(problem.wording, problem.details, lang)
            text = product.words("desk.order_doubt", lang, count=self.held[key], message=message)
            told.append(Notice(text, is_warning=True))
        return told

    def text(self, product: Product, lang: str | None) -> str:
        """Sum the list up in a sentence or two."""
        counts = [f"{self.in_group(v)} {label_of(product, v, lang)}" for v in VERDICTS if self.in_group(v)]
        if others := self.other_articles.total():
            key = "lists.one_other" if others == 1 else "lists.others"
            counts.append(product.words(key, lang, count=others))
        key = "lists.one_line_checked" if self.lines == 1 else "lists.lines_checked"
        text = product.words(key, lang, count=self.lines, counts=", ".join(counts))
        if asks := _counted_parties(product, self.by_party(), lang):
            text += f" {asks[0].upper()}{asks[1:]}."
        return text


def label_of(product: Product, group: str, lang: str | None) -> str:
    """Word a group of lines: a verdict, or "other article"."""
    if group == OTHER_GROUP:
        return product.words("lists.other_article", lang)
    return product.words(f"core.{group}", lang).lower()


def _counted_parties(product: Product, counts: Mapping[str, int], lang: str | None) -> str:
    return ", ".join(f"{product.renderer.action(party, lang)} ({count})" for party, count in counts.items())
