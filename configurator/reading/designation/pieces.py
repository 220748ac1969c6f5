"""A run of tokens that has been given one meaning."""

from dataclasses import dataclass
from typing import Literal

from configurator.reading.designation.amounts import Amount
from configurator.reading.designation.facts import Facts
from configurator.reading.designation.vocabulary import WordMeaning

PieceKind = Literal["anchor", "number", "part", "word", "unread", "refused"]


@dataclass(slots=True)
class Piece:
    kind: PieceKind
    """A `number` has no name and waits for a shape; a `part` is a number or text with its name."""
    first: int
    stop: int
    facts: Facts = ()
    amount: Amount | None = None
    meaning: WordMeaning | None = None
    penalty: int = 0
    """Counts against the priority of an interpretation that rests on this less usual grouping."""

    def unread(self) -> "Piece":
        return Piece("unread", self.first, self.stop, meaning=self.meaning if self.offers_a_choice else None)

    @property
    def offers_a_choice(self) -> bool:
        return self.meaning is not None and self.meaning.effect == "either"

    def states_any(self, inputs: frozenset[str]) -> bool:
        return any(fact.input in inputs for fact in self.facts)
