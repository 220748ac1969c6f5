"""Keeps a plan for each spelling, by which the next text with that spelling is read.

A list holds few spellings and many numbers. The first text of a spelling is read in full and traced; for the
next, it is enough to ask the same questions about its numbers. If an answer differs, it is read in full too.
"""

from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

from configurator.reading.designation.result import Designation
from configurator.reading.designation.reuse.tracing import Trace, Traced, TracedCall, untraced
from configurator.reading.tokens import Token, outline_of, tokenize

FullReading = Callable[[str, list[Token], Mapping[str, object]], Designation]

_MOST_SPELLINGS = 5000
_MOST_PLANS = 6
"""For one spelling and anchor. Each plan that does not fit costs a little time."""


@dataclass(frozen=True, slots=True)
class _Plan:
    slots: list[Any]
    steps: Sequence[TracedCall]
    designation: Designation
    variables: Sequence[tuple[str, int]]
    """The inputs whose value is in a slot."""
    quantity_slot: int | None
    consulted: Sequence[str]
    known: list[object]
    """What other columns said about the inputs that the reading consulted."""

    def follow(self, numbers: Sequence[str], known: Mapping[str, object]) -> Designation | None:
        if [*map(known.get, self.consulted)] != self.known:
            return None
        slots: list[Any] = [*numbers, *self.slots]
        for function, argument, slot, expected in self.steps:
            answer = function(argument(slots))
            if slot is None:
                if answer != expected:
                    return None
            elif type(answer) is expected:
                slots[slot] = answer
            else:
                return None
        model = self.designation
        inputs = model.inputs.copy()
        for name, slot in self.variables:
            inputs[name] = slots[slot] + 0.0
        quantity = model.quantity if self.quantity_slot is None else slots[self.quantity_slot]
        return Designation(inputs, model.problems, quantity, model.article_span, model.denied)


@dataclass(slots=True)
class _Spelling:
    numbers: Callable[[str], Sequence[str]]
    """Takes the numbers out of a text, and two empty texts, so that it always gives a tuple."""
    literals: Sequence[dict[str, str]]
    """For each number, those that would be part of a word in its place."""
    plans: dict[tuple[str | None, ...], list[_Plan]] = field(default_factory=dict)


class ReusingReader:
    """`literals` gives the numbers that would be part of a word at a token, as the 5 of T5 is."""

    def __init__(
        self,
        read: FullReading,
        literals: Callable[[Sequence[Token], int], dict[str, str]],
        texts: Container[str],
    ) -> None:
        self._read = read
        self._literals = literals
        self._text_inputs = texts
        self._spellings: dict[bytes, _Spelling] = {}

    def read(self, text: str, known: Mapping[str, object]) -> Designation:
        outline = outline_of(text)
        spelling = self._spellings.get(outline) or self._new_spelling(outline, text)
        numbers = spelling.numbers(text)
        key = tuple(map(dict.get, spelling.literals, numbers))
        plans = spelling.plans.get(key, ())
        for plan in plans:
            if designation := plan.follow(numbers, known):
                return designation
        tokens = tokenize(text)
        if len(plans) >= _MOST_PLANS:
            return self._read(text, tokens, known)
        trace = Trace(numbers)
        is_traced = _trace_numbers(tokens, key, trace)
        designation = self._read(text, tokens, known)
        if is_traced and self._is_reusable(designation):
            spelling.plans[key] = [*plans, _plan(designation, trace, len(numbers), known)]
        return _untraced(designation)

    def _new_spelling(self, outline: bytes, text: str) -> _Spelling:
        if len(self._spellings) >= _MOST_SPELLINGS:
            self._spellings = {}
        tokens = tokenize(text)
        places = [index for index, token in enumerate(tokens) if token.is_number]
        slices = [slice(tokens[index].start, tokens[index].end) for index in places]
        literals = [self._literals(tokens, index) for index in places]
        spelling = self._spellings[outline] = _Spelling(itemgetter(*slices, slice(0), slice(0)), literals)
        return spelling

    def _is_reusable(self, designation: Designation) -> bool:
        """Not if it holds a doubt or repeats the digits of its text, as a text input does."""
        quoted = "".join(
            str(problem.details["text"]) if problem.rule == "designation-note" else "0"
            for problem in designation.problems
        )
        quoted += "".join(denial.text for denial in designation.denied)
        has_text = any(name in self._text_inputs for name in designation.inputs)
        return not (has_text or designation.foreign_words or any(map(str.isdigit, quoted)))


def _trace_numbers(tokens: Sequence[Token], literals: Sequence[str | None], trace: Trace) -> bool:
    """False if a number cannot be traced: it is not in plain digits, or may be cut in parts (T5,10,455)."""
    numbers = [token for token in tokens if token.is_number]
    for slot, (token, literal) in enumerate(zip(numbers, literals, strict=True)):
        if literal is None:
            may_be_cut = token.gap in ("", ",") and token.start > 0 and not token.key.isdecimal()
            if may_be_cut or token.key != trace.slots[slot]:
                return False
            token.key = trace.traced(slot)
    return True


def _plan(designation: Designation, trace: Trace, count: int, known: Mapping[str, object]) -> _Plan:
    variables = [
        (name, value.slot) for name, value in designation.inputs.items() if isinstance(value, Traced)
    ]
    quantity = designation.quantity
    return _Plan(
        trace.slots[count:],
        trace.steps,
        _untraced(designation),
        variables,
        quantity.slot if isinstance(quantity, Traced) else None,
        [*designation.consulted],
        [*map(known.get, designation.consulted)],
    )


def _untraced(designation: Designation) -> Designation:
    inputs = {name: untraced(value) for name, value in designation.inputs.items()}
    return replace(designation, inputs=inputs, quantity=untraced(designation.quantity))
