"""Number formats as Excel writes them: which section applies to a value, and what it adds to the figure."""

import datetime
import operator
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

Moment: TypeAlias = datetime.date | datetime.time | datetime.timedelta

BUILT_IN_FORMATS = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    12: "# ?/?",
    13: "# ??/??",
    14: "m/d/yy",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
    20: "h:mm",
    21: "h:mm:ss",
    22: "m/d/yy h:mm",
    37: "#,##0_);(#,##0)",
    38: "#,##0_);[Red](#,##0)",
    39: "#,##0.00_);(#,##0.00)",
    40: "#,##0.00_);[Red](#,##0.00)",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
    48: "##0.0E+0",
}
"""The formats that a workbook names by number alone. Excel shows 14 and 22 as the reader's country does."""

EPOCH_1900 = datetime.datetime(1899, 12, 30)
EPOCH_1904 = datetime.datetime(1904, 1, 1)
_FIRST_OF_MARCH_1900 = 61  # Excel counts a 29 February 1900, so earlier days lie one further back
_DAY_MILLISECONDS = 86_400_000

_TOKEN = re.compile(r'"[^"]*"?|\\.|\[[^\]]*\]|[_*].|general|e[+-]|.', re.IGNORECASE | re.DOTALL)
_PLACEHOLDERS = {"0", "#", "?", "@", "general"}
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<=": operator.le,
    ">=": operator.ge,
    "<>": operator.ne,
    "<": operator.lt,
    ">": operator.gt,
    "=": operator.eq,
}
_ELAPSED = re.compile(r"\[(?:h+|m+|s+)\]")
_TELLING = re.compile(r'[^\W_]|["″°]')


class FormatSection(NamedTuple):
    """One of the parts of a format that semicolons separate."""

    prefix: str
    digits: tuple[str, ...]  # the tokens from the first placeholder to the last
    suffix: str
    divisor: int  # each comma after the digits divides by a thousand
    is_percentage: bool
    condition: tuple[str, float] | None

    @property
    def adds_words(self) -> bool:
        """Whether the text around the figure says more than a currency sign or brackets do."""
        return bool(_TELLING.search(self.prefix + self.suffix))

    @property
    def splits_digits(self) -> bool:
        """Whether text stands between the digits, as in the article number `00"-"000`."""
        inner = (_literal(token) for token in self.digits if token.lower() not in _PLACEHOLDERS)
        return "/" not in self.digits and any(text.strip(" '’\xa0\u202f") for text in inner)

    def shown(self, figure: str) -> str:
        """Put a figure among the format's words. It is not rounded, since that would hide a difference."""
        if self.splits_digits and figure.isdigit():
            figure = _spread_over(self.digits, figure)
        elif set(self.digits) == {"0"}:
            figure = figure.zfill(len(self.digits))
        if not self.adds_words:
            return figure
        prefix = self.prefix.removesuffix("-") if figure.startswith("-") else self.prefix
        return f"{prefix}{figure if self.digits else ''}{self.suffix}".strip()


def is_plain(code: str) -> bool:
    return code.lower() in ("general", "@", "")


def section_for(code: str, value: float) -> FormatSection:
    """Pick the section that shows a value: by its condition, or else as positive, negative and zero."""
    sections = _sections(code)[:3]
    if len(sections) > 1 and "@" in sections[-1].digits:
        sections = sections[:-1]
    if not any(section.condition for section in sections):
        if value < 0 and len(sections) > 1:
            return sections[1]
        return sections[2] if value == 0 and len(sections) > 2 else sections[0]
    for section in sections:
        if not section.condition or _COMPARISONS[section.condition[0]](value, section.condition[1]):
            return section
    return _sections("General")[0]


def shown_text(text: str, code: str) -> str:
    """Give a text with the words that a format such as `@" mm"` puts around it."""
    section = _sections(code)[-1]
    return section.shown(text) if text and "@" in section.digits else text


def moment_of(serial: float, code: str, epoch: datetime.datetime) -> Moment | None:
    """Give the day, time or duration that a number stands for, if the format shows it as one."""
    kind = _moment_kind(code)
    if kind is None:
        return None
    try:
        span = datetime.timedelta(milliseconds=round(serial * _DAY_MILLISECONDS))
        if kind is datetime.timedelta or serial < 0:
            return span
        is_early = epoch == EPOCH_1900 and serial < _FIRST_OF_MARCH_1900 - 1
        moment = epoch + span + datetime.timedelta(days=is_early)
    except OverflowError:
        return None
    if span.days == 0:
        return moment.time()
    return moment.date() if moment.time() == datetime.time.min else moment


def iso_moment(text: str) -> Moment | str:
    """Read a day or a time in ISO 8601. Any other text stays as it is."""
    try:
        if "-" not in text:
            return datetime.time.fromisoformat(text)
        moment = datetime.datetime.fromisoformat(text).replace(tzinfo=None)
    except ValueError:
        return text
    return moment.date() if moment.time() == datetime.time.min else moment


def serial_of(moment: Moment) -> float:
    """Give the number that a workbook with the usual epoch stores for a day, time or duration."""
    day = datetime.timedelta(days=1)
    if isinstance(moment, datetime.timedelta):
        return moment / day
    if isinstance(moment, datetime.time):
        return (datetime.datetime.combine(EPOCH_1900, moment, None) - EPOCH_1900) / day
    time = moment.time() if isinstance(moment, datetime.datetime) else datetime.time.min
    serial = (datetime.datetime.combine(moment, time) - EPOCH_1900) / day
    return serial - 1 if serial < _FIRST_OF_MARCH_1900 else serial


@lru_cache(maxsize=1024)
def _moment_kind(code: str) -> type | None:
    tokens = [token.lower() for token in _split(code)[0]]
    if any(map(_ELAPSED.fullmatch, tokens)):
        return datetime.timedelta
    letters = re.sub(r"s\.0+", "s", "".join(token for token in tokens if len(token) == 1))
    # With digits, as in `0 mm`, the letters are a unit that lacks its quotes.
    return datetime.date if re.search("[dmyhs]", letters) and not re.search("[0#?@]", letters) else None


def _split(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[FormatSection, ...]:
    return tuple(map(_section, _split(code)))


def _section(tokens: list[str]) -> FormatSection:
    places = [place for place, token in enumerate(tokens) if token.lower() in _PLACEHOLDERS]
    start, end = (places[0], places[-1] + 1) if places else (len(tokens), len(tokens))
    commas = re.match(r"[^.]*?(,*)\.|", "".join(tokens[start:end]))
    after = "".join(tokens[end:]).removeprefix(".")
    thousands = len(after) - len(after.lstrip(",")) + len((commas and commas[1]) or "")
    condition = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    return FormatSection(
        "".join(map(_literal, tokens[:start])),
        tuple(tokens[start:end]),
        "".join(map(_literal, tokens[end:])),
        1000 ** min(thousands, 5),
        "%" in tokens,
        (condition[1], float(condition[2])) if condition else None,
    )


def _literal(token: str) -> str:
    """Give what a token shows: nothing for a colour, padding or a sign of the format itself."""
    if token.startswith('"'):
        return token.strip('"')
    if token.startswith("\\"):
        return token[1:]
    return token if len(token) == 1 and token not in ".,%" else ""


def _spread_over(tokens: Sequence[str], figure: str) -> str:
    """Fill the placeholders from the right: 12345 in `00"-"000` is 12-345."""
    digits, parts = list(figure), []
    for token in reversed(tokens):
        if token in ("0", "#", "?"):
            parts.append(digits.pop() if digits else token.strip("#?"))
        else:
            parts.append(_literal(token))
    return "".join([*digits, *reversed(parts)])
