"""Says where a row or a text of a sheet stands: in words for a finding, and as a spot in the original."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import SideText, column_letter
from configurator.orders.layout.columns.column import Column


class Places(NamedTuple):
    """Names the places in one sheet."""

    part: str | None = None  # named only where a file has several
    is_transposed: bool = False
    pages: Mapping[int, int] = {}  # by row
    table_spot: Spot = Spot()
    row_spots: Mapping[int, Spot] = {}  # where the file has no rows of its own

    def spot(self, number: int, column: int | None = None) -> Spot:
        """Give the place in the original of a row, or of one of its cells."""
        if number in self.row_spots:
            return self.row_spots[number]
        if self.is_transposed:
            return replace(self.table_spot, row=None if column is None else column + 1, column=number - 1)
        return replace(self.table_spot, row=number, column=column)

    def side_spot(self, side: SideText) -> Spot:
        """Give the place in the original of a comment, a text box, or a page's header or footer."""
        if side.spot:
            return replace(side.spot, attachment=self.table_spot.attachment)
        if side.row is not None:
            return self.spot(side.row, side.column)
        return replace(self.table_spot, zone="footer" if side.kind == "header_footer" else "remark")

    def row(self, number: int) -> Wording:
        """Name a row as the customer sees it: by its page, its number, or in a form by its column."""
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
        """Name a text box, a page's header or footer, or a comment by its cell."""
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
