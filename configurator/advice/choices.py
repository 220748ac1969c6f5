"""Finds what a partial configuration leaves open: each choice is tried, and each limit is worked out."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from configurator.advice.limits import Bound, StatedLimit, Tightener
from configurator.engine import Evaluator, Hit, Outcome
from configurator.expressions import is_known
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import Report
from configurator.ruleset.folder import table_key

MOST_LOOKS_AHEAD = 200
"""For each choice."""

ChoiceStatus = Literal["open", "review", "blocked"]


class JudgedChoice(NamedTuple):
    """One choice, completed as well as its dependants allow."""

    value: Any
    outcome: Outcome
    objections: list[Hit]
    """The errors or, if there are none, the reviews that this choice is to answer for."""
    settings: dict[str, Any]
    """The dependants' values in that completion."""
    unavoidable: frozenset[str]
    """The checks that are errors in every completion."""

    @property
    def status(self) -> ChoiceStatus:
        if not self.objections:
            return "open"
        return "blocked" if self.objections[0].severity == "error" else "review"


class ChoiceChecker:
    """Says of each value of an input whether a partial line leaves it open, and why not."""

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self.evaluator = evaluator
        self.rules = rules = evaluator.rules
        section = rules.content.options
        source = RuleSource(rules, report).at("options")
        self.behind = rules.inputs_behind_check
        self._limits: dict[str, list[StatedLimit]] = {}
        for i, definition in enumerate(section.limits):
            limit = StatedLimit(definition, source.at("limits", i), evaluator)
            if limit.check in rules.checks:
                self._limits.setdefault(limit.input, []).append(limit)
        for name, dependants in section.look_ahead.items():
            for other in (name, *dependants):
                source.at("look_ahead", name).input(other)
        for name, columns in section.columns.items():
            _check_columns(name, columns, source.at("columns", name))
        for name, conditions in section.conditions.items():
            for asked, columns in conditions.items():
                source.at("conditions", name).input(asked)
                _check_columns(name, columns, source.at("conditions", name))

    def bounds(self, name: str, outcome: Outcome) -> list[Bound]:
        """Give the limits of a number input, tightened until a value at the limit passes."""
        stated = [bound for limit in self._limits.get(name, ()) for bound in limit.bounds(outcome)]
        return Tightener(self.evaluator, name).tightened(stated, outcome) if stated else []

    def values(self, name: str, outcome: Outcome) -> list[Any]:
        """List an input's choices, or the numbers that are on offer for it."""
        if name in self.rules.choices:
            return self.rules.offered(name)
        if self.rules.inputs[name].type == "boolean":
            return [False, True]
        return list(dict.fromkeys(x for limit in self._limits.get(name, ()) for x in limit.values(outcome)))

    def judge(self, name: str, outcome: Outcome) -> list[JudgedChoice]:
        """Try each value of one input, with all else that the user gave left as it is."""
        values = self.values(name, outcome)
        if not values:
            return []
        others = {other: entry for other, entry in outcome.entries.items() if other != name}
        without = self.evaluator.evaluate(others) if name in outcome.entries else outcome
        tried = []
        for value in values:
            entry = (value,) if self.rules.inputs[name].type == "choices" else value
            tried.append(self.evaluator.evaluate_change(outcome, {name: entry}))
        unrelated = self._unrelated(name, without, tried)
        look_ahead = dict.fromkeys(self.rules.content.options.look_ahead.get(name, ()))
        dependants = [other for other in look_ahead if other not in others]
        pairs = zip(values, tried, strict=True)
        return [_LookAhead(self, value, unrelated).best(trial, dependants, {}) for value, trial in pairs]

    def _unrelated(self, name: str, without: Outcome, tried: list[Outcome]) -> set[tuple[str, str]]:
        """Find the findings that stand whatever is chosen, and that do not name this input."""
        standing = _raised(without)
        if is_known(without.get(name)):
            # Leaving the input out chooses its default, which may be the very cause.
            standing.intersection_update(*map(_raised, tried))
        return {finding for finding in standing if name not in self.rules.checks[finding[0]].about}

    def causes(self, name: str, hit: Hit, judged: JudgedChoice) -> list[str]:
        """Name the other inputs, given by the user, that an objection rests on."""
        given = {other for other, entry in judged.outcome.entries.items() if entry is not None}
        given -= {name, *judged.settings}
        causes = given.intersection(self.rules.checks[hit.check].about) or given & self.behind(hit.check)
        return sorted(causes, key=self.evaluator.program.bits.__getitem__)


def _raised(outcome: Outcome) -> set[tuple[str, str]]:
    return {(hit.check, hit.severity) for hit in outcome.hits}


def _check_columns(name: str, columns: list[str], source: RuleSource) -> None:
    rules = source.rules
    origins = {other: item.choices_from for other, item in rules.inputs.items() if item.choices_from}
    is_from_table = source.name(name, origins, "input with 'choices_from' named")
    if is_from_table and (table := rules.tables.get(table_key(origins[name].table))):
        source.names(columns, table.definition.columns, "column")


class _LookAhead:
    """The search, for one choice, through the dependants that the user left open."""

    def __init__(self, checker: ChoiceChecker, value: Any, unrelated: set[tuple[str, str]]) -> None:
        self._checker = checker
        self._value = value
        self._unrelated = unrelated
        self._looks_left = MOST_LOOKS_AHEAD

    def best(self, outcome: Outcome, dependants: list[str], settings: dict[str, Any]) -> JudgedChoice:
        """Find the values of the dependants with which the choice comes out best."""
        if not dependants:
            return self._judged(outcome, settings)
        name = dependants[0]
        found = []
        lost: frozenset[str] = frozenset()
        for judged in self._completions(outcome, dependants, settings):
            found.append(judged)
            lost = frozenset(check for check in judged.unavoidable if name not in self._checker.behind(check))
            # A review is a reason to look on only where the dependant has to be chosen anyway.
            if lost or judged.status == "open" or (judged.status == "review" and name not in outcome.missing):
                break
        unavoidable = lost or frozenset.intersection(*(judged.unavoidable for judged in found))
        best = min(found, key=lambda judged: (judged.status == "blocked", len(judged.objections)))
        return best._replace(unavoidable=unavoidable)

    def _completions(
        self, outcome: Outcome, dependants: list[str], settings: dict[str, Any]
    ) -> Iterator[JudgedChoice]:
        """Judge the choice with the first dependant left open, and then with each of its values."""
        name, *rest = dependants
        present = outcome.get(name)
        if name not in outcome.missing or self._looks_left <= 0 or not self._checker.values(name, outcome):
            yield self.best(outcome, rest, settings)
        for value in self._checker.values(name, outcome):
            if value != present and self._looks_left > 0:
                self._looks_left -= 1
                further = self._checker.evaluator.evaluate_change(outcome, {name: value})
                yield self.best(further, rest, {**settings, name: value})

    def _judged(self, outcome: Outcome, settings: dict[str, Any]) -> JudgedChoice:
        hits = [hit for hit in outcome.hits if (hit.check, hit.severity) not in self._unrelated]
        errors = [hit for hit in hits if hit.severity == "error"]
        objections = errors or [hit for hit in hits if hit.severity == "review"]
        unavoidable = frozenset(hit.check for hit in errors)
        return JudgedChoice(self._value, outcome, objections, settings, unavoidable)
