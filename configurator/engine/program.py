"""A rule set made ready to run, and the sections that a line needs, given which inputs it has."""

from collections.abc import Iterable
from functools import cached_property, lru_cache, reduce
from operator import or_
from typing import NamedTuple

from configurator.engine.section_code import SectionCode, SectionFunction
from configurator.engine.sections import Section, in_sections
from configurator.engine.steps import ALWAYS, Step, Steps
from configurator.ruleset import RuleSet

_MOST_PLANS = 10_000


class Plan(NamedTuple):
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
        self._steps = steps
        self._sections = in_sections(steps.all)
        self._code = {
            usual: SectionCode(steps, self._sections, for_usual_lines=usual) for usual in (False, True)
        }

    def inputs_in(self, bits: int) -> list[str]:
        return [name for name, bit in self._steps.bits.items() if bit & bits]

    def _bits_of(self, inputs: Iterable[str]) -> int:
        return sum(map(self._steps.bits.__getitem__, inputs))

    def _running(self, given: int) -> list[Section]:
        return [section for section in self._sections if given & section.triggers and given & section.users]

    def _plan(self, inputs: tuple[str, ...], may_be_usual: bool) -> Plan:
        given = ALWAYS | self._bits_of(inputs)
        is_usual = may_be_usual and not self._steps.required & ~given
        return Plan(given, is_usual, list(map(self._code[is_usual].function, self._running(given))))

    def _plan_for_change(self, given_before: int, is_usual: bool, inputs: tuple[str, ...]) -> Plan:
        """Only the sections that these inputs reach, and those that did not run before."""
        changed = self._bits_of(inputs)
        ran = set(self._running(given_before))
        sections = [
            section
            for section in self._running(given_before | changed)
            if self._reach[section] & changed or section not in ran
        ]
        functions = list(map(self._code[is_usual].function, sections))
        redone = frozenset(step for section in sections for step in section.steps)
        return Plan(given_before | changed, is_usual, functions, redone)

    @cached_property
    def _reach(self) -> dict[Section, int]:
        """For each section, the inputs that can have a say in it."""
        reach: dict[Step, int] = {}
        for step in self._steps.all:
            mentioned = {*step.formula.names, *(step.condition.names if step.condition else ())}
            mentioned |= {step.name} if step.kind == "input" else set()
            own = self._bits_of(mentioned & self.slots.keys())
            reach[step] = reduce(or_, map(reach.__getitem__, step.needs), own)
        return {section: reduce(or_, map(reach.__getitem__, section.steps)) for section in self._sections}
