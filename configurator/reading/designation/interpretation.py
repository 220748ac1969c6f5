"""One complete way to read a text, and how well it accounts for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from configurator.reading.designation.facts import Fact, FactComparer, Facts
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.neighbours import apply_neighbours, is_beside
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.shapes import MOST_NUMBERS, Grouping, Placement, Shapes
from configurator.reading.designation.vocabulary import WordMeaning
from configurator.reading.tokens import Token
from configurator.ruleset import RuleSet


@dataclass(slots=True)
class Interpretation:
    values: dict[str, object]
    disputed: dict[str, list[object]]
    pieces: Sequence[Piece]
    unread: list[Piece]
    rank: tuple[int, ...]
    """Lower is better."""


class Interpreter:
    def __init__(self, rules: RuleSet, figures: FigureReaders) -> None:
        reading = rules.reading
        self._anchor = reading.anchor
        self._figures = figures
        self._repeats = reading.repeats
        self._beside_figures = [name for name, figure in reading.figures.items() if figure.beside]
        self._shapes = Shapes(rules, figures)
        self._comparer = FactComparer(rules)

    def interpret(
        self,
        pieces: list[Piece],
        tokens: Sequence[Token],
        anchor_state: Mapping[str, object],
        known: Mapping[str, object],
    ) -> Iterator[Interpretation]:
        pieces = apply_neighbours(pieces, tokens)
        facts: list[Fact] = []
        numbers = []
        anchor_place = None
        for place, piece in enumerate(pieces):
            facts += piece.facts
            if piece.kind == "number" and not self._opens_another_code(pieces, place, tokens):
                numbers.append(place)
            elif piece.kind == "anchor":
                anchor_place = place
        stated = {**known, **{fact.input: fact.value for fact in facts}}
        line = Grouping(pieces, tokens, numbers, anchor_place, anchor_state, stated)
        for placement in self._shapes.place(line):
            yield self._completed(line, [*facts, *placement.facts], placement, known)

    def _opens_another_code(self, pieces: Sequence[Piece], place: int, tokens: Sequence[Token]) -> bool:
        """The 80 in 60XL/80XL belongs to the second XL, so it is no size of the first."""
        return any(
            following.kind == "word"
            and not tokens[following.first].gap
            and any(fact.input == self._anchor for fact in following.facts)
            for following in pieces[place + 1 : place + 2]
        )

    def _completed(
        self, line: Grouping, facts: list[Fact], placement: Placement, known: Mapping[str, object]
    ) -> Interpretation:
        unread = []
        penalty = 0
        for place, piece in enumerate(line.pieces):
            penalty += piece.penalty
            if piece.kind == "number" and place not in placement.used:
                spare = self._unplaced_facts(line, place, facts) if len(line.numbers) <= MOST_NUMBERS else ()
                facts += spare
                if not spare:
                    unread.append(piece)
            elif piece.kind == "unread":
                unread.append(piece)
        # PAZ and PAR make PAZ-PAR, whereas PAZ or PAR is a question.
        offers_a_choice = any(piece.offers_a_choice for piece in unread)
        values, disputed = self._comparer.settle(facts, may_combine=not offers_a_choice)
        clashes = self._clashes(values, known) if known else []
        rank = (
            len(unread),
            self._anchor in clashes,
            len(disputed),
            penalty - placement.priority,
            len(clashes),
            placement.skipped,
        )
        pieces = line.pieces
        if placement.effect:
            places = [*placement.used, *([] if line.anchor_place is None else [line.anchor_place])]
            first, stop = pieces[min(places)].first, pieces[max(places)].stop
            pieces = [*pieces, Piece("refused", first, stop, meaning=WordMeaning(effect=placement.effect))]
        return Interpretation(values, disputed, pieces, unread, rank)

    def _unplaced_facts(self, line: Grouping, place: int, facts: Sequence[Fact]) -> Facts:
        """What a number that no shape took still states: it belongs to the word beside it, or repeats one."""
        amount = line.pieces[place].amount
        assert amount
        for name in self._beside_figures:
            figure = self._figures[name]
            if is_beside(line.pieces, place, figure.beside):
                readings = figure.read(amount, line.anchor_state)
                if len(readings) == 1:
                    return readings[0]
        for name in self._repeats:
            for reading in self._figures[name].read(amount, line.anchor_state):
                if reading and all(self._is_among(fact, facts) for fact in reading):
                    return reading
        return ()

    def _is_among(self, fact: Fact, facts: Sequence[Fact]) -> bool:
        return any(
            other.input == fact.input and self._comparer.agree(fact.input, other.value, fact.value)
            for other in facts
        )

    def _clashes(self, values: Mapping[str, object], known: Mapping[str, object]) -> list[str]:
        return [
            name
            for name, value in values.items()
            if known.get(name) is not None and not self._comparer.agree(name, value, known[name])
        ]
