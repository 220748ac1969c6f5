"""Working an order in a quote: its file comes in, its doubts are dismissed, and the desk remembers."""

import hashlib
from collections.abc import Collection
from dataclasses import replace
from typing import Literal, NamedTuple

from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.orders.desk.customers import Signs
from configurator.orders.desk.memory import Entry, Memory, Reach, keeper
from configurator.orders.lines.plan import Dismissals
from configurator.quotes.decisions import FindingState, LineState, QuoteState, Status, assess
from configurator.quotes.display import in_all_languages
from configurator.quotes.inbox import KeptText, Original
from configurator.quotes.intake import Arrival
from configurator.quotes.model import NotFoundError
from configurator.quotes.revision import Revision


class TextState(NamedTuple):
    """How one sentence of the order stands."""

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
    """Say how each sentence stands. That follows from the lines, so the two cannot disagree."""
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


class Desk:
    """Makes these changes within one revision of a quote, with the memory as it stood before."""

    def __init__(self, revision: Revision, memory: Memory) -> None:
        self._revision, self._memory = revision, memory

    def receive(self, arrival: Arrival, content: bytes) -> None:
        """Add a file's lines, and keep the file."""
        revision, digest = self._revision, hashlib.sha256(content).hexdigest()
        inbox = self._revision.inbox.with_texts(arrival.texts, digest)
        if not inbox.originals:
            inbox = replace(inbox, signs=arrival.signs)
            customer = revision.quote.customer
            if customer in arrival.signs.found or self._memory.is_sign(customer):
                inbox = replace(inbox, stand_in=customer)
            if customer not in arrival.signs.found:
                self._link(arrival.signs)
        originals = dict.fromkeys((*inbox.originals, Original(arrival.name, digest)))
        self._revision.inbox = replace(inbox, originals=tuple(originals))
        revision.extras.files[digest] = content
        revision.record("received", None, {DEFAULT_LANGUAGE: arrival.name})
        revision.add([replace(line, original=digest) for line in arrival.lines], arrival.notices)

    def apply_memory(self) -> None:
        """Dismiss each doubt that is remembered for the customer, and reopen any that no longer is."""
        kept = self._memory.kept("text", self._revision.quote.customer)
        if not (kept or any(text.is_from_memory for text in self._revision.inbox.texts)):
            return
        for item in self._texts():
            text = item.text
            is_undecided = item.held and all(finding.is_open for _, finding in item.held)
            if text.key in kept and is_undecided and self._can_be_remembered(text.key):
                self._revision.dismiss(Dismissals(remembered=frozenset([text.key])))
                self._revision.inbox = self._revision.inbox.with_source(text.key, is_from_memory=True)
                detail = in_all_languages("desk.as_remembered", text=text.text, name=kept[text.key].by)
                self._revision.record("dismissed", None, detail)
            elif text.is_from_memory and text.key not in kept:
                self.reopen(text.id)

    def dismiss(self, id: str, reach: Reach = "no") -> None:
        """Dismiss a doubt on every line that it holds, and perhaps in later orders too."""
        item = self._text(id)
        text = item.text
        if not item.held and reach == "no":
            return
        if reach != "no":
            if not self._can_be_remembered(text.key):
                raise WordedError("desk.never_remembered")
            entry = Entry("text", keeper(reach, self._revision.quote.customer), text.key, text.text)
            self._revision.extras.entries.append(entry)
        if reach == "customer":
            self._link(self._revision.inbox.signs)
        self._revision.dismiss(Dismissals(by_hand=frozenset([text.key])))
        self._revision.record(
            "dismissed", None, in_all_languages(f"desk.dismissed_for_{reach}", text=text.text)
        )

    def dismiss_all(self, ids: Collection[str]) -> None:
        """Take over what the person dismissed before the quote was started."""
        for text in self._revision.inbox.texts:
            if text.id in ids:
                self.dismiss(text.id)

    def reopen(self, id: str) -> None:
        """Take a dismissal back, so that the sentence holds its lines again."""
        text = self._text(id).text
        self._revision.undo_dismissal(text.key)
        self._revision.inbox = self._revision.inbox.with_source(text.key, is_from_memory=False)
        self._revision.record("restored", None, in_all_languages("core.quoted", text=text.text))

    def make_change(self, id: str) -> None:
        """Make the change that a sentence asks for, in each line for which it offers just one."""
        for line, item in self._text(id).held:
            if len(item.finding.answers) == 1:
                position = line.line.snapshot.suggestions.index(item.finding.answers[0])
                self._revision.take_suggestion(line.line.id, position)

    def correct_customer(self) -> None:
        """Take the quote's customer as the one that its file's signs stand for from now on."""
        self._link(self._revision.inbox.signs, is_correction=True)
        self.apply_memory()

    def _link(self, signs: Signs, *, is_correction: bool = False) -> None:
        """Remember that these signs, such as a mail domain, stand for the quote's customer."""
        quote = self._revision.quote
        links = list(self._memory.links(signs, quote.customer, is_correction=is_correction))
        self._revision.extras.entries += links
        self._memory = self._memory.with_entries(links, "", quote.changed)

    def _texts(self) -> list[TextState]:
        # Without products the lines count as they are stored, which is how the person saw them.
        return texts_in(assess(self._revision.quote, {}))

    def _text(self, id: str) -> TextState:
        for item in self._texts():
            if item.text.id == id:
                return item
        raise NotFoundError("desk.no_such_text")

    def _can_be_remembered(self, key: str) -> bool:
        """Ask today's rules about every place in which a sentence reaches a line."""
        answers: set[bool] = set()
        for line in self._revision.quote.lines:
            for remark in line.request.remarks:
                for sentence in self._revision.product_for(line.request).reader.judge(remark):
                    if sentence.key == key and sentence.verdict == "doubt":
                        answers.add(sentence.can_be_remembered)
        return answers == {True}
