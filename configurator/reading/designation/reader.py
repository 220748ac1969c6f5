"""Reads a designation: takes the best interpretations, and asks where those differ or leave words unread."""

import re
from collections.abc import Container, Sequence
from functools import cached_property, lru_cache, partial
from itertools import chain, islice, product
from operator import eq

from configurator.reading.designation.facts import NOTE, Denial, Designation
from configurator.reading.designation.figures import values_of
from configurator.reading.designation.interpretation import Interpretation, Interpreter, Known
from configurator.reading.designation.marking import mark
from configurator.reading.designation.other_articles import foreign_words, other_article, separate
from configurator.reading.designation.pieces import Piece, frame_of, quotation
from configurator.reading.designation.reuse import ReusingReader
from configurator.reading.designation.tracing import ask, untraced
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.lexicon import lexicon
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import Token
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT, Problem
from configurator.ruleset import DESIGNATION, RuleSet

LONGEST_TEXT = 2000
MOST_READINGS_OFFERED = 4
_LONG_LIST = 100  # reuse costs more than it saves on fewer texts
_TIE_BEFORE_QUANTITY = re.compile(r"(?:(?<![^\W\d])[x×*])?\s*$")
_TIE_AFTER_QUANTITY = re.compile(r"^[\s.:,;]*(?:[x×*](?![^\W\d])|- )?\s*")


class DesignationReader:
    """Reads one product's designations. After `reuse_after` texts it starts to reuse earlier readings."""

    def __init__(self, rules: RuleSet, reuse_after: int = _LONG_LIST) -> None:
        self._anchor = rules.reading.anchor
        self._required = rules.required_inputs
        self._has_nouns = any(word.effect == "product" for word in rules.reading.words)
        self._reads_before_reuse = reuse_after
        self.vocabulary = Vocabulary(rules)
        self.interpreter = Interpreter(self.vocabulary)
        # A row of a mail is searched for an anchor and then weighed.
        self.marked_remark = lru_cache(maxsize=8)(partial(mark, self.vocabulary, is_remark=True))

    def read(self, text: str, known: Known) -> Designation:
        """Read a text, by the plan of an earlier one if it can."""
        if self._reads_before_reuse <= 0 and len(text) <= LONGEST_TEXT:
            return self._reusing.read(text, known)
        self._reads_before_reuse -= 1
        return self.read_in_full(text, known)

    @cached_property
    def _reusing(self) -> ReusingReader:
        return ReusingReader(self._read, self.vocabulary)

    def read_in_full(self, text: str, known: Known, *, is_remark: bool = False) -> Designation:
        """Read without reusing an earlier interpretation. A remark is read with more caution."""
        if len(text) > LONGEST_TEXT:
            return self._only_question("unreadable-input", "too_long", known, limit=LONGEST_TEXT)
        return self._read(text, None, known, is_remark=is_remark)

    def separate(self, text: str) -> list[str]:
        """Cut a text that holds several designations, each with its own anchor and size."""
        return separate(mark(self.vocabulary, text), self._required_inputs_in, len(self._required))

    def without_quantity(self, text: str) -> str:
        """Give the text without the words that say how many are wanted, such as "2 pcs" or "4 x"."""
        if len(text) > LONGEST_TEXT:
            return text
        marked = mark(self.vocabulary, text)
        best, tokens = self.interpreter.best(marked, {}), marked.prose.tokens
        for piece in reversed(best[0].pieces if best else ()):
            if piece.aside_kind == "quantity":
                text = _joined(text[: tokens[piece.first].start], text[tokens[piece.stop - 1].end :])
        return text

    def start_of_code(self, text: str) -> int:
        """Find where the first anchor starts, with any number directly before it. -1 if there is none."""
        marked = self.marked_remark(text)
        for anchor in marked.sized_anchors:
            return marked.prose.tokens[anchor.first - marked.prose.is_number(anchor.first - 1)].start
        return -1

    def has_anchor(self, text: str) -> bool:
        """Tell whether a text names an anchor or, for a product that has none, gives two of its sizes."""
        return self.start_of_code(text) >= 0 if self._anchor else self.has_anchor_and_size(text)

    def has_anchor_and_size(self, text: str) -> bool:
        return len(self._required_inputs_in(text)) > 1

    def _required_inputs_in(self, text: str) -> dict[str, object]:
        best = self.interpreter.best(mark(self.vocabulary, text[:LONGEST_TEXT]), {})
        values = best[0].values if best else {}
        return {name: values[name] for name in self._required if name in values}

    def _read(
        self, text: str, tokens: list[Token] | None, known: Known, *, is_remark: bool = False
    ) -> Designation:
        marked = mark(self.vocabulary, text, tokens, is_remark=is_remark)
        prose, best = marked.prose, self.interpreter.best(marked, known)
        for found in () if is_remark else best:
            if any(piece.effect == "accessory" for piece in found.pieces):
                marked.consulted.update(self._required)
            is_complete = {*found.values, *known}.issuperset(self._required)
            if piece := other_article(found.pieces, prose, is_complete=is_complete):
                return self._refusal(piece, found.pieces, prose, known)
        designation = self._designation(best, prose) if best else None
        if (designation is None or designation.is_in_doubt) and len(marked.anchors) > 1:
            count = len(self.separate(text))
            if count > 1:
                return self._only_question("ambiguous-designation", "several", known, count=count)
        if designation is None:
            return self._only_question("ambiguous-designation", "tangled", known)
        designation.consulted = marked.consulted
        return designation

    def _refusal(self, piece: Piece, pieces: Sequence[Piece], prose: Prose, known: Known) -> Designation:
        """Say that the text is about another article, or about a kind that is not in the range."""
        rule = "unknown-value" if piece.effect == "refuse" else OTHER_ARTICLE
        wording = {"refuse": "not_in_range", "accessory": "accessory"}.get(piece.effect or "", "foreign")
        designation = self._only_question(rule, wording, known, word=quotation([piece], prose))
        _add_asides(designation, pieces, prose)
        return designation

    def _designation(self, best: Sequence[Interpretation], prose: Prose) -> Designation:
        first = best[0]
        inputs, problems = _shared_inputs(best) if len(best) > 1 or first.disputed else (first.values, [])
        designation = Designation(inputs, problems, frame=frame_of(first.pieces, prose))
        # Every number of a question is accounted for by one of the readings that it offers.
        unread = first.unread if problems else max((found.unread for found in best), key=len)
        unread = sorted(unread + _add_asides(designation, first.pieces, prose), key=lambda piece: piece.first)
        if unread:
            details = {"text": quotation(unread, prose)}
            problems.append(Problem(UNREAD_TEXT, (), "designation.unread", details))
        if makers := [piece for piece in first.pieces if piece.effect == "maker"]:
            # The rules speak for a product line that they know. For a bare name, a note tells the customer.
            wording = "other_maker" if any(piece.facts for piece in makers) else "own_equivalent"
            problems.append(Problem(NOTE, (), f"designation.{wording}", {"text": quotation(makers, prose)}))
        denials = []
        for found in best:
            for piece in found.pieces:
                denials += [Denial(*fact, quotation([piece], prose)) for fact in piece.denied]
        designation.denied = list(dict.fromkeys(denials))
        if self._has_nouns:
            designation.foreign_words = quotation(foreign_words(first.pieces, prose), prose)
        return designation

    def _only_question(self, rule: str, wording: str, known: Known, **details: object) -> Designation:
        """Give a reading with one problem, in which the required inputs are asked about and not missed."""
        asked = dict.fromkeys(name for name in self._required if name not in known)
        return Designation(asked, [Problem(rule, (DESIGNATION,), f"designation.{wording}", details)])


def _add_asides(designation: Designation, pieces: Sequence[Piece], prose: Prose) -> list[Piece]:
    """Keep the quantity and the first article number. Give back quantities that are not one clear number."""
    counted, counts = [], []
    for piece in pieces:
        if not piece.aside:
            continue
        token = prose.tokens[piece.aside.value]
        if piece.aside.kind == "quantity":
            counted.append(piece)
            counts.append(ask(_count_of, token.key) if token.is_number else lexicon().numerals[token.key])
        elif piece.aside.kind == "article" and designation.article_span is None:
            designation.article_span = slice(token.start, prose.tokens[piece.stop - 1].end)
    if counts and None not in counts and _are_equal(counts):
        designation.quantity = counts[0]
        return []
    return counted


def _count_of(written: str) -> float | None:
    values = values_of(written)
    return values[0] if len(values) == 1 and values[0] > 0 else None


def _joined(before: str, after: str) -> str:
    """Join what stood on both sides of a quantity, without the signs that only tied it to the rest."""
    if before.endswith("(") and after.startswith(")"):
        before, after = before[:-1], after[1:]
    return f"{_TIE_BEFORE_QUANTITY.sub('', before)} {_TIE_AFTER_QUANTITY.sub('', after)}".strip(" ,;")


def _are_equal(values: Sequence[object]) -> bool:
    return all(value is values[0] or ask(eq, value, values[0]) for value in values)


def _shared_inputs(best: Sequence[Interpretation]) -> tuple[dict[str, object], list[Problem]]:
    """Give what the interpretations share, and a question about the rest."""
    readings = []
    disputed: set[str] = set()
    for found in best:
        disputed.update(found.disputed)
        for chosen in islice(product(*found.disputed.values()), MOST_READINGS_OFFERED):
            readings.append(found.values | dict(zip(found.disputed, chosen, strict=True)))
    inputs, asked = agreed_inputs(readings, disputed)
    if not asked:
        return inputs, []
    # Only what differs is offered, unless that leaves a reading with nothing to show.
    shows_all = any(reading.keys().isdisjoint(asked) for reading in readings)
    offered = {}
    for reading in filter(None, readings):
        names = reading if shows_all else asked
        shown = {name: untraced(reading[name]) for name in names if name in reading}
        offered[tuple(shown.items())] = shown
    wording = "designation.disagreement" if len(best) == 1 else "designation.ambiguous"
    details = {"readings": list(offered.values())[:MOST_READINGS_OFFERED]}
    return inputs, [Problem("ambiguous-designation", asked, wording, details)]


def agreed_inputs(
    readings: Sequence[Known], disputed: Container[str] = ()
) -> tuple[dict[str, object], tuple[str, ...]]:
    """Give the inputs of several readings, with None for those on which they differ, and those names."""
    inputs, asked = dict.fromkeys(chain(*readings)), []
    for name in inputs:
        if name not in disputed and _are_equal([reading.get(name) for reading in readings]):
            inputs[name] = readings[0][name]
        else:
            asked.append(name)
    return inputs, tuple(asked)
