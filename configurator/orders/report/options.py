"""What the user asked to see of each line's result, and those parts as text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

from configurator.base.wording import Wording
from configurator.engine.verdicts import Verdict
from configurator.formats.cells import Cell, texts_of
from configurator.orders.layout.columns.result_columns import (
    AMOUNT_COLUMNS,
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

_FIGURES = (*AMOUNT_COLUMNS, "our_lead_time_days", "our_minimum_quantity")


class ReportOptions(NamedTuple):
    """The options hold no product, so that they can be sent to a second process that has its own."""

    lang: str | None
    fixes: bool
    outputs: Sequence[str] = ()  # further order texts, each in a column of its own
    with_found_in: bool = False
    checked_with: str = ""  # the user's choices of how to read the list, for a later check to find
    with_trade: bool = True
    with_prices: bool = False
    with_all_texts: bool = True  # every order text is written, as in JSON

    @property
    def texts(self) -> Sequence[str] | None:
        """The order texts that are written beside the fullest one; None for all."""
        return None if self.with_all_texts else self.outputs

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
        parties = line.ask if line.group != OTHER_GROUP else ()
        return ", ".join(product.renderer.action(party, self.lang) for party in parties)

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
    ) -> Iterator[list[str]]:
        """Give each line's result columns as a program reads them, in the order of `result_names`."""
        # A column at a time is quicker than a line at a time: the same code stays in the processor's cache.
        lang, results = self.lang, [line.result for line in lines]
        columns: dict[str, list[str]] = {
            "verdict": [result.verdict for result in results],
            "order_text": [result.order_text(lang) for result in results],
            "reasons": [separator.join(_messages(product, line, lang)) for line in lines],
            "rules_version": [product.rules.version] * len(lines),
            "rules_date": [product.rules.on.isoformat()] * len(lines),
            "ask": [" ".join(line.ask) for line in lines],
            "quantity_read": [_exact_quantity(result, decimal) for result in results],
            "article_read": [result.article or "" for result in results],
            CHECKED_WITH: [self.checked_with] * len(lines),
        }
        if self.fixes:
            columns["fixes"] = [separator.join(self.fixes_of(product, result)) for result in results]
        if self.with_found_in:
            columns[FOUND_IN] = [self.found_in(product, line) for line in lines]
        for name in self.outputs:
            columns[name] = [result.output(name, lang) for result in results]
        if self.with_trade:
            columns |= _trade_columns(results, product.words("prices.pieces", lang))
        if self.with_prices:
            columns |= _price_columns(results, decimal)
        return map(list, zip(*(columns[name] for name in self.result_names), strict=True))

    def cells_for_people(
        self, product: Product, lines: Sequence[CheckedLine], separator: str
    ) -> list[list[Cell]]:
        """Give the result columns with the verdict and whom to ask in words, and prices as numbers."""
        each = cast(list[list[Cell]], list(self.cells_of_each(product, lines, separator)))
        names = self.result_names
        figures = [index for index, name in enumerate(names) if name in _FIGURES]
        labels = {group: label_of(product, group, self.lang) for group in GROUPS}
        for cells, line in zip(each, lines, strict=True):
            cells[0] = labels[line.group]
            if any(finding.whole_order for finding in line.findings):
                cells[names.index("reasons")] = separator.join(self.reasons_of(product, line))
            if line.ask:
                cells[names.index("ask")] = self.whom_to_ask(product, line)
            for index in figures:
                cells[index] = cells[index] and float(str(cells[index]))
        return each


def _trade_columns(results: Sequence[Result], pieces: str) -> dict[str, list[str]]:
    """Give what an ERP needs. A quantity counts pieces, also if it was ordered in metres."""
    is_counted = (result.quantity is not None and not result.is_other_article for result in results)
    return {
        "product_key": [result.product_key or "" for result in results],
        "house_article": [result.house_article or "" for result in results],
        "quantity_unit": [pieces if counted else "" for counted in is_counted],
        "position_read": [result.position or "" for result in results],
        "order_number_read": [result.order_number or "" for result in results],
    }


def _price_columns(results: Sequence[Result], decimal: str) -> dict[str, list[str]]:
    def text(figure: object) -> str:
        return "" if figure is None else str(figure).replace(".", decimal)

    prices = [result.price for result in results]
    return {
        "our_unit_price": [text(price and price.unit) for price in prices],
        "our_total": [text(price and price.total) for price in prices],
        "our_currency": [price.currency if price else "" for price in prices],
        "our_lead_time_days": [text(result.lead_time_days) for result in results],
        "our_minimum_quantity": [text(result.minimum_quantity) for result in results],
    }


def _messages(product: Product, line: CheckedLine, lang: str | None) -> Iterator[str]:
    for finding in line.findings:
        message = finding.message_in(lang)
        yield product.words("desk.about_order", lang, message=message) if finding.whole_order else message


def _exact_quantity(result: Result, decimal: str) -> str:
    return "" if result.quantity is None else f"{result.quantity:.15g}".replace(".", decimal)
