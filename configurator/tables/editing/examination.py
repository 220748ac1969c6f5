"""The full check of a proposal. It takes seconds, so all of it can be sent to another process and back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

from configurator.authoring.diff.consequences import Consequences, consequences
from configurator.authoring.plain_rows import PlainRow
from configurator.errors import Diagnostic
from configurator.product import checked_rules
from configurator.ruleset import Folder
from configurator.tables.editing.history import TableUndo, undo_for
from configurator.tables.editing.proposal import Proposal
from configurator.tables.files.plan import TablePlan, TableProblem, own_file, plan_rows

_BROKEN_EXAMPLE = "example-failed"


class ExaminationJob(NamedTuple):
    folder: Folder
    on: date
    wanted: Mapping[str, list[tuple[str, PlainRow]]]
    contents: Mapping[str, bytes]

    @classmethod
    def of(cls, proposal: Proposal) -> "ExaminationJob":
        return cls(proposal.rules.folder, proposal.first_day, proposal.wanted, proposal.contents)


@dataclass(frozen=True)
class RuleProblem:
    """What `rules check` or `rules test` would say, in their English words."""

    is_error: bool
    message: str
    code: str = ""
    hint: str = ""
    table: str | None = None
    row: str | None = None
    """The id of the draft row."""
    place: str = ""
    """The file and line, for a problem outside the changed tables."""
    text: str = ""
    """What that line says."""


@dataclass(frozen=True)
class Examination:
    """If it has errors, only `problems` is filled in."""

    problems: list[RuleProblem]
    folder: Folder
    """The rules as they would be."""
    files: Mapping[Path, bytes | None] = field(default_factory=dict)
    undo: Mapping[str, TableUndo] = field(default_factory=dict)
    broken_examples: list[RuleProblem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    consequences: Consequences = field(default_factory=lambda: Consequences([], [], []))

    @property
    def errors(self) -> list[RuleProblem]:
        return [problem for problem in self.problems if problem.is_error]


def examine_change(job: ExaminationJob) -> Examination:
    old = checked_rules(job.folder, job.on)
    wanted = {name: [cells for _, cells in rows] for name, rows in job.wanted.items()}
    plan = plan_rows(old, wanted, lambda table, at: _name(job, table, at), job.contents)
    if plan.errors:
        return Examination([_located(problem, job, plan, True) for problem in plan.errors], job.folder)
    warnings = [_located(problem, job, plan, False) for problem in plan.warnings]
    return Examination(
        problems=[problem for problem in warnings if problem.code != _BROKEN_EXAMPLE],
        folder=plan.new.folder,
        files=plan.files,
        undo={
            name: undo_for(old, plan.new, name, plan.files[Path(own_file(old, name))]) for name in plan.tables
        },
        broken_examples=[problem for problem in warnings if problem.code == _BROKEN_EXAMPLE],
        notes=plan.notes,
        consequences=consequences(old, plan.new),
    )


def _name(job: ExaminationJob, table: str, position: int) -> str:
    return f"that starts {', '.join(list(job.wanted[table][position][1].values())[:3])}"


def _located(problem: TableProblem, job: ExaminationJob, plan: TablePlan, is_error: bool) -> RuleProblem:
    found = problem.diagnostic or Diagnostic(code="", message=problem.message, file="")
    if problem.table:
        row = None if problem.row is None else job.wanted[problem.table][problem.row][0]
        return RuleProblem(is_error, found.message, found.code, found.hint, problem.table, row)
    folder = plan.new.folder
    tables = (
        name for name, table in plan.new.tables.items() if str(folder.path_of(table.place.file)) == found.file
    )
    place = f"{Path(found.file).name}:{found.line}"
    return RuleProblem(
        is_error, found.message, found.code, found.hint, next(tables, None), None, place, found.text
    )
