"""The Rules page, on which each check can be looked up in words."""

from functools import partial

from fastapi import APIRouter, Response

from configurator.expressions.items import Item, own_name
from configurator.ruleset import RuleSet
from configurator.ruleset.models.rules import Check, Input
from configurator.text.explain.plain_formula import conditions_in_words
from configurator.web.pages.page import Page, ThisPage

router = APIRouter()


@router.get("/{product}/rules")
def checks(page: ThisPage) -> Response:
    """Show each check under the name that findings use, in the group of the first input it is about."""
    rules = page.product.rules
    hidden = {own_name(name) for name in page.product.renderer.hidden.checks}
    by_rule: dict[str, dict[str, Check]] = {}
    for name, check in sorted(rules.content.checks.items()):
        if name not in hidden:
            by_rule.setdefault(check.reported_as or name, {})[name] = check
    groups: dict[str | None, dict[str, dict[str, Check]]] = {group: {} for group in rules.groups}
    for rule, parts in by_rule.items():
        about = next(iter(parts.values())).about
        groups.setdefault(_input_of(rules, about[0]).group if about else None, {})[rule] = parts
    filled = {group: found for group, found in groups.items() if found}
    return page.respond(
        "rules.html", groups=filled, in_words=partial(_in_words, page), about=partial(_about, page)
    )


def _input_of(rules: RuleSet, name: str) -> Input:
    """Find an input. For a field, as in `legs.height_mm` or `leg.height_mm`, that is the repeated one."""
    start = name.partition(".")[0]
    inputs = rules.content.inputs
    return inputs.get(start) or next(each for each in inputs.values() if each.item == start)


def _about(page: Page, check: Check) -> str:
    """List the inputs that a check is about by their labels."""
    labels = []
    for name in check.about:
        field = name.partition(".")[2]
        whole = _input_of(page.product.rules, name)
        if field in whole.fields:
            labels.append(f"{page.text(whole.fields[field].label)} ({page.text(whole.label)})")
        else:
            labels.append(page.label(name))
    return page.product.renderer.listing(labels, page.lang)


def _in_words(page: Page, name: str, key: str) -> list[str]:
    """Word a check's `when` or `require`. A check that is made for each item is worded for the first."""
    product = page.product.for_entries(dict.fromkeys(page.product.rules.repeats, 1.0))
    repeated = product.rules.content.checks[name].for_each
    full_name = Item(repeated, 1).name_of(name) if repeated else name
    return conditions_in_words(
        product.renderer, product.rules.expressions["checks", full_name, key], page.lang
    )
