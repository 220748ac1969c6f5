"""All of `rules check`: the load errors, and warnings about checks, languages and unused names."""

import re
from collections.abc import Collection
from datetime import date

from configurator.authoring.lint.codes import lint_codes
from configurator.authoring.lint.languages import lint_languages
from configurator.authoring.lint.table_figures import lint_figures, without_repeats
from configurator.authoring.lint.table_rows import lint_table
from configurator.authoring.usage import unused_names
from configurator.errors import Diagnostic
from configurator.expressions.hints import THOUSANDS, thousands_warning
from configurator.product import inspect_rules
from configurator.ruleset import Folder, Place, Report, RuleSet
from configurator.ruleset.catalog.rows import CatalogTable

_SETTING = re.compile(rf"^[^#]*\b(?:above|minimum|maximum|typical_max|default): *['\"]?({THOUSANDS})")
_UNUSED = {
    "inputs": ("input", "Users would fill it in for nothing. Use it in a check or a template, or remove it."),
    "values": ("value", "Use it in a check or a template, show it on the sheet, or remove it."),
    "tables": ("table", "Its figures decide nothing. Look them up in a formula, or remove the file."),
}
# What house rules leave unneeded in the built-in files is not theirs to tidy.
_LEFTOVERS = ("stale-hole", "unused-input", "unused-value", "unused-table", "unused-template")


def examine(folder: Folder, on: date) -> tuple[RuleSet, list[Diagnostic]]:
    """Load a folder, and give its rules with all errors and warnings, in the order of the files."""
    rules, report = inspect_rules(folder, on)
    for section, name in unused_names(rules, report.errors):
        kind, hint = _UNUSED[section]
        report(rules.place(section, name), f"unused-{kind}", f"Nothing uses '{name}'.", hint, "warning")
    _lint_checks(rules, report)
    _lint_thousands(rules, report)
    if not report.errors:
        lint_codes(rules, report)
    _lint_tables(rules, rules.tables, report)
    if rules.content.product:
        lint_languages(rules, report)
    return rules, _worth_saying(folder, report)


def differ_only_in_figures(old: RuleSet, new: RuleSet, tables: Collection[str]) -> bool:
    """Tell whether other rows in these tables leave all names as they are, so that `examine_tables` will do.

    Messages, templates, spellings and advice are sound or not by the names that exist, whatever the figures.
    """
    if old.tables.keys() != new.tables.keys() or new.content.codes or new.reading.articles:
        return False
    has_same_choices = (old.choices, old.ended) == (new.choices, new.ended)
    return has_same_choices and all(
        _texts_of(old.tables[name]) == _texts_of(new.tables[name]) for name in tables
    )


def _texts_of(table: CatalogTable) -> set[tuple[str, str]]:
    texts = set()
    for row in table.history:
        texts |= {
            (name, cell) for name, cell in row.cells.items() if isinstance(cell, str) and name != "source"
        }
    return texts


def examine_tables(rules: RuleSet, tables: Collection[str]) -> list[Diagnostic]:
    """Give what `examine` says about the rows of these tables, and of those whose limits refer to them."""
    report = rules.folder.new_report()
    _lint_tables(rules, tables, report)
    return _worth_saying(rules.folder, report)


def _lint_tables(rules: RuleSet, tables: Collection[str], report: Report) -> None:
    for name, table in rules.tables.items():
        conditions = " ".join(condition.require for condition in table.definition.conditions.values())
        if name in tables:
            lint_table(table, rules, report)
        if name in tables or any(other in conditions for other in tables):
            lint_figures(table, rules, report)


def _worth_saying(folder: Folder, report: Report) -> list[Diagnostic]:
    """Give a report's faults in the order of the files, without those that only follow from others."""
    built_in = {str(folder.path_of(file)) for file in folder.texts if folder.is_built_in(file)}
    found = {each for each in report.diagnostics if not (each.code in _LEFTOVERS and each.file in built_in)}
    # A template with a misspelt name is both missing and unused.
    if any(each.code == "missing-template" for each in found):
        found = {each for each in found if each.code != "unused-template"}
    return sorted(without_repeats(found), key=lambda each: (each.file, each.line, each.message))


def _lint_thousands(rules: RuleSet, report: Report) -> None:
    """Warn of a setting such as `maximum: 6.500`, which may be meant as thousands."""
    for file in rules.folder.files("rules"):
        for number, line in enumerate(rules.folder.texts[file].split("\n"), 1):
            if setting := _SETTING.match(line):
                report(
                    Place(file, line=number), "ambiguous-number", *thousands_warning(setting[1]), "warning"
                )


def _lint_checks(rules: RuleSet, report: Report) -> None:
    """Warn of a check without a source, or without an example on each side."""
    for name, check in rules.content.checks.items():
        place = rules.place("checks", name)
        if not check.source.strip():
            hint = "Add 'source:' with the document and section, or 'House rule'."
            report(place, "no-source", f"The check '{name}' names no source.", hint, "warning")
        lacking = []
        for kind in ("passes", "fails"):
            if all(getattr(example, kind) is None for example in check.examples):
                lacking.append(kind)
        if lacking:
            message = f"The check '{name}' has no example that {' and none that '.join(lacking)}."
            lines = " and ".join(f"'- {kind}: {{input: value, ...}}'" for kind in lacking)
            report(place, "no-example", message, f"Under 'examples:', add {lines}.", "warning")
