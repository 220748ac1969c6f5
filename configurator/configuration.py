"""What the form holds, and how that is written in an address.

A plain address means what the same names mean to the API. Two further parameters list inputs:
`_changed`, those whose field overrules the pasted text, and `_unread`, those that could not be read in
the order list they came from. Each `_remark` holds a remark with its place, as JSON.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from urllib.parse import urlencode

from configurator.base.suggest import did_you_mean
from configurator.product import Product
from configurator.reading.line import Entries, Problem, ReadLine
from configurator.reading.numbers import Unclear, parse_number
from configurator.reading.remarks import (
    ARTICLE,
    QUANTITY,
    REMARKS,
    Remark,
    as_remarks,
    remark_from_json,
    remark_to_json,
)
from configurator.reading.values import LARGEST, CellError, InUnit, Unreadable, as_written, read_quantity
from configurator.results.provenance import Provenance
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION
from configurator.text.numbers import decimal_mark

CHANGED = "_changed"
UNREAD = "_unread"
RETYPED = "_retyped"
"""The name of an edit that changes a part of the text; an edit named `designation` replaces all of it."""
REMARK = "_remark"
LANG = "lang"
QUOTE = "_quote"
TRIAL = "_draft"
_MOST_SUGGESTIONS = 10

Pairs = Iterable[tuple[str, str]]


@dataclass(frozen=True)
class Configuration:
    """One product as the form holds it: the pasted text, the fields, and what the customer said about it."""

    product: Product
    typed: Mapping[str, str] = field(default_factory=dict)
    """The fields as the user wrote them, the pasted text as `designation`, and a quantity and article."""
    changed: frozenset[str] = frozenset()
    unread: frozenset[str] = frozenset()
    unused: tuple[tuple[str, str], ...] = ()
    """Parameters that name no input, or one that already has another value."""
    remarks: tuple[Remark, ...] = ()
    provenance: Provenance = field(default_factory=Provenance)
    """Of a stored line. An address does not carry it."""
    quantity: float | None = None
    """It replaces the one that is read, since a line of a quote keeps its own."""

    @classmethod
    def from_address(cls, product: Product, pairs: Pairs) -> "Configuration":
        inputs = product.rules.inputs.keys()
        typed: dict[str, str] = {}
        listed: dict[str, set[str]] = {CHANGED: set(), UNREAD: set()}
        listable = {CHANGED: {*inputs}, UNREAD: {*inputs, DESIGNATION}}
        unused = []
        remarks = []
        for key, text in pairs:
            name = product.reader.input_named(key) or _field_named(key, text)
            if key in (LANG, QUOTE, TRIAL) or (name and not text.strip()):
                continue
            if key in listed and listable[key].issuperset(text.split(",")):
                listed[key].update(text.split(","))
            elif not product.reader.input_named(key) and (remark := _remark_in(key, text)):
                remarks.append(remark)
            elif key in listed or not name or not _enter(product, typed, name, text):
                unused.append((key, text))
        changed, unread = frozenset(listed[CHANGED]), frozenset(listed[UNREAD])
        return cls(product, typed, changed, unread, tuple(unused), tuple(remarks))

    @classmethod
    def from_line(
        cls, product: Product, line: Mapping[str, object], decimal: str | None = None
    ) -> "Configuration":
        """Take a line of an order list, and write it so that it reads the same without the list."""
        line = product.reader.with_items_as_cells(line)
        inputs = {
            name: cell for name, cell in line.items() if name == DESIGNATION or name in product.rules.inputs
        }
        texts = {name: _cell_as_text(product, name, cell, decimal) for name, cell in inputs.items()}
        pairs = [(name, text) for name, (text, _) in texts.items()]
        if QUANTITY in line.keys() - inputs.keys():
            pairs.append((QUANTITY, _quantity_as_text(line[QUANTITY], decimal)))
        if ARTICLE in line.keys() - inputs.keys():
            pairs.append((ARTICLE, as_written(line[ARTICLE] or "")))
        unread = frozenset(name for name, (_, reads_the_same) in texts.items() if not reads_the_same)
        remarks = () if REMARKS in inputs else tuple(as_remarks(line.get(REMARKS)))
        return replace(cls.from_address(product, pairs), unread=unread, remarks=remarks)

    @classmethod
    def from_inputs(cls, product: Product, inputs: Mapping[str, object]) -> "Configuration":
        """Take a JSON mapping as the API does, or as `inputs` gave it."""
        inputs = product.reader.with_items_as_cells(inputs)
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
        """Write the text, and then the fields that were filled in. One in doubt is shown as typed."""
        renderer, known = self.product.renderer, self.known
        typed = {name: text for name, text in self.typed.items() if name in self.product.rules.inputs}
        written = dict.fromkeys(sorted(self.changed), "–") | typed
        shown = written | {name: renderer.show(name, known[name], lang) for name in written if name in known}
        fields = (f"{renderer.label(name, lang)}: {text}" for name, text in shown.items())
        return ", ".join(filter(None, (" ".join(self.text.split()), *fields)))

    def without_harmless_remarks(self) -> "Configuration":
        """Leave out the remarks that change nothing, since a link has no room for a letter."""
        telling = (item for item in self.remarks if not self.product.reader.passes(item))
        return replace(self, remarks=tuple(telling))

    @property
    def pairs(self) -> list[tuple[str, str]]:
        listed = {CHANGED: self.changed, UNREAD: self.unread}
        lists = [(key, ",".join(sorted(names))) for key, names in listed.items() if names]
        remarks = [(REMARK, remark_to_json(remark)) for remark in self.remarks]
        return [*self.typed.items(), *lists, *self.unused, *remarks]

    @property
    def text(self) -> str:
        return self.typed.get(DESIGNATION, "")

    def edit(self, name: str, text: str) -> "Configuration":
        """Give the configuration after the user wrote `text` in a field, or in the designation's box."""
        if name in (DESIGNATION, RETYPED):
            is_mended = name == RETYPED and text.strip()
            after = self._with_retyped(text) if is_mended else self._with_text(text)
            is_restated = after._quantity_in_text not in (None, self._quantity_in_text)
            return after._without_quantity_field() if is_restated else after
        if name == QUANTITY and self.has_quantity_field:
            return self._with_quantity(text)
        if name not in self.product.rules.inputs:  # the page is older than the rules
            return replace(self, unused=(*self.unused, (name, text)))
        others = replace(self, typed=_without(self.typed, {name}), unread=self.unread - {name})
        stated = others.stated
        entry = self.product.reader.read({name: text})[0].get(name)
        typed = {**self.typed, name: text} if text.strip() else others.typed
        if self._is_denied(name, typed):
            return replace(others, typed=typed, changed=self.changed | {name})
        if name in stated and entry is not None and entry == stated[name]:
            return replace(others, changed=self.changed - {name})
        return replace(others, typed=typed, changed=self.changed | ({name} & stated.keys()))

    @property
    def has_quantity_field(self) -> bool:
        """False if the rules have an input of that name, which then takes the quantity's place."""
        return not self.product.reader.input_named(QUANTITY)

    @property
    def quantity_text(self) -> str:
        """What the quantity's field shows: what was typed there, sound or not, or else what the text says."""
        if not self.has_quantity_field:
            return ""
        return dict(self.pairs).get(QUANTITY) or exact_text(self._quantity_in_text)

    @cached_property
    def _quantity_in_text(self) -> float | None:
        return self.product.reader.read({DESIGNATION: self.text}).quantity

    def _with_quantity(self, text: str) -> "Configuration":
        """Set the quantity's field. Another quantity in the text gives way to it."""
        rest = self._without_quantity_field()
        if not text.strip():
            return rest
        if not _field_named(QUANTITY, text):
            return replace(rest, unused=(*rest.unused, (QUANTITY, text)))
        if read_quantity(text) == rest._quantity_in_text:
            return rest
        rest = rest.without_quantity_in_text()
        return replace(rest, typed={**rest.typed, QUANTITY: text})

    def _without_quantity_field(self) -> "Configuration":
        if not self.has_quantity_field:
            return self
        unused = tuple((key, text) for key, text in self.unused if key != QUANTITY)
        return replace(self, typed=_without(self.typed, {QUANTITY}), unused=unused)

    def without_quantity_in_text(self) -> "Configuration":
        """Take the quantity out of the text, unless the rest would then be read differently."""
        if self._quantity_in_text is None:
            return self
        text = self.product.reader.designations.without_quantity(self.text)
        shorter = replace(self, typed={**self.typed, DESIGNATION: text})
        return shorter if text and shorter.known == self.known else self

    def _is_denied(self, name: str, typed: Mapping[str, str]) -> bool:
        """Tell whether other words of the line rule this field out, so that only overruling them helps."""
        problems = replace(self, typed=typed, changed=self.changed - {name}).reading.problems
        return any(name in problem.inputs and problem.answers for problem in problems)

    def with_values(self, values: Mapping[str, object]) -> "Configuration":
        """Give the configuration after a fix or an answer was chosen. None empties a field."""
        edited = self
        for name, value in values.items():
            edited = edited.edit(name, exact_text(value))
        return edited

    def as_line(self, earlier: "Configuration") -> "Configuration":
        """Add the remarks and article of the line that this was edited from, and a quantity that is gone."""
        article = {name: text for name, text in earlier.typed.items() if name == ARTICLE}
        line = replace(self, typed={**self.typed, **article}, remarks=earlier.remarks)
        if earlier.quantity_text and not line.quantity_text:
            return line.edit(QUANTITY, earlier.quantity_text)
        return line

    def without(self, parameter: object) -> "Configuration":
        return replace(self, unused=tuple(other for other in self.unused if other != parameter))

    def _with_text(self, text: str) -> "Configuration":
        """Start afresh if the text replaces another product. A first text fills in what it names."""
        entries, problems, *_ = self.product.reader.read({DESIGNATION: text})
        filled = {name for name, value in entries.items() if value is not None}
        if self.text or filled.intersection(self.typed, self.product.rules.required_inputs):
            return Configuration(self.product, {DESIGNATION: text} if text.strip() else {})
        filled |= {DESIGNATION, *self.changed, *(name for problem in problems for name in problem.inputs)}
        typed = ({DESIGNATION: text} if text.strip() else {}) | _without(self.typed, filled)
        return replace(self, typed=typed, changed=frozenset(), unread=self.unread - filled)

    def _with_retyped(self, text: str) -> "Configuration":
        """Change the text, and keep each field until the text itself gives it another value."""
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
        """What the pasted text and the remarks say; None for an input that they leave in doubt."""
        reader = self.product.reader
        text = {} if not self.text or DESIGNATION in self.unread else {DESIGNATION: self.text}
        stated: Entries = {}
        if text:
            entries = reader.read(_without(self._cells, {DESIGNATION, *self.changed})).entries
            known = {name: value for name, value in entries.items() if value is not None}
            stated |= reader.designations.read(self.text, known).inputs
        if self.remarks:
            before = reader.read(text).entries.items()
            stated |= dict(
                item
                for item in reader.read({**text, REMARKS: self.remarks}).entries.items()
                if item not in before
            )
        return stated

    @property
    def _cells(self) -> dict[str, object]:
        return {**self.typed} | {
            name: Unreadable(
                text := self.typed.get(name, ""), "web.unread_in_list", {"text": as_written(text)}
            )
            for name in sorted(self.unread)
        }

    @cached_property
    def reading(self) -> ReadLine:
        read, cells = self.product.reader.read, self._cells
        line = read(_without(cells, self.changed) | ({REMARKS: self.remarks} if self.remarks else {}))
        entries, problems = line.entries, line.problems
        if self.changed:
            own = read({name: cell for name, cell in cells.items() if name in self.changed})
            entries = _without(entries, self.changed) | own.entries
            problems = [item for item in problems if not self._answers(item, own.entries)] + own.problems
        return line._replace(entries=entries, problems=problems + self._parameter_problems)

    def _answers(self, problem: Problem, own: Entries) -> bool:
        """Say whether the changed fields settle a problem. Emptying does so only if it is an answer."""
        is_filled = any(name in own for name in problem.inputs)
        may_be_empty = dict.fromkeys(problem.inputs) in problem.answers
        return self.changed.issuperset(problem.inputs) and (is_filled or may_be_empty)

    @cached_property
    def _parameter_problems(self) -> list[Problem]:
        problems = []
        for position, (key, text) in enumerate(self.unused):
            details = {"name": as_written(key), "text": as_written(text), "parameter": (key, text)}
            if self.product.reader.input_named(key) or _field_named(key, text):
                wording = "web.repeated_parameter"
            elif key == QUANTITY:
                wording = "remarks.no_quantity" if text.strip(" ?") else "quantities.missing"
            elif position < _MOST_SUGGESTIONS and (near := did_you_mean(key, self.product.rules.inputs)):
                wording, details = "web.misspelt_parameter", details | {"near": near}
            else:
                wording = "web.unknown_parameter"
            problems.append(Problem("unreadable-input", (), wording, details))
        return problems

    @property
    def known(self) -> Entries:
        """The inputs that were read without doubt."""
        return {name: value for name, value in self.reading.entries.items() if value is not None}

    @cached_property
    def result(self) -> Result:
        reading = self.reading._replace(quantity=self.quantity or self.reading.quantity)
        result = self.product.judge(*reading).with_order_texts()
        result.order_number, result.position = self.provenance.order_number, self.provenance.position
        return result


def query_of(pairs: Pairs) -> str:
    return urlencode(list(pairs), safe=",/", errors="replace")


def exact_text(value: object, lang: str = "en") -> str:
    """Write a canonical value as text that reads back as that very value, whatever the input."""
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


def _enter(product: Product, typed: dict[str, str], name: str, text: str) -> bool:
    """Add a parameter to `typed`. False if that already holds another value for it."""
    if typed.setdefault(name, text) == text:
        return True
    if name in product.rules.inputs and product.rules.inputs[name].type == "choices":
        typed[name] += f",{text}"
        return True
    return False


def _field_named(key: str, text: str) -> str | None:
    """Give the key of a sound quantity or an article. A faulty quantity is kept among the unused."""
    if key == QUANTITY:
        with suppress(CellError):
            read_quantity(text)
            return key
    return key if key == ARTICLE else None


def _remark_in(key: str, text: str) -> Remark | None:
    if key == REMARK:
        with suppress(ValueError):
            return remark_from_json(text)
    return Remark(text) if key == REMARKS else None


def _quantity_as_text(cell: object, decimal: str | None) -> str:
    try:
        return exact_text(read_quantity(cell, decimal))
    except CellError:
        text = as_written(cell)
        # The form must not be surer than the list.
        return f"{text} ?" if _field_named(QUANTITY, text) else text


def _cell_as_text(product: Product, name: str, cell: object, decimal: str | None) -> tuple[str, bool]:
    """Give a cell as text for a field, and whether the field reads it as the list read the cell."""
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
