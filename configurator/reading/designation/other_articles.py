"""Finds that a text is not about just this one product: it orders another article, or several."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise

from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.pieces import Piece, has_anchor
from configurator.reading.language.prose import Prose

_SPACE, _SLASH, _COMMA, _AND, _SENTENCE = range(5)


def other_article(pieces: Sequence[Piece], prose: Prose, *, is_complete: bool) -> Piece | None:
    """Find the piece that shows the text to be about something else, such as "Freight" or "Cover for"."""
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


def separate(marked: MarkedText, read: Callable[[str], Mapping[str, object]], required: int) -> list[str]:
    """Cut a text where a product stands on either side. The weaker the separator, the more each must state.

    `read` gives the required inputs that a text states, and `required` is how many the product has.
    """
    text = marked.prose.text
    cuts = [*_cuts(marked), (len(text), _SENTENCE)]
    parts, start = [], 0
    left = read(text[: cuts[0][0]]) if len(cuts) > 1 else {}
    for (cut, strength), (end, _) in pairwise(cuts):
        right = read(text[cut:end])
        fewest = required if strength < _COMMA else min(2, required)
        differ = any(left[name] != right[name] for name in left.keys() & right.keys())
        if min(len(left), len(right)) >= fewest and (differ or strength >= _AND):
            parts.append(text[start:cut])
            start, left = cut, right
        else:
            left = {**right, **left}
    return [*parts, text[start:]]


def _cuts(marked: MarkedText) -> Iterator[tuple[int, int]]:
    """Give between each two anchors where the second designation would start and the separator's strength."""
    prose, tokens = marked.prose, marked.prose.tokens
    for earlier, later in pairwise(marked.sized_anchors):
        if between := range(earlier.stop, later.first + 1):
            # The last of the strongest separators, since options usually follow their designation.
            strength, place = max((_strength(prose, place), place) for place in between)
            start_with_size = prose.is_number(earlier.first - 1) and prose.is_number(later.first - 1)
            yield tokens[place - (strength == _SPACE and start_with_size)].start, strength


def _strength(prose: Prose, place: int) -> int:
    token = prose.tokens[place]
    if prose.sentence_of(place).start == place:
        return _SENTENCE
    if "+" in token.gap or "&" in token.gap or prose.is_a(place - 1, "and"):
        return _AND
    if token.starts_clause:
        return _COMMA
    return _SLASH if " / " in token.gap and token.is_number else _SPACE
