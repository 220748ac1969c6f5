"""Applies negations and withdrawals. What they touch is denied if that is plain, and otherwise unread."""

from collections.abc import Sequence
from itertools import takewhile

from configurator.reading.designation.facts import Fact, Facts
from configurator.reading.designation.pieces import Piece, has_anchor
from configurator.reading.language.lexicon import ALARMING, BUSINESS
from configurator.reading.language.prose import Prose


def apply_negations(pieces: list[Piece], prose: Prose, required: frozenset[str]) -> None:
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        if piece.meaning and piece.meaning.denies and piece.kind == "word":
            denied = (Fact(piece.meaning.denies, None),)
            pieces[index] = Piece("denial", piece.first, piece.stop, denied=denied)
        elif _negates(pieces, index, prose, required):
            index = _Negation(pieces, index, prose, required).apply()
        index += 1


def _negates(pieces: Sequence[Piece], index: int, prose: Prose, required: frozenset[str]) -> bool:
    piece = pieces[index]
    if piece.effect == "negate":
        return True
    if piece.facts or piece.kind not in ("word", "unread") or piece.effect == "product":
        return False
    # "noch" is "nor" in Dutch and "still" in German, so it may negate an option but never a size.
    if prose.is_a(piece.first, "filler") and prose.is_a(piece.first, "negation"):
        return any(is_option(other, prose, required) for other in pieces[index + 1 : index + 3])
    # The French "pas" before an anchor is its pitch.
    following = pieces[index + 1 : index + 2]
    introduces = has_anchor(following) and following[0].speaks_of(piece.beside)
    return not introduces and prose.is_a(piece.first, "negation", "change", "cancellation")


def is_option(piece: Piece, prose: Prose, required: frozenset[str]) -> bool:
    """Tell whether the piece states or names something that the product may have or lack."""
    if piece.facts:
        return piece.kind != "anchor" and not piece.speaks_of(required)
    is_everyday = prose.is_harmless(piece.first) or prose.is_a(piece.first, "negation")
    return piece.kind == "word" and bool(piece.beside) and not is_everyday


class _Negation:
    """One negating piece. A place is an index among the pieces."""

    def __init__(self, pieces: list[Piece], index: int, prose: Prose, required: frozenset[str]) -> None:
        self._pieces = pieces
        self._index = index
        self._prose = prose
        self._required = required
        clause = prose.clause_of(pieces[index].first)
        self._clause = [place for place, piece in enumerate(pieces) if piece.first in clause]

    def apply(self) -> int:
        """Change the pieces that the negation touches, and give the place of the last."""
        pieces, index = self._pieces, self._index
        span, is_plain = self._span()
        touched = [pieces[place] for place in span if place != index]
        is_plain = is_plain and not self._prose.is_a(pieces[index].first, "filler", *ALARMING)
        denied = self._denied(touched) if is_plain else ()
        if is_plain and not denied and self._is_about_business():
            pieces[index] = Piece("harmless", pieces[index].first, pieces[index].stop)
            return index
        # It becomes one piece, so that the harmless words in it are quoted too.
        first, stop = pieces[span[0]].first, pieces[span[-1]].stop
        pieces[span.start : span.stop] = [Piece("denial" if denied else "unread", first, stop, denied=denied)]
        return span.start

    def _span(self) -> tuple[range, bool]:
        """Give the places that the negation may touch, and whether it is plain that it touches just those."""
        index, position = self._index, self._clause.index(self._index)
        behind = list(takewhile(self._is_wording, self._clause[position + 1 :]))
        before = list(takewhile(self._is_wording, reversed(self._clause[:position])))
        options, stop = list(filter(self._is_option, before)), index + 1 + len(behind)
        if options and {*self._gap(index)} & {*":="}:
            return range(options[0], index + 1), True  # lid: no
        if any(":" in self._gap(place) for place in behind if not self._is_option(place - 1)):
            return range(index, len(self._pieces)), stop == len(self._pieces)  # without: a, b
        if any(map(self._is_option, behind)):
            is_plain = self._is_option(behind[0]) or not options
            return range(index if is_plain else options[0], stop), is_plain  # no lid
        if options:
            return range(self._start_of_option(options[0], before), stop), True  # lid not needed
        if stop in self._clause and self._pieces[stop].kind in ("part", "number"):
            return range(index, stop + 1), False  # not 25 mm
        is_answer = self._clause == [index] and index > 0 and self._is_option(index - 1)  # lid? No
        return range(index - is_answer, stop), not is_answer

    def _start_of_option(self, last: int, before: Sequence[int]) -> int:
        """Go back over an option of several words, of which some only name its kind."""
        start = last
        while start - 1 in before and self._is_option(start - 1):
            if self._pieces[start].facts and self._pieces[start - 1].facts:
                break
            start -= 1
        return start

    def _denied(self, touched: Sequence[Piece]) -> Facts:
        """Give what is denied, if the pieces are fillers and words about one single input."""
        options = [piece for piece in touched if is_option(piece, self._prose, self._required)]
        others = [piece for piece in touched if piece not in options]
        if any(piece.kind != "word" for piece in options) or not all(map(self._is_filler, others)):
            return ()
        facts: Facts = sum((piece.facts for piece in options), ())
        kinds = [piece.meaning for piece in options if piece.meaning and not piece.facts]
        if not facts and len({kind.subject for kind in kinds}) == 1:
            return (Fact(kinds[0].subject, None),)  # no lid
        is_one_thing = len(facts) == 1 and all(facts[0].input in kind.beside for kind in kinds)
        return facts if is_one_thing else ()  # no cork lid

    def _is_about_business(self) -> bool:
        """Tell whether the clause says nothing of the product, as in "no partial delivery"."""
        pieces = [self._pieces[place] for place in self._clause]
        if any(piece.facts or piece.kind == "number" for piece in pieces):
            return False
        return any(self._prose.is_a(piece.first, *BUSINESS) for piece in pieces)

    def _is_filler(self, piece: Piece) -> bool:
        kinds = self._prose.kinds[piece.first]
        if "negation" in kinds:
            return self._prose.is_a(self._pieces[self._index].first, "negation_start")
        is_everyday = not kinds.isdisjoint(("filler", "courtesy", "demand")) and "condition" not in kinds
        return is_everyday and piece.stop == self._prose.stops.get(piece.first)

    def _is_wording(self, place: int) -> bool:
        """Tell whether a negation may reach over a piece, which it may not over the sizes."""
        piece = self._pieces[place]
        is_fixed = piece.kind in ("anchor", "number", "aside", "denial")
        return not is_fixed and not piece.speaks_of(self._required)

    def _is_option(self, place: int) -> bool:
        return is_option(self._pieces[place], self._prose, self._required)

    def _gap(self, place: int) -> str:
        return self._prose.tokens[self._pieces[place].first].gap
