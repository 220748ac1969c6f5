"""Reading an edited workbook back, into an examined change for each of its products."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from configurator.authoring.plain_rows import PlainRow, match_rows
from configurator.base.source import Source
from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.formats.cells import Table
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.opening import open_parts
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import products_in
from configurator.tables.examination import Examination, examine_rows
from configurator.tables.last_days import ended_offers
from configurator.tables.proposal import Proposal
from configurator.tables.rewriting import gives_rows
from configurator.tables.rows import TableChanges
from configurator.tables.workbook.layout import ReleasedTables, fingerprint, with_edits
from configurator.tables.workbook.worksheets import (
    Grid,
    ListedTable,
    SheetReader,
    grid_of,
    read_grids,
    read_index,
)


@dataclass
class EditedWorkbook:
    """What a workbook would change. With any error, none of it may be taken over."""

    examinations: list[Examination] = field(default_factory=list)
    """One for each product that changes."""
    changes: dict[str, TableChanges] = field(default_factory=dict)
    """The same as a draft holds it, by product. A table whose worksheet changes nothing has no changes."""
    errors: list[str] = field(default_factory=list)
    """Each of these, and of the warnings, names its worksheet and row."""
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """About worksheets that are missing, or are not read."""


@dataclass(frozen=True)
class _EditedSheet:
    name: str
    table: str
    rows: list[PlainRow]
    numbers: dict[int, int]
    """By position in `rows`, the number that Excel shows. A row that came after the export has none."""

    def name_row(self, row: int) -> str:
        return f"in row {self.numbers[row]}" if row in self.numbers else "that came after the export"


def read_edited_workbook(
    file: Source | Path, root: Path, product: str | None, on: date, *, with_consequences: bool = True
) -> EditedWorkbook:
    """Compare a workbook with the rules in `root`: those of one product, or of all that it holds."""
    found, grids = EditedWorkbook(), read_grids(file)
    name = file.name if isinstance(file, Source) else str(file)
    index_sheet, listed = read_index(name, grids)
    _account_for_sheets(found, listed, [sheet for sheet in grids if sheet != index_sheet])
    if product and all(entry.product != product for entry in listed):
        raise ConfiguratorError(f"{name} holds no table of the product '{product}'.")
    present = [entry for entry in listed if entry.worksheet in grids and product in (None, entry.product)]
    for family in dict.fromkeys(entry.product for entry in present):
        if family not in products_in(root):
            found.errors.append(
                f"{root} has no product '{family}'. Name the right --rules, or one --product."
            )
            continue
        rules = checked_rules(Folder.read(root, family), on)
        released = ReleasedTables(rules)
        edited = {}
        for entry in present:
            if entry.product == family and (sheet := _read_sheet(found, entry, grids, rules, released)):
                edited[sheet.table] = sheet
        tables = (entry.table.replace("-", "_") for entry in present if entry.product == family)
        found.changes[family] = {table: [] for table in tables}
        if edited:
            _examine_product(found, rules, edited, with_consequences)
    return found


def read_one_table(file: Path, rules: RuleSet, table: str) -> EditedWorkbook:
    """Compare one table with a list file of any kind, which holds all its rows under the columns' names."""
    if (name := table.replace("-", "_")) not in rules.tables:
        raise ConfiguratorError(
            f"There is no table '{table}'. {hint_for(table, [*rules.tables, 'articles'])}"
        )
    source = Source(str(file), file)
    _, parts = open_parts(source, LayoutFinder(Product(rules), {}), is_typed=False)
    lists = [part for part in parts if isinstance(part, Table)]
    readers = {
        part.name or file.name: SheetReader(part.name or file.name, grid_of(part), rules.tables[name])
        for part in lists
    }
    fitting = {sheet: reader for sheet, reader in readers.items() if reader.rows} or readers
    if len(fitting) != 1:
        raise ConfiguratorError(f"{file} must hold one list with the columns of the table '{table}'.")
    [(sheet, reader)] = fitting.items()
    found = EditedWorkbook(changes={rules.name: {}}, errors=reader.problems)
    rows = list(reader.rows.values())
    if not found.errors and not gives_rows(rules, name, rows):
        _examine_product(
            found, rules, {name: _EditedSheet(sheet, name, rows, dict(enumerate(reader.rows)))}, True
        )
    return found


def _account_for_sheets(found: EditedWorkbook, listed: Iterable[ListedTable], sheets: list[str]) -> None:
    expected = [entry.worksheet for entry in listed]
    missing = ", ".join(f"'{name}'" for name in expected if name not in sheets)
    unknown = ", ".join(f"'{name}'" for name in sheets if name not in expected)
    if missing and unknown:
        found.errors.append(
            f"The workbook has lost {missing} and gained {unknown}. If a worksheet was renamed, "
            "give it its name back; if not, remove the new one."
        )
    elif missing:
        found.notes.append(f"Not in the workbook, so left as it is: {missing}.")
    elif unknown:
        found.notes.append(f"Not read, since it is not in the workbook's list of tables: {unknown}.")


def _read_sheet(
    found: EditedWorkbook,
    entry: ListedTable,
    grids: Mapping[str, Grid],
    rules: RuleSet,
    released: ReleasedTables,
) -> _EditedSheet | None:
    """Give the rows that a worksheet wants its table to have. None if it changes nothing, or is unusable."""
    name, grid = entry.table.replace("-", "_"), grids[entry.worksheet]
    table = rules.tables.get(name)
    reader = SheetReader(entry.worksheet, grid, table) if table else None
    if reader and not reader.problems and gives_rows(rules, name, list(reader.rows.values())):
        return None
    rows = None
    if table and reader and fingerprint(table) == entry.fingerprint:
        rows = list(reader.rows.values())
    elif table and (exported := released.find(name, entry.fingerprint)):
        reader = SheetReader(entry.worksheet, grid, exported)
        rows = [] if reader.problems else with_edits(table, exported, list(reader.rows.values()))
    if not table or not reader or rows is None:
        found.errors.append(
            f"The table {entry.table} of {entry.product} has changed since the export, and worksheet "
            f"'{entry.worksheet}' would undo that. Export again and copy your changes over, or delete "
            "this worksheet to import the others."
        )
        return None
    found.errors += reader.problems
    if reader.problems or gives_rows(rules, name, rows):
        return None
    numbers, typed = list(reader.rows), list(reader.rows.values())
    pairs = match_rows(typed, rows, table.definition.keys)
    return _EditedSheet(entry.worksheet, name, rows, {row: numbers[at] for row, at in pairs.items()})


def _examine_product(
    found: EditedWorkbook, rules: RuleSet, sheets: Mapping[str, _EditedSheet], with_consequences: bool
) -> None:
    def name_row(table: str, position: int) -> str:
        return sheets[table].name_row(position)

    typed = {table: sheet.rows for table, sheet in sheets.items()}
    wanted = {table: [*rows, *ended_offers(rules, table, rows).values()] for table, rows in typed.items()}
    examination = examine_rows(rules, wanted, name_row, with_consequences=with_consequences)
    found.examinations.append(examination)
    found.errors += [_in_workbook_terms(fault, sheets) for fault in examination.errors]
    found.warnings += [_in_workbook_terms(fault, sheets) for fault in examination.warnings]
    found.warnings += map(str, examination.broken_examples)
    if not examination.errors:
        found.changes[rules.name] = {**found.changes[rules.name], **Proposal.of_rows(rules, typed).changes}


def _in_workbook_terms(fault: Diagnostic, sheets: Mapping[str, _EditedSheet]) -> str:
    if fault.table is None or fault.table not in sheets:
        return str(fault)
    sheet = sheets[fault.table]
    row = f", row {sheet.numbers[fault.row]}" if fault.row in sheet.numbers else ""
    details = f" [{fault.code}]\n    hint: {fault.hint}" if fault.code else ""
    return f"Worksheet '{sheet.name}'{row}: {fault.message}{details}"
