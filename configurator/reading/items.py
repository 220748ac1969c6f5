"""The items of a repeated input on their way in: a cell for each field, and the number of items."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, TypeGuard

from configurator.expressions.items import Item, item_of
from configurator.reading.draft import Draft

Items = Sequence[Mapping[Any, object]]


def is_list_of_items(raw: object) -> TypeGuard[Items]:
    return isinstance(raw, list | tuple) and all(isinstance(item, Mapping) for item in raw)


def items_in(raw: object) -> Items | None:
    """Give the items in a list of mappings, or in its JSON, as a cell of an order list holds it."""
    if isinstance(raw, str) and raw.lstrip().startswith("["):
        with suppress(ValueError, RecursionError):
            raw = json.loads(raw)
    return raw if is_list_of_items(raw) else None


def by_full_name(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Give a result's inputs as findings and fixes name them: with the number of items, and each field."""
    named: dict[str, Any] = {}
    for name, value in inputs.items():
        named |= cells_of(name, value, None) if value and is_list_of_items(value) else {name: value}
    return named


def cells_of(name: str, items: Items, at_most: int | None) -> dict[str, object]:
    """Turn `[{"height_mm": 700}]` into `{"legs": 1, "legs.1.height_mm": 700}`.

    Of too many items only the number is kept, which the reader then refuses.
    """
    cells: dict[str, object] = {name: len(items) or None}
    if at_most is None or len(items) <= at_most:
        for number, fields in enumerate(items, 1):
            cells |= {Item(name, number).name_of(str(key)): raw for key, raw in fields.items()}
    return cells


def count_items(draft: Draft) -> None:
    """Enter the number of items, up to the highest one named. An item that is skipped is then asked for."""
    lengths: dict[str, int] = {}
    for item in filter(None, map(item_of, draft.entries)):
        lengths[item.input] = max(item.number, lengths.get(item.input, 0))
    for name, length in lengths.items():
        if length > (draft.entries.get(name) or 0):
            draft.enter(name, length)
