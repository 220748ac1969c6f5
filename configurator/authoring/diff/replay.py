"""One line under the old and the new rules, in the words of `rules diff`: English, with the rules' names."""

from dataclasses import dataclass

from configurator.results.comparison import Changes, ComparedFinding, ResultComparison
from configurator.results.result import Result

_MOST_FIGURES = 5
_NO_LINE = "not read"


@dataclass(frozen=True)
class ResultChange:
    """What `rules diff` prints of a line, and gives as JSON."""

    old_verdict: str
    new_verdict: str
    old_order_text: str
    new_order_text: str
    reasons: list[str]

    @property
    def alters_order(self) -> bool:
        return (self.old_verdict, self.old_order_text) != (self.new_verdict, self.new_order_text)


def result_change(old: Result | None, new: Result | None, lang: str | None) -> ResultChange:
    """Describe how two results differ. A result is None where those rules take a list's row for no line."""
    old = old and old.with_order_texts(lang)
    new = new and new.with_order_texts(lang)
    return ResultChange(
        old_verdict=old.verdict.value if old else _NO_LINE,
        new_verdict=new.verdict.value if new else _NO_LINE,
        old_order_text=old.order_text(lang) if old else "",
        new_order_text=new.order_text(lang) if new else "",
        reasons=_reasons(old, new, lang) if old and new else [],
    )


def _reasons(old: Result, new: Result, lang: str | None) -> list[str]:
    """Name the findings that differ. Figures are named only to explain an order text, or for want of more."""
    comparison = ResultComparison(old, new)
    findings = comparison.by_message(lang)
    reasons = [f"now {_said(finding, lang)}" for finding in findings.new]
    reasons += [f"no longer {_said(finding, lang)}" for finding in findings.gone]
    figures = _in_words(comparison.figures)[:_MOST_FIGURES]
    if texts := comparison.order_texts(lang):
        reasons += figures or ["the wording of the order texts changes"]
        if old.order_text(lang) == new.order_text(lang):
            reasons += _in_words(texts)
    if reasons or figures:
        return reasons or figures
    return ["the drawing changes"] if old.drawings() != new.drawings() else []


def _said(finding: ComparedFinding, lang: str | None) -> str:
    return f"{finding.severity} [{finding.rule}]: {finding.message_in(lang)}"


def _in_words(changes: Changes) -> list[str]:
    return [f"{name} changes from {_shown(old)} to {_shown(new)}" for name, (old, new) in changes.items()]


def _shown(value: object) -> str:
    if value is None:
        return "nothing"
    return f"{value:.6g}" if isinstance(value, float) else str(value)
