"""Reads a text quickly if another with the same spelling has been read: they differ only in their digits.

A list holds few spellings and many numbers. The first text of a spelling is read in full and traced. For the
next, it is enough to ask the same questions about its numbers. If an answer differs, it is read in full too.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from configurator.expressions.codegen import FunctionSource
from configurator.reading.designation.facts import Designation
from configurator.reading.designation.tracing import Trace, Traced, untraced
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.language.tokens import Token, tokenize
from configurator.reading.spelling import outline_of

_FullReading = Callable[[str, list[Token] | None, Mapping[str, object]], Designation]
_Replay = Callable[[str], Designation | None]
"""Reads a text by the trace of another. It gives None if an answer differs."""

_MOST_SPELLINGS = 5000
_MOST_PLANS = 6
"""For one spelling and anchor. Each plan that does not fit costs a little time."""
_ANY_NUMBER = "0"


class _Plan(NamedTuple):
    consulted: frozenset[str]
    known: dict[str, object] | None
    """What other columns said about the inputs that the reading consulted."""
    replay: _Replay


class _Spelling(NamedTuple):
    literals: Sequence[tuple[slice, dict[str, str]]]
    """The places where a number may be part of a word, as the 5 of T5 is, with the numbers that would be."""
    plans: dict[tuple[str | None, ...], list[_Plan]]
    """By those numbers."""


class ReusingReader:
    """Keeps the plans of each spelling, and falls back on the full reading."""

    def __init__(self, read: _FullReading, vocabulary: Vocabulary) -> None:
        self._read = read
        self._text_inputs = vocabulary.text_inputs
        self._literals = _Literals(vocabulary)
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
            return self._read(text, None, known)
        designation, plan = self._read_traced(text, known)
        if plan:
            plans[key] = [*tried, plan]
        return designation

    def _new_spelling(self, outline: bytes, text: str) -> _Spelling:
        if len(self._spellings) >= _MOST_SPELLINGS:
            self._spellings = {}
        numbers = self._literals.of(tokenize(text))
        literals = [(_place(token), in_words) for token, in_words in numbers if in_words]
        spelling = self._spellings[outline] = _Spelling(literals, {})
        return spelling

    def _read_traced(self, text: str, known: Mapping[str, object]) -> tuple[Designation, _Plan | None]:
        tokens = tokenize(text)
        free = [token for token, literals in self._literals.of(tokens) if text[_place(token)] not in literals]
        if not all(_can_be_traced(token, text) for token in free):
            return self._read(text, tokens, known), None
        trace = Trace([*map(_place, free)])
        for slot, token in enumerate(free):
            token.key = trace.traced(token.key, slot)
        designation, plan = self._read(text, tokens, known), None
        if self._is_reusable(designation):
            consulted = frozenset(designation.consulted)
            plan = _Plan(consulted, _said_about(consulted, known), _replay_of(trace, designation))
        designation.inputs = {name: untraced(value) for name, value in designation.inputs.items()}
        designation.quantity = untraced(designation.quantity)
        return designation, plan

    def _is_reusable(self, designation: Designation) -> bool:
        """Tell whether a reading is free of doubt, and does not repeat digits of its text as words."""
        has_text = not self._text_inputs.isdisjoint(designation.inputs)
        if has_text or designation.is_in_doubt or designation.foreign_words:
            return False
        quoted = [str(note.details["text"]) for note in designation.problems]
        quoted += [denial.text for denial in designation.denied]
        return not any(map(str.isdigit, "".join(quoted)))


def _said_about(inputs: frozenset[str], known: Mapping[str, object]) -> dict[str, object] | None:
    return None if inputs.isdisjoint(known) else {name: known[name] for name in inputs if name in known}


def _place(token: Token) -> slice:
    return slice(token.start, token.end)


def _can_be_traced(number: Token, text: str) -> bool:
    """Tell whether a number is in plain digits, and will not be cut in parts as in T5,10,455."""
    may_be_cut = number.gap in ("", ",") and number.start > 0 and not number.key.isdecimal()
    return not may_be_cut and number.key == text[_place(number)]


class _Literals:
    """Knows which numbers are part of a word in some place, and so belong to the spelling."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._behind_word: dict[str, set[str]] = defaultdict(set)
        self._before_word: dict[str, set[str]] = defaultdict(set)
        self._alone: set[str] = set()
        self._is_known = vocabulary.is_known
        self._between = lru_cache(maxsize=2000)(self._find_between)
        for earlier, later in vocabulary.pairs_with_numbers:
            if not earlier and vocabulary.phrases.get((later,)):
                self._alone.add(later)
            if earlier and later[-1].isdigit():
                self._behind_word[_side(earlier)].add(later)
            if earlier[-1:].isdigit():
                self._before_word[_side(later)].add(earlier)

    def of(self, tokens: Sequence[Token]) -> Iterator[tuple[Token, dict[str, str]]]:
        """Give each number with those that would be part of a word in its place, however written."""
        sides = ["", *(_side(token.key) for token in tokens), ""]
        for index, token in enumerate(tokens):
            if token.is_number:
                yield token, self._between(sides[index], sides[index + 2])

    def _find_between(self, earlier: str, later: str) -> dict[str, str]:
        numbers = self._beside(earlier, self._behind_word) | self._beside(later, self._before_word)
        numbers |= self._alone
        numbers |= {number.replace(".", ",") for number in numbers}
        return {padded: padded for number in numbers for padded in (number, f"0{number}")}

    def _beside(self, key: str, numbers: dict[str, set[str]]) -> set[str]:
        if key == _ANY_NUMBER or self._is_known(key):
            return numbers.get(key, set())
        # An unknown run of letters may yet be cut into words, of which any may meet the number.
        return {number for word in numbers if word in key for number in numbers[word]}


def _side(key: str) -> str:
    return _ANY_NUMBER if key[-1:].isdigit() else key


def _replay_of(trace: Trace, reading: Designation) -> _Replay:
    """Write a function that asks the trace's questions about another text, and then gives its reading."""
    constants: list[object] = []

    def argument(value: object) -> str:
        if isinstance(value, Traced):
            return f"s{value.slot}"
        constants.append(value)
        return f"k{len(constants)}"

    def result(value: object) -> str:
        return f"s{value.slot} + 0.0" if isinstance(value, Traced) else argument(untraced(value))

    lines = [f"s{slot} = text[{argument(place)}]" for slot, place in enumerate(trace.numbers)]
    for function, arguments, answer in trace.calls:
        call = f"{argument(function)}({', '.join(map(argument, arguments))})"
        if isinstance(answer, Traced):
            lines.append(f"if _type(s{answer.slot} := {call}) is not {argument(answer.plain_type)}: return")
        else:
            lines.append(f"if {call} != {argument(answer)}: return")
    inputs = ", ".join(f"{argument(name)}: {result(value)}" for name, value in reading.inputs.items())
    others = (reading.problems, reading.quantity, reading.article_span, reading.denied, reading.frame)
    lines.append(f"return {argument(Designation)}({{{inputs}}}, {', '.join(map(result, others))})")
    return _maker(tuple(lines), len(constants))(*constants)


@lru_cache(maxsize=1000)
def _maker(lines: tuple[str, ...], count: int) -> Callable[..., _Replay]:
    """Compile a replay once for all spellings that differ only in constants. No word of a text is in it."""
    out = FunctionSource()
    with out.block("def replay(text)"):
        for line in lines:
            out.line(line)
    out.line("return replay")
    return out.function(", ".join(f"k{number}" for number in range(1, count + 1)))
