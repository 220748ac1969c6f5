"""Ways to print for a person: a wrapped paragraph, a table, and a result in their language."""

import shutil
import sys
import textwrap
from collections.abc import Iterable, Mapping, Sequence

import click

from configurator.product import Product
from configurator.results.finding import Finding
from configurator.results.result import Result

_WIDEST = 110
_MOST_RULES_NAMED = 4
_COLOURS = {"ok": 32, "review": 33, "incomplete": 35, "question": 35, "invalid": 31, "error": 31}
_NOTE_COLOUR = 36


def coloured(text: str, verdict_or_severity: str) -> str:
    return f"\x1b[1;{_COLOURS.get(verdict_or_severity, _NOTE_COLOUR)}m{text}\x1b[0m"


def paragraph(text: str, indent: str = "", hanging: str | None = None, *, dim: bool = False) -> None:
    """Print a text, wrapped in a terminal. A pipe gets whole lines."""
    if sys.stdout.isatty():
        width = min(shutil.get_terminal_size().columns, _WIDEST)
        following = indent if hanging is None else hanging
        text = textwrap.fill(
            text, width, initial_indent=indent, subsequent_indent=following, break_on_hyphens=False
        )
    else:
        text = indent + text
    click.secho(text, dim=dim or None)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], title: str = "") -> None:
    """Print a table whose cells are folded to fit a terminal. A pipe gets a line for each row."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    # As Text, so that brackets in a cell are not taken for markup.
    table = Table(
        title=Text(title, "bold") or None, title_justify="left", box=box.SIMPLE_HEAD, pad_edge=False
    )
    for name in header:
        table.add_column(Text(name), overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    console = Console(width=None if sys.stdout.isatty() else 1000)
    with console.capture() as drawn:
        console.print(table)
    print("\n".join(line.rstrip() for line in drawn.get().splitlines()))


class Printer:
    """Prints results of one product in one language. The printers of other answers extend it."""

    def __init__(self, product: Product, lang: str | None) -> None:
        self.rules = product.rules
        self.renderer = product.renderer
        self.lang = lang

    def words(self, key: str, **details: object) -> str:
        return self.renderer.words(key, self.lang, **details)

    def label(self, name: str) -> str:
        return self.renderer.label(name, self.lang)

    def rule_label(self, rule: str) -> str:
        return self.renderer.rule_label(rule, self.lang)

    def show(self, name: str, value: object) -> str:
        return self.renderer.show(name, value, self.lang)

    def change(self, inputs: Mapping[str, object]) -> str:
        return self.renderer.change(inputs, self.lang)

    def print_heading(self, key: str) -> None:
        click.secho(f"\n{self.words(key)}:", bold=True)

    def print_briefly(self, finding: Finding, names: Sequence[str]) -> None:
        """Print a finding as one paragraph, with the names that lead to it in brackets."""
        severity = self.words(f"core.severity-{finding.severity}")
        brackets = f" [{', '.join(names)}]" if names else ""
        paragraph(f"{severity}: {finding.message_in(self.lang)}{brackets}", "", "  ")

    def print_result(self, result: Result) -> None:
        """Print the verdict, the order texts, the findings and the fixes."""
        click.echo(coloured(result.headline(self.lang), result.verdict))
        if text := result.order_text(self.lang):
            click.secho(text, bold=True)
        for name, text in result.further_outputs(self.lang).items():
            click.echo(f"{self.label(name)}: {text}")
        for label, text in result.terms(self.lang):
            click.echo(f"{label}: {text}")
        for finding in result.findings:
            self._print_finding(finding)
        self._print_fixes(result)

    def print_footer(self, result: Result) -> None:
        """Print what the verdict does not cover, what it assumes, and the rules that it rests on."""
        click.echo()
        if result.unchecked:
            titles = [self.rule_label(rule) for rule, _ in result.unchecked]
            if len(titles) > _MOST_RULES_NAMED + 1:
                titles[_MOST_RULES_NAMED:] = [self.words("core.more", count=len(titles) - _MOST_RULES_NAMED)]
            needed = {name for _, needs in result.unchecked for name in needs}
            inputs = ", ".join(name for name in self.rules.inputs if name in needed)
            paragraph(
                self.words("core.unchecked", rules=self.renderer.listing(titles, self.lang), inputs=inputs)
            )
        if assumed := result.shown_assumptions:
            parts = (f"{self.label(name)} {self.show(name, value)}" for name, value in assumed.items())
            paragraph(f"{self.words('core.assumed')}: {'; '.join(parts)}.", dim=True)
        self.print_version()

    def print_version(self) -> None:
        paragraph(self.words("core.rules-version", version=self.rules.version, on=self.rules.on), dim=True)

    def _print_finding(self, finding: Finding) -> None:
        heading = coloured(self.words(f"core.severity-{finding.severity}"), finding.severity)
        if finding.ask and finding.severity == "review":
            heading += f" ({self.renderer.action(finding.ask, self.lang)})"
        click.echo(f"\n{heading}: {self.rule_label(finding.rule)} [{finding.rule}]")
        paragraph(finding.message_in(self.lang), "  ")
        if finding.source:
            paragraph(f"{self.words('core.source')}: {finding.source_in(self.lang)}", "  ", dim=True)

    def _print_fixes(self, result: Result) -> None:
        is_invalid = result.verdict == "invalid"
        if result.fixes:
            self.print_heading("advice.fixes" if is_invalid else f"advice.{result.verdict}-fixes")
        elif is_invalid:
            click.echo()
            paragraph(self.words("advice.no-fix"))
        for number, fix in enumerate(result.fixes, 1):
            verdict = self.words(f"core.{fix.verdict}")
            paragraph(f"{number}. {self.change(fix.change)} → {verdict}", "  ", "     ")
