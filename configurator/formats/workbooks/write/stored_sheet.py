"""Adding cells to a worksheet that someone else made."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import unescape

from configurator.formats.cells import SheetOrigin, column_letter
from configurator.formats.package import DamagedWorkbook, integer, is_true, number
from configurator.formats.workbooks.references import Area, area_of, column_index, row_index
from configurator.formats.workbooks.write.book import Book
from configurator.formats.workbooks.write.cell_markup import PlacedCell, wrapped_height
from configurator.formats.workbooks.write.markup import (
    XmlElement,
    attributes_in,
    element_pattern,
    parse_part,
    prefixed,
    quoted,
)

AddedRow = tuple[int, Sequence[PlacedCell]]
"""A row from zero, and its new cells from left to right. They take the place of any that are there."""

_REFERENCE = re.compile(r"""\sr\s*=\s*["']([^"']*)""")
_USUAL_CELL = re.compile(r'<[^ >]+ r="([A-Z]+)')
_SPANS = re.compile(r"""\sspans\s*=\s*["'][^"']*["']""")
_STYLE = re.compile(r"""\ss\s*=\s*["'](\d+)""")
_DEFAULT_WIDTH = 9
_HIDDEN_REST = 100  # a hidden stretch of more columns is just the unused rest of the worksheet
_ONE_LINE_POINTS = 16.5  # up to this, a fixed height is a program's habit rather than someone's choice


class StoredSheet:
    def __init__(self, book: Book, origin: SheetOrigin, name: str) -> None:
        self._book, self._origin, self._name = book, origin, name
        self._root = parse_part(origin.package.read(origin.part))
        data = element_pattern("sheetData").search(self._root.content)
        if data is None:
            raise DamagedWorkbook("a worksheet has no place for rows")
        self._prefix, self._rows = data["prefix"], data["content"] or ""
        self._root.content = (
            f"{data.string[: data.start()]}<{self._prefix}sheetData/>{data.string[data.end() :]}"
        )
        self._columns = list(self._root.child("cols").all("col"))
        self._widths: dict[int, int] = defaultdict(lambda: _DEFAULT_WIDTH)
        defaults = self._root.child("sheetFormatPr").attributes
        is_fixed = is_true(defaults.get("customHeight"))
        self._fixed_height = defaults.get("defaultRowHeight") if is_fixed else None

    def free_columns(self, count: int) -> range:
        """The first columns to the right of all that is used, and of columns that were hidden one by one."""
        first = self._origin.width
        for column in self._columns:
            left, right = _span(column)
            if (
                is_true(column.attributes.get("hidden"))
                and left < first + count
                and right - left < _HIDDEN_REST
            ):
                first = max(first, right + 1)
        return range(first, first + count)

    def widen(self, index: int, least: int) -> None:
        """Make one of the sheet's own columns at least this wide. All else about it stays."""
        spanning = (column for column in self._columns if _span(column)[0] <= index <= _span(column)[1])
        settings = next(spanning, XmlElement("col")).attributes
        width = number(settings.get("width", str(_DEFAULT_WIDTH)))
        self._widths[index] = max(int(width), least)
        if 0 < width < least:
            self.set_width(index, least, settings)

    def set_width(self, index: int, width: int, kept: Mapping[str, str] | None = None) -> None:
        """Give a column this width and no other settings than the `kept`. Its neighbours keep theirs."""
        self._widths[index] = width
        columns = [
            _column({**(kept or {}), "width": str(width), "customWidth": "1"}, index, index, self._prefix)
        ]
        for column in self._columns:
            left, right = _span(column)
            for first, last in ((left, min(right, index - 1)), (max(left, index + 1), right)):
                if first <= last:
                    columns.append(_column(column.attributes, first, last, column.prefix))
        self._columns = sorted(columns, key=_span)
        settings = XmlElement("cols", {}, "".join(map(str, self._columns)), self._prefix)
        self._root.put(settings, after=("sheetPr", "dimension", "sheetViews", "sheetFormatPr"))

    def join_filters(self, header_row: int, titles: Mapping[int, str], *, is_titled: bool) -> dict[int, str]:
        """Take these columns into the filter or table on the header, so that sorting moves whole rows.

        Gives the texts for that row, which are empty unless it `is_titled`. A table needs names that differ,
        so within one they are the titles, with spaces added where two would be alike.
        """
        texts = {index: title * is_titled for index, title in titles.items()}
        sheet_filter = self._root.find("autoFilter")
        area = area_of(sheet_filter.attributes.get("ref", "A1")) if sheet_filter else None
        if sheet_filter and area and area.top == header_row and area.right < max(titles):
            sheet_filter.attributes["ref"] = widened = str(area._replace(right=max(titles)))
            self._root.put(sheet_filter)
            self._book.set_range(self._name, "_FilterDatabase", widened)
        for part in self._origin.package.related(self._origin.part, "table"):
            settings = self._origin.package.root(part).attrib
            has_header = settings.get("headerRowCount") != "0"
            if has_header and area_of(settings.get("ref", "")).top == header_row:
                texts |= _join_table(self._book.part(part), titles)
        return texts

    def write(self, added: Iterable[AddedRow], corner: tuple[int, int], restyled: Mapping[str, str]) -> None:
        """Write the worksheet with rows that come in order and reach no further than the corner.

        In those rows, the stored cells whose style is in `restyled` get the one that it names.
        """
        if self._root.find("dimension"):
            used = Area(0, 0, max(self._origin.height - 1, corner[0]), max(self._origin.width - 1, corner[1]))
            self._root.put(XmlElement("dimension", {"ref": str(used)}, prefix=self._prefix))
        self._book.write_part(self._origin.part, self._markup(added, restyled))

    def _markup(self, added: Iterable[AddedRow], restyled: Mapping[str, str]) -> Iterator[str]:
        before, _, after = str(self._root).partition(f"<{self._prefix}sheetData/>")
        yield f"{before}<{self._prefix}sheetData>"
        stored = self._stored_rows()[::-1]
        for index, cells in added:
            while stored and stored[-1][0] < index:
                yield self._row(*stored.pop()[1:])
            _, attributes, content = (
                stored.pop() if stored and stored[-1][0] == index else (index, f' r="{index + 1}"', "")
            )
            attributes = self._fitted(attributes, content, cells)
            yield self._row(attributes, self._content(content, index, cells, restyled))
        yield from (self._row(attributes, content) for _, attributes, content in reversed(stored))
        yield f"</{self._prefix}sheetData>{after}"

    def _row(self, attributes: str, content: str) -> str:
        return f"<{self._prefix}row{attributes}>{content}</{self._prefix}row>"

    def _stored_rows(self) -> list[tuple[int, str, str]]:
        """Each row's index, attributes and content. All state their number, since rows may come between."""
        rows, index = [], -1
        for match in element_pattern("row").finditer(self._rows):
            attributes, content = match["attributes"], match["content"] or ""
            if stated := _REFERENCE.search(attributes):
                index = row_index(stated[1], None, index)
            else:
                index = row_index(None, XmlElement("row", {}, content).child("c").attributes.get("r"), index)
                attributes += f' r="{index + 1}"'
            rows.append((index, attributes, content))
        return sorted(rows, key=lambda row: row[0])

    def _fitted(self, attributes: str, content: str, cells: Sequence[PlacedCell]) -> str:
        """A row's attributes, with a greater height if the new cells need it and nobody chose the old one."""
        attributes = _SPANS.sub("", attributes)  # a hint at the row's extent, which is no longer true
        needed = wrapped_height(cells, self._widths)
        if needed <= _ONE_LINE_POINTS:
            return attributes
        settings = attributes_in(attributes)
        stored = settings.get("ht") or self._fixed_height
        if stored is None:
            # Its own cells may need more, and without a stored height the spreadsheet program sees to that.
            can_grow = self._book.styles.wrapping.isdisjoint(_STYLE.findall(content))
        else:
            is_fixed = is_true(settings.get("customHeight", "0" if "ht" in settings else "1"))
            can_grow = 0 < number(stored) <= (_ONE_LINE_POINTS if is_fixed else needed)
        if can_grow:
            settings["ht"] = str(needed)
        return "".join(f' {name}="{value}"' for name, value in settings.items())

    def _content(
        self, content: str, row: int, cells: Sequence[PlacedCell], restyled: Mapping[str, str]
    ) -> str:
        markup, prefix = self._book.cells.row, self._prefix
        if not restyled and self._ends_before(content, cells[0][0]):
            return content + prefixed(markup(row, cells), prefix)
        merged, column = {}, -1
        for match in element_pattern("c").finditer(content):
            cell = XmlElement.of(match)
            reference = cell.attributes.get("r")
            column = column_index(reference.rstrip("0123456789")) if reference else column + 1
            cell.attributes["r"] = f"{column_letter(column)}{row + 1}"
            if cell.attributes.get("s") in restyled:
                cell.attributes["s"] = restyled[cell.attributes["s"]]
            merged[column] = str(cell)
        merged |= {cell[0]: prefixed(markup(row, [cell]), prefix) for cell in cells}
        return (
            "".join(merged[column] for column in sorted(merged))
            + element_pattern("c").sub("", content).strip()
        )

    def _ends_before(self, content: str, column: int) -> bool:
        """The usual case, in which new cells can just be appended."""
        last = _USUAL_CELL.match(content, content.rfind(f"<{self._prefix}c"))
        return last is not None and column_index(last[1]) < column and "extLst" not in content


def _span(column: XmlElement) -> tuple[int, int]:
    return integer(column.attributes.get("min"), 1) - 1, integer(column.attributes.get("max"), 1) - 1


def _column(settings: Mapping[str, str], first: int, last: int, prefix: str) -> XmlElement:
    return XmlElement("col", {**settings, "min": str(first + 1), "max": str(last + 1)}, prefix=prefix)


def _join_table(table: XmlElement, titles: Mapping[int, str]) -> dict[int, str]:
    """Excel calls a workbook damaged unless a table's column names are its header cells, and all differ."""
    area, listing = area_of(table.attributes["ref"]), table.child("tableColumns")
    columns = dict(enumerate(listing.all("tableColumn"), area.left))
    can_grow = table.attributes.get("tableType", "worksheet") == "worksheet"  # not one that a query fills
    while can_grow and titles.get(area.right + 1):
        area = area._replace(right=area.right + 1)
        free_id = max((integer(column.attributes.get("id")) for column in columns.values()), default=0) + 1
        columns[area.right] = XmlElement("tableColumn", {"id": str(free_id)}, prefix=listing.prefix)
    names = {index: titles[index] for index in sorted(columns.keys() & titles.keys())}
    taken = {"", *(unescape(columns[at].attributes.get("name", "")).lower() for at in columns.keys() - names)}
    for index in names:
        while names[index].lower() in taken:
            names[index] += " "
        taken.add(names[index].lower())
        columns[index].attributes["name"] = quoted(names[index])
    listing.attributes["count"] = str(len(columns))
    listing.replace_all("tableColumn", list(columns.values()))
    table.attributes["ref"] = str(area)
    table.put(listing)
    if table_filter := table.find("autoFilter"):
        table_filter.attributes["ref"] = str(
            area_of(table_filter.attributes.get("ref", "A1"))._replace(right=area.right)
        )
        table.put(table_filter)
    return names
