"""An opened order list: its sheets, how their columns were matched, and its checked lines."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from configurator.base.refusals import FileRefusal, hint, listed
from configurator.base.source import Source, shown_name
from configurator.base.wording import Wording
from configurator.formats.cells import text_of
from configurator.formats.document import Dialect, Document, UnreadPart
from configurator.orders.kept_choices import Choices
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.titles import choice_key
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.opening import open_parts
from configurator.orders.layout.order_number import OrderNumbers
from configurator.orders.layout.prescan import Prescan
from configurator.orders.layout.rows import ConfirmingCells, RowKind, RowSorter, SortedRow, chunks
from configurator.orders.layout.sheet import NOT_CHOSEN, WITHOUT_LIST, ListSheet, sheet_of, sheets_of
from configurator.orders.lines.checker import CheckedLine, LineChecker
from configurator.orders.lines.doubles import OrderCopy, attached_twice, printed_twice, said_twice
from configurator.orders.lines.line_reader import LineReader
from configurator.orders.lines.plan import NO_DISMISSALS, Dismissals, SharedRemark, SheetPlan
from configurator.orders.lines.positions import number_of, position_in, targeted
from configurator.orders.lines.remarks.mentions import mentions_in
from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.lines.remarks.shared import SharedRemarks, in_sheet_without_list, reaching
from configurator.product import Product
from configurator.reading.sentences import OrderText
from configurator.ruleset import DESIGNATION


@dataclass(frozen=True)
class OrderList:
    """A file or a text whose layout is known. Its lines are checked as they are asked for."""

    finder: LayoutFinder
    name: str
    document: Document
    all_sheets: tuple[ListSheet, ...]
    shared: Sequence[tuple[ListSheet, Sequence[SharedRemark]]]  # by the sheet that they stand in
    choices: Choices
    has_kept_choices: bool  # whether some of them come from an earlier check
    prescan: Prescan
    decimal: str | None
    dismissals: Dismissals = NO_DISMISSALS
    told: Sequence[Wording] = ()  # what the desk has dismissed or mapped, for the notices

    @property
    def product(self) -> Product:
        return self.finder.product

    @property
    def settings(self) -> Mapping[str, str]:
        return self.choices.settings

    @property
    def order_number(self) -> str | None:
        """The customer's number for the order, if the file has one and no other."""
        in_lists = {self._numbers[sheet.name] for sheet in self.sheets} - {None}
        numbers = in_lists or set(self._numbers.values()) - {None}
        return numbers.pop() if len(numbers) == 1 else None

    @cached_property
    def _numbers(self) -> dict[str | None, str | None]:
        """The order number by the name of the part. A mail's text and its tables share one name."""
        rows: dict[str | None, list[Sequence[str]]] = defaultdict(list)
        for sheet in self.all_sheets:
            rows[sheet.name] += sheet.head
        numbers = OrderNumbers(self.finder.words)
        return {name: numbers.among(head) for name, head in rows.items()}

    @property
    def row_count(self) -> int:
        return self.prescan.rows

    @property
    def sheets(self) -> list[ListSheet]:
        """The sheets that are checked."""
        return [sheet for sheet in self.all_sheets if not sheet.left_out]

    @property
    def names_sheets(self) -> bool:
        """Whether results say which worksheet or attachment they are from."""
        return len(self.all_sheets) > 1 or self.document.is_one_order

    @property
    def file_name(self) -> str:
        return shown_name(self.name)

    @property
    def dialect(self) -> Dialect:
        return self.document.dialect

    def plan(self, sheet: ListSheet) -> SheetPlan:
        return self._plan_without_remarks(sheet)._replace(shared=self._remarks_for(sheet))

    def _plan_without_remarks(self, sheet: ListSheet) -> SheetPlan:
        if not sheet.layout.names_products:
            names = [column.name for column in sheet.columns]
            raise FileRefusal("no_columns", sheet.place, names=listed(names), first=names[0])
        table = sheet.table
        return SheetPlan(
            place=sheet.place,
            places=sheet.places if self.names_sheets else sheet.places._replace(part=None),
            layout=sheet.layout,
            only_text=table.only_text,
            chosen=self.finder.chosen,
            decimal=self.decimal,
            settings=self.settings,
            shared=(),
            comments=[side for side in table.side_texts if side.row is not None],
            telling_columns=_telling_columns(self.finder, sheet),
            hidden_rows=frozenset(table.hidden_rows),
            hidden_columns=frozenset(table.hidden_columns),
            is_hidden=table.hidden and not sheet.is_chosen,
            order_number=self._numbers[sheet.name] or self.order_number,
            positions=sheet.positions,
            gives_quantities=sheet.layout.trade.gives_quantities or self._counts_in_words(sheet),
            dismissals=self.dismissals,
        )

    def _remarks_for(self, sheet: ListSheet) -> Sequence[SharedRemark]:
        in_copies = [shared for own, shared in self._copies if own is sheet]
        in_copies += printed_twice(sheet) if self.document.is_one_order else ()
        remarks = (*reaching(sheet, self.shared, self.document.is_one_order), *self._doubles, *in_copies)
        words = self.finder.words
        # With several lists, it is not clear whose position is meant.
        if len(self.sheets) > 1 or not any(words.has("change", each.remark.text) for each in remarks):
            return remarks
        positions = _positions(self.finder, sheet)
        return [one for shared in remarks for one in targeted(shared, positions, words)]

    @cached_property
    def _doubles(self) -> list[SharedRemark]:
        return said_twice(self.finder, self.sheets) if self.document.is_one_order else []

    @cached_property
    def _copies(self) -> list[tuple[ListSheet, SharedRemark]]:
        lists = [s for s in self.sheets if s.places.table_spot.attachment or not s.is_list]
        if len({sheet.places.table_spot.attachment for sheet in lists}) < 2:
            return []
        return list(attached_twice([self._as_copy(sheet) for sheet in lists if sheet.layout.names_products]))

    def _as_copy(self, sheet: ListSheet) -> OrderCopy:
        reader = LineReader(self.product, self._plan_without_remarks(sheet))
        rows = (row for chunk in self.chunks(sheet) for row in chunk if row[2] is RowKind.LINE)
        lines = (
            self.product.reader.read(reader.read(number, cells), self.decimal) for number, cells, _ in rows
        )
        sizes = {self.finder.contents.size_of(line.entries) for line in lines}
        return OrderCopy(sheet, self._numbers[sheet.name], frozenset(filter(None, sizes)))

    def _counts_in_words(self, sheet: ListSheet) -> bool:
        """Say whether a mail or a printed letter gives a quantity for any of its lines."""
        if not (sheet.is_list and self.document.is_one_order):
            return False
        return any(self.product.reader.read(text_of(cells[0])).quantity for _, cells in sheet.rows())

    def chunks(self, sheet: ListSheet) -> Iterator[list[SortedRow]]:
        return _chunks(self.finder, sheet)

    def lines(self) -> Iterator[CheckedLine]:
        """Check each line, in the order of the file."""
        for sheet in self.sheets:
            checker = LineChecker(self.product, self.plan(sheet))
            for chunk in self.chunks(sheet):
                yield from (line for _, _, line in checker.check(chunk) if line)

    def texts(self) -> list[OrderText]:
        """Give each sentence once, with its verdict: read, passed over as harmless, or in doubt.

        This goes through the rows once more, so ask for it only where it is shown.
        """
        plans = [self.plan(sheet) for sheet in self.sheets]
        # A remark that is `about` some lines is itself a line of a letter.
        written = [shared.remark for _, found in self.shared for shared in found if not shared.about]
        reaching = [shared.remark for plan in plans for shared in plan.shared if not shared.about]
        # One that names positions reaches its lines in pieces, and those are what the findings quote.
        pieces = {remark.text for remark in reaching} - {remark.text for remark in written}
        remarks = [
            remark for remark in written if not any(piece in remark.text for piece in pieces)
        ] + reaching
        for sheet, plan in zip(self.sheets, plans, strict=True):
            own = OwnRemarks(self.finder, plan, with_harmless=True)
            remarks += own.in_rows(row for chunk in self.chunks(sheet) for row in chunk)
        return self.product.reader.judge_all(remarks)


def open_list(
    product: Product,
    content: Source | Path | bytes | str,
    name: str | None = None,
    *,
    worksheets: Sequence[str] = (),
    columns: Mapping[str, str | None] | None = None,
    settings: Mapping[str, str] | None = None,
    decimal: str | None = None,
) -> OrderList:
    """Open a file or a pasted text far enough to know its columns. Every order comes in this way.

    Raises ConfiguratorError if it cannot be read.
    `columns` maps a title, or "column C", to an input or a role; to None or "" for a column to be ignored.
    `settings` gives inputs for every line. A checked list keeps these choices, and they are made again.
    """
    if decimal not in (None, ".", ","):
        raise FileRefusal("decimal_mark", text=decimal)
    source = _source(content, name)
    finder = LayoutFinder(product, columns or {})
    given = Choices(_checked_settings(product, settings or {}), finder.chosen, decimal)
    name = source.name
    document, parts = open_parts(source, finder, is_typed=isinstance(content, str))
    sheets = sheets_of(name, parts, document.is_one_order, finder, worksheets)
    _require_columns(name, sheets, finder.chosen)
    choices = given.with_kept(sheet for sheet in sheets if sheet.left_out != NOT_CHOSEN or not worksheets)
    choices.settings = _checked_settings(product, choices.settings)
    if choices.columns != given.columns:
        finder = LayoutFinder(product, choices.columns)
        sheets = sheets_of(name, parts, document.is_one_order, finder, worksheets)
    prescan = Prescan()
    shared = [_first_pass_or_unread(finder, sheet, prescan) for sheet in sheets]
    sheets = [sheet for sheet, _ in shared]
    if not prescan.has_lines and all(sheet.layout.names_products for sheet in sheets if not sheet.left_out):
        raise FileRefusal("only_remarks", name)
    clues = prescan.decimal_clues
    decimal = choices.decimal or (next(iter(clues)) if len(clues) == 1 else None)
    return OrderList(
        finder, name, document, tuple(sheets), shared, choices, choices != given, prescan, decimal
    )


def _source(content: Source | Path | bytes | str, name: str | None) -> Source:
    match content:
        case Source():
            return content
        case Path():
            return Source(name or str(content), content)
        case str():
            return Source(name or "The text", content.encode("utf-8", "replace"))
    return Source(name or "The list", content)


def _chunks(finder: LayoutFinder, sheet: ListSheet) -> Iterator[list[SortedRow]]:
    return chunks(RowSorter(finder, sheet.layout, sheet.place).sort(sheet.rows()))


def _first_pass_or_unread(
    finder: LayoutFinder, sheet: ListSheet, prescan: Prescan
) -> tuple[ListSheet, list[SharedRemark]]:
    """Go through a sheet. An attachment that has to be refused becomes a line that says why."""
    try:
        return sheet, _first_pass(finder, sheet, prescan)
    except FileRefusal as refusal:
        if not sheet.table.spot.attachment:
            raise
        part = UnreadPart(sheet.name or "", refusal.wording, spot=sheet.table.spot)
        unread = sheet_of(part.name, part, finder, one_of_many=True)
        return unread, _first_pass(finder, unread, prescan)


def _first_pass(finder: LayoutFinder, sheet: ListSheet, prescan: Prescan) -> list[SharedRemark]:
    if sheet.left_out:
        return in_sheet_without_list(finder, sheet) if sheet.left_out == WITHOUT_LIST else []
    numeric = [
        column.index for column in sheet.columns if column.input and finder.titles.is_numeric(column.input)
    ]
    remarks = SharedRemarks(finder, sheet)
    for chunk in _chunks(finder, sheet):
        prescan.add(sheet.place, chunk, numeric)
        remarks.add([row for row in chunk if not isinstance(row[1], ConfirmingCells)])
    return [*_with_known_positions(finder, sheet, remarks.gathered()), *mentions_in(finder, sheet)]


def _with_known_positions(
    finder: LayoutFinder, sheet: ListSheet, remarks: list[SharedRemark]
) -> list[SharedRemark]:
    """Make a remark unclear if the list does not have its position: it may be about any line."""
    missing = {position for shared in remarks for position in shared.positions}
    missing -= _positions(finder, sheet) if missing else set()
    return [shared.unclear if shared.positions & missing else shared for shared in remarks]


def _positions(finder: LayoutFinder, sheet: ListSheet) -> set[int]:
    rows = (row for chunk in _chunks(finder, sheet) for row in chunk if row[2] is RowKind.LINE)
    numbers = (number_of(position_in(sheet.layout, sheet.positions, row, cells)) for row, cells, _ in rows)
    return {number for number in numbers if number is not None}


def _telling_columns(finder: LayoutFinder, sheet: ListSheet) -> frozenset[int]:
    lines, is_harmless = sheet.first_lines(), finder.product.reader.is_harmless

    def tells(column: Column, text: str) -> bool:
        if column.role == "article":  # a code that spells a size must agree with the designation
            return finder.contents.states_size(text)
        return not finder.words.is_ditto(text) and not is_harmless(text, column.title)

    unseen = len(sheet.sample) == SAMPLE_ROWS  # a later remark may say anything
    columns = (column for column in sheet.columns if column.role in ("remarks", "article"))
    return frozenset(
        c.index
        for c in columns
        if (unseen and c.role == "remarks") or any(tells(c, text) for text in c.filled_in(lines))
    )


def parse_settings(pairs: Iterable[str]) -> dict[str, str]:
    """Read NAME=VALUE pairs, as the command line and the server take them."""
    settings: dict[str, str] = {}
    for pair in pairs:
        name, _, text = map(str.strip, pair.partition("="))
        if not text or settings.setdefault(name, text) != text:
            raise FileRefusal("wrong_setting", name=name, text=text)
    return settings


def _checked_settings(product: Product, settings: Mapping[str, str]) -> dict[str, str]:
    checked: dict[str, str] = {}
    for key, text in settings.items():
        name = product.reader.input_named(key)
        if name is None or name == DESIGNATION:
            raise FileRefusal("no_such_setting", name=key, hint=hint(key, product.rules.inputs))
        entries, problems, *_ = product.reader.read({name: text})
        if problems or not entries or checked.setdefault(name, text) != text:
            raise FileRefusal("wrong_setting", name=key, text=text)
    return checked


def _require_columns(name: str, sheets: Sequence[ListSheet], chosen: Mapping[str, str | None]) -> None:
    columns = [column for sheet in sheets for column in sheet.columns]
    known = {choice_key(key) for column in columns for key in column.keys}
    for title in chosen:
        if choice_key(title) not in known:
            names = [column.name for column in columns]
            raise FileRefusal("no_such_column", name, name=title, hint=hint(title, names))
