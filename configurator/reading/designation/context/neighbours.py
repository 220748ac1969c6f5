"""Words and named numbers that count only beside something else, such as "with" or a thickness."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from configurator.reading.designation.pieces import Piece
from configurator.reading.language.prose import Prose

_FARTHEST = 4


def require_neighbours(pieces: list[Piece], prose: Prose) -> None:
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
    """A piece nearby that speaks of one of the inputs."""
    behind, before = pieces[index + 1 : index + 1 + _FARTHEST], pieces[max(index - _FARTHEST, 0) : index]
    if before and pieces[index].kind == "word" and prose.is_a(before[-1].first, "with"):
        before = []  # "with" announces something new
    found = (_first_of(side, pieces[index], inputs, prose) for side in (behind, reversed(before)))
    return min(filter(None, found), key=lambda other: _distance(other, pieces[index], prose), default=None)


def _distance(one: Piece, other: Piece, prose: Prose) -> int:
    start, end = sorted((one.first, other.first))
    return sum(token.starts_clause for token in prose.tokens[start + 1 : end + 1])


def _first_of(side: Iterable[Piece], piece: Piece, inputs: frozenset[str], prose: Prose) -> Piece | None:
    """Look past pieces that depend on their neighbours too. A word also looks past sizes and fillers."""
    for other in side:
        # Two dependent numbers must not vouch for each other.
        if other.speaks_of(inputs) and not (piece.kind == other.kind == "part" and other.beside):
            return other
        is_filler = other.kind == "unread" and not prose.kinds[other.first].isdisjoint(("filler", "with"))
        if not (other.beside or (piece.kind == "word" and (other.amount or is_filler))):
            break
    return None
