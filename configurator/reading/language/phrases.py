"""An index of phrases that finds the ones standing at a place in a text."""

from collections.abc import Iterator, Sequence
from typing import Generic, TypeVar

from configurator.reading.language.tokens import Token, tokenize
from configurator.reading.spelling import plain, written_out

Meaning = TypeVar("Meaning")
PhraseKey = tuple[str, ...]
"""A phrase as the steps by which it is found, one for each token."""


class Phrases(Generic[Meaning]):
    """Phrases with their meanings. The lexicon, the anchors and the product's words each have one."""

    def __init__(self) -> None:
        self._meanings: dict[PhraseKey, list[Meaning]] = {}
        self._beginnings: set[PhraseKey] = set()

    def add(self, steps: PhraseKey, meaning: Meaning) -> None:
        meanings = self._meanings.setdefault(steps, [])
        if meaning not in meanings:
            meanings.append(meaning)
        while steps and steps not in self._beginnings:
            self._beginnings.add(steps)
            steps = steps[:-1]

    def get(self, steps: PhraseKey) -> list[Meaning]:
        return self._meanings.get(steps, [])

    def begins_with(self, key: str) -> bool:
        return (key,) in self._beginnings

    def pairs_with_numbers(self) -> Iterator[tuple[str, str]]:
        """Give each two steps in a row of which one is a number. An empty step stands before the first."""
        for steps in self._beginnings:
            if steps[-1][-1].isdigit() or (len(steps) > 1 and steps[-2][-1].isdigit()):
                earlier, last = ("", *steps)[-2:]
                yield earlier.lstrip(","), last.lstrip(",")

    def at(self, tokens: Sequence[Token], first: int, limit: int) -> list[tuple[int, list[Meaning]]]:
        """Give where each phrase that starts at `first` stops, and its meanings; the longest comes last."""
        found: list[tuple[int, list[Meaning]]] = []
        if first >= limit:
            return found
        steps: PhraseKey = (_step(tokens[first]),)
        stop = first + 1
        while steps in self._beginnings:
            if steps in self._meanings:
                found.append((stop, self._meanings[steps]))
            if stop >= limit:
                break
            steps = (*steps, _later_step(tokens[stop]))
            stop += 1
        return found

    def longest(self, tokens: Sequence[Token], first: int) -> tuple[int, list[Meaning]]:
        """Give where the longest phrase at a token stops, and its meanings. Without one, that is `first`."""
        matches = self.at(tokens, first, len(tokens))
        return matches[-1] if matches else (first, [])


def steps_of(phrase: str) -> PhraseKey:
    """Give the key of a phrase: "T 2,5" is ("t", "2.5")."""
    # Thousands of phrases are indexed at each start, and most are plain words.
    words = phrase.lower().split(" ")
    if all(map(str.isalpha, words)) and "x" not in words and "º" not in phrase:
        return tuple(words if phrase.isascii() else map(plain, words))
    tokens = tokenize(phrase)
    return (_step(tokens[0]), *map(_later_step, tokens[1:])) if tokens else ()


def spellings_of(phrase: str, *, joined: bool = True) -> list[PhraseKey]:
    """Give the keys of a phrase as it is, with ae for ä, and if `joined` also written as one word."""
    forms = [steps_of(phrase)]
    if not phrase.isascii():
        forms.append(steps_of(written_out(phrase.lower())))
    if joined and len(forms[0]) > 1:
        forms += [(word,) for word in map("".join, forms) if word.isalpha()]
    return forms


def word_of(spelling: str) -> str:
    """Give the key that a spelling has as a single token."""
    return "".join(steps_of(spelling))


def _step(token: Token) -> str:
    return token.key.replace(",", ".")


def _later_step(token: Token) -> str:
    # A comma is part of the step, so that a phrase runs across one only if it was written with one.
    return f",{_step(token)}" if token.gap and token.starts_clause else _step(token)
