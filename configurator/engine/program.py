"""A rule set made ready to run, and the sections that a line needs, given which inputs it has."""

from collections.abc import Iterable
from functools import cache, cached_property, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from configurator.engine.section_code import SectionCode, SectionFunction
from configurator.engine.sections import Section, in_sections
from configurator.engine.steps import ALWAYS, Step, Steps
from configurator.ruleset import RuleSet

_MOST_PLANS = 10_000


class RunPlan(NamedTuple):
    """What to run for the lines that give one set of inputs."""

    given: int
    is_usual: bool
    """Whether these are the functions for usual lines, and not the general ones."""
    functions: list[SectionFunction]
    redone: frozenset[Step] = frozenset()
    """In a plan for a change: the steps that are run again."""


class Program:
    def __init__(self, rules: RuleSet) -> None:
        steps = Steps(rules)
        self.rules = rules
        self.names = steps.names
        self.checks = steps.checks
        self.slots = {name: steps.names[name].slot for name in rules.inputs}
        self.first_states = [step.if_skipped for step in steps.all]
        self.plan = lru_cache(_MOST_PLANS)(self._plan)
        self.plan_for_change = lru_cache(_MOST_PLANS)(self._plan_for_change)
        self.plan_for_check = lru_cache(_MOST_PLANS)(self._plan_for_check)
        self._steps_behind = cache(self._find_steps_behind)
        self._steps = steps
        self._sections = in_sections(steps.all)
        self._code = {
            usual: SectionCode(steps, self._sections, for_usual_lines=usual) for usual in (False, True)
        }

    def inputs_in(self, bits: int) -> list[str]:
        return [name for name, bit in self._steps.bits.items() if bit & bits]

    def bits_of(self, inputs: Iterable[str]) -> int:
        return sum(map(self._steps.bits.__getitem__, inputs))

    def _running(self, given: int) -> list[Section]:
        return [section for section in self._sections if given & section.triggers and given & section.users]

    def _plan(self, inputs: tuple[str, ...], may_be_usual: bool) -> RunPlan:
        given = ALWAYS | self.bits_of(inputs)
        is_usual = may_be_usual and not self._steps.required & ~given
        return RunPlan(given, is_usual, list(map(self._code[is_usual].function, self._running(given))))

    def _plan_for_change(self, given_before: int, is_usual: bool, inputs: tuple[str, ...]) -> RunPlan:
        """Only the sections that these inputs reach, and those that did not run before."""
        changed = self.bits_of(inputs)
        ran = set(self._running(given_before))
        sections = [
            section
            for section in self._running(given_before | changed)
            if self._inputs_behind[section] & changed or section not in ran
        ]
        functions = list(map(self._code[is_usual].function, sections))
        redone = frozenset(step for section in sections for step in section.steps)
        return RunPlan(given_before | changed, is_usual, functions, redone)

    def _plan_for_check(self, old: int, is_usual: bool, name: str, check: str) -> list[SectionFunction]:
        """Only the steps between one input and one check, and those for the check that did not run before."""
        changed = self._steps.bits[name]
        new, reach = old | changed, self._inputs_behind
        function = self._code[is_usual].function
        return [
            function(alone)
            for step, alone in self._steps_behind(check)
            if new & step.triggers
            and new & step.users
            and (reach[step] & changed or not (old & step.triggers and old & step.users))
        ]

    def _find_steps_behind(self, check: str) -> list[tuple[Step, Section]]:
        """A check and all that it needs, in the order of evaluation, each as a section of its own."""
        found = {self.checks[check]}
        for step in reversed(self._steps.all):
            found.update(step.needs if step in found else ())
        return [(step, self._alone[step]) for step in self._steps.all if step in found and step.triggers]

    @cached_property
    def _alone(self) -> dict[Step, Section]:
        return {step: Section(step.triggers, step.users, [step]) for step in self._steps.all}

    @cached_property
    def _inputs_behind(self) -> dict[Step | Section, int]:
        """For each step and section, the inputs that can have a say in it."""
        found: dict[Step | Section, int] = {}
        for step in self._steps.all:
            mentioned = {*step.formula.names, *(step.condition.names if step.condition else ())}
            mentioned |= {step.name} if step.kind == "input" else set()
            own = self.bits_of(mentioned & self.slots.keys())
            found[step] = reduce(or_, map(found.__getitem__, step.needs), own)
        return found | {
            section: reduce(or_, map(found.__getitem__, section.steps)) for section in self._sections
        }
