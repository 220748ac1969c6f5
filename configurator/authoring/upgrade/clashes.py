"""Words for where the owner's edits and ours meet, also where they only meet through a formula."""

import ast
from collections.abc import Iterator

from configurator.authoring.lint.usage import WORD
from configurator.ruleset import RuleSet
from configurator.ruleset.dependencies import CALCULATION
from configurator.ruleset.house.overrides import Drift, name_of


def clash_text(drift: Drift, copy: RuleSet, house: RuleSet) -> str:
    place = drift.override.place
    outcome = "has no effect now" if drift.override.is_idle else "applies"
    line = house.folder.new_report().line_of(place)
    text = f"{drift.describe()}\n    Yours {outcome}: {place.file}, line {line}."
    if drift.address[-1] in ("require", "when", "formula"):
        behind = house.dependencies.behind(WORD.findall(str(drift.override.built_in)), CALCULATION)
        if tables := [name.replace("_", "-") for name in behind if name in house.tables.keys() - copy.tables]:
            text += f" Ours now takes its figures from {' and '.join(tables)}; better change them there."
    return text


def bypassed_edits(copy: RuleSet, house: RuleSet) -> Iterator[str]:
    """An edited value or column stays, but a corrected check may now take that figure from elsewhere."""
    edited: dict[tuple[str, str | None], None] = {}
    for address, _, built_in, own in house.house.overrides if house.house else ():
        match address:
            case ("values", name, "formula" | "when"):
                edited[name, None] = None
            case ("tables", name, "rows", _, cell) if built_in != own:
                edited[name, cell] = None
    checks = [check for check in copy.checks if check in house.checks] if edited else []
    before, after = ({check: _reached(rules, check) for check in checks} for rules in (copy, house))
    for name, column in edited:
        needed = {name, f".{column}"} if column else {name}
        if lost := [check for check in checks if needed <= before[check] and not needed <= after[check]]:
            subject = f"{column} in {name_of(('tables', name))}" if column else name_of(("values", name))
            yield f"Your edit of {subject} stays, but these checks no longer read it: {', '.join(lost)}."


def _reached(rules: RuleSet, check: str) -> set[str]:
    """The names behind a check, and with a leading point the columns that their formulas read."""
    names = {*rules.dependencies.of_check(check)}
    formulas = (each for (_, owner, _), each in rules.expressions.items() if owner == check or owner in names)
    nodes = (node for formula in formulas for node in ast.walk(formula.tree))
    return names | {f".{node.attr}" for node in nodes if isinstance(node, ast.Attribute)}
