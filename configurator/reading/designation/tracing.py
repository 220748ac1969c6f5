"""Records what the reading of a text asks about its numbers, so that the answers can be checked for others.

The reader never looks at a number itself: it passes a function to `ask`. While a text is traced, its numbers
are instances of `str` and `float` that know their trace, and `ask` notes each function with its answer.
"""

from collections.abc import Callable, Sequence
from typing import Any, ClassVar, NamedTuple, TypeVar

Answer = TypeVar("Answer")


class Derived(float):
    """A value worked out from a count or a code, and so more exact than a figure rounded for print."""


class TracedCall(NamedTuple):
    """One question that the reading asked about its numbers."""

    function: Callable[..., Any]
    arguments: tuple[object, ...]
    answer: object
    """If it is a number, it is traced too. Only its type is then expected to be the same."""


class Traced:
    """A number of the text, or an answer that rests on one."""

    plain_type: ClassVar[type]
    trace: "Trace"
    slot: int
    """The numbers of the text come first, then the answers."""


class _TracedText(Traced, str):
    plain_type = str


class _TracedNumber(Traced, float):
    plain_type = float


class _TracedDerived(Traced, Derived):
    plain_type = Derived


_TRACED_TYPES: dict[type, Any] = {str: _TracedText, float: _TracedNumber, Derived: _TracedDerived}


class Trace:
    """The questions that the reading of one text asked, each once and in order."""

    def __init__(self, numbers: Sequence[slice]) -> None:
        self.numbers = numbers
        """Where the traced numbers stand in the text."""
        self.calls: list[TracedCall] = []
        self._answers: dict[object, Any] = {}

    def traced(self, plain: object, slot: int) -> Any:
        value = _TRACED_TYPES[type(plain)](plain)
        value.trace, value.slot = self, slot
        return value

    def record(self, function: Callable[..., Any], values: tuple[Any, ...]) -> Any:
        slots: list[object] = []
        plain = []
        for value in values:
            is_traced = isinstance(value, Traced)
            slots.append(value.slot if is_traced else (value,))
            plain.append(value.plain_type(value) if is_traced else value)
        key = (function, *slots)
        if key not in self._answers:
            answer = function(*plain)
            if type(answer) in _TRACED_TYPES:
                answer = self.traced(answer, len(self.numbers) + len(self.calls))
            self.calls.append(TracedCall(function, values, answer))
            self._answers[key] = answer
        return self._answers[key]


def ask(function: Callable[..., Answer], *values: object) -> Answer:
    """Call a function that depends on nothing but these values."""
    for value in values:
        if isinstance(value, Traced):
            return value.trace.record(function, values)  # type: ignore[no-any-return]
    return function(*values)


def pinned(written: str) -> str:
    """Give the number as plain text. What follows from it holds for this very number only."""
    return str(ask(lambda text: (text,), written)[0])


def untraced(value: Any) -> Any:
    """Give a number as a plain float, and anything else as it is."""
    return value + 0.0 if isinstance(value, float) else value
