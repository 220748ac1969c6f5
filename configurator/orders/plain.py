"""A file or a pasted text as plain lines, for those who keep the lines rather than a report."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from configurator.base.source import Source
from configurator.formats.cells import texts_of
from configurator.formats.document import Document, FreeText
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.order_list import OrderList, open_document, open_list
from configurator.product import Product


class OrderLine(NamedTuple):
    mapping: Mapping[str, object]  # checked with `decimal`, it gives the result that the list gives
    decimal: str | None
    quantity: float | None
    article: str | None
    part: str | None  # the worksheet, page or attachment, if the file has several
    row: int
    written: str


def read_lines(product: Product, content: str | bytes | Path, name: str | None = None) -> list[OrderLine]:
    """Read a file, or text that was pasted: cells if it has columns, and otherwise a letter."""
    orders = (
        open_text(product, content, name) if isinstance(content, str) else open_list(product, content, name)
    )
    return list(order_lines(orders))


def open_text(product: Product, text: str, name: str | None = None) -> OrderList:
    source = Source(name or "The text", text.encode("utf-8", "replace"))
    orders = open_list(product, source)
    if orders.dialect.delimiter is None and not orders.sheets[0].layout.header_rows:
        orders = open_document(orders.finder, source.name, Document([FreeText(text)]))
    return orders


def order_lines(orders: OrderList) -> Iterator[OrderLine]:
    for line in orders.lines():
        quantity, article = line.result.quantity, line.result.article
        yield OrderLine(line.mapping, orders.decimal, quantity, article, line.sheet, line.row, written(line))


def written(line: CheckedLine) -> str:
    """Give the cells of a line and of the rows that continue it as one text."""
    rows = (line.cells, *(cells for _, cells in line.continuations))
    return " · ".join(text for cells in rows for text in texts_of(cells) if text)
