"""Turns a line as the user gave it into the entries that the engine takes."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from configurator.errors import UnknownInputError
from configurator.reading.line import Entries, Line, ReadLine
from configurator.reading.names import fold, spellings
from configurator.reading.problems import Problem
from configurator.reading.remarks import ARTICLE, QUANTITY
from configurator.reading.values import CellError, CellReader, InUnit, Unreadable, as_written, read_quantity
from configurator.ruleset import DESIGNATION, Report, RuleSet
from configurator.suggest import did_you_mean

if TYPE_CHECKING:
    from configurator.reading.designation import DesignationReader


class Reader:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self.cells = {name: CellReader(rules, name) for name in rules.inputs}
        self._positions = {name: position for position, name in enumerate((*rules.inputs, DESIGNATION))}
        self._shortcuts = {name: cell.shortcut() for name, cell in self.cells.items()}

    def read(self, line: Line, decimal: str | None = None) -> ReadLine:
        if isinstance(line, str):
            line = {DESIGNATION: line}
        entries: Entries = {}
        others = []
        shortcuts = self._shortcuts
        for key, raw in line.items():
            try:
                value = shortcuts[key](raw)
            except (KeyError, TypeError):
                others.append(key)
                continue
            if value is not None:
                entries[key] = value
            elif raw is not None and raw != "":
                others.append(key)
        problems: list[Problem] = []
        if not others:
            return ReadLine(entries, problems)
        fields = {
            key: line[key] for key in others if key in (QUANTITY, ARTICLE) and not self.input_named(key)
        }
        cells = [(self.require_input(key), line[key]) for key in others if key not in fields]
        self._read_in_full(cells, decimal, entries, problems)
        try:
            quantity = read_quantity(fields.get(QUANTITY), decimal)
        except CellError as error:
            quantity = None
            problems.append(Problem(error.rule, (), error.wording, error.details))
        article = fields.get(ARTICLE)
        return ReadLine(entries, problems, quantity, None if article is None else as_written(article) or None)

    quantity_of = staticmethod(read_quantity)

    def _read_in_full(
        self, cells: list[tuple[str, object]], decimal: str | None, entries: Entries, problems: list[Problem]
    ) -> None:
        # Findings come in one order however the columns stand, and a designation is read knowing the rest.
        cells.sort(key=lambda cell: self._positions[cell[0]])
        for name, raw in cells:
            if name == DESIGNATION:
                self._enter_designation(raw, entries, problems)
            else:
                self._enter(name, raw, decimal, entries, problems)

    def _enter(
        self, name: str, raw: object, decimal: str | None, entries: Entries, problems: list[Problem]
    ) -> None:
        try:
            value = self.cells[name].read(raw, decimal)
        except CellError as error:
            entries[name] = None
            details = {"input": name, "text": as_written(raw), **error.details}
            problems.append(Problem(error.rule, (name,), error.wording, details))
            return
        if value is not None:
            meaning = self._rules.meanings.get(name, {}).get(value)
            for target, setting in (meaning or {name: value}).items():
                _enter_value(target, setting, entries, problems)

    def _enter_designation(self, raw: object, entries: Entries, problems: list[Problem]) -> None:
        if isinstance(raw, InUnit):
            raw = raw.raw
        if isinstance(raw, Unreadable):
            problems.append(Problem("unreadable-input", (), raw.wording, raw.details))
            # They may well be in what could not be read; calling them missing would mislead.
            for name in self._rules.required_inputs:
                entries.setdefault(name, None)
        elif isinstance(raw, str):
            if raw.strip():
                self._merge_designation(raw, entries, problems)
        elif raw is not None:
            problems.append(Problem("unreadable-input", (), "core.no-designation", {"text": as_written(raw)}))

    def _merge_designation(self, text: str, entries: Entries, problems: list[Problem]) -> None:
        known = {name: value for name, value in entries.items() if value is not None}
        designation = self.designations.read(text, known)
        problems += designation.problems
        for name, value in designation.inputs.items():
            if value is None:
                entries.setdefault(name, None)
            elif name not in entries and self._shortcuts[name](value) is not None:
                entries[name] = value
            else:
                self._enter(name, value, None, entries, problems)

    @cached_property
    def designations(self) -> "DesignationReader":
        from configurator.reading.designation import DesignationReader

        return DesignationReader(self._rules)

    @cached_property
    def _inputs_by_spelling(self) -> dict[str, list[str]]:
        named = {name: [*item.label.values(), *item.aliases] for name, item in self._rules.inputs.items()}
        named[DESIGNATION] = self._rules.product.designation_aliases
        found: dict[str, list[str]] = {}
        for name, words in named.items():
            for spelling in {spelling for text in words for spelling in spellings(text)}:
                found.setdefault(spelling, []).append(name)
        return found | {fold(name): [name] for name in named}

    @cached_property
    def known_names(self) -> dict[str, str]:
        """The input for each folded name, label and alias. One that two inputs share means neither."""
        return {spelling: names[0] for spelling, names in self._inputs_by_spelling.items() if len(names) == 1}

    def input_named(self, text: str) -> str | None:
        return text if text in self.cells or text == DESIGNATION else self.known_names.get(fold(text))

    def require_input(self, key: object) -> str:
        if isinstance(key, str) and (name := self.input_named(key)):
            return name
        near = did_you_mean(str(key), [*self.cells, DESIGNATION])
        near = near or self.known_names.get(did_you_mean(fold(str(key)), self.known_names) or "")
        hint = f"Did you mean '{near}'?" if near else "'configurator inputs' lists them all."
        raise UnknownInputError(f"There is no input '{as_written(key)}'. {hint}")

    def validate(self, report: Report) -> None:
        """Report spellings that would mean two things, and defaults that could not be typed in."""
        from configurator.reading.designation import validate

        validate(self._rules, report)
        for name, message in self._ambiguous_spellings():
            report(self._rules.place("inputs", name), "ambiguous-alias", message, "Change one.", "warning")
        for name, default in self._rules.defaults.items():
            if isinstance(default, float) and self._shortcuts[name](default) is None:
                place = self._rules.place("inputs", name, "default")
                message = f"The default {default:g} is outside this input's own limits."
                report(place, "wrong-value", message, "Change one of them.")

    def _ambiguous_spellings(self) -> Iterator[tuple[str, str]]:
        for spelling, names in self._inputs_by_spelling.items():
            if len(names) > 1:
                meant = " and ".join(names)
                yield names[0], f"The header '{spelling}' would mean {meant}, so it is not recognised."
        for name in self._rules.choices:
            for spelling, choices in self.cells[name].choice_spellings.items():
                if len(choices) > 1:
                    meant = " and ".join(sorted(choices))
                    yield name, f"'{spelling}' would mean {meant}, so users are asked which."


def _enter_value(name: str, value: object, entries: Entries, problems: list[Problem]) -> None:
    """Enter a value, unless the line already says something else: then neither is believed."""
    earlier = entries.setdefault(name, value)
    if earlier is None or earlier == value:
        return
    if not (isinstance(earlier, float) and isinstance(value, float) and math.isclose(earlier, value)):
        entries[name] = None
        details = {"input": name, "readings": [{name: earlier}, {name: value}]}
        problems.append(Problem("conflicting-input", (name,), "core.conflict", details))
