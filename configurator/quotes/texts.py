"""How each sentence of a quote's order stands. That follows from the lines, so the two cannot disagree."""

from typing import Literal, NamedTuple

from configurator.quotes.decisions import FindingState, LineState, QuoteState, Status
from configurator.quotes.inbox import KeptText


class TextState(NamedTuple):
    text: KeptText
    held: list[tuple[LineState, FindingState]]
    """The lines that it holds back, each with its finding."""
    is_dismissed: bool
    is_accepted: bool
    """Its review has been accepted on a line, with a reason."""

    @property
    def state(self) -> Literal["open", "passed", "dismissed"]:
        if self.held:
            return "open"
        return "dismissed" if self.is_dismissed or self.is_accepted else "passed"


def texts_in(state: QuoteState) -> list[TextState]:
    held: dict[str, list[tuple[LineState, FindingState]]] = {}
    dismissed: set[str] = set()
    accepted: set[str] = set()
    for line in state.lines:
        dismissed.update(key for remark in line.line.request.remarks for key in remark.dismissed)
        for item in line.findings:
            if item.status is not Status.READY:
                held.setdefault(item.finding.sentence, []).append((line, item))
            elif item.decision:
                accepted.add(item.finding.sentence)
    return [
        TextState(text, held.get(text.key, []), text.key in dismissed, text.key in accepted)
        for text in state.quote.inbox.texts
    ]
