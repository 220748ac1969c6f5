"""`configurator check`: the verdict on one configuration, with its working or its sheet if wanted."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator.base.atomic import atomic_write
from configurator.cli import common
from configurator.cli.terminal import Printer, coloured, paragraph
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.results.result import Result

if TYPE_CHECKING:  # only --explain needs the module
    from configurator.text.explain.explanation import CheckStep, Explanation, GivenValue, WorkingStep

_MARKS = {"passed": "✓", "failed": "!", "no-data": "?", "unchecked": "–"}
_INDENT = " " * 6
_HANGING = " " * 8


@click.command()
@common.line_arguments
@click.option("--explain", is_flag=True, help="Show the working, step by step.")
@click.option("--sheet", type=common.PATH, metavar="FILE.html", help="Write a printable specification sheet.")
@common.lang_option
@common.order_lang_option
@common.json_option
@common.strict_option
@common.with_product
def check(
    product: Product,
    arguments: tuple[str, ...],
    explain: bool,
    sheet: Path | None,
    lang: str | None,
    as_json: bool,
    strict: bool,
) -> None:
    """Check one configuration, and get its order text."""
    line = common.parse_arguments(product, arguments)
    if not line:
        raise ConfiguratorError(
            "Give a designation or some NAME=VALUE inputs. 'configurator check --help' has examples."
        )
    result = product.check(line)
    if sheet:
        _write_sheet(sheet, result, lang)
    if as_json:
        working = {"explanation": result.explanation(lang).to_dict()} if explain else {}
        common.print_json(result.to_dict(lang) | working)
    else:
        printer = _WorkingPrinter(product, lang)
        printer.print_result(result)
        if explain:
            printer.print_working(result.explanation(lang))
        else:
            printer.print_footer(result)
        if sheet:
            paragraph(printer.words("sheet.written", file=sheet))
    common.exit_for([result.verdict], strict)


def _write_sheet(path: Path, result: Result, lang: str | None) -> None:
    # The name also keeps a slip of the hand from overwriting an order list or a rule file.
    if path.suffix.lower() not in (".html", ".htm"):
        raise ConfiguratorError(
            f"The sheet is a web page, so its name must end in .html, and '{path}' does not. "
            "For a PDF, print that page from a browser."
        )
    page = result.sheet(lang)
    with atomic_write(path) as temporary:
        temporary.write_text(page, encoding="utf-8", errors="replace")


class _WorkingPrinter(Printer):
    """Also prints a line's working: what was given, each step, and each check."""

    def print_working(self, explanation: "Explanation") -> None:
        self._print_values("sheet.given", explanation.given)
        self._print_values("core.assumed", explanation.assumed)
        self._print_title("sheet.steps", explanation.steps)
        for number, step in enumerate(explanation.steps, 1):
            self._print_step(number, step)
        self._print_title("sheet.checks", explanation.checks)
        for each in explanation.checks:
            self._print_check(each)
        click.echo()
        self.print_version()

    def _pair(self, label: str, value: str) -> str:
        return self.words("sheet.pair", label=label, value=value)

    def _print_title(self, key: str, content: Sequence[object]) -> None:
        if content:
            click.secho(f"\n{self.words(key)}", bold=True, underline=True)

    def _print_values(self, key: str, values: Sequence["GivenValue"]) -> None:
        self._print_title(key, values)
        width = max((len(each.label) for each in values), default=0)
        for each in values:
            click.echo(f"  {each.label:{width}}  {each.value}")

    def _print_step(self, number: int, step: "WorkingStep") -> None:
        result = click.style(f"= {step.result}", bold=True)
        if step.assumed:
            result += f" ({self.words('sheet.assumed')})"
        if step.formula or step.figures:
            click.echo(f"{number:4}. {step.label}")
            for line in filter(None, (step.formula, step.figures)):
                paragraph(f"= {line}", _INDENT, _HANGING)
            click.echo(_INDENT + result)
        else:
            click.echo(f"{number:4}. {step.label} {result}")
        if step.reasons:
            because = self._pair(self.words("sheet.because"), "; ".join(step.reasons))
            paragraph(because, _INDENT, _HANGING, dim=True)
        self._print_sources(step)

    def _print_check(self, check: "CheckStep") -> None:
        mark = "✗" if check.severity == "error" else _MARKS[check.status]
        if check.status != "unchecked":
            mark = coloured(mark, check.severity or "ok")
        click.echo(f"    {mark} {self._pair(check.label, check.status_text)}")
        for reason in check.reasons:
            paragraph(reason, _INDENT, _HANGING)
        self._print_sources(check)

    def _print_sources(self, item: "WorkingStep | CheckStep") -> None:
        """Print the table rows that were read, and the item's own source unless a row has named it."""
        for row in item.rows:
            paragraph(f"{row.text} ({row.source})" if row.source else row.text, _INDENT, _HANGING, dim=True)
        if item.source and all(row.source != item.source for row in item.rows):
            paragraph(self._pair(self.words("core.source"), item.source), _INDENT, _HANGING, dim=True)
