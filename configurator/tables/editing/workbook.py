"""An exported and edited workbook, read into drafts."""

from datetime import date
from pathlib import Path
from typing import NamedTuple

from configurator.authoring.plain_rows import plain_rows
from configurator.base.source import Source
from configurator.tables.editing.drafts import PersonalDraft
from configurator.tables.editing.proposal import Proposal
from configurator.tables.editing.rows import TableChanges
from configurator.tables.excel.import_plan import plan_import


class WorkbookChanges(NamedTuple):
    products: dict[str, TableChanges]
    errors: list[str]
    """Each names its worksheet and row. With any, nothing may be taken over."""
    notes: list[str]


def read_changes(name: str, content: bytes, root: Path, on: date) -> WorkbookChanges:
    """This takes seconds, and can run in another process."""
    found = plan_import(Source(name, content), root, None, on)
    products = {}
    for plan in () if found.errors else found.plans:
        wanted = {table: plain_rows(plan.new.tables[table]) for table in plan.tables}
        products[plan.old.name] = Proposal.of_rows(plan.old, wanted).changes
    own_notes = [note for note in found.notes if all(note not in plan.notes for plan in found.plans)]
    return WorkbookChanges(products, found.errors, own_notes)


def take_over(draft: PersonalDraft, changes: TableChanges) -> int:
    """Where both change a row the workbook wins, as a mended one must. Returns how many rows that cost."""
    replaced = 0
    for name, rows in changes.items():
        own, taken = draft.tables.get(name, []), {row.id: row for row in rows}
        replaced += sum(row.id in taken and taken[row.id].after != row.after for row in own)
        draft.tables[name] = [*(row for row in own if row.id not in taken), *rows]
    return replaced
