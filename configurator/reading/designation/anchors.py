"""Finds the anchor, which is the choice that a designation is built around: the T10 of "25 T10/1250"."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest

from configurator.reading.designation.facts import Facts, facts_of, is_recognised
from configurator.reading.language.phrases import PhraseKey, Phrases, steps_of, word_of
from configurator.reading.language.tokens import Token
from configurator.ruleset import RuleSet

_FIELD = re.compile(r"([.,]?)(\d+)")
_FIELDS = re.compile(r"\d+(?:[.,]\d+)+")
_DECIMAL = re.compile(r"\d+(?:,\d|\.\d\d?)")
_PADDING = re.compile(r"^0(?=[1-9])|[.,]0$|(?<=[.,][1-9])0$")


@dataclass(slots=True)
class Anchor:
    """A run of tokens that spells an anchor, though it may turn out to be something else."""

    first: int
    stop: int
    tokens: Sequence[Token]
    sides: list[Token]
    """The tokens directly before and behind it."""
    facts: Facts

    @property
    def choice(self) -> object:
        return self.facts[0].value

    @property
    def length(self) -> int:
        return self.tokens[-1].end - self.tokens[0].start

    @property
    def starts_with_number(self) -> bool:
        return self.tokens[0].is_number

    @property
    def is_code(self) -> bool:
        """Tell whether it can hardly be anything else. 5M may be five metres, and L may name a length."""
        return not self.starts_with_number and (len(self.tokens) > 1 or len(self.tokens[0].key) > 1)

    def is_sized(self, needs_number: bool = False) -> bool:
        """Tell whether it is the heart of a designation. The less plain, the more numbers it needs."""
        numbers = sum(token.is_number for token in self.sides)
        if self.is_code:
            return numbers > 0 or not needs_number
        return numbers >= (1 if len(self.tokens) > 1 else 2)


class Anchors:
    """The spellings of all choices of the anchor input, with and without their prefixes."""

    def __init__(self, rules: RuleSet) -> None:
        self.phrases: Phrases[Facts] = Phrases()
        spellings = list(_spellings(rules, rules.reading.anchor)) if rules.reading.anchor else []
        for steps, facts in spellings:
            self.phrases.add(steps, facts)
        for prefix in rules.reading.anchor_prefixes:
            more = facts_of(rules, prefix.sets)
            for letters in map(word_of, prefix.say):
                for steps, facts in spellings:
                    self.phrases.add((letters, *steps), facts + more)
                    self.phrases.add((letters + steps[0], *steps[1:]), facts + more)

    def split_numbers(self, tokens: list[Token]) -> list[Token]:
        """Drop the padding of an anchor's number (T05), and split off sizes joined to it (T5,10,455)."""
        loosened = []
        for token, following in zip_longest(tokens, tokens[1:]):
            loosened += self._leading_field(token, following)
        split = loosened[:1]
        for letters, token in pairwise(loosened):
            is_joined = token.is_number and not token.gap and self.phrases.begins_with(letters.key)
            split += self._fields(letters.key, token) if is_joined else [token]
        return split

    def _leading_field(self, token: Token, letters: Token | None) -> list[Token]:
        """Cut off a size that runs into the anchor behind it, in a text of fields: TYPE,1400,14M."""
        if token.gap != "," or not token.is_number or letters is None or letters.gap:
            return [token]
        size, comma, number = token.key.rpartition(",")
        if not (comma and self.phrases.get((number, letters.key))):
            return [token]
        cut = token.start + len(size)
        return [replace(token, key=size, end=cut), Token(number, True, ";", cut + 1, token.end)]

    def _fields(self, letters: str, token: Token) -> list[Token]:
        """Cut the number behind an anchor's letters into the anchor's own, and the sizes."""

        def completes(number: str) -> bool:
            return bool(self.phrases.get((letters, number.replace(",", "."))))

        if completes(token.key):
            return [token]
        if completes(unpadded := _PADDING.sub("", token.key)):
            return [replace(token, key=unpadded)]
        # T5.5 and T2.25 are other anchors, rather than an anchor and a size.
        if not _FIELDS.fullmatch(token.key) or _DECIMAL.fullmatch(token.key):
            return [token]
        fields, start = list(_FIELD.finditer(token.key)), token.start
        for count in (2, 1):
            end = fields[count - 1].end()
            if completes(token.key[:end]):
                split = [replace(token, key=token.key[:end], end=start + end)]
                for field in fields[count:]:
                    split.append(Token(field[2], True, field[1], start + field.start(2), start + field.end()))
                return split
        return [token]

    def find(self, tokens: Sequence[Token], units: Container[str]) -> list[Anchor]:
        """Find everything that could be the anchor. A spelling of several choices is the last resort."""
        found = []
        ambiguous: list[Anchor] = []
        covered = settled = 0
        for first, token in enumerate(tokens):
            continues_a_code = first > 0 and token.is_number and not token.gap  # the 5M in P5M
            if first < settled or continues_a_code or not self.phrases.begins_with(token.key):
                continue
            stop, meanings = self.phrases.longest(tokens, first)
            sides = [*tokens[max(first - 1, 0) : first], *tokens[stop : stop + 1]]
            anchors = [Anchor(first, stop, tokens[first:stop], sides, facts) for facts in meanings]
            if len(anchors) != 1:
                ambiguous = ambiguous or anchors
            elif stop > covered and not _belongs_to_what_follows(tokens, first, stop, units):
                found += anchors
                covered = stop
                # The end of a spaced spelling may equally be the start of another.
                settled = first if tokens[stop - 1].gap else stop
        return found or ambiguous


def _spellings(rules: RuleSet, anchor: str) -> Iterator[tuple[PhraseKey, Facts]]:
    """Give each spelling with its facts, of which the anchor's own is the first."""
    for word in rules.reading.words:
        if anchor in word.sets and is_recognised(rules, word.sets):
            facts = facts_of(rules, {anchor: word.sets[anchor]} | word.sets)
            for phrase in word.say:
                yield steps_of(phrase), facts
    for name, choice in rules.recognised(anchor).items():
        facts = facts_of(rules, {anchor: name})
        for steps in filter(None, map(steps_of, {name, *choice.label.values(), *choice.aliases})):
            yield steps, facts


def anchors_to_try(candidates: list[Anchor]) -> list[Anchor | None]:
    """Give the candidates that may be the anchor, and None as well if the text may have none."""
    lettered = [anchor for anchor in candidates if not anchor.starts_with_number]
    choices = {anchor.choice for anchor in lettered}
    has_joined_code = any(len(anchor.tokens) > 1 and not anchor.tokens[1].gap for anchor in lettered)
    kept = []
    for anchor in candidates:
        only_repeats = anchor.starts_with_number and anchor.choice in choices
        if not only_repeats and not (has_joined_code and len(anchor.tokens) == 1):
            kept.append(anchor)
    return [*kept] if any(anchor.is_code for anchor in kept) else [*kept, None]


def _belongs_to_what_follows(tokens: Sequence[Token], first: int, stop: int, units: Container[str]) -> bool:
    """Tell whether a spelling is a name, as in "L=500" and "t=5", or ends in a size, as "T 5mm" does."""
    if first + 1 < len(tokens) and "=" in tokens[first + 1].gap:
        return True
    if stop in (first + 1, len(tokens)):
        return False
    last, following = tokens[stop - 1], tokens[stop]
    return last.is_number and bool(last.gap) and not following.gap and following.key in units
