"""One complete way to read a text, and how well it accounts for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from configurator.reading.designation.context import in_context
from configurator.reading.designation.context.everyday import unplaced_quantity
from configurator.reading.designation.context.neighbours import neighbour
from configurator.reading.designation.facts import Fact, FactComparer, Facts
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.formulas import Condition, formula
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.reuse.tracing import Derived
from configurator.reading.designation.shapes import MOST_NUMBERS, Grouping, Placement, Shapes
from configurator.reading.designation.vocabulary import WordMeaning
from configurator.reading.language.prose import Prose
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
        self._rules = rules
        self._anchor = reading.anchor
        self._required = frozenset(rules.required_inputs)
        self._figures = figures
        self._repeats = reading.repeats
        self._beside_figures = [name for name, figure in reading.figures.items() if figure.beside]
        self._shapes = Shapes(rules, figures)
        self._comparer = FactComparer(rules)

    def interpret(
        self,
        pieces: list[Piece],
        marked: MarkedText,
        anchor_state: Mapping[str, object],
        known: Mapping[str, object],
    ) -> Iterator[Interpretation]:
        prose = marked.prose
        pieces = in_context(
            pieces, prose, self._required, is_remark=marked.is_remark, has_anchor=bool(self._anchor)
        )
        facts = [fact for piece in pieces for fact in piece.facts]
        anchor_place = next((place for place, piece in enumerate(pieces) if piece.kind == "anchor"), None)
        numbers = [
            place
            for place, piece in enumerate(pieces)
            if piece.kind == "number" and not self._opens_another_code(pieces, place, prose)
        ]
        # A number in a remark is a size only in a designation, or in "25 x 1200".
        if marked.is_remark and anchor_place is None:
            numbers = (
                numbers if any("x" in prose.tokens[pieces[place].first].gap for place in numbers) else []
            )
        line = Grouping(
            pieces,
            prose.tokens,
            numbers,
            anchor_place,
            anchor_state,
            {**known, **dict(facts)},
            marked.consulted,
        )
        placements = [
            found for found in self._shapes.place(line) if not self._is_outranked(line, found, facts)
        ]
        for placement in placements or [Placement()]:
            yield self._completed(line, [*facts, *placement.facts], placement, prose, known)

    def preferred(
        self, best: list[Interpretation], marked: MarkedText, known: Mapping[str, object]
    ) -> list[Interpretation]:
        """Of equally good interpretations, those that the rules prefer."""
        for condition in self._preferences if len(best) > 1 else ():
            best = [
                found for found in best if condition.holds({**known, **found.values}, marked.consulted)
            ] or best
        return best

    @cached_property
    def _preferences(self) -> list[Condition]:
        texts = enumerate(self._rules.reading.prefer)
        return [
            Condition(found)
            for index, text in texts
            if (found := formula(self._rules, text, "prefer", index))
        ]

    def _opens_another_code(self, pieces: Sequence[Piece], place: int, prose: Prose) -> bool:
        """The 80 in 60XL/80XL belongs to the second XL, so it is no size of the first."""
        return any(
            following.kind == "word"
            and not prose.tokens[following.first].gap
            and any(fact.input == self._anchor for fact in following.facts)
            for following in pieces[place + 1 : place + 2]
        )

    def _is_outranked(self, line: Grouping, placement: Placement, named: Sequence[Fact]) -> bool:
        """Whether a lone bare number, away from the anchor, would only give a size that the text names."""
        if len(placement.used) != 1 or line.anchor_place is None or not placement.facts:
            return False
        place = placement.used[0]
        is_stray = line.pieces[place].is_bare_number and abs(place - line.anchor_place) > 1
        inputs = {fact.input for fact in named if not isinstance(fact.value, Derived)}
        return is_stray and all(fact.input in inputs for fact in placement.facts)

    def _completed(
        self,
        line: Grouping,
        facts: list[Fact],
        placement: Placement,
        prose: Prose,
        known: Mapping[str, object],
    ) -> Interpretation:
        pieces = list(line.pieces)
        for place, piece in enumerate(line.pieces):
            if piece.kind == "number" and place not in placement.used:
                more = (
                    self._unplaced_facts(line, place, facts, prose)
                    if len(line.numbers) <= MOST_NUMBERS
                    else ()
                )
                facts += more
                if not more:
                    count = unplaced_quantity(line.pieces, place, prose) if placement.used else None
                    pieces[place] = count or piece.unread()
        unread = [piece for piece in pieces if piece.kind in ("unread", "refused")]
        # Two choices joined by "and" may make a third, whereas "or" makes them a question.
        offers_a_choice = any(piece.effect == "either" for piece in unread)
        values, disputed = self._comparer.settle(facts, may_combine=not offers_a_choice)
        clashes = self._clashes(values, known) if known else []
        rank = (
            sum(piece.kind == "unread" for piece in unread),
            self._anchor in clashes,
            len(disputed),
            sum(piece.penalty for piece in line.pieces) - placement.priority,
            len(clashes),
            placement.skipped,
        )
        if placement.effect:
            places = [*placement.used, *([] if line.anchor_place is None else [line.anchor_place])]
            first, stop = pieces[min(places)].first, pieces[max(places)].stop
            pieces.append(Piece("refused", first, stop, meaning=WordMeaning(effect=placement.effect)))
            unread.append(pieces[-1])
        return Interpretation(values, disputed, pieces, unread, rank)

    def _unplaced_facts(self, line: Grouping, place: int, facts: Sequence[Fact], prose: Prose) -> Facts:
        """What a number that no shape took still states: it belongs to the word beside it, or repeats one."""
        amount = line.pieces[place].amount
        assert amount
        for name in self._beside_figures:
            figure = self._figures[name]
            if not figure.needs_name and neighbour(line.pieces, place, figure.beside, prose):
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
