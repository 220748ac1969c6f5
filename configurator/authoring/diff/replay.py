"""One order line under the old and the new rules."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.results.finding import Finding
from configurator.results.result import Result


@dataclass(frozen=True)
class LineChange:
    sheet: str | None
    row: int
    text: str
    old_verdict: str
    new_verdict: str
    old_order_text: str
    new_order_text: str
    reasons: list[str]


def line_change(
    sheet: str | None, row: int, text: str, old: Result | None, new: Result | None, lang: str | None
) -> LineChange | None:
    """None if verdict and order texts stay. A result is None where those rules take the row for no line."""
    if old and new and (old.verdict, old.outputs_in(lang)) == (new.verdict, new.outputs_in(lang)):
        return None
    verdicts = [result.verdict.value if result else "not read" for result in (old, new)]
    order_texts = [result.order_text(lang) if result else "" for result in (old, new)]
    reasons = _reasons(old, new, lang) if old and new else []
    return LineChange(sheet, row, text, verdicts[0], verdicts[1], order_texts[0], order_texts[1], reasons)


def _reasons(old: Result, new: Result, lang: str | None) -> list[str]:
    before, after = ([_said(finding, lang) for finding in result.findings] for result in (old, new))
    reasons = [f"now {said}" for said in after if said not in before]
    reasons += [f"no longer {said}" for said in before if said not in after]
    earlier, later = old.outputs_in(lang), new.outputs_in(lang)
    if earlier and later and earlier != later:
        figures = _changed(old.inputs | old.values, new.inputs | new.values)
        reasons += figures or ["the wording of the order texts changes"]
        if old.order_text(lang) == new.order_text(lang):
            reasons += _changed(earlier, later)
    return reasons


def _said(finding: Finding, lang: str | None) -> str:
    return f"{finding.severity} [{finding.rule}]: {finding.message_in(lang)}"


def _changed(old: Mapping[str, object], new: Mapping[str, object]) -> list[str]:
    return [
        f"{name} changes from {old.get(name, 'nothing')} to {new.get(name, 'nothing')}"
        for name in {**old, **new}
        if old.get(name) != new.get(name)
    ]
