"""Run the compiled rules on one set of entries."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from configurator.engine.line_values import LineValues
from configurator.engine.outcome import Outcome
from configurator.engine.program import Program, RunPlan
from configurator.engine.section_code import Raised, RunFunction, RunLine
from configurator.engine.steps import ALWAYS, ANY_INPUT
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
        """`entries` are canonical: floats, choice names, booleans, tuples; `None` if unreadable."""
        program = self.program
        plan = program.plan(tuple(entries), None not in entries.values())
        return self._run(plan, entries, entries, program.first_states, {})

    def evaluate_together(
        self, lines: Sequence[Mapping[str, Any]], expected: int = ANY_INPUT
    ) -> list[Outcome]:
        """What `evaluate` gives for each. A function runs for all its lines in turn, which is quicker."""
        program = self.program
        runs: list[tuple[RunPlan, RunLine]] = []
        calls: dict[RunFunction, list[RunLine]] = defaultdict(list)
        for entries in lines:
            plan = program.plan(tuple(entries), None not in entries.values(), expected)
            line: RunLine = (program.with_entries(program.first_states, entries), entries, {})
            runs.append((plan, line))
            for function in plan.functions:
                calls[function].append(line)
        try:
            for function in sorted(calls, key=program.positions.__getitem__):
                function(calls[function])
        except FAILURES:
            return list(map(self.evaluate, lines))
        return [Outcome(program, plan, entries, states, raised) for plan, (states, entries, raised) in runs]

    def expecting(self, inputs: Iterable[str]) -> int:
        """For `evaluate_together`: lines that keep to these inputs run shorter code, compiled for them."""
        return ALWAYS | self.program.bits_of(set(inputs))

    def values(self, entries: Mapping[str, Any]) -> LineValues:
        return LineValues(self.program, entries, ALWAYS | self.program.bits_of(entries))

    def evaluate_change(self, before: Outcome, change: Mapping[str, Any]) -> Outcome:
        """What `evaluate` gives for the entries with this change, redoing only what the change reaches."""
        is_usual = before.plan.is_usual and None not in change.values()
        plan = self.program.plan_for_change(before.given, is_usual, tuple(change))
        return self._run(plan, {**before.entries, **change}, change, before.states, _kept(before, plan))

    def probe(self, before: Outcome, name: str, check: str) -> Callable[[Any], Any]:
        """A function from a new value for one input to one check's state, or True if it is skipped."""
        program = self.program
        plan = program.plan_for_check(before.given, before.plan.is_usual, name, check)
        states, entries = before.states.copy(), dict(before.entries)
        slot, step, kept = program.slots[name], program.checks[check], _kept(before, plan)
        unless_raised = step.unless_raised(plan.given)

        def state_for(value: Any) -> Any:
            states[slot] = entries[name] = value
            raised = kept.copy()
            lines = [(states, entries, raised)]
            try:
                for function in plan.functions:
                    function(lines)
            except FAILURES:
                raised = self.evaluate_change(before, {name: value}).raised
            return raised.get(step, unless_raised)

        return state_for

    def _run(
        self,
        plan: RunPlan,
        entries: Mapping[str, Any],
        new: Mapping[str, Any],
        old: list[Any],
        raised: Raised,
    ) -> Outcome:
        program = self.program
        states = program.with_entries(old, new)
        lines = [(states, entries, raised)]
        try:
            for function in plan.functions:
                function(lines)
        except FAILURES:
            if not plan.is_usual:
                raise
            return self._run(program.plan(tuple(entries), False), entries, entries, program.first_states, {})
        return Outcome(program, plan, entries, states, raised)


def _kept(before: Outcome, plan: RunPlan) -> Raised:
    return {step: state for step, state in before.raised.items() if step not in plan.redone}
