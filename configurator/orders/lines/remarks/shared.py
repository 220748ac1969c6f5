"""Remarks about more lines than one: titles, headings, footers, text boxes and other worksheets."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, SideText, Struck, is_figure, text_of, texts_of
from configurator.formats.struck_text import has_struck_text, unstruck
from configurator.orders.layout.columns.column import Column, mostly
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.rows import RowKind, SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.layout.zones import is_sentence
from configurator.orders.lines.plan import SharedRemark
from configurator.orders.lines.remarks.no_order import signs_of_no_order
from configurator.orders.lines.remarks.statements import (
    Statement,
    as_remarks,
    statements_in_cell,
    statements_in_row,
)
from configurator.reading.remarks import Remark, Scope
from configurator.reading.units import factor
from configurator.ruleset import DESIGNATION

MOST_SHARED_REMARKS = 200  # each is read with every line

_LONGEST_HEADING = 8  # in words
_MOST_PASSED = 1000  # they are only kept to be shown
_FILE_ENDING = re.compile(r"\.[a-z]{3,4}\b", re.IGNORECASE)
_IN_UNIT = re.compile(r"\b(?:in|en) ([^\W\d]+)\b(?![ .]*\d)", re.IGNORECASE)
_SENTENCE_WORDS = 4  # a title this long, with nothing under it, is a note


class SharedRemarks:
    """Gathers one sheet's shared remarks while its rows stream past. Harmless ones are marked so."""

    def __init__(self, finder: LayoutFinder, sheet: ListSheet) -> None:
        self._finder, self._words, self._sheet = finder, finder.words, sheet
        self._places = sheet.places
        self._found: dict[tuple[str, str], SharedRemark] = {}
        self._passed: dict[tuple[str, str], SharedRemark] = {}
        self._notes: list[SharedRemark] = []  # since the last line
        self._continuations: list[SharedRemark] = []  # of the last line, where they could be a footer
        self._titles_above: Sequence[str] = ()
        self._comments = [side for side in sheet.table.side_texts if side.row is not None]
        self._commented_rows = {side.row for side in self._comments}
        self._line_rows: set[int] = set()  # among the commented ones
        self._last_line = 0
        self._lines_continue = False

    def add(self, rows: Sequence[SortedRow]) -> None:
        line = RowKind.LINE
        for number, cells, kind in rows:
            if kind is not line:
                self._add_other(number, cells, kind)
                continue
            if self._notes or self._continuations:
                self._close_section()
            self._last_line = number
        own = [row for row in rows if row[2] is line or row[2] is RowKind.CONTINUATION]
        if self._commented_rows:
            self._line_rows |= self._commented_rows.intersection(row[0] for row in own)  # type: ignore[arg-type]
        for column in self._sheet.columns:
            if column.role == "remarks":
                self._add_general_cells(column, own)

    def gathered(self) -> list[SharedRemark]:
        """Return all that was found. Notes after the last line are footers."""
        self._keep(self._notes)
        if not self._lines_continue:
            self._keep(shared.unclear for shared in self._continuations)
        in_letter = self._telling(self._with_pages_of_terms(self._sheet.remarks))
        self._keep(SharedRemark(remark, is_general=True) for remark in in_letter)
        self._keep(self._in_names())
        self._keep(signs_of_no_order(self._words, self._sheet))
        for side in self._sheet.table.side_texts:
            self._keep(self._in_side_text(side))
        for key, text in self._sheet.table.details:
            place, spot = self._places.beside_list(), self._places.table_spot
            self._keep(self._shared(statements_in_cell(text, key), place, "all", spot))
        return [*self._found.values(), *self._passed.values()]

    def _with_pages_of_terms(self, remarks: Sequence[Remark]) -> Iterator[Remark]:
        """Take a later page as stationery if it opens with a heading such as "Terms and conditions"."""
        is_terms: dict[int, bool] = {}
        for remark in remarks:
            page = remark.spot.page or 1
            if page not in is_terms:
                heading = remark.text.partition("\n")[0]
                is_heading = (
                    page > 1 and len(heading.split()) <= _LONGEST_HEADING and not heading.endswith(".")
                )
                is_terms[page] = is_heading and self._finder.product.reader.speaks_of_law(heading)
            yield remark._replace(spot=replace(remark.spot, zone="footer")) if is_terms[page] else remark

    def _add_other(self, number: int, cells: Sequence[Cell], kind: RowKind) -> None:
        titles_above, self._titles_above = self._titles_above, ()
        if kind is RowKind.EMPTY or kind is RowKind.HEADER:
            return
        texts = self._sheet.layout.own_texts(cells)
        if self._words.means("or", written := " ".join(texts).strip()):
            place, reason = self._places.row(number), Wording("documents.alternatives")
            self._keep([SharedRemark(Remark(written, place, reason=reason, spot=self._places.spot(number)))])
        elif kind is RowKind.CONTINUATION:
            self._add_continuation(texts, number)
        elif kind is RowKind.TOTAL:
            beside = [text for text in texts if text and not is_figure(text)][1:]
            self._keep(self._in_row(map(Statement, beside), number, "unclear"))
        elif number <= self._sheet.last_header_row:
            self._keep(self._in_note(texts_of(cells), titles_above, number, self._scope(number, cells, True)))
        elif len(self._notes) <= MOST_SHARED_REMARKS:
            # A footer begins at the left edge. Further right, it may be meant for the last line alone.
            scope = self._scope(number, cells, is_for_all=self._is_at_left_edge(texts))
            self._notes += self._in_note(texts, titles_above, number, scope)

    def _is_at_left_edge(self, texts: Sequence[str]) -> bool:
        first = next((column.index for column in self._sheet.columns if column.title or column.input), 0)
        return any(texts[: first + 1]) or self._words.speaks_of_all(" ".join(texts))

    def _scope(self, number: int, cells: Sequence[Cell], is_for_all: bool) -> Scope:
        is_withdrawn = number in self._sheet.table.hidden_rows or any(isinstance(c, Struck) for c in cells)
        is_joined = self._sheet.layout.origin_columns  # the note was about one worksheet of several
        return "all" if is_for_all and not is_withdrawn and not is_joined else "unclear"

    def _add_continuation(self, texts: Sequence[str], number: int) -> None:
        layout = self._sheet.layout
        texts = [
            "" if index == layout.marker and not text.strip("0.,") else text
            for index, text in enumerate(texts)
        ]
        if self._words.speaks_of_all(" ".join(texts)):
            self._keep(self._said_of_all(statements_in_row(texts), number))
        elif not layout.has_records and (any(texts[:1]) or self._is_general_label(texts)):
            self._continuations += self._in_row(statements_in_row(texts), number, "unclear")

    def _is_general_label(self, texts: Sequence[str]) -> bool:
        """Say whether a row reads like "Note: ...", rather than naming a choice for the line above."""
        return (
            ":" in " ".join(texts) and self._finder.label_of(texts) not in self._finder.product.rules.choices
        )

    def _close_section(self) -> None:
        """Settle the notes between two lines, which may head the lines below or end the line above."""
        for shared in self._notes:
            first_row = 0 if shared.is_general else self._last_line
            self._keep([shared if shared.positions else shared.unclear._replace(first_row=first_row)])
        self._lines_continue |= bool(self._continuations)
        self._notes, self._continuations = [], []

    def _in_note(
        self, texts: Sequence[str], titles_above: Sequence[str], number: int, scope: Scope
    ) -> Iterator[SharedRemark]:
        positions, rest = self._words.positions_in(" ".join(filter(None, texts)))
        if positions and self._sheet.layout.index_of("position") is not None:
            found = self._in_row(statements_in_row([rest]), number, "line")
            return (shared._replace(positions=positions) for shared in found)
        match = self._finder.titles.match
        if self._finder.named_by(texts) > 1 or all(map(match, filter(None, texts))):
            self._titles_above = [text if match(text) else "" for text in texts]  # values may follow below
        if all(map(match, filter(None, texts))) and len(set(filter(None, texts))) > 1:
            return iter(())
        titled = {index: title for index, title in enumerate(titles_above[: len(texts)]) if title}
        under = [Statement(texts[index], title) for index, title in titled.items()]
        beside = statements_in_row([text for index, text in enumerate(texts) if index not in titled])
        if self._words.is_restricted(" ".join(texts)):
            scope = "unclear"
        return self._in_row([*under, *beside], number, scope)

    def _in_row(self, statements: Iterable[Statement], number: int, scope: Scope) -> Iterator[SharedRemark]:
        """Make remarks of a row's statements. Above the header, what is no sentence is a letterhead."""
        place, spot = self._places.row(number), self._places.spot(number)
        is_above = number <= self._sheet.last_header_row and spot.zone == "remark"
        for statement in statements:
            is_letterhead = is_above and not is_sentence(statement.text)
            own_spot = replace(spot, zone="letterhead") if is_letterhead else spot
            yield from self._shared([statement], place, scope, own_spot)

    def _add_general_cells(self, column: Column, rows: Sequence[SortedRow]) -> None:
        """Find what one line's remark says about all lines."""
        index = column.index
        texts = {str(cells[index]) for _, cells, _ in rows if index < len(cells)}
        if not self._words.all_or_every.search("\n".join(texts)):
            return
        for number, cells, _ in rows:
            if index < len(cells) and self._words.speaks_of_all(text := text_of(cells[index])):
                self._keep(self._said_of_all([Statement(text, column.title)], number))

    def _said_of_all(self, statements: Iterable[Statement], number: int) -> Iterator[SharedRemark]:
        """Make remarks for every line of what one row says, with a place that tells why they reach so far."""
        place = Wording("documents.said_of_all", {"place": self._places.row(number)})
        return self._shared(statements, place, "unclear", self._places.spot(number))

    def _in_side_text(self, side: SideText) -> Iterator[SharedRemark]:
        text = unstruck(side.text)
        is_general = self._words.speaks_of_all(text)
        if side.row in self._line_rows and not is_general:
            return iter(())
        # A box or a comment may stand beside the line that it means.
        is_for_all = side.kind == "header_footer" or (is_general and side.row not in self._line_rows)
        is_doubtful = has_struck_text(side.text) or self._words.is_restricted(text)
        scope: Scope = "all" if is_for_all and not is_doubtful else "unclear"
        return self._shared(
            [Statement(text)], self._places.side_text(side), scope, self._places.side_spot(side)
        )

    def _in_names(self) -> Iterator[SharedRemark]:
        """Find what the sheet's name or a title such as "Description (welded)" says besides."""
        spot = replace(self._places.table_spot, zone="letterhead")
        name = self._sheet.name if self._sheet.has_own_name else None
        if name and not self._words.means("sheet", name.rstrip("0123456789 ()")):
            place = Wording("lists.in_name", {"part": name})
            for shared in self._shared([Statement(_FILE_ENDING.sub("", name))], place, "unclear", spot):
                # Whoever asks for the worksheet "Old" has seen that, but "Welded" still says something.
                reasons = {sentence.reason for sentence in self._finder.product.reader.judge(shared.remark)}
                if not self._sheet.is_chosen or reasons & {"product", "size"}:
                    yield shared
        lines = self._sheet.first_lines()
        for column in self._sheet.columns:
            is_more = column.input == DESIGNATION and not self._finder.product.reader.input_named(
                column.title
            )
            is_more = is_more and not self._words.is_made_of(column.title, "goods", "wanted", "description")
            is_note = len(column.title.split()) >= _SENTENCE_WORDS or self._words.speaks_of_all(column.title)
            if is_more or (is_note and column.role == "remarks" and not column.filled_in(lines)):
                place = Wording("lists.in_title", {"column": column.name})
                yield from self._shared([Statement(column.title)], place, "unclear", spot)

    def _shared(
        self, statements: Iterable[Statement], place: Wording, scope: Scope, spot: Spot
    ) -> Iterator[SharedRemark]:
        """Make a remark of each statement that is not harmless."""
        statements = list(statements)
        for remark in self._telling(as_remarks(self._finder, statements, place, scope, spot)):
            yield SharedRemark(remark, is_general=self._words.speaks_of_all(f"{remark.title} {remark.text}"))
        for text in (f"{title} {text}".strip() for text, title, is_label in statements if not is_label):
            if self._states_other_unit(text):
                yield SharedRemark(Remark(text, place, reason=Wording("lists.unit_in_note"), spot=spot))

    def _telling(self, remarks: Iterable[Remark]) -> Iterator[Remark]:
        """Give the remarks that change or hold a line, and set the others aside."""
        for remark in remarks:
            if not self._finder.product.reader.passes(remark):
                yield remark
            elif len(self._passed) < _MOST_PASSED:
                self._passed.setdefault((remark.title, remark.text), SharedRemark(remark, is_harmless=True))

    def _states_other_unit(self, text: str) -> bool:
        """Say whether a note such as "All sizes in cm" gives a unit that the list's titles do not."""
        rules = self._finder.product.rules
        titled = [column.unit for column in self._sheet.columns if column.unit]
        return any(
            factor(unit, rules.inputs[name].unit) not in (None, 1)
            and all(factor(unit, own) != 1 for own in titled)
            for unit in _IN_UNIT.findall(text)
            for name in rules.required_inputs
        )

    def _keep(self, found: Iterable[SharedRemark]) -> None:
        for shared in found:
            key = f"{shared.remark.title}{sorted(shared.positions)}", shared.remark.text
            earlier = self._found.get(key)
            has_room = len(self._found) <= MOST_SHARED_REMARKS
            if has_room if earlier is None else shared.first_row < earlier.first_row:
                self._found[key] = shared


def in_sheet_without_list(finder: LayoutFinder, sheet: ListSheet) -> list[SharedRemark]:
    """Gather the text of a cover sheet or a page of conditions. Only what is plainly for all is read in."""
    gatherer = SharedRemarks(finder, sheet.as_notes())
    menus = _menus(finder, [texts_of(cells) for _, cells in sheet.sample])
    for number, cells in sheet.table.rows():
        texts = [cell if index not in menus else "" for index, cell in enumerate(cells)]
        gatherer.add([(number, texts, RowKind.NOTE if any(texts_of(texts)) else RowKind.EMPTY)])

    def is_for_all(shared: SharedRemark) -> bool:
        return not sheet.table.hidden and bool(shared.is_general or finder.titles.match(shared.remark.title))

    return [
        shared if shared.is_harmless or is_for_all(shared) else shared.unclear
        for shared in gatherer.gathered()
    ]


def _menus(finder: LayoutFinder, rows: Sequence[Sequence[str]]) -> set[int]:
    """Find the columns that list an input's choices, as order forms do for their drop-down menus."""
    menus = set()
    for index in range(max(map(len, rows), default=0)):
        texts = Column(index).filled_in(rows)
        for name in finder.product.rules.choices if len(set(texts)) > 2 else ():
            if mostly(texts, lambda text: finder.contents.is_value(name, text)):  # noqa: B023
                menus.add(index)
    return menus


def reaching(
    sheet: ListSheet, found: Sequence[tuple[ListSheet, Sequence[SharedRemark]]], is_one_order: bool
) -> tuple[SharedRemark, ...]:
    """Choose, from what was found in every part of a file, the remarks for the lines of one sheet."""
    own = next(own for source, own in found if source is sheet)
    # In one letter, two lines of the same size are two products.
    remarks = [shared for shared in own if not shared.about and not shared.is_harmless]
    said = {(shared.remark.title, shared.remark.text) for shared in remarks}
    for source, others in found:
        for shared in others if source is not sheet else ():
            key = shared.remark.title, shared.remark.text
            is_new = key not in said and not shared.is_harmless
            if is_new and (source.left_out or is_one_order or shared.is_general):
                said.add(key)
                remarks.append(shared if source.left_out else shared.unclear)
    if len(remarks) > MOST_SHARED_REMARKS:
        place, reason = remarks[-1].remark.place, Wording("lists.too_many_remarks")
        remarks[MOST_SHARED_REMARKS:] = [SharedRemark(Remark(remarks[-1].remark.text, place, reason=reason))]
    return tuple(remarks)
