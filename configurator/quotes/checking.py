"""Checks a line for a quote: from what is asked for to the line that is stored."""

from dataclasses import replace

from configurator.base.wording import WordedError
from configurator.configuration import Configuration
from configurator.product import Product
from configurator.quotes.display import clean_text
from configurator.quotes.model import LONGEST_NAME, LineRequest, QuoteLine, Stamp
from configurator.quotes.overruling import (
    first_inputs,
    overruled_inputs,
    refusals_sent_back,
    remarks_set_aside,
)
from configurator.quotes.pricing import checked_price
from configurator.quotes.snapshot import KeptFinding, is_about_quantity, take_snapshot
from configurator.reading.line import OTHER_ARTICLE, UNREAD_TEXT
from configurator.reading.remarks import ARTICLE, QUANTITY
from configurator.reading.values import LARGEST
from configurator.ruleset import DESIGNATION


def check_line(
    number: int, request: LineRequest, product: Product, stamp: Stamp, before: QuoteLine | None = None
) -> QuoteLine:
    """Check a request under today's rules. `before` is the line that it replaces, whose past it takes on."""
    last_priced = before
    if before and before.request.product != request.product:
        before = None
    request, configuration = _read(_with_sound_fields(request, product, before), product, before)
    snapshot = take_snapshot(configuration)

    line = with_sound_price(QuoteLine(number, stamp.revision, request, snapshot, raised={}), last_priced)
    if before is None:
        line = replace(line, first_inputs=first_inputs(line, configuration))
    else:
        line = replace(
            line,
            first_inputs=first_inputs(before, before.request.configuration(product)),
            set_aside=remarks_set_aside(before, request),
            refusals=before.refusals,
            sent_back=refusals_sent_back(before.refusals, configuration, snapshot),
        )

    raised = {}
    for finding in line.findings:
        earlier = before.raised if before and _is_same_case(finding, before, line) else {}
        raised[finding.basis] = earlier.get(finding.basis, stamp)
    return replace(line, raised=raised, overruled=overruled_inputs(line, product))


def with_sound_price(line: QuoteLine, before: QuoteLine | None) -> QuoteLine:
    """Note which product a typed price is for, and drop one that was typed for another product."""
    price, identity = checked_price(line.request.unit_price), line.snapshot.identity
    if before and before.priced_as and price == before.request.unit_price:
        # Newer rules may give the same product another key, and then its order text tells.
        reads_the_same = line.snapshot.order_text == before.snapshot.order_text and line.snapshot.product_key
        if identity not in (None, before.priced_as) and not reads_the_same:
            price = None
        identity = identity or before.priced_as
    priced_as = None if price is None else identity
    return replace(line, request=replace(line.request, unit_price=price), priced_as=priced_as)


def _is_same_case(finding: KeptFinding, before: QuoteLine, after: QuoteLine) -> bool:
    """Tell whether a finding that both lines have is still the case that someone may have decided.

    A check's basis holds all that it rests on. Words that were not understood may be about anything, so
    they are a new case whenever the line is about something else.
    """
    if finding.rule == UNREAD_TEXT:
        return bool(before.snapshot.result["inputs"] == after.snapshot.result["inputs"])
    if finding.rule == OTHER_ARTICLE:
        return before.request.inputs.get(DESIGNATION) == after.request.inputs.get(DESIGNATION)
    return True


def _with_sound_fields(request: LineRequest, product: Product, before: QuoteLine | None) -> LineRequest:
    """Let the line's own quantity and article replace those among its inputs, which ends any doubt."""
    if request.quantity is not None and not 0 < request.quantity <= LARGEST:
        raise WordedError("quotes.bad_quantity", text=request.quantity)
    article = clean_text(request.article or "", LONGEST_NAME) or None
    inputs = dict(request.inputs)
    if request.quantity and QUANTITY not in product.rules.inputs:
        inputs.pop(QUANTITY, None)
    if ARTICLE not in product.rules.inputs:
        earlier = before.request if before else LineRequest(request.product, {})
        is_in_text_or_absent = article == earlier.article and ARTICLE not in earlier.inputs
        # The reader must see the number, since the house's list may say what the product is.
        is_to_be_read = product.reader.articles and not is_in_text_or_absent
        if article or is_to_be_read:
            inputs.pop(ARTICLE, None)
        if article and is_to_be_read:
            inputs[ARTICLE] = article
    return replace(request, article=article, inputs=inputs)


def _read(
    request: LineRequest, product: Product, before: QuoteLine | None
) -> tuple[LineRequest, Configuration]:
    """Read a request, and settle its quantity and article with those in its text."""
    configuration = request.configuration(product)
    has_new_quantity = request.quantity and not (before and before.request.quantity == request.quantity)
    asks_quantity = any(map(is_about_quantity, configuration.reading.problems))
    if has_new_quantity and asks_quantity and configuration.text:
        # The new quantity answers an unclear one in the text, such as "2.5 pcs".
        text = product.reader.designations.without_quantity(configuration.text)
        request = replace(request, inputs={**request.inputs, DESIGNATION: text})
        configuration = request.configuration(product)

    for name in (QUANTITY, ARTICLE):
        given, in_text = getattr(request, name), getattr(configuration.reading, name)
        if in_text is None:
            continue
        only_text_changed = (
            before is not None
            and given == getattr(before.request, name)
            and in_text != getattr(before.request.configuration(product).reading, name)
        )
        if given is None or only_text_changed:
            request = replace(request, **{name: in_text})
    if configuration.quantity not in (None, request.quantity):
        configuration = replace(configuration, quantity=request.quantity)
    return request, configuration
