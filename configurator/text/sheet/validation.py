"""Checks at load the rule set's `sheet` section, and every template file of the product."""

import re
from pathlib import PurePosixPath

from jinja2 import nodes

from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.expressions import BOOLEAN
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.items import full_names
from configurator.ruleset.models.base import Text
from configurator.text.sheet import svg
from configurator.text.sheet.parts import DRAWING_SUFFIX, DRAWING_VARIABLES
from configurator.text.templating.templates import Templates
from configurator.text.templating.whitelist import Whitelist

_INCLUDE = re.compile(r"""include\s+["']([^"']+)["']""")


def validate_sheet(rules: RuleSet, report: Report) -> None:
    """Report all that is wrong with the sheet's figures, conditions, notes and drawings."""
    sheet, templates = rules.content.sheet, Templates(rules, DEFAULT_LANGUAGE)

    def check_condition(when: str | None, *steps: str | int) -> None:
        if when is not None:
            rules.formula(when, rules.place("sheet", *steps), report, expected=BOOLEAN)

    def check_sentence(text: Text, *steps: str | int) -> None:
        for lang, words in text.items():
            templates.parse(rules.place("sheet", *steps, lang), words, report)

    # A language without drawings of its own gets what English gets.
    languages = [lang for lang in rules.product.languages if _has_drawings(rules, lang)]
    figures = [name for name, kind in rules.scope.names.items() if not kind.table]
    _check_names(rules, report, sheet.working, figures, "working")
    for name, section in sheet.sections.items():
        check_condition(section.when, "sections", name, "when")
        _check_names(
            rules, report, section.show, [*figures, *rules.product.outputs], "sections", name, "show"
        )
        for position, note in enumerate(section.notes):
            check_condition(note.when, "sections", name, "notes", position, "when")
            check_sentence(note.text, "sections", name, "notes", position, "text")
    for name, drawing in sheet.drawings.items():
        check_condition(drawing.when, "drawings", name, "when")
        check_condition(drawing.needed_when, "drawings", name, "needed_when")
        check_sentence(drawing.note, "drawings", name, "note")
        for lang in dict.fromkeys((DEFAULT_LANGUAGE, *languages)):
            _check_drawing(Templates(rules, lang, markup=True), name, report)
    _check_files(rules, report)


def _check_names(rules: RuleSet, report: Report, names: list[str], known: list[str], *steps: str) -> None:
    for position, name in enumerate(names):
        if not set(full_names([name], rules.repeats)).issubset(known) and not rules.lost(name):
            message = f"There is no figure '{name}' to show."
            report(rules.place("sheet", *steps, position), "unknown-name", message, hint_for(name, known))


def _has_drawings(rules: RuleSet, lang: str) -> bool:
    return any(file.endswith(DRAWING_SUFFIX) for file in rules.folder.files(f"templates/{rules.name}/{lang}"))


def _check_drawing(templates: Templates, name: str, report: Report) -> None:
    """Check a drawing's template, and that each `words.x` and `labels.x` in it exists."""
    rules, found = templates.rules, templates.find(name + DRAWING_SUFFIX)
    if not found:
        place = rules.place("sheet", "drawings", name)
        hint = f"Write templates/{rules.name}/{name}{DRAWING_SUFFIX}."
        report(place, "missing-template", f"The drawing '{name}' has no template.", hint)
        return
    tree, _ = templates.parse(*found, report, DRAWING_VARIABLES)
    known = {"words": rules.content.sheet.drawings[name].words.keys(), "labels": rules.scope.names.keys()}
    for node in tree.find_all(nodes.Getattr):
        owner = node.node.name if isinstance(node.node, nodes.Name) else ""
        if owner in known and node.attr not in known[owner] and not rules.lost(node.attr):
            place, hint = Place(found[0].file, line=node.lineno), hint_for(node.attr, known[owner])
            report(place, "unknown-variable", f"There is no '{owner}.{node.attr}'.", hint)


def _check_files(rules: RuleSet, report: Report) -> None:
    """Check every template file, so that no fault waits for the day when one comes into use."""
    used = {f"{name}.j2" for name in rules.product.outputs if name not in rules.content.codes}
    used |= {name + DRAWING_SUFFIX for name in rules.content.sheet.drawings}
    for text in rules.folder.texts.values():
        used.update(_INCLUDE.findall(text))
    for file in rules.folder.files("templates"):
        _refuse_forbidden(rules, file, report)
        if not any(file.endswith(f"/{name}") for name in used) and not rules.lost(PurePosixPath(file).stem):
            hint = "Name it after an order text or a drawing, include it, or remove it."
            report(Place(file), "unused-template", "Nothing uses this template.", hint, "warning")


def _refuse_forbidden(rules: RuleSet, file: str, report: Report) -> None:
    """Report what no template may hold. Its variables depend on who includes it, and are judged there."""
    text, found = rules.folder.texts[file], rules.folder.new_report()
    templates = Templates(rules, PurePosixPath(file).parent.name)
    Whitelist(templates.sandbox, {}, templates.find, found, lost=lambda _: True).parse(text, Place(file))
    report.diagnostics += [fault for fault in found.errors if fault not in report.diagnostics]
    if file.endswith(DRAWING_SUFFIX):
        hint = "Use shapes and text, with presentation attributes such as fill and stroke."
        for line, name in svg.forbidden_markup(text):
            message = f"'{name}' is not allowed in a drawing."
            report(Place(file, line=line), "template-forbidden", message, hint)
