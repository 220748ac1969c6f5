"""A rule set as steps in the order of evaluation, each with the inputs that make it worth running.

Sets of inputs are integers with a bit for each. A step is skipped if none of its `triggers` is given,
since its result is then known beforehand; or if none of its `users` is, since no check needs it then.
"""

import ast
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import Any, Literal

from configurator.engine.verdicts import RANK
from configurator.expressions import Expression, reads
from configurator.expressions.absence import Absence, Settled, by_all, rarity
from configurator.ruleset import RuleSet
from configurator.ruleset.line_quantity import QUANTITY
from configurator.ruleset.models.rules import Check

SKIPPED = "skipped"
"""The state of a check that does not apply. The others are True, False, None and an `Unknown`."""
ALWAYS = 1
"""A bit that every line counts as giving."""


@dataclass(eq=False, slots=True)
class Step:
    """One formula to run: an input's default, a value, whether an input is required, or a check."""

    position: int
    kind: Literal["input", "value", "requirement", "check"]
    name: str
    formula: Expression
    triggers: int
    """The inputs of which one must be given, or the result is `if_skipped`."""
    if_skipped: Any
    needs: list["Step"]
    slot: int = -1
    """Of a default or value that is ever run: where its result stands among a line's states."""
    condition: Expression | None = None
    """Of a check: its `when`."""
    users: int = ALWAYS
    """The inputs of which one must be given, or no check needs the result."""
    rank: int = 0
    """Of a requirement or check: that of the verdict if it fails."""
    reviews_gaps: bool = False
    """Of a check: whether a figure that the catalogue lacks makes it a review."""
    waits_for: tuple[int, ...] = ()
    """Of a check: groups of inputs. While it has none of one group, it is "not given"."""
    true_if: int = 0
    """Of a value that only says whether something was given: the inputs that make it true."""

    @property
    def gates(self) -> list["Step"]:
        """The checks whose failure makes this one pointless."""
        return [step for step in self.needs if step.kind == "check"]

    @property
    def may_run(self) -> bool:
        return bool(self.triggers and self.users)

    def runs_for(self, given: int) -> bool:
        return bool(given & self.triggers and given & self.users)

    def unless_raised(self, given: int) -> bool | None:
        """Of a check that is not raised: None if it waits for an input, and so was not run. Else True."""
        return None if self.if_skipped is None and not given & self.triggers else True


class Steps:
    """Makes the steps of a rule set, so that each comes after all that it needs."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        entered = [*rules.inputs, QUANTITY] if rules.reads_quantity else rules.inputs
        self.bits = {name: ALWAYS << position for position, name in enumerate(entered, 1)}
        self.required = sum(self.bits[name] for name in rules.required_inputs)
        optional = {name: bit for name, bit in self.bits.items() if name not in rules.required_inputs}
        self._absence = Absence(optional, rules.scope.tables)
        self._defaulted = 0
        self.all: list[Step] = []
        self.names: dict[str, Step] = {}
        """The inputs and values. An input's step gives its default."""
        self.checks: dict[str, Step] = {}
        for name in rules.reads:
            self.names[name] = self._add_name(name)
        for name in rules.inputs:
            if condition := rules.expressions.get(("inputs", name, "required")):
                self._add_requirement(name, condition)
        for name in filter(rules.checks.__contains__, rules.check_order):
            self.checks[name] = self._add_check(name, rules.checks[name])
        self._find_users()
        self.stored = [step for step in self.names.values() if step.may_run]
        for slot, step in enumerate(self.stored):
            step.slot = slot

    def _add(
        self, kind: Any, name: str, formula: Expression, settled: Settled | None, needs: list[Step]
    ) -> Step:
        """Add a step. `settled` says what it gives without certain inputs, where that is known."""
        triggers, result = (settled.groups[0], settled.value) if settled else (ALWAYS, None)
        self.all.append(Step(len(self.all), kind, name, formula, triggers, result, needs))
        return self.all[-1]

    def _add_name(self, name: str) -> Step:
        """Add the step of a value, or of an input's default."""
        rules, absence = self._rules, self._absence
        is_input = name in self.bits
        condition, formula = rules.formulas_of(name)
        if formula is None:
            formula = Expression.constant(rules.defaults.get(name), rules.scope.names[name], rules.scope)
        formula = formula.only_if(condition)
        settled = absence.names[name] = absence.settle(formula.tree)
        if is_input and settled:
            absence.names[name] = by_all(settled.value, [settled, absence.not_given([name])])
            if settled.value is not None:
                self._defaulted |= self.bits[name]
        needs = [self.names[other] for other in rules.reads[name]]
        step = self._add("input" if is_input else "value", name, formula, settled, needs)
        step.users = 0
        if not is_input:
            step.true_if = self._true_if(formula.tree)
        return step

    def _true_if(self, node: ast.expr) -> int:
        """Find the inputs that make a formula true just by being given."""
        match node:
            case ast.Call(func=ast.Name(id="given"), args=inputs):
                return sum({self.bits[name.id] for name in inputs if isinstance(name, ast.Name)})
            case ast.Name(id=name) if name in self.names:
                return self.names[name].true_if
            case ast.BoolOp(op=ast.Or(), values=sides):
                return reduce(or_, map(self._true_if, sides))
        return 0

    def _add_requirement(self, name: str, condition: Expression) -> None:
        """Add the step that asks for an input where its `required` formula holds."""
        settled = self._absence.settle(condition.tree)
        never = settled._replace(value=True) if settled and settled.value is not True else None
        step = self._add("requirement", name, condition, never, [self.names[name], *self._read_by(condition)])
        step.rank = RANK["question"]

    def _add_check(self, name: str, check: Check) -> Step:
        """Add a check's step. It is skipped only where it is known not to apply, to pass or to wait."""
        requirement = self._rules.expressions["checks", name, "require"]
        condition = self._rules.expressions.get(("checks", name, "when"))
        result = self._absence.settle(requirement.tree)
        # What follows from a default would follow as well if that were given, so it is no waiting.
        waits_for = result.groups if result and result.value is None else ()
        waits_for = tuple(group for group in waits_for if group and not group & self._defaulted)
        if condition:
            applies = self._absence.settle(condition.tree)
            harmless = applies._replace(value=SKIPPED) if applies and applies.value is False else None
        elif result and result.value is True:
            harmless = result
        else:
            harmless = Settled(None, waits_for) if waits_for else None
        gates = [self.checks[other] for other in check.unless if other in self.checks]
        needs = [*gates, *self._read_by(requirement), *(self._read_by(condition) if condition else ())]
        step = self._add("check", name, requirement, harmless, needs)
        step.condition, step.waits_for, step.rank = condition, waits_for, RANK[check.severity]
        step.reviews_gaps = check.no_data == "review" and check.severity != "note"
        return step

    def _read_by(self, formula: Expression) -> list[Step]:
        return [self.names[name] for name in dict.fromkeys(reads(formula.tree)) if name in self.names]

    def _find_users(self) -> None:
        """Pass each check's triggers back to the values that it needs.

        Users that are no rarer than a step's own triggers would spare nothing, and are forgotten.
        """
        for step in reversed(self.all):
            if rarity(step.users) <= rarity(step.triggers):
                step.users = ALWAYS
            for needed in step.needs:
                needed.users |= step.triggers if step.users == ALWAYS else step.users
