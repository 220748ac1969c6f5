"""The everyday words of all languages at once, since an order does not say which language it is in.

A language's file lists words and phrases by kind, separated by commas. A * stands for any letters.
"""

import tomllib
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal

from configurator.reading.language.phrases import Phrases, spellings_of
from configurator.reading.language.tokens import Token
from configurator.reading.spelling import fold
from configurator.reading.units import listed_words

Kind = Literal[
    "filler",  # says nothing by itself: "the", "please"
    "courtesy",  # is a filler that may also end a line: "please"
    "also",  # makes a remark a further option rather than a demand
    "business",  # shows that a clause is about the order: "delivery", "invoice"
    "legal",  # shows that a sentence is small print
    "demand",  # announces a requirement without being one: "must", "suitable"
    "technical",  # is a requirement on any product: "resistant", "tolerance"
    "change",  # excludes or replaces something: "instead", "except"
    "cancellation",
    "condition",  # limits a statement to some cases or some lines: "if", "the second"
    "negation",
    "negation_start",  # is completed by a second negation, not undone by it: the French "ne"
    "all",
    "and",
    "with",
    "range",  # stands between the ends of a range
    "note",  # is the title of a field for free text
    "status",  # is the title of a field in which "open" and "closed" are about the order
    "charge",  # is a line of an order that is no goods: "freight"
    "price",
    "unit",  # is a physical unit, which makes its number technical
    # The other kinds begin or end an aside.
    "quantity",
    "pieces",  # is listed in list_words.toml, since the cells of a list use the same words
    "numeral",  # two to ten, in that order
    "article",
    "position",
    "document",  # may be followed by a long number: "order 4500123"
    "numbered",  # may be followed by any number: "week 12"
    "number_sign",
    "account",  # is followed by a number with spaces in it: "tel", "IBAN"
    "deadline",  # may be followed by a date without its year: "by 15/03"
    "month",
    "period",
    "currency",
    "person",  # is followed by a person's name: "Mr", "regards"
    "party",  # is followed by any name: "customer", "rue"
    "name_end",  # ends the name of a company or a street
]
Kinds = frozenset[Kind]

_LABELS: Kinds = frozenset(("quantity", "article", "position", "document", "numbered", "account", "status"))
_IN_ASIDES: Kinds = frozenset(("month", "period", "currency", "person", "party"))
_TOPICS: Kinds = frozenset(("business", "legal", "charge", "price"))
_LINKS: Kinds = frozenset(("filler", "courtesy", "also", "all", "and", "with", "number_sign"))
_INTRODUCTIONS: Kinds = frozenset(("demand", "note", "condition"))
BUSINESS = _LABELS | _IN_ASIDES | _TOPICS
HARMLESS = BUSINESS | _LINKS | _INTRODUCTIONS
"""The kinds of word that may go unread. A condition may only where nothing depends on it."""
ALARMING: Kinds = frozenset(("technical", "change", "cancellation"))


class Lexicon:
    """Gives the kinds of a word or phrase, or of the stems in it."""

    def __init__(self) -> None:
        self.phrases: Phrases[Kind] = Phrases()
        self.numerals: dict[str, float] = {}
        self.months: set[str] = set()
        """In full, and cut to three and four letters."""
        self._stems: list[tuple[str, Kind]] = []
        self._kinds_by_stem = lru_cache(maxsize=20_000)(self._match_stems)
        for path in sorted(Path(__file__).parent.glob("*.toml")):
            kinds: dict[Kind, str] = tomllib.loads(path.read_text(encoding="utf-8"))  # type: ignore[assignment]
            for kind, words in kinds.items():
                self._add(words.split(","), kind)
        self._add(listed_words("pieces"), "pieces")

    def _add(self, words: list[str], kind: Kind) -> None:
        for position, word in enumerate(map(str.strip, words)):
            for steps in spellings_of(word.strip("*"), joined=False):
                if "*" in word:
                    # A space marks an end of the word, so that one test serves for stems in any place.
                    start, end = ("" if sign == "*" else " " for sign in (word[0], word[-1]))
                    self._stems.append((f"{start}{steps[0]}{end}", kind))
                else:
                    self.phrases.add(steps, kind)
                if kind == "numeral":
                    self.numerals[steps[0]] = position + 2.0
            if kind == "month":
                self.months |= {fold(word)[:length] for length in (3, 4, None)}

    def at(self, tokens: Sequence[Token], first: int) -> tuple[int, Kinds]:
        """Give where the longest phrase at a token stops, and its kinds. An unknown word has none."""
        stop, kinds = self._listed_at(tokens, first)
        # "Other" and "quality" are each harmless, but together they ask for something.
        if "condition" in kinds and stop < len(tokens) and tokens[stop].gap == " ":
            end, following = self._listed_at(tokens, stop)
            if "demand" in following and "courtesy" not in following:
                return end, frozenset(("technical", "condition"))
        return stop, kinds

    def _listed_at(self, tokens: Sequence[Token], first: int) -> tuple[int, Kinds]:
        token = tokens[first]
        stop, kinds = self.phrases.longest(tokens, first)
        if kinds or token.is_number:
            return max(stop, first + 1), frozenset(kinds)
        return first + 1, self._kinds_by_stem(token.key)

    def _match_stems(self, key: str) -> Kinds:
        """Give a compound's kinds. A technical part makes it technical, unless it ends as a street does."""
        if len(key) <= 3:
            return Kinds()
        word = f" {key} "
        kinds = frozenset(kind for stem, kind in self._stems if stem in word)
        if "name_end" in kinds:
            return kinds - ALARMING
        return kinds & ALARMING or kinds


@cache
def lexicon() -> Lexicon:
    return Lexicon()
