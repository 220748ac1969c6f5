"""Keeps from the shapes the bare numbers that count or number something: "3x", "3.", "for 3"."""

from collections.abc import Sequence

from configurator.reading.designation.pieces import Piece
from configurator.reading.language.prose import Prose


def mark_counts(pieces: list[Piece], prose: Prose, *, needs_anchor: bool) -> None:
    # Where a number alone can be a whole designation, the only number is the size.
    opens = needs_anchor or sum(piece.kind in ("number", "part") for piece in pieces) > 1
    opens = opens or (len(pieces) > 1 and pieces[1].effect == "product")
    for index, piece in enumerate(pieces):
        if piece.is_bare_number:
            count = (opens and _opening_count(pieces, index, prose)) or _later_count(pieces, index, prose)
            pieces[index] = count or piece
        opens = opens and (pieces[index].kind in ("aside", "harmless", "unread") or piece.effect == "maker")


def _opening_count(pieces: Sequence[Piece], index: int, prose: Prose) -> Piece | None:
    """Judge a number before which nothing of the product stands."""
    piece, is_first = pieces[index], index == 0
    if index + 1 == len(pieces) or (not is_first and prose.tokens[piece.first].gap in ("", "-")):
        return None
    following = pieces[index + 1]
    token = prose.tokens[following.first]
    if is_first and (token.gap[:1] in (".", ")") or following.aside_kind == "article"):
        return piece.as_aside("position")
    if following.kind == "unread" and following.effect != "accessory":
        return piece.unread() if is_first else None
    # The anchor, said twice, is a word without a meaning of its own.
    if following.kind == "harmless" or following.meaning:
        return piece.unread() if token.starts_clause else piece.as_aside("quantity")
    is_times = token.gap == "x " or (following.kind == "anchor" and _has_only_times_sign(piece.stop, prose))
    return piece.as_aside("quantity") if is_times and following.kind != "number" else None


def _later_count(pieces: Sequence[Piece], index: int, prose: Prose) -> Piece | None:
    """Judge any other number: "4x T10", "(x4)", or one that hangs on an everyday word."""
    piece, token = pieces[index], prose.tokens[pieces[index].first]
    if index + 1 < len(pieces):
        kind, following = pieces[index + 1].kind, prose.tokens[piece.stop]
        if kind == "anchor" and following.gap == "x ":
            return piece.as_aside("quantity")
        if kind in ("anchor", "number") and not following.starts_clause:
            return None
    if token.gap.replace(" ", "") in ("(x", ",x", ";x") and _has_only_times_sign(piece.first, prose):
        return piece.as_aside("quantity")
    is_loose = index > 0 and pieces[index - 1].kind == "harmless" and not token.starts_clause
    return piece.unread() if is_loose else None


def unplaced_quantity(pieces: Sequence[Piece], index: int, prose: Prose) -> Piece | None:
    """Take a number that no shape took as the quantity if a times sign joins it on: "4 x …", "… x 4"."""
    piece, token = pieces[index], prose.tokens[pieces[index].first]
    sizes = [place for place, other in enumerate(pieces) if other.kind in ("number", "anchor", "part")]
    if not piece.is_bare_number or len(sizes) < 2:
        return None
    if index == sizes[0]:
        is_count = prose.tokens[piece.stop].gap == "x " or _has_only_times_sign(piece.stop, prose)
    else:
        is_times = token.gap.startswith(" x") and _has_only_times_sign(piece.first, prose)
        is_count = index == sizes[-1] and is_times and len(token.key) < 3
    return piece.as_aside("quantity") if is_count else None


def _has_only_times_sign(index: int, prose: Prose) -> bool:
    """Tell whether the text's only times sign stands before this token."""
    return "x" in prose.tokens[index].gap and sum("x" in token.gap for token in prose.tokens) == 1
