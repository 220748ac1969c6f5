"""Turns table files into typed rows, and reports the cells that cannot be read."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from configurator.base.suggest import hint_for
from configurator.expressions import TEXT, LookupTable, Type
from configurator.expressions.cell_conditions import CellCondition
from configurator.expressions.decision_table import DecisionTable
from configurator.ruleset.catalog.conditions import overlaps, read_condition, witness_text
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.folder import table_key
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import ALWAYS, Period, Scalar, parse_scalar, read_period, read_scalar

DATE_COLUMNS = ("valid_from", "valid_until")
_SoundCells = dict[str, dict[str | None, Scalar]]


class DatedRow(NamedTuple):
    """One row of a table, with the days on which it holds."""

    key: tuple[Scalar, ...]
    cells: dict[str, Scalar]
    """Without the empty ones."""
    period: Period
    position: int
    conditions: tuple[CellCondition, ...] = ()
    """In a decision table, what its key cells mean."""


class CatalogTable(NamedTuple):
    """One table as it stands on a day, with the rows of the other days."""

    definition: TableFile
    place: Place
    history: list[DatedRow]
    """The rows of all dates, in the order written."""
    lookup: LookupTable
    """The rows in force, as formulas see them."""
    rows: list[dict[str, Scalar]]
    """The rows in force, in the order written, without their empty cells."""
    withdrawn: Sequence[dict[str, Scalar]] = ()
    """The built-in rows that house rules take away. They say what a line means that still asks for one."""


def read_catalog(documents: Documents, on: date, report: Report) -> dict[str, CatalogTable]:
    """Read each table as it stands on a day. One whose keys are faulty is left out."""
    tables = {}
    for name, definition in documents.tables.items():
        place = documents.place("tables", name)
        if not _keys_are_sound(definition, place, report):
            documents.left_out.add(name)
            continue
        types = {}
        for column in definition.columns:
            types[column] = _column_type(definition, column, documents, place, report)
        history = list(_read_rows(definition, types, place, report))
        if not definition.has_conditions:
            _report_equal_keys(definition, history, place, report)
        elif definition.match == "one":
            _report_overlapping_conditions(definition, types, history, place, report)
        in_force = [row for row in history if row.period.covers(on)]
        lookup = lookup_for(name, definition, types, in_force)
        rows = [row.cells for row in in_force]
        withdrawn = [_typed(row, definition) for row in documents.withdrawn_rows.get(name, ())]
        tables[name] = CatalogTable(definition, place, history, lookup, rows, withdrawn)
    return tables


def runs_of(rows: Iterable[DatedRow], table: TableFile) -> Iterator[list[DatedRow]]:
    """Give the rows that hold together and share their leading keys, in the order of the last key."""
    choices = table.columns[table.keys[-1]].choices
    groups: dict[tuple[Scalar, ...], list[DatedRow]] = defaultdict(list)
    for row in rows:
        groups[row.key[:-1]].append(row)
    for group in groups.values():
        group.sort(key=lambda row: rank_of(row.key[-1], choices))
        for day in sorted({row.period.first for row in group}):
            yield [row for row in group if row.period.covers(day)]


def rank_of(cell: Scalar, choices: Sequence[str]) -> float:
    """Give a number to sort a cell by. Text that is no declared choice ranks alike, and keeps its order."""
    if isinstance(cell, str):
        return choices.index(cell) if cell in choices else 0
    return cell


def _typed(row: Mapping[str, str | None], table: TableFile) -> dict[str, Scalar]:
    cells = {name: parse_scalar(row.get(name) or "", table.cell_type(name)) for name in table.columns}
    return {name: cell for name, cell in cells.items() if cell is not None and cell != ""}


def lookup_for(name: str, definition: TableFile, types: dict[str, Type], rows: list[DatedRow]) -> LookupTable:
    """Make the table that formulas see, from the rows in force."""
    cells = [row.cells for row in rows]
    if not definition.has_conditions:
        return LookupTable(name, definition.keys, types, cells)
    conditions, matching = [row.conditions for row in rows], definition.match or "all"
    return DecisionTable(
        name, definition.keys, types, cells, conditions, matching, one_row_decides=bool(definition.check)
    )


def first_keys(definition: TableFile) -> list[str]:
    """List the cells of the first key on all dates, withdrawn ones too, since rules may still name them."""
    cells = (row.get(key) for key in definition.keys[:1] for row in (*definition.rows, *definition.withdraw))
    return list(dict.fromkeys(cell for cell in cells if cell))


def _keys_are_sound(definition: TableFile, place: Place, report: Report) -> bool:
    place = place.inside("keys")
    unknown = [key for key in definition.keys if key not in definition.columns]
    for key in unknown:
        report(place, "unknown-column", f"The key '{key}' is no column.", hint_for(key, definition.columns))
    if not definition.keys:
        report(place, "missing-key", "A table needs a key.", "Name the column to look rows up by.")
    return bool(definition.keys) and not unknown


def _column_type(
    definition: TableFile, name: str, documents: Documents, place: Place, report: Report
) -> Type:
    """Type a column. Where its texts are known, a formula that compares it with another is reported."""
    column = definition.columns[name]
    choices = column.choices
    if column.of:
        if other := documents.tables.get(table_key(column.of)):
            choices = first_keys(other)
        elif not documents.lost(table_key(column.of)):
            report.unknown(place.inside("columns", name, "of"), "table", column.of, documents.tables)
    elif not choices and definition.has_conditions:
        choices = _choices_of_input(name, documents) if name in definition.keys else []
    elif not choices and name == definition.keys[0]:
        choices = first_keys(definition)
    return Type(column.type, column.unit, frozenset(choices) if choices and column.type == "text" else None)


def _choices_of_input(name: str, documents: Documents) -> list[str]:
    """Give a key of a decision table the choices of the input that it is named after, if there is one."""
    if not (definition := documents.content.inputs.get(name)):
        return []
    choices = [*definition.choices]
    if definition.choices_from:
        table = documents.tables.get(table_key(definition.choices_from.table))
        if not table:
            return []
        choices += first_keys(table)
    return [choice for choice in choices if choice not in definition.means]


def _read_rows(
    definition: TableFile, types: dict[str, Type], place: Place, report: Report
) -> Iterator[DatedRow]:
    """Type the rows, and report what is wrong in them. A row without a readable key is left out."""
    needed = {name for name, column in definition.columns.items() if not column.optional} | {*definition.keys}
    condition_keys = definition.keys if definition.has_conditions else []
    cell_types = types | dict.fromkeys(condition_keys, TEXT)
    unknown: set[str] = set()
    sound = {} if condition_keys else _sound_cells(definition, types)
    for position, written in enumerate(definition.rows):
        # Nearly every row has no dates and nothing to report, and thousands are read at each start.
        if (cells := _looked_up(written, sound)) and needed <= cells.keys():
            yield DatedRow(tuple(map(cells.__getitem__, definition.keys)), cells, ALWAYS, position)
            continue
        here = place.inside("rows", position)
        cells = _read_cells(written, cell_types, unknown, here, report)
        for name in needed.difference(cells):
            # A cell under a misspelt name is reported already, and is most likely the one that lacks.
            if not written.get(name) and unknown.isdisjoint(written):
                otherwise = "write 'any'" if name in condition_keys else "mark the column 'optional: true'"
                report(here, "missing-key", f"This row has no '{name}'.", f"Fill it in, or {otherwise}.")
        period = read_period(written.get("valid_from"), written.get("valid_until"), here, report)
        conditions = []
        for key in condition_keys:
            if key in cells and (condition := read_condition(str(cells[key]), types[key], here, report)):
                conditions.append(condition)
        if cells.keys() >= {*definition.keys} and len(conditions) == len(condition_keys):
            row_key = tuple(cells[key] for key in definition.keys)
            yield DatedRow(row_key, cells, period, position, tuple(conditions))


def _sound_cells(definition: TableFile, types: dict[str, Type]) -> _SoundCells:
    """Read each different text of each column once, and leave out those that are wrong."""
    sound: _SoundCells = {name: {} for name in types}
    for name, column in types.items():
        for text in {row.get(name) for row in definition.rows}:
            is_allowed = not column.choices or text in column.choices
            if text and is_allowed and (cell := parse_scalar(text, column.kind)) is not None:
                sound[name][text] = cell
    return sound


def _looked_up(written: dict[str, str | None], sound: _SoundCells) -> dict[str, Scalar]:
    try:
        return {name: sound[name][text] for name, text in written.items()}
    except KeyError:
        return {}


def _read_cells(
    written: dict[str, str | None], types: dict[str, Type], unknown: set[str], place: Place, report: Report
) -> dict[str, Scalar]:
    """Read one row. `unknown` collects the names that are no column, so that each is reported only once."""
    cells = {}
    for name, text in written.items():
        if name in types:
            if text:
                report.unless_among(types[name].choices, text, place)
                if (cell := read_scalar(text, types[name].kind, place, report, name)) is not None:
                    cells[name] = cell
        elif name not in DATE_COLUMNS and (text is None or name not in unknown):
            unknown.add(name)
            comma = "A comma cut a cell in two: decimals take a point, and text with a comma takes quotes."
            hint = comma if text is None else hint_for(name, types)
            report(place, "unknown-column", f"The table has no column '{name}'.", hint)
    return cells


def _report_equal_keys(definition: TableFile, rows: list[DatedRow], place: Place, report: Report) -> None:
    """Report rows that have the same key on the same day."""
    if len({row.key for row in rows}) == len(rows):
        return
    latest: dict[tuple[Scalar, ...], DatedRow] = {}
    for row in sorted(rows, key=lambda row: row.period.first):
        earlier = latest.get(row.key)
        if earlier and earlier.period.overlap(row.period):
            written = definition.rows[row.position]
            witness = ", ".join(f"{key}={written[key]}" for key in definition.keys)
            hint = "Remove one, or end the older with valid_until on the day before the newer starts."
            _report_overlap(earlier, row, witness, hint, place, report)
        if not earlier or row.period.last > earlier.period.last:
            latest[row.key] = row


def _report_overlapping_conditions(
    definition: TableFile, types: dict[str, Type], rows: list[DatedRow], place: Place, report: Report
) -> None:
    """Report the rows of a decision table that match the same values as another, and answer differently."""
    columns = [name for name in definition.columns if name not in (*definition.keys, "source")]
    answers = [[row.cells.get(name) for name in columns] for row in rows]

    def clash(earlier: int, later: int) -> bool:
        return answers[earlier] != answers[later] and bool(rows[earlier].period.overlap(rows[later].period))

    hint = "Narrow one of them, or write 'match: first' if the upper row is to win."
    key_types = [types[key] for key in definition.keys]
    for earlier, later, values in overlaps([row.conditions for row in rows], key_types, clash):
        witness = witness_text(definition.keys, values)
        _report_overlap(rows[earlier], rows[later], witness, hint, place, report)


def _report_overlap(
    earlier: DatedRow, row: DatedRow, witness: str, hint: str, place: Place, report: Report
) -> None:
    if (shared := earlier.period.overlap(row.period)) and shared != ALWAYS:
        witness += f" on {shared.last if shared.first == date.min else shared.first}"
    here = place.inside("rows", row.position)
    other = report.mention(place.inside("rows", earlier.position), here)
    message = f"This row overlaps the one {other}: both answer {witness}."
    report(here, "overlapping-rows", message, hint, details={"other": other})
