"""Recognises the words that show what a part of a list is, in all languages at once."""

import re
from functools import cache, cached_property, lru_cache

from configurator.base.wording import area
from configurator.product import Product
from configurator.reading.spelling import fold, spellings
from configurator.ruleset import DESIGNATION

WORD = re.compile(r"[^\W\d_]+")

_AREA = "list_words"
_FOOTNOTE = r"^\s*(?:[*†¹²³]|\(?\d\))"
_NO_FIGURE_FOLLOWS = r"(?!\s*[-+]?\d)"  # "above 80 °C" is a limit, and singles out no line
_PLURAL = re.compile(r"\([a-z]{1,2}\)")
_DITTO_MARKS = {'"', "''", "„", "〃", "”", ",,", '-"-'}


class ListWords:
    """The words of list_words.toml, with those that the rule folder adds. A kind is one of its keys."""

    def __init__(self, product: Product) -> None:
        self._reader, self._added = product.reader, product.rules.content.wording
        self._spellings, self._pattern = cache(self._spell), cache(self._compile)
        self.counts_pieces = lru_cache(1024)(self._counts_pieces)

    def means(self, kind: str, text: str) -> bool:
        """Say whether the whole text is one of the words of this kind."""
        return (fold(text) or text) in self._spellings(kind)

    def has(self, kind: str, text: str) -> bool:
        """Say whether one of the words or phrases of this kind stands in a text."""
        return bool(self._pattern(kind).search(text))

    def count_in(self, kind: str, text: str) -> int:
        """Count the different single words of this kind in a text, however they are spelled."""
        return len(self._spellings(kind).intersection(map(fold, WORD.findall(text))))

    def is_made_of(self, text: str, *kinds: str) -> bool:
        """Say whether each word of a text is of one of these kinds."""
        return all(any(self.means(kind, word) for kind in kinds) for word in re.findall(r"\w+", text))

    def any_of(self, kind: str, whole: bool = True) -> str:
        """Give a pattern for the words of a kind, the longest first. Unless `whole`, letters may follow."""
        words = sorted(dict.fromkeys(self._words(kind)), key=len, reverse=True)
        return "(?:" + "|".join(map(re.escape, words)) + (r")(?!\w)" if whole else ")")

    def counts_packs(self, unit: str) -> bool:
        """Say whether a unit holds several pieces, as "Pair" and "Box of 10" do."""
        first = WORD.search(unit)
        return first is not None and self.means("packs", first[0])

    def is_ditto(self, text: str) -> bool:
        return text in _DITTO_MARKS or self.means("ditto", text)

    def speaks_of_all(self, text: str) -> bool:
        """Say whether a text claims to hold for every line, as "all welded" and "each item" do."""
        for found in self.all_or_every.finditer(text):
            noun = found["noun"]
            if found["all"] or self.means("position", noun) or self._reader.input_named(noun) == DESIGNATION:
                return True
        return False

    def is_restricted(self, text: str) -> bool:
        """Say whether a text singles out some of the lines, as "except item 3" and a footnote do."""
        return bool(self._restriction.search(text))

    def heads_lines(self, text: str) -> bool:
        """Say whether a text introduces the lines below it."""
        return text.endswith(":") or bool(re.search(self._following, text, re.IGNORECASE))

    def names_position(self, text: str) -> bool:
        """Say whether a text begins by naming a position, as "Re item 20" does."""
        return bool(re.match(rf"\W*(?:[^\W\d]{{1,4}}\W+)?{self._position}", text, re.IGNORECASE))

    def positions_in(self, text: str) -> tuple[frozenset[int], str]:
        """Split "Pos. 10, 30: welded" into its positions and the rest. Any other text has no positions."""
        several, only_figure = r"\d{1,5}(?:\s*[,+&]\s*\d{1,5})*\s*:", r"\d+(?=\D*$)"
        found = re.match(rf"\W*{self._position}(?:{several}|{only_figure})", text, re.IGNORECASE)
        if not found or self.is_restricted(text[found.end() :]):
            return frozenset(), text
        return frozenset(map(int, re.findall(r"\d+", found[0]))), text[found.end() :].strip()

    def position_changed_by(self, sentence: str) -> int | None:
        """Give the one position that a sentence such as "Change item 2 to 25 mm" is about, and no other."""
        found = list(re.finditer(rf"{self._position}(\d+)(?![.,/-]?\d|\s*[-–,+&/]\s*\d)", sentence, re.I))
        if len(found) != 1 or not self.has("change", sentence):
            return None
        rest = sentence.replace(found[0][0], " ")
        reaches_further = self.is_restricted(rest) or self.speaks_of_all(rest) or self.has("rest", rest)
        return None if reaches_further else int(found[0][1])

    @cached_property
    def count_at_end(self) -> re.Pattern[str]:
        """Parts a compound such as "Einbaumenge" into what it counts and its word for a quantity."""
        nouns = "|".join(word for word in self._words("quantity") if word.isalpha() and len(word) > 4)
        return re.compile(rf"(\w{{4,}}?)({nouns})", re.IGNORECASE)

    @cached_property
    def all_or_every(self) -> re.Pattern[str]:
        """Finds a word for "all", or one for "every" with its noun."""
        # Not the Italian "all'uscita" (at the exit), "all your papers", or the interval "alle 100 mm".
        papers = rf"\s+(?:{self.any_of('determiner')}\s+)?{self.any_of('no_lines')}"
        other = rf"['’]\w|{papers}|\s+(?:les\s+|i\s+)?\d"
        every = rf"{self.any_of('every')}\s+(?P<noun>\w+)"
        return re.compile(rf"\b(?:(?P<all>{self.any_of('all')})(?!{other})|{every})", re.IGNORECASE)

    @cached_property
    def _position(self) -> str:
        return rf"\b{self.any_of('position_reference')}\.?\s*(?=\d{{1,5}}\b)"

    @cached_property
    def _following(self) -> str:
        return rf"\b{self.any_of('following')}{_NO_FIGURE_FOLLOWS}"

    @cached_property
    def _restriction(self) -> re.Pattern[str]:
        limiting = rf"\b{self.any_of('except')}{_NO_FIGURE_FOLLOWS}"
        return re.compile(rf"{limiting}|{self._following}|{self._position}|{_FOOTNOTE}", re.IGNORECASE)

    def _counts_pieces(self, unit: str) -> bool:
        """Say whether the unit of a quantity is single pieces, as "Stk." and "Unité(s)" are."""
        word = _PLURAL.sub("", unit)
        return word in ("x", "×") or self.means("pieces", word) or self.means("piece_units", word)

    def _words(self, kind: str) -> list[str]:
        in_languages = [*area(_AREA)[kind].values(), *self._added.get(f"{_AREA}.{kind}", {}).values()]
        return [word.strip() for word in ";".join(in_languages).split(";")]

    def _spell(self, kind: str) -> set[str]:
        return {spelling for word in self._words(kind) for spelling in spellings(word) or [word]}

    def _compile(self, kind: str) -> re.Pattern[str]:
        return re.compile(rf"\b{self.any_of(kind)}", re.IGNORECASE)


words_of = lru_cache(2)(ListWords)
"""Give a product's words. Each file and each sheet would otherwise prepare them anew."""
