"""An explanation as text."""

from collections.abc import Iterable, Sequence

import click

from configurator.cli.terminal import paragraph
from configurator.product import Product
from configurator.text.colours import coloured
from configurator.text.explain.explanation import CheckStep, Explanation, GivenValue, WorkingStep

_MARKS = {"passed": "✓", "failed": "!", "no-data": "?", "unchecked": "–"}
_INDENT = " " * 6
_HANGING = " " * 8


class WorkingPrinter:
    """Prints a line's working: what was given, each step, and each check."""

    def __init__(self, product: Product, lang: str | None) -> None:
        self._product = product
        self._lang = lang

    def print(self, explanation: Explanation) -> None:
        self._entries("sheet.given", explanation.given)
        self._entries("core.assumed", explanation.assumed)
        self._heading("sheet.steps", explanation.steps)
        for number, step in enumerate(explanation.steps, 1):
            self._step(number, step)
        self._heading("sheet.checks", explanation.checks)
        for check in explanation.checks:
            self._check(check)
        rules = self._product.rules
        click.echo()
        paragraph(self._words("core.rules-version", version=rules.version, on=rules.on), dim=True)

    def _words(self, key: str, **details: object) -> str:
        return self._product.words(key, self._lang, **details)

    def _pair(self, label: str, value: str) -> str:
        return self._words("sheet.pair", label=label, value=value)

    def _heading(self, key: str, content: Sequence[object]) -> None:
        if content:
            click.secho(f"\n{self._words(key)}", bold=True, underline=True)

    def _entries(self, key: str, entries: Sequence[GivenValue]) -> None:
        self._heading(key, entries)
        width = max((len(entry.label) for entry in entries), default=0)
        for entry in entries:
            click.echo(f"  {entry.label:{width}}  {entry.value}")

    def _step(self, number: int, step: WorkingStep) -> None:
        remark = f" ({self._words('sheet.assumed')})" if step.assumed else ""
        result = click.style(f"= {step.result}", bold=True) + remark
        lines = [line for line in (step.formula, step.figures) if line]
        click.echo(f"{number:4}. {step.label}{'' if lines else f' {result}'}")
        for line in lines:
            paragraph(f"= {line}", _INDENT, _HANGING)
        if lines:
            click.echo(_INDENT + result)
        because = [self._pair(self._words("sheet.because"), "; ".join(step.reasons))] if step.reasons else []
        self._small_print(because, step)

    def _check(self, check: CheckStep) -> None:
        mark = "✗" if check.severity == "error" else _MARKS[check.status]
        if check.status != "unchecked":
            mark = coloured(mark, check.severity or "ok")
        click.echo(f"    {mark} {self._pair(check.label, check.status_text)}")
        for reason in check.reasons:
            paragraph(reason, _INDENT, _HANGING)
        self._small_print([], check)

    def _small_print(self, first: Iterable[str], item: WorkingStep | CheckStep) -> None:
        lines = [*first, *(f"{row.text} ({row.source})" if row.source else row.text for row in item.rows)]
        if item.source and all(row.source != item.source for row in item.rows):
            lines.append(self._pair(self._words("core.source"), item.source))
        for line in lines:
            paragraph(line, _INDENT, _HANGING, dim=True)
