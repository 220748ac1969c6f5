"""A built-in table with the rows and withdrawals of its house file."""

from collections.abc import Sequence
from datetime import date

from configurator.base.suggest import hint_for
from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.folder import Folder
from configurator.ruleset.house.data import Located, list_of, mapping_of, same, shown
from configurator.ruleset.house.merging import Merger
from configurator.ruleset.house.overrides import Address, Override
from configurator.ruleset.house.rows import (
    LaidRow,
    RowKey,
    WrittenRow,
    by_key,
    during,
    is_complete,
    key_of,
    lay_rows,
    period_of,
    withdraws,
)
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import read_period


class HouseRows:
    """Checks the rows and withdrawals of one house file, notes them as overrides, and lays them."""

    def __init__(self, name: str, table: TableFile, built_in: Located, merger: Merger) -> None:
        self._name = name
        self._table = table
        self._built_in = built_in.items()
        self._positions = by_key(built_in.value, table)
        self._merger = merger
        self._report = merger.report
        self.withdrawn_rows: list[dict[str, str | None]] = []
        """After `lay`, the built-in rows that were withdrawn."""

    def lay(self, written: Located, withdrawn: Located) -> tuple[Located, list[dict[str, str | None]]]:
        """Give the rows that result, and the withdrawals that took effect."""
        withdrawals = [item.value for item in withdrawn.items() if self._accept_withdrawal(item)]
        named = map(self._without_gone_columns, written.items())
        over = [item for item in named if item and self._accept_row(item, withdrawals)]
        under = [item.value for item in self._built_in]
        laid = lay_rows(self._table, under, withdrawals, [item.value for item in over])
        return list_of([self._located(row, over) for row in laid], written.place), withdrawals

    def _without_gone_columns(self, item: Located) -> Located | None:
        """Drop the cells of columns that are no longer built in. Gives None if the row named no other."""
        kept, known = dict(item.value), (*self._table.columns, *DATE_COLUMNS)
        for name in item.value:
            if name not in known and self._merger.is_gone((*self._address(item.value), name), item):
                del kept[name]
        is_idle = kept != item.value and kept.keys() <= {*self._table.keys, *DATE_COLUMNS}
        return None if is_idle else Located(kept, item.place)

    def _located(self, row: LaidRow, over: list[Located]) -> Located:
        """Give each cell the place that it comes from, so that a house figure can be told from ours."""
        if row.over is None:
            assert row.under is not None  # each row comes from one layer at least
            return Located(row.cells, self._built_in[row.under].place)
        house = over[row.over]
        if row.under is None:
            return Located(row.cells, house.place)
        built_in = self._built_in[row.under].entries()
        keys = {key: built_in[key] for key in self._table.keys}
        return Located(row.cells, mapping_of(built_in | house.entries() | keys, house.place).place)

    def _address(self, row: WrittenRow) -> Address:
        key = zip(self._table.keys, key_of(row, self._table), strict=False)
        parts = [*key, *during({}, period_of(row)).items()]
        return "tables", self._name, "rows", ", ".join(f"{name}={shown(cell)}" for name, cell in parts)

    def _is_well_formed(self, item: Located, allowed: list[str], needed: list[str]) -> bool:
        """Report a row's unknown cells, missing key and faulty dates, and tell whether it had none."""
        row, known, reported = item.value, [*allowed, *DATE_COLUMNS], len(self._report.diagnostics)
        unknown = [name for name in row if name not in known]
        for name in unknown:
            comma = "A comma cut a cell in two: decimals take a point, and text takes quotes."
            hint = comma if row[name] is None else hint_for(name, known)
            self._report(item.place, "unknown-column", f"'{name}' cannot stand in this row.", hint)
        missing = [name for name in needed if not row.get(name)]
        if missing and not unknown:
            hint = f"A row is named by its keys: {', '.join(self._table.keys)}."
            self._report(item.place, "missing-key", f"This row has no '{missing[0]}'.", hint)
        read_period(row.get("valid_from"), row.get("valid_until"), item.place, self._report)
        return len(self._report.diagnostics) == reported

    def _accept_withdrawal(self, item: Located) -> bool:
        keys = self._table.keys
        named = max((index + 1 for index, key in enumerate(keys) if key in item.value), default=1)
        if not self._is_well_formed(item, keys, keys[:named]):
            return False
        address = self._address(item.value)
        found = [row.value for row in self._built_in if withdraws(item.value, row.value, self._table)]
        self.withdrawn_rows += found
        if found:
            figures = [_other_cells(row, "source") for row in found]
            self._merger.note(Override(address, item.place, _one_or_all(figures), None))
        else:
            self._merger.not_found(address, item, self._key_hint(item.value))
        return bool(found)

    def _accept_row(self, item: Located, withdrawals: Sequence[WrittenRow]) -> bool:
        table, row = self._table, item.value
        if not self._is_well_formed(item, list(table.columns), table.keys):
            return False
        address = self._address(row)
        same_key = [self._built_in[index].value for index in self._positions.get(key_of(row, table), ())]
        left = [laid.cells for laid in lay_rows(table, same_key, withdrawals, [])]
        under = [other for other in left if period_of(other).overlap(period_of(row))]
        cells = _other_cells(row, *table.keys, *DATE_COLUMNS)
        if under:
            if not cells and (len(table.columns) > len(table.keys) or len(row) > len(table.keys)):
                hint = "Name the cells to change. To end a row, list it under 'withdraw' with 'valid_from'."
                self._report(item.place, "missing-key", "This row changes no cell.", hint)
            for name, text in cells.items():
                figures = _one_or_all([other.get(name, "") for other in under])
                self._merger.note(Override((*address, name), item.place, figures, text or ""))
        elif not is_complete(row, table):
            lacking = [name for name, each in table.columns.items() if not (each.optional or row.get(name))]
            hint = f"{self._key_hint(row)} To add a row, give also {', '.join(lacking)}.".strip()
            self._merger.not_found(address, item, hint)
            return False
        else:
            self._merger.note(Override(address, item.place, None, cells))
        return True

    def _key_hint(self, row: WrittenRow) -> str:
        """Name the near miss for the first key that no built-in row shares."""
        known = list(self._positions)
        for depth, part in enumerate(key_of(row, self._table)):
            rest = [other for other in known if other[depth : depth + 1] == (part,)]
            if not rest:
                return hint_for(shown(part), dict.fromkeys(shown(other[depth]) for other in known))
            known = rest
        return "The built-in row does not hold on those days."


def house_cells(table: CatalogTable, folder: Folder, on: date) -> dict[RowKey, dict[str, str]]:
    """Give by key the cells that the house wrote. Only a row that it added has key cells among them."""
    if folder.base is None or folder.is_built_in(table.place.file):
        return {}
    found: dict[RowKey, dict[str, str]] = {}
    for row in table.history:
        place, written = table.place.inside("rows", row.position), table.definition.rows[row.position]
        if row.period.covers(on) and not folder.is_built_in(place.file):
            found[row.key] = {}
            for name in table.definition.columns:
                if name in (place.parts or written) and not folder.is_built_in(place.inside(name).file):
                    found[row.key][name] = written.get(name) or ""
    return found


def _other_cells(row: WrittenRow, *left_out: str) -> dict[str, str | None]:
    return {name: cell for name, cell in row.items() if name not in left_out}


def _one_or_all(figures: Sequence[object]) -> object:
    return figures[0] if all(same(figures[0], other) for other in figures) else figures
