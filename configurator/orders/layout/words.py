"""The words by which the parts of a list are recognised, in all languages at once."""

import re
from functools import cached_property

from configurator.base.wording import area
from configurator.product import Product
from configurator.reading.names import fold, spellings
from configurator.ruleset import DESIGNATION

_AREA = "list_words"
_FOOTNOTE = r"^\s*(?:[*†¹²³]|\(?\d\))"
_DITTO_MARKS = {'"', "''", "„", "〃", "”", ",,", '-"-'}


class ListWords:
    def __init__(self, product: Product) -> None:
        self._product = product
        own = product.rules.content.wording
        self._words = {
            kind: [
                word.strip()
                for words in (*built_in.values(), *own.get(f"{_AREA}.{kind}", {}).values())
                for word in words.split(";")
            ]
            for kind, built_in in area(_AREA).items()
        }
        self._spellings = {
            kind: {spelling for word in words for spelling in spellings(word) or [word]}
            for kind, words in self._words.items()
        }

    def means(self, kind: str, text: str) -> bool:
        """Say whether the whole text is one of the words of this kind."""
        return (fold(text) or text) in self._spellings[kind]

    def is_ditto(self, text: str) -> bool:
        return text in _DITTO_MARKS or self.means("ditto", text)

    def asks_for_repeat(self, text: str) -> bool:
        return any(self.means("repeat", word) for word in text.split())

    def speaks_of_all(self, text: str) -> bool:
        """Say whether a text claims to hold for every line. "Alle 100 mm" is an interval."""
        return any(
            found["all"] or self.means("position", found["noun"]) or self._names_product(found["noun"])
            for found in self.all_or_every.finditer(text)
        )

    def is_restricted(self, text: str) -> bool:
        """Say whether a text singles out some of the lines."""
        return bool(self._restriction.search(text))

    def heads_lines(self, text: str) -> bool:
        """Say whether a text introduces the lines below it."""
        return text.endswith(":") or bool(self._following.search(text))

    def names_position(self, text: str) -> bool:
        return bool(self._position_at_start.match(text))

    def positions_in(self, text: str) -> tuple[frozenset[int], str]:
        """Split "Pos. 10, 30: welded" into its positions and the rest. Any other text has no positions."""
        found = self._reference.match(text)
        if not found or self.is_restricted(rest := text[found.end() :]):
            return frozenset(), text
        return frozenset(map(int, re.findall(r"\d+", found[0]))), rest.strip()

    def _names_product(self, word: str) -> bool:
        return self._product.reader.input_named(word) == DESIGNATION

    def _any_of(self, kind: str) -> str:
        return "(?:" + "|".join(map(re.escape, dict.fromkeys(self._words[kind]))) + r")\b"

    @cached_property
    def all_or_every(self) -> re.Pattern[str]:
        every = rf"{self._any_of('every')}\s+(?P<noun>\w+)"
        return re.compile(rf"\b(?:(?P<all>{self._any_of('all')})(?!\s+(?:les\s+|i\s+)?\d)|{every})", re.I)

    @cached_property
    def _position(self) -> str:
        return rf"\b{self._any_of('position_reference')}\.?\s*(?=\d{{1,5}}\b)"

    @cached_property
    def _restriction(self) -> re.Pattern[str]:
        # "Above 80 °C" is a limit, and singles out no line.
        limiting = rf"\b{self._any_of('except')}(?!\s*[-+]?\d)"
        return re.compile(rf"{limiting}|{self._following.pattern}|{self._position}|{_FOOTNOTE}", re.I)

    @cached_property
    def _following(self) -> re.Pattern[str]:
        return re.compile(rf"\b{self._any_of('following')}(?!\s*[-+]?\d)", re.I)

    @cached_property
    def _position_at_start(self) -> re.Pattern[str]:
        return re.compile(rf"\W*(?:[^\W\d]{{1,4}}\W+)?{self._position}", re.I)

    @cached_property
    def _reference(self) -> re.Pattern[str]:
        several = r"\d{1,5}(?:\s*[,+&]\s*\d{1,5})*\s*:"
        return re.compile(rf"\W*{self._position}(?:{several}|\d+(?=\D*$))", re.I)
