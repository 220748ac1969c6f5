"""Cuts loose cells and nested objects into statements: a text, with the title that says what it is."""

import html
import json
import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import has_digit
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.lines.remarks.no_order import is_due, why_not_due
from configurator.reading.remarks import Remark, Scope
from configurator.reading.spelling import fold
from configurator.ruleset.scalars import TRUTHS

LONE_FIGURE = Wording("documents.lone_figure")

_LONGEST_LABEL_WORDS = 4
_MARKUP = re.compile(r"[<&\0]")
_LINE_TAG = re.compile(r"</?(?:p|br|div|li|ul|ol)\b[^<>]*>", re.IGNORECASE)
_TAG = re.compile(r"</?(?:b|i|u|a|em|strong|span|font)\b[^<>]*>", re.IGNORECASE)  # struck text keeps its tags
_TIMES = re.compile(r"[x×] ?[2-9]")  # a capital X is as often a code


class Statement(NamedTuple):
    text: str
    title: str = ""
    is_label: bool = False  # it seemed to be the title of the next, but may be a demand itself


def remarks_of(
    finder: LayoutFinder, statements: Iterable[Statement], place: Wording, scope: Scope, spot: Spot
) -> Iterator[Remark]:
    """Make a remark of each statement, but for an open status and labels that only name an input."""
    for written, title, is_label in statements:
        text = _without_markup(written)
        if not text or (title and is_due(finder.words, title, text)):
            continue  # "open" is about the order here, and "not delivered" is no complaint
        if title and (reason := why_not_due(finder.words, title, text)):
            yield Remark(f"{title}: {text}", place, reason=reason, scope=scope, spot=spot)
        elif spot.zone == "remark" and _TIMES.fullmatch(text):
            yield Remark(text, place, reason=LONE_FIGURE, scope=scope, spot=spot)
        elif not is_label:
            yield Remark(text, place, title, scope=scope, spot=spot)
        elif not finder.titles.match(text):
            # A label is printed on the form, and is never read in.
            yield Remark(text, place, scope="unclear", spot=replace(spot, zone="letterhead"))


def _without_markup(text: str) -> str:
    """Drop the HTML that web systems keep in their notes, and the NUL that pads a fixed-width field."""
    if not _MARKUP.search(text):
        return text
    without_tags = _TAG.sub(" ", _LINE_TAG.sub("\n", text))
    return html.unescape(without_tags).replace("\0", "").strip()


def statements_in_row(texts: Sequence[str]) -> Iterator[Statement]:
    """Pair each label with the value after its colon or in the next cell, as in "Cords: | stainless"."""
    parts = _labels_and_values(texts)
    while parts:
        text = parts.popleft()
        if not parts or not _is_label(text) or parts[0].endswith(":"):
            yield Statement(text.rstrip(":"), is_label=text.endswith(":"))
            continue
        label, value = text.rstrip(": "), parts.popleft()
        yield Statement(value, label)
        if TRUTHS.get(fold(value)) is not False:  # "Antistatic: no" asks for nothing
            yield Statement(label, is_label=True)


def _labels_and_values(texts: Sequence[str]) -> deque[str]:
    """Cut each text behind its label, and join a figure with the unit in the next cell."""
    parts: deque[str] = deque()
    for text in filter(None, texts):
        label, _, value = text.partition(":")
        if parts and parts[-1][-1].isdigit() and unit_in(text):
            parts[-1] += f" {text}"
        elif value.strip() and _is_label(label) and not value.startswith("//"):
            parts += [f"{label}:", value.strip()]
        else:
            parts.append(text)
    return parts


def _is_label(text: str) -> bool:
    is_short = 0 < len(text.split()) <= _LONGEST_LABEL_WORDS and "\n" not in text
    return is_short and not has_digit(text.removesuffix(":").rstrip("12"))  # as in "z1"


def statements_in_cell(text: str, title: str) -> list[Statement]:
    """Give a cell as it is, or each value of the JSON or YAML that was nested there."""
    if text.startswith(('{"', "[")):
        with suppress(ValueError, RecursionError):
            return list(_flattened(json.loads(text), title))
    return [Statement(text, title)]


def _flattened(value: object, title: str) -> Iterator[Statement]:
    if isinstance(value, list):
        for item in value:
            yield from _flattened(item, title)
    elif isinstance(value, dict):
        yield from _flattened_object(value, title)
    elif value is not None:
        yield Statement(_as_text(value), title)


def _flattened_object(fields: dict[str, object], title: str) -> Iterator[Statement]:
    """Give each field under its key, but {"name": "Temperature", "value": 120, "unit": "°C"} as one."""
    keys = {key.casefold(): key for key in fields}
    if "value" in keys and isinstance(fields[keys["value"]], str | int | float):
        name_key = keys.get("name") or keys.get("key") or keys.get("label", "")
        value, unit = fields.pop(keys["value"]), fields.pop(keys.get("unit", ""), None)
        yield Statement(f"{_as_text(value)} {unit or ''}".strip(), str(fields.pop(name_key, None) or title))
    for key, item in fields.items():
        yield from _flattened(item, key)


def _as_text(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value)
