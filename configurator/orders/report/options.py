"""What the user asked to see of each line's result, and those parts as text."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple, cast

from configurator.base.wording import Wording
from configurator.engine.verdicts import Verdict
from configurator.formats.cells import Cell, texts_of
from configurator.orders.layout.columns.result_columns import (
    CHECKED_WITH,
    FOUND_IN,
    PRICE_COLUMNS,
    TRADE_COLUMNS,
    remarks_as_cell,
    result_columns,
    title_key,
)
from configurator.orders.layout.places import column_of
from configurator.orders.lines.checker import OTHER_GROUP, CheckedLine
from configurator.orders.report.summary import GROUPS, label_of
from configurator.product import Product
from configurator.reading.remarks import REMARKS, Remark
from configurator.results.result import Result

_Columns = dict[str, Callable[[CheckedLine], Any]]
"""By the name of a result column, what gives a line's cell in it."""
_Figure = Callable[[Result], Any]
_FIGURES: dict[str, _Figure] = {
    "our_unit_price": lambda result: getattr(result.price, "unit", None),
    "our_total": lambda result: getattr(result.price, "total", None),
    "our_lead_time_days": attrgetter("lead_time_days"),
    "our_minimum_quantity": attrgetter("minimum_quantity"),
}


class ReportOptions(NamedTuple):
    """The options hold no product, so that they can be sent to a second process that has its own."""

    lang: str | None
    fixes: bool
    outputs: Sequence[str] = ()  # further order texts, each in a column of its own
    with_found_in: bool = False
    checked_with: str = ""  # the user's choices of how to read the list, for a later check to find
    with_trade: bool = True
    with_prices: bool = False
    with_all_texts: bool = True  # every order text is written, as in JSON, and not just those with a column

    @property
    def result_names(self) -> list[str]:
        """The result columns, as programs know them."""
        names = result_columns(self.fixes)
        if self.with_found_in:
            names.append(FOUND_IN)
        names += self.outputs
        if self.with_trade:
            names += TRADE_COLUMNS
        if self.with_prices:
            names += PRICE_COLUMNS
        if self.checked_with:
            names.append(CHECKED_WITH)
        return names

    def result_titles(self, product: Product) -> list[str]:
        """Give the titles of the result columns, for people."""
        labels = {name: product.renderer.label(name, self.lang) for name in self.outputs}
        return [labels.get(name) or product.words(title_key(name), self.lang) for name in self.result_names]

    def fixes_of(self, product: Product, result: Result) -> list[str]:
        """Word a line's fixes, if they were asked for. Only an invalid line says that it has none."""
        if not self.fixes:
            return []
        if result.verdict == Verdict.INVALID and not result.fixes:
            return [product.words("lists.no_fix", self.lang)]
        return [product.renderer.change(fix.change, self.lang) for fix in result.fixes]

    def reasons_of(self, product: Product, line: CheckedLine) -> list[str]:
        """Word a line's findings for people. A doubt about the whole order is only pointed to."""
        own = line.own_findings
        reasons = [finding.message_in(self.lang) for finding in own]
        if len(own) < len(line.findings):
            reasons.append(product.words("desk.held_by_order_doubt", self.lang))
        return reasons

    def whom_to_ask(self, product: Product, line: CheckedLine) -> str:
        if not line.ask or line.group == OTHER_GROUP:
            return ""
        return ", ".join(product.renderer.action(party, self.lang) for party in line.ask)

    def found_in(self, product: Product, line: CheckedLine) -> str:
        """Name the attachment and the page that a line stands on."""
        page = product.words("documents.on_page", self.lang, page=line.page) if line.page else None
        return ", ".join(filter(None, (line.sheet, page)))

    def fields_of(self, product: Product, result: Result) -> list[tuple[str, str]]:
        """List the quantity, articles, price and further order texts that a line has, with their labels."""
        quantity = "" if result.quantity is None else product.renderer.number(result.quantity, self.lang)
        fields = [
            (product.words("lists.quantity", self.lang), quantity),
            (product.words("lists.article", self.lang), result.article or ""),
            *result.terms(self.lang),
        ]
        for name in self.outputs:
            fields.append((product.renderer.label(name, self.lang), result.output(name, self.lang)))
        return [(label, text) for label, text in fields if text]

    def loose_text(self, product: Product, line: CheckedLine, titles: Sequence[str] = ()) -> str:
        """Write what a line was told from outside its cells as one text, for a format that has only cells.

        With `titles`, the rows that continue it are included, for a format that drops those.
        """
        remarks = cast(Sequence[Remark], line.mapping.get(REMARKS, ()))
        loose = [remark for remark in remarks if column_of(remark.place) is None]
        for _, cells in line.continuations:
            for text, title in zip(texts_of(cells), titles, strict=False):
                if text:
                    loose.append(Remark(text, Wording("lists.in_text"), title))
        reasons = []
        for remark in loose:
            if remark.reason:
                details = {"place": remark.place, "text": remark.text}
                reasons.append(product.renderer.problem(remark.reason.key, details, self.lang))
        return remarks_as_cell([remark for remark in loose if not remark.reason], reasons)

    def cells_of_each(
        self, product: Product, lines: Sequence[CheckedLine], separator: str, decimal: str = "."
    ) -> Iterator[tuple[str, ...]]:
        """Give each line's result columns as a program reads them, in the order of `result_names`."""
        return self._filled(self._columns(product, separator, decimal), lines)

    def cells_for_people(self, product: Product, lines: Sequence[CheckedLine]) -> Iterator[tuple[Cell, ...]]:
        """Give the result columns with the verdict and whom to ask in words, and prices as numbers."""
        labels = {group: label_of(product, group, self.lang) for group in GROUPS}
        columns = self._columns(product, "\n", ".")
        columns["verdict"] = lambda line: labels[line.group]
        columns["reasons"] = lambda line: "\n".join(self.reasons_of(product, line))
        columns["ask"] = partial(self.whom_to_ask, product)
        for name, figure_of in _FIGURES.items():
            columns[name] = partial(_as_number, figure_of)
        return self._filled(columns, lines)

    def _filled(self, columns: _Columns, lines: Sequence[CheckedLine]) -> Iterator[tuple[Any, ...]]:
        # A column at a time is quicker than a line at a time: the same code stays in the processor's cache.
        filled = [list(map(columns[name], lines)) for name in self.result_names]
        return zip(*filled, strict=True)

    def _columns(self, product: Product, separator: str, decimal: str) -> _Columns:
        lang, version, day = self.lang, product.rules.version, product.rules.on.isoformat()
        pieces = product.words("prices.pieces", lang)
        columns: _Columns = {
            "verdict": attrgetter("result.verdict"),
            "order_text": lambda line: line.result.order_text(lang),
            "reasons": lambda line: separator.join(_messages(product, line, lang)),
            "fixes": lambda line: separator.join(self.fixes_of(product, line.result)),
            "rules_version": lambda _: version,
            "rules_date": lambda _: day,
            "ask": lambda line: " ".join(line.ask),
            "quantity_read": lambda line: _exact(line.result.quantity, decimal),
            "article_read": lambda line: line.result.article or "",
            "product_key": lambda line: line.result.product_key or "",
            "house_article": lambda line: line.result.house_article or "",
            "quantity_unit": lambda line: pieces if _counts_pieces(line) else "",
            "position_read": lambda line: line.result.position or "",
            "order_number_read": lambda line: line.result.order_number or "",
            "our_currency": lambda line: product.currency if line.result.price else "",
            FOUND_IN: partial(self.found_in, product),
            CHECKED_WITH: lambda _: self.checked_with,
        }
        for name, figure_of in _FIGURES.items():
            columns[name] = partial(_as_text, figure_of, decimal)
        for name in self.outputs:
            columns[name] = partial(lambda name, line: line.result.output(name, lang), name)
        return columns


def _counts_pieces(line: CheckedLine) -> bool:
    """Say whether the unit is pieces, as for an order in metres too. Another article's is not read."""
    return line.result.quantity is not None and line.group != OTHER_GROUP


def _as_text(figure_of: _Figure, decimal: str, line: CheckedLine) -> str:
    figure = figure_of(line.result)
    return "" if figure is None else str(figure).replace(".", decimal)


def _as_number(figure_of: _Figure, line: CheckedLine) -> Cell:
    figure = figure_of(line.result)
    return "" if figure is None else float(figure)


def _messages(product: Product, line: CheckedLine, lang: str | None) -> Iterator[str]:
    for finding in line.findings:
        message = finding.message_in(lang)
        yield product.words("desk.about_order", lang, message=message) if finding.whole_order else message


def _exact(quantity: float | None, decimal: str) -> str:
    return "" if quantity is None else f"{quantity:.15g}".replace(".", decimal)
