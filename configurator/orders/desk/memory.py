"""Holds what the desk remembers: dismissed texts, column mappings, and which customer a sign stands for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple

from configurator.base.wording import WordedError
from configurator.orders.desk.customers import Signs

Kind = Literal["text", "column", "customer"]
Reach = Literal["no", "customer", "all"]
"""For whom something is to be remembered."""
EVERYONE = ""


class Entry(NamedTuple):
    """One thing to remember."""

    kind: Kind
    customer: str
    key: str
    """What it is found by: a sentence's key, a column's, or a customer's sign."""
    shown: str
    """The sentence, the title or the sign as it was written."""
    value: str = ""
    """What a column holds, or the name of the customer. A sign of our own has none."""


class Remembered(NamedTuple):
    id: int
    entry: Entry
    by: str
    at: datetime


class Customer(NamedTuple):
    name: str = ""
    """Empty if the order does not show it. One that nobody has named goes by its sign."""
    known_by: str = ""
    """The sign that it was recognised by. Empty if a person gave the name."""


@dataclass(frozen=True)
class Memory:
    """All that is remembered, as plain data that can be sent to another process."""

    items: tuple[Remembered, ...] = ()

    @cached_property
    def _names(self) -> dict[str, str]:
        return {item.entry.key: item.entry.value for item in self.items if item.entry.kind == "customer"}

    def recognise(self, signs: Signs, given: str = "") -> Customer:
        """Say whose order it is. A name that a person gives comes first, and then the VAT number."""
        if given:
            return Customer(given)
        # A sign without a name is one of our own.
        mail, vat = ("" if self._names.get(sign) == "" else sign for sign in (signs.mail, signs.vat))
        # A portal sends the orders of many customers from one domain. Only a VAT number has no point in it.
        has_own_vat = any("." not in sign for sign in self._signs_of(self._names.get(mail, "")))
        sign = vat if vat in self._names or (vat and has_own_vat) else mail or vat
        return Customer(self._names.get(sign, sign), sign)

    def is_sign(self, customer: str) -> bool:
        return customer in self._names

    def name_of(self, customer: str) -> str:
        """Give today's name of a customer who went by a sign. Any other name stays as it is."""
        return self._names.get(customer) or customer

    def kept(self, kind: Kind, customer: str) -> dict[str, Remembered]:
        """Give, by key, what holds for a customer. Their own entry goes before one for all."""
        names = {name_key(name) for name in (customer, *self._signs_of(customer)) if name}
        of_kind = [item for item in self.items if item.entry.kind == kind]
        for_all = [item for item in of_kind if item.entry.customer == EVERYONE]
        own = [item for item in of_kind if name_key(item.entry.customer) in names]
        return {item.entry.key: item for item in (*for_all, *own)}

    def links(self, signs: Signs, customer: str, *, is_correction: bool = False) -> Iterator[Entry]:
        """Give the entries by which these signs lead to this customer. Only a correction replaces one."""
        for sign in signs.found if customer else ():
            known = self._names.get(sign)
            if known is None or (is_correction and known not in ("", customer)):
                yield Entry("customer", EVERYONE, sign, sign, customer)

    def with_entries(self, entries: Iterable[Entry], by: str, at: datetime) -> "Memory":
        return Memory((*self.items, *(Remembered(0, entry, by, at) for entry in entries)))

    def _signs_of(self, customer: str) -> list[str]:
        return [sign for sign, name in self._names.items() if name and name_key(name) == name_key(customer)]


def keeper(reach: Reach, customer: str) -> str:
    """Give the customer that an entry is to be kept under. Raises if that takes a name, and there is none."""
    if reach == "customer" and not customer:
        raise WordedError("desk.no_customer")
    return customer if reach == "customer" else EVERYONE


def name_key(name: str) -> str:
    return " ".join(name.casefold().split())
