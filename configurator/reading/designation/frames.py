"""Gives a text back after its reading: the parts that were not understood, or the words around the product.

"We want to return 4 pcs 25 T10/1250" is made of known words. Only its frame, "We want to return <item>",
shows that it is no order.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from configurator.reading.designation.pieces import Piece
from configurator.reading.language.prose import Prose

ITEM = "<item>"
_LONGEST_QUOTATION = 400
_ITEMS_IN_A_ROW = re.compile(rf"{ITEM}(?:[\W_x]*?{ITEM})+")
_DIGITS_AS_ZEROS = str.maketrans("123456789", "000000000")


def frame_of(pieces: Sequence[Piece], prose: Prose) -> str:
    """Give the text with `ITEM` in the place of the product. It is empty if no other word stands beside."""
    parts, has_words = [], False
    for piece in pieces:
        written = prose.written(piece.first, piece.stop)
        is_word = _is_other_word(piece, prose)
        has_words |= is_word and (len(written) > 2 or written == "?")
        is_aside = piece.aside is not None and piece.aside.kind != "quantity"
        parts += [prose.between(piece.first), written if is_word or is_aside else ITEM]
    if not has_words:
        return ""
    parts.append(prose.text[prose.tokens[-1].end :])
    # Digits do not count, so that texts which differ only in them can share a reading.
    return _ITEMS_IN_A_ROW.sub(ITEM, "".join(parts)).translate(_DIGITS_AS_ZEROS)


def _is_other_word(piece: Piece, prose: Prose) -> bool:
    if piece.kind == "word":
        return not piece.facts and prose.is_a(piece.first, "filler")
    return piece.kind in ("harmless", "unread")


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
