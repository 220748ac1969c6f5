"""What a quote gives people to read: its letters with their sheets, and a mail with the open questions."""

from collections.abc import Callable
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.base.wording import in_language
from configurator.quotes.decisions import LineState, QuoteState, Status
from configurator.quotes.papers.letterhead import read_letterhead, read_logo
from configurator.quotes.papers.letters import (
    Paper,
    letter_to_customer,
    letters_to_suppliers,
    supplier_warnings,
)
from configurator.quotes.service import QuoteService
from configurator.text.sheet.page import sheet_style

_TEMPLATES = Environment(
    loader=PackageLoader("configurator.quotes.papers"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


@cache
def document_style() -> str:
    return sheet_style() + _TEMPLATES.get_template("document.css").render()


def write_document(quotes: QuoteService, state: QuoteState, paper: Paper, lang: str | None = None) -> str:
    """Write one HTML file that needs no other, by default in the language of whom it is for.

    The letterhead and the words are those of the first product's rule folder.
    """
    product = quotes.first_product
    quote, root = state.quote, product.rules.folder.root
    head = read_letterhead(root)
    warnings = []
    if paper.kind == "supplier":
        letters = letters_to_suppliers(quotes, state, paper, head, lang)
        warnings = supplier_warnings(state, product, letters[0].lang)
    else:
        letters = [letter_to_customer(quotes, state, paper, head, lang or quote.lang)]
    return _TEMPLATES.get_template("document.html").render(
        letters=letters,
        warnings=warnings,
        number=quote.id,
        revision=quote.revision,
        head=head,
        logo=read_logo(root),
        style=document_style(),
        words=product.words,
        in_language=in_language,
    )


def write_questions(quotes: QuoteService, state: QuoteState, lang: str | None = None) -> str:
    """Write what the customer must still be asked, as text for a mail. It is empty if there is nothing."""
    words, lang = quotes.first_product.words, lang or state.quote.lang
    paragraphs = []
    for line in state.lines:
        questions = _questions(line, lang, words)
        if questions:
            heading = words("document.line_number", lang, line=line.line.id)
            asked = in_language(line.line.snapshot.asked, lang)
            paragraphs.append("\n".join([f"{heading}: {asked}", *(f"- {text}" for text in questions)]))
    if not paragraphs:
        return ""
    reference = f" ({state.quote.reference})" if state.quote.reference else ""
    opening = words("document.mail_opening", lang, reference=reference)
    return "\n\n".join([opening, *paragraphs, words("document.mail_closing", lang)]) + "\n"


def _questions(line: LineState, lang: str, words: Callable[..., str]) -> list[str]:
    """List all that is open, also for a blocked line, so that one mail is enough."""
    questions = [_cannot_offer(line, lang, words)] if line.status is Status.BLOCKED else []
    for state in line.open_findings:
        if state.party == "customer":
            questions.append(in_language(state.finding.message, lang))
    return list(dict.fromkeys(questions))


def _cannot_offer(line: LineState, lang: str, words: Callable[..., str]) -> str:
    """Offer the fixes, or else name the inputs that stand in the way. The reasons stay inside the company."""
    fixes = [in_language(fix.label, lang) for fix in line.line.snapshot.fixes]
    if fixes:
        return words("document.mail_alternatives", lang, fixes=f"; {words('core.or', lang)} ".join(fixes))
    blocking = (state.finding for state in line.findings if state.status is Status.BLOCKED)
    obstacles = dict.fromkeys(in_language(finding.about, lang) for finding in blocking)
    listed = "; ".join(filter(None, obstacles))
    return words("quotes.mail_not_offered", lang, inputs=f" ({listed})" if listed else "")
