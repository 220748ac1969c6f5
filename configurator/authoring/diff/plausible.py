"""Which figures a made-up line may hold, so that it looks like something that a customer could order."""

from collections import defaultdict
from collections.abc import Iterable
from math import inf

from configurator.reading.line import Entries
from configurator.ruleset import RuleSet

# How far beyond the figures of the examples a line may go.
_TIMES_THE_EXAMPLES = 4
_TIMES_A_NEGATIVE_EXAMPLE = 1.5


class PlausibleFigures:
    """The examples show what is usual for each input: its sign, and about its size."""

    def __init__(self, sides: Iterable[RuleSet], examples: Iterable[Entries]) -> None:
        self._sides = list(sides)
        self._seen: dict[str, set[float]] = defaultdict(set)
        for line in examples:
            for name, figure in line.items():
                if isinstance(figure, float):
                    self._seen[name].add(figure)

    def allows(self, line: Entries) -> bool:
        figures = ((name, entry) for name, entry in line.items() if isinstance(entry, float))
        return all(self.allows_figure(name, figure) for name, figure in figures)

    def allows_figure(self, name: str, figure: float) -> bool:
        """Tell whether the old or the new rules accept a figure, and it is near the usual ones."""
        seen = self._seen.get(name, set())
        if figure in seen:
            return True
        definitions = [rules.inputs[name] for rules in self._sides if name in rules.inputs]
        if not any(definition.accepts(figure) for definition in definitions):
            return False
        lowest, highest = self._range(seen)
        # An input that says what is typical for it knows better than its examples.
        typical_max = definitions[-1].typical_max
        return lowest <= figure <= (typical_max if typical_max is not None else highest)

    def _range(self, seen: set[float]) -> tuple[float, float]:
        if not seen:
            return 0, inf
        lowest, highest = min(seen), max(seen)
        if lowest < 0:
            return lowest * _TIMES_A_NEGATIVE_EXAMPLE, max(highest, -lowest) * _TIMES_A_NEGATIVE_EXAMPLE
        return 0, highest * _TIMES_THE_EXAMPLES or inf
