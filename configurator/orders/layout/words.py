"""The words by which the parts of a list are recognised, in all languages at once."""

import re
from functools import cached_property

from configurator.base.wording import area
from configurator.product import Product
from configurator.reading.spelling import fold, spellings
from configurator.ruleset import DESIGNATION

_AREA = "list_words"
_FOOTNOTE = r"^\s*(?:[*†¹²³]|\(?\d\))"
_PLURAL = re.compile(r"\([a-z]{1,2}\)")
_WORD = re.compile(r"[^\W\d_]+")
_DITTO_MARKS = {'"', "''", "„", "〃", "”", ",,", '-"-'}


class ListWords:
    """The built-in words of list_words.toml, with those that the rule folder adds."""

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

    def counts_pieces(self, unit: str) -> bool:
        """Say whether the unit of a quantity is single pieces, as "Stk." and "Unité(s)" are."""
        word = _PLURAL.sub("", unit)
        return word in ("x", "×") or self.means("pieces", word) or self.means("piece_units", word)

    def counts_packs(self, unit: str) -> bool:
        """Say whether a unit holds several pieces, as "Pair" and "Box of 10" do."""
        return any(self.means("packs", word) for word in _WORD.findall(unit)[:1])

    def count_in(self, kind: str, text: str) -> int:
        """Count the different words of this kind in a text."""
        return len(self._spellings[kind].intersection(map(fold, _WORD.findall(text))))

    def has(self, kind: str, text: str) -> bool:
        """Say whether one of the words of this kind stands in a text."""
        return bool(re.search(rf"\b{self.any_of(kind)}", text, re.IGNORECASE))

    def is_made_of(self, text: str, *kinds: str) -> bool:
        """Say whether each word of a text is of one of these kinds."""
        return all(any(self.means(kind, word) for kind in kinds) for word in re.findall(r"\w+", text))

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

    def position_changed_by(self, sentence: str) -> int | None:
        """Give the one position that a sentence such as "Change item 2 to 25 mm" is about, and no other."""
        found = list(re.finditer(rf"{self._position}(\d+)(?![.,/-]?\d|\s*[-–,+&/]\s*\d)", sentence, re.I))
        if len(found) != 1 or not self.has("change", sentence):
            return None
        rest = sentence.replace(found[0][0], " ")
        reaches_further = self.is_restricted(rest) or self.speaks_of_all(rest) or self.has("rest", rest)
        return None if reaches_further else int(found[0][1])

    def _names_product(self, word: str) -> bool:
        return self._product.reader.input_named(word) == DESIGNATION

    def any_of(self, kind: str, whole: bool = True) -> str:
        """Give a pattern for the words of a kind, the longest first. Unless `whole`, letters may follow."""
        words = sorted(dict.fromkeys(self._words[kind]), key=len, reverse=True)
        return "(?:" + "|".join(map(re.escape, words)) + (r")(?!\w)" if whole else ")")

    @cached_property
    def count_at_end(self) -> re.Pattern[str]:
        """Parts a compound such as "Einbaumenge" into what it counts and its word for a quantity."""
        nouns = "|".join(word for word in self._words["quantity"] if word.isalpha() and len(word) > 4)
        return re.compile(rf"(\w{{4,}}?)({nouns})", re.IGNORECASE)

    @cached_property
    def all_or_every(self) -> re.Pattern[str]:
        every = rf"{self.any_of('every')}\s+(?P<noun>\w+)"
        # The Italian "all'uscita" is "at the exit".
        other = (
            rf"['’]\w|\s+(?:{self.any_of('determiner')}\s+)?{self.any_of('no_lines')}|\s+(?:les\s+|i\s+)?\d"
        )
        return re.compile(rf"\b(?:(?P<all>{self.any_of('all')})(?!{other})|{every})", re.I)

    @cached_property
    def _position(self) -> str:
        return rf"\b{self.any_of('position_reference')}\.?\s*(?=\d{{1,5}}\b)"

    @cached_property
    def _restriction(self) -> re.Pattern[str]:
        # "Above 80 °C" is a limit, and singles out no line.
        limiting = rf"\b{self.any_of('except')}(?!\s*[-+]?\d)"
        return re.compile(rf"{limiting}|{self._following.pattern}|{self._position}|{_FOOTNOTE}", re.I)

    @cached_property
    def _following(self) -> re.Pattern[str]:
        return re.compile(rf"\b{self.any_of('following')}(?!\s*[-+]?\d)", re.I)

    @cached_property
    def _position_at_start(self) -> re.Pattern[str]:
        return re.compile(rf"\W*(?:[^\W\d]{{1,4}}\W+)?{self._position}", re.I)

    @cached_property
    def _reference(self) -> re.Pattern[str]:
        several = r"\d{1,5}(?:\s*[,+&]\s*\d{1,5})*\s*:"
        return re.compile(rf"\W*{self._position}(?:{several}|\d+(?=\D*$))", re.I)
