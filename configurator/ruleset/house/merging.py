"""Lays house data over built-in data: mappings are merged, lists are added to, and the rest is replaced."""

from collections.abc import Iterable
from typing import Any

from configurator.base.suggest import did_you_mean, hint_for
from configurator.ruleset.diagnostics import Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.house.data import Located, list_of, mapping_of, same, shown
from configurator.ruleset.house.overrides import (
    ADDED_ITEMS,
    SWITCH,
    Address,
    Override,
    OverrideRecord,
    name_of,
)

OUTPUTS = ("product", "outputs")
_NEEDED_KEYS = {
    "inputs": ("label", "type"),
    "values": ("formula",),
    "checks": ("require", "severity", "message"),
}


class Merger:
    """Merges two layers, and collects an `Override` for all that it replaces, adds or withdraws."""

    def __init__(self, folder: Folder, record: OverrideRecord, report: Report) -> None:
        self.overrides: dict[Address, Override] = {}
        self.report = report
        self._folder = folder
        self._record = record

    def note(self, override: Override) -> None:
        """Collect an override. What is withdrawn and then written anew is one."""
        if (earlier := self.overrides.get(override.address)) and earlier.built_in is not None:
            override = override._replace(built_in=earlier.built_in)
        self.overrides[override.address] = override

    def lay(self, under: Located, over: Located, address: Address = ()) -> Located:
        if over.value is None:
            if under.value is not None and not isinstance(under.value, dict | list):
                hint = "Fill it in. To take the built-in one away, list it under 'withdraw'."
                self.report(over.place, "wrong-value", f"'{address[-1]}' has no value.", hint)
            return under
        if isinstance(under.value, dict) and isinstance(over.value, dict):
            return self._lay_mapping(under, over, address)
        if isinstance(under.value, list | None) and isinstance(over.value, list):
            return self._lay_list(Located(under.value or [], under.place), over, address)
        if under.value is None or self._folder.is_built_in(under.place.file):
            self.note(Override(address, over.place, under.value, over.value))
        else:
            hint = f"It also stands {self.report.mention(under.place, over.place)}; keep one of the two."
            self.report(over.place, "duplicate-key", f"{name_of(address)} is defined twice.", hint)
        return over

    def _lay_mapping(self, under: Located, over: Located, address: Address) -> Located:
        """Merge two mappings. A new key goes before the next known key that the house names, or else last."""
        entries = under.entries()
        order = list(entries)
        new: list[str] = []
        for key, entry in over.entries().items():
            if key not in entries and self._changes_nothing_known(entry, (*address, key), entries):
                continue
            if key in entries:
                index = order.index(key)
                order[index:index], new = new, []
            else:
                new.append(key)
            is_section = not address and isinstance(entry.value, dict)
            absent = Located({} if is_section else None, entry.place)
            if key == SWITCH and key not in entries:
                entries[key] = self._switch_off(under, entry, address)
            else:
                entries[key] = self.lay(entries.get(key, absent), entry, (*address, key))
        if address == OUTPUTS and order and order[-1] not in over.value:
            new.append(order.pop())  # The last output is the order text, and stays so unless it is named.
        return mapping_of({key: entries[key] for key in (*order, *new)}, over.place)

    def _switch_off(self, check: Located, reason: Located, address: Address) -> Located:
        """Note a switch as an override of the requirement: if that changes, the reason may no longer hold."""
        self.note(Override((*address, SWITCH), reason.place, check.value.get("require"), "off"))
        return Located(reason.value or "", reason.place)

    def _changes_nothing_known(self, entry: Located, address: Address, known: Iterable[str]) -> bool:
        """Report an entry that lacks what a new one needs, and so was meant to change a built-in one."""
        if len(address) != 2 or not isinstance(entry.value, dict):
            return False
        needed = _NEEDED_KEYS.get(address[0], ())
        lacking = [key for key in needed if key not in entry.value]
        if not lacking:
            return False
        near, lacks_all = did_you_mean(address[-1], known), len(lacking) == len(needed) > 1
        if not (near or lacks_all or self._record.had(address)):
            return False
        hint = f"Did you mean '{near}'? " if near else ""
        self.not_found(address, entry, f"{hint}To add one, give also {', '.join(lacking)}.")
        return True

    def _lay_list(self, under: Located, over: Located, address: Address) -> Located:
        added = [item for item in over.items() if not any(same(item.value, old) for old in under.value)]
        if over.value and not added and len(over.value) < len(under.value):
            message = f"This adds nothing to {name_of(address)}."
            hint = "A list is added to the built-in one. To shorten that, use 'withdraw'."
            self.report(over.place, "no-effect", message, hint, "warning")
        self.note(Override((*address, ADDED_ITEMS), over.place, None, over.value))
        return list_of([*under.items(), *added], over.place)

    def withdraw(self, under: Located, wanted: Located, address: Address = ()) -> Located:
        """Take away what `wanted` names. It has the shape of `under`, down to lists of keys or items."""
        if wanted.value is None:
            return under
        if not isinstance(wanted.value, dict | list) or not isinstance(under.value, dict | list):
            hint = "List the keys or items to take away, as in 'checks: {too-wide: [when]}'."
            self.report(wanted.place, "wrong-value", "This cannot be withdrawn as it is written.", hint)
            return under
        for item in wanted.items() if isinstance(wanted.value, list) else [wanted]:
            if isinstance(under.value, list):
                under = self._without_item(under, item, address)
            else:
                under = self._without_keys(under, item, address)
        return under

    def _without_keys(self, under: Located, wanted: Located, address: Address) -> Located:
        """Take one key from a mapping or, if `wanted` is a mapping too, something from within its entries."""
        entries, is_inside = under.entries(), isinstance(wanted.value, dict)
        for key, entry in (wanted.entries() if is_inside else {str(wanted.value): wanted}).items():
            if key not in entries:
                self.not_found((*address, key), entry, hint_for(key, entries))
            elif is_inside:
                entries[key] = self.withdraw(entries[key], entry, (*address, key))
            else:
                self.note(Override((*address, key), entry.place, entries.pop(key).value, None))
        return mapping_of(entries, under.place)

    def _without_item(self, under: Located, wanted: Located, address: Address) -> Located:
        items, here = under.items(), (*address, shown(wanted.value))
        found = [item for item in items if same(item.value, wanted.value)]
        found = found or [item for item in items if _has_all(item.value, wanted.value)]
        if found:
            self.note(Override(here, wanted.place, [item.value for item in found], None))
        else:
            self.not_found(here, wanted, "Write the item as the built-in file does.")
        return list_of([item for item in items if item not in found], under.place)

    def not_found(self, address: Address, wanted: Located, hint: str) -> None:
        """Report a name that the built-in rules never had. One that they once had gets a warning later."""
        if not self.is_gone(address, wanted):
            self.report(wanted.place, "unknown-name", f"The built-in rules have no {name_of(address)}.", hint)

    def is_gone(self, address: Address, wanted: Located) -> bool:
        """Tell whether the record shows that the built-in rules had this. If so, it is noted as idle."""
        if found := self._record.had(address):
            self.note(Override(address, wanted.place, None, None))
        return found


def _has_all(item: Any, keys: Any) -> bool:
    if not (isinstance(item, dict) and isinstance(keys, dict) and keys):
        return False
    return all(same(item.get(key), value) for key, value in keys.items())
