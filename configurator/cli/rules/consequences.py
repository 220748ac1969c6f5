"""Print what changed rules do to a line."""

import shlex
from collections.abc import Mapping
from datetime import date

import click

from configurator.authoring.diff.consequences import Consequences
from configurator.authoring.diff.replay import ResultChange
from configurator.cli.rules.common import counted
from configurator.orders.report.text import printable


def print_result_change(title: str, change: ResultChange) -> None:
    click.secho(printable(title), bold=True)
    details = []
    if change.old_verdict != change.new_verdict:
        details.append(f"{change.old_verdict} → {change.new_verdict}")
    if change.old_order_text and change.new_order_text and change.old_order_text != change.new_order_text:
        details += [f"order text was: {change.old_order_text}", f"order text is:  {change.new_order_text}"]
    click.echo("".join(f"  {printable(detail)}\n" for detail in (*details, *change.reasons)))


def print_consequences(by_product: Mapping[str, Consequences], on: date) -> None:
    """Each line is written as `configurator check` takes it."""
    for product, found in by_product.items():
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
