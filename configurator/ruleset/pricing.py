"""Prices in a rule set: whether they are named soundly, and the parts that give a price away."""

import ast
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from configurator.expressions.items import own_name
from configurator.ruleset.diagnostics import Report
from configurator.ruleset.folder import table_key
from configurator.ruleset.line_quantity import QUANTITY
from configurator.ruleset.ruleset import RuleSet

_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_CURRENCY = re.compile("[A-Z]{3}")


class PriceParts(NamedTuple):
    """What holds a price or its working."""

    names: frozenset[str] = frozenset()
    """Values and whole tables."""
    checks: frozenset[str] = frozenset()
    columns: frozenset[tuple[str, str]] = frozenset()
    """Each with its table, of which the other columns may be shown."""

    def show_in(self, check: str, rules: RuleSet) -> bool:
        """Whether a check, or its message in any language, would give a price away."""
        messages = rules.checks_of_all_dates[check].message.values()
        words = set(re.findall(r"\w+", " ".join(_TAG.findall(" ".join(messages)))))
        hidden = self.names.union(column for _, column in self.columns)
        return check in self.checks or not words.isdisjoint(hidden)


def find_price_parts(rules: RuleSet) -> PriceParts:
    """Find the amounts, all that is worked out from them, and all that serves only them.

    An amount is the unit price, or a value or column whose unit names the currency.
    """
    if not (pricing := rules.product.pricing):
        return PriceParts()
    behind = rules.dependencies.behind
    columns = {
        (name, column)
        for name, table in rules.tables.items()
        for column, definition in table.definition.columns.items()
        if pricing.currency in (definition.unit or "")
    }
    amounts = {name for name, value in rules.values.items() if pricing.currency in (value.unit or "")}
    amounts.add(pricing.unit_price)
    readers = _readers_of(columns, rules)
    amounts.update(name for section, name in readers if section == "values")
    checks = {name for section, name in readers if section == "checks"} | _checks_on(amounts, rules)

    # Of what the amounts are worked out from, whatever has another use may be shown.
    needed = {name for check in rules.checks.keys() - checks for name in rules.dependencies.of_check(check)}
    needed.update(behind([*rules.inputs, *_built_in_values(rules)]))
    needed.update(_tables_of_choices(rules))
    working = {*behind(amounts), *(table for table, _ in columns)} - needed
    names = working | amounts
    names.update(name for name in rules.values if not names.isdisjoint(behind([name])))
    if rules.reads_quantity:
        names.discard(QUANTITY)
    return PriceParts(frozenset(names), frozenset(checks), frozenset(columns))


def _readers_of(columns: set[tuple[str, str]], rules: RuleSet) -> set[tuple[str, str]]:
    """Find the values and checks whose own formulas read one of these columns."""
    readers = set()
    for (section, name, _), formula in rules.expressions.items():
        read = {node.attr for node in ast.walk(formula.tree) if isinstance(node, ast.Attribute)}
        tables = {table for table, column in columns if column in read}
        if tables and tables.intersection(rules.dependencies.behind(formula.names)):
            readers.add((section, name))
    return readers


def _checks_on(names: set[str], rules: RuleSet) -> set[str]:
    behind = rules.dependencies.of_check
    return {check for check in rules.checks_of_all_dates if names.intersection(behind(check))}


def _built_in_values(rules: RuleSet) -> Iterable[str]:
    """List the values that house rules have left as they are. Anyone can read those in the program."""
    if not rules.house:
        return ()
    changed = {name for section, name in rules.house.changed_keys if section == "values"}
    return [name for name in rules.values if own_name(name) not in changed]


def _tables_of_choices(rules: RuleSet) -> Iterator[str]:
    for definition in rules.inputs.values():
        if definition.choices_from:
            yield table_key(definition.choices_from.table)


def validate_pricing(rules: RuleSet, report: Report) -> None:
    """Report a currency that is none, and a price, lead time or minimum that names no number."""
    if not (pricing := rules.product.pricing):
        return
    place = rules.place("product", "pricing")
    if not _CURRENCY.fullmatch(pricing.currency):
        message = f"'{pricing.currency}' is not the code of a currency."
        report(place.inside("currency"), "wrong-value", message, "Write three capitals, such as EUR or CHF.")
    for key in ("unit_price", "lead_time_days", "minimum_quantity"):
        name = getattr(pricing, key)
        if name is None or rules.lost(name):
            continue
        if name not in rules.values:
            report.unknown(place.inside(key), "value", name, rules.values)
        elif rules.scope.names[name].kind != "number" and not report.errors:
            report(place.inside(key), "type-clash", f"'{name}' is not a number.", "Name a value that is one.")
