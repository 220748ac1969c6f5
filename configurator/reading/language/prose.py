"""A text's tokens with the kinds of their words, grouped into clauses and sentences."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from configurator.reading.language.lexicon import ALARMING, HARMLESS, Kind, Kinds, lexicon
from configurator.reading.language.tokens import Token

_LEAVES_OPEN: Kinds = frozenset(("filler", "demand", "negation", "condition", "change", "and", "with"))
_OPENINGS: Kinds = frozenset(("person", "courtesy", "filler"))
_LIMITS: Kinds = frozenset(("negation", "condition", "change"))
_ABBREVIATED: Kinds = _LEAVES_OPEN | frozenset(("pieces", "number_sign"))


class Prose:
    def __init__(self, text: str, tokens: Sequence[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self.kinds: list[Kinds] = []
        """For each token, the kinds of the word or phrase that it is part of."""
        self.stops: dict[int, int] = {}
        """For the first token of each word or phrase, where it stops."""
        words = lexicon()
        while (first := len(self.kinds)) < len(tokens):
            self.stops[first], kinds = words.at(tokens, first)
            self.kinds += [kinds] * (self.stops[first] - first)

    def written(self, first: int, stop: int | None = None) -> str:
        """One token, or a run of them, as the text has it."""
        return self.text[self.tokens[first].start : self.tokens[first if stop is None else stop - 1].end]

    def between(self, index: int) -> str:
        """The separators in front of a token, as the text has them."""
        return self.text[self.tokens[index - 1].end if index else 0 : self.tokens[index].start]

    def is_a(self, index: int, kind: Kind) -> bool:
        return 0 <= index < len(self.kinds) and kind in self.kinds[index]

    def kinds_in(self, places: range) -> Kinds:
        return Kinds().union(*self.kinds[places.start : places.stop])

    def is_harmless(self, index: int) -> bool:
        kinds = self.kinds[index]
        return not kinds.isdisjoint(HARMLESS) and kinds.isdisjoint(ALARMING)

    def is_capitalised(self, index: int) -> bool:
        return self.text[self.tokens[index].start].isupper()

    def is_measure(self, index: int) -> bool:
        """Whether the token is a number with a physical unit behind it."""
        if not (self.tokens[index].is_number and self.is_a(index + 1, "unit")):
            return False
        # KW 12 is a week, and 12 kW is a power.
        is_label = self.is_a(index + 1, "numbered") and self.written(index + 1).isupper()
        is_followed = index + 2 < len(self.tokens) and self.tokens[index + 2].is_number
        return not self.tokens[index + 1].gap.strip() and not (is_label and is_followed)

    @cached_property
    def sentences(self) -> list[range]:
        starts = [index for index in range(1, len(self.tokens)) if self._starts_sentence(index)]
        return [range(*ends) for ends in pairwise((0, *starts, len(self.tokens)))] if self.tokens else []

    def clauses(self, sentence: range) -> Iterator[range]:
        starts = [index for index in sentence[1:] if self._starts_clause(index)]
        return (range(*ends) for ends in pairwise((sentence.start, *starts, sentence.stop)))

    def sentence_of(self, index: int) -> range:
        return self._surroundings[index][0]

    def clause_of(self, index: int) -> range:
        return self._surroundings[index][1]

    @cached_property
    def _surroundings(self) -> list[tuple[range, range]]:
        return [
            (sentence, clause)
            for sentence in self.sentences
            for clause in self.clauses(sentence)
            for _ in clause
        ]

    def _starts_clause(self, index: int) -> bool:
        gap = self.tokens[index].gap
        if index in self._listed_under_a_limit:
            return False
        return "," in gap or "|" in gap or (" - " in gap and not self.tokens[index].is_number)

    @cached_property
    def _listed_under_a_limit(self) -> frozenset[int]:
        """The first token of each line under a heading such as "Without:", up to an empty line."""
        if ":" not in self.text or "\n" not in self.text:
            return frozenset()
        starts, line_start, is_listed = [], 0, False
        for index in range(1, len(self.tokens)):
            behind_line, *rest = self.between(index).split("\n")
            if rest:
                is_heading = ":" in behind_line and bool(self.kinds_in(range(line_start, index)) & _LIMITS)
                is_listed = is_heading or (is_listed and len(rest) == 1)
                starts += [index] * is_listed
                line_start = index
        return frozenset(starts)

    def _starts_sentence(self, index: int) -> bool:
        token, previous = self.tokens[index], self.tokens[index - 1]
        if index in self._listed_under_a_limit:
            return False
        if previous.key in ("!", "?"):
            return token.key not in ("!", "?")
        if ";" in token.gap:
            # A line that ends in "not" or "with" was wrapped, or is a heading of what follows.
            gap = self.between(index)
            is_wrapped = gap.strip() in ("", ":") and gap.count("\n") == 1
            return not (is_wrapped and self.kinds[index - 1] & _LEAVES_OPEN)
        is_abbreviation = not previous.is_number and (
            len(previous.key) < 3 or (len(previous.key) < 5 and self.kinds[index - 1] & _ABBREVIATED)
        )
        # "… hear from me. Thanks": a short word ends its sentence if an everyday opening follows.
        is_opening = len(token.key) > 2 and not self.kinds[index].isdisjoint(_OPENINGS)
        is_abbreviation = is_abbreviation and not (
            is_opening and len(previous.key) == 2 and self.is_a(index - 1, "filler")
        )
        is_day = previous.is_number and self.is_a(index, "month")  # "am 15. Januar"
        return ". " in token.gap and self.is_capitalised(index) and not (is_abbreviation or is_day)
