"""Finds what a clause of free text names of the product, by the words of the rule set."""

from dataclasses import dataclass, field

from configurator.reading.designation.anchors import sized_anchors
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.vocabulary import REFUSALS, PartName, Vocabulary, WordMeaning
from configurator.reading.language.asides import AsideKind
from configurator.reading.language.lexicon import ALARMING, BUSINESS, Kind
from configurator.ruleset import RuleSet

_SHORTEST_CODE_NUMBER = 3
_LONGEST_COUNT = 3  # in digits
_OTHER_MATTERS = (BUSINESS | ALARMING | {"negation", "condition"}) - {"quantity"}


@dataclass(slots=True)
class Clause:
    places: range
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
        is_plain = not self.unknown and self.kinds.isdisjoint(_OTHER_MATTERS)
        return is_plain and self.asides == {"quantity"}

    @property
    def speaks_of_quantity(self) -> bool:
        return "quantity" in self.asides or "quantity" in self.kinds


class ClauseWeigher:
    """Weighs the clauses of one text. With `trusts_names`, a word of the product may be someone's name."""

    def __init__(
        self, rules: RuleSet, vocabulary: Vocabulary, marked: MarkedText, *, trusts_names: bool
    ) -> None:
        self._trusts_names = trusts_names
        self._defaults = rules.defaults
        self._vocabulary = vocabulary
        self._prose = marked.prose
        self._asides = {
            place: aside for aside in marked.asides.values() for place in range(aside.first, aside.stop)
        }
        self._anchors = {anchor.first for anchor in sized_anchors(marked.anchors, marked.prose.tokens)}

    def weigh(self, places: range) -> Clause:
        clause = Clause(places)
        words: list[tuple[int, WordMeaning]] = []
        index = places.start
        while index < places.stop:
            if aside := self._asides.get(index):
                clause.is_business |= aside.kind != "name" or aside.first < aside.value
                clause.asides.add(aside.kind)
                index = aside.stop
            else:
                clause.has_measure |= self._is_size(index)
                clause.states |= index in self._anchors or clause.has_measure
                index = self._add_word(clause, index, words)
        clause.ends_in_count = self._ends_in_count(places) and not clause.unknown
        clause.is_business |= not clause.kinds.isdisjoint(BUSINESS)
        clause.states |= any(self._is_meant(clause, *word) for word in words)
        return clause

    def _ends_in_count(self, places: range) -> bool:
        last = places[-1]
        if last > places.start and self._prose.is_a(last, "courtesy"):
            last -= 1
        token = self._prose.tokens[last]
        stands_free = last == 0 or (token.gap.strip(" ,") in ("", "x") and bool(token.gap))
        is_small = token.key.isdecimal() and len(token.key) <= _LONGEST_COUNT and token.key[0] != "0"
        return is_small and stands_free and last not in self._asides

    def _is_size(self, index: int) -> bool:
        tokens = self._prose.tokens
        is_dimension = index > 0 and tokens[index - 1].is_number and tokens[index].gap.count("x") == 1
        return tokens[index].is_number and (is_dimension or self._prose.is_measure(index))

    def _add_word(self, clause: Clause, index: int, words: list[tuple[int, WordMeaning]]) -> int:
        """Note the longest word that starts at the token, and give the place behind it."""
        prose = self._prose
        everyday_stop = prose.stops.get(index, index + 1)
        matches = self._vocabulary.phrases.at(prose.tokens, index, len(prose.tokens))
        stop, meanings = matches[-1] if matches else (index, [])
        if stop < everyday_stop:
            clause.kinds |= prose.kinds[index]
            if not prose.kinds[index] and self._is_unknown_word(index):
                clause.unknown.append(prose.written(index))
                clause.has_other_article |= (
                    self._vocabulary.meaning_by_stem(prose.tokens[index].key) is not None
                )
            return everyday_stop
        is_everyday = stop == everyday_stop and bool(prose.kinds[index])
        clause.kinds |= prose.kinds[index] if is_everyday else set()
        for meaning in meanings:
            if isinstance(meaning, WordMeaning) and (meaning.facts or meaning.denies):
                if stop > index + 1:
                    clause.states = True
                words.append((index, meaning))
            elif isinstance(meaning, WordMeaning) and meaning.effect == "product":
                clause.has_noun = True
            elif not is_everyday or "technical" in prose.kinds[index]:
                self._add_product_word(clause, range(index, stop), meaning)
        return stop

    def _add_product_word(self, clause: Clause, places: range, meaning: WordMeaning | PartName) -> None:
        """A word of the product that states nothing by itself."""
        prose = self._prose
        written = prose.written(places.start, places.stop)
        behind = prose.tokens[places.stop : places.stop + 1]
        if isinstance(meaning, PartName):
            has_number = any(token.is_number and (len(written) > 2 or "=" in token.gap) for token in behind)
            is_code = len(places) > 1 and prose.tokens[places[-1]].is_number
            clause.names_part |= has_number or is_code or (bool(meaning.reads) and len(written) > 2)
        elif meaning.effect in REFUSALS and len(written) > 2:
            clause.has_other_article = True
            clause.unknown.append(written)
        elif meaning.beside or meaning.effect == "unread":
            clause.names_part |= len(written) > 2 and meaning.effect != "either"

    def _is_unknown_word(self, index: int) -> bool:
        """Signs and numbers are no words, nor are the letters of a code such as A-100."""
        tokens = self._prose.tokens
        token = tokens[index]
        joined = [
            (tokens[place], tokens[max(place, index)].gap)
            for place in (index - 1, index + 1)
            if 0 <= place < len(tokens)
        ]
        is_code = len(token.key) <= 4 and any(
            other.is_number and len(other.key) >= _SHORTEST_CODE_NUMBER and gap in ("", "-", "/")
            for other, gap in joined
        )
        return token.key.isalpha() and not is_code

    def _is_meant(self, clause: Clause, index: int, meaning: WordMeaning) -> bool:
        """Whether a word that states something does so here. Short and everyday words often do not."""
        prose = self._prose
        written = prose.written(index)
        is_last = index + 1 == clause.places.stop
        is_plain_clause = not (clause.is_business or clause.unknown)
        if self._trusts_names and meaning.beside and is_last and written.istitle() and clause.unknown:
            return not all(word.istitle() for word in clause.unknown)  # Ann Green
        if len(written) == 1:
            is_alone = len(clause.places) == 1
            return written.isupper() and is_last and (is_alone or prose.is_a(index - 1, "filler"))
        stands_out = written.isupper() and (is_plain_clause or not prose.text.isupper())
        if not prose.kinds[index] or not prose.is_harmless(index):
            return len(written) > 2 or stands_out or is_plain_clause
        if len(written) <= 3:
            return stands_out or (is_plain_clause and is_last)
        changes_default = any(self._defaults.get(fact.input) != fact.value for fact in meaning.facts)
        return is_plain_clause or (changes_default and (is_last or not self._is_other_thing(index + 1)))

    def _is_other_thing(self, index: int) -> bool:
        """Tell whether a word is about the order, so that the one before it is too: "open attachments"."""
        prose = self._prose
        is_link = not prose.kinds[index].isdisjoint(("filler", "courtesy", "and", "with", "negation"))
        is_own = self._vocabulary.phrases.begins_with(prose.tokens[index].key)
        return bool(prose.kinds[index] & BUSINESS) and not is_link and not is_own
