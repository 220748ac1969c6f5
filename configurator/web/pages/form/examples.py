"""A product's example command lines as configurations: for the links under an empty form, and to warm up."""

import shlex
from itertools import pairwise

from configurator.configuration import Configuration
from configurator.product import Product
from configurator.ruleset import DESIGNATION


def examples_for(product: Product, command: str) -> list[Configuration]:
    """Give the inputs of each example of a command, such as `check "oak 1400" load_kg=20`."""
    lines = [line for line in product.rules.product.examples if line.startswith(f"{command} ")]
    return [Configuration.from_address(product, _inputs_in(line)) for line in lines]


def _inputs_in(command_line: str) -> list[tuple[str, str]]:
    """Read a command line's inputs as an address. The command and its options are left out."""
    try:
        words = shlex.split(command_line)
    except ValueError:
        return []
    pairs = []
    for before, word in pairwise(words):
        if not before.startswith("--") and not word.startswith("--"):
            name, equals, text = word.partition("=")
            pairs.append((name, text) if equals else (DESIGNATION, word))
    return pairs
