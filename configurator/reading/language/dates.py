"""Recognises dates in text. A spreadsheet turns 2.5 into 2 May, and saves that to CSV as it shows it."""

import re

from configurator.reading.language.lexicon import lexicon
from configurator.reading.spelling import fold

_IN_FIGURES = re.compile(r"(\d{4}([-/.])\d\d?\2\d\d?|\d\d?([-/.])\d\d?\3(\d\d|\d{4}))([ T]\d\d?:[\d:.]+)?")
_WITH_MONTH = re.compile(r"(\d\d?[-/. ]+)?(?P<month>[^\W\d_]{3,9})\.?([-/. ]+\d{1,4})?")
_IN_RUNNING_TEXT = re.compile(
    rf"(?<![\w.,/-])(?:{_IN_FIGURES.pattern}"
    r"|\d\d?(?:st|nd|rd|th|er)?[-. ]+(?P<month>[^\W\d_]{3,9})(?:[-. ]+\d{4})?)(?![\w/])"
)


def is_date(text: str) -> bool:
    """Tell whether the whole text is a date, such as "12.03.2027", "02-May" or "Mai 25"."""
    if _IN_FIGURES.fullmatch(text):
        return True
    found = _WITH_MONTH.fullmatch(text)
    return bool(found and (found[1] or found[3]) and fold(found["month"]) in lexicon().months)


def without_dates(text: str, mark: str) -> str:
    """Give the text with a mark in the place of each date."""

    def replacement(found: re.Match[str]) -> str:
        return mark if not found["month"] or fold(found["month"]) in lexicon().months else found[0]

    return _IN_RUNNING_TEXT.sub(replacement, text)
