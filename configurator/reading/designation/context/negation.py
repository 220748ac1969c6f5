"""Negations and withdrawals. What they touch is never stated: it is denied if that is plain, else unread."""

from collections.abc import Sequence
from itertools import takewhile

from configurator.reading.designation.facts import Fact, Facts
from configurator.reading.designation.pieces import Piece
from configurator.reading.language.lexicon import ALARMING, BUSINESS
from configurator.reading.language.prose import Prose


def apply_negations(pieces: list[Piece], prose: Prose, required: frozenset[str]) -> None:
    index = 0
    while index < len(pieces):
        piece = pieces[index]
        if piece.meaning and piece.meaning.denies and piece.kind == "word":
            pieces[index] = Piece(
                "denial", piece.first, piece.stop, denied=(Fact(piece.meaning.denies, None),)
            )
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
    introduces = any(
        other.kind == "anchor" and other.speaks_of(piece.beside) for other in pieces[index + 1 :][:1]
    )
    return not introduces and not prose.kinds[piece.first].isdisjoint(("negation", "change", "cancellation"))


def is_option(piece: Piece, prose: Prose, required: frozenset[str]) -> bool:
    """Whether the piece states or names something that the product may have or lack."""
    if piece.facts:
        return piece.kind != "anchor" and not piece.speaks_of(required)
    is_everyday = prose.is_harmless(piece.first) or prose.is_a(piece.first, "negation")
    return piece.kind == "word" and bool(piece.beside) and not is_everyday


class _Negation:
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
        is_plain = is_plain and self._prose.kinds[pieces[index].first].isdisjoint(ALARMING | {"filler"})
        if is_plain and (denied := self._denied(touched)):
            denial = Piece("denial", pieces[span[0]].first, pieces[span[-1]].stop, denied=denied)
            pieces[span.start : span.stop] = [denial]
            return span.start
        if is_plain and self._is_about_business():
            pieces[index] = Piece("harmless", pieces[index].first, pieces[index].stop)
            return index
        # One piece, so that the harmless words in it are quoted too.
        pieces[span.start : span.stop] = [Piece("unread", pieces[span[0]].first, pieces[span[-1]].stop)]
        return span.start

    def _span(self) -> tuple[range, bool]:
        """The places that the negation may touch, and whether it is plain that it touches just those."""
        index = self._index
        behind = [*takewhile(self._is_wording, (place for place in self._clause if place > index))]
        before = [*takewhile(self._is_wording, (place for place in reversed(self._clause) if place < index))]
        options = [place for place in before if self._is_option(place)]
        if options and {*self._gap(index)} & {*":="}:
            return range(options[0], index + 1), True  # lid: no
        if any(":" in self._gap(place) for place in behind if not self._is_option(place - 1)):
            return range(index, len(self._pieces)), len(self._pieces) == behind[-1] + 1  # without: a, b
        if any(map(self._is_option, behind)):
            is_direct = self._is_option(behind[0])
            is_plain = is_direct or not options
            return range(index if is_plain else options[0], behind[-1] + 1), is_plain  # no lid
        if options:
            return range(
                self._start_of_option(options[0], before), max([index, *behind]) + 1
            ), True  # lid not needed
        return self._span_without_options(behind)

    def _span_without_options(self, behind: Sequence[int]) -> tuple[range, bool]:
        """It may negate the size that follows, or be an answer to the clause before."""
        index = self._index
        stop = max([index, *behind]) + 1
        if stop in self._clause and self._pieces[stop].kind in ("part", "number"):
            return range(index, stop + 1), False
        is_answer = self._clause == [index] and index > 0 and self._is_option(index - 1)
        return range(index - is_answer, stop), not is_answer

    def _start_of_option(self, last: int, before: Sequence[int]) -> int:
        """An option may take several words, of which some only name its kind."""
        start = last
        while start - 1 in before and self._is_option(start - 1):
            if self._pieces[start].facts and self._pieces[start - 1].facts:
                break
            start -= 1
        return start

    def _denied(self, touched: Sequence[Piece]) -> Facts:
        """What is denied, if the pieces are fillers and words about one single input."""
        options = [piece for piece in touched if is_option(piece, self._prose, self._required)]
        others = [piece for piece in touched if piece not in options]
        if any(piece.kind != "word" for piece in options) or not all(map(self._is_filler, others)):
            return ()
        facts = tuple(fact for piece in options for fact in piece.facts)
        kinds = [piece.meaning for piece in options if piece.meaning and not piece.facts]
        if not facts:
            return (Fact(kinds[0].subject, None),) if len({kind.subject for kind in kinds}) == 1 else ()
        return facts if len(facts) == 1 and all(facts[0].input in kind.beside for kind in kinds) else ()

    def _is_about_business(self) -> bool:
        """As in "no partial delivery", which says nothing of the product."""
        pieces = [self._pieces[place] for place in self._clause]
        if any(piece.facts or piece.kind == "number" for piece in pieces):
            return False
        return any(self._prose.kinds[piece.first] & BUSINESS for piece in pieces)

    def _is_filler(self, piece: Piece) -> bool:
        kinds = self._prose.kinds[piece.first]
        if "negation" in kinds:
            return self._prose.is_a(self._pieces[self._index].first, "negation_start")
        is_everyday = not kinds.isdisjoint(("filler", "courtesy", "demand")) and "condition" not in kinds
        return is_everyday and piece.stop == self._prose.stops.get(piece.first)

    def _is_wording(self, place: int) -> bool:
        piece = self._pieces[place]
        return piece.kind not in ("anchor", "number", "aside", "denial") and not piece.speaks_of(
            self._required
        )

    def _is_option(self, place: int) -> bool:
        return is_option(self._pieces[place], self._prose, self._required)

    def _gap(self, place: int) -> str:
        return self._prose.tokens[self._pieces[place].first].gap
