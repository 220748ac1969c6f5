"""Remarks about one line: in its other columns, the rows that continue it, and comments on its cells."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, Covered, ErrorCell, Row, Struck, text_of
from configurator.formats.number_formats import Moment
from configurator.formats.struck_text import has_struck_text, unstruck
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.result_columns import CARRIED_REMARKS, remarks_in_cell
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.rows import RowKind, SortedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.lines.remarks.statements import (
    Statement,
    as_remarks,
    statements_in_cell,
    statements_in_row,
)
from configurator.reading.remarks import Remark

_CACHED_CELLS = 8192
_MOST_SHOWN = 1000
_FIGURE_SIGNS = "0123456789.,-/: "
_MAY_BE_STRUCK = {Struck, Covered}
_IN_CELL = Spot("remark")
_PROBES = ("7", "120")  # figures that mean something under a title only if the title names an input


class OwnRemarks:
    """Gathers each line's own remarks. Harmless ones are left out, unless `with_harmless` asks for them."""

    def __init__(self, finder: LayoutFinder, plan: SheetPlan, *, with_harmless: bool = False) -> None:
        self._with_harmless = with_harmless
        self._plan, self._places, self._words = plan, plan.places, finder.words
        self._finder, is_harmless = finder, finder.product.reader.is_harmless
        self._columns = [
            (column.index, all(is_harmless(figure, column.title) for figure in _PROBES))
            for column in plan.layout.columns
            if column.role == "remarks"
        ]
        self._comments: dict[int, list[Remark]] = defaultdict(list)
        for side in plan.comments:
            remarks = self.of(
                [Statement(unstruck(side.text))], self._places.side_text(side), self._places.side_spot(side)
            )
            if has_struck_text(side.text):
                remarks = [remark._replace(scope="unclear") for remark in remarks]
            self._comments[side.row or 0] += remarks
        self._in_text = lru_cache(_CACHED_CELLS)(self._read_text)
        self._is_plain = plan.only_text and not (plan.comments or plan.hidden_rows or plan.is_hidden)

    def in_row(self, number: int, cells: Sequence[Cell]) -> list[Remark]:
        """Gather the remarks of a row that is as wide as the header."""
        remarks: list[Remark] = []
        for index, ignores_figures in self._columns:
            cell = cells[index]
            if cell.__class__ is not str:
                found = self._in_other_cell(index, cell, ignores_figures)
            elif cell and not (ignores_figures and not cell.strip(_FIGURE_SIGNS)):
                found = self._in_text(index, cell)
            else:
                continue
            for remark in found:
                spot = replace(self._places.spot(number, index), zone=remark.spot.zone)
                remarks.append(remark._replace(spot=spot))
        if not self._is_plain:
            remarks += self._comments.get(number, ())
            is_hidden = self._plan.is_hidden or number in self._plan.hidden_rows
            if is_hidden or not _MAY_BE_STRUCK.isdisjoint(map(type, cells)):
                remarks += self._withdrawals(number, cells, is_hidden)
        return remarks

    def in_rows(self, rows: Iterable[SortedRow]) -> list[Remark]:
        """Gather the different remarks of all lines. Of the harmless ones, the first thousand will do."""
        width, passes = len(self._plan.layout.columns), self._finder.product.reader.passes
        found: dict[tuple[str, str], Remark] = {}
        for number, cells, kind in rows:
            if kind not in (RowKind.LINE, RowKind.CONTINUATION):
                continue
            remarks = self.in_row(number, [*cells[:width], *[""] * (width - len(cells))])
            if kind is RowKind.CONTINUATION:
                texts = zip(self._plan.layout.own_texts(cells), self._plan.layout.columns, strict=False)
                loose = [text for text, column in texts if column.role in (None, "article")]
                remarks += self.in_continuation((number, cells), loose)
            for remark in remarks:
                if len(found) < _MOST_SHOWN or not passes(remark):
                    found.setdefault((remark.title, remark.text), remark)
        return list(found.values())

    def in_continuation(self, row: Row, texts: Sequence[str]) -> list[Remark]:
        """Read loose texts of a further row as if they stood in the line."""
        return self.of(statements_in_row(texts), self._places.row(row[0]), self._places.spot(row[0]))

    def of(self, statements: Iterable[Statement], place: Wording, spot: Spot = _IN_CELL) -> list[Remark]:
        remarks = as_remarks(self._finder, statements, place, "line", spot)
        passes = self._finder.product.reader.passes
        return [remark for remark in remarks if self._with_harmless or not passes(remark)]

    def _read_text(self, index: int, text: str) -> Sequence[Remark]:
        column = self._plan.layout.columns[index]
        place, text = self._places.column(column), text.strip().removeprefix("'")
        if column.title == CARRIED_REMARKS:
            return list(remarks_in_cell(text, place))
        if self._words.is_ditto(text):
            matters = index in self._plan.telling_columns
            return [Remark(text, place, reason=Wording("lists.ditto"))] if matters else []
        remarks = self.of(statements_in_cell(text, column.title), place)
        is_hidden = index in self._plan.hidden_columns
        return [remark._replace(scope="unclear") for remark in remarks] if is_hidden else remarks

    def _in_other_cell(self, index: int, cell: Cell, ignores_figures: bool) -> Sequence[Remark]:
        if isinstance(cell, Covered):
            return self._in_other_cell(index, cell.value, ignores_figures)
        if isinstance(cell, Struck):
            return [remark._replace(scope="unclear") for remark in self._in_text(index, text_of(cell))]
        if isinstance(cell, Moment) or (ignores_figures and isinstance(cell, int | float | ErrorCell)):
            return [] if not isinstance(cell, bool) else self._in_text(index, text_of(cell))
        if isinstance(cell, ErrorCell):
            column = self._plan.layout.columns[index]
            return [Remark(cell.text, self._places.column(column), reason=Wording("lists.no_value"))]
        return self._in_text(index, text_of(cell))

    def _withdrawals(self, number: int, cells: Sequence[Cell], is_hidden: bool) -> Iterator[Remark]:
        """Hold back a row that the customer has hidden or struck out, wholly or in part."""
        place = self._places.row(number)
        if is_hidden:
            reason = "lists.hidden_sheet_line" if self._plan.is_hidden else "lists.hidden_line"
            yield Remark("", place, reason=Wording(reason))
        struck = [
            cell
            for column, cell in zip(self._plan.layout.columns, map(_uncovered, cells), strict=False)
            if isinstance(cell, Struck) and _identifies(column)
        ]
        if struck:
            yield Remark(", ".join(cell.struck for cell in struck), place, reason=Wording("lists.struck"))


def _identifies(column: Column) -> bool:
    return column.role not in ("remarks", "ignored")


def _uncovered(cell: Cell) -> Cell:
    return cell.value if isinstance(cell, Covered) else cell
