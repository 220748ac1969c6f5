"""Checks at load that all of a rule set's messages, order texts, wording and sheet can be written."""

import re
from pathlib import PurePosixPath

from jinja2 import nodes

from configurator.base import wording
from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.expressions import BOOLEAN
from configurator.reading.codes.patterns import read_codes
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.items import full_names
from configurator.ruleset.models.base import Steps, Text
from configurator.ruleset.pricing import find_price_parts
from configurator.ruleset.texts import OF_PRODUCT
from configurator.text.labels import languages_of
from configurator.text.product_key import printed_names
from configurator.text.sheet import svg
from configurator.text.sheet.parts import DRAWING_SUFFIX, DRAWING_VARIABLES
from configurator.text.templating.templates import Templates
from configurator.text.templating.whitelist import Whitelist

_INCLUDE = re.compile(r"""include\s+["']([^"']+)["']""")


def validate_texts(rules: RuleSet, report: Report) -> None:
    """Report all that is wrong with messages, order-text templates and wording."""
    _validate_messages(rules, report)
    _validate_outputs(rules, report)
    _validate_wording(rules, report)
    if rules.product.pricing and not report.errors:
        _validate_no_price_is_printed(rules, report)


def _messages(rules: RuleSet) -> dict[Steps, Text]:
    """Gather the messages of all checks and remarks, by their place in the rules."""
    messages: dict[Steps, Text] = {}
    for name, check in rules.checks_of_all_dates.items():
        messages["checks", name] = check.message
    for section, key in (("sizing", "remarks"), ("identifying", "remarks"), ("identifying", "if_none")):
        for position, remark in enumerate(getattr(getattr(rules.content, section), key)):
            messages[section, key, position] = remark.message
    return messages


def _validate_messages(rules: RuleSet, report: Report) -> None:
    templates = Templates(rules, DEFAULT_LANGUAGE)
    for steps, texts in _messages(rules).items():
        if not texts.get(DEFAULT_LANGUAGE):
            place = rules.place(*steps, "message")
            report(place, "missing-key", "The message has no English text.", "Add 'en: ...'.")
        for lang, text in texts.items():
            templates.parse(rules.place(*steps, "message", lang), text, report)


def _validate_outputs(rules: RuleSet, report: Report) -> None:
    product = rules.product
    if product.order_language not in (*product.languages, *product.order_languages):
        message, hint = "The order language is not among the languages.", "Add it to 'languages'."
        report(rules.place("product", "order_language"), "unknown-choice", message, hint)
    for lang in languages_of(rules):
        templates = Templates(rules, lang)
        for name in product.outputs:
            if name not in rules.content.codes:
                _validate_template(templates, name, report)
    read_codes(rules, report)
    for name in product.list_columns:
        if name not in product.outputs:
            report.unknown(rules.place("product", "list_columns"), "order text", name, product.outputs)


def _validate_template(templates: Templates, name: str, report: Report) -> None:
    rules = templates.rules
    if found := templates.find(f"{name}.j2"):
        templates.parse(*found, report, templates.outputs_before(name))
    elif not any(fault.file.endswith(f"/{name}.j2") for fault in rules.folder.unreadable):
        place, hint = rules.place("product", "outputs", name), f"Write templates/{rules.name}/{name}.j2."
        report(place, "missing-template", f"The order text '{name}' has no template.", hint)


def _validate_wording(rules: RuleSet, report: Report) -> None:
    """Report words that the rule folder gives for a key that the program does not have."""
    own_keys = [key for key in rules.content.wording if not key.startswith(OF_PRODUCT)]
    if not own_keys:
        return  # which spares reading all the wording files
    known = []
    for area in wording.areas():
        known += [f"{area}.{entry}" for entry in wording.area(area)]
    for key in own_keys:
        if key not in known and key not in wording.RETIRED:
            message = f"There are no words '{key}'."
            report(rules.place("wording", key), "unknown-key", message, hint_for(key, known))


def _validate_no_price_is_printed(rules: RuleSet, report: Report) -> None:
    printed = printed_names(Templates(rules, rules.product.order_language))
    for name in sorted(find_price_parts(rules).names.intersection(printed)):
        message = f"The order text uses '{name}', which is part of the price."
        hint = "It goes to customers and suppliers. Take the name out, or give it a text of its own."
        report(rules.place("product", "pricing"), "wrong-value", message, hint)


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
