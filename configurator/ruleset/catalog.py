"""Table files to typed rows."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from configurator.expressions import LookupTable, Type
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import ALWAYS, Period, Scalar, read_period, read_scalar
from configurator.suggest import hint_for

DATE_COLUMNS = ("valid_from", "valid_until")


class DatedRow(NamedTuple):
    key: tuple[Scalar, ...]
    cells: dict[str, Scalar]
    """Without the empty ones."""
    period: Period
    position: int


@dataclass(frozen=True)
class CatalogTable:
    definition: TableFile
    place: Place
    history: list[DatedRow]
    """The rows of all dates, in the order written."""
    lookup: LookupTable
    """The rows in force, as formulas see them."""
    rows: list[dict[str, Scalar]]
    """The rows in force, in the order written, without their empty cells."""


def read_catalog(documents: Documents, on: date, report: Report) -> dict[str, CatalogTable]:
    tables = {}
    for name, definition in documents.tables.items():
        place = documents.place("tables", name)
        if not _keys_are_sound(definition, place, report):
            documents.left_out.add(name)
            continue
        types = {
            column: _column_type(definition, column, documents, place, report)
            for column in definition.columns
        }
        history = list(_read_rows(definition, types, place, report))
        _report_overlaps(definition, history, place, report)
        rows = [row.cells for row in history if row.period.covers(on)]
        tables[name] = CatalogTable(
            definition, place, history, LookupTable(name, definition.keys, types, rows), rows
        )
    return tables


def first_keys(definition: TableFile) -> list[str]:
    cells = (row.get(key) for key in definition.keys[:1] for row in definition.rows)
    return list(dict.fromkeys(cell for cell in cells if cell))


def _keys_are_sound(definition: TableFile, place: Place, report: Report) -> bool:
    unknown = [key for key in definition.keys if key not in definition.columns]
    for key in unknown:
        report(
            place.inside("keys"),
            "unknown-column",
            f"The key '{key}' is no column.",
            hint_for(key, definition.columns),
        )
    if not definition.keys:
        report(
            place.inside("keys"), "missing-key", "A table needs a key.", "Name the column to look rows up by."
        )
    return bool(definition.keys) and not unknown


def _column_type(
    definition: TableFile, name: str, documents: Documents, place: Place, report: Report
) -> Type:
    column = definition.columns[name]
    choices = column.choices
    if column.of:
        if other := documents.tables.get(column.of.replace("-", "_")):
            choices = first_keys(other)
        elif not documents.lost(column.of.replace("-", "_")):
            hint = hint_for(column.of, documents.tables)
            report(
                place.inside("columns", name, "of"), "unknown-name", f"There is no table '{column.of}'.", hint
            )
    elif not choices and name == definition.keys[0]:
        choices = first_keys(definition)
    return Type(column.type, column.unit, frozenset(choices) if choices and column.type == "text" else None)


def _read_rows(
    definition: TableFile, types: dict[str, Type], place: Place, report: Report
) -> Iterator[DatedRow]:
    needed = {name for name, column in definition.columns.items() if not column.optional} | {*definition.keys}
    for position, written in enumerate(definition.rows):
        here = place.inside("rows", position)
        cells = {}
        for name, text in written.items():
            if name in types:
                if text and (cell := _read_cell(text, types[name], here, report)) is not None:
                    cells[name] = cell
            elif name not in DATE_COLUMNS:
                comma = (
                    "A comma cut a cell in two: decimals take a point, and text with a comma takes quotes."
                )
                hint = comma if text is None else hint_for(name, types)
                report(here, "unknown-column", f"The table has no column '{name}'.", hint)
        for name in needed.difference(cells):
            if not written.get(name):
                hint = "Fill it in, or mark the column 'optional: true'."
                report(here, "missing-key", f"This row has no '{name}'.", hint)
        period = read_period(written.get("valid_from"), written.get("valid_until"), here, report)
        if all(key in cells for key in definition.keys):
            yield DatedRow(tuple(cells[key] for key in definition.keys), cells, period, position)


def _read_cell(text: str, column: Type, place: Place, report: Report) -> Scalar | None:
    if column.choices and text not in column.choices:
        report(
            place,
            "unknown-choice",
            f"'{text}' is not one of the choices.",
            hint_for(text, sorted(column.choices)),
        )
    return read_scalar(text, column.kind, place, report)


def _report_overlaps(definition: TableFile, rows: list[DatedRow], place: Place, report: Report) -> None:
    latest: dict[tuple[Scalar, ...], DatedRow] = {}
    for row in sorted(rows, key=lambda row: row.period.first):
        earlier = latest.get(row.key)
        if earlier and (shared := earlier.period.overlap(row.period)):
            written = definition.rows[row.position]
            example = ", ".join(f"{key}={written[key]}" for key in definition.keys)
            if shared != ALWAYS:
                example += f" on {shared.last if shared.first == date.min else shared.first}"
            other = report.mention(place.inside("rows", earlier.position))
            message = f"This row overlaps the one {other}: both answer {example}."
            hint = "Remove one, or end the older with valid_until on the day before the newer starts."
            report(place.inside("rows", row.position), "overlapping-rows", message, hint)
        if not earlier or row.period.last > earlier.period.last:
            latest[row.key] = row
