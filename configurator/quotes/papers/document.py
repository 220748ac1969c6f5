"""The printable document: one or more letters on the company's letterhead, each followed by its sheets."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.base.wording import in_language
from configurator.quotes.decisions import QuoteState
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
