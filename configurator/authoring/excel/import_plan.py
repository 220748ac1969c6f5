"""What importing a workbook would do, worked out in full before anything is written."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from configurator.authoring.diff.changes import RuleChange, changes_between
from configurator.authoring.examples import OUTDATED, ExampleRunner
from configurator.authoring.excel.workbook_format import fingerprint
from configurator.authoring.excel.worksheets import Grid, ListedTable, SheetReader, read_grids, read_index
from configurator.authoring.lint.rules import examine
from configurator.authoring.plain_rows import PlainRow, plain_rows
from configurator.authoring.tables.file_edit import EditedTable, edit_table
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.product import checked_rules
from configurator.ruleset import Folder, Place, RuleSet
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.folder import products_in


@dataclass
class ImportPlan:
    files: dict[Path, bytes] = field(default_factory=dict)
    """What to write, by path within the rule folder."""
    changes: dict[str, list[RuleChange]] = field(default_factory=dict)
    """By product."""
    errors: list[str] = field(default_factory=list)
    """Why it cannot be done."""
    warnings: list[str] = field(default_factory=list)
    """New lint findings, and examples that would start to fail."""
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _EditedSheet:
    name: str
    table: CatalogTable
    rows: dict[int, PlainRow]
    """By the number that Excel shows."""
    edited: EditedTable

    @property
    def numbers(self) -> dict[Place, int]:
        """Excel's number for each row of the edited file."""
        numbers = list(self.rows)
        return {self.table.place.inside("rows", at): numbers[row] for at, row in enumerate(self.edited.order)}


def plan_import(file: Path, root: Path, product: str | None, on: date) -> ImportPlan:
    plan, sheets = ImportPlan(), read_grids(file)
    index_sheet, listed = read_index(str(file), sheets)
    _account_for_sheets(plan, listed, [sheet for sheet in sheets if sheet != index_sheet])
    if product and all(entry.product != product for entry in listed):
        raise ConfiguratorError(f"{file} holds no table of the product '{product}'.")
    present = [entry for entry in listed if entry.worksheet in sheets and product in (None, entry.product)]
    for family in dict.fromkeys(entry.product for entry in present):
        if family not in products_in(root):
            plan.errors.append(f"{root} has no product '{family}'. Name the right --rules, or one --product.")
            continue
        rules = checked_rules(Folder.read(root, family), on)
        found = (_read_sheet(plan, entry, sheets, rules) for entry in present if entry.product == family)
        if edited := [sheet for sheet in found if sheet]:
            _try_out(plan, rules, edited)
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
    plan: ImportPlan, entry: ListedTable, sheets: Mapping[str, Grid], rules: RuleSet
) -> _EditedSheet | None:
    """None if the worksheet changes nothing, or cannot be used."""
    table = rules.tables.get(entry.table.replace("-", "_"))
    reader = SheetReader(entry.worksheet, sheets[entry.worksheet], table) if table else None
    if table and reader and not reader.problems and _same_rows(reader.rows.values(), plain_rows(table)):
        return None
    if not table or not reader or fingerprint(table) != entry.fingerprint:
        plan.errors.append(
            f"The table {entry.table} of {entry.product} has changed since the export, and worksheet "
            f"'{entry.worksheet}' would undo that. Export again and copy your changes over, or delete "
            "this worksheet to import the others."
        )
        return None
    if reader.problems:
        plan.errors += reader.problems
        return None
    content = (rules.folder.root / table.place.file).read_bytes()
    return _EditedSheet(
        entry.worksheet, table, reader.rows, edit_table(content, table, list(reader.rows.values()))
    )


def _same_rows(some: Iterable[PlainRow], others: Iterable[PlainRow]) -> bool:
    return sorted(sorted(row.items()) for row in some) == sorted(sorted(row.items()) for row in others)


def _try_out(plan: ImportPlan, old: RuleSet, sheets: list[_EditedSheet]) -> None:
    texts = old.folder.texts | {sheet.table.place.file: sheet.edited.text for sheet in sheets}
    names = {place: f"in row {number}" for sheet in sheets for place, number in sheet.numbers.items()}
    folder = replace(old.folder, texts=texts, place_names=names)
    new, diagnostics = examine(folder, old.on)
    if errors := [found for found in diagnostics if found.severity == "error"]:
        plan.errors += _in_workbook_terms(errors, folder, sheets)
        return
    for sheet in sheets:
        file, wanted = sheet.table.place.file, [sheet.rows[number] for number in sheet.numbers.values()]
        if plain_rows(new.tables[sheet.table.lookup.name]) != wanted:
            plan.errors.append(f"{file} cannot be edited as it is laid out. Write a row a line.")
        plan.files[Path(file)] = sheet.edited.content
    plan.changes[old.name] = changes_between(old, new)
    known = {(found.file, found.message) for found in examine(old.folder, old.on)[1]}
    fresh = [found for found in diagnostics if (found.file, found.message) not in known]
    plan.warnings += _in_workbook_terms(fresh, folder, sheets)
    _run_examples(plan, old, new)


def _run_examples(plan: ImportPlan, old: RuleSet, new: RuleSet) -> None:
    for before, after in zip(ExampleRunner(old).run_all(), ExampleRunner(new).run_all(), strict=True):
        for problem in () if before.problems else after.problems:
            # Filling a hole is what the workbook is for, so an example of the hole must not block it.
            if problem.code == OUTDATED:
                plan.notes.append(
                    f"{problem.file}:{problem.line}: a no_data example of {after.check} now has data. "
                    f"Change it to '{'fails' if after.raised else 'passes'}'."
                )
            else:
                plan.warnings.append(str(problem))


def _in_workbook_terms(
    diagnostics: Iterable[Diagnostic], folder: Folder, sheets: list[_EditedSheet]
) -> Iterator[str]:
    """A problem in an edited row names its worksheet and row, since that line is in no file yet."""
    report = folder.new_report()
    by_file = {str(folder.root / sheet.table.place.file): sheet for sheet in sheets}
    for found in diagnostics:
        if not (sheet := by_file.get(found.file)):
            yield str(found)
            continue
        numbers = {report.line_of(place): number for place, number in sheet.numbers.items()}
        row = numbers.get(max((line for line in numbers if line <= found.line), default=0))
        place = f"Worksheet '{sheet.name}'{f', row {row}' if row else ''}"
        yield f"{place}: {found.message} [{found.code}]\n    hint: {found.hint}"
