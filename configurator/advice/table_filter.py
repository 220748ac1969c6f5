"""Filter and sort the table behind a choice input."""

import operator
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any

from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError
from configurator.reading.spelling import fold
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog import CatalogTable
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
    return rules.tables.get(origin.table.replace("-", "_")) if origin else None


def _without(table: CatalogTable, hidden: Collection[str]) -> CatalogTable:
    if not hidden:
        return table
    columns = {name: column for name, column in table.definition.columns.items() if name not in hidden}
    rows = [{name: cell for name, cell in row.items() if name not in hidden} for row in table.rows]
    return table._replace(definition=replace(table.definition, columns=columns), rows=rows)


class TableFilter:
    """`where` holds conditions such as "grade>=medium"; `sort` holds columns, with - for high to low."""

    def __init__(
        self,
        rules: RuleSet,
        name: str,
        where: Sequence[str],
        sort: Sequence[str],
        hidden: Collection[tuple[str, str]] = (),
    ) -> None:
        if (table := table_behind(rules, name)) is None:
            others = ", ".join(other for other in rules.inputs if table_behind(rules, other)) or "none"
            raise ConfiguratorError(f"'{name}' has no table to filter or sort. These inputs do: {others}.")
        self.table = table = _without(
            table, {column for owner, column in hidden if owner == table.lookup.name}
        )
        self._english = {
            fold(translation): words
            for words, translations in rules.content.glossary.items()
            for translation in translations.values()
        }
        self._conditions = [self._condition(text) for text in where]
        self._order = [(self._column(text.strip().lstrip("+-")), text.strip()[:1] == "-") for text in sort]
        usual = rules.content.options.columns.get(name) or list(table.definition.columns)[1:]
        asked = [item[0] for item in self._conditions] + [item[0] for item in self._order]
        self.columns = [
            column for column in dict.fromkeys([*usual, *asked]) if column in table.definition.columns
        ]
        """The columns worth showing."""

    def rows(self) -> dict[str, Cells]:
        """By choice. An empty cell meets no condition, and sorts last."""
        rows = [
            row
            for row in self.table.rows
            if all(name in row and test(self._key(name, row[name]), x) for name, test, x in self._conditions)
        ]
        for column, descending in reversed(self._order):
            rows = self._sorted(rows, column, descending)
        found: dict[str, Cells] = {}
        for row in rows:
            found.setdefault(str(row[self.table.definition.keys[0]]), row)
        return found

    def _sorted(self, rows: list[Cells], column: str, descending: bool) -> list[Cells]:
        filled = [row for row in rows if column in row]
        filled.sort(key=lambda row: self._key(column, row[column]), reverse=descending)
        return filled + [row for row in rows if column not in row]

    def _column(self, text: str) -> str:
        columns = self.table.definition.columns
        for name, column in columns.items():
            if fold(text) in map(fold, (name, *column.label.values())):
                return name
        raise ConfiguratorError(f"There is no column '{text[:60]}'. {hint_for(text, columns)}")

    def _key(self, column: str, cell: Any) -> Any:
        """What a cell compares as: listed choices by their rank, other text whatever its case."""
        if ranks := self.table.definition.columns[column].choices:
            return ranks.index(cell) if cell in ranks else -1
        return cell.casefold() if isinstance(cell, str) else cell

    def _condition(self, text: str) -> tuple[str, Callable[[Any, Any], bool], Any]:
        if not (parts := _CONDITION.fullmatch(text.strip())):
            raise ConfiguratorError(f"'{text[:60]}' is no condition. Write COLUMN>=VALUE, with <, = or !=.")
        column = self._column(parts[1].strip())
        if parts[2] is None and self.table.definition.columns[column].type != "boolean":
            raise ConfiguratorError(f"Compare '{column}' with something, as in {column}>=VALUE.")
        wanted = self._cell(column, (parts[3] or "yes").strip())
        return column, _TESTS[parts[2] or "="], self._key(column, wanted)

    def _cell(self, name: str, text: str) -> Any:
        column = self.table.definition.columns[name]
        if column.type == "number":
            if _NUMBER.fullmatch(text):
                return float(text.replace(",", "."))
            raise ConfiguratorError(f"'{name}' holds numbers, and '{text[:60]}' is none.")
        if column.type == "boolean" and text.lower() in TRUTHS:
            return TRUTHS[text.lower()]
        allowed = ["yes", "no"] if column.type == "boolean" else column.choices
        if column.type == "text" and not any(
            fold(str(row.get(name))) == fold(text) for row in self.table.rows
        ):
            text = self._english.get(fold(text), text)
        if choice := next((choice for choice in column.choices if fold(choice) == fold(text)), None):
            return choice
        if allowed:
            raise ConfiguratorError(f"'{name}' is never '{text[:60]}'. Choose from: {', '.join(allowed)}.")
        return text
