"""The fields with which a line of a quote is edited in place, and what posting them does to the line."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from configurator.base.wording import WordedError
from configurator.configuration import RETYPED, UNREAD, exact_text
from configurator.expressions.items import item_of
from configurator.product import Product
from configurator.quotes.decisions import FindingState
from configurator.quotes.intake import request_from
from configurator.quotes.model import LineRequest, QuoteLine
from configurator.quotes.snapshot import KeptFinding
from configurator.reading.items import by_full_name
from configurator.reading.remarks import Remark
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


def editor_fields(product: Product, line: QuoteLine) -> list[LineField]:
    """Give the line's text, the inputs that were given beside it, and those that its findings are about."""
    names = [DESIGNATION, *product.reader.with_items_as_cells(line.request.inputs)]
    for finding in line.findings:
        if finding.severity != "note":
            names += finding.inputs
        names += _lacking_inputs(product, line, finding)
    return _fields(product, line, names)


def answer_fields(product: Product, line: QuoteLine, states: Iterable[FindingState]) -> list[LineField]:
    """Give the fields that answer what these findings ask. One with answers to click needs none."""
    names: list[str] = []
    for state in states:
        finding = state.finding
        is_asked = state.party == "customer" or not state.is_decidable
        if is_asked and not (finding.answers or state.is_outdated):
            names += [*finding.inputs, *_lacking_inputs(product, line, finding)]
    return _fields(product, line, names)


def drop_key(remark: Remark) -> str:
    """Name the tick box that sets a remark aside. Its place would not do: a colleague may drop another."""
    return f"drop.{hashlib.sha256(ascii((remark.title, remark.text)).encode()).hexdigest()[:12]}"


def edited(product: Product, line: QuoteLine, form: Mapping[str, str]) -> LineRequest:
    """Give the line after a form was posted. A field that is absent, or as it was shown, is no edit."""
    before = line.request
    posted = [key.removeprefix(_PREFIX) for key in form if key.startswith(_PREFIX)]
    configuration = before.configuration(product)
    for field in _fields(product, line, posted):
        if form[field.key].split() != field.text.split():
            name = RETYPED if field.name == DESIGNATION else field.name
            configuration = configuration.edit(name, form[field.key])
    return replace(
        request_from(configuration, before),
        quantity=_quantity(form["quantity"]) if "quantity" in form else before.quantity,
        article=form.get("article", before.article),
        remarks=tuple(remark for remark in before.remarks if drop_key(remark) not in form),
    )


def _lacking_inputs(product: Product, line: QuoteLine, finding: KeptFinding) -> list[str]:
    """List the inputs that the line lacks, and that the checks behind a finding ask for by name."""
    rules = product.rules
    named: set[str] = set()
    for name, check in rules.checks.items():
        if finding.rule in (name, check.reported_as):
            named.update(rules.expressions["checks", name, "require"].names)
    present = by_full_name(line.snapshot.result["inputs"])
    lacking = (name for name in rules.inputs if name in named and name not in present)
    return [name for name in lacking if name not in rules.repeats and not item_of(name)]


def _quantity(text: str) -> float | None:
    try:
        return read_quantity(text)
    except CellError:
        raise WordedError("quotes.bad_quantity", text=as_written(text)) from None


def _fields(product: Product, line: QuoteLine, names: Iterable[str]) -> list[LineField]:
    known = (name for name in dict.fromkeys(names) if name == DESIGNATION or name in product.rules.inputs)
    return [LineField(name, _PREFIX + name, _text(line, name), _options(product, name)) for name in known]


def _text(line: QuoteLine, name: str) -> str:
    """Give what a field shows: the value that was read, or else the input as it was typed."""
    typed = line.request.inputs
    if name != DESIGNATION and name in str(typed.get(UNREAD)).split(","):
        return ""  # so that typing the same figure again counts as an answer
    return exact_text(line.snapshot.given_inputs.get(name, typed.get(name)))


def _options(product: Product, name: str) -> list[tuple[str, object]]:
    definition = product.rules.inputs.get(name)
    values: Iterable[object] = ()
    if definition and definition.type == "choice":
        values = product.rules.offered(name)
    elif definition and definition.type == "boolean":
        values = (True, False)
    return [(exact_text(value), value) for value in values]
