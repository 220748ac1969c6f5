"""`Configurator`: the public interface for programs."""

import os
from collections.abc import Iterable, Iterator
from datetime import date

from configurator.product import Product
from configurator.reading.line import Line
from configurator.results.options import Options
from configurator.results.result import Result
from configurator.results.sizing import Identification, Sizing


class Configurator:
    """One product's rules as they stand on one day. Immutable, and safe to share between threads."""

    __slots__ = ("_product",)

    def __init__(self, product: Product) -> None:
        self._product = product

    @classmethod
    def load(
        cls,
        rules: str | os.PathLike[str] | None = None,
        product: str | None = None,
        on: date | str | None = None,
    ) -> "Configurator":
        """Load a rule folder: by default `CONFIGURATOR_RULES`, else the built-in one. Raises `RulesError`."""
        return cls(Product.load(rules, product, on))

    def check(self, line: Line, *, decimal: str | None = None) -> Result:
        """`decimal` is "." or ",", where it is known which of them the writer of "1.500" uses."""
        return self._product.check(line, decimal=decimal)

    def check_many(self, lines: Iterable[Line], *, decimal: str | None = None) -> Iterator[Result]:
        """A result for each line, in order."""
        return self._product.check_many(lines, decimal=decimal)

    def size(self, line: Line, *, decimal: str | None = None) -> Sizing:
        """Products for an application, best first. What the line fixes stays."""
        return self._product.size(line, decimal=decimal)

    def identify(self, line: Line, *, decimal: str | None = None) -> Identification:
        """The products that a measured part may be, with a question if there are several or none."""
        return self._product.identify(line, decimal=decimal)

    def options(self, line: Line, *, decimal: str | None = None) -> Options:
        """For a partial configuration, which choices are still open, and the limits of the numbers."""
        return self._product.options(line, decimal=decimal)

    def __repr__(self) -> str:
        rules = self._product.rules
        return f"<Configurator {rules.name} {rules.version} on {rules.on}>"
