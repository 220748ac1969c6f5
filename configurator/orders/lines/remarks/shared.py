"""Gathers the remarks about more lines than one: titles, headings, footers, text boxes and cover sheets.

`reaching` and `targeted` then choose the lines that each of them is for.
"""

import re
from collections.abc import Iterable, Iterator, Sequence, Set
from dataclasses import replace
from functools import partial
from itertools import zip_longest
from operator import attrgetter

from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, SideText, Struck, is_figure, text_of, texts_of
from configurator.formats.struck_text import has_struck_text, unstruck
from configurator.orders.layout.columns.column import Column, mostly
from configurator.orders.layout.finder import Layout, LayoutFinder
from configurator.orders.layout.part import place_of
from configurator.orders.layout.rows import OF_A_LINE, RowKind, SortedRow
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.layout.words import ListWords
from configurator.orders.layout.zones import is_sentence
from configurator.orders.lines.plan import SharedRemark
from configurator.orders.lines.remarks.no_order import signs_of_no_order
from configurator.orders.lines.remarks.statements import (
    Statement,
    remarks_of,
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
_SENTENCE_END = re.compile(r"(?<=[^\W\d]{2}[.!?])\s+(?=[A-ZÀ-Ý])|(?<=\d[.!?])\s+(?=[A-ZÀ-Ý])|\n")

RemarksBySheet = Sequence[tuple[ListSheet, Sequence[SharedRemark]]]


class SharedRemarks:
    """Gathers one sheet's shared remarks while its rows stream past. Harmless ones are marked so.

    Whether a note under a line is a footer or heads the next lines shows only later, so it waits till then.
    """

    def __init__(self, finder: LayoutFinder, sheet: ListSheet) -> None:
        self._finder, self._reader, self._words = finder, finder.product.reader, finder.words
        self._sheet, self._layout, self._places = sheet, sheet.layout, sheet.places
        self._found: dict[tuple[object, ...], SharedRemark] = {}
        self._passed: dict[tuple[str, str], SharedRemark] = {}
        self._notes: list[SharedRemark] = []  # since the last line
        self._continuations: list[SharedRemark] = []  # of the last line, where they could be a footer
        self._titles_above: Sequence[str] = ()  # the names of inputs in the note above, if it had several
        self._comments_off_lines = {side.row for side in sheet.table.side_texts}  # their rows
        self._last_line = 0
        self._lines_continue = False  # whether an earlier line went on in such rows too

    def add(self, rows: Sequence[SortedRow]) -> None:
        """Take in the next rows of the sheet."""
        for number, cells, kind in rows:
            if kind is RowKind.LINE:
                self._close_section(number)
            else:
                self._add_other(number, cells, kind)
        of_lines = {number: cells for number, cells, kind in rows if kind in OF_A_LINE}
        self._comments_off_lines.difference_update(of_lines)
        for column in self._sheet.columns:
            if column.role == "remarks":
                self._add_general_cells(column, of_lines)

    def gathered(self) -> list[SharedRemark]:
        """Give all that was found, in the rows and outside. Notes after the last line are footers."""
        self._keep(self._notes)
        if not self._lines_continue:
            self._keep(shared.unclear for shared in self._continuations)
        for remark in self._telling(self._with_pages_of_terms(self._sheet.remarks)):
            self._keep([SharedRemark(remark, is_general=True)])
        self._keep(self._in_sheet_name())
        self._keep(self._in_titles())
        self._keep(signs_of_no_order(self._words, self._sheet))
        for side in self._sheet.table.side_texts:
            self._keep(self._in_side_text(side))
        for key, text in self._sheet.table.details:
            place, spot = self._places.beside_list(), self._places.table_spot
            self._keep(self._shared(statements_in_cell(text, key), place, "all", spot))
        return [*self._found.values(), *self._passed.values(), *self._mentions()]

    def _mentions(self) -> Iterator[SharedRemark]:
        """Let each line of running text hold the lines of its size in other parts that it would change."""
        if not (self._sheet.is_list and self._sheet.name) or self._sheet.left_out:
            return
        for number, cells in self._sheet.rows():
            text, place, spot = text_of(cells[0]), place_of(self._sheet.name), self._places.spot(number)
            if size := self._finder.contents.size_in(text):
                yield SharedRemark(Remark(text, place, scope="unclear", spot=spot), about=size)

    def _close_section(self, line: int) -> None:
        """Settle the notes between two lines, which may head the lines below or end the line above."""
        if self._notes or self._continuations:
            for shared in self._notes:
                first_row = 0 if shared.is_general else self._last_line
                self._keep([shared if shared.positions else shared.unclear._replace(first_row=first_row)])
            self._lines_continue |= bool(self._continuations)
            self._notes, self._continuations = [], []
        self._last_line = line

    def _add_other(self, number: int, cells: Sequence[Cell], kind: RowKind) -> None:
        titles_above, self._titles_above = self._titles_above, ()
        if kind is RowKind.EMPTY or kind is RowKind.HEADER:
            return
        texts = self._layout.own_texts(cells)
        written = " ".join(texts).strip()
        if self._words.means("or", written):
            place, reason = self._places.row(number), Wording("documents.alternatives")
            self._keep([SharedRemark(Remark(written, place, reason=reason, spot=self._places.spot(number)))])
        elif kind is RowKind.CONTINUATION:
            self._add_continuation(texts, number)
        elif kind is RowKind.TOTAL:
            beside_total = [text for text in texts if text and not is_figure(text)][1:]
            self._keep(self._in_row(map(Statement, beside_total), number, "unclear"))
        elif number <= self._layout.last_header_row:
            self._keep(self._in_note(texts_of(cells), titles_above, number, self._scope(number, cells)))
        elif len(self._notes) <= MOST_SHARED_REMARKS:
            # A footer begins at the left edge. Further right, it may be meant for the last line alone.
            edge = next((column.index for column in self._sheet.columns if column.title or column.input), 0)
            is_footer = any(texts[: edge + 1]) or self._words.speaks_of_all(written)
            scope = self._scope(number, cells) if is_footer else "unclear"
            self._notes += self._in_note(texts, titles_above, number, scope)

    def _scope(self, number: int, cells: Sequence[Cell]) -> Scope:
        """Give the reach of a note for all lines: it is not read in if it is hidden or struck out."""
        is_withdrawn = number in self._sheet.table.hidden_rows or Struck in map(type, cells)
        is_joined = self._layout.origin_columns  # the note was about one worksheet of several
        return "unclear" if is_withdrawn or is_joined else "all"

    def _add_continuation(self, texts: list[str], number: int) -> None:
        """Look in a line's further row for what may be meant for other lines too."""
        marker = self._layout.marker
        if marker is not None and marker < len(texts) and not texts[marker].strip("0.,"):
            texts[marker] = ""  # stock systems give a row of text the quantity 0
        written = " ".join(texts)
        if self._words.speaks_of_all(written):
            self._keep(self._said_of_all(statements_in_row(texts), number))
            return
        # "Note: ..." may be a footer, but a row that names a choice is for the line above.
        is_note = ":" in written and self._finder.label_of(texts) not in self._finder.product.rules.choices
        if not self._layout.has_records and (any(texts[:1]) or is_note):
            self._continuations += self._in_row(statements_in_row(texts), number, "unclear")

    def _in_note(
        self, texts: Sequence[str], titles_above: Sequence[str], number: int, scope: Scope
    ) -> Iterable[SharedRemark]:
        """Read a row that belongs to no line. It may name positions, or hold values for titles above it."""
        filled = list(filter(None, texts))
        positions, rest = self._words.positions_in(" ".join(filled))
        if positions and self._layout.column_for("position"):
            found = self._in_row(statements_in_row([rest]), number, "line")
            return [shared._replace(positions=positions) for shared in found]
        match = self._finder.titles.match
        is_only_titles = all(map(match, filled))
        if is_only_titles or self._finder.named_by(texts) > 1:
            self._titles_above = [text if match(text) else "" for text in texts]
        if is_only_titles and len(set(filled)) > 1:
            return ()
        under, beside = [], []
        for text, title in zip_longest(texts, titles_above[: len(texts)]):
            if title:
                under.append(Statement(text, title))
            else:
                beside.append(text)
        if self._words.is_restricted(" ".join(texts)):
            scope = "unclear"
        return self._in_row([*under, *statements_in_row(beside)], number, scope)

    def _in_row(self, statements: Iterable[Statement], number: int, scope: Scope) -> Iterator[SharedRemark]:
        """Make remarks of a row's statements. Above the header, what is no sentence is a letterhead."""
        place, spot = self._places.row(number), self._places.spot(number)
        is_above = number <= self._layout.last_header_row and spot.zone == "remark"
        for statement in statements:
            is_letterhead = is_above and not is_sentence(statement.text)
            own_spot = replace(spot, zone="letterhead") if is_letterhead else spot
            yield from self._shared([statement], place, scope, own_spot)

    def _add_general_cells(self, column: Column, rows: dict[int, Sequence[Cell]]) -> None:
        """Find what one line's remark says about all lines, such as "all stainless"."""
        index = column.index
        different = {str(cells[index]) for cells in rows.values() if index < len(cells)}
        if not self._words.all_or_every.search("\n".join(different)):  # one search saves one for each cell
            return
        for number, cells in rows.items():
            text = text_of(cells[index]) if index < len(cells) else ""
            if self._words.speaks_of_all(text):
                self._keep(self._said_of_all([Statement(text, column.title)], number))

    def _said_of_all(self, statements: Iterable[Statement], number: int) -> Iterator[SharedRemark]:
        """Make remarks for every line of what one row says, with a place that tells why they reach so far."""
        place = Wording("documents.said_of_all", {"place": self._places.row(number)})
        return self._shared(list(statements), place, "unclear", self._places.spot(number))

    def _with_pages_of_terms(self, remarks: Sequence[Remark]) -> Iterator[Remark]:
        """Take a later page as stationery if it opens with a heading such as "Terms and conditions"."""
        is_terms = {1: False}
        for remark in remarks:
            page = remark.spot.page or 1
            if page not in is_terms:
                heading = remark.text.partition("\n")[0]
                is_heading = len(heading.split()) <= _LONGEST_HEADING and not heading.endswith(".")
                is_terms[page] = is_heading and self._reader.speaks_of_law(heading)
            yield remark._replace(spot=replace(remark.spot, zone="footer")) if is_terms[page] else remark

    def _in_side_text(self, side: SideText) -> Iterable[SharedRemark]:
        """Read a page's footer, a text box or a comment, unless that is a line's own."""
        text = unstruck(side.text)
        is_general, is_on_line = self._words.speaks_of_all(text), side.row not in self._comments_off_lines
        if is_on_line and not is_general:
            return ()
        # A box or a comment may stand beside the line that it means.
        is_for_all = side.kind == "header_footer" or (is_general and not is_on_line)
        is_doubtful = has_struck_text(side.text) or self._words.is_restricted(text)
        scope: Scope = "all" if is_for_all and not is_doubtful else "unclear"
        place, spot = self._places.side_text(side), self._places.side_spot(side)
        return self._shared([Statement(text)], place, scope, spot)

    def _in_sheet_name(self) -> Iterator[SharedRemark]:
        """Find what the name of a worksheet or an attachment says, unless it is one such as "Sheet1"."""
        name = self._sheet.name if self._sheet.has_own_name else None
        if not name or self._words.means("sheet", name.rstrip("0123456789 ()")):
            return
        for shared in self._in_name(_FILE_ENDING.sub("", name), Wording("lists.in_name", {"part": name})):
            # Whoever asks for the worksheet "Old" has seen that, but "Welded" still says something.
            reasons = {sentence.reason for sentence in self._reader.judge(shared.remark)}
            if not self._sheet.is_chosen or reasons & {"product", "size"}:
                yield shared

    def _in_titles(self) -> Iterator[SharedRemark]:
        """Find what a title says besides, as "Description (welded)" or a note in the header row does."""
        lines = self._sheet.first_lines()
        for column in self._sheet.columns:
            title = column.title
            if column.input == DESIGNATION:
                is_plain = self._words.is_made_of(title, "goods", "wanted", "description")
                says_more = not is_plain and not self._reader.input_named(title)
            else:
                is_note = len(title.split()) >= _SENTENCE_WORDS or self._words.speaks_of_all(title)
                says_more = is_note and column.role == "remarks" and not column.filled_in(lines)
            if says_more:
                yield from self._in_name(title, Wording("lists.in_title", {"column": column.name}))

    def _in_name(self, text: str, place: Wording) -> Iterator[SharedRemark]:
        spot = replace(self._places.table_spot, zone="letterhead")
        return self._shared([Statement(text)], place, "unclear", spot)

    def _shared(
        self, statements: Sequence[Statement], place: Wording, scope: Scope, spot: Spot
    ) -> Iterator[SharedRemark]:
        """Make a remark of each statement that is not harmless."""
        for remark in self._telling(remarks_of(self._finder, statements, place, scope, spot)):
            yield SharedRemark(remark, is_general=self._words.speaks_of_all(f"{remark.title} {remark.text}"))
        for text, title, is_label in statements:
            whole = f"{title} {text}".strip()
            if not is_label and any(map(self._is_other_unit, _IN_UNIT.findall(whole))):
                yield SharedRemark(Remark(whole, place, reason=Wording("lists.unit_in_note"), spot=spot))

    def _telling(self, remarks: Iterable[Remark]) -> Iterator[Remark]:
        """Give the remarks that change or hold a line, and set the others aside."""
        for remark in remarks:
            if not self._reader.passes(remark):
                yield remark
            elif len(self._passed) < _MOST_PASSED:
                self._passed.setdefault((remark.title, remark.text), SharedRemark(remark, is_harmless=True))

    def _is_other_unit(self, unit: str) -> bool:
        """Say whether the unit in a note such as "All sizes in cm" is neither the rules' nor a title's."""
        if any(column.unit and factor(unit, column.unit) == 1 for column in self._sheet.columns):
            return False
        rules = self._finder.product.rules
        return any(factor(unit, rules.inputs[name].unit) not in (None, 1) for name in rules.required_inputs)

    def _keep(self, found: Iterable[SharedRemark]) -> None:
        """Keep each remark once, with its widest reach. One more than the limit shows that it was passed."""
        for shared in found:
            key = shared.remark.title, shared.remark.text, shared.positions, bool(shared.remark.reason)
            if key in self._found:
                self._found[key] = min(self._found[key], shared, key=attrgetter("first_row"))
            elif len(self._found) <= MOST_SHARED_REMARKS:
                self._found[key] = shared


def in_sheet_without_list(finder: LayoutFinder, sheet: ListSheet) -> Iterator[SharedRemark]:
    """Gather the text of a cover sheet or a page of conditions. Only what is plainly for all is read in."""
    gatherer = SharedRemarks(finder, replace(sheet, layout=Layout()))
    menus = set(_menus(finder, [texts_of(cells) for _, cells in sheet.sample]))
    for number, row in sheet.table.rows():
        cells = ["" if index in menus else cell for index, cell in enumerate(row)]
        gatherer.add([(number, cells, RowKind.NOTE if any(texts_of(cells)) else RowKind.EMPTY)])
    for shared in gatherer.gathered():
        is_for_all = shared.is_general or finder.titles.match(shared.remark.title)
        yield shared if shared.is_harmless or (is_for_all and not sheet.table.hidden) else shared.unclear


def _menus(finder: LayoutFinder, rows: Sequence[Sequence[str]]) -> Iterator[int]:
    """Find the columns that list an input's choices, as order forms do for their drop-down menus."""
    for index in range(max(map(len, rows), default=0)):
        texts = Column(index).filled_in(rows)
        for name in finder.product.rules.choices:
            if len(set(texts)) > 2 and mostly(texts, partial(finder.contents.is_value, name)):
                yield index


def reaching(sheet: ListSheet, found: RemarksBySheet, is_one_order: bool) -> list[SharedRemark]:
    """Choose, from what was found in every part of a file, the remarks for the lines of one sheet.

    What another list says is never read in, since it may be meant for that list alone.
    """
    own = next(own for source, own in found if source is sheet)
    # In one letter, two lines of the same size are two products.
    remarks = [shared for shared in own if not shared.about and not shared.is_harmless]
    said = set(map(_key, remarks))
    for source, others in found:
        if source is sheet:
            continue
        for shared in others:
            is_new = _key(shared) not in said and not shared.is_harmless
            if is_new and (source.left_out or is_one_order or shared.is_general):
                said.add(_key(shared))
                remarks.append(shared if source.left_out else shared.unclear)
    if len(remarks) > MOST_SHARED_REMARKS:
        last = remarks[-1].remark
        too_many = Remark(last.text, last.place, reason=Wording("lists.too_many_remarks"))
        remarks[MOST_SHARED_REMARKS:] = [SharedRemark(too_many)]
    return remarks


def _key(shared: SharedRemark) -> tuple[str, str, bool]:
    return shared.remark.title, shared.remark.text, bool(shared.remark.reason)


def targeted(shared: SharedRemark, known: Set[int | None], words: ListWords) -> Iterator[SharedRemark]:
    """Give a sentence such as "Change item 2 to 25 mm" to that line, and the other sentences as before."""
    remark = shared.remark
    sentences = [] if shared.positions or remark.reason else _SENTENCE_END.split(remark.text)
    rest = []
    for sentence in sentences:
        position = words.position_changed_by(sentence)
        if position is not None and position in known:
            yield SharedRemark(remark._replace(text=sentence, scope="line"), positions=frozenset([position]))
        else:
            rest.append(sentence)
    if len(rest) == len(sentences):
        yield shared
    elif rest:
        yield shared._replace(remark=remark._replace(text="\n".join(rest), scope="unclear"))
