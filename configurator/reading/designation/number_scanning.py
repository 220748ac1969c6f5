"""Finds the ways to group a number with its sign, its thousands, its unit and its alternatives."""

import re
from dataclasses import replace

from configurator.reading.designation.facts import facts_of, is_recognised
from configurator.reading.designation.figures import Amount, is_amount, values_of
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.tracing import ask, pinned
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.prose import Prose
from configurator.reading.language.tokens import Token
from configurator.ruleset.models.reading import UnitWord

_THOUSANDS_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?")
_MOST_ALTERNATIVES = 3
_SIMILAR_FACTOR = 2
"""Behind a dash, slash or comma, a number within this factor of the last may be its alternative."""
_SIMILAR_FACTOR_WITH_OR = 5


class NumberScanner:
    """Makes pieces of the numbers in one text. No piece reaches the token at `limit`."""

    def __init__(self, vocabulary: Vocabulary, prose: Prose) -> None:
        self._vocabulary = vocabulary
        self._prose = prose
        self._tokens = prose.tokens

    def at(self, first: int, limit: int, unit: UnitWord | None = None, *, named: bool = False) -> list[Piece]:
        """Give each way to take the number at `first`; `unit` is one that stood before it."""
        if _has_minus_sign(self._tokens[first], named):
            return []
        pieces = []
        for number in self._single(first, limit, unit, named):
            for _ in range(_MOST_ALTERNATIVES):
                has_or = number.stop < limit and self._tokens[number.stop].key in self._vocabulary.or_words
                longer = self._with_alternative(number, limit, has_or)
                if longer is None:
                    break
                if not has_or and self._tokens[number.stop].gap.strip() not in "+&":
                    pieces.append(number)
                number = longer
            pieces.append(number)
        return pieces

    def _with_alternative(self, number: Piece, limit: int, has_or: bool) -> Piece | None:
        """Extend a number to "455 or 460", or to "455-460", which is more often two different things."""
        amount, place = number.amount, number.stop + has_or
        if not amount or place >= limit or not self._tokens[place].is_number:
            return None
        if not has_or and self._tokens[place].gap.strip() not in ("-", "/", "..", ",", "+", "&"):
            return None
        last = (amount, *amount.others)[-1]
        factor = _SIMILAR_FACTOR_WITH_OR if has_or else _SIMILAR_FACTOR
        for following in reversed(self._single(place, limit, None, False)):
            other = following.amount
            assert other
            # Unlike units are two things, and so are the numbers of "10 m of 25 AT10".
            is_before_anchor = following.stop == limit < len(self._tokens)
            is_unlike = amount.unit and other.unit != amount.unit and (other.unit or is_before_anchor)
            if not is_unlike and ask(_are_similar, last.written, other.written, factor):
                unit = amount.unit or other.unit
                others = tuple(replace(each, unit=each.unit or unit) for each in (*amount.others, other))
                return replace(number, stop=following.stop, amount=replace(amount, unit=unit, others=others))
        return None

    def _single(self, first: int, limit: int, unit: UnitWord | None, named: bool) -> list[Piece]:
        """Give the number with and without what may be a group of thousands or a unit behind it."""
        pieces: list[Piece] = []
        for written, stop in self._spellings(first, limit):
            if not is_amount(written) or (unit and _is_beyond(unit, written)):
                continue
            plain = Piece("number", first, stop, amount=self._amount(written, unit), penalty=stop - first - 1)
            behind = self._unit_at(stop, limit)
            is_unit = behind and _may_be_unit(behind, written, self._tokens[stop].gap, named)
            if is_unit:
                pieces.append(replace(plain, stop=stop + 1, amount=self._amount(written, behind)))
            if not (behind and is_unit) or _is_doubtful(behind, written):
                pieces.append(plain)
        return pieces

    def _amount(self, written: str, unit: UnitWord | None) -> Amount:
        if unit is None:
            return Amount(written)
        rules = self._vocabulary.rules
        facts = facts_of(rules, unit.sets) if is_recognised(rules, unit.sets) else ()
        return Amount(written, unit.unit, facts)

    def _unit_at(self, index: int, limit: int) -> UnitWord | None:
        return self._vocabulary.units.get(self._tokens[index].key) if index < limit else None

    def _spellings(self, first: int, limit: int) -> list[tuple[str, int]]:
        """Give the number alone and, if it may go on as "1 250" does, with the next; each with its stop."""
        head = self._tokens[first].key
        spellings = [(head, first + 1)]
        if first + 1 == limit or not self._prose.is_number(first + 1):
            return spellings
        tail = self._tokens[first + 1]
        is_group = tail.gap == " " and _THOUSANDS_GROUP.fullmatch(tail.key)
        # Figures of 100 000 and more are round, whereas two numbers of three digits each are common.
        is_spaced = is_group and (len(head) < 3 or ask("000".__eq__, tail.key))
        # Only fields that were cut loose from the anchor have a bare mark between them; it may be their own.
        if is_spaced or tail.gap in (",", "."):
            spellings.append((ask("{}{}{}".format, head, tail.gap, tail.key), first + 2))
        return spellings

    def measure_at(self, first: int, limit: int) -> Piece | None:
        """Take a number whose unit says what it is, such as °C. Only these may be negative, or a range.

        The piece is unread if it is not plain whether a dash is its sign.
        """
        prose, unit = self._prose, self._measuring_unit(first + 1, limit)
        stop = upper = first + 1 + bool(unit)
        if prose.is_a(stop, "range"):
            upper = prose.stops.get(stop, stop + 1)
        upper_unit = prose.is_number(upper) and self._measuring_unit(upper + 1, limit)
        if not (unit or upper_unit):
            return None
        low = self._signed(first, self._tokens[first].gap)
        high = low and upper_unit and unit in ("", upper_unit) and self._upper_end(upper, upper > stop)
        if low and high and upper_unit and values_of(low) < values_of(high):
            amount = Amount(low, upper_unit, upper=Amount(high, upper_unit))
            return Piece("number", first, upper + 2, amount=amount)
        if not unit:
            return None
        return Piece("number", first, stop, amount=Amount(low, unit)) if low else Piece("unread", first, stop)

    def _measuring_unit(self, index: int, limit: int) -> str:
        word = self._unit_at(index, limit)
        return word.unit if word and word.reads and not self._tokens[index].gap.strip() else ""

    def _signed(self, index: int, gap: str) -> str:
        """Give a number with the sign in its gap. It is empty if the gap may as well separate."""
        is_joined = index > 0 and gap in ("-", "/", "x") and not self._prose.is_a(index - 1, "range")
        if is_joined or (gap.rstrip().endswith("-") and gap.endswith(" ")):
            return ""
        written = ("-" if gap.endswith("-") else "") + pinned(self._tokens[index].key)
        return written if is_amount(written) else ""

    def _upper_end(self, index: int, follows_word: bool) -> str:
        """Give the end of "20-80", "-20...-5" or "-20 to -5". It is empty if the gap makes no range."""
        gap = self._tokens[index].gap.replace(" ", "")
        has_sign = gap.endswith("+") or (gap.endswith("-") and (follows_word or len(gap) > 1))
        sign = gap[-1] if has_sign else ""
        if gap.removesuffix(sign) not in ("-", "/", "..", "...", "") or not (gap or follows_word):
            return ""
        return self._signed(index, f" {sign}")


def _has_minus_sign(token: Token, is_named: bool) -> bool:
    """Tell whether a dash is a sign. Most separate, but one with nothing to separate must be kept."""
    gap = token.gap
    if gap == "-":
        return token.start == 1
    return gap.endswith("-") and (is_named or gap.rstrip(" -").endswith(("=", ":", "/")))


def _may_be_unit(word: UnitWord, written: str, gap: str, is_named: bool) -> bool:
    if word.doubtful_above is None:
        return not gap.strip(" -([") and not _is_beyond(word, written)
    return not gap.strip() and (is_named or not _is_beyond(word, written))


def _is_beyond(word: UnitWord, written: str) -> bool:
    return word.at_most is not None and ask(_is_above, written, 0, word.at_most)


def _is_doubtful(word: UnitWord, written: str) -> bool:
    """Tell whether the unit's spelling may as well be a word of its own, behind a number as large as this."""
    return word.doubtful_above is not None and ask(_is_above, written, -1, word.doubtful_above)


def _is_above(written: str, which: int, limit: float) -> bool:
    """Tell whether the lowest (0) or the highest (-1) value of a written number is above a limit."""
    return values_of(written)[which] > limit


def _are_similar(one: str, other: str, factor: float) -> bool:
    small, large = sorted((values_of(one)[-1], values_of(other)[-1]))
    return large <= small * factor
