"""Finds the complete ways to read a text, and ranks them by how well they account for it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from configurator.reading.designation.anchors import anchors_to_try
from configurator.reading.designation.context import in_context
from configurator.reading.designation.context.counts import unplaced_quantity
from configurator.reading.designation.context.neighbours import neighbour
from configurator.reading.designation.facts import Fact, FactComparer, Facts
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.scanning import Scanner
from configurator.reading.designation.shapes import MOST_NUMBERS, Condition, Grouping, Placement, Shapes
from configurator.reading.designation.tracing import Derived
from configurator.reading.designation.vocabulary import Vocabulary, WordMeaning
from configurator.reading.language.prose import Prose
from configurator.reading.rule_source import RuleSource

_MOST_GROUPINGS = 192
_MOST_TOKENS_TRIED = 12_000

Known = Mapping[str, object]
"""Inputs from other columns. They may supply the anchor or settle a doubt."""


@dataclass(slots=True)
class Interpretation:
    """One complete way to read a text."""

    values: dict[str, object]
    disputed: dict[str, list[object]]
    """All the values of each input that the text states in ways that disagree."""
    pieces: Sequence[Piece]
    unread: list[Piece]
    rank: tuple[int, ...]
    """Lower is better."""


class Interpreter:
    """Runs the stages from scanning to ranking for one product."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        rules = vocabulary.rules
        self._vocabulary = vocabulary
        self._reading = rules.reading
        self._anchor = rules.reading.anchor
        self._shapes = Shapes(vocabulary)
        self._comparer = FactComparer(rules)
        source = RuleSource(rules).at("reading", "prefer")
        self._preferences = [Condition(source.condition(text)) for text in rules.reading.prefer]

    def best(self, marked: MarkedText, known: Known) -> list[Interpretation]:
        """Give the best interpretations, or none if there are too many to try."""
        most = min(_MOST_GROUPINGS, _MOST_TOKENS_TRIED // (len(marked.prose.tokens) + 1))
        scans = list(islice(self._scans(marked, known), most + 1))
        if len(scans) > most:
            return []
        found = []
        for pieces, state in scans:
            found += self._interpret(pieces, marked, state, known)
        for each in found:
            marked.consulted.update(each.values)
        rank = min(each.rank for each in found)
        best = [each for each in found if each.rank == rank]
        if len(best) > 1:
            for condition in self._preferences:
                best = [x for x in best if condition.holds({**known, **x.values}, marked.consulted)] or best
        return best

    def _scans(self, marked: MarkedText, known: Known) -> Iterator[tuple[list[Piece], Known]]:
        """Give each grouping around each possible anchor, with that anchor's value for formulas."""
        for anchor in anchors_to_try(marked.anchors):
            state = {}
            if self._anchor:
                state[self._anchor] = anchor.choice if anchor else known.get(self._anchor)
            marked.consulted.update(state)
            for pieces in Scanner(self._vocabulary, marked, anchor, state).groupings():
                yield pieces, state

    def _interpret(
        self, pieces: list[Piece], marked: MarkedText, state: Known, known: Known
    ) -> list[Interpretation]:
        """Give an interpretation of one grouping for each way to place its nameless numbers."""
        prose, pieces = marked.prose, in_context(pieces, marked, self._vocabulary.rules)
        facts: list[Fact] = []
        numbers, anchor_place = [], None
        for place, piece in enumerate(pieces):
            facts += piece.facts
            if piece.kind == "anchor":
                anchor_place = place
            elif piece.kind == "number" and not self._opens_another_code(pieces, place, prose):
                numbers.append(place)
        # A number in a remark is a size only in a designation, or in "25 x 1200".
        has_times_sign = any("x" in prose.tokens[pieces[place].first].gap for place in numbers)
        if marked.is_remark and anchor_place is None and not has_times_sign:
            numbers = []
        line = Grouping(marked, pieces, numbers, anchor_place, state, {**known, **dict(facts)})
        placements = [found for found in self._shapes.place(line) if not _is_outranked(line, found, facts)]
        return [self._completed(line, facts, found, known) for found in placements or [Placement()]]

    def _opens_another_code(self, pieces: Sequence[Piece], place: int, prose: Prose) -> bool:
        """Tell whether a number belongs to a second anchor, as the 80 in 60XL/80XL does."""
        if place + 1 == len(pieces):
            return False
        following = pieces[place + 1]
        is_joined_word = following.kind == "word" and not prose.tokens[following.first].gap
        return is_joined_word and self._anchor in dict(following.facts)

    def _completed(
        self, line: Grouping, named: list[Fact], placement: Placement, known: Known
    ) -> Interpretation:
        """Account for the numbers that the placement left over, settle the facts, and rank the result."""
        pieces, facts = list(line.pieces), [*named, *placement.facts]
        for place, piece in enumerate(line.pieces):
            if piece.kind != "number" or place in placement.used:
                continue
            if more := self._unplaced_facts(line, place, facts):
                facts += more
            else:
                count = placement.used and unplaced_quantity(line.pieces, place, line.marked.prose)
                pieces[place] = count or piece.unread()
        unread = [piece for piece in pieces if piece.kind in ("unread", "refused")]
        # Two choices joined by "and" may make a third, whereas "or" makes them a question.
        offers_a_choice = any(piece.effect == "either" for piece in unread)
        values, disputed = self._comparer.settle(facts, may_combine=not offers_a_choice)
        clashes = []
        for name, value in values.items():
            if known.get(name) is not None and not self._comparer.agree(name, value, known[name]):
                clashes.append(name)
        unknown = sum(piece.kind == "unread" for piece in unread)
        penalty = sum(piece.penalty for piece in line.pieces) - placement.priority
        rank = (unknown, self._anchor in clashes, len(disputed), penalty, len(clashes), placement.skipped)
        if placement.effect:
            slots, meaning = line.slots(placement.used), WordMeaning(effect=placement.effect)
            pieces.append(Piece("refused", pieces[slots[0]].first, pieces[slots[-1]].stop, meaning=meaning))
            unread.append(pieces[-1])
        return Interpretation(values, disputed, pieces, unread, rank)

    def _unplaced_facts(self, line: Grouping, place: int, facts: Sequence[Fact]) -> Facts:
        """Give what a number that no shape took still states: it belongs to a word beside it, or repeats."""
        amount, read_as = line.pieces[place].amount, self._vocabulary.figure
        if not amount or len(line.numbers) > MOST_NUMBERS:
            return ()
        for name, figure in self._reading.figures.items():
            inputs = frozenset(figure.beside)
            if inputs and not figure.named and neighbour(line.pieces, place, inputs, line.marked.prose):
                readings = read_as(name).read(amount, line.anchor_state)
                if len(readings) == 1:
                    return readings[0]
        for name in self._reading.repeats:
            for reading in read_as(name).read(amount, line.anchor_state):
                if reading and all(self._comparer.is_among(fact, facts) for fact in reading):
                    return reading
        return ()


def _is_outranked(line: Grouping, placement: Placement, named: Sequence[Fact]) -> bool:
    """Tell whether a lone bare number, away from the anchor, would only give a size that the text names."""
    if len(placement.used) != 1 or line.anchor_place is None or not placement.facts:
        return False
    place = placement.used[0]
    is_stray = line.pieces[place].is_bare_number and abs(place - line.anchor_place) > 1
    inputs = {fact.input for fact in named if not isinstance(fact.value, Derived)}
    return is_stray and inputs.issuperset(dict(placement.facts))
