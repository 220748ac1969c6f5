"""A product's checked rules, as they stand on one day."""

from collections.abc import Callable, Collection, Mapping
from copy import copy
from datetime import date
from functools import cache, cached_property

from configurator.errors import RulesError
from configurator.expressions import ANY, Expression, Type
from configurator.expressions.items import Item, item_of, own_name
from configurator.ruleset.catalog.checks import add_table_checks
from configurator.ruleset.catalog.limits import CellsByRow, impossible_cells
from configurator.ruleset.catalog.offers import WithdrawnOffers, withdrawn_offers
from configurator.ruleset.catalog.rows import read_catalog
from configurator.ruleset.dependencies import ORIGINS, Dependencies
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.formulas import FormulaReader, read_formulas
from configurator.ruleset.house.overlay import read_layers
from configurator.ruleset.house.rows import RowKey
from configurator.ruleset.house.tables import house_cells
from configurator.ruleset.inputs import read_inputs
from configurator.ruleset.items import ItemWriter, check_repeats
from configurator.ruleset.line_quantity import add_line_quantity
from configurator.ruleset.models.rules import Check, Choice, ProductDefinition
from configurator.ruleset.scalars import read_period
from configurator.ruleset.texts import translate_choices, translate_documents


class RuleSet:
    """The inputs, values, checks and tables of one product, with their typed formulas.

    Problems go to `report`; a rule set for which it holds errors may be inspected, but not run.
    """

    def __init__(self, folder: Folder, on: date, report: Report) -> None:
        documents, house = read_layers(folder, report)
        translate_documents(documents)
        self.reads_quantity = add_line_quantity(documents)
        """Whether formulas read the line's quantity, which is then among its entries."""
        add_table_checks(documents, report)
        self._documents = documents
        self.house = house
        """None unless these are house rules that lie over the built-in ones."""
        self.folder = folder
        self.name = folder.product
        self.version = folder.version
        self.on = on
        self.content = content = documents.content
        """All rule files merged, as written: with the checks of all dates, and no item written out."""
        self.product = content.product or ProductDefinition(label={"en": self.name})
        self.reading = content.reading
        self.groups = content.groups
        self.tables = read_catalog(documents, on, report)
        self.check_periods = {
            name: read_period(check.valid_from, check.valid_until, self.place("checks", name), report)
            for name, check in content.checks.items()
        }
        check_repeats(documents, report)
        self._as_written = documents
        self._read_definitions({}, report)

    def _read_definitions(self, lengths: Mapping[str, int], report: Report) -> None:
        """Read the inputs, values and checks, for lines with these numbers of items."""
        items = ItemWriter(self._as_written, lengths, report)
        self.repeats = items.repeats
        """The repeated inputs."""
        self._documents = documents = items.documents()
        content = documents.content
        self.values = content.values

        rank = {group: position for position, group in enumerate(content.groups)}
        self.inputs = dict(
            sorted(content.inputs.items(), key=lambda item: rank.get(item[1].group or "", len(rank)))
        )
        """With each field of each item that may be given, as `legs.2.height_mm`."""
        self.required_inputs = tuple(name for name, spec in self.inputs.items() if spec.is_always_required)
        facts = read_inputs(documents, self.tables, self.on, report)
        translate_choices(content, facts.choices)
        self.choices = facts.choices
        self.ended = facts.ended
        """By input, the choices that are no longer offered. They are still recognised."""
        self.defaults = facts.defaults
        self.meanings = facts.meanings

        lookups = {name: table.lookup for name, table in self.tables.items()}
        formulas = read_formulas(documents, facts.types, lookups, self.repeats, report)
        self.scope = formulas.scope
        self.expressions = formulas.expressions
        """By section, name and key, such as ("checks", "too-wide", "require")."""
        self.dependencies = Dependencies(self.expressions)
        self.reads = formulas.reads
        self.check_order = formulas.check_order
        self.checks_of_all_dates = content.checks
        self.checks = {
            name: check for name, check in content.checks.items() if self._is_in_force(name, check)
        }
        """The checks in force."""

    def _is_in_force(self, name: str, check: Check) -> bool:
        period = self.check_periods[own_name(name) if check.for_each else name]
        return period.covers(self.on) and not check.switched_off

    def with_items(self, lengths: Mapping[str, int], report: Report) -> "RuleSet":
        """Give the same rules, written out for lines with these numbers of items of repeated inputs."""
        other = copy(self)
        for name, member in vars(RuleSet).items():
            if isinstance(member, cached_property):
                vars(other).pop(name, None)
        other._read_definitions(lengths, report)
        return other

    def with_one_item(self, report: Report | None = None) -> "RuleSet":
        """Give the rules with one item of each repeated input, so that each formula is read once."""
        if not self.repeats:
            return self
        return self.with_items(dict.fromkeys(self.repeats, 1), report or self.folder.new_report())

    @cached_property
    def inputs_in_use(self) -> list[str]:
        """The inputs, without the fields of items that these rules are not written out for."""
        in_use = []
        for name in self.inputs:
            item = item_of(name)
            if not item or item.number <= self.repeats[item.input].length:
                in_use.append(name)
        return in_use

    def place(self, *steps: str | int) -> Place:
        """Where something in `content` is written; ("tables", name) leads to a table's file."""
        return self._documents.place(*steps)

    @cached_property
    def house_cells(self) -> dict[str, dict[RowKey, dict[str, str]]]:
        """By table and key, the cells that house rules write in the rows in force."""
        return {name: house_cells(table, self.folder, self.on) for name, table in self.tables.items()}

    @cached_property
    def checks_under_house_rules(self) -> frozenset[str]:
        """The checks in which house rules can have a say."""
        if not self.house:
            return frozenset()
        changed = {name for _, name in self.house.changed_keys}
        behind = {name: map(own_name, (name, *self.dependencies.of_check(name))) for name in self.checks}
        return frozenset(name for name in self.checks if changed.intersection(behind[name]))

    @cached_property
    def withdrawn_offers(self) -> list[WithdrawnOffers]:
        """The keys that tables of what is on offer have lost."""
        tables = self.tables.values()
        return [found for table in tables for found in withdrawn_offers(table, self.scope.names, self.on)]

    @cached_property
    def impossible_cells(self) -> CellsByRow:
        """The cells in force that break their table's limits. The lines that rest on one are held."""
        return impossible_cells(self.tables, self.folder, self.on)

    @cached_property
    def behind_impossible_cells(self) -> tuple[list[str], list[str]]:
        """The checks, and the figures that users see, in which a table with such a cell can have a say."""
        tables = {table for table, _ in self.impossible_cells}
        checks = [name for name in self.checks if tables.intersection(self.dependencies.of_check(name))]
        figures = [name for name in self.worked_out if tables.intersection(self.dependencies.behind([name]))]
        return checks, figures

    @cached_property
    def worked_out(self) -> tuple[str, ...]:
        """The public values, and the figures that are worked out unless they are given."""
        derived = (name for name, item in self.inputs.items() if item.is_number and item.default_formula)
        return (*(name for name, value in self.values.items() if not value.internal), *derived)

    def formulas_of(self, name: str) -> tuple[Expression | None, Expression | None]:
        """Give the condition and the formula of a value, or of an input's default."""
        find = self.expressions.get
        if name in self.inputs:
            return find(("inputs", name, "relevant")), find(("inputs", name, "default_formula"))
        return find(("values", name, "when")), find(("values", name, "formula"))

    def lost(self, name: str) -> bool:
        """Whether a name may be missing only because its definition was already reported as broken."""
        return self._documents.lost(name)

    def expect(self, name: str, known: Collection[str], what: str, place: Place, report: Report) -> None:
        """Report a name that is not among the `known` ones, unless it was lost to an earlier fault."""
        self._documents.expect(name, known, what, place, report)

    def formula(
        self,
        text: str,
        place: Place,
        report: Report | None = None,
        extra: Mapping[str, Type] | None = None,
        expected: Type = ANY,
        item: Item | None = None,
    ) -> Expression:
        """Read a formula of another section. Without `report`, a faulty one raises `RulesError`."""
        problems = report or self.folder.new_report()
        scope = self.scope._replace(names={**self.scope.names, **extra}) if extra else self.scope
        reader = FormulaReader(self._documents, self.repeats, problems)
        if tree := reader.parsed(text, place, item):
            expression = reader.typed(tree, scope, expected, place)
        else:
            expression = Expression.constant(None, ANY, scope)
        if report is None and problems.errors:
            raise RulesError(problems.errors)
        return expression

    def recognised(self, name: str) -> dict[str, Choice]:
        """An input's choices, with those that have ended."""
        if not self.ended.get(name):
            return self.choices[name]
        return {key: ended.choice for key, ended in self.ended[name].items()} | self.choices[name]

    def offered(self, name: str) -> list[str]:
        """An input's choices, without those that only stand for other inputs."""
        return [choice for choice in self.choices[name] if choice not in self.meanings.get(name, ())]

    def inputs_behind(self, expression: Expression) -> list[str]:
        """The inputs that a formula's result may come from, directly or through values and defaults."""
        return [name for name in self.dependencies.behind(expression.names, ORIGINS) if name in self.inputs]

    @cached_property
    def inputs_behind_check(self) -> Callable[[str], frozenset[str]]:
        """Give every input that can have a say in a check. Searches need not vary the others."""
        inputs = frozenset(self.inputs)
        return cache(lambda check: inputs.intersection(self.dependencies.of_check(check)))
