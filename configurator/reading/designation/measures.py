"""Numbers in a unit that says by itself what they are, such as °C. Only these may be negative, or a range."""

from configurator.reading.designation.amounts import Amount, amount_of, values_of
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.reuse.tracing import pinned
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.prose import Prose

_BETWEEN_ENDS = ("-", "/", "..", "...", "")


def measure_at(vocabulary: Vocabulary, prose: Prose, first: int, limit: int) -> Piece | None:
    """The measure that starts at a number. It is unread if it is not plain whether a dash is its sign."""
    tokens = prose.tokens
    unit = _unit_at(vocabulary, prose, first + 1, limit)
    stop = first + 1 + bool(unit)
    upper = prose.stops.get(stop, stop + 1) if prose.is_a(stop, "range") else stop
    upper_unit = (
        _unit_at(vocabulary, prose, upper + 1, limit) if upper < limit and tokens[upper].is_number else ""
    )
    if not (unit or upper_unit):
        return None
    low = _signed(prose, first, tokens[first].gap, unit or upper_unit)
    if (
        low
        and upper_unit
        and unit in ("", upper_unit)
        and (high := _upper_end(prose, upper, upper > stop, low))
    ):
        low.upper = high
        return Piece("number", first, upper + 2, amount=low)
    if not unit:
        return None
    return Piece("number", first, stop, amount=low) if low else Piece("unread", first, stop)


def _unit_at(vocabulary: Vocabulary, prose: Prose, index: int, limit: int) -> str:
    word = vocabulary.units.get(prose.tokens[index].key) if index < limit else None
    return word.unit if word and word.reads and not prose.tokens[index].gap.strip() else ""


def _signed(prose: Prose, index: int, gap: str, unit: str) -> Amount | None:
    is_joined = index > 0 and gap in ("", "-", "/", "x") and not prose.is_a(index - 1, "range")
    if gap.rstrip().endswith("-") and (is_joined or gap.endswith(" ")):
        return None
    amount = amount_of(("-" if gap.endswith("-") else "") + pinned(prose.tokens[index].key))
    return Amount(amount.written, unit) if amount and not (is_joined and gap in ("/", "x")) else None


def _upper_end(prose: Prose, index: int, follows_word: bool, low: Amount) -> Amount | None:
    gap = prose.tokens[index].gap.replace(" ", "")
    sign = gap[-1:] if gap.endswith("+") or (gap.endswith("-") and (follows_word or len(gap) > 1)) else ""
    separator = gap.removesuffix(sign)
    if separator not in _BETWEEN_ENDS or not (separator or follows_word or sign):
        return None
    high = _signed(prose, index, f" {sign}", low.unit)
    return high if high and values_of(low.written) < values_of(high.written) else None
