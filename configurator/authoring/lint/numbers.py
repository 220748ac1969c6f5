"""Warns of figures such as 6.500, which may be meant as thousands. Those in formulas are found at load."""

import re
from statistics import median

from configurator.expressions.hints import THOUSANDS, thousands_warning
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.catalog import CatalogTable

_SETTING = re.compile(rf"^[^#]*\b(?:above|minimum|maximum|typical_max|default): *['\"]?({THOUSANDS})")
_THREE_DECIMALS = re.compile(r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{3}(?![\w.])")
# Halfway, as a factor, between reading the point as a decimal mark and as a thousands mark.
_HALFWAY = 1000**0.5


def lint_settings(rules: RuleSet, report: Report) -> None:
    """Warn of each such figure in a setting, as in `maximum: 6.500`."""
    for file in rules.folder.files("rules"):
        for number, line in enumerate(rules.folder.texts[file].split("\n"), 1):
            if setting := _SETTING.match(line):
                report(
                    Place(file, line=number), "ambiguous-number", *thousands_warning(setting[1]), "warning"
                )


def lint_cells(table: CatalogTable, report: Report) -> None:
    """Warn of such a cell if it is the only one of its column, or if the column's figures are far greater."""
    for name, column in table.definition.columns.items():
        doubtful, others = {}, []
        for row in table.history if column.type == "number" else ():
            if found := _THREE_DECIMALS.search(table.definition.rows[row.position].get(name) or ""):
                doubtful[row.position] = found[0]
            elif isinstance(cell := row.cells.get(name), float):
                others.append(cell)
        for position, figure in doubtful.items():
            stands_alone = len(doubtful) == 1 and re.fullmatch(THOUSANDS, figure)
            if stands_alone or median(others or [0]) > float(figure) * _HALFWAY:
                place = table.place.inside("rows", position, name)
                report(place, "ambiguous-number", *thousands_warning(figure), "warning")
