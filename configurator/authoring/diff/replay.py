"""One order line under the old and the new rules."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.errors import RulesError
from configurator.results.finding import Finding
from configurator.results.result import Result

_MOST_FIGURES = 5
_FAILED = "order text"


@dataclass(frozen=True)
class ResultChange:
    old_verdict: str
    new_verdict: str
    old_order_text: str
    new_order_text: str
    reasons: list[str]

    @property
    def alters_order(self) -> bool:
        return (self.old_verdict, self.old_order_text) != (self.new_verdict, self.new_order_text)


def outputs_of(result: Result, lang: str | None) -> dict[str, str]:
    """A template that fails is itself something to show, so its complaint stands in for each text."""
    try:
        return result.outputs_in(lang)
    except RulesError as error:
        return {_FAILED: f"({error.diagnostics[0].message})"}


def _order_text(result: Result | None, lang: str | None) -> str:
    return (outputs_of(result, lang).get(_FAILED) or result.order_text(lang)) if result else ""


def differs(old: Result | None, new: Result | None, lang: str | None) -> bool:
    """In verdict or order texts. A result is None where those rules take the row for no line."""
    return not (old and new and old.verdict == new.verdict and outputs_of(old, lang) == outputs_of(new, lang))


def result_change(old: Result | None, new: Result | None, lang: str | None) -> ResultChange:
    verdicts = [result.verdict.value if result else "not read" for result in (old, new)]
    order_texts = [_order_text(result, lang) for result in (old, new)]
    reasons = _reasons(old, new, lang) if old and new else []
    return ResultChange(verdicts[0], verdicts[1], order_texts[0], order_texts[1], reasons)


def _reasons(old: Result, new: Result, lang: str | None) -> list[str]:
    before, after = ([_said(finding, lang) for finding in result.findings] for result in (old, new))
    reasons = [f"now {said}" for said in after if said not in before]
    reasons += [f"no longer {said}" for said in before if said not in after]
    figures = _changed(old.inputs | old.values, new.inputs | new.values)[:_MOST_FIGURES]
    earlier, later = outputs_of(old, lang), outputs_of(new, lang)
    if earlier and later and earlier != later:
        reasons += figures or ["the wording of the order texts changes"]
        if _order_text(old, lang) == _order_text(new, lang):
            reasons += _changed(earlier, later)
    return reasons or figures or (["the drawing changes"] if old.drawings() != new.drawings() else [])


def _said(finding: Finding, lang: str | None) -> str:
    return f"{finding.severity} [{finding.rule}]: {finding.message_in(lang)}"


def _changed(old: Mapping[str, object], new: Mapping[str, object]) -> list[str]:
    return [
        f"{name} changes from {_shown(old.get(name))} to {_shown(new.get(name))}"
        for name in {**old, **new}
        if old.get(name) != new.get(name)
    ]


def _shown(value: object) -> str:
    return "nothing" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)
