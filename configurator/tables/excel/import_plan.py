"""Reads an edited workbook into plans for its products' tables."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from configurator.authoring.plain_rows import PlainRow, match_rows
from configurator.base.source import Source
from configurator.errors import ConfiguratorError
from configurator.product import checked_rules
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import products_in
from configurator.tables.excel.earlier_release import ReleasedTables, with_edits
from configurator.tables.excel.workbook_format import fingerprint
from configurator.tables.excel.worksheets import Grid, ListedTable, SheetReader, read_grids, read_index
from configurator.tables.files.plan import TablePlan, TableProblem, gives_rows, plan_rows


@dataclass
class ImportPlan:
    """The problems of all plans and of the workbook itself, each naming its worksheet and row."""

    plans: list[TablePlan] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _EditedSheet:
    name: str
    table: str
    rows: list[PlainRow]
    numbers: dict[int, int]
    """By position in `rows`, the number that Excel shows. A row that came after the export has none."""

    def name_row(self, row: int) -> str:
        return f"in row {self.numbers[row]}" if row in self.numbers else "that came after the export"


def plan_import(file: Source | Path, root: Path, product: str | None, on: date) -> ImportPlan:
    plan, sheets = ImportPlan(), read_grids(file)
    name = file.name if isinstance(file, Source) else str(file)
    index_sheet, listed = read_index(name, sheets)
    _account_for_sheets(plan, listed, [sheet for sheet in sheets if sheet != index_sheet])
    if product and all(entry.product != product for entry in listed):
        raise ConfiguratorError(f"{name} holds no table of the product '{product}'.")
    present = [entry for entry in listed if entry.worksheet in sheets and product in (None, entry.product)]
    for family in dict.fromkeys(entry.product for entry in present):
        if family not in products_in(root):
            plan.errors.append(f"{root} has no product '{family}'. Name the right --rules, or one --product.")
            continue
        rules = checked_rules(Folder.read(root, family), on)
        released, entries = ReleasedTables(rules), [entry for entry in present if entry.product == family]
        found = (_read_sheet(plan, entry, sheets[entry.worksheet], rules, released) for entry in entries)
        if edited := {sheet.table: sheet for sheet in found if sheet}:
            _plan_product(plan, rules, edited)
    return plan


def _account_for_sheets(plan: ImportPlan, listed: Iterable[ListedTable], sheets: list[str]) -> None:
    expected = [entry.worksheet for entry in listed]
    missing = ", ".join(f"'{name}'" for name in expected if name not in sheets)
    unknown = ", ".join(f"'{name}'" for name in sheets if name not in expected)
    if missing and unknown:
        plan.errors.append(
            f"The workbook has lost {missing} and gained {unknown}. If a worksheet was renamed, "
            "give it its name back; if not, remove the new one."
        )
    elif missing:
        plan.notes.append(f"Not in the workbook, so left as it is: {missing}.")
    elif unknown:
        plan.notes.append(f"Not read, since it is not in the workbook's list of tables: {unknown}.")


def _read_sheet(
    plan: ImportPlan, entry: ListedTable, grid: Grid, rules: RuleSet, released: ReleasedTables
) -> _EditedSheet | None:
    """None if the worksheet changes nothing, or cannot be used."""
    name = entry.table.replace("-", "_")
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
        plan.errors.append(
            f"The table {entry.table} of {entry.product} has changed since the export, and worksheet "
            f"'{entry.worksheet}' would undo that. Export again and copy your changes over, or delete "
            "this worksheet to import the others."
        )
        return None
    plan.errors += reader.problems
    if reader.problems or gives_rows(rules, name, rows):
        return None
    numbers, typed = list(reader.rows), list(reader.rows.values())
    pairs = match_rows(typed, rows, table.definition.keys)
    return _EditedSheet(entry.worksheet, name, rows, {row: numbers[at] for row, at in pairs.items()})


def _plan_product(plan: ImportPlan, rules: RuleSet, sheets: Mapping[str, _EditedSheet]) -> None:
    wanted = {table: sheet.rows for table, sheet in sheets.items()}
    planned = plan_rows(rules, wanted, lambda table, row: sheets[table].name_row(row))
    plan.plans.append(planned)
    plan.errors += [_in_workbook_terms(problem, sheets) for problem in planned.errors]
    plan.warnings += [_in_workbook_terms(problem, sheets) for problem in planned.warnings]
    plan.notes += planned.notes


def _in_workbook_terms(problem: TableProblem, sheets: Mapping[str, _EditedSheet]) -> str:
    if problem.table is None:
        return str(problem.diagnostic or problem.message)
    sheet, found = sheets[problem.table], problem.diagnostic
    row = f", row {sheet.numbers[problem.row]}" if problem.row in sheet.numbers else ""
    details = f" [{found.code}]\n    hint: {found.hint}" if found else ""
    return f"Worksheet '{sheet.name}'{row}: {problem.message}{details}"
