"""Which examples other rows in some tables can give another result. The others need not be run."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from configurator.authoring.examples import checks_switched_on, inputs_of
from configurator.authoring.loaded import product_of
from configurator.authoring.usage import WORD, printed_words
from configurator.errors import UnknownInputError
from configurator.expressions import Expression, LookupRows
from configurator.expressions.items import own_name
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.ruleset.models.rules import ExampleInputs

_FEW_ITEMS = 4  # in a closed ring, each then has one that is not its neighbour


def reached_examples(
    old: Product, new: RuleSet, tables: Collection[str], *, only_figures: bool = True
) -> Iterator[tuple[str, int]]:
    """Give the check and position of each such example. The two rule sets differ in these tables only.

    An example is reached if it is read otherwise, or a formula that reads the tables comes out otherwise for
    it. That is tried on the old rules, which are compiled already. If `only_figures` differ and none is lost,
    no name changes and no text can fail, so the tables must also have a say in what the example states.
    """
    rules, trial = old.rules, _SwappedTables(old, new, tables)
    reached = set(map(own_name, all_formulas(rules).dependencies.ahead(tables)))
    is_read_with_them = not reached.isdisjoint(rules.tables.keys() & WORD.findall(repr(rules.reading)))
    if not reached.isdisjoint(printed_words(rules)):
        reached.update(rules.product.outputs)
    for name, check in checks_switched_on(rules).items():
        for position, example in enumerate(check.examples):
            inputs, stated = inputs_of(example), set(map(own_name, example.values))
            may_read_otherwise = not only_figures or (is_read_with_them and DESIGNATION in inputs)
            if may_read_otherwise and _entries(old, inputs) != _entries(product_of(new), inputs):
                yield name, position
            elif only_figures and reached.isdisjoint([name, *check.unless, *stated]):
                continue
            elif example.on or name not in rules.checks or trial.alters(inputs):
                yield name, position  # the trial says nothing about other days
            elif not only_figures and not stated.isdisjoint(rules.product.outputs):
                yield name, position  # an order text prints the names of choices


def _entries(product: Product, inputs: ExampleInputs) -> tuple[Entries, list[str]]:
    """Read an example's inputs, and name their problems."""
    try:
        line = product.reader.read(inputs, ".")
    except UnknownInputError:
        return {}, []
    return line.entries, [problem.rule for problem in line.problems]


@lru_cache(4)
def all_formulas(rules: RuleSet) -> RuleSet:
    """Give the rules with a few items of each repeated input, so that they hold every formula.

    One item is too few: what a formula says of the other items would be left out.
    """
    lengths = {name: min(_FEW_ITEMS, rules.inputs[name].at_most or 1) for name in rules.repeats}
    return rules.with_items(lengths, rules.folder.new_report()) if lengths else rules


def comparable(state: object) -> str:
    """Write a formula's result as a text that is equal under two rule sets if the figures are."""
    return repr(state.rows if isinstance(state, LookupRows) else state)


class _SwappedTables:
    """The old rules' formulas that read the changed tables, each beside itself with the new tables."""

    def __init__(self, old: Product, new: RuleSet, tables: Collection[str]) -> None:
        self._old, self._lookups, self._tables = old, new.scope.tables, set(tables)
        self._pairs: dict[RuleSet, list[tuple[Expression, Expression]]] = {}

    def alters(self, inputs: ExampleInputs) -> bool:
        """Tell whether one of those formulas comes out otherwise for an example's inputs."""
        entries, _ = _entries(self._old, inputs)
        product = self._old.for_entries(entries)
        values = product.evaluator.values(entries)
        for pair in self._pairs_in(product.rules):
            before, after = (comparable(formula.evaluate(values, entries)) for formula in pair)
            if before != after:
                return True
        return False

    def _pairs_in(self, rules: RuleSet) -> list[tuple[Expression, Expression]]:
        """The rules for a line with items have formulas of their own."""
        if rules not in self._pairs:
            scope = rules.scope._replace(tables=self._lookups)
            readers = (each for each in rules.expressions.values() if self._tables.intersection(each.names))
            self._pairs[rules] = [(each, Expression(each.tree, each.types, scope)) for each in readers]
        return self._pairs[rules]
