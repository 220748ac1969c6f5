"""Finds what a clause of free text names of the product, by the words of the rule set."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.vocabulary import REFUSALS, Meaning, PartName, Vocabulary, WordMeaning
from configurator.reading.language.asides import Aside, AsideKind
from configurator.reading.language.lexicon import ALARMING, BUSINESS, Kind
from configurator.reading.language.prose import Prose

_SHORTEST_CODE_NUMBER = 3
_LONGEST_COUNT = 3  # in digits
_OTHER_MATTERS = (BUSINESS | ALARMING | {"negation", "condition"}) - {"quantity"}


@dataclass(slots=True)
class Clause:
    """What a run of tokens holds. `joined` gives the same for a sentence or a whole text."""

    first: int = 0
    stop: int = 0
    states: bool = False
    """It holds something that could be read: a choice, an anchor, a size or a measure."""
    names_part: bool = False
    """It names a part or a property of the product without stating it: "the lid", "width"."""
    has_noun: bool = False
    has_other_article: bool = False
    is_business: bool = False
    has_measure: bool = False
    ends_in_count: bool = False
    """It ends in a small number that nothing explains: "Make it 8"."""
    asides: set[AsideKind] = field(default_factory=set)
    kinds: set[Kind] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)
    """The words that no list has, as they are written."""

    @property
    def is_formula(self) -> bool:
        """Tell whether it is just a greeting, a date, a sum or a reference, or just the product's name."""
        if self.states or self.names_part or self.unknown:
            return False
        if self.asides:
            return self.asides <= {"other", "link", "reference"} and not self.kinds and not self.has_noun
        return not self.kinds if self.has_noun else self.kinds == {"person"}

    @property
    def is_only_a_quantity(self) -> bool:
        """Tell whether it says how many are wanted and nothing else: "We need 6 pieces"."""
        return self.asides == {"quantity"} and not self.unknown and self.kinds.isdisjoint(_OTHER_MATTERS)


def joined(clauses: Iterable[Clause]) -> Clause:
    """Give all that any of the clauses holds."""
    whole = Clause()
    for clause in clauses:
        whole.states |= clause.states
        whole.names_part |= clause.names_part
        whole.has_noun |= clause.has_noun
        whole.has_other_article |= clause.has_other_article
        whole.is_business |= clause.is_business
        whole.has_measure |= clause.has_measure
        whole.ends_in_count = clause.ends_in_count
        whole.asides |= clause.asides
        whole.kinds |= clause.kinds
        whole.unknown += clause.unknown
    return whole


class WeighedText(NamedTuple):
    prose: Prose
    sentences: list[list[Clause]]
    clauses: list[Clause]
    whole: Clause


class ClauseWeigher:
    """Weighs the clauses of one text. With `trusts_names`, a word of the product may be someone's name."""

    def __init__(self, vocabulary: Vocabulary, marked: MarkedText, trusts_names: bool) -> None:
        self._vocabulary = vocabulary
        self._trusts_names = trusts_names
        self._prose = marked.prose
        self._anchors = {anchor.first for anchor in marked.sized_anchors}
        self._asides: dict[int, Aside] = {}
        for aside in marked.asides.values():
            self._asides |= dict.fromkeys(range(aside.first, aside.stop), aside)

    def weighed(self) -> WeighedText:
        prose = self._prose
        sentences = [list(map(self._weigh, prose.clauses(sentence))) for sentence in prose.sentences]
        clauses = list(chain(*sentences))
        return WeighedText(prose, sentences, clauses, joined(clauses))

    def _weigh(self, places: range) -> Clause:
        clause = Clause(places.start, places.stop)
        stating: list[tuple[int, WordMeaning]] = []
        index = places.start
        while index < places.stop:
            if aside := self._asides.get(index):
                clause.is_business |= aside.kind != "name" or aside.first < aside.value
                clause.asides.add(aside.kind)
                index = aside.stop
            else:
                clause.has_measure |= self._is_size(index)
                clause.states |= index in self._anchors or clause.has_measure
                index = self._add_word(clause, index, stating)
        clause.ends_in_count = self._ends_in_count(places) and not clause.unknown
        clause.is_business |= not clause.kinds.isdisjoint(BUSINESS)
        clause.states |= any(self._is_meant(clause, *word) for word in stating)
        return clause

    def _ends_in_count(self, places: range) -> bool:
        last = places[-1] - (len(places) > 1 and self._prose.is_a(places[-1], "courtesy"))
        token = self._prose.tokens[last]
        stands_free = last == 0 or (token.gap.strip(" ,") in ("", "x") and bool(token.gap))
        is_small = token.key.isdecimal() and len(token.key) <= _LONGEST_COUNT and token.key[0] != "0"
        return is_small and stands_free and last not in self._asides

    def _is_size(self, index: int) -> bool:
        prose = self._prose
        is_dimension = prose.tokens[index].gap.count("x") == 1 and prose.is_number(index - 1)
        return prose.is_number(index) and (is_dimension or prose.is_measure(index))

    def _add_word(self, clause: Clause, index: int, stating: list[tuple[int, WordMeaning]]) -> int:
        """Note the longest word that starts at the token, and give the place behind it."""
        prose, kinds = self._prose, self._prose.kinds[index]
        everyday_stop = prose.stops.get(index, index + 1)
        stop, meanings = self._vocabulary.phrases.longest(prose.tokens, index)
        if stop <= everyday_stop:
            clause.kinds |= kinds
        if stop < everyday_stop:
            if not kinds and self._is_unknown_word(index):
                clause.unknown.append(prose.written(index))
                clause.has_other_article |= bool(self._vocabulary.meaning_by_stem(prose.tokens[index].key))
            return everyday_stop
        for meaning in meanings:
            if isinstance(meaning, WordMeaning) and (meaning.facts or meaning.denies):
                clause.states |= stop > index + 1
                stating.append((index, meaning))
            elif isinstance(meaning, WordMeaning) and meaning.effect == "product":
                clause.has_noun = True
            elif stop > everyday_stop or not kinds or "technical" in kinds:
                self._add_product_word(clause, index, stop, meaning)
        return stop

    def _add_product_word(self, clause: Clause, first: int, stop: int, meaning: Meaning) -> None:
        """Note a word of the product that states nothing by itself. A letter or two may be anything."""
        prose = self._prose
        is_word = len(prose.written(first, stop)) > 2
        if isinstance(meaning, PartName):
            has_number = prose.is_number(stop) and (is_word or "=" in prose.tokens[stop].gap)
            is_code = stop > first + 1 and prose.is_number(stop - 1)
            clause.names_part |= has_number or is_code or (bool(meaning.reads) and is_word)
        elif is_word and meaning.effect in REFUSALS:
            clause.has_other_article = True
            clause.unknown.append(prose.written(first, stop))
        elif is_word and meaning.effect != "either":
            clause.names_part |= bool(meaning.beside) or meaning.effect == "unread"

    def _is_unknown_word(self, index: int) -> bool:
        """Tell whether the token is a word. Signs and numbers are not, nor are the letters of "A-100"."""
        tokens = self._prose.tokens
        is_short = len(tokens[index].key) <= 4
        for place in (index - 1, index + 1):
            is_long_number = self._prose.is_number(place) and len(tokens[place].key) >= _SHORTEST_CODE_NUMBER
            if is_short and is_long_number and tokens[max(place, index)].gap in ("", "-", "/"):
                return False
        return tokens[index].key.isalpha()

    def _is_meant(self, clause: Clause, index: int, meaning: WordMeaning) -> bool:
        """Tell whether a word that states something does so here. Short and everyday words often do not."""
        prose, defaults = self._prose, self._vocabulary.rules.defaults
        written = prose.written(index)
        is_last = index + 1 == clause.stop
        is_plain_clause = not (clause.is_business or clause.unknown)
        if self._trusts_names and meaning.beside and is_last and written.istitle() and clause.unknown:
            return not all(map(str.istitle, clause.unknown))  # Ann Green
        if len(written) == 1:
            stands_alone = index == clause.first or prose.is_a(index - 1, "filler")
            return written.isupper() and is_last and stands_alone
        stands_out = written.isupper() and (is_plain_clause or not prose.text.isupper())
        if not prose.is_harmless(index):
            return len(written) > 2 or stands_out or is_plain_clause
        if len(written) <= 3:
            return stands_out or (is_plain_clause and is_last)
        changes_default = any(defaults.get(name) != value for name, value in meaning.facts)
        return is_plain_clause or (changes_default and (is_last or not self._is_other_thing(index + 1)))

    def _is_other_thing(self, index: int) -> bool:
        """Tell whether a word is about the order, so that the one before it is too: "open attachments"."""
        is_link = self._prose.is_a(index, "filler", "courtesy", "and", "with", "negation")
        is_own = self._vocabulary.phrases.begins_with(self._prose.tokens[index].key)
        return self._prose.is_a(index, *BUSINESS) and not is_link and not is_own
