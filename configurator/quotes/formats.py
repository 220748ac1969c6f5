"""Quantities and moments as people read them. Moments are shown in the computer's time zone."""

from datetime import datetime

from babel import Locale, UnknownLocaleError
from babel.dates import format_date

from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.text.numbers import localised


def quantity_text(quantity: float | None, lang: str | None) -> str:
    return "" if quantity is None else localised(quantity, lang or DEFAULT_LANGUAGE)


def day_text(moment: datetime, lang: str) -> str:
    day = moment.astimezone().date()
    try:
        return format_date(day, "long", Locale.parse("en_GB" if lang == "en" else lang.replace("-", "_")))
    except (UnknownLocaleError, ValueError):
        return day.isoformat()


def moment_text(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
