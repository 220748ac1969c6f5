"""Checks at load that every message, order text and wording of a rule set can be written."""

from configurator.base import wording
from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.reading.codes.patterns import read_codes
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.models.base import Steps, Text
from configurator.ruleset.pricing import find_price_parts
from configurator.ruleset.texts import OF_PRODUCT
from configurator.text.product_key import printed_names
from configurator.text.templating.templates import Templates
from configurator.text.vocabulary import languages_of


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
