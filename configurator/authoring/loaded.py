"""The last few states of the rules, kept ready to run.

One preview looks at the same two states several times, and the next preview at the same published one.
"""

from collections import deque
from datetime import date
from functools import lru_cache

from configurator.product import Product, checked_rules
from configurator.ruleset import Folder, RuleSet

_MOST_KEPT = 4
_kept: deque[RuleSet] = deque(maxlen=_MOST_KEPT)


def rules_of(folder: Folder, on: date) -> RuleSet:
    """Give a folder's checked rules, and load them only if they are not kept. Their record may be older."""
    for rules in reversed(list(_kept)):
        if (rules.folder.root, rules.version, rules.on) == (folder.root, folder.version, on):
            return keep(rules)
    return keep(checked_rules(folder, on))


def rules_to_change(folder: Folder, on: date) -> RuleSet:
    """Give rules whose override record is the folder's. Those kept from a preview have the one before."""
    rules = rules_of(folder, on)
    return rules if rules.folder == folder else keep(checked_rules(folder, on))


def keep(rules: RuleSet) -> RuleSet:
    """Keep rules that are known to be sound, as the latest."""
    others = [other for other in list(_kept) if other is not rules]
    _kept.clear()
    _kept.extend([*others, rules])
    return rules


@lru_cache(_MOST_KEPT)
def product_of(rules: RuleSet) -> Product:
    """Give the one product for these rules, with all that it has compiled so far."""
    return Product(rules)
