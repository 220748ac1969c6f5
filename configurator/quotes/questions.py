"""What the customer must still be asked, as text to paste into a mail."""

from collections.abc import Callable

from configurator.base.wording import in_language
from configurator.quotes.decisions import LineState, QuoteState, Status


def write_questions(state: QuoteState, lang: str, words: Callable[..., str]) -> str:
    """Empty if there is nothing to ask. `words` is a product's, so that house rules can reword it."""
    paragraphs = []
    for line in state.lines:
        if questions := _questions(line, lang, words):
            heading = words("document.line_number", lang, line=line.line.id)
            asked = in_language(line.line.snapshot.asked, lang)
            paragraphs.append("\n".join([f"{heading}: {asked}", *(f"- {text}" for text in questions)]))
    if not paragraphs:
        return ""
    reference = f" ({state.quote.reference})" if state.quote.reference else ""
    opening = words("document.mail_opening", lang, reference=reference)
    return "\n\n".join([opening, *paragraphs, words("document.mail_closing", lang)]) + "\n"


def _questions(line: LineState, lang: str, words: Callable[..., str]) -> list[str]:
    snapshot = line.line.snapshot
    if snapshot.fixes and line.status is Status.BLOCKED:
        fixes = f"; {words('core.or', lang)} ".join(in_language(fix.label, lang) for fix in snapshot.fixes)
        return [words("document.mail_alternatives", lang, fixes=fixes)]
    asked = (item.finding for item in line.open_findings if item.party == "customer")
    return list(dict.fromkeys(in_language(finding.message, lang) for finding in asked))
