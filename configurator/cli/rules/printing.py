"""What the `rules` commands share."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Annotated

import typer

from configurator.authoring.diff.changes import RuleChange

AllProductsOption = Annotated[
    str | None, typer.Option("--product", metavar="NAME", help="Only this product family. Default: all.")
]


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def print_changes(by_product: Mapping[str, Sequence[RuleChange]]) -> None:
    for product, changes in by_product.items():
        for subject, group in groupby(changes, key=lambda change: change.subject):
            typer.secho(f"{subject} ({product})", bold=True)
            typer.echo("".join(f"  {change.text}\n" for change in group))
