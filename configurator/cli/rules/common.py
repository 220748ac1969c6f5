"""What the `rules` commands share: their options, and how they print faults, changes and consequences."""

import shlex
from collections.abc import Callable, Iterable
from datetime import date
from functools import wraps
from itertools import groupby
from pathlib import Path
from typing import Any

import click

from configurator.authoring.diff.changes import RuleChange
from configurator.authoring.diff.consequences import Consequences
from configurator.authoring.diff.replay import ResultChange
from configurator.cli import common
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.orders.report.text import printable

all_products_option = click.option(
    "--product", metavar="NAME", help="Only this product family. Default: all."
)


def with_folder(command: Callable[..., None]) -> Callable[..., None]:
    """Let a command's rule folder be named as an argument or with --rules, and call it with that `root`."""

    @click.argument("folder", required=False, type=common.PATH, metavar="[DIR]")
    @common.rules_option
    @wraps(command)
    def naming(folder: Path | None, rules: Path | None, **others: Any) -> None:
        if folder and rules and folder.resolve() != rules.resolve():
            raise ConfiguratorError(f"Two rule folders are named, {folder} and {rules}. Leave one out.")
        command(root=folder or rules, **others)

    return naming


def print_problems(problems: Iterable[Diagnostic]) -> None:
    for problem in problems:
        heading, _, rest = str(problem).partition("\n")
        click.secho(heading, fg="red" if problem.severity == "error" else "yellow")
        click.echo(f"{rest}\n" if rest else "")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def print_changes(product: str, changes: Iterable[RuleChange]) -> None:
    for subject, group in groupby(changes, key=lambda change: change.subject):
        click.secho(f"{subject} ({product})", bold=True)
        click.echo("".join(f"  {change.text}\n" for change in group))


def print_result_change(title: str, change: ResultChange) -> None:
    """Print how one line's result changes. Its text may be a customer's, so it is made printable."""
    click.secho(printable(title), bold=True)
    details = []
    if change.old_verdict != change.new_verdict:
        details.append(f"{change.old_verdict} → {change.new_verdict}")
    if change.old_order_text and change.new_order_text and change.old_order_text != change.new_order_text:
        details += [f"order text was: {change.old_order_text}", f"order text is:  {change.new_order_text}"]
    click.echo("".join(f"  {printable(detail)}\n" for detail in (*details, *change.reasons)))


def print_consequences(product: str, found: Consequences, on: date) -> None:
    """Print the made-up lines, each as `configurator check` takes it."""
    for line in found.lines:
        inputs = shlex.join(f"{name}={_typed(value)}" for name, value in line.inputs.items())
        day = f", from {line.on}" if line.on != on else ""
        print_result_change(f"Made-up line ({product}{day}): {inputs}", line.change)
    if found.not_shown:
        click.echo(printable(f"No made-up line shows an effect of: {'; '.join(found.not_shown)}.") + "\n")
    if found.not_tried:
        click.echo(f"No line was made up for {counted(len(found.not_tried), 'more change')}.\n")


def _typed(value: object) -> str:
    if isinstance(value, list):
        return ",".join(value)
    return str(value).lower() if isinstance(value, bool) else str(value)
