"""What changed rules do to orders, shown on lines that are made up around each change."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import groupby, zip_longest
from math import ceil
from typing import Any

from configurator.authoring.diff.line_search import LineSearch
from configurator.authoring.diff.made_up_lines import UsualLines
from configurator.authoring.diff.replay import ResultChange, result_change
from configurator.authoring.diff.targets import Target, targets_between
from configurator.authoring.loaded import product_of
from configurator.product import Product, checked_rules
from configurator.ruleset import RuleSet
from configurator.ruleset.scalars import ALWAYS, Period
from configurator.text.numbers import for_json

# Together these keep the wait to some seconds, however much has changed.
_MOST_CHANGES = 40
_ROWS_OF_A_LARGE_CHANGE = 4
_MOST_DAYS = 4
_TRIALS_A_CHANGE = 3000
_TRIALS_IN_ALL = 20_000


@dataclass(frozen=True)
class Consequence:
    """A made-up line whose result a change alters."""

    subject: str
    """The change that the line was made up for."""
    inputs: dict[str, Any]
    on: date
    change: ResultChange


@dataclass(frozen=True)
class Consequences:
    """The lines that show the changes, and the changes that no line shows."""

    lines: list[Consequence]
    not_shown: list[str]
    """The changes that made no difference to any line that was tried."""
    not_tried: list[str]


def consequences(old: RuleSet, new: RuleSet, lang: str | None = None) -> Consequences:
    """Make up a line for each change. A dated change is tried on the first day on which it holds."""
    pending: dict[str, tuple[Callable[[], Target], Product, Product]] = {}
    for before, after in products_by_day(old, new):
        for subject, target in targets_between(before.rules, after.rules):
            pending.setdefault(subject, (target, before, after))
    subjects = _a_little_of_each(list(pending))
    found = Consequences([], [], [subject for subject in pending if subject not in subjects])
    if not subjects:
        return found
    usual = UsualLines(*pending[subjects[0]][1:])
    trials = min(_TRIALS_A_CHANGE, _TRIALS_IN_ALL // min(len(pending), _MOST_CHANGES))
    for subject in subjects:
        target, before, after = pending[subject]
        best = LineSearch(before, after, target(), usual, trials).run()
        if best is None:
            found.not_shown.append(subject)
            continue
        names = before.rules.inputs | after.rules.inputs
        inputs = {name: for_json(best.line[name]) for name in names if name in best.line}
        change = result_change(best.old, best.new, lang)
        if all((line.inputs, line.change) != (inputs, change) for line in found.lines):
            found.lines.append(Consequence(subject, inputs, after.rules.on, change))
    found.lines.sort(key=lambda line: not line.change.alters_order)
    return found


def products_by_day(old: RuleSet, new: RuleSet) -> Iterator[tuple[Product, Product]]:
    """Give both products on their day, and on the next days on which a dated difference starts or ends."""
    yield product_of(old), product_of(new)
    periods = {period for _, period in _dated(old) ^ _dated(new)}
    starts = {period.first for period in periods}
    ends = {period.last + timedelta(days=1) for period in periods if period.last < date.max}
    for day in sorted(day for day in starts | ends if day > new.on)[:_MOST_DAYS]:
        yield Product(checked_rules(old.folder, day)), Product(checked_rules(new.folder, day))


def _dated(rules: RuleSet) -> set[tuple[str, Period]]:
    """Collect each row and check that has a date, as text and with its period."""
    found = set()
    for name, table in rules.tables.items():
        found |= {(f"{name} {row.cells}", row.period) for row in table.history if row.period != ALWAYS}
    for name, period in rules.check_periods.items():
        if period != ALWAYS:
            found.add((f"{name} {rules.content.checks[name]}", period))
    return found


def _a_little_of_each(subjects: list[str]) -> list[str]:
    """Pick the changes to try: a row of each table in turn, and of very many changes only a few a table."""
    groups = [list(group) for _, group in groupby(subjects, key=lambda subject: subject.partition(",")[0])]
    if len(subjects) > _MOST_CHANGES:
        groups = [group[:: ceil(len(group) / _ROWS_OF_A_LARGE_CHANGE)] for group in groups]
    return [subject for turn in zip_longest(*groups) for subject in turn if subject][:_MOST_CHANGES]
