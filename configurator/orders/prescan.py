"""Goes through a file's rows once before any line is checked, for all that the first line may depend on."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, Struck, texts_of
from configurator.formats.document import UnreadPart
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.rows import OF_A_LINE, ConfirmingCells, RowKind, chunks
from configurator.orders.layout.sheet import WITHOUT_LIST, ListSheet, require_limits, sheet_of
from configurator.orders.lines.plan import SharedRemark
from configurator.orders.lines.remarks.shared import SharedRemarks, in_sheet_without_list
from configurator.reading.numbers import decimal_clue


@dataclass
class Prescan:
    """What the first pass has seen so far, in all the sheets of a file."""

    finder: LayoutFinder
    shared: list[tuple[ListSheet, list[SharedRemark]]] = field(default_factory=list)
    """Each sheet, with the remarks that stand outside its lines."""
    rows: int = 0
    has_lines: bool = False
    decimal_clues: set[str] = field(default_factory=set)
    has_struck_text: bool = False

    def add(self, sheet: ListSheet) -> None:
        """Go through a sheet. An attachment that has to be refused becomes a line that says why."""
        try:
            if not sheet.left_out:
                self._add_list(sheet)
            elif sheet.left_out == WITHOUT_LIST:
                self.shared.append((sheet, list(in_sheet_without_list(self.finder, sheet))))
            else:
                self.shared.append((sheet, []))
        except FileRefusal as refusal:
            if not sheet.table.spot.attachment:
                raise
            part = UnreadPart(sheet.name or "", refusal.wording, spot=sheet.table.spot)
            self._add_list(sheet_of(part.name, part, self.finder, one_of_many=True))

    def _add_list(self, sheet: ListSheet) -> None:
        numeric = [column.index for column in sheet.columns if self.finder.titles.is_numeric(column.use)]
        gatherer = SharedRemarks(self.finder, sheet)
        seen: set[int] = set()  # only the hashes of the numbered lines, since a list may be very long
        repeated = set()
        for chunk in chunks(self.finder, sheet):
            gatherer.add([row for row in chunk if not isinstance(row[1], ConfirmingCells)])
            for number, cells, kind in chunk:
                require_limits(sheet.place, number, cells)
                self._add_row(cells, kind, numeric)
                if kind is RowKind.LINE and sheet.layout.position_of(number, cells):
                    texts = tuple(texts_of(cells))
                    if hash(texts) in seen:
                        repeated.add(texts)
                    seen.add(hash(texts))
        self.shared.append((replace(sheet, repeated_lines=repeated), gatherer.gathered()))

    def _add_row(self, cells: Sequence[Cell], kind: RowKind, numeric_columns: Sequence[int]) -> None:
        self.rows += 1
        self.has_lines |= kind is RowKind.LINE
        self.has_struck_text |= Struck in map(type, cells)
        if kind not in OF_A_LINE and kind is not RowKind.TOTAL:
            return
        for index in numeric_columns:
            cell = cells[index] if index < len(cells) else ""
            # A workbook's numbers prove nothing about the mark in its texts.
            if isinstance(cell, str) and not cell.isdecimal() and (clue := decimal_clue(cell)):
                self.decimal_clues.add(clue)
