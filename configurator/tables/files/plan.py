"""What giving tables other rows would do, worked out in full before anything is written."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ruamel.yaml.error import YAMLError

from configurator.authoring.diff.changes import RuleChange, changes_between
from configurator.authoring.examples import OUTDATED, ExampleRunner
from configurator.authoring.folders import write_all
from configurator.authoring.house_rows import (
    HOUSE_TABLE_START,
    HouseLists,
    built_in_rows,
    differences,
    house_lists,
)
from configurator.authoring.lint.rules import examine
from configurator.authoring.plain_rows import PlainRow, match_rows, plain_row, plain_rows
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.ruleset import Folder, Place, RuleSet
from configurator.tables.files.file_edit import EditedFile, RowLists, edit_lists, edit_table

RowNamer = Callable[[str, int], str]
"""From a table and the position of a wanted row to words such as "in row 5"."""


@dataclass(frozen=True)
class TableProblem:
    message: str
    table: str | None = None
    row: int | None = None
    """The position among the table's wanted rows."""
    diagnostic: Diagnostic | None = None


@dataclass
class TablePlan:
    old: RuleSet
    new: RuleSet
    """The rules as they would be. They can be run only if there are no errors."""
    tables: list[str] = field(default_factory=list)
    """Those that change."""
    files: dict[Path, bytes | None] = field(default_factory=dict)
    """What to write, by path within the rule folder. None removes the file."""
    changes: list[RuleChange] = field(default_factory=list)
    errors: list[TableProblem] = field(default_factory=list)
    """Why it cannot be done."""
    warnings: list[TableProblem] = field(default_factory=list)
    """New lint findings, and examples that would start to fail."""
    notes: list[str] = field(default_factory=list)

    def write(self) -> None:
        write_plans([self])


def write_plans(plans: Sequence[TablePlan]) -> None:
    """Write all files of these plans for one rule folder, or none."""
    for plan in plans:
        if plan.errors:
            raise ConfiguratorError(f"Nothing was written. {plan.errors[0].message}")
    if files := {file: content for plan in plans for file, content in plan.files.items()}:
        write_all(plans[0].old.folder.root, files, [plan.old.folder for plan in plans])


def gives_rows(rules: RuleSet, table: str, rows: Sequence[PlainRow]) -> bool:
    """Whether a table gives the same figures as these rows, on every day."""
    return not any(differences(rules.tables[table].definition, plain_rows(rules.tables[table]), rows))


def plan_rows(
    rules: RuleSet,
    wanted: Mapping[str, Sequence[PlainRow]],
    name_row: RowNamer | None = None,
    contents: Mapping[str, bytes] | None = None,
) -> TablePlan:
    """`wanted` holds all rows, of all dates, of each table to change.

    `contents` may give a table's file whole, as it was when it had those rows. It is checked like an edit.
    """
    plan = TablePlan(rules, rules)
    wanted = {name: rows for name, rows in wanted.items() if not gives_rows(rules, name, rows)}
    plan.tables = list(wanted)
    texts = _edit_files(plan, wanted, contents or {})
    if plan.errors or not texts:
        return plan
    folder = rules.folder.with_files(texts)
    unchecked = RuleSet(folder, rules.on, folder.new_report())
    rows = dict(_row_places(unchecked, wanted))
    names = {place: name_row(*row) for place, row in rows.items()} if name_row else {}
    folder = replace(folder, place_names=names, record=_record(rules, unchecked))
    if folder.record != rules.folder.record:
        plan.files[Path(folder.record_file)] = folder.record.encode()
    plan.new, diagnostics = examine(folder, rules.on)
    plan.errors = _located([found for found in diagnostics if found.severity == "error"], folder, rows)
    if not plan.errors:
        plan.errors = [_not_editable(name) for name in wanted if not gives_rows(plan.new, name, wanted[name])]
    if not plan.errors:
        plan.changes = changes_between(rules, plan.new)
        known = {found.message for found in examine(rules.folder, rules.on)[1]} if diagnostics else ()
        plan.warnings = _located([found for found in diagnostics if found.message not in known], folder, rows)
        _run_examples(plan)
    return plan


def edited_folder(rules: RuleSet, wanted: Mapping[str, Sequence[PlainRow]]) -> Folder:
    """The files as they would be. This is much quicker than a plan, since nothing is checked."""
    plan = TablePlan(rules, rules)
    texts = _edit_files(plan, wanted, {})
    if plan.errors:
        raise ConfiguratorError(plan.errors[0].message)
    return rules.folder.with_files(texts)


def own_file(rules: RuleSet, name: str) -> str:
    """The file that a change of this table is written to. In house rules it may not exist yet."""
    if rules.house is None or name not in rules.house.built_in_tables:
        return rules.tables[name].place.file
    own = rules.house.tables.get(name)
    return own.file if own else f"catalog/{rules.name}/{name.replace('_', '-')}.yaml"


def _edit_files(
    plan: TablePlan, wanted: Mapping[str, Sequence[PlainRow]], contents: Mapping[str, bytes]
) -> dict[str, str | None]:
    texts = {}
    for name, rows in wanted.items():
        file = own_file(plan.old, name)
        try:
            if name in contents:
                edited: EditedFile | None = edit_lists(contents[name], plan.old.tables[name], {})
            else:
                edited = _edited_file(plan.old, name, rows)
        except YAMLError:
            plan.errors.append(_not_editable(name))
        except (OSError, UnicodeError) as error:
            plan.errors.append(TableProblem(f"The table's file cannot be read: {error}.", name))
        else:
            plan.files[Path(file)] = edited.content if edited else None
            texts[file] = edited.text if edited else None
    return texts


def _not_editable(table: str) -> TableProblem:
    message = f"The file of {table.replace('_', '-')} cannot be edited as it is laid out. Write a row a line."
    return TableProblem(message, table)


def _edited_file(rules: RuleSet, name: str, rows: Sequence[PlainRow]) -> EditedFile | None:
    """None for a house file in which nothing would be left."""
    table, built_in = rules.tables[name], built_in_rows(rules, name)
    path = rules.folder.path_of(own_file(rules, name))
    if built_in is None or rules.house is None:
        return edit_table(path.read_bytes(), table, rows)
    own = rules.house.tables.get(name)
    content = path.read_bytes() if own else HOUSE_TABLE_START.encode()
    lists = (own.rows, own.withdraw) if own else ([], [])
    written = HouseLists(
        *([{key: cell or "" for key, cell in row.items()} for row in part] for part in lists)
    )
    needed = house_lists(table.definition, built_in, written, rows)
    edited = edit_lists(
        content, table, dict(zip(HouseLists._fields, map(RowLists, written, needed), strict=True))
    )
    left = set(edited.text.splitlines()) - {*HOUSE_TABLE_START.splitlines(), "rows: []", "withdraw: []"}
    return edited if left else None


def _record(old: RuleSet, new: RuleSet) -> str:
    if not (old.house and new.house):
        return ""
    before = {override.address: override.house for override in old.house.overrides}
    edited = (each for each in new.house.overrides if before.get(each.address, each) != each.house)
    record = new.house.record.with_overrides(edited)
    return record.renewed(new.house.overrides, new.house.built_in_version).text()


def _row_places(
    rules: RuleSet, wanted: Mapping[str, Sequence[PlainRow]]
) -> Iterator[tuple[Place, tuple[str, int]]]:
    """Where each wanted row is written in the edited rules."""
    for name in wanted.keys() & rules.tables.keys():
        table = rules.tables[name]
        written = [plain_row(row, table.definition) for row in table.definition.rows]
        for position, origin in match_rows(wanted[name], written, table.definition.keys).items():
            yield table.place.inside("rows", position), (name, origin)


def _located(
    diagnostics: Iterable[Diagnostic], folder: Folder, rows: Mapping[Place, tuple[str, int]]
) -> list[TableProblem]:
    """A problem in an edited table is tied to its row, since that line is in no saved file yet."""
    report, problems = folder.new_report(), []
    for found in diagnostics:
        in_file = {place: row for place, row in rows.items() if str(folder.path_of(place.file)) == found.file}
        starts = {report.line_of(place): row for place, row in in_file.items()}
        table = next((name for name, _ in in_file.values()), None)
        row = starts.get(max((line for line in starts if line <= found.line), default=0))
        problems.append(TableProblem(found.message, table, row[1] if row else None, found))
    return problems


def _run_examples(plan: TablePlan) -> None:
    failing = [run for run in ExampleRunner(plan.new).run_all() if run.problems]
    runner = ExampleRunner(plan.old)
    earlier = {check: list(runner.run(check)) for check in {run.check for run in failing}}
    for after in failing:
        before = earlier[after.check][after.position]
        for problem in () if before.problems else after.problems:
            # Filling a hole is what editing is for, so an example of the hole must not block it.
            if problem.code != OUTDATED:
                plan.warnings.append(TableProblem(problem.message, diagnostic=problem))
            elif not after.is_superseded:
                plan.notes.append(
                    f"{problem.file}:{problem.line}: a no_data example of {after.check} now has data. "
                    f"Change it to '{'fails' if after.raised else 'passes'}'."
                )
