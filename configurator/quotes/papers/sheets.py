"""A line's specification sheet, drawn when a paper needs it, under the rules that it was checked under."""

from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.product import Product
from configurator.quotes.model import QuoteLine
from configurator.quotes.service import QuoteService
from configurator.quotes.snapshot import KeptDrawing, KeptSection, KeptSheet
from configurator.results.result import Result


def sheet_of(quotes: QuoteService, line: QuoteLine, lang: str, *, only_if_needed: bool) -> KeptSheet | None:
    """Give the sheet of a line that can be quoted. It is needed if words do not say what is to be made."""
    snapshot = line.snapshot
    if snapshot.entries is None:
        kept = snapshot.sheets.get(lang) or snapshot.sheets.get(DEFAULT_LANGUAGE)
        is_needed = kept and any(drawing.is_needed for drawing in kept.drawings)
        return kept if is_needed or not only_if_needed else None
    if only_if_needed and not snapshot.needs_drawing:
        return None

    product = quotes.product_of(line)
    entries = dict(snapshot.entries)
    for name, entry in entries.items():
        if isinstance(entry, list):
            entries[name] = tuple(entry)
    result = product.judge(entries, [], snapshot.result["quantity"])
    # Another release may work the same rules out differently. The sheet must not contradict the letter.
    has_same_figures = snapshot.result["values"].items() <= result.values.items()
    if not has_same_figures or result.outputs != snapshot.result["outputs"]:
        raise WordedError("quotes.sheet_differs", line=line.id)
    return _drawn(product, result.without_prices(), lang if lang in product.languages else DEFAULT_LANGUAGE)


def _drawn(product: Product, result: Result, lang: str) -> KeptSheet:
    sections, shown = [], set()
    for title, rows, notes in result.sections(lang):
        shown |= {row.name for row in rows}
        figures = tuple((row.label, row.value, row.remark) for row in rows)
        sections.append(KeptSection(title, figures, tuple(notes)))
    further = []
    for name, text in result.further_outputs(lang).items():
        if name not in shown:
            further.append((product.renderer.label(name, lang), text))
    drawings = []
    for drawing in result.drawings(lang):
        if drawing.svg or drawing.is_needed:  # one that is needed says so if it cannot be drawn
            drawings.append(KeptDrawing(drawing.title, drawing.note, drawing.svg, drawing.is_needed))
    return KeptSheet(tuple(further), tuple(sections), tuple(drawings))
