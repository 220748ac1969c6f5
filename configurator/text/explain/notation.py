"""Arithmetic as it is written on paper, once with labels and once with the figures put in."""

import ast
import re
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import NamedTuple

from configurator.text.numbers import localised, with_unit

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_WHOLE = re.compile(r"−?\d+")


class Binding(IntEnum):
    """How firmly a piece of text holds together; a looser one needs brackets inside a firmer one."""

    SENTENCE = 0
    SUM = 1
    PRODUCT = 2
    QUANTITY = 3
    """Several words, or a figure with its unit: fine in a product, but not under a power."""
    ATOM = 4


class Term(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"


class WrittenFormula(NamedTuple):
    """A formula twice over, such as "width × depth" and "1200 mm × 400 mm"."""

    words: Term
    figures: Term

    @classmethod
    def literal(cls, term: Term) -> "WrittenFormula":
        return cls(term, term)

    @classmethod
    def of(cls, write: Callable[..., Term], parts: Sequence["WrittenFormula"]) -> "WrittenFormula":
        """Write the same construction around the parts' words and around their figures."""
        return cls(write(*(part.words for part in parts)), write(*(part.figures for part in parts)))

    @property
    def is_literal(self) -> bool:
        return self.words.text == self.figures.text


def named(text: str) -> Term:
    return Term(text, Binding.QUANTITY if " " in text else Binding.ATOM)


def quantity(number: float, unit: str | None, lang: str) -> Term:
    text = with_unit(localised(number, lang).replace("-", "−"), unit)
    if number < 0:
        return Term(text, Binding.SENTENCE)
    return Term(text, Binding.QUANTITY if unit else Binding.ATOM)


def listing(*items: Term) -> Term:
    # Semicolons, since four of the five languages write decimals with a comma.
    text = "; ".join(item.text for item in items) or "–"
    return items[0] if len(items) == 1 else Term(text, Binding.SENTENCE)


def operation(operator: ast.operator, left: Term, right: Term) -> Term:
    match operator:
        case ast.Add():
            return Term(f"{left.within(Binding.SUM)} + {right.within(Binding.SUM)}", Binding.SUM)
        case ast.Sub():
            return Term(f"{left.within(Binding.SUM)} − {right.within(Binding.PRODUCT)}", Binding.SUM)
        case ast.Mult():
            return Term(f"{left.within(Binding.PRODUCT)} × {right.within(Binding.PRODUCT)}", Binding.PRODUCT)
        case ast.Pow():
            is_whole = _WHOLE.fullmatch(right.text)
            exponent = right.text.translate(_RAISED) if is_whole else f"^{right.within(Binding.ATOM)}"
            return Term(left.within(Binding.ATOM) + exponent, Binding.QUANTITY)
    # Not "/", which the units themselves are full of.
    return Term(f"{left.within(Binding.PRODUCT)} ÷ {right.within(Binding.QUANTITY)}", Binding.PRODUCT)


def negated(term: Term) -> Term:
    return Term(f"−{term.within(Binding.PRODUCT)}", Binding.SENTENCE)


def applied(function: str, argument: Term) -> Term:
    """Write a function of one number, which looks the same in every language."""
    match function:
        case "abs":
            return Term(f"|{argument.text}|")
        case "sqrt":
            return Term(f"√({argument.text})")
        case "radians":
            return Term(f"{argument.within(Binding.PRODUCT)} × π ÷ 180°", Binding.PRODUCT)
        case "degrees":
            return Term(f"{argument.within(Binding.PRODUCT)} × 180° ÷ π", Binding.PRODUCT)
        case "log":
            return Term(f"ln({argument.text})")
        case "asin" | "acos" | "atan":
            return Term(f"arc{function[1:]}({argument.text})")
    return Term(f"{function}({argument.text})")
