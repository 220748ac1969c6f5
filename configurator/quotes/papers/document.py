"""The printable document for the customer. Only a confirmed line gets an order text and a sheet."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.base.wording import DEFAULT_LANGUAGE, in_language
from configurator.quotes.decisions import LineState, QuoteState, Status
from configurator.quotes.formats import day_text, quantity_text
from configurator.quotes.snapshot import KeptSheet
from configurator.text.sheet.page import sheet_style

_TEMPLATES = Environment(
    loader=PackageLoader("configurator.quotes.papers"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


class DocumentLine(NamedTuple):
    number: int
    quantity: str
    article: str
    text: str
    overruled: str
    """How it differs from what the customer sent."""
    conditions: list[str]
    product: str
    sheet: KeptSheet | None


@cache
def document_style() -> str:
    return sheet_style() + _TEMPLATES.get_template("document.css").render()


def write_document(state: QuoteState, lang: str, words: Callable[..., str]) -> str:
    """Write one HTML file that needs no other. `words` is a product's, so that house rules can reword it."""
    parts: dict[str, list[DocumentLine]] = {"confirmed": [], "carried": [], "pending": [], "declined": []}
    for line in state.lines:
        part = _part_for(line)
        parts[part].append(_document_line(line, lang, is_confirmed=part == "confirmed"))
    return _TEMPLATES.get_template("document.html").render(
        lang=lang,
        style=document_style(),
        t=lambda key, **details: words(key if "." in key else f"document.{key}", lang, **details),
        quote=state.quote,
        day=day_text(state.quote.changed.astimezone().date(), lang),
        parts=parts,
    )


def _part_for(line: LineState) -> str:
    if line.is_confirmed:
        return "carried" if line.line.snapshot.is_other_article else "confirmed"
    return "declined" if line.status is Status.BLOCKED else "pending"


def _document_line(state: LineState, lang: str, *, is_confirmed: bool) -> DocumentLine:
    line, snapshot = state.line, state.line.snapshot
    sheet = snapshot.sheets.get(lang) or snapshot.sheets.get(DEFAULT_LANGUAGE)
    return DocumentLine(
        line.id,
        quantity_text(line.request.quantity, lang),
        line.request.article or "",
        snapshot.title(lang) if is_confirmed else in_language(snapshot.asked, lang),
        _overruled(state, lang),
        _conditions(state, lang) if state.is_confirmed else [],
        in_language(snapshot.product_label, lang),
        sheet if is_confirmed else None,
    )


def _overruled(state: LineState, lang: str) -> str:
    """Say what was changed in a line from the customer's text or file. Other lines are the desk's own."""
    if not state.line.request.written:
        return ""
    return "; ".join(in_language(item.words, lang) for item in state.line.overruled)


def _conditions(state: LineState, lang: str) -> list[str]:
    """List the rules' notes, and what deciders wrote for the customer. Their reasons stay out."""
    conditions = [item.decision.condition for item in state.findings if item.decision]
    notes = (item.finding for item in state.findings if item.finding.severity == "note")
    conditions += [in_language(note.message, lang) for note in notes if not note.is_internal]
    return list(dict.fromkeys(filter(None, conditions)))
