"""What the customer must still be asked, as text to paste into a mail."""

from collections.abc import Callable

from configurator.base.wording import in_language
from configurator.quotes.decisions import LineState, QuoteState, Status


def write_questions(state: QuoteState, lang: str, words: Callable[..., str]) -> str:
    """Write the mail, or nothing if there is nothing to ask.

    `words` is a product's, so that house rules can reword it.
    """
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
