"""From what a customer sent, or what the form holds, to the lines of a quote."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from configurator.configuration import CHANGED, UNREAD, Configuration
from configurator.files.refusals import refusals_in
from configurator.lists import OrderList, open_list, order_lines
from configurator.product import Product
from configurator.quotes.model import MOST_LINES, LineRequest
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS
from configurator.ruleset.models.base import Text


class Enquiry(NamedTuple):
    lines: list[LineRequest]
    notices: list[Text]


def read_text(product: Product, text: str, lang: str | None) -> Enquiry:
    if not text.strip():
        return Enquiry([], [])
    with refusals_in(product.words, lang):
        return read_file(open_list(product, text.encode(errors="replace"), "text"))


def read_file(orders: OrderList) -> Enquiry:
    requests = []
    for line in islice(order_lines(orders), MOST_LINES + 1):
        configuration = Configuration.from_line(orders.product, line.mapping, line.decimal)
        requests.append(replace(request_from(configuration), written=line.written))
    return Enquiry(requests, [])


def request_from(configuration: Configuration, before: LineRequest | None = None) -> LineRequest:
    """A line that is edited keeps its quantity, its origin and all that the customer said about it."""
    request = before or LineRequest("", {})
    added = (remark for remark in configuration.remarks if remark not in request.remarks)
    return replace(
        request,
        product=configuration.product.rules.name,
        inputs=replace(configuration, remarks=()).inputs,
        remarks=(*request.remarks, *added),
    )


def request_from_inputs(
    product: Product, inputs: Mapping[str, Any], before: LineRequest | None = None
) -> LineRequest:
    """The inputs are kept as a program gave them. Raises `UnknownInputError` for a name as a check does."""
    configuration = Configuration.from_inputs(product, inputs)
    for name in inputs.keys() - {
        CHANGED,
        UNREAD,
        QUANTITY,
        ARTICLE,
        REMARKS,
        *(before.inputs if before else ()),
    }:
        product.reader.require_input(name)
    kept = {name: value for name, value in inputs.items() if name != REMARKS or not configuration.remarks}
    return replace(request_from(configuration, before), inputs=kept)
