"""One thing that the rules, or the reading of the inputs, say about a line."""

from collections.abc import Mapping, Sequence
from typing import Any

from configurator.engine import Hit, Outcome
from configurator.reading.problems import Problem
from configurator.ruleset.models.rules import Severity
from configurator.text.renderer import Renderer

_OWN_SEVERITIES: dict[str, Severity] = {
    "unread-text": "review",
    "designation-note": "note",
    "sizing-note": "note",
}


class Finding:
    """One thing that a rule, or the reading of the inputs, has to say."""

    __slots__ = ("_cause", "_outcome", "_renderer", "rule", "severity")

    def __init__(self, cause: Hit | Problem, outcome: Outcome, renderer: Renderer) -> None:
        self._cause = cause
        self._outcome = outcome
        self._renderer = renderer
        self.rule = cause.rule
        self.severity = cause.severity if isinstance(cause, Hit) else severity_of(cause)

    @property
    def inputs(self) -> tuple[str, ...]:
        cause = self._cause
        return self._outcome.inputs_of(cause.check) if isinstance(cause, Hit) else cause.inputs

    @property
    def problem(self) -> Problem | None:
        return None if isinstance(self._cause, Hit) else self._cause

    @property
    def no_data(self) -> bool:
        return isinstance(self._cause, Hit) and self._cause.no_data

    @property
    def source(self) -> str:
        return self._renderer.rules.checks[self._cause.check].source if isinstance(self._cause, Hit) else ""

    def source_in(self, lang: str | None) -> str:
        return self._renderer.source(self.source, lang)

    @property
    def readings(self) -> Sequence[Mapping[str, Any]]:
        """For a question with a choice of answers: the inputs that each answer stands for."""
        readings = self.problem and self.problem.details.get("readings")
        return readings if isinstance(readings, list) else ()

    @property
    def message(self) -> str:
        return self.message_in(None)

    def message_in(self, lang: str | None) -> str:
        if isinstance(self._cause, Hit):
            return self._renderer.message(self._cause, self._outcome, lang)
        return self._renderer.problem(self._cause.wording, self._cause.details, lang)

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "severity": self.severity,
            "message": self.message_in(lang),
            "source": self.source_in(lang),
            "inputs": list(self.inputs),
            "no_data": self.no_data,
        }

    def __repr__(self) -> str:
        return f"<Finding {self.severity} {self.rule}>"


def severity_of(problem: Problem) -> Severity:
    return _OWN_SEVERITIES.get(problem.rule, "question")
