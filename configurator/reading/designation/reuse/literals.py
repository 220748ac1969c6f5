"""The numbers that are part of a word in some place, as the 5 is behind a T."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any

from configurator.reading.language.phrases import Phrases
from configurator.reading.language.tokens import Token

_ANY_NUMBER = "0"


class NumbersInWords:
    """`pairs` are the steps in a row, in any phrase, of which one is a number."""

    def __init__(
        self, pairs: Iterable[tuple[str, str]], words: Phrases[Any], is_known: Callable[[str], bool]
    ) -> None:
        self.behind_word: dict[str, set[str]] = defaultdict(set)
        self.before_word: dict[str, set[str]] = defaultdict(set)
        self._alone: set[str] = set()
        self._is_known = is_known
        self._between = lru_cache(maxsize=2000)(self._find_between)
        for earlier, later in pairs:
            if not earlier:
                self._alone |= {later} if words.get((later,)) else set()
                continue
            if later[-1].isdigit():
                self.behind_word[_ANY_NUMBER if earlier[-1].isdigit() else earlier].add(later)
            if earlier[-1].isdigit():
                self.before_word[_ANY_NUMBER if later[-1].isdigit() else later].add(earlier)

    def at(self, tokens: Sequence[Token], index: int) -> dict[str, str]:
        """The numbers that would be part of a word at this token, in each way to write them."""
        sides = (tokens[place] if 0 <= place < len(tokens) else None for place in (index - 1, index + 1))
        return self._between(
            *("" if token is None else _ANY_NUMBER if token.is_number else token.key for token in sides)
        )

    def _find_between(self, earlier: str, later: str) -> dict[str, str]:
        numbers = (
            self._alone | self._next_to(earlier, self.behind_word) | self._next_to(later, self.before_word)
        )
        written = (spelling for number in numbers for spelling in (number, number.replace(".", ",")))
        return {padded: padded for number in written for padded in (number, f"0{number}")}

    def _next_to(self, key: str, numbers: dict[str, set[str]]) -> set[str]:
        """An unknown run of letters may yet be cut into words, of which any may meet the number."""
        words = (
            [key] if key == _ANY_NUMBER or self._is_known(key) else [word for word in numbers if word in key]
        )
        return {number for word in words for number in numbers.get(word, ())}
