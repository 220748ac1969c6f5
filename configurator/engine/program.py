"""A rule set compiled to a Python function: for any line, or for lines that give the same inputs.

Knowing which inputs are given settles most conditions beforehand, so such a function is a fraction of
the general one. Either works out only what the verdict needs; the rest waits until someone asks.
"""

import ast
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass
from typing import Any

from configurator.expressions import BOOLEAN, Expression, reads
from configurator.expressions.codegen import FunctionSource, Operand
from configurator.expressions.folding import Settled
from configurator.ruleset import RuleSet

SKIPPED = "skipped"
"""The state of a check that does not apply. The others are True, False, None and an `Unknown`."""

Raised = list[tuple[str, Any]]


@dataclass(frozen=True, eq=False, slots=True)
class Program:
    rules: RuleSet
    derivations: Mapping[str, Expression]
    judge: Callable[[Mapping[str, Any]], tuple[list[str], Raised, tuple[Any, ...]]]
    """From entries to the missing inputs, the raised checks, and a state for each slot."""
    slots: dict[str, int]
    check_slots: dict[str, int]
    constants: dict[str, Any]
    constant_checks: dict[str, Any]


def derivations(rules: RuleSet) -> dict[str, Expression]:
    """How each value, and each input that is left out, comes about; none before those that it uses."""
    found = {}
    for name in rules.reads:
        section, condition, key = (
            ("values", "when", "formula")
            if name in rules.values
            else ("inputs", "relevant", "default_formula")
        )
        formula = rules.expressions.get((section, name, key))
        formula = formula or Expression.constant(
            rules.defaults.get(name), rules.scope.names[name], rules.scope
        )
        found[name] = formula.only_if(rules.expressions.get((section, name, condition)))
    return found


def compile_program(
    rules: RuleSet, derived: Mapping[str, Expression], given: frozenset[str] | None
) -> Program:
    """With `given=None` it takes any entries, also a `None` that stands for a cell that could not be read.

    Such an input gets no default, and is not reported missing either.
    """
    return _ProgramWriter(rules, given).write(derived)


class _ProgramWriter:
    """Inputs and values are local variables under their own names; all other names start with _."""

    def __init__(self, rules: RuleSet, given: frozenset[str] | None) -> None:
        self._rules = rules
        self._given = given
        self._out = FunctionSource("_entries")
        self._constants: dict[str, Any] = {}
        self._constant_checks: dict[str, Any] = {}
        self._variables: dict[str, Operand] = {}
        self._check_variables: dict[str, str] = {}

    def write(self, derived: Mapping[str, Expression]) -> Program:
        formulas = self._open_formulas(derived)
        requirements = self._open_requirements()
        checks = self._open_checks()
        needed = set(requirements)
        for expression in (*requirements.values(), *(part for parts in checks.values() for part in parts)):
            needed.update(reads(expression.tree))
        for name in reversed(formulas):
            if name in needed:
                needed.update(reads(formulas[name].tree))

        self._out.line("_missing = []; _raised = []")
        for name in sorted(derived, key=formulas.__contains__):
            if name in needed and name not in self._constants:
                self._write_name(name, formulas.get(name))
        for name, condition in requirements.items():
            self._write_requirement(name, condition)
        for name, (condition, requirement) in checks.items():
            self._write_check(name, condition, requirement)
        states = "".join(f"{variable}, " for variable in (*self._variables, *self._check_variables.values()))
        self._out.line(f"return _missing, _raised, ({states})")
        slots = {name: slot for slot, name in enumerate(self._variables)}
        check_slots = {name: slot for slot, name in enumerate(checks, len(slots))}
        judge = self._out.function()
        return Program(
            self._rules, derived, judge, slots, check_slots, self._constants, self._constant_checks
        )

    def value(self, name: str) -> Operand:
        if name in self._constants:
            return Operand(repr(self._constants[name]), may_be_none=self._constants[name] is None)
        return self._variables[name]

    def entered(self, name: str) -> Operand:
        if name in self._variables and not self._rules.inputs[name].has_default:
            return self._variables[name]
        target = self._out.temporary()
        self._out.line(f"{target} = _entries.get({name!r})")
        return Operand(target, may_be_none=True)

    def given(self, name: str) -> str:
        return f"{name!r} in _entries"

    def _folded(self, expression: Expression) -> Expression:
        return expression if self._given is None else expression.folded(Settled(self._constants, self._given))

    def _open_formulas(self, derived: Mapping[str, Expression]) -> dict[str, Expression]:
        formulas = {}
        for name, formula in derived.items():
            if name not in (self._given or ()):
                formulas[name] = self._folded(formula)
                if self._given is not None and isinstance(tree := formulas[name].tree, ast.Constant):
                    self._constants[name] = tree.value
        return formulas

    def _open_requirements(self) -> dict[str, Expression]:
        keys = {
            name: ("inputs", name, "required")
            for name in self._rules.inputs
            if name not in (self._given or ())
        }
        expressions = self._rules.expressions
        conditions = {
            name: self._folded(expressions[key]) for name, key in keys.items() if key in expressions
        }
        return {
            name: condition
            for name, condition in conditions.items()
            if not _is(condition, False) and self._constants.get(name) is None
        }

    def _open_checks(self) -> dict[str, tuple[Expression, Expression]]:
        rules = self._rules
        always = Expression.constant(True, BOOLEAN, rules.scope)
        checks: dict[str, tuple[Expression, Expression]] = {}
        for name in filter(rules.checks.__contains__, rules.check_order):
            condition = self._folded(rules.expressions.get(("checks", name, "when"), always))
            if _is(condition, False):
                self._constant_checks[name] = SKIPPED
                continue
            requirement = self._folded(rules.expressions["checks", name, "require"])
            settled = _is(condition, True) and checks.keys().isdisjoint(rules.checks[name].unless)
            if settled and (_is(requirement, True) or _is(requirement, None)):
                self._constant_checks[name] = _is(requirement, True) or None
            else:
                checks[name] = condition, requirement
        return checks

    def _write_name(self, name: str, formula: Expression | None) -> None:
        self._out.reuse_temporaries()
        if formula is None:
            self._out.line(f"{name} = _entries[{name!r}]")
            self._variables[name] = Operand(name)
        elif self._given is None and name in self._rules.inputs:
            self._out.line(f"if {name!r} in _entries: {name} = _entries[{name!r}]")
            with self._out.block("else"):
                self._variables[name] = formula.write(self._out, self, name)._replace(may_be_none=True)
        else:
            self._variables[name] = formula.write(self._out, self, name)

    def _write_requirement(self, name: str, condition: Expression) -> None:
        self._out.reuse_temporaries()
        value = self.value(name).code
        with self._out.block(
            f"if {name!r} not in _entries and ({value} is None or {value}.__class__ is _Unknown)"
        ):
            fails = condition.write(self._out, self, "_when").may_be_unknown
            # Where it cannot be worked out whether an input is needed, it is safer to ask for it.
            doubt = " or _when.__class__ is _Unknown and _when.fault" if fails else ""
            self._out.line(f"if _when is True{doubt}: _missing.append({name!r})")

    def _write_check(self, name: str, condition: Expression, requirement: Expression) -> None:
        self._out.reuse_temporaries()
        gates = [
            self._check_variables[other]
            for other in self._rules.checks[name].unless
            if other in self._check_variables
        ]
        state = self._check_variables[name] = f"_check{len(self._check_variables)}"
        doubtful = False
        if not _is(condition, True):
            doubtful = not condition.write(self._out, self, "_when").certain
            gates.append("_when")
        applies = " and ".join(f"{gate} is not False" for gate in gates)
        with self._out.block(f"if {applies}") if gates else nullcontext():
            requirement.write(self._out, self, state)
            with self._out.block(f"if {state} is not True"):
                if doubtful:
                    self._out.line(f"if _when is not True: {state} = _undecided(_when, {state})")
                self._out.line(f"if {state} is not None: _raised.append(({name!r}, {state}))")
        if gates:
            self._out.line(f"else: {state} = {SKIPPED!r}")


def _is(expression: Expression, value: bool | None) -> bool:
    return isinstance(expression.tree, ast.Constant) and expression.tree.value is value
