"""A typed line: what each edit does to it, and how its text, fields and remarks are read together."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from configurator.base.spots import Provenance
from configurator.configuration import address
from configurator.configuration.address import CHANGED, REMARK, UNREAD, Pairs, exact_text, field_named
from configurator.product import Product
from configurator.reading.line import Entries, Problem, ReadLine
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS, Remark, as_remarks, remark_to_json
from configurator.reading.values import Unreadable, as_written, read_quantity
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION

RETYPED = "_retyped"
"""The name of an edit that changes a part of the text; an edit named `designation` replaces all of it."""


@dataclass(frozen=True)
class Configuration:
    """One product as the form holds it: the pasted text, the fields, and what the customer said about it."""

    product: Product
    typed: Mapping[str, str] = field(default_factory=dict)
    """The fields as the user wrote them, the pasted text as `designation`, and a quantity and article."""
    changed: frozenset[str] = frozenset()
    """The inputs whose field overrules the text and the remarks, also if it is empty."""
    unread: frozenset[str] = frozenset()
    """The inputs that could not be read in their order list. They stay in doubt until they are retyped."""
    unused: tuple[tuple[str, str], ...] = ()
    """Parameters that name no input, or one that already has another value."""
    remarks: tuple[Remark, ...] = ()
    provenance: Provenance = field(default_factory=Provenance)
    """Of a stored line. An address does not carry it."""
    quantity: float | None = None
    """It replaces the one that is read, since a line of a quote keeps its own."""

    @classmethod
    def from_address(cls, product: Product, pairs: Pairs) -> "Configuration":
        """Take the parameters of an address. One that cannot be used is kept, and becomes a finding."""
        inputs = product.rules.inputs
        typed: dict[str, str] = {}
        changed: set[str] = set()
        unread: set[str] = set()
        unused, remarks = [], []
        for key, text in pairs:
            name, listed = product.reader.input_named(key) or field_named(key, text), set(text.split(","))
            if key in address.ABOUT_THE_PAGE or (name and not text.strip()):
                continue
            if key == CHANGED and listed <= inputs.keys():
                changed |= listed
            elif key == UNREAD and listed - {DESIGNATION} <= inputs.keys():
                unread |= listed
            elif key in (CHANGED, UNREAD):
                unused.append((key, text))
            elif name is None:
                if remark := address.remark_in(key, text):
                    remarks.append(remark)
                else:
                    unused.append((key, text))
            elif typed.get(name, text) == text:
                typed[name] = text
            elif name in inputs and inputs[name].type == "choices":
                typed[name] += f",{text}"
            else:
                unused.append((key, text))
        return cls(product, typed, frozenset(changed), frozenset(unread), tuple(unused), tuple(remarks))

    @classmethod
    def from_line(
        cls, product: Product, line: Mapping[str, object], decimal: str | None = None
    ) -> "Configuration":
        """Take a line of an order list, and write it so that it reads the same without the list."""
        others = dict(product.reader.with_items_as_cells(line))
        pairs, unread = [], set()
        for name in list(others):
            if name == DESIGNATION or name in product.rules.inputs:
                text, reads_the_same = address.cell_as_text(product, name, others.pop(name), decimal)
                pairs.append((name, text))
                if not reads_the_same:
                    unread.add(name)
        if QUANTITY in others:
            pairs.append((QUANTITY, address.quantity_as_text(others[QUANTITY], decimal)))
        if ARTICLE in others:
            pairs.append((ARTICLE, as_written(others[ARTICLE] or "")))
        remarks = tuple(as_remarks(others.get(REMARKS)))
        return replace(cls.from_address(product, pairs), unread=frozenset(unread), remarks=remarks)

    @classmethod
    def from_inputs(cls, product: Product, inputs: Mapping[str, object]) -> "Configuration":
        """Take a JSON mapping as the API does, or as `inputs` gave it."""
        pairs = []
        for name, value in product.reader.with_items_as_cells(inputs).items():
            for item in value if isinstance(value, list) else [value]:
                pairs.append((name, exact_text(item)))
        return cls.from_address(product, pairs)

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
        parts = [" ".join(self.text.split())]
        for name, text in {**dict.fromkeys(sorted(self.changed), "–"), **self.typed}.items():
            if name in self.product.rules.inputs:
                shown = renderer.show(name, known[name], lang) if name in known else text
                parts.append(f"{renderer.label(name, lang)}: {shown}")
        return ", ".join(filter(None, parts))

    def without_harmless_remarks(self) -> "Configuration":
        """Leave out the remarks that change nothing, since a link has no room for a letter."""
        telling = (item for item in self.remarks if not self.product.reader.passes(item))
        return replace(self, remarks=tuple(telling))

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The parameters from which `from_address` makes this configuration again."""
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
        if entry is not None and entry == stated.get(name):  # the text says so already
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
        if not field_named(QUANTITY, text):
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
        """Drop one of the unused parameters."""
        return replace(self, unused=tuple(other for other in self.unused if other != parameter))

    def _with_text(self, text: str) -> "Configuration":
        """Start afresh if the text replaces another product. A first text fills in what it names."""
        entries, problems, *_ = self.product.reader.read({DESIGNATION: text})
        filled = {name for name, value in entries.items() if value is not None}
        typed = {DESIGNATION: text} if text.strip() else {}
        if self.text or filled.intersection(self.typed, self.product.rules.required_inputs):
            return Configuration(self.product, typed)
        filled |= {DESIGNATION, *self.changed}
        for problem in problems:
            filled.update(problem.inputs)
        typed |= _without(self.typed, filled)
        return replace(self, typed=typed, changed=frozenset(), unread=self.unread - filled)

    def _with_retyped(self, text: str) -> "Configuration":
        """Change the text, and keep each field until the text itself gives it another value."""
        typed = {DESIGNATION: text} | _without(self.typed, {DESIGNATION})
        after = replace(self, typed=typed, unread=self.unread - {DESIGNATION})
        restated = set()
        for name, value in after.stated.items():
            before = self.stated.get(name)
            # A correction also outlasts the moments at which a half-typed text says nothing.
            is_standing_correction = name in self.changed and before is None
            if value not in (None, before) and not is_standing_correction:
                restated.add(name)
        typed = _without(typed, restated)
        return replace(after, typed=typed, changed=self.changed - restated, unread=after.unread - restated)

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
            without_remarks = reader.read(text).entries.items()
            with_remarks = reader.read({**text, REMARKS: self.remarks}).entries.items()
            stated.update(item for item in with_remarks if item not in without_remarks)
        return stated

    @property
    def _cells(self) -> dict[str, object]:
        cells: dict[str, object] = dict(self.typed)
        for name in sorted(self.unread):
            text = self.typed.get(name, "")
            cells[name] = Unreadable(text, "web.unread_in_list", {"text": as_written(text)})
        return cells

    @cached_property
    def reading(self) -> ReadLine:
        """The line as it is read. The changed fields are read apart, so that nothing contradicts them."""
        read, cells = self.product.reader.read, self._cells
        others = _without(cells, self.changed)
        if self.remarks:
            others[REMARKS] = self.remarks
        line = read(others)
        entries, problems = line.entries, line.problems
        if self.changed:
            own = read(_without(cells, cells.keys() - self.changed))
            entries = _without(entries, self.changed) | own.entries
            problems = [item for item in problems if not self._answers(item, own.entries)] + own.problems
        problems = problems + address.unused_problems(self.product, self.unused)
        return line._replace(entries=entries, problems=problems)

    def _answers(self, problem: Problem, own: Entries) -> bool:
        """Say whether the changed fields settle a problem. Emptying does so only if it is an answer."""
        is_filled = any(name in own for name in problem.inputs)
        may_be_empty = dict.fromkeys(problem.inputs) in problem.answers
        return self.changed.issuperset(problem.inputs) and (is_filled or may_be_empty)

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


def _without(mapping: Mapping[str, Any], names: Iterable[str]) -> dict[str, Any]:
    left_out = set(names)
    return {name: value for name, value in mapping.items() if name not in left_out}
