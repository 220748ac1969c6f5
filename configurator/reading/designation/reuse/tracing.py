"""Records what the reading of a text asks about its numbers, so that the answers can be checked for others.

The reader never looks at a number itself: it passes a function to `ask`. While a text is traced, its numbers
are instances of `str` and `float` that know their trace, and `ask` notes each function with its answer.
"""

from collections.abc import Callable, Sequence
from operator import itemgetter
from typing import Any, NamedTuple, TypeVar

Answer = TypeVar("Answer")


class Derived(float):
    """A value worked out from a count or a code, and so more exact than a figure rounded for print."""


class TracedCall(NamedTuple):
    function: Callable[[Any], Any]
    argument: Callable[[list[Any]], Any]
    """Takes the function's argument from the slots."""
    slot: int | None
    """Where the answer goes if it is a number. Only its type is then expected to be the same."""
    expected: object


class Traced:
    trace: "Trace"
    slot: int


class _TracedText(Traced, str): ...


class _TracedNumber(Traced, float): ...


class _TracedDerived(Traced, Derived): ...


_TRACED_TYPES: dict[type, Callable[[Any], Any]] = {
    str: _TracedText,
    float: _TracedNumber,
    Derived: _TracedDerived,
}


class Trace:
    def __init__(self, numbers: Sequence[str]) -> None:
        self.slots: list[Any] = [*numbers]
        self.steps: list[TracedCall] = []
        self._answers: dict[object, Any] = {}

    def traced(self, slot: int) -> Any:
        value = _TRACED_TYPES[type(self.slots[slot])](self.slots[slot])
        value.trace, value.slot = self, slot
        return value

    def slot_of(self, value: object) -> int:
        if isinstance(value, Traced):
            return value.slot
        self.slots.append(value)
        return len(self.slots) - 1

    def record(self, function: Callable[[Any], Any], values: Sequence[object]) -> Any:
        slots = tuple(map(self.slot_of, values))
        if (function, slots) not in self._answers:
            argument = itemgetter(*slots)
            answer = function(argument(self.slots))
            if type(answer) in _TRACED_TYPES:
                self.steps.append(TracedCall(function, argument, slot := self.slot_of(answer), type(answer)))
                answer = self.traced(slot)
            else:
                self.steps.append(TracedCall(function, argument, None, answer))
            self._answers[function, slots] = answer
        return self._answers[function, slots]


def ask(function: Callable[[Any], Answer], *values: object) -> Answer:
    """Call a function that depends on nothing else with one value, or with a tuple of several."""
    for value in values:
        if isinstance(value, Traced):
            return value.trace.record(function, values)  # type: ignore[no-any-return]
    return function(values[0] if len(values) == 1 else values)


def pinned(written: str) -> str:
    """The number as plain text. What follows from it holds for this very number only."""
    return str(ask(lambda text: (text,), written)[0])


def untraced(value: Any) -> Any:
    """A number as a plain float, and anything else as it is."""
    return value + 0.0 if isinstance(value, float) else value
