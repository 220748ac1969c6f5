"""From what a customer sent, or what the form holds, to the lines of a quote."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from configurator.base.refusals import FileRefusal, refusals_in
from configurator.configuration import Configuration
from configurator.configuration.address import CHANGED, UNREAD
from configurator.orders import OrderList, notices, open_list
from configurator.orders.desk.customers import Signs
from configurator.orders.desk.sent import SentOrder
from configurator.orders.desk.views import is_pictured
from configurator.product import Product
from configurator.quotes.model import MOST_LINES, LineRequest
from configurator.quotes.snapshot import in_each_language
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS
from configurator.reading.sentences import OrderText
from configurator.ruleset.models.base import Text


class Arrival(NamedTuple):
    """What has been read from a customer's text or file. A scan has no lines."""

    lines: list[LineRequest]
    notices: list[Text]
    """What the user must know of how it was read, such as a worksheet that was left out."""
    texts: list[OrderText]
    name: str = ""
    signs: Signs = Signs()
    customer: str = ""
    order_number: str = ""


def arrival_of(sent: SentOrder, product: Product) -> Arrival:
    """Read a customer's file. A scan gives no lines, and a notice that says why."""
    name = sent.source.file_name
    try:
        order = sent.open(product)
    except FileRefusal as refusal:
        if sent.is_typed or not is_pictured(sent.source):
            raise
        notice = in_each_language(product, partial(refusal.wording.said, words=product.words))
        return Arrival([], [notice], [], name, customer=sent.customer)
    orders, customer = order.mapped, order.customer.name
    number = orders.order_number or ""
    return Arrival(_requests(orders), _warnings(orders), order.texts, name, order.signs, customer, number)


def read_text(product: Product, text: str, lang: str | None) -> Arrival:
    """Read a pasted text."""
    with refusals_in(product.words, lang):
        orders = open_list(product, text, product.words("quotes.pasted_text", lang))
        return Arrival(_requests(orders), _warnings(orders), orders.texts())


def _requests(orders: OrderList) -> list[LineRequest]:
    """Give the lines of a list. One more than a quote holds is read, so that a longer list is refused."""
    product, requests = orders.product, []
    for line in islice(orders.unchecked_lines(), MOST_LINES + 1):
        request = request_from(Configuration.from_line(product, line.mapping, orders.decimal))
        origin = " · ".join(filter(None, (orders.file_name, line.sheet, str(line.row))))
        requests.append(replace(request, written=line.written, origin=origin, provenance=line.provenance))
    return requests


def _warnings(orders: OrderList) -> list[Text]:
    warnings: dict[int, dict[str, str]] = {}  # by their place, which is the same in each language
    for lang in orders.product.languages:
        for place, notice in enumerate(notices(orders, lang)):
            # The notice of a near miss advises an option of the command. The lines show such a column.
            if notice.key in ("left_out", "desk") or (notice.is_warning and notice.key != "near_miss"):
                warnings.setdefault(place, {})[lang] = f"{orders.file_name}: {notice.text}"
    return list(warnings.values())


def request_from(configuration: Configuration, before: LineRequest | None = None) -> LineRequest:
    """Make a line of the form's configuration. One that is edited keeps all that it came with."""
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
    """Make a line of inputs as a program gave them. Raises `UnknownInputError` as a check does."""
    configuration = Configuration.from_inputs(product, inputs)
    allowed = {CHANGED, UNREAD, QUANTITY, ARTICLE, REMARKS}
    if before:
        allowed.update(before.inputs)  # the rules may have lost one of these
    for name in inputs.keys() - allowed:
        product.reader.require_input(name)
    kept = {name: value for name, value in inputs.items() if name != REMARKS or not configuration.remarks}
    return replace(request_from(configuration, before), inputs=kept)
