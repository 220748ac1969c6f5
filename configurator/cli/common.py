"""The options and steps that commands share."""

import json
import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from configurator.engine.verdicts import QUOTABLE, Verdict
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.ruleset import DESIGNATION


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


RulesOption = Annotated[
    Path | None,
    typer.Option(
        "--rules", metavar="DIR", help="A rule folder. Default: CONFIGURATOR_RULES, else the built-in one."
    ),
]
ProductOption = Annotated[
    str | None,
    typer.Option("--product", metavar="NAME", help="The product family: a folder name under rules/."),
]
OnOption = Annotated[
    str | None,
    typer.Option("--on", metavar="DATE", help="Use the rules of this day, as 2027-01-31. Default: today."),
]
LangOption = Annotated[
    str | None,
    typer.Option(
        "--lang",
        metavar="LANG",
        help="en, nl, de, fr or it. Default: English messages, and order texts in the rules' order language.",
    ),
]
OrderLangOption = Annotated[
    str | None,
    typer.Option(
        "--order-lang", metavar="LANG", help="The language of order texts alone, whatever --lang is."
    ),
]
DataOption = Annotated[
    Path | None,
    typer.Option(
        "--data",
        metavar="DIR",
        help="Where quotes are kept. Default: CONFIGURATOR_DATA, else your data folder.",
    ),
]
StrictOption = Annotated[bool, typer.Option("--strict", help="Exit with 1 for 'review' too.")]
FormatOption = Annotated[Format, typer.Option("--format", help="Text for people, or JSON for programs.")]
LineArguments = Annotated[
    list[str] | None, typer.Argument(metavar="[DESIGNATION] [NAME=VALUE]...", show_default=False)
]


def load(rules: Path | None, product_name: str | None, on: str | None, lang: str | None = None) -> Product:
    product = Product.load(rules, product_name, on)
    product.renderer.require_language(lang)
    return product


def exit_for(verdicts: Iterable[str], strict: bool) -> None:
    passing = {Verdict.OK} if strict else QUOTABLE
    sys.stdout.flush()
    raise typer.Exit(0 if passing.issuperset(verdicts) else 1)


def parse_arguments(product: Product, arguments: Iterable[str] | None) -> dict[str, str]:
    """NAME=VALUE pairs; the other words together are the designation, so that it needs no quotes."""
    line: dict[str, str] = {}
    words = []
    for argument in arguments or ():
        key, equals, value = argument.partition("=")
        # A designation may hold an "=" too, but then after a figure or a space.
        if not equals or not (product.reader.input_named(key) or key.replace("-", "_").isidentifier()):
            words.append(argument)
        elif (name := product.reader.require_input(key)) == DESIGNATION:
            words.append(value)
        elif line.setdefault(name, value) != value:
            if product.rules.inputs[name].type != "choices":
                raise ConfiguratorError(f"{name} is given twice: as '{line[name]}' and as '{value}'.")
            line[name] += f",{value}"
    return {DESIGNATION: " ".join(words), **line} if words else line


def print_json(content: Any) -> None:
    print(json.dumps(content, indent=2, ensure_ascii=False))
