"""Run the compiled rules on one set of entries."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from configurator.engine.outcome import Outcome, reviews_gaps
from configurator.engine.program import Program, compile_program, derivations
from configurator.engine.verdicts import RANK
from configurator.expressions import Expression
from configurator.ruleset import RuleSet

# Compiling for one set of inputs costs about as much as this many lines through the general program.
_WORTH_COMPILING = 150
_MOST_PROGRAMS = 500
_MOST_SIGHTINGS = 5000


class Evaluator:
    """The one evaluator: checks, lists, sizing, fixes, options and explanations all call `evaluate`."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._programs: dict[frozenset[str], Program] = {}
        self._sightings: dict[frozenset[str], int] = {}
        self._ranks = {name: RANK[check.severity] for name, check in rules.checks.items()}
        self._gap_ranks = {
            name: RANK["review" if reviews_gaps(check) else "note"] for name, check in rules.checks.items()
        }

    def evaluate(self, entries: Mapping[str, Any]) -> Outcome:
        """`entries` are canonical: floats, choice names, booleans, tuples; `None` if unreadable."""
        if None in entries.values():
            program = self.general_program
        else:
            given = frozenset(entries)
            program = self._programs.get(given) or self._program_for(given)
        missing, raised, states = program.judge(entries)
        rank = RANK["question"] if missing else 0
        for name, state in raised:
            found = (
                self._ranks[name]
                if state is False
                else RANK["error"]
                if state.fault
                else self._gap_ranks[name]
            )
            if found > rank:
                rank = found
        return Outcome(program, entries, rank, missing, raised, states)

    @cached_property
    def derivations(self) -> dict[str, Expression]:
        return derivations(self.rules)

    @cached_property
    def general_program(self) -> Program:
        return compile_program(self.rules, self.derivations, None)

    def _program_for(self, given: frozenset[str]) -> Program:
        """Compile for this set of inputs once that pays. Threads may race here: both programs are right."""
        if len(self._sightings) > _MOST_SIGHTINGS:
            self._sightings = {}
        seen = self._sightings[given] = self._sightings.get(given, 0) + 1
        if self._programs and (seen < _WORTH_COMPILING or len(self._programs) >= _MOST_PROGRAMS):
            return self.general_program
        program = self._programs[given] = compile_program(self.rules, self.derivations, given)
        return program
