"""Checks a line for a quote: from what is asked for to the line that is stored."""

from dataclasses import replace

from configurator.base.wording import WordedError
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
    request = _with_article_to_read(_with_sound_fields(request, product), product, before)
    if request.quantity and not (before and before.request.quantity == request.quantity):
        request = _without_unclear_quantity(request, product)
    request = _with_fields_from_text(request, product, before)
    configuration = request.configuration(product)
    snapshot = take_snapshot(configuration)

    line = with_sound_price(QuoteLine(number, stamp.revision, request, snapshot, raised={}), last_priced)
    first = first_inputs(before or line, product)
    refusals = before.refusals if before else ()
    line = replace(
        line,
        first_inputs=first,
        overruled=overruled_inputs(first, line, product),
        set_aside=remarks_set_aside(before, request) if before else (),
        refusals=refusals,
        sent_back=refusals_sent_back(refusals, configuration, snapshot),
    )

    raised = {}
    for finding in line.findings:
        is_old = before is not None and finding.basis in before.raised
        if before and is_old and _is_same_case(finding, before, line):
            raised[finding.basis] = before.raised[finding.basis]
        else:
            raised[finding.basis] = stamp
    return replace(line, raised=raised)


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


def _with_sound_fields(request: LineRequest, product: Product) -> LineRequest:
    """Let the line's own quantity and article replace those among its inputs, which ends any doubt."""
    if request.quantity is not None and not 0 < request.quantity <= LARGEST:
        raise WordedError("quotes.bad_quantity", text=request.quantity)
    request = replace(request, article=clean_text(request.article or "", LONGEST_NAME) or None)
    given = {name for name in (QUANTITY, ARTICLE) if getattr(request, name)} - product.rules.inputs.keys()
    return replace(request, inputs={name: item for name, item in request.inputs.items() if name not in given})


def _with_article_to_read(request: LineRequest, product: Product, before: QuoteLine | None) -> LineRequest:
    """Keep the line's article among its inputs, since the house's list may say what the product is."""
    if not product.reader.articles or ARTICLE in product.rules.inputs:
        return request
    earlier = before.request if before else LineRequest(request.product, {})
    if request.article == earlier.article and ARTICLE not in earlier.inputs:
        return request  # there is none, or it stands in the text and changes with that
    inputs = {name: item for name, item in request.inputs.items() if name != ARTICLE}
    if request.article:
        inputs[ARTICLE] = request.article
    return replace(request, inputs=inputs)


def _without_unclear_quantity(request: LineRequest, product: Product) -> LineRequest:
    """Take a quantity such as "2.5 pcs" out of the text, once the line has been given one of its own."""
    configuration = request.configuration(product)
    if not (configuration.text and any(map(is_about_quantity, configuration.reading.problems))):
        return request
    text = product.reader.designations.without_quantity(configuration.text)
    return replace(request, inputs={**request.inputs, DESIGNATION: text})


def _with_fields_from_text(request: LineRequest, product: Product, before: QuoteLine | None) -> LineRequest:
    """Take the quantity and article from the line's text if none is given, or only the text's has changed."""
    reading = request.configuration(product).reading
    for name in (QUANTITY, ARTICLE):
        given, in_text = getattr(request, name), getattr(reading, name)
        if in_text is None:
            continue
        only_text_changed = (
            before is not None
            and given == getattr(before.request, name)
            and in_text != getattr(before.request.configuration(product).reading, name)
        )
        if given is None or only_text_changed:
            request = replace(request, **{name: in_text})
    return request
