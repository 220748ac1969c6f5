"""How a finding names the place where a remark stands."""

from collections.abc import Mapping
from typing import NamedTuple

from configurator.base.wording import Wording
from configurator.formats.cells import SideText, column_letter
from configurator.orders.layout.columns.column import Column


class Places(NamedTuple):
    part: str | None = None  # named only where a file has several
    is_transposed: bool = False
    pages: Mapping[int, int] = {}  # by row

    def row(self, number: int) -> Wording:
        if number in self.pages:
            return self._in_part(Wording("documents.on_page", {"page": self.pages[number]}))
        if self.is_transposed:
            return self._in_part(Wording("lists.in_column", {"column": column_letter(number - 1)}))
        return self._in_part(Wording("lists.in_row", {"row": number}))

    def column(self, column: Column) -> Wording:
        """Name a cell of the line itself. The index lets a writer mark it."""
        key = "lists.under_title" if column.title else "lists.in_column"
        return Wording(key, {"column": column.name, "index": column.index})

    def side_text(self, side: SideText) -> Wording:
        if side.kind != "comment" or side.row is None or side.column is None:
            return self._in_part(Wording(f"lists.in_{side.kind}"))
        column, row = (side.row - 1, side.column + 1) if self.is_transposed else (side.column, side.row)
        return self._in_part(Wording("lists.in_cell_comment", {"cell": f"{column_letter(column)}{row}"}))

    def beside_list(self) -> Wording:
        return self._in_part(Wording("lists.beside_list"))

    def _in_part(self, place: Wording) -> Wording:
        return Wording("lists.place_in_part", {"where": place, "part": self.part}) if self.part else place


def column_of(place: Wording) -> int | None:
    """Give the column that a place stands for, if it is a cell of the line itself."""
    index = place.details.get("index")
    return index if isinstance(index, int) else None


def row_label(number: int, is_transposed: bool) -> str:
    """Name a line as Excel does: by its row's number, or by its column's letter."""
    return column_letter(number - 1) if is_transposed else str(number)
