"""Each person's unpublished changes to one product, kept in the rule folder but not in version control."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from configurator.authoring.folders import EditConflictError
from configurator.authoring.plain_rows import PlainRow, column_kinds, plain_rows
from configurator.base.journal import WORK_FOLDER, locked, path_within, write_durably
from configurator.base.wording import WordedError
from configurator.people import Person
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog import CatalogTable
from configurator.tables.proposal import Proposal
from configurator.tables.rows import NEW, DraftRow, RowChange, TableChanges, changes_in, filled, lay_changes


@dataclass
class PersonalDraft:
    """The changes that one person has made so far, by table. This is the stored format."""

    tables: dict[str, list[RowChange]] = field(default_factory=dict)
    valid_from: date | None = None
    """The day from which it is to hold. None: as soon as it is published."""

    def proposal(self, rules: RuleSet) -> Proposal:
        return Proposal(rules, self.tables, self.valid_from)

    def table(self, rules: RuleSet, name: str) -> "TableDraft":
        return TableDraft(rules.tables[name], self.tables.get(name, ()))

    def take_over(self, changes: TableChanges) -> int:
        """Add a workbook's changes, which win where both change a row. Return how many rows that cost."""
        replaced = 0
        for name, rows in changes.items():
            own, taken = self.tables.get(name, []), {row.id: row for row in rows}
            replaced += sum(row.id in taken and taken[row.id].after != row.after for row in own)
            self.tables[name] = [*(row for row in own if row.id not in taken), *rows]
        return replaced


_FORM = TypeAdapter(PersonalDraft)


class DraftFile:
    """Where one person's draft for one product is kept."""

    def __init__(self, rules: RuleSet, owner: Person) -> None:
        self._root = rules.folder.root
        # A name may hold anything, so it is not used as a file's name.
        name = digest([owner.name.casefold().encode(errors="replace")])[:16]
        self.file = Path(WORK_FOLDER, f"draft-{rules.name}-{name}.json")

    def read(self) -> PersonalDraft:
        try:
            return _FORM.validate_json((self._root / self.file).read_bytes())
        except FileNotFoundError:
            return PersonalDraft()
        except (OSError, ValidationError):
            raise WordedError("editing.unreadable_file", file=self._root / self.file) from None

    @contextmanager
    def changing(self) -> Iterator[PersonalDraft]:
        """The draft is saved if the block succeeds. Two tabs take turns, so neither loses an edit."""
        with locked(self._root):
            draft = self.read()
            yield draft
            self.write(draft)

    def discard(self) -> None:
        with locked(self._root):
            self.write(PersonalDraft())

    def write(self, draft: PersonalDraft) -> None:
        """The caller holds the folder's lock."""
        draft.tables = {name: changes for name, changes in draft.tables.items() if changes}
        write_durably(path_within(self._root, self.file), _FORM.dump_json(draft) if draft.tables else None)


class TableDraft:
    """One table with a person's changes laid over it, and the steps by which they edit it.

    Rows are named by their id. One that is not there any more raises `EditConflictError`.
    """

    def __init__(self, table: CatalogTable, changes: Sequence[RowChange] = ()) -> None:
        self.table = table
        self.columns = list(column_kinds(table))
        self.rows = lay_changes(plain_rows(table), changes, table.definition)

    @property
    def changes(self) -> list[RowChange]:
        return changes_in(self.rows)

    def row(self, id: str) -> DraftRow:
        return self.rows[self._position(id)]

    def set(self, id: str, cells: Mapping[str, str]) -> None:
        """An empty text empties a cell."""
        position = self._position(id)
        row = self.rows[position]
        if row.after is None:
            raise WordedError("editing.row_is_withdrawn")
        self.rows[position] = replace(row, after=self._in_order({**row.after, **cells}))

    def add(self, cells: Mapping[str, str], below: str | None = None) -> str:
        """Returns the new row's id. Without `below` it goes last."""
        row = DraftRow(f"{NEW}{secrets.token_hex(6)}", None, None, self._in_order(cells))
        self.rows.insert(self._position(below) + 1 if below else len(self.rows), row)
        return row.id

    def withdraw(self, id: str) -> None:
        position = self._position(id)
        row = self.rows[position]
        self.rows[position : position + 1] = [] if row.before is None else [replace(row, after=None)]

    def restore(self, id: str) -> None:
        """Give up the row's changes, and take it as it is published."""
        position = self._position(id)
        cells = self.rows[position].published
        self.rows[position : position + 1] = [] if cells is None else [DraftRow(id, cells, cells, cells)]

    def insist(self, id: str) -> None:
        """Settle a conflict in the draft's favour, now that its owner has seen the other change."""
        position = self._position(id)
        row = self.rows[position]
        if row.published is not None:
            self.rows[position] = replace(row, before=row.published)
        elif row.after is None:
            del self.rows[position]
        else:
            self.rows[position] = DraftRow(f"{NEW}{id}", None, None, row.after)

    def move(self, id: str, step: int) -> str:
        """Past the next row in force, up for -1 or down for 1. Returns the id that the row then has."""
        position = self._position(id)
        row = self.rows[position]
        beyond = range(position + step, len(self.rows) if step > 0 else -1, step)
        passed = next((self.rows[at] for at in beyond if self.rows[at].after is not None), None)
        if passed is None or row.after is None:
            return id
        self.withdraw(id)
        moved = DraftRow(f"{NEW}{secrets.token_hex(6)}", None, None, row.after)
        self.rows.insert(self._position(passed.id) + (step > 0), moved)
        return moved.id

    def _position(self, id: str) -> int:
        for position, row in enumerate(self.rows):
            if row.id == id:
                return position
        raise EditConflictError("editing.table_changed")

    def _in_order(self, cells: Mapping[str, str]) -> PlainRow:
        return filled({name: cells.get(name, "") for name in self.columns})
