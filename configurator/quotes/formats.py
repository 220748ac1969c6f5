"""Quantities and moments as people read and type them. Moments are shown in the computer's time zone."""

from datetime import datetime

from babel import Locale, UnknownLocaleError
from babel.dates import format_date

from configurator.reading.numbers import parse_number
from configurator.reading.values import as_written
from configurator.text.numbers import localised
from configurator.wording import DEFAULT_LANGUAGE, WordedError


def quantity_text(quantity: float | None, lang: str | None) -> str:
    return "" if quantity is None else localised(quantity, lang or DEFAULT_LANGUAGE)


def read_quantity(text: str) -> float | None:
    """None for an empty field. "1.500" is refused, as it is one and a half to some."""
    if not text.strip():
        return None
    if not isinstance(quantity := parse_number(text.strip()), float):
        raise WordedError("quotes.bad_quantity", text=as_written(text))
    return quantity


def day_text(moment: datetime, lang: str) -> str:
    day = moment.astimezone().date()
    try:
        return format_date(day, "long", Locale.parse("en_GB" if lang == "en" else lang.replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        return day.isoformat()


def moment_text(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
