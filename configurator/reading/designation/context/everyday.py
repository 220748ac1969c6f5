"""Decides where it is safe to pass over everyday words, and where a word of the product may be one."""

from collections.abc import Sequence

from configurator.reading.designation.context.negation import is_option
from configurator.reading.designation.pieces import Piece, has_anchor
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
        return any(map(prose.is_harmless, prose.sentence_of(piece.first)))
    is_everyday = all(map(prose.is_harmless, range(piece.first, piece.stop)))
    if not is_everyday or prose.is_joined_number(piece.stop) or _may_be_a_suffix(pieces, index, prose):
        return False
    sides = pieces[max(index - 1, 0) : index + 2 : 2]
    if piece.effect == "either" and all(side.facts or side.amount for side in sides):
        return False
    if "condition" in prose.kinds_in(piece.first, piece.stop):
        sentence = prose.sentence_of(piece.first)
        return not any(other.first in sentence and is_option(other, prose, required) for other in pieces)
    return True


def _may_be_a_suffix(pieces: Sequence[Piece], index: int, prose: Prose) -> bool:
    """Tell whether a word that leads to no other may be part of a code: 500-DE, 500 PLUS."""
    piece, tokens = pieces[index], prose.tokens
    written = prose.written(piece.first, piece.stop)
    if not written.isalpha() or index == 0:
        return False
    is_behind_code = bool(pieces[index - 1].facts) or pieces[index - 1].kind == "number"
    is_everyday = prose.is_a(piece.first, "courtesy", *BUSINESS)
    if is_behind_code and tokens[piece.first].gap in ("", "-", "/"):
        return not is_everyday or len(written) <= _LONGEST_SUFFIX
    leads_on = piece.stop in prose.clause_of(piece.first) and not tokens[piece.stop].gap.strip(" ':=.(;")
    leads_on = leads_on or (piece.stop < len(tokens) and ":" in tokens[piece.stop].gap and len(written) > 2)
    is_capitals = written.isupper() and not prose.text.isupper() and not tokens[piece.first].starts_clause
    if len(written) == 1:
        return not leads_on or (is_behind_code and is_capitals)
    return is_behind_code and not is_everyday and (not leads_on or is_capitals)


def _is_doubtful(pieces: Sequence[Piece], index: int, prose: Prose) -> bool:
    """Tell whether a word of the product may be something else here."""
    piece, tokens = pieces[index], prose.tokens
    between, written = prose.between(piece.first), prose.written(piece.first, piece.stop)
    is_short = len(written) <= _LONGEST_SUFFIX
    if not piece.facts:
        is_joined = tokens[piece.first].gap in ("-", "/")
        may_be_code = prose.is_a(piece.first, "filler") or (is_joined and is_short)
        return piece.effect is None and may_be_code and _may_be_a_suffix(pieces, index, prose)
    if piece.meaning and piece.meaning.is_suffix and (index == 0 or between.strip("-–/")):
        return True
    if index > 0:
        previous = pieces[index - 1]
        if previous.aside:
            return previous.aside.kind == "name" and between == " "  # more of the name
        is_count = index == 1 and previous.kind == "number"
        if "x" in between.lower() and not is_count and not _ends_in_x(previous):
            return True  # the letter would vanish as a times sign
        if previous.denied and dict(previous.denied).keys() & dict(piece.facts):
            return True  # more of what is denied
    # It may be an everyday word that leads to an unknown one, as the French "par" does in "par camion".
    is_code = written.isupper() and not prose.text.isupper()
    if is_code or not (is_short and between.isspace() and _is_everyday(piece, prose)):
        return False
    leads_on = piece.stop < len(tokens) and tokens[piece.stop].gap in (" ", "'")
    return leads_on and pieces[index + 1].kind == "unread"


def _ends_in_x(piece: Piece) -> bool:
    """Tell whether a piece is a named text such as "drawing 12 X", whose last letter is no times sign."""
    return piece.kind == "part" and any(str(fact.value)[-1] in "xX" for fact in piece.facts)


def withhold_uncertain(pieces: list[Piece], prose: Prose) -> None:
    """Read a word of a remark only where its clause is understood, since the rest may reverse it."""
    for sentence in prose.sentences:
        within = [piece for piece in pieces if piece.first in sentence]
        is_designation = has_anchor(within)
        is_limited = any(_limits(piece, prose, is_designation) for piece in within)
        for clause in prose.clauses(sentence):
            by_place = {place: piece for place, piece in enumerate(pieces) if piece.first in clause}
            is_unclear = is_business = False
            for piece in by_place.values():
                is_unclear |= piece.kind in ("unread", "refused")
                is_business |= piece.kind == "harmless" and prose.is_a(piece.first, *BUSINESS)
            for place, piece in by_place.items():
                is_uncertain = is_unclear or (is_business and _is_everyday(piece, prose))
                is_withheld = is_limited or (is_uncertain and piece.kind in ("word", "denial"))
                if is_withheld and (piece.facts or piece.denied):
                    pieces[place] = piece.unread()


def _limits(piece: Piece, prose: Prose, is_designation: bool) -> bool:
    """Tell whether the piece limits its sentence to some cases, lines or pieces, or makes it a question."""
    if piece.aside:
        return piece.aside.kind == "position" or (piece.aside.kind == "quantity" and not is_designation)
    if piece.kind == "harmless":
        is_asked = prose.tokens[piece.first].key == "?" or prose.is_a(piece.first, "also", "price", "charge")
        return is_asked and not is_designation
    return piece.kind == "unread" and prose.is_a(piece.first, "condition")


def _is_everyday(piece: Piece, prose: Prose) -> bool:
    return piece.stop == piece.first + 1 and prose.is_harmless(piece.first)
