"""What a server's worker process needs to open an uploaded order.

It stands apart from the server's own modules, since importing those takes a new worker over a second.
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import TypeVar

from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.orders.desk.memory import Memory
from configurator.orders.desk.opening import DeskOrder, Opener, open_at_desk
from configurator.orders.order_list import OrderList, open_list
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder

Answer = TypeVar("Answer")
Task = Callable[[Product], Answer]

_MOST_ROWS = 200_000
"""The answer is held in memory, and is many times the size of the list."""

_loaded: dict[str, Product] = {}
"""A worker keeps each product as it was last asked for."""


@dataclass(frozen=True)
class SentOrder:
    """All that a worker needs to open a file as the desk sees it."""

    source: Source
    opener: Opener
    memory: Memory
    customer: str
    dismissed: tuple[str, ...]
    typed: str

    @classmethod
    def of_text(cls, text: str) -> "SentOrder":
        """Take a text as a file from an unknown customer, with nothing remembered or dismissed."""
        source = Source("order.txt", text.encode())
        return cls(source, partial(open_list, content=source), Memory(), "", (), "")

    @property
    def is_typed(self) -> bool:
        return bool(self.typed.strip())

    def open(self, product: Product) -> DeskOrder:
        """Open the file, or the lines that were typed for it. Raises `FileRefusal`."""
        opener = partial(self.opener, product)
        if self.is_typed:
            opener = partial(open_list, product, self.typed, self.source.name)
        order = open_at_desk(opener, self.memory, self.customer, self.dismissed)
        require_few_rows(order.mapped)
        return order


def require_few_rows(orders: OrderList) -> OrderList:
    if orders.row_count > _MOST_ROWS:
        raise FileRefusal("server_rows_limit", orders.file_name, limit=_MOST_ROWS)
    return orders


def do_task(
    folder: Folder, on: date, order_lang: str | None, hides_prices: bool, task: Task[Answer]
) -> Answer:
    """Do a task in the worker, on the product that it kept if that has the same rules."""
    known = _loaded.get(folder.product)
    if known is None or (known.rules.version, known.rules.on) != (folder.version, on):
        known = _loaded[folder.product] = Product(checked_rules(folder, on))
    product = known.without_prices() if hides_prices else known
    return task(product.with_order_language(order_lang))
