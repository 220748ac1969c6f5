"""Which examples other figures in some tables can give another result. The others need not be run."""

from collections.abc import Collection, Iterator
from functools import lru_cache

from configurator.authoring.examples import checks_switched_on, inputs_of
from configurator.authoring.usage import WORD, printed_words
from configurator.errors import UnknownInputError
from configurator.expressions import Expression, LookupRows
from configurator.expressions.items import own_name
from configurator.product import Product
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.ruleset.models.rules import Example


def reached_examples(old: Product, new: RuleSet, tables: Collection[str]) -> Iterator[tuple[str, int]]:
    """Give the check and position of each such example. The two rule sets differ in these figures only.

    An example is reached if the tables have a say in what it states, and a formula that reads them comes out
    otherwise for its inputs. That is tried on the old rules, which are compiled already.
    """
    rules = old.rules
    reached = set(map(own_name, all_formulas(rules).dependencies.ahead(tables)))
    reads_designations = not reached.isdisjoint(rules.tables.keys() & WORD.findall(repr(rules.reading)))
    if not reached.isdisjoint(printed_words(rules)):
        reached.update(rules.product.outputs)
    swapped = _SwappedTables(old, new, tables)
    for name, check in checks_switched_on(rules).items():
        for position, example in enumerate(check.examples):
            is_for_today = not example.on and name in rules.checks
            if reads_designations and DESIGNATION in inputs_of(example):
                yield name, position
            elif reached.isdisjoint([name, *check.unless, *map(own_name, example.values)]):
                continue
            elif not is_for_today or swapped.alter(example):
                yield name, position


@lru_cache(4)
def all_formulas(rules: RuleSet) -> RuleSet:
    """Give the rules with one item of each repeated input, so that they hold every formula."""
    return rules.with_one_item()


def comparable(state: object) -> str:
    """Write a formula's result as a text that is equal under two rule sets if the figures are."""
    return repr(state.rows if isinstance(state, LookupRows) else state)


class _SwappedTables:
    """The old rules' formulas that read the changed tables, each beside itself with the new tables."""

    def __init__(self, old: Product, new: RuleSet, tables: Collection[str]) -> None:
        self._old, self._lookups, self._tables = old, new.scope.tables, set(tables)
        self._pairs: dict[RuleSet, list[tuple[Expression, Expression]]] = {}

    def alter(self, example: Example) -> bool:
        """Tell whether one of those formulas comes out otherwise for an example's inputs."""
        try:
            entries = self._old.reader.read(inputs_of(example), ".").entries
        except UnknownInputError:
            return False  # it cannot be run under either rules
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
