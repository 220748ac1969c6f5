"""Reads a designation: tries every interpretation, keeps the best, and asks where those differ."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from itertools import islice, product
from operator import eq

from configurator.reading.designation.amounts import count_of
from configurator.reading.designation.anchors import anchors_to_try, sized_anchors
from configurator.reading.designation.context.other_articles import foreign_words, other_article
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.frames import frame_of, quotation
from configurator.reading.designation.interpretation import Interpretation, Interpreter
from configurator.reading.designation.marking import MarkedText, mark
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.result import Denial, Designation
from configurator.reading.designation.reuse.plans import ReusingReader
from configurator.reading.designation.reuse.tracing import ask, untraced
from configurator.reading.designation.scanning import Scanner
from configurator.reading.designation.several import separate
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.lexicon import lexicon
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import Token, tokenize
from configurator.reading.line import OTHER_ARTICLE, Problem
from configurator.ruleset import DESIGNATION, RuleSet

LONGEST_TEXT = 2000
_LONG_LIST = 100  # reuse costs more than it saves on fewer texts
_MOST_GROUPINGS = 192
_MOST_TOKENS_TRIED = 12_000
_MOST_READINGS_OFFERED = 4
_TIE_BEFORE_QUANTITY = re.compile(r"(?:(?<![^\W\d])[x×*])?\s*$")
_TIE_AFTER_QUANTITY = re.compile(r"^[\s.:,;]*(?:[x×*](?![^\W\d])|- )?\s*")


class DesignationReader:
    """Reads one product's designations. After `reuse_after` texts it starts to reuse earlier readings."""

    def __init__(self, rules: RuleSet, reuse_after: int = _LONG_LIST) -> None:
        self._anchor = rules.reading.anchor
        self._required = rules.required_inputs
        self._has_nouns = any(word.effect == "product" for word in rules.reading.words)
        self.vocabulary = Vocabulary(rules)
        self._figures = FigureReaders(rules)
        self._interpreter = Interpreter(rules, self._figures)
        self._reads_before_reuse = reuse_after

    def read(self, text: str, known: Mapping[str, object]) -> Designation:
        """`known` holds inputs from other columns: they may supply the anchor or settle a doubt."""
        if self._reads_before_reuse <= 0 and len(text) <= LONGEST_TEXT:
            return self._reusing.read(text, known)
        self._reads_before_reuse -= 1
        return self.read_in_full(text, known)

    @cached_property
    def _reusing(self) -> ReusingReader:
        return ReusingReader(self._read, self.vocabulary.numbers_in_words.at, self.vocabulary.text_inputs)

    def read_in_full(self, text: str, known: Mapping[str, object], *, is_remark: bool = False) -> Designation:
        """Read without reusing an earlier interpretation. A remark is read with more caution."""
        if len(text) > LONGEST_TEXT:
            return self._only_question("unreadable-input", "too_long", known, limit=LONGEST_TEXT)
        return self._read(text, tokenize(text), known, is_remark=is_remark)

    def separate(self, text: str) -> list[str]:
        """The designations in a text that holds several, each with its own anchor and size."""
        return separate(mark(self.vocabulary, text, tokenize(text)), self._required_inputs_in, self._required)

    def without_quantity(self, text: str) -> str:
        """Give the text without the words that say how many are wanted, such as "2 pcs" or "4 x"."""
        if len(text) > LONGEST_TEXT:
            return text
        tokens = tokenize(text)
        best = self._interpretations(mark(self.vocabulary, text, tokens), {})
        for piece in reversed(best[0].pieces if best else ()):
            if piece.aside and piece.aside.kind == "quantity":
                before = text[: tokens[piece.first].start]
                after = text[tokens[piece.stop - 1].end :]
                text = _joined_around_quantity(before, after)
        return text

    def start_of_code(self, text: str) -> int:
        """Where the first anchor starts, with any number directly before it. -1 if there is no anchor."""
        marked = mark(self.vocabulary, text, tokenize(text), is_remark=True)
        tokens = marked.prose.tokens
        for anchor in sized_anchors(marked.anchors, tokens):
            return tokens[anchor.first - (anchor.first > 0 and tokens[anchor.first - 1].is_number)].start
        return -1

    def has_anchor(self, text: str) -> bool:
        """For a product that has no anchor, whether the text gives two of its sizes."""
        return self.start_of_code(text) >= 0 if self._anchor else self.has_anchor_and_size(text)

    def has_anchor_and_size(self, text: str) -> bool:
        return len(self._required_inputs_in(text)) > 1

    def _required_inputs_in(self, text: str) -> dict[str, object]:
        best = self._interpretations(
            mark(self.vocabulary, text[:LONGEST_TEXT], tokenize(text[:LONGEST_TEXT])), {}
        )
        return {
            name: value
            for found in best[:1]
            for name, value in found.values.items()
            if name in self._required
        }

    def _interpretations(self, marked: MarkedText, known: Mapping[str, object]) -> list[Interpretation]:
        """The best interpretations, or none if there are too many to try."""
        most = min(_MOST_GROUPINGS, _MOST_TOKENS_TRIED // (len(marked.prose.tokens) + 1))
        groupings = list(islice(self._groupings(marked, known), most + 1))
        if len(groupings) > most:
            return []
        found = [
            interpretation
            for scanner, pieces in groupings
            for interpretation in self._interpreter.interpret(pieces, marked, scanner.state, known)
        ]
        best = min(interpretation.rank for interpretation in found)
        marked.consulted.update(name for each in found for name in each.values)
        return self._interpreter.preferred([each for each in found if each.rank == best], marked, known)

    def _groupings(
        self, marked: MarkedText, known: Mapping[str, object]
    ) -> Iterator[tuple[Scanner, list[Piece]]]:
        by_first = {anchor.first: anchor for anchor in marked.anchors}
        for anchor in anchors_to_try(marked.anchors, marked.prose.tokens):
            name = self._anchor
            state = {name: anchor.choice if anchor else known.get(name)} if name else {}
            marked.consulted.update(state)
            scanner = Scanner(self.vocabulary, self._figures, marked, by_first, anchor, state)
            for pieces in scanner.groupings():
                yield scanner, pieces

    def _read(
        self, text: str, tokens: list[Token], known: Mapping[str, object], *, is_remark: bool = False
    ) -> Designation:
        marked = mark(self.vocabulary, text, tokens, is_remark=is_remark)
        prose, best = marked.prose, self._interpretations(marked, known)
        for found in () if is_remark else best:
            is_complete = all(name in found.values or name in known for name in self._required)
            if any(piece.effect == "accessory" for piece in found.pieces):
                marked.consulted.update(self._required)
            if piece := other_article(found.pieces, prose, is_complete=is_complete):
                return self._refusal(piece, found.pieces, prose, known)
        designation = self._designation(best, prose) if best else None
        is_in_doubt = designation is None or any(
            problem.rule != "designation-note" for problem in designation.problems
        )
        if is_in_doubt and len(marked.anchors) > 1 and len(parts := self.separate(text)) > 1:
            return self._only_question("ambiguous-designation", "several", known, count=len(parts))
        if designation is None:
            return self._only_question("ambiguous-designation", "tangled", known)
        designation.consulted = marked.consulted
        return designation

    def _refusal(
        self, piece: Piece, pieces: Sequence[Piece], prose: Prose, known: Mapping[str, object]
    ) -> Designation:
        rule = "unknown-value" if piece.effect == "refuse" else OTHER_ARTICLE
        wording = {"refuse": "not_in_range", "accessory": "accessory"}.get(piece.effect or "", "foreign")
        designation = self._only_question(rule, wording, known, word=quotation([piece], prose))
        _add_asides(designation, pieces, prose)
        return designation

    def _designation(self, best: Sequence[Interpretation], prose: Prose) -> Designation:
        first = best[0]
        inputs, problems = _shared_inputs(best) if len(best) > 1 or first.disputed else (first.values, [])
        # Every number of a question is accounted for by one of the readings that it offers.
        unread = first.unread if problems else max((found.unread for found in best), key=len)
        designation = Designation(inputs, problems)
        unread = sorted(
            [*unread, *_add_asides(designation, first.pieces, prose)], key=lambda piece: piece.first
        )
        makers = [piece for piece in first.pieces if piece.effect == "maker"]
        # The rules speak for a product line that they know. For a bare name, this note tells the customer.
        about_maker = "other_maker" if any(piece.facts for piece in makers) else "own_equivalent"
        for rule, wording, pieces in (
            ("unread-text", "unread", unread),
            ("designation-note", about_maker, makers),
        ):
            if pieces:
                problems.append(
                    Problem(rule, (), f"designation.{wording}", {"text": quotation(pieces, prose)})
                )
        designation.denied = [
            *dict.fromkeys(
                Denial(fact.input, fact.value, quotation([piece], prose))
                for found in best
                for piece in found.pieces
                for fact in piece.denied
            )
        ]
        designation.frame = frame_of(first.pieces, prose)
        if self._has_nouns:
            designation.foreign_words = quotation(foreign_words(first.pieces, prose), prose)
        return designation

    def _only_question(
        self, rule: str, wording: str, known: Mapping[str, object], **details: object
    ) -> Designation:
        asked = dict.fromkeys(name for name in self._required if name not in known)
        return Designation(asked, [Problem(rule, (DESIGNATION,), f"designation.{wording}", details)])


def _add_asides(designation: Designation, pieces: Sequence[Piece], prose: Prose) -> list[Piece]:
    """Keep the quantity and the first article number. Gives back quantities that are not one clear number."""
    counts = []
    for piece in pieces:
        if piece.aside and piece.aside.kind == "quantity":
            token = prose.tokens[piece.aside.value]
            counts.append(
                (piece, ask(count_of, token.key) if token.is_number else lexicon().numerals[token.key])
            )
        elif piece.aside and piece.aside.kind == "article" and designation.article_span is None:
            designation.article_span = slice(
                prose.tokens[piece.aside.value].start, prose.tokens[piece.stop - 1].end
            )
    if all(count is not None and _are_equal(count, counts[0][1]) for _, count in counts):
        designation.quantity = counts[0][1] if counts else None
        return []
    return [piece for piece, _ in counts]


def _joined_around_quantity(before: str, after: str) -> str:
    """Join what stood on both sides of a quantity, without the signs that only tied it to the rest."""
    if before.endswith("(") and after.startswith(")"):
        before, after = before[:-1], after[1:]
    before = _TIE_BEFORE_QUANTITY.sub("", before)
    after = _TIE_AFTER_QUANTITY.sub("", after)
    return f"{before} {after}".strip(" ,;")


def _are_equal(one: object, other: object) -> bool:
    return one is other or ask(eq, one, other)


def _shared_inputs(best: Sequence[Interpretation]) -> tuple[dict[str, object], list[Problem]]:
    """What the interpretations share, and a question about the rest."""
    readings = [
        found.values | dict(zip(found.disputed, chosen, strict=True))
        for found in best
        for chosen in (islice(product(*found.disputed.values()), _MOST_READINGS_OFFERED))
    ]
    names = dict.fromkeys(name for reading in readings for name in reading)
    asked = tuple(
        name
        for name in names
        if any(name in found.disputed for found in best)
        or not all(_are_equal(reading.get(name), readings[0].get(name)) for reading in readings)
    )
    inputs = {name: None if name in asked else readings[0][name] for name in names}
    if not asked:
        return inputs, []
    readings = [{name: untraced(value) for name, value in reading.items()} for reading in readings]
    differences = [{name: reading[name] for name in asked if name in reading} for reading in readings]
    offered = differences if all(differences) else [reading for reading in readings if reading]
    distinct = list({tuple(reading.items()): reading for reading in offered}.values())
    wording = "designation.disagreement" if len(best) == 1 else "designation.ambiguous"
    details = {"readings": distinct[:_MOST_READINGS_OFFERED]}
    return inputs, [Problem("ambiguous-designation", asked, wording, details)]
