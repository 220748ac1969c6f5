"""One table with a person's changes laid over it, and the steps by which they edit it."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import replace

from configurator.authoring.folders import EditConflictError
from configurator.authoring.plain_rows import PlainRow, column_kinds, plain_rows
from configurator.base.wording import WordedError
from configurator.ruleset.catalog import CatalogTable
from configurator.tables.editing.rows import NEW, DraftRow, RowChange, changes_in, filled, lay_changes


class TableDraft:
    """Rows are named by their id. One that is not there any more raises `EditConflictError`."""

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
