"""The page on which the checks are looked up."""

from fastapi import APIRouter, Response

from configurator.expressions.items import own_name
from configurator.ruleset.models.rules import Check
from configurator.web.pages.page import ThisPage

router = APIRouter()


@router.get("/{product}/rules")
def checks(page: ThisPage) -> Response:
    """Checks stand under the name that findings use, in the group of the first input they are about."""
    rules = page.product.rules
    hidden = {own_name(name) for name in page.product.renderer.hidden.checks}
    by_rule: dict[str, dict[str, Check]] = {}
    for name, check in sorted(rules.content.checks.items()):
        if name not in hidden:
            by_rule.setdefault(check.reported_as or name, {})[name] = check
    groups: dict[str | None, dict[str, dict[str, Check]]] = {group: {} for group in rules.groups}
    for rule, parts in by_rule.items():
        about = next(iter(parts.values())).about
        groups.setdefault(rules.inputs[about[0]].group if about else None, {})[rule] = parts
    return page.respond("rules.html", groups={group: found for group, found in groups.items() if found})
