"""What the Order lists page marks in the original, and the doubts that it offers to dismiss."""

from collections import Counter

from configurator.orders.desk.marks import Mark, MarkState
from configurator.orders.desk.opening import DeskOrder, text_id
from configurator.orders.desk.views import MOST_ROWS
from configurator.orders.lines.checker import CheckedLine
from configurator.reading.sentences import Sentence
from configurator.results.finding import Finding
from configurator.web.pages.desk.viewer import Doubt, first_doubts, mark_state
from configurator.web.pages.page import Page

_MOST_MARKED = 3 * MOST_ROWS


class ListMarking:
    """Is told of each line as it is checked, and then knows how every line and sentence stands."""

    def __init__(self, page: Page, order: DeskOrder) -> None:
        self._page, self._order = page, order
        self._count = 0
        self._lines: dict[Mark, MarkState] = {}
        self._held: Counter[str] = Counter()
        self._findings: dict[str, Finding] = {}

    def add(self, line: CheckedLine) -> str:
        """Take note of a line, and give the id of its mark."""
        self._count += 1
        id = f"line-{self._count}"
        if self._count <= _MOST_MARKED:
            is_clear = all(finding.severity == "note" for finding in line.own_findings)
            mark = Mark(id, line.places.spot(line.row), line.written, True)
            self._lines[mark] = "read" if is_clear else "doubt"
        for finding in line.findings:
            if finding.problem and finding.problem.sentence:
                self._held[finding.problem.sentence] += 1
                self._findings.setdefault(finding.problem.sentence, finding)
        return id

    def marks(self) -> list[Mark]:
        texts = self._order.texts[:_MOST_MARKED]
        return [*self._lines, *(Mark(text_id(each.key), remark.spot, each.text) for each, remark in texts)]

    def states(self) -> dict[str, MarkState]:
        states = {mark.id: state for mark, state in self._lines.items()}
        for sentence, _ in self._order.texts[:_MOST_MARKED]:
            is_dismissed = self._order.orders.dismissals.covers(sentence)
            is_open = sentence.key in self._held
            states[text_id(sentence.key)] = mark_state(sentence.verdict, is_open, is_dismissed)
        return states

    def doubts(self) -> list[Doubt]:
        """List the sentences that hold lines back, and those that did until they were dismissed."""
        dismissals = self._order.orders.dismissals
        doubts = []
        for sentence, _ in self._order.texts:
            if sentence.verdict == "doubt" and sentence.key in self._held:
                doubts.append(self._open(sentence))
            elif dismissals.covers(sentence):
                is_from_memory = sentence.key in dismissals.remembered
                doubts.append(Doubt(text_id(sentence.key), sentence.text, is_from_memory=is_from_memory))
        return first_doubts(doubts)

    def _open(self, sentence: Sentence) -> Doubt:
        finding = self._findings[sentence.key]
        return Doubt(
            text_id(sentence.key),
            sentence.text,
            finding.message_in(self._page.lang),
            self._held[sentence.key],
            sentence.can_be_remembered,
            self._page.change(dict(finding.readings[0])) if len(finding.readings) == 1 else "",
        )
