"""Lets neighbours change the meaning of a piece: negations, words beside a choice, quantities."""

from collections.abc import Sequence

from configurator.reading.designation.pieces import Piece
from configurator.reading.tokens import Token


def apply_neighbours(pieces: list[Piece], tokens: Sequence[Token]) -> list[Piece]:
    """The pieces, with those that must not count turned into unread ones."""
    pieces = pieces.copy()
    for index, piece in enumerate(pieces):
        if piece.meaning and piece.meaning.effect == "negate":
            for negated in (index, *_negated(pieces, index, tokens)):
                pieces[negated] = pieces[negated].unread()
    stray = [
        index
        for index, piece in enumerate(pieces)
        if (piece.meaning and piece.meaning.beside and not is_beside(pieces, index, piece.meaning.beside))
        or (piece.amount and _is_quantity(pieces, index, tokens))
    ]
    for index in stray:
        pieces[index] = pieces[index].unread()
    return pieces


def is_beside(pieces: Sequence[Piece], index: int, inputs: frozenset[str]) -> bool:
    """Whether a neighbour states one of the inputs, looking past a few pieces that depend on theirs too."""
    for neighbours in (pieces[index + 1 : index + 5], reversed(pieces[max(index - 4, 0) : index])):
        for piece in neighbours:
            if piece.states_any(inputs):
                return True
            # A word looks past a size as well: "with 3 mm Linatex".
            is_size = piece.amount and pieces[index].kind == "word"
            if not (is_size or (piece.meaning and piece.meaning.beside)):
                break
    return False


def _negated(pieces: Sequence[Piece], index: int, tokens: Sequence[Token]) -> range:
    """The words after a negation, up to the end of its clause; if there are none, the word before it."""
    stop = index + 1
    while (
        stop < len(pieces)
        and pieces[stop].kind in ("word", "unread")
        and not tokens[pieces[stop].first].starts_clause
    ):
        stop += 1
    is_answer = stop == index + 1 or any(sign in tokens[pieces[index].first].gap for sign in ":=")
    return range(index - 1 if is_answer and index and pieces[index - 1].kind == "word" else index, stop)


def _is_quantity(pieces: Sequence[Piece], index: int, tokens: Sequence[Token]) -> bool:
    """How many are wanted, or a position in a list: the 3 in "3x", "3 x", "3.", "(x3)" and before a noun."""
    amount = pieces[index].amount
    if not (amount and amount.is_bare):
        return False
    if index + 1 == len(pieces):
        gap = tokens[pieces[index].first].gap
        is_set_apart = gap.replace(" ", "") in ("(x", ",x", ";x") or (gap == " x" and amount.value < 10)
        return is_set_apart and sum("x" in token.gap for token in tokens) == 1
    following = pieces[index + 1]
    gap = tokens[following.first].gap
    if gap == "x " and following.kind == "anchor":
        return True
    if index > 0:
        return False
    is_noun = following.kind == "word" and following.meaning  # and not the anchor, said twice
    if is_noun or following.kind == "unread" or gap[:1] in (".", ")"):
        return True
    if "x" not in gap or not any(piece.kind == "anchor" for piece in pieces):
        return False
    is_only_times_sign = sum("x" in token.gap for token in tokens) == 1
    return gap == "x " or (following.kind == "anchor" and is_only_times_sign)
