"""All of `rules check`: the load errors, and warnings about checks, languages and unused names."""

from collections.abc import Collection, Iterator
from dataclasses import fields
from datetime import date
from typing import Any, get_args, get_origin

from babel import localedata

from configurator.authoring.lint.codes import lint_codes
from configurator.authoring.lint.numbers import lint_cells, lint_numbers
from configurator.authoring.lint.table_figures import lint_figures, without_repeats
from configurator.authoring.lint.table_rows import lint_table
from configurator.authoring.lint.usage import unused_names
from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.errors import Diagnostic
from configurator.product import inspect_rules
from configurator.ruleset import Folder, Place, Report, RuleSet
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.models.base import Model, Steps, Text

_UNUSED = {
    "inputs": ("input", "Users would fill it in for nothing. Use it in a check or a template, or remove it."),
    "values": ("value", "Use it in a check or a template, show it on the sheet, or remove it."),
    "tables": ("table", "Its figures decide nothing. Look them up in a formula, or remove the file."),
}
# What house rules leave unneeded in the built-in files is not theirs to tidy.
_LEFTOVERS = ("stale-hole", "unused-input", "unused-value", "unused-table", "unused-template")


def examine(folder: Folder, on: date) -> tuple[RuleSet, list[Diagnostic]]:
    """A rule set with its load errors, and its lint findings as warnings, in the order of the files."""
    rules, report = inspect_rules(folder, on)
    for section, name in unused_names(rules, report.errors):
        kind, hint = _UNUSED[section]
        report(rules.place(section, name), f"unused-{kind}", f"Nothing uses '{name}'.", hint, "warning")
    for table in rules.tables.values():
        lint_table(table, rules, report)
    _lint_checks(rules, report)
    lint_numbers(rules, report)
    if not report.errors:
        lint_codes(rules, report)
    for table in rules.tables.values():
        lint_figures(table, rules, report)
    if rules.content.product:
        _lint_languages(rules, report)
        _lint_translations(rules, report)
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
    cells = (entry for row in table.history for entry in row.cells.items())
    return {(column, cell) for column, cell in cells if isinstance(cell, str) and column != "source"}


def examine_tables(rules: RuleSet, tables: Collection[str]) -> list[Diagnostic]:
    """Give what `examine` says about the rows of these tables, and of those whose limits refer to them."""
    report = rules.folder.new_report()
    for name, table in rules.tables.items():
        conditions = " ".join(condition.require for condition in table.definition.conditions.values())
        if name in tables:
            lint_table(table, rules, report)
            lint_cells(table, report)
        if name in tables or any(other in conditions for other in tables):
            lint_figures(table, rules, report)
    return _worth_saying(rules.folder, report)


def _worth_saying(folder: Folder, report: Report) -> list[Diagnostic]:
    built_in = {str(folder.path_of(file)) for file in folder.texts if folder.is_built_in(file)}
    found = {each for each in report.diagnostics if not (each.code in _LEFTOVERS and each.file in built_in)}
    if any(each.code == "missing-template" for each in found):
        found = {each for each in found if each.code != "unused-template"}
    return sorted(without_repeats(found), key=lambda each: (each.file, each.line, each.message))


def _lint_checks(rules: RuleSet, report: Report) -> None:
    for name, check in rules.content.checks.items():
        place = rules.place("checks", name)
        if not check.source.strip():
            hint = "Add 'source:' with the document and section, or 'House rule'."
            report(place, "no-source", f"The check '{name}' names no source.", hint, "warning")
        lacking = [
            kind
            for kind in ("passes", "fails")
            if all(getattr(example, kind) is None for example in check.examples)
        ]
        if lacking:
            message = f"The check '{name}' has no example that {' and none that '.join(lacking)}."
            lines = " and ".join(f"'- {kind}: {{input: value, ...}}'" for kind in lacking)
            report(place, "no-example", message, f"Under 'examples:', add {lines}.", "warning")


def _lint_languages(rules: RuleSet, report: Report) -> None:
    for lang in (*rules.product.languages, *rules.product.order_languages):
        has_messages = lang in rules.product.languages
        place = rules.place("product", "languages" if has_messages else "order_languages")
        if not localedata.exists(lang):
            hint = "Use the two-letter code, such as nl for Dutch."
            report(place, "unknown-language", f"'{lang}' is not the code of a language.", hint, "warning")
        elif has_messages and (keys := _untranslated_wording(rules, lang)):
            message = f"{len(keys)} of the program's own sentences have no '{lang}' text."
            hint = f"Translate them under 'wording:', starting with {', '.join(keys[:5])}."
            report(place, "missing-translation", message, hint, "warning")
        _lint_template_languages(rules, lang, report)


def _untranslated_wording(rules: RuleSet, lang: str) -> list[str]:
    """Only the core words: verdicts and findings. The others may stay English."""
    keys = (f"core.{entry}" for entry, words in wording.area("core").items() if lang not in words)
    return [key for key in keys if lang not in rules.content.wording.get(key, {})]


def _lint_template_languages(rules: RuleSet, lang: str, report: Report) -> None:
    base, files = f"templates/{rules.name}", rules.folder.texts
    for file in rules.folder.files(f"{base}/{DEFAULT_LANGUAGE}"):
        name = file.removeprefix(f"{base}/{DEFAULT_LANGUAGE}/")
        if f"{base}/{lang}/{name}" not in files and f"{base}/{name}" not in files:
            message = f"This template has no '{lang}' version, so the English one is used."
            report(Place(file), "missing-translation", message, f"Write {base}/{lang}/{name}.", "warning")


def _lint_translations(rules: RuleSet, report: Report) -> None:
    languages = list(dict.fromkeys([DEFAULT_LANGUAGE, *rules.product.languages]))
    needed = [lang for lang in languages if localedata.exists(lang)]
    texts = [*_texts_in(rules.content, None, ())]
    for name, table in rules.tables.items():
        texts += _texts_in(table.definition, None, ("tables", name))
    for steps, words in texts:
        unknown = words.keys() - {*languages, *rules.product.order_languages}
        for lang in unknown:
            message = f"'{lang}' is not among the product's languages."
            hint = f"Choose from {', '.join(languages)}, or add it to 'languages'."
            report(rules.place(*steps, lang), "unknown-language", message, hint, "warning")
        known = {DEFAULT_LANGUAGE: str(steps[-1])} | words if steps[0] == "glossary" else words
        missing = [lang for lang in needed if not known.get(lang, "").strip()]
        # An entry under `wording` replaces the program's words in just the languages that it names.
        if words and len(missing) > len(unknown) and steps[0] != "wording":
            message = f"This text is missing in {', '.join(missing)}."
            hint = f"Add '{missing[0]}: ...'. Until then, English is shown."
            report(rules.place(*steps), "missing-translation", message, hint, "warning")


def _texts_in(item: Any, declared: Any, steps: Steps) -> Iterator[tuple[Steps, Text]]:
    """Every text of any section, told from other mappings by its declared type."""
    if isinstance(item, Model):
        for field in fields(item):
            yield from _texts_in(getattr(item, field.name), field.type, (*steps, field.name))
    elif isinstance(item, dict | list):
        members = (
            [declared] if declared == Text or get_origin(declared) in (dict, list) else get_args(declared)
        )
        if isinstance(item, dict) and Text in members:
            yield steps, item
            return
        inner = next((get_args(member)[-1] for member in members if get_origin(member) is type(item)), None)
        for step, child in item.items() if isinstance(item, dict) else enumerate(item):
            yield from _texts_in(child, inner, (*steps, step))
