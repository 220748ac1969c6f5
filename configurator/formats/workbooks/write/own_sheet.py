"""Adding columns or rows to a worksheet that someone else made, so that they sort along with its own."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from copy import deepcopy

from configurator.formats.cells import Cell, SheetOrigin
from configurator.formats.package import integer, is_true, number
from configurator.formats.workbooks.references import Area, area_of
from configurator.formats.workbooks.write.content import PlacedCell, wrapped_height
from configurator.formats.workbooks.write.own_parts import Element, add, child, excel_escaped
from configurator.formats.workbooks.write.own_rows import StoredRows, around_rows
from configurator.formats.workbooks.write.own_workbook import OwnWorkbook

AddedRow = tuple[int, Sequence[PlacedCell]]
"""A row from zero, and its new cells from left to right. They take the place of any that are there."""

_DEFAULT_WIDTH = 9
_HIDDEN_REST = 100  # a hidden stretch of more columns is just the unused rest of the worksheet
_BEFORE_COLUMNS = ("sheetPr", "dimension", "sheetViews", "sheetFormatPr")


class OwnSheet:
    """One worksheet of a customer's workbook. Its settings are changed first, and then it is written."""

    def __init__(self, book: OwnWorkbook, origin: SheetOrigin, name: str) -> None:
        self._book, self._origin, self._name = book, origin, name
        self._rows = StoredRows(origin.package.read(origin.part), book.styles)
        self._settings = self._rows.settings
        self._widths: dict[int, int] = defaultdict(lambda: _DEFAULT_WIDTH)

    def free_columns(self, count: int) -> range:
        """Find the first columns to the right of all that is used, and of those hidden one by one."""
        first = self._origin.width
        for stretch in self._stretches():
            left, right = _span(stretch)
            if is_true(stretch.get("hidden")) and left < first + count and right - left < _HIDDEN_REST:
                first = max(first, right + 1)
        return range(first, first + count)

    def widen(self, column: int, least: int) -> None:
        """Make one of the sheet's own columns at least this wide. All else about it stays."""
        stretch = self._stretch_with(column)
        width = _DEFAULT_WIDTH if stretch is None else number(stretch.get("width", str(_DEFAULT_WIDTH)))
        self._widths[column] = max(int(width), least)
        if 0 < width < least:
            self._single_out(column).attrib.update({"width": str(least), "customWidth": "1"})

    def set_width(self, column: int, width: int) -> None:
        """Give a column this width and no other settings. Its neighbours keep theirs."""
        self._widths[column] = width
        settings, place = self._single_out(column).attrib, str(column + 1)
        settings.clear()
        settings.update({"min": place, "max": place, "width": str(width), "customWidth": "1"})

    def join_header(
        self, row: int, own_cells: Sequence[Cell], titles: Mapping[int, str], *, is_titled: bool
    ) -> tuple[dict[int, str], bool]:
        """Take the titled columns into the list, filter or table on this header row, which has `own_cells`.

        The titles stand in this row only if it `is_titled`, or if a table needs them as names. A spreadsheet
        ends a list at an empty column, as under a text box, so such a column gets a space for a title.
        Gives the texts to write in this row by column, and whether sorting the list moves our columns along.
        """
        own_titles = self._own_titles(row, own_cells, max(titles))
        texts = {column: title if is_titled else "" for column, title in titles.items()}
        last_own = max((at for at, cell in enumerate(own_cells[: min(titles)]) if cell != ""), default=-1)
        for column in range(last_own + 1, min(titles)):
            if last_own >= 0 and own_titles.get(column) == "":
                texts[column] = " "
        self._widen_filter(row, max(titles))

        sorts_along, package = True, self._origin.package
        for part in package.related(self._origin.part, "table"):
            stored = package.root(part)
            area = area_of(stored.get("ref", ""))
            if area.top != row or stored.get("headerRowCount") == "0":
                continue
            right = max([area.right, *(column for column, title in titles.items() if title)])
            names = own_titles | dict(titles)
            if not self._can_grow(part, area, right, names):
                right, sorts_along = area.right, False
            texts |= _join_table(self._book.part(part), right, names, titles)
        return texts, sorts_along

    def write(self, added: Iterable[AddedRow], corner: tuple[int, int], restyled: Mapping[str, str]) -> None:
        """Write the worksheet with rows that come in order and reach no further than the corner.

        In those rows, the stored cells whose style is in `restyled` get the one that it names.
        """
        for dimension in self._settings.iterfind("{*}dimension"):
            used = Area(0, 0, max(self._origin.height - 1, corner[0]), max(self._origin.width - 1, corner[1]))
            dimension.set("ref", str(used))
        with_heights = ((row, cells, wrapped_height(cells, self._widths)) for row, cells in added)
        rows = self._rows.with_cells(with_heights, restyled)
        self._book.write_part(self._origin.part, around_rows(self._settings, rows))

    def _stretches(self) -> list[Element]:
        """List the settings of the columns. Each holds for a stretch of them."""
        return self._settings.findall("{*}cols/{*}col")

    def _stretch_with(self, column: int) -> Element | None:
        for stretch in self._stretches():
            left, right = _span(stretch)
            if left <= column <= right:
                return stretch
        return None

    def _single_out(self, column: int) -> Element:
        """Give settings that hold for this column alone, by splitting the stretch that it is in."""
        own = self._stretch_with(column)
        if own is None:
            columns = child(self._settings, "cols", after=_BEFORE_COLUMNS)
            own = add(columns, "col", min=column + 1, max=column + 1)
            columns[:] = sorted(columns, key=_span)
        left, right = _span(own)
        if left < column:
            own.addprevious(_with_span(deepcopy(own), left, column - 1))
        if column < right:
            own.addnext(_with_span(deepcopy(own), column + 1, right))
        return _with_span(own, column, column)

    def _own_titles(self, row: int, cells: Sequence[Cell], last: int) -> dict[int, str]:
        """Give the header's plain texts up to a column, with "" for a free cell. Others are left out."""
        padded = [*cells, *[""] * (last + 1 - len(cells))]
        not_plain = self._rows.formula_columns(row)
        for merge in self._areas_of("{*}mergeCells/{*}mergeCell"):
            if merge.top <= row <= merge.bottom:
                not_plain.update(range(merge.left, merge.right + 1))
        return {at: cell for at, cell in enumerate(padded) if isinstance(cell, str) and at not in not_plain}

    def _areas_of(self, path: str) -> list[Area]:
        return [area_of(element.get("ref", "A1")) for element in self._settings.iterfind(path)]

    def _widen_filter(self, header_row: int, right: int) -> None:
        for sheet_filter in self._settings.iterfind("{*}autoFilter"):
            area = area_of(sheet_filter.get("ref", "A1"))
            if area.top == header_row and area.right < right:
                sheet_filter.set("ref", str(area._replace(right=right)))
                self._book.set_filter_range(self._name, area._replace(right=right))

    def _can_grow(self, table_part: str, area: Area, right: int, names: Mapping[int, str]) -> bool:
        """Say whether Excel would accept the table with the columns up to `right`."""
        if right == area.right:
            return True
        package, table = self._origin.package, self._origin.package.root(table_part)
        if table.get("tableType", "worksheet") != "worksheet":  # a query fills it
            return False
        added = area._replace(left=area.right + 1, right=right)
        if any(column not in names for column in range(added.left, right + 1)):
            return False
        taken = [*self._areas_of("{*}mergeCells/{*}mergeCell"), *self._areas_of("{*}autoFilter")]
        taken += self._rows.array_formulas()
        for part in package.related(self._origin.part, "table"):
            taken.append(area_of(package.root(part).get("ref", "")))
        for part in package.related(self._origin.part, "pivotTable"):
            taken += [area_of(place.get("ref", "")) for place in package.root(part).iterfind("{*}location")]
        return not any(map(added.overlaps, taken))


def _span(stretch: Element) -> tuple[int, int]:
    return integer(stretch.get("min"), 1) - 1, integer(stretch.get("max"), 1) - 1


def _with_span(stretch: Element, left: int, right: int) -> Element:
    stretch.attrib.update({"min": str(left + 1), "max": str(right + 1)})
    return stretch


def _join_table(table: Element, right: int, names: Mapping[int, str], ours: Iterable[int]) -> dict[int, str]:
    """Let a table reach to the column `right`, and name its new columns and those that are `ours`.

    Excel calls a workbook damaged unless a table's column names are its header cells, and all differ. So a
    name gets spaces where it would be empty or like another. Gives the header cells that must be written.
    """
    area, listing = area_of(table.get("ref", "")), child(table, "tableColumns")
    columns = dict(enumerate(listing.iterfind("{*}tableColumn"), area.left))
    free_id = max((integer(column.get("id")) for column in columns.values()), default=0) + 1
    new = range(area.right + 1, right + 1)
    for place, index in enumerate(new):
        columns[index] = add(listing, "tableColumn", id=free_id + place)
    ours = columns.keys() & ours
    taken = {"", *(columns[index].get("name", "").lower() for index in columns.keys() - ours)}
    texts = {}
    for index in [*sorted(set(new) - ours), *sorted(ours)]:  # the customer's titles have the first right
        name = names[index]
        while name.lower() in taken:
            name += " "
        taken.add(name.lower())
        columns[index].set("name", excel_escaped(name).replace("\n", "_x000a_"))
        if index in ours or name != names[index]:
            texts[index] = name
    listing.set("count", str(len(columns)))
    for ranged in (table, *table.iterfind("{*}autoFilter"), *table.iterfind(".//{*}sortState")):
        ranged.set("ref", str(area_of(ranged.get("ref", "A1"))._replace(right=right)))
    return texts
