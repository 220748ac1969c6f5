"""What each letter says: the quotation, the order confirmation, and the order to a supplier.

A template gets only these, so what is not put here, such as the discount, cannot reach the paper.
"""

from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from typing import Literal, NamedTuple

from configurator.base.wording import in_language
from configurator.product import Product
from configurator.quotes.decisions import LineState, QuoteState, Status
from configurator.quotes.display import day_text, money_text, quantity_text
from configurator.quotes.model import Quote
from configurator.quotes.papers.letterhead import Letterhead, Supplier
from configurator.quotes.papers.sheets import sheet_of
from configurator.quotes.service import QuoteService
from configurator.quotes.snapshot import KeptSheet
from configurator.reading.line import UNREAD_TEXT

PaperKind = Literal["quotation", "confirmation", "supplier"]


class Paper(NamedTuple):
    """Which letter is wanted."""

    kind: PaperKind = "quotation"
    all_sheets: bool = False
    """Otherwise only a line that needs a drawing has a sheet."""


@dataclass(frozen=True)
class LetterLine:
    """A row of a letter's table, in the letter's language."""

    number: int
    quantity: str
    text: str
    product: str
    is_unchecked: bool = False
    references: list[str] = field(default_factory=list)
    """Its article numbers, and its position in the customer's order."""
    differences: list[str] = field(default_factory=list)
    """How it differs from what the customer sent."""
    conditions: list[str] = field(default_factory=list)
    lead_time: str = ""
    unit_price: str = ""
    amount: str = ""
    sheet: KeptSheet | None = None


@dataclass(frozen=True)
class Letter:
    kind: PaperKind
    lang: str
    addressee: str
    address: str
    facts: dict[str, str]
    """What stands beside the address, by the key of its label."""
    lines: list[LetterLine]
    apart: dict[str, list[LetterLine]] = field(default_factory=dict)
    """The lines that are `pending` and `declined`."""
    currency: str = ""
    totals: list[str] = field(default_factory=list)
    terms: str = ""


def letter_to_customer(
    quotes: QuoteService, state: QuoteState, paper: Paper, head: Letterhead, lang: str
) -> Letter:
    """Write a quotation or a confirmation. Only a confirmed line gets an order text, a price and a sheet."""
    quote, totals = state.quote, state.confirmed_totals
    writer = _LineWriter(quotes, paper, lang, names_currency=len(totals) > 1)
    apart: dict[str, list[LetterLine]] = {"pending": [], "declined": []}
    for line in state.lines:
        if not line.is_confirmed:
            apart["declined" if line.status is Status.BLOCKED else "pending"].append(writer.as_asked(line))

    facts = {"date": day_text(day_of(quote), lang), "reference": quote.reference}
    if paper.kind == "quotation":
        facts["valid_until"] = day_text(last_valid_day(quote, head), lang)
    else:
        numbers = dict.fromkeys(line.request.provenance.order_number for line in quote.lines)
        facts["your_order"] = ", ".join(number for number in numbers if number and number != quote.reference)
        facts["our_quote"] = str(quote.terms.quoted_in or "")
    return Letter(
        paper.kind,
        lang,
        quote.customer_name,
        quote.terms.address,
        facts,
        [writer.for_customer(line) for line in state.lines if line.is_confirmed],
        apart,
        currency=next(iter(totals)) if len(totals) == 1 else "",
        totals=[money_text(total, lang, currency) for currency, total in totals.items()],
        terms=in_language(head.terms, lang),
    )


def letters_to_suppliers(
    quotes: QuoteService, state: QuoteState, paper: Paper, head: Letterhead, lang: str | None
) -> list[Letter]:
    """Write a letter for each product family. It names neither the customer nor a price."""
    product = quotes.first_product
    by_family: dict[str, list[LineState]] = {}
    for line in filter(_goes_to_supplier, state.lines):
        by_family.setdefault(line.line.request.product, []).append(line)
    letters = []
    for family, lines in (by_family or {product.rules.name: []}).items():
        supplier = head.suppliers.get(family, Supplier())
        theirs = lang or product.renderer.require_language(supplier.language)
        writer = _LineWriter(quotes, paper, theirs or product.rules.product.order_language)
        facts = {"date": day_text(day_of(state.quote), writer.lang)}
        ordered = [writer.for_supplier(line) for line in lines]
        letters.append(Letter("supplier", writer.lang, supplier.name, supplier.address, facts, ordered))
    return letters


def supplier_warnings(state: QuoteState, product: Product, lang: str) -> list[str]:
    """Tell the sender what the suppliers' letters lack: whole lines, and words that no order text holds."""
    left_out = ", ".join(str(line.line.id) for line in state.lines if not _goes_to_supplier(line))
    warnings = [product.words("document.left_out", lang, lines=left_out)] if left_out else []
    for line in filter(_goes_to_supplier, state.lines):
        for finding in (item.finding for item in line.findings if item.finding.rule == UNREAD_TEXT):
            words = in_language(finding.message, lang)
            warnings.append(product.words("document.untold", lang, line=line.line.id, words=words))
    return warnings


def _goes_to_supplier(line: LineState) -> bool:
    return line.is_confirmed and not line.line.snapshot.is_other_article


def day_of(quote: Quote) -> date:
    """Give the date on the papers: that of the last change. Closing a quote does not prolong it."""
    changes = [event.stamp.at for event in quote.history if event.action not in ("closed", "reopened")]
    return max(changes, default=quote.changed).astimezone().date()


def last_valid_day(quote: Quote, head: Letterhead) -> date:
    return quote.terms.valid_until or day_of(quote) + timedelta(head.valid_days)


@dataclass(frozen=True)
class _LineWriter:
    """Words the lines of one letter."""

    quotes: QuoteService
    paper: Paper
    lang: str
    names_currency: bool = False
    """Otherwise the one currency stands in the table's head."""

    def as_asked(self, state: LineState) -> LetterLine:
        """Word a line as the customer asked for it, with nothing that it could be ordered by."""
        line = state.line
        return LetterLine(
            line.id,
            quantity_text(line.request.quantity, self.lang),
            in_language(line.snapshot.asked, self.lang),
            in_language(line.snapshot.product_label, self.lang),
            references=self._references(state),
            differences=self._differences(state),
        )

    def for_supplier(self, state: LineState) -> LetterLine:
        line = state.line
        return LetterLine(
            line.id,
            quantity_text(line.request.quantity, self.lang),
            line.snapshot.title(self.lang),
            in_language(line.snapshot.product_label, self.lang),
            references=self._said(our_article=line.snapshot.house_article),
            sheet=sheet_of(self.quotes, line, self.lang, only_if_needed=not self.paper.all_sheets),
        )

    def for_customer(self, state: LineState) -> LetterLine:
        """Word a confirmed line: what the supplier is told, with the customer's numbers and the terms."""
        snapshot, price = state.line.snapshot, state.price
        currency = price.currency if price and self.names_currency else ""
        return replace(
            self.for_supplier(state),
            is_unchecked=snapshot.is_other_article,
            references=self._references(state),
            differences=self._differences(state),
            conditions=self._conditions(state),
            lead_time=quantity_text(snapshot.lead_time_days, self.lang),
            unit_price=money_text(price.unit, self.lang, currency) if price else "",
            amount=money_text(price.total, self.lang, currency) if price else "",
        )

    def _references(self, state: LineState) -> list[str]:
        request, ours = state.line.request, state.line.snapshot.house_article
        position = request.provenance.position
        return self._said(
            your_position=position if position != str(state.line.id) else None,
            article=request.article if request.article != ours else None,
            our_article=ours,
        )

    def _differences(self, state: LineState) -> list[str]:
        """Say what was changed in a line from the customer's text or file. Other lines are the desk's own."""
        line, differences = state.line, []
        if line.request.written and line.overruled:
            changes = "; ".join(in_language(item.words, self.lang) for item in line.overruled)
            words = self.quotes.first_product.words
            differences.append(words("quotes.differs_from_request", self.lang, changes=changes))
        if self.paper.kind == "confirmation" and state.is_confirmed and state.disputed_price is not None:
            differences += self._said(your_price=money_text(state.disputed_price, self.lang))
        return differences

    def _conditions(self, state: LineState) -> list[str]:
        """List the rules' notes, and what deciders wrote for the customer. Their reasons stay out."""
        conditions = [item.decision.condition for item in state.findings if item.decision]
        notes = (item.finding for item in state.findings if item.finding.severity == "note")
        conditions += [in_language(note.message, self.lang) for note in notes if not note.is_internal]
        return list(dict.fromkeys(filter(None, conditions)))

    def _said(self, **texts: str | None) -> list[str]:
        """Word each text that is given, by the key that is also the name of its field."""
        words = self.quotes.first_product.words
        return [words(f"document.{key}", self.lang, **{key: text}) for key, text in texts.items() if text]
