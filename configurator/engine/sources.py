"""Where a check, value or table row comes from, with a mention of the house rules that had a say."""

from collections.abc import Iterable, Iterator
from typing import Any

from configurator.engine.basis import Basis
from configurator.engine.outcome import Outcome
from configurator.expressions import LookupRow
from configurator.expressions.items import own_name
from configurator.ruleset import RuleSet
from configurator.ruleset.house.rows import key_of, period_of

HOUSE_RULE, HOUSE_FIGURE = "House rule", "House figure"
_DECIDING_KEYS = {
    "checks": ("require", "when", "severity", "unless", "no_data", "ask"),
    "values": ("formula", "when"),
    "inputs": ("default", "default_formula", "relevant"),
}


def check_source(outcome: Outcome, check: str) -> str:
    """Give a check's source, after the house rules and figures that it reached for this outcome."""
    rules = outcome.program.rules
    source = rules.checks[check].source
    if check not in rules.checks_under_house_rules:
        return source
    basis = Basis(outcome)
    basis.add_check(check)
    worked_out = [("checks", check)]
    for name in basis.names - outcome.entries.keys():
        worked_out.append(("values" if name in rules.values else "inputs", name))
    parts = [HOUSE_RULE for section, name in worked_out if _is_changed(rules, section, name)]
    parts += _house_figures(rules, basis)
    return _joined([*parts, source])


def value_source(rules: RuleSet, name: str) -> str:
    source = rules.values[name].source or ""
    return _joined([HOUSE_RULE, source]) if _is_changed(rules, "values", name) else source


def table_source(rules: RuleSet, name: str) -> str:
    source = rules.tables[name].definition.source
    is_changed = rules.house is not None and name in rules.house.tables
    return _joined([source, _figure_source(rules, name, ())]) if is_changed else source


def row_source(rules: RuleSet, row: LookupRow) -> str:
    """Give a row's own source or else its table's, after that of the house if it wrote in the row."""
    table = rules.tables[row.table.name].definition
    own = row.get("source")
    source = own if isinstance(own, str) else table.source
    if not (cells := rules.house_cells[row.table.name].get(row.key)):
        return source
    is_whole = "source" in cells or table.keys[0] in cells
    return _joined([_figure_source(rules, row.table.name, row.key), "" if is_whole else source])


def _is_changed(rules: RuleSet, section: str, name: str) -> bool:
    """Tell whether house rules change how a built-in check, value or default comes out."""
    changed = rules.house.changed_keys.get((section, own_name(name)), ()) if rules.house else ()
    return any(key in changed for key in _DECIDING_KEYS[section])


def _house_figures(rules: RuleSet, basis: Basis) -> Iterator[str]:
    """Name the source of each house figure that was read, or whose withdrawal had a say."""
    for (table, key), read in basis.rows.items():
        cells = rules.house_cells[table].get(key, {})
        if any(column in cells for column in (*read, *rules.tables[table].definition.keys)):
            yield _figure_source(rules, table, key)
    for table, key in sorted(basis.lookups, key=repr):
        if table in rules.tables and _is_withdrawn(rules, table, key):
            yield _figure_source(rules, table, ())


def _is_withdrawn(rules: RuleSet, table: str, key: tuple[Any, ...]) -> bool:
    """Tell whether a look-up would have had other rows without the house's withdrawals."""
    definition = rules.tables[table].definition
    for row in definition.withdraw:
        gone = key_of(row, definition)
        could_match = definition.has_conditions or gone[: len(key)] == key[: len(gone)]
        if could_match and period_of(row).covers(rules.on):
            return True
    return False


def _figure_source(rules: RuleSet, table: str, key: tuple[Any, ...]) -> str:
    """Name the house's source for a row: the row's own, else that of the house's table."""
    changes = rules.house.tables.get(table) if rules.house else None
    source = changes.source if changes else rules.tables[table].definition.source
    source = (rules.house_cells[table].get(key) or {}).get("source") or source
    return f"{HOUSE_FIGURE} ({source})" if source else HOUSE_FIGURE


def _joined(parts: Iterable[str]) -> str:
    return "; ".join(dict.fromkeys(filter(None, parts)))
