"""Indexes the rule set's words, names of parts and spellings of units, so that a text can be looked up."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property, partial
from itertools import chain, product
from typing import Literal, NamedTuple, get_args

from configurator.expressions import Expression
from configurator.reading.designation.anchors import Anchors
from configurator.reading.designation.facts import Facts, facts_of, is_recognised
from configurator.reading.designation.figures import FigureReader
from configurator.reading.language.lexicon import lexicon
from configurator.reading.language.phrases import Phrases, spellings_of, steps_of, word_of
from configurator.reading.language.tokens import Token
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import RuleSet
from configurator.ruleset.models.reading import UnitWord, Word

Side = Literal["before", "after", "attached", "leading"]
REFUSALS = ("refuse", "accessory")
_LONGEST_RUN = 16


class WordMeaning(NamedTuple):
    """One meaning of a word. The fields are those of an entry in `reading.words`."""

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


Meaning = WordMeaning | PartName


class Vocabulary:
    """All that one product's designations are made of."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules, reading = rules, rules.reading
        self.required_inputs = frozenset(rules.required_inputs)
        self.text_inputs = frozenset(name for name, spec in rules.inputs.items() if spec.type == "text")
        self.anchors = Anchors(rules)
        self.phrases = _phrases(rules)
        self.figure = cache(partial(FigureReader, rules))
        self.links = set(map(word_of, reading.links))
        self.units = _units(rules)
        self.measures = {word.unit: word for word in reading.units if word.reads}
        """By symbol, the units that say by themselves what their number is."""
        self.or_words: set[str] = set()
        self._stems: list[tuple[str, WordMeaning]] = []
        for word in reading.words:
            if word.effect == "either":
                self.or_words.update(map(word_of, word.say))
            for stem in word.stems:
                self._stems += [("".join(key), WordMeaning(effect=word.effect)) for key in spellings_of(stem)]

    @cached_property
    def pairs_with_numbers(self) -> list[tuple[str, str]]:
        """Each two steps in a row, in any phrase, of which one is a number."""
        indexes = (self.anchors.phrases, self.phrases, lexicon().phrases)
        return [pair for index in indexes for pair in index.pairs_with_numbers()]

    @cached_property
    def _words_behind_numbers(self) -> set[str]:
        return {later for earlier, later in self.pairs_with_numbers if earlier[-1:].isdigit()}

    def words_at(self, tokens: Sequence[Token], first: int) -> list[WordMeaning]:
        """Give the meanings of the longest word that starts at a token."""
        _, meanings = self.phrases.longest(tokens, first)
        return [meaning for meaning in meanings if isinstance(meaning, WordMeaning)]

    def states_at(self, tokens: Sequence[Token], first: int) -> bool:
        return _states(self.phrases.longest(tokens, first)[1])

    def meaning_by_stem(self, key: str) -> WordMeaning | None:
        return next((meaning for stem, meaning in self._stems if stem in key), None)

    def is_known(self, key: str) -> bool:
        """Tell whether letters are a unit, or begin a word of the product, or follow a number in one."""
        is_word = self.anchors.phrases.begins_with(key) or key in self.units or self.phrases.begins_with(key)
        return is_word or key in self._words_behind_numbers

    def separate(self, tokens: list[Token]) -> list[Token]:
        """Cut unknown runs of letters next to a number into known words: the mmx in 16mmx500."""
        separated: list[Token] = []
        gap = ""
        tokens = self.anchors.split_numbers(tokens)
        for index, token in enumerate(tokens):
            token.gap, gap = gap + token.gap, ""
            is_joined = not token.is_number and _touches_a_number(tokens, index)
            if not is_joined or self.is_known(token.key) or lexicon().phrases.get((token.key,)):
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
        return separated

    def _cut(self, token: Token) -> list[str]:
        """Cut a run at a times sign, else behind a unit, else into words that each state something."""
        run = token.key
        if len(run) > _LONGEST_RUN or len(run) != token.end - token.start:
            return []
        for place, letter in enumerate(run):
            before, behind = run[:place], run[place + 1 :]
            if letter == "x" and all(map(self.is_known, filter(None, (before, behind)))):
                return list(filter(None, (before, "x", behind)))
        for place in range(1, len(run)):
            if run[:place] in self.units and self.is_known(run[place:]):
                return [run[:place], run[place:]]
        words, size = [], len(run)
        while size:
            if _states(self.phrases.get((run[:size],))):
                words.append(run[:size])
                run = run[size:]
                size = len(run)
            else:
                size -= 1
        return [] if run else words


def _states(meanings: Sequence[Meaning]) -> bool:
    return any(isinstance(meaning, WordMeaning) and meaning.facts for meaning in meanings)


def _touches_a_number(tokens: list[Token], index: int) -> bool:
    follows = index > 0 and not tokens[index].gap and tokens[index - 1].is_number
    return follows or (index + 1 < len(tokens) and not tokens[index + 1].gap and tokens[index + 1].is_number)


def _units(rules: RuleSet) -> dict[str, UnitWord]:
    symbols = {figure.unit for figure in rules.reading.figures.values()}
    symbols |= {spec.unit for spec in rules.inputs.values() if spec.is_always_required}
    words = [UnitWord(unit=symbol, say=[symbol]) for symbol in symbols if symbol] + rules.reading.units
    return {word_of(spelling): word for word in words for spelling in word.say}


def _phrases(rules: RuleSet) -> Phrases[Meaning]:
    """Index the listed words, then the labels that those leave free, then the names of families."""
    phrases: Phrases[Meaning] = Phrases()
    for group in (_listed, _labels, _families):
        free = []
        for spellings, meaning in group(rules):
            for steps in chain(*map(spellings_of, spellings)):
                # A label that is only digits would take every such number for a choice.
                if group is _listed or not (phrases.get(steps) or "".join(steps).isdecimal()):
                    free.append((steps, meaning))
        for steps, meaning in free:
            phrases.add(steps, meaning)
    return phrases


def _listed(rules: RuleSet) -> Iterator[tuple[Iterable[str], Meaning]]:
    for part in rules.reading.parts:
        if is_recognised(rules, part.sets):
            for side in get_args(Side):
                yield getattr(part, side), PartName(side, tuple(part.reads), facts_of(rules, part.sets))
    for index, word in enumerate(rules.reading.words):
        if rules.reading.anchor not in word.sets and is_recognised(rules, word.sets):
            yield word.say, _meaning_of(word, RuleSource(rules).at("reading", "words", index))


def _labels(rules: RuleSet) -> Iterator[tuple[Iterable[str], Meaning]]:
    for name in rules.reading.choices:
        for key, choice in rules.recognised(name).items():
            yield {key, *choice.label.values(), *choice.aliases}, WordMeaning(facts_of(rules, {name: key}))
    for name in rules.reading.labels:
        yield (*rules.inputs[name].label.values(), *rules.inputs[name].aliases), PartName("before", (name,))


def _families(rules: RuleSet) -> Iterator[tuple[Iterable[str], Meaning]]:
    """A family's name means each choice whose name begins with it."""
    for name, families in rules.reading.families.items():
        for family, choice in product(families, rules.offered(name)):
            steps = steps_of(family)
            if steps_of(choice)[: len(steps)] == steps:
                yield [family], WordMeaning(facts_of(rules, {name: choice}))


def _meaning_of(word: Word, source: RuleSource) -> WordMeaning:
    facts, when = facts_of(source.rules, word.sets), source.at("when").optional(word.when)
    subject = word.about or next(iter(word.beside), "")
    beside = frozenset(word.beside)
    return WordMeaning(facts, word.effect, beside, when, word.about, subject, word.denies, word.suffix)
