"""The full check of a change, before anything is written: what `rules check`, `test` and `diff` would say."""

from bisect import bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import lru_cache
from pathlib import Path, PurePath
from typing import NamedTuple

from configurator.authoring.accepted_examples import AcceptedExamples
from configurator.authoring.diff.consequences import Consequences, consequences
from configurator.authoring.examples import FAILED, OUTDATED, ExampleRun, ExampleRunner
from configurator.authoring.lint.rules import differ_only_in_figures, examine, examine_tables
from configurator.authoring.lint.table_figures import lint_change, without_repeats
from configurator.authoring.loaded import keep, product_of, rules_to_change
from configurator.authoring.plain_rows import hole_name, match_rows, plain_row
from configurator.authoring.reached_examples import reached_examples
from configurator.errors import Diagnostic
from configurator.ruleset import Folder, Place, RuleSet
from configurator.tables.history import TableUndo, undo_for
from configurator.tables.last_days import lapses
from configurator.tables.proposal import Proposal
from configurator.tables.rewriting import gives_rows, not_editable, own_file, renewed_record, rewrite
from configurator.tables.rows import WantedRows

RowNamer = Callable[[str, int], str]
"""From a table and the position of a wanted row to words such as "in row 5"."""


@dataclass
class Examination:
    """What a change would do. It is plain data, since the server has it made in another process.

    If it has `errors`, the fields after those are empty. A fault in a changed table has its `table`, and as
    its `row` the position among the wanted rows.
    """

    old: Folder
    new: Folder
    """The rules as they would be."""
    on: date
    wanted: WantedRows
    """Of the tables that change."""
    errors: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    """What `rules check` would say that it does not say now, and what is odd about the change itself."""
    examples: list[ExampleRun] = field(default_factory=list)
    """Those that come out otherwise than now."""
    files: dict[Path, bytes | None] = field(default_factory=dict)
    """What to write, by path within the rule folder. None removes the file."""
    undo: dict[str, TableUndo] = field(default_factory=dict)
    consequences: Consequences = field(default_factory=lambda: Consequences([], [], []))
    contents: Mapping[str, bytes] = field(default_factory=dict)
    """By table, the files that were given whole."""

    @property
    def problems(self) -> list[Diagnostic]:
        return [*self.errors, *self.warnings]

    @property
    def broken_runs(self) -> list[ExampleRun]:
        """The examples that the change breaks. Filling a hole breaks none: that is what editing is for."""
        return [run for run in self.examples if run.faults(FAILED)]

    @property
    def broken_examples(self) -> list[Diagnostic]:
        return [fault for run in self.examples for fault in run.faults(FAILED)]

    @property
    def outdated_runs(self) -> list[ExampleRun]:
        """The folder's own `no_data` examples whose figure the change brings."""
        return [run for run in self.examples if run.faults(OUTDATED) and not run.is_superseded]

    @property
    def needs_a_yes(self) -> bool:
        """Whether it may be published only after someone has confirmed that it is meant."""
        return bool(self.warnings or self.broken_runs)

    def take_files(self, old: RuleSet, new: RuleSet, files: Mapping[Path, bytes | None]) -> None:
        """Note the table files that give the `new` rules, with the override record and the way back."""
        self.new = replace(new.folder, record=renewed_record(old, new))
        self.files = dict(files)
        if self.new.record != self.old.record:
            self.files[Path(self.new.record_file)] = self.new.record.encode()
        self.undo = {name: undo_for(old, new, name, files[Path(own_file(old, name))]) for name in self.wanted}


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
    """Work out what giving tables these rows would do.

    `contents` may give a table's file whole, as it was when it had those rows. It is checked like an edit.
    """
    wanted = {name: rows for name, rows in wanted.items() if not gives_rows(rules, name, rows)}
    folder, files, errors = rewrite(rules, wanted, contents or {})
    found = Examination(rules.folder, rules.folder, rules.on, wanted, errors, contents=contents or {})
    if errors or not wanted:
        return found

    report = folder.new_report()
    new = RuleSet(folder, rules.on, report)
    places = _RowPlaces(new, wanted)
    only_figures = not report.errors and differ_only_in_figures(rules, new, wanted)
    if only_figures:
        faults = _not_known(examine_tables(new, wanted), lambda: examine_tables(rules, wanted))
        # The first load still has the old record, which cannot know the overrides that were just edited.
        at_load = [fault for fault in report.diagnostics if fault.code != "built-in-changed"]
        faults += _not_known(at_load, lambda: _faults_of(rules))
    else:
        # The first load has shown where the rows now stand, so that the second can name them in its messages.
        names = places.names(name_row) if name_row else {}
        new, faults = examine(replace(folder, place_names=names, record=renewed_record(rules, new)), rules.on)
        faults = _not_known(faults, lambda: _faults_of(rules))
    found.errors = [places.locate(fault) for fault in faults if fault.severity == "error"]
    if not found.errors:
        found.errors = [not_editable(name) for name in wanted if not gives_rows(new, name, wanted[name])]
    if found.errors:
        return found

    found.take_files(rules, new, files)
    keep(new)
    found.warnings = list(map(places.locate, without_repeats([*faults, *lint_change(rules, new, wanted)])))
    for name, rows in wanted.items():
        found.warnings += lapses(rules, name, rows)
    found.examples = _altered_examples(rules, new, list(wanted), only_figures)
    if with_consequences:
        found.consequences = consequences(rules, new)
    return found


@lru_cache(1)
def _faults_of(rules: RuleSet) -> list[Diagnostic]:
    return examine(rules.folder, rules.on)[1]


def _not_known(faults: Sequence[Diagnostic], find_old: Callable[[], list[Diagnostic]]) -> list[Diagnostic]:
    """Leave out the faults that the old rules have too, so that an old one blocks no other change."""
    known = set(map(_identity, find_old())) if faults else set()
    return [fault for fault in faults if _identity(fault) not in known]


def _identity(fault: Diagnostic) -> tuple[str, str]:
    """Tell faults apart without their line, which a change may move. Two tables may share a message."""
    return PurePath(fault.file).name if fault.column else "", fault.message


def _altered_examples(old: RuleSet, new: RuleSet, tables: list[str], only_figures: bool) -> list[ExampleRun]:
    """Run the examples, and keep those that differ from what is written in another way than now."""
    # A text can fail for want of a figure, but not for its size.
    is_narrow = only_figures and all(_filled_cells(old, name) <= _filled_cells(new, name) for name in tables)
    old_runner = ExampleRunner(old, with_texts=not is_narrow)
    runner = ExampleRunner(new, with_texts=not is_narrow)
    accepted = AcceptedExamples(old.folder, old.on)
    altered = []
    for example in reached_examples(product_of(old), new, tables, only_figures=is_narrow):
        run = runner.run_one(*example)
        is_doubtful = run.problems or accepted.lists(run)
        if is_doubtful and run.differences != old_runner.run_one(*example).differences:
            altered.append(run)
    return altered


def _filled_cells(rules: RuleSet, table: str) -> set[tuple[object, ...]]:
    """Name the cells of today's rows that hold something."""
    rows = (row for row in rules.tables[table].history if row.period.covers(rules.on))
    return {(row.key, column) for row in rows for column in row.cells}


class _RowPlaces:
    """Where the wanted rows are written in the edited files, whose lines nobody has seen yet."""

    def __init__(self, rules: RuleSet, wanted: WantedRows) -> None:
        self._rules = rules
        self._report = rules.folder.new_report()
        self._wanted: dict[Place, tuple[str, int]] = {}
        for name in wanted.keys() & rules.tables.keys():
            table = rules.tables[name]
            written = [plain_row(row, table.definition) for row in table.definition.rows]
            for position, origin in match_rows(wanted[name], written, table.definition.keys).items():
                self._wanted[table.place.inside("rows", position)] = name, origin
        self._table_in = {table.place.file: name for name, table in rules.tables.items()}
        self._table_in |= {place.file: name for place, (name, _) in self._wanted.items()}
        self._files = {str(rules.folder.path_of(file)): file for file in self._table_in}
        self._rows: dict[str, list[tuple[int, Place, str]]] = {}

    def names(self, name_row: RowNamer) -> dict[Place, str]:
        return {place: name_row(*row) for place, row in self._wanted.items()}

    def locate(self, fault: Diagnostic) -> Diagnostic:
        """Tie a fault to its table, and to its wanted row. In a table that stays, name the row's key."""
        file = self._files.get(fault.file)
        if file is None:
            return fault
        fault, rows = replace(fault, table=self._table_in[file]), self._rows_in(file)
        above = bisect_right(rows, fault.line, key=lambda row: row[0])
        if not above:
            return fault
        _, place, key = rows[above - 1]
        if place in self._wanted:
            return replace(fault, row=self._wanted[place][1])
        return replace(fault, details={"row": key, **fault.details})

    def _rows_in(self, file: str) -> list[tuple[int, Place, str]]:
        """List the rows in one file from the top, each as its line, its place and its key."""
        if file not in self._rows:
            table = self._rules.tables[self._table_in[file]]
            keys = {table.place.inside("rows", row.position): hole_name(row.key) for row in table.history}
            places = (place for place in {*keys, *self._wanted} if place.file == file)
            rows = [(self._report.line_of(place), place, keys.get(place, "")) for place in places]
            self._rows[file] = sorted(rows, key=lambda row: row[0])
        return self._rows[file]
