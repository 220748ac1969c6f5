"""Finds the anchor, which is the choice that a designation is built around."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, zip_longest

from configurator.reading.designation.facts import Facts, facts_of, is_recognised
from configurator.reading.language.phrases import PhraseKey, Phrases, steps_of
from configurator.reading.language.tokens import Token
from configurator.ruleset import RuleSet

_FIELD = re.compile(r"([.,]?)(\d+)")
_FIELDS = re.compile(r"\d+(?:[.,]\d+)+")
_DECIMAL = re.compile(r"\d+(?:,\d|\.\d\d?)")
_PADDING = re.compile(r"^0(?=[1-9])|[.,]0$|(?<=[.,][1-9])0$")


@dataclass(slots=True)
class Anchor:
    first: int
    stop: int
    choice: object
    facts: Facts


class Anchors:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self.input = rules.reading.anchor

    def pairs_with_numbers(self) -> Iterator[tuple[str, str]]:
        return self._phrases.pairs_with_numbers()

    def begins_with(self, key: str) -> bool:
        return self._phrases.begins_with(key)

    def split_numbers(self, tokens: list[Token]) -> list[Token]:
        """Drop the padding of an anchor's number (T05), and split off sizes joined to it (T5,10,455)."""
        tokens = [part for pair in zip_longest(tokens, tokens[1:]) for part in self._leading_field(*pair)]
        split = tokens[:1]
        for letters, token in pairwise(tokens):
            is_joined = token.is_number and not token.gap and self.begins_with(letters.key)
            split += self._fields(letters.key, token) if is_joined else [token]
        return split

    def _leading_field(self, token: Token, letters: Token | None) -> list[Token]:
        """In a text that is all fields, a size may run into the anchor behind it: TYPE,1400,14M."""
        if token.gap != "," or not token.is_number or letters is None or letters.gap:
            return [token]
        size, comma, number = token.key.rpartition(",")
        if not (comma and self._phrases.get((number, letters.key))):
            return [token]
        cut = token.start + len(size)
        return [replace(token, key=size, end=cut), Token(number, True, ";", cut + 1, token.end)]

    def _fields(self, letters: str, token: Token) -> list[Token]:
        def completes(number: str) -> bool:
            return bool(self._phrases.get((letters, number.replace(",", "."))))

        if completes(token.key):
            return [token]
        if completes(unpadded := _PADDING.sub("", token.key)):
            return [replace(token, key=unpadded)]
        fields = list(_FIELD.finditer(token.key)) if _FIELDS.fullmatch(token.key) else []
        # T5.5 and T2.25 are other anchors, rather than an anchor and a size.
        if not fields or _DECIMAL.fullmatch(token.key):
            return [token]
        for count in (2, 1):
            end = fields[count - 1].end()
            if completes(token.key[:end]):
                rest = [
                    Token(field[2], True, field[1], token.start + field.start(2), token.start + field.end())
                    for field in fields[count:]
                ]
                return [replace(token, key=token.key[:end], end=token.start + end), *rest]
        return [token]

    def find(self, tokens: Sequence[Token], units: Container[str]) -> list[Anchor]:
        """Everything that could be the anchor. A spelling of several choices is the last resort."""
        found = []
        ambiguous: list[Anchor] = []
        phrases = self._phrases
        covered = settled = 0
        for first, token in enumerate(tokens):
            if first < settled or not phrases.begins_with(token.key) or _continues_a_code(tokens, first):
                continue
            matches = phrases.at(tokens, first, len(tokens))
            if not matches:
                continue
            stop, meanings = matches[-1]
            if len(meanings) > 1:
                ambiguous = ambiguous or [Anchor(first, stop, facts[0].value, facts) for facts in meanings]
            elif stop > covered and not _belongs_to_what_follows(tokens, first, stop, units):
                found.append(Anchor(first, stop, meanings[0][0].value, meanings[0]))
                covered = stop
                # The end of a spaced spelling may equally be the start of another.
                settled = first if tokens[stop - 1].gap else stop
        return found or ambiguous

    @cached_property
    def _phrases(self) -> Phrases[Facts]:
        phrases: Phrases[Facts] = Phrases()
        spellings = list(self._spellings())
        for steps, facts in spellings:
            phrases.add(steps, facts)
        for prefix in self._rules.reading.anchor_prefixes:
            more = facts_of(self._rules, prefix.sets)
            for letters in map("".join, map(steps_of, prefix.say)):
                for steps, facts in spellings:
                    phrases.add((letters, *steps), facts + more)
                    phrases.add((letters + steps[0], *steps[1:]), facts + more)
        return phrases

    def _spellings(self) -> Iterator[tuple[PhraseKey, Facts]]:
        """Each spelling with its facts, the anchor's own first."""
        if self.input is None:
            return
        for word in self._rules.reading.words:
            if self.input in word.sets and is_recognised(self._rules, word.sets):
                facts = facts_of(self._rules, {self.input: word.sets[self.input]} | word.sets)
                yield from ((steps_of(phrase), facts) for phrase in word.say)
        for name, choice in self._rules.recognised(self.input).items():
            facts = facts_of(self._rules, {self.input: name})
            spellings = map(steps_of, {name, *choice.label.values(), *choice.aliases})
            yield from ((steps, facts) for steps in spellings if steps)


def anchors_to_try(candidates: list[Anchor], tokens: Sequence[Token]) -> list[Anchor | None]:
    """The candidates that may be the anchor, and None if the text may have none.

    Short spellings are often something else: 5M may be five metres, and a lone L may name the length.
    """
    if len(candidates) > 1:
        spelled_out = [anchor for anchor in candidates if not tokens[anchor.first].is_number]
        choices = {anchor.choice for anchor in spelled_out}
        has_code = any(a.stop > a.first + 1 and not tokens[a.first + 1].gap for a in spelled_out)
        candidates = [
            anchor
            for anchor in candidates
            if not (tokens[anchor.first].is_number and anchor.choice in choices)
            and not (has_code and anchor.stop == anchor.first + 1)
        ]
    for anchor in candidates:
        token = tokens[anchor.first]
        if not token.is_number and (anchor.stop > anchor.first + 1 or len(token.key) > 1):
            return [*candidates]
    return [*candidates, None]


def sized_anchors(
    candidates: list[Anchor], tokens: Sequence[Token], *, next_to_number: bool = False
) -> list[Anchor]:
    """The candidates that look like the heart of a designation, and not like a length or a name."""

    def is_sized(anchor: Anchor) -> bool:
        sides = [*tokens[max(anchor.first - 1, 0) : anchor.first], *tokens[anchor.stop : anchor.stop + 1]]
        numbers = sum(token.is_number for token in sides)
        is_code = not tokens[anchor.first].is_number and (
            anchor.stop > anchor.first + 1 or len(tokens[anchor.first].key) > 1
        )
        return numbers >= (next_to_number if is_code else 1 if anchor.stop > anchor.first + 1 else 2)

    return [anchor for anchor in candidates if is_sized(anchor)]


def _continues_a_code(tokens: Sequence[Token], first: int) -> bool:
    """The 5M in P5M is not 5M."""
    return first > 0 and tokens[first].is_number and not tokens[first].gap


def _belongs_to_what_follows(tokens: Sequence[Token], first: int, stop: int, units: Container[str]) -> bool:
    """The L in L=500 and the t in t=5 are names, and the 5 in T 5mm is a size."""
    if stop > first + 1 and "=" in tokens[first + 1].gap:
        return True
    if stop == len(tokens):
        return False
    last, following = tokens[stop - 1], tokens[stop]
    if stop == first + 1:
        return "=" in following.gap
    return last.is_number and bool(last.gap) and not following.gap and following.key in units
