"""The fields with which a line of a quote is edited in place."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from configurator.base.wording import WordedError
from configurator.configuration import RETYPED, UNREAD, exact_text
from configurator.product import Product
from configurator.quotes.intake import request_from
from configurator.quotes.model import LineRequest, QuoteLine
from configurator.reading.values import CellError, as_written, read_quantity
from configurator.ruleset import DESIGNATION

_PREFIX = "input."


class LineField(NamedTuple):
    name: str
    key: str
    """Its name in the posted form."""
    text: str
    options: list[tuple[str, object]]
    """For a drop-down list, each option as it is posted and as a value."""


def line_fields(product: Product, line: QuoteLine, names: Iterable[str] | None = None) -> list[LineField]:
    """By default the line's text, and the inputs that were given beside it or that a finding points to."""
    if names is None:
        pointed_to = (
            name
            for finding in line.snapshot.findings
            for name in finding.inputs
            if finding.severity != "note"
        )
        names = (DESIGNATION, *line.request.inputs, *pointed_to)
    known = (name for name in dict.fromkeys(names) if name == DESIGNATION or name in product.rules.inputs)
    return [_field(product, line, name) for name in known]


def edited(product: Product, line: QuoteLine, form: Mapping[str, str]) -> LineRequest:
    """The line after a form was posted. A field that is absent or as it was shown is no edit."""
    before = line.request
    posted = [key.removeprefix(_PREFIX) for key in form if key.startswith(_PREFIX)]
    configuration = before.configuration(product)
    for field in line_fields(product, line, posted):
        if form[field.key].split() != field.text.split():
            configuration = configuration.edit(
                RETYPED if field.name == DESIGNATION else field.name, form[field.key]
            )
    return replace(
        request_from(configuration, before),
        quantity=_quantity(form["quantity"]) if "quantity" in form else before.quantity,
        article=form.get("article", before.article),
        remarks=tuple(remark for place, remark in enumerate(before.remarks) if f"drop.{place}" not in form),
    )


def _quantity(text: str) -> float | None:
    try:
        return read_quantity(text)
    except CellError:
        raise WordedError("quotes.bad_quantity", text=as_written(text)) from None


def _field(product: Product, line: QuoteLine, name: str) -> LineField:
    rules, result = product.rules, line.snapshot.result
    read = None if name in result["assumed"] else result["inputs"].get(name)
    text = exact_text(line.request.inputs.get(name) if read is None else read)
    if name != DESIGNATION and name in str(line.request.inputs.get(UNREAD)).split(","):
        text = ""  # so that typing the same figure again counts as an answer
    kind = rules.inputs[name].type if name in rules.inputs else "text"
    values: Iterable[object] = (
        rules.offered(name) if kind == "choice" else (True, False) * (kind == "boolean")
    )
    return LineField(name, _PREFIX + name, text, [(exact_text(value), value) for value in values])
