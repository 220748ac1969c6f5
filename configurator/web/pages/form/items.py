"""The items of a repeated input in the form: adding, removing and reordering them.

Each of these is one edit that gives the new order: "legs 1 3" removes the second of three legs,
"legs 2 1 3" swaps two, and "legs 1 2 3 0" adds one.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.configuration import Configuration
from configurator.expressions.items import NO_ITEM, Item, item_of, own_name

ITEMS = "_items"
"""The name of such an edit."""


class ItemEdits(NamedTuple):
    """The edits that one item's buttons make. One that cannot be made is empty."""

    up: str
    down: str
    remove: str


def item_count(configuration: Configuration, name: str) -> int:
    """Count the items that the form shows: all that are stated, or of which a field is filled in."""
    items = filter(None, map(item_of, configuration.typed))
    highest = max((item.number for item in items if item.input == name), default=0)
    return max(highest, int(configuration.known.get(name) or 0))


def edits_of(item: Item, count: int) -> ItemEdits:
    others = [number for number in range(1, count + 1) if number != item.number]

    def to_place(place: int) -> str:
        order = [*others[: place - 1], item.number, *others[place - 1 :]]
        return _edit(item.input, order) if 1 <= place <= count else ""

    return ItemEdits(to_place(item.number - 1), to_place(item.number + 1), _edit(item.input, others))


def adding_edit(name: str, count: int) -> str:
    return _edit(name, [*range(1, count + 1), NO_ITEM])


def _edit(name: str, order: Iterable[int]) -> str:
    return " ".join((name, *map(str, order)))


def with_items_edited(configuration: Configuration, edit: str) -> Configuration:
    """Give the configuration after such an edit. One that does not fit today's rules changes nothing."""
    name, *words = edit.split(" ")
    definition = configuration.product.rules.inputs.get(name)
    most = (definition.at_most if definition else None) or 0
    numbers = {str(number): number for number in range(most + 1)}
    if not most or len(words) > most or not numbers.keys() >= set(words):
        return configuration
    return _reordered(configuration, name, [numbers[word] for word in words])


def _reordered(configuration: Configuration, name: str, order: Sequence[int]) -> Configuration:
    places = {number: place for place, number in enumerate(order, 1)}

    def renamed(key: str) -> str | None:
        """Give a field's name in the new order; None for the count, and for a field of a removed item."""
        item = item_of(key)
        if item is None or item.input != name:
            return None if key == name else key
        return Item(name, places[item.number]).name_of(own_name(key)) if item.number in places else None

    typed = {}
    for key, text in configuration.typed.items():
        if new_key := renamed(key):
            typed[new_key] = text
    if order:
        typed[name] = str(len(order))  # so that an item that is still empty stays
    changed = frozenset(filter(None, map(renamed, configuration.changed)))
    unread = frozenset(filter(None, map(renamed, configuration.unread)))
    return replace(configuration, typed=typed, changed=changed, unread=unread)
