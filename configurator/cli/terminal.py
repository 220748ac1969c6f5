"""Results as text for a salesperson."""

import shutil
import sys
import textwrap
from collections.abc import Iterable, Sequence

import click

from configurator.product import Product
from configurator.results.result import Result
from configurator.text.colours import coloured

_MOST_RULES_NAMED = 4


def paragraph(text: str, indent: str = "", hanging: str | None = None, *, dim: bool = False) -> None:
    """Wrapped in a terminal; a pipe gets whole lines."""
    if sys.stdout.isatty():
        width = min(shutil.get_terminal_size().columns, 110)
        following = indent if hanging is None else hanging
        text = textwrap.fill(
            text, width, initial_indent=indent, subsequent_indent=following, break_on_hyphens=False
        )
    else:
        text = indent + text
    click.secho(text, dim=dim or None)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], title: str = "") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(
        title=Text(title, "bold") if title else None,
        title_justify="left",
        box=box.SIMPLE_HEAD,
        pad_edge=False,
    )
    for name in header:
        table.add_column(Text(name), overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    console = Console(width=None if sys.stdout.isatty() else 1000)
    with console.capture() as drawn:
        console.print(table)
    print("\n".join(line.rstrip() for line in drawn.get().splitlines()))


def print_result(product: Product, result: Result, lang: str | None) -> None:
    words = product.words
    click.echo(coloured(result.headline(lang), result.verdict))
    if text := result.order_text(lang):
        click.secho(text, bold=True)
    for name, text in result.further_outputs(lang).items():
        click.echo(f"{product.renderer.label(name, lang)}: {text}")
    for label, text in result.terms(lang):
        click.echo(f"{label}: {text}")
    for finding in result.findings:
        heading = coloured(words(f"core.severity-{finding.severity}", lang), finding.severity)
        if finding.ask and finding.severity == "review":
            heading += f" ({product.renderer.action(finding.ask, lang)})"
        click.echo(f"\n{heading}: {product.renderer.rule_label(finding.rule, lang)} [{finding.rule}]")
        paragraph(finding.message_in(lang), "  ")
        if finding.source:
            paragraph(f"{words('core.source', lang)}: {finding.source_in(lang)}", "  ", dim=True)
    _print_fixes(product, result, lang)


def _print_fixes(product: Product, result: Result, lang: str | None) -> None:
    words = product.words
    if fixes := result.fixes:
        heading = "advice.fixes" if result.verdict == "invalid" else f"advice.{result.verdict}-fixes"
        click.secho(f"\n{words(heading, lang)}:", bold=True)
    elif result.verdict == "invalid":
        click.echo()
        paragraph(words("advice.no-fix", lang))
    for number, fix in enumerate(fixes, 1):
        change = product.renderer.change(fix.change, lang)
        paragraph(f"{number}. {change} → {words(f'core.{fix.verdict}', lang)}", "  ", "     ")


def print_footer(product: Product, result: Result, lang: str | None) -> None:
    """What the verdict does not cover, and the rules that it rests on."""
    renderer, rules = product.renderer, product.rules
    click.echo()
    if unchecked := result.unchecked:
        titles = [renderer.rule_label(rule, lang) for rule, _ in unchecked]
        if len(titles) > _MOST_RULES_NAMED + 1:
            titles[_MOST_RULES_NAMED:] = [
                renderer.words("core.more", lang, count=len(titles) - _MOST_RULES_NAMED)
            ]
        needed = {name for _, needs in unchecked for name in needs}
        inputs = ", ".join(name for name in rules.inputs if name in needed)
        paragraph(renderer.words("core.unchecked", lang, rules=renderer.listing(titles, lang), inputs=inputs))
    if assumed := result.shown_assumptions:
        parts = (
            f"{renderer.label(name, lang)} {renderer.show(name, value, lang)}"
            for name, value in assumed.items()
        )
        paragraph(f"{renderer.words('core.assumed', lang)}: {'; '.join(parts)}.", dim=True)
    paragraph(renderer.words("core.rules-version", lang, version=rules.version, on=rules.on), dim=True)
