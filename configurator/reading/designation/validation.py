"""Reports the faults of the reading section when the rules are loaded."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping

from configurator.base.suggest import hint_for
from configurator.expressions import BOOLEAN, NUMBER, Type
from configurator.reading.designation.formulas import FIGURE_NAMES, Path
from configurator.reading.designation.shapes import PATTERN, slots_of
from configurator.reading.designation.vocabulary import REFUSALS
from configurator.reading.language.phrases import steps_of
from configurator.reading.remarks import ARTICLE
from configurator.reading.spelling import fold
from configurator.reading.units import is_unit
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.models.reading import Combination, Figure, Part, Shape, Word
from configurator.ruleset.scalars import read_scalar


def validate(rules: RuleSet, report: Report) -> None:
    _ReadingValidator(rules, report).check()


class _ReadingValidator:
    def __init__(self, rules: RuleSet, report: Report) -> None:
        self._rules = rules
        self._reading = rules.reading
        self._report = report
        self._numbers = [name for name, spec in rules.inputs.items() if spec.is_number]
        self._figures = [*rules.reading.figures, *self._numbers]

    def check(self) -> None:
        reading = self._reading
        if reading.anchor is not None:
            self._name(reading.anchor, self._inputs_of_type("choice"), "choice input", ("anchor",))
        self._names(reading.choices, self._rules.choices, "input with choices", ("choices",))
        self._names(reading.repeats, self._figures, "figure or number input", ("repeats",))
        self._phrases(reading.links, ("links",))
        self._names(reading.labels, self._numbers, "number input", ("labels",))
        self._names(reading.extras, self._rules.inputs, "input", ("extras",))
        self._entries()
        for name, families in reading.families.items():
            self._name(name, self._rules.choices, "input with choices", ("families", name))
            self._phrases(families, ("families", name))
        for index, text in enumerate(reading.prefer):
            self._formula(text, ("prefer", index), BOOLEAN, self._rules.inputs)
        for index, name in enumerate(reading.articles):
            self._articles(name.replace("-", "_"), ("articles", index))
        for name in reading.tolerances:
            self._name(name, self._numbers, "number input", ("tolerances", name))

    def _entries(self) -> None:
        reading = self._reading
        for name, figure in reading.figures.items():
            self._figure(figure, ("figures", name))
        for index, unit in enumerate(reading.units):
            self._unit(unit.unit, ("units", index, "unit"))
            self._phrases(unit.say, ("units", index, "say"))
            self._sets(unit.sets, ("units", index, "sets"))
            for key in ("reads", "range"):
                self._names(
                    getattr(unit, key), self._figures, "figure or number input", ("units", index, key)
                )
        for index, word in enumerate(reading.words):
            self._word(word, ("words", index), is_anchor=reading.anchor in word.sets)
        for index, word in enumerate(reading.anchor_prefixes):
            self._word(word, ("anchor_prefixes", index), is_anchor=True)
        for index, combination in enumerate(reading.combinations):
            self._combination(combination, ("combinations", index))
        for index, part in enumerate(reading.parts):
            self._part(part, ("parts", index))
        for index, shape in enumerate(reading.shapes):
            self._shape(shape, ("shapes", index))

    def _articles(self, name: str, path: Path) -> None:
        if not self._name(name, self._rules.tables, "table", path):
            return
        table = self._rules.tables[name]
        columns = table.definition.columns
        stated = [column for column in columns if column in self._rules.inputs]
        if ARTICLE not in columns or columns[ARTICLE].type != "text" or not stated:
            hint = f"Give it a text column '{ARTICLE}', and a column for each input that a number stands for."
            self._problem(path, "unknown-column", f"'{name}' is not a table of article numbers.", hint)
            return
        numbers = Counter(fold(str(row[ARTICLE])) for row in table.rows if ARTICLE in row)
        for number in (row[ARTICLE] for row in table.rows if numbers.pop(fold(str(row.get(ARTICLE))), 0) > 1):
            self._problem(path, "duplicate-key", f"The article '{number}' has two rows.", "Keep one of them.")

    def _word(self, word: Word, path: Path, *, is_anchor: bool) -> None:
        for key in ("about", "denies"):
            if name := getattr(word, key):
                self._name(name, self._rules.inputs, "input", (*path, key))
        self._phrases(word.say, (*path, "say"))
        self._names(word.beside, self._rules.inputs, "input", (*path, "beside"))
        self._formula(word.when, (*path, "when"), BOOLEAN, self._anchor_only())
        self._sets(word.sets, (*path, "sets"))
        self._phrases(word.stems, (*path, "stems"))
        if word.stems and word.effect not in REFUSALS:
            message = "Stems only serve to recognise other articles."
            self._problem((*path, "stems"), "wrong-value", message, "Add 'effect: refuse', or use 'say'.")
        if is_anchor and (word.when or word.beside or word.effect):
            message = "A spelling of the anchor takes only 'say' and 'sets'."
            self._problem(path, "unknown-key", message, "Remove the other keys.")

    def _sets(self, sets: Mapping[str, str], path: Path) -> None:
        for name, text in sets.items():
            if self._name(name, self._rules.inputs, "input", (*path, name)):
                self._constant(name, text, (*path, name))

    def _figure(self, figure: Figure, path: Path) -> None:
        if figure.input and self._name(figure.input, self._numbers, "number input", (*path, "input")):
            unit = self._rules.inputs[figure.input].unit
            if figure.value is None and figure.unit != unit:
                message = f"The figure's unit is not that of '{figure.input}'."
                hint = f"Write 'unit: {unit}', or convert it in 'value'." if unit else "Remove 'unit'."
                self._problem(path, "type-clash", message, hint)
        if figure.unit:
            self._unit(figure.unit, (*path, "unit"))
        self._names(figure.beside, self._rules.inputs, "input", (*path, "beside"))
        for key, expected in (("when", BOOLEAN), ("value", NUMBER), ("thousands", BOOLEAN)):
            self._formula(getattr(figure, key), (*path, key), expected, self._anchor_only(), FIGURE_NAMES)

    def _combination(self, combination: Combination, path: Path) -> None:
        if self._name(combination.input, self._inputs_of_type("choice"), "choice input", (*path, "input")):
            for choice in (*combination.of, combination.gives):
                self._constant(combination.input, choice, path)

    def _part(self, part: Part, path: Path) -> None:
        self._sets(part.sets, (*path, "sets"))
        for key in ("before", "after", "attached", "leading"):
            self._phrases(getattr(part, key), (*path, key))
        texts = self._inputs_of_type("text")
        self._names(part.reads, self._figures + texts, "figure, number input or text input", (*path, "reads"))
        has_more = len(part.reads) > 1 or part.after or part.attached or part.leading or part.sets
        if has_more and any(name in texts for name in part.reads):
            message = "A text is read only behind its name, and is the only thing that its part reads."
            self._problem(path, "wrong-value", message, "Give it a part of its own, with 'before' alone.")

    def _shape(self, shape: Shape, path: Path) -> None:
        self._formula(shape.when, (*path, "when"), BOOLEAN, self._rules.inputs)
        for index, pattern in enumerate(shape.patterns):
            here = (*path, "patterns", index)
            slots = [names for _, names in slots_of(pattern)]
            numbers = [names for names in slots if names != [self._reading.anchor]]
            if not PATTERN.fullmatch(pattern) or not numbers or len(slots) - len(numbers) > 1:
                hint = "Write names in braces with a space, /, x or - between them, the anchor at most once."
                self._problem(here, "wrong-value", f"'{pattern}' is not a pattern.", hint)
                continue
            for name in (name for names in numbers for name in names):
                self._name(name, self._figures, "figure or number input", here)

    def _formula(
        self,
        text: str | None,
        path: Path,
        expected: Type,
        visible: Collection[str],
        extra: Mapping[str, Type] | None = None,
    ) -> None:
        if text is None:
            return
        expression = self._rules.formula(
            text, self._rules.place("reading", *path), self._report, extra, expected
        )
        for name in expression.names:
            if not (name in visible or name in (extra or ()) or name in self._rules.tables):
                message = f"'{name}' is not yet known when this formula is used."
                hint = "Words and figures see the anchor and the tables; shapes see every input too."
                self._problem(path, "unknown-name", message, hint)

    def _constant(self, name: str, text: str, path: Path) -> None:
        expected = self._rules.scope.names[name]
        expected = expected.item or expected
        if expected.choices and text not in expected.choices:
            hint = hint_for(text, sorted(expected.choices))
            self._problem(path, "unknown-choice", f"'{text}' is not a choice of '{name}'.", hint)
        read_scalar(text, expected.kind, self._rules.place("reading", *path), self._report)

    def _phrases(self, phrases: Iterable[str], path: Path) -> None:
        for index, phrase in enumerate(phrases):
            if not phrase[:1].isalpha() and not steps_of(phrase):
                hint = "Spaces, dashes and punctuation only separate words."
                self._problem((*path, index), "wrong-value", f"'{phrase}' holds no word.", hint)

    def _unit(self, unit: str, path: Path) -> None:
        if not is_unit(unit):
            self._problem(
                path, "wrong-value", f"'{unit}' is not a known unit.", "Write its symbol, such as mm."
            )

    def _names(self, names: Iterable[str], options: Collection[str], what: str, path: Path) -> None:
        for index, name in enumerate(names):
            self._name(name, options, what, (*path, index))

    def _name(self, name: str, options: Collection[str], what: str, path: Path) -> bool:
        if name not in options and not self._rules.lost(name):
            self._problem(path, "unknown-name", f"There is no {what} '{name}'.", hint_for(name, options))
        return name in options

    def _anchor_only(self) -> list[str]:
        return [self._reading.anchor] if self._reading.anchor else []

    def _inputs_of_type(self, kind: str) -> list[str]:
        return [name for name, spec in self._rules.inputs.items() if spec.type == kind]

    def _problem(self, path: Path, code: str, message: str, hint: str) -> None:
        self._report(self._rules.place("reading", *path), code, message, hint)
