"""A text's tokens with the kinds of their words, grouped into clauses and sentences."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise

from configurator.reading.language.lexicon import ALARMING, HARMLESS, Kind, Kinds, lexicon
from configurator.reading.language.tokens import Token

_LEAVES_OPEN: tuple[Kind, ...] = ("filler", "demand", "negation", "condition", "change", "and", "with")


class Prose:
    """A text that can be asked about each of its tokens, by the token's index."""

    def __init__(self, text: str, tokens: Sequence[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self.kinds: list[Kinds] = []
        """For each token, the kinds of the word or phrase that it is part of."""
        self.stops: dict[int, int] = {}
        """For the first token of each word or phrase, where it stops."""
        words, first = lexicon(), 0
        while first < len(tokens):
            stop, kinds = words.at(tokens, first)
            self.kinds += [kinds] * (stop - first)
            self.stops[first] = stop
            first = stop

    def written(self, first: int, stop: int | None = None) -> str:
        """Give one token, or a run of them, as the text has it."""
        return self.text[self.tokens[first].start : self.tokens[(stop or first + 1) - 1].end]

    def between(self, index: int) -> str:
        """Give the separators in front of a token, as the text has them."""
        return self.text[self.tokens[index - 1].end if index else 0 : self.tokens[index].start]

    def token_at(self, position: int) -> int:
        """Find the first token that starts at or behind a position in the text."""
        return bisect_left(self.tokens, position, key=lambda token: token.start)

    def is_a(self, index: int, *kinds: Kind) -> bool:
        """Tell whether there is such a token, and it is of any of these kinds."""
        return 0 <= index < len(self.kinds) and not self.kinds[index].isdisjoint(kinds)

    def is_number(self, index: int) -> bool:
        return 0 <= index < len(self.tokens) and self.tokens[index].is_number

    def is_joined_number(self, index: int) -> bool:
        """Tell whether the token is a number with nothing before it, as in the code "A100"."""
        return self.is_number(index) and not self.tokens[index].gap

    def is_harmless(self, index: int) -> bool:
        kinds = self.kinds[index]
        return not kinds.isdisjoint(HARMLESS) and kinds.isdisjoint(ALARMING)

    def is_capitalised(self, index: int) -> bool:
        return self.text[self.tokens[index].start].isupper()

    def is_measure(self, index: int) -> bool:
        """Tell whether the token is a number with a physical unit behind it."""
        if not (self.is_number(index) and self.is_a(index + 1, "unit")) or self.tokens[index + 1].gap.strip():
            return False
        # KW 12 is a week, and 12 kW is a power.
        is_label = self.is_a(index + 1, "numbered") and self.written(index + 1).isupper()
        return not (is_label and self.is_number(index + 2))

    def kinds_in(self, first: int = 0, stop: int | None = None) -> Kinds:
        """Give all kinds in a run of tokens, or in the whole text."""
        return Kinds().union(*self.kinds[first:stop])

    @cached_property
    def sentences(self) -> list[range]:
        if not self.tokens:
            return []
        starts = filter(self._starts_sentence, range(1, len(self.tokens)))
        return [range(*ends) for ends in pairwise((0, *starts, len(self.tokens)))]

    def clauses(self, sentence: range) -> Iterator[range]:
        starts = filter(self._starts_clause, sentence[1:])
        return (range(*ends) for ends in pairwise((sentence.start, *starts, sentence.stop)))

    def sentence_of(self, index: int) -> range:
        return self._surroundings[index][0]

    def clause_of(self, index: int) -> range:
        return self._surroundings[index][1]

    @cached_property
    def _surroundings(self) -> list[tuple[range, range]]:
        found = []
        for sentence in self.sentences:
            for clause in self.clauses(sentence):
                found += [(sentence, clause)] * len(clause)
        return found

    def _starts_clause(self, index: int) -> bool:
        gap = self.tokens[index].gap
        if index in self._listed_under_a_limit:
            return False
        return "," in gap or "|" in gap or (" - " in gap and not self.is_number(index))

    @cached_property
    def _listed_under_a_limit(self) -> set[int]:
        """The first token of each line under a heading such as "Without:", up to an empty line."""
        starts: set[int] = set()
        line_start, is_listed = 0, False
        for index in range(1, len(self.tokens)):
            behind_line, *rest = self.between(index).split("\n")
            if rest:
                limits = self.kinds_in(line_start, index) & {"negation", "condition", "change"}
                is_listed = (":" in behind_line and bool(limits)) or (is_listed and len(rest) == 1)
                if is_listed:
                    starts.add(index)
                line_start = index
        return starts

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
            return not (is_wrapped and self.is_a(index - 1, *_LEAVES_OPEN))
        if ". " not in token.gap or not self.is_capitalised(index):
            return False
        if previous.is_number:
            return not self.is_a(index, "month")  # "am 15. Januar"
        # "… hear from me. Thanks": a short word ends its sentence if an everyday opening follows.
        if len(previous.key) == 2 and self.is_a(index - 1, "filler"):
            return len(token.key) > 2 and self.is_a(index, "person", "courtesy", "filler")
        may_be_abbreviated = self.is_a(index - 1, *_LEAVES_OPEN, "pieces", "number_sign")
        return len(previous.key) >= (5 if may_be_abbreviated else 3)
