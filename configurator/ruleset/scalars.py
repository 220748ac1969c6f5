"""Numbers, truth values and dates as rule files write them."""

import re
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from configurator.ruleset.diagnostics import Place, Report

_NUMBER = re.compile(r"[-+]?([0-9]{1,15}(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_TRUE = ("true", "yes", "y", "ja", "j", "waar", "wahr", "oui", "vrai", "si", "sì", "vero", "x", "1")
_FALSE = ("false", "no", "n", "nee", "nein", "onwaar", "falsch", "non", "faux", "falso", "0")
TRUTHS = dict.fromkeys((*_TRUE, *"✓✔☑×"), True) | dict.fromkeys((*_FALSE, "☐"), False)
"""The words and ticks for true and false, in lower case, wherever they are read."""

Scalar = float | bool | str


def parse_scalar(text: str, kind: str) -> Scalar | None:
    if kind == "number":
        return float(text) if _NUMBER.fullmatch(text) else None
    return TRUTHS.get(text.lower()) if kind == "boolean" else text


def read_scalar(
    text: str, kind: str, place: Place, report: Report, column: str | None = None
) -> Scalar | None:
    if (scalar := parse_scalar(text, kind)) is None and kind == "number":
        hint = "Write a decimal point, and no unit."
        report(place, "wrong-value", f"'{text}' is not a number.", hint, column=column)
    elif scalar is None:
        report(place, "wrong-value", f"'{text}' is not true or false.", "Write true or false.", column=column)
    return scalar


def spelled(cell: Scalar) -> str:
    """Write a cell as text. Numbers get the 15 digits that a spreadsheet keeps."""
    if isinstance(cell, bool):
        return "true" if cell else "false"
    return cell.strip() if isinstance(cell, str) else f"{Decimal(f'{cell + 0.0:.15g}'):f}"


def parse_date(text: str) -> date:
    if not _DATE.fullmatch(text):
        raise ValueError(text)
    return date.fromisoformat(text)


def read_date(text: str | None, place: Place, report: Report) -> date | None:
    try:
        return parse_date(text) if text else None
    except ValueError:
        report(place, "wrong-value", f"'{text}' is not a date.", "Write year-month-day, as 2027-01-31.")
        return None


class Period(NamedTuple):
    """The days on which a row or check is valid, both ends included."""

    first: date = date.min
    last: date = date.max

    def covers(self, day: date) -> bool:
        return self.first <= day <= self.last

    def overlap(self, other: "Period") -> "Period | None":
        shared = Period(max(self.first, other.first), min(self.last, other.last))
        return shared if shared.first <= shared.last else None


ALWAYS = Period()


def read_period(valid_from: str | None, valid_until: str | None, place: Place, report: Report) -> Period:
    if not (valid_from or valid_until):
        return ALWAYS
    period = Period(
        read_date(valid_from, place.inside("valid_from"), report) or date.min,
        read_date(valid_until, place.inside("valid_until"), report) or date.max,
    )
    if period.first > period.last:
        hint = "Swap the two dates."
        report(place.inside("valid_until"), "wrong-value", "This ends before it starts.", hint)
    return period
