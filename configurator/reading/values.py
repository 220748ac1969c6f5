"""Reads one cell as the canonical value of one input."""

import datetime
import math
import re
import sys
from collections.abc import Callable, Mapping
from functools import cached_property
from numbers import Number
from typing import Any, NamedTuple

from configurator.base.suggest import did_you_mean
from configurator.reading.language.dates import is_date
from configurator.reading.numbers import Unclear, parse_with_unit
from configurator.reading.spelling import by_spelling, fold
from configurator.reading.units import factor, is_unit
from configurator.ruleset import RuleSet
from configurator.ruleset.scalars import TRUTHS

LARGEST = 1e12
_LONGEST_TEXT = 200
means_nothing = re.compile("none?|no|geen|nee|keine?|ohne|nein|aucune?|sans|nessuno|senza").fullmatch
_EMPTY = {"", "-", "–", "—"}
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))
# Three decimals are left to the careful reader, since they may be thousands.
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(\.(?![0-9]{3}$)[0-9]+)?").fullmatch
_SIGNS_OF_DOUBT = frozenset("?<>")
_SEPARATORS = re.compile(r"[,;+|&\n]")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class InUnit(NamedTuple):
    """A cell under a header that names a unit."""

    raw: object
    unit: str


class Unreadable(NamedTuple):
    """A cell that the file's reader already knows to be of no use, and the words that say why."""

    raw: object
    wording: str
    details: Mapping[str, object] = {}


class CellError(Exception):
    """A cell cannot be read. It has the rule, the wording and the details of the problem to report."""

    def __init__(self, wording: str, rule: str = "unreadable-input", /, **details: object) -> None:
        self.wording = wording
        self.rule = rule
        self.details = details


class CellReader:
    """Reads the cells of one input: "2,5 cm" is 25.0 for one in mm, and "Edelstahl" a choice's name."""

    def __init__(self, rules: RuleSet, name: str) -> None:
        self._rules = rules
        self._name = name
        self._input = rules.inputs[name]

    def shortcut(self) -> Callable[[Any], Any]:
        """Make a quick reader for cells that are canonical already; it gives None for all others."""
        if self._input.is_number:
            return self._number_shortcut()
        if self._input.type == "boolean":
            return {True: True, False: False, "true": True, "false": False}.get
        if self._input.type == "choice":
            return {choice: sys.intern(choice) for choice in self._rules.offered(self._name)}.get
        if self._input.type == "choices":
            return {choice: (choice,) for choice in self._rules.offered(self._name)}.get
        return {}.get

    def _number_shortcut(self) -> Callable[[Any], float | None]:
        definition = self._input
        above = -LARGEST if definition.above is None else math.nextafter(definition.above, math.inf)
        low = max(above, -LARGEST if definition.minimum is None else definition.minimum)
        high = LARGEST if definition.maximum is None else definition.maximum
        lowest_whole, highest_whole = math.ceil(low), math.floor(high)  # quicker to compare with an int
        fractions = definition.type == "number"

        def read(raw: Any) -> float | None:
            kind = raw.__class__
            if kind is int:
                return raw + 0.0 if lowest_whole <= raw <= highest_whole else None
            if kind is not float:
                if kind is not str or not ((raw.isdecimal() and raw.isascii()) or _PLAIN_NUMBER(raw)):
                    return None
                raw = float(raw)
            return raw if low <= raw <= high and (fractions or raw.is_integer()) else None

        return read

    def read(self, raw: object, decimal: str | None = None) -> Any:
        """Give the canonical value, or None for an empty cell. Raises `CellError`."""
        unit = None
        if isinstance(raw, InUnit):
            raw, unit = raw
        if isinstance(raw, Unreadable):
            raise CellError(raw.wording, "unreadable-input", **raw.details)
        if isinstance(raw, str):
            raw = raw.translate(_INVISIBLE).strip()
        if raw is None or (isinstance(raw, str) and raw in _EMPTY):
            return None
        if isinstance(raw, datetime.date | datetime.time | datetime.timedelta):
            raise CellError("core.date")
        if self._input.is_number:
            return self._number(raw, unit, decimal)
        if unit and factor(unit, None) is None:
            raise CellError("core.no-unit", unit=unit)
        if self._input.type == "choices":
            return self._choices(raw)
        if self._input.type == "boolean":
            return _truth(_text(raw))
        return self._choice(_text(raw)) if self._input.type == "choice" else _text(raw)

    def is_unknown_choice(self, text: str) -> bool:
        """Tell whether a text names none of the choices, without casting doubt on one as "PAZ?" does."""
        try:
            self.read(text)
        except CellError as error:
            return error.rule == "unknown-value" and _SIGNS_OF_DOUBT.isdisjoint(text)
        return False

    def _number(self, raw: object, unit: str | None, decimal: str | None) -> float:
        number: float | Unclear
        if isinstance(raw, str) and (parsed := parse_with_unit(raw, decimal)):
            number, own_unit = parsed
            if own_unit and factor(own_unit, self._input.unit) is None and not is_unit(own_unit):
                raise _no_number(raw)
            unit = own_unit or unit
        elif isinstance(raw, Number) and not isinstance(raw, bool | complex):
            try:
                number = float(raw)  # type: ignore[arg-type]
            except (OverflowError, ValueError):
                number = math.inf
        else:
            raise _no_number(raw)
        scale = factor(unit, self._input.unit) if unit else 1.0
        if scale is None:
            wanted = self._input.unit
            raise CellError("core.wrong-unit" if wanted else "core.no-unit", unit=unit, wanted=wanted)
        if isinstance(number, Unclear):
            number = self._plausible(number, scale)
        return self._in_range(number if scale == 1 else float(f"{number * scale:.12g}"))

    def _plausible(self, number: Unclear, scale: float) -> float:
        """Take 771.525 as a decimal if 771525 is out of the question. A last 0, as in 1.500, leaves doubt."""
        ceiling = self._input.typical_max or self._input.maximum
        if ceiling and abs(number.as_thousands) * scale > ceiling and number.as_thousands % 10:
            return number.as_decimal
        raise CellError("core.unclear-number", one=number.as_decimal, other=number.as_thousands)

    def _in_range(self, number: float) -> float:
        definition = self._input
        if not abs(number) <= LARGEST:
            raise CellError("core.not-a-number")
        if definition.type == "integer":
            if not math.isclose(number, round(number)):
                raise CellError("core.not-whole")
            number = float(round(number))
        if definition.above is not None and number <= definition.above:
            raise CellError("core.not-above", limit=definition.above)
        low, high = definition.minimum, definition.maximum
        if low is not None and number < low and not math.isclose(number, low):
            raise CellError("core.too-low", limit=low)
        if high is not None and number > high and not math.isclose(number, high):
            raise CellError("core.too-high", limit=high)
        return number + 0.0

    @cached_property
    def choice_spellings(self) -> dict[str, list[str]]:
        choices = self._rules.recognised(self._name)
        return by_spelling({name: (*item.label.values(), *item.aliases) for name, item in choices.items()})

    def _choice(self, text: str) -> str | None:
        if text in self._rules.recognised(self._name):
            return text
        # Folding drops punctuation, but "PAZ?" is a doubt and "<5" a limit, not a choice.
        matches = self.choice_spellings.get(fold(text)) if _SIGNS_OF_DOUBT.isdisjoint(text) else None
        if matches and len(matches) == 1:
            return matches[0]
        if matches:
            raise CellError("core.unknown-choice", "unknown-value", choices=sorted(matches))
        if means_nothing(fold(text)) and not self._input.has_default:
            return None
        if near := did_you_mean(fold(text), self.choice_spellings):
            raise CellError("core.near-choice", "unknown-value", choices=sorted(self.choice_spellings[near]))
        raise CellError("core.unknown-choice", "unknown-value", choices=self._rules.offered(self._name))

    def _choices(self, raw: object) -> tuple[str, ...] | None:
        """Read a list, or a text with separators, as choices in the order of the rules."""
        chosen: set[str | None] = set()
        for part in raw if isinstance(raw, list | tuple | set | frozenset) else [raw]:
            texts = _SEPARATORS.split(part if isinstance(part, str) else _text(part))
            chosen.update(self._choice(_text(text)) for text in texts if text.strip())
        return tuple(filter(chosen.__contains__, self._rules.recognised(self._name))) or None


def read_quantity(raw: object, decimal: str | None = None) -> float | None:
    """Give how many are ordered, or None for an empty cell. Raises `CellError`."""
    if isinstance(raw, str) and len(raw) < 10 and raw.isascii() and raw.isdecimal() and raw[0] != "0":
        return float(raw)
    if isinstance(raw, float | int) and raw is not True and 0 < raw <= LARGEST and raw % 1 == 0:
        return float(raw)
    if isinstance(raw, Unreadable):
        raise CellError(raw.wording, "unreadable-input", **raw.details)
    text = "" if raw is None else as_written(raw).translate(_INVISIBLE)
    if text in _EMPTY:
        return None
    number, unit = parse_with_unit(text, decimal if isinstance(raw, str) else ".") or (None, "")
    if not (factor(unit, None) and isinstance(number, float) and 0 < number <= LARGEST):
        raise CellError("remarks.no_quantity", text=text)
    return number


def _no_number(raw: object) -> CellError:
    return CellError("core.date" if isinstance(raw, str) and is_date(raw) else "core.not-a-number")


def _text(raw: object) -> str:
    if isinstance(raw, float) and math.isfinite(raw):
        return f"{raw:.15g}"
    if not (isinstance(raw, str) or (isinstance(raw, int) and abs(raw) < 10**30)):
        raise CellError("core.not-text")
    text = " ".join(str(raw).split())
    if len(text) > _LONGEST_TEXT:
        raise CellError("core.too-long", limit=_LONGEST_TEXT)
    if _CONTROL.search(text):
        raise CellError("core.not-text")
    return text


def _truth(text: str) -> bool:
    truth = TRUTHS.get(fold(text) if text.rstrip(".").isalnum() else text)
    if truth is None:
        raise CellError("core.not-yes-or-no")
    return truth


def as_written(raw: object) -> str:
    """Give a cell as a message quotes it."""
    if isinstance(raw, InUnit | Unreadable):
        return as_written(raw.raw)
    if isinstance(raw, int) and abs(raw) >= 10**30:
        return "…"
    text = f"{raw:.15g}" if isinstance(raw, float) else _CONTROL.sub(" ", str(raw)).strip()
    return text if len(text) <= 60 else f"{text[:60]}…"
