"""A rule set made ready to run, and the functions that a line needs, given which inputs it has."""

from collections.abc import Iterable, Mapping
from functools import cache, cached_property, lru_cache, partial, reduce
from operator import or_
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from configurator.engine.section_code import RunFunction, SectionCode
from configurator.engine.sections import Run, Section, in_sections
from configurator.engine.steps import ALWAYS, ANY_INPUT, Step, Steps
from configurator.ruleset import RuleSet

_MOST_PLANS = 10_000
_MOST_LIST_CODES = 4


class RunPlan(NamedTuple):
    """What to run for the lines that give one set of inputs."""

    given: int
    is_usual: bool
    """Whether these are the functions for usual lines, and not the general ones."""
    functions: list[RunFunction]
    redone: frozenset[Step] = frozenset()
    """In a plan for a change: the steps that are run again."""


class Program:
    def __init__(self, rules: RuleSet) -> None:
        steps = Steps(rules)
        self.rules = rules
        self.names = steps.names
        self.checks = steps.checks
        self.bits = steps.bits
        self.slots = {name: steps.names[name].slot for name in rules.inputs}
        self.first_states = [step.if_skipped for step in steps.stored]
        self.positions: WeakKeyDictionary[RunFunction, int] = WeakKeyDictionary()
        """For each function of a `plan`, where its section stands in the order of evaluation."""
        self.plan = lru_cache(_MOST_PLANS)(self._plan)
        self.plan_for_change = lru_cache(_MOST_PLANS)(self._plan_for_change)
        self.plan_for_check = lru_cache(_MOST_PLANS)(self._plan_for_check)
        self.may_be_known = lru_cache(_MOST_PLANS)(self._find_may_be_known)
        self.waiting_checks = lru_cache(_MOST_PLANS)(self._find_waiting_checks)
        self._function = lru_cache(_MOST_PLANS)(self._find_function)
        self._run_for = lru_cache(_MOST_PLANS)(Section.run_for)
        self._steps_behind = cache(self._find_steps_behind)
        self._steps = steps
        self._sections = lru_cache(_MOST_LIST_CODES + 1)(partial(in_sections, steps.all))
        self._code = {usual: SectionCode(steps, usual) for usual in (False, True)}
        self._list_code = lru_cache(_MOST_LIST_CODES)(partial(SectionCode, steps, True))

    def inputs_in(self, bits: int) -> list[str]:
        return [name for name, bit in self.bits.items() if bit & bits]

    def bits_of(self, inputs: Iterable[str]) -> int:
        return sum(map(self.bits.__getitem__, inputs))

    def with_entries(self, states: list[Any], entries: Mapping[str, Any]) -> list[Any]:
        states, slots = states.copy(), self.slots
        for name, value in entries.items():
            states[slots[name]] = value
        return states

    def settled(self, names: Iterable[str], given: int) -> dict[str, Any]:
        """Those of these inputs and values that are the same for all lines with the given inputs."""
        bits, steps = self.bits, map(self.names.__getitem__, names)
        return {
            step.name: step.if_skipped
            for step in steps
            if not given & (step.triggers | bits.get(step.name, 0))
        }

    def _find_may_be_known(self, names: tuple[str, ...], given: int) -> list[str]:
        settled = self.settled(names, given)
        return [name for name in names if settled.get(name, True) is not None]

    def _find_waiting_checks(self, given: int) -> list[Step]:
        """Those that are not run, for want of an input."""
        return [step for step in self.checks.values() if step.unless_raised(given) is None]

    def _runs(self, given: int) -> list[Run]:
        return [
            run
            for section in self._sections(ANY_INPUT)
            if given & section.triggers and (run := self._run_for(section, given & section.inputs))
        ]

    def _plan(self, inputs: tuple[str, ...], may_be_usual: bool, expected: int = ANY_INPUT) -> RunPlan:
        given = ALWAYS | self.bits_of(inputs)
        is_usual = may_be_usual and not self._steps.required & ~given
        is_expected = is_usual and expected != ANY_INPUT and not given & ~expected
        code = self._list_code(expected) if is_expected else self._code[is_usual]
        functions = [
            function
            for section in self._sections(code.possible)
            if given & section.triggers
            and (function := self._function(code, section, given & section.inputs))
        ]
        return RunPlan(given, is_usual, functions)

    def _find_function(self, code: SectionCode, section: Section, given: int) -> RunFunction | None:
        if not (run := self._run_for(section, given)):
            return None
        function = code.function(run)
        self.positions[function] = section.position
        return function

    def _plan_for_change(self, old: int, is_usual: bool, inputs: tuple[str, ...]) -> RunPlan:
        """Only the steps that these inputs reach, or that did not run before."""
        changed = self.bits_of(inputs)
        runs = [stale for run in self._runs(old | changed) if (stale := self._stale(run, old, changed))]
        functions = list(map(self._code[is_usual].function, runs))
        return RunPlan(old | changed, is_usual, functions, frozenset().union(*runs))

    def _plan_for_check(self, old: int, is_usual: bool, name: str, check: str) -> RunPlan:
        """Only the steps between one input and one check, and those for the check that did not run before."""
        changed = self.bits[name]
        needed = (step for step in self._steps_behind(check) if step.runs_for(old | changed))
        steps = self._stale(needed, old, changed)
        functions = [self._code[is_usual].function(steps)]
        return RunPlan(old | changed, is_usual, functions, frozenset(steps))

    def _stale(self, steps: Iterable[Step], old: int, changed: int) -> Run:
        behind = self._inputs_behind
        return tuple(step for step in steps if behind[step] & changed or not step.runs_for(old))

    def _find_steps_behind(self, check: str) -> list[Step]:
        """A check and all that it needs, in the order of evaluation."""
        found = {self.checks[check]}
        for step in reversed(self._steps.all):
            found.update(step.needs if step in found else ())
        return [step for step in self._steps.all if step in found]

    @cached_property
    def _inputs_behind(self) -> dict[Step, int]:
        """For each step, the inputs that can have a say in it."""
        found: dict[Step, int] = {}
        for step in self._steps.all:
            mentioned = {*step.formula.names, *(step.condition.names if step.condition else ())}
            mentioned |= {step.name} if step.kind == "input" else set()
            own = self.bits_of(mentioned & self.slots.keys())
            found[step] = reduce(or_, map(found.__getitem__, step.needs), own)
        return found
