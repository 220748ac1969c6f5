"""What the `rules` commands share."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Annotated

import typer

from configurator.authoring.diff.changes import RuleChange
from configurator.errors import ConfiguratorError, Diagnostic

AllProductsOption = Annotated[
    str | None, typer.Option("--product", metavar="NAME", help="Only this product family. Default: all.")
]
FolderArgument = Annotated[
    Path | None,
    typer.Argument(metavar="[DIR]", help="The rule folder; the same as --rules.", show_default=False),
]


def one_folder(argument: Path | None, option: Path | None) -> Path | None:
    if argument and option and argument.resolve() != option.resolve():
        raise ConfiguratorError(f"Two rule folders are named, {argument} and {option}. Leave one out.")
    return argument or option


def print_problems(problems: Iterable[Diagnostic]) -> None:
    for problem in problems:
        heading, _, rest = str(problem).partition("\n")
        typer.secho(heading, fg="red" if problem.severity == "error" else "yellow")
        typer.echo(f"{rest}\n" if rest else "")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def print_changes(by_product: Mapping[str, Sequence[RuleChange]]) -> None:
    for product, changes in by_product.items():
        for subject, group in groupby(changes, key=lambda change: change.subject):
            typer.secho(f"{subject} ({product})", bold=True)
            typer.echo("".join(f"  {change.text}\n" for change in group))
