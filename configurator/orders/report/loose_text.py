"""What a line was told from outside its cells, for the formats that keep only cells."""

from collections.abc import Sequence
from typing import cast

from configurator.base.wording import Wording
from configurator.formats.cells import texts_of
from configurator.orders.layout.places import column_of
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.lines.remarks.carried import as_cell
from configurator.orders.order_list import OrderList
from configurator.product import Product
from configurator.reading.remarks import REMARKS, Remark


def is_lost_in_csv(orders: OrderList) -> bool:
    """Say whether the file says anything that its rows, written as one CSV table, would not."""
    tables = [sheet.table for sheet in orders.sheets]
    is_one_grid = len(orders.all_sheets) == 1 and not (tables[0].keys or tables[0].side_texts)
    has_shared = any(remarks for _, remarks in orders.shared)
    has_extras = any(table.side_texts or table.hidden_rows or table.hidden for table in tables)
    return has_extras or orders.prescan.has_struck_text or (has_shared and not is_one_grid)


def loose_text(product: Product, line: CheckedLine, lang: str | None, titles: Sequence[str] = ()) -> str:
    """With `titles`, the cells of continuation rows are included, for a format that drops those rows."""
    remarks = [r for r in cast(Sequence[Remark], line.mapping.get(REMARKS, ())) if column_of(r.place) is None]
    for _, cells in line.continuations if titles else ():
        pairs = zip(texts_of(cells), titles, strict=False)
        remarks += [Remark(text, Wording("lists.in_text"), title) for text, title in pairs if text]
    reasons = [
        product.renderer.problem(r.reason.key, {"place": r.place, "text": r.text}, lang)
        for r in remarks
        if r.reason
    ]
    return as_cell([remark for remark in remarks if not remark.reason], reasons)
