"""The pages to look things up in: the finder and the checks."""

from collections.abc import Mapping

from fastapi import APIRouter, HTTPException, Request, Response

from configurator.configuration import Configuration
from configurator.errors import ConfiguratorError
from configurator.reading.values import as_written
from configurator.ruleset.models.rules import Check
from configurator.web.pages.form import reason_for
from configurator.web.pages.page import ThisPage

router = APIRouter()

SORT = "_sort"
_COMPARISONS = {"_min": ">=", "_max": "<=", "_is": "="}


@router.get("/{product}/find-{name}")
def finder(request: Request, page: ThisPage, name: str) -> Response:
    """The address holds a configuration, and filters such as `_min.column=value`."""
    rules = page.product.rules
    if name not in rules.inputs or not rules.inputs[name].choices_from:
        raise HTTPException(404, f"There is no finder for '{as_written(name)}'.")
    pairs = request.query_params.multi_items()
    filters = {key: text for key, text in pairs if _is_filter(key) and text.strip()}
    configuration = Configuration.from_address(page.product, (p for p in pairs if not _is_filter(p[0])))
    judged = page.product.options(configuration.known)
    try:
        found, failure = judged.table_filter(name, _conditions(filters), filters.get(SORT, "").split()), ""
    except ConfiguratorError as error:
        found, failure = judged.table_filter(name), str(error)
    options = {option.value: option for option in judged[name].choices}
    rows = [
        (row, options[choice], reason_for(page, options[choice]), configuration.edit(name, choice).pairs)
        for choice, row in found.rows().items()
        if choice in options and not failure
    ]
    rows.sort(key=lambda entry: entry[1].status == "blocked")
    return page.respond(
        "finder.html",
        name=name,
        finder=found,
        filters=filters,
        failure=failure,
        rows=rows,
        configuration=configuration,
    )


def _is_filter(key: str) -> bool:
    return key == SORT or key.partition(".")[0] in _COMPARISONS


def _conditions(filters: Mapping[str, str]) -> list[str]:
    split = ((*key.partition("."), text) for key, text in filters.items() if key != SORT)
    return [f"{column}{_COMPARISONS[kind]}{text}" for kind, _, column, text in split]


@router.get("/{product}/rules")
def checks(page: ThisPage) -> Response:
    """Checks stand under the name that findings use, in the group of the first input they are about."""
    rules = page.product.rules
    by_rule: dict[str, dict[str, Check]] = {}
    for name, check in sorted(rules.content.checks.items()):
        by_rule.setdefault(check.reported_as or name, {})[name] = check
    groups: dict[str | None, dict[str, dict[str, Check]]] = {group: {} for group in rules.groups}
    for rule, parts in by_rule.items():
        about = next(iter(parts.values())).about
        groups.setdefault(rules.inputs[about[0]].group if about else None, {})[rule] = parts
    return page.respond("rules.html", groups={group: found for group, found in groups.items() if found})
