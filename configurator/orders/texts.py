"""Everything that an order says outside its lines' inputs, sentence by sentence, and what became of it."""

from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.order_list import OrderList
from configurator.reading.sentences import OrderText


def texts_of(order: OrderList) -> list[OrderText]:
    """Give each sentence once, with its verdict: read, passed over as harmless, or in doubt.

    This goes through the rows once more, so ask for it only where it is shown.
    """
    plans = [order.plan(sheet) for sheet in order.sheets]
    # A remark that is `about` some lines is itself a line of a letter.
    written = [shared.remark for _, found in order.shared for shared in found if not shared.about]
    reaching = [shared.remark for plan in plans for shared in plan.shared if not shared.about]
    # One that names positions reaches its lines in pieces, and those are what the findings quote.
    pieces = {remark.text for remark in reaching} - {remark.text for remark in written}
    remarks = [remark for remark in written if not any(piece in remark.text for piece in pieces)] + reaching
    for sheet, plan in zip(order.sheets, plans, strict=True):
        own = OwnRemarks(order.finder, plan, with_harmless=True)
        remarks += own.in_rows(row for chunk in order.chunks(sheet) for row in chunk)
    return order.product.reader.judge_all(remarks)
