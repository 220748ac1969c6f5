"""The options and steps that commands share."""

import json
import sys
from collections.abc import Callable, Iterable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from configurator.engine.verdicts import QUOTABLE, Verdict
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.ruleset import DESIGNATION


class Commands(click.Group):
    """A group whose help lists its commands in the order of use."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)


PATH = click.Path(path_type=Path)

rules_option = click.option(
    "--rules",
    type=PATH,
    metavar="DIR",
    help="A rule folder. Default: CONFIGURATOR_RULES, else the built-in one.",
)
product_option = click.option(
    "--product", "product_name", metavar="NAME", help="The product family: a folder name under rules/."
)
on_option = click.option(
    "--on", metavar="DATE", help="Use the rules of this day, as 2027-01-31. Default: today."
)
lang_option = click.option(
    "--lang",
    metavar="LANG",
    help="en, nl, de, fr or it. Default: English messages, and order texts in the rules' order language.",
)
order_lang_option = click.option(
    "--order-lang", metavar="LANG", help="The language of order texts alone, whatever --lang is."
)
data_option = click.option(
    "--data",
    type=PATH,
    metavar="DIR",
    help="Where quotes are kept. Default: CONFIGURATOR_DATA, else your data folder.",
)
strict_option = click.option("--strict", is_flag=True, help="Exit with 1 for 'review' too.")
json_option = click.option(
    "--format",
    "as_json",
    default="text",
    type=click.Choice(["text", "json"]),
    callback=lambda _context, _option, value: value == "json",
    help="Text for people, or JSON for programs.",
)
line_arguments = click.argument("arguments", nargs=-1, metavar="[DESIGNATION] [NAME=VALUE]...")


def load(rules: Path | None, product_name: str | None, on: str | None, lang: str | None = None) -> Product:
    """Load a product, and refuse a language that it does not have before any work is done."""
    product = Product.load(rules, product_name, on)
    product.renderer.require_language(lang)
    return product


def with_product(command: Callable[..., None]) -> Callable[..., None]:
    """Give a command the options that choose the rules, and call it with the `product` that they name.

    A command with `lang_option` gets `lang` too, once that is known to be a language of the product.
    One with `order_lang_option` does not get that: its product has the order language already.
    """

    @product_option
    @rules_option
    @on_option
    @wraps(command)
    def loading(rules: Path | None, product_name: str | None, on: str | None, **others: Any) -> None:
        product = load(rules, product_name, on, others.get("lang"))
        product = product.with_order_language(others.pop("order_lang", None))
        command(product=product, **others)

    return loading


def exit_for(verdicts: Iterable[str], strict: bool) -> None:
    """Exit with 0 if every line may be quoted or, if `strict`, is ok. Otherwise exit with 1."""
    passing = {Verdict.OK} if strict else QUOTABLE
    sys.stdout.flush()
    sys.exit(0 if passing.issuperset(verdicts) else 1)


def parse_arguments(product: Product, arguments: Iterable[str]) -> dict[str, str]:
    """Read arguments such as `oak 1400 load_kg=20` as a line. Loose words together are its designation."""
    line: dict[str, str] = {}
    words = []
    for argument in arguments:
        key, equals, value = argument.partition("=")
        # A designation may hold an "=" too, but then after a figure or a space.
        is_name = product.reader.input_named(key) or key.replace("-", "_").isidentifier()
        if not (equals and is_name):
            words.append(argument)
            continue
        name = product.reader.require_input(key)
        if name == DESIGNATION:
            words.append(value)
        elif line.setdefault(name, value) != value:
            if product.rules.inputs[name].type != "choices":
                raise ConfiguratorError(f"{name} is given twice: as '{line[name]}' and as '{value}'.")
            line[name] += f",{value}"
    return {DESIGNATION: " ".join(words), **line} if words else line


def print_json(content: Any) -> None:
    print(json.dumps(content, indent=2, ensure_ascii=False))
