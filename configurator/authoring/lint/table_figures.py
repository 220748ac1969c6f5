"""Reports the figures of a table that are impossible, and warns of those that are unlikely."""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

from configurator.authoring.house_rows import built_in_rows
from configurator.authoring.lint.unlikely import doubtful_changes, measured_columns, out_of_order, outliers
from configurator.authoring.plain_rows import hole_name, plain_rows
from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.errors import Diagnostic
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.catalog.limits import IMPOSSIBLE, Breach, breaches_in
from configurator.ruleset.catalog.rows import CatalogTable, DatedRow
from configurator.ruleset.scalars import Scalar, spelled

_UNSOURCED = ("more-lenient", "differs-from-source", "beyond-source", "unsourced-choice", "emptied")
UNLIKELY = ("unmet-condition", "far-from-neighbours", "far-from-before", "off-curve", *_UNSOURCED)
"""The codes of the warnings. Such a figure may be right, so only `--strict` fails on it."""
OUTLIER = "outlier"
"""The detail of a warning that gives its figure as `known_outliers` would list it."""


class _Cell(NamedTuple):
    row: DatedRow
    column: str
    place: Place
    name: str
    """As `known_outliers` lists it: pine/900/load_kg/250."""


def lint_figures(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report a table's impossible and unlikely figures. Those of a house are compared with the built-in ones.

    Only a column with a range is compared with itself: without one, its figures may be unrelated.
    """
    breaches = list(breaches_in(table, rules.tables, rules.on))
    for name, column in table.definition.columns.items():
        if column.order:
            breaches += out_of_order(table, name)
    if rules.house and (house_file := rules.house.tables.get(table.lookup.name)):
        changes = doubtful_changes(table, built_in_rows(rules, table.lookup.name) or [], rules.on)
        # A source at the head of the house's file is that of all its figures.
        breaches += [each for each in changes if not (house_file.source and each.code in _UNSOURCED)]
    breaches += breaches_in(table, rules.tables, rules.on, "warning")
    for name in measured_columns(table.definition):
        column = table.definition.columns[name]
        if column.has_range or column.smooth:
            breaches += outliers(table, name, rules.on)
    _report_breaches(breaches, table, rules, report)


def lint_change(old: RuleSet, new: RuleSet, tables: Iterable[str]) -> list[Diagnostic]:
    """Warn of what `lint_figures` cannot see in the figures that a change writes in these tables.

    They are compared with the published ones, and with their neighbours in columns without a range too.
    """
    report = new.folder.new_report()
    for name in tables:
        table, published = new.tables[name], plain_rows(old.tables[name])
        breaches = list(doubtful_changes(table, published, new.on))
        for column in measured_columns(table.definition):
            if not table.definition.columns[column].has_range:
                breaches += outliers(table, column, new.on)
        # A published figure is no news, and going back to a built-in one is no slip, however far that is.
        trusted: set[str] = set()
        empty = dict.fromkeys(table.definition.columns, "")
        for row in [*published, *(built_in_rows(new, name) or ())] if breaches else ():
            key = [row.get(part, "") for part in table.definition.keys]
            trusted.update(hole_name((*key, *cell)) for cell in (empty | row).items())
        news = [each for each in breaches if _cells_of(each, table)[0].name not in trusted]
        _report_breaches(news, table, new, report)
    return report.diagnostics


def _report_breaches(breaches: Iterable[Breach], table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report each breach at its cell. A cell gets one message, and a known outlier no warning."""
    reported: set[Place] = set()
    for breach in sorted(breaches, key=lambda breach: breach.code in _UNSOURCED):
        cells = _cells_of(breach, table)
        # Of the cells that do not fit together, one that the house wrote is the one to look at.
        cells.sort(key=lambda cell: rules.folder.is_built_in(cell.place.file))
        is_error = breach.code in IMPOSSIBLE
        is_known = any(cell.name in table.definition.known_outliers for cell in cells)
        if not cells or (is_known and not is_error) or reported.intersection(cell.place for cell in cells):
            continue
        row, column, place, name = cells[0]
        reported.add(place)
        details = dict(breach.details)
        if breach.code == "out-of-order":
            details["other"] = spelled(cells[1].row.cells[column])
        message = f"{column} is {spelled(row.cells.get(column, 'empty'))} for {key_text(table, row.key)}. "
        message += _reason(breach.code, details, table)
        if is_error:
            hint = "Correct it. If it is right, change the limit at the head of the table's file."
            report(place, breach.code, message, hint, column=column, details=details)
            continue
        hint = f"Has a decimal point slipped? If it is right, list '{name}' under 'known_outliers'."
        if breach.code in _UNSOURCED:
            hint = f"If it is meant, name its 'source', or list '{name}' under 'known_outliers'."
        report(place, breach.code, message, hint, "warning", column=column, details=details | {OUTLIER: name})


def _cells_of(breach: Breach, table: CatalogTable) -> list[_Cell]:
    cells = []
    for row, column in product(breach.rows, breach.columns):
        if column in row.cells or breach.code == "emptied":
            place = table.place.inside("rows", row.position, column)
            cells.append(_Cell(row, column, place, hole_name((*row.key, column, row.cells.get(column, "")))))
    return cells


def key_text(table: CatalogTable, key: Sequence[Scalar]) -> str:
    """Write a row's key, or its leading parts, as material=pine, span_mm=900."""
    parts = zip(table.definition.keys, key, strict=False)
    return ", ".join(f"{name}={spelled(part)}" for name, part in parts)


def _reason(code: str, details: dict[str, str], table: CatalogTable) -> str:
    words = f"table_limits.{code}"
    if condition := table.definition.conditions.get(details.get("condition", "")):
        return condition.message.get(DEFAULT_LANGUAGE) or wording.text(words, None, formula=condition.require)
    return wording.text(words, None, **details)


def without_repeats(faults: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Leave out that a figure is unlikely where another fault is about the same cell. The first one stays."""
    kept, cells = [], set()
    for fault in sorted(faults, key=lambda fault: fault.code in UNLIKELY):
        cell = fault.file, fault.line, fault.column
        if fault.code not in UNLIKELY or cell not in cells:
            kept.append(fault)
        cells.add(cell)
    return kept
