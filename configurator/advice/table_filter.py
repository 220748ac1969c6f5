"""Filters and sorts the table behind a choice input, to find a choice by its properties."""

import operator
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any

from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError
from configurator.reading.spelling import fold
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.folder import table_key
from configurator.ruleset.scalars import TRUTHS

Cells = dict[str, Any]

_TESTS: dict[str, Callable[[Any, Any], bool]] = {
    ">=": operator.ge,
    "<=": operator.le,
    "!=": operator.ne,
    "==": operator.eq,
    "=": operator.eq,
    ">": operator.gt,
    "<": operator.lt,
}
_CONDITION = re.compile(f"([^<>=!]+)(?:({'|'.join(_TESTS)})(.+))?", re.DOTALL)
_NUMBER = re.compile(r"[-+]?[0-9]{1,15}([.,][0-9]{1,15})?")


def table_behind(rules: RuleSet, name: str) -> CatalogTable | None:
    origin = rules.inputs[name].choices_from
    return rules.tables.get(table_key(origin.table)) if origin else None


class TableFilter:
    """Picks rows by conditions such as "grade>=medium", and sorts them by columns, with - for high to low.

    The `hidden` columns, each named with its table, can neither be seen nor be asked about.
    """

    def __init__(
        self,
        rules: RuleSet,
        name: str,
        where: Sequence[str],
        sort: Sequence[str],
        hidden: Collection[tuple[str, str]],
    ) -> None:
        if (table := table_behind(rules, name)) is None:
            others = ", ".join(other for other in rules.inputs if table_behind(rules, other)) or "none"
            raise ConfiguratorError(f"'{name}' has no table to filter or sort. These inputs do: {others}.")
        own = table.lookup.name
        self._columns = {key: x for key, x in table.definition.columns.items() if (own, key) not in hidden}
        self.table = table._replace(definition=replace(table.definition, columns=self._columns))
        self._glossary = rules.content.glossary
        self._conditions = list(map(self._condition, where))
        self._order = [(self._column(text.lstrip("+-")), text[:1] == "-") for text in map(str.strip, sort)]
        usual = rules.content.options.columns.get(name) or list(self._columns)[1:]
        asked = [column for column, *_ in (*self._conditions, *self._order)]
        self.columns = [column for column in dict.fromkeys([*usual, *asked]) if column in self._columns]
        """The columns worth showing."""

    def rows(self) -> dict[str, Cells]:
        """Give the first fitting row of each choice. An empty cell meets no condition, and sorts last."""
        rows = self.table.rows
        for column, test, wanted in self._conditions:
            rows = [row for row in rows if column in row and test(self._key(column, row[column]), wanted)]
        for column, descending in reversed(self._order):
            filled = [row for row in rows if column in row]
            filled.sort(key=lambda row: self._key(column, row[column]), reverse=descending)
            rows = filled + [row for row in rows if column not in row]
        found: dict[str, Cells] = {}
        for row in rows:
            shown = {column: row[column] for column in self._columns if column in row}
            found.setdefault(str(row[self.table.definition.keys[0]]), shown)
        return found

    def _column(self, text: str) -> str:
        for name, column in self._columns.items():
            if fold(text) in map(fold, (name, *column.label.values())):
                return name
        raise ConfiguratorError(f"There is no column '{text[:60]}'. {hint_for(text, self._columns)}")

    def _key(self, column: str, cell: Any) -> Any:
        """Give what a cell compares as: listed choices by their rank, other text whatever its case."""
        if ranks := self._columns[column].choices:
            return ranks.index(cell) if cell in ranks else -1
        return cell.casefold() if isinstance(cell, str) else cell

    def _condition(self, text: str) -> tuple[str, Callable[[Any, Any], bool], Any]:
        if not (parts := _CONDITION.fullmatch(text.strip())):
            raise ConfiguratorError(f"'{text[:60]}' is no condition. Write COLUMN>=VALUE, with <, = or !=.")
        column = self._column(parts[1].strip())
        if parts[2] is None and self._columns[column].type != "boolean":
            raise ConfiguratorError(f"Compare '{column}' with something, as in {column}>=VALUE.")
        wanted = self._cell(column, (parts[3] or "yes").strip())
        return column, _TESTS[parts[2] or "="], self._key(column, wanted)

    def _cell(self, name: str, text: str) -> Any:
        """Read the value in a condition as a cell of this column, in whatever language it is written."""
        column = self._columns[name]
        if column.type == "number":
            if _NUMBER.fullmatch(text):
                return float(text.replace(",", "."))
            raise ConfiguratorError(f"'{name}' holds numbers, and '{text[:60]}' is none.")
        if column.type == "boolean" and text.lower() in TRUTHS:
            return TRUTHS[text.lower()]
        cells = {fold(str(row.get(name))) for row in self.table.rows}
        if column.type == "text" and fold(text) not in cells:
            text = self._in_english(text)
        for choice in column.choices:
            if fold(choice) == fold(text):
                return choice
        allowed = ["yes", "no"] if column.type == "boolean" else column.choices
        if allowed:
            raise ConfiguratorError(f"'{name}' is never '{text[:60]}'. Choose from: {', '.join(allowed)}.")
        return text

    def _in_english(self, text: str) -> str:
        for words, translations in reversed(self._glossary.items()):
            if fold(text) in map(fold, translations.values()):
                return words
        return text
