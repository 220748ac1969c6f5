"""Tells a text about another article from one about the product that mentions another."""

from collections.abc import Sequence

from configurator.reading.designation.pieces import Piece, has_anchor
from configurator.reading.language.prose import Prose


def other_article(pieces: Sequence[Piece], prose: Prose, *, is_complete: bool) -> Piece | None:
    """Find the piece that shows the text to be about something else, such as "Freight" or "Pulley for"."""
    opens_with_charge = prose.is_a(0, "charge") and pieces[0].kind == "harmless"
    if opens_with_charge and not prose.is_a(pieces[0].stop, "numbered"):  # "Packaging line 3" is a place
        return pieces[0]
    for index, piece in enumerate(pieces):
        if piece.effect == "refuse":
            return piece
        if piece.effect == "accessory" and not _is_only_mentioned(pieces, index, prose, is_complete):
            return piece
    return None


def _is_only_mentioned(pieces: Sequence[Piece], index: int, prose: Prose, is_complete: bool) -> bool:
    """Tell whether the product is named first, and something stands between the two: "… for a …"."""
    piece, earlier = pieces[index], pieces[:index]
    if not earlier or earlier[-1].stop > piece.first:
        return False
    nouns = [place for place, other in enumerate(earlier) if other.effect == "product"]
    if nouns and nouns[-1] < index - 1 and has_anchor(earlier):
        return True
    is_named = bool(nouns) or (is_complete and has_anchor(earlier))
    is_linked = any(prose.is_a(other.first, "filler") for other in earlier[-2:])
    return is_named and (is_linked or (piece.kind == "word" and is_complete))


def foreign_words(pieces: Sequence[Piece], prose: Prose) -> list[Piece]:
    """Give the words that may name something else, in a text that names neither product nor anchor."""
    if any(piece.kind == "anchor" or piece.effect == "product" for piece in pieces):
        return []
    if charges := [piece for piece in pieces if prose.is_a(piece.first, "charge")]:
        return charges
    unread = [piece for piece in pieces if piece.kind == "unread"]
    keys = [token.key for piece in unread for token in prose.tokens[piece.first : piece.stop]]
    return unread if any(key.isalpha() and len(key) > 3 for key in keys) else []
