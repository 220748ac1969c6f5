"""The rule set's words, names of parts and spellings of units, indexed when first needed."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple, get_args

from configurator.expressions import Expression
from configurator.reading.designation.anchors import Anchors
from configurator.reading.designation.facts import Facts, facts_of, is_recognised
from configurator.reading.designation.formulas import formula
from configurator.reading.designation.reuse.literals import NumbersInWords
from configurator.reading.language.lexicon import lexicon
from configurator.reading.language.phrases import PhraseKey, Phrases, spellings_of, steps_of
from configurator.reading.language.tokens import Token
from configurator.ruleset import RuleSet
from configurator.ruleset.models.reading import UnitWord, Word

Side = Literal["before", "after", "attached", "leading"]
REFUSALS = ("refuse", "accessory")
_LONGEST_RUN = 16


class WordMeaning(NamedTuple):
    """One meaning of a word."""

    facts: Facts = ()
    effect: str | None = None
    beside: frozenset[str] = frozenset()
    when: Expression | None = None
    about: str | None = None
    subject: str = ""
    """The input that a word names without stating it, which "no" before the word denies."""
    denies: str | None = None
    is_suffix: bool = False


class PartName(NamedTuple):
    """A word that says what the number next to it is."""

    side: Side
    reads: tuple[str, ...]
    facts: Facts = ()


class Vocabulary:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self.anchors = Anchors(rules)
        self.required_inputs = frozenset(rules.required_inputs)
        self.text_inputs = frozenset(name for name, spec in rules.inputs.items() if spec.type == "text")

    @cached_property
    def phrases(self) -> Phrases[WordMeaning | PartName]:
        phrases: Phrases[WordMeaning | PartName] = Phrases()
        listed: list[tuple[str, WordMeaning | PartName]] = [*self._names(), *self._words()]
        for phrase, meaning in listed:
            for steps in spellings_of(phrase):
                phrases.add(steps, meaning)
        named: list[tuple[str, WordMeaning | PartName]] = [*self._choices(), *self._labels()]
        unlisted = [
            (steps, meaning)
            for phrase, meaning in named
            for steps in spellings_of(phrase)
            if not phrases.get(steps) and not "".join(steps).isdecimal()
        ]
        for steps, meaning in unlisted:
            phrases.add(steps, meaning)
        for steps, meaning in [*self._family_members(phrases)]:
            phrases.add(steps, meaning)
        return phrases

    @cached_property
    def units(self) -> dict[str, UnitWord]:
        reading = self._rules.reading
        symbols = {figure.unit for figure in reading.figures.values()}
        symbols |= {spec.unit for spec in self._rules.inputs.values() if spec.is_always_required}
        words = [UnitWord(unit=symbol, say=[symbol]) for symbol in symbols if symbol] + reading.units
        return {"".join(steps_of(spelling)): word for word in words for spelling in word.say}

    @cached_property
    def measures(self) -> dict[str, UnitWord]:
        """By symbol, the units that say by themselves what their number is."""
        return {word.unit: word for word in self._rules.reading.units if word.reads}

    @cached_property
    def numbers_in_words(self) -> NumbersInWords:
        pairs = [*self.anchors.pairs_with_numbers(), *self.phrases.pairs_with_numbers()]
        return NumbersInWords([*pairs, *lexicon().pairs_with_numbers()], self.phrases, self.is_known)

    @cached_property
    def links(self) -> frozenset[str]:
        return frozenset("".join(steps_of(link)) for link in self._rules.reading.links)

    def words_at(self, tokens: Sequence[Token], first: int) -> list[WordMeaning]:
        """The meanings of the longest word that starts at a token."""
        matches = self.phrases.at(tokens, first, len(tokens)) if first < len(tokens) else []
        return [meaning for _, found in matches[-1:] for meaning in found if isinstance(meaning, WordMeaning)]

    def facts_of(self, unit: UnitWord | None) -> Facts:
        is_stated = unit and unit.sets and is_recognised(self._rules, unit.sets)
        return facts_of(self._rules, unit.sets) if unit and is_stated else ()

    def offers_a_choice(self, token: Token) -> bool:
        return token.key in self._or_words

    def meaning_by_stem(self, key: str) -> WordMeaning | None:
        return next((meaning for stem, meaning in self._stems if stem in key), None)

    def separate(self, tokens: list[Token]) -> list[Token]:
        """Cut unknown runs of letters next to a number into known words: the mmx in 16mmx500."""
        separated: list[Token] = []
        carried = ""
        tokens = self.anchors.split_numbers(tokens)
        for index, token in enumerate(tokens):
            token.gap, carried = carried + token.gap, ""
            if token.is_number or not _touches_a_number(tokens, index) or self._is_whole(token.key):
                separated.append(token)
                continue
            start, gap = token.start, token.gap
            for key in self._cut(token) or [token.key]:
                end = token.end if key == token.key else start + len(key)
                if key == "x" and (end < token.end or index + 1 < len(tokens)):
                    gap += key
                else:
                    separated.append(Token(key, False, gap, start, end))
                    gap = ""
                start = end
            carried = gap
        return separated

    def _is_whole(self, key: str) -> bool:
        return self.is_known(key) or lexicon().has_word(key)

    def is_known(self, key: str) -> bool:
        is_word = self.anchors.begins_with(key) or key in self.units or self.phrases.begins_with(key)
        return is_word or key in self.numbers_in_words.before_word

    def _cut(self, token: Token) -> list[str]:
        run = token.key
        if len(run) > _LONGEST_RUN or len(run) != token.end - token.start:
            return []
        for place in (place for place, letter in enumerate(run) if letter == "x"):
            sides = [run[:place], run[place + 1 :]]
            if all(self.is_known(side) for side in sides if side):
                return [part for part in (sides[0], "x", sides[1]) if part]
        for place in range(1, len(run)):
            if run[:place] in self.units and self.is_known(run[place:]):
                return [run[:place], run[place:]]
        return self._suffixes(run)

    def _suffixes(self, run: str) -> list[str]:
        """The run as words that each state something, taking the longest each time."""
        words = []
        while run:
            word = next((run[:size] for size in range(len(run), 0, -1) if self._states(run[:size])), None)
            if word is None:
                return []
            words.append(word)
            run = run[len(word) :]
        return words

    def _states(self, key: str) -> bool:
        return any(isinstance(meaning, WordMeaning) and meaning.facts for meaning in self.phrases.get((key,)))

    @cached_property
    def _stems(self) -> list[tuple[str, WordMeaning]]:
        return [
            ("".join(steps), WordMeaning(effect=word.effect))
            for word in self._rules.reading.words
            for stem in word.stems
            for steps in spellings_of(stem)
        ]

    @cached_property
    def _or_words(self) -> frozenset[str]:
        words = [word for word in self._rules.reading.words if word.effect == "either"]
        return frozenset("".join(steps_of(phrase)) for word in words for phrase in word.say)

    def _names(self) -> Iterator[tuple[str, PartName]]:
        for part in self._rules.reading.parts:
            if is_recognised(self._rules, part.sets):
                for side in get_args(Side):
                    name = PartName(side, tuple(part.reads), facts_of(self._rules, part.sets))
                    yield from ((phrase, name) for phrase in getattr(part, side))

    def _words(self) -> Iterator[tuple[str, WordMeaning]]:
        for index, word in enumerate(self._rules.reading.words):
            if self.anchors.input not in word.sets and is_recognised(self._rules, word.sets):
                meaning = _meaning_of(self._rules, word, index)
                yield from ((phrase, meaning) for phrase in word.say)

    def _choices(self) -> Iterator[tuple[str, WordMeaning]]:
        for input_name in self._rules.reading.choices:
            for name, choice in self._rules.recognised(input_name).items():
                meaning = WordMeaning(facts_of(self._rules, {input_name: name}))
                yield from ((phrase, meaning) for phrase in {name, *choice.label.values(), *choice.aliases})

    def _labels(self) -> Iterator[tuple[str, PartName]]:
        for name in self._rules.reading.labels:
            spec = self._rules.inputs[name]
            yield from (
                (phrase, PartName("before", (name,))) for phrase in (*spec.label.values(), *spec.aliases)
            )

    def _family_members(
        self, phrases: Phrases[WordMeaning | PartName]
    ) -> Iterator[tuple[PhraseKey, WordMeaning]]:
        """A family's name means each choice whose name begins with it."""
        for name, families in self._rules.reading.families.items():
            for family in (steps for steps in map(steps_of, families) if not phrases.get(steps)):
                for choice in self._rules.offered(name):
                    if steps_of(choice)[: len(family)] == family:
                        yield family, WordMeaning(facts_of(self._rules, {name: choice}))


def _meaning_of(rules: RuleSet, word: Word, index: int) -> WordMeaning:
    when = formula(rules, word.when, "words", index, "when")
    subject = word.about or next(iter(word.beside), "")
    facts, beside = facts_of(rules, word.sets), frozenset(word.beside)
    return WordMeaning(facts, word.effect, beside, when, word.about, subject, word.denies, word.suffix)


def _touches_a_number(tokens: list[Token], index: int) -> bool:
    follows = index > 0 and not tokens[index].gap and tokens[index - 1].is_number
    return follows or (index + 1 < len(tokens) and not tokens[index + 1].gap and tokens[index + 1].is_number)
