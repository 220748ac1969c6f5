"""A rule set made ready to run, and the functions that a line needs, given which inputs it has."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from configurator.engine.section_code import RunFunction, SectionCode
from configurator.engine.sections import Run, Section, in_sections
from configurator.engine.steps import ALWAYS, Step, Steps
from configurator.ruleset import RuleSet

_MOST_PLANS = 10_000


class RunPlan(NamedTuple):
    """What to run for the lines that give one set of inputs."""

    given: int
    """The inputs, a bit for each."""
    is_usual: bool
    """Whether these are the functions for usual lines, and not the general ones."""
    functions: list[RunFunction]
    redone: frozenset[Step] = frozenset()
    """In a plan for a change: the steps that are run again."""


class Program:
    """Makes a plan for each set of inputs that it meets, and keeps it for the next line with that set."""

    def __init__(self, rules: RuleSet) -> None:
        steps = Steps(rules)
        self.rules = rules
        self.names = steps.names
        self.checks = steps.checks
        self.bits = steps.bits
        self.first_states = [step.if_skipped for step in steps.stored]
        """The states of a line that gives nothing."""
        self.positions: dict[RunFunction, int] = {}
        """For each function of a `plan`, where its section stands in the order of evaluation."""
        self.plan = lru_cache(_MOST_PLANS)(self._plan)
        self.plan_for_change = lru_cache(_MOST_PLANS)(self._plan_for_change)
        self.plan_for_check = lru_cache(_MOST_PLANS)(self._plan_for_check)
        self.waiting_checks = lru_cache(_MOST_PLANS)(self._find_waiting_checks)
        self._function = lru_cache(_MOST_PLANS)(self._find_function)
        self._run_for = lru_cache(_MOST_PLANS)(Section.run_for)
        self._steps_behind = cache(self._find_steps_behind)
        self._steps = steps
        self._sections = in_sections(steps.all)
        self._code = {is_usual: SectionCode(steps, is_usual) for is_usual in (False, True)}

    def inputs_in(self, bits: int) -> list[str]:
        return [name for name, bit in self.bits.items() if bit & bits]

    def bits_of(self, inputs: Iterable[str]) -> int:
        return sum(map(self.bits.__getitem__, inputs))

    def _find_waiting_checks(self, given: int) -> list[Step]:
        """List the checks that are not run, for want of an input."""
        return [step for step in self.checks.values() if step.unless_raised(given) is None]

    def _plan(self, inputs: tuple[str, ...], all_were_read: bool) -> RunPlan:
        """Plan a whole line. It is a usual one if every entry was read and no required input is absent."""
        given = ALWAYS | self.bits_of(inputs)
        is_usual = all_were_read and not self._steps.required & ~given
        functions = []
        for section in self._sections:
            if given & section.triggers:
                function = self._function(is_usual, section, given & section.inputs)
                if function:
                    functions.append(function)
        return RunPlan(given, is_usual, functions)

    def _find_function(self, is_usual: bool, section: Section, given: int) -> RunFunction | None:
        run = self._run_for(section, given)
        if not run:
            return None
        function = self._code[is_usual].function(run)
        self.positions[function] = section.position
        return function

    def _plan_for_change(self, old: int, is_usual: bool, inputs: tuple[str, ...]) -> RunPlan:
        """Plan only the steps that these inputs reach, or that did not run with the `old` inputs."""
        changed = self.bits_of(inputs)
        given = old | changed
        runs = []
        for section in self._sections:
            if given & section.triggers:
                stale = self._stale(self._run_for(section, given & section.inputs), old, changed)
                if stale:
                    runs.append(stale)
        functions = [function for run in runs for function in self._code[is_usual].functions(run)]
        return RunPlan(given, is_usual, functions, frozenset().union(*runs))

    def _plan_for_check(self, old: int, is_usual: bool, name: str, check: str) -> RunPlan:
        """Plan only the steps between one input and one check, and those of the check that did not run."""
        changed = self.bits[name]
        needed = (step for step in self._steps_behind(check) if step.runs_for(old | changed))
        steps = self._stale(needed, old, changed)
        functions = self._code[is_usual].functions(steps)
        return RunPlan(old | changed, is_usual, functions, frozenset(steps))

    def _stale(self, steps: Iterable[Step], old: int, changed: int) -> Run:
        """Pick the steps whose state an outcome for the `old` inputs lacks, or the change may alter."""
        behind = self._inputs_behind
        return tuple(step for step in steps if behind[step] & changed or not step.runs_for(old))

    def _find_steps_behind(self, check: str) -> list[Step]:
        """List a check and all that it needs, in the order of evaluation."""
        found = {self.checks[check]}
        for step in reversed(self._steps.all):
            if step in found:
                found.update(step.needs)
        return [step for step in self._steps.all if step in found]

    @cached_property
    def _inputs_behind(self) -> dict[Step, int]:
        """For each step, the inputs that can have a say in it."""
        found: dict[Step, int] = {}
        for step in self._steps.all:
            mentioned = set(step.formula.names)
            if step.condition:
                mentioned.update(step.condition.names)
            if step.kind == "input":
                mentioned.add(step.name)
            found[step] = self.bits_of(mentioned & self.bits.keys())
            for needed in step.needs:
                found[step] |= found[needed]
        return found
