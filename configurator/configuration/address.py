"""A line as the names and texts of an address. Quotes store their lines in the same way.

A plain address means what the same names mean to the API. Two further parameters list inputs:
`_changed`, those whose field overrules the pasted text, and `_unread`, those that could not be read in
the order list they came from. Each `_remark` holds a remark with its place, as JSON.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from urllib.parse import urlencode

from configurator.base.suggest import did_you_mean
from configurator.product import Product
from configurator.reading.line import Problem
from configurator.reading.numbers import Unclear, parse_number
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS, Remark, remark_from_json
from configurator.reading.values import LARGEST, CellError, InUnit, as_written, read_quantity
from configurator.ruleset import DESIGNATION
from configurator.text.numbers import decimal_mark

CHANGED = "_changed"
UNREAD = "_unread"
REMARK = "_remark"
LANG = "lang"
QUOTE = "_quote"
TRIAL = "_draft"
ABOUT_THE_PAGE = (LANG, QUOTE, TRIAL)
_MOST_SUGGESTIONS = 10

Pairs = Iterable[tuple[str, str]]


def query_of(pairs: Pairs) -> str:
    return urlencode(list(pairs), safe=",/", errors="replace")


def exact_text(value: object, lang: str = "en") -> str:
    """Write a canonical value as text that reads back as that very value, whatever the input."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float) and abs(value) <= LARGEST:
        text = repr(float(value)).removesuffix(".0")
        # 1.125 could be a thousand and more; 1.1250 cannot.
        text += "0" if isinstance(parse_number(text), Unclear) else ""
        return text.replace(".", ",") if decimal_mark(lang) == "," else text
    if isinstance(value, tuple | list):
        return ",".join(value)
    return "" if value is None else str(value)


def field_named(key: str, text: str) -> str | None:
    """Give the key of a sound quantity or an article. A faulty quantity is kept among the unused."""
    if key == QUANTITY:
        with suppress(CellError):
            read_quantity(text)
            return key
    return key if key == ARTICLE else None


def remark_in(key: str, text: str) -> Remark | None:
    """Give the remark that a parameter holds, if it holds a sound one."""
    if key == REMARK:
        with suppress(ValueError):
            return remark_from_json(text)
    return Remark(text) if key == REMARKS else None


def unused_problems(product: Product, unused: Sequence[tuple[str, str]]) -> list[Problem]:
    """Say why each of these parameters could not be used, so that none is dropped silently."""
    problems = []
    for position, (key, text) in enumerate(unused):
        details = {"name": as_written(key), "text": as_written(text), "parameter": (key, text)}
        wording = "web.unknown_parameter"
        if product.reader.input_named(key) or field_named(key, text):
            wording = "web.repeated_parameter"
        elif key == QUANTITY:
            wording = "remarks.no_quantity" if text.strip(" ?") else "quantities.missing"
        elif position < _MOST_SUGGESTIONS:
            near = did_you_mean(key, product.rules.inputs)
            if near:
                wording, details["near"] = "web.misspelt_parameter", near
        problems.append(Problem("unreadable-input", (), wording, details))
    return problems


def quantity_as_text(cell: object, decimal: str | None) -> str:
    """Give a list's quantity as text for its field."""
    try:
        return exact_text(read_quantity(cell, decimal))
    except CellError:
        text = as_written(cell)
        # The form must not be surer than the list.
        return f"{text} ?" if field_named(QUANTITY, text) else text


def cell_as_text(product: Product, name: str, cell: object, decimal: str | None) -> tuple[str, bool]:
    """Give a cell as text for a field, and whether the field reads it as the list read the cell."""
    if name == DESIGNATION:
        return (cell, True) if isinstance(cell, str) else (as_written(cell), False)
    reader = product.reader.cells[name]
    try:
        return exact_text(reader.read(cell, decimal)), True
    except CellError as error:
        text = cell if isinstance(cell, str) else as_written(cell)
        if isinstance(cell, InUnit):
            text += f" {cell.unit}"
        try:
            reader.read(text)
        except CellError as again:
            return text, again.wording == error.wording
        return text, False
