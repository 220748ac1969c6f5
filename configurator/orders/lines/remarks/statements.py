"""Cutting loose cells and nested objects into statements: a text, with the title that says what it is."""

import html
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.words import ListWords
from configurator.reading.remarks import Remark, Scope
from configurator.reading.spelling import fold
from configurator.ruleset.scalars import TRUTHS

_LONGEST_LABEL_WORDS = 4
_MARKUP = re.compile(r"[<&\0]").search
_LINE_TAG = re.compile(r"</?(?:p|br|div|li|ul|ol)\b[^<>]*>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:b|i|u|a|em|strong|span|font)\b[^<>]*>", re.IGNORECASE)  # struck text keeps its tags
_STATUS_CODE = "0123456789 -.:()"  # as in "20 - Released"
_TIMES = re.compile(r"[x×] ?[2-9]")  # a capital X is as often a code
_NESTED = ('{"', "[")


class Statement(NamedTuple):
    text: str
    title: str = ""
    is_label: bool = False  # it seemed to be the title of the next, but may be a demand itself


def as_remarks(
    finder: LayoutFinder, statements: Iterable[Statement], place: Wording, scope: Scope, spot: Spot
) -> Iterator[Remark]:
    """Make a remark of each statement, but for an open status and labels that only name an input."""
    for written, title, is_label in statements:
        text = _without_markup(written)
        if text and title and _is_not_open(finder.words, title, text):
            reason = Wording("documents.not_open")
            yield Remark(f"{title}: {text}", place, reason=reason, scope=scope, spot=spot)
        elif title and _is_open(finder.words, title, text):
            continue  # "open" is about the order here, and "not delivered" is no complaint
        elif spot.zone == "remark" and _TIMES.fullmatch(text):
            yield Remark(text, place, reason=Wording("documents.lone_figure"), scope=scope, spot=spot)
        elif text and not is_label:
            yield Remark(text, place, title, scope=scope, spot=spot)
        elif text and not finder.titles.match(text):
            # A label is printed on the form, and is never read in.
            yield Remark(text, place, scope="unclear", spot=replace(spot, zone="letterhead"))


def _is_open(words: ListWords, title: str, text: str) -> bool:
    is_status = words.means("status", title) or words.count_in("loose_status", title) > 0
    return is_status and words.means("open_status", text.strip(_STATUS_CODE))


def _is_not_open(words: ListWords, title: str, text: str) -> bool:
    """Say whether a status, or a yes under a title such as "Delivered", shows that nothing is due."""
    if words.means("done", title):
        return TRUTHS.get(fold(text)) is True and not text.isdigit()
    if words.means("approved", title):
        return TRUTHS.get(fold(text)) is False
    if words.means("status", title):
        name = text.strip(_STATUS_CODE)
        return len(name) > 1 and not words.means("open_status", name)
    is_status = words.count_in("loose_status", title) > 0
    return is_status and words.count_in("done", text) > 0 and not words.means("open_status", text)


def _without_markup(text: str) -> str:
    """Drop the HTML that web systems keep in their notes, and the NUL that pads a fixed-width field."""
    return (
        html.unescape(_TAG.sub(" ", _LINE_TAG.sub("\n", text))).replace("\0", "").strip()
        if _MARKUP(text)
        else text
    )


def statements_in_row(texts: Sequence[str]) -> Iterator[Statement]:
    """Pair each label with the value after its colon or in the next cell."""
    parts = _parts(texts)
    while parts:
        text = parts.pop(0)
        if not parts or not _is_label(text) or parts[0].endswith(":"):
            yield Statement(text.rstrip(":"), is_label=text.endswith(":"))
            continue
        label, value = text.rstrip(": "), parts.pop(0)
        yield Statement(value, label)
        if TRUTHS.get(fold(value)) is not False:
            yield Statement(label, is_label=True)


def _parts(texts: Sequence[str]) -> list[str]:
    parts: list[str] = []
    for text in filter(None, texts):
        label, colon, value = text.partition(":")
        if parts and parts[-1][-1].isdigit() and unit_in(text):
            parts[-1] += f" {text}"
        elif colon and value.strip() and _is_label(label) and not value.startswith("//"):
            parts += [f"{label}:", value.strip()]
        else:
            parts.append(text)
    return parts


def _is_label(text: str) -> bool:
    is_short = 0 < len(text.split()) <= _LONGEST_LABEL_WORDS and "\n" not in text
    return is_short and not has_digit(text.removesuffix(":").rstrip("12"))  # as in "z1"


def statements_in_cell(text: str, title: str) -> Iterator[Statement]:
    """Give a cell as it is, or each value of the JSON or YAML that was nested there."""
    try:
        nested = json.loads(text) if text.startswith(_NESTED) else text
        yield from list(_flattened(nested, title))
    except (ValueError, RecursionError):
        yield Statement(text, title)


def _flattened(value: object, title: str) -> Iterator[Statement]:
    if isinstance(value, list):
        for item in value:
            yield from _flattened(item, title)
    elif isinstance(value, dict):
        yield from _flattened_object(value, title)
    elif value is not None:
        yield Statement(value if isinstance(value, str) else json.dumps(value), title)


def _flattened_object(fields: dict[str, object], title: str) -> Iterator[Statement]:
    by_name = {key.casefold(): key for key in fields}
    value_key = by_name.get("value")
    if value_key and isinstance(value := fields[value_key], str | int | float):
        # An attribute in the style of {"name": "Temperature", "value": 120, "unit": "°C"}.
        name_key = next((by_name[key] for key in ("name", "key", "label") if key in by_name), "")
        unit_key = by_name.get("unit", "")
        text = value if isinstance(value, str) else json.dumps(value)
        yield Statement(f"{text} {fields.get(unit_key) or ''}".strip(), str(fields.get(name_key) or title))
        fields = {key: item for key, item in fields.items() if key not in (value_key, name_key, unit_key)}
    for key, item in fields.items():
        yield from _flattened(item, key)
