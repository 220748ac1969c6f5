"""Figures such as 6.500, whose author may have meant thousands. Those in formulas are found at load."""

import re
from collections.abc import Iterator
from statistics import median

from configurator.expressions.hints import THOUSANDS, thousands_warning
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.catalog import CatalogTable

_SETTING = re.compile(rf"^[^#]*\b(?:above|minimum|maximum|typical_max|default): *['\"]?({THOUSANDS})")
_THREE_DECIMALS = re.compile(r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{3}(?![\w.])")
# Halfway, as a factor, between reading the point as a decimal mark and as a thousands mark.
_HALFWAY = 1000**0.5


def lint_numbers(rules: RuleSet, report: Report) -> None:
    """Warn of each figure in a setting or a cell whose point may be meant as a thousands mark."""
    _warn_of(_in_settings(rules), report)
    for table in rules.tables.values():
        lint_cells(table, report)


def lint_cells(table: CatalogTable, report: Report) -> None:
    _warn_of(_in_cells(table), report)


def _warn_of(figures: Iterator[tuple[Place, str]], report: Report) -> None:
    for place, figure in figures:
        report(place, "ambiguous-number", *thousands_warning(figure), "warning")


def _in_settings(rules: RuleSet) -> Iterator[tuple[Place, str]]:
    for file in rules.folder.files("rules"):
        for number, line in enumerate(rules.folder.texts[file].split("\n"), 1):
            if setting := _SETTING.match(line):
                yield Place(file, line=number), setting[1]


def _in_cells(table: CatalogTable) -> Iterator[tuple[Place, str]]:
    for name, column in table.definition.columns.items():
        if column.type != "number":
            continue
        written = {row.position: table.definition.rows[row.position].get(name) or "" for row in table.history}
        doubtful = {at: found[0] for at, text in written.items() if (found := _THREE_DECIMALS.search(text))}
        others = [
            cell
            for row in table.history
            if row.position not in doubtful and isinstance(cell := row.cells.get(name), float)
        ]
        usual = median(others) if others else 0
        for position, figure in doubtful.items():
            stands_alone = len(doubtful) == 1 and re.fullmatch(THOUSANDS, figure)
            if stands_alone or usual > float(figure) * _HALFWAY:
                yield table.place.inside("rows", position, name), figure
