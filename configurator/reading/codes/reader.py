"""Reads designations that are a positional code: the code first, then the words around it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import pairwise

from configurator.reading.codes.code import BrokenCode, FoundCode
from configurator.reading.codes.patterns import read_codes
from configurator.reading.codes.segments import ChoiceSegment, FixedText, NumberSegment
from configurator.reading.designation import Designation, DesignationReader
from configurator.reading.designation.reader import LONGEST_TEXT, MOST_READINGS_OFFERED, agreed_inputs
from configurator.reading.line import Problem
from configurator.ruleset import RuleSet

_LONGEST_QUOTATION = 60
# The general reader knows "4x" as a quantity only by the designation beside it, which it does not see here.
_TIMES_BEFORE = re.compile(r"(?<!\S)([1-9]\d{0,5}) ?[x×] +$", re.IGNORECASE)
_TIMES_AFTER = re.compile(r" +[x×] ?([1-9]\d{0,5}) *$", re.IGNORECASE)


class CodeReader(DesignationReader):
    """Reads the designations of a product that has codes. A text without one is read as any other."""

    def __init__(self, rules: RuleSet) -> None:
        super().__init__(rules)
        self._codes = list(read_codes(rules).values())

    def read(self, text: str, known: Mapping[str, object]) -> Designation:
        return self.read_in_full(text, known)

    def read_in_full(self, text: str, known: Mapping[str, object], *, is_remark: bool = False) -> Designation:
        found = self._found_in(text)
        if len({repr(code.readings) for code in found}) > 1:
            return self._only_question("ambiguous-designation", "several", known, count=len(found))
        if found:
            return self._with_the_words_around(found, text, known, is_remark)
        words = super().read_in_full(text, known, is_remark=is_remark)
        is_whole = {*words.inputs, *known}.issuperset(self._required)
        broken = None if is_remark or (is_whole and not words.problems) else self._broken_in(text)
        return self._question_about(broken, text, known) if broken else words

    def separate(self, text: str) -> list[str]:
        """Cut between two codes at the last comma or the like, else at the first space."""
        cuts = [0]
        for earlier, later in pairwise(self._found_in(text)):
            marks = (text.rfind(mark, earlier.end, later.start) + 1 for mark in ",;+&")
            cuts.append(max(earlier.end, *marks))
        if len(cuts) == 1:
            return super().separate(text)
        return [text[start:end] for start, end in pairwise([*cuts, len(text)])]

    def start_of_code(self, text: str) -> int:
        found = self._found_in(text)
        return found[0].start if found else super().start_of_code(text)

    def has_anchor(self, text: str) -> bool:
        return bool(self._matches(text)) or super().has_anchor(text)

    def has_anchor_and_size(self, text: str) -> bool:
        return bool(self._matches(text)) or super().has_anchor_and_size(text)

    def _matches(self, text: str) -> list[FoundCode | BrokenCode]:
        if len(text) > LONGEST_TEXT:
            return []
        return [match for code in self._codes for match in code.find(text)]

    def _found_in(self, text: str) -> list[FoundCode]:
        """Find the whole codes. Where those of two patterns overlap, the longer counts."""
        whole = [match for match in self._matches(text) if isinstance(match, FoundCode)]
        found: list[FoundCode] = []
        for match in sorted(whole, key=lambda match: (match.start, -match.end)):
            if not found or match.start >= found[-1].end:
                found.append(match)
        return found

    def _broken_in(self, text: str) -> BrokenCode | None:
        broken = (match for match in self._matches(text) if isinstance(match, BrokenCode))
        return max(broken, key=lambda match: match.stuck_at - match.start, default=None)

    def _question_about(self, broken: BrokenCode, text: str, known: Mapping[str, object]) -> Designation:
        """Say how far a text is a code, and what should have come next."""
        start = text[broken.start : broken.stuck_at][-_LONGEST_QUOTATION:]
        ask = partial(self._only_question, "unknown-value", known=known, start=start)
        match broken.expected:
            case ChoiceSegment(input=name, letters=letters):
                offered = ", ".join(fixed.text for fixed in letters.values() if fixed.text)
                return ask("code_letters", input=name, letters=offered)
            case NumberSegment(input=name, digits=digits):
                return ask("code_number", input=name, example="1".zfill(digits))
            case FixedText(text=fixed):
                return ask("code_text", text=fixed)
        return ask("code_end", text=text[broken.stuck_at :][:_LONGEST_QUOTATION])

    def _with_the_words_around(
        self, found: list[FoundCode], text: str, known: Mapping[str, object], is_remark: bool
    ) -> Designation:
        """Give what the code states, with what the rest of the text adds or contradicts."""
        readings = found[0].readings
        stated, asked = agreed_inputs(readings)
        read_words = partial(super().read_in_full, known={**known, **stated}, is_remark=is_remark)
        spans = [(code.start, code.end) for code in found]
        words = read_words(_blanked(text, spans))
        if times := _TIMES_BEFORE.search(text, 0, found[0].start) or _TIMES_AFTER.match(text, found[-1].end):
            uncounted = read_words(_blanked(text, [*spans, times.span()]))
            if uncounted.quantity is None:
                words = replace(uncounted, quantity=float(times[1]))
        problems = list(words.problems)
        if asked:
            offered = [{name: each[name] for name in asked if name in each} for each in readings]
            details = {"readings": offered[:MOST_READINGS_OFFERED]}
            problems.append(Problem("ambiguous-designation", asked, "designation.ambiguous", details))
        for name, value in words.inputs.items():
            if stated.setdefault(name, value) not in (None, value):
                if value is not None:
                    details = {"readings": [{name: stated[name]}, {name: value}]}
                    problems.append(Problem("conflicting-input", (name,), "core.conflict", details))
                stated[name] = None
        return replace(words, inputs=stated, problems=problems, foreign_words="")


def _blanked(text: str, spans: list[tuple[int, int]]) -> str:
    """Put a comma for each span, so that the rest keeps its place and its sides stay apart."""
    for start, end in spans:
        text = text[:start] + ",".ljust(end - start) + text[end:]
    return text
