"""Everyday words and counts among the product's own, and where it is safe to pass over them."""

from collections.abc import Sequence

from configurator.reading.designation.context.negation import is_option
from configurator.reading.designation.pieces import Piece
from configurator.reading.language.lexicon import BUSINESS
from configurator.reading.language.prose import Prose

_LONGEST_SUFFIX = 3


def mark_harmless(pieces: list[Piece], prose: Prose, required: frozenset[str]) -> None:
    """Mark the unread everyday words as harmless, and unread the words that may be everyday or a suffix."""
    for index, piece in enumerate(pieces):
        if piece.kind == "unread" and _is_harmless(pieces, index, prose, required):
            pieces[index] = Piece("harmless", piece.first, piece.stop)
        elif piece.kind == "word" and _is_doubtful(pieces, index, prose):
            pieces[index] = piece.unread()


def _is_harmless(pieces: Sequence[Piece], index: int, prose: Prose, required: frozenset[str]) -> bool:
    piece = pieces[index]
    if prose.tokens[piece.first].key == "?":
        return any(prose.is_harmless(place) for place in prose.sentence_of(piece.first))
    places = range(piece.first, piece.stop)
    is_in_code = any(token.is_number and not token.gap for token in prose.tokens[piece.stop : piece.stop + 1])
    if is_in_code or not all(map(prose.is_harmless, places)) or _may_be_a_suffix(pieces, index, prose):
        return False
    if piece.effect == "either" and all(
        side.facts or side.amount for side in pieces[max(index - 1, 0) : index + 2 : 2]
    ):
        return False
    if "condition" in prose.kinds_in(places):
        sentence = prose.sentence_of(piece.first)
        return not any(other.first in sentence and is_option(other, prose, required) for other in pieces)
    return True


def _may_be_a_suffix(pieces: Sequence[Piece], index: int, prose: Prose) -> bool:
    """A word that states nothing must lead to another word, or it may be part of a code: 500-DE, 500 PLUS."""
    piece, tokens = pieces[index], prose.tokens
    written = prose.written(piece.first, piece.stop)
    if not written.isalpha() or index == 0:
        return False
    is_behind_code = bool(pieces[index - 1].facts) or pieces[index - 1].kind == "number"
    is_everyday = not prose.kinds[piece.first].isdisjoint(BUSINESS | {"courtesy"})
    if is_behind_code and tokens[piece.first].gap in ("", "-", "/"):
        return not is_everyday or len(written) <= _LONGEST_SUFFIX
    leads_on = piece.stop in prose.clause_of(piece.first) and not tokens[piece.stop].gap.strip(" ':=.(;")
    leads_on = leads_on or (piece.stop < len(tokens) and ":" in tokens[piece.stop].gap and len(written) > 2)
    is_capitals = written.isupper() and not prose.text.isupper() and not tokens[piece.first].starts_clause
    if len(written) == 1:
        return not leads_on or (is_behind_code and is_capitals)
    return is_behind_code and not is_everyday and (not leads_on or is_capitals)


def _is_doubtful(pieces: Sequence[Piece], index: int, prose: Prose) -> bool:
    """Whether a word of the product may be something else here."""
    piece, between = pieces[index], prose.between(pieces[index].first)
    if not piece.facts:
        is_joined = prose.tokens[piece.first].gap in ("-", "/")
        is_short = len(prose.written(piece.first, piece.stop)) <= _LONGEST_SUFFIX
        may_be_code = prose.is_a(piece.first, "filler") or (is_joined and is_short)
        return piece.effect is None and may_be_code and _may_be_a_suffix(pieces, index, prose)
    if piece.meaning and piece.meaning.is_suffix and (index == 0 or between.strip("-–/")):
        return True
    previous = pieces[index - 1] if index else None
    if previous and previous.aside:
        return previous.aside.kind == "name" and between == " "  # more of the name
    if previous and "x" in between.lower() and not (index == 1 and previous.kind == "number"):
        return True  # the letter would vanish as a times sign
    if previous and any(denied.input == fact.input for denied in previous.denied for fact in piece.facts):
        return True  # more of what is denied
    return between.isspace() and _is_short_everyday_word(pieces, index, prose)


def _is_short_everyday_word(pieces: Sequence[Piece], index: int, prose: Prose) -> bool:
    """As the French "par" is before "camion"."""
    piece = pieces[index]
    written = prose.written(piece.first, piece.stop)
    leads_on = piece.stop < len(prose.tokens) and prose.tokens[piece.stop].gap in (" ", "'")
    is_code = written.isupper() and not prose.text.isupper()
    is_short = len(written) <= _LONGEST_SUFFIX and _is_everyday(piece, prose)
    return is_short and leads_on and not is_code and pieces[index + 1].kind == "unread"


def withhold_uncertain(pieces: list[Piece], prose: Prose) -> None:
    """In a remark, a word is read only where its clause is understood, since the rest may reverse it."""
    for sentence in prose.sentences:
        within = [piece for piece in pieces if piece.first in sentence]
        has_anchor = any(piece.kind == "anchor" for piece in within)
        is_limited = any(_limits(piece, prose, has_anchor) for piece in within)
        for clause in prose.clauses(sentence):
            places = [place for place, piece in enumerate(pieces) if piece.first in clause]
            is_unclear = any(pieces[place].kind in ("unread", "refused") for place in places)
            is_business = any(_is_business(pieces[place], prose) for place in places)
            for place in places:
                piece = pieces[place]
                is_word = piece.kind in ("word", "denial")
                if (piece.facts or piece.denied) and (
                    is_limited or (is_word and (is_unclear or (is_business and _is_everyday(piece, prose))))
                ):
                    pieces[place] = piece.unread()


def _limits(piece: Piece, prose: Prose, has_anchor: bool) -> bool:
    """Whether the piece limits its sentence to some cases, lines or pieces, or makes it a question."""
    if piece.aside:
        return piece.aside.kind == "position" or (piece.aside.kind == "quantity" and not has_anchor)
    if piece.kind == "harmless":
        is_asked = prose.tokens[piece.first].key == "?" or prose.kinds[piece.first] & {
            "also",
            "price",
            "charge",
        }
        return bool(is_asked) and not has_anchor
    return piece.kind == "unread" and prose.is_a(piece.first, "condition")


def _is_business(piece: Piece, prose: Prose) -> bool:
    return piece.kind == "harmless" and bool(prose.kinds[piece.first] & BUSINESS)


def _is_everyday(piece: Piece, prose: Prose) -> bool:
    return piece.stop == piece.first + 1 and prose.is_harmless(piece.first)


def mark_counts(pieces: list[Piece], prose: Prose, *, has_anchor: bool) -> None:
    """Keep from the shapes the bare numbers that count or number something: "3x", "3.", "for 3"."""
    # Where a number alone can be a whole designation, the only number is the size.
    opening = has_anchor or sum(piece.kind in ("number", "part") for piece in pieces) > 1
    opening = opening or any(piece.effect == "product" for piece in pieces[1:2])
    for index, piece in enumerate(pieces):
        if piece.is_bare_number and (count := _as_count(pieces, index, prose, opens=opening)):
            pieces[index] = count
        opening = opening and (
            pieces[index].kind in ("aside", "harmless", "unread") or piece.effect == "maker"
        )


def _as_count(pieces: Sequence[Piece], index: int, prose: Prose, *, opens: bool) -> Piece | None:
    piece, tokens = pieces[index], prose.tokens
    following = pieces[index + 1] if index + 1 < len(pieces) else None
    gap = tokens[following.first].gap if following else ""
    is_free = index == 0 or tokens[piece.first].gap not in ("", "-")
    if (
        opens
        and is_free
        and following
        and (count := _opening_count(piece, following, prose, is_first=index == 0))
    ):
        return count
    if following and gap == "x " and following.kind == "anchor":
        return piece.as_aside("quantity")
    if following and following.kind in ("anchor", "number") and not tokens[following.first].starts_clause:
        return None
    if _has_only_times_sign(piece.first, prose) and tokens[piece.first].gap.replace(" ", "") in (
        "(x",
        ",x",
        ";x",
    ):
        return piece.as_aside("quantity")
    is_loose = index > 0 and pieces[index - 1].kind == "harmless" and not tokens[piece.first].starts_clause
    return piece.unread() if is_loose else None


def _opening_count(piece: Piece, following: Piece, prose: Prose, *, is_first: bool) -> Piece | None:
    gap = prose.tokens[following.first].gap
    if is_first and (gap[:1] in (".", ")") or (following.aside and following.aside.kind == "article")):
        return piece.as_aside("position")
    if following.kind == "unread" and following.effect != "accessory":
        return piece.unread() if is_first else None
    # The anchor, said twice, is a word without a meaning of its own.
    if following.kind == "harmless" or following.meaning:
        return (
            piece.as_aside("quantity") if not prose.tokens[following.first].starts_clause else piece.unread()
        )
    is_times = gap == "x " or (following.kind == "anchor" and _has_only_times_sign(following.first, prose))
    return piece.as_aside("quantity") if is_times and following.kind != "number" else None


def unplaced_quantity(pieces: Sequence[Piece], index: int, prose: Prose) -> Piece | None:
    """A number that no shape took is the quantity if a times sign joins it to the rest: "4 x …", "… x 4"."""
    piece = pieces[index]
    sizes = [place for place, other in enumerate(pieces) if other.kind in ("number", "anchor", "part")]
    if not piece.is_bare_number or len(sizes) < 2:
        return None
    if index == sizes[0]:
        is_times = prose.tokens[piece.stop].gap == "x " or _has_only_times_sign(piece.stop, prose)
        return piece.as_aside("quantity") if is_times else None
    is_small = len(prose.tokens[piece.first].key) < 3
    is_times = prose.tokens[piece.first].gap.startswith(" x") and _has_only_times_sign(piece.first, prose)
    return piece.as_aside("quantity") if index == sizes[-1] and is_times and is_small else None


def _has_only_times_sign(index: int, prose: Prose) -> bool:
    return "x" in prose.tokens[index].gap and sum("x" in token.gap for token in prose.tokens) == 1
