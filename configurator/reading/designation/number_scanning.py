"""Finds the ways to group a number with its thousands, its unit and its alternatives."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from configurator.reading.designation.amounts import Amount, amount_of, values_of
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.reuse.tracing import ask
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.tokens import Token
from configurator.ruleset.models.reading import UnitWord

_THOUSANDS_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?")
_MOST_ALTERNATIVES = 3
_SIMILAR_FACTOR = 2
"""Behind a dash, slash or comma, a number within this factor of the last may be its alternative."""
_SIMILAR_FACTOR_WITH_OR = 5


@dataclass(slots=True)
class NumberScanner:
    vocabulary: Vocabulary
    tokens: Sequence[Token]

    def at(
        self, first: int, limit: int, unit: UnitWord | None = None, *, is_named: bool = False
    ) -> list[Piece]:
        """Each way to take the number at `first`; `unit` is one that stood before it."""
        if _has_minus_sign(self.tokens[first], is_named):
            return []
        pieces = []
        for number in self._single(first, limit, unit, is_named):
            for _ in range(_MOST_ALTERNATIVES):
                has_or = number.stop < limit and self.vocabulary.offers_a_choice(self.tokens[number.stop])
                longer = self._with_alternative(number, limit, has_or)
                if longer is None:
                    break
                if not has_or and self.tokens[number.stop].gap.strip() not in "+&":
                    pieces.append(number)
                number = longer
            pieces.append(number)
        return pieces

    def _with_alternative(self, number: Piece, limit: int, has_or: bool) -> Piece | None:
        """455 or 460; and 455-460, which is more often two different things."""
        place = number.stop + has_or
        if place >= limit or not self.tokens[place].is_number:
            return None
        if not has_or and self.tokens[place].gap.strip() not in ("-", "/", "..", ",", "+", "&"):
            return None
        amount = number.amount
        assert amount
        for following in reversed(self._single(place, limit, None, False)):
            other = following.amount
            assert other
            # Unlike units are two things, and so are the numbers of "10 m of 25 AT10".
            is_before_anchor = following.stop == limit < len(self.tokens)
            if amount.unit and other.unit != amount.unit and (other.unit or is_before_anchor):
                continue
            last = amount.others[-1] if amount.others else amount
            factor = _SIMILAR_FACTOR_WITH_OR if has_or else _SIMILAR_FACTOR
            if ask(_are_similar, last.written, other.written, factor):
                unit = amount.unit or other.unit
                others = tuple(replace(each, unit=each.unit or unit) for each in (*amount.others, other))
                return replace(number, stop=following.stop, amount=replace(amount, unit=unit, others=others))
        return None

    def _single(self, first: int, limit: int, unit: UnitWord | None, is_named: bool) -> list[Piece]:
        """With and without what may be a group of thousands or a unit behind it."""
        pieces: list[Piece] = []
        for written, stop in self._spellings(first, limit):
            if (amount := amount_of(written)) is None or (unit and _is_beyond(unit, amount)):
                continue
            plain = Piece("number", first, stop, amount=self._in(unit, amount), penalty=stop - first - 1)
            behind = self.vocabulary.units.get(self.tokens[stop].key) if stop < limit else None
            is_unit, is_word = (
                _roles(behind, amount, self.tokens[stop].gap, is_named) if behind else (False, True)
            )
            if is_unit:
                pieces.append(replace(plain, stop=stop + 1, amount=self._in(behind, amount)))
            if is_word:
                pieces.append(plain)
        return pieces

    def _in(self, unit: UnitWord | None, amount: Amount) -> Amount:
        return replace(amount, unit=unit.unit, facts=self.vocabulary.facts_of(unit)) if unit else amount

    def _spellings(self, first: int, limit: int) -> list[tuple[str, int]]:
        head = self.tokens[first].key
        alone = (head, first + 1)
        if first + 1 == limit or not (tail := self.tokens[first + 1]).is_number:
            return [alone]
        # Only fields that were cut loose from the anchor have a bare mark between them; it may be their own.
        is_marked = tail.gap in (",", ".")
        # Figures of 100 000 and more are round, whereas two numbers of three digits each are common.
        is_spaced = (
            tail.gap == " "
            and _THOUSANDS_GROUP.fullmatch(tail.key)
            and (len(head) < 3 or ask("000".__eq__, tail.key))
        )
        return (
            [alone, (ask("{}{}{}".format, head, tail.gap, tail.key), first + 2)]
            if is_marked or is_spaced
            else [alone]
        )


def _has_minus_sign(token: Token, is_named: bool) -> bool:
    """Most dashes separate. One that has nothing to separate must not be dropped."""
    gap = token.gap
    if gap == "-":
        return token.start == 1
    return gap.endswith("-") and (is_named or gap.rstrip(" -").endswith(("=", ":", "/")))


def _is_beyond(word: UnitWord, amount: Amount) -> bool:
    return word.at_most is not None and ask(_is_above, amount.written, 0, word.at_most)


def _is_above(written: str, which: int, limit: float) -> bool:
    """Whether the lowest (0) or the highest (-1) value of a written number is above a limit."""
    return values_of(written)[which] > limit


def _are_similar(one: str, other: str, factor: float) -> bool:
    small, large = sorted((values_of(one)[-1], values_of(other)[-1]))
    return large <= small * factor


def _roles(word: UnitWord, amount: Amount, gap: str, is_named: bool) -> tuple[bool, bool]:
    """Whether the spelling behind an amount can be its unit, and whether it can be a word of its own."""
    if word.doubtful_above is None:
        is_unit = not gap.strip(" -([") and not _is_beyond(word, amount)
        return is_unit, not is_unit
    if gap.strip() or (not is_named and _is_beyond(word, amount)):
        return False, True
    return True, ask(_is_above, amount.written, -1, word.doubtful_above)
