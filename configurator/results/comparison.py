"""How two results of one line differ: under old and new rules, or as a quote kept it and as it is today.

`rules diff`, the replay of an order list, quotes and the preview of a table change all compare with this.
"""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple, Protocol

from configurator.engine.verdicts import Verdict
from configurator.results.finding import Finding
from configurator.results.result import Result
from configurator.ruleset.models.rules import Party, Severity
from configurator.text.renderer import Renderer

_MOST_VALUES_NAMED = 6

Changes = dict[str, tuple[Any, Any]]
"""By name, something as it was and as it is. None stands where a side does not have it."""


class ComparedFinding(NamedTuple):
    """A finding on one side. Its basis and its words take time, so they are worked out on request."""

    rule: str
    severity: Severity
    ask: Party | None
    basis: Callable[[], str]
    label_in: Callable[[str | None], str]
    message_in: Callable[[str | None], str]


class ComparedResult(Protocol):
    """One side of a comparison."""

    @property
    def verdict(self) -> Verdict: ...
    @property
    def findings(self) -> Sequence[ComparedFinding]: ...
    @property
    def figures(self) -> Mapping[str, Any]:
        """The inputs and values."""

    def order_texts(self, lang: str | None) -> Mapping[str, str]: ...


class FindingChanges(NamedTuple):
    gone: list[ComparedFinding]
    new: list[ComparedFinding]


class ResultComparison:
    """What differs between two results. Each part is worked out when it is asked for."""

    def __init__(self, old: Result | ComparedResult, new: Result) -> None:
        self.old = _LiveResult(old) if isinstance(old, Result) else old
        self.new = _LiveResult(new)

    @property
    def alters_verdict(self) -> bool:
        return self.old.verdict != self.new.verdict

    def alters_order(self, lang: str | None) -> bool:
        """Whether the verdict or an order text differs."""
        return self.alters_verdict or bool(self.order_texts(lang))

    @property
    def alters_quote(self) -> bool:
        """Whether a quote would say something else, or one of its decisions would lapse."""
        return any(self.by_basis) or bool(self._quoted_values)

    @cached_property
    def by_basis(self) -> FindingChanges:
        """A finding that rests on other figures or rules than before is both gone and new.

        Nobody decides on an error or a note, so it is the same one as long as it reads the same.
        """
        return self._findings_by(_basis_or_message)

    @property
    def by_rule(self) -> FindingChanges:
        """Only the findings that come or go, or that change their severity or party. This is quick."""
        return self._findings_by(lambda finding: (finding.rule, finding.severity, finding.ask))

    def by_message(self, lang: str | None) -> FindingChanges:
        """A finding that reads differently than before is both gone and new."""
        return self._findings_by(lambda finding: (finding.rule, finding.severity, finding.message_in(lang)))

    @cached_property
    def figures(self) -> Changes:
        return _changes(self.old.figures, self.new.figures)

    def order_texts(self, lang: str | None) -> Changes:
        """The order texts that differ. Where one side has none at all, its verdict says enough."""
        old, new = self.old.order_texts(lang), self.new.order_texts(lang)
        return _changes(old, new) if old and new else {}

    def reasons(
        self, renderer: Renderer, lang: str | None, said: Collection[str | None] = ()
    ) -> Iterator[str]:
        """Say for sales staff what `alters_quote` has found, but for the values already `said`."""
        gone, new = self.by_basis
        rules_before, rules_now = {finding.rule for finding in gone}, {finding.rule for finding in new}
        for finding in new:
            key = "quotes.finding_changed" if finding.rule in rules_before else "quotes.finding_new"
            yield f"{renderer.words(key, lang, label=finding.label_in(lang))} {finding.message_in(lang)}"
        for finding in gone:
            if finding.rule not in rules_now:
                yield renderer.words("quotes.finding_gone", lang, label=finding.label_in(lang))
        values = [(name, both) for name, both in self._quoted_values.items() if name not in said]
        for name, both in values[:_MOST_VALUES_NAMED]:
            shown = ["–" if value is None else renderer.show(name, value, lang) for value in both]
            yield f"{renderer.label(name, lang)}: {' → '.join(shown)}"
        if len(values) > _MOST_VALUES_NAMED:
            yield renderer.words("core.more", lang, count=len(values) - _MOST_VALUES_NAMED)

    @cached_property
    def _quoted_values(self) -> Changes:
        """A text or value that only the new rules have changes nothing that the old result said."""
        changes = self.order_texts(None) | self.figures
        return {name: (old, new) for name, (old, new) in changes.items() if old is not None}

    def _findings_by(self, identity: Callable[[ComparedFinding], Hashable]) -> FindingChanges:
        old = {identity(finding): finding for finding in self.old.findings}
        new = {identity(finding): finding for finding in self.new.findings}
        return FindingChanges(
            gone=[finding for key, finding in old.items() if key not in new],
            new=[finding for key, finding in new.items() if key not in old],
        )


class _LiveResult:
    """A result that was just checked, as one side of a comparison."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self.verdict = result.verdict

    @cached_property
    def findings(self) -> Sequence[ComparedFinding]:
        return [_compared(finding) for finding in self._result.findings]

    @property
    def figures(self) -> Mapping[str, Any]:
        return self._result.inputs | self._result.values

    def order_texts(self, lang: str | None) -> Mapping[str, str]:
        return self._result.outputs_in(lang)


def _basis_or_message(finding: ComparedFinding) -> Hashable:
    return finding.basis() if finding.ask else (finding.rule, finding.severity, finding.message_in(None))


def _compared(finding: Finding) -> ComparedFinding:
    return ComparedFinding(
        finding.rule, finding.severity, finding.ask, finding.basis, finding.label_in, finding.message_in
    )


def _changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Changes:
    return {name: (old.get(name), new.get(name)) for name in {**old, **new} if old.get(name) != new.get(name)}
