"""Quantities, amounts, moments and words as a quote shows them. Moments are in the computer's time zone."""

from datetime import date, datetime
from decimal import Decimal

from babel import Locale, UnknownLocaleError
from babel.dates import format_date
from babel.numbers import format_decimal

from configurator.base import wording
from configurator.base.decoding import encodable
from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.reading.values import as_written
from configurator.text.numbers import localised


def quantity_text(quantity: float | None, lang: str | None) -> str:
    return "" if quantity is None else localised(quantity, lang or DEFAULT_LANGUAGE)


def money_text(amount: Decimal | float | None, lang: str | None, currency: str = "") -> str:
    """Write an amount with its cents, such as "1.250,00 EUR", and a dash for none."""
    if amount is None:
        return "–"
    figure = format_decimal(amount, "#,##0.00", _locale(lang) or DEFAULT_LANGUAGE)
    return f"{figure}\xa0{currency}" if currency else figure


def day_text(day: date, lang: str) -> str:
    locale = _locale(lang)
    return format_date(day, "long", locale) if locale else day.isoformat()


def moment_text(moment: datetime) -> str:
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"


def in_all_languages(key: str, **details: object) -> dict[str, str]:
    """Give the program's own words in each language, for what is stored and read later in any of them."""
    return {lang: wording.text(key, lang, **details) for lang in wording.translations(key)}


def clean_text(text: str, limit: int) -> str:
    """Give typed text on one line, without what a database cannot hold. Raises if it is too long."""
    if len(text) > limit:
        raise WordedError("quotes.too_long", text=as_written(text), limit=limit)
    return " ".join(encodable(text).replace("\0", " ").split())


def _locale(lang: str | None) -> Locale | None:
    if not lang or lang == DEFAULT_LANGUAGE:
        lang = "en_GB"  # which has the day before the month
    try:
        return Locale.parse(lang.replace("-", "_"))
    except (UnknownLocaleError, ValueError):
        return None
