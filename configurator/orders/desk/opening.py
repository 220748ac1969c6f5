"""Opens a list with what the desk remembers of its customer, and says what there is to remember of it."""

import hashlib
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from configurator.base.refusals import FileRefusal
from configurator.base.wording import WordedError, Wording
from configurator.orders.desk.customers import Signs, signs_in
from configurator.orders.desk.memory import EVERYONE, Customer, Entry, Memory, Reach, keeper
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.titles import CHOSEN_ROLES, choice_key
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.plan import Dismissals
from configurator.orders.order_list import OrderList
from configurator.reading.sentences import OrderText

Opener = Callable[..., OrderList]
"""`open_list` with the product, the file and the user's choices filled in."""


@dataclass(frozen=True)
class DeskOrder:
    """A list whose customer is known, and whose columns are mapped as they were for that customer before."""

    mapped: OrderList
    memory: Memory
    signs: Signs
    customer: Customer
    dismissed_ids: Collection[str] = ()

    @cached_property
    def texts(self) -> list[OrderText]:
        try:
            return self.mapped.texts()
        except FileRefusal:  # checking the lines will say why
            return []

    @cached_property
    def orders(self) -> OrderList:
        """The list without the doubts that were dismissed, now or before. Its notices name each of those."""
        kept = self.memory.kept("text", self.customer.name)
        if not (kept or self.dismissed_ids):
            return self.mapped
        by_hand, remembered, told = set(), set(), list(self.mapped.told)
        for sentence, _ in self.texts:
            if sentence.can_be_remembered and (item := kept.get(sentence.key)):
                remembered.add(sentence.key)
                told.append(Wording("desk.dismissed_before", {"text": sentence.text, "name": item.by}))
            elif sentence.verdict == "doubt" and text_id(sentence.key) in self.dismissed_ids:
                by_hand.add(sentence.key)
                told.append(Wording("desk.dismissed_now", {"text": sentence.text}))
        dismissals = Dismissals(frozenset(by_hand), frozenset(remembered))
        return replace(self.mapped, dismissals=dismissals, told=told)

    def text_entry(self, id: str, reach: Reach) -> Entry:
        """Give the entry that remembers a dismissal. Raises if the text is not of a kind to remember."""
        for sentence, _ in self.texts:
            if text_id(sentence.key) == id and sentence.can_be_remembered:
                return Entry("text", keeper(reach, self.customer.name), sentence.key, sentence.text)
        raise WordedError("desk.never_remembered")

    def column_entries(self, reach: Reach) -> list[Entry]:
        """Give the entries that remember the user's mapping of columns.

        That a column is not read is never remembered: the next order may cancel a line in it.
        """
        customer, orders = keeper(reach, self.customer.name), self.mapped
        entries = []
        for sheet, column in _titled_columns(orders):
            if use := orders.choices.use_of(column):
                key = _column_key(orders, sheet, column, is_for_all=customer == EVERYONE)
                entries.append(Entry("column", customer, key, column.name, use))
        if not entries:
            raise WordedError("desk.no_columns_to_remember")
        return entries


def open_at_desk(
    opener: Opener, memory: Memory, customer: str = "", dismissed_ids: Collection[str] = ()
) -> DeskOrder:
    """Open a list, and once more if some of its columns were mapped before."""
    orders = opener()
    signs = signs_in(orders)
    recognised = memory.recognise(signs, customer)
    kept = memory.kept("column", recognised.name)
    columns, told = {}, []
    for sheet, column in _titled_columns(orders):
        keys = (_column_key(orders, sheet, column, is_for_all) for is_for_all in (False, True))
        item = next((kept[key] for key in keys if key in kept), None)
        if item is None or orders.choices.use_of(column) is not None:
            continue
        use = item.entry.value
        if use in CHOSEN_ROLES or orders.finder.titles.is_input(use):  # the rules may have lost the input
            columns[column.keys[0]] = use
            told.append(Wording("desk.mapped_before", {"column": column.name, "use": use, "name": item.by}))
    if columns:
        orders = replace(opener(columns={**columns, **orders.finder.chosen}), told=told)
    return DeskOrder(orders, memory, signs, recognised, dismissed_ids)


def text_id(key: str) -> str:
    """Give a sentence a short name for addresses and pages."""
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()[:16]


def _titled_columns(orders: OrderList) -> Iterator[tuple[ListSheet, Column]]:
    """Give the columns that can be known again: those with a title that no other in their table has."""
    for sheet in orders.all_sheets:
        titles = [choice_key(column.title) for column in sheet.columns]
        for column, title in zip(sheet.columns, titles, strict=True):
            if title and titles.count(title) == 1 and not sheet.is_list:
                yield sheet, column


def _column_key(orders: OrderList, sheet: ListSheet, column: Column, is_for_all: bool) -> str:
    """Name a column. Customers use one title for different things, so for all the whole header counts."""
    header = sorted(choice_key(other.title) for other in sheet.columns) if is_for_all else []
    return "|".join((orders.product.rules.name, choice_key(column.title), *header))
