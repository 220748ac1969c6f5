"""What the form holds, and how that is written in an address.

A plain address means what the same names mean to the API. Two further parameters list inputs:
`_changed`, those whose field overrules the pasted text, and `_unread`, those that could not be read in
the order list they came from.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from configurator.product import Product
from configurator.reading.line import Entries
from configurator.reading.numbers import Unclear, parse_number
from configurator.reading.problems import Problem
from configurator.reading.values import LARGEST, CellError, InUnit, Unreadable, as_written
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION
from configurator.suggest import did_you_mean
from configurator.text.numbers import decimal_mark

CHANGED = "_changed"
UNREAD = "_unread"
RETYPED = "_retyped"
"""The name of an edit that changes a part of the text; an edit named `designation` replaces all of it."""
LANG = "lang"
QUOTE = "_quote"
_MOST_SUGGESTIONS = 10

Pairs = Iterable[tuple[str, str]]


@dataclass(frozen=True)
class Configuration:
    product: Product
    typed: Mapping[str, str] = field(default_factory=dict)
    """The fields as the user wrote them, and the pasted text as `designation`."""
    changed: frozenset[str] = frozenset()
    unread: frozenset[str] = frozenset()
    unused: tuple[tuple[str, str], ...] = ()
    """Parameters that name no input, or one that already has another value."""

    @classmethod
    def from_address(cls, product: Product, pairs: Pairs) -> "Configuration":
        inputs = product.rules.inputs
        typed: dict[str, str] = {}
        listed: dict[str, set[str]] = {CHANGED: set(), UNREAD: set()}
        listable = {CHANGED: {*inputs}, UNREAD: {*inputs, DESIGNATION}}
        unused = []
        for key, text in pairs:
            if key in (LANG, QUOTE):
                continue
            if key in listed and listable[key].issuperset(text.split(",")):
                listed[key].update(text.split(","))
            elif key in listed or not (name := product.reader.input_named(key)):
                unused.append((key, text))
            elif not text.strip() or typed.setdefault(name, text) == text:
                continue
            elif name in inputs and inputs[name].type == "choices":
                typed[name] += f",{text}"
            else:
                unused.append((key, text))
        return cls(product, typed, frozenset(listed[CHANGED]), frozenset(listed[UNREAD]), tuple(unused))

    @classmethod
    def from_line(
        cls, product: Product, line: Mapping[str, object], decimal: str | None = None
    ) -> "Configuration":
        """A line of an order list, written so that it reads the same without the list's conventions."""
        typed, unread = {}, set()
        for name, cell in line.items():
            text, reads_the_same = _cell_as_text(product, name, cell, decimal)
            if text:
                typed[name] = text
            if not reads_the_same:
                unread.add(name)
        return cls(product, typed, unread=frozenset(unread))

    @classmethod
    def from_inputs(cls, product: Product, inputs: Mapping[str, object]) -> "Configuration":
        """A JSON mapping as the API takes it, or as `inputs` gave it."""
        listed = ((name, value if isinstance(value, list) else [value]) for name, value in inputs.items())
        return cls.from_address(
            product, ((name, exact_text(item)) for name, items in listed for item in items)
        )

    @property
    def inputs(self) -> dict[str, str | list[str]]:
        """The address as a JSON mapping, in which a repeated name has a list."""
        grouped: dict[str, list[str]] = {}
        for name, text in self.pairs:
            grouped.setdefault(name, []).append(text)
        return {name: texts if len(texts) > 1 else texts[0] for name, texts in grouped.items()}

    def in_words(self, lang: str | None) -> str:
        """The text, followed by the fields that were filled in. One that is in doubt is shown as typed."""
        renderer, known = self.product.renderer, self.known
        written = dict.fromkeys(sorted(self.changed), "–") | _without(self.typed, {DESIGNATION})
        shown = written | {name: renderer.show(name, known[name], lang) for name in written if name in known}
        fields = (f"{renderer.label(name, lang)}: {text}" for name, text in shown.items())
        return ", ".join(filter(None, (" ".join(self.text.split()), *fields)))

    def without_harmless_remarks(self) -> "Configuration":
        return self

    @property
    def pairs(self) -> list[tuple[str, str]]:
        listed = {CHANGED: self.changed, UNREAD: self.unread}
        lists = [(key, ",".join(sorted(names))) for key, names in listed.items() if names]
        return [*self.typed.items(), *lists, *self.unused]

    @property
    def text(self) -> str:
        return self.typed.get(DESIGNATION, "")

    def edit(self, name: str, text: str) -> "Configuration":
        """The configuration after the user wrote `text` in a field, or in the box for a designation."""
        if name == DESIGNATION:
            return self._with_text(text)
        if name == RETYPED:
            return self._with_retyped(text) if text.strip() else self._with_text(text)
        if name not in self.product.rules.inputs:  # the page is older than the rules
            return replace(self, unused=(*self.unused, (name, text)))
        others = replace(self, typed=_without(self.typed, {name}), unread=self.unread - {name})
        stated = others.stated
        entry = self.product.reader.read({name: text})[0].get(name)
        if name in stated and entry is not None and entry == stated[name]:
            return replace(others, changed=self.changed - {name})
        typed = {**self.typed, name: text} if text.strip() else others.typed
        return replace(others, typed=typed, changed=self.changed | ({name} & stated.keys()))

    def with_values(self, values: Mapping[str, object]) -> "Configuration":
        """The configuration after a fix or an answer was chosen. None empties a field."""
        edited = self
        for name, value in values.items():
            edited = edited.edit(name, exact_text(value))
        return edited

    def without(self, parameter: object) -> "Configuration":
        return replace(self, unused=tuple(other for other in self.unused if other != parameter))

    def _with_text(self, text: str) -> "Configuration":
        """A new text fills in what it speaks of, and ends the corrections to the old one."""
        entries, problems, *_ = self.product.reader.read({DESIGNATION: text})
        filled = {name for name, value in entries.items() if value is not None}
        filled |= {DESIGNATION, *self.changed, *(name for problem in problems for name in problem.inputs)}
        typed = ({DESIGNATION: text} if text.strip() else {}) | _without(self.typed, filled)
        return replace(self, typed=typed, changed=frozenset(), unread=self.unread - filled)

    def _with_retyped(self, text: str) -> "Configuration":
        """What the user set in a field stays, until the text itself gives that input another value."""
        typed = {DESIGNATION: text} | _without(self.typed, {DESIGNATION})
        after = replace(self, typed=typed, unread=self.unread - {DESIGNATION})
        # A correction also outlasts the moments at which a half-typed text says nothing.
        restated = {
            name
            for name, value in after.stated.items()
            if value not in (None, self.stated.get(name))
            and (name not in self.changed or self.stated.get(name) is not None)
        }
        return replace(
            after,
            typed=_without(typed, restated),
            changed=self.changed - restated,
            unread=after.unread - restated,
        )

    @cached_property
    def stated(self) -> Entries:
        """What the pasted text says; None for an input that it leaves in doubt."""
        if not self.text or DESIGNATION in self.unread:
            return {}
        reader = self.product.reader
        entries, *_ = reader.read(_without(self._cells, {DESIGNATION, *self.changed}))
        known = {name: value for name, value in entries.items() if value is not None}
        return reader.designations.read(self.text, known).inputs

    @property
    def _cells(self) -> dict[str, object]:
        return {**self.typed} | {
            name: Unreadable(
                text := self.typed.get(name, ""), "web.unread_in_list", {"text": as_written(text)}
            )
            for name in sorted(self.unread)
        }

    @cached_property
    def reading(self) -> tuple[Entries, list[Problem]]:
        read, cells = self.product.reader.read, self._cells
        entries, problems, *_ = read(_without(cells, self.changed))
        if self.changed:
            own, own_problems, *_ = read({name: cell for name, cell in cells.items() if name in self.changed})
            entries = _without(entries, self.changed) | own
            problems = [problem for problem in problems if not self._answers(problem, own)] + own_problems
        return entries, problems + self._parameter_problems

    def _answers(self, problem: Problem, own: Entries) -> bool:
        """Whether the changed fields settle the problem. Emptying a field does not."""
        return self.changed.issuperset(problem.inputs) and any(name in own for name in problem.inputs)

    @cached_property
    def _parameter_problems(self) -> list[Problem]:
        problems = []
        for position, (key, text) in enumerate(self.unused):
            details = {"name": as_written(key), "text": as_written(text), "parameter": (key, text)}
            if self.product.reader.input_named(key):
                wording = "web.repeated_parameter"
            elif position < _MOST_SUGGESTIONS and (near := did_you_mean(key, self.product.rules.inputs)):
                wording, details = "web.misspelt_parameter", details | {"near": near}
            else:
                wording = "web.unknown_parameter"
            problems.append(Problem("unreadable-input", (), wording, details))
        return problems

    @property
    def known(self) -> Entries:
        """The inputs that were read without doubt."""
        return {name: value for name, value in self.reading[0].items() if value is not None}

    @cached_property
    def result(self) -> Result:
        return self.product.judge(*self.reading)


def query_of(pairs: Pairs) -> str:
    return urlencode(list(pairs), safe=",/", errors="replace")


def exact_text(value: object, lang: str = "en") -> str:
    """A canonical value as text that reads back as that very value, whatever the input."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, int | float) and abs(value) <= LARGEST:
        text = repr(float(value)).removesuffix(".0")
        # 1.125 could be a thousand and more; 1.1250 cannot.
        text += "0" if isinstance(parse_number(text), Unclear) else ""
        return text.replace(".", ",") if decimal_mark(lang) == "," else text
    if isinstance(value, tuple | list):
        return ",".join(value)
    return "" if value is None else str(value)


def _cell_as_text(product: Product, name: str, cell: object, decimal: str | None) -> tuple[str, bool]:
    """The cell as text for a field, and whether the field reads that text as the list read the cell."""
    if name == DESIGNATION:
        return (cell, True) if isinstance(cell, str) else (as_written(cell), False)
    reader = product.reader.cells[name]
    try:
        return exact_text(reader.read(cell, decimal)), True
    except CellError as error:
        text = cell if isinstance(cell, str) else as_written(cell)
        text += f" {cell.unit}" if isinstance(cell, InUnit) else ""
        try:
            reader.read(text)
        except CellError as again:
            return text, again.wording == error.wording
        return text, False


def _without(mapping: Mapping[str, Any], names: Iterable[str]) -> dict[str, Any]:
    left_out = set(names)
    return {name: value for name, value in mapping.items() if name not in left_out}
