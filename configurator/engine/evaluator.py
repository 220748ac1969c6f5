"""Run the compiled rules on one set of entries."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from configurator.engine.line_values import LineValues
from configurator.engine.outcome import Outcome
from configurator.engine.program import Program, RunPlan
from configurator.engine.steps import ALWAYS, Step
from configurator.expressions.codegen import FAILURES
from configurator.ruleset import RuleSet


class Evaluator:
    """The one evaluator, for checks, lists, sizing, fixes, options and explanations."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules

    @cached_property
    def program(self) -> Program:
        return Program(self.rules)

    def evaluate(self, entries: Mapping[str, Any]) -> Outcome:
        """`entries` are canonical: floats, choice names, booleans, tuples; `None` if unreadable."""
        program = self.program
        plan = program.plan(tuple(entries), None not in entries.values())
        return self._run(plan, entries, entries, program.first_states, [])

    def values(self, entries: Mapping[str, Any]) -> LineValues:
        return LineValues(self.program, entries, ALWAYS | self.program.bits_of(entries))

    def evaluate_change(self, before: Outcome, change: Mapping[str, Any]) -> Outcome:
        """What `evaluate` gives for the entries with this change, redoing only what the change reaches."""
        is_usual = before.plan.is_usual and None not in change.values()
        plan = self.program.plan_for_change(before.given, is_usual, tuple(change))
        raised = [step for step in before.raised if step not in plan.redone]
        return self._run(plan, {**before.entries, **change}, change, before.states, raised)

    def probe(self, before: Outcome, name: str, check: str) -> Callable[[Any], Any]:
        """A function from a new value for one input to the state of one check. It runs no other check."""
        program = self.program
        functions = program.plan_for_check(before.given, before.plan.is_usual, name, check)
        states, entries = before.states.copy(), dict(before.entries)
        input_slot, check_slot = program.slots[name], program.checks[check].slot
        raised: list[Step] = []

        def state_for(value: Any) -> Any:
            states[input_slot] = entries[name] = value
            try:
                for function in functions:
                    function(states, entries, raised)
            except FAILURES:
                return self.evaluate_change(before, {name: value}).states[check_slot]
            return states[check_slot]

        return state_for

    def _run(
        self,
        plan: RunPlan,
        entries: Mapping[str, Any],
        new: Mapping[str, Any],
        old: list[Any],
        raised: list[Step],
    ) -> Outcome:
        program = self.program
        states, slots = old.copy(), program.slots
        for name, value in new.items():
            states[slots[name]] = value
        try:
            for function in plan.functions:
                function(states, entries, raised)
        except FAILURES:
            if not plan.is_usual:
                raise
            return self._run(program.plan(tuple(entries), False), entries, entries, program.first_states, [])
        return Outcome(program, plan, entries, states, raised)
