"""Reports the figures of a table that are impossible, and warns of those that are unlikely."""

from collections.abc import Iterable, Sequence

from configurator.authoring.house_rows import built_in_rows
from configurator.authoring.lint.unlikely import doubtful_changes, measured_columns, outliers
from configurator.authoring.plain_rows import PlainRow, hole_name, plain_row, plain_rows
from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.errors import Diagnostic
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.catalog import CatalogTable, DatedRow
from configurator.ruleset.scalars import Scalar, spelled
from configurator.ruleset.table_limits import IMPOSSIBLE, Breach, breaches_in

_UNSOURCED = ("more-lenient", "differs-from-source", "beyond-source")
UNLIKELY = ("unmet-condition", "far-from-neighbours", "far-from-before", "off-curve", *_UNSOURCED)
"""The codes of the warnings. Such a figure may be right, so only `--strict` fails on it."""
OUTLIER = "outlier"
"""The detail of a warning that gives its figure as `known_outliers` would list it."""


def lint_figures(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report a table's impossible and unlikely figures. Those of a house are compared with the built-in ones.

    Only a column with a range is compared with itself: without one, its figures may be unrelated.
    """
    breaches = list(breaches_in(table, rules.tables, rules.on))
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
        if breaches:
            # Going back to a built-in row is no slip, however far that is.
            trusted = [*published, *(built_in_rows(new, name) or ())]
            _report_breaches(_not_among(breaches, trusted, table), table, new, report)
    return report.diagnostics


def _not_among(breaches: Iterable[Breach], trusted: Sequence[PlainRow], table: CatalogTable) -> list[Breach]:
    """Leave out the breaches whose very figure a trusted row with the same key has."""
    keys = table.definition.keys
    figures = {(*map(row.get, keys), *cell) for row in trusted for cell in row.items()}
    kept = []
    for breach in breaches:
        row, column = plain_row(breach.rows[0].cells, table.definition), breach.columns[0]
        if (*map(row.get, keys), column, row[column]) not in figures:
            kept.append(breach)
    return kept


def _report_breaches(breaches: Iterable[Breach], table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report each breach at its cell. A cell gets one message, and a known outlier no warning."""
    reported: set[tuple[int, str]] = set()
    for breach in sorted(breaches, key=lambda breach: breach.code in _UNSOURCED):
        cells = [(row, column) for row in breach.rows for column in breach.columns if column in row.cells]
        is_error = breach.code in IMPOSSIBLE
        if not cells or any((row.position, column) in reported for row, column in cells):
            continue
        if not is_error and any(outlier_name(*cell) in table.definition.known_outliers for cell in cells):
            continue
        row, column = own_first(cells, table, rules)[0]
        reported.add((row.position, column))
        place = table.place.inside("rows", row.position, column)
        message = f"{column} is {spelled(row.cells[column])} for {key_text(table, row.key)}. "
        message += _reason(breach, table)
        if is_error:
            hint = "Correct it. If it is right, change the limit at the head of the table's file."
            report(place, breach.code, message, hint, column=column, details=breach.details)
        else:
            name = outlier_name(row, column)
            hint = outlier_hint(name)
            if breach.code in _UNSOURCED:
                hint = f"If it is meant, name its 'source', or list '{name}' under 'known_outliers'."
            details = {**breach.details, OUTLIER: name}
            report(place, breach.code, message, hint, "warning", column=column, details=details)


def own_first(
    cells: Iterable[tuple[DatedRow, str]], table: CatalogTable, rules: RuleSet
) -> list[tuple[DatedRow, str]]:
    """Sort cells that do not fit together. One that the house wrote comes first, as the one to look at."""

    def is_built_in(cell: tuple[DatedRow, str]) -> bool:
        row, column = cell
        return rules.folder.is_built_in(table.place.inside("rows", row.position, column).file)

    return sorted(cells, key=is_built_in)


def outlier_name(row: DatedRow, column: str) -> str:
    """Name a figure as `known_outliers` lists it: pine/900/load_kg/250."""
    return hole_name((*row.key, column, row.cells[column]))


def outlier_hint(name: str) -> str:
    return f"Has a decimal point slipped? If it is right, list '{name}' under 'known_outliers'."


def key_text(table: CatalogTable, key: Sequence[Scalar]) -> str:
    """Write a row's key, or its leading parts, as material=pine, span_mm=900."""
    parts = zip(table.definition.keys, key, strict=False)
    return ", ".join(f"{name}={spelled(part)}" for name, part in parts)


def _reason(breach: Breach, table: CatalogTable) -> str:
    words = f"table_limits.{breach.code}"
    if condition := table.definition.conditions.get(breach.details.get("condition", "")):
        return condition.message.get(DEFAULT_LANGUAGE) or wording.text(words, None, formula=condition.require)
    return wording.text(words, None, **breach.details)


def without_repeats(faults: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Leave out that a figure is unlikely where another fault is about the same cell. The first one stays."""
    kept, cells = [], set()
    for fault in sorted(faults, key=lambda fault: fault.code in UNLIKELY):
        cell = fault.file, fault.line, fault.column
        if fault.code not in UNLIKELY or cell not in cells:
            kept.append(fault)
        cells.add(cell)
    return kept
