"""Run the compiled rules on one set of entries."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from configurator.engine.line_values import LineValues
from configurator.engine.outcome import Outcome
from configurator.engine.program import Program, RunPlan
from configurator.engine.section_code import Raised, RunFunction, RunLine
from configurator.engine.steps import ALWAYS
from configurator.expressions.codegen import FAILURES
from configurator.ruleset import RuleSet


class Evaluator:
    """The one evaluator, for checks, lists, sizing, fixes, options and explanations."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules

    @cached_property
    def program(self) -> Program:
        """Threads that race here all get the first one made, since steps of two programs do not mix."""
        first: Program = vars(self).setdefault("_first_program", Program(self.rules))
        return first

    def evaluate(self, entries: Mapping[str, Any]) -> Outcome:
        """Run all rules on a line. An entry is a float, choice, boolean or tuple; `None` if unreadable."""
        program = self.program
        plan = program.plan(tuple(entries), None not in entries.values())
        return self._run(plan, entries, program.first_states, {})

    def evaluate_together(self, lines: Sequence[Mapping[str, Any]]) -> list[Outcome]:
        """Evaluate several lines. Each compiled function runs for all its lines in turn, which is quicker."""
        program = self.program
        runs: list[tuple[RunPlan, RunLine]] = []
        calls: dict[RunFunction, list[RunLine]] = defaultdict(list)
        for entries in lines:
            plan = program.plan(tuple(entries), None not in entries.values())
            line: RunLine = (program.first_states.copy(), entries, {})
            runs.append((plan, line))
            for function in plan.functions:
                calls[function].append(line)
        try:
            for function in sorted(calls, key=program.positions.__getitem__):
                function(calls[function])
        except FAILURES:  # one of the lines needs the general code
            return list(map(self.evaluate, lines))
        return [Outcome(program, plan, entries, states, raised) for plan, (states, entries, raised) in runs]

    def values(self, entries: Mapping[str, Any]) -> LineValues:
        """Offer a line's inputs and values without running any check."""
        return LineValues(self.program, entries, ALWAYS | self.program.bits_of(entries))

    def evaluate_change(self, before: Outcome, change: Mapping[str, Any]) -> Outcome:
        """Evaluate a line again with some entries changed, and redo only the steps that they reach."""
        is_usual = before.plan.is_usual and None not in change.values()
        plan = self.program.plan_for_change(before.given, is_usual, tuple(change))
        return self._run(plan, {**before.entries, **change}, before.states, _kept(before, plan))

    def probe(self, before: Outcome, name: str, check: str) -> Callable[[Any], Any]:
        """Make a function that tries a new value for one input on one check, and on no other.

        It gives the check's state, or True if the check is skipped.
        """
        program = self.program
        plan = program.plan_for_check(before.given, before.plan.is_usual, name, check)
        states, entries = before.states.copy(), dict(before.entries)
        step, kept = program.checks[check], _kept(before, plan)
        unless_raised = step.unless_raised(plan.given)

        def state_for(value: Any) -> Any:
            entries[name] = value
            raised = kept.copy()
            lines = [(states, entries, raised)]
            try:
                for function in plan.functions:
                    function(lines)
            except FAILURES:
                raised = self.evaluate_change(before, {name: value}).raised
            return raised.get(step, unless_raised)

        return state_for

    def _run(self, plan: RunPlan, entries: Mapping[str, Any], old: list[Any], raised: Raised) -> Outcome:
        """Run a plan on a copy of the `old` states. After a failed calculation, the general code runs."""
        program, states = self.program, old.copy()
        lines = [(states, entries, raised)]
        try:
            for function in plan.functions:
                function(lines)
        except FAILURES:
            if not plan.is_usual:
                raise
            return self._run(program.plan(tuple(entries), False), entries, program.first_states, {})
        return Outcome(program, plan, entries, states, raised)


def _kept(before: Outcome, plan: RunPlan) -> Raised:
    """Copy the findings of the steps that a plan does not run again."""
    return {step: state for step, state in before.raised.items() if step not in plan.redone}
