"""What the `rules` commands share."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from pathlib import Path

import click

from configurator.authoring.diff.changes import RuleChange
from configurator.cli import common
from configurator.errors import ConfiguratorError, Diagnostic

all_products_option = click.option(
    "--product", metavar="NAME", help="Only this product family. Default: all."
)
folder_argument = click.argument("folder", required=False, type=common.PATH, metavar="[DIR]")


def one_folder(argument: Path | None, option: Path | None) -> Path | None:
    if argument and option and argument.resolve() != option.resolve():
        raise ConfiguratorError(f"Two rule folders are named, {argument} and {option}. Leave one out.")
    return argument or option


def print_problems(problems: Iterable[Diagnostic]) -> None:
    for problem in problems:
        heading, _, rest = str(problem).partition("\n")
        click.secho(heading, fg="red" if problem.severity == "error" else "yellow")
        click.echo(f"{rest}\n" if rest else "")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def print_changes(by_product: Mapping[str, Sequence[RuleChange]]) -> None:
    for product, changes in by_product.items():
        for subject, group in groupby(changes, key=lambda change: change.subject):
            click.secho(f"{subject} ({product})", bold=True)
            click.echo("".join(f"  {change.text}\n" for change in group))
