"""What the state of the catalogue has to say about a line: a withdrawn row, or an impossible figure."""

from collections.abc import Iterator

from configurator.engine import Outcome
from configurator.engine.basis import Basis
from configurator.engine.steps import SKIPPED
from configurator.expressions import is_known
from configurator.reading.line import Problem


def catalog_problems(outcome: Outcome, from_reader: list[Problem]) -> list[Problem]:
    """List the problems of a line that asks for what was withdrawn, or that rests on an impossible cell."""
    rules = outcome.program.rules
    if not (rules.withdrawn_offers or rules.impossible_cells):  # as nearly always
        return []
    impossible = (problem for problem in _impossible_figures(outcome) if problem not in from_reader)
    return [*_withdrawn_offers(outcome), *impossible]


def _withdrawn_offers(outcome: Outcome) -> Iterator[Problem]:
    rules = outcome.program.rules
    for names, withdrawn in rules.withdrawn_offers:
        key = tuple(map(outcome.get, names))
        if key not in withdrawn:
            continue
        asked = dict(zip(names, key, strict=True))
        # Of a choice that has ended as a whole, the reader has said so already.
        if not any(value in rules.ended.get(name, ()) for name, value in asked.items()):
            inputs = tuple(name for name in reversed(names) if name in rules.inputs)
            yield Problem("discontinued", inputs, "table_limits.withdrawn", {"change": asked})


def _impossible_figures(outcome: Outcome) -> Iterator[Problem]:
    rules = outcome.program.rules
    if not rules.impossible_cells:
        return
    for (table, key), read in _basis_of(outcome).rows.items():
        used = read.union(rules.tables[table].definition.keys)
        for column in sorted(used.intersection(rules.impossible_cells.get((table, key), ()))):
            yield Problem("impossible-figure", (), "table_limits.held", {"table_cell": (table, key, column)})


def _basis_of(outcome: Outcome) -> Basis:
    """Trace the checks and the shown figures in which a table with an impossible cell can have a say."""
    rules, basis = outcome.program.rules, Basis(outcome)
    checks, figures = rules.behind_impossible_cells
    for check in checks:
        state = outcome.check_state(check)
        if state is SKIPPED:
            basis.add_condition(check)
        elif state is not None:
            basis.add_check(check)
    for name in figures:
        if is_known(outcome.get(name)):
            basis.add_name(name)
    return basis
