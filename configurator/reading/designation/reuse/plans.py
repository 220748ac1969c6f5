"""Keeps a plan for each spelling, by which the next text with that spelling is read.

A list holds few spellings and many numbers. The first text of a spelling is read in full and traced; for the
next, it is enough to ask the same questions about its numbers. If an answer differs, it is read in full too.
"""

from collections.abc import Callable, Container, Mapping, Sequence
from typing import NamedTuple

from configurator.reading.designation.result import Designation
from configurator.reading.designation.reuse.replay import Replay, replay_of
from configurator.reading.designation.reuse.tracing import Trace, untraced
from configurator.reading.language.tokens import Token, tokenize
from configurator.reading.spelling import outline_of

FullReading = Callable[[str, list[Token], Mapping[str, object]], Designation]

_MOST_SPELLINGS = 5000
_MOST_PLANS = 6
"""For one spelling and anchor. Each plan that does not fit costs a little time."""


class _Plan(NamedTuple):
    consulted: frozenset[str]
    known: dict[str, object] | None
    """What other columns said about the inputs that the reading consulted."""
    replay: Replay


class _Spelling(NamedTuple):
    literals: Sequence[tuple[slice, dict[str, str]]]
    """The places where a number may be part of a word, each with the numbers that would be."""
    plans: dict[tuple[str | None, ...], list[_Plan]]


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
        literals, plans = self._spellings.get(outline) or self._new_spelling(outline, text)
        key: tuple[str | None, ...] = ()
        for place, numbers in literals:
            key += (numbers.get(text[place]),)
        tried = plans.get(key, ())
        for consulted, said, replay in tried:
            if _said_about(consulted, known) == said and (designation := replay(text)):
                return designation
        if len(tried) >= _MOST_PLANS:
            return self._read(text, tokenize(text), known)
        designation, plan = self._read_traced(text, known)
        if plan:
            plans[key] = [*tried, plan]
        return designation

    def _new_spelling(self, outline: bytes, text: str) -> _Spelling:
        if len(self._spellings) >= _MOST_SPELLINGS:
            self._spellings = {}
        literals = [
            (_place(token), numbers) for token, numbers in self._numbers_in(tokenize(text)) if numbers
        ]
        spelling = self._spellings[outline] = _Spelling(literals, {})
        return spelling

    def _numbers_in(self, tokens: Sequence[Token]) -> list[tuple[Token, dict[str, str]]]:
        return [
            (token, self._literals(tokens, index)) for index, token in enumerate(tokens) if token.is_number
        ]

    def _read_traced(self, text: str, known: Mapping[str, object]) -> tuple[Designation, _Plan | None]:
        tokens = tokenize(text)
        free = [token for token, literals in self._numbers_in(tokens) if text[_place(token)] not in literals]
        if not all(_can_be_traced(token, text) for token in free):
            return self._read(text, tokens, known), None
        trace = Trace([*map(_place, free)])
        for slot, token in enumerate(free):
            token.key = trace.traced(token.key, slot)
        designation, plan = self._read(text, tokens, known), None
        if self._is_reusable(designation):
            consulted = frozenset(designation.consulted)
            plan = _Plan(consulted, _said_about(consulted, known), replay_of(trace, designation))
        designation.inputs = {name: untraced(value) for name, value in designation.inputs.items()}
        designation.quantity = untraced(designation.quantity)
        return designation, plan

    def _is_reusable(self, designation: Designation) -> bool:
        """Not if it holds a doubt or repeats the digits of its text, as a text input does."""
        quoted = "".join(
            str(problem.details["text"]) if problem.rule == "designation-note" else "0"
            for problem in designation.problems
        )
        quoted += "".join(denial.text for denial in designation.denied)
        has_text = any(name in self._text_inputs for name in designation.inputs)
        return not (has_text or designation.foreign_words or any(map(str.isdigit, quoted)))


def _said_about(inputs: frozenset[str], known: Mapping[str, object]) -> dict[str, object] | None:
    return None if inputs.isdisjoint(known) else {name: known[name] for name in inputs if name in known}


def _place(token: Token) -> slice:
    return slice(token.start, token.end)


def _can_be_traced(number: Token, text: str) -> bool:
    """Not if it is not in plain digits, or may be cut in parts (T5,10,455)."""
    may_be_cut = number.gap in ("", ",") and number.start > 0 and not number.key.isdecimal()
    return not may_be_cut and number.key == text[_place(number)]
