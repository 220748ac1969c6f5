"""Reading an edited workbook back, into an examined change for each of its products."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from pathlib import Path
from typing import NamedTuple

from configurator.authoring.examples import FAILED, ExampleRun
from configurator.authoring.loaded import product_of, rules_of, rules_to_change
from configurator.authoring.plain_rows import PlainRow, match_rows, plain_rows
from configurator.base import wording
from configurator.base.source import Source
from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.formats.cells import Table
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.opening import open_parts
from configurator.ruleset import Folder, RuleSet
from configurator.ruleset.folder import products_in, table_key
from configurator.tables.descriptions import TableWords, fault_note
from configurator.tables.effects import line_effect
from configurator.tables.examination import Examination, examine_rows
from configurator.tables.proposal import Proposal
from configurator.tables.rewriting import gives_rows
from configurator.tables.rows import TableChanges, continuing
from configurator.tables.workbook.layout import fingerprint, released_table, with_edits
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

    lang: str | None
    """The language of the errors, warnings and notes."""
    examinations: list[Examination] = field(default_factory=list)
    """One for each product that changes."""
    changes: dict[str, TableChanges] = field(default_factory=dict)
    """The same as a draft holds it, by product. A table whose worksheet changes nothing has no changes."""
    errors: list[str] = field(default_factory=list)
    """Each of these, and of the warnings, names its worksheet and row."""
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    """About worksheets that are missing, or are not read."""

    def words(self, key: str, **details: object) -> str:
        return wording.text(f"table_import.{key}", self.lang, **details)


class _EditedSheet(NamedTuple):
    """A worksheet that changes its table."""

    name: str
    rows: list[PlainRow]
    numbers: Mapping[int, int]
    """By position in `rows`, the number that Excel shows. A row that came after the export has none."""


def read_edited_workbook(
    file: Source | Path,
    root: Path,
    product: str | None,
    on: date,
    lang: str | None = None,
    *,
    with_consequences: bool = True,
) -> EditedWorkbook:
    """Compare a workbook with the rules in `root`: those of one product, or of all that it holds."""
    found, grids = EditedWorkbook(lang), read_grids(file)
    name = file.name if isinstance(file, Source) else str(file)
    index_sheet, listed = read_index(name, grids)
    _account_for_sheets(found, listed, [sheet for sheet in grids if sheet != index_sheet])
    if product and all(entry.product != product for entry in listed):
        raise ConfiguratorError(f"{name} holds no table of the product '{product}'.")
    by_product: dict[str, list[ListedTable]] = {}
    for entry in listed:
        if entry.worksheet in grids and product in (None, entry.product):
            by_product.setdefault(entry.product, []).append(entry)
    for family, entries in by_product.items():
        if family not in products_in(root):
            found.errors.append(found.words("no_product", product=family))
            continue
        rules = rules_to_change(Folder.read(root, family), on)
        found.changes[family] = {entry.name: [] for entry in entries}
        sheets = {entry.name: _read_sheet(found, entry, grids[entry.worksheet], rules) for entry in entries}
        if edited := {table: sheet for table, sheet in sheets.items() if sheet}:
            _WorkbookChange(found, rules, edited).examine(with_consequences)
    return found


def read_one_table(file: Path, rules: RuleSet, table: str, lang: str | None = None) -> EditedWorkbook:
    """Compare one table with a list file of any kind, which holds all its rows under the columns' names."""
    name, product = table_key(table), product_of(rules)
    if name not in rules.tables:
        hint = hint_for(table, [*rules.tables, "articles"])
        raise ConfiguratorError(f"There is no table '{table}'. {hint}")
    _, parts = open_parts(Source(str(file), file), LayoutFinder(product, {}), is_typed=False)
    words = TableWords(product, name, lang)
    lists = (part for part in parts if isinstance(part, Table))
    readers = [
        SheetReader(part.name or file.name, grid_of(part), rules.tables[name], words) for part in lists
    ]
    fitting = [reader for reader in readers if reader.rows] or readers
    if len(fitting) != 1:
        raise ConfiguratorError(f"{file} must hold one list with the columns of the table '{table}'.")
    [reader] = fitting
    found = EditedWorkbook(lang, changes={rules.name: {}}, errors=reader.problems)
    sheet = _EditedSheet(reader.name, list(reader.rows.values()), dict(enumerate(reader.rows)))
    if not found.errors and not gives_rows(rules, name, sheet.rows):
        _WorkbookChange(found, rules, {name: sheet}).examine(with_consequences=True)
    return found


def _account_for_sheets(found: EditedWorkbook, listed: Iterable[ListedTable], sheets: list[str]) -> None:
    """Note deleted and added worksheets. Both at once may be a new name, whose edits would be lost."""
    expected = [entry.worksheet for entry in listed]
    missing = ", ".join(f"'{name}'" for name in expected if name not in sheets)
    unknown = ", ".join(f"'{name}'" for name in sheets if name not in expected)
    if missing and unknown:
        found.errors.append(found.words("renamed", missing=missing, unknown=unknown))
    elif missing or unknown:
        found.notes.append(
            found.words("missing" if missing else "unlisted", missing=missing, unknown=unknown)
        )


def _read_sheet(found: EditedWorkbook, entry: ListedTable, grid: Grid, rules: RuleSet) -> _EditedSheet | None:
    """Give the rows that a worksheet wants its table to have. None if it changes nothing, or is unusable."""
    words = TableWords(product_of(rules), entry.name, found.lang)
    outdated = found.words(
        "at_sheet", sheet=entry.worksheet, cause=found.words("table_changed", table=words.title)
    )
    table = rules.tables.get(entry.name)
    if table is None:
        found.errors.append(outdated)
        return None
    reader = SheetReader(entry.worksheet, grid, table, words)
    rows: list[PlainRow] | None = list(reader.rows.values())
    if not reader.problems and gives_rows(rules, entry.name, rows or []):
        return None
    if fingerprint(table) != entry.fingerprint:
        rows = None
        if exported := released_table(rules, entry.name, entry.fingerprint):
            reader = SheetReader(entry.worksheet, grid, exported, words)
            rows = [] if reader.problems else with_edits(table, exported, list(reader.rows.values()))
    found.errors += [outdated] if rows is None else reader.problems
    if rows is None or reader.problems or gives_rows(rules, entry.name, rows):
        return None
    numbers = list(reader.rows)
    pairs = match_rows(list(reader.rows.values()), rows, table.definition.keys)
    return _EditedSheet(entry.worksheet, rows, {row: numbers[typed] for row, typed in pairs.items()})


class _WorkbookChange:
    """One product's edited worksheets. They are examined as a draft is, and each fault is told at its row."""

    def __init__(self, found: EditedWorkbook, rules: RuleSet, sheets: Mapping[str, _EditedSheet]) -> None:
        self._found, self._product, self._sheets = found, product_of(rules), sheets
        self._words = cache(lambda table: TableWords(self._product, table, found.lang))
        self._proposal = Proposal.of_rows(rules, {name: sheet.rows for name, sheet in sheets.items()})
        self._typed: dict[tuple[str, str | None], tuple[int, PlainRow]] = {}
        """By table and the proposal's id, the number and the cells of each row in a worksheet."""
        for name, sheet in sheets.items():
            table = rules.tables[name]
            rows = continuing(plain_rows(table), sheet.rows, table.definition)
            for position, number in sheet.numbers.items():
                self._typed[name, rows[position].id] = number, sheet.rows[position]

    def examine(self, with_consequences: bool) -> None:
        found, proposal = self._found, self._proposal
        if errors := self._cell_errors():
            found.errors += errors
            return
        examination = examine_rows(
            proposal.rules, proposal.wanted_rows, self._name_row, with_consequences=with_consequences
        )
        found.examinations.append(examination)
        found.errors += map(self._fault, examination.errors)
        found.warnings += map(self._fault, examination.warnings)
        for run in examination.broken_runs:
            found.warnings += self._broken_example(run, examination)
        found.changes[proposal.rules.name] = {**found.changes[proposal.rules.name], **proposal.changes}

    def _broken_example(self, run: ExampleRun, examination: Examination) -> list[str]:
        """Tell a built-in example as a line with its old and new result. One's own is told by its place."""
        if not run.is_superseded:
            return list(map(str, run.faults(FAILED)))
        lang, new = self._found.lang, product_of(rules_of(examination.new, examination.on))
        effect = line_effect(run.inputs, self._product, new, lang)
        verdicts = dict.fromkeys((effect.old_verdict, effect.new_verdict))
        heading = self._found.words("example", check=new.renderer.rule_label(run.check, lang))
        change = " → ".join(wording.text(f"core.{verdict}", lang) for verdict in verdicts)
        return ["\n  ".join([heading, effect.line, change, *effect.reasons])]

    def _cell_errors(self) -> list[str]:
        errors = []
        for table, problems in self._proposal.problems.items():
            words = self._words(table)
            for id, column, cause in problems:
                if cause.key != "editing.row_twice":  # the examination also names the other row
                    errors.append(self._at_row(table, id, column, words.problem(cause, column)))
        return errors

    def _name_row(self, table: str, position: int) -> str:
        typed = self._typed.get((table, self._proposal.wanted[table][position][0]))
        return str(typed[0]) if typed else self._found.words("after_export")

    def _fault(self, fault: Diagnostic) -> str:
        if fault.table is None:
            return str(fault)
        note = fault_note(self._product, fault, self._found.lang)
        text = f"{note.text} {note.detail}".strip()
        if fault.table not in self._sheets:
            return f"{self._words(fault.table).title}: {text}"
        if fault.code == "overlapping-rows":
            text += " " + self._found.words("other_row", other=fault.details["other"])
        return self._at_row(fault.table, self._proposal.row_of(fault), fault.column, text)

    def _at_row(self, table: str, id: str | None, column: str | None, cause: str) -> str:
        """Put a fault's worksheet, row and cell before it, as far as it has them."""
        found, sheet = self._found, self._sheets[table].name
        if (table, id) not in self._typed:
            return found.words("at_sheet", sheet=sheet, cause=cause)
        words, (number, row) = self._words(table), self._typed[table, id]
        if column:
            cause = f"{words.label(column)}: {words.figure(column, row.get(column))}. {cause}"
        return found.words("at_row", sheet=sheet, row=f"{number} ({words.row_name(row)})", cause=cause)
