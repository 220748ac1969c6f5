"""A run of tokens that has been given one meaning. Every token of a text is in exactly one piece."""

from dataclasses import dataclass
from typing import Literal

from configurator.reading.designation.amounts import Amount
from configurator.reading.designation.facts import Facts
from configurator.reading.designation.vocabulary import WordMeaning
from configurator.reading.language.asides import Aside

PieceKind = Literal["anchor", "number", "part", "word", "denial", "aside", "harmless", "unread", "refused"]


@dataclass(slots=True)
class Piece:
    kind: PieceKind
    """A `number` has no name and waits for a shape, and a `part` is a number or text with its name.
    An `aside` is about the order, and a `harmless` word about nothing."""
    first: int
    stop: int
    facts: Facts = ()
    amount: Amount | None = None
    meaning: WordMeaning | None = None
    penalty: int = 0
    """Counts against the priority of an interpretation that rests on this less usual grouping."""
    aside: Aside | None = None
    denied: Facts = ()

    def unread(self) -> "Piece":
        keeps_meaning = self.effect in ("either", "accessory")
        return Piece("unread", self.first, self.stop, meaning=self.meaning if keeps_meaning else None)

    def as_aside(self, kind: Literal["quantity", "position"]) -> "Piece":
        return Piece("aside", self.first, self.stop, aside=Aside(kind, self.first, self.stop, self.first))

    @property
    def effect(self) -> str | None:
        return self.meaning.effect if self.meaning else None

    @property
    def beside(self) -> frozenset[str]:
        return self.meaning.beside if self.meaning else frozenset()

    @property
    def is_bare_number(self) -> bool:
        return self.kind == "number" and self.amount is not None and self.amount.is_bare

    def speaks_of(self, inputs: frozenset[str]) -> bool:
        is_about = self.meaning is not None and self.meaning.about in inputs
        return is_about or any(fact.input in inputs for fact in self.facts)
