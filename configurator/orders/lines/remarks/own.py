"""Gathers the remarks about one line: in its other columns, its further rows, and comments on its cells."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, Covered, ErrorCell, Struck, is_figure, text_of, texts_of
from configurator.formats.number_formats import Moment
from configurator.formats.struck_text import has_struck_text, unstruck
from configurator.orders.layout.columns.column import cell_at, text_at
from configurator.orders.layout.columns.result_columns import CARRIED_REMARKS, remarks_in_cell
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.columns.trade import readings
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.places import column_of
from configurator.orders.layout.rows import OF_A_LINE, RowKind, SortedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.lines.remarks.statements import (
    LONE_FIGURE,
    Statement,
    remarks_of,
    statements_in_cell,
    statements_in_row,
)
from configurator.reading.remarks import Remark

_MOST_SHOWN = 1000
_FIGURE_SIGNS = "0123456789.,-/: "
_BARE_FIGURE = re.compile(r"[(\[*]?([1-9]\d{0,4}(?:[.,]\d{1,3})?)[)\]*!?. ]{0,3}")
_LARGEST_LONE_FIGURE = 9999  # a larger one is a reference, unless the line is about that large itself
_MAY_BE_STRUCK = {Struck, Covered}
_IN_CELL = Spot("remark")
_REPEATED = Wording("documents.repeated_position")


class OwnRemarks:
    """Gathers each line's own remarks. Harmless ones are left out, unless `with_harmless` asks for them."""

    def __init__(self, finder: LayoutFinder, plan: SheetPlan, *, with_harmless: bool = False) -> None:
        self._finder, self._reader, self._words = finder, finder.product.reader, finder.words
        self._plan, self._layout, self._places = plan, plan.layout, plan.places
        self._with_harmless = with_harmless
        columns = [column for column in plan.layout.columns if column.role == "remarks"]
        self._columns = [(column.index, self._ignores_figures(column.title)) for column in columns]
        self._in_text = lru_cache(8192)(self._read_text)
        self._comments: dict[int | None, list[Remark]] = defaultdict(list)
        for side in plan.comments:
            text, place, spot = unstruck(side.text), plan.places.side_text(side), plan.places.side_spot(side)
            remarks = _lone_figure(text, place, spot) or self.of([Statement(text)], place, spot)
            self._comments[side.row] += _unclear(remarks) if has_struck_text(side.text) else remarks

    def in_row(self, number: int, cells: Sequence[Cell]) -> list[Remark]:
        """Gather the remarks of a row that is as wide as the header."""
        remarks: list[Remark] = []
        for index, ignores_figures in self._columns:
            for remark in self._in_cell(index, cells[index], ignores_figures):
                spot = replace(self._places.spot(number, index), zone=remark.spot.zone)
                remarks.append(remark._replace(spot=spot))
        remarks += self._comments.get(number, ())
        if self._plan.is_hidden or number in self._plan.hidden_rows:
            reason = "lists.hidden_sheet_line" if self._plan.is_hidden else "lists.hidden_line"
            remarks.append(Remark("", self._places.row(number), reason=Wording(reason)))
        if not _MAY_BE_STRUCK.isdisjoint(map(type, cells)) and (struck := ", ".join(self._struck(cells))):
            remarks.append(Remark(struck, self._places.row(number), reason=Wording("lists.struck")))
        return remarks

    def in_continuation(self, number: int, texts: Sequence[str]) -> list[Remark]:
        """Read loose texts of a further row as if they stood in the line."""
        place, spot = self._places.row(number), self._places.spot(number)
        # On a page, a figure may be the end of a sentence that was wrapped.
        lone = [] if spot.page else _lone_figure(self._layout.designation_in(texts), place, spot)
        return lone + self.of(statements_in_row(texts), place, spot)

    def in_rows(self, rows: Iterable[SortedRow], to_the_end: bool) -> list[Remark]:
        """Gather the different remarks of all lines. After a thousand, only `to_the_end` adds doubts."""
        found: dict[tuple[str, str], Remark] = {}
        for number, cells, kind in rows:
            if kind not in OF_A_LINE:
                continue
            if len(found) >= _MOST_SHOWN and not to_the_end:
                break
            self._with_harmless &= len(found) < _MOST_SHOWN
            remarks = self.in_row(number, self._layout.fitted(cells))
            if kind is RowKind.CONTINUATION:
                texts = zip(self._layout.own_texts(cells), self._layout.columns, strict=False)
                loose = [text if column.role in (None, "article") else "" for text, column in texts]
                remarks += self.in_continuation(number, loose)
            for remark in remarks:
                found.setdefault((remark.title, remark.text), remark)
        return list(found.values())

    def of(self, statements: Iterable[Statement], place: Wording, spot: Spot = _IN_CELL) -> list[Remark]:
        remarks = remarks_of(self._finder, statements, place, "line", spot)
        return [remark for remark in remarks if self._with_harmless or not self._reader.passes(remark)]

    def if_repeated(self, number: int, cells: Sequence[Cell]) -> list[Remark]:
        """Hold a line that stands twice under one position, as in a list that was pasted twice."""
        if not self._plan.repeated_lines or tuple(texts_of(cells)) not in self._plan.repeated_lines:
            return []
        position, place = self._layout.position_of(number, cells) or "", self._places.row(number)
        return [Remark(position, place, reason=_REPEATED, spot=self._places.spot(number))]

    def without_explained_figures(
        self, remarks: Iterable[Remark], line: Mapping[str, object], cells: Sequence[Cell]
    ) -> list[Remark]:
        """Keep a count, a second article number or a figure that the line has too from raising anything."""
        trade, kept = self._layout.trade, []
        for remark in remarks:
            column, text = column_of(remark.place), remark.text
            if column in trade.still_due and is_figure(text):
                continue
            is_article = column in trade.other_articles and is_code(text) and not remark.reason
            if is_article and not self._finder.contents.is_designation(text):
                continue
            if remark.reason == LONE_FIGURE and self._is_explained(text, line, cells):
                continue
            is_unclear = column in trade.unclear_flags and text == "1"
            kept.append(remark._replace(scope="unclear") if is_unclear else remark)
        return kept

    def _is_explained(self, text: str, line: Mapping[str, object], cells: Sequence[Cell]) -> bool:
        """Say whether a lone figure repeats one of the line's own, or is too large to be meant for one."""
        read = self._reader.read(line, self._plan.decimal)
        own = [value for value in (*read.entries.values(), read.quantity) if isinstance(value, float)]
        own += readings(text_at(cells, self._layout.index_of("quantity")))
        largest = max(_LARGEST_LONE_FIGURE, 2 * max(own, default=0))
        figures = readings(text)
        return bool(figures) and (min(figures) > largest or not set(figures).isdisjoint(own))

    def _ignores_figures(self, title: str) -> bool:
        """Say whether a figure under this title says nothing about the line, as under "Cost centre"."""
        if self._finder.roles.is_remarks(title) or self._words.means("action", title):
            return False
        return self._reader.is_harmless("7", title) and self._reader.is_harmless("120", title)

    def _in_cell(self, index: int, cell: Cell, ignores_figures: bool) -> Sequence[Remark]:
        match cell:
            case str() if not cell or (ignores_figures and not cell.strip(_FIGURE_SIGNS)):
                return ()
            case str():
                return self._in_text(index, cell)
            case int() | float() | ErrorCell() if ignores_figures and not isinstance(cell, bool):
                return ()
            case Covered():
                return self._in_cell(index, cell.value, ignores_figures)
            case Struck():
                return _unclear(self._in_text(index, text_of(cell)))
            case ErrorCell():
                place = self._places.column(self._layout.columns[index])
                return [Remark(cell.text, place, reason=Wording("lists.no_value"))]
        return () if isinstance(cell, Moment) else self._in_text(index, text_of(cell))

    def _read_text(self, index: int, text: str) -> Sequence[Remark]:
        column = self._layout.columns[index]
        place, text = self._places.column(column), text.strip().removeprefix("'")
        if column.title == CARRIED_REMARKS:
            return list(remarks_in_cell(text, place))
        if self._words.is_ditto(text):
            matters = index in self._plan.telling_columns
            return [Remark(text, place, reason=Wording("lists.ditto"))] if matters else []
        if _BARE_FIGURE.fullmatch(text) and self._finder.roles.is_remarks(column.title):
            return _lone_figure(text, place, _IN_CELL)
        remarks = self.of(statements_in_cell(text, column.title), place)
        return _unclear(remarks) if index in self._plan.hidden_columns else remarks

    def _struck(self, cells: Sequence[Cell]) -> Iterator[str]:
        """Give what is struck out in the cells that say what is ordered."""
        for column in self._layout.columns:
            cell = cell_at(cells, column.index)
            if isinstance(cell, Struck) and column.role not in ("remarks", "ignored"):
                yield cell.struck


def _lone_figure(text: str, place: Wording, spot: Spot) -> list[Remark]:
    """Ask about a remark that is only a figure, such as "1300": it may correct a size or the quantity."""
    found = _BARE_FIGURE.fullmatch(text)
    return [Remark(found[1], place, reason=LONE_FIGURE, spot=spot)] if found else []


def _unclear(remarks: Iterable[Remark]) -> list[Remark]:
    return [remark._replace(scope="unclear") for remark in remarks]
