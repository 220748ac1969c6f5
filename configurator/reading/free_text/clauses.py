"""Weighs a clause of free text: does it speak of the product, of the order, or of nothing that is known?"""

from dataclasses import dataclass, field

from configurator.reading.designation.anchors import sized_anchors
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.vocabulary import REFUSALS, PartName, Vocabulary, WordMeaning
from configurator.reading.language.lexicon import ALARMING, BUSINESS, Kind
from configurator.ruleset import RuleSet

_SHORTEST_CODE_NUMBER = 3


@dataclass(slots=True)
class Clause:
    places: range
    states: bool = False
    """It holds something that could be read: a choice, an anchor, a size or a measure."""
    is_technical: bool = False
    """It holds a word that is about products, or that withdraws something."""
    has_noun: bool = False
    has_other_article: bool = False
    is_business: bool = False
    has_quantity: bool = False
    kinds: set[Kind] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)
    """The words that no list has, as they are written."""

    def may_matter(self, *, is_strict: bool, is_legal: bool = False) -> bool:
        """Whether the clause must be read or hold its line.

        In a text for one line, an unknown word is a requirement unless the clause shows otherwise.
        In a letter most words are unknown, so there it takes a demand, or a mention of the product.
        """
        if self.states or is_legal:
            return self.states
        if self.is_technical or (is_strict and "negation" in self.kinds and not self.is_business):
            return True
        asks = not self.kinds.isdisjoint(("demand", "with"))
        is_about_it = is_strict or self.has_noun or ("all" in self.kinds and not self.is_business)
        has_common_word = any(word[0].islower() for word in self.unknown)
        if self.is_business or not self.unknown:
            return has_common_word and asks and is_about_it
        if "demand" in self.kinds or (asks and is_about_it):
            return True
        return not self._is_a_name() if is_strict else self.has_noun and has_common_word

    def _is_a_name(self) -> bool:
        return (
            len(self.unknown) > 1
            and all(word.istitle() for word in self.unknown)
            and not self.has_other_article
        )


class ClauseWeigher:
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
        prose, clause = self._prose, Clause(places)
        words: list[tuple[int, WordMeaning]] = []
        index = places.start
        while index < places.stop:
            if aside := self._asides.get(index):
                clause.is_business |= aside.kind != "name" or aside.first < aside.value
                clause.has_quantity |= aside.kind == "quantity"
                clause.kinds |= prose.kinds[index] & {"legal"}
                index = aside.stop
            else:
                clause.states |= index in self._anchors or self._is_size(index)
                index = self._add_word(clause, index, words)
        clause.is_business |= not clause.kinds.isdisjoint(BUSINESS)
        clause.states |= any(self._is_meant(clause, *word) for word in words)
        return clause

    def _is_size(self, index: int) -> bool:
        tokens = self._prose.tokens
        is_dimension = index > 0 and tokens[index - 1].is_number and "x" in tokens[index].gap
        return tokens[index].is_number and (is_dimension or self._prose.is_measure(index))

    def _add_word(self, clause: Clause, index: int, words: list[tuple[int, WordMeaning]]) -> int:
        """Note the longest word that starts at the token, and give the place behind it."""
        prose = self._prose
        everyday_stop = prose.stops.get(index, index + 1)
        matches = self._vocabulary.phrases.at(prose.tokens, index, len(prose.tokens))
        stop, meanings = matches[-1] if matches else (index, [])
        if stop < everyday_stop:
            clause.kinds |= prose.kinds[index]
            clause.is_technical |= not prose.kinds[index].isdisjoint(ALARMING)
            if not prose.kinds[index] and self._is_unknown_word(index):
                clause.unknown.append(prose.written(index))
                clause.has_other_article |= (
                    self._vocabulary.meaning_by_stem(prose.tokens[index].key) is not None
                )
            return everyday_stop
        is_everyday = stop == everyday_stop and bool(prose.kinds[index])
        clause.kinds |= prose.kinds[index] if is_everyday else set()
        clause.is_technical |= is_everyday and not prose.kinds[index].isdisjoint(ALARMING)
        for meaning in meanings:
            if isinstance(meaning, WordMeaning) and (meaning.facts or meaning.denies):
                if stop > index + 1:
                    clause.states = True
                words.append((index, meaning))
            elif isinstance(meaning, WordMeaning) and meaning.effect == "product":
                clause.has_noun = True
            elif not is_everyday:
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
            clause.is_technical |= has_number or is_code or (bool(meaning.reads) and len(written) > 2)
        elif meaning.effect in REFUSALS and len(written) > 2:
            clause.has_other_article = True
            clause.unknown.append(written)
        elif meaning.beside or meaning.effect == "unread":
            clause.is_technical |= len(written) > 2 and meaning.effect != "either"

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
        return is_plain_clause or any(self._defaults.get(fact.input) != fact.value for fact in meaning.facts)
