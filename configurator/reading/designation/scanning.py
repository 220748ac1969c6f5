"""Finds every way to group a text's tokens into pieces, given which tokens are the anchor."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain

from configurator.reading.designation.anchors import Anchor
from configurator.reading.designation.facts import Fact
from configurator.reading.designation.figures import Amount
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.number_scanning import NumberScanner
from configurator.reading.designation.pieces import Piece, PieceKind
from configurator.reading.designation.vocabulary import (
    REFUSALS,
    Meaning,
    PartName,
    Side,
    Vocabulary,
    WordMeaning,
)
from configurator.ruleset.models.reading import UnitWord

Meanings = Sequence[Meaning]
_NAMED_TEXT = re.compile(r'[\s:=.]*+(?:"((?:[^"]|"")++)"|(\S*[^\s,;.]))')
_AFTER_A_NAME = " :=-+.()[]"
_MOST_LINKS = 2
_LONE_LETTER_PENALTY = 2


class Scanner:
    """Groups one text around one anchor. `state` has the anchor's value, from the text or another column.

    Most methods give the pieces that may start at the token `first`, and that stop by `limit`: at the
    anchor, or else at the end of the text.
    """

    def __init__(
        self, vocabulary: Vocabulary, marked: MarkedText, anchor: Anchor | None, state: Mapping[str, object]
    ) -> None:
        self._vocabulary = vocabulary
        self._prose, self._tokens, self._asides = marked.prose, marked.prose.tokens, marked.asides
        self._candidates = {candidate.first: candidate for candidate in marked.anchors}
        self._anchor = anchor
        self._state = state
        self._numbers = NumberScanner(vocabulary, marked.prose)

    def groupings(self) -> Iterator[list[Piece]]:
        """Yield the groupings one by one. There may be very many, so the caller sets a limit."""
        options: dict[int, list[Piece]] = {}
        # Each turn not yet taken: the grouping that it branches from, at which piece, and with which other.
        waiting: list[tuple[list[Piece], int, list[Piece]]] = [([], 0, [])]
        while waiting:
            earlier, shared, turn = waiting.pop()
            pieces = earlier[:shared] + turn
            index = pieces[-1].stop if pieces else 0
            while index < len(self._tokens):
                if index not in options:
                    options[index] = self._penalised_pieces_at(index)
                piece, *others = options[index]
                for other in others:
                    waiting.append((pieces, len(pieces), [other]))
                pieces.append(piece)
                index = piece.stop
            yield pieces

    def _penalised_pieces_at(self, first: int) -> list[Piece]:
        """Count it against an anchor of one letter if a longer code must give way to it: 8M 960 H20."""
        pieces = self._pieces_at(first)
        anchor, other = self._anchor, self._candidates.get(first)
        if anchor and other and other.choice != anchor.choice and other.length > anchor.length == 1:
            return _penalised(pieces, _LONE_LETTER_PENALTY)
        return pieces

    def _pieces_at(self, first: int) -> list[Piece]:
        anchor = self._anchor
        if anchor and first == anchor.first:
            return [Piece("anchor", first, anchor.stop, anchor.facts)]
        if aside := self._asides.get(first):
            return [Piece("aside", first, aside.stop, aside=aside)]
        limit = anchor.first if anchor and first < anchor.first else len(self._tokens)
        second = self._second_anchor(first, limit)
        if self._tokens[first].is_number:
            pieces = self._numbers_or_words(first, limit)
        else:
            pieces = self._longest_words(first, limit) or self._behind_unit(first, limit)
            # T5 is never the name T with a 5.
            if second and (not pieces or second.stop >= max(pieces[0].stop, first + 2)):
                return [second]
        if second and second.facts:
            return [*pieces, replace(second, penalty=1)]
        return pieces or [self._unknown(first, limit)]

    def _second_anchor(self, first: int, limit: int) -> Piece | None:
        """Take another anchor. It counts if it repeats the anchor or is offered in its place."""
        other = self._candidates.get(first)
        if other is None or other.stop > limit:
            return None
        is_beside_or = any(token.key in self._vocabulary.or_words for token in other.sides)
        is_offered = is_beside_or and not other.starts_with_number
        if self._anchor and (other.choice == self._anchor.choice or is_offered):
            return Piece("word", first, other.stop, other.facts)
        return Piece("unread", first, other.stop)

    def _unknown(self, first: int, limit: int) -> Piece:
        """Take an unknown word, with the digits that are joined to it."""
        stop = first + 1 + (first + 1 < limit and self._prose.is_joined_number(first + 1))
        meaning = self._vocabulary.meaning_by_stem(self._tokens[first].key)
        if meaning and not self._prose.is_harmless(first):
            return Piece(_kind(meaning), first, stop, meaning=meaning)
        return Piece("unread", first, stop)

    def _matches(self, first: int, limit: int) -> list[tuple[int, list[Meaning]]]:
        return self._vocabulary.phrases.at(self._tokens, first, limit)

    def _longest_words(self, first: int, limit: int) -> list[Piece]:
        """Take the product's words, unless they are the start of a longer everyday phrase: "open order"."""
        pieces = self._words(first, limit)
        stop = self._prose.stops.get(first, first)
        if not first + 1 < stop <= limit or any(piece.stop >= stop for piece in pieces):
            return pieces
        # The phrase gives way if something else starts within it and runs on behind it.
        for place in range(first + 1, stop):
            if place in self._asides or self._vocabulary.phrases.longest(self._tokens, place)[0] > stop:
                return pieces
        return [Piece("unread", first, stop)]

    def _words(self, first: int, limit: int) -> list[Piece]:
        """Take the longest phrase that applies; if it ends in a number, also one that leaves that free."""
        pieces: list[Piece] = []
        for stop, meanings in reversed(self._matches(first, limit)):
            found = (
                self._leading(first, stop, limit, meanings)
                or self._named(first, stop, limit, meanings)
                or self._word_pieces(first, stop, meanings)
            )
            if pieces and found:
                return [replace(piece, penalty=1) for piece in pieces] + found
            pieces = pieces or found
            if pieces and not self._tokens[stop - 1].is_number:
                break
        return pieces

    def _word_pieces(self, first: int, stop: int, meanings: Meanings) -> list[Piece]:
        pieces = []
        for meaning in meanings:
            if isinstance(meaning, WordMeaning) and (meaning.when is None or meaning.when.holds(self._state)):
                pieces.append(Piece(_kind(meaning), first, stop, meaning.facts, meaning=meaning))
        return pieces

    def _behind_unit(self, first: int, limit: int) -> list[Piece]:
        """Take a number whose unit stands before it: "mm 25"."""
        unit = self._vocabulary.units.get(self._tokens[first].key)
        if not (unit and unit.may_lead and first + 1 < limit and self._tokens[first + 1].is_number):
            return []
        return [replace(number, first=first) for number in self._numbers.at(first + 1, limit, unit)]

    def _leading(self, first: int, stop: int, limit: int, meanings: Meanings) -> list[Piece]:
        """Take the part that a letter makes with the number between it and the anchor, if that fits."""
        name = _name(meanings, "leading")
        if name is None or not self._is_before_anchor(stop) or self._tokens[stop].gap.strip(" -"):
            return []
        parts = []
        for number in self._numbers.at(stop, limit):
            parts += self._fitting_parts(replace(number, first=first), name)
        return parts

    def _is_before_anchor(self, place: int) -> bool:
        anchor, following = self._anchor, self._candidates.get(place + 1)
        is_same = anchor and following and following.choice == anchor.choice
        return bool(is_same) and self._prose.is_number(place)

    def _named(self, first: int, stop: int, limit: int, meanings: Meanings) -> list[Piece]:
        """Take the parts that a name makes with what follows it: "width 25 mm"."""
        name = _name(meanings, "before")
        if name is None or stop >= limit:
            return []
        if name.reads and name.reads[0] in self._vocabulary.text_inputs:
            return self._named_text(first, stop, limit, name.reads[0])
        # "Ref. 25 AT10/1500": the reference is the designation itself.
        if not name.reads and self._is_before_anchor(stop) and WordMeaning() in meanings:
            return []
        place, unit = self._number_behind(stop, limit)
        if place is None:
            return []
        measure = self._numbers.measure_at(place, limit)
        numbers = [measure] if measure else self._numbers.at(place, limit, unit, named=True)
        if not numbers or not numbers[0].amount:
            return [Piece("unread", first, place + 1)]
        parts = []
        for number in numbers:
            parts += self._parts(Piece("number", first, number.stop, amount=number.amount), name)
        # A number that does not fit this name may have its own behind it: "pitch 300 mm length".
        is_also_a_word = any(isinstance(meaning, WordMeaning) and meaning.beside for meaning in meanings)
        if is_also_a_word and all(part.kind == "unread" for part in parts):
            for _, behind in self._matches(numbers[0].stop, limit):
                own_name = _name(behind, "after")
                if own_name and own_name.reads:
                    return []
        return parts

    def _number_behind(self, stop: int, limit: int) -> tuple[int | None, UnitWord | None]:
        """Find the number that a name is followed by, past linking words and a unit."""
        place, unit = stop, None
        while place + 1 < limit and place - stop <= _MOST_LINKS and not self._tokens[place].is_number:
            token = self._tokens[place]
            unit = self._vocabulary.units.get(token.key)
            is_link = token.key in self._vocabulary.links and not token.starts_clause
            if not (is_link or (unit and self._tokens[place + 1].is_number)):
                return None, None
            place += 1
        token, aside = self._tokens[place], self._asides.get(place)
        if not token.is_number or token.gap.strip(_AFTER_A_NAME) or (aside and aside.kind == "quantity"):
            return None, None
        return place, unit

    def _named_text(self, first: int, stop: int, limit: int, input_name: str) -> list[Piece]:
        """Take the word or the quoted text behind a name, such as the number of a drawing."""
        match = _NAMED_TEXT.match(self._prose.text, self._tokens[stop - 1].end)
        if match is None or self._tokens[stop].gap.strip(" .")[:1] in (",", ";"):
            return []
        stop, value = self._prose.token_at(match.end()), match[2] or match[1].replace('""', '"')
        return [Piece("part", first, stop, (Fact(input_name, value),))] if stop <= limit else []

    def _parts(self, number: Piece, name: PartName) -> list[Piece]:
        """Read a number by its name. One that does not fit stays unread, and cannot be anything else."""
        parts = self._fitting_parts(number, name)
        return parts if parts or number.penalty else [number.unread()]

    def _fitting_parts(self, number: Piece, name: PartName) -> list[Piece]:
        amount, first, stop = number.amount, number.first, number.stop
        assert amount
        if amount.upper:
            return self._range(Piece("part", first, stop), amount, amount.upper)
        parts = []
        for figure in map(self._vocabulary.figure, name.reads):
            meaning = WordMeaning(beside=figure.beside) if figure.beside else None
            for facts in figure.read(amount, self._state):
                parts.append(Piece("part", first, stop, facts + name.facts, None, meaning, number.penalty))
        return parts

    def _range(self, part: Piece, *ends: Amount) -> list[Piece]:
        figures = map(self._vocabulary.figure, self._vocabulary.measures[ends[0].unit].range)
        readings = [figure.read(end, self._state) for figure, end in zip(figures, ends, strict=False)]
        if list(map(len, readings)) != [1, 1]:
            return []
        return [replace(part, facts=readings[0][0] + readings[1][0])]

    def _numbers_or_words(self, first: int, limit: int) -> list[Piece]:
        """Take what starts with a digit. Where both a word and a number fit, the word goes first."""
        words = self._words(first, limit)
        limit = min([limit, *(place for place in self._asides if place > first)])
        measure = self._numbers.measure_at(first, limit)
        numbers = []
        for number in [measure] if measure else self._numbers.at(first, limit):
            is_last = number.stop == limit or self._tokens[number.stop].is_number or not number.amount
            numbers += [number] if is_last else self._with_name_behind(number, limit)
        if measure and measure.amount and measure in numbers:
            reads = self._vocabulary.measures[measure.amount.unit].reads
            numbers = self._parts(measure, PartName("after", tuple(reads)))
        if words:
            return words + _penalised(numbers, 1)
        return numbers or [Piece("unread", first, first + 1)]

    def _with_name_behind(self, number: Piece, limit: int) -> list[Piece]:
        """Give a number as it is, or as the part that it makes with a name behind it: "25 mm wide"."""
        token = self._tokens[number.stop]
        second = self._candidates.get(number.stop)
        if token.gap.strip(" -()") or (second and self._anchor and second.facts == self._anchor.facts):
            return [number]
        is_attached = not token.gap or (number.amount and number.amount.unit)
        matches = self._matches(number.stop, limit)
        for stop, meanings in reversed(matches):
            name = _name(meanings, "after") or (is_attached and _name(meanings, "attached"))
            if name and stop == matches[-1][0]:
                return self._named_from_behind(number, name, stop, limit, meanings)
            if name:
                # The name also begins a noun, which must not swallow it.
                parts = self._fitting_parts(replace(number, stop=stop), name)
                is_size = self._tokens[number.first].gap.strip() in ("/", "x")
                return parts if parts and not is_size else [number]
            if any(meaning.facts or isinstance(meaning, PartName) for meaning in meanings):
                break
        return [number]

    def _named_from_behind(
        self, number: Piece, name: PartName, stop: int, limit: int, meanings: Meanings
    ) -> list[Piece]:
        gap, anchor = self._tokens[number.stop].gap, self._anchor
        # What follows the anchor's slash is no quantity, whatever stands behind it.
        follows_anchor = anchor and anchor.stop == number.first and "/" in self._tokens[number.first].gap
        if follows_anchor and not name.reads:
            return [number]
        # In "T5/840 (width to follow)" the name opens a remark of its own, and does not label the 840.
        if (follows_anchor or "(" in gap) and name.reads and self._plain_words_follow(stop, limit):
            return [number]
        parts = self._parts(replace(number, stop=stop), name)
        required = self._vocabulary.required_inputs
        if follows_anchor and all(part.kind == "part" and not part.speaks_of(required) for part in parts):
            return [number]  # nor is it the number of an option
        if not self._named(number.stop, stop, limit, meanings):
            return parts
        # The name would fit the next number too. Punctuation and spacing may say whose it is.
        gap_behind = self._tokens[stop].gap
        if ":" in gap_behind or "=" in gap_behind or (gap and not gap_behind):
            return [number]
        if gap_behind and not gap:
            return parts
        if not name.reads:
            parts = [replace(part, penalty=1) for part in parts]
        return [number] if follows_anchor else [number, *parts]

    def _plain_words_follow(self, first: int, limit: int) -> bool:
        """Tell whether the phrase goes on in plain words, and not with a number or another input."""
        for place in range(first, limit):
            token = self._tokens[place]
            if token.gap.strip(" :"):
                return place > first
            if token.is_number:
                return False
            if any(meaning.facts for _, meanings in self._matches(place, limit) for meaning in meanings):
                return place > first or ":" in token.gap
        return limit > first


def _penalised(pieces: list[Piece], penalty: int) -> list[Piece]:
    return [replace(piece, penalty=piece.penalty + penalty) for piece in pieces]


def _kind(meaning: WordMeaning) -> PieceKind:
    if meaning.effect in REFUSALS and not meaning.beside:
        return "refused"
    is_unread = meaning.effect == "unread" or (meaning.effect == "either" and not meaning.beside)
    return "unread" if is_unread else "word"


def _name(meanings: Meanings, side: Side) -> PartName | None:
    """Give the word as a name on one side of a number, with all that any of its entries reads."""
    names = [name for name in meanings if isinstance(name, PartName) and name.side == side]
    if len(names) < 2:
        return names[0] if names else None
    reads = chain(*(name.reads for name in names if name.facts == names[0].facts))
    return PartName(side, tuple(dict.fromkeys(reads)), names[0].facts)
