"""The last few states of the rules, kept ready to run.

One preview looks at the same two states several times, and the next preview at the same published one.
"""

from collections import deque
from datetime import date
from functools import lru_cache

from configurator.product import Product, checked_rules
from configurator.ruleset import Folder, RuleSet

_MOST_KEPT = 4
_kept: deque[tuple[Folder, RuleSet]] = deque(maxlen=_MOST_KEPT)


def rules_of(folder: Folder, on: date) -> RuleSet:
    """Give the checked rules of a folder, and load them only if they are not kept."""
    found = next((rules for other, rules in tuple(_kept) if rules.on == on and other == folder), None)
    rules = found or checked_rules(folder, on)
    keep(folder, rules)
    return rules


def rules_to_change(folder: Folder, on: date) -> RuleSet:
    """Give rules whose override record is the folder's. Those kept from a preview may have the one before."""
    rules = rules_of(folder, on)
    if rules.folder.record != folder.record:
        rules = checked_rules(folder, on)
        keep(folder, rules)
    return rules


def keep(folder: Folder, rules: RuleSet) -> None:
    """Keep rules that are known to be sound, as the latest."""
    others = [entry for entry in tuple(_kept) if entry[1].on != rules.on or entry[0] != folder]
    _kept.clear()
    _kept.extend([*others, (folder, rules)])


@lru_cache(_MOST_KEPT)
def product_of(rules: RuleSet) -> Product:
    """Give the one product for these rules, with all that it has compiled so far."""
    return Product(rules)
