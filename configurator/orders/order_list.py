"""Opens an order list, and gives its sheets, how their columns were matched, and its checked lines."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, filterfalse
from pathlib import Path

from configurator.base.refusals import FileRefusal, listed
from configurator.base.source import Source, shown_name
from configurator.base.wording import Wording
from configurator.configuration import Configuration
from configurator.formats.cells import text_of
from configurator.formats.document import Document
from configurator.orders.kept_choices import Choices, checked_settings, require_columns
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.opening import open_parts
from configurator.orders.layout.order_number import OrderNumbers
from configurator.orders.layout.rows import SortedRow, chunks, line_rows
from configurator.orders.layout.sheet import NOT_CHOSEN, ListSheet, sheets_of
from configurator.orders.lines.checker import CheckedLine, LineChecker, UncheckedLine
from configurator.orders.lines.doubles import ComparedSheet, copies_of, said_twice
from configurator.orders.lines.plan import Dismissals, SharedRemark, SheetPlan
from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.lines.remarks.shared import RemarksBySheet, reaching, targeted
from configurator.orders.prescan import Prescan
from configurator.product import Product
from configurator.reading.sentences import OrderText
from configurator.ruleset import DESIGNATION


@dataclass(frozen=True)
class OrderList:
    """A file or a text whose layout is known. Its lines are checked as they are asked for."""

    finder: LayoutFinder
    name: str
    document: Document
    choices: Choices
    has_kept_choices: bool  # whether some of them come from an earlier check
    prescan: Prescan
    dismissals: Dismissals = Dismissals()  # noqa: RUF009
    told: Sequence[Wording] = ()  # what the desk has dismissed or mapped, for the notices

    @property
    def product(self) -> Product:
        return self.finder.product

    @property
    def file_name(self) -> str:
        return shown_name(self.name)

    @property
    def row_count(self) -> int:
        return self.prescan.rows

    @property
    def decimal(self) -> str | None:
        """The decimal mark that the user chose, or else the only one that the cells of inputs show."""
        clues = self.prescan.decimal_clues
        return self.choices.decimal or (min(clues) if len(clues) == 1 else None)

    @property
    def shared(self) -> RemarksBySheet:
        """Each sheet, with the remarks that stand outside its lines."""
        return self.prescan.shared

    @cached_property
    def all_sheets(self) -> list[ListSheet]:
        return [sheet for sheet, _ in self.shared]

    @cached_property
    def sheets(self) -> list[ListSheet]:
        """The sheets that are checked."""
        return [sheet for sheet in self.all_sheets if not sheet.left_out]

    @property
    def names_sheets(self) -> bool:
        """Whether results say which worksheet or attachment they are from."""
        return len(self.all_sheets) > 1 or self.document.is_one_order

    @property
    def order_number(self) -> str | None:
        """The customer's number for the order, if the file has one and no other."""
        in_lists = {self._numbers[sheet.name] for sheet in self.sheets} - {None}
        numbers = in_lists or set(self._numbers.values()) - {None}
        return numbers.pop() if len(numbers) == 1 else None

    def chunks(self, sheet: ListSheet) -> Iterator[list[SortedRow]]:
        return chunks(self.finder, sheet)

    def plan(self, sheet: ListSheet) -> SheetPlan:
        """Give all that checking a sheet's rows takes. Raises `FileRefusal` if no column names a product."""
        if not sheet.layout.names_products:
            names = [column.name for column in sheet.columns]
            raise FileRefusal("no_columns", sheet.place, names=listed(names), first=names[0])
        return self._compared[id(sheet)].plan._replace(shared=self._remarks_for(sheet))

    def lines(self) -> Iterator[CheckedLine]:
        """Check each line, in the order of the file."""
        return chain.from_iterable(map(self.lines_in, self.sheets))

    def lines_in(self, sheet: ListSheet) -> Iterator[CheckedLine]:
        checker = LineChecker(self.product, self.plan(sheet))
        for chunk in self.chunks(sheet):
            yield from (line for _, _, line in checker.check(chunk) if line)

    def unchecked_lines(self) -> Iterator[UncheckedLine]:
        """Give each line as it would be checked, for a quote or the form, which check it themselves."""
        for sheet in self.sheets:
            checker = LineChecker(self.product, self.plan(sheet))
            for chunk in self.chunks(sheet):
                yield from checker.unchecked(chunk)

    def texts(self, with_all_doubts: bool = True) -> list[OrderText]:
        """Give each sentence outside the inputs once, with its verdict: read, harmless, or in doubt.

        What holds a line whatever it says, such as struck text, is not among them. Only the first thousand
        harmless ones are, and without `with_all_doubts` this further pass over the rows ends there.
        """
        plans = [self.plan(sheet) for sheet in self.sheets]
        # A remark that is `about` some lines is itself a line of a letter.
        written = [shared.remark for _, found in self.shared for shared in found if not shared.about]
        applied = [shared.remark for plan in plans for shared in plan.shared if not shared.about]
        # One that names positions reaches its lines in pieces, and those are what the findings quote.
        pieces = {remark.text for remark in applied} - {remark.text for remark in written}
        remarks = [remark for remark in written if not any(piece in remark.text for piece in pieces)]
        remarks += applied
        for sheet, plan in zip(self.sheets, plans, strict=True):
            own = OwnRemarks(self.finder, plan, with_harmless=True)
            remarks += own.in_rows(chain.from_iterable(self.chunks(sheet)), with_all_doubts)
        return self.product.reader.judge_all(remark for remark in remarks if not remark.reason)

    def _plan_without_remarks(self, sheet: ListSheet) -> SheetPlan:
        return SheetPlan(
            places=sheet.places if self.names_sheets else sheet.places._replace(part=None),
            layout=sheet.layout,
            chosen=self.finder.chosen,
            decimal=self.decimal,
            settings=self.choices.settings,
            comments=[side for side in sheet.table.side_texts if side.row is not None],
            telling_columns=frozenset(self._telling_columns(sheet)),
            repeated_lines=sheet.repeated_lines,
            hidden_rows=frozenset(sheet.table.hidden_rows),
            hidden_columns=frozenset(sheet.table.hidden_columns),
            is_hidden=sheet.table.hidden and not sheet.is_chosen,
            order_number=self._numbers[sheet.name] or self.order_number,
            gives_quantities=sheet.layout.trade.gives_quantities or self._counts_in_words(sheet),
            dismissals=self.dismissals,
        )

    def _telling_columns(self, sheet: ListSheet) -> Iterator[int]:
        """Find the articles that spell a size, and the remarks in which a ditto mark may repeat a demand."""
        lines, is_ditto = sheet.first_lines(), self.finder.words.is_ditto
        for column in sheet.columns:
            texts = set(column.filled_in(lines))
            tells = column.role == "article" and any(map(self.finder.contents.states_size, texts))
            if column.role == "remarks" and len(sheet.sample) == SAMPLE_ROWS:
                tells = True  # a later row may say anything
            elif column.role == "remarks" and any(map(is_ditto, texts)):
                said = filterfalse(is_ditto, texts)
                tells = not all(self.product.reader.is_harmless(text, column.title) for text in said)
            if tells:
                yield column.index

    def _counts_in_words(self, sheet: ListSheet) -> bool:
        """Say whether a mail or a printed letter gives a quantity for any of its lines."""
        if not (sheet.is_list and self.document.is_one_order):
            return False
        return any(self.finder.contents.read(text_of(cells[0])).quantity for _, cells in sheet.rows())

    def _remarks_for(self, sheet: ListSheet) -> list[SharedRemark]:
        remarks = reaching(sheet, self.shared, self.document.is_one_order)
        remarks += self._said_twice
        remarks += copies_of(self._compared[id(sheet)], list(self._compared.values()))
        words = self.finder.words
        # With several lists, it is not clear whose position a sentence changes.
        may_change = len(self.sheets) == 1 and any(words.has("change", each.remark.text) for each in remarks)
        if not may_change and not any(each.positions for each in remarks):
            return remarks
        known = {sheet.layout.position_number(*row) for row in line_rows(self.finder, sheet)}
        # A remark about a position that the list does not have may be about any line.
        remarks = [each if each.positions <= known else each.unclear for each in remarks]
        return [one for each in remarks for one in targeted(each, known, words)] if may_change else remarks

    @cached_property
    def _numbers(self) -> dict[str | None, str | None]:
        """The order number by the name of the part. A mail's text and its tables share one name."""
        rows: dict[str | None, list[Sequence[str]]] = defaultdict(list)
        for sheet in self.all_sheets:
            rows[sheet.name] += sheet.head
        numbers = OrderNumbers(self.finder.words)
        return {name: numbers.among(head) for name, head in rows.items()}

    @cached_property
    def _compared(self) -> dict[int, ComparedSheet]:
        """Each sheet that can be checked, by its identity."""
        compared = {}
        for sheet in self.sheets:
            if sheet.layout.names_products:
                plan, number = self._plan_without_remarks(sheet), self._numbers[sheet.name]
                compared[id(sheet)] = ComparedSheet(self.finder, sheet, plan, number)
        return compared

    @cached_property
    def _said_twice(self) -> list[SharedRemark]:
        return list(said_twice(list(self._compared.values()))) if self.document.is_one_order else []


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
    given = Choices(checked_settings(product, settings or {}), finder.chosen, decimal)
    document, parts = open_parts(source, finder, is_typed=isinstance(content, str))
    sheets = sheets_of(source.name, parts, document.is_one_order, finder, worksheets)
    require_columns(source.name, sheets, finder.chosen)

    choices = given.with_kept(sheet for sheet in sheets if sheet.left_out != NOT_CHOSEN or not worksheets)
    choices.settings = checked_settings(product, choices.settings)
    if choices.columns != given.columns:
        finder = LayoutFinder(product, choices.columns)
        sheets = sheets_of(source.name, parts, document.is_one_order, finder, worksheets)

    prescan = Prescan(finder)
    for sheet in sheets:
        prescan.add(sheet)
    orders = OrderList(finder, source.name, document, choices, choices != given, prescan)
    if not prescan.has_lines and all(sheet.layout.names_products for sheet in orders.sheets):
        raise FileRefusal("only_remarks", source.name)
    return orders


def _source(content: Source | Path | bytes | str, name: str | None) -> Source:
    match content:
        case Source():
            return content
        case Path():
            return Source(name or str(content), content)
        case str():
            return Source(name or "The text", content.encode("utf-8", "replace"))
    return Source(name or "The list", content)


def configurations_in(configuration: Configuration) -> list[Configuration]:
    """Give a configuration for each line that was pasted into the form. The form's fields hold for all.

    A text that is no table and names one product at most stays as it was typed.
    """
    product = configuration.product
    if not configuration.text.strip() or DESIGNATION in configuration.unread:
        return [configuration]
    try:
        orders = open_list(product, configuration.text)
        is_table = any(sheet.layout.header_rows for sheet in orders.sheets)
        lines = list(orders.unchecked_lines())
    except FileRefusal:  # as a designation, the text gets a finding that says what is wrong with it
        return [configuration]
    if len(lines) < 2 and not is_table:
        return [configuration]
    found = (Configuration.from_line(product, line.mapping, orders.decimal) for line in lines)
    return [_with_fields(line, configuration).without_harmless_remarks() for line in found]


def _with_fields(line: Configuration, form: Configuration) -> Configuration:
    """Add the form's fields to a line. One that contradicts a column of the line is a question."""
    fields = [(name, text) for name, text in form.pairs if name != DESIGNATION]
    joined = Configuration.from_address(line.product, [*line.pairs, *fields])
    return replace(joined, remarks=(*form.remarks, *line.remarks))
