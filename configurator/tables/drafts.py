"""Each person's unpublished changes to one product, kept in the rule folder but not in version control."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter, ValidationError

from configurator.authoring.folders import EditConflictError
from configurator.authoring.house_rows import share_days
from configurator.authoring.plain_rows import PlainRow, column_kinds, differing, plain_rows
from configurator.base.journal import WORK_FOLDER, locked, path_within, write_durably
from configurator.base.wording import WordedError
from configurator.people import Person
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.house.rows import key_of, period_of
from configurator.tables.proposal import Proposal
from configurator.tables.rows import (
    NEW,
    DraftRow,
    RowChange,
    TableChanges,
    changes_in,
    filled,
    lay_changes,
    within,
)


class TakenOver(NamedTuple):
    """What a workbook did to a draft, in rows."""

    taken: int
    replaced: int
    """Edits made in the browser that gave way."""
    superseded: int
    """Changes of an earlier workbook that this one does not repeat."""


@dataclass
class PersonalDraft:
    """The changes that one person has made so far, by table. This is the stored format."""

    tables: dict[str, list[RowChange]] = field(default_factory=dict)
    valid_from: date | None = None
    """The day from which it is to hold. None: as soon as it is published."""
    from_workbook: dict[str, list[RowChange]] = field(default_factory=dict)
    """By table, the changes that the last workbook brought. The next one takes their place."""

    def proposal(self, rules: RuleSet) -> Proposal:
        return Proposal(rules, self.tables, self.valid_from)

    @contextmanager
    def editing(self, rules: RuleSet, name: str) -> Iterator["TableDraft"]:
        """Give one table to edit, and take its changes over if the block succeeds."""
        table = TableDraft(rules.tables[name], self.tables.get(name, ()))
        yield table
        self.tables[name] = table.changes

    def take_over(self, changes: TableChanges) -> TakenOver:
        """Take a workbook's changes in place of an earlier workbook's, for each table that it holds.

        Edits made in the browser stay, unless the workbook changes the same row.
        """
        replaced = superseded = 0
        for name, rows in changes.items():
            taken = {row.id: row for row in rows}
            earlier = {row.id: row for row in self.from_workbook.get(name, ())}
            kept = []
            for row in self.tables.get(name, ()):
                own = _beyond(row, earlier[row.id]) if row.id in earlier else row
                if row.id in taken:
                    replaced += own is not None and taken[row.id].after != row.after
                    continue
                superseded += own != row
                kept += [own] if own else []
            self.tables[name] = [*kept, *rows]
            self.from_workbook[name] = list(rows)
        return TakenOver(sum(map(len, changes.values())), replaced, superseded)


def _beyond(change: RowChange, from_workbook: RowChange) -> RowChange | None:
    """Give what is left of a row's change without the part that a workbook made, if anything."""
    if change.after == from_workbook.after:
        return None
    if not (change.before and change.after and from_workbook.before and from_workbook.after):
        return change
    cells = dict(change.after)
    for name in differing(from_workbook.before, from_workbook.after):
        if cells.get(name) == from_workbook.after.get(name):
            cells[name] = change.before.get(name, "")
    return replace(change, after=filled(cells)) if filled(cells) != change.before else None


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
        """Give the draft, and save it if the block succeeds. Two tabs take turns, so no edit is lost."""
        with locked(self._root):
            draft = self.read()
            yield draft
            self.write(draft)

    def discard(self) -> None:
        """Remove the draft without reading it, so that a damaged one can go too."""
        with locked(self._root):
            self.write(PersonalDraft())

    def write(self, draft: PersonalDraft) -> None:
        """Save a draft, or remove its file if it is empty. The caller holds the folder's lock."""
        draft.tables = {name: changes for name, changes in draft.tables.items() if changes}
        for name in draft.from_workbook.keys() - draft.tables.keys():
            del draft.from_workbook[name]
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
        """Write cells of a row. An empty text empties one."""
        position = self._position(id)
        row = self.rows[position]
        if row.after is None:
            raise WordedError("editing.row_is_withdrawn")
        self.rows[position] = replace(row, after=self._in_order({**row.after, **cells}))

    def add(self, cells: Mapping[str, str], below: str | None = None) -> str:
        """Add a row below another, or else last, and give its id."""
        row = DraftRow(f"{NEW}{secrets.token_hex(6)}", None, None, self._in_order(cells))
        self.rows.insert(self._position(below) + 1 if below else len(self.rows), row)
        return row.id

    def copy(self, id: str) -> str:
        """Add a row like this one below it, without the cells that must be unique. Return its id."""
        columns = self.table.definition.columns
        unique = {name: "" for name, column in columns.items() if column.unique}
        return self.add(self.row(id).cells | unique, id)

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
        heirs = self._heirs_of(row)
        if row.published is not None:
            self.rows[position] = replace(row, before=row.published)
        elif heirs or row.after is None:
            for at in heirs:
                self.rows[at] = replace(self.rows[at], after=self._changed_like(row, self.rows[at]))
            del self.rows[position]
        else:
            self.rows[position] = DraftRow(f"{NEW}{id}", None, None, row.after)

    def _heirs_of(self, gone: DraftRow) -> list[int]:
        """Find the published rows that now hold on a row's days, as after a change that split it by date."""
        table, before, heirs = self.table.definition, gone.before or {}, []
        for position, row in enumerate(self.rows):
            now = row.published
            if now and key_of(now, table) == key_of(before, table) and share_days(now, before):
                heirs.append(position)
        return heirs

    def _changed_like(self, model: DraftRow, row: DraftRow) -> PlainRow | None:
        """Make one row's change in another. That keeps its own days, as far as the change leaves them."""
        if model.after is None or row.after is None:
            return None
        edited = model.edited_columns
        cells = row.after | {name: model.after.get(name, "") for name in edited if name not in DATE_COLUMNS}
        kept = cells if set(edited).isdisjoint(DATE_COLUMNS) else within(cells, period_of(model.after))
        return self._in_order(kept) if kept else None

    def move(self, id: str, step: int) -> str:
        """Move a row past the next one in force, up for -1 or down for 1. Give the id that it then has."""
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
