"""The full check of a change, before anything is written: what `rules check`, `test` and `diff` would say."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from pathlib import Path, PurePath
from typing import NamedTuple

from configurator.authoring.diff.changes import RuleChange, changes_between
from configurator.authoring.diff.consequences import Consequences, consequences
from configurator.authoring.examples import FAILED, OUTDATED, ExampleRunner, inputs_of
from configurator.authoring.lint.rules import differ_only_in_figures, examine, examine_tables
from configurator.authoring.lint.table_figures import OUTLIER, lint_change, without_repeats
from configurator.authoring.loaded import keep, rules_to_change
from configurator.authoring.plain_rows import PlainRow, hole_name, match_rows, plain_row
from configurator.base import wording
from configurator.errors import Diagnostic
from configurator.ruleset import Folder, Place, RuleSet
from configurator.ruleset.models.rules import ExampleInputs
from configurator.tables.history import TableUndo, undo_for
from configurator.tables.last_days import lapses
from configurator.tables.proposal import Proposal
from configurator.tables.rewriting import (
    gives_rows,
    not_editable,
    own_file,
    renewed_record,
    rewrite,
    with_known_outliers,
)
from configurator.tables.rows import WantedRows

RowNamer = Callable[[str, int], str]
"""From a table and the position of a wanted row to words such as "in row 5"."""


class _WantedRow(NamedTuple):
    table: str
    position: int


class _WrittenRow(NamedTuple):
    line: int
    position: int | None
    """Among the wanted rows; None in a table that does not change."""
    key: str


@dataclass
class Examination:
    """What a change would do. It is plain data, since the server has it made in another process.

    If it has `errors`, the fields after those are empty. A fault in a changed table has its `table`, and as
    its `row` the position among the wanted rows.
    """

    old: Folder
    new: Folder
    """The rules as they would be."""
    wanted: WantedRows
    """Of the tables that change."""
    errors: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    """What `rules check` would say that it does not say now, and what is odd about the change itself."""
    broken_examples: list[Diagnostic] = field(default_factory=list)
    broken_lines: list[tuple[str, ExampleInputs]] = field(default_factory=list)
    """The check and the inputs of each of those examples."""
    notes: list[str] = field(default_factory=list)
    files: dict[Path, bytes | None] = field(default_factory=dict)
    """What to write, by path within the rule folder. None removes the file."""
    undo: dict[str, TableUndo] = field(default_factory=dict)
    changes: list[RuleChange] = field(default_factory=list)
    consequences: Consequences = field(default_factory=lambda: Consequences([], [], []))

    @property
    def problems(self) -> list[Diagnostic]:
        return [*self.errors, *self.warnings]

    @property
    def needs_a_yes(self) -> bool:
        """Whether it may be published only after someone has confirmed that it is meant."""
        return bool(self.warnings or self.broken_examples)


class ExaminationJob(NamedTuple):
    """All of a proposal that its examination needs, in a form that can be sent to another process."""

    folder: Folder
    on: date
    wanted: WantedRows
    contents: Mapping[str, bytes]

    @classmethod
    def of(cls, proposal: Proposal) -> "ExaminationJob":
        return cls(proposal.rules.folder, proposal.first_day, proposal.wanted_rows, proposal.contents)

    def run(self) -> Examination:
        rules = rules_to_change(self.folder, self.on)
        return examine_rows(rules, self.wanted, self._name_row, self.contents)

    def _name_row(self, table: str, position: int) -> str:
        first_cells = list(self.wanted[table][position].values())[:3]
        return f"that starts {', '.join(first_cells)}"


def examine_rows(
    rules: RuleSet,
    wanted: WantedRows,
    name_row: RowNamer | None = None,
    contents: Mapping[str, bytes] | None = None,
    *,
    with_consequences: bool = True,
) -> Examination:
    """Work out what giving tables these rows would do. Making up lines for the consequences takes seconds.

    `contents` may give a table's file whole, as it was when it had those rows. It is checked like an edit.
    """
    wanted = {name: rows for name, rows in wanted.items() if not gives_rows(rules, name, rows)}
    rewritten = rewrite(rules, wanted, contents or {})
    found = Examination(rules.folder, rules.folder, wanted, rewritten.errors)
    if found.errors or not wanted:
        return found

    # A first load shows where the rows now stand, so that a second one can name them in its messages.
    report = rewritten.folder.new_report()
    new = RuleSet(rewritten.folder, rules.on, report)
    places = dict(_row_places(new, wanted))
    names = {place: name_row(*row) for place, row in places.items()} if name_row else {}
    folder = replace(rewritten.folder, place_names=names, record=renewed_record(rules, new))
    only_figures = not report.diagnostics and differ_only_in_figures(rules, new, wanted)
    if only_figures:
        faults = _not_known(examine_tables(new, wanted), lambda: examine_tables(rules, wanted))
    else:
        new, faults = examine(folder, rules.on)
        faults = _not_known(faults, lambda: examine(rules.folder, rules.on)[1])
    found.errors = _located([fault for fault in faults if fault.severity == "error"], new, places)
    if not found.errors:
        found.errors = [not_editable(name) for name in wanted if not gives_rows(new, name, wanted[name])]
    if found.errors:
        return found

    keep(folder, new)
    found.new, found.files = folder, rewritten.files
    if folder.record != rules.folder.record:
        found.files[Path(folder.record_file)] = folder.record.encode()
    found.undo = {
        name: undo_for(rules, new, name, found.files[Path(own_file(rules, name))]) for name in wanted
    }
    found.changes = changes_between(rules, new)
    warnings = without_repeats([*faults, *lint_change(rules, new, wanted)])
    found.warnings = _located(warnings, new, places)
    found.warnings += [fault for name in wanted for fault in _lapsing_changes(rules, name, wanted[name])]
    _run_examples(found, rules, new, only_figures=only_figures)
    if with_consequences:
        found.consequences = consequences(rules, new)
    return found


def confirmed(examination: Examination, on: date) -> Examination:
    """Give the same change after a yes: its unlikely figures are listed as `known_outliers`."""
    names: dict[str, set[str]] = {}
    for warning in examination.warnings:
        if warning.table and warning.table in examination.wanted and OUTLIER in warning.details:
            names.setdefault(warning.table, set()).add(warning.details[OUTLIER])
    if not names:
        return examination
    rules = rules_to_change(examination.old, on)
    contents = {}
    for table in examination.wanted:
        content = examination.files[Path(own_file(rules, table))]
        if content is not None:
            contents[table] = (
                with_known_outliers(content, sorted(names[table])) if table in names else content
            )
    return examine_rows(rules, examination.wanted, contents=contents, with_consequences=False)


def _row_places(rules: RuleSet, wanted: WantedRows) -> Iterator[tuple[Place, _WantedRow]]:
    """Find where each wanted row is written in the edited rules."""
    for name in wanted.keys() & rules.tables.keys():
        table = rules.tables[name]
        written: list[PlainRow] = [plain_row(row, table.definition) for row in table.definition.rows]
        for position, origin in match_rows(wanted[name], written, table.definition.keys).items():
            yield table.place.inside("rows", position), _WantedRow(name, origin)


def _not_known(faults: Sequence[Diagnostic], find_old: Callable[[], list[Diagnostic]]) -> list[Diagnostic]:
    """Leave out the faults that the old rules have too, so that an old one blocks no other change."""
    known = {_identity(fault) for fault in find_old()} if faults else set()
    return [fault for fault in faults if _identity(fault) not in known]


def _identity(fault: Diagnostic) -> tuple[str, str]:
    """Tell faults apart without their line, which a change may move. Two tables may share a message."""
    return PurePath(fault.file).name if fault.column else "", fault.message


def _lapsing_changes(rules: RuleSet, table: str, wanted: Sequence[PlainRow]) -> Iterator[Diagnostic]:
    for lapse in lapses(rules, table, wanted):
        details = {"day": lapse.day.isoformat()}
        yield Diagnostic(
            code="change-lapses",
            message=wording.text("table_limits.change-lapses", None, **details),
            hint="If the change is meant to end on that day, there is nothing to do.",
            severity="warning",
            table=table,
            row=lapse.successor,
            column=lapse.column,
            details=details,
        )


def _located(
    faults: Iterable[Diagnostic], new: RuleSet, places: Mapping[Place, _WantedRow]
) -> list[Diagnostic]:
    """Tie each fault to its table and, in a changed one, to its row, whose line is in no saved file yet."""
    tables = {table.place.file: name for name, table in new.tables.items()}
    tables |= {place.file: row.table for place, row in places.items()}
    files = {str(new.folder.path_of(file)): file for file in tables}
    rows_in = cache(lambda file: _rows_written(file, tables[file], new, places))
    located = []
    for fault in faults:
        file = files.get(fault.file, "")
        rows = rows_in(file) if file else []
        if above := bisect_right(rows, fault.line, key=lambda row: row.line):
            _, position, key = rows[above - 1]
            named = {"row": key} if position is None else {}
            fault = replace(fault, row=position, details={**named, **fault.details})
        located.append(replace(fault, table=tables.get(file)))
    return located


def _rows_written(
    file: str, name: str, rules: RuleSet, wanted: Mapping[Place, _WantedRow]
) -> list[_WrittenRow]:
    """List the rows of a table that stand in one file, from the top."""
    report, table = rules.folder.new_report(), rules.tables[name]
    keys = {table.place.inside("rows", row.position): hole_name(row.key) for row in table.history}
    rows = []
    for place in {*keys, *wanted}:
        if place.file == file:
            position = wanted[place].position if place in wanted else None
            rows.append(_WrittenRow(report.line_of(place), position, keys.get(place, "")))
    return sorted(rows, key=lambda row: row.line)


def _run_examples(found: Examination, old: RuleSet, new: RuleSet, *, only_figures: bool) -> None:
    """Add the examples that come out as written now, and would not after the change."""
    # A text can fail for want of a figure, but not for its size.
    is_narrow = only_figures and all(_filled(old, name) <= _filled(new, name) for name in found.wanted)
    runner, old_runner = (ExampleRunner(rules, with_texts=not is_narrow) for rules in (new, old))
    for run in runner.run_resting_on(found.wanted) if is_narrow else runner.run_all():
        if not run.problems or any(earlier.problems for earlier in old_runner.run(run.check, [run.position])):
            continue
        if failures := [fault for fault in run.problems if fault.code == FAILED]:
            example = new.content.checks[run.check].examples[run.position]
            found.broken_examples += failures
            found.broken_lines.append((run.check, inputs_of(example)))
        for fault in run.problems:
            if fault.code == OUTDATED and not run.is_superseded:
                # Filling a hole is what editing is for, so an example of the hole must not block it.
                found.notes.append(
                    f"{fault.file}:{fault.line}: a no_data example of {run.check} now has data. "
                    f"Change it to '{'fails' if run.raised else 'passes'}'."
                )


def _filled(rules: RuleSet, table: str) -> set[tuple[object, ...]]:
    """Name the cells of today's rows that hold something."""
    rows = (row for row in rules.tables[table].history if row.period.covers(rules.on))
    return {(row.key, column) for row in rows for column in row.cells}
