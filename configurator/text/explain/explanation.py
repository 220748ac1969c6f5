"""The working behind a result, step by step. It describes the evaluation and decides nothing itself."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any, Literal

from configurator.engine import Hit, Outcome
from configurator.engine.sources import check_source, value_source
from configurator.expressions import is_known
from configurator.ruleset.items import full_names
from configurator.text.explain.conditions import reasons
from configurator.text.explain.formula_text import FormulaText
from configurator.text.explain.references import References, RowUsed
from configurator.text.renderer import Renderer

CheckStatus = Literal["failed", "no-data", "passed", "unchecked"]
_STATUSES: tuple[CheckStatus, ...] = ("failed", "no-data", "passed", "unchecked")


@dataclass(frozen=True)
class GivenValue:
    name: str
    label: str
    value: str


@dataclass(frozen=True)
class WorkingStep:
    """How one value was worked out.

    `formula` and `figures` are empty where they would only repeat the next line.
    """

    name: str
    label: str
    formula: str
    figures: str
    result: str
    assumed: bool
    reasons: tuple[str, ...]
    rows: tuple[RowUsed, ...]
    source: str


@dataclass(frozen=True)
class CheckStep:
    """How one check came out, and the facts that decided it."""

    rule: str
    label: str
    status: CheckStatus
    status_text: str
    reasons: tuple[str, ...]
    rows: tuple[RowUsed, ...] = ()
    source: str = ""
    severity: str = ""
    """That of the finding, if the check gave one."""


@dataclass(frozen=True)
class Explanation:
    """The working, as plain text in one language. No step comes before one that it uses."""

    given: tuple[GivenValue, ...]
    assumed: tuple[GivenValue, ...]
    steps: tuple[WorkingStep, ...]
    checks: tuple[CheckStep, ...]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self, dict_factory=_with_lists)


def _with_lists(fields: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    return {name: list(value) if isinstance(value, tuple) else value for name, value in fields}


def explain(renderer: Renderer, outcome: Outcome, lang: str) -> Explanation:
    """Write out how a line's values were worked out, and how each of its checks came out."""
    return _Explainer(renderer, outcome, lang).explanation()


class _Explainer:
    def __init__(self, renderer: Renderer, outcome: Outcome, lang: str) -> None:
        self._renderer, self._outcome, self._lang = renderer, outcome, lang
        self._rules = renderer.rules
        self._references = partial(References, renderer, outcome, lang)  # each step has its own
        self._used_by_checks: dict[str, None] = {}

    def explanation(self) -> Explanation:
        rules, outcome = self._rules, self._outcome
        checks = sorted(self._checks(), key=lambda check: _STATUSES.index(check.status))
        goals = list(full_names(rules.content.sheet.working, rules.repeats))
        goals += [name for name, value in rules.values.items() if not value.internal]
        goals += [*outcome.assumed, *self._used_by_checks]
        return Explanation(
            self._entries(name for name in rules.inputs if outcome.entries.get(name) is not None),
            self._entries(outcome.assumed),
            tuple(self._steps(goals)),
            tuple(checks),
        )

    def _entries(self, names: Iterable[str]) -> tuple[GivenValue, ...]:
        references = self._references()
        given = [GivenValue(name, references.label(name), references.figure_of(name).text) for name in names]
        return tuple(given)

    def _steps(self, goals: list[str]) -> Iterator[WorkingStep]:
        """Give each goal's step right after those that it needs, so that a calculation reads as one story."""
        seen: set[str] = set()
        pending: list[str | WorkingStep] = [*reversed(goals)]
        while pending:
            item = pending.pop()
            if isinstance(item, WorkingStep):
                yield item
            elif item not in seen:
                seen.add(item)
                if self._is_worked_out(item):
                    step, used = self._step(item)
                    pending += [step, *reversed(used)]

    def _is_worked_out(self, name: str) -> bool:
        rules, outcome = self._rules, self._outcome
        if name in rules.inputs and not rules.inputs[name].default_formula:
            return False
        if name in outcome.entries or name in self._renderer.hidden.names:
            return False
        return is_known(outcome.get(name)) and not rules.scope.names[name].table

    def _step(self, name: str) -> tuple[WorkingStep, list[str]]:
        """Write out one value, and name the inputs and values that it used."""
        value = self._rules.values.get(name)
        key = ("values", name, "formula") if value else ("inputs", name, "default_formula")
        references = self._references()
        formula = FormulaText(references, self._rules.expressions[key])
        phrase, result = formula.phrase(formula.expression.tree), references.figure_of(name).text
        because = reasons(formula)
        bare = references.figure(self._outcome.get(name)).text
        figures = "" if phrase.figures.text in (result, bare) else phrase.figures.text
        repeats_label = phrase.is_literal or phrase.words.text == references.label(name)
        step = WorkingStep(
            name=name,
            label=references.label(name),
            formula="" if repeats_label else phrase.words.text,
            figures=figures,
            result=result,
            assumed=value is None,
            reasons=because,
            rows=tuple(references.rows.values()),
            source=self._renderer.source(value_source(self._rules, name) if value else "", self._lang),
        )
        return step, list(references.names)

    def _checks(self) -> Iterator[CheckStep]:
        """Give the checks that were raised or passed, then those that wait for an input."""
        hits = {hit.check: hit for hit in self._outcome.hits}
        for name, check in self._rules.checks.items():
            if name in self._renderer.hidden.checks:
                continue
            # A note that is not raised has nothing to tell.
            if name in hits or (self._outcome.check_state(name) is True and check.severity != "note"):
                yield self._decided(name, hits.get(name))
        references = self._references()
        for rule, needs in self._outcome.unchecked:
            inputs = self._renderer.listing(map(references.label, needs), self._lang)
            lacking = (references.words("needs", inputs=inputs),) if needs else ()
            label = self._renderer.rule_label(rule, self._lang)
            yield CheckStep(rule, label, "unchecked", references.words("unchecked"), lacking)

    def _decided(self, name: str, hit: Hit | None) -> CheckStep:
        check, references = self._rules.checks[name], self._references()
        formula = FormulaText(references, self._rules.expressions["checks", name, "require"])
        formula.conditions.append((formula, formula.expression.tree))
        because = reasons(formula)
        self._used_by_checks.update(references.names)
        status: CheckStatus = "failed" if hit else "passed"
        if hit and hit.unknown is not None:
            status = "no-data" if hit.no_data else status
            because += (self._renderer.message(hit, self._outcome, self._lang),)
        key = f"core.severity-{hit.severity}" if hit and status == "failed" else f"sheet.{status}"
        return CheckStep(
            rule=check.reported_as or name,
            label=self._renderer.rule_label(name, self._lang),
            status=status,
            status_text=self._renderer.words(key, self._lang),
            reasons=because,
            rows=tuple(references.rows.values()),
            source=self._renderer.source(check_source(self._outcome, name), self._lang),
            severity=hit.severity if hit else "",
        )
