"""The pieces of a text, which are runs of tokens with one meaning each, and how they are quoted.

"We want to return 4 pcs 25 T10/1250" is made of known words. Only its frame, "We want to return <item>",
shows that it is no order.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from configurator.reading.designation.facts import Facts
from configurator.reading.designation.figures import Amount
from configurator.reading.designation.vocabulary import WordMeaning
from configurator.reading.language.asides import Aside
from configurator.reading.language.prose import Prose

ITEM = "<item>"
_ITEMS_IN_A_ROW = re.compile(rf"{ITEM}(?:[\W_x]*?{ITEM})+")
_DIGITS_AS_ZEROS = str.maketrans("123456789", "000000000")
_LONGEST_QUOTATION = 400

PieceKind = Literal["anchor", "number", "part", "word", "denial", "aside", "harmless", "unread", "refused"]


@dataclass(slots=True)
class Piece:
    """A run of tokens that has been given one meaning. Every token of a text is in exactly one piece."""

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
        if self.effect in ("either", "accessory"):
            return Piece("unread", self.first, self.stop, meaning=self.meaning)
        return Piece("unread", self.first, self.stop)

    def as_aside(self, kind: Literal["quantity", "position"]) -> "Piece":
        return Piece("aside", self.first, self.stop, aside=Aside(kind, self.first, self.stop, self.first))

    @property
    def effect(self) -> str | None:
        return self.meaning.effect if self.meaning else None

    @property
    def beside(self) -> frozenset[str]:
        return self.meaning.beside if self.meaning else frozenset()

    @property
    def aside_kind(self) -> str | None:
        return self.aside.kind if self.aside else None

    @property
    def is_bare_number(self) -> bool:
        return self.kind == "number" and self.amount is not None and self.amount.is_bare

    def speaks_of(self, inputs: frozenset[str]) -> bool:
        is_about = self.meaning is not None and self.meaning.about in inputs
        return is_about or any(fact.input in inputs for fact in self.facts)


def has_anchor(pieces: Sequence[Piece]) -> bool:
    return any(piece.kind == "anchor" for piece in pieces)


def frame_of(pieces: Sequence[Piece], prose: Prose) -> str:
    """Give the text with `ITEM` in the place of the product. It is empty if no other word stands beside."""
    parts, has_words = [], False
    for piece in pieces:
        written = prose.written(piece.first, piece.stop)
        is_filler = piece.kind == "word" and not piece.facts and prose.is_a(piece.first, "filler")
        is_word = is_filler or piece.kind in ("harmless", "unread")
        has_words |= is_word and (len(written) > 2 or written == "?")
        is_product = not is_word and piece.aside_kind in (None, "quantity")
        parts += [prose.between(piece.first), ITEM if is_product else written]
    if not has_words:
        return ""
    parts.append(prose.text[prose.tokens[-1].end :])
    # Digits do not count, so that texts which differ only in them can share a reading.
    return _ITEMS_IN_A_ROW.sub(ITEM, "".join(parts)).translate(_DIGITS_AS_ZEROS)


def quotation(pieces: Sequence[Piece], prose: Prose) -> str:
    """Give the pieces as they were written. Scattered ones mean little, so then give their sentences."""
    if not pieces:
        return ""
    first, stop = pieces[0].first, pieces[-1].stop
    for earlier, later in pairwise(pieces):
        between = range(earlier.stop, later.first)
        if len(between) > 2 or not all(map(prose.is_harmless, between)):
            first, stop = prose.sentence_of(first).start, prose.sentence_of(stop - 1).stop
            break
    return shortened(prose.written(first, stop))


def shortened(text: str) -> str:
    """Give a text on one row, cut off if it is longer than any ordinary sentence."""
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTATION else f"{text[:_LONGEST_QUOTATION]}…"
