"""Everything that an order says outside its lines' inputs, sentence by sentence, and what became of it."""

from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.order_list import OrderList
from configurator.reading.sentences import OrderText


def texts_of(order: OrderList) -> list[OrderText]:
    """Give each sentence once, with its verdict: read, passed over as harmless, or in doubt.

    This goes through the rows once more, so ask for it only where it is shown.
    """
    # A remark that is `about` some lines is itself a line of a letter.
    remarks = [shared.remark for _, found in order.shared for shared in found if not shared.about]
    for sheet in order.sheets:
        own = OwnRemarks(order.finder, order.plan(sheet), with_harmless=True)
        remarks += own.in_rows(row for chunk in order.chunks(sheet) for row in chunk)
    return order.product.reader.judge_all(remarks)
