"""The finder: the table behind a choice input, with each row judged for the configuration in hand.

It is a live form with two kinds of field. Conditions are inputs: they decide which rows are blocked, and go
along to the form with the row that is chosen. Filters, such as `_min.column=value`, only narrow the table.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from fastapi import APIRouter, HTTPException, Request, Response

from configurator.configuration import Configuration, Pairs, exact_text
from configurator.errors import ConfiguratorError
from configurator.reading.numbers import parse_with_unit
from configurator.reading.spelling import fold
from configurator.reading.values import as_written
from configurator.results.options import Option, Options
from configurator.web.pages.form.fields import Fields, reading_findings, reason_for
from configurator.web.pages.form.live import LiveForm, PostedEdits
from configurator.web.pages.page import Page, ThisPage

router = APIRouter()

_SORT = "_sort"
_COMPARISONS = {"_min": ">=", "_max": "<=", "_is": "="}


class _FoundRow(NamedTuple):
    cells: Mapping[str, Any]
    option: Option
    reason: str
    address: str
    """Of the form, with this row chosen."""


@router.api_route("/{product}/find-{name}", methods=["GET", "POST"])
def finder(request: Request, page: ThisPage, name: str, edits: PostedEdits) -> Response:
    """Show the table behind the input `name`. A faulty condition or filter shows its cause, and no rows."""
    rules = page.product.rules
    if name not in rules.inputs or not rules.inputs[name].choices_from:
        raise HTTPException(404, f"There is no finder for '{as_written(name)}'.")
    conditions = rules.content.options.conditions.get(name, {})
    input_for_column = {column: asked for asked, columns in conditions.items() for column in columns}
    configuration, filters = _read_form(page, request.query_params.multi_items(), edits, input_for_column)
    judged = page.product.options(configuration.known)

    # A condition that cannot be read is not among the known inputs, so no row could be judged by it.
    findings = reading_findings(configuration)
    failures = [item.message_in(page.lang) for item in findings if item.severity == "question"]
    where, sort = [], []
    for key, text in filters.items():
        try:
            if key == _SORT:
                judged.table_filter(name, sort=text.split())
                sort = text.split()
            else:
                where.append(_table_condition(judged, name, key, text))
        except ConfiguratorError:
            failures.append(_unusable(page, judged, name, key, text))

    found = judged.table_filter(name, where, sort)
    fields = Fields(page, configuration, findings, {})
    return page.respond(
        "finder.html",
        name=name,
        finder=found,
        conditions=[fields.field(asked) for asked in conditions],
        asked_columns=input_for_column,
        filters=filters,
        failures=failures,
        rows=[] if failures else _rows(page, configuration, name, found.rows(), judged),
        configuration=configuration,
    )


def _read_form(
    page: Page, address: Pairs, edits: Pairs, input_for_column: Mapping[str, str]
) -> tuple[Configuration, dict[str, str]]:
    """Part the address and the edits into a configuration and the filters that are filled in.

    A filter on a column that an input stands for is that input, or choosing a row would drop it.
    """
    address = list(address)
    inputs = [(key, text) for key, text in address if not _is_filter(key)]
    form = LiveForm.opened(Configuration.from_address(page.product, inputs))
    filters = {}
    address_filters = [(key, text) for key, text in address if _is_filter(key) and text.strip()]
    for key, text in (*address_filters, *edits):
        column = key.partition(".")[2]
        if not _is_filter(key):
            form = form.edit(key, text)
        elif column in input_for_column:
            form = form.edit(input_for_column[column], text)
        else:
            filters[key] = text
    return form.configuration, {key: text for key, text in filters.items() if text.strip()}


def _is_filter(key: str) -> bool:
    return key == _SORT or key.partition(".")[0] in _COMPARISONS


def _table_condition(judged: Options, name: str, key: str, text: str) -> str:
    """Write a filter as `Options.find` takes it. A number may be followed by its column's unit."""
    kind, _, column_name = key.partition(".")
    column = judged.table_filter(name).table.definition.columns.get(column_name)
    if column and column.type == "number":
        number, unit = parse_with_unit(text) or (None, "")
        if not isinstance(number, float) or fold(unit) not in ("", fold(column.unit or "")):
            raise ConfiguratorError(text)
        text = exact_text(number)
    condition = f"{column_name}{_COMPARISONS[kind]}{text}"
    judged.table_filter(name, [condition])  # refuses an unknown column or choice
    return condition


def _unusable(page: Page, judged: Options, name: str, key: str, text: str) -> str:
    column = judged.table_filter(name).table.definition.columns.get(key.partition(".")[2])
    if column is None or column.type != "number":
        return page.words("unknown_filter", name=as_written(key), text=as_written(text))
    label = page.text(column.label) + (f" ({column.unit})" if column.unit else "")
    return page.words("filter_needs_number", column=label, text=as_written(text))


def _rows(
    page: Page, configuration: Configuration, name: str, found: Mapping[str, Any], judged: Options
) -> list[_FoundRow]:
    """List the rows that are on offer, in their order but with the blocked ones last."""
    options = {option.value: option for option in judged[name].choices}
    rows = []
    for choice, cells in found.items():
        if option := options.get(choice):
            address = page.link("./", configuration.edit(name, choice).pairs)
            rows.append(_FoundRow(cells, option, reason_for(page, option), address))
    return sorted(rows, key=lambda row: row.option.status == "blocked")
