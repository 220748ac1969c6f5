"""Reports the faults of the `reading` section when the rules are loaded."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from itertools import chain
from typing import Any

from configurator.base.suggest import hint_for
from configurator.expressions import BOOLEAN, NUMBER, Type
from configurator.reading.designation.figures import FIGURE_NAMES
from configurator.reading.designation.shapes import PATTERN, slots_of
from configurator.reading.designation.vocabulary import REFUSALS
from configurator.reading.language.phrases import steps_of
from configurator.reading.remarks import ARTICLE
from configurator.reading.rule_source import RuleSource
from configurator.reading.spelling import fold
from configurator.reading.units import is_unit
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.folder import table_key
from configurator.ruleset.models.reading import Combination, Figure, Part, Shape, UnitWord, Word
from configurator.ruleset.scalars import read_scalar

_A_FIGURE = "figure or number input"


def validate(rules: RuleSet, report: Report) -> None:
    _ReadingValidator(rules, report).check(RuleSource(rules, report).at("reading"))


class _ReadingValidator:
    """Has a method for each kind of entry, which takes the entry and its place."""

    def __init__(self, rules: RuleSet, report: Report) -> None:
        self._rules = rules
        self._report = report
        self._anchor = rules.reading.anchor
        self._numbers = [name for name, spec in rules.inputs.items() if spec.is_number]
        self._single_choices = [name for name, spec in rules.inputs.items() if spec.type == "choice"]
        self._texts = [name for name, spec in rules.inputs.items() if spec.type == "text"]
        self._figures = [*rules.reading.figures, *self._numbers]

    def check(self, source: RuleSource) -> None:
        rules, reading = self._rules, self._rules.reading
        if reading.anchor is not None:
            source.at("anchor").name(reading.anchor, self._single_choices, "choice input")
        source.at("choices").names(reading.choices, rules.choices, "input with choices")
        source.at("repeats").names(reading.repeats, self._figures, _A_FIGURE)
        source.at("labels").names(reading.labels, self._numbers, "number input")
        source.at("extras").names(reading.extras, rules.inputs, "input")
        _check_phrases(reading.links, source.at("links"))
        for name, figure in reading.figures.items():
            self._figure(figure, source.at("figures", name))
        lists: dict[str, Callable[[Any, RuleSource], None]] = {
            "units": self._unit,
            "words": self._word,
            "anchor_prefixes": self._word,
            "combinations": self._combination,
            "parts": self._part,
            "shapes": self._shape,
            "prefer": partial(self._formula, visible=rules.inputs),
            "articles": self._articles,
        }
        for key, check in lists.items():
            for index, entry in enumerate(getattr(reading, key)):
                check(entry, source.at(key, index))
        for name, families in reading.families.items():
            source.at("families", name).name(name, rules.choices, "input with choices")
            _check_phrases(families, source.at("families", name))
        for name in reading.tolerances:
            source.at("tolerances", name).name(name, self._numbers, "number input")

    def _articles(self, name: str, source: RuleSource) -> None:
        name = table_key(name)
        if not source.name(name, self._rules.tables, "table"):
            return
        table = self._rules.tables[name]
        columns = table.definition.columns
        has_numbers = ARTICLE in columns and columns[ARTICLE].type == "text"
        if not has_numbers or columns.keys().isdisjoint(self._rules.inputs):
            hint = f"Give it a text column '{ARTICLE}', and a column for each input that a number stands for."
            source.complain("unknown-column", f"'{name}' is not a table of article numbers.", hint)
            return
        numbers = [str(row[ARTICLE]) for row in table.rows if ARTICLE in row]
        counts = Counter(map(fold, numbers))
        for number in numbers:
            if counts.pop(fold(number), 0) > 1:
                source.complain("duplicate-key", f"The article '{number}' has two rows.", "Keep one of them.")

    def _unit(self, word: UnitWord, source: RuleSource) -> None:
        _check_unit(word.unit, source.at("unit"))
        _check_phrases(word.say, source.at("say"))
        self._sets(word.sets, source.at("sets"))
        source.at("reads").names(word.reads, self._figures, _A_FIGURE)
        source.at("range").names(word.range, self._figures, _A_FIGURE)

    def _word(self, word: Word, source: RuleSource) -> None:
        for key, name in (("about", word.about), ("denies", word.denies)):
            if name:
                source.at(key).name(name, self._rules.inputs, "input")
        _check_phrases(word.say, source.at("say"))
        source.at("beside").names(word.beside, self._rules.inputs, "input")
        self._formula(word.when, source.at("when"))
        self._sets(word.sets, source.at("sets"))
        _check_phrases(word.stems, source.at("stems"))
        if word.stems and word.effect not in REFUSALS:
            message = "Stems only serve to recognise other articles."
            source.at("stems").complain("wrong-value", message, "Add 'effect: refuse', or use 'say'.")
        is_anchor = self._anchor in word.sets or "anchor_prefixes" in source.steps
        if is_anchor and (word.when or word.beside or word.effect):
            message = "A spelling of the anchor takes only 'say' and 'sets'."
            source.complain("unknown-key", message, "Remove the other keys.")

    def _sets(self, sets: Mapping[str, str], source: RuleSource) -> None:
        for name, text in sets.items():
            if source.at(name).name(name, self._rules.inputs, "input"):
                self._constant(name, text, source.at(name))

    def _figure(self, figure: Figure, source: RuleSource) -> None:
        if figure.input and source.at("input").name(figure.input, self._numbers, "number input"):
            unit = self._rules.inputs[figure.input].unit
            if figure.value is None and figure.unit != unit:
                hint = f"Write 'unit: {unit}', or convert it in 'value'." if unit else "Remove 'unit'."
                source.complain("type-clash", f"The figure's unit is not that of '{figure.input}'.", hint)
        if figure.unit:
            _check_unit(figure.unit, source.at("unit"))
        source.at("beside").names(figure.beside, self._rules.inputs, "input")
        for key, expected in (("when", BOOLEAN), ("value", NUMBER), ("thousands", BOOLEAN)):
            self._formula(getattr(figure, key), source.at(key), FIGURE_NAMES, expected, FIGURE_NAMES)

    def _combination(self, combination: Combination, source: RuleSource) -> None:
        if source.at("input").name(combination.input, self._single_choices, "choice input"):
            for choice in (*combination.of, combination.gives):
                self._constant(combination.input, choice, source)

    def _part(self, part: Part, source: RuleSource) -> None:
        self._sets(part.sets, source.at("sets"))
        for key in ("before", "after", "attached", "leading"):
            _check_phrases(getattr(part, key), source.at(key))
        readable = self._figures + self._texts
        source.at("reads").names(part.reads, readable, "figure, number input or text input")
        has_more = len(part.reads) > 1 or part.after or part.attached or part.leading or part.sets
        if has_more and set(part.reads).intersection(self._texts):
            message = "A text is read only behind its name, and is the only thing that its part reads."
            source.complain("wrong-value", message, "Give it a part of its own, with 'before' alone.")

    def _shape(self, shape: Shape, source: RuleSource) -> None:
        self._formula(shape.when, source.at("when"), self._rules.inputs)
        for index, pattern in enumerate(shape.patterns):
            here, slots = source.at("patterns", index), slots_of(pattern)
            numbers = [names for _, names in slots if names != [self._anchor]]
            if not PATTERN.fullmatch(pattern) or not numbers or len(slots) - len(numbers) > 1:
                hint = "Write names in braces with a space, /, x or - between them, the anchor at most once."
                here.complain("wrong-value", f"'{pattern}' is not a pattern.", hint)
                continue
            for name in chain(*numbers):
                here.name(name, self._figures, _A_FIGURE)

    def _formula(
        self,
        text: str | None,
        source: RuleSource,
        visible: Collection[str] = (),
        expected: Type = BOOLEAN,
        extra: Mapping[str, Type] | None = None,
    ) -> None:
        """Check a formula, which may name the anchor, the tables and what is `visible`."""
        if text is None:
            return
        for name in source.formula(text, expected, extra).names:
            if not (name == self._anchor or name in visible or name in self._rules.tables):
                hint = "Words and figures see the anchor and the tables; shapes see every input too."
                source.complain("unknown-name", f"'{name}' is not yet known when this formula is used.", hint)

    def _constant(self, name: str, text: str, source: RuleSource) -> None:
        expected = self._rules.scope.names[name]
        expected = expected.item or expected
        if expected.choices and text not in expected.choices:
            hint = hint_for(text, sorted(expected.choices))
            source.complain("unknown-choice", f"'{text}' is not a choice of '{name}'.", hint)
        read_scalar(text, expected.kind, self._rules.place(*source.steps), self._report)


def _check_phrases(phrases: Iterable[str], source: RuleSource) -> None:
    for index, phrase in enumerate(phrases):
        if not phrase[:1].isalpha() and not steps_of(phrase):
            hint = "Spaces, dashes and punctuation only separate words."
            source.at(index).complain("wrong-value", f"'{phrase}' holds no word.", hint)


def _check_unit(unit: str, source: RuleSource) -> None:
    if not is_unit(unit):
        source.complain("wrong-value", f"'{unit}' is not a known unit.", "Write its symbol, such as mm.")
