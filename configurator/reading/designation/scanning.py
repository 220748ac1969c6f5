"""Finds every way to group a text's tokens into pieces, given which tokens are the anchor."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from configurator.reading.designation.amounts import Amount
from configurator.reading.designation.anchors import Anchor
from configurator.reading.designation.facts import Fact
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.measures import measure_at
from configurator.reading.designation.number_scanning import NumberScanner
from configurator.reading.designation.pieces import Piece, PieceKind
from configurator.reading.designation.vocabulary import REFUSALS, PartName, Side, Vocabulary, WordMeaning
from configurator.reading.language.tokens import Token
from configurator.ruleset.models.reading import UnitWord

Meanings = Sequence[WordMeaning | PartName]
_NAMED_TEXT = re.compile(r'[\s:=.]*+(?:"((?:[^"]|"")++)"|(\S*[^\s,;.]))')
_AFTER_A_NAME = " :=-+.()[]"
_MOST_LINKS = 2
_LONE_LETTER_PENALTY = 2


@dataclass(slots=True)
class Scanner:
    vocabulary: Vocabulary
    figures: FigureReaders
    marked: MarkedText
    candidates: Mapping[int, Anchor]
    """Everything that could be the anchor, by its first token."""
    anchor: Anchor | None
    state: Mapping[str, object]
    """The anchor's value, from the text or from elsewhere, for formulas."""
    tokens: Sequence[Token] = field(init=False)

    def __post_init__(self) -> None:
        self.tokens = self.marked.prose.tokens

    def groupings(self) -> Iterator[list[Piece]]:
        """Yield the groupings one by one. There may be very many, so the caller sets a limit."""
        options: dict[int, list[Piece]] = {}
        waiting: list[tuple[list[Piece], int, list[Piece]]] = [([], 0, [])]
        size = len(self.tokens)
        while waiting:
            earlier, shared, turn = waiting.pop()
            pieces = earlier[:shared] + turn
            index = pieces[-1].stop if pieces else 0
            while index < size:
                found = options.get(index) or options.setdefault(index, self._penalised_pieces_at(index))
                if len(found) > 1:
                    waiting += [(pieces, len(pieces), [other]) for other in found[1:]]
                pieces.append(found[0])
                index = found[0].stop
            yield pieces

    @property
    def _number_scanner(self) -> NumberScanner:
        return NumberScanner(self.vocabulary, self.tokens)

    def _penalised_pieces_at(self, first: int) -> list[Piece]:
        """A lone letter is a doubtful anchor where a longer code must give way to it: 8M 960 H20."""
        pieces = self._pieces_at(first)
        anchor, other = self.anchor, self.candidates.get(first)
        if anchor and other and other.choice != anchor.choice and self._size(other) > self._size(anchor) == 1:
            return [replace(piece, penalty=piece.penalty + _LONE_LETTER_PENALTY) for piece in pieces]
        return pieces

    def _size(self, anchor: Anchor) -> int:
        return self.tokens[anchor.stop - 1].end - self.tokens[anchor.first].start

    def _pieces_at(self, first: int) -> list[Piece]:
        anchor = self.anchor
        if anchor and first == anchor.first:
            return [Piece("anchor", first, anchor.stop, anchor.facts)]
        if aside := self.marked.asides.get(first):
            return [Piece("aside", first, aside.stop, aside=aside)]
        limit = anchor.first if anchor and first < anchor.first else len(self.tokens)
        second = self._second_anchor(first, limit) if first in self.candidates else None
        if self.tokens[first].is_number:
            pieces = self._numbers_or_words(first, limit)
        else:
            pieces = self._longest_words(first, limit) or self._behind_unit(first, limit)
            # T5 is never the name T with a 5.
            if second and (not pieces or second.stop >= max(pieces[0].stop, first + 2)):
                return [second]
        if second and second.facts:
            return [*pieces, replace(second, penalty=1)]
        return pieces or [self._unknown(first, limit)]

    def _numbers_or_words(self, first: int, limit: int) -> list[Piece]:
        """A word may start with a digit. It then goes before the number, where both fit."""
        words = self._words(first, limit)
        numbers = self._numbers(
            first, min([limit, *(place for place in self.marked.asides if place > first)])
        )
        if words:
            return [*words, *(replace(number, penalty=number.penalty + 1) for number in numbers)]
        return numbers or [Piece("unread", first, first + 1)]

    def _longest_words(self, first: int, limit: int) -> list[Piece]:
        """The product's words, unless they are the start of a longer everyday phrase: "open order"."""
        pieces = self._words(first, limit)
        stop = self.marked.prose.stops.get(first, first)
        is_longer = first + 1 < stop <= limit and all(piece.stop < stop for piece in pieces)
        if is_longer and not any(self._starts_product_word(place, stop) for place in range(first + 1, stop)):
            return [Piece("unread", first, stop)]
        return pieces

    def _starts_product_word(self, place: int, stop: int) -> bool:
        """Whether something of the product starts within an everyday phrase and runs on behind it."""
        matches = self.vocabulary.phrases.at(self.tokens, place, len(self.tokens))
        return place in self.marked.asides or any(end > stop for end, _ in matches)

    def _second_anchor(self, first: int, limit: int) -> Piece | None:
        """Another spelling of an anchor: it counts if it repeats the anchor or is offered in its place."""
        other = self.candidates[first]
        if other.stop > limit:
            return None
        neighbours = [*self.tokens[max(first - 1, 0) : first], *self.tokens[other.stop : other.stop + 1]]
        is_offered = not self.tokens[first].is_number and any(
            map(self.vocabulary.offers_a_choice, neighbours)
        )
        if self.anchor and (other.choice == self.anchor.choice or is_offered):
            return Piece("word", first, other.stop, other.facts)
        return Piece("unread", first, other.stop)

    def _unknown(self, first: int, limit: int) -> Piece:
        """An unknown word, with the digits that are joined to it."""
        stop = first + 1
        if stop < limit and self.tokens[stop].is_number and not self.tokens[stop].gap:
            stop += 1
        is_everyday = self.marked.prose.is_harmless(first)
        meaning = None if is_everyday else self.vocabulary.meaning_by_stem(self.tokens[first].key)
        return Piece(_kind(meaning) if meaning else "unread", first, stop, meaning=meaning)

    def _words(self, first: int, limit: int) -> list[Piece]:
        """The longest phrase that applies; if it ends in a number, also one that leaves the number free."""
        pieces: list[Piece] = []
        for stop, meanings in reversed(self.vocabulary.phrases.at(self.tokens, first, limit)):
            found = (
                self._leading(first, stop, limit, meanings)
                or self._named(first, stop, limit, meanings)
                or self._word_pieces(first, stop, meanings)
            )
            if pieces and found:
                return [*(replace(piece, penalty=1) for piece in pieces), *found]
            pieces = pieces or found
            if pieces and not self.tokens[stop - 1].is_number:
                break
        return pieces

    def _behind_unit(self, first: int, limit: int) -> list[Piece]:
        unit = self.vocabulary.units.get(self.tokens[first].key)
        if not (unit and unit.may_lead and first + 1 < limit and self.tokens[first + 1].is_number):
            return []
        return [replace(number, first=first) for number in self._number_scanner.at(first + 1, limit, unit)]

    def _word_pieces(self, first: int, stop: int, meanings: Meanings) -> list[Piece]:
        return [
            Piece(_kind(meaning), first, stop, meaning.facts, meaning=meaning)
            for meaning in meanings
            if isinstance(meaning, WordMeaning) and (meaning.when is None or meaning.when.holds(self.state))
        ]

    def _leading(self, first: int, stop: int, limit: int, meanings: Meanings) -> list[Piece]:
        """The part that a letter makes with the number between it and the anchor, if that fits."""
        name = _name(meanings, "leading")
        if name is None or not self._is_before_anchor(stop) or self.tokens[stop].gap.strip(" -"):
            return []
        return [
            part
            for number in self._number_scanner.at(stop, limit)
            for part in self._parts(replace(number, first=first), name)
            if part.kind == "part"
        ]

    def _is_before_anchor(self, place: int) -> bool:
        anchor, following = self.anchor, self.candidates.get(place + 1)
        return bool(
            anchor and following and following.choice == anchor.choice and self.tokens[place].is_number
        )

    def _named(self, first: int, stop: int, limit: int, meanings: Meanings) -> list[Piece]:
        """The parts that a name makes with what follows it."""
        name = _name(meanings, "before")
        if name is None or stop >= limit:
            return []
        if name.reads and name.reads[0] in self.vocabulary.text_inputs:
            return self._named_text(first, stop, limit, name.reads[0])
        # "Ref. 25 AT10/1500": the reference is the designation itself.
        if not name.reads and self._is_before_anchor(stop) and self._only_introduces(first, stop, meanings):
            return []
        place, unit = self._number_behind(stop, limit)
        if place is None:
            return []
        measure = measure_at(self.vocabulary, self.marked.prose, place, limit)
        numbers = [measure] if measure else self._number_scanner.at(place, limit, unit, is_named=True)
        if not any(number.amount for number in numbers):
            return [Piece("unread", first, place + 1)]
        parts = [
            part
            for number in numbers
            for part in self._parts(Piece("number", first, number.stop, amount=number.amount), name)
        ]
        # A number that does not fit this name may have its own behind it: "pitch 300 mm length".
        is_free = (
            _is_also_a_word(meanings)
            and all(part.kind == "unread" for part in parts)
            and self._has_own_name(numbers[0], limit)
        )
        return [] if is_free else parts

    def _has_own_name(self, number: Piece, limit: int) -> bool:
        matches = self.vocabulary.phrases.at(self.tokens, number.stop, limit) if number.stop < limit else []
        return any((name := _name(meanings, "after")) and name.reads for _, meanings in matches)

    def _number_behind(self, stop: int, limit: int) -> tuple[int | None, UnitWord | None]:
        """Where the number stands that a name is followed by, past linking words and a unit."""
        place, unit = stop, None
        while place + 1 < limit and place - stop <= _MOST_LINKS and not self.tokens[place].is_number:
            token = self.tokens[place]
            unit = self.vocabulary.units.get(token.key)
            is_link = token.key in self.vocabulary.links and not token.starts_clause
            if not (is_link or (unit and self.tokens[place + 1].is_number)):
                return None, None
            place += 1
        is_named = self.tokens[place].is_number and not self.tokens[place].gap.strip(_AFTER_A_NAME)
        aside = self.marked.asides.get(place)
        return place if is_named and not (aside and aside.kind == "quantity") else None, unit

    def _only_introduces(self, first: int, stop: int, meanings: Meanings) -> bool:
        return any(piece.meaning == WordMeaning() for piece in self._word_pieces(first, stop, meanings))

    def _named_text(self, first: int, stop: int, limit: int, input_name: str) -> list[Piece]:
        match = _NAMED_TEXT.match(self.marked.prose.text, self.tokens[stop - 1].end)
        if match is None or self.tokens[stop].gap.strip(" .")[:1] in (",", ";"):
            return []
        while stop < len(self.tokens) and self.tokens[stop].start < match.end():
            stop += 1
        value = match[2] or match[1].replace('""', '"')
        return [Piece("part", first, stop, (Fact(input_name, value),))] if stop <= limit else []

    def _parts(self, number: Piece, name: PartName) -> list[Piece]:
        """A number that does not fit its name stays unread with it: it is not free to be something else."""
        assert number.amount
        if number.amount.upper:
            return [self._range(number, number.amount, number.amount.upper)]
        parts = []
        for figure in (self.figures[read] for read in name.reads):
            meaning = WordMeaning(beside=figure.beside) if figure.beside else None
            parts += [
                Piece(
                    "part",
                    number.first,
                    number.stop,
                    facts + name.facts,
                    meaning=meaning,
                    penalty=number.penalty,
                )
                for facts in figure.read(number.amount, self.state)
            ]
        return parts or ([] if number.penalty else [number.unread()])

    def _range(self, number: Piece, *ends: Amount) -> Piece:
        figures = self.vocabulary.measures[ends[0].unit].range
        readings = [
            self.figures[name].read(end, self.state) for name, end in zip(figures, ends, strict=False)
        ]
        if [len(reading) for reading in readings] != [1, 1]:
            return number.unread()
        return Piece("part", number.first, number.stop, readings[0][0] + readings[1][0])

    def _numbers(self, first: int, limit: int) -> list[Piece]:
        measure = measure_at(self.vocabulary, self.marked.prose, first, limit)
        pieces = []
        for number in [measure] if measure else self._number_scanner.at(first, limit):
            is_last = number.stop == limit or self.tokens[number.stop].is_number or not number.amount
            pieces += [number] if is_last else self._with_name_behind(number, limit)
        if measure and measure.amount and measure in pieces:
            return self._parts(
                measure, PartName("after", tuple(self.vocabulary.measures[measure.amount.unit].reads))
            )
        return pieces

    def _with_name_behind(self, number: Piece, limit: int) -> list[Piece]:
        token = self.tokens[number.stop]
        second = self.candidates.get(number.stop)
        if token.gap.strip(" -()") or (second and self.anchor and second.facts == self.anchor.facts):
            return [number]
        is_attached = not token.gap or bool(number.amount and number.amount.unit)
        matches = self.vocabulary.phrases.at(self.tokens, number.stop, limit)
        for stop, meanings in reversed(matches):
            if name := _name(meanings, "after") or (_name(meanings, "attached") if is_attached else None):
                if stop == matches[-1][0]:
                    return self._named_from_behind(number, name, stop, limit, meanings)
                # The name also begins a noun, which must not swallow it.
                parts = [
                    part for part in self._parts(replace(number, stop=stop), name) if part.kind == "part"
                ]
                is_size = self.tokens[number.first].gap.strip() in ("/", "x")
                return parts if parts and not is_size else [number]
            if any(meaning.facts or isinstance(meaning, PartName) for meaning in meanings):
                break
        return [number]

    def _named_from_behind(
        self, number: Piece, name: PartName, stop: int, limit: int, meanings: Meanings
    ) -> list[Piece]:
        token = self.tokens[number.stop]
        # What follows the anchor's slash is no quantity, whatever stands behind it.
        follows_anchor = (
            self.anchor and self.anchor.stop == number.first and "/" in self.tokens[number.first].gap
        )
        if follows_anchor and not name.reads:
            return [number]
        # In "T5/840 (width to follow)" the name opens a remark of its own, and does not label the 840.
        opens_bracket = "(" in token.gap
        if (follows_anchor or opens_bracket) and name.reads and self._plain_words_follow(stop, limit):
            return [number]
        parts = self._parts(replace(number, stop=stop), name)
        required = self.vocabulary.required_inputs
        if follows_anchor and all(part.kind == "part" and not part.speaks_of(required) for part in parts):
            return [number]  # nor is it the number of an option
        if not self._named(number.stop, stop, limit, meanings):
            return parts
        # The name would fit the next number too. Punctuation and spacing may say whose it is.
        gap_behind = self.tokens[stop].gap
        if ":" in gap_behind or "=" in gap_behind or (token.gap and not gap_behind):
            return [number]
        if gap_behind and not token.gap:
            return parts
        if not name.reads:
            parts = [replace(part, penalty=1) for part in parts]
        return [number] if follows_anchor else [number, *parts]

    def _plain_words_follow(self, first: int, limit: int) -> bool:
        """Tell whether the phrase goes on in plain words, and not with a number or another input."""
        for place in range(first, limit):
            token = self.tokens[place]
            if token.gap.strip(" :"):
                return place > first
            matches = self.vocabulary.phrases.at(self.tokens, place, limit)
            if token.is_number:
                return False
            if any(meaning.facts for _, meanings in matches for meaning in meanings):
                return place > first or ":" in token.gap
        return limit > first


def _kind(meaning: WordMeaning) -> PieceKind:
    if meaning.effect in REFUSALS and not meaning.beside:
        return "refused"
    is_unread = meaning.effect == "unread" or (meaning.effect == "either" and not meaning.beside)
    return "unread" if is_unread else "word"


def _name(meanings: Meanings, side: Side) -> PartName | None:
    """The word as a name on one side of a number, with all that any of its entries reads."""
    names = [name for name in meanings if isinstance(name, PartName) and name.side == side]
    if len(names) < 2:
        return names[0] if names else None
    reads = (read for name in names if name.facts == names[0].facts for read in name.reads)
    return PartName(side, tuple(dict.fromkeys(reads)), names[0].facts)


def _is_also_a_word(meanings: Meanings) -> bool:
    return any(isinstance(meaning, WordMeaning) and meaning.beside for meaning in meanings)
