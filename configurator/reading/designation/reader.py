"""Reading a designation: try every interpretation, keep the best, and ask where those differ."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product

from configurator.reading.designation.anchors import anchors_to_try
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.interpretation import Interpretation, Interpreter
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.scanning import Scanner
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.problems import Problem
from configurator.reading.tokens import Token, tokenize
from configurator.ruleset import DESIGNATION, RuleSet

LONGEST_TEXT = 2000
_MOST_GROUPINGS = 96
_MOST_READINGS_OFFERED = 4
_LONGEST_QUOTATION = 200


@dataclass(slots=True)
class Designation:
    inputs: dict[str, object]
    """What the text states. An input that is being asked about is present, as None."""
    problems: list[Problem]


class DesignationReader:
    def __init__(self, rules: RuleSet) -> None:
        self._anchor = rules.reading.anchor
        self._required = rules.required_inputs
        self._vocabulary = Vocabulary(rules)
        self._figures = FigureReaders(rules)
        self._interpreter = Interpreter(rules, self._figures)

    def read(self, text: str, known: Mapping[str, object]) -> Designation:
        """`known` holds inputs from other columns: they may supply the anchor or settle an ambiguity."""
        if len(text) > LONGEST_TEXT:
            return self._only_question("unreadable-input", "too_long", known, limit=LONGEST_TEXT)
        tokens = self._vocabulary.separate(tokenize(text))
        groupings = list(islice(self._groupings(text, tokens, known), _MOST_GROUPINGS + 1))
        if len(groupings) > _MOST_GROUPINGS:
            return self._only_question("ambiguous-designation", "tangled", known)
        found = [
            interpretation
            for scanner, pieces in groupings
            for interpretation in self._interpreter.interpret(pieces, tokens, scanner.state, known)
        ]
        best = min(interpretation.rank for interpretation in found)
        return self._designation([each for each in found if each.rank == best], text, tokens, known)

    def _groupings(
        self, text: str, tokens: Sequence[Token], known: Mapping[str, object]
    ) -> Iterator[tuple[Scanner, list[Piece]]]:
        candidates = self._vocabulary.anchors.find(tokens, self._vocabulary.units)
        by_first = {anchor.first: anchor for anchor in candidates}
        for anchor in anchors_to_try(candidates, tokens):
            name = self._anchor
            state = {name: anchor.choice if anchor else known.get(name)} if name else {}
            scanner = Scanner(self._vocabulary, self._figures, text, tokens, by_first, anchor, state)
            for pieces in scanner.groupings():
                yield scanner, pieces

    def _designation(
        self, best: Sequence[Interpretation], text: str, tokens: Sequence[Token], known: Mapping[str, object]
    ) -> Designation:
        first = best[0]
        for piece in (piece for found in best for piece in found.pieces if piece.kind == "refused"):
            wording = "accessory" if piece.meaning and piece.meaning.effect == "accessory" else "not_in_range"
            return self._only_question(
                "unknown-value", wording, known, word=_quotation([piece], text, tokens)
            )
        makers = [piece for piece in first.pieces if piece.meaning and piece.meaning.effect == "maker"]
        designation = (
            _shared_inputs(best) if len(best) > 1 or first.disputed else Designation(first.values, [])
        )
        # Every number of a question is accounted for by one of the readings that it offers.
        unread = first.unread if designation.problems else max((found.unread for found in best), key=len)
        if unread:
            details = {"text": _quotation(unread, text, tokens)}
            designation.problems.append(Problem("unread-text", (), "designation.unread", details))
        if makers:
            details = {"text": _quotation(makers, text, tokens)}
            designation.problems.append(Problem("designation-note", (), "designation.other_maker", details))
        return designation

    def _only_question(
        self, rule: str, wording: str, known: Mapping[str, object], **details: object
    ) -> Designation:
        asked = dict.fromkeys(name for name in self._required if name not in known)
        return Designation(asked, [Problem(rule, (DESIGNATION,), f"designation.{wording}", details)])


def _shared_inputs(best: Sequence[Interpretation]) -> Designation:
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
        or len({reading.get(name) for reading in readings}) > 1
    )
    inputs = {name: None if name in asked else readings[0][name] for name in names}
    if not asked:
        return Designation(inputs, [])
    differences = [{name: reading[name] for name in asked if name in reading} for reading in readings]
    offered = differences if all(differences) else [reading for reading in readings if reading]
    distinct = list({tuple(reading.items()): reading for reading in offered}.values())
    wording = "designation.disagreement" if len(best) == 1 else "designation.ambiguous"
    details = {"readings": distinct[:_MOST_READINGS_OFFERED]}
    return Designation(inputs, [Problem("ambiguous-designation", asked, wording, details)])


def _quotation(pieces: Sequence[Piece], text: str, tokens: Sequence[Token]) -> str:
    """The pieces as they were written, with an ellipsis for what stands between them."""
    runs: list[list[int]] = []
    for piece in pieces:
        if runs and runs[-1][1] == piece.first:
            runs[-1][1] = piece.stop
        else:
            runs.append([piece.first, piece.stop])
    quotation = " … ".join(text[tokens[first].start : tokens[stop - 1].end] for first, stop in runs)
    return quotation if len(quotation) <= _LONGEST_QUOTATION else f"{quotation[:_LONGEST_QUOTATION]}…"
