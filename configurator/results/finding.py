"""One thing that the rules, or the reading of the inputs, say about a line."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from configurator.engine import Hit, Outcome
from configurator.engine.basis import Basis, RowKey
from configurator.engine.sources import check_source
from configurator.engine.verdicts import PARTIES, RANK, SEVERITY_VERDICTS, Verdict
from configurator.reading.line import Problem
from configurator.ruleset.models.rules import Party, Severity
from configurator.text.renderer import Renderer

_OWN_SEVERITIES: dict[str, Severity] = {
    "order-text-failed": "error",
    "unread-text": "review",
    "no-price": "review",
    "minimum-quantity": "review",
    "impossible-figure": "review",
    "designation-note": "note",
    "remark-read": "note",
    "sizing-note": "note",
}
_OWN_PARTIES: dict[Severity, Party] = {"question": "customer", "review": "sales"}


class Finding:
    """One thing that a rule, or the reading of the inputs, has to say."""

    __slots__ = ("_cause", "_hits", "_outcome", "_renderer", "rule", "severity")

    def __init__(self, cause: Hit | Problem, outcome: Outcome, renderer: Renderer) -> None:
        self._cause = cause
        self._outcome = outcome
        self._renderer = renderer
        self._hits = [cause] if isinstance(cause, Hit) else []
        """The check that was raised, then the others that lack data for the same key."""
        self.rule = cause.rule
        self.severity = cause.severity if isinstance(cause, Hit) else severity_of(cause)

    @classmethod
    def of_hits(cls, hits: Iterable[Hit], outcome: Outcome, renderer: Renderer) -> list["Finding"]:
        """A finding for each hit. Those that lack data for the same key share the gravest check's."""
        checks = renderer.rules.checks
        findings = []
        gaps: dict[object, list[Hit]] = {}
        for hit in hits:
            if hit.no_data:
                table, key = outcome.gap_of(hit)
                gaps.setdefault((key or table, outcome.party_of(hit)), []).append(hit)
            else:
                findings.append(cls(hit, outcome, renderer))
        for alike in gaps.values():
            alike.sort(key=lambda hit: -RANK[checks[hit.check].severity])
            findings.append(cls(alike[0], outcome, renderer))
            findings[-1]._hits = alike
        return findings

    @property
    def ask(self) -> Party | None:
        """Who can settle it. An error or a note is nobody's to settle."""
        return self._outcome.party_of(self._hits[0]) if self._hits else _OWN_PARTIES.get(self.severity)

    @property
    def also(self) -> list[str]:
        """The other rules that could not be checked for the same reason."""
        return list(dict.fromkeys(hit.rule for hit in self._hits if hit.rule != self.rule))

    @property
    def inputs(self) -> tuple[str, ...]:
        if self.problem:
            return self.problem.inputs
        return tuple(dict.fromkeys(name for hit in self._hits for name in self._outcome.inputs_of(hit.check)))

    @property
    def problem(self) -> Problem | None:
        return None if isinstance(self._cause, Hit) else self._cause

    @property
    def is_internal(self) -> bool:
        """Whether the message is for the sales desk alone, as all but one of the engine's own are."""
        if self.problem:
            return self.problem.wording != "designation.own_equivalent"
        return self._renderer.rules.checks[self._hits[0].check].internal

    @property
    def whole_order(self) -> bool:
        """Whether it is a doubt about the whole order, which each line that it holds has too."""
        return bool(self.problem and self.problem.order_doubt)

    @property
    def no_data(self) -> bool:
        return isinstance(self._cause, Hit) and self._cause.no_data

    @property
    def source(self) -> str:
        return check_source(self._outcome, self._cause.check) if isinstance(self._cause, Hit) else ""

    def source_in(self, lang: str | None) -> str:
        return self._renderer.source(self.source, lang)

    @property
    def readings(self) -> Sequence[Mapping[str, Any]]:
        """For a question with a choice of answers: the inputs that each answer stands for."""
        readings = self.problem and (self.problem.answers or self.problem.details.get("readings"))
        return readings if isinstance(readings, list) else ()

    def label_in(self, lang: str | None) -> str:
        """Give the title of its rule."""
        return self._renderer.rule_label(self.rule, lang)

    @property
    def message(self) -> str:
        return self.message_in(None)

    def message_in(self, lang: str | None) -> str:
        if self.no_data:
            return self._renderer.undecided(self._hits, self._outcome, lang)
        if isinstance(self._cause, Hit):
            return self._renderer.message(self._cause, self._outcome, lang)
        return self._renderer.problem(self._cause.wording, self._cause.details, lang)

    def basis(self) -> str:
        """A digest that changes when anything that the finding rests on does, and not otherwise.

        That is the check's logic, the formulas, inputs and table cells that it reached, the inputs that it
        points to and the figures in its message. For one of the engine's own findings it is the text.
        """
        if self.problem:
            text = self.problem.details.get("text")
            facts = [self.rule, *self.inputs, text if isinstance(text, str) else self.message]
        else:
            basis = self._traced()
            basis.add_values(self.inputs)
            if self._hits[0].unknown is None:
                basis.add_values(self._renderer.message_names(self._hits[0].check))
            facts = basis.lasting_facts()
        return hashlib.sha256(ascii(facts).encode()).hexdigest()[:32]

    def rows(self) -> list[RowKey]:
        """The table rows that decided it, each as the table's name and the row's key."""
        return list(self._traced().rows)

    def _traced(self) -> Basis:
        basis = Basis(self._outcome)
        for hit in self._hits:
            basis.add_check(hit.check)
        return basis

    def to_dict(self, lang: str | None = None) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "severity": self.severity,
            "ask": self.ask,
            "message": self.message_in(lang),
            "source": self.source_in(lang),
            "inputs": list(self.inputs),
            "no_data": self.no_data,
            "also": self.also,
            "whole_order": self.whole_order,
        }

    def __repr__(self) -> str:
        return f"<Finding {self.severity} {self.rule}>"


def parties_of(findings: Iterable[Finding], verdict: Verdict) -> tuple[Party, ...]:
    """Whom to ask about the findings that set this verdict, the most pressing first."""
    asked = {finding.ask for finding in findings if SEVERITY_VERDICTS[finding.severity] is verdict}
    return tuple(party for party in PARTIES if party in asked)


def severity_of(problem: Problem) -> Severity:
    return _OWN_SEVERITIES.get(problem.rule, "question")
