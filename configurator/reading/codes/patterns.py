"""Turns a rule set's `codes` section into codes, and reports all that is wrong in it."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from configurator.base.suggest import hint_for
from configurator.errors import RulesError
from configurator.reading.codes.code import Code, UnwritableError
from configurator.reading.codes.segments import (
    ChoiceSegment,
    FixedText,
    NumberSegment,
    OptionalPart,
    PatternPart,
    Segment,
    SeveralChoicesSegment,
)
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.folder import table_key
from configurator.ruleset.models.reading import SegmentSpelling
from configurator.ruleset.scalars import TRUTHS

_SEGMENT = r"\{(\w+)(?::0?([1-9]))?\}"
_PIECE = re.compile(rf"{_SEGMENT}|([^{{}}\[\]]+)")
_RUN = r"(?:\{\w+(?::0?[1-9])?\}|[^{}\[\]])"
_PATTERN = re.compile(rf"(?:{_RUN}|\[{_RUN}+\])+")
_PATTERN_HINT = "Write fixed text, {input}, {input:3} for three digits, and [ ] around an optional part."


def read_codes(rules: RuleSet, report: Report | None = None) -> dict[str, Code]:
    """Give the codes by the name of the order text that each writes."""
    return {name: _PatternReader(rules, name, report).code() for name in rules.content.codes}


def write_code(rules: RuleSet, name: str, code: Code, value_of: Callable[[str], Any]) -> str:
    """Write a code, or raise `RulesError` as a failing template does: no text is better than a wrong one."""
    try:
        return code.write({segment.input: value_of(segment.input) for segment in code.segments})
    except UnwritableError as error:
        report = rules.folder.new_report()
        message = f"The code cannot be written: '{error}' is not known, negative or without letters."
        hint = "Add a check that stops such a configuration."
        report(rules.place("codes", name, "pattern"), "template-failed", message, hint)
        raise RulesError(report.errors) from error


class _PatternReader:
    def __init__(self, rules: RuleSet, name: str, report: Report | None) -> None:
        self._rules, self._name = rules, name
        self._definition = rules.content.codes[name]
        self._source = RuleSource(rules, report).at("codes", name)
        self._pattern = self._source.at("pattern")

    def code(self) -> Code:
        pattern = self._definition.pattern
        if self._name not in self._rules.product.outputs:
            message = f"There is no order text '{self._name}'."
            self._source.complain("unknown-name", message, "List it under the product's 'outputs'.")
        if not _PATTERN.fullmatch(pattern):
            self._pattern.complain("wrong-value", "This pattern cannot be read.", _PATTERN_HINT)
            return Code((), {})
        names = [name for name, _ in re.findall(_SEGMENT, pattern)]
        for name in Counter(names) - Counter(set(names)):
            self._pattern.complain("duplicate-name", f"'{name}' stands twice.", "Keep one of the two.")
        for name in self._definition.segments.keys() - names:
            message = f"The pattern has no segment '{name}'."
            self._source.at("segments", name).complain("unknown-name", message, hint_for(name, names))
        parts: list[PatternPart] = []
        for position, text in enumerate(re.split(r"[\[\]]", pattern)):
            pieces = tuple(self._pieces(text, is_optional=position % 2 == 1))
            parts += [OptionalPart(pieces)] if position % 2 else pieces
        return Code(parts, self._rules.defaults)

    def _pieces(self, text: str, *, is_optional: bool) -> Iterator[FixedText | Segment]:
        pieces = _PIECE.findall(text)
        may_be_absent = is_optional and sum(bool(name) for name, *_ in pieces) == 1
        for name, digits, fixed in pieces:
            if fixed:
                yield FixedText(fixed)
            elif segment := self._segment(name, digits):
                definition = self._rules.inputs[name]
                is_known = definition.required or definition.has_default or definition.type == "boolean"
                if not (is_known or may_be_absent):
                    message = f"'{name}' may be left out, and then the code cannot be written."
                    hint = "Make it required, give it a default, or put it in [ ] of its own."
                    self._pattern.complain("missing-key", message, hint)
                yield segment

    def _segment(self, name: str, digits: str) -> Segment | None:
        definition = self._rules.inputs.get(name)
        spelling = self._definition.segments.get(name, SegmentSpelling())
        if definition is None:
            self._pattern.name(name, self._rules.inputs, "input")
        elif definition.is_number and spelling.times > 0 and not (spelling.letters or spelling.column):
            return NumberSegment(name, definition, int(digits or 1), spelling.times)
        elif definition.is_number or definition.type == "text" or digits or spelling.times != 1:
            hint = "A number takes digits and a 'times' above 0, a choice its letters, and text has no place."
            self._pattern.complain("type-clash", f"'{name}' cannot be written in this way.", hint)
        else:
            letters = {value: FixedText(text) for value, text in self._letters(name, spelling).items()}
            return (SeveralChoicesSegment if definition.type == "choices" else ChoiceSegment)(name, letters)
        return None

    def _letters(self, name: str, spelling: SegmentSpelling) -> Mapping[Any, str]:
        """Give the letters of each choice, or of true and false."""
        if name not in self._rules.choices:
            values: list[Any] = [True, False]
            found: dict[Any, str] = {False: ""}
            found |= {TRUTHS.get(key.lower(), key): text for key, text in spelling.letters.items()}
        else:
            values = self._rules.offered(name)
            own_names = {} if spelling.letters or spelling.column else {value: value for value in values}
            found = {**own_names, **self._from_column(name, spelling.column), **spelling.letters}
        source, of_all_dates = self._source.at("segments", name), self._rules.scope.names[name]
        for key in found.keys() - {*values, *((of_all_dates.item or of_all_dates).choices or ())}:
            hint = hint_for(key, values if name in self._rules.choices else ("true", "false"))
            source.complain("unknown-choice", f"'{key}' is not one of the choices.", hint)
        if lacking := [str(value) for value in values if value not in found]:
            message = f"'{name}' has no letters for {', '.join(lacking)}."
            source.complain("missing-key", message, 'Add them; "" stands for none.')
        return {value: found[value] for value in values if value in found}

    def _from_column(self, name: str, column: str | None) -> dict[str, str]:
        source = self._rules.inputs[name].choices_from
        table = self._rules.tables.get(table_key(source.table)) if source else None
        if column is None:
            return {}
        if table is None or column not in table.definition.columns:
            hint = hint_for(column, table.definition.columns) if table else "It needs 'choices_from'."
            message = f"There is no column '{column}'."
            self._source.at("segments", name).complain("unknown-column", message, hint)
            return {choice: choice for choice in self._rules.offered(name)}
        key, written = table.definition.keys[0], table.definition.rows
        in_force = (written[row.position] for row in table.history if row.period.covers(self._rules.on))
        return {str(row[key]): letters for row in in_force if (letters := row.get(column))}
