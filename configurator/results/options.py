"""What `Configurator.options` returns."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from configurator.advice.choices import JudgedChoice
from configurator.advice.table_filter import TableFilter
from configurator.base.wording import in_language
from configurator.expressions import is_known
from configurator.results.finding import Finding, severity_of
from configurator.results.result import Result
from configurator.text.numbers import for_json


class Reason(NamedTuple):
    finding: Finding
    because: list[str]
    """The other inputs, given by the user, that it rests on."""


class Option(NamedTuple):
    """One choice of an input, or one of the numbers on offer for it."""

    value: Any
    status: str
    """open, review or blocked."""
    reasons: list[Reason]
    settings: dict[str, Any]
    """Inputs, not yet given, with which it gets that status."""


class Limit(NamedTuple):
    kind: str
    """minimum, maximum or step."""
    value: float
    rule: str
    severity: str
    """What going past it leads to."""


class InputOptions(NamedTuple):
    choices: list[Option]
    limits: list[Limit]

    def tightest(self, kind: str) -> float | None:
        """The limit past which there is an error."""
        values = [limit.value for limit in self.limits if limit.kind == kind and limit.severity == "error"]
        return (min if kind == "maximum" else max)(values, default=None)


class Options(Mapping[str, InputOptions]):
    """By input, what a partial configuration leaves open. An input is worked out when it is asked for."""

    def __init__(self, result: Result) -> None:
        self._outcome = result._outcome
        self._renderer = result._renderer
        self._choice_checker = result._advisor.choice_checker
        self.result = result
        """The check of the configuration as it stands."""
        self.is_readable = "question" not in map(severity_of, result._problems)
        """If not, the options are those for the part that could be read."""

    @property
    def findings(self) -> list[Finding]:
        """Those of the configuration, but for inputs that are yet to be given."""
        return [finding for finding in self.result.findings if finding.rule != "missing-input"]

    def __getitem__(self, name: str) -> InputOptions:
        checks = self._renderer.rules.checks
        return InputOptions(
            [self._option(name, judged) for judged in self._choice_checker.judge(name, self._outcome)],
            [
                Limit(kind, for_json(value), checks[check].reported_as or check, checks[check].severity)
                for kind, value, check in self._choice_checker.bounds(name, self._outcome)
            ],
        )

    def __iter__(self) -> Iterator[str]:
        return iter(self._renderer.rules.inputs_in_use)

    def __len__(self) -> int:
        return len(self._renderer.rules.inputs_in_use)

    def _option(self, name: str, judged: JudgedChoice) -> Option:
        reasons = [
            Reason(
                Finding(hit, judged.outcome, self._renderer), self._choice_checker.causes(name, hit, judged)
            )
            for hit in judged.objections
        ]
        settings = {other: for_json(value) for other, value in judged.settings.items()}
        return Option(for_json(judged.value), judged.status, reasons, settings)

    def to_dict(self, lang: str | None = None, *, only: Sequence[str] = ()) -> dict[str, Any]:
        lang = self._renderer.require_language(lang)
        return {
            "options": {name: self._input_dict(name, lang) for name in only or self},
            **self._context(lang),
        }

    def table_filter(self, name: str, where: Sequence[str] = (), sort: Sequence[str] = ()) -> TableFilter:
        return TableFilter(self._renderer.rules, name, where, sort, self._renderer.hidden.columns)

    def find(
        self, name: str, where: Sequence[str] = (), sort: Sequence[str] = (), lang: str | None = None
    ) -> dict[str, Any]:
        """The choices of a table-backed input whose rows meet all of `where`, in the order of `sort`.

        A condition is "column>=value", with any of < <= = != >= >, or the name of a yes-or-no column.
        A "-" before a sort column puts the highest first. Raises `ConfiguratorError` for a faulty one.
        """
        lang = self._renderer.require_language(lang)
        finder = self.table_filter(name, where, sort)
        columns = finder.table.definition.columns
        options = {option.value: option for option in self[name].choices}
        return {
            "input": name,
            "columns": [
                {
                    "name": key,
                    "label": in_language(columns[key].label, lang) or key,
                    "unit": columns[key].unit,
                }
                for key in finder.columns
            ],
            "choices": [
                self._option_dict(name, options[choice], lang)
                | {"row": {column: for_json(row.get(column)) for column in columns}}
                for choice, row in finder.rows().items()
                if choice in options
            ],
            **self._context(lang),
        }

    def _context(self, lang: str | None) -> dict[str, Any]:
        return {
            "inputs": self.result.inputs,
            "findings": [finding.to_dict(lang) for finding in self.findings],
            "rules_version": self.result.rules_version,
        }

    def _input_dict(self, name: str, lang: str | None) -> dict[str, Any]:
        options, value = self[name], self._outcome.get(name)
        return {
            "label": self._renderer.label(name, lang),
            "value": for_json(value) if is_known(value) else None,
            "choices": [self._option_dict(name, option, lang) for option in options.choices],
            **{kind: options.tightest(kind) for kind in ("minimum", "maximum", "step")},
            "limits": [limit._asdict() for limit in options.limits],
        }

    def _option_dict(self, name: str, option: Option, lang: str | None) -> dict[str, Any]:
        return {
            "value": option.value,
            "label": self._renderer.show(name, option.value, lang),
            "status": option.status,
            "reasons": [{**finding.to_dict(lang), "because": because} for finding, because in option.reasons],
            "with": option.settings,
        }

    def __repr__(self) -> str:
        return f"<Options for {dict(self._outcome.entries)}>"
