"""Settles the pieces that rest on another: a thickness beside a material, or a size behind "row 2:"."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from configurator.expressions.items import Item
from configurator.reading.designation.facts import Fact
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.tracing import ask
from configurator.reading.language.prose import Prose
from configurator.ruleset import RuleSet

_FARTHEST = 4


def require_neighbours(pieces: list[Piece], prose: Prose) -> None:
    """Unread the words and parts that count only beside something else, where that is not there."""
    changed = {}
    for index, piece in enumerate(pieces):
        if piece.beside and piece.kind in ("word", "part"):
            partner = neighbour(pieces, index, piece.beside, prose)
            if partner is None:
                changed[index] = piece.unread()
            elif piece.kind == "part":
                # Of two numbers that could belong to one word, the one in its clause is the likelier.
                changed[index] = replace(piece, penalty=piece.penalty + _distance(piece, partner, prose))
    for index, piece in changed.items():
        pieces[index] = piece


def neighbour(pieces: Sequence[Piece], index: int, inputs: frozenset[str], prose: Prose) -> Piece | None:
    """Find a piece nearby that speaks of one of the inputs."""
    behind, before = pieces[index + 1 : index + 1 + _FARTHEST], pieces[max(index - _FARTHEST, 0) : index]
    if before and pieces[index].kind == "word" and prose.is_a(before[-1].first, "with"):
        before = []  # "with" announces something new
    found = (_first_of(side, pieces[index], inputs, prose) for side in (behind, reversed(before)))
    return min(filter(None, found), key=lambda other: _distance(other, pieces[index], prose), default=None)


def _distance(one: Piece, other: Piece, prose: Prose) -> int:
    start, end = sorted((one.first, other.first))
    return sum(token.starts_clause for token in prose.tokens[start + 1 : end + 1])


def _first_of(side: Iterable[Piece], piece: Piece, inputs: frozenset[str], prose: Prose) -> Piece | None:
    """Look on one side, past pieces that need a neighbour too. A word also looks past sizes and fillers."""
    for other in side:
        # Two dependent numbers must not vouch for each other.
        if other.speaks_of(inputs) and not (piece.kind == other.kind == "part" and other.beside):
            return other
        is_filler = other.kind == "unread" and prose.is_a(other.first, "filler", "with")
        if not (other.beside or (piece.kind == "word" and (other.amount or is_filler))):
            break
    return None


def assign_to_items(pieces: list[Piece], prose: Prose, rules: RuleSet) -> None:
    """Give the sizes behind a heading such as "leg 2:" to that item, up to the next heading.

    They are read as the `single` inputs. A heading without its colon or without any size is unread.
    """
    headings = [index for index, x in enumerate(pieces) if x.facts and x.facts[0].input in rules.repeats]
    for index, stop in pairwise([*headings, len(pieces)]):
        heading = pieces[index]
        name, number = heading.facts[0]
        fields = {single: field for field, single in rules.inputs[name].single.items()}
        places = [place for place in range(index + 1, stop) if dict(pieces[place].facts).keys() & fields]
        item = ask(_item_numbered, number, name)
        is_sound = len(heading.facts) == 1 and item.name_of(next(iter(fields.values()), "")) in rules.inputs
        if not (is_sound and places and ":" in prose.tokens[heading.stop].gap):
            pieces[index] = heading.unread()
            continue
        pieces[index] = replace(heading, facts=())
        names = {single: item.name_of(field) for single, field in fields.items()}
        for place in places:
            facts = tuple(Fact(names.get(stated, stated), value) for stated, value in pieces[place].facts)
            pieces[place] = replace(pieces[place], facts=facts)


def _item_numbered(number: float, name: str) -> Item:
    return Item(name, int(number))
